//! `fast-align`, which takes the flags of fast_align and writes what it writes.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{Args, value_parser};
use rayon::prelude::*;

use super::paths::Destination;
use crate::Result;
use crate::knowledge::classic::fast_align::{FastAlign as Model, Settings};
use crate::knowledge::classic::{ALPHA, NULL_PROBABILITY, TENSION};
use crate::support::bounds;
use crate::support::io::input::Lines;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::corpus::source::Source;
use crate::text::corpus::{Batch, Corpus, DEFAULT_MAX_LENGTH, MAX_LENGTHS, PairReader, tokens};
use crate::text::formats::links::write_pharaoh;
use crate::text::table::Wanted;

/// Stand in for fast_align, with its flags, model and formats
#[derive(Args)]
#[command(
    args_override_self = true,
    after_help = "Examples:
  rulealign fast-align -i corpus.txt -d -o -v -p forward.table > forward.links
  rulealign fast-align -i corpus.txt -d -o -v -r > reverse.links
  rulealign fast-align -i new.txt -d -T 5.2 -m 1.1 -f forward.table"
)]
pub struct FastAlign {
    /// The corpus, as `source ||| target`; `-` is standard input
    #[arg(short, long, value_name = "FILE")]
    input: PathBuf,
    /// Favour links near the diagonal; without it, the model is IBM Model 1
    #[arg(short = 'd', long = "favor_diagonal")]
    favor_diagonal: bool,
    /// Learn how strongly to favour the diagonal
    #[arg(short, long = "optimize_tension")]
    optimize_tension: bool,
    /// Put a Dirichlet prior on the translation table
    #[arg(short, long = "variational_bayes")]
    variational_bayes: bool,
    /// Predict the source from the target; links are still written source first
    #[arg(short, long)]
    reverse: bool,
    /// Passes over the corpus, of which the last only decodes
    #[arg(short = 'I', long, value_name = "N", default_value_t = 5, value_parser = value_parser!(u16).range(1..))]
    iterations: u16,
    /// The probability of a link to NULL, with -d
    #[arg(short = 'q', long, value_name = "X", default_value_t = NULL_PROBABILITY, value_parser = bounds::parser(0.0..=0.999))]
    p0: f64,
    /// Link every predicted word
    #[arg(short = 'N', long = "no_null_word")]
    no_null_word: bool,
    /// The strength of the prior of -v
    #[arg(short, long, value_name = "X", default_value_t = ALPHA, value_parser = bounds::parser(1e-9..=1e9))]
    alpha: f64,
    /// How strongly to favour the diagonal at first; turns on -d [default: 4]
    #[arg(short = 'T', long = "diagonal_tension", value_name = "X", value_parser = bounds::parser(0.0..=100.0))]
    diagonal_tension: Option<f64>,
    /// Write the translation table
    #[arg(
        short = 'p',
        long = "conditional_probabilities",
        value_name = "FILE",
        conflicts_with = "force_align"
    )]
    table: Option<Destination>,
    /// -p keeps a pair whose probability reaches its word's best to the power of minus X
    #[arg(short = 't', long = "beam_threshold", value_name = "X", default_value_t = -4.0, allow_negative_numbers = true, value_parser = bounds::parser(-1e9..=1e9))]
    beam_threshold: f64,
    /// Align with this table and do not train; writes `source ||| target ||| links ||| score`
    #[arg(short, long = "force_align", value_name = "FILE")]
    force_align: Option<PathBuf>,
    /// The expected ratio of the lengths, for the scores of -f
    #[arg(short, long = "mean_srclen_multiplier", value_name = "X", default_value_t = 1.0, value_parser = bounds::parser(0.0..=1e9))]
    mean_srclen_multiplier: f64,
    /// The most lines that -f aligns at once
    #[arg(short = 'b', long = "thread_buffer_size", value_name = "N", default_value_t = 10_000)]
    thread_buffer_size: usize,
    /// Append ` ||| ` and the pair's log-likelihood
    #[arg(short)]
    scores: bool,
    /// A pair with more tokens on a side keeps its line, without links
    #[arg(long, value_name = "TOKENS", default_value_t = DEFAULT_MAX_LENGTH, value_parser = bounds::parser(MAX_LENGTHS))]
    max_length: usize,
    /// Print warnings and errors only
    // Takes the place of the flag of every command, whose short form is taken here.
    #[arg(long)]
    quiet: bool,
}

impl FastAlign {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let settings = Settings {
            reverse: self.reverse,
            with_null: !self.no_null_word,
            tension: self.diagonal_tension.or(self.favor_diagonal.then_some(TENSION)),
            null_probability: self.p0,
            optimize_tension: self.optimize_tension,
            alpha: self.variational_bayes.then_some(self.alpha),
            passes: self.iterations,
            length_ratio: self.mean_srclen_multiplier,
        };
        let mut output = Output::create(None)?;
        match &self.force_align {
            Some(table) => self.force(table, &settings, resources, &mut output)?,
            None => self.train(&settings, resources, &mut output)?,
        }
        output.finish()
    }

    fn open(&self, resources: &Resources) -> Result<PairReader> {
        let source = Source::open(&self.input, None, Wanted::default(), resources)?;
        PairReader::new(source, self.max_length, None, resources)
    }

    fn train(&self, settings: &Settings, resources: &Resources, output: &mut Output) -> Result<()> {
        let table = self.table.as_deref().map(|path| Output::create(Some(path))).transpose()?;
        let corpus = Corpus::read(&mut self.open(resources)?, false)?;
        let model = Model::train(&corpus, settings)?;
        if let Some(mut table) = table {
            model.write_table(self.beam_threshold, settings.with_null, &mut table)?;
            table.finish()?;
        }
        corpus.batches().try_for_each(|batch| self.write(&model, &batch?, output))
    }

    fn force(
        &self,
        table: &Path,
        settings: &Settings,
        resources: &Resources,
        output: &mut Output,
    ) -> Result<()> {
        let model = Model::load(Lines::open(table)?, settings)?;
        let mut reader = self.open(resources)?;
        loop {
            let batch = reader.next_batch(self.thread_buffer_size)?;
            if batch.is_empty() {
                return Ok(());
            }
            self.write(&model, &batch, output)?;
            // force_align.py waits for each line before it sends the next.
            output.flush()?;
        }
    }

    fn write(&self, model: &Model, batch: &Batch, output: &mut Output) -> Result<()> {
        let lines = (0..batch.len()).into_par_iter().map(|at| self.line(model, batch.pair(at)));
        lines.collect::<Vec<_>>().iter().try_for_each(|line| output.write(line))
    }

    fn line(&self, model: &Model, pair: [&str; 2]) -> Vec<u8> {
        let (links, score) = model.align(pair);
        let (mut line, is_forced) = (Vec::new(), self.force_align.is_some());
        if is_forced {
            let [source, target] = pair.map(|side| tokens(side).collect::<Vec<_>>().join(" "));
            let gap = if links.is_empty() { "" } else { " " };
            let _ = write!(line, "{source} ||| {target} |||{gap}");
        }
        write_pharaoh(&mut line, links);
        if is_forced || self.scores {
            line.pop();
            let _ = writeln!(line, " ||| {score:.4}");
        }
        line
    }
}
