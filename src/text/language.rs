//! What `lexicons/CODE.yaml` says about a language.

mod affixes;
pub mod codes;
mod detect;
mod file;
mod leaning;
mod lemmas;
mod morphology;
mod outline;
mod pair;
mod spelling;
mod stems;

use std::collections::BTreeMap;

pub use affixes::{Affixes, affixes};
pub use codes::{Codes, Tag};
pub use detect::Guess;
pub use file::{regex_text, whole_word_regex};
pub use leaning::{Leaning, Leanings};
pub use lemmas::{LemmaVotes, Lemmas};
pub use morphology::{AffixSet, MAX_AFFIX_CLASSES, Morphology, Reading, affix_set};
pub use outline::{INDUCED_CLASS, Outline, Statement};
pub use pair::{Columns, LanguagePair, UNDETERMINED};
use regex::Regex;
use rustc_hash::FxHashSet;
pub use spelling::{Spelling, is_punctuation};
pub use stems::{Stems, letter_count, look_related};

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
    /// As it was asked for.
    pub code: String,
    pub name: String,
    /// The codes by which a rule file may name it.
    pub lineage: Vec<String>,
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
    pub leaning: Leanings,
    pub traits: BTreeMap<String, Statement>,
    /// What is derived, where no file has listed it. It is empty until a pack fills it in.
    pub outline: Outline,
}

impl Language {
    /// Whether no file lists any, so that they have to be derived.
    pub fn lacks_function_words(&self) -> bool {
        self.function_words.values().all(Vec::is_empty)
    }

    /// Listed or derived. A word comes once for each of its classes.
    pub fn all_function_words(&self) -> impl Iterator<Item = &String> {
        let is_derived = self.lacks_function_words();
        let classes = if is_derived { &self.outline.function_words } else { &self.function_words };
        classes.values().flatten()
    }

    /// The words of a class, listed or derived.
    pub fn members(&self, class: &str) -> impl Iterator<Item = &String> {
        let lists = [&self.function_words, &self.word_classes, &self.outline.function_words];
        lists.map(|classes| classes.get(class)).into_iter().flatten().flatten()
    }

    pub fn folded_function_words(&self) -> FxHashSet<String> {
        self.all_function_words().map(|word| self.spelling.fold(word)).collect()
    }

    pub fn folded_members(&self, class: &str) -> FxHashSet<String> {
        self.members(class).map(|word| self.spelling.fold(word)).collect()
    }

    pub fn morphology(&self) -> &Morphology {
        &self.stems.morphology
    }

    /// The names of its classes of words and of units.
    pub fn class_names(&self) -> impl Iterator<Item = &String> {
        [&self.function_words, &self.word_classes, &self.units, &self.outline.function_words]
            .into_iter()
            .flat_map(BTreeMap::keys)
    }

    /// Every language that has a file.
    pub fn all(resources: &Resources) -> Result<Vec<Self>> {
        let files = resources.list("lexicons");
        let codes =
            files.iter().filter_map(|file| file.strip_prefix("lexicons/")?.strip_suffix(".yaml"));
        codes.filter(|code| !code.contains('.')).map(|code| Self::load(code, resources)).collect()
    }

    pub fn load(code: &str, resources: &Resources) -> Result<Self> {
        let source = codes::text_of(code, "lexicons/{}.yaml", resources)?;
        let language = source.as_ref().map(Self::read).transpose()?.unwrap_or_default();
        let lineage = Codes::of(resources)?.lineage(code);
        Ok(Self { code: code.to_owned(), lineage, ..language })
    }
}
