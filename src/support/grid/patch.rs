//! Parts of grids, and their transposes and products.

use std::ops::Range;

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::{Block, Grid, LANES};

/// The rows of a product that are summed side by side, so that no sum waits for the one before.
const TILE_ROWS: usize = 4;

/// Some rows of a grid, from the start of one of its blocks. Its own padding must be zero too.
#[derive(Clone, Copy)]
pub struct Patch<'a> {
    blocks: &'a [Block],
    /// Blocks from one row to the next.
    stride: usize,
    rows: usize,
    columns: usize,
}

impl Grid {
    #[inline(always)]
    pub fn patch(&self, rows: Range<usize>, first_block: usize, columns: usize) -> Patch<'_> {
        let blocks = &self.blocks[rows.start * self.width + first_block..];
        Patch { blocks, stride: self.width, rows: rows.len(), columns }
    }

    #[inline(always)]
    pub fn whole(&self) -> Patch<'_> {
        self.patch(0..self.rows, 0, self.columns)
    }
}

impl<'a> Patch<'a> {
    #[inline(always)]
    fn row(self, row: usize) -> &'a [f32] {
        &bytemuck::cast_slice(&self.blocks[row * self.stride..])[..self.columns]
    }

    #[inline(always)]
    pub fn transpose_into<S: Simd>(self, simd: S, other: &mut Grid) {
        other.reshape(self.columns, self.rows);
        for tile_row in 0..other.width {
            for tile_column in 0..self.columns.div_ceil(LANES) {
                let mut tile = [f32x16::splat(simd, 0.0); LANES];
                for (line, row) in tile.iter_mut().zip(tile_row * LANES..self.rows) {
                    *line = self.blocks[row * self.stride + tile_column].get(simd);
                }
                // Four perfect shuffles swap the four bits of the row with those of the column.
                for _ in 0..4 {
                    let lines = tile;
                    for at in 0..LANES / 2 {
                        (tile[2 * at], tile[2 * at + 1]) =
                            lines[at].interleave(lines[at + LANES / 2]);
                    }
                }
                for (&line, row) in tile.iter().zip(tile_column * LANES..other.rows) {
                    other.blocks[row * other.width + tile_row].set(line);
                }
            }
        }
    }
}

/// Gives `put` each block of the product, with its row and its place in that. Every cell is summed
/// in the order of `right`'s rows, whatever the sizes.
#[inline(always)]
pub fn multiply<S: Simd>(
    simd: S,
    left: Patch<'_>,
    right: Patch<'_>,
    mut put: impl FnMut(usize, usize, f32x16<S>),
) {
    let width = right.columns.div_ceil(LANES);
    // Narrower CPUs have too few registers for two blocks at once.
    let paired = if S::f32s::LEN == LANES { width - width % 2 } else { 0 };
    for first in (0..paired).step_by(2) {
        multiply_blocks::<S, 2>(simd, left, right, first, &mut put);
    }
    for first in paired..width {
        multiply_blocks::<S, 1>(simd, left, right, first, &mut put);
    }
}

#[inline(always)]
fn multiply_blocks<S: Simd, const BLOCKS: usize>(
    simd: S,
    left: Patch<'_>,
    right: Patch<'_>,
    first_block: usize,
    put: &mut impl FnMut(usize, usize, f32x16<S>),
) {
    for first in (0..left.rows).step_by(TILE_ROWS) {
        // A last tile that is not full repeats a row.
        let nth = |nth: usize| (first + nth).min(left.rows - 1);
        let rows = [left.row(nth(0)), left.row(nth(1)), left.row(nth(2)), left.row(nth(3))];
        let mut sums = [[f32x16::splat(simd, 0.0); BLOCKS]; TILE_ROWS];
        #[expect(clippy::needless_range_loop, reason = "`at` is a column of every row")]
        for at in 0..left.columns {
            let blocks = &right.blocks[at * right.stride + first_block..][..BLOCKS];
            for row in 0..TILE_ROWS {
                for block in 0..BLOCKS {
                    sums[row][block] += blocks[block].get(simd) * rows[row][at];
                }
            }
        }
        for (row, sums) in sums.iter().enumerate() {
            for (block, &sum) in sums.iter().enumerate() {
                if first + row < left.rows {
                    put(first + row, first_block + block, sum);
                }
            }
        }
    }
}
