//! A line of JSONL with a list of tokens and a list of their tags, as Hugging Face's data sets have.

use serde_json::{Value, json};

use super::doubts::Doubt;
use super::json::Fields;
use super::{Labels, check_count};
use crate::support::io::cells::printable;
use crate::support::io::input::SampleSize;
use crate::{Error, Result};

/// The scheme of a file's tags is told from this much of it.
pub const SAMPLE: SampleSize = SampleSize { lines: 1000, bytes: 1 << 20 };
const SHAPE: &str =
    r#"write one object a line, as {"tokens": ["Ann", "left"], "ner_tags": ["B-PER", "O"]}"#;
const TOKEN_FIELDS: [&str; 2] = ["tokens", "words"];
/// Among several lists of tags, these are the usual ones for spans, and for plain tags.
const BIO_FIELDS: [&str; 4] = ["ner_tags", "ner", "tags", "labels"];
const TAG_FIELDS: [&str; 5] = ["upos", "pos_tags", "pos", "tags", "labels"];

pub struct TokenLists {
    /// Without the other lists that have an item for each token.
    fields: Fields,
    token_field: &'static str,
    tag_field: String,
    /// Whether the tags are the numbers of classes.
    has_numbers: bool,
    pub tokens: Vec<String>,
    pub tags: Vec<String>,
    pub doubt: Option<Doubt>,
}

/// Whether a line is a record with a list of tokens.
pub fn has_tokens(line: &str) -> bool {
    Fields::parse(line).is_ok_and(|fields| TOKEN_FIELDS.iter().any(|name| fields.has(name)))
}

fn choose(lists: &[String], labels: Labels) -> Result<&str> {
    let usual = if labels == Labels::Bio { &BIO_FIELDS[..] } else { &TAG_FIELDS };
    if let Some(name) = usual.iter().find(|&name| lists.iter().any(|list| list == name)) {
        return Ok(name);
    }
    match lists {
        [only] => Ok(only),
        [] => Err(Error::new("no list has a tag for each token").remedy(SHAPE)),
        _ => Err(Error::new(format!("the tags could be any of {}", printable(&lists.join(", "))))
            .remedy("choose one with --label-column")),
    }
}

impl TokenLists {
    pub fn parse(line: &str, labels: Labels, wanted: Option<&str>) -> Result<Self> {
        let mut fields = Fields::parse(line).map_err(|error| error.remedy(SHAPE))?;
        let Some(token_field) = TOKEN_FIELDS.into_iter().find(|name| fields.has(name)) else {
            let remedy =
                if fields.has("text") { "spans in a text need `--labels spans`" } else { SHAPE };
            return Err(Error::new("this record of JSON has no `tokens`").remedy(remedy));
        };
        let tokens: Vec<String> =
            fields.get(token_field, "a list of strings").map_err(|error| error.remedy(SHAPE))?;
        let mut lists = Vec::new();
        for (name, _) in fields.iter().filter(|&(name, _)| name != token_field) {
            if fields.get::<Vec<Value>>(name, "").is_ok_and(|list| list.len() == tokens.len()) {
                lists.push(name.to_owned());
            }
        }
        let tag_field = match wanted {
            Some(name) => fields.require(name).map(|()| name)?,
            None => choose(&lists, labels)?,
        };
        let values: Vec<Value> =
            fields.get(tag_field, "a list of tags").map_err(|error| error.remedy(SHAPE))?;
        check_count(tokens.len(), values.len())?;
        let has_numbers = values.iter().any(Value::is_number);
        if has_numbers && labels == Labels::Bio {
            return Err(Error::new(format!(
                "`{tag_field}` holds numbers, which do not show where a span starts"
            ))
            .remedy(
                "write each tag's name, which `int2str` of the data set's `ClassLabel` gives",
            ));
        }
        let tag = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let (tags, tag_field) = (values.iter().map(tag).collect(), tag_field.to_owned());
        lists.retain(|name| *name != tag_field);
        for name in &lists {
            fields.remove(name);
        }
        let doubt = (!lists.is_empty() && !tokens.is_empty()).then(|| Doubt {
            cause: format!(
                "the tags are `{tag_field}`, so these lists are left out: {}",
                printable(&lists.join(", "))
            ),
            remedy: "--label-column names the list to read",
        });
        Ok(Self { fields, token_field, tag_field, has_numbers, tokens, tags, doubt })
    }

    /// The same record with other tokens and tags.
    pub fn write(&self, tokens: &[String], tags: &[String]) -> String {
        let mut fields = self.fields.clone();
        let tag = |tag: &String| {
            if self.has_numbers { tag.parse().unwrap_or_default() } else { json!(tag) }
        };
        fields.set(self.token_field, json!(tokens));
        fields.set(&self.tag_field, Value::from_iter(tags.iter().map(tag)));
        if fields.has("text") {
            fields.set("text", json!(tokens.join(" ")));
        }
        fields.to_string()
    }
}
