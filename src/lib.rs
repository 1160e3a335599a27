//! A word aligner that explains each link.

mod aligner;
mod classic;
mod cli;
mod corpus;
mod engine;
mod error;
mod eval;
mod formats;
mod io;
mod language;
mod lexicon;
mod pipeline;
mod report;
mod rules;
mod sentences;
mod stats;
mod syntax;
mod tune;
mod workbench;

pub use cli::run_command;
pub use error::{Error, Result};
