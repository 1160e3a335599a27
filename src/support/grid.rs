//! Matrices whose rows are whole vectors. All of this is for speed: a grid means no more than a
//! plain matrix.
//!
//! Kernels work on 16 lanes whatever the CPU's own width, and never fuse a multiplication with an
//! addition, so every CPU gives the same bits.

mod patch;
mod storage;

use bytemuck::{Pod, Zeroable};
use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};
pub use patch::multiply;
use storage::Storage;

/// The width of the widest CPUs' vectors, and of a cache line. The order of every sum depends on it.
pub const LANES: usize = 16;

/// One vector in memory, on a cache line of its own.
pub trait Vector: Pod {
    type Cell: Pod;
}

#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Block(pub [f32; LANES]);

impl Vector for Block {
    type Cell = f32;
}

impl Block {
    #[inline(always)]
    pub fn get<S: Simd>(&self, simd: S) -> f32x16<S> {
        f32x16::load_array_ref(simd, &self.0)
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, vector: f32x16<S>) {
        vector.store_array(&mut self.0);
    }
}

#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct IntegerBlock(pub [u32; LANES]);

impl Vector for IntegerBlock {
    type Cell = u32;
}

impl IntegerBlock {
    #[inline(always)]
    pub fn get<S: Simd>(&self, simd: S) -> u32x16<S> {
        u32x16::load_array_ref(simd, &self.0)
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, vector: u32x16<S>) {
        vector.store_array(&mut self.0);
    }
}

/// For ids, positions and sets of bits.
pub type IntegerGrid = Grid<IntegerBlock>;

/// The positions of a mask's set bits.
#[inline(always)]
pub fn lanes_of(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then_some(mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lane
    })
}

/// The blocks that one mask covers. One loop over a wide mask is mispredicted less often than
/// a loop for each block.
pub const MASK_BLOCKS: usize = u64::BITS as usize / LANES;

/// A bit for each cell above `floor`, in at most [`MASK_BLOCKS`].
#[inline(always)]
pub fn mask_above<S: Simd>(simd: S, blocks: &[Block], floor: f32) -> u64 {
    let mut mask = 0;
    for (block, cells) in blocks.iter().enumerate() {
        mask |= cells.get(simd).simd_gt(floor).to_bitmask() << (block * LANES);
    }
    mask
}

/// The cells that pad a row are zero.
#[derive(Debug, Clone, Default)]
pub struct Grid<V: Vector = Block> {
    blocks: Storage<V>,
    rows: usize,
    columns: usize,
    /// Blocks in a row.
    width: usize,
}

impl<V: Vector> Grid<V> {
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
            self.blocks.grow(rows * self.width);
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
    pub fn blocks(&self, row: usize) -> &[V] {
        &self.blocks[row * self.width..][..self.width]
    }

    #[inline(always)]
    pub fn blocks_mut(&mut self, row: usize) -> &mut [V] {
        &mut self.blocks[row * self.width..][..self.width]
    }

    /// The rows, one after another.
    #[inline(always)]
    pub fn all_blocks(&self) -> &[V] {
        &self.blocks[..self.rows * self.width]
    }

    #[inline(always)]
    pub fn all_blocks_mut(&mut self) -> &mut [V] {
        &mut self.blocks[..self.rows * self.width]
    }

    /// A row, with its padding.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[V::Cell] {
        bytemuck::cast_slice(self.blocks(row))
    }

    #[inline(always)]
    pub fn row_mut(&mut self, row: usize) -> &mut [V::Cell] {
        bytemuck::cast_slice_mut(self.blocks_mut(row))
    }

    /// Becomes these rows of `other`.
    #[inline(always)]
    pub fn gather_rows(&mut self, other: &Self, rows: &[u32]) {
        self.reshape(rows.len(), other.columns);
        for (to, &from) in rows.iter().enumerate() {
            self.blocks_mut(to).copy_from_slice(other.blocks(from as usize));
        }
    }

    #[inline(always)]
    pub fn copy_row(&mut self, from: usize, to: usize) {
        for block in 0..self.width {
            self.blocks[to * self.width + block] = self.blocks[from * self.width + block];
        }
    }
}

impl Grid {
    /// `cells` are the rows, one after another.
    pub fn from_cells(cells: &[f32], columns: usize) -> Self {
        let mut grid = Self::default();
        grid.reset(cells.len() / columns, columns);
        for (row, cells) in cells.chunks_exact(columns).enumerate() {
            grid.row_mut(row)[..columns].copy_from_slice(cells);
        }
        grid
    }

    #[inline(always)]
    pub fn transpose_into<S: Simd>(&self, simd: S, other: &mut Self) {
        self.whole().transpose_into(simd, other);
    }
}

impl<V: Vector> std::ops::Index<(usize, usize)> for Grid<V> {
    type Output = V::Cell;

    #[inline(always)]
    fn index(&self, (row, column): (usize, usize)) -> &V::Cell {
        &bytemuck::cast_slice(&self.blocks)[row * self.width * LANES + column]
    }
}

impl<V: Vector> std::ops::IndexMut<(usize, usize)> for Grid<V> {
    #[inline(always)]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut V::Cell {
        &mut bytemuck::cast_slice_mut(&mut self.blocks)[row * self.width * LANES + column]
    }
}

/// Adds `factor` times one row to another.
#[inline(always)]
pub fn add_scaled<S: Simd>(simd: S, sum: &mut [Block], more: &[Block], factor: f32) {
    for (sum, more) in sum.iter_mut().zip(more) {
        sum.set(sum.get(simd) + more.get(simd) * factor);
    }
}

#[inline(always)]
pub fn dot<S: Simd>(simd: S, a: &[Block], b: &[Block]) -> f32 {
    let mut sum = f32x16::splat(simd, 0.0);
    for (a, b) in a.iter().zip(b) {
        sum += a.get(simd) * b.get(simd);
    }
    sum.reduce_sum()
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
pub fn zero_padded<S: Simd>(simd: S, vector: f32x16<S>, block: usize, columns: usize) -> f32x16<S> {
    let in_row = columns_of(simd, block).simd_lt(columns as i32 as f32);
    in_row.select(vector, f32x16::splat(simd, 0.0))
}

/// The logarithm of a long product. It is taken only when the product nears the range of an `f64`.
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
