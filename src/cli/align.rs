//! `align`.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use clap::{Args, ValueEnum};

use super::corpus_args::CorpusArgs;
use super::options::{PairArg, ParsesArg, RuleArgs};
use super::paths::Destination;
use super::train::TrainingArgs;
use crate::Result;
use crate::knowledge::lexicon::file::Lexicon;
use crate::knowledge::stats::Decoding;
use crate::linking::aligner::stream::{Pairs, align_all};
use crate::linking::aligner::{Aligned, Aligner, Options, Rules, setup};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::write_pharaoh;
use crate::text::formats::{giza, naacl};

/// Link the words of each sentence pair, training first unless a model is given
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign align corpus.txt --pair en-ar -o links.txt
  rulealign align corpus.txt --method ibm4 --no-rules
  rulealign align new.en new.ar --model en-ar.model --format jsonl")]
pub struct Align {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// A model made by `train`; the corpus is then streamed
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    pair: PairArg,
    #[command(flatten)]
    rules: RuleArgs,
    /// Give the statistical links alone
    #[arg(long, conflicts_with_all = ["overlays", "parses"])]
    no_rules: bool,
    /// How --no-rules chooses its links
    #[arg(long, value_enum, default_value_t, requires = "no_rules")]
    decode: Decoding,
    /// An alignment lexicon as TSV, to use instead of a trained one
    #[arg(long, value_name = "FILE")]
    lexicon: Option<PathBuf>,
    #[command(flatten)]
    parses: ParsesArg,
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
    training: TrainingArgs,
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
        let mut model_output =
            self.save_model.as_deref().map(|path| Output::create(Some(path))).transpose()?;
        let lexicon = self
            .lexicon
            .as_deref()
            .map(|path| Lexicon::read(Lines::open(path)?, resources))
            .transpose()?;
        let given = self.pair.pair.as_ref();
        let saved =
            self.model.as_deref().map(|path| setup::saved_model(path, given)).transpose()?;
        let default_only =
            [("--lexicon", lexicon.is_some()), ("--decode", self.decode != Decoding::default())];
        self.training.check(self.model.as_deref().zip(saved.as_ref()), &default_only)?;
        let (mut model, corpus) = match saved {
            Some(model) => (model, None),
            None => {
                let corpus = self.training.read(&self.corpus, given, resources)?;
                let named =
                    corpus.languages.as_ref().or(lexicon.as_ref().and_then(Lexicon::columns));
                let pair = setup::language_pair(named, &corpus, resources)?;
                let with_starter = !self.training.no_starter && lexicon.is_none();
                (setup::starting_model(pair, with_starter, resources)?, Some(corpus))
            }
        };
        if let (Some(lexicon), Some(path)) = (&lexicon, &self.lexicon) {
            model = lexicon.install(model).map_err(|error| error.at(path.display(), 1))?;
        }
        let options = Options {
            statistical: self.no_rules.then_some(self.decode),
            directions: self.training.method.direction,
            heuristic: self.training.method.heuristic,
            ..self.rules.options(resources)
        };
        let rules = Rules::load(&model.pair, &options)?;
        let trees = self.parses.open(&model.pair, resources)?;
        watch.lap("read");

        let pairs = match &corpus {
            Some(corpus) => {
                model = self.training.train(model, corpus, lexicon.is_some())?;
                Pairs::Corpus(corpus)
            }
            None => {
                Pairs::Reader(Box::new(self.corpus.open(Some(&model.pair.columns()), resources)?))
            }
        };
        if let Some(model_output) = &mut model_output {
            model_output.write(model.to_bytes())?;
        }
        // The model is worth keeping even if the links then cannot be written.
        model_output.map_or(Ok(()), Output::finish)?;
        if !self.no_rules {
            self.training.method.check_for_rules(&model)?;
        }
        let aligner = Aligner::new(Arc::new(model), rules)?;
        watch.lap("train");

        let timings = align_all(&aligner, pairs, trees, &mut output, &|aligned, number, bytes| {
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
