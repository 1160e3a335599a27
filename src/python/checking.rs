//! The concordance, and what is written of many alignments. Terms and checks go to Python as JSON.

use std::sync::{PoisonError, RwLock, RwLockReadGuard};

use pyo3::prelude::*;

use super::aligner::{Aligner, Alignment};
use super::errors::Interruption;
use super::messages::detached;
use crate::{Side, Term};

fn side(is_target: bool) -> Side {
    if is_target { Side::Target } else { Side::Source }
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Concordance(RwLock<crate::Concordance>);

impl Concordance {
    fn read(&self) -> RwLockReadGuard<'_, crate::Concordance> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn terms(
        &self,
        py: Python<'_>,
        is_target: bool,
        min_count: usize,
        threads: usize,
    ) -> PyResult<Vec<Term>> {
        let interruption = Interruption::default();
        interruption.detached(py, || {
            self.read().glossary(side(is_target), min_count, &interruption.run_options(threads))
        })
    }
}

#[pymethods]
impl Concordance {
    #[new]
    fn new(aligner: &Aligner) -> Self {
        Self(crate::Concordance::new(&aligner.0).into())
    }

    fn add(&self, py: Python<'_>, alignment: &Alignment) {
        py.detach(|| self.0.write().unwrap_or_else(PoisonError::into_inner).add(&alignment.0));
    }

    fn term(&self, py: Python<'_>, text: &str, is_target: Option<bool>) -> PyResult<String> {
        Ok(detached(py, || self.read().term(text, is_target.map(side)))?.to_json())
    }

    fn glossary(
        &self,
        py: Python<'_>,
        is_target: bool,
        min_count: usize,
        threads: usize,
    ) -> PyResult<Vec<String>> {
        Ok(self.terms(py, is_target, min_count, threads)?.iter().map(Term::to_json).collect())
    }

    fn to_tbx(
        &self,
        py: Python<'_>,
        is_target: bool,
        min_count: usize,
        threads: usize,
    ) -> PyResult<String> {
        let terms = self.terms(py, is_target, min_count, threads)?;
        Ok(py.detach(|| self.read().to_tbx(&terms)))
    }
}

#[pyfunction]
pub fn to_burrito(
    alignments: Vec<PyRef<'_, Alignment>>,
    source: &str,
    target: &str,
) -> PyResult<String> {
    Ok(crate::to_burrito(alignments.iter().map(|alignment| &alignment.0), [source, target])?)
}
