//! Options from Python's keyword arguments. No option is named here: `api::options` describes them.

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use super::errors::add_note;
use crate::api::options::keywords::{Kind, TakesKeywords, Value};

pub fn options<T: TakesKeywords>(given: &Bound<'_, PyDict>) -> PyResult<T> {
    let (keywords, mut values) = (T::keywords(), Vec::new());
    for (name, object) in given {
        let name: String = name.extract()?;
        let keyword =
            keywords.find(&name).map_err(|error| PyTypeError::new_err(error.to_string()))?;
        if !object.is_none() {
            let noted =
                |error: &PyErr| add_note(given.py(), error, format!("in the option {name}"));
            values.push((keyword, value(&Kind::of(keyword), &object).inspect_err(noted)?));
        }
    }
    Ok(keywords.parse(&values)?)
}

fn value(kind: &Kind, object: &Bound<'_, PyAny>) -> PyResult<Value> {
    let path = |object: &Bound<'_, PyAny>| object.extract().map(PathBuf::into_os_string);
    let text: OsString = match kind {
        Kind::Switch => return object.is_truthy().map(Value::Switch),
        Kind::Integer => object.extract::<i128>()?.to_string().into(),
        Kind::Quantity if object.is_instance_of::<PyString>() => object.extract::<String>()?.into(),
        Kind::Number | Kind::Quantity => object.extract::<f64>()?.to_string().into(),
        Kind::Text | Kind::Choice(_) => object.extract::<String>()?.into(),
        Kind::Path => path(object)?,
        Kind::Paths => match path(object) {
            Ok(only) => only,
            Err(_) => {
                return object
                    .try_iter()?
                    .map(|item| path(&item?))
                    .collect::<PyResult<_>>()
                    .map(Value::Texts);
            }
        },
    };
    Ok(Value::Texts(vec![text]))
}
