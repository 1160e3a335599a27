//! A JSON object a line, whose fields are chosen like the columns of a table.

use std::collections::HashSet;

use serde_json::{Map, Value};

use super::{Format, Found, NoPair, fill};
use crate::support::io::cells::{Head, SAMPLE};
use crate::support::io::input::{Faults, Lines};
use crate::support::io::json;
use crate::support::io::resources::Resources;
use crate::text::corpus::Details;
use crate::text::exchange::push_text;
use crate::text::formats::links_line::json_fault;
use crate::text::language::Columns;
use crate::text::table::{HeaderWords, Layout, Wanted};
use crate::{Error, Result};

const MAX_FIELDS: usize = 512;
const MAX_PATH_BYTES: usize = 256;
const HOW_TO_WRITE: &str = r#"write an object a line, such as {"source": "…", "target": "…"}"#;

/// An object's texts and whole numbers, each after its path, such as `translation.en`.
#[derive(Default)]
struct Record {
    /// A field that is `null` has no text.
    texts: Vec<(String, Option<String>)>,
    numbers: Vec<(String, String)>,
    has_half_character: bool,
}

pub struct Jsonl {
    lines: Lines,
    paths: [String; 2],
    languages: Option<Columns>,
    id_path: Option<String>,
    id: String,
    half_characters: Faults,
}

impl Jsonl {
    pub fn new(mut lines: Lines, wanted: Wanted<'_>, resources: &Resources) -> Result<Self> {
        let (names, records) = survey(&mut lines)?;
        if names.len() < 2 {
            return Err(Error::new("these objects do not have two texts")
                .at(lines.name(), 1)
                .remedy(HOW_TO_WRITE));
        }
        let row = |record: &Record| {
            Vec::from_iter(names.iter().map(|path| field(record, path).to_owned()))
        };
        let rows = [names.clone()].into_iter().chain(records.iter().map(row)).collect();
        let head = Head::of_keys(lines.name(), rows);
        let Layout { columns, languages, id, .. } = Layout::choose(&head, wanted, resources)?;
        let words = HeaderWords::load(resources)?;
        let mut numbered = records.iter().flat_map(|record| &record.numbers).map(|(path, _)| path);
        let id_path = id.map(|at| &names[at]).or(numbered.find(|path| words.is_id(path))).cloned();
        let paths = columns.map(|at| names[at].clone());
        Ok(Self {
            lines,
            paths,
            languages,
            id_path,
            id: String::new(),
            half_characters: Faults::default(),
        })
    }
}

/// The paths that the first records have, and those records. The lines are not taken.
fn survey(lines: &mut Lines) -> Result<(Vec<String>, Vec<Record>)> {
    let (mut paths, mut records, mut bytes) = (Vec::<String>::new(), Vec::new(), 0);
    for index in 0..SAMPLE.lines {
        if !paths.is_empty() && (bytes >= SAMPLE.bytes || lines.may_block_at(index)) {
            break;
        }
        let parsed = match lines.peek_line(index) {
            Ok(None) => break,
            Ok(Some(line)) => parse(line).map_err(|error| error.at(lines.name(), index + 1)),
            Err(error) => Err(error),
        };
        let record = match parsed {
            Ok(record) => record,
            Err(error) if paths.len() < 2 => return Err(error),
            // The pairs before it are sound, so the error waits until its line is read.
            Err(_) => break,
        };
        for (path, text) in &record.texts {
            bytes += path.len() + text.as_ref().map_or(0, String::len);
            if paths.len() < MAX_FIELDS && !paths.contains(path) {
                paths.push(path.clone());
            }
        }
        records.push(record);
    }
    // A field that is always `null` may be an untranslated side, but any other is likelier.
    let texts = records.iter().flat_map(|record| &record.texts);
    let filled = HashSet::<&String>::from_iter(
        texts.filter_map(|(path, text)| text.as_ref().and(Some(path))),
    );
    paths.sort_by_key(|path| !filled.contains(path));
    Ok((paths, records))
}

fn field<'a>(record: &'a Record, wanted: &str) -> &'a str {
    let text = record.texts.iter().find(|(path, _)| path == wanted);
    let number = || record.numbers.iter().find(|(path, _)| path == wanted).map(|(_, text)| text);
    text.and_then(|(_, text)| text.as_ref()).or_else(number).map_or("", String::as_str)
}

fn parse(line: &str) -> Result<Record> {
    let mut record = Record::default();
    if line.trim().is_empty() {
        return Ok(record);
    }
    let parsed = serde_json::from_str(line).or_else(|_| {
        let standard = json::made_standard(line);
        let replaced = |text: &str| text.matches(r"\ufffd").count();
        record.has_half_character = replaced(&standard) > replaced(line);
        serde_json::from_str(&standard)
    });
    let object: Map<_, _> =
        parsed.map_err(|error| json_fault("bad JSON", line, &error).remedy(HOW_TO_WRITE))?;
    flatten(&object, "", &mut record.texts);
    let numbers = object.iter().filter(|(_, value)| value.is_i64()).take(MAX_FIELDS);
    record.numbers.extend(numbers.map(|(key, number)| (key.clone(), number.to_string())));
    Ok(record)
}

fn flatten(object: &Map<String, Value>, prefix: &str, texts: &mut Vec<(String, Option<String>)>) {
    // Hugging Face's shape for translations into varying languages.
    if let [Some(Value::Array(codes)), Some(Value::Array(all))] =
        ["language", "translation"].map(|key| object.get(key))
    {
        let both = codes.iter().zip(all).filter_map(|(code, text)| {
            Some((format!("{prefix}{}", code.as_str()?), text_of(text)))
        });
        return texts.extend(both.take(MAX_FIELDS.saturating_sub(texts.len())));
    }
    for (key, value) in object.iter().filter(|(key, _)| prefix.len() + key.len() <= MAX_PATH_BYTES)
    {
        match value {
            _ if texts.len() >= MAX_FIELDS => return,
            Value::Object(inner) => flatten(inner, &format!("{prefix}{key}."), texts),
            _ => {
                let text = text_of(value);
                if text.is_some() || value.is_null() || value.as_array().is_some_and(Vec::is_empty)
                {
                    texts.push((format!("{prefix}{key}"), text));
                }
            }
        }
    }
}

/// The text of a string, or of a list of tokens. A space inside a token becomes U+00A0, to keep it whole.
fn text_of(value: &Value) -> Option<String> {
    let mut text = String::new();
    match value {
        Value::String(sentence) => push_text(&mut text, sentence),
        Value::Array(tokens) if !tokens.is_empty() => {
            for token in tokens {
                let token =
                    token.as_str()?.replace(|c: char| c == ' ' || c.is_ascii_control(), "\u{a0}");
                text.extend([if token.is_empty() { "\u{a0}" } else { &token }, " "]);
            }
            text.pop();
        }
        _ => return None,
    }
    Some(text)
}

impl Format for Jsonl {
    fn name(&self) -> &str {
        self.lines.name()
    }

    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        let Some(line) = self.lines.next_line()? else { return Ok(None) };
        let record = parse(line).map_err(|error| error.at(self.name(), self.lines.number()))?;
        if self.lines.was_too_long() {
            return Ok(Some(Found::Without(NoPair::TooLong)));
        }
        if record.has_half_character {
            self.half_characters.record(self.lines.number());
        }
        if let Some(path) = &self.id_path {
            field(&record, path).clone_into(&mut self.id);
        }
        Ok(Some(fill(pair, self.paths.each_ref().map(|path| field(&record, path)))))
    }

    fn take_details(&mut self) -> Details {
        Details::with_id(self.id_path.as_ref().map(|_| std::mem::take(&mut self.id)))
    }

    fn may_block(&self) -> bool {
        self.lines.may_block()
    }

    fn languages(&self) -> Option<Columns> {
        self.languages.clone()
    }
}

impl Drop for Jsonl {
    fn drop(&mut self) {
        self.half_characters.warn(
            self.lines.name(),
            "an escape is only half of a surrogate pair, and is read as U+FFFD",
        );
    }
}
