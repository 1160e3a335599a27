//! A JSON object a line, whose fields are chosen like the columns of a table.

use std::collections::VecDeque;

use serde_json::{Map, Value};

use super::{Entry, Format, NoPair};
use crate::support::io::cells::{Head, SAMPLE_BYTES, SAMPLE_LINES};
use crate::support::io::input::Lines;
use crate::support::io::resources::Resources;
use crate::text::exchange::push_text;
use crate::text::formats::links_line::json_fault;
use crate::text::language::Columns;
use crate::text::table::{Layout, Wanted};
use crate::{Error, Result};

const MAX_FIELDS: usize = 512;
const MAX_PATH_BYTES: usize = 256;
const HOW_TO_WRITE: &str = r#"write an object a line, such as {"source": "…", "target": "…"}"#;

/// Each text by its path, such as `translation.en`. There are none for a line that is too long.
type Record = Option<Vec<(String, String)>>;

pub struct Jsonl {
    lines: Lines,
    ahead: VecDeque<Result<Record>>,
    paths: [String; 2],
    languages: Option<Columns>,
    record: Record,
}

impl Jsonl {
    pub fn new(mut lines: Lines, wanted: Wanted<'_>, resources: &Resources) -> Result<Self> {
        let (mut ahead, mut bytes, mut names) = (VecDeque::new(), 0, Vec::<String>::new());
        while names.is_empty() && ahead.len() < SAMPLE_LINES
            || ahead.len() < SAMPLE_LINES && bytes < SAMPLE_BYTES && !lines.may_block()
        {
            let record = match read_record(&mut lines) {
                Ok(None) => break,
                Ok(Some(record)) => record,
                Err(error) if names.len() < 2 => return Err(error),
                Err(error) => {
                    ahead.push_back(Err(error));
                    break;
                }
            };
            for (path, text) in record.iter().flatten() {
                bytes += path.len() + text.len();
                if names.len() < MAX_FIELDS && !names.contains(path) {
                    names.push(path.clone());
                }
            }
            ahead.push_back(Ok(record));
        }
        if names.len() < 2 {
            return Err(Error::new("these objects do not have two texts")
                .at(lines.name(), 1)
                .remedy(HOW_TO_WRITE));
        }
        let row = |record: &Record| {
            Vec::from_iter(names.iter().map(|path| field(record, path).to_owned()))
        };
        let rows = [names.clone()].into_iter().chain(ahead.iter().flatten().map(row)).collect();
        let head = Head::of_keys(lines.name(), rows);
        let Layout { columns, languages, .. } = Layout::choose(&head, wanted, resources)?;
        Ok(Self {
            lines,
            ahead,
            paths: columns.map(|at| names[at].clone()),
            languages,
            record: None,
        })
    }
}

fn field<'a>(record: &'a Record, path: &str) -> &'a str {
    record.iter().flatten().find(|(own, _)| own == path).map_or("", |(_, text)| text)
}

fn read_record(lines: &mut Lines) -> Result<Option<Record>> {
    let Some(line) = lines.next_line()? else { return Ok(None) };
    let mut texts = Vec::new();
    if !line.trim().is_empty() {
        let object = serde_json::from_str(line).map_err(|error| json_fault(line, &error));
        let object =
            object.map_err(|error| error.at(lines.name(), lines.number()).remedy(HOW_TO_WRITE))?;
        flatten(&object, "", &mut texts);
    }
    Ok(Some((!lines.was_too_long()).then_some(texts)))
}

fn flatten(object: &Map<String, Value>, prefix: &str, texts: &mut Vec<(String, String)>) {
    // Hugging Face's shape for translations into varying languages.
    if let [Some(Value::Array(codes)), Some(Value::Array(all))] =
        ["language", "translation"].map(|key| object.get(key))
    {
        let both = codes.iter().zip(all).filter_map(|(code, text)| {
            Some((format!("{prefix}{}", code.as_str()?), text_of(text)?))
        });
        return texts.extend(both.take(MAX_FIELDS.saturating_sub(texts.len())));
    }
    for (key, value) in object.iter().filter(|(key, _)| prefix.len() + key.len() <= MAX_PATH_BYTES)
    {
        match value {
            _ if texts.len() >= MAX_FIELDS => return,
            Value::Object(inner) => flatten(inner, &format!("{prefix}{key}."), texts),
            _ => texts.extend(text_of(value).map(|text| (format!("{prefix}{key}"), text))),
        }
    }
}

/// Of a string, or of a list of tokens. A space inside one of those must not part it.
fn text_of(value: &Value) -> Option<String> {
    let mut text = String::new();
    match value {
        Value::String(own) => push_text(&mut text, own),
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

    fn next_entry(&mut self) -> Result<Option<Entry<'_>>> {
        let next = self
            .ahead
            .pop_front()
            .map_or_else(|| read_record(&mut self.lines), |own| own.map(Some));
        let Some(record) = next? else { return Ok(None) };
        self.record = record;
        Ok(Some(match self.record {
            Some(_) => Entry::Pair(self.paths.each_ref().map(|path| field(&self.record, path))),
            None => Entry::Without(NoPair::TooLong),
        }))
    }

    fn may_block(&self) -> bool {
        self.ahead.is_empty() && self.lines.may_block()
    }

    fn languages(&self) -> Option<Columns> {
        self.languages.clone()
    }
}
