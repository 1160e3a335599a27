//! Sentence pairs: reading them, tokenising raw ones, and holding a corpus compactly for training.

mod apostrophes;
mod batch;
mod details;
mod encoded;
mod formats;
pub mod raw;
mod reader;
mod segmentation;
pub mod source;
mod spill;
mod token_cache;
mod tokenizer;
mod untokenised;
mod vocabulary;

pub use batch::{Batch, Offsets, tokens};
pub use details::{Details, WrittenSentence};
pub use encoded::{Batches, Corpus};
pub use reader::{DEFAULT_MAX_LENGTH, MAX_LENGTHS, PairReader};
pub use segmentation::Segmentation;
pub use spill::{Spill, Stored};
pub use token_cache::TokenCache;
pub use tokenizer::{Tokenizer, is_invisible};
pub use vocabulary::Vocabulary;
