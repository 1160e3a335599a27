//! A line of JSONL with a text and its spans. Its other fields are kept as they were written.

use std::fmt;
use std::ops::Range;

use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::doubts::Doubt;
use super::json::Fields;
use super::{Characters, Form, LabelOptions, Labelled, OffsetUnit, Span, Text};
use crate::support::io::cells::printable;
use crate::{Error, Result};

const SHAPE: &str = r#"write one object a line, as {"text": "Ann left", "spans": [{"start": 0, "end": 3, "label": "PER"}]}"#;
/// Where Prodigy, spaCy, doccano and Label Studio keep their spans.
const SPAN_FIELDS: [&str; 5] = ["spans", "label", "labels", "entities", "ents"];
const OFFSET_KEYS: [[&str; 2]; 2] = [["start", "end"], ["start_offset", "end_offset"]];
const LABEL_KEYS: [&str; 3] = ["label", "labels", "type"];

/// A span as it was written.
#[derive(Debug, Clone)]
enum JsonSpan {
    /// With the names of its two offsets.
    Object(Fields, [&'static str; 2]),
    /// The two offsets, the label, and whatever follows.
    List(Vec<Value>),
}

impl JsonSpan {
    fn parse(written: &RawValue) -> Result<Self> {
        if let Ok(items) = serde_json::from_str(written.get()) {
            return Ok(Self::List(items));
        }
        let fields = Fields::parse(written.get())
            .map_err(|_| Error::new("a span must be an object or a list"))?;
        let keys = OFFSET_KEYS.into_iter().find(|[start, _]| fields.has(start));
        Ok(Self::Object(fields, keys.unwrap_or(OFFSET_KEYS[0])))
    }

    fn offsets(&self) -> Result<Range<usize>> {
        let offset = |edge: usize| match self {
            Self::Object(fields, keys) => {
                fields.get(keys[edge], "a whole number from 0, in each span")
            }
            Self::List(items) => items
                .get(edge)
                .and_then(|item| usize::try_from(item.as_u64()?).ok())
                .ok_or_else(|| Error::new("a span's list must start with two whole numbers")),
        };
        Ok(offset(0)?..offset(1)?)
    }

    fn label(&self) -> String {
        let label = match self {
            Self::Object(fields, _) => {
                let key = LABEL_KEYS.into_iter().find(|key| fields.has(key));
                key.and_then(|key| fields.get(key, "").ok())
            }
            Self::List(items) => items.get(2).cloned(),
        };
        match label.unwrap_or_default() {
            Value::String(label) => label,
            Value::Null => String::new(),
            other => match (&other[0], &other[1]) {
                (Value::String(only), Value::Null) => only.clone(),
                _ => other.to_string(),
            },
        }
    }

    /// Its own `text`, which may quote its words.
    fn quote(&self) -> Option<String> {
        match self {
            Self::Object(fields, _) => fields.get("text", "").ok(),
            Self::List(_) => None,
        }
    }

    fn moved(&self, offsets: Range<usize>, quote: Option<&str>, confidence: &Value) -> Self {
        let mut moved = self.clone();
        match &mut moved {
            Self::Object(fields, [start, end]) => {
                fields.set(start, offsets.start);
                fields.set(end, offsets.end);
                if let Some(quote) = quote {
                    fields.set("text", json!(quote));
                }
                fields.set("confidence", confidence);
            }
            Self::List(items) => (items[0], items[1]) = (json!(offsets.start), json!(offsets.end)),
        }
        moved
    }
}

impl fmt::Display for JsonSpan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Object(fields, _) => fields.fmt(f),
            Self::List(items) => json!(items).fmt(f),
        }
    }
}

fn is_span(value: &Value) -> bool {
    let is_object = |[start, end]: [&str; 2]| value[start].is_u64() && value[end].is_u64();
    OFFSET_KEYS.into_iter().any(is_object)
        || value[0].is_u64() && value[1].is_u64() && value[2].is_string()
}

fn holds_spans(value: &Value) -> bool {
    match value {
        _ if is_span(value) => true,
        Value::Array(items) => items.iter().any(holds_spans),
        Value::Object(fields) => fields.values().any(holds_spans),
        _ => false,
    }
}

/// `label` may also hold the classes of a whole text, so the name alone does not tell.
fn find_field(fields: &Fields) -> &'static str {
    if fields.has(SPAN_FIELDS[0]) {
        return SPAN_FIELDS[0];
    }
    let lists = SPAN_FIELDS.map(|name| (name, fields.get::<Vec<Value>>(name, "").ok()));
    let has_spans = |list: &Vec<Value>| list.first().is_some_and(is_span);
    let filled = lists.iter().find(|(_, list)| list.as_ref().is_some_and(has_spans));
    let empty = lists.iter().find(|(_, list)| list.as_ref().is_some_and(Vec::is_empty));
    filled.or(empty).map_or(SPAN_FIELDS[0], |(name, _)| name)
}

/// Each span's bytes, where the offsets count `unit`.
fn ranges(text: &str, spans: &[JsonSpan], unit: OffsetUnit) -> Result<Vec<Range<usize>>> {
    let (characters, mut ranges) = (Characters::counting(text, unit), Vec::new());
    for span in spans {
        let offsets = span.offsets().map_err(|error| error.remedy(SHAPE))?;
        let Some(range) = characters.to_bytes(&offsets) else {
            let (Range { start, end }, count) = (offsets, characters.count());
            let fault = match start > end || end > count {
                true => format!("is outside its text of {count} {}", unit.plural()),
                false => "cuts a character".to_owned(),
            };
            return Err(Error::new(format!("the span from {start} to {end} {fault}")).remedy(
                "count code points from 0 and leave the end out, or name another unit with --offsets",
            ));
        };
        ranges.push(range);
    }
    Ok(ranges)
}

/// Whether a span starts or ends with a space, or inside a word.
fn is_ragged(text: &str, range: &Range<usize>) -> bool {
    let cuts_word = |at: usize| {
        text[..at].ends_with(char::is_alphanumeric) && text[at..].starts_with(char::is_alphanumeric)
    };
    text[range.clone()].trim().len() < range.len() || cuts_word(range.start) || cuts_word(range.end)
}

#[derive(Debug, Clone)]
pub struct JsonRecord {
    fields: Fields,
    spans: Vec<JsonSpan>,
    /// The field that holds them.
    field: String,
    unit: Option<OffsetUnit>,
    pub doubts: Vec<Doubt>,
}

impl JsonRecord {
    /// A blank line is an empty text.
    pub fn parse(line: &str, options: &LabelOptions) -> Result<Labelled> {
        let is_blank = line.trim().is_empty();
        let with_shape = |error: Error| error.remedy(SHAPE);
        let fields =
            Fields::parse(if is_blank { r#"{"text":""}"# } else { line }).map_err(with_shape)?;
        if !fields.has("text") && fields.has("tokens") {
            return Err(Error::new("this record has `tokens`, and no `text`")
                .remedy("tags on tokens need `--labels bio` or `--labels tags`"));
        }
        let field = match &options.label_column {
            Some(name) if is_blank => name,
            Some(name) => fields.require(name).map(|()| name)?,
            None => find_field(&fields),
        };
        let written: Option<Vec<Box<RawValue>>> =
            fields.get(field, "a list of spans").map_err(with_shape)?;
        let spans = written.iter().flatten().map(|span| JsonSpan::parse(span));
        let spans = spans.collect::<Result<_>>().map_err(with_shape)?;
        let text: String = fields.get("text", "a string").map_err(with_shape)?;
        let mut record = Self {
            fields,
            spans,
            field: field.to_owned(),
            unit: options.offsets,
            doubts: Vec::new(),
        };
        record.doubt_other_fields();
        let ranges = record.locate(&text)?;
        let span = |(span, range): (&JsonSpan, _)| Span { range, label: span.label() };
        let spans = record.spans.iter().zip(ranges).map(span).collect();
        Ok(Labelled { text: Text::raw(text), spans, form: Form::Spans(record) })
    }

    /// What it takes to read the record that `write` gives.
    pub fn options(&self) -> LabelOptions {
        LabelOptions { label_column: Some(self.field.clone()), offsets: self.unit }
    }

    fn doubt_other_fields(&mut self) {
        for (name, value) in self.fields.iter() {
            if name != self.field
                && name != "unplaced"
                && value.starts_with(['[', '{'])
                && value.parse().is_ok_and(|value| holds_spans(&value))
            {
                self.doubts.push(Doubt {
                    cause: format!(
                        "`{}` has offsets too, which are not read and fit this text alone",
                        printable(name)
                    ),
                    remedy: "--label-column names the list of spans to read",
                });
            }
        }
    }

    /// Each span's bytes. Unless the user has named the unit, the spans' quotes may show another.
    fn locate(&mut self, text: &str) -> Result<Vec<Range<usize>>> {
        let read = ranges(text, &self.spans, self.unit.unwrap_or_default());
        let quotes = Vec::from_iter(self.spans.iter().map(JsonSpan::quote));
        let misquoted = |ranges: &[Range<usize>]| {
            let is_wrong = |&at: &usize| {
                quotes[at].as_ref().is_some_and(|quote| *quote != text[ranges[at].clone()])
            };
            (0..ranges.len()).find(is_wrong)
        };
        let has_quotes = quotes.iter().any(Option::is_some);
        let fits = |ranges: &[Range<usize>]| match has_quotes {
            true => misquoted(ranges).is_none(),
            false => !ranges.iter().any(|range| is_ragged(text, range)),
        };
        if read.as_deref().is_ok_and(fits) {
            return read;
        }
        for unit in [OffsetUnit::Utf16, OffsetUnit::Bytes] {
            let other = ranges(text, &self.spans, unit);
            if self.unit.is_some() || !other.as_deref().is_ok_and(fits) {
                continue;
            }
            let (Range { start, end }, unit) = (self.spans[0].offsets()?, unit.plural());
            if has_quotes {
                self.doubts.push(Doubt {
                    cause: format!("by the spans' own `text`, offsets such as {start} to {end} count {unit}, and are read so"),
                    remedy: "code points are written, unless --offsets names the unit",
                });
                return other;
            }
            self.doubts.push(Doubt {
                cause: format!("offsets such as {start} to {end} are read as code points, but as {unit} they would fit the words"),
                remedy: "name the unit with --offsets",
            });
            return read;
        }
        let read = read?;
        // A `text` that is not in the text is a note, and no quote.
        if let Some(at) = misquoted(&read)
            && quotes[at].as_ref().is_some_and(|quote| !quote.is_empty() && text.contains(quote))
        {
            let Range { start, end } = self.spans[at].offsets()?;
            self.doubts.push(Doubt {
                cause: format!("the span from {start} to {end} does not hold its own `text`"),
                remedy: "the offsets are followed, so count from 0 and leave the end out",
            });
        }
        Ok(read)
    }

    /// The record of `source`, but for another text. `places` has each span's bytes of that text and
    /// its confidence. A span without a place is listed under `unplaced`, as it was.
    pub fn write(
        &self,
        source: &Labelled,
        text: &str,
        places: &[Option<(Range<usize>, Value)>],
    ) -> String {
        let characters = Characters::counting(text, self.unit.unwrap_or_default());
        let (mut placed, mut unplaced) = (Vec::new(), Vec::new());
        for ((written, span), place) in self.spans.iter().zip(&source.spans).zip(places) {
            let Some((bytes, confidence)) = place else {
                unplaced.push(written.to_string());
                continue;
            };
            // A span that quotes its words should quote the new ones.
            let is_quoted =
                written.quote().is_some_and(|quote| quote == source.text.text[span.range.clone()]);
            let quote = is_quoted.then(|| &text[bytes.clone()]);
            placed.push(written.moved(characters.of_bytes(bytes), quote, confidence).to_string());
        }
        let mut fields = self.fields.clone();
        fields.set("text", json!(text));
        fields.set(&self.field, format_args!("[{}]", placed.join(",")));
        match unplaced.is_empty() {
            true => fields.remove("unplaced"),
            false => fields.set("unplaced", format_args!("[{}]", unplaced.join(","))),
        }
        fields.to_string()
    }
}
