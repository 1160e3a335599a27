//! The trained statistics: an HMM alignment model in both directions, trained in agreement.
//!
//! The notation is that of Brown et al. (1993). In each direction one sentence e₁ … eₗ is *given*, and
//! the other, f₁ … fₘ, is *emitted*. The word fⱼ comes from the position aⱼ, or from NULL:
//!
//! ```text
//! P(f, a | e) / P(f)  ∝  Πⱼ s(aⱼ - aⱼ₋₁) w(fⱼ | e at aⱼ)
//! ```
//!
//! | To read about | See |
//! |---|---|
//! | What is learnt | [`model`], [`words`], [`links`] |
//! | w, from the words, their stems and their spelling | [`emission`], [`likeness`] |
//! | The words that affixes stand for | [`affixes`] |
//! | s, the jumps | [`jumps`] |
//! | The posteriors q(i, j) of one pair | [`posteriors`], [`model1`], [`hmm`] |
//! | Training | [`train`](mod@train), [`pass`], [`counts`] |
//! | The second HMM, on the reordered sentence | [`order`] |
//! | Counts that come before the corpus | [`starter`], [`entries`] |
//! | An encoder's evidence | [`fusion`] |
//! | From posteriors to links | [`decode`], [`viterbi`] |
//! | Storage and speed alone | [`file`](mod@file), [`table`] |
//!
//! # The constants
//!
//! Those that shape the model were chosen by trial against the gold sets of docs/accuracy.md, and
//! are not a joint optimum. Each has a line on its sensitivity: the change in AER, in points, when it
//! alone takes another value. That is the mean over the ten sets that have a `tune.tsv`, scored on
//! that file after training on the set's corpus, without rules, a starter or trees. "The small sets"
//! are the six of under 2,500 pairs, with their starters.

mod affixes;
mod counts;
mod decode;
mod emission;
mod entries;
mod file;
mod fusion;
mod hmm;
mod jumps;
mod likeness;
mod links;
mod model;
mod model1;
mod order;
mod pass;
mod posteriors;
pub mod starter;
mod table;
#[cfg(test)]
mod tests;
mod train;
mod viterbi;
mod words;

pub use decode::Decoding;
pub use entries::Entries;
pub use file::MAX_COUNT;
pub use fusion::Weighing;
pub use model::Model;
pub use order::Syntax;
pub use posteriors::Posteriors;
pub use train::{Training, train};
pub use words::{STEM_MARK, Word, WordList};
