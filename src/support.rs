//! What all the rest stands on, and which knows nothing of alignment: errors, files and vectors.

pub mod bounds;
pub mod cancel;
pub mod error;
pub mod grid;
pub mod heap;
pub mod io;
pub mod prefetch;
pub mod simd;
