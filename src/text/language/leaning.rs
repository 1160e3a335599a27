//! Which way a language's function words lean: toward the next content word, or the previous one.

use std::cmp::Ordering;

use rustc_hash::{FxHashMap, FxHashSet};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Language;
use crate::support::io::yaml::wrapped_list;

/// Where a function word's head stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Leaning {
    Next,
    Previous,
}

impl Leaning {
    pub const BOTH: [Self; 2] = [Self::Next, Self::Previous];

    pub fn name(self) -> &'static str {
        match self {
            Self::Next => "next",
            Self::Previous => "previous",
        }
    }
}

/// Which way function words lean. Each entry is a word or a class, and a word overrules its class.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Leanings {
    /// These belong to the content word after them, as an article or a preposition does.
    pub next: Vec<String>,
    /// These belong to the content word before them, as a postposition does.
    pub previous: Vec<String>,
}

impl Leanings {
    pub fn toward(&self, leaning: Leaning) -> &[String] {
        match leaning {
            Leaning::Next => &self.next,
            Leaning::Previous => &self.previous,
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = (&String, Leaning)> {
        let of = |leaning| self.toward(leaning).iter().map(move |entry| (entry, leaning));
        Leaning::BOTH.into_iter().flat_map(of)
    }

    pub fn push(&mut self, entry: String, leaning: Leaning) {
        match leaning {
            Leaning::Next => self.next.push(entry),
            Leaning::Previous => self.previous.push(entry),
        }
    }

    /// The key `leaning` with its lists, or nothing if they are empty.
    pub fn to_yaml(&self, indent: usize) -> String {
        let mut lists = String::new();
        for leaning in Leaning::BOTH.into_iter().filter(|&way| !self.toward(way).is_empty()) {
            let words = self.toward(leaning).iter().map(String::as_str);
            lists += &wrapped_list(indent + 2, leaning.name(), words);
        }
        if lists.is_empty() { lists } else { format!("{:indent$}leaning:\n{lists}", "") }
    }
}

impl Language {
    /// Adds the derived leanings of those of its function words that have none.
    pub fn add_leanings(&mut self, derived: &Leanings) {
        let mut open = self.folded_function_words();
        let known = FxHashSet::from_iter(self.outline.leaning.entries().map(|(word, _)| word));
        open.retain(|word| !known.contains(word));
        for (word, toward) in derived.entries() {
            if let Some(word) = open.take(&self.spelling.fold(word)) {
                self.outline.leaning.push(word, toward);
            }
        }
    }

    /// By folded word. What is stated of a word comes first, then what is stated of its class, and
    /// then what is derived. A listed word of which nothing is known leans as most of its class do.
    pub fn leanings(&self) -> FxHashMap<String, Leaning> {
        let fold = |word: &String| self.spelling.fold(word);
        let mut leanings = FxHashMap::default();
        leanings.extend(self.outline.leaning.entries().map(|(word, way)| (fold(word), way)));
        for (class, way) in self.leaning.entries() {
            leanings.extend(self.members(class).map(|word| (fold(word), way)));
        }
        leanings.extend(self.leaning.entries().map(|(word, way)| (fold(word), way)));
        for words in self.function_words.values() {
            let forms = Vec::from_iter(words.iter().map(fold));
            let count = |way| forms.iter().filter(|&form| leanings.get(form) == Some(&way)).count();
            let usual = match count(Leaning::Next).cmp(&count(Leaning::Previous)) {
                Ordering::Greater => Leaning::Next,
                Ordering::Less => Leaning::Previous,
                Ordering::Equal => continue,
            };
            for form in forms {
                leanings.entry(form).or_insert(usual);
            }
        }
        leanings
    }
}
