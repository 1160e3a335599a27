//! Marcu and Wong's (2002) joint model MW-1: a sentence pair is a bag of phrase pairs, in any order.
//!
//! Left to itself, the model would make each sentence one phrase. Three things hold it back: a limit
//! on length, a discount that wipes out any longer pair that only one sentence supports, and a
//! penalty for each word beyond the first on either side.

mod search;
#[cfg(test)]
mod tests;

use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use self::search::{Block, Search, Span};
use super::counts::{Count, UNSEEN};
use super::direction::{Direction, report};
use super::pair::{Expectation, Pair, first_best};
use super::positions::MAX_POSITIONS;
use super::text::{Text, UNKNOWN};
use crate::text::side::Side::{self, Main, Other};

pub const MAX_WORDS: usize = 3;
const WORD_PENALTY: f64 = 0.3;
const DISCOUNT: f64 = 1.0;
/// The weight of a word that has no counterpart, before any counts.
const UNPAIRED: f64 = 0.05;
/// The share of the probability that follows the words' translation tables and not the counts.
const LEXICAL_SHARE: f64 = 0.5;

/// The words of both phrases, padded with a value that no word has.
type Key = [[u32; MAX_WORDS]; 2];
const PADDING: u32 = UNKNOWN - 1;

#[derive(Serialize, Deserialize)]
pub struct Phrases {
    /// Each side's words by relative frequency.
    unigrams: [Vec<f32>; 2],
    #[serde(serialize_with = "in_order")]
    joint: FxHashMap<Key, f32>,
}

fn in_order<S: serde::Serializer>(joint: &FxHashMap<Key, f32>, to: S) -> Result<S::Ok, S::Error> {
    joint.iter().collect::<std::collections::BTreeMap<_, _>>().serialize(to)
}

/// One sentence pair, with the translation probabilities for each side as the given one.
struct Scorer<'a> {
    model: &'a Phrases,
    words: [&'a [u32]; 2],
    pairs: [Pair<'a>; 2],
}

impl Scorer<'_> {
    fn key(&self, block: Block) -> Key {
        Side::BOTH.map(|side| {
            let mut phrase = [PADDING; MAX_WORDS];
            phrase[..block[side].len()].copy_from_slice(&self.words[side][block[side].range()]);
            phrase
        })
    }

    /// One phrase's words drawn by frequency, and the other's from them by Model 1.
    fn directed(&self, block: Block, given: Side) -> f64 {
        let [from, to] = given.own_first(block);
        let unigram = |&word: &u32| {
            self.model.unigrams[given].get(word as usize).map_or(UNSEEN, |&share| share.into())
        };
        let translation = |j: usize| {
            from.range().map(|i| self.pairs[given].score(j, i + 1)).sum::<f64>() / from.len() as f64
        };
        let words = self.words[given][from.range()].iter().map(unigram);
        words.chain(to.range().map(translation)).product()
    }

    fn log_probability(&self, block: Block) -> f64 {
        let lexical = match block.map(Span::len) {
            [_, 0] => UNPAIRED * self.directed(block, Main),
            [0, _] => UNPAIRED * self.directed(block, Other),
            _ => (self.directed(block, Main) * self.directed(block, Other)).sqrt(),
        };
        let counted = self.model.joint.get(&self.key(block)).map_or(0.0, |&share| share.into());
        let further_words: usize = block.iter().map(|span| span.len().saturating_sub(1)).sum();
        let mixed = LEXICAL_SHARE * lexical + (1.0 - LEXICAL_SHARE) * counted;
        (mixed * WORD_PENALTY.powi(further_words as i32)).ln()
    }

    /// Word links as blocks: those that both directions have, and all other words unpaired.
    fn starting_blocks(&self, found: &[Expectation; 2]) -> Vec<Block> {
        let mut blocks = Vec::new();
        for side in Side::BOTH {
            for (position, &i) in found[side.opposite()].best.iter().enumerate() {
                let word = Span::new(position, position + 1);
                if i == 0 || found[side].best[i - 1] != position + 1 {
                    blocks.push(side.own_first([word, Span::EMPTY]));
                } else if side == Main {
                    blocks.push([word, Span::new(i - 1, i)]);
                }
            }
        }
        blocks
    }

    /// The position of the word in the block that best explains the predicted word `j`, as an `i`.
    fn partner(&self, block: Block, given: Side, j: usize) -> usize {
        match block[given] {
            Span::EMPTY => 0,
            span => {
                1 + span.range().start + first_best(&self.pairs[given].row(j)[1..][span.range()])
            }
        }
    }
}

/// The best segmentation that the search finds, and the expected count of each phrase pair near it.
struct Segmented<'a> {
    scorer: Scorer<'a>,
    best: Vec<Block>,
    weighted: Vec<(Block, f64)>,
    log_likelihood: f64,
}

impl Phrases {
    pub fn train(text: &Text, directions: [&Direction; 2], iterations: u16) -> Self {
        let unigrams = Side::BOTH.map(|side| {
            let tokens = text.tokens(side) as f32;
            text.occurrences(side).iter().map(|&count| count as f32 / tokens).collect()
        });
        let mut this = Self { unigrams, joint: FxHashMap::default() };
        for iteration in (1..=iterations).take_while(|_| !text.cancel.is_set()) {
            let counts = Mutex::new(FxHashMap::<Key, Count>::default());
            let label = format!("joint phrase {iteration}/{iterations}");
            let log_likelihood = text.sum(&label, |words| {
                let start =
                    Side::BOTH.map(|given| directions[given].decode(given.own_first(words)));
                let Some(found) = this.segment(words, directions, &start) else { return 0.0 };
                let mut counts = counts.lock().unwrap_or_else(PoisonError::into_inner);
                for &(block, weight) in &found.weighted {
                    counts.entry(found.scorer.key(block)).or_default().add(weight);
                }
                found.log_likelihood
            });
            this.estimate(counts.into_inner().unwrap_or_else(PoisonError::into_inner));
            report(&label, log_likelihood, text.tokens(Main) + text.tokens(Other));
        }
        this
    }

    fn estimate(&mut self, counts: FxHashMap<Key, Count>) {
        let total = Count::default();
        counts.values().for_each(|count| total.add(count.get()));
        let share = |(key, count): (Key, Count)| {
            let kept = count.get() - DISCOUNT;
            (kept > 0.0).then(|| (key, (kept / total.get()) as f32))
        };
        self.joint = counts.into_iter().filter_map(share).collect();
    }

    fn segment<'a>(
        &'a self,
        words: [&'a [u32]; 2],
        directions: [&Direction; 2],
        start: &[Expectation; 2],
    ) -> Option<Segmented<'a>> {
        if words.iter().any(|side| side.len() > MAX_POSITIONS) {
            return None;
        }
        let pairs = Side::BOTH.map(|given| directions[given].table.look_up(given.own_first(words)));
        let scorer = Scorer { model: self, words, pairs };
        let blocks = scorer.starting_blocks(start);
        let mut search =
            Search::new(words.map(<[u32]>::len), blocks, |block| scorer.log_probability(block));
        let neighbours = search.ascend();
        let (weighted, log_likelihood) = search.expectation(&neighbours);
        let best = search.blocks;
        Some(Segmented { scorer, best, weighted, log_likelihood })
    }

    /// Improves on what the two HMMs found: each word takes its best partner within its phrase pair.
    pub fn refine(
        &self,
        words: [&[u32]; 2],
        directions: [&Direction; 2],
        found: &mut [Expectation; 2],
    ) {
        let Some(Segmented { scorer, best, weighted, .. }) = self.segment(words, directions, found)
        else {
            return;
        };
        for (given, found) in Side::BOTH.into_iter().zip(found.iter_mut()) {
            found.posteriors.fill(0.0);
            for &(block, weight) in &weighted {
                for j in block[given.opposite()].range() {
                    let cell = scorer.pairs[given].cell(j, scorer.partner(block, given, j));
                    found.posteriors[cell] += weight;
                }
            }
            for &block in &best {
                block[given.opposite()]
                    .range()
                    .for_each(|j| found.best[j] = scorer.partner(block, given, j));
            }
        }
    }
}
