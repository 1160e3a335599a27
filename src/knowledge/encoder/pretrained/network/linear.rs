//! A fully connected layer, y = W x + b, in floats or in 8 bits.

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16};

use super::integer::{IntegerWeights, Quantized};
use super::kernels::Kernel;
use crate::Result;
use crate::knowledge::encoder::Precision;
use crate::knowledge::encoder::pretrained::checkpoint::Checkpoint;
use crate::support::grid::{Block, Grid, multiply};
use crate::support::simd::simd_level;

/// A layer as a checkpoint has it.
pub struct Dense {
    /// A row for each output.
    pub weights: Grid,
    /// One row.
    pub bias: Grid,
}

impl Dense {
    pub fn read(
        checkpoint: &Checkpoint,
        name: &str,
        outputs: usize,
        inputs: usize,
    ) -> Result<Self> {
        let weights = checkpoint.read(&format!("{name}.weight"), &[outputs, inputs])?;
        let bias = checkpoint.read(&format!("{name}.bias"), &[outputs])?;
        Ok(Self {
            weights: Grid::from_cells(&weights, inputs),
            bias: Grid::from_cells(&bias, outputs),
        })
    }

    pub fn zero(outputs: usize, inputs: usize) -> Self {
        let [mut weights, mut bias] = [Grid::default(), Grid::default()];
        weights.reset(outputs, inputs);
        bias.reset(1, outputs);
        Self { weights, bias }
    }
}

/// What becomes of a layer's outputs. It is done while they are still in the CPU's registers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finish {
    Store,
    Gelu,
    /// They are added to what is there.
    Add,
}

impl Finish {
    /// Values beyond the `places` are dropped.
    #[inline(always)]
    pub fn put<S: Simd, const N: usize>(
        self,
        simd: S,
        mut values: [f32x16<S>; N],
        places: &mut [Block],
    ) {
        if self == Self::Gelu {
            values = gelu(values);
        }
        for (at, value) in values.into_iter().enumerate() {
            if let Some(place) = places.get_mut(at) {
                place.set(if self == Self::Add { value + place.get(simd) } else { value });
            }
        }
    }
}

/// x Φ(x), to within 0.0002. Φ - ½ is an odd polynomial that was fitted to reach ½ at 4. Each step
/// runs over all the vectors before the next starts, so that the CPU can overlap them.
#[inline(always)]
fn gelu<S: Simd, const N: usize>(mut x: [f32x16<S>; N]) -> [f32x16<S>; N] {
    let (mut near, mut square, mut sum) = (x, x, x);
    for at in 0..N {
        near[at] = x[at].max(-4.0).min(4.0);
        square[at] = near[at] * near[at];
        sum[at] = square[at] * 2.258_821_8e-8;
    }
    for term in [-1.588_827_7e-6, 4.776_39e-5, -8.121_876e-4, 8.763_691e-3, -6.455_441e-2] {
        for at in 0..N {
            sum[at] = (sum[at] + term) * square[at];
        }
    }
    for at in 0..N {
        x[at] *= (sum[at] + 0.397_870_27) * near[at] + 0.5;
    }
    x
}

pub struct Linear {
    weights: Weights,
    bias: Grid,
}

enum Weights {
    /// A row for each input.
    Float(Grid),
    Integer(IntegerWeights),
}

impl Linear {
    pub fn new(dense: &Dense, precision: Precision) -> Self {
        let weights = match precision {
            Precision::Int8 => {
                Weights::Integer(IntegerWeights::new(&dense.weights, Kernel::best()))
            }
            Precision::Float32 => {
                let mut by_input = Grid::default();
                dispatch!(simd_level(), simd => dense.weights.transpose_into(simd, &mut by_input));
                Weights::Float(by_input)
            }
        };
        Self { weights, bias: dense.bias.clone() }
    }

    /// `quantized` is a buffer.
    pub fn apply(
        &self,
        input: &Grid,
        quantized: &mut Quantized,
        finish: Finish,
        output: &mut Grid,
    ) {
        output.reshape(input.rows(), self.bias.columns());
        let bias = self.bias.blocks(0);
        match &self.weights {
            Weights::Integer(weights) => weights.apply(input, quantized, bias, finish, output),
            Weights::Float(weights) => dispatch!(simd_level(), simd => {
                multiply(simd, input.whole(), weights.whole(), #[inline(always)] |row, block, sum| {
                    finish.put(simd, [sum + bias[block].get(simd)], &mut output.blocks_mut(row)[block..]);
                });
            }),
        }
    }
}
