//! The rule files: their syntax, checks and compiled form.
//!
//! `syntax` reads a file, `layers` merges it with those beneath it, and `compile` turns the result
//! into the integer tests of `rule`, which is all that the engine sees.

mod compile;
pub mod example;
pub mod intended;
mod known_classes;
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
use example::FunctionWord;
use known_classes::KnownClasses;
use layers::MergedRule;
pub use layers::PackFile;
use rule::{Pattern, Rule};
use settings::Settings;
pub use syntax::{Kind, Style};
use traits::{Gauge, Traits};
use words::WordTests;
pub use words::{NoteTest, RuleWord, WordTest};

use crate::Result;
use crate::knowledge::stats::Entries;
use crate::knowledge::syntax::classes::CommonClasses;
use crate::support::io::resources::{Resources, Source};
use crate::text::language::{Language, Outline};
use crate::text::side::Side::{self, Main, Other};

/// The rules, settings and languages for one pair, merged and compiled.
#[derive(Debug, Clone)]
pub struct Pack {
    /// By side, with the classes that the rule files add.
    pub languages: [Language; 2],
    pub common_classes: CommonClasses,
    pub settings: Settings,
    pub traits: Traits,
    /// In the order in which they run, with those that are switched off.
    pub rules: Vec<Rule>,
    pub style: Style,
    /// The files that were merged, the lowest first.
    pub files: Vec<PackFile>,
    /// Kept, because a file that was a pipe cannot be read again.
    layers: Vec<layers::Layer>,
    /// What each language's outline was filled in from, the surest first.
    outlines: [Vec<Outline>; 2],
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
        Self::compile(codes, layers, style, resources, stored_outlines(codes, resources)?)
    }

    /// The same pack, with what a corpus has shown of its languages after what was known of them.
    pub fn with_outlines(&self, derived: [Outline; 2], resources: &Resources) -> Result<Self> {
        let mut outlines = self.outlines.clone();
        outlines.iter_mut().zip(derived).for_each(|(known, more)| known.push(more));
        Self::compile(self.codes(), self.layers.clone(), self.style, resources, outlines)
    }

    /// The generic pack, as it would be if the other language had no outline among the resources.
    pub fn to_learn_outline(codes: [&str; 2], resources: &Resources) -> Result<Self> {
        let layers = layers::stack("generic", &[], resources)?;
        let outlines = [Vec::from_iter(Outline::load(codes[Main], resources)?), Vec::new()];
        Self::compile(codes, layers, Style::default(), resources, outlines)
    }

    /// The rules whose examples are in these languages, compiled for them.
    pub fn for_examples(&self, codes: &[String; 2], resources: &Resources) -> Result<Self> {
        let mut unused = (load_languages(self.codes(), resources)?, Traits::default());
        let (_, mut merged) = layers::merge(&self.layers, &mut unused.0, &mut unused.1)?;
        let is_wanted = |rule: &Rule| rule.example_pair.as_ref() == Some(codes);
        merged.retain(|merged| {
            self.rules.iter().any(|rule| rule.id == merged.id.value && is_wanted(rule))
        });
        let codes = codes.each_ref().map(String::as_str);
        let outlines = stored_outlines(codes, resources)?;
        let mut pack = Self::compile(codes, Vec::new(), self.style, resources, outlines)?;
        pack.add_rules(&merged, resources)?;
        Ok(pack)
    }

    /// A file among the resources, such as `rules/en-ar.paper.yaml`, for the pair in its name.
    pub fn of_resource(file: &str, resources: &Resources) -> Result<Self> {
        let name = file.trim_start_matches("rules/").trim_end_matches(".yaml");
        let pair = intended::pair_of_resource(file, resources);
        let layers = layers::stack(name, &[], resources)?;
        let outlines = stored_outlines(pair.codes(), resources)?;
        Self::compile(pair.codes(), layers, Style::default(), resources, outlines)
    }

    fn compile(
        codes: [&str; 2],
        layers: Vec<layers::Layer>,
        style: Style,
        resources: &Resources,
        outlines: [Vec<Outline>; 2],
    ) -> Result<Self> {
        let (mut languages, mut traits) = (load_languages(codes, resources)?, Traits::default());
        let (settings, merged) = layers::merge(&layers, &mut languages, &mut traits)?;
        let common_classes = CommonClasses::load(resources)?;
        for (language, outlines) in languages.iter_mut().zip(&outlines) {
            common_classes.fill_in(language, outlines);
        }
        for layer in &layers {
            layer.check(&languages, KnownClasses { common: &common_classes, resources })?;
        }
        let word_tests = Side::BOTH
            .map(|side| WordTests::new(side.own_first(languages.each_ref()), &common_classes));
        let mut pack = Self {
            languages,
            common_classes,
            settings,
            traits,
            rules: Vec::new(),
            style,
            files: layers.iter().map(layers::Layer::pack_file).collect(),
            layers: Vec::new(),
            outlines,
            word_tests,
        };
        pack.add_rules(&merged, resources)?;
        pack.layers = layers;
        pack.decide_traits(|_, _, _| None);
        Ok(pack)
    }

    /// Takes each trait's measure for each side, and lets those rules run that suit the result.
    pub fn decide_traits(&mut self, read: impl Fn(&Gauge, Side, &[Language; 2]) -> Option<f32>) {
        self.traits.decide(&self.languages, |gauge, side| read(gauge, side, &self.languages));
        for Rule { patterns, when, conditions, .. } in &mut self.rules {
            for pattern in patterns.iter_mut() {
                pattern.suits_language = self.traits.unmet(when, pattern.is_mirrored).is_none();
            }
            conditions.suits_language = patterns.iter().any(|pattern| pattern.suits_language);
        }
    }

    /// By side.
    pub fn codes(&self) -> [&str; 2] {
        self.languages.each_ref().map(|language| language.code.as_str())
    }

    /// Adds the rules of `source` at the end. Words looked up before this are out of date.
    pub fn append(&mut self, source: Source, resources: &Resources) -> Result<()> {
        let layers = [layers::from_source(source)?];
        let (_, merged) = layers::merge(&layers, &mut self.languages, &mut self.traits)?;
        self.add_rules(&merged, resources)
    }

    fn add_rules(&mut self, merged: &[MergedRule<'_>], resources: &Resources) -> Result<()> {
        let classes = KnownClasses { common: &self.common_classes, resources };
        for rule in merged {
            self.rules.push(compile::rule(rule, &self.languages, &mut self.word_tests, classes)?);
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
        self.codes().join("-")
    }

    /// All that the rules can ask about a token. Compute it once for each word type.
    pub fn word(&self, side: Side, token: &str) -> RuleWord {
        self.word_tests[side].word(&self.languages[side], token)
    }

    /// The same for a token that an example says is a function word.
    pub fn function_word(&self, side: Side, token: &str, stated: &FunctionWord) -> RuleWord {
        let classes = Vec::from_iter(stated.classes.iter().map(String::as_str));
        let is_member = |class: &str| classes.contains(&class);
        let attachment = stated.leaning.map(|way| self.common_classes.attachment(is_member, way));
        self.word_tests[side].as_function_word(self.word(side, token), &classes, attachment)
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

    /// Whether a rule that runs asks for this side's heads or relations.
    pub fn asks_for_heads(&self, side: Side) -> bool {
        self.running_patterns().any(|pattern| pattern.needs[side].tree)
    }

    /// Whether the other side's tags have to be guessed, where it has none. Guessing heads takes them too.
    pub fn asks_for_guessed_tags(&self) -> bool {
        let asks = |pattern: &Pattern| {
            pattern.needs[Other].tree || (pattern.is_mirrored && pattern.needs[Other].tags)
        };
        self.asks_for_other_tags() || self.running_patterns().any(asks)
    }

    fn running_patterns(&self) -> impl Iterator<Item = &Pattern> {
        let enabled = self.rules.iter().filter(|rule| rule.conditions.enabled);
        enabled.flat_map(|rule| &rule.patterns).filter(|pattern| pattern.suits_language)
    }
}

fn stored_outlines(codes: [&str; 2], resources: &Resources) -> Result<[Vec<Outline>; 2]> {
    let load = |side: Side| Outline::load(codes[side], resources).map(Vec::from_iter);
    Ok([load(Main)?, load(Other)?])
}

fn load_languages(codes: [&str; 2], resources: &Resources) -> Result<[Language; 2]> {
    Ok([Language::load(codes[Main], resources)?, Language::load(codes[Other], resources)?])
}

/// The JSON Schema of a rule file.
pub fn schema() -> String {
    yaml::schema::<syntax::RuleFile>("A rulealign rule file")
}
