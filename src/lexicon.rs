//! The alignment lexicon, and the evidence that comes from the shapes of words.

pub mod transliteration;
