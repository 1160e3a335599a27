//! The arguments that name a corpus and say how to read it.

use std::path::PathBuf;

use clap::Args;
use encoding_rs::Encoding;

use crate::api::options::TextOptions;
use crate::api::setup::CorpusFiles;
use crate::support::io::input;
use crate::text::language::Columns;
use crate::text::table::{ColumnChoice, Wanted};

#[derive(Args)]
pub struct CorpusArgs {
    /// A pair a line, as `source ||| target`, TSV, CSV, XLSX or JSONL; TMX, XLIFF or PO; or a file or folder of USFM; `-` is standard input
    pub corpus: PathBuf,
    /// The target sentences, if CORPUS holds the source sentences alone
    pub corpus2: Option<PathBuf>,
    #[command(flatten)]
    pub table: ColumnsArg,
    #[command(flatten)]
    pub text: TextOptions,
}

impl CorpusArgs {
    pub fn files(&self) -> CorpusFiles<'_> {
        CorpusFiles {
            first: &self.corpus,
            second: self.corpus2.as_deref(),
            columns: self.table.columns.as_ref(),
        }
    }
}

#[derive(Args)]
pub struct ColumnsArg {
    /// The source's and the target's column in a table or in JSONL, by name or by number from 1, and then perhaps the ids'
    /// [default: by the header, or the first two that hold words]
    #[arg(long, value_name = "A,B")]
    pub columns: Option<ColumnChoice>,
}

impl ColumnsArg {
    pub fn wanted<'a>(&'a self, languages: Option<&'a Columns>) -> Wanted<'a> {
        Wanted { languages, columns: self.columns.as_ref() }
    }
}

/// For commands that have no model, and need the languages only to find them in a file.
#[derive(Args)]
pub struct TableArgs {
    /// The languages to take from a file that names its own, such as en-ar
    #[arg(long, value_name = "xx-yy")]
    pair: Option<Columns>,
    #[command(flatten)]
    table: ColumnsArg,
}

impl TableArgs {
    pub fn wanted(&self) -> Wanted<'_> {
        self.table.wanted(self.pair.as_ref())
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
