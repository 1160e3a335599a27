//! The commands that stand between an aligner and a translation system.

mod atools;
mod clean;
mod convert;
mod files;
mod phrases;
mod subwords;
mod symmetrize;

use crate::Result;
use crate::support::io::resources::Resources;

#[derive(clap::Subcommand)]
pub enum Command {
    Symmetrize(symmetrize::Symmetrize),
    Atools(atools::Atools),
    Convert(convert::Convert),
    Subwords(subwords::Subwords),
    Phrases(phrases::Phrases),
    LexicalTables(phrases::LexicalTables),
    Clean(clean::Clean),
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Symmetrize(command) => command.run(),
            Self::Atools(command) => command.run(),
            Self::Convert(command) => command.run(resources),
            Self::Subwords(command) => command.run(resources),
            Self::Phrases(command) => command.run(resources),
            Self::LexicalTables(command) => command.run(resources),
            Self::Clean(command) => command.run(resources),
        }
    }
}
