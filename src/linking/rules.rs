//! The rule files: their syntax, checks and compiled form.
//!
//! `syntax` reads a file, `layers` merges it with those beneath it, and `compile` turns the result
//! into the integer tests of `rule`, which is all that the engine sees.

mod compile;
pub mod example;
pub mod intended;
mod layers;
pub mod rule;
pub mod settings;
mod syntax;
#[cfg(test)]
pub mod tests;
pub mod traits;
mod units;
mod words;

use std::ops::Range;
use std::path::PathBuf;

use crate::support::io::yaml;
use crate::text::language::codes::pair_name;
pub use layers::PackFile;
use rule::Rule;
use settings::Settings;
pub use syntax::{Kind, Style};
use traits::{Gauge, Traits};
use words::WordTests;
pub use words::{NoteTest, RuleWord, WordTest};

use crate::Result;
use crate::knowledge::stats::Entries;
use crate::support::io::resources::{Resources, Source};
use crate::text::language::Language;
use crate::text::side::Side::{self, Main, Other};

/// The class of the function words that were found in the corpus, not listed.
pub const INDUCED_CLASS: &str = "induced";

/// The rules, settings and languages for one pair, merged and compiled.
#[derive(Debug, Clone)]
pub struct Pack {
    /// By side, with the classes that the rule files add.
    pub languages: [Language; 2],
    pub settings: Settings,
    pub traits: Traits,
    /// In the order in which they run, with those that are switched off.
    pub rules: Vec<Rule>,
    pub style: Style,
    /// The files that were merged, the lowest first.
    pub files: Vec<PackFile>,
    /// Kept, because a file that was a pipe cannot be read again.
    layers: Vec<layers::Layer>,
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
        let name = pair_name(codes, "rules/{}.yaml", resources)?;
        let layers = layers::stack(name.as_deref().unwrap_or("generic"), overlays, resources)?;
        Self::compile(codes, layers, style, resources, Default::default())
    }

    /// The same pack, in which a language that lists no function words has `induced` as a class of them.
    pub fn with_induced(&self, induced: [Vec<String>; 2], resources: &Resources) -> Result<Self> {
        let codes = [&self.languages[Main].code[..], &self.languages[Other].code];
        Self::compile(codes, self.layers.clone(), self.style, resources, induced)
    }

    /// A file among the resources, such as `rules/en-ar.paper.yaml`, for the pair in its name.
    pub fn of_resource(file: &str, resources: &Resources) -> Result<Self> {
        let name = file.trim_start_matches("rules/").trim_end_matches(".yaml");
        let pair = intended::pair_of_resource(file, resources);
        let layers = layers::stack(name, &[], resources)?;
        Self::compile(pair.codes(), layers, Style::default(), resources, Default::default())
    }

    fn compile(
        codes: [&str; 2],
        layers: Vec<layers::Layer>,
        style: Style,
        resources: &Resources,
        induced: [Vec<String>; 2],
    ) -> Result<Self> {
        let mut languages =
            [Language::load(codes[Main], resources)?, Language::load(codes[Other], resources)?];
        let mut traits = Traits::default();
        let (settings, merged) = layers::merge(&layers, &mut languages, &mut traits)?;
        for (language, words) in languages.iter_mut().zip(induced) {
            if !words.is_empty() && language.lacks_function_words() {
                language.function_words.insert(INDUCED_CLASS.to_owned(), words);
            }
        }
        layers.iter().try_for_each(|layer| layer.check_measured_classes(&languages, resources))?;
        let mut word_tests =
            Side::BOTH.map(|side| WordTests::new(side.own_first(languages.each_ref())));
        let rules = merged
            .iter()
            .map(|rule| compile::rule(rule, &languages, &mut word_tests, resources))
            .collect::<Result<_>>()?;
        let files = layers.iter().map(layers::Layer::pack_file).collect();
        let mut pack =
            Self { languages, settings, traits, rules, style, files, layers, word_tests };
        pack.decide_traits(|_, _| None);
        Ok(pack)
    }

    /// Takes each trait's measure, and lets those rules run that suit the result.
    pub fn decide_traits(&mut self, read: impl Fn(&Gauge, &[Language; 2]) -> Option<f32>) {
        for measurement in self.traits.0.iter_mut().flat_map(|known| &mut known.measurement) {
            measurement.share = read(&measurement.gauge, &self.languages);
        }
        for rule in &mut self.rules {
            rule.conditions.suits_language = self.traits.unmet(&rule.when).is_none();
        }
    }

    /// Adds the rules of `source` at the end. Words looked up before this are out of date.
    pub fn append(&mut self, source: Source, resources: &Resources) -> Result<()> {
        let layers = [layers::from_source(source)?];
        for rule in &layers::merge(&layers, &mut self.languages, &mut self.traits)?.1 {
            self.rules.push(compile::rule(rule, &self.languages, &mut self.word_tests, resources)?);
        }
        Ok(())
    }

    /// Makes links cite the files by these names, one for each file, instead of by their paths.
    pub fn rename_files(&mut self, names: &[String]) {
        let cited = |rule: &Rule| self.files.iter().position(|file| file.name == rule.file);
        for rule in &mut self.rules {
            if let Some(index) = cited(rule) {
                rule.file.clone_from(&names[index]);
            }
        }
        self.files.iter_mut().zip(names).for_each(|(file, name)| file.name.clone_from(name));
    }

    /// As in `en-ar`, the main language first.
    pub fn pair_name(&self) -> String {
        format!("{}-{}", self.languages[Main].code, self.languages[Other].code)
    }

    /// All that the rules can ask about a token. Compute it once for each word type.
    pub fn word(&self, side: Side, token: &str) -> RuleWord {
        self.word_tests[side].word(&self.languages[side], token)
    }

    /// The multi-word units among a sentence's words, each as one word.
    pub fn units(&self, side: Side, words: &[&RuleWord]) -> Vec<(Range<usize>, RuleWord)> {
        self.word_tests[side].units(&self.languages[side], words)
    }

    /// The different form tests that the rules make on a side.
    pub fn word_tests(&self, side: Side) -> &[WordTest] {
        &self.word_tests[side].tests
    }

    pub fn note_tests(&self, side: Side) -> &[NoteTest] {
        &self.word_tests[side].note_tests
    }

    /// The listed counterparts of words, which the statistics learn as they do a dictionary.
    pub fn counterparts(&self) -> Option<Entries> {
        let (mut phrases, mut checksum) = (Vec::new(), crc32fast::Hasher::new());
        for side in Side::BOTH {
            for pair in words::listed_pairs(&self.languages[side]).map(|pair| side.own_first(pair))
            {
                checksum.update(format!("{}\t{}\n", pair[Main], pair[Other]).as_bytes());
                phrases.push(pair.map(|text| text.split_whitespace().map(str::to_owned).collect()));
            }
        }
        (!phrases.is_empty()).then(|| Entries { phrases, checksum: checksum.finalize() })
    }

    /// Whether any rule could tell that the other side has tags or a tree.
    pub fn asks_for_other_tags(&self) -> bool {
        self.word_tests[Other].asks_for_syntax
    }
}

/// The JSON Schema of a rule file.
pub fn schema() -> String {
    yaml::schema::<syntax::RuleFile>("A rulealign rule file")
}
