//! The sum over the last position, in each step of the HMM. All of this is for speed.
//!
//! Far jumps weigh the same, so the sum takes the near positions one by one and the rest as one total.

use fearless_simd::prelude::*;
use fearless_simd::{f32x4, f32x16};

use crate::knowledge::stats::jumps::{BUCKETS, FAR, MAX_JUMP, Weights};
use crate::support::grid::{Block, LANES};

const PARTS: usize = BUCKETS / LANES;
/// The positions that are near a block lie in so many runs of 16.
const RUNS: usize = PARTS + 1;
/// The first run starts this many groups of four positions before the block.
const REACH: usize = (MAX_JUMP + 1) / 4;

/// A jump's weights with far ones on both sides, so that a vector can be read at any offset.
#[derive(Clone, Copy)]
pub struct Band {
    blocks: [Block; PARTS + 2],
    far: f32,
}

impl Band {
    pub const EMPTY: Self = Self { blocks: [Block([0.0; LANES]); PARTS + 2], far: 0.0 };

    #[inline(always)]
    pub fn set_forward<S: Simd>(&mut self, simd: S, weights: &Weights) {
        self.set_far(simd, weights[FAR]);
        for part in 0..PARTS {
            self.blocks[1 + part].set(f32x16::from_slice(simd, &weights[part * LANES..][..LANES]));
        }
    }

    /// Each jump gets the weight of its opposite.
    #[inline(always)]
    pub fn set_backward<S: Simd>(&mut self, simd: S, weights: &Weights) {
        self.set_far(simd, weights[FAR]);
        let mut after = f32x16::splat(simd, self.far);
        for part in 0..PARTS {
            let reversed = f32x16::from_slice(simd, &weights[part * LANES..][..LANES]).reverse();
            // The bucket of the far jumps stays last.
            self.blocks[PARTS - part].set(reversed.slide::<1>(after));
            after = reversed;
        }
    }

    #[inline(always)]
    fn set_far<S: Simd>(&mut self, simd: S, far: f32) {
        self.far = far;
        self.blocks[0].set(f32x16::splat(simd, far));
        self.blocks[PARTS + 1].set(f32x16::splat(simd, far));
    }

    /// The jumps from the start, just before position 0, to the positions of `block`.
    #[inline(always)]
    pub fn from_start<S: Simd>(simd: S, weights: &Weights, block: usize) -> f32x16<S> {
        let far = f32x16::splat(simd, weights[FAR]);
        match block {
            0 => f32x16::from_slice(simd, &weights[MAX_JUMP + 1..][..LANES]),
            1 => f32x16::from_slice(simd, &weights[BUCKETS - LANES..])
                .slide::<{ MAX_JUMP + 1 + 2 * LANES - BUCKETS }>(far),
            _ => far,
        }
    }

    /// For each position `b` of `block`: the sum over `a` of `from[a]` times the weight of `b - a`.
    /// `from` is in groups of four.
    #[inline(always)]
    pub fn convolve<S: Simd>(&self, simd: S, from: &[[f32; 4]], block: usize) -> f32x16<S> {
        // Below zero it wraps round, to where `from` has nothing.
        let first = (4 * block).wrapping_sub(REACH);
        let near = (4 * block).saturating_sub(REACH)..first.wrapping_add(4 * RUNS).min(from.len());
        let mut far = f32x4::splat(simd, 0.0);
        for outside in [&from[..near.start], &from[near.end..]] {
            for four in outside {
                far += f32x4::load_array_ref(simd, four);
            }
        }
        let mut total = f32x16::splat(simd, far.reduce_sum() * self.far);
        macro_rules! add {
            ($run:expr; $($nth:literal),*) => {$(
                if let Some(four) = from.get(first.wrapping_add(4 * $run + $nth)) {
                    let at = PARTS - $run;
                    total += (self.window::<S, { 15 - 4 * $nth }>(simd, at) * four[0]
                        + self.window::<S, { 14 - 4 * $nth }>(simd, at) * four[1])
                        + (self.window::<S, { 13 - 4 * $nth }>(simd, at) * four[2]
                            + self.window::<S, { 12 - 4 * $nth }>(simd, at) * four[3]);
                }
            )*};
        }
        for run in 0..RUNS {
            add!(run; 0, 1, 2, 3);
        }
        total
    }

    /// The vector that starts `SHIFT` weights into a block.
    #[inline(always)]
    fn window<S: Simd, const SHIFT: usize>(&self, simd: S, block: usize) -> f32x16<S> {
        // The widest CPUs shift in one instruction, and each of their loads would span two cache lines.
        if S::f32s::LEN == LANES {
            self.blocks[block].get(simd).slide::<SHIFT>(self.blocks[block + 1].get(simd))
        } else {
            let weights: &[f32] = bytemuck::cast_slice(&self.blocks);
            f32x16::from_slice(simd, &weights[block * LANES + SHIFT..][..LANES])
        }
    }
}
