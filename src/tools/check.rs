//! `check`: what a reviser would mark in a translation.

pub mod copies;
mod coverage;
mod evidence;
mod numbers;
mod terminology;
pub mod write;

use std::ops::Range;

use serde::{Serialize, Serializer};

use crate::linking::aligner::{Aligned, Aligner};
use crate::linking::engine::provenance::rounded;
use crate::text::side::Column::{self, Target};

/// A finding of less confidence is more often wrong than right.
pub const DEFAULT_MIN_CONFIDENCE: f32 = 0.5;

/// What is wrong with a stretch of a pair.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FindingKind {
    /// A stretch of the source has no translation
    Omission,
    /// A stretch of the target has no source
    Addition,
    /// A number differs
    Number,
    /// The target is the source, copied
    UntranslatedCopy,
    /// A term is not rendered as the dictionary says
    Term,
}

impl FindingKind {
    /// As `rulealign check` writes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Omission => "omission",
            Self::Addition => "addition",
            Self::Number => "number",
            Self::UntranslatedCopy => "untranslated-copy",
            Self::Term => "term",
        }
    }
}

/// One thing to look at in a pair.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// What is wrong.
    pub kind: FindingKind,
    /// `source` or `target`.
    pub side: &'static str,
    /// Where it starts in that side's text, in characters from 0.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
    /// What stands there.
    pub text: String,
    /// From 0 to 1.
    #[serde(serialize_with = "serialize_rounded")]
    pub confidence: f32,
    /// For a person to read.
    pub reason: String,
}

/// What `rulealign check` says of one pair.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// How much speaks for something left out, from 0 to 1.
    #[serde(serialize_with = "serialize_rounded")]
    pub omission: f32,
    /// The same for something added.
    #[serde(serialize_with = "serialize_rounded")]
    pub addition: f32,
    /// The surest first.
    pub findings: Vec<Finding>,
}

fn serialize_rounded<S: Serializer>(value: &f32, serializer: S) -> Result<S::Ok, S::Error> {
    rounded(*value).serialize(serializer)
}

/// A finding, with its place still in tokens.
struct Fault {
    kind: FindingKind,
    column: Column,
    tokens: Range<usize>,
    confidence: f32,
    reason: String,
}

pub struct Checker {
    coverage: coverage::Coverage,
    terminology: terminology::Terminology,
    numbers: numbers::Numbers,
    minds_copies: bool,
    min_confidence: f32,
}

impl Checker {
    pub fn new(aligner: &Aligner, min_confidence: f32) -> Self {
        Self {
            coverage: coverage::Coverage::of(&aligner.model),
            terminology: terminology::Terminology::of(aligner),
            numbers: numbers::Numbers::of(aligner),
            minds_copies: copies::are_faults(Some(&aligner.model.pair.columns())),
            min_confidence,
        }
    }

    pub fn check(&self, aligned: &Aligned<'_>) -> Check {
        let mut faults = Vec::new();
        let [omission, addition] = self.coverage.judge(aligned, self.min_confidence, &mut faults);
        if aligned.has_words() {
            faults.extend(self.numbers.faults(aligned));
            faults.extend(self.terminology.faults(aligned));
        }
        if self.minds_copies
            && let Some(confidence) = copies::confidence(aligned.tokens)
        {
            // Whatever else is wrong with it follows from that.
            faults = vec![Fault {
                kind: FindingKind::UntranslatedCopy,
                column: Target,
                tokens: 0..aligned.tokens[Target].len(),
                confidence,
                reason: "the target has the source's own words".to_owned(),
            }];
        }
        faults.retain(|fault| fault.confidence >= self.min_confidence);
        faults.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
        Check { omission, addition, findings: placed(faults, aligned) }
    }
}

fn placed(faults: Vec<Fault>, aligned: &Aligned<'_>) -> Vec<Finding> {
    if faults.is_empty() {
        return Vec::new();
    }
    let sentences = Column::BOTH.map(|column| aligned.pair_record().written(column));
    let finding = |Fault { kind, column, tokens, confidence, reason }| {
        let offsets = &sentences[column].offsets;
        let place = [offsets[tokens.start][0], offsets[tokens.end - 1][1]];
        let [start, end] = place.map(|at| at as usize);
        Finding {
            kind,
            side: column.name(),
            start,
            end,
            text: sentences[column].text(place),
            confidence,
            reason,
        }
    };
    faults.into_iter().map(finding).collect()
}
