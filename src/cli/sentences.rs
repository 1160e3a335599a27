//! The `sentences` command.

use std::path::PathBuf;

use super::options::PairArg;
use super::paths::Destination;
use crate::knowledge::stats::Model;
use crate::linking::aligner::setup;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::language::{Columns, LanguagePair, detect};
use crate::text::side::Column;
use crate::tools::sentences::write::{self, Format};
use crate::tools::sentences::{
    self, Bead, Document, LineBreaks, MAX_SENTENCES, Method, Splitter, Text,
};
use crate::{Error, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Pair the sentences of two translated documents, to make a bitext
    #[command(after_help = "Examples:
  rulealign sentences book.en.txt book.ar.txt --keep 0.9 -o corpus.txt
  rulealign sentences lines.de lines.fr --presplit --format beads")]
    Sentences(Sentences),
}

#[derive(clap::Args)]
pub struct Sentences {
    /// A document as plain text; `-` is standard input
    doc1: PathBuf,
    /// Its translation
    doc2: PathBuf,
    /// Each line is a sentence already
    #[arg(long)]
    presplit: bool,
    /// What a single line break means
    #[arg(long, value_enum, default_value_t, value_name = "KIND", conflicts_with = "presplit")]
    line_breaks: LineBreaks,
    /// What tells which sentences belong together
    #[arg(long, value_enum, default_value_t, value_name = "NAME")]
    method: Method,
    /// A model made by `train`, whose lexicon the lexical method starts from
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// Do not start from the lexicon that is built in for the pair
    #[arg(long, conflicts_with = "model")]
    no_starter: bool,
    #[command(flatten)]
    pair: PairArg,
    /// The most sentences in a bead, on both sides together
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = clap::value_parser!(u8).range(2..=MAX_SENTENCES as i64))]
    max_sentences: u8,
    /// Write only the most confident share of the pairs, such as 0.8 or 80%
    #[arg(long, value_name = "SHARE", value_parser = parse_share)]
    keep: Option<f64>,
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

fn parse_share(text: &str) -> std::result::Result<f64, String> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |number| (number, 100.0));
    let share = number.parse::<f64>().ok().map(|number| number / whole);
    share
        .filter(|share| *share > 0.0 && *share <= 1.0)
        .ok_or_else(|| "give a share above 0 and up to 1, such as 0.8 or 80%".to_owned())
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
        if self.model.is_some() && self.method != Method::Lexical {
            return Err(Error::new("only the lexical method uses a model")
                .remedy("leave out --model or --method"));
        }
        let mut output = Output::create(self.output.as_deref())?;
        let texts = [Text::read(&self.doc1)?, Text::read(&self.doc2)?];
        let base = self.base_model(&texts, resources)?;
        let divide = |text: Text, code: &str| -> Result<Document> {
            if self.presplit {
                return Ok(text.presplit());
            }
            Ok(text.split(&Splitter::load(code, resources)?, self.line_breaks))
        };
        let ([first, second], Columns(codes)) = (texts, base.pair.columns());
        let documents = [divide(first, &codes[0])?, divide(second, &codes[1])?];

        let mut beads =
            sentences::align(&documents, self.method, &base, self.max_sentences.into())?;
        let pairs = report(&documents, &beads);
        if let Some(share) = self.keep {
            beads = sentences::keep_best(beads, share);
            let lowest = beads.iter().map(|bead| bead.confidence).fold(1.0, f64::min);
            messages::note(format_args!(
                "kept {} of {pairs} pairs, with a confidence of {lowest:.4} or more",
                beads.len()
            ));
        }
        write::beads(&mut output, &documents, &beads, self.format, self.confidence)?;
        output.finish()
    }

    /// What is known before the documents are aligned: the languages, and perhaps a lexicon.
    fn base_model(&self, texts: &[Text; 2], resources: &Resources) -> Result<Model> {
        let given = self.pair.pair.as_ref();
        let columns = match given {
            Some(columns) => columns.clone(),
            None => Columns([
                detect(&texts[0].sample(), resources)?,
                detect(&texts[1].sample(), resources)?,
            ]),
        };
        let Some(path) = &self.model else {
            if given.is_none() {
                messages::note(format_args!(
                    "detected the languages {columns}; --pair overrides this"
                ));
            }
            let with_starter = self.method == Method::Lexical && !self.no_starter;
            return setup::starting_model(
                LanguagePair::new(&columns, resources),
                with_starter,
                resources,
            );
        };
        let mut model = setup::saved_model(path, given)?;
        // The documents may come in the other order than the model's corpus did.
        model.pair = model.pair.with_columns(&columns).unwrap_or(model.pair);
        Ok(model)
    }
}

/// Says what became of the sentences, and gives the number of pairs.
fn report(documents: &[Document; 2], beads: &[Bead]) -> usize {
    let pairs = beads.iter().filter(|bead| bead.is_pair()).count();
    let [first, second] = documents.each_ref().map(|document| document.sentences.len());
    messages::note(format_args!("made {pairs} pairs of {first} and {second} sentences"));
    let mut paired_shares = [1.0; 2];
    for (side, document) in Column::BOTH.into_iter().zip(documents.iter()) {
        let alone = beads.iter().filter(|bead| !bead.is_pair());
        let unpaired: Vec<usize> = alone.flat_map(|bead| bead.sides[side].clone()).collect();
        let runs = unpaired.chunk_by(|a, b| a + 1 == *b);
        let Some(longest) = runs.rev().max_by_key(|run| run.len()) else { continue };
        messages::warn(format_args!(
            "{}: {} of {} sentences stayed unpaired; the longest run, of {}, starts on line {}",
            document.name,
            unpaired.len(),
            document.sentences.len(),
            longest.len(),
            document.sentences[longest[0]].line + 1
        ));
        paired_shares[side] -= unpaired.len() as f64 / document.sentences.len() as f64;
    }
    if paired_shares.iter().all(|&share| share < 0.5) {
        messages::warn(
            "most sentences found no partner: are these translations, in the same order?",
        );
    }
    pairs
}
