//! Sentence alignment.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyDict;

use super::errors::Interruption;
use super::keywords;
use super::model::Model;
use crate::{Document, SentenceOptions};

/// The first of these that the object can be, so a `str` is a text and never a path.
#[derive(FromPyObject)]
pub enum PyDocument {
    #[pyo3(annotation = "str")]
    Text(String),
    #[pyo3(annotation = "os.PathLike")]
    File(PathBuf),
    #[pyo3(annotation = "list[str]")]
    Sentences(Vec<String>),
}

impl From<PyDocument> for Document {
    fn from(document: PyDocument) -> Self {
        match document {
            PyDocument::Text(text) => Self::text(text),
            PyDocument::File(path) => Self::file(path),
            PyDocument::Sentences(sentences) => Self::sentences(sentences),
        }
    }
}

/// A bead's JSON, and its two texts if it has both.
type Bead = (String, Option<(String, String)>);

#[pyfunction]
pub fn align_sentences(
    source: PyDocument,
    target: PyDocument,
    model: Option<&Model>,
    threads: usize,
    options: &Bound<'_, PyDict>,
) -> PyResult<Vec<Bead>> {
    pair([source.into(), target.into()], model, threads, options)
}

#[pyfunction]
pub fn align_paragraphs(
    pairs: Vec<(String, String)>,
    model: Option<&Model>,
    threads: usize,
    options: &Bound<'_, PyDict>,
) -> PyResult<Vec<Bead>> {
    pair(Document::of_paragraphs(pairs, None), model, threads, options)
}

fn pair(
    [source, target]: [Document; 2],
    model: Option<&Model>,
    threads: usize,
    options: &Bound<'_, PyDict>,
) -> PyResult<Vec<Bead>> {
    let (py, interruption) = (options.py(), Interruption::default());
    let mut options =
        keywords::options::<SentenceOptions>(options)?.run(interruption.run_options(threads));
    if let Some(Model(model)) = model {
        options = options.model(model);
    }
    let beads = interruption.detached(py, || crate::align_sentences(&source, &target, &options));
    Ok(beads?.iter().map(|bead| (bead.to_json(), bead.pair())).collect())
}
