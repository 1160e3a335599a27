//! Passes the library's notes to Python's `logging`, and its warnings to `warnings`.

use std::sync::{Mutex, MutexGuard, PoisonError};

use log::{Level, LevelFilter, Log, Metadata, Record};
use pyo3::prelude::*;

use crate::support::io::messages::LOG_TARGET;

const MODULE: &str = "rulealign._messages";

/// Warnings wait here for the calling thread. Only there can Python name the caller's line, or raise
/// a warning as an exception.
static WAITING: Mutex<Vec<String>> = Mutex::new(Vec::new());

fn waiting() -> MutexGuard<'static, Vec<String>> {
    WAITING.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Logger;

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target() == LOG_TARGET
    }

    fn log(&self, record: &Record<'_>) {
        if !self.enabled(record.metadata()) {
            return;
        }
        let message = record.args().to_string();
        if record.level() <= Level::Warn {
            waiting().push(message);
        } else {
            // A note may announce a long wait, so it goes out at once. Losing one does no harm.
            let _ = Python::try_attach(|py| call(py, "note", message));
        }
    }

    fn flush(&self) {}
}

fn call(py: Python<'_>, function: &str, message: String) -> PyResult<()> {
    py.import(MODULE)?.call_method1(function, (message,)).map(drop)
}

/// The module has its own copy of `log`, so this takes no other library's place.
pub fn install() {
    if log::set_logger(&Logger).is_ok() {
        log::set_max_level(LevelFilter::Info);
    }
}

pub fn deliver_warnings(py: Python<'_>) -> PyResult<()> {
    let warnings = std::mem::take(&mut *waiting());
    warnings.into_iter().try_for_each(|warning| call(py, "warn", warning))
}

/// Delivers the warnings of the call that gave `result`. Its own error comes before theirs.
pub fn after<T>(py: Python<'_>, result: crate::Result<T>) -> PyResult<T> {
    let delivered = deliver_warnings(py);
    let value = result?;
    delivered.map(|()| value)
}

/// Runs `work` without the GIL, and delivers its warnings.
pub fn detached<T: Send>(
    py: Python<'_>,
    work: impl Send + FnOnce() -> crate::Result<T>,
) -> PyResult<T> {
    after(py, py.detach(work))
}
