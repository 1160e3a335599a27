//! Tests on a word's form. They run once for each word type, so that matching sees only bits.

use std::hash::BuildHasher;

use regex::Regex;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Kind;
use crate::text::language::{Language, is_punctuation};

/// A word type, as one pack sees it on one side.
#[derive(Debug, Clone)]
pub struct Word {
    /// The folded spelling.
    pub form: String,
    pub kind: Kind,
    /// Equal for equal forms, on either side.
    pub form_hash: u64,
    /// A bit for each of the side's form tests.
    pub passed: SmallVec<[u64; 2]>,
}

/// All strings are folded.
#[derive(Debug, Clone)]
pub enum WordTest {
    Forms(Vec<String>),
    Prefixes(Vec<String>),
    Suffixes(Vec<String>),
    Patterns(Vec<Regex>),
    Kinds(Vec<Kind>),
}

impl PartialEq for WordTest {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Forms(a), Self::Forms(b))
            | (Self::Prefixes(a), Self::Prefixes(b))
            | (Self::Suffixes(a), Self::Suffixes(b)) => a == b,
            (Self::Patterns(a), Self::Patterns(b)) => {
                a.iter().map(Regex::as_str).eq(b.iter().map(Regex::as_str))
            }
            (Self::Kinds(a), Self::Kinds(b)) => a == b,
            _ => false,
        }
    }
}

/// The distinct form tests of one side.
#[derive(Debug, Clone)]
pub struct WordTests {
    function_words: FxHashSet<String>,
    tests: Vec<WordTest>,
    /// The `Forms` tests that each listed word passes.
    listed: FxHashMap<String, Vec<usize>>,
}

impl WordTests {
    pub fn new(language: &Language) -> Self {
        let words = language.function_words.values().flatten();
        let function_words = words.map(|word| language.spelling.fold(word)).collect();
        Self { function_words, tests: Vec::new(), listed: FxHashMap::default() }
    }

    pub fn count(&self) -> usize {
        self.tests.len()
    }

    /// The bit that stands for `test`.
    pub fn bit_for(&mut self, test: WordTest) -> usize {
        if let Some(bit) = self.tests.iter().position(|known| *known == test) {
            return bit;
        }
        let bit = self.tests.len();
        if let WordTest::Forms(forms) = &test {
            for form in forms {
                self.listed.entry(form.clone()).or_default().push(bit);
            }
        }
        self.tests.push(test);
        bit
    }

    pub fn word(&self, form: String) -> Word {
        let kind = if self.function_words.contains(&form) {
            Kind::Function
        } else if is_punctuation(&form) {
            Kind::Punctuation
        } else {
            Kind::Content
        };
        let listed = self.listed.get(&form).map_or(&[][..], Vec::as_slice);
        let mut passed = SmallVec::from_elem(0, self.tests.len().div_ceil(64));
        for (bit, test) in self.tests.iter().enumerate() {
            let is_shorter = |affix: &&String| affix.len() < form.len();
            let passes = match test {
                WordTest::Forms(_) => listed.contains(&bit),
                WordTest::Prefixes(all) => {
                    all.iter().filter(is_shorter).any(|a| form.starts_with(a))
                }
                WordTest::Suffixes(all) => all.iter().filter(is_shorter).any(|a| form.ends_with(a)),
                WordTest::Patterns(all) => all.iter().any(|pattern| pattern.is_match(&form)),
                WordTest::Kinds(all) => all.contains(&kind),
            };
            passed[bit / 64] |= u64::from(passes) << (bit % 64);
        }
        Word { form_hash: FxBuildHasher.hash_one(&form), form, kind, passed }
    }
}
