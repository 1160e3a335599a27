//! The sources of evidence for a link: trained statistics, word lists and the shapes of words, syntax,
//! pretrained encoders, and a person's corrections.

pub mod classic;
pub mod corrections;
pub mod encoder;
pub mod lexicon;
pub mod starters;
pub mod stats;
pub mod syntax;
