//! The arguments that name a corpus and say how to read it.

use std::path::PathBuf;

use clap::Args;
use encoding_rs::Encoding;

use crate::api::options::TextOptions;
use crate::api::setup::CorpusFiles;
use crate::support::io::input;

#[derive(Args)]
pub struct CorpusArgs {
    /// A pair a line, as `source ||| target`, TSV or CSV; or a TMX file; `-` is standard input
    pub corpus: PathBuf,
    /// The target sentences, if CORPUS holds the source sentences alone
    pub corpus2: Option<PathBuf>,
    #[command(flatten)]
    pub text: TextOptions,
}

impl CorpusArgs {
    pub fn files(&self) -> CorpusFiles<'_> {
        (&self.corpus, self.corpus2.as_deref())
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
