//! The arguments that name links and their sentences.

use std::path::PathBuf;

use clap::{ArgAction, Args};

use crate::cli::corpus_args::TableArgs;
use crate::support::io::input::Lines;
use crate::support::io::resources::Resources;
use crate::text::corpus::PairReader;
use crate::text::corpus::source::Source;
use crate::text::formats::gold;
use crate::text::formats::links::Numbering;
use crate::text::formats::rows::Rows;
use crate::text::table::Wanted;
use crate::tools::pipeline::in_step::{ANY_LENGTH, Sentences};
use crate::tools::pipeline::linked::Linked;
use crate::{Error, Result};

#[derive(Args)]
pub struct LinksArgs {
    /// Links as Pharaoh, TSV, JSONL, GIZA A3.final or NAACL; `-` is standard input
    pub links: PathBuf,
    /// The sentences that were aligned, in one file or two; every link is checked against them
    #[arg(long, value_name = "FILE", num_args = 1..=2, action = ArgAction::Set)]
    pub corpus: Vec<PathBuf>,
    #[command(flatten)]
    table: TableArgs,
    /// LINKS counts from 1; not for GIZA and NAACL, which always do
    #[arg(long)]
    one_based: bool,
    /// LINKS has the two languages in the opposite order
    #[arg(long)]
    swap: bool,
}

impl LinksArgs {
    pub fn open(&self, resources: &Resources) -> Result<Linked> {
        self.open_with(|lines| Ok(Rows::new(lines)), resources)
    }

    /// The file may also be gold: it may have possible links, and be any table.
    pub fn open_links_or_gold(&self, resources: &Resources) -> Result<Linked> {
        let mut wanted = self.table.wanted();
        // If there is a corpus, --columns is about that.
        if !self.corpus.is_empty() {
            wanted.columns = None;
        }
        let rows = |lines| gold::rows_of_links_or_table(lines, wanted, resources);
        Ok(Linked { allows_possible: true, ..self.open_with(rows, resources)? })
    }

    fn open_with(
        &self,
        rows: impl FnOnce(Lines) -> Result<Rows>,
        resources: &Resources,
    ) -> Result<Linked> {
        let corpus = match self.corpus.is_empty() {
            true => None,
            false => Some(sentences(&self.corpus, self.table.wanted(), resources)?),
        };
        let numbering = Numbering { one_based: self.one_based, swapped: self.swap };
        Ok(Linked { corpus, numbering, ..Linked::new(rows(Lines::open(&self.links)?)?) })
    }
}

/// The corpus in one or two `files`.
pub fn sentences(
    files: &[PathBuf],
    wanted: Wanted<'_>,
    resources: &Resources,
) -> Result<Sentences> {
    let source = Source::open(&files[0], files.get(1).map(PathBuf::as_path), wanted, resources)?;
    if source.is_raw() {
        return Err(Error::new("links count tokens, and USFM is raw text")
            .in_file(source.name())
            .remedy("take the tokens from `align --format jsonl`"));
    }
    PairReader::new(source, ANY_LENGTH, None, resources).map(Sentences::new)
}
