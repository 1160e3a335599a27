//! Why a sentence pair is unfit for training.

use std::hash::{DefaultHasher, Hash, Hasher};

use rustc_hash::FxHashSet;

use crate::support::bounds;
use crate::text::language::Columns;
use crate::text::side::Column::{Source, Target};
use crate::tools::check::{DEFAULT_MIN_CONFIDENCE, FindingKind, copies};

/// The longest run of tokens whose repeats are looked for.
const MAX_RUN: usize = 8;

/// In the order in which they are tested.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Empty,
    TooShort,
    TooLong,
    Ratio,
    Repetition,
    Duplicate,
    Score,
    Finding(FindingKind),
}

impl Reason {
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::TooShort => "too-short",
            Self::TooLong => "too-long",
            Self::Ratio => "ratio",
            Self::Repetition => "repetition",
            Self::Duplicate => "duplicate",
            Self::Score => "score",
            Self::Finding(kind) => kind.name(),
        }
    }
}

/// A reason, with the figure that broke the limit.
pub type Fault = (Reason, Option<f32>);

#[derive(Debug, Clone, clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct Limits {
    /// Drop a pair with fewer tokens on a side
    #[arg(long, value_name = "TOKENS", default_value_t = 1)]
    pub min_length: u16,
    /// Drop a pair with more tokens on a side
    #[arg(long, value_name = "TOKENS", default_value_t = 250, value_parser = clap::value_parser!(u16).range(1..=8192))]
    pub max_length: u16,
    /// Drop a pair with one side more than this many times as long as the other
    #[arg(long, value_name = "RATIO", default_value_t = 9.0, value_parser = bounds::parser(1.0..=f32::INFINITY))]
    pub max_ratio: f32,
    /// Drop a pair in which a token, or a run of up to 8, stands more than this many times in a row
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    pub max_repeats: u16,
    /// Keep a pair that has the same tokens as an earlier one
    #[arg(long)]
    pub keep_duplicates: bool,
    /// Keep a pair whose target is its source, copied untranslated
    #[arg(long)]
    pub keep_copies: bool,
    /// Drop a pair in which `check` finds one of these; trains on the corpus unless --model is given
    #[arg(long, value_name = "KINDS", value_enum, value_delimiter = ',')]
    pub findings: Vec<FindingKind>,
    /// The confidence that such a finding needs
    #[arg(long, value_name = "C", default_value_t = DEFAULT_MIN_CONFIDENCE, value_parser = bounds::parser(0.0..=1.0_f32))]
    pub min_confidence: f32,
    /// Drop a pair whose alignment score, from 0 to 1, is lower; trains on the corpus unless --model is given
    #[arg(long, value_name = "SCORE", value_parser = bounds::parser(0.0..=1.0_f32))]
    pub min_score: Option<f32>,
}

/// The tests that need no links.
pub struct Inspector<'a> {
    limits: &'a Limits,
    drops_copies: bool,
    seen: FxHashSet<u64>,
}

impl<'a> Inspector<'a> {
    pub fn new(limits: &'a Limits, languages: Option<&Columns>) -> Self {
        let drops_copies = !limits.keep_copies && copies::are_faults(languages);
        Self { limits, drops_copies, seen: FxHashSet::default() }
    }

    pub fn fault(&mut self, pair: [&[&str]; 2]) -> Option<Fault> {
        let limits = self.limits;
        let shorter = pair[Source].len().min(pair[Target].len());
        let longer = pair[Source].len().max(pair[Target].len());
        let ratio = longer as f32 / shorter as f32;
        if pair.iter().any(|side| side.iter().all(|token| token.trim().is_empty())) {
            return Some((Reason::Empty, None));
        }
        if shorter < usize::from(limits.min_length) {
            return Some((Reason::TooShort, Some(shorter as f32)));
        }
        if longer > usize::from(limits.max_length) {
            return Some((Reason::TooLong, Some(longer as f32)));
        }
        if ratio > limits.max_ratio {
            return Some((Reason::Ratio, Some(ratio)));
        }
        let repeats = max_repeats(pair[Source]).max(max_repeats(pair[Target]));
        if repeats > usize::from(limits.max_repeats) {
            return Some((Reason::Repetition, Some(repeats as f32)));
        }
        if self.drops_copies
            && let Some(confidence) = copies::confidence(pair)
        {
            return Some((Reason::Finding(FindingKind::UntranslatedCopy), Some(confidence)));
        }
        let is_duplicate = !limits.keep_duplicates && !self.seen.insert(fingerprint(pair));
        is_duplicate.then_some((Reason::Duplicate, None))
    }
}

fn fingerprint(pair: [&[&str]; 2]) -> u64 {
    let mut hasher = DefaultHasher::new();
    pair.hash(&mut hasher);
    hasher.finish()
}

/// How many times in a row the same run of tokens stands, at most.
fn max_repeats(tokens: &[&str]) -> usize {
    let mut max = 1;
    for period in 1..=MAX_RUN.min(tokens.len() / 2) {
        let mut matching = 0;
        for (earlier, later) in tokens.iter().zip(&tokens[period..]) {
            matching = if earlier == later { matching + 1 } else { 0 };
            max = max.max(1 + matching / period);
        }
    }
    max
}
