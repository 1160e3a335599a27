//! The sources of evidence for a link: trained statistics, word lists and the shapes of words, and syntax.

pub mod classic;
pub mod lexicon;
pub mod starters;
pub mod stats;
pub mod syntax;
