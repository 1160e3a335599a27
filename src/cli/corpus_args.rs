//! The arguments that name a corpus and say how to read it.

use std::path::PathBuf;

use clap::Args;
use encoding_rs::Encoding;

use crate::Result;
use crate::support::io::input;
use crate::support::io::resources::Resources;
use crate::text::corpus::source::Source;
use crate::text::corpus::{DEFAULT_MAX_LENGTH, PairReader};
use crate::text::language::Columns;

#[derive(Args)]
pub struct CorpusArgs {
    /// A pair a line, as `source ||| target`, TSV or CSV; or a TMX file; `-` is standard input
    pub corpus: PathBuf,
    /// The target sentences, if CORPUS holds the source sentences alone
    pub corpus2: Option<PathBuf>,
    /// Split raw text into tokens; `--format jsonl` gives them, with their character offsets
    #[arg(long)]
    pub tokenize: bool,
    /// A pair with more tokens on a side keeps its line, without links
    #[arg(long, value_name = "TOKENS", default_value_t = DEFAULT_MAX_LENGTH as u16, value_parser = clap::value_parser!(u16).range(1..=8192))]
    pub max_length: u16,
}

impl CorpusArgs {
    /// `languages` are those of `--pair` or of the model, where there are any.
    pub fn open(&self, languages: Option<&Columns>, resources: &Resources) -> Result<PairReader> {
        let source = Source::open(&self.corpus, self.corpus2.as_deref(), languages, resources)?;
        let reader = PairReader::new(source, self.max_length.into(), languages, resources)?;
        if self.tokenize { reader.tokenizing(resources) } else { Ok(reader) }
    }
}

#[derive(Args)]
pub struct EncodingArg {
    /// The encoding of files that are not UTF-8, such as windows-1256 [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<&'static Encoding>,
}

impl EncodingArg {
    pub fn apply(&self) {
        input::set_encoding(self.encoding);
    }
}
