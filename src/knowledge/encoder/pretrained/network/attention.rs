//! Self-attention within each sentence: softmax(q kᵀ / √d) v for each head.
//!
//! Each head is padded with zeros to whole vectors, which the weights on either side allow for.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16, u32x16};

use super::linear::Dense;
use crate::support::grid::{Grid, LANES, columns_of, multiply};
use crate::support::simd::simd_level;

#[derive(Clone, Copy)]
pub struct Heads {
    count: usize,
    size: usize,
    /// The vectors that a head takes up.
    blocks: usize,
}

#[derive(Default)]
pub struct Buffers {
    /// One head's keys, with a column for each piece.
    keys: Grid,
    weights: Grid,
    factors: Vec<f32>,
}

impl Heads {
    pub fn new(count: usize, width: usize) -> Self {
        Self { count, size: width / count, blocks: (width / count).div_ceil(LANES) }
    }

    /// Where a dimension goes once the heads are padded.
    fn place(self, dimension: usize) -> usize {
        dimension / self.size * self.blocks * LANES + dimension % self.size
    }

    fn padded_width(self) -> usize {
        self.count * self.blocks * LANES
    }

    /// One layer that gives the queries, the keys and the values. The queries are scaled by 1 / √d,
    /// and by log₂ e so that the softmax can use powers of 2.
    pub fn projection(self, parts: [Dense; 3]) -> Dense {
        let query_factor = std::f32::consts::LOG2_E / (self.size as f32).sqrt();
        let mut joined = Dense::zero(3 * self.padded_width(), parts[0].weights.columns());
        for (nth, (part, factor)) in parts.iter().zip([query_factor, 1.0, 1.0]).enumerate() {
            for from in 0..part.weights.rows() {
                let to = nth * self.padded_width() + self.place(from);
                let cells = joined.weights.row_mut(to).iter_mut().zip(part.weights.row(from));
                cells.for_each(|(new, old)| *new = old * factor);
                joined.bias[(0, to)] = part.bias[(0, from)] * factor;
            }
        }
        joined
    }

    /// The layer after attention, for inputs with padded heads.
    pub fn merger(self, plain: Dense) -> Dense {
        let mut weights = Dense::zero(plain.weights.rows(), self.padded_width()).weights;
        for row in 0..weights.rows() {
            let heads = plain.weights.row(row).chunks(self.size);
            for (new, old) in weights.row_mut(row).chunks_mut(self.blocks * LANES).zip(heads) {
                new[..self.size].copy_from_slice(old);
            }
        }
        Dense { weights, ..plain }
    }

    /// `projected` has come from the [`projection`](Self::projection).
    pub fn attend(
        self,
        projected: &Grid,
        sentences: &[Range<usize>],
        buffers: &mut Buffers,
        attended: &mut Grid,
    ) {
        attended.reshape(projected.rows(), self.padded_width());
        let Buffers { keys, weights, factors } = buffers;
        dispatch!(simd_level(), simd => for rows in sentences {
            for head in 0..self.count {
                let part = |nth: usize| {
                    projected.patch(rows.clone(), (nth * self.count + head) * self.blocks, self.size)
                };
                let [query, key, value] = [part(0), part(1), part(2)];
                key.transpose_into(simd, keys);
                weights.reshape(rows.len(), rows.len());
                multiply(simd, query, keys.whole(), #[inline(always)] |row, block, sum| {
                    weights.blocks_mut(row)[block].set(sum);
                });
                exponentiate(simd, weights, factors);
                multiply(simd, weights.whole(), value, #[inline(always)] |row, block, sum| {
                    attended.blocks_mut(rows.start + row)[head * self.blocks + block]
                        .set(sum * factors[row]);
                });
            }
        });
    }
}

/// Turns each score s into 2^(s - its row's highest), and gives each row the inverse of its sum.
/// Each step runs over all the rows before the next starts, so that the CPU can overlap the rows.
#[inline(always)]
fn exponentiate<S: Simd>(simd: S, scores: &mut Grid, factors: &mut Vec<f32>) {
    let (length, last) = (scores.columns(), (scores.columns() - 1) / LANES);
    let is_real = columns_of(simd, last).simd_lt(length as i32 as f32);
    factors.resize(scores.rows(), 0.0);
    for (row, highest) in factors.iter_mut().enumerate() {
        let (end, blocks) = scores.blocks_mut(row).split_last_mut().expect("a sentence has pieces");
        let mut high = is_real.select(end.get(simd), f32x16::splat(simd, f32::MIN));
        end.set(high);
        for block in blocks {
            high = high.max(block.get(simd));
        }
        *highest = high.reduce_max();
    }
    for (row, &highest) in factors.iter().enumerate() {
        for block in scores.blocks_mut(row) {
            block.set(power_of_two(block.get(simd) - highest));
        }
    }
    for (row, factor) in factors.iter_mut().enumerate() {
        let mut sum = f32x16::splat(simd, 0.0);
        for block in scores.blocks(row) {
            sum += block.get(simd);
        }
        *factor = 1.0 / sum.reduce_sum();
    }
}

/// 2^x for x up to 0, to three parts in a million. It stops at 2^-60, short of slow denormal numbers.
#[inline(always)]
fn power_of_two<S: Simd>(x: f32x16<S>) -> f32x16<S> {
    /// Adding this to a float rounds it to an integer, which is left in the float's lowest bits.
    const ROUNDER: f32 = 12_582_912.0;
    let x = x.max(-60.0);
    let shifted = x + ROUNDER;
    let rest = x - (shifted - ROUNDER);
    let near = (((rest * 0.009_560_53 + 0.055_917_21) * rest + 0.240_249_82) * rest + 0.693_121_95)
        * rest
        + 0.999_999_2;
    (near.bitcast::<u32x16<S>>() + (shifted.bitcast::<u32x16<S>>() << 23)).bitcast()
}
