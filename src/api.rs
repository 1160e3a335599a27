//! The library's public face, and the one way in for the command and for Python.
//!
//! [`options`] describes all that a user can choose, and [`setup`] makes models and aligners of it.
//! No type of another module shows through the public ones, so those can change.

mod aligner;
mod alignment;
mod checking;
mod choices;
mod evaluation;
mod files;
mod grammar;
mod labels;
pub(crate) mod languages;
mod link;
mod model;
pub(crate) mod options;
mod parses;
mod positions;
mod projection;
mod run;
mod sentence;
mod sentences;
pub(crate) mod setup;
mod tuning;

pub use aligner::Aligner;
pub use alignment::Alignment;
pub use checking::{
    Check, Concordance, Finding, FindingKind, Form, Rendering, Side, Term, TermExample, to_burrito,
};
pub use choices::{
    Association, Decoding, Direction, Heuristic, LineBreaks, Method, Precision, SentenceMethod,
    Style, Variant,
};
pub use evaluation::{EvalOptions, Gold, Scores, evaluate};
pub use files::{PairFile, ReadOptions};
pub use grammar::learn_grammar;
pub use labels::{LabelScores, Labelled, Projected, ProjectedSpan, evaluate_labels};
pub use languages::{KnownLanguage, describe_language, languages};
pub use link::{Link, RuleDefinition};
pub use model::Model;
pub use options::{AlignOptions, SentenceOptions, TrainOptions};
pub use parses::{Parses, TreeNode};
pub use positions::symmetrize;
pub use projection::Projection;
pub use run::{MAX_THREADS, RunOptions};
pub use sentence::{Offsets, Sentence};
pub use sentences::{Bead, Document, align_paragraphs, align_sentences};
pub use tuning::{TuneOptions, Tuning};

pub use crate::text::labels::OffsetUnit;
