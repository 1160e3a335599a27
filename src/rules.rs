//! The rule files: their syntax, checks and compiled form.
//!
//! `syntax` reads a file, `layers` merges it with those beneath it, and `compile` turns the result
//! into the integer tests of `rule`, which is all that the engine sees.

mod compile;
pub mod example;
mod layers;
pub mod rule;
pub mod settings;
mod syntax;
#[cfg(test)]
pub mod tests;
mod values;
mod words;

use std::path::PathBuf;

use rule::Rule;
use settings::Settings;
pub use syntax::{Kind, Style};
pub use words::Word;
use words::WordTests;

use crate::Result;
use crate::io::resources::Resources;
use crate::language::Language;

/// The side that has the tree: English if the pair has it, otherwise the first language.
pub const MAIN: usize = 0;
pub const OTHER: usize = 1;

/// The rules, settings and languages for one pair, merged and compiled.
#[derive(Debug)]
pub struct Pack {
    /// By side, with the classes that the rule files add.
    pub languages: [Language; 2],
    pub settings: Settings,
    /// In the order in which they run, with those that are switched off.
    pub rules: Vec<Rule>,
    pub style: Style,
    word_tests: [WordTests; 2],
}

impl Pack {
    /// The pack for the main and the other language, with `overlays` laid over it in order.
    pub fn load(
        codes: [&str; 2],
        overlays: &[PathBuf],
        style: Style,
        resources: &Resources,
    ) -> Result<Self> {
        let mut languages =
            [Language::load(codes[MAIN], resources)?, Language::load(codes[OTHER], resources)?];
        let layers = layers::stack(codes, overlays, resources)?;
        let (settings, merged) = layers::merge(&layers, &mut languages)?;
        let mut word_tests = languages.each_ref().map(WordTests::new);
        let rules = merged
            .iter()
            .map(|rule| compile::rule(rule, &languages, &mut word_tests, resources))
            .collect::<Result<_>>()?;
        Ok(Self { languages, settings, rules, style, word_tests })
    }

    /// All that the rules can ask about a token. Compute it once for each word type.
    pub fn word(&self, side: usize, token: &str) -> Word {
        self.word_tests[side].word(self.languages[side].spelling.fold(token))
    }

    /// How many different form tests the rules make on a side.
    pub fn word_test_count(&self, side: usize) -> usize {
        self.word_tests[side].count()
    }
}
