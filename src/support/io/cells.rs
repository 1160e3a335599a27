//! Users' words in the tables that we read, and in those that we write, where they must stay text.

mod dialect;
mod head;
mod reader;

use std::borrow::Cow;

pub use dialect::BARS;
pub use head::Head;
pub use reader::{Row, RowReader, SAMPLE, is_quoted_tsv};

/// A spreadsheet would take such a cell for a formula, or for the start of a quotation.
fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '"'])
}

/// A cell of a table, with the apostrophe that spreadsheets take to mean "text" where one is needed.
pub fn escape(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

/// The same for any text, which may hold tabs and line ends.
pub fn text_cell(text: &str) -> String {
    escape(&printable(text.trim_start())).into_owned()
}

/// A space inside a token would shift the later ones. A leading space shifts none, and keeps a
/// spreadsheet from seeing a formula or a quotation.
pub fn sentence_cell(tokens: &[&str]) -> String {
    let unbroken = tokens.iter().map(|token| token.replace([' ', '\t', '\r', '\n'], "\u{a0}"));
    let text = Vec::from_iter(unbroken).join(" ");
    if text.starts_with(['=', '+', '-', '@', '"', '\u{feff}']) { format!(" {text}") } else { text }
}

pub fn unescape(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}

/// Text for a person to read, with control characters spelt out so that no terminal obeys them.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return text.into();
    }
    text.chars()
        .map(|c| if c.is_control() { c.escape_unicode().to_string() } else { c.to_string() })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_read_back_and_never_start_a_formula() {
        for text in ["word", "'s", "'", "=1+1", "'=1", "''-", "\"", "@x", "-"] {
            assert_eq!(unescape(&escape(text)), text);
            assert!(!escape(text).starts_with(['=', '+', '-', '@', '"']));
        }
    }
}
