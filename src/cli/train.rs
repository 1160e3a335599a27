//! `train`, and the training that `align` does when it has no model.

use std::path::{Path, PathBuf};

use clap::Args;

use super::corpus_args::CorpusArgs;
use super::method::{Flag, MethodArgs};
use super::options::PairArg;
use super::paths::Destination;
use crate::knowledge::classic;
use crate::knowledge::stats::{self, Model, Training};
use crate::linking::aligner::setup;
use crate::support::cancel::Cancel;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::language::Columns;
use crate::{Error, Result};

/// Train a model and save it
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign train corpus.txt --pair en-ar -o en-ar.model
  rulealign train corpus.txt --method ibm4 -o ibm4.model
  rulealign train new.txt --update en-ar.model -o en-ar.2.model")]
pub struct Train {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// Where to save the model
    #[arg(short, long, value_name = "MODEL")]
    output: Destination,
    #[command(flatten)]
    pair: PairArg,
    /// Add the corpus to what this model has learnt; its own corpus is not needed
    #[arg(long, value_name = "MODEL")]
    update: Option<PathBuf>,
    #[command(flatten)]
    training: TrainingArgs,
}

#[derive(Args)]
#[command(next_help_heading = "Training")]
pub struct TrainingArgs {
    /// Do not start from the lexicon that is built in for the pair
    #[arg(long)]
    pub no_starter: bool,
    /// Keep the corpus on disk and prune rare pairs, to stay within this much memory, such as 500M
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    memory: Option<usize>,
    #[command(flatten)]
    pub method: MethodArgs,
}

fn parse_size(text: &str) -> std::result::Result<usize, String> {
    const MIN_BYTES: f64 = 100e6;
    let (number, unit) =
        text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let factor = match unit.to_ascii_uppercase().as_str() {
        "M" | "MB" => 1e6,
        "G" | "GB" => 1e9,
        "MIB" => f64::from(1 << 20),
        "GIB" => f64::from(1 << 30),
        _ => f64::NAN,
    };
    let bytes = number
        .trim()
        .parse::<f64>()
        .map(|number| number * factor)
        .ok()
        .filter(|bytes| *bytes >= MIN_BYTES);
    bytes
        .map(|bytes| bytes as usize)
        .ok_or_else(|| "give a size of at least 100M, such as 500M or 2G".to_owned())
}

impl TrainingArgs {
    /// `default_only` are the command's own flags that no classic method takes.
    pub fn check(&self, saved: Option<(&Path, &Model)>, default_only: &[Flag]) -> Result<()> {
        self.method.check(saved, &[default_only, &[("--memory", self.memory.is_some())]].concat())
    }

    /// `languages` are for `--tokenize` and translation memories.
    pub fn read(
        &self,
        corpus: &CorpusArgs,
        languages: Option<&Columns>,
        resources: &Resources,
    ) -> Result<Corpus> {
        Corpus::read(&mut corpus.open(languages, resources)?, self.memory.is_some())
    }

    pub fn train(&self, base: Model, corpus: &Corpus, keep_lexicon: bool) -> Result<Model> {
        match self.method.recipe()? {
            Some(recipe) => classic::train(base, corpus, &recipe),
            None => stats::train(
                base,
                corpus,
                &Training { memory: self.memory, keep_lexicon },
                &Cancel::default(),
            ),
        }
    }
}

impl Train {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(Some(&self.output))?;
        let given = self.pair.pair.as_ref();
        let updated =
            self.update.as_deref().map(|path| setup::saved_model(path, given)).transpose()?;
        let saved = self.update.as_deref().zip(updated.as_ref());
        self.training.check(saved, &[("--update", saved.is_some())])?;
        let known = updated.as_ref().map(|model| model.pair.columns());
        let corpus = self.training.read(&self.corpus, known.as_ref().or(given), resources)?;
        if corpus.counts[0].iter().all(|&count| count == 0) {
            let error = Error::new("there is no sentence pair to train on")
                .in_file(self.corpus.corpus.display());
            return Err(error.remedy("check that the file is the corpus"));
        }
        let base = match updated {
            Some(model) => model,
            None => setup::starting_model(
                setup::language_pair(corpus.languages.as_ref(), &corpus, resources)?,
                !self.training.no_starter,
                resources,
            )?,
        };
        output.write(self.training.train(base, &corpus, false)?.to_bytes())?;
        output.finish()
    }
}
