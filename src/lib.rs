//! A word aligner that explains each link.
//!
//! Train a [`Model`], make an [`Aligner`] of it, and read each [`Link`] of an [`Alignment`]:
//!
//! ```
//! use rulealign::{AlignOptions, Aligner, Model, TrainOptions};
//!
//! let pairs = [("John bought a car", "اشترى جون سيارة"), ("the new book", "الكتاب الجديد")];
//! let model = Model::train(pairs, &TrainOptions::new().pair("en-ar"))?;
//! let aligner = Aligner::new(&model, &AlignOptions::new())?;
//!
//! let alignment = aligner.align("the book", "الكتاب");
//! assert_eq!(alignment.to_string(), "0-0 1-0");
//! let article = alignment.links().next().unwrap();
//! assert_eq!((article.phase(), article.built_on()), ("attach", vec![(1, 0)]));
//! assert!(article.scores().iter().any(|(name, _)| name == "posterior"));
//! println!("{}: {}", article.rule(), article.definition().unwrap().about);
//! # Ok::<(), rulealign::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Align raw text, and find each token in it | [`AlignOptions::tokenize`], [`Alignment::source_offsets`] |
//! | Bring trees of your own, or read the parser's | [`Aligner::align_parsed`], [`Alignment::source_tree`] |
//! | Ask how a pair got its links | [`Alignment::explain`], [`Alignment::why_not`] |
//! | Fit the rules to a gold standard | [`Aligner::tune`] |
//! | Carry labels or markup to a translation | [`Aligner::project`], [`evaluate_labels`] |
//! | Train an IBM model | [`TrainOptions::method`] |
//! | Pair the sentences of two documents | [`align_sentences`], [`align_paragraphs`] |
//! | Read a table, JSONL, TMX, XLIFF or PO | [`PairFile`] |
//! | Work with any aligner's links | [`evaluate`], [`symmetrize`], [`Projection`] |
//!
//! The results equal those of the `rulealign` command. What the command would print as warnings and
//! notes goes to the `log` crate, under the target `rulealign`. No thread outlives a call.

#![deny(missing_docs)]

// Data flows down this list: a group uses only those above it.
mod support;

mod text;

mod knowledge;

mod linking;

mod tools;

// The three front doors. The command and Python set everything up through the Rust API.
mod api;
mod cli;
#[cfg(feature = "python")]
mod python;

// As a unit test it would have most of the crate compiled a second time.
#[cfg(all(feature = "fuzzing", not(test)))]
#[doc(hidden)]
pub mod fuzzing;

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;

pub use api::{
    AlignOptions, Aligner, Alignment, Association, Bead, Check, Concordance, Decoding, Direction,
    Document, EvalOptions, Finding, FindingKind, Form, Gold, Heuristic, KnownLanguage, LabelScores,
    Labelled, LineBreaks, Link, Method, Model, OffsetUnit, Offsets, PairFile, Parses, Precision,
    Projected, ProjectedSpan, Projection, ReadOptions, Rendering, RuleDefinition, RunOptions,
    Scores, Sentence, SentenceMethod, SentenceOptions, Side, Style, Term, TermExample,
    TrainOptions, TreeNode, TuneOptions, Tuning, Variant, align_paragraphs, align_sentences,
    describe_language, evaluate, evaluate_labels, languages, learn_grammar, symmetrize, to_burrito,
};
pub use cli::run_command;
pub use support::error::{Error, ErrorKind, Result};
