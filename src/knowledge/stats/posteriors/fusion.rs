//! Joins an encoder's similarities s to the corpus's evidence.
//!
//! By the encoder alone, each word picks a partner with a probability p that is proportional to
//! exp(scale × s). The ratio g says how much likelier than chance the two words pick each other, in
//! sentences of l and m words. It changes the emission weights, and both HMMs run again:
//!
//! ```text
//! g(i, j)   = √(m p→(i, j) × l p←(i, j)) + ε
//! w′(f | e) = (w(f | e) + τ κ g × K / (K + n(e))) × g^(τ λ)
//! q(i, j)   = (1 - τ ν) q′(i, j) + τ ν p(i, j)
//! ```
//!
//! So the encoder stands in for the lexicon where the corpus has seen e's stem only n ≪ K times, and
//! elsewhere tips the balance. Its vote ν keeps a link in play that the jumps speak against. τ is how
//! far the encoder is trusted in this pair of languages. A word that it cannot read has g = 1, and
//! no vote. [`Weighing`] has the settings.

use std::sync::Arc;

use super::{AlignmentModel, Posteriors, SentencePair};
use crate::knowledge::encoder::Similarities;
use crate::knowledge::stats::model::Model;
use crate::knowledge::stats::words::Word;
use crate::support::grid::Grid;
use crate::text::side::Side::{self, Main, Other};

/// ε: lets the corpus link two words in which the encoder sees nothing.
const MIN_RATIO: f32 = 0.01;

/// How much the encoder counts against the corpus.
#[derive(Debug, Clone, Copy)]
pub struct Weighing {
    /// τ, from 0 to 1.
    pub trust: f32,
    /// λ.
    pub weight: f32,
    /// κ.
    pub rare_word_weight: f32,
    /// K.
    pub rare_count: f32,
    /// ν.
    pub vote: f32,
}

/// An encoder's evidence, and what the corpus gave without it. Each grid has a row for each main word.
pub struct Fusion {
    similarities: Arc<Similarities>,
    /// The corpus's emission weights, for each side as the emitted one.
    pub(super) weights: [Grid; 2],
    /// The corpus's posteriors, likewise.
    posteriors: [Grid; 2],
    /// What the encoder adds to the log-odds of the pair's score.
    pub(super) log_odds: f32,
}

impl Posteriors {
    /// Replaces the corpus's emission weights and posteriors by the joint ones, and gives the former.
    pub(super) fn fuse(
        &mut self,
        model: &Model,
        pair: &SentencePair<'_>,
        vouched: &[[usize; 2]],
        similarities: &Arc<Similarities>,
        weighing: Weighing,
    ) -> Fusion {
        let (Self { emissions, directed, transposed, .. }, words) = (&mut *self, pair.words);
        let fusion = Fusion {
            similarities: Arc::clone(similarities),
            weights: [emissions.weights[Main].clone(), emissions.transposed.clone()],
            posteriors: [directed[Main].clone(), transposed.clone()],
            log_odds: weighing.trust * similarities.log_odds,
        };

        let mut picks = similarities.picks.clone();
        // A link that the user vouches for overrules the encoder.
        for (&[i, j], side) in vouched.iter().flat_map(|cell| Side::BOTH.map(|side| (cell, side))) {
            picks[side][(i, j)] = 1.0;
        }
        let Weighing { trust, weight, rare_word_weight, rare_count, vote } = weighing;
        let stand_in = |word: &Word| {
            trust * rare_word_weight * rare_count / (rare_count + word.stem_count_elsewhere())
        };
        let cells = (words[Main].len() * words[Other].len()) as f32;
        for [i, j] in similarities.read_cells() {
            let ratio = (cells * picks[Main][(i, j)] * picks[Other][(i, j)]).sqrt() + MIN_RATIO;
            let factor = libm::powf(ratio, trust * weight);
            let joined =
                |of_corpus: f32, given: &Word| (of_corpus + stand_in(given) * ratio) * factor;
            emissions.weights[Main][(i, j)] =
                joined(fusion.weights[Main][(i, j)], &words[Other][j]);
            emissions.transposed[(i, j)] = joined(fusion.weights[Other][(i, j)], &words[Main][i]);
            emissions.weights[Other][(j, i)] = emissions.transposed[(i, j)];
        }

        // The encoder's ratios are relative within the pair, so its score stays the corpus's.
        self.infer(model, words, AlignmentModel::Hmm);
        self.add_reordered(model, pair);
        for (posteriors, picks) in
            [&mut self.directed[Main], &mut self.transposed].into_iter().zip(&picks)
        {
            for [i, j] in similarities.read_cells() {
                posteriors[(i, j)] += trust * vote * (picks[(i, j)] - posteriors[(i, j)]);
            }
        }
        fusion
    }

    /// The encoder's view of the pair, if there was one.
    pub fn similarities(&self) -> Option<&Similarities> {
        self.fusion.as_ref().map(|fusion| &*fusion.similarities)
    }

    /// The mean posterior as it would be without an encoder.
    pub fn corpus_mean(&self, main: usize, other: usize) -> f32 {
        match &self.fusion {
            Some(Fusion { posteriors: [a, b], .. }) => 0.5 * (a[(main, other)] + b[(main, other)]),
            None => self.mean(main, other),
        }
    }
}
