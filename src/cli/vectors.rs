//! `vectors`, by which `eval/encoder_vectors.py` checks the encoder. It is no part of the manual.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use crate::Result;
use crate::api::options::{EncoderOptions, Options};
use crate::api::setup::Setup;
use crate::knowledge::encoder::Scratch;
use crate::support::io::input::read_text;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::corpus::tokens;

/// Write each sentence's pieces and their vectors, as a line of JSON
#[derive(Args)]
#[command(hide = true, mut_arg("encoder", |flag| flag.required(true)), after_help = "Example:
  rulealign vectors sentences.txt --encoder minilm")]
pub struct Vectors {
    /// A tokenised sentence on each line; `-` is standard input
    text: PathBuf,
    #[command(flatten)]
    encoder: EncoderOptions,
}

impl Vectors {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let options = Options { rules: self.encoder.into(), ..Options::default() };
        let Some(encoder) = Setup::for_command(options, resources)?.word_encoder()? else {
            return Ok(());
        };
        let (mut output, mut scratch) = (Output::create(None)?, Scratch::default());
        for line in read_text(&self.text, usize::MAX)?.lines() {
            for encoded in encoder.encode(&mut scratch, &[tokens(line).map(Into::into).collect()]) {
                let grid = &encoded.vectors;
                let rows = (0..grid.rows()).map(|row| &grid.row(row)[..grid.columns()]);
                let (layer, vectors) = (encoder.identity.layer, Vec::from_iter(rows));
                let record = json!({"layer": layer, "pieces": encoded.pieces, "vectors": vectors});
                output.write(format!("{record}\n"))?;
            }
        }
        encoder.check().and_then(|()| output.finish())
    }
}
