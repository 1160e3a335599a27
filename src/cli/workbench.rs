//! `explain` and `rules`: the commands for those who write rules.

mod packs;

use clap::Subcommand;

use crate::Result;
use crate::io::resources::Resources;

#[derive(Subcommand)]
pub enum Command {
    /// Start, check, test, score and improve rule files
    #[command(subcommand)]
    Rules(RulesCommand),
}

#[derive(Subcommand)]
pub enum RulesCommand {
    Check(packs::Check),
    Test(packs::Test),
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Rules(RulesCommand::Check(command)) => command.run(resources),
            Self::Rules(RulesCommand::Test(command)) => command.run(resources),
        }
    }
}
