//! YAML, read strictly and with positions. No other module knows which library does it.

pub mod values;
mod write;

use serde::de::DeserializeOwned;
pub use serde_saphyr::Spanned;
pub use write::{flow, prose, scalar, wrapped_list};

use super::cells::printable;
use super::resources::Source;
use crate::support::error::suggest;
use crate::{Error, Result};

const MAX_DEPTH: usize = 32;
const MAX_VALUES: usize = 250_000;
const MAX_ALIASES: usize = 10_000;
const CURLY_QUOTES: [char; 6] = ['“', '”', '„', '‘', '’', '‚'];

pub fn parse<T: DeserializeOwned>(source: &Source) -> Result<T> {
    // `no`, `on` and `null` are words of real languages.
    let options = serde_saphyr::options! {
        strict_booleans: true,
        null_as_string: true,
        with_snippet: false,
        budget: serde_saphyr::budget! {
            max_depth: MAX_DEPTH,
            max_nodes: MAX_VALUES,
            max_aliases: MAX_ALIASES,
            enforce_alias_anchor_ratio: false,
        },
    };
    serde_saphyr::from_str_with_options(&source.text, options)
        .map_err(|error| explain(source, &error).caused_by(error))
}

/// The JSON Schema of a file, in the draft that most editors know.
pub fn schema<T: schemars::JsonSchema>(title: &str) -> String {
    let generator = schemars::generate::SchemaSettings::draft07().into_generator();
    let mut schema = generator.into_root_schema_for::<T>();
    schema.insert("title".to_owned(), title.into());
    format!("{:#}\n", schema.as_value())
}

/// An error that points at a value read from `source`.
pub fn error_at<T>(source: &Source, value: &Spanned<T>, cause: impl Into<String>) -> Error {
    error_in(source, line_of(value), value.referenced.column() as usize, cause.into())
}

/// An error at a line and column, which also names a curly quote that stands there.
pub fn error_in(source: &Source, line: usize, column: usize, mut cause: String) -> Error {
    let first = line_text(source, line).chars().nth(column.saturating_sub(1));
    if first.is_some_and(|first| CURLY_QUOTES.contains(&first)) {
        cause += " (YAML takes curly quotes for letters: type straight ones)";
    }
    source.error_at(line, column, cause)
}

/// Whether a word processor has turned the quotes around a value into part of it.
pub fn is_in_curly_quotes(value: &str) -> bool {
    value
        .strip_prefix(CURLY_QUOTES)
        .and_then(|rest| rest.strip_suffix(CURLY_QUOTES))
        .is_some_and(|inner| !inner.is_empty())
}

fn line_text(source: &Source, line: usize) -> &str {
    source.text.lines().nth(line.saturating_sub(1)).unwrap_or("")
}

pub fn line_of<T>(value: &Spanned<T>) -> usize {
    value.referenced.line() as usize
}

/// Refuses a file written for a later release.
pub fn check_version(source: &Source, version: u32, newest: u32) -> Result<()> {
    if (1..=newest).contains(&version) {
        return Ok(());
    }
    let error = Error::too_new("the file", version, newest).in_file(&source.name);
    Err(error.remedy("upgrade rulealign, or correct `version`"))
}

fn explain(source: &Source, error: &serde_saphyr::Error) -> Error {
    let (cause, remedy) = reason(error);
    let Some(place) = error.location() else {
        return Error::new(cause).in_file(&source.name).remedy(remedy);
    };
    let (line, column) = (place.line() as usize, place.column() as usize);
    if let Some(error) = odd_indentation(source, line).or_else(|| paste_mark(source, line)) {
        return error;
    }
    let has_curly_quotes = line_text(source, line).contains(CURLY_QUOTES);
    let hint =
        if has_curly_quotes { "; curly quotes do not quote, so type straight ones" } else { "" };
    source.error_at(line, column, cause).remedy(remedy + hint)
}

fn reason(error: &serde_saphyr::Error) -> (String, String) {
    use serde_saphyr::Error as Yaml;
    use serde_saphyr::budget::BudgetBreach;
    let too_much = |what: String| (what, "simplify the file, or split it up".to_owned());
    match error.without_snippet() {
        Yaml::SerdeUnknownField { field, expected, .. } => (
            format!("unknown key `{}`", printable(field)),
            suggest(field, expected.iter().copied()),
        ),
        Yaml::SerdeUnknownVariant { variant, expected, .. } => (
            format!("unknown value `{}`", printable(variant)),
            suggest(variant, expected.iter().copied()),
        ),
        Yaml::AliasError { error, .. } => reason(error),
        Yaml::Budget { breach: BudgetBreach::Depth { .. }, .. } => {
            too_much(format!("the file is nested more than {MAX_DEPTH} deep"))
        }
        Yaml::Budget { breach: BudgetBreach::Aliases { .. }, .. } => {
            too_much(format!("the file has more than {MAX_ALIASES} aliases"))
        }
        Yaml::Budget { breach: BudgetBreach::Nodes { .. }, .. }
        | Yaml::AliasReplayLimitExceeded { .. } => too_much(format!(
            "the file has more than {MAX_VALUES} values, with its aliases written out"
        )),
        Yaml::SerdeMissingField { field, .. } => {
            (format!("the key `{field}` is missing"), "add it to this entry".to_owned())
        }
        other => {
            let text = other.to_string();
            // Our own message gives the place.
            let cause = text.rsplit_once(" at line ").map_or(&text[..], |(cause, _)| cause);
            let remedy = match cause.strip_prefix("invalid ") {
                Some(kind) if kind.starts_with("boolean") => "write `true` or `false`",
                Some("u8" | "u16" | "u32" | "usize") => {
                    "write a whole number in range, without quotes"
                }
                Some(kind) if kind.starts_with("float") => {
                    "write a number such as 0.5, without quotes"
                }
                _ => "check the indentation, brackets and quotes here",
            };
            (cause.to_owned(), remedy.to_owned())
        }
    }
}

/// What copying from a web page or a chat leaves, on the line where reading failed.
fn paste_mark(source: &Source, line: usize) -> Option<Error> {
    let text = line_text(source, line);
    if text.starts_with("```") {
        let error = source.error_at(line, 1, "this line is a Markdown fence, not YAML");
        return Some(error.remedy("delete the lines that start with ```"));
    }
    let is_odd = |c: char| c.is_whitespace() && !c.is_ascii();
    let mut pairs = text.chars().zip(text.chars().skip(1)).zip(2..);
    let ((_, odd), column) =
        pairs.find(|&((mark, next), _)| ":-,".contains(mark) && is_odd(next))?;
    let cause = format!("YAML takes the special space U+{:04X} for a letter", u32::from(odd));
    Some(source.error_at(line, column, cause).remedy("type a plain space"))
}

/// A tab or an unusual space in the indentation at or beside the line where reading failed.
fn odd_indentation(source: &Source, near: usize) -> Option<Error> {
    [near, near + 1, near.saturating_sub(1).max(1)].into_iter().find_map(|line| {
        let indentation = line_text(source, line).chars().take_while(|c| c.is_whitespace());
        let (odd, column) = indentation.zip(1..).find(|&(c, _)| c != ' ')?;
        let name = match odd {
            '\t' => "a tab".to_owned(),
            _ => format!("the special space U+{:04X}", u32::from(odd)),
        };
        let error = source.error_at(line, column, format!("this line is indented with {name}"));
        Some(error.remedy("YAML indents with plain spaces only"))
    })
}
