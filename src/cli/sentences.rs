//! The `sentences` command.

use std::path::PathBuf;

use super::paths::Destination;
use crate::Result;
use crate::api::Document;
use crate::api::options::{
    EncoderOptions, LanguageOptions, Options, PairingOptions, StarterOptions,
};
use crate::api::setup::{GivenModel, Setup};
use crate::support::cancel::Cancel;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::tools::sentences::write::{self, Format};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Pair the sentences of two translated documents, to make a bitext
    #[command(after_help = "Examples:
  rulealign sentences book.en.txt book.ar.txt --keep 0.9 -o corpus.txt
  rulealign sentences lines.de lines.fr --presplit --format beads")]
    Sentences(Sentences),
}

#[derive(clap::Args)]
#[command(
    mut_arg("line_breaks", |flag| flag.conflicts_with("presplit")),
    mut_arg("starter", |flag| flag.conflicts_with("model"))
)]
pub struct Sentences {
    /// A document as plain text; `-` is standard input
    doc1: PathBuf,
    /// Its translation
    doc2: PathBuf,
    #[command(flatten)]
    pairing: PairingOptions,
    /// A model made by `train`, whose lexicon the lexical method starts from
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    start: StarterOptions,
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
        let Self { languages, pairing, start, encoder, .. } = self;
        let options = Options {
            languages,
            pairing,
            training: start.into(),
            rules: encoder.into(),
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let (source, target) = (Document::file(self.doc1), Document::file(self.doc2));
        let model = self.model.as_deref().map(GivenModel::File);
        let (documents, beads) =
            setup.pair_sentences([&source, &target], model, &Cancel::default())?;
        write::beads(&mut output, &documents, &beads, self.format, self.confidence)?;
        output.finish()
    }
}
