//! The trained models: Model 1 and the HMM, in both directions and in agreement.

mod counts;
mod decode;
mod emission;
mod file;
mod grid;
mod hmm;
mod jumps;
mod likeness;
mod model;
mod model1;
mod pass;
mod posteriors;
mod table;
#[cfg(test)]
mod tests;
mod train;
mod viterbi;
mod words;

pub use decode::Decoding;
pub use file::MAX_COUNT;
pub use model::Model;
pub use posteriors::Posteriors;
pub use train::{Training, train, train_checking};
pub use words::{Word, WordList};
