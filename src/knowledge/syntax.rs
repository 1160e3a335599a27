//! Dependency trees: where they come from, and the word orders that they allow.

pub mod forest;
pub mod parsing;
pub mod tree;
