//! No model at all: each word takes the partner that is most strongly associated with it.

use serde::{Deserialize, Serialize};

use super::counts::UNSEEN;
use super::pair::{Expectation, LinkModel, Pair, Task};
use super::table::TranslationTable;
use super::text::Text;
use crate::text::side::Side;

/// A measure of how often two words share a sentence pair.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Association {
    /// The number of pairs that hold both words; the least is 2 by default
    Count,
    /// The Dice coefficient; the least is 0.1 by default
    #[default]
    Dice,
    /// Pointwise mutual information; the least is 0 by default
    Pmi,
}

impl Association {
    pub fn default_threshold(self) -> f64 {
        match self {
            Self::Count => 2.0,
            Self::Dice => 0.1,
            Self::Pmi => 0.0,
        }
    }

    /// The pairs of words that reach `threshold`. Scores must be positive, so PMI is kept as a ratio.
    pub fn table(self, threshold: f64, text: &Text, given: Side) -> TranslationTable {
        let [given_pairs, predicted_pairs] = [given, given.opposite()].map(|side| {
            text.index(side).iter().map(|pairs| pairs.len() as f64).collect::<Vec<_>>()
        });
        let min_score = if self == Self::Pmi { threshold.exp() } else { threshold };
        TranslationTable::of_cooccurrences(text, given, |word, partner, both| {
            let (both, one, other) = (f64::from(both), given_pairs[word], predicted_pairs[partner]);
            let score = match self {
                Self::Count => both,
                Self::Dice => 2.0 * both / (one + other),
                Self::Pmi => both * text.pairs.len() as f64 / (one * other),
            };
            (score >= min_score).then_some(score as f32)
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Cooccurrence;

impl LinkModel for Cooccurrence {
    fn expect(&self, pair: &Pair<'_>, _: Task) -> Expectation {
        /// Too little to outweigh a difference between two stored scores.
        const TIE_BREAK: f64 = 1e-9;
        let (l, m) = pair.lengths();
        Expectation::of_independent_words(pair, |j, row| {
            row[0] = 2.0 * UNSEEN;
            for (at, score) in row[1..].iter_mut().enumerate() {
                let distance = (at as f64 + 0.5) / l as f64 - (j as f64 + 0.5) / m as f64;
                *score *= 1.0 - TIE_BREAK * distance.abs();
            }
        })
    }
}
