//! `align`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::{Args, ValueEnum};

use super::corpus_args::CorpusArgs;
use super::paths::Destination;
use crate::Result;
use crate::api::options::{
    AnnotationOptions, CombinationOptions, DecodingOptions, LanguageOptions, LexiconOptions,
    Options, RuleOptions, TrainingOptions,
};
use crate::api::setup::Setup;
use crate::linking::aligner::Aligned;
use crate::linking::aligner::stream::align_all;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::write_pharaoh;
use crate::text::formats::{giza, naacl};

/// Link the words of each sentence pair, training first unless a model is given
#[derive(Args)]
#[command(
    mut_arg("no_rules", |flag| flag.conflicts_with_all(["rules", "parses", "other_parses", "glosses"])),
    mut_arg("decode", |flag| flag.requires("no_rules")),
    after_help = "Examples:
  rulealign align corpus.txt --pair en-ar -o links.txt
  rulealign align corpus.txt --method ibm4 --no-rules
  rulealign align new.en new.ar --model en-ar.model --format jsonl"
)]
pub struct Align {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// A model made by `train`; the corpus is then streamed
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    rules: RuleOptions,
    #[command(flatten)]
    decoding: DecodingOptions,
    #[command(flatten)]
    lexicon: LexiconOptions,
    #[command(flatten)]
    annotations: AnnotationOptions,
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
    training: TrainingOptions,
    #[command(flatten)]
    combination: CombinationOptions,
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
    /// A link a line, as `sentence source target`, from 1
    Naacl,
    /// Three lines a pair, as in GIZA++'s A3.final
    Giza,
}

impl Format {
    fn write(self, aligned: &Aligned<'_>, number: usize, bytes: &mut Vec<u8>) {
        let line = match self {
            Self::Pharaoh => return write_pharaoh(bytes, aligned.positions()),
            Self::Naacl => return naacl::write(bytes, &aligned.positions(), number),
            Self::Giza => {
                return giza::write(
                    bytes,
                    aligned.tokens,
                    &aligned.positions(),
                    number,
                    aligned.score().into(),
                );
            }
            Self::Jsonl => aligned.to_json().to_string(),
            Self::Words => aligned.to_words(),
        };
        bytes.extend(line.bytes().chain([b'\n']));
    }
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
        let Self { languages, rules, decoding, lexicon, training, combination, .. } = self;
        let text = self.corpus.text.clone();
        let options = Options {
            languages,
            text,
            training,
            lexicon,
            combination,
            rules,
            decoding,
            annotations: self.annotations,
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let job = setup.job(self.model.as_deref(), self.corpus.files())?;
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

        let timings =
            align_all(&aligner, pairs, annotations, &mut output, &|aligned, number, bytes| {
                self.format.write(aligned, number, bytes)
            })?;
        output.finish()?;
        if self.timings {
            let stages = watch.laps.into_iter().chain(timings.shares_of(watch.last.elapsed()));
            let seconds: serde_json::Value =
                stages.map(|(stage, time)| (stage, time.as_millis() as f64 / 1e3)).collect();
            messages::say(seconds);
        }
        Ok(())
    }
}
