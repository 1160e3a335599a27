//! `languages`.

use std::collections::BTreeMap;

use clap::Args;

use crate::Result;
use crate::api::languages::{KnownLanguage, among};
use crate::support::io::cells::printable;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::tools::workbench::language;

/// If more starters than this share a source text, they are counted instead of named.
const MAX_NAMED: usize = 5;

/// List what is built in for each language, or show one language's grammar
#[derive(Args)]
#[command(after_help = "Examples:\n  rulealign languages\n  rulealign languages sw")]
pub struct Languages {
    /// Show this language's function words by class, their leaning, and its traits
    code: Option<String>,
}

impl Languages {
    pub fn run(self, resources: &Resources) -> Result<()> {
        if let Some(code) = &self.code {
            return write_whole(None, language::describe(code, resources)?);
        }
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
        lines.push(
            "`rulealign languages CODE` shows a language's function words and traits.".to_owned(),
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
