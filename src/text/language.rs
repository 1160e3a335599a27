//! What `lexicons/CODE.yaml` says about a language.

mod affixes;
mod detect;
mod file;
mod morphology;
mod pair;
mod spelling;
mod stems;

use std::collections::BTreeMap;

pub use affixes::{Affixes, affixes};
pub use detect::Guess;
pub use file::{regex_text, whole_word_regex};
pub use morphology::{AffixSet, MAX_AFFIX_CLASSES, Morphology, Reading, affix_set};
pub use pair::{Columns, LanguagePair};
use regex::Regex;
pub use spelling::{Spelling, is_punctuation};
pub use stems::{Stems, letter_count};

use crate::Result;
use crate::support::io::resources::Resources;

/// A code without its region or script, as `pt` for `pt_br`.
pub fn bare(code: &str) -> &str {
    code.split('_').next().unwrap_or(code)
}

/// A language that has no file gets the default: no function words, and plain lower-casing.
/// `file` explains the fields.
#[derive(Debug, Clone, Default)]
pub struct Language {
    pub code: String,
    pub name: String,
    also_called: Vec<String>,
    script: Option<String>,
    pub spelling: Spelling,
    pub stems: Stems,
    pub function_words: BTreeMap<String, Vec<String>>,
    pub word_classes: BTreeMap<String, Vec<String>>,
    pub units: BTreeMap<String, Vec<String>>,
    pub patterns: BTreeMap<String, Vec<Regex>>,
    /// For an affix class, the words of the opposite language that it stands for. Rule files say so.
    pub affix_counterparts: BTreeMap<String, Vec<String>>,
    /// The same for a word or a unit.
    pub word_counterparts: BTreeMap<String, Vec<String>>,
}

impl Language {
    pub fn lacks_function_words(&self) -> bool {
        self.function_words.values().all(Vec::is_empty)
    }

    pub fn morphology(&self) -> &Morphology {
        &self.stems.morphology
    }

    /// Those of its words and of its units.
    pub fn class_names(&self) -> impl Iterator<Item = &String> {
        self.function_words.keys().chain(self.word_classes.keys()).chain(self.units.keys())
    }

    /// Every language that has a file.
    pub fn all(resources: &Resources) -> Result<Vec<Self>> {
        let files = resources.list("lexicons");
        let codes =
            files.iter().filter_map(|file| file.strip_prefix("lexicons/")?.strip_suffix(".yaml"));
        codes.filter(|code| !code.contains('.')).map(|code| Self::load(code, resources)).collect()
    }

    /// The code under which a language has its file, if `code` has none but looks like a name for it.
    pub fn meant_by(code: &str, resources: &Resources) -> Option<String> {
        if resources.has(&format!("lexicons/{code}.yaml")) {
            return None;
        }
        let stem = bare(code);
        let described = Self::all(resources).ok()?;
        let meant = Self::code_for(stem, &described);
        let is_meant = |known: &&Self| known.code == meant || known.name.eq_ignore_ascii_case(stem);
        described
            .iter()
            .filter(|known| !known.lacks_function_words())
            .find(is_meant)
            .map(|known| known.code.clone())
    }

    /// Our code for an ISO 639-3 one: that of the language which claims it, or else its two letters.
    pub fn code_for<'a>(long_code: &'a str, described: &'a [Self]) -> &'a str {
        let claims = |known: &&Self| known.also_called.iter().any(|code| code == long_code);
        let own = described.iter().find(claims).map(|known| known.code.as_str());
        own.or_else(|| isolang::Language::from_639_3(long_code)?.to_639_1()).unwrap_or(long_code)
    }

    pub fn load(code: &str, resources: &Resources) -> Result<Self> {
        let source = resources.text(&format!("lexicons/{code}.yaml"))?;
        let language = source.as_ref().map(Self::read).transpose()?.unwrap_or_default();
        Ok(Self { code: code.to_owned(), ..language })
    }
}
