//! Labelled text, and its projection.

use std::collections::BTreeMap;

use clap::ValueEnum;
use pyo3::prelude::*;

use super::messages;
use super::pairs::{self, PySentence};
use crate::{Error, OffsetUnit};

#[pyclass(frozen, module = "rulealign._native")]
pub struct Labelled(pub crate::Labelled);

#[pymethods]
impl Labelled {
    #[staticmethod]
    fn bio(tokens: Vec<String>, tags: Vec<String>) -> PyResult<Self> {
        Ok(Self(crate::Labelled::bio(&tokens, &tags)?))
    }

    #[staticmethod]
    fn tags(tokens: Vec<String>, tags: Vec<String>) -> PyResult<Self> {
        Ok(Self(crate::Labelled::tags(&tokens, &tags)?))
    }

    #[staticmethod]
    #[pyo3(signature = (record, field=None, offsets=None))]
    fn from_json(
        py: Python<'_>,
        record: &str,
        field: Option<&str>,
        offsets: Option<&str>,
    ) -> PyResult<Self> {
        let unit = |name| {
            OffsetUnit::from_str(name, false).map_err(|_| {
                Error::option(format!("`{name}` is no unit of offsets"))
                    .remedy("use code-points, utf16 or bytes")
            })
        };
        let offsets = offsets.map(unit).transpose()?;
        messages::after(py, crate::Labelled::from_json_as(record, field, offsets)).map(Self)
    }

    #[staticmethod]
    fn usfm(line: &str) -> PyResult<Self> {
        Ok(Self(crate::Labelled::usfm(line)?))
    }

    #[staticmethod]
    fn markup(line: &str) -> PyResult<Self> {
        Ok(Self(crate::Labelled::markup(line)?))
    }

    fn text(&self) -> &str {
        self.0.text()
    }
}

pub type LabelledPair<'py> = (PyRef<'py, Labelled>, Bound<'py, PyAny>);

pub fn owned(pairs: Vec<LabelledPair<'_>>) -> PyResult<Vec<(crate::Labelled, PySentence)>> {
    pairs.iter().map(|(source, target)| Ok((source.0.clone(), pairs::sentence(target)?))).collect()
}

/// The tokens, their tags, the record as it is written, and the details as JSON.
pub type Outcome = (Option<Vec<String>>, Option<Vec<String>>, String, String);

pub fn outcome(projected: crate::Projected) -> Outcome {
    let [tokens, tags] =
        [projected.tokens(), projected.tags()].map(|strings| strings.map(<[_]>::to_vec));
    (tokens, tags, projected.to_string(), projected.to_json())
}

type Measures = [f64; 3];

#[pyfunction]
pub fn evaluate_labels(
    gold: Vec<PyRef<'_, Labelled>>,
    found: Vec<PyRef<'_, Labelled>>,
    ignore_punctuation: bool,
) -> PyResult<(Measures, BTreeMap<String, Measures>)> {
    let [gold, found] =
        [gold, found].map(|all| Vec::from_iter(all.iter().map(|labelled| labelled.0.clone())));
    let scores = crate::evaluate_labels(&gold, &found, ignore_punctuation)?;
    let measures = |scores: &crate::LabelScores| [scores.precision, scores.recall, scores.f1];
    let by_label = scores.by_label.iter().map(|(label, scores)| (label.clone(), measures(scores)));
    Ok((measures(&scores), by_label.collect()))
}
