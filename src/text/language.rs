//! What `lexicons/CODE.yaml` says about a language.

mod affixes;
mod detect;
mod pair;
mod spelling;
mod stems;

use std::collections::BTreeMap;

pub use affixes::{Affixes, affixes};
pub use detect::Guess;
pub use pair::{Columns, LanguagePair};
use serde::Deserialize;
pub use spelling::{Spelling, is_punctuation};
pub use stems::{Stems, letter_count};

use crate::Result;
use crate::support::io::resources::Resources;
use crate::support::io::yaml;

const FORMAT_VERSION: u32 = 1;

/// A code without its region or script, as `pt` for `pt_br`.
pub fn bare(code: &str) -> &str {
    code.split('_').next().unwrap_or(code)
}

/// A language that has no file gets the default: no function words, and plain lower-casing.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Language {
    #[serde(skip)]
    pub code: String,
    version: u32,
    /// In English.
    #[serde(default)]
    pub name: String,
    /// Other codes under which the language may be detected.
    #[serde(default)]
    also_called: Vec<String>,
    /// A script that suggests this language, for a text too short to be told by anything else.
    #[serde(default)]
    script: Option<String>,
    #[serde(default)]
    pub spelling: Spelling,
    #[serde(default)]
    pub stems: Stems,
    /// Function words by class. A word may be in several classes.
    #[serde(default)]
    pub function_words: BTreeMap<String, Vec<String>>,
    /// Further classes that rules can name, whose members stay content words.
    #[serde(default)]
    pub word_classes: BTreeMap<String, Vec<String>>,
}

impl Language {
    pub fn lacks_function_words(&self) -> bool {
        self.function_words.values().all(Vec::is_empty)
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
        let mut language = Self::default();
        if let Some(source) = resources.text(&format!("lexicons/{code}.yaml"))? {
            language = yaml::parse(&source)?;
            yaml::check_version(&source, language.version, FORMAT_VERSION)?;
        }
        language.code = code.to_owned();
        Ok(language)
    }
}
