//! An aligner, and what it makes.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator};

use super::errors::Interruption;
use super::labels::{self, Labelled, LabelledPair, Outcome};
use super::links::{Gold, Positions, measures};
use super::messages::detached;
use super::model::Model;
use super::{keywords, pairs};
use crate::knowledge::syntax::annotation::AnnotationReader;
use crate::{EvalOptions, TreeNode, TuneOptions};

#[pyclass(frozen, module = "rulealign._native")]
pub struct Parses(crate::Parses);

#[pymethods]
impl Parses {
    #[staticmethod]
    fn file(path: PathBuf) -> Self {
        Self(crate::Parses::file(path))
    }

    #[staticmethod]
    fn text(text: String) -> Self {
        Self(crate::Parses::text(text))
    }

    fn other_side(&self) -> Self {
        Self(self.0.clone().other_side())
    }

    fn glosses(&self) -> Self {
        Self(self.0.clone().glosses())
    }

    fn source_lemmas(&self) -> Self {
        Self(self.0.clone().source_lemmas())
    }

    fn target_lemmas(&self) -> Self {
        Self(self.0.clone().target_lemmas())
    }

    fn joined(&self, more: &Self) -> Self {
        Self(self.0.clone().and(more.0.clone()))
    }
}

/// It holds nothing once it is finished.
#[pyclass(frozen, module = "rulealign._native")]
pub struct ParseReader(Mutex<Option<AnnotationReader>>);

impl ParseReader {
    fn lock(&self) -> MutexGuard<'_, Option<AnnotationReader>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[pymethods]
impl ParseReader {
    fn finish(&self, py: Python<'_>) -> PyResult<()> {
        detached(py, || self.lock().take().map_or(Ok(()), AnnotationReader::finish))
    }
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Aligner(pub(super) crate::Aligner);

#[pymethods]
impl Aligner {
    #[new]
    fn new(py: Python<'_>, model: &Model, options: &Bound<'_, PyDict>) -> PyResult<Self> {
        let options = keywords::options(options)?;
        Ok(Self(detached(py, || crate::Aligner::new(&model.0, &options))?))
    }

    #[staticmethod]
    fn from_bytes(py: Python<'_>, data: &[u8]) -> PyResult<Self> {
        Ok(Self(detached(py, || crate::Aligner::from_bytes(data))?))
    }

    fn to_bytes(&self, py: Python<'_>) -> PyResult<Vec<u8>> {
        detached(py, || self.0.to_bytes())
    }

    fn model(&self) -> Model {
        Model(self.0.model())
    }

    fn align(
        &self,
        source: &Bound<'_, PyAny>,
        target: &Bound<'_, PyAny>,
        tree: Option<&str>,
    ) -> PyResult<Alignment> {
        let (py, source, target) =
            (source.py(), pairs::sentence(source)?, pairs::sentence(target)?);
        let align = || match tree {
            Some(tree) => self.0.align_parsed(source, target, tree),
            None => self.0.try_align(source, target),
        };
        Ok(Alignment(detached(py, align)?))
    }

    fn read_parses(&self, py: Python<'_>, parses: &Parses) -> PyResult<ParseReader> {
        Ok(ParseReader(Some(detached(py, || self.0.read_parses(&parses.0))?).into()))
    }

    fn align_next(
        &self,
        pairs: &Bound<'_, PyIterator>,
        parses: Option<&ParseReader>,
        first: usize,
        max_pairs: usize,
        threads: usize,
    ) -> PyResult<Vec<Alignment>> {
        let (py, batch) = (pairs.py(), pairs::take(pairs, first, max_pairs)?);
        let interruption = Interruption::default();
        let aligned = interruption.detached(py, || {
            let mut reader = parses.map(ParseReader::lock);
            let reader = reader.as_mut().and_then(|reader| reader.as_mut());
            self.0.align_next(&batch, reader, &interruption.run_options(threads))
        });
        Ok(aligned?.into_iter().map(Alignment).collect())
    }

    fn check_next(
        &self,
        pairs: &Bound<'_, PyIterator>,
        first: usize,
        max_pairs: usize,
        min_confidence: f32,
        threads: usize,
    ) -> PyResult<Vec<String>> {
        let (py, batch) = (pairs.py(), pairs::take(pairs, first, max_pairs)?);
        let interruption = Interruption::default();
        let checks = interruption.detached(py, || {
            self.0.check(&batch, min_confidence, &interruption.run_options(threads))
        })?;
        Ok(checks.iter().zip(first + 1..).map(|(check, line)| check.to_json(line, None)).collect())
    }

    fn project(
        &self,
        py: Python<'_>,
        pairs: Vec<LabelledPair<'_>>,
        threads: usize,
    ) -> PyResult<Vec<Outcome>> {
        let (pairs, interruption) = (labels::owned(pairs)?, Interruption::default());
        let projected = interruption
            .detached(py, || self.0.project_batch(&pairs, &interruption.run_options(threads)));
        Ok(projected?.into_iter().map(labels::outcome).collect())
    }

    fn project_through(
        &self,
        source: &Labelled,
        target: &Bound<'_, PyAny>,
        links: Positions,
    ) -> PyResult<Outcome> {
        let (py, target) = (target.py(), pairs::sentence(target)?);
        Ok(labels::outcome(detached(py, || self.0.project_through(&source.0, target, &links))?))
    }

    fn tune(
        &self,
        py: Python<'_>,
        gold: &Gold,
        parses: Option<&Parses>,
        ignore_punctuation: bool,
        annotated_only: bool,
        threads: usize,
    ) -> PyResult<Tuning> {
        let interruption = Interruption::default();
        let scoring = EvalOptions::new()
            .ignore_punctuation(ignore_punctuation)
            .annotated_only(annotated_only);
        let mut options =
            TuneOptions::new().scoring(scoring).run(interruption.run_options(threads));
        if let Some(Parses(parses)) = parses {
            options = options.parses(parses.clone());
        }
        interruption.detached(py, || self.0.tune(&gold.0, &options)).map(Tuning)
    }
}

/// A tag, a head and a relation.
type Node = (&'static str, Option<usize>, &'static str);

#[pyclass(frozen, module = "rulealign._native")]
pub struct Alignment(pub(super) crate::Alignment);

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

    fn trees(&self) -> [Option<Vec<Node>>; 2] {
        let node = |node: TreeNode| (node.tag, node.head, node.relation);
        [self.0.source_tree(), self.0.target_tree()]
            .map(|tree| Some(tree?.into_iter().map(node).collect()))
    }

    fn explain(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || self.0.explain())
    }

    fn explain_json(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || self.0.explain_json())
    }

    fn why_not(&self, py: Python<'_>, source: &str, target: &str) -> PyResult<String> {
        detached(py, || self.0.why_not(source, target))
    }

    fn with_id(&self, id: String) -> Self {
        Self(self.0.clone().with_id(id))
    }

    fn to_interlinear(&self, width: usize) -> String {
        self.0.to_interlinear(width)
    }

    fn to_pharaoh(&self) -> String {
        self.0.to_string()
    }

    fn to_json(&self) -> String {
        self.0.to_json()
    }
}

#[pyclass(frozen, module = "rulealign._native")]
pub struct Tuning(crate::Tuning);

#[pymethods]
impl Tuning {
    fn overlay(&self) -> &str {
        self.0.overlay()
    }

    fn summary(&self) -> String {
        self.0.to_string()
    }

    fn scores(&self) -> [[f64; 4]; 3] {
        [self.0.before(), self.0.with_settings(), self.0.with_scorer()].map(measures)
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        detached(py, || self.0.save(path))
    }
}
