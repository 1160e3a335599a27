//! A line of JSONL with a text and its spans. Its other fields are kept as they were written.

use std::fmt;
use std::ops::Range;

use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::{Characters, Form, Labelled, Span, Text};
use crate::text::formats::links_line::json_fault;
use crate::{Error, Result};

const SHAPE: &str = r#"write one object a line, as {"text": "Ann left", "spans": [{"start": 0, "end": 3, "label": "PER"}]}"#;

/// An object's fields in their order, each with its value as JSON.
#[derive(Debug, Clone, Default)]
struct Fields(Vec<(String, String)>);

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
    /// `what` says what the value must be.
    fn get<T: DeserializeOwned>(&self, name: &str, what: &str) -> Result<T> {
        let value = self.0.iter().rfind(|(key, _)| key == name).map_or("null", |(_, value)| value);
        serde_json::from_str(value)
            .map_err(|_| Error::new(format!("`{name}` must be {what}")).remedy(SHAPE))
    }

    fn set(&mut self, name: &str, value: impl ToString) {
        let at = self.0.iter().position(|(key, _)| key == name).unwrap_or(self.0.len());
        self.remove(name);
        self.0.insert(at, (name.to_owned(), value.to_string()));
    }

    fn remove(&mut self, name: &str) {
        self.0.retain(|(key, _)| key != name);
    }
}

impl fmt::Display for Fields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields = self.0.iter().map(|(name, value)| format!("{}:{value}", json!(name)));
        write!(f, "{{{}}}", Vec::from_iter(fields).join(","))
    }
}

#[derive(Debug, Clone, Default)]
pub struct JsonRecord {
    fields: Fields,
    spans: Vec<Fields>,
}

impl JsonRecord {
    /// A blank line is an empty text.
    pub fn parse(line: &str) -> Result<Labelled> {
        let line = if line.trim().is_empty() { r#"{"text":""}"# } else { line };
        let fields: Fields = serde_json::from_str(line)
            .map_err(|error| json_fault("this is no JSON object", line, &error).remedy(SHAPE))?;
        let spans: Option<Vec<Fields>> = fields.get("spans", "a list of objects")?;
        let spans = spans.unwrap_or_default();
        let text: String = fields.get("text", "a string")?;
        let characters = Characters::of(&text);
        let read = |span: &Fields| {
            let offset = |name| span.get(name, "a whole number from 0, in each span");
            let (start, end, count) = (offset("start")?, offset("end")?, characters.count());
            let range = characters.to_bytes(&(start..end)).ok_or_else(|| {
                Error::new(format!(
                    "the span from {start} to {end} is outside its text of {count} characters"
                ))
                .remedy(
                    "count code points from 0, not bytes or UTF-16 units, and leave the end out",
                )
            })?;
            let label = match span.get("label", "a string")? {
                Value::String(label) => label,
                Value::Null => String::new(),
                other => other.to_string(),
            };
            Ok(Span { range, label })
        };
        let read = spans.iter().map(read).collect::<Result<_>>()?;
        Ok(Labelled {
            text: Text::raw(text),
            spans: read,
            form: Form::Spans(Self { fields, spans }),
        })
    }

    /// The record of `source`, but for another text. `places` has each span's bytes of that text and
    /// its confidence. A span without a place is listed under `unplaced`, as it was.
    pub fn write(
        &self,
        source: &Labelled,
        text: &str,
        places: &[Option<(Range<usize>, Value)>],
    ) -> String {
        let (characters, mut placed, mut unplaced) = (Characters::of(text), Vec::new(), Vec::new());
        for ((fields, span), place) in self.spans.iter().zip(&source.spans).zip(places) {
            let Some((bytes, confidence)) = place else {
                unplaced.push(fields.to_string());
                continue;
            };
            let (mut fields, Range { start, end }) = (fields.clone(), characters.of_bytes(bytes));
            fields.set("start", start);
            fields.set("end", end);
            // A span that quotes its words should quote the new ones.
            let quoted = fields.get::<String>("text", "");
            if quoted.is_ok_and(|quoted| quoted == source.text.text[span.range.clone()]) {
                fields.set("text", json!(text[bytes.clone()]));
            }
            fields.set("confidence", confidence);
            placed.push(fields.to_string());
        }
        let mut fields = self.fields.clone();
        fields.set("text", json!(text));
        fields.set("spans", format_args!("[{}]", placed.join(",")));
        match unplaced.is_empty() {
            true => fields.remove("unplaced"),
            false => fields.set("unplaced", format_args!("[{}]", unplaced.join(","))),
        }
        fields.to_string()
    }
}
