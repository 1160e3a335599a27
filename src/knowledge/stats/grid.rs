//! A matrix whose rows are whole vectors.
//!
//! Kernels work on 16 lanes whatever the CPU's own width, and never fuse a multiplication with an
//! addition, so every CPU gives the same bits.

use bytemuck::{Pod, Zeroable};
use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};

pub const LANES: usize = 16;

/// One vector in memory, on a cache line of its own.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Block(pub [f32; LANES]);

impl Block {
    #[inline(always)]
    pub fn get<S: Simd>(&self, simd: S) -> f32x16<S> {
        f32x16::load_array_ref(simd, &self.0)
    }

    /// For rows that hold integers.
    #[inline(always)]
    pub fn bits<S: Simd>(&self, simd: S) -> u32x16<S> {
        u32x16::load_array_ref(simd, bytemuck::cast_ref(&self.0))
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, vector: f32x16<S>) {
        vector.store_array(&mut self.0);
    }
}

/// The positions of a mask's set bits.
#[inline(always)]
pub fn lanes_of(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then_some(mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lane
    })
}

/// The cells that pad a row are zero.
#[derive(Debug, Clone, Default)]
pub struct Grid {
    blocks: Vec<Block>,
    rows: usize,
    columns: usize,
    /// Blocks in a row.
    width: usize,
}

impl Grid {
    /// Takes a new shape, with every cell zero.
    #[inline]
    pub fn reset(&mut self, rows: usize, columns: usize) {
        self.reshape(rows, columns);
        bytemuck::fill_zeroes(&mut self.blocks[..rows * self.width]);
    }

    /// Takes a new shape, for a caller that will write every block.
    #[inline]
    pub fn reshape(&mut self, rows: usize, columns: usize) {
        (self.rows, self.columns, self.width) = (rows, columns, columns.div_ceil(LANES));
        if self.blocks.len() < rows * self.width {
            self.blocks.resize(rows * self.width, Block::zeroed());
        }
    }

    #[inline(always)]
    pub fn rows(&self) -> usize {
        self.rows
    }

    #[inline(always)]
    pub fn columns(&self) -> usize {
        self.columns
    }

    #[inline(always)]
    pub fn blocks(&self, row: usize) -> &[Block] {
        &self.blocks[row * self.width..][..self.width]
    }

    #[inline(always)]
    pub fn blocks_mut(&mut self, row: usize) -> &mut [Block] {
        &mut self.blocks[row * self.width..][..self.width]
    }

    /// A row and the one after it.
    #[inline(always)]
    pub fn two_rows_mut(&mut self, row: usize) -> (&mut [Block], &mut [Block]) {
        let (first, second) = self.blocks[row * self.width..].split_at_mut(self.width);
        (first, &mut second[..self.width])
    }

    /// A row, with its padding.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[f32] {
        bytemuck::cast_slice(self.blocks(row))
    }

    #[inline(always)]
    pub fn row_mut(&mut self, row: usize) -> &mut [f32] {
        bytemuck::cast_slice_mut(self.blocks_mut(row))
    }

    #[inline(always)]
    pub fn copy_row(&mut self, from: usize, to: usize) {
        for block in 0..self.width {
            self.blocks[to * self.width + block] = self.blocks[from * self.width + block];
        }
    }

    #[inline(always)]
    pub fn transpose_into<S: Simd>(&self, simd: S, other: &mut Self) {
        other.reshape(self.columns, self.rows);
        for tile_row in 0..other.width {
            for tile_column in 0..self.width {
                let mut tile = [f32x16::splat(simd, 0.0); LANES];
                for (line, row) in tile.iter_mut().zip(tile_row * LANES..self.rows) {
                    *line = self.blocks[row * self.width + tile_column].get(simd);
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

impl std::ops::Index<(usize, usize)> for Grid {
    type Output = f32;

    #[inline(always)]
    fn index(&self, (row, column): (usize, usize)) -> &f32 {
        &bytemuck::cast_slice(&self.blocks)[row * self.width * LANES + column]
    }
}

impl std::ops::IndexMut<(usize, usize)> for Grid {
    #[inline(always)]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f32 {
        &mut bytemuck::cast_slice_mut(&mut self.blocks)[row * self.width * LANES + column]
    }
}

/// The column of each lane of a row's `block`.
#[inline(always)]
pub fn columns_of<S: Simd>(simd: S, block: usize) -> f32x16<S> {
    const FIRST: [f32; LANES] =
        [0., 1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11., 12., 13., 14., 15.];
    f32x16::load_array(simd, FIRST) + (block * LANES) as i32 as f32
}

/// `vector`, with zero in the lanes of `block` that lie past a row's `columns`.
#[inline(always)]
pub fn clipped<S: Simd>(simd: S, vector: f32x16<S>, block: usize, columns: usize) -> f32x16<S> {
    columns_of(simd, block).simd_lt(columns as i32 as f32).select(vector, f32x16::splat(simd, 0.0))
}

/// The logarithm of a long product, taken seldom.
pub struct LogProduct {
    log: f64,
    rest: f64,
}

impl LogProduct {
    pub const ONE: Self = Self { log: 0.0, rest: 1.0 };

    #[inline(always)]
    pub fn multiply(&mut self, factor: f32) {
        self.rest *= f64::from(factor);
        if !(1e-200..1e200).contains(&self.rest) {
            self.log += std::mem::replace(&mut self.rest, 1.0).ln();
        }
    }

    pub fn ln(&self) -> f64 {
        self.log + self.rest.ln()
    }
}
