//! `explain` and `rules`: the commands for those who write rules.

mod explain;
mod gold;
mod new;
mod packs;

use clap::Subcommand;

use crate::Result;
use crate::support::io::resources::Resources;

#[derive(Subcommand)]
pub enum Command {
    Explain(explain::Explain),
    /// Start, check, test, score and improve rule files
    #[command(
        subcommand,
        after_help = "Example:\n  rulealign rules score gold.tsv --model en-ru.model --rules mine.yaml --watch"
    )]
    Rules(RulesCommand),
}

#[derive(Subcommand)]
pub enum RulesCommand {
    New(new::New),
    Check(packs::Check),
    Test(packs::Test),
    Score(gold::Score),
    Suggest(gold::Suggest),
    Show(packs::Show),
    Export(packs::Export),
    Schema(packs::Schema),
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Explain(command) => command.run(resources),
            Self::Rules(RulesCommand::New(command)) => command.run(resources),
            Self::Rules(RulesCommand::Check(command)) => command.run(resources),
            Self::Rules(RulesCommand::Test(command)) => command.run(resources),
            Self::Rules(RulesCommand::Score(command)) => command.run(resources),
            Self::Rules(RulesCommand::Suggest(command)) => command.run(resources),
            Self::Rules(RulesCommand::Show(command)) => command.run(resources),
            Self::Rules(RulesCommand::Export(command)) => command.run(),
            Self::Rules(RulesCommand::Schema(command)) => command.run(),
        }
    }
}
