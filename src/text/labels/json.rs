//! An object of JSON whose fields are written back as they were read.

use std::fmt;

use serde::Deserializer;
use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde_json::json;
use serde_json::value::RawValue;

use crate::support::error::suggest;
use crate::support::io::cells::printable;
use crate::support::io::json::made_standard;
use crate::text::formats::links_line::json_fault;
use crate::{Error, Result};

/// An object's fields in their order, each with its value as JSON.
#[derive(Debug, Clone, Default)]
pub struct Fields(Vec<(String, String)>);

/// Reads `standard`, and takes each value from the same bytes of `written`.
struct FieldReader<'a> {
    written: &'a str,
    standard: &'a str,
}

impl FieldReader<'_> {
    fn read(self) -> serde_json::Result<Fields> {
        let mut deserializer = serde_json::Deserializer::from_str(self.standard);
        let fields = deserializer.deserialize_map(self)?;
        deserializer.end().map(|()| fields)
    }
}

impl<'de> Visitor<'de> for FieldReader<'de> {
    type Value = Fields;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> std::result::Result<Fields, A::Error> {
        let mut fields = Vec::new();
        while let Some((name, value)) = map.next_entry::<String, &RawValue>()? {
            let start = value.get().as_ptr().addr() - self.standard.as_ptr().addr();
            fields.push((name, self.written[start..][..value.get().len()].to_owned()));
        }
        Ok(Fields(fields))
    }
}

impl Fields {
    /// Python's `NaN` and `Infinity` are accepted, and kept as they are.
    pub fn parse(line: &str) -> Result<Self> {
        let read = |standard: &str| FieldReader { written: line, standard }.read();
        read(line)
            .or_else(|_| read(&made_standard(line)))
            .map_err(|error| json_fault("this is no JSON object", line, &error))
    }

    /// Each field's name, and its value as JSON.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (&name[..], &value[..]))
    }

    pub fn has(&self, name: &str) -> bool {
        self.iter().any(|(key, _)| key == name)
    }

    /// For a field that the user has named.
    pub fn require(&self, name: &str) -> Result<()> {
        if self.has(name) {
            return Ok(());
        }
        let remedy = suggest(name, self.iter().map(|(key, _)| key));
        Err(Error::new(format!("there is no field `{name}`")).remedy(printable(&remedy)))
    }

    /// `what` says what the value must be.
    pub fn get<T: DeserializeOwned>(&self, name: &str, what: &str) -> Result<T> {
        let value = self.0.iter().rfind(|(key, _)| key == name).map_or("null", |(_, value)| value);
        serde_json::from_str(value).map_err(|_| Error::new(format!("`{name}` must be {what}")))
    }

    pub fn set(&mut self, name: &str, value: impl ToString) {
        let at = self.0.iter().position(|(key, _)| key == name).unwrap_or(self.0.len());
        self.remove(name);
        self.0.insert(at, (name.to_owned(), value.to_string()));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(key, _)| key != name);
    }
}

impl fmt::Display for Fields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields = self.0.iter().map(|(name, value)| format!("{}:{value}", json!(name)));
        write!(f, "{{{}}}", Vec::from_iter(fields).join(","))
    }
}
