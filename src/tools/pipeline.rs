//! What comes between word links and a translation system: checks, phrases, subwords and cleaning.

pub mod clean;
pub mod in_step;
pub mod lexical;
pub mod linked;
pub mod pair_scores;
pub mod phrases;
pub mod selection;
mod sorter;
pub mod subwords;

/// The error for a temporary file, which has no name of its own.
fn temporary_failure(error: std::io::Error) -> crate::Error {
    let place = format!("a temporary file in {}", std::env::temp_dir().display());
    crate::Error::io(place, &error).remedy("set TMPDIR to a folder with more room")
}
