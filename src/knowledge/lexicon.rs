//! The alignment lexicon as a file, and the evidence that comes from the shapes of words.

pub mod dictionary;
pub mod file;
pub mod induce;
pub mod transliteration;
pub mod variants;
