//! A starter: a model's counts, pruned until they are small enough to hand on. Training adds them
//! to the corpus's own, with a weight that fades as the corpus's N main-side tokens grow:
//!
//! ```text
//! c = c_corpus + λ c_starter        λ = 1 / (1 + (N / N₀)²)
//! ```

mod extract;
mod file;
mod order;
mod pivot;

use std::sync::Arc;

pub use extract::{DEFAULT_MIN_COUNT, MIN_COUNTS};
pub use file::{PackedStarter, SharedWords};
use order::StoredOrder;
use serde::{Deserialize, Serialize};

use super::links::LinkCounts;
use super::model::Model;
use super::table::CountTable;
use super::words::WordList;
use crate::text::language::Stems;
use crate::text::side::Side::{self, Main, Other};

/// N₀: about 7,000 pairs.
/// Sensitivity: none that shows from 40,000 to 300,000.
const HALF_WEIGHT_TOKENS: f64 = 150_000.0;
/// What a starter knows of word order never counts for less than so many tokens of text.
const LASTING_ORDER_TOKENS: f64 = 40_000.0;
/// A starter that would weigh less is left out. Even so little of it does harm if it was made of the
/// same text, which can then no longer be left out of its own evidence.
const MIN_WEIGHT: f64 = 0.04;

/// What a starter says about itself.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct About {
    /// The main language, then the other.
    pub codes: [String; 2],
    /// Where its text came from, and on what terms.
    pub credit: String,
    /// For each side, the prefixes that its stems were made without.
    prefixes: [Vec<String>; 2],
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Starter {
    pub about: About,
    /// For each side, sorted: whole words and marked stems, with their occurrences.
    words: [Vec<(String, u32)>; 2],
    /// By other word, and then by main word.
    links: Vec<([u32; 2], Magnitude)>,
    order: StoredOrder,
}

/// A count, to within a fifth.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
struct Magnitude(u8);

impl Magnitude {
    const LEAST: f32 = 1.0 / 16.0;
    /// Over 10¹², which no count reaches.
    const MAX: u8 = 90;

    fn of(count: f32) -> Self {
        let is_above = |step: &u8| Self(*step).count() * 1.19 < count;
        Self((0..Self::MAX).take_while(is_above).count() as u8)
    }

    fn count(self) -> f32 {
        let steps = self.0.min(Self::MAX);
        let half = if steps % 2 == 1 { std::f32::consts::SQRT_2 } else { 1.0 };
        Self::LEAST * (1u64 << (steps / 2)) as f32 * half
    }
}

impl Starter {
    /// The same knowledge with the sides exchanged. What the main side's trees taught is lost.
    pub fn reversed(mut self) -> Self {
        let Self { about, words, links, order } = &mut self;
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
    /// λ. It is 0 until the counts are first added.
    pub(super) weight: f32,
    /// N.
    pub(super) corpus_tokens: u64,
    /// λ times its link counts, by the model's ids of fine stems and of coarse ones.
    pub(super) stem_tables: [CountTable; 2],
}

impl Model {
    /// Gives an untrained model a starter. Its counts come in with the first corpus.
    pub fn with_starter(mut self, source: Starter) -> Self {
        for (list, prefixes) in self.words.iter_mut().zip(&source.about.prefixes) {
            if list.stemmers == Stems::default() {
                list.stemmers.fine.prefixes.clone_from(prefixes);
            }
        }
        let (source, stem_tables) = (Arc::new(source), Default::default());
        self.starter = Some(FadedStarter { source, weight: 0.0, corpus_tokens: 0, stem_tables });
        self
    }

    /// Gives the starter the weight that is due once the corpus has `new_tokens` more.
    pub fn fade_starter(&mut self, new_tokens: u64) {
        let Some(FadedStarter { source, weight: old, corpus_tokens, .. }) = self.starter.take()
        else {
            return;
        };
        let corpus_tokens = corpus_tokens.saturating_add(new_tokens);
        let size = corpus_tokens as f64 / HALF_WEIGHT_TOKENS;
        let due = 1.0 / (1.0 + size * size);
        let weight = if due < MIN_WEIGHT { 0.0 } else { due as f32 };
        if weight > 0.0 || old > 0.0 {
            let ids = self.enter_starter_words(&source, weight - old);
            self.add_links(weighted_links(&source, &ids, weight - old));
            self.starter = (weight > 0.0)
                .then(|| self.faded(Arc::clone(&source), &ids, weight, corpus_tokens));
        }
        // Jumps and swaps are few enough for any corpus to outweigh them, so they come in once, and
        // even a large corpus starts its first passes from some.
        if old == 0.0 {
            let size: f64 = source.words[Main].iter().map(|&(_, count)| f64::from(count)).sum();
            self.words.iter_mut().for_each(WordList::choose_classes);
            source.order.install(self, weight.max((LASTING_ORDER_TOKENS / size).min(1.0) as f32));
        }
    }

    /// Notes which of a loaded model's counts are its starter's.
    pub(super) fn set_starter(&mut self, source: Starter, weight: f32, corpus_tokens: u64) {
        let ids = self.enter_starter_words(&source, 0.0);
        self.starter = Some(self.faded(source.into(), &ids, weight, corpus_tokens));
    }

    fn faded(
        &self,
        source: Arc<Starter>,
        ids: &[Vec<u32>; 2],
        weight: f32,
        corpus_tokens: u64,
    ) -> FadedStarter {
        let links =
            LinkCounts::summing(weighted_links(&source, ids, weight), self.words[Main].len());
        FadedStarter { source, weight, corpus_tokens, stem_tables: self.stem_tables(&links) }
    }

    /// The model's id for each of the starter's words.
    fn enter_starter_words(&mut self, starter: &Starter, weight: f32) -> [Vec<u32>; 2] {
        let enter = |list: &mut WordList, side: Side| {
            let add = |(form, occurrences): &(String, u32)| {
                list.add(&list.fold_entry(form), f64::from(weight) * f64::from(*occurrences))
            };
            starter.words[side].iter().map(add).collect()
        };
        let [main, other] = &mut self.words;
        rayon::join(|| enter(main, Main), || enter(other, Other)).into()
    }
}

fn weighted_links<'a>(
    starter: &'a Starter,
    ids: &'a [Vec<u32>; 2],
    weight: f32,
) -> impl Iterator<Item = ([u32; 2], f32)> + 'a {
    starter.links.iter().map(move |&(own, magnitude)| {
        (Side::BOTH.map(|side| ids[side][own[side] as usize]), weight * magnitude.count())
    })
}
