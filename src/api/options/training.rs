//! What training starts from, and what it may use.

use std::path::PathBuf;

use clap::{ArgAction, Args};

use super::method::MethodOptions;
use super::{AlignOptions, SentenceOptions, TrainOptions};
use crate::Result;
use crate::support::bounds;

/// The vocabularies, the rules and the threads' buffers would leave no room for counts in less.
const MIN_MEMORY: usize = 100_000_000;

#[derive(Debug, Clone, Args)]
pub struct StarterOptions {
    /// Do not start from what is built in for the pair
    #[arg(long = "no-starter", action = ArgAction::SetFalse)]
    pub starter: bool,
    /// Start from this file, made by `starter`, instead of the built-in one
    #[arg(long = "starter", value_name = "FILE")]
    pub starter_file: Option<PathBuf>,
}

impl Default for StarterOptions {
    fn default() -> Self {
        Self { starter: true, starter_file: None }
    }
}

setters!([TrainOptions, SentenceOptions] {
    /// Whether to start from what is built in for the pair, as by default.
    #[must_use]
    pub fn starter(self, starter: bool) -> Self {
        self.with(|options| options.training.start.starter = starter)
    }

    /// Starts from a file that [`Model::save_starter`](crate::Model::save_starter) wrote, instead of
    /// the built-in one.
    #[must_use]
    pub fn starter_file(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.training.start.starter_file = Some(file.into()))
    }
});

#[derive(Debug, Clone, Args)]
#[command(next_help_heading = "Training")]
pub struct TrainingOptions {
    #[command(flatten)]
    pub start: StarterOptions,
    /// Do not learn from the parse trees how the other language orders its words
    #[arg(long = "no-reordering", action = ArgAction::SetFalse)]
    pub reordering: bool,
    /// Keep the corpus on disk and prune rare pairs, to stay within this much memory: bytes, or a
    /// size such as 500M
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    pub memory: Option<usize>,
    #[command(flatten)]
    pub classic: MethodOptions,
}

impl From<StarterOptions> for TrainingOptions {
    fn from(start: StarterOptions) -> Self {
        Self { start, reordering: true, memory: None, classic: MethodOptions::default() }
    }
}

impl Default for TrainingOptions {
    fn default() -> Self {
        StarterOptions::default().into()
    }
}

impl TrainingOptions {
    pub(super) fn check(&self) -> Result<()> {
        bounds::check("memory", self.memory, MIN_MEMORY..=usize::MAX)
            .map_err(|error| error.remedy(format!("allow at least {MIN_MEMORY} bytes")))?;
        self.classic.check()
    }
}

fn parse_size(text: &str) -> std::result::Result<usize, &'static str> {
    let (number, unit) =
        text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let factor = match unit.to_ascii_uppercase().as_str() {
        "" => 1.0,
        "M" | "MB" => 1e6,
        "G" | "GB" => 1e9,
        "MIB" => f64::from(1 << 20),
        "GIB" => f64::from(1 << 30),
        _ => f64::NAN,
    };
    let bytes = number.trim().parse().map(|number: f64| (number * factor) as usize);
    bytes
        .ok()
        .filter(|&bytes| bytes >= MIN_MEMORY)
        .ok_or("give a size of at least 100M, such as 500M or 2G")
}

impl TrainOptions {
    /// Whether to learn from the parse trees how the other language orders its words, as by default.
    #[must_use]
    pub fn reordering(self, reordering: bool) -> Self {
        self.with(|options| options.training.reordering = reordering)
    }

    /// Keeps the corpus on disk and prunes rare pairs, to stay within this many bytes.
    #[must_use]
    pub fn memory(self, bytes: usize) -> Self {
        self.with(|options| options.training.memory = Some(bytes))
    }
}

#[derive(Debug, Clone, Default, Args)]
pub struct LexiconOptions {
    /// An alignment lexicon as TSV, to use instead of a trained one
    #[arg(long, value_name = "FILE")]
    pub lexicon: Option<PathBuf>,
}

setters!([TrainOptions, AlignOptions] {
    /// An alignment lexicon as TSV, to use instead of a trained one. Training then learns word order alone.
    #[must_use]
    pub fn lexicon(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.lexicon.lexicon = Some(file.into()))
    }
});
