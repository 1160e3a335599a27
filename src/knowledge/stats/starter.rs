//! A starter: a model's counts, pruned until they are small enough to hand on.
//!
//! [`extract`](super::extract) makes one of a model, and [`fading`](super::fading) adds one to a model.

mod file;
mod order;
mod pivot;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use file::{PackedStarter, SharedWords};
pub(super) use order::StoredOrder;
use serde::{Deserialize, Serialize};

use super::table::CountTable;
use crate::text::side::Side;

/// The links that a pair of words needs. Even doubtful pairs help: 0.3 saves 7 kB of 65, and costs
/// 0.3 of AER on the small sets.
pub const DEFAULT_MIN_COUNT: f32 = Magnitude::LEAST;
pub const MIN_COUNTS: std::ops::RangeInclusive<f32> = Magnitude::LEAST..=1e9;

/// What a starter says about itself.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct About {
    /// The main language, then the other.
    pub codes: [String; 2],
    /// Where its text came from, and on what terms.
    pub credit: String,
    /// For each side, the prefixes that its stems were made without.
    pub(super) prefixes: [Vec<String>; 2],
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Starter {
    pub about: About,
    /// For each side, sorted: whole words and marked stems, with their occurrences.
    pub(super) words: [Vec<(String, u32)>; 2],
    /// By other word, and then by main word.
    pub(super) links: Vec<([u32; 2], Magnitude)>,
    pub(super) order: StoredOrder,
    /// Whether it was made of two others, through a third language. No file says so.
    pub(super) is_pivoted: bool,
}

/// A count, to within a fifth.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Magnitude(u8);

impl Magnitude {
    const LEAST: f32 = 1.0 / 16.0;
    /// Over 10¹², which no count reaches.
    const MAX: u8 = 90;

    fn of(count: f32) -> Self {
        let is_above = |step: &u8| Self(*step).count() * 1.19 < count;
        Self((0..Self::MAX).take_while(is_above).count() as u8)
    }

    pub(super) fn count(self) -> f32 {
        let steps = self.0.min(Self::MAX);
        let half = if steps % 2 == 1 { std::f32::consts::SQRT_2 } else { 1.0 };
        Self::LEAST * (1u64 << (steps / 2)) as f32 * half
    }
}

impl Starter {
    /// Each word of `links` is among `words`.
    pub(super) fn from_counts(
        words: &[BTreeMap<&str, f64>; 2],
        links: &BTreeMap<[&str; 2], f32>,
    ) -> Self {
        let words: [Vec<(String, u32)>; 2] = words.each_ref().map(|counts| {
            counts.iter().map(|(&form, count)| (form.to_owned(), count.round() as u32)).collect()
        });
        let id = |side: Side, form: &str| {
            words[side].partition_point(|(word, _)| word.as_str() < form) as u32
        };
        let numbered = |(pair, &count): (&[&str; 2], &f32)| {
            (Side::BOTH.map(|side| id(side, pair[side])), Magnitude::of(count))
        };
        let mut links: Vec<_> = links.iter().map(numbered).collect();
        links.sort_unstable_by_key(|&([main, other], _)| [other, main]);
        Self { words, links, ..Self::default() }
    }

    /// The same knowledge with the sides exchanged. What the main side's trees taught is lost.
    pub fn reversed(mut self) -> Self {
        let Self { about, words, links, order, .. } = &mut self;
        about.codes.reverse();
        about.prefixes.reverse();
        words.reverse();
        links.iter_mut().for_each(|(ids, _)| ids.reverse());
        links.sort_unstable_by_key(|&([main, other], _)| [other, main]);
        order.reverse();
        self
    }
}

/// A starter as a part of a model.
#[derive(Debug, Clone)]
pub struct FadedStarter {
    pub source: Arc<Starter>,
    /// The weight λ of its counts. It is 0 until the counts are first added.
    pub(super) weight: f32,
    /// How well it [fits](super::fit) the first corpus, from 0 to 1.
    pub(super) fit: f32,
    /// The main-side tokens of all the corpora that the model has learnt from.
    pub(super) corpus_tokens: u64,
    /// λ times its link counts, by the model's ids of fine stems and of coarse ones.
    pub(super) stem_tables: [CountTable; 2],
}
