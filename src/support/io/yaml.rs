//! YAML, read strictly and with positions. No other module knows which library does it.

mod fault;
mod tree;
mod typed;
pub mod values;
mod write;

use fault::{Details, Fault};
use serde::de::DeserializeOwned;
pub use write::{flow, prose, scalar, wrapped_list};

use super::resources::Source;
use crate::{Error, Result};

const CURLY_QUOTES: [char; 6] = ['“', '”', '„', '‘', '’', '‚'];

pub fn parse<T: DeserializeOwned>(source: &Source) -> Result<T> {
    let parsed = tree::read(&source.text).and_then(|root| typed::read(&root));
    parsed.map_err(|fault| explain(source, fault))
}

/// The JSON Schema of a file, in the draft that most editors know.
pub fn schema<T: schemars::JsonSchema>(title: &str) -> String {
    let generator = schemars::generate::SchemaSettings::draft07().into_generator();
    let mut schema = generator.into_root_schema_for::<T>();
    schema.insert("title".to_owned(), title.into());
    format!("{:#}\n", schema.as_value())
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

/// Refuses a file written for a later release.
pub fn check_version(source: &Source, version: u32, newest: u32) -> Result<()> {
    if (1..=newest).contains(&version) {
        return Ok(());
    }
    let error = Error::too_new("the file", version, newest).in_file(&source.name);
    Err(error.remedy("upgrade rulealign, or correct `version`"))
}

fn explain(source: &Source, fault: Fault) -> Error {
    let Details { cause, remedy, place, source: scan_error } = *fault.0;
    let [line, column] = place.unwrap_or([1, 1]);
    let mut error = odd_indentation(source, line).or_else(|| paste_mark(source, line));
    if scan_error.is_some() {
        // A line that is not `key: value` runs on, so the parser fails only on the next.
        error = error.or_else(|| paste_mark(source, line.saturating_sub(1).max(1)));
    }
    let has_curly_quotes = line_text(source, line).contains(CURLY_QUOTES);
    let hint =
        if has_curly_quotes { "; curly quotes do not quote, so type straight ones" } else { "" };
    let error = error.unwrap_or_else(|| source.error_at(line, column, cause).remedy(remedy + hint));
    match scan_error {
        Some(scan_error) => error.caused_by(scan_error),
        None => error,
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
