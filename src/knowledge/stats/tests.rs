//! The fast kernels against plain, slow versions of the same formulas, and the order of the modules.

mod emission;
mod inference;
mod layout;
