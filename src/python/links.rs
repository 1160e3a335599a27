//! What can be done with any aligner's links.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyIterator;

use super::errors::Interruption;
use super::files::{Choice, read_options};
use super::messages::{self, detached};
use crate::{EvalOptions, Scores};

pub type Positions = Vec<(usize, usize)>;

pub fn measures(scores: Scores) -> [f64; 4] {
    [scores.precision, scores.recall, scores.f1, scores.aer]
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Projection(crate::Projection);

#[pymethods]
impl Projection {
    #[new]
    fn new(links: Positions, source_length: usize, target_length: usize) -> PyResult<Self> {
        Ok(Self(crate::Projection::new(&links, source_length, target_length)?))
    }

    fn reversed(&self) -> Self {
        Self(self.0.reversed())
    }

    fn span(&self, start: usize, end: usize) -> PyResult<Option<(usize, usize)>> {
        Ok(self.0.span(start..end)?.map(|span| (span.start, span.end)))
    }

    fn spans(&self, spans: Positions) -> PyResult<Vec<Option<(usize, usize, f32)>>> {
        let places =
            self.0.spans(&Vec::from_iter(spans.into_iter().map(|(start, end)| start..end)))?;
        Ok(places
            .into_iter()
            .map(|place| place.map(|(span, confidence)| (span.start, span.end, confidence)))
            .collect())
    }

    fn tags<'py>(
        &self,
        tags: Vec<Bound<'py, PyAny>>,
        default: Bound<'py, PyAny>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        Ok(self.0.tags(&tags)?.into_iter().map(|tag| tag.unwrap_or(&default).clone()).collect())
    }

    fn bio_tags(&self, tags: Vec<String>) -> PyResult<Vec<String>> {
        Ok(self.0.bio_tags(&tags)?)
    }
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Gold(pub crate::Gold);

#[pymethods]
impl Gold {
    #[new]
    fn new(py: Python<'_>, text: &str) -> PyResult<Self> {
        Ok(Self(detached(py, || text.parse::<crate::Gold>())?))
    }

    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf, choice: Choice) -> PyResult<Self> {
        Ok(Self(detached(py, || crate::Gold::load_with(path, &read_options(choice)))?))
    }

    fn pairs(&self) -> Vec<(&[String], &[String])> {
        self.0.pairs().collect()
    }

    fn evaluate(
        &self,
        links: &Bound<'_, PyIterator>,
        ignore_punctuation: bool,
        annotated_only: bool,
    ) -> PyResult<[f64; 4]> {
        let options = EvalOptions::new()
            .ignore_punctuation(ignore_punctuation)
            .annotated_only(annotated_only);
        let interruption = Interruption::default();
        let rows = links
            .clone()
            .map_while(|row| interruption.keep(row.and_then(|row| row.extract::<Positions>())));
        let evaluated = crate::evaluate(&self.0, rows, &options);
        let scores = interruption.or(links.py(), messages::after(links.py(), evaluated))?;
        Ok(measures(scores))
    }
}
