//! Sentence pairs: reading them, and holding a whole corpus compactly for training.

mod encoded;
mod reader;
mod spill;
mod vocabulary;

pub use encoded::Corpus;
pub use reader::{Batch, DEFAULT_MAX_LENGTH, PairReader, tokens};
pub use spill::{Spill, Stored};
pub use vocabulary::Vocabulary;
