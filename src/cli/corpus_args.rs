//! The arguments that name a corpus and say how to read it.

use std::path::PathBuf;

use clap::Args;

use crate::Result;
use crate::corpus::{DEFAULT_MAX_LENGTH, PairReader};

#[derive(Args)]
pub struct CorpusArgs {
    /// A pair a line, as `source ||| target` or parted by a tab; `-` is standard input
    pub corpus: PathBuf,
    /// The target sentences, if CORPUS holds the source sentences alone
    pub corpus2: Option<PathBuf>,
    /// A pair with more tokens on a side keeps its line, without links
    #[arg(long, value_name = "TOKENS", default_value_t = DEFAULT_MAX_LENGTH as u16, value_parser = clap::value_parser!(u16).range(1..=8192))]
    pub max_length: u16,
}

impl CorpusArgs {
    pub fn open(&self) -> Result<PairReader> {
        PairReader::open(&self.corpus, self.corpus2.as_deref(), self.max_length.into())
    }
}
