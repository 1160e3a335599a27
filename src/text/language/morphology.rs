//! A language's affixes, and the ways in which they split a word.
//!
//! There is no list of all stems, so a word often has several readings. All are kept: a rule asks
//! whether a word can bear an affix, and has the other sentence to tell it whether it does.

mod split;
pub(super) mod syntax;
#[cfg(test)]
mod tests;
mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A set of classes fits one machine word.
pub const MAX_AFFIX_CLASSES: usize = 64;

/// A bit for each affix class.
pub type AffixSet = u64;

/// All text is folded. Models store it, so its fields are part of their format.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Morphology {
    classes: Vec<AffixClass>,
    /// The slots for prefixes and for suffixes, each from the stem outward.
    prefixes: Vec<Vec<Affix>>,
    suffixes: Vec<Vec<Affix>>,
    /// For each variable letter: its spellings, each with the letters that call for it.
    variants: BTreeMap<char, Vec<(String, String)>>,
    boundaries: String,
    shortest_stem: usize,
    known_stems: BTreeSet<String>,
    /// The function words.
    unsplit: BTreeSet<String>,
    #[serde(skip)]
    trees: tree::LazyTrees,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct AffixClass {
    name: String,
    /// The word must bear one of these too, unless there are none.
    needs: AffixSet,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Affix {
    class: u8,
    /// With its variable letters.
    form: String,
}

/// One way to split a word. The ranges are bytes of its folded form.
#[derive(Debug, Clone, PartialEq)]
pub struct Reading {
    pub stem: Range<usize>,
    /// Each with its class, in the order in which they are written.
    pub affixes: Vec<(u8, Range<usize>)>,
    /// The spelling itself shows where the stem ends, by a boundary mark or by the end of a number.
    pub is_marked: bool,
}

impl Reading {
    pub fn classes(&self) -> AffixSet {
        self.affixes.iter().fold(0, |set, (class, _)| set | 1 << class)
    }
}

/// The classes that any of a word's readings has.
pub fn affix_set(readings: &[Reading]) -> AffixSet {
    readings.iter().fold(0, |set, reading| set | reading.classes())
}

impl Morphology {
    pub fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    pub fn class_names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.classes.iter().map(|class| class.name.as_str())
    }

    pub fn class_name(&self, class: u8) -> &str {
        &self.classes[usize::from(class)].name
    }

    pub fn class(&self, name: &str) -> Option<u8> {
        self.class_names().position(|known| known == name).map(|class| class as u8)
    }

    /// A name or a number without the suffixes that its spelling sets apart. Other words stay whole.
    pub fn bare<'a>(&self, form: &'a str) -> &'a str {
        let marked = self.readings(form).into_iter().find(|reading| reading.is_marked);
        marked.map_or(form, |reading| &form[reading.stem])
    }

    /// Whether it splits words as `other` does, leaving aside which are function words.
    pub fn has_affixes_of(&self, other: &Self) -> bool {
        *self == Self { unsplit: self.unsplit.clone(), ..other.clone() }
    }

    /// What a model's file must hold for the rest of this to be safe.
    pub fn is_sound(&self) -> bool {
        let mut affixes = self.prefixes.iter().chain(&self.suffixes).flatten();
        self.classes.len() <= MAX_AFFIX_CLASSES
            && affixes.all(|affix| usize::from(affix.class) < self.classes.len())
    }

    /// As a grammar would show it: `ev-ler-de`.
    pub fn hyphenated(form: &str, reading: &Reading) -> String {
        let affixes = reading.affixes.iter().map(|(_, range)| range);
        let mut parts = Vec::from_iter(affixes.chain([&reading.stem]));
        parts.sort_by_key(|range| range.start);
        Vec::from_iter(parts.into_iter().map(|range| &form[range.clone()])).join("-")
    }
}
