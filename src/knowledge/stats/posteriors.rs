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

use std::sync::LazyLock;

use fearless_simd::dispatch;
use fearless_simd::prelude::*;

use super::counts::ExpectedLink;
use super::emission::Emissions;
use super::fusion::Fusion;
use super::hmm::{Chain, Lattice, forward_backward};
use super::jumps::{JumpCounts, Jumps, Weights};
use super::model::Model;
use super::model1::{self, TENSION};
use super::order::Reordered;
use super::words::{COARSE_STEM, FINE_STEM, WORD, Word};
use crate::knowledge::syntax::tree::Tree;
use crate::support::grid::{Grid, LANES, lanes_of};
use crate::support::simd::simd_level;
use crate::text::side::Side::{self, Main, Other};

/// The buffers of a larger pair are given back, so that a long run does not keep its worst case.
/// Few pairs are so large, so few allocate again. It changes no result.
const MAX_KEPT_CELLS: usize = 256 * 256;

/// For a model that has learnt no word order, where rules state one.
static UNLEARNT_JUMPS: LazyLock<[Jumps; 2]> =
    LazyLock::new(|| [(); 2].map(|()| Jumps::new(&JumpCounts::default())));

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AlignmentModel {
    Model1,
    Hmm,
}

/// Reusable buffers, and the result of the last [`Posteriors::compute`].
#[derive(Default)]
pub struct Posteriors {
    /// For each side as the emitted one: a row for each of its words, over the other side's positions.
    /// The other side's stays that of the written order.
    pub(super) directed: [Grid; 2],
    /// The other side's again, with a row for each word of the main side.
    pub(super) transposed: Grid,
    pub(super) emissions: Emissions,
    /// ln Z of each direction.
    pub(super) log_ratios: [f64; 2],
    pub(super) jumps: [Vec<Weights>; 2],
    pub(super) reordered: Reordered,
    pub(super) fusion: Fusion,
    lattice: Lattice,
}

impl Posteriors {
    /// Neither side may be empty. `tree` is over the main side, and `vouched` are links that the user vouches for.
    pub fn compute(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        tree: Option<&Tree>,
        vouched: &[[usize; 2]],
    ) {
        let cells = words[Main].len() * words[Other].len();
        if self.transposed.rows() * self.transposed.columns() > MAX_KEPT_CELLS.max(2 * cells) {
            *self = Self::default();
        }
        self.weigh(model, words, tree, &[]);
        self.fusion.similarities = None;
        vouched.iter().for_each(|&positions| self.emissions.vouch_for(positions));
        self.infer(model, words, AlignmentModel::Hmm);
    }

    /// Says which pair will follow `words`, which are about to be computed. That is only for speed.
    pub fn expect(&mut self, model: &Model, words: [&[Word]; 2], next: [&[Word]; 2]) {
        self.lattice.lookahead.expect(&model.tables, next, words[Main].len() + words[Other].len());
    }

    /// Brings in the second HMM. `order` lists the main side's positions, as the other language
    /// would have them. The pair's score and the likeliest paths stay those of the written order.
    pub fn add_reordered(&mut self, model: &Model, others: &[Word], tree: &Tree, order: &[u32]) {
        let Self { directed: [main, _], transposed, emissions, reordered, lattice, .. } = self;
        let jumps = model.order.as_ref().map_or_else(|| &*UNLEARNT_JUMPS, |learnt| &learnt.jumps);
        dispatch!(simd_level(), simd => {
            reordered.infer(simd, jumps, others, (tree, order), emissions, lattice);
            reordered.blend_into(simd, order, [main, transposed]);
        });
    }

    /// Leaves out `own`, which is what this very pair added to the model's counts.
    pub(super) fn compute_without(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        tree: Option<&Tree>,
        own: &[ExpectedLink],
        alignment_model: AlignmentModel,
    ) {
        self.weigh(model, words, tree, own);
        self.infer(model, words, alignment_model);
    }

    fn weigh(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        tree: Option<&Tree>,
        own: &[ExpectedLink],
    ) {
        dispatch!(simd_level(), simd => self.emissions.compute(simd, model, words, tree, own));
    }

    pub(super) fn infer(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        alignment_model: AlignmentModel,
    ) {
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
                AlignmentModel::Hmm => {
                    let classes = words.iter().map(|word| word.class);
                    dispatch!(level, simd => model.jumps[side].along(simd, classes, jumps));
                    forward_backward(&Chain { emissions, nulls, jumps }, lattice, directed)
                }
            };
        }
        dispatch!(level, simd => self.directed[Other].transpose_into(simd, &mut self.transposed));
    }

    /// The probability that the main word picks the other one, and that the other picks it.
    #[inline]
    pub fn both(&self, main: usize, other: usize) -> [f32; 2] {
        [self.directed[Main][(main, other)], self.transposed[(main, other)]]
    }

    /// How many times likelier each of the two words is given the other than by itself, by the corpus.
    pub fn lexical_weights(&self, main: usize, other: usize) -> [f32; 2] {
        let weights = match self.fusion.similarities {
            Some(_) => self.fusion.weights.each_ref(),
            None => [&self.emissions.weights[Main], &self.emissions.transposed],
        };
        weights.map(|grid| grid[(main, other)])
    }

    /// How often the lexicon has the two words linked.
    #[inline]
    pub fn link_count(&self, main: usize, other: usize) -> f32 {
        self.emissions.counts[WORD][(main, other)]
    }

    /// The same for their stems at a level. No two words with those stems have more.
    #[inline]
    pub fn stem_link_count(&self, level: u8, [main, other]: [usize; 2]) -> f32 {
        self.emissions.counts[usize::from(level)][(main, other)]
    }

    /// The share of the links between two words' stems that the model has from its starter. It is 0
    /// where those links make the two no likelier than chance.
    pub fn starter_share(&self, model: &Model, words: [&[Word]; 2], [i, j]: [usize; 2]) -> f32 {
        let Some(starter) =
            model.starter.as_ref().filter(|_| self.lexical_weights(i, j)[Other] > 1.0)
        else {
            return 0.0;
        };
        let count = |level: usize| self.emissions.counts[level][(i, j)];
        // One link of the fine stems may be this very pair's own.
        let level = if count(FINE_STEM) > 1.0 { FINE_STEM } else { COARSE_STEM };
        let own = starter.stem_tables[level - FINE_STEM]
            .get(words[Main][i].ids[level], words[Other][j].ids[level]);
        if own > 0.0 { (own / count(level)).min(1.0) } else { 0.0 }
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
    /// An encoder adds to ln r.
    pub fn pair_score(&self) -> f32 {
        let words = self.transposed.rows() + self.transposed.columns();
        let log_ratio = (self.log_ratios[Main] + self.log_ratios[Other]) / words as f64;
        let encoder = self.fusion.similarities.as_ref().map_or(0.0, |_| self.fusion.log_odds);
        (1.0 / (1.0 + (-log_ratio - f64::from(encoder)).exp())) as f32
    }

    #[inline]
    pub fn mean(&self, main: usize, other: usize) -> f32 {
        let [a, b] = self.both(main, other);
        0.5 * (a + b)
    }
}
