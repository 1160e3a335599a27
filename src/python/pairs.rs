//! Sentence pairs from Python's objects.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyFrozenSet, PyIterator, PyMapping, PySet, PyString, PyTuple};

use super::errors::{Interruption, add_note};
use crate::Sentence;

pub enum PySentence {
    Text(String),
    Tokens(Vec<String>),
}

impl Sentence for PySentence {
    fn tokens(&self) -> Vec<&str> {
        match self {
            Self::Text(text) => text.tokens(),
            Self::Tokens(tokens) => tokens.tokens(),
        }
    }

    fn raw_text(&self) -> Option<&str> {
        if let Self::Text(text) = self { text.raw_text() } else { None }
    }
}

fn wrong_type(wanted: &str, found: &Bound<'_, PyAny>) -> PyErr {
    match found.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("{wanted}, not {name}")),
        Err(error) => error,
    }
}

/// The items of an ordered collection. A string or a dict would iterate too, and give nonsense.
fn items<'py>(object: &Bound<'py, PyAny>, wanted: &str) -> PyResult<Bound<'py, PyIterator>> {
    let misleads = !object.is_instance_of::<PyTuple>()
        && (object.is_instance_of::<PyString>()
            || object.is_instance_of::<PySet>()
            || object.is_instance_of::<PyFrozenSet>()
            || object.cast::<PyMapping>().is_ok());
    match object.try_iter() {
        Ok(items) if !misleads => Ok(items),
        _ => Err(wrong_type(wanted, object)),
    }
}

pub fn sentence(object: &Bound<'_, PyAny>) -> PyResult<PySentence> {
    if object.is_instance_of::<PyString>() {
        return object.extract().map(PySentence::Text);
    }
    let token = |token: PyResult<Bound<'_, PyAny>>| match token? {
        token if token.is_instance_of::<PyString>() => token.extract(),
        _ => Err(wrong_type("a sentence must be a str or hold only str", object)),
    };
    let tokens = items(object, "a sentence must be a str or a list of tokens")?;
    tokens.map(token).collect::<PyResult<_>>().map(PySentence::Tokens)
}

fn pair(object: &Bound<'_, PyAny>) -> PyResult<(PySentence, PySentence)> {
    const WANTED: &str = "a pair must be (source, target)";
    match &items(object, WANTED)?.take(3).collect::<PyResult<Vec<_>>>()?[..] {
        [source, target] => Ok((sentence(source)?, sentence(target)?)),
        _ => Err(PyTypeError::new_err(format!("{WANTED}, with exactly two items"))),
    }
}

/// Up to `most` pairs. An exception gets a note with the index of its pair, counting from `first`.
pub fn take(
    pairs: &Bound<'_, PyIterator>,
    first: usize,
    most: usize,
) -> PyResult<Vec<(PySentence, PySentence)>> {
    let convert = |(index, item): (usize, PyResult<Bound<'_, PyAny>>)| {
        pair(&item?).inspect_err(|error| {
            add_note(pairs.py(), error, format!("in the pair at index {}", first + index));
        })
    };
    pairs.clone().take(most).enumerate().map(convert).collect()
}

/// The pairs of an iterator, for a thread that takes the GIL only to fetch more. An exception ends them.
pub fn stream(
    pairs: Py<PyIterator>,
    interruption: Interruption,
) -> impl Iterator<Item = (PySentence, PySentence)> + Send {
    const CHUNK: usize = 4096;
    let chunks = (0..).step_by(CHUNK).map_while(move |first| {
        let chunk = Python::attach(|py| take(pairs.bind(py), first, CHUNK));
        interruption.keep(chunk).filter(|chunk| !chunk.is_empty())
    });
    chunks.flatten()
}
