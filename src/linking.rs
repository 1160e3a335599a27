//! From evidence to links with reasons: `rules` reads the rule files, `engine` runs them on one
//! pair, and `aligner` joins every stage up.

pub mod aligner;
pub mod engine;
pub mod rules;
