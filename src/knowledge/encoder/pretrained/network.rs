//! The transformer encoder of BERT (Devlin et al. 2019), up to some layer:
//!
//! ```text
//! x = norm(piece + position + type 0)
//! x = norm(x + attention(x))                    in each layer
//! x = norm(x + down(gelu(up(x))))
//! ```
//!
//! The pieces of many sentences are the rows of one matrix, without padding. Only attention looks
//! beyond a row, and it stays within a sentence. So no sentence's bits depend on another's.

mod attention;
mod integer;
mod kernels;
mod linear;
mod norm;

use std::ops::Range;
use std::sync::OnceLock;

use attention::Heads;
use integer::Quantized;
use linear::{Dense, Finish, Linear};
use norm::LayerNorm;
use rayon::prelude::*;
use safetensors::tensor::TensorInfo;

use super::checkpoint::{Checkpoint, are_finite};
use super::config::Config;
use crate::knowledge::encoder::Precision;
use crate::support::grid::Grid;
use crate::{Error, Result};

/// Attention costs the square of the length, so longer sentences go in windows even if a model could take them.
const MAX_LENGTH: usize = 512;

pub struct Network {
    pub checkpoint: Checkpoint,
    embeddings: TensorInfo,
    /// A row for each position, with the type's embedding added.
    positions: Grid,
    norm: LayerNorm,
    heads: Heads,
    layers: Vec<Layer>,
    /// The first row of the embeddings that could not be read.
    failure: OnceLock<Error>,
}

struct Layer {
    /// The queries, keys and values, side by side.
    project: Linear,
    merge: Linear,
    attention_norm: LayerNorm,
    up: Linear,
    down: Linear,
    norm: LayerNorm,
}

#[derive(Default)]
pub struct Buffers {
    vectors: Grid,
    wide: Grid,
    attended: Grid,
    quantized: Quantized,
    attention: attention::Buffers,
}

impl Network {
    pub fn load(
        checkpoint: Checkpoint,
        config: &Config,
        layers: usize,
        precision: Precision,
    ) -> Result<Self> {
        let width = config.hidden_size;
        let table = |name: &str| {
            checkpoint.find(&format!("embeddings.{name}_embeddings.weight"), &[None, Some(width)])
        };
        let embeddings = table("word")?;
        let mut first_type = vec![0.0; width];
        checkpoint.read_row(&table("token_type")?, 0, &mut first_type)?;
        let shape = [config.max_position_embeddings, width];
        let listed = checkpoint.read("embeddings.position_embeddings.weight", &shape)?;
        let rows = listed.chunks(width).skip(config.first_position()).take(MAX_LENGTH);
        let mut positions = Grid::default();
        positions.reset(rows.len(), width);
        for (position, row) in rows.enumerate() {
            let cells = positions.row_mut(position).iter_mut().zip(row).zip(&first_type);
            cells.for_each(|((sum, of_position), of_type)| *sum = of_position + of_type);
        }
        let heads = Heads::new(config.num_attention_heads, width);
        let read = |number| Layer::read(&checkpoint, config, number, heads, precision);
        // Collected in order, so that the same fault is reported whatever the threads.
        let layers: Vec<Result<Layer>> = (0..layers).into_par_iter().map(read).collect();
        Ok(Self {
            norm: LayerNorm::read(&checkpoint, "embeddings.LayerNorm", config)?,
            layers: layers.into_iter().collect::<Result<_>>()?,
            checkpoint,
            embeddings,
            positions,
            heads,
            failure: OnceLock::new(),
        })
    }

    pub fn width(&self) -> usize {
        self.positions.columns()
    }

    pub fn max_length(&self) -> usize {
        self.positions.rows()
    }

    pub fn vocabulary_size(&self) -> usize {
        self.embeddings.shape[0]
    }

    pub fn check(&self) -> Result<()> {
        self.failure.get().cloned().map_or(Ok(()), Err)
    }

    /// A row for each piece. `sentences` divide the pieces, and none is over the maximum length.
    pub fn run<'a>(
        &self,
        buffers: &'a mut Buffers,
        pieces: &[u32],
        sentences: &[Range<usize>],
    ) -> &'a Grid {
        let Buffers { vectors, wide, attended, quantized, attention } = buffers;
        self.embed(pieces, sentences, vectors);
        self.norm.apply(vectors);
        for layer in &self.layers {
            layer.project.apply(vectors, quantized, Finish::Store, wide);
            self.heads.attend(wide, sentences, attention, attended);
            layer.merge.apply(attended, quantized, Finish::Add, vectors);
            layer.attention_norm.apply(vectors);
            layer.up.apply(vectors, quantized, Finish::Gelu, wide);
            layer.down.apply(wide, quantized, Finish::Add, vectors);
            layer.norm.apply(vectors);
        }
        vectors
    }

    fn embed(&self, pieces: &[u32], sentences: &[Range<usize>], vectors: &mut Grid) {
        vectors.reset(pieces.len(), self.width());
        for (position, row) in sentences.iter().flat_map(|rows| rows.clone().enumerate()) {
            let vector = &mut vectors.row_mut(row)[..self.width()];
            let read = self.checkpoint.read_row(&self.embeddings, pieces[row] as usize, vector);
            if read.map_err(|error| self.failure.set(error)).is_err() || !are_finite(vector) {
                vector.fill(0.0);
            }
            vector
                .iter_mut()
                .zip(self.positions.row(position))
                .for_each(|(component, of_position)| *component += of_position);
        }
    }
}

impl Layer {
    fn read(
        checkpoint: &Checkpoint,
        config: &Config,
        number: usize,
        heads: Heads,
        precision: Precision,
    ) -> Result<Self> {
        let name = |part: &str| format!("encoder.layer.{number}.{part}");
        let dense = |part, outputs, inputs| Dense::read(checkpoint, &name(part), outputs, inputs);
        let (width, wide) = (config.hidden_size, config.intermediate_size);
        let project = heads.projection([
            dense("attention.self.query", width, width)?,
            dense("attention.self.key", width, width)?,
            dense("attention.self.value", width, width)?,
        ]);
        let merge = heads.merger(dense("attention.output.dense", width, width)?);
        Ok(Self {
            project: Linear::new(&project, precision),
            merge: Linear::new(&merge, precision),
            attention_norm: LayerNorm::read(
                checkpoint,
                &name("attention.output.LayerNorm"),
                config,
            )?,
            up: Linear::new(&dense("intermediate.dense", wide, width)?, precision),
            down: Linear::new(&dense("output.dense", width, wide)?, precision),
            norm: LayerNorm::read(checkpoint, &name("output.LayerNorm"), config)?,
        })
    }
}
