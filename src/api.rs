//! The library's public face. No type of another module shows through it, so those can change.

mod aligner;
mod alignment;
mod choices;
mod evaluation;
mod model;
mod positions;
mod projection;
mod run;
mod sentence;

pub use aligner::{AlignOptions, Aligner};
pub use alignment::{Alignment, Link, RuleDefinition};
pub use choices::{Decoding, Heuristic, Style, Variant};
pub use evaluation::{EvalOptions, Gold, Scores, evaluate};
pub use model::{Model, TrainOptions};
pub use positions::symmetrize;
pub use projection::Projection;
pub use run::{MAX_THREADS, RunOptions};
pub use sentence::Sentence;
