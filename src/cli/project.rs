//! `project`.

use std::path::PathBuf;

use clap::Args;
use rayon::prelude::*;
use serde_json::json;

use super::paths::Destination;
use crate::Result;
use crate::api::options::{LanguageOptions, Options, RuleOptions, StarterOptions, TrainingOptions};
use crate::api::setup::Setup;
use crate::support::bounds;
use crate::support::cancel::Cancel;
use crate::support::io::input::Faults;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::LinksReader;
use crate::text::labels::{DOCUMENT_START, Labels, Record, RecordReader};
use crate::tools::project::{GivenLinks, Projected, Projector, tasks_of};

const BATCH_RECORDS: usize = 2048;

/// Carry labels or markup from a text to its translation
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign project en.conll de.txt --labels bio --pair en-de -o de.conll
  rulealign project en.jsonl tr.txt --labels spans --encoder minilm --details reasons.jsonl
  rulealign project help.en.xml help.ja.txt --labels markup --model en-ja.model")]
pub struct Project {
    /// The labelled text
    source: PathBuf,
    /// Its translation, a line for each sentence or record; for bio and tags, tokenised or as CoNLL
    target: PathBuf,
    /// What SOURCE holds, and so what is written
    #[arg(long, value_enum)]
    labels: Labels,
    /// Use these links, with a line for each sentence, and align nothing
    #[arg(long, value_name = "FILE", conflicts_with_all = ["encoder", "rules", "dictionary", "strictness", "save_model"])]
    links: Option<PathBuf>,
    /// For bio and tags, TARGET is raw text; otherwise, --links counts the tokens of `align --tokenize`
    #[arg(long)]
    tokenize: bool,
    /// Leave out each sentence that has a span of lower confidence
    #[arg(long, value_name = "0..1", value_parser = bounds::parser(0.0..=1.0_f32))]
    min_confidence: Option<f32>,
    /// Where to write the labelled translation; `-` is standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Destination,
    /// Also write SOURCE here, without the sentences that were left out
    #[arg(long, value_name = "FILE")]
    source_output: Option<Destination>,
    /// Also write each span's place, confidence and links here, as JSONL
    #[arg(long, value_name = "FILE")]
    details: Option<Destination>,
    /// A model made by `train`; the files are then streamed
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// Save the model that is trained on the two files
    #[arg(long, value_name = "MODEL", conflicts_with = "model")]
    save_model: Option<Destination>,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    rules: RuleOptions,
    #[command(flatten)]
    start: StarterOptions,
}

impl Project {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let create = |path: &Option<Destination>| {
            path.as_deref().map(|own| Output::create(Some(own))).transpose()
        };
        let mut sink = Sink {
            target: Output::create(Some(&self.output))?,
            source: create(&self.source_output)?,
            details: create(&self.details)?,
            min_confidence: self.min_confidence,
            counts: Counts::default(),
        };
        let model_output = create(&self.save_model)?;
        let training = TrainingOptions { start: self.start, ..TrainingOptions::default() };
        let options = Options {
            languages: self.languages,
            rules: self.rules,
            training,
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;

        let is_streamed = self.model.is_some() && self.links.is_none();
        let open = if is_streamed { RecordReader::open_checked } else { RecordReader::open };
        let mut reader = open([&self.source, &self.target], self.labels, self.tokenize)?;
        let held = if is_streamed { Vec::new() } else { reader.read_all()? };
        let given = self.links.as_deref().map(|path| {
            GivenLinks::read_all(
                LinksReader::open(path)?,
                self.tokenize,
                (reader.name(), held.len()),
            )
        });
        let (given, tasks) = (given.transpose()?, tasks_of(&held));
        let aligner = match &self.model {
            Some(path) => setup.aligner(setup.load_model(path)?)?,
            None if given.is_some() => setup.untrained_aligner(&tasks)?,
            None => setup.train_on_labelled(&tasks)?,
        };
        if let Some(mut output) = model_output {
            output.write(aligner.model.to_bytes())?;
            output.finish()?;
        }
        let (projector, cancel) = (Projector::load(&aligner, resources)?, Cancel::default());

        if let Some((rows, path)) = given.zip(self.links) {
            let through = |(&task, (links, line)): (_, &(GivenLinks, usize))| {
                projector
                    .project_through(&aligner, task, links)
                    .map_err(|error| error.at(path.display(), *line))
            };
            let outcomes: Vec<_> = tasks.par_iter().zip(&rows).map(through).collect();
            sink.put(&held, &outcomes.into_iter().collect::<Result<Vec<_>>>()?)?;
            return sink.finish(reader.name());
        }
        let total = (!is_streamed).then_some(held.len() as u64);
        let bar = (!sink.target.is_terminal()).then(|| messages::progress("projecting", total));
        let mut project = |records: &[Record]| {
            bar.as_ref().inspect(|bar| bar.inc(records.len() as u64));
            sink.put(records, &projector.project_all(&aligner, &tasks_of(records), &cancel)?)
        };
        held.chunks(BATCH_RECORDS).try_for_each(&mut project)?;
        let mut batch = if is_streamed { reader.next_batch(BATCH_RECORDS)? } else { Vec::new() };
        while !batch.is_empty() {
            // Whoever feeds a pipe may be waiting for these results.
            let (projected, next) = match reader.may_block() {
                true => (project(&batch), reader.next_batch(BATCH_RECORDS)),
                false => rayon::join(|| project(&batch), || reader.next_batch(BATCH_RECORDS)),
            };
            batch = projected.and(next)?;
        }
        drop(bar);
        projector.report(&aligner);
        sink.finish(reader.name())
    }
}

#[derive(Default)]
struct Counts {
    records: usize,
    kept: usize,
    unplaced: usize,
    lines_with_unplaced: Faults,
}

struct Sink {
    target: Output,
    source: Option<Output>,
    details: Option<Output>,
    min_confidence: Option<f32>,
    counts: Counts,
}

impl Sink {
    fn put(&mut self, records: &[Record], results: &[Projected]) -> Result<()> {
        let (counts, mut text) = (&mut self.counts, String::new());
        for (Record { source, .. }, projected) in records.iter().zip(results) {
            let is_kept = self.min_confidence.is_none_or(|least| projected.confidence >= least);
            let unplaced = projected.spans.iter().filter(|span| span.target.is_none()).count();
            if unplaced > 0 {
                counts.lines_with_unplaced.record(source.line);
            }
            counts.records += 1;
            counts.kept += usize::from(is_kept);
            counts.unplaced += unplaced;
            // Both sides keep the start of a document, even if they lose its first sentence.
            let start = if source.starts_document {
                format!("{DOCUMENT_START}\tO\n\n")
            } else {
                String::new()
            };
            text += &start;
            if is_kept {
                projected.write(&mut text);
            }
            if let Some(output) = &mut self.source {
                output.write(if is_kept { &source.written } else { &start })?;
            }
            if let Some(output) = &mut self.details {
                let mut record =
                    json!({"sentence": counts.records, "line": source.line, "kept": is_kept});
                for (name, value) in projected.to_json().as_object_mut().into_iter().flatten() {
                    record[name] = value.take();
                }
                output.write(format!("{record}\n"))?;
            }
        }
        self.target.write(text)?;
        self.target.flush()
    }

    fn finish(self, source: &str) -> Result<()> {
        let Counts { records, kept, unplaced, mut lines_with_unplaced } = self.counts;
        let spans = if unplaced == 1 { "1 span".to_owned() } else { format!("{unplaced} spans") };
        let fault =
            format!("{spans} found no place in the translation; --details lists every span");
        lines_with_unplaced.warn(source, &fault);
        if let Some(least) = self.min_confidence {
            let hint = if kept < records && self.source.is_none() {
                "; --source-output writes their sources"
            } else {
                ""
            };
            messages::note(format_args!(
                "kept {kept} of {records} sentences, with a confidence of {least} or more{hint}"
            ));
        }
        Output::finish_all([self.source, self.details, Some(self.target)].into_iter().flatten())
    }
}
