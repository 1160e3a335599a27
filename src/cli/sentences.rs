//! The `sentences` command.

use std::path::PathBuf;

use super::corpus_args::ColumnsArg;
use super::paths::Destination;
use crate::api::options::{
    DictionaryOptions, EncoderOptions, LanguageOptions, Options, PairingOptions, RuleOptions,
    StarterOptions,
};
use crate::api::setup::{GivenModel, Setup};
use crate::api::{Document, PairFile};
use crate::support::cancel::Cancel;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::tools::sentences::write::{self, Format};
use crate::{Error, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Pair the sentences of two translated documents, to make a bitext
    #[command(after_help = "Examples:
  rulealign sentences book.en.txt book.ar.txt --keep 0.9 -o corpus.txt
  rulealign sentences film.en.srt film.es.srt --format tmx -o film.tmx
  rulealign sentences paragraphs.tsv --dictionary terms.tsv
  rulealign sentences lines.de lines.fr --presplit --format beads")]
    Sentences(Sentences),
}

#[derive(clap::Args)]
#[command(
    mut_arg("line_breaks", |flag| flag.conflicts_with("presplit")),
    mut_arg("starter", |flag| flag.conflicts_with("model"))
)]
pub struct Sentences {
    /// A document as plain text, SRT or WebVTT; or by itself, a corpus of paragraph pairs; `-` is standard input
    doc1: PathBuf,
    /// Its translation
    #[arg(conflicts_with = "columns")]
    doc2: Option<PathBuf>,
    #[command(flatten)]
    table: ColumnsArg,
    #[command(flatten)]
    pairing: PairingOptions,
    /// A model made by `train`, whose lexicon the lexical method starts from
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    start: StarterOptions,
    #[command(flatten)]
    entries: DictionaryOptions,
    #[command(flatten)]
    encoder: EncoderOptions,
    #[command(flatten)]
    languages: LanguageOptions,
    /// Add each bead's confidence, from 0 to 1, as a last column
    #[arg(long)]
    confidence: bool,
    /// How to write the beads
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Where to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Sentences(command) => command.run(resources),
        }
    }
}

impl Sentences {
    fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(self.output.as_deref())?;
        let Self { mut languages, pairing, start, entries, encoder, .. } = self;
        if self.format == Format::Ladder && pairing.keep.is_some() {
            return Err(Error::new("a ladder cannot leave beads out")
                .remedy("drop --keep, or choose another --format"));
        }
        let [source, target] = match self.doc2 {
            Some(translation) => [self.doc1, translation].map(Document::file),
            None if pairing.boundary.is_some() => {
                return Err(Error::new("paragraph pairs have their boundaries already")
                    .remedy("leave out --boundary"));
            }
            None => {
                let given = languages.columns()?;
                let mut file =
                    PairFile::new(&self.doc1, None, self.table.wanted(given.as_ref()), resources)?;
                let pairs = file.by_ref().collect::<Result<Vec<_>>>()?;
                languages.pair = languages.pair.or(file.pair());
                Document::of_paragraphs(pairs, Some(file.name()))
            }
        };
        let options = Options {
            languages,
            pairing,
            training: start.into(),
            rules: RuleOptions { entries, ..encoder.into() },
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let model = self.model.as_deref().map(GivenModel::File);
        let paired = setup.pair_sentences([&source, &target], model, &Cancel::default())?;
        write::beads(&mut output, &paired, self.format, self.confidence)?;
        output.finish()
    }
}
