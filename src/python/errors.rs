//! Errors on their way into Python, and Python's own on their way through Rust.

use std::sync::{Arc, OnceLock};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::messages;
use crate::RunOptions;

pyo3::create_exception!(
    rulealign,
    Error,
    PyValueError,
    "Bad input. `kind` says of what sort, and `file` and `line` say where, or are None."
);

impl From<crate::Error> for PyErr {
    fn from(error: crate::Error) -> Self {
        if let Some(kind) = error.io_kind() {
            return std::io::Error::new(kind, error.to_string()).into();
        }
        Python::attach(|py| {
            let raised = Error::new_err(error.to_string());
            let value = raised.value(py);
            let described = (value.setattr("kind", error.kind().name()))
                .and(value.setattr("file", error.file()))
                .and(value.setattr("line", error.line()));
            described.err().unwrap_or(raised)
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

    /// Options that deliver warnings and run Python's signal handlers during a call, and stop it at
    /// the first exception.
    pub fn run_options(&self, threads: usize) -> RunOptions {
        let this = self.clone();
        let poll =
            |py: Python<'_>| py.check_signals().and_then(|()| messages::deliver_warnings(py));
        RunOptions::new().threads(threads).cancel_when(move || {
            this.0.get().is_some() || this.keep(Python::attach(poll)).is_none()
        })
    }

    /// The exception if there was one, since `result` then only says that the call was cut short.
    pub fn or<T>(&self, py: Python<'_>, result: PyResult<T>) -> PyResult<T> {
        self.0.get().map_or(result, |raised| Err(raised.clone_ref(py)))
    }

    /// Like [`messages::detached`], for work that may be interrupted.
    pub fn detached<T: Send>(
        &self,
        py: Python<'_>,
        work: impl Send + FnOnce() -> crate::Result<T>,
    ) -> PyResult<T> {
        self.or(py, messages::detached(py, work))
    }
}
