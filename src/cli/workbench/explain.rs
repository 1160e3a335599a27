//! `explain`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;

use crate::api::options::{
    AnnotationOptions, CombinationOptions, LanguageOptions, Options, RuleOptions, TrainingOptions,
};
use crate::api::setup::{Job, Setup};
use crate::cli::corpus_args::CorpusArgs;
use crate::knowledge::syntax::annotation::Annotations;
use crate::linking::aligner::{Given, Worker};
use crate::support::io::cells::printable;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::text::corpus::Batch;
use crate::tools::workbench::explain;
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
    /// The pair's id instead, such as "MAT 1:3"
    #[arg(long, conflicts_with = "line")]
    id: Option<String>,
    /// Ask about two words, each given as itself or by its position from 0
    #[arg(long, num_args = 2, value_names = ["SOURCE", "TARGET"], allow_hyphen_values = true, action = clap::ArgAction::Set)]
    why_not: Option<Vec<String>>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// A model made by `train` [default: train on the corpus first, as `align` does]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    rules: RuleOptions,
    #[command(flatten)]
    annotations: AnnotationOptions,
    #[command(flatten)]
    training: TrainingOptions,
    #[command(flatten)]
    combination: CombinationOptions,
}

impl Explain {
    pub fn run(mut self, resources: &Resources) -> Result<()> {
        let _typed = self.store_typed_pair()?;
        let options = Options {
            languages: self.languages.clone(),
            text: self.corpus.text.clone(),
            training: self.training.clone(),
            combination: self.combination,
            rules: self.rules.clone(),
            annotations: self.annotations.clone(),
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let job = setup.job(self.model.as_deref(), self.corpus.files())?;
        let (pair, annotations) = self.pick(&job)?;
        let [source, target] = pair.token_list(0);
        explain::check([&source, &target])?;
        let (aligner, mut worker) = (job.aligner()?, Worker::default());
        let given = Given::from(annotations).with_id(pair.id(0));
        let aligned = aligner.align(&mut worker, [&source, &target], given);
        let aligned = aligned.with_details(pair.details(0));
        let text = match self.why_not.as_deref() {
            Some([source, target]) if self.json => {
                format!("{}\n", explain::why_not_json(&aligned, [source, target])?)
            }
            Some([source, target]) => explain::why_not(&aligned, [source, target])?,
            _ if self.json => format!("{}\n", explain::to_json(&aligned)),
            _ => explain::explain(&aligned),
        };
        worker.coverage.warn_if_low(&aligner.model);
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

    /// The pair that was asked for, and what the user's files say of it.
    fn pick(&self, job: &Job<'_>) -> Result<(Batch, Option<Annotations>)> {
        let (mut pairs, mut reader) = (job.pairs()?, job.annotations()?);
        let mut line = 0;
        // A fault beyond the pair is no concern of this command.
        while let batch = pairs.next_batch(self.line.get().saturating_sub(line).max(1))?
            && !batch.is_empty()
        {
            for index in 0..batch.len() {
                line += 1;
                let pair = batch.part(index..index + 1);
                let annotations = reader.read_batch(&pair, &job.pair)?.pop();
                if self.id.as_deref().map_or(line == self.line.get(), |id| pair.id(0) == Some(id)) {
                    return Ok((pair, annotations));
                }
            }
        }
        Err(match &self.id {
            Some(id) => Error::new(format!("no pair has the id `{}`", printable(id)))
                .remedy("write it as `align --format jsonl` does"),
            None => Error::new(format!("there is no line {}: the corpus has {line}", self.line))
                .remedy("give a --line within it"),
        })
    }
}
