//! `rulealign._native`, which the package in `python/` wraps. Every long call releases the GIL.

mod classes;
mod errors;
mod pairs;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    use super::classes::Positions;
    #[pymodule_export]
    use super::classes::{Aligner, Alignment, Gold, Model, Projection};
    #[pymodule_export]
    use super::errors::Error;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| crate::run_command(arguments))
    }

    #[pyfunction]
    fn symmetrize(
        forward: Positions,
        reverse: Positions,
        heuristic: &str,
        variant: &str,
    ) -> PyResult<Positions> {
        Ok(crate::symmetrize(&forward, &reverse, heuristic.parse()?, variant.parse()?)?)
    }
}
