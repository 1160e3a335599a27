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
//! The links equal those of the `rulealign` command. [`evaluate`], [`symmetrize`] and [`Projection`]
//! take any aligner's links. The library prints nothing, and none of its threads outlives a call.

#![deny(missing_docs)]

mod aligner;
mod api;
mod classic;
mod cli;
mod corpus;
mod engine;
mod error;
mod eval;
mod formats;
#[cfg(any(fuzzing, test))]
pub mod fuzzing;
mod io;
mod language;
mod lexicon;
mod pipeline;
#[cfg(feature = "python")]
mod python;
mod report;
mod rules;
mod sentences;
mod simd;
mod stats;
mod syntax;
mod tune;
mod workbench;

pub use api::{
    AlignOptions, Aligner, Alignment, Decoding, EvalOptions, Gold, Heuristic, Link, Model,
    Projection, RuleDefinition, RunOptions, Scores, Sentence, Style, TrainOptions, Variant,
    evaluate, symmetrize,
};
pub use cli::run_command;
pub use error::{Error, Result};
