//! The sum over the last position, in each step of the HMM. All of this is for speed.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use crate::knowledge::stats::jumps::{BUCKETS, FAR, MAX_JUMP, Weights};
use crate::support::grid::{Block, LANES, MASK_BLOCKS, lanes_of, mask_above};

const PARTS: usize = BUCKETS / LANES;

/// A jump's weights with far ones on both sides, so that a vector can be read at any offset.
#[derive(Clone, Copy)]
pub struct Band([Block; PARTS + 2]);

impl Band {
    pub const EMPTY: Self = Self([Block([0.0; LANES]); PARTS + 2]);

    #[inline(always)]
    pub fn set_forward<S: Simd>(&mut self, simd: S, weights: &Weights) {
        self.set_far(simd, weights[FAR]);
        for part in 0..PARTS {
            self.0[1 + part].set(f32x16::from_slice(simd, &weights[part * LANES..][..LANES]));
        }
    }

    /// Each jump gets the weight of its opposite.
    #[inline(always)]
    pub fn set_backward<S: Simd>(&mut self, simd: S, weights: &Weights) {
        self.set_far(simd, weights[FAR]);
        let mut after = f32x16::splat(simd, weights[FAR]);
        for part in 0..PARTS {
            let reversed = f32x16::from_slice(simd, &weights[part * LANES..][..LANES]).reverse();
            // The bucket of the far jumps stays last.
            self.0[PARTS - part].set(reversed.slide::<1>(after));
            after = reversed;
        }
    }

    #[inline(always)]
    fn set_far<S: Simd>(&mut self, simd: S, far: f32) {
        self.0[0].set(f32x16::splat(simd, far));
        self.0[PARTS + 1].set(f32x16::splat(simd, far));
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

    /// Sets `to[b]` to the sum of `from[a]` times the weight of `b - a`, over each `a` whose `share`
    /// is above `floor`. Gives the sum of those `from[a]`.
    #[inline(always)]
    pub fn convolve<S: Simd>(
        &self,
        simd: S,
        from: &[Block],
        (share, floor): (&[Block], f32),
        to: &mut [Block],
    ) -> f32 {
        let from: &[f32] = bytemuck::cast_slice(from);
        let weights: &[f32] = bytemuck::cast_slice(&self.0);
        to.iter_mut().for_each(|cells| cells.set(f32x16::splat(simd, 0.0)));
        let mut taken = 0.0;
        for (nth, blocks) in share.chunks(MASK_BLOCKS).enumerate() {
            for position in lanes_of(mask_above(simd, blocks, floor)) {
                let position = nth * MASK_BLOCKS * LANES + position;
                let weight = from[position];
                taken += weight;
                for (block, cells) in to.iter_mut().enumerate() {
                    let start = ((block + 1) * LANES + MAX_JUMP).saturating_sub(position);
                    let jumps = &weights[start.min(LANES + BUCKETS)..][..LANES];
                    cells.set(cells.get(simd) + f32x16::from_slice(simd, jumps) * weight);
                }
            }
        }
        taken
    }
}
