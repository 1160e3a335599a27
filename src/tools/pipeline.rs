//! What comes between word links and a translation system: checks, phrases, subwords and cleaning.

pub mod clean;
pub mod escapes;
pub mod in_step;
pub mod lexical;
pub mod linked;
pub mod pair_scores;
pub mod phrases;
pub mod selection;
mod sorter;
pub mod subwords;
