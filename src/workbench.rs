//! What a linguist needs to write rules: explanations, checks, scores and suggestions.

pub mod check;
pub mod examples;
mod text;
