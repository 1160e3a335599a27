//! The fast kernels against plain, slow versions of the same formulas.

mod emission;
mod inference;
