//! The sources of evidence for a link: trained statistics, word lists and the shapes of words, syntax,
//! and pretrained encoders.

pub mod classic;
pub mod encoder;
pub mod lexicon;
pub mod starters;
pub mod stats;
pub mod syntax;
