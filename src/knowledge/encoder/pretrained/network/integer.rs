//! A fully connected layer in 8 bits.
//!
//! Each row of inputs becomes x ≈ low + step × u, with u from 0 to 255, and each output's weights
//! become w ≈ unit × v, with v from -127 to 127. Then
//!
//! ```text
//! Σ w x  ≈  step × unit × Σ u v  +  low × unit × Σ v
//! ```
//!
//! Σ u v is exact, so every CPU gives the same bits. Each row has its own scale, so it does not
//! depend on the other rows. A *group* is the two or four values that one lane multiplies at once.
//!
//! The unit is coarse enough for AVX2 to keep a [`RUN`] of sums in 16 bits, which trades some of
//! the weights' precision for speed. Other CPUs use the same unit, to give the same links.

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16, i32x16, u32x16};

use super::kernels::{Kernel, MAX_RUN_WEIGHT, PanelRow, RUN, TILE_BLOCKS, TILE_ROWS, Tile};
use super::linear::Finish;
use crate::support::grid::{Block, Grid, IntegerBlock, IntegerGrid, LANES};
use crate::support::simd::simd_level;

const PANEL_COLUMNS: usize = TILE_BLOCKS * LANES;
/// Keeps the step of a constant row, and its inverse, within range.
const MIN_RANGE: f32 = 1e-20;
/// Adding this to a float rounds it to an integer, which is left in the float's lowest bits, even
/// if it is negative.
const ROUNDER: f32 = 12_582_912.0;

#[derive(Default)]
pub struct Quantized {
    groups: IntegerGrid,
    /// Each row's low and step.
    scales: Vec<[f32; 2]>,
}

impl Quantized {
    fn set(&mut self, input: &Grid, group_size: usize) {
        self.groups.reshape(input.rows(), group_count(input, group_size));
        self.scales.clear();
        dispatch!(simd_level(), simd => for row in 0..input.rows() {
            let [low, high] = extremes(simd, input.blocks(row));
            let step = (high - low).max(MIN_RANGE) / 255.0;
            let (values, groups) = (input.blocks(row), self.groups.blocks_mut(row));
            match group_size {
                4 => pack::<_, 4>(simd, values, [low, step], groups),
                _ => pack::<_, 2>(simd, values, [low, step], groups),
            }
            self.scales.push([low, step]);
        });
    }
}

fn group_count(grid: &Grid, group_size: usize) -> usize {
    grid.columns().div_ceil(group_size * LANES) * LANES
}

#[inline(always)]
fn extremes<S: Simd>(simd: S, row: &[Block]) -> [f32; 2] {
    let (mut low, mut high) = ([f32x16::splat(simd, 0.0); 2], [f32x16::splat(simd, 0.0); 2]);
    // Two at a time, so that each comparison need not wait for the last.
    for two in row.chunks(2) {
        for (nth, block) in [&two[0], &two[two.len() - 1]].into_iter().enumerate() {
            (low[nth], high[nth]) = (low[nth].min(block.get(simd)), high[nth].max(block.get(simd)));
        }
    }
    [low[0].min(low[1]).reduce_min(), high[0].max(high[1]).reduce_max()]
}

/// A group takes the same lane of `N` blocks, which needs no shuffling. Weights are packed the same
/// way, and the order of the terms does not change an integer sum.
#[inline(always)]
fn pack<S: Simd, const N: usize>(
    simd: S,
    row: &[Block],
    [low, step]: [f32; 2],
    groups: &mut [IntegerBlock],
) {
    let (inverse, bits) = (1.0 / step, u32::BITS / N as u32);
    for (group, blocks) in groups.iter_mut().zip(row.chunks(N)) {
        let mut packed = u32x16::splat(simd, 0);
        for nth in (0..N).rev() {
            packed <<= bits;
            if let Some(block) = blocks.get(nth) {
                let rounded: u32x16<S> = ((block.get(simd) - low) * inverse + ROUNDER).bitcast();
                packed |= rounded & ((1 << bits) - 1);
            }
        }
        group.set(packed);
    }
}

/// The finest unit at which no run of weights adds up to more than [`MAX_RUN_WEIGHT`].
#[inline(always)]
fn unit_of<S: Simd>(simd: S, weights: &[Block]) -> f32 {
    let [low, high] = extremes(simd, weights);
    let (mut unit, most) = (high.max(-low).max(MIN_RANGE) / 127.0, f32::from(MAX_RUN_WEIGHT));
    loop {
        let (inverse, mut heaviest) = (1.0 / unit, 0.0_f32);
        // Half a group is the same lane of two blocks.
        for two in weights.chunks(2) {
            let mut signs = [f32x16::splat(simd, 0.0); 2];
            for block in two {
                let rounded = block.get(simd) * inverse + ROUNDER - ROUNDER;
                signs = [signs[0] + rounded.max(0.0), signs[1] - rounded.min(0.0)];
            }
            for run in signs.iter().flat_map(|sums| sums.as_slice().chunks(RUN)) {
                heaviest = heaviest.max(run.iter().sum());
            }
        }
        if heaviest <= most {
            return unit;
        }
        unit *= heaviest / most;
    }
}

pub struct IntegerWeights {
    kernel: Kernel,
    /// For each panel of outputs, and each group of inputs.
    panels: Vec<PanelRow>,
    depth: usize,
    /// Two rows, with a column for each output: unit, and unit × Σ v.
    scales: Grid,
}

impl IntegerWeights {
    /// `weights` has a row for each output.
    pub fn new(weights: &Grid, kernel: Kernel) -> Self {
        let depth = group_count(weights, kernel.group_size());
        let mut panels = vec![PanelRow::default(); weights.rows().div_ceil(PANEL_COLUMNS) * depth];
        let (mut scales, mut groups) = (Grid::default(), IntegerGrid::default());
        scales.reset(2, weights.rows());
        groups.reshape(1, depth);
        dispatch!(simd_level(), simd => for output in 0..weights.rows() {
            let unit = unit_of(simd, weights.blocks(output));
            let sum: i32 = if kernel.group_size() == 4 {
                pack::<_, 4>(simd, weights.blocks(output), [0.0, unit], groups.blocks_mut(0));
                bytemuck::cast_slice::<_, i8>(groups.row(0)).iter().copied().map(i32::from).sum()
            } else {
                pack::<_, 2>(simd, weights.blocks(output), [0.0, unit], groups.blocks_mut(0));
                bytemuck::cast_slice::<_, i16>(groups.row(0)).iter().copied().map(i32::from).sum()
            };
            (scales[(0, output)], scales[(1, output)]) = (unit, unit * sum as f32);
            let (panel, column) = (output / PANEL_COLUMNS, output % PANEL_COLUMNS);
            for (row, &group) in panels[panel * depth..].iter_mut().zip(groups.row(0)) {
                row[column / LANES].0[column % LANES] = group;
            }
        });
        Self { kernel, panels, depth, scales }
    }

    /// A panel of weights stays in the nearest cache while all the rows pass by.
    pub fn apply(
        &self,
        input: &Grid,
        buffer: &mut Quantized,
        bias: &[Block],
        finish: Finish,
        output: &mut Grid,
    ) {
        buffer.set(input, self.kernel.group_size());
        let (input, rows, mut tile) = (&*buffer, output.rows(), Tile::default());
        dispatch!(simd_level(), simd => for (nth, panel) in self.panels.chunks(self.depth).enumerate() {
            let blocks = nth * TILE_BLOCKS..bias.len().min((nth + 1) * TILE_BLOCKS);
            let mut columns = [[f32x16::splat(simd, 0.0); 3]; TILE_BLOCKS];
            for (column, block) in columns.iter_mut().zip(blocks.clone()) {
                let (units, sums) = (self.scales.blocks(0)[block], self.scales.blocks(1)[block]);
                *column = [units.get(simd), sums.get(simd), bias[block].get(simd)];
            }
            for first in (0..rows).step_by(TILE_ROWS) {
                // A last tile that is not full repeats a row.
                let groups = std::array::from_fn(|row| input.groups.row((first + row).min(rows - 1)));
                self.kernel.multiply(groups, panel, &mut tile);
                for (row, products) in (first..rows).zip(&tile) {
                    let [low, step] = input.scales[row];
                    let mut values = [f32x16::splat(simd, 0.0); TILE_BLOCKS];
                    for (at, [unit, sum, bias]) in columns.into_iter().enumerate() {
                        let product: f32x16<_> = products[at].get(simd).bitcast::<i32x16<_>>().to_float();
                        values[at] = product * (unit * step) + (sum * low + bias);
                    }
                    finish.put(simd, values, &mut output.blocks_mut(row)[blocks.clone()]);
                }
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outputs(kernel: Kernel, weights: &Grid, inputs: &Grid) -> Vec<f32> {
        let (bias, mut output) =
            (vec![Block::default(); weights.rows().div_ceil(LANES)], Grid::default());
        output.reshape(inputs.rows(), weights.rows());
        let layer = IntegerWeights::new(weights, kernel);
        layer.apply(inputs, &mut Quantized::default(), &bias, Finish::Store, &mut output);
        (0..inputs.rows()).flat_map(|row| output.row(row)[..weights.rows()].to_vec()).collect()
    }

    /// Every kernel must give the same bits, within `tolerance` of the products of the floats.
    fn check(weights: &Grid, input: &Grid, tolerance: f32) {
        let (first, columns) = (outputs(Kernel::best(), weights, input), weights.rows());
        for (at, found) in first.iter().enumerate() {
            let terms = input.row(at / columns).iter().zip(weights.row(at % columns));
            let exact: f32 = terms.map(|(x, w)| x * w).sum();
            assert!((found - exact).abs() < tolerance, "{found} against {exact}");
        }
        for kernel in Kernel::available() {
            assert_eq!(outputs(kernel, weights, input), first, "{kernel:?}");
        }
    }

    #[test]
    fn every_kernel_gives_the_same_bits_and_nearly_the_products_of_the_floats() {
        let mut random = fastrand::Rng::with_seed(5);
        for [rows, inputs, columns] in [[1, 1, 1], [7, 37, 70], [13, 130, 129]] {
            let mut grid = |rows: usize| {
                let cells = (0..rows * inputs).map(|_| 2.0 * random.f32() - 1.0);
                Grid::from_cells(&Vec::from_iter(cells), inputs)
            };
            check(&grid(columns), &grid(rows), 0.6);
        }
    }

    #[test]
    fn no_sum_overflows_when_every_input_is_at_its_highest() {
        let mut random = fastrand::Rng::with_seed(6);
        let signs = (0..200 * 96).map(|at| if at / 96 % 2 == 0 { 1.0 } else { -1.0 });
        let weights = Vec::from_iter(signs.map(|sign| sign * random.f32().powi(3)));
        check(&Grid::from_cells(&weights, 96), &Grid::from_cells(&[1.0; 96], 96), 0.8);
    }
}
