//! A way to stop long work from another thread.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::{Error, ErrorKind, Result};

/// Long work asks this often, and ends with its error. Clones share their state.
#[derive(Debug, Clone, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    pub fn set(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_set(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub fn check(&self) -> Result<()> {
        if self.is_set() { Err(Self::error()) } else { Ok(()) }
    }

    pub fn error() -> Error {
        let interrupted = io::Error::new(io::ErrorKind::Interrupted, "the caller asked to stop");
        Error::io("cancelled", &interrupted).of_kind(ErrorKind::Cancelled)
    }
}
