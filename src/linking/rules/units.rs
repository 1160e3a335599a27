//! Finds a language's multi-word units in a sentence.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Kind, RuleWord};
use crate::text::language::Language;

/// One of the things that a word of a unit may be.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum Part {
    Form(String),
    /// Written with a hyphen after it.
    Stem(String),
    /// Written `*`.
    AnyContentWord,
}

impl Part {
    fn fits(&self, word: &RuleWord) -> bool {
        match self {
            Self::Form(form) => word.form == *form,
            Self::Stem(stem) => word.has_stem(stem),
            Self::AnyContentWord => word.kind == Kind::Content,
        }
    }
}

#[derive(Debug, Clone)]
struct Listed {
    class: String,
    /// For each word, what it may be.
    words: Vec<Vec<Part>>,
}

#[derive(Debug, Clone, Default)]
pub struct Units {
    listed: Vec<Listed>,
    /// The units whose first word has this form or stem. Those that start with any word are under "".
    by_start: FxHashMap<String, Vec<usize>>,
}

impl Units {
    pub fn new(language: &Language) -> Self {
        let part = |text: &str| match text.strip_suffix('-').filter(|stem| !stem.is_empty()) {
            _ if text == "*" => Part::AnyContentWord,
            Some(stem) => Part::Stem(language.spelling.fold(stem)),
            None => Part::Form(language.spelling.fold(text)),
        };
        let mut units = Self::default();
        for (class, members) in &language.units {
            for text in members {
                let options = |word: &str| word.split('|').map(part).collect();
                let words: Vec<Vec<Part>> = text.split_whitespace().map(options).collect();
                for first in &words[0] {
                    let start = match first {
                        Part::Form(text) | Part::Stem(text) => text.clone(),
                        Part::AnyContentWord => String::new(),
                    };
                    units.by_start.entry(start).or_default().push(units.listed.len());
                }
                units.listed.push(Listed { class: class.clone(), words });
            }
        }
        units
    }

    /// From left to right, the longest unit that starts at each free word, with its classes.
    pub fn find(&self, words: &[&RuleWord]) -> Vec<(Range<usize>, Vec<&str>)> {
        let (mut units, mut start) = (Vec::new(), 0);
        while !self.listed.is_empty() && start < words.len() {
            let (first, rest) = (words[start], &words[start..]);
            let keys = first.stems.iter().map(String::as_str).chain([&first.form, ""]);
            let tried = keys.filter_map(|key| self.by_start.get(key)).flatten();
            let fits = |unit: &&Listed| {
                unit.words.len() <= rest.len()
                    && unit
                        .words
                        .iter()
                        .zip(rest)
                        .all(|(parts, word)| parts.iter().any(|part| part.fits(word)))
            };
            let fitting = Vec::from_iter(tried.map(|&number| &self.listed[number]).filter(fits));
            let length = fitting.iter().map(|unit| unit.words.len()).max().unwrap_or(1);
            if length > 1 {
                let longest = fitting.iter().filter(|unit| unit.words.len() == length);
                units.push((
                    start..start + length,
                    longest.map(|unit| unit.class.as_str()).collect(),
                ));
            }
            start += length;
        }
        units
    }
}
