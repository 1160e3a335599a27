//! A word aligner that explains each link.

mod cli;
mod engine;
mod error;
mod eval;
mod formats;
mod io;
mod language;
mod lexicon;
mod rules;
mod syntax;

pub use cli::run_command;
pub use error::{Error, Result};
