//! The classic methods: co-occurrence, IBM Models 1 to 5, fast_align's model, the HMM and phrases.
//!
//! Each model has a file of its own. They share the translation table in `table`, and `direction`
//! trains them one after another.

mod cepts;
mod classes;
mod climb;
mod cooccurrence;
mod counts;
mod diagonal;
mod direction;
pub mod fast_align;
mod fertility;
mod hmm;
mod ibm1;
mod ibm2;
mod ibm3;
mod ibm4;
mod ibm5;
mod linker;
mod pair;
mod phrase;
mod positions;
mod recipe;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod train;

pub use cooccurrence::Association;
pub use diagonal::{ALPHA, NULL_PROBABILITY, TENSION};
pub use linker::{Linker, Summary};
pub use recipe::{Chain, Directions, Method, Recipe};
pub use train::train;
