//! A matrix whose rows are padded to whole vectors.

/// Sums run over this many lanes in a fixed order, so every CPU gives the same bits.
pub const LANES: usize = 16;
pub type Vector = [f32; LANES];

#[derive(Debug, Clone, Default)]
pub struct Grid {
    cells: Vec<f32>,
    rows: usize,
    columns: usize,
    stride: usize,
}

pub fn padded(length: usize) -> usize {
    length.max(1).next_multiple_of(LANES)
}

impl Grid {
    /// Takes a new shape, with every cell zero.
    pub fn reset(&mut self, rows: usize, columns: usize) {
        (self.rows, self.columns, self.stride) = (rows, columns, padded(columns));
        self.cells.clear();
        self.cells.resize(rows * self.stride, 0.0);
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// A row, with its padding.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[f32] {
        &self.cells[row * self.stride..][..self.stride]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, row: usize) -> &mut [f32] {
        &mut self.cells[row * self.stride..][..self.stride]
    }

    pub fn copy_row(&mut self, from: usize, to: usize) {
        self.cells.copy_within(from * self.stride..(from + 1) * self.stride, to * self.stride);
    }

    pub fn transpose_into(&self, other: &mut Self) {
        other.reset(self.columns, self.rows);
        for row in 0..self.rows {
            for (target, &value) in other.cells.chunks_exact_mut(other.stride).zip(self.row(row)) {
                target[row] = value;
            }
        }
    }
}

impl std::ops::Index<(usize, usize)> for Grid {
    type Output = f32;

    #[inline(always)]
    fn index(&self, (row, column): (usize, usize)) -> &f32 {
        &self.cells[row * self.stride + column]
    }
}

impl std::ops::IndexMut<(usize, usize)> for Grid {
    #[inline(always)]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f32 {
        &mut self.cells[row * self.stride + column]
    }
}

#[inline(always)]
pub fn vectors(row: &[f32]) -> &[Vector] {
    row.as_chunks().0
}

#[inline(always)]
pub fn vectors_mut(row: &mut [f32]) -> &mut [Vector] {
    row.as_chunks_mut().0
}

/// The sum of a padded row.
#[inline(always)]
pub fn sum(row: &[f32]) -> f32 {
    let mut lanes = [0.0; LANES];
    for vector in vectors(row) {
        for lane in 0..LANES {
            lanes[lane] += vector[lane];
        }
    }
    let mut width = LANES / 2;
    while width > 0 {
        for lane in 0..width {
            lanes[lane] += lanes[lane + width];
        }
        width /= 2;
    }
    lanes[0]
}
