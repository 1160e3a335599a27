//! Layer normalisation: each row gets the mean 0 and the variance 1, and then a gain and a bias.

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16};

use crate::Result;
use crate::knowledge::encoder::pretrained::checkpoint::Checkpoint;
use crate::knowledge::encoder::pretrained::config::Config;
use crate::support::grid::{Grid, zero_padded};
use crate::support::simd::simd_level;

pub struct LayerNorm {
    /// The gains, and then the biases.
    parameters: Grid,
    epsilon: f32,
}

impl LayerNorm {
    pub fn read(checkpoint: &Checkpoint, name: &str, config: &Config) -> Result<Self> {
        let read = |part| checkpoint.read(&format!("{name}.{part}"), &[config.hidden_size]);
        let parameters = [read("weight")?, read("bias")?].concat();
        Ok(Self {
            parameters: Grid::from_cells(&parameters, config.hidden_size),
            epsilon: config.layer_norm_eps,
        })
    }

    pub fn apply(&self, vectors: &mut Grid) {
        let width = vectors.columns();
        dispatch!(simd_level(), simd => for row in 0..vectors.rows() {
            let blocks = vectors.blocks_mut(row);
            let (mut sum, mut squares) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, 0.0));
            for block in &*blocks {
                sum += block.get(simd);
            }
            let (mean, last) = (sum.reduce_sum() / width as f32, blocks.len() - 1);
            for block in &blocks[..last] {
                squares += (block.get(simd) - mean) * (block.get(simd) - mean);
            }
            let rest = zero_padded(simd, blocks[last].get(simd) - mean, last, width);
            let variance = (squares + rest * rest).reduce_sum() / width as f32;
            let factor = 1.0 / (variance + self.epsilon).sqrt();
            let parameters = self.parameters.blocks(0).iter().zip(self.parameters.blocks(1));
            for (block, (gain, bias)) in blocks.iter_mut().zip(parameters) {
                block.set((block.get(simd) - mean) * factor * gain.get(simd) + bias.get(simd));
            }
        });
    }
}
