//! Scoring links against a gold standard.

pub mod bootstrap;
pub mod comparison;
pub mod counts;
pub mod judge;
pub mod report;
