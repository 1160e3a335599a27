//! The probability of every link of a sentence pair, in both directions: the one scoring path
//! for training and for new text.

use fearless_simd::dispatch;
use fearless_simd::prelude::*;

use super::counts::Cell;
use super::emission::Emissions;
use super::grid::{Grid, LANES, lanes_of};
use super::hmm::{Chain, Lattice, forward_backward};
use super::jumps::Weights;
use super::model::Model;
use super::model1;
use super::words::Word;
use crate::support::simd::simd_level;

/// How strongly Model 1 favours the diagonal.
const TENSION: f32 = 2.0;
/// The buffers of a larger pair are given back, so that a long run does not keep its worst case.
const MAX_KEPT_CELLS: usize = 256 * 256;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Model1,
    Hmm,
}

/// Reusable buffers, and the result of the last [`Posteriors::compute`].
#[derive(Default)]
pub struct Posteriors {
    /// For each side as the emitted one: a row for each of its words, over the other side's positions.
    pub(super) directed: [Grid; 2],
    /// The second of those again, with a row for each word of the main side.
    pub(super) transposed: Grid,
    pub(super) emissions: Emissions,
    pub(super) log_ratios: [f64; 2],
    pub(super) jumps: [Vec<Weights>; 2],
    lattice: Lattice,
}

impl Posteriors {
    /// Neither side may be empty. `favoured` are links that the user vouches for.
    pub fn compute(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        favoured: impl Iterator<Item = [usize; 2]>,
    ) {
        let cells = words[0].len() * words[1].len();
        if self.transposed.rows() * self.transposed.columns() > MAX_KEPT_CELLS.max(2 * cells) {
            *self = Self::default();
        }
        self.weigh(model, words, &[]);
        favoured.for_each(|positions| self.emissions.favour(positions));
        self.infer(model, words, Stage::Hmm);
    }

    /// Leaves out `own`, which is what this very pair added to the model's counts.
    pub(super) fn compute_without(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        own: &[Cell],
        stage: Stage,
    ) {
        self.weigh(model, words, own);
        self.infer(model, words, stage);
    }

    fn weigh(&mut self, model: &Model, words: [&[Word]; 2], own: &[Cell]) {
        dispatch!(simd_level(), simd => self.emissions.compute(simd, model, words, own));
    }

    fn infer(&mut self, model: &Model, words: [&[Word]; 2], stage: Stage) {
        let level = simd_level();
        for (side, words) in words.into_iter().enumerate() {
            let (emissions, nulls) =
                (&self.emissions.weights[side], &self.emissions.nulls[side][..]);
            let (directed, jumps, lattice) =
                (&mut self.directed[side], &mut self.jumps[side], &mut self.lattice);
            self.log_ratios[side] = match stage {
                Stage::Model1 => {
                    dispatch!(level, simd => model1::posteriors(simd, emissions, nulls, TENSION, directed))
                }
                Stage::Hmm => dispatch!(level, simd => {
                    model.jumps[side].along(simd, words.iter().map(|word| word.class), jumps);
                    forward_backward(simd, &Chain { emissions, nulls, jumps }, lattice, directed)
                }),
            };
        }
        dispatch!(level, simd => self.directed[1].transpose_into(simd, &mut self.transposed));
    }

    /// The probability that the main word picks the other one, and that the other picks it.
    #[inline]
    pub fn both(&self, main: usize, other: usize) -> [f32; 2] {
        [self.directed[0][(main, other)], self.transposed[(main, other)]]
    }

    /// How many times likelier each of the two words is given the other than by itself.
    pub fn lexical_weights(&self, main: usize, other: usize) -> [f32; 2] {
        [self.emissions.weights[0][(main, other)], self.emissions.weights[1][(other, main)]]
    }

    /// How often the lexicon has the two words linked.
    #[inline]
    pub fn link_count(&self, main: usize, other: usize) -> f32 {
        self.emissions.counts[0][(main, other)]
    }

    /// Visits the links whose mean posterior is above `floor`, by main and then other position.
    pub fn each_above(&self, floor: f32, mut visit: impl FnMut([usize; 2], f32)) {
        dispatch!(simd_level(), simd => {
            for main in 0..self.transposed.rows() {
                for (block, (a, b)) in self.directed[0].blocks(main).iter().zip(self.transposed.blocks(main)).enumerate() {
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
        let log_ratio = (self.log_ratios[0] + self.log_ratios[1]) / words as f64;
        (1.0 / (1.0 + (-log_ratio).exp())) as f32
    }

    #[inline]
    pub fn mean(&self, main: usize, other: usize) -> f32 {
        let [a, b] = self.both(main, other);
        0.5 * (a + b)
    }
}
