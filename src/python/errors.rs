//! Errors on their way into Python, and Python's own on their way through Rust.

use std::sync::{Arc, OnceLock};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::RunOptions;

pyo3::create_exception!(
    rulealign,
    Error,
    PyValueError,
    "Bad input. `file` and `line` say where, or are None."
);

impl From<crate::Error> for PyErr {
    fn from(error: crate::Error) -> Self {
        if let Some(kind) = error.io_kind() {
            return std::io::Error::new(kind, error.to_string()).into();
        }
        Python::attach(|py| {
            let raised = Error::new_err(error.to_string());
            let value = raised.value(py);
            let placed =
                value.setattr("file", error.file()).and(value.setattr("line", error.line()));
            placed.err().unwrap_or(raised)
        })
    }
}

/// Says where an exception arose, and keeps its type.
pub fn add_note(py: Python<'_>, error: &PyErr, note: String) {
    let _ = error.value(py).call_method1("add_note", (note,));
}

/// The first exception that Python raised during a call, from a signal or from the user's iterator.
#[derive(Clone, Default)]
pub struct Interruption(Arc<OnceLock<PyErr>>);

impl Interruption {
    pub fn keep<T>(&self, result: PyResult<T>) -> Option<T> {
        result.map_err(|raised| self.0.set(raised)).ok()
    }

    /// Options that run Python's signal handlers, and stop the call at the first exception.
    pub fn run_options(&self, threads: usize) -> RunOptions {
        let this = self.clone();
        RunOptions::new().threads(threads).cancel_when(move || {
            this.0.get().is_some() || this.keep(Python::attach(|py| py.check_signals())).is_none()
        })
    }

    /// The exception if there was one, since `result` then only says that the call was cut short.
    pub fn or<T>(&self, py: Python<'_>, result: crate::Result<T>) -> PyResult<T> {
        self.0.get().map_or_else(|| Ok(result?), |raised| Err(raised.clone_ref(py)))
    }
}
