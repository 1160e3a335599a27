//! YAML, read strictly and with positions. No other module knows which library does it.

use serde::de::DeserializeOwned;
pub use serde_saphyr::Spanned;

use super::resources::Source;
use crate::error::suggest;
use crate::{Error, Result};

pub fn parse<T: DeserializeOwned>(source: &Source) -> Result<T> {
    // `no`, `on` and `null` are words of real languages.
    let options =
        serde_saphyr::options! { strict_booleans: true, null_as_string: true, with_snippet: false };
    serde_saphyr::from_str_with_options(&source.text, options)
        .map_err(|error| explain(source, &error))
}

/// An error that points at a value read from `source`.
pub fn error_at<T>(source: &Source, value: &Spanned<T>, cause: impl Into<String>) -> Error {
    source.error_at(line_of(value), value.referenced.column() as usize, cause)
}

pub fn line_of<T>(value: &Spanned<T>) -> usize {
    value.referenced.line() as usize
}

/// Refuses a file written for a later release.
pub fn check_version(source: &Source, version: u32, newest: u32) -> Result<()> {
    if (1..=newest).contains(&version) {
        return Ok(());
    }
    let cause =
        format!("the file has format version {version}, and this release reads up to {newest}");
    Err(Error::new(cause).in_file(&source.name).remedy("upgrade rulealign, or correct `version`"))
}

fn explain(source: &Source, error: &serde_saphyr::Error) -> Error {
    use serde_saphyr::Error::{SerdeUnknownField, SerdeUnknownVariant};
    let (cause, remedy) = match error.without_snippet() {
        SerdeUnknownField { field, expected, .. } => {
            (format!("unknown key `{field}`"), suggest(field, expected.iter().copied()))
        }
        SerdeUnknownVariant { variant, expected, .. } => {
            (format!("unknown value `{variant}`"), suggest(variant, expected.iter().copied()))
        }
        other => (other.to_string(), "check the indentation, brackets and quotes here".to_owned()),
    };
    match error.location() {
        Some(place) => source.error_at(place.line() as usize, place.column() as usize, cause),
        None => Error::new(cause).in_file(&source.name),
    }
    .remedy(remedy)
}
