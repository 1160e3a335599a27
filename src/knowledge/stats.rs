//! The trained statistics: an HMM alignment model in both directions, trained in agreement.
//!
//! The notation is that of Brown et al. (1993). In each direction one sentence e₁ … eₗ is *given*, and
//! the other, f₁ … fₘ, is *emitted*. The word fⱼ comes from the position aⱼ, or from NULL:
//!
//! ```text
//! P(f, a | e) / P(f)  ∝  Πⱼ s(aⱼ - aⱼ₋₁) w(fⱼ | e at aⱼ)
//! ```
//!
//! The model's data comes first, and then what computes with it. A test checks that no module uses
//! one that stands above it.
//!
//! | To read about | See |
//! |---|---|
//! | What is learnt | [`model`], [`words`], [`links`], [`edges`], [`regroup`] |
//! | s, the jumps | [`jumps`] |
//! | The words that affixes stand for | [`affixes`] |
//! | What the trees teach about word order | [`order`] |
//! | Counts that come before the corpus | [`starter`], [`extract`], [`fading`], [`fit`], [`entries`] |
//! | Counts that come after it | [`corrected`] |
//! | w, from the words, their stems and their spelling | [`emission`], [`likeness`] |
//! | The posteriors q(i, j) of one pair, with the second HMM and an encoder | [`posteriors`], [`model1`], [`hmm`] |
//! | From posteriors to links | [`decode`], [`viterbi`] |
//! | Training | [`train`](mod@train), [`schedule`], [`pass`], [`counts`] |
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
mod corrected;
mod counts;
mod decode;
mod edges;
mod emission;
mod entries;
mod extract;
mod fading;
mod file;
mod fit;
mod hmm;
mod jumps;
mod likeness;
mod links;
mod model;
mod model1;
mod order;
mod pass;
mod posteriors;
mod regroup;
mod schedule;
pub mod starter;
mod table;
#[cfg(test)]
mod tests;
mod train;
mod viterbi;
mod words;

pub use decode::Decoding;
pub use edges::ClauseEdges;
pub use entries::Entries;
pub use file::MAX_COUNT;
pub use model::Model;
pub use order::Syntax;
pub use posteriors::{Parse, Posteriors, Purpose, SentencePair, Weighing};
pub use train::{Training, train, train_folded};
pub use words::{STEM_MARK, Word, WordList};
