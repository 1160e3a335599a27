//! Phase I, Phase II and provenance.

pub mod attach;
mod bits;
pub mod content;
pub mod corrections;
pub mod entries;
pub mod examples;
pub mod gauges;
pub mod glosses;
pub mod guesses;
pub mod links;
pub mod pair;
pub mod provenance;
pub mod scorer;
pub mod strictness;
pub mod twins;
pub mod units;
