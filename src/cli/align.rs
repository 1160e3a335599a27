//! `align`.

use std::time::{Duration, Instant};

use clap::{Args, ValueEnum};

use super::corpus_args::CorpusArgs;
use super::options::JobArgs;
use super::paths::Destination;
use crate::Result;
use crate::knowledge::syntax::annotation::AnnotationReader;
use crate::linking::aligner::stream::{Pairs, collect_all, write_all};
use crate::linking::aligner::{Aligned, Aligner, Timings};
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::write_pharaoh;
use crate::text::formats::{giza, naacl};
use crate::text::side::Column;
use crate::tools::burrito::{BurritoWriter, LinkedUnits};
use crate::tools::interlinear::{Page, interlinear};

/// Link the words of each sentence pair, training first unless a model is given
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign align corpus.txt --pair en-ar -o links.txt
  rulealign align corpus.txt --method ibm4 --no-rules
  rulealign align new.en new.ar --model en-ar.model --format jsonl")]
pub struct Align {
    /// Save the model too
    #[arg(long, value_name = "MODEL")]
    save_model: Option<Destination>,
    /// How to write the links
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Where to write the links; `-` is standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Destination,
    /// End with the seconds that each stage took, as JSON on standard error
    #[arg(long)]
    timings: bool,
    #[command(flatten)]
    job: JobArgs,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// `source-target` positions, from 0
    #[default]
    Pharaoh,
    /// An object a line, with each link's rule, confidence and evidence
    Jsonl,
    /// Each source word with its partners and their rules, for reading
    Words,
    /// Each source word above its partners, and both sides' unlinked words
    Interlinear,
    /// A link a line, as `sentence source target`, from 1
    Naacl,
    /// Three lines a pair, as in GIZA++'s A3.final
    Giza,
    /// Scripture Burrito's alignment JSON
    Burrito,
}

struct Stopwatch {
    last: Instant,
    laps: Vec<(&'static str, Duration)>,
}

impl Stopwatch {
    fn lap(&mut self, stage: &'static str) {
        self.laps.push((stage, std::mem::replace(&mut self.last, Instant::now()).elapsed()));
    }
}

impl Align {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut watch = Stopwatch { last: Instant::now(), laps: Vec::new() };
        // Whatever can be wrong with the arguments comes to light before the training.
        let mut output = Output::create(Some(&self.output))?;
        let model_output =
            self.save_model.as_deref().map(|path| Output::create(Some(path))).transpose()?;
        let setup = self.job.setup(resources)?;
        let job = self.job.job(&setup)?;
        let annotations = job.annotations()?;
        watch.lap("read");

        let aligner = job.aligner()?;
        // The model is worth keeping even if the links then cannot be written.
        if let Some(mut model_output) = model_output {
            model_output.write(aligner.model.to_bytes())?;
            model_output.finish()?;
        }
        let pairs = job.pairs()?;
        watch.lap("train");

        let timings = self.write(&aligner, pairs, annotations, &mut output)?;
        output.finish()?;
        if self.timings {
            let stages = watch.laps.into_iter().chain(timings.shares_of(watch.last.elapsed()));
            let seconds: serde_json::Value =
                stages.map(|(stage, time)| (stage, time.as_millis() as f64 / 1e3)).collect();
            messages::say(seconds);
        }
        Ok(())
    }

    fn write(
        &self,
        aligner: &Aligner,
        pairs: Pairs<'_>,
        annotations: AnnotationReader,
        output: &mut Output,
    ) -> Result<Timings> {
        let page = page_of(output);
        let line = |bytes: &mut Vec<u8>, text: String| bytes.extend(text.bytes().chain([b'\n']));
        let render: &(dyn Fn(&Aligned<'_>, usize, &mut Vec<u8>) + Sync) = match self.format {
            Format::Pharaoh => &|aligned, _, bytes| write_pharaoh(bytes, aligned.positions()),
            Format::Jsonl => &|aligned, _, bytes| line(bytes, aligned.to_json().to_string()),
            Format::Words => &|aligned, _, bytes| line(bytes, aligned.to_words()),
            Format::Interlinear => {
                &|aligned, _, bytes| bytes.extend(interlinear(&aligned.pair_record(), page).bytes())
            }
            Format::Naacl => {
                &|aligned, number, bytes| naacl::write(bytes, &aligned.positions(), number)
            }
            Format::Giza => &|aligned, number, bytes| {
                giza::write(
                    bytes,
                    aligned.tokens,
                    &aligned.positions(),
                    number,
                    aligned.score().into(),
                )
            },
            Format::Burrito => {
                let mut writer = BurritoWriter::new(document_names(&self.job.corpus));
                let units =
                    |aligned: &Aligned<'_>, _| Some(LinkedUnits::of(&aligned.pair_record()));
                let timings = collect_all(aligner, pairs, annotations, units, |pair| {
                    output.write(writer.next(&pair)?)
                })?;
                return output.write(writer.finish()).map(|()| timings);
            }
        };
        write_all(aligner, pairs, annotations, output, render)
    }
}

/// As wide as `COLUMNS` says, or else as the terminal is.
fn page_of(output: &Output) -> Page {
    const DEFAULT_WIDTH: usize = 80;
    let stated =
        std::env::var("COLUMNS").ok().and_then(|text| text.parse().ok()).filter(|&width| width > 0);
    let measured = || {
        terminal_size::terminal_size()
            .filter(|_| output.is_terminal())
            .map(|(width, _)| width.0.into())
    };
    Page {
        width: stated.or_else(measured).unwrap_or(DEFAULT_WIDTH),
        is_terminal: output.is_terminal(),
    }
}

/// The names of the two files or folders, or of the one file with each column's.
fn document_names(CorpusArgs { corpus, corpus2, .. }: &CorpusArgs) -> [String; 2] {
    let name =
        |path: &std::path::Path| path.file_name().unwrap_or(path.as_os_str()).display().to_string();
    match corpus2 {
        Some(second) => [name(corpus), name(second)],
        None => Column::BOTH.map(|column| format!("{}#{}", name(corpus), column.name())),
    }
}
