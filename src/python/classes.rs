//! The public Rust types as Python classes. `_native.pyi` describes them.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyIterator;

use super::errors::Interruption;
use super::pairs;
use crate::{AlignOptions, EvalOptions, TrainOptions};

pub type Positions = Vec<(usize, usize)>;

/// Applies a builder's method if there is a value for it.
fn with<O, T>(options: O, value: Option<T>, set: impl FnOnce(O, T) -> O) -> O {
    match value {
        Some(value) => set(options, value),
        None => options,
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct TrainArguments {
    pair: Option<String>,
    starter: bool,
    memory: Option<usize>,
    max_length: usize,
    resources: Option<PathBuf>,
    threads: usize,
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Model(crate::Model);

#[pymethods]
impl Model {
    #[staticmethod]
    fn train(
        py: Python<'_>,
        base: Option<&Self>,
        pairs: Py<PyIterator>,
        arguments: TrainArguments,
    ) -> PyResult<Self> {
        let interruption = Interruption::default();
        let mut options = TrainOptions::new()
            .starter(arguments.starter)
            .max_length(arguments.max_length)
            .run(interruption.run_options(arguments.threads));
        options = with(options, arguments.pair, TrainOptions::pair);
        options = with(options, arguments.memory, TrainOptions::memory);
        options = with(options, arguments.resources, TrainOptions::resources);
        let pairs = pairs::stream(pairs, interruption.clone());
        let trained = py.detach(|| match base {
            Some(base) => base.0.update(pairs, &options),
            None => crate::Model::train(pairs, &options),
        });
        interruption.or(py, trained).map(Self)
    }

    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        Ok(Self(py.detach(|| crate::Model::load(path))?))
    }

    #[staticmethod]
    fn from_bytes(py: Python<'_>, data: &[u8]) -> PyResult<Self> {
        Ok(Self(py.detach(|| crate::Model::from_bytes(data))?))
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        Ok(py.detach(|| self.0.save(path))?)
    }

    fn to_bytes(&self, py: Python<'_>) -> Vec<u8> {
        py.detach(|| self.0.to_bytes())
    }

    fn pair(&self) -> String {
        self.0.pair()
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct AlignArguments {
    pair: Option<String>,
    rules: Vec<PathBuf>,
    style: String,
    no_rules: Option<String>,
    dictionary: Option<PathBuf>,
    strictness: Option<f32>,
    max_length: usize,
    resources: Option<PathBuf>,
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Aligner(crate::Aligner);

#[pymethods]
impl Aligner {
    #[new]
    fn new(py: Python<'_>, model: &Model, arguments: AlignArguments) -> PyResult<Self> {
        let decoding = arguments.no_rules.as_deref().map(str::parse).transpose()?;
        let mut options =
            AlignOptions::new().style(arguments.style.parse()?).max_length(arguments.max_length);
        options = arguments.rules.into_iter().fold(options, AlignOptions::rules);
        options = with(options, decoding, AlignOptions::no_rules);
        options = with(options, arguments.pair, AlignOptions::pair);
        options = with(options, arguments.dictionary, AlignOptions::dictionary);
        options = with(options, arguments.strictness, AlignOptions::strictness);
        options = with(options, arguments.resources, AlignOptions::resources);
        Ok(Self(py.detach(|| crate::Aligner::new(&model.0, &options))?))
    }

    #[staticmethod]
    fn from_bytes(py: Python<'_>, data: &[u8]) -> PyResult<Self> {
        Ok(Self(py.detach(|| crate::Aligner::from_bytes(data))?))
    }

    fn to_bytes(&self, py: Python<'_>) -> PyResult<Vec<u8>> {
        Ok(py.detach(|| self.0.to_bytes())?)
    }

    fn model(&self) -> Model {
        Model(self.0.model())
    }

    fn align(&self, source: &Bound<'_, PyAny>, target: &Bound<'_, PyAny>) -> PyResult<Alignment> {
        let (py, source, target) =
            (source.py(), pairs::sentence(source)?, pairs::sentence(target)?);
        Ok(Alignment(py.detach(|| self.0.align(source, target))))
    }

    fn align_next(
        &self,
        pairs: &Bound<'_, PyIterator>,
        first: usize,
        most: usize,
        threads: usize,
    ) -> PyResult<Vec<Alignment>> {
        let (py, batch) = (pairs.py(), pairs::take(pairs, first, most)?);
        let interruption = Interruption::default();
        let aligned = py.detach(|| self.0.align_batch(&batch, &interruption.run_options(threads)));
        Ok(interruption.or(py, aligned)?.into_iter().map(Alignment).collect())
    }
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Alignment(crate::Alignment);

#[pymethods]
impl Alignment {
    fn source(&self) -> &[String] {
        self.0.source()
    }

    fn target(&self) -> &[String] {
        self.0.target()
    }

    fn score(&self) -> f32 {
        self.0.score()
    }

    fn is_too_long(&self) -> bool {
        self.0.is_too_long()
    }

    fn positions(&self) -> Positions {
        self.0.positions()
    }

    fn positions_by_rank(&self) -> Positions {
        self.0.positions_by_rank()
    }

    fn definitions(&self) -> Vec<Option<(&str, &str, usize)>> {
        let definitions = self.0.links().map(|link| link.definition());
        definitions.map(|rule| rule.map(|rule| (rule.about, rule.file, rule.line))).collect()
    }

    fn to_pharaoh(&self) -> String {
        self.0.to_string()
    }

    fn to_json(&self) -> String {
        self.0.to_json()
    }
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
pub struct Gold(crate::Gold);

#[pymethods]
impl Gold {
    #[new]
    fn new(py: Python<'_>, text: &str) -> PyResult<Self> {
        Ok(Self(py.detach(|| text.parse::<crate::Gold>())?))
    }

    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        Ok(Self(py.detach(|| crate::Gold::load(path))?))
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
        let scores = interruption.or(links.py(), crate::evaluate(&self.0, rows, &options))?;
        Ok([scores.precision, scores.recall, scores.f1, scores.aer])
    }
}
