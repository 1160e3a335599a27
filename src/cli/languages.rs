//! `languages`.

use std::collections::BTreeMap;

use clap::Args;

use crate::Result;
use crate::api::languages::{KnownLanguage, among};
use crate::support::io::cells::printable;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;

/// If more starters than this share a source text, they are counted instead of named.
const MAX_NAMED: usize = 5;

/// List what is built in for each language
#[derive(Args)]
#[command(after_help = "Example:\n  rulealign languages")]
pub struct Languages {}

impl Languages {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let languages = among(resources)?;
        let row = |code: &str, name: &str, parts: &str| format!("{code:8} {name:26} {parts}");
        let mut lines = vec![row("code", "language", "built in")];
        let mut credits: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for KnownLanguage { code, name, parts, credit } in &languages {
            lines.push(row(code, name, &parts.join(", ")));
            if let Some(credit) = credit {
                credits.entry(credit).or_default().push(code);
            }
        }
        lines.push(String::new());
        lines.push(
            "Two languages that each have a starter with a third get one through it.".to_owned(),
        );
        lines.extend(credits.iter().map(|(credit, codes)| match codes.len() {
            0..=MAX_NAMED => format!("The text of the starter for {}: {credit}", codes.join(", ")),
            count => format!("The text of {count} starters: {credit}"),
        }));
        write_whole(
            None,
            lines.iter().map(|line| format!("{}\n", printable(line))).collect::<String>(),
        )
    }
}
