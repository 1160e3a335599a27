//! `explain`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;

use super::train;
use crate::cli::corpus_args::CorpusArgs;
use crate::cli::options::{PairArg, ParsesArg, RuleArgs};
use crate::knowledge::syntax::tree::Tree;
use crate::linking::aligner::{Aligner, Worker, setup};
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Batch, Corpus, tokens};
use crate::text::language::LanguagePair;
use crate::text::side::Column;
use crate::text::side::Side::Main;
use crate::tools::workbench::explain::{explain, find_word, why_not};
use crate::{Error, Result};

/// Show how one sentence pair got its links, or why two of its words have none
#[derive(Args)]
#[command(
    mut_arg("corpus2", |second| second.index(2)),
    mut_arg("corpus", |corpus| corpus.index(1).help("A corpus or gold file, or a pair typed as \"source ||| target\"")),
    after_help = "Examples:
  rulealign explain corpus.txt --line 12 --model en-ar.model
  rulealign explain \"the new house ||| البيت الجديد\" --model en-ar.model
  rulealign explain gold.tsv --line 12 --model en-ar.model --why-not house 4"
)]
pub struct Explain {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// The pair's line in the corpus, from 1
    #[arg(long, value_name = "N", default_value = "1")]
    line: NonZeroUsize,
    /// Ask about two words, each given as itself or by its position from 0
    #[arg(long, num_args = 2, value_names = ["SOURCE", "TARGET"], allow_hyphen_values = true, action = clap::ArgAction::Set)]
    why_not: Option<Vec<String>>,
    /// A model made by `train` [default: train on the corpus first, as `align` does]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    pair: PairArg,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    parses: ParsesArg,
}

impl Explain {
    pub fn run(mut self, resources: &Resources) -> Result<()> {
        let _typed = self.store_typed_pair()?;
        let given = self.pair.pair.as_ref();
        let (model, (sentences, tree)) = match &self.model {
            Some(path) => {
                let model = setup::saved_model(path, given)?;
                let mut reader = self.corpus.open(Some(&model.pair.columns()), resources)?;
                let batches = std::iter::repeat_with(|| reader.next_batch(self.line.get()));
                let batches =
                    batches.take_while(|batch| !batch.as_ref().is_ok_and(Batch::is_empty));
                let picked = self.pick(batches, &model.pair, resources)?;
                (model, picked)
            }
            None => {
                let corpus = Corpus::read(&mut self.corpus.open(given, resources)?, false)?;
                let pair =
                    setup::language_pair(given.or(corpus.languages.as_ref()), &corpus, resources)?;
                let batches = (0..corpus.shard_count()).map(|shard| corpus.decode(shard));
                let picked = self.pick(batches, &pair, resources)?;
                (train(pair, &corpus, resources)?, picked)
            }
        };
        let aligner = Aligner::load(model, &self.rules.options(resources))?;
        let mut worker = Worker::default();
        let [source, target]: [Vec<&str>; 2] =
            sentences.each_ref().map(|side| tokens(side).collect());
        let aligned = aligner.align(&mut worker, [&source, &target], tree);
        let text = match self.why_not.as_deref() {
            Some([source, target]) => why_not(
                &aligned,
                [
                    find_word(&aligned, Column::Source, source)?,
                    find_word(&aligned, Column::Target, target)?,
                ],
            ),
            _ => explain(&aligned),
        };
        write_whole(None, text)
    }

    /// Makes a corpus of a pair that was typed in, so that it is read just as any other.
    fn store_typed_pair(&mut self) -> Result<Option<tempfile::TempPath>> {
        let path = &self.corpus.corpus;
        let Some(text) = path.to_str().filter(|text| text.contains("|||") && !path.exists()) else {
            return Ok(None);
        };
        let failed = |error| Error::io(std::env::temp_dir().display(), &error);
        let stored = tempfile::NamedTempFile::new().map_err(failed)?.into_temp_path();
        std::fs::write(&stored, format!("{text}\n")).map_err(failed)?;
        self.corpus.corpus = stored.to_path_buf();
        Ok(Some(stored))
    }

    /// The two sentences of the line that was asked for, and its tree from `--parses`.
    fn pick(
        &self,
        batches: impl Iterator<Item = Result<Batch>>,
        languages: &LanguagePair,
        resources: &Resources,
    ) -> Result<([String; 2], Option<Tree>)> {
        let mut trees = self.parses.open(languages, resources)?;
        let mut line = 0;
        for batch in batches {
            for pair in batch?.pairs() {
                line += 1;
                let main: Vec<&str> = tokens(languages.by_side(pair)[Main]).collect();
                let tree = trees.as_mut().map(|trees| trees.next_tree(&main, line)).transpose()?;
                if line < self.line.get() {
                    continue;
                }
                if pair.iter().any(|side| tokens(side).next().is_none()) {
                    let cause =
                        "the pair gets no links: a side is empty, or longer than --max-length";
                    return Err(Error::new(cause).remedy("choose another pair"));
                }
                return Ok((pair.map(str::to_owned), tree));
            }
        }
        let cause = format!("there is no line {}: the corpus has {line}", self.line);
        Err(Error::new(cause).remedy("give a --line within it"))
    }
}
