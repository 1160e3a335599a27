//! The other language's word order, as changes to the main side's tree.
//!
//! The model learns from its own links which [siblings swap](crate::knowledge::syntax::forest). A
//! second HMM, with jumps of its own and the same emission weights, then runs on the main sentence
//! in its likeliest order, where far fewer jumps are long. The written order still counts, since
//! the parser and the swaps both err:
//!
//! ```text
//! q(i, j) = (1 - ω) q_written(i, j) + ω q_reordered(i, j)
//! ```
//!
//! The trees also teach which endings go with which [roles](affinity).

mod affinity;
mod counter;

pub use affinity::{AFFINITY_UNIT, Affinities, AffinityCounts};
pub use counter::OrderCounter;
use fearless_simd::prelude::*;

use super::emission::Emissions;
use super::hmm::{Chain, Lattice, forward_backward};
use super::jumps::{JumpCounts, Jumps, Weights};
use super::words::Word;
use crate::knowledge::syntax::Grammar;
use crate::knowledge::syntax::forest::{ReorderRules, SwapCounts, Swaps};
use crate::knowledge::syntax::parsing::Parser;
use crate::knowledge::syntax::tree::Tree;
use crate::support::grid::Grid;
use crate::text::side::Side::{self, Main, Other};

/// ω. Turkish would gain from more, and Japanese lose.
/// Sensitivity, on the small sets: +0.1 at 0.35, +0.1 at 0.65.
const REORDERED_SHARE: f32 = 0.5;

/// What training needs in order to learn word order.
#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    parser: &'a Parser,
    rules: &'a ReorderRules,
}

impl<'a> Syntax<'a> {
    pub fn of(grammar: &'a Grammar) -> Option<Self> {
        Some(Self { parser: grammar.parser.as_deref()?, rules: &grammar.reordering })
    }
}

#[derive(Debug, Clone, Default)]
pub struct OrderCounts {
    pub swaps: SwapCounts,
    pub affinities: AffinityCounts,
    /// Those of the second HMM.
    pub jumps: [JumpCounts; 2],
}

impl OrderCounts {
    pub fn add(&mut self, other: &Self) {
        self.affinities.add(other.affinities.units().iter().copied());
        self.swaps.extend(other.swaps.sorted());
        self.jumps.iter_mut().zip(&other.jumps).for_each(|(own, other)| own.add(other));
    }
}

#[derive(Debug, Clone)]
pub struct WordOrder {
    pub counts: OrderCounts,
    pub swaps: Swaps,
    pub(super) affinities: Affinities,
    pub(super) jumps: [Jumps; 2],
}

impl WordOrder {
    pub(super) fn new(counts: OrderCounts) -> Self {
        Self {
            affinities: Affinities::new(&counts.affinities),
            swaps: Swaps::new(&counts.swaps),
            jumps: counts.jumps.each_ref().map(Jumps::new),
            counts,
        }
    }
}

/// The second HMM's buffers. Each has the main side in its new order.
#[derive(Default)]
pub struct Reordered {
    /// For each side as the emitted one: a row for each of its words.
    pub directed: [Grid; 2],
    emissions: [Grid; 2],
    nulls: Vec<f32>,
    /// The other side's emissions and then its posteriors, with a row for each main word.
    transposed: Grid,
    jumps: Vec<Weights>,
}

impl Reordered {
    /// `order` lists the main side's positions.
    #[inline(always)]
    pub fn infer<S: Simd>(
        &mut self,
        simd: S,
        jumps: &[Jumps; 2],
        others: &[Word],
        (tree, order): (&Tree, &[u32]),
        emissions: &Emissions,
        lattice: &mut Lattice,
    ) {
        self.emissions[Main].gather_rows(&emissions.weights[Main], order);
        self.transposed.gather_rows(&emissions.transposed, order);
        self.transposed.transpose_into(simd, &mut self.emissions[Other]);
        self.nulls.clear();
        self.nulls.extend(order.iter().map(|&word| emissions.nulls[Main][word as usize]));
        for side in Side::BOTH {
            jumps[side].along(simd, classes(side, others, tree, order), &mut self.jumps);
            let nulls = if side == Main { &self.nulls } else { &emissions.nulls[Other] };
            let chain = Chain { emissions: &self.emissions[side], nulls, jumps: &self.jumps };
            forward_backward(&chain, lattice, &mut self.directed[side]);
        }
        self.directed[Other].transpose_into(simd, &mut self.transposed);
    }

    /// `written` are the first HMM's two directions, each with a row for each main word.
    #[inline(always)]
    pub fn blend_into<S: Simd>(&self, simd: S, order: &[u32], written: [&mut Grid; 2]) {
        for (written, own) in written.into_iter().zip([&self.directed[Main], &self.transposed]) {
            for (row, &word) in order.iter().enumerate() {
                for (cells, own) in
                    written.blocks_mut(word as usize).iter_mut().zip(own.blocks(row))
                {
                    cells.set(
                        cells.get(simd) * (1.0 - REORDERED_SHARE) + own.get(simd) * REORDERED_SHARE,
                    );
                }
            }
        }
    }
}

/// The jump classes of one side's words. On the main side those are the relations, in `order`.
fn classes<'a>(
    side: Side,
    others: &'a [Word],
    tree: &'a Tree,
    order: &'a [u32],
) -> impl ExactSizeIterator<Item = u8> + 'a {
    let class = move |at: usize| match side {
        Main => 1 + tree.nodes[order[at] as usize].relation as u8,
        Other => others[at].class,
    };
    (0..[order.len(), others.len()][side]).map(class)
}
