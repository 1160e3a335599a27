//! The `report` command.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use serde_json::Value;

use super::corpus_args::CorpusArgs;
use super::options::AlignerArgs;
use super::paths::Destination;
use crate::api::options::Options;
use crate::api::setup::Setup;
use crate::knowledge::stats::Model;
use crate::linking::aligner::Aligner;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Batch, PairReader};
use crate::text::formats::gold::GoldFile;
use crate::text::formats::links::Numbering;
use crate::text::labels::{LabelOptions, Labels, Reading, RecordReader};
use crate::text::table::Wanted;
use crate::tools::eval::judge::Scoring;
use crate::tools::project::{Job, Known, Projector, tasks_of};
use crate::tools::report::{Report, Sides, references, spans};
use crate::{Error, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Write a web page on which to read the links, see why they are there, and correct them
    #[command(after_help = "Examples:
  rulealign report corpus.txt --model en-ar.model -o report.html
  rulealign report gold.tsv --model en-ar.model --gold gold.tsv --compare other.links -o report.html
  rulealign report en.conll de.txt --labels bio --model en-de.model -o report.html")]
    Report(Arguments),
}

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    corpus: CorpusArgs,
    #[command(flatten)]
    aligner: AlignerArgs,
    /// Show what `project` does: CORPUS holds these labels, and CORPUS2 the translation
    #[arg(long, value_enum, requires = "corpus2", conflicts_with_all = ["gold", "compare", "parses", "other_parses", "glosses", "source_lemmas", "target_lemmas"])]
    labels: Option<Labels>,
    #[command(flatten)]
    label_options: LabelOptions,
    /// Gold links for the corpus's first lines, as `eval` reads them
    #[arg(long, value_name = "GOLD")]
    gold: Option<PathBuf>,
    /// A second system's links for the corpus, as Pharaoh or JSONL
    #[arg(long, value_name = "LINKS")]
    compare: Option<PathBuf>,
    /// How many of the corpus's first pairs the page holds
    #[arg(long, value_name = "N", default_value = "2000")]
    max_pairs: NonZeroUsize,
    #[command(flatten)]
    scoring: Scoring,
    /// The gold's positions count from 1
    #[arg(long, requires = "gold")]
    one_based_gold: bool,
    /// The second system's positions count from 1
    #[arg(long, requires = "compare")]
    one_based_links: bool,
    /// The gold's links are written target first
    #[arg(long, requires = "gold")]
    swap_gold: bool,
    /// The second system has the two languages in the opposite order
    #[arg(long, requires = "compare")]
    swap_links: bool,
    /// Where to write the page; `-` is standard output
    #[arg(short, long, value_name = "FILE.html")]
    output: Destination,
}

/// The pairs of a report. The fields are those of [`Report`].
struct Shown<'a> {
    pairs: Vec<Sides<'a>>,
    labels: Vec<Value>,
    batch: &'a Batch,
    is_cut: bool,
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Report(arguments) => arguments.run(resources),
        }
    }
}

impl Arguments {
    fn run(self, resources: &Resources) -> Result<()> {
        let output = Output::create(Some(&self.output))?;
        let options = Options { text: self.corpus.text.clone(), ..self.aligner.options() };
        let setup = Setup::for_command(options, resources)?;
        let model = setup.load_model(&self.aligner.model)?;
        let gold = self.read_gold(&model, resources)?;
        let aligner = match &gold {
            Some(gold) => setup.aligner_for_gold(model, &gold.resolve(self.gold_numbering())?)?,
            None => setup.aligner(model)?,
        };
        let (files, max_pairs) = (self.corpus.files(), self.max_pairs.get());
        let Some((labels, target)) = self.labels.zip(files.second) else {
            self.label_options.refuse()?;
            let reader = setup.open(files, Some(&aligner.model))?.keeping_overlong();
            let (batch, is_cut) = read_head(reader, max_pairs)?;
            let shown =
                Shown { pairs: batch.token_lists(), labels: Vec::new(), batch: &batch, is_cut };
            return self.write(&aligner, shown, gold, output, resources);
        };
        let reading =
            Reading { labels, options: &self.label_options, tokenize: self.corpus.text.tokenize };
        let mut reader = RecordReader::open_checked([files.first, target], reading)?;
        let mut records = Vec::new();
        while records.len() <= max_pairs
            && let batch = reader.next_batch(1)?
            && !batch.is_empty()
        {
            records.extend(batch);
        }
        reader.warn();
        let (tasks, projector) = (tasks_of(&records), Projector::load(&aligner, resources)?);
        let divided = projector.divider.divide_all(&tasks);
        let job = |(&task, divided)| Job { task, known: Known::Division(divided) };
        let jobs = Vec::from_iter(tasks.iter().zip(&divided).map(job));
        let projected = projector.project_all(&aligner, &jobs, &Cancel::default())?;
        let all = records.iter().zip(&divided).zip(&projected);
        let mut pairs = all.flat_map(|((record, divided), projected)| {
            spans::pairs_of(divided, projected, record.source.line)
        });
        let (first, labels) = pairs.by_ref().take(max_pairs).unzip();
        let (batch, is_cut) = (&Batch::default(), pairs.next().is_some());
        self.write(&aligner, Shown { pairs: first, labels, batch, is_cut }, None, output, resources)
    }

    fn gold_numbering(&self) -> Numbering {
        Numbering { one_based: self.one_based_gold, swapped: self.swap_gold }
    }

    fn read_gold(&self, model: &Model, resources: &Resources) -> Result<Option<GoldFile>> {
        let Some(path) = &self.gold else { return Ok(None) };
        let languages = model.pair.columns();
        let wanted = if *path == self.corpus.corpus {
            self.corpus.table.wanted(Some(&languages))
        } else {
            Wanted::languages(&languages)
        };
        GoldFile::read(path, wanted, resources).map(Some)
    }

    fn write(
        &self,
        aligner: &Aligner,
        Shown { pairs, labels, batch, is_cut }: Shown<'_>,
        gold: Option<GoldFile>,
        mut output: Output,
        resources: &Resources,
    ) -> Result<()> {
        let title = self.corpus.corpus.display().to_string();
        let title = if title == "-" { "standard input" } else { &title };
        if pairs.is_empty() {
            return Err(Error::new("there are no sentence pairs")
                .in_file(title)
                .remedy("give a corpus with a pair on each line"));
        }
        let gold = gold.map(|file| references::gold(&file, self.gold_numbering(), &pairs, is_cut));
        let gold = gold.transpose()?;
        let second = self.compare.as_deref().map(|path| {
            let numbering = Numbering { one_based: self.one_based_links, swapped: self.swap_links };
            references::second_system(path, numbering, &pairs)
        });
        let second = second.transpose()?;
        let mut reader =
            self.aligner.annotations.all().open_with(&aligner.model.pair, resources)?;
        let annotations = reader.read_batch(batch, &aligner.model.pair)?;
        let report = Report {
            title,
            aligner,
            pairs: &pairs,
            batch,
            labels: &labels,
            annotations: &annotations,
            is_cut,
            gold: gold.as_ref(),
            second: second.as_ref(),
            scoring: self.scoring,
        };
        output.write(report.to_html())?;
        if is_cut {
            messages::warn(format_args!(
                "{title}: the report holds only the first {} pairs; raise --max-pairs for more",
                pairs.len()
            ));
        }
        output.finish()
    }
}

/// The first `max_pairs` pairs, and whether more follow.
fn read_head(mut reader: PairReader, max_pairs: usize) -> Result<(Batch, bool)> {
    let mut head = Batch::default();
    while head.len() < max_pairs {
        let batch = reader.next_batch(max_pairs - head.len())?;
        if batch.is_empty() {
            return Ok((head, false));
        }
        head.extend(&batch, 0..batch.len());
    }
    // A bad line beyond the limit is not an error, since the page does not show it.
    let is_over = reader.next_batch(1).is_ok_and(|batch| batch.is_empty());
    Ok((head, !is_over))
}
