//! `explain` and `rules`: the commands for those who write rules.

mod explain;
mod gold;
mod new;
mod packs;
mod watch;

use std::path::PathBuf;

use clap::Subcommand;

use crate::support::io::guard;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::{Error, Result};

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

/// Writes files and their folders. Unless forced, it writes none if one would replace an edit.
fn write_new_files(files: &[(PathBuf, Vec<u8>)], force: bool) -> Result<()> {
    let differs = |(path, bytes): &&(PathBuf, Vec<u8>)| {
        path.is_file() && !std::fs::read(path).is_ok_and(|old| old == *bytes)
    };
    if !force && let Some((path, _)) = files.iter().find(differs) {
        let remedy = "choose another place, or replace it with --force";
        return Err(Error::new("this file exists, and differs")
            .in_file(path.display())
            .remedy(remedy));
    }
    for (path, bytes) in files {
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder).map_err(|error| Error::io(folder.display(), &error))?;
        }
        guard::allow_replacing(path);
        write_whole(Some(path), bytes)?;
    }
    Ok(())
}
