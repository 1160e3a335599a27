//! The second HMM. It has jumps of its own and the same emission weights, and runs on the main
//! sentence in its likeliest [order](crate::knowledge::stats::order), where far fewer jumps are long.
//! The written order still counts, since the parser and the swaps both err:
//!
//! ```text
//! q(i, j) = (1 - ω) q_written(i, j) + ω q_reordered(i, j)
//! ```

use fearless_simd::prelude::*;

use crate::knowledge::stats::emission::Emissions;
use crate::knowledge::stats::hmm::{Chain, Lattice, forward_backward};
use crate::knowledge::stats::jumps::{JumpCounter, Jumps, Weights};
use crate::knowledge::stats::table::Lookahead;
use crate::knowledge::stats::words::Word;
use crate::knowledge::syntax::tree::Tree;
use crate::support::grid::Grid;
use crate::text::side::Side::{self, Main, Other};

/// ω. Turkish would gain from more, and Japanese lose.
/// Sensitivity, on the small sets: +0.1 at 0.35, +0.1 at 0.65.
const REORDERED_SHARE: f32 = 0.5;

/// The second HMM's buffers. Each has the main side in its new order.
#[derive(Default)]
pub struct Reordered {
    /// For each side as the emitted one: a row for each of its words.
    directed: [Grid; 2],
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
        (lattice, lookahead): (&mut Lattice, &mut Lookahead),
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
            forward_backward(&chain, lattice, &mut self.directed[side], lookahead.stepper());
        }
        self.directed[Other].transpose_into(simd, &mut self.transposed);
    }

    /// Counts the jumps of the last [`infer`](Self::infer), which had the same words and order.
    pub fn count_jumps(
        &self,
        others: &[Word],
        (tree, order): (&Tree, &[u32]),
        counters: &mut [JumpCounter; 2],
    ) {
        for side in Side::BOTH {
            counters[side].count(&self.directed[side], classes(side, others, tree, order));
        }
    }

    /// `written` are the first HMM's two directions, each with a row for each main word.
    #[inline(always)]
    pub fn blend_into<S: Simd>(&self, simd: S, order: &[u32], written: [&mut Grid; 2]) {
        for (written, reordered) in
            written.into_iter().zip([&self.directed[Main], &self.transposed])
        {
            for (row, &word) in order.iter().enumerate() {
                for (cells, reordered) in
                    written.blocks_mut(word as usize).iter_mut().zip(reordered.blocks(row))
                {
                    cells.set(
                        cells.get(simd) * (1.0 - REORDERED_SHARE)
                            + reordered.get(simd) * REORDERED_SHARE,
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
