//! The translation table t(predicted | given), which every model shares.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::counts::{Count, UNSEEN};
use super::pair::Pair;
use super::text::{Text, UNKNOWN};
use crate::text::side::Side;

/// Keeps every pair of the table possible, and every product clear of denormal numbers.
const MIN_PROBABILITY: f64 = 1e-30;

/// The count lies beside the probability, so that both cost one cache miss.
struct Slot {
    word: u32,
    value: f32,
    count: Count,
}

/// One given word's partners, as a hash table with linear probing.
#[derive(Serialize, Deserialize)]
#[serde(from = "Entries", into = "Entries")]
struct Row(Box<[Slot]>);

type Entries = Vec<(u32, f32)>;

impl From<Entries> for Row {
    fn from(entries: Entries) -> Self {
        let empty = |_| Slot { word: UNKNOWN, value: 0.0, count: Count::default() };
        let mut row = Self((0..entries.len() * 3 / 2 + 1).map(empty).collect());
        for (word, value) in entries {
            let slot = &mut row.0[row.place(word)];
            (slot.word, slot.value) = (word, value);
        }
        row
    }
}

impl From<Row> for Entries {
    fn from(row: Row) -> Self {
        row.entries(0.0)
    }
}

impl Clone for Row {
    fn clone(&self) -> Self {
        self.entries(0.0).into()
    }
}

impl Row {
    /// Where the word is, or the empty slot where it would go.
    #[inline]
    fn place(&self, word: u32) -> usize {
        let hash = u64::from(word.wrapping_mul(0x9e37_79b9));
        let mut at = ((hash * self.0.len() as u64) >> 32) as usize;
        while self.0[at].word != word && self.0[at].word != UNKNOWN {
            at = if at + 1 == self.0.len() { 0 } else { at + 1 };
        }
        at
    }

    #[inline]
    fn find(&self, word: u32) -> Option<&Slot> {
        Some(&self.0[self.place(word)]).filter(|slot| slot.word != UNKNOWN)
    }

    fn entries(&self, min_value: f32) -> Entries {
        let kept = self.0.iter().filter(|slot| slot.word != UNKNOWN && slot.value >= min_value);
        let mut entries: Entries = kept.map(|slot| (slot.word, slot.value)).collect();
        entries.sort_unstable_by_key(|&(word, _)| word);
        entries
    }

    fn estimate(&mut self, estimator: Estimator, min_count: f64) {
        let used = || self.0.iter().filter(|slot| slot.word != UNKNOWN);
        let total: f64 = used().map(|slot| slot.count.get()).sum();
        let divisor = match estimator {
            Estimator::Frequency => total,
            Estimator::Bayes { alpha } => digamma(total + alpha * used().count() as f64).exp(),
        };
        for slot in self.0.iter_mut().filter(|slot| slot.word != UNKNOWN) {
            let count = slot.count.take();
            let weight = match estimator {
                Estimator::Frequency => count,
                Estimator::Bayes { alpha } => digamma(count + alpha).exp(),
            };
            // `max` also takes the place of 0 / 0.
            slot.value = if count < min_count {
                0.0
            } else {
                (weight / divisor).max(MIN_PROBABILITY) as f32
            };
        }
        if min_count > 0.0 {
            *self = self.entries(f32::MIN_POSITIVE).into();
        }
    }
}

/// How counts become probabilities.
#[derive(Clone, Copy)]
pub enum Estimator {
    Frequency,
    /// Variational Bayes under a symmetric Dirichlet prior.
    Bayes {
        alpha: f64,
    },
}

fn digamma(mut x: f64) -> f64 {
    let mut shifted = 0.0;
    while x < 7.0 {
        shifted -= 1.0 / x;
        x += 1.0;
    }
    let square = 1.0 / (x * x);
    shifted + x.ln() - 0.5 / x - square * (1.0 / 12.0 - square * (1.0 / 120.0 - square / 252.0))
}

#[derive(Serialize, Deserialize)]
pub struct TranslationTable {
    null: Row,
    rows: Vec<Row>,
    unseen: f64,
}

impl TranslationTable {
    pub fn new(null: Entries, rows: Vec<Entries>, unseen: f64) -> Self {
        Self { null: null.into(), rows: rows.into_par_iter().map(Row::from).collect(), unseen }
    }

    /// The same probability for all words that share a pair.
    pub fn uniform(text: &Text, given: Side) -> Self {
        let words = text.words[given.opposite()];
        let value = 1.0 / words as f32;
        let null: Entries = (0..words as u32).map(|word| (word, value)).collect();
        Self { null: null.into(), ..Self::of_cooccurrences(text, given, |_, _, _| Some(value)) }
    }

    /// `value` is told a given word, a predicted word, and how many pairs hold both.
    pub fn of_cooccurrences(
        text: &Text,
        given: Side,
        value: impl Fn(usize, usize, u32) -> Option<f32> + Sync,
    ) -> Self {
        let scratch = || vec![(0, u32::MAX); text.words[given.opposite()]];
        let row = |seen: &mut Vec<(u32, u32)>, (word, numbers): (usize, Vec<u32>)| {
            let mut partners = Vec::new();
            for number in numbers {
                for &partner in &text.pairs[number as usize][given.opposite()] {
                    let (count, last_pair) = &mut seen[partner as usize];
                    if *count == 0 {
                        partners.push(partner);
                    }
                    *count += u32::from(std::mem::replace(last_pair, number) != number);
                }
            }
            let entry = |partner: u32| {
                let (count, _) = std::mem::replace(&mut seen[partner as usize], (0, u32::MAX));
                Some((partner, value(word, partner as usize, count)?))
            };
            Row::from(partners.into_iter().filter_map(entry).collect::<Entries>())
        };
        let words = text.index(given).into_par_iter().enumerate().with_min_len(64);
        Self {
            null: Vec::new().into(),
            rows: words.map_init(scratch, row).collect(),
            unseen: UNSEEN,
        }
    }

    /// A given word's partners by id, or NULL's.
    pub fn entries(&self, given: Option<usize>) -> Entries {
        given.map_or(&self.null, |word| &self.rows[word]).entries(0.0)
    }

    #[inline]
    fn each_slot(&self, [given, predicted]: [&[u32]; 2], mut visit: impl FnMut(usize, &Slot)) {
        let rows = given.iter().map(|&word| self.rows.get(word as usize));
        for (i, row) in [Some(&self.null)].into_iter().chain(rows).enumerate() {
            let Some(row) = row else { continue };
            for (j, &word) in predicted.iter().enumerate() {
                row.find(word).inspect(|slot| visit(j * (given.len() + 1) + i, slot));
            }
        }
    }

    pub fn look_up<'a>(&self, words @ [given, predicted]: [&'a [u32]; 2]) -> Pair<'a> {
        let mut scores = vec![self.unseen; (given.len() + 1) * predicted.len()];
        self.each_slot(words, |cell, slot| scores[cell] = slot.value.into());
        Pair { given, predicted, scores }
    }

    /// `posteriors` is laid out like the pair's scores.
    pub fn count(&self, pair: &Pair<'_>, posteriors: &[f64]) {
        self.each_slot([pair.given, pair.predicted], |cell, slot| slot.count.add(posteriors[cell]));
    }

    /// Turns the counts into probabilities. Pairs with less than `min_count` leave the table.
    pub fn estimate(&mut self, estimator: Estimator, min_count: f64) {
        self.null.estimate(estimator, min_count);
        self.rows.par_iter_mut().for_each(|row| row.estimate(estimator, min_count));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digamma_has_its_known_values() {
        const EULER: f64 = 0.577_215_664_901_533;
        assert!((digamma(1.0) + EULER).abs() < 1e-8);
        assert!((digamma(0.5) + EULER + 4f64.ln()).abs() < 1e-8);
    }
}
