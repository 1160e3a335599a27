//! Forward-backward for one direction of the HMM (Vogel, Ney and Tillmann 1996).
//!
//! Each emitted word fⱼ is at a position aⱼ of the given sentence e, or is NULL. As in Och and Ney
//! (2003), a NULL state remembers the last position, so the next jump starts there. The chain starts
//! just before the first position, and ends with a jump to just after the last.
//!
//! ```text
//! α′ⱼ(i) = w(fⱼ | eᵢ) Σₖ αⱼ₋₁(k) sⱼ(i - k)              fⱼ is at i
//! αⱼ(i)  = α′ⱼ(i) + w(fⱼ | NULL) αⱼ₋₁(i)                the last position so far is i
//! βⱼ₋₁(k) = Σᵢ sⱼ(i - k) w(fⱼ | eᵢ) βⱼ(i) + w(fⱼ | NULL) βⱼ(k)
//! q(aⱼ = i) = α′ⱼ(i) βⱼ(i) / Z
//! ```
//!
//! w is an [emission weight](super::emission), sⱼ a [jump weight](super::jumps), and Z the weight of
//! all paths. The jumps are not normalised for each position: only Z is. α and β are rescaled at
//! each word, to stay in range.
//!
//! For speed, the sums leave out the positions whose weight is under a floor. Going forward, their
//! share of α is spread evenly over the sentence, so that later words can still speak for any
//! position. Going back, a position is judged by its posterior, which is all that it could add to
//! any other. The tests check the result against a sum over every path.

mod band;

use band::Band;
use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16};

use super::jumps::{Weights, bucket};
use crate::support::grid::{Block, Grid, LANES, LogProduct, dot};
use crate::support::simd::simd_level;

/// The floor going back, as a share of the floor going forward. Posteriors are sharper than α, so
/// it keeps about as many positions.
const BACKWARD_FLOOR: f32 = 0.3;

/// One direction of one sentence pair.
pub struct Chain<'a> {
    /// A row for each emitted word, with its weight at each position.
    pub emissions: &'a Grid,
    /// Each emitted word's weight as NULL.
    pub nulls: &'a [f32],
    /// The jump into each emitted word, and then the jump to the end.
    pub jumps: &'a [Weights],
}

#[derive(Default)]
pub struct Lattice {
    /// The share of a step's weight under which a position is left out. At 0 the result is exact.
    pub floor: f32,
    /// α. Row `j` is the weight of each last position before word `j` is emitted.
    alpha: Grid,
    /// The same for having emitted nothing but NULL so far.
    unstarted: Vec<f32>,
    /// What each row of α was multiplied by, on the way to the next.
    scales: Vec<f32>,
    /// Three rows for the word at hand: β after it, that times its emissions, and the sum over those.
    beta: Grid,
}

/// Fills `posteriors` in the shape of the emissions, and gives the log of the total weight of all paths.
/// `after_step` is called once for each emitted word, so that a caller can interleave other work.
pub fn forward_backward(
    chain: &Chain<'_>,
    lattice: &mut Lattice,
    posteriors: &mut Grid,
    after_step: impl FnMut(),
) -> f64 {
    let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
    posteriors.reshape(words, positions);
    lattice.alpha.reshape(words + 1, positions);
    lattice.unstarted.resize(words + 1, 0.0);
    lattice.scales.resize(words, 0.0);
    lattice.beta.reshape(3, positions);
    let (level, cells) = (simd_level(), posteriors.all_blocks_mut());
    match positions.div_ceil(LANES) {
        1 => dispatch!(level, simd => lattice.run(simd, chain, cells, Fixed::<1>, after_step)),
        2 => dispatch!(level, simd => lattice.run(simd, chain, cells, Fixed::<2>, after_step)),
        3 => dispatch!(level, simd => lattice.run(simd, chain, cells, Fixed::<3>, after_step)),
        width => dispatch!(level, simd => lattice.run(simd, chain, cells, width, after_step)),
    }
}

/// The blocks in a row. For the usual lengths it is a constant, so that the loops are unrolled.
trait Width: Copy {
    fn blocks(self) -> usize;
}

#[derive(Clone, Copy)]
struct Fixed<const BLOCKS: usize>;

impl<const BLOCKS: usize> Width for Fixed<BLOCKS> {
    #[inline(always)]
    fn blocks(self) -> usize {
        BLOCKS
    }
}

impl Width for usize {
    #[inline(always)]
    fn blocks(self) -> usize {
        self
    }
}

impl Lattice {
    /// For linking, since rules and users also read small posteriors, and for training on little text.
    /// Sensitivity: under 0.1 from 0 to 0.01.
    pub const FINE_FLOOR: f32 = 0.002;
    /// For training on a corpus over which the errors even out.
    /// Sensitivity: under 0.1 from 0 to 0.03.
    pub const COARSE_FLOOR: f32 = 0.02;

    #[inline(always)]
    fn run<S: Simd>(
        &mut self,
        simd: S,
        chain: &Chain<'_>,
        posteriors: &mut [Block],
        width: impl Width,
        after_step: impl FnMut(),
    ) -> f64 {
        let mut weight = self.forward(simd, chain, posteriors, width.blocks(), after_step);
        weight.multiply(self.backward(simd, chain, posteriors, width.blocks()));
        weight.ln()
    }

    /// Works out α, leaves α′ in `emitted`, and gives the product of what the scales took out.
    #[inline(always)]
    fn forward<S: Simd>(
        &mut self,
        simd: S,
        &Chain { emissions, nulls, jumps }: &Chain<'_>,
        emitted: &mut [Block],
        width: usize,
        mut after_step: impl FnMut(),
    ) -> LogProduct {
        let (words, even_share) = (emissions.rows(), 1.0 / emissions.columns() as f32);
        let (mut weight, mut total, mut unstarted) = (LogProduct::ONE, 1.0, 1.0);
        let (mut previous, mut later) = self.alpha.all_blocks_mut().split_at_mut(width);
        previous.fill(Block::default());
        // A band is made a step before it is read: a load that spans two fresh stores would stall.
        let mut bands = [Band::EMPTY; 2];
        bands[0].set_forward(simd, &jumps[0]);
        for word in 0..words {
            bands[(word + 1) % 2].set_forward(simd, &jumps[word + 1]);
            let emissions = &emissions.all_blocks()[word * width..][..width];
            let emitted = &mut emitted[word * width..][..width];
            let (floor, scale) = (self.floor * total, 1.0 / total);
            let mut taken = bands[word % 2].convolve(simd, previous, (previous, floor), emitted);
            if unstarted > floor {
                taken += unstarted;
                for (block, cells) in emitted.iter_mut().enumerate() {
                    cells.set(
                        cells.get(simd) + Band::from_start(simd, &jumps[word], block) * unstarted,
                    );
                }
            } else {
                unstarted = 0.0;
            }
            (self.unstarted[word], self.scales[word]) = (unstarted, scale);
            weight.multiply(total);

            let next;
            (next, later) = later.split_at_mut(width);
            let (spread, null) = ((total - taken).max(0.0) * even_share, nulls[word] * scale);
            let mut sum = f32x16::splat(simd, 0.0);
            for block in 0..width {
                let real =
                    (emitted[block].get(simd) + spread) * (emissions[block].get(simd) * scale);
                let either = real + previous[block].get(simd) * null;
                emitted[block].set(real);
                next[block].set(either);
                sum += either;
            }
            unstarted *= null;
            (total, previous) = (sum.reduce_sum() + unstarted, next);
            after_step();
        }
        self.unstarted[words] = unstarted;
        weight
    }

    /// Converts each word's α′ into its posteriors, and gives the weight of the jump to the end.
    #[inline(always)]
    fn backward<S: Simd>(
        &mut self,
        simd: S,
        &Chain { emissions, nulls, jumps }: &Chain<'_>,
        posteriors: &mut [Block],
        width: usize,
    ) -> f32 {
        let (words, positions) = (emissions.rows(), emissions.columns() as isize);
        let to_end = |from: isize| jumps[words][bucket(from, positions)];
        self.beta.row_mut(0).iter_mut().zip(0..).for_each(|(beta, from)| *beta = to_end(from));
        let (beta, others) = self.beta.all_blocks_mut().split_at_mut(width);
        let (onward, leaving) = others[..2 * width].split_at_mut(width);
        let alpha = self.alpha.all_blocks();
        let ending = dot(simd, &alpha[words * width..], beta) + self.unstarted[words] * to_end(-1);
        let mut unstarted = to_end(-1);
        let mut bands = [Band::EMPTY; 2];
        bands[words % 2].set_backward(simd, &jumps[words - 1]);
        let floor = self.floor * BACKWARD_FLOOR;
        for word in (0..words).rev() {
            bands[word % 2].set_backward(simd, &jumps[word.saturating_sub(1)]);
            let emissions = &emissions.all_blocks()[word * width..][..width];
            let posteriors = &mut posteriors[word * width..][..width];
            for block in 0..width {
                posteriors[block].set(posteriors[block].get(simd) * beta[block].get(simd));
                onward[block].set(emissions[block].get(simd) * beta[block].get(simd));
            }
            let paths = dot(simd, &alpha[(word + 1) * width..][..width], beta)
                + self.unstarted[word + 1] * unstarted;
            bands[(word + 1) % 2].convolve(simd, onward, (posteriors, floor * paths), leaving);
            let (share, null) = (1.0 / paths, nulls[word]);
            let scale = self.scales[word] * share;
            for block in 0..width {
                posteriors[block].set(posteriors[block].get(simd) * share);
                beta[block].set((leaving[block].get(simd) + beta[block].get(simd) * null) * scale);
            }
            unstarted = if self.unstarted[word] > 0.0 {
                let mut starting = f32x16::splat(simd, 0.0);
                for (block, cells) in onward.iter().enumerate() {
                    starting += cells.get(simd) * Band::from_start(simd, &jumps[word], block);
                }
                (starting.reduce_sum() + unstarted * null) * scale
            } else {
                0.0
            };
        }
        ending
    }
}
