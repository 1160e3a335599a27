//! What a linguist needs to write rules: explanations, checks, scores and suggestions.

pub mod bench;
pub mod check;
pub mod examples;
pub mod explain;
pub mod language;
pub mod lookup;
pub mod new;
mod obstacle;
pub mod score;
pub mod show;
pub mod suggest;
mod text;
