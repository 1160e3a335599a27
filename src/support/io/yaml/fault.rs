//! What is wrong at a place in a YAML file, before the file's line is quoted.

use std::fmt::{self, Display};

use granit_parser::ScanError;

use crate::support::error::suggest;
use crate::support::io::cells::printable;

pub const CHECK_THE_LAYOUT: &str = "check the indentation, brackets and quotes here";

/// A line and a column, both from 1.
pub type Place = [usize; 2];

#[derive(Debug)]
pub struct Fault(pub Box<Details>);

#[derive(Debug)]
pub struct Details {
    pub cause: String,
    pub remedy: String,
    pub place: Option<Place>,
    pub source: Option<ScanError>,
}

impl Fault {
    pub fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        let (cause, remedy) = (cause.into(), remedy.into());
        Self(Box::new(Details { cause, remedy, place: None, source: None }))
    }

    /// A place that it already has is more exact, and stays.
    pub fn at(mut self, place: Place) -> Self {
        self.0.place.get_or_insert(place);
        self
    }
}

impl From<ScanError> for Fault {
    fn from(error: ScanError) -> Self {
        let place = [error.marker().line(), error.marker().col() + 1];
        let mut fault = Self::new(printable(&error.info()), CHECK_THE_LAYOUT).at(place);
        fault.0.source = Some(error);
        fault
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.cause)
    }
}

impl std::error::Error for Fault {}

impl serde::de::Error for Fault {
    fn custom<T: Display>(cause: T) -> Self {
        Self::new(printable(&cause.to_string()), CHECK_THE_LAYOUT)
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        Self::new(format!("unknown key `{}`", printable(key)), suggest(key, known.iter().copied()))
    }

    fn unknown_variant(value: &str, known: &'static [&'static str]) -> Self {
        let remedy = suggest(value, known.iter().copied());
        Self::new(format!("unknown value `{}`", printable(value)), remedy)
    }

    fn missing_field(key: &'static str) -> Self {
        Self::new(format!("the key `{key}` is missing"), "add it to this entry")
    }
}
