//! Training, saving and loading.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator};

use super::errors::Interruption;
use super::labels::{self, LabelledPair};
use super::messages::detached;
use super::{keywords, pairs};
use crate::TrainOptions;

#[pyclass(frozen, module = "rulealign._native")]
pub struct Model(pub crate::Model);

#[pymethods]
impl Model {
    #[staticmethod]
    fn train(
        py: Python<'_>,
        base: Option<&Self>,
        pairs: Py<PyIterator>,
        threads: usize,
        options: &Bound<'_, PyDict>,
    ) -> PyResult<Self> {
        let interruption = Interruption::default();
        let options =
            keywords::options::<TrainOptions>(options)?.run(interruption.run_options(threads));
        let pairs = pairs::stream(pairs, interruption.clone());
        let trained = interruption.detached(py, || match base {
            Some(base) => base.0.update(pairs, &options),
            None => crate::Model::train(pairs, &options),
        });
        trained.map(Self)
    }

    #[staticmethod]
    fn train_labelled(
        py: Python<'_>,
        pairs: Vec<LabelledPair<'_>>,
        threads: usize,
        options: &Bound<'_, PyDict>,
    ) -> PyResult<Self> {
        let (pairs, interruption) = (labels::owned(pairs)?, Interruption::default());
        let options =
            keywords::options::<TrainOptions>(options)?.run(interruption.run_options(threads));
        interruption.detached(py, || crate::Model::train_labelled(&pairs, &options)).map(Self)
    }

    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        Ok(Self(detached(py, || crate::Model::load(path))?))
    }

    #[staticmethod]
    fn from_bytes(py: Python<'_>, data: &[u8]) -> PyResult<Self> {
        Ok(Self(detached(py, || crate::Model::from_bytes(data))?))
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        detached(py, || self.0.save(path))
    }

    fn save_starter(
        &self,
        py: Python<'_>,
        path: PathBuf,
        min_count: Option<f32>,
        credit: &str,
    ) -> PyResult<()> {
        detached(py, || self.0.save_starter(path, min_count, credit))
    }

    fn to_bytes(&self, py: Python<'_>) -> Vec<u8> {
        py.detach(|| self.0.to_bytes())
    }

    fn pair(&self) -> String {
        self.0.pair()
    }
}

#[pyfunction]
pub fn learn_grammar(
    py: Python<'_>,
    pairs: Py<PyIterator>,
    folder: PathBuf,
    language: Option<&str>,
    threads: usize,
    options: &Bound<'_, PyDict>,
) -> PyResult<String> {
    let interruption = Interruption::default();
    let options =
        keywords::options::<TrainOptions>(options)?.run(interruption.run_options(threads));
    let pairs = pairs::stream(pairs, interruption.clone());
    interruption.detached(py, || crate::learn_grammar(pairs, folder, language, &options))
}
