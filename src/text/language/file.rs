//! A language file as it is written. The doc comments here become an editor's help.

use std::collections::BTreeMap;

use regex::{Regex, RegexBuilder};
use schemars::JsonSchema;
use serde::Deserialize;

use super::morphology::syntax::MorphologySyntax;
use super::stems::Stemmer;
use super::{Language, Leanings, Spelling, Statement, Stems};
use crate::Result;
use crate::support::io::resources::Source;
use crate::support::io::yaml;
use crate::support::io::yaml::values::{Entries, Name, Words};

const FORMAT_VERSION: u32 = 1;
const MAX_REGEX_BYTES: usize = 4 << 20;

/// What is known about one language, for every pair that includes it.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct LanguageFile {
    /// The version of the file format: 1.
    version: u32,
    /// The language's name in English.
    #[serde(default)]
    name: String,
    /// Other codes under which the language may be detected.
    #[serde(default)]
    #[expect(dead_code, reason = "`Codes` reads it from all the files at once")]
    also_called: Vec<String>,
    /// A script that suggests this language, for a text too short to be told by anything else.
    #[serde(default)]
    script: Option<String>,
    #[serde(default)]
    spelling: Spelling,
    /// How a word is cut down, so that its forms share statistics.
    #[serde(default)]
    stems: StemsSyntax,
    #[serde(default)]
    morphology: MorphologySyntax,
    /// The words that Phase I leaves to the rules, by class. A word may be in several classes.
    #[serde(default)]
    function_words: BTreeMap<String, Vec<String>>,
    /// Further classes that rules can name, whose members stay content words.
    #[serde(default)]
    word_classes: BTreeMap<String, Vec<String>>,
    /// Runs of words that are one node to the rules, by class.
    #[serde(default)]
    units: Entries<Words>,
    /// Regular expressions that rules can name.
    #[serde(default)]
    patterns: Entries<Words>,
    #[serde(default)]
    leaning: Leanings,
    /// Facts about the language that rules test. They overrule what is measured.
    #[serde(default)]
    traits: Entries<bool>,
}

#[derive(Deserialize, serde::Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct StemsSyntax {
    /// Made from the word, once `morphology` has taken off its affixes.
    fine: Stemmer,
    /// Made from the fine stem.
    coarse: Stemmer,
}

impl Default for StemsSyntax {
    fn default() -> Self {
        let Stems { fine, coarse, .. } = Stems::default();
        Self { fine, coarse }
    }
}

impl Language {
    /// The JSON Schema of a language file.
    pub fn schema() -> String {
        yaml::schema::<LanguageFile>("A rulealign language file")
    }

    pub fn read(source: &Source) -> Result<Self> {
        let file: LanguageFile = yaml::parse(source)?;
        yaml::check_version(source, file.version, FORMAT_VERSION)?;
        let function_words = file.function_words.values().flatten();
        let morphology = file.morphology.compile(&file.spelling, function_words, source)?;
        let morphology = if morphology.is_empty() { Default::default() } else { morphology };
        let StemsSyntax { fine, coarse } = file.stems;
        let mut language = Self {
            name: file.name,
            script: file.script,
            spelling: file.spelling,
            stems: Stems { fine, coarse, morphology, ..Stems::default() },
            function_words: file.function_words,
            word_classes: file.word_classes,
            leaning: file.leaning,
            ..Self::default()
        };
        language.add_units(&file.units, source)?;
        language.add_patterns(&file.patterns, source)?;
        language.add_traits(&file.traits, source);
        Ok(language)
    }

    pub fn add_traits(&mut self, traits: &Entries<bool>, source: &Source) {
        for &(ref name, holds) in &traits.0 {
            let statement = Statement { holds, file: source.name.clone(), line: name.line };
            self.traits.insert(name.value.clone(), statement);
        }
    }

    pub fn add_units(&mut self, units: &Entries<Words>, source: &Source) -> Result<()> {
        for (class, members) in &units.0 {
            for unit in &members.items {
                let mut options = unit.value.split([' ', '|']).filter(|word| !word.is_empty());
                if unit.value.split_whitespace().count() < 2 || options.all(|word| word == "*") {
                    let cause = format!("`{}` is not a unit of several words", unit.value);
                    let remedy = "write two words or more, or list it in a class of words";
                    return Err(unit.error(source, cause).remedy(remedy));
                }
                self.units.entry(class.value.clone()).or_default().push(unit.value.clone());
            }
        }
        Ok(())
    }

    /// A pattern replaces an earlier one of its name.
    pub fn add_patterns(&mut self, patterns: &Entries<Words>, source: &Source) -> Result<()> {
        for (name, texts) in &patterns.0 {
            let options = texts.items.iter().map(|text| whole_word_regex(text, source));
            self.patterns.insert(name.value.clone(), options.collect::<Result<_>>()?);
        }
        Ok(())
    }
}

/// The expression that matches a word if `text` matches all of it.
pub fn whole_word_regex(text: &Name, source: &Source) -> Result<Regex> {
    let build = |pattern: &str| RegexBuilder::new(pattern).size_limit(MAX_REGEX_BYTES).build();
    // Parsed bare first, so that a stray bracket cannot pair up with the anchoring group.
    let bare = regex_syntax::parse(&text.value).map_err(|error| error.to_string());
    let whole = |_| build(&format!("^(?:{})$", text.value)).map_err(|error| error.to_string());
    bare.and_then(whole).map_err(|message| {
        let reason = message.lines().last().unwrap_or_default().trim_start_matches("error: ");
        text.error(source, format!("bad regular expression: {reason}"))
            .remedy("correct it, and keep it in single quotes")
    })
}

/// The text that [`whole_word_regex`] was given.
pub fn regex_text(regex: &Regex) -> &str {
    &regex.as_str()["^(?:".len()..regex.as_str().len() - ")$".len()]
}
