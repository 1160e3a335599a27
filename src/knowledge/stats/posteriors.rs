//! The posterior of every link of a sentence pair: the one scoring path for training and for new text.
//!
//! Each side in turn is the emitted one, f, and the opposite side the given one, e:
//!
//! ```text
//! q(i, j) = P(aⱼ = i | e, f)        under Model 1 or the HMM
//! ```
//!
//! The emission weights are ratios, so the weight Z of all paths is P(f | e) / P(f). The pair's score
//! is r / (1 + r), with r = (Z→ Z←)^(1 / (l + m)) for sentences of l and m words.
//!
//! The transposed copy is only for speed: it lets both directions be read along the same rows.

use fearless_simd::dispatch;
use fearless_simd::prelude::*;

use super::counts::ExpectedLink;
use super::emission::Emissions;
use super::grid::{Grid, LANES, lanes_of};
use super::hmm::{Chain, Lattice, forward_backward};
use super::jumps::Weights;
use super::model::Model;
use super::model1::{self, TENSION};
use super::words::{WORD, Word};
use crate::support::simd::simd_level;
use crate::text::side::Side::{self, Main, Other};

/// The buffers of a larger pair are given back, so that a long run does not keep its worst case.
/// Few pairs are so large, so few allocate again. It changes no result.
const MAX_KEPT_CELLS: usize = 256 * 256;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AlignmentModel {
    Model1,
    Hmm,
}

/// Reusable buffers, and the result of the last [`Posteriors::compute`].
#[derive(Default)]
pub struct Posteriors {
    /// For each side as the emitted one: a row for each of its words, over the other side's positions.
    pub(super) directed: [Grid; 2],
    /// The other side's again, with a row for each word of the main side.
    pub(super) transposed: Grid,
    pub(super) emissions: Emissions,
    /// ln Z of each direction.
    pub(super) log_ratios: [f64; 2],
    pub(super) jumps: [Vec<Weights>; 2],
    lattice: Lattice,
}

impl Posteriors {
    /// Neither side may be empty. `vouched` are links that the user vouches for.
    pub fn compute(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        vouched: impl Iterator<Item = [usize; 2]>,
    ) {
        let cells = words[Main].len() * words[Other].len();
        if self.transposed.rows() * self.transposed.columns() > MAX_KEPT_CELLS.max(2 * cells) {
            *self = Self::default();
        }
        self.weigh(model, words, &[]);
        vouched.for_each(|positions| self.emissions.vouch_for(positions));
        self.infer(model, words, AlignmentModel::Hmm);
    }

    /// Leaves out `own`, which is what this very pair added to the model's counts.
    pub(super) fn compute_without(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        own: &[ExpectedLink],
        alignment_model: AlignmentModel,
    ) {
        self.weigh(model, words, own);
        self.infer(model, words, alignment_model);
    }

    fn weigh(&mut self, model: &Model, words: [&[Word]; 2], own: &[ExpectedLink]) {
        dispatch!(simd_level(), simd => self.emissions.compute(simd, model, words, own));
    }

    fn infer(&mut self, model: &Model, words: [&[Word]; 2], alignment_model: AlignmentModel) {
        let level = simd_level();
        for (side, words) in Side::BOTH.into_iter().zip(words) {
            let (emissions, nulls) =
                (&self.emissions.weights[side], &self.emissions.nulls[side][..]);
            let (directed, jumps, lattice) =
                (&mut self.directed[side], &mut self.jumps[side], &mut self.lattice);
            self.log_ratios[side] = match alignment_model {
                AlignmentModel::Model1 => {
                    dispatch!(level, simd => model1::posteriors(simd, emissions, nulls, TENSION, directed))
                }
                AlignmentModel::Hmm => dispatch!(level, simd => {
                    model.jumps[side].along(simd, words.iter().map(|word| word.class), jumps);
                    forward_backward(simd, &Chain { emissions, nulls, jumps }, lattice, directed)
                }),
            };
        }
        dispatch!(level, simd => self.directed[Other].transpose_into(simd, &mut self.transposed));
    }

    /// The probability that the main word picks the other one, and that the other picks it.
    #[inline]
    pub fn both(&self, main: usize, other: usize) -> [f32; 2] {
        [self.directed[Main][(main, other)], self.transposed[(main, other)]]
    }

    /// How many times likelier each of the two words is given the other than by itself.
    pub fn lexical_weights(&self, main: usize, other: usize) -> [f32; 2] {
        [self.emissions.weights[Main][(main, other)], self.emissions.weights[Other][(other, main)]]
    }

    /// How often the lexicon has the two words linked.
    #[inline]
    pub fn link_count(&self, main: usize, other: usize) -> f32 {
        self.emissions.counts[WORD][(main, other)]
    }

    /// Visits the links whose mean posterior is above `floor`, by main and then other position.
    pub fn each_above(&self, floor: f32, mut visit: impl FnMut([usize; 2], f32)) {
        dispatch!(simd_level(), simd => {
            for main in 0..self.transposed.rows() {
                for (block, (a, b)) in self.directed[Main].blocks(main).iter().zip(self.transposed.blocks(main)).enumerate() {
                    let mean = (a.get(simd) + b.get(simd)) * 0.5;
                    for lane in lanes_of(mean.simd_gt(floor).to_bitmask()) {
                        visit([main, block * LANES + lane], mean[lane]);
                    }
                }
            }
        });
    }

    /// r / (1 + r), where r is how many times likelier the average word is given the other side than alone.
    pub fn pair_score(&self) -> f32 {
        let words = self.transposed.rows() + self.transposed.columns();
        let log_ratio = (self.log_ratios[Main] + self.log_ratios[Other]) / words as f64;
        (1.0 / (1.0 + (-log_ratio).exp())) as f32
    }

    #[inline]
    pub fn mean(&self, main: usize, other: usize) -> f32 {
        let [a, b] = self.both(main, other);
        0.5 * (a + b)
    }
}
