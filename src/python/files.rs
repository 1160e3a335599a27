//! Corpora in files.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use pyo3::prelude::*;

use super::messages::detached;
use crate::ReadOptions;

const PAIRS_AT_A_TIME: usize = 256;

/// The pair of languages, the two columns and the folder of resources.
pub type Choice = (Option<String>, Option<(String, String)>, Option<PathBuf>);

pub fn read_options((pair, columns, resources): Choice) -> ReadOptions {
    let mut options = ReadOptions::new();
    if let Some(pair) = pair {
        options = options.pair(pair);
    }
    if let Some((source, target)) = columns {
        options = options.columns(source, target);
    }
    if let Some(folder) = resources {
        options = options.resources(folder);
    }
    options
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct PairFile(Mutex<crate::PairFile>);

#[pymethods]
impl PairFile {
    #[new]
    fn new(
        py: Python<'_>,
        path: PathBuf,
        target_path: Option<PathBuf>,
        choice: Choice,
    ) -> PyResult<Self> {
        let file = detached(py, || match target_path {
            Some(target) => crate::PairFile::open_parallel(path, target),
            None => crate::PairFile::open(path, &read_options(choice)),
        });
        Ok(Self(file?.into()))
    }

    /// The next few pairs, each after its id, or none at the end.
    fn next_pairs(&self, py: Python<'_>) -> PyResult<Vec<(Option<String>, String, String)>> {
        detached(py, || {
            let (mut file, mut pairs) =
                (self.0.lock().unwrap_or_else(PoisonError::into_inner), Vec::new());
            while pairs.len() < PAIRS_AT_A_TIME
                && let Some((source, target)) = file.next().transpose()?
            {
                pairs.push((file.id().map(str::to_owned), source, target));
            }
            Ok(pairs)
        })
    }
}
