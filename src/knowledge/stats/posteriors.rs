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

mod affixes;
mod fusion;
mod reordered;

use std::sync::{Arc, LazyLock};

use fearless_simd::dispatch;
use fearless_simd::prelude::*;
use fusion::Fusion;
pub use fusion::Weighing;
use reordered::Reordered;

use super::emission::{Emissions, LeftOut};
use super::hmm::{Chain, Lattice, forward_backward};
use super::jumps::{JumpCounter, JumpCounts, Jumps, Weights};
use super::links::ExpectedLink;
use super::model::Model;
use super::model1::{self, TENSION};
use super::table::Lookahead;
use super::viterbi::best_path;
use super::words::{COARSE_STEM, FINE_STEM, WORD, Word};
use crate::knowledge::encoder::Similarities;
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

/// A sentence pair as the statistics see it.
#[derive(Clone, Copy)]
pub struct SentencePair<'a> {
    /// By side. Neither may be empty.
    pub words: [&'a [Word]; 2],
    pub parse: Option<Parse<'a>>,
    /// The pair that will be computed next, or no words. It is only for prefetching.
    pub next_words: [&'a [Word]; 2],
}

/// The syntax of the main side.
#[derive(Clone, Copy)]
pub struct Parse<'a> {
    pub tree: &'a Tree,
    /// The main side's positions, as the other language would have them. The second HMM runs if
    /// this is given. The pair's score and the likeliest paths stay those of the written order.
    pub order: Option<&'a [u32]>,
}

impl<'a> SentencePair<'a> {
    fn reordered(&self) -> Option<(&'a Tree, &'a [u32])> {
        let Parse { tree, order } = self.parse?;
        Some((tree, order?))
    }
}

/// What the posteriors are wanted for.
pub enum Purpose<'a> {
    Linking {
        /// Links that the user vouches for.
        vouched: &'a [[usize; 2]],
        encoder: Option<(&'a Arc<Similarities>, Weighing)>,
        /// Whether to score the pair without what its own correction added to the counts.
        is_held_out: bool,
    },
    Training {
        alignment_model: AlignmentModel,
        /// See [`Lattice::floor`].
        lattice_floor: f32,
        /// What this very pair added to the model's counts. It is scored without them.
        left_out: &'a [ExpectedLink],
        /// Where to count the jumps of the first HMM, if they are wanted.
        jumps: Option<&'a mut [JumpCounter; 2]>,
        /// Where to count those of the second.
        reordered_jumps: &'a mut [JumpCounter; 2],
    },
}

/// Reusable buffers, and the result of the last [`Posteriors::compute`]. No other method changes it.
#[derive(Default)]
pub struct Posteriors {
    /// For each side as the emitted one: a row for each of its words, over the other side's positions.
    /// The other side's stays that of the written order.
    directed: [Grid; 2],
    /// The other side's again, with a row for each word of the main side.
    transposed: Grid,
    emissions: Emissions,
    /// ln Z of each direction.
    log_ratios: [f64; 2],
    jumps: [Vec<Weights>; 2],
    /// `None` without an encoder.
    fusion: Option<Fusion>,
    reordered: Reordered,
    lattice: Lattice,
    /// The HMM computes much and reads little, so the next pair's counts are fetched between its steps.
    lookahead: Lookahead,
}

impl Posteriors {
    /// Replaces all that is held by the posteriors of `pair`.
    pub fn compute(&mut self, model: &Model, pair: &SentencePair<'_>, purpose: Purpose<'_>) {
        let [mains, others] = pair.words.map(<[_]>::len);
        let kept_cells = self.transposed.rows() * self.transposed.columns();
        if kept_cells > MAX_KEPT_CELLS.max(2 * mains * others) {
            *self = Self::default();
        }
        self.fusion = None;
        self.lookahead.plan(&model.tables, pair.next_words, mains + others);
        match purpose {
            Purpose::Linking { vouched, encoder, is_held_out } => {
                self.lattice.floor = Lattice::FINE_FLOOR;
                let links =
                    if is_held_out { model.corrected_links(pair.words) } else { Vec::new() };
                self.weigh(model, pair, LeftOut { links: &links, tokens: false });
                vouched.iter().for_each(|&positions| self.emissions.vouch_for(positions));
                self.log_ratios = self.infer(model, pair.words, AlignmentModel::Hmm);
                self.add_reordered(model, pair);
                if let Some((similarities, weighing)) = encoder {
                    self.fusion = Some(self.fuse(model, pair, vouched, similarities, weighing));
                }
                self.mirror_affix_links(model);
            }
            Purpose::Training {
                alignment_model,
                lattice_floor,
                left_out,
                jumps,
                reordered_jumps,
            } => {
                self.lattice.floor = lattice_floor;
                self.weigh(model, pair, LeftOut { links: left_out, tokens: true });
                self.log_ratios = self.infer(model, pair.words, alignment_model);
                if let Some(counters) = jumps {
                    for side in Side::BOTH {
                        let classes = pair.words[side].iter().map(|word| word.class);
                        counters[side].count(&self.directed[side], classes);
                    }
                }
                self.add_reordered(model, pair);
                if let Some(reordered) = pair.reordered() {
                    self.reordered.count_jumps(pair.words[Other], reordered, reordered_jumps);
                }
            }
        }
    }

    fn weigh(&mut self, model: &Model, pair: &SentencePair<'_>, left_out: LeftOut<'_>) {
        let (words, tree) = (pair.words, pair.parse.map(|parse| parse.tree));
        self.emissions.compute(simd_level(), model, words, tree, left_out);
    }

    /// Runs both directions in the written order, and gives ln Z of each.
    fn infer(
        &mut self,
        model: &Model,
        words: [&[Word]; 2],
        alignment_model: AlignmentModel,
    ) -> [f64; 2] {
        let (level, mut log_ratios) = (simd_level(), [0.0; 2]);
        for (side, words) in Side::BOTH.into_iter().zip(words) {
            let (emissions, nulls) =
                (&self.emissions.weights[side], &self.emissions.nulls[side][..]);
            let (directed, jumps) = (&mut self.directed[side], &mut self.jumps[side]);
            log_ratios[side] = match alignment_model {
                AlignmentModel::Model1 => {
                    dispatch!(level, simd => model1::posteriors(simd, emissions, nulls, TENSION, directed))
                }
                AlignmentModel::Hmm => {
                    let classes = words.iter().map(|word| word.class);
                    dispatch!(level, simd => model.jumps[side].along(simd, classes, jumps));
                    let chain = Chain { emissions, nulls, jumps };
                    forward_backward(&chain, &mut self.lattice, directed, self.lookahead.stepper())
                }
            };
        }
        dispatch!(level, simd => self.directed[Other].transpose_into(simd, &mut self.transposed));
        log_ratios
    }

    /// Blends in the second HMM, if the pair has a new order.
    fn add_reordered(&mut self, model: &Model, pair: &SentencePair<'_>) {
        let Some((tree, order)) = pair.reordered() else { return };
        let Self {
            directed: [main, _], transposed, emissions, reordered, lattice, lookahead, ..
        } = self;
        let jumps = model.order.as_ref().map_or_else(|| &*UNLEARNT_JUMPS, |learnt| &learnt.jumps);
        let others = pair.words[Other];
        dispatch!(simd_level(), simd => {
            reordered.infer(simd, jumps, others, (tree, order), emissions, (lattice, lookahead));
            reordered.blend_into(simd, order, [main, transposed]);
        });
    }

    /// The posteriors with each side as the emitted one. Both have a row for each main word.
    #[inline]
    pub(super) fn grids(&self) -> [&Grid; 2] {
        [&self.directed[Main], &self.transposed]
    }

    /// How much of the opposite words' weights is due to the affixes of `side`, which must have some.
    pub(super) fn affix_shares(&self, side: Side) -> &Grid {
        &self.emissions.affix_shares[side]
    }

    /// For each word of `side`, its partner on that direction's likeliest path.
    pub fn best_path(&self, side: Side) -> Vec<Option<usize>> {
        let (emissions, nulls) = (&self.emissions.weights[side], &self.emissions.nulls[side]);
        best_path(&Chain { emissions, nulls, jumps: &self.jumps[side] })
    }

    /// The probability that the main word picks the other one, and that the other picks it.
    #[inline]
    pub fn both(&self, main: usize, other: usize) -> [f32; 2] {
        [self.directed[Main][(main, other)], self.transposed[(main, other)]]
    }

    /// How many times likelier each of the two words is given the other than by itself, by the corpus.
    pub fn lexical_weights(&self, main: usize, other: usize) -> [f32; 2] {
        let weights = match &self.fusion {
            Some(fusion) => fusion.weights.each_ref(),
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
        let Some(starter) = &model.starter else { return 0.0 };
        if self.lexical_weights(i, j)[Other] <= 1.0 {
            return 0.0;
        }
        let count = |level: usize| self.emissions.counts[level][(i, j)];
        // One link of the fine stems may be this very pair's own.
        let level = if count(FINE_STEM) > 1.0 { FINE_STEM } else { COARSE_STEM };
        let from_starter = starter.stem_tables[level - FINE_STEM]
            .get(words[Main][i].ids[level], words[Other][j].ids[level]);
        if from_starter > 0.0 { (from_starter / count(level)).min(1.0) } else { 0.0 }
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
        let encoder = self.fusion.as_ref().map_or(0.0, |fusion| fusion.log_odds);
        (1.0 / (1.0 + (-log_ratio - f64::from(encoder)).exp())) as f32
    }

    #[inline]
    pub fn mean(&self, main: usize, other: usize) -> f32 {
        let [a, b] = self.both(main, other);
        0.5 * (a + b)
    }
}
