//! An object of JSON whose fields are written back as they were read.

use std::fmt;

use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::json;
use serde_json::value::RawValue;

use crate::support::error::suggest;
use crate::support::io::cells::printable;
use crate::text::formats::links_line::json_fault;
use crate::{Error, Result};

/// An object's fields in their order, each with its value as JSON.
#[derive(Debug, Clone, Default)]
pub struct Fields(Vec<(String, String)>);

impl<'de> Deserialize<'de> for Fields {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Fields {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some((name, value)) = map.next_entry::<String, Box<RawValue>>()? {
            self.0.push((name, value.get().to_owned()));
        }
        Ok(self)
    }
}

impl Fields {
    pub fn parse(line: &str) -> Result<Self> {
        serde_json::from_str(line)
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
