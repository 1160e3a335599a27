//! The report commands.

use crate::Result;
use crate::io::resources::Resources;

#[derive(clap::Subcommand)]
pub enum Command {}

impl Command {
    pub fn run(self, _resources: &Resources) -> Result<()> {
        match self {}
    }
}
