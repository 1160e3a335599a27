//! The outline of a language's grammar: its function words by class, which way they lean, and its
//! traits. It is derived from a translation, and fills in what the language's own file leaves out.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde::Deserialize;

use super::{Leanings, codes};
use crate::Result;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::{self, scalar, wrapped_list};

const FORMAT_VERSION: u32 = 1;

/// The class of all the function words that were derived, not listed.
pub const INDUCED_CLASS: &str = "induced";

/// What a file says of a trait.
#[derive(Debug, Clone)]
pub struct Statement {
    pub holds: bool,
    pub file: String,
    pub line: usize,
}

/// `grammars/learnt/CODE.outline.yaml`.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Outline {
    version: u32,
    /// The language that it was derived through.
    #[serde(default)]
    pub learnt_from: String,
    /// How often the learnt parser agrees with trees that were carried over from that language.
    #[serde(default)]
    pub parser_accuracy: f32,
    #[serde(default)]
    pub function_words: BTreeMap<String, Vec<String>>,
    #[serde(default)]
    pub leaning: Leanings,
    #[serde(default)]
    pub traits: BTreeMap<String, bool>,
}

impl Outline {
    /// Its name among the resources, with `{}` for the code.
    pub const FILE: &str = "grammars/learnt/{}.outline.yaml";

    pub fn load(code: &str, resources: &Resources) -> Result<Option<Self>> {
        codes::text_of(code, Self::FILE, resources)?.as_ref().map(Self::read).transpose()
    }

    pub fn read(source: &Source) -> Result<Self> {
        let outline: Self = yaml::parse(source)?;
        yaml::check_version(source, outline.version, FORMAT_VERSION)?;
        Ok(outline)
    }

    pub fn to_yaml(&self) -> String {
        let mut text = format!(
            "# Derived by `rulealign learn-grammar`. A language's own file overrules it.\n\
             version: {FORMAT_VERSION}\nlearnt-from: {}\nparser-accuracy: {:.3}\n",
            scalar(&self.learnt_from),
            self.parser_accuracy
        );
        if !self.function_words.is_empty() {
            text += "function-words:\n";
        }
        for (class, words) in &self.function_words {
            text += &wrapped_list(2, class, words.iter().map(String::as_str));
        }
        text += &self.leaning.to_yaml(0);
        if !self.traits.is_empty() {
            text += "traits:\n";
        }
        for (name, holds) in &self.traits {
            let _ = writeln!(text, "  {}: {holds}", scalar(name));
        }
        text
    }
}
