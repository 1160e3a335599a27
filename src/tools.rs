//! What is built on an aligner and its links: scoring, tuning, explaining, and the steps of MT pipelines.

pub mod burrito;
pub mod check;
pub mod concordance;
pub mod eval;
pub mod grammar;
pub mod interlinear;
pub mod pipeline;
pub mod project;
pub mod report;
#[cfg(feature = "review")]
pub mod review;
pub mod sentences;
pub mod teach;
pub mod tune;
pub mod workbench;
