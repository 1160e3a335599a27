//! The alignment lexicon as a file, and the evidence that comes from the shapes of words.

pub mod file;
pub mod transliteration;
pub mod variants;
