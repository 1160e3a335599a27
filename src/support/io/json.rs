//! JSON as Python's `json.dumps` writes it.

use std::sync::LazyLock;

use regex::{Captures, Regex};

/// `NaN` and `Infinity` become empty lists, and half of a surrogate pair U+FFFD. The length stays
/// the same, so an error's place is also that in `line`.
pub fn made_standard(line: &str) -> String {
    static STRING_OR_NUMBER: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#""(?:[^"\\]|\\.)*"?|NaN|-?Infinity"#).expect("the pattern is valid")
    });
    static ESCAPE: LazyLock<Regex> = LazyLock::new(|| {
        let pattern = r"(?x)
            \\u[dD][89abAB][[:xdigit:]]{2} \\u[dD][c-fC-F][[:xdigit:]]{2}
            | (?<half> \\u[dD][89a-fA-F][[:xdigit:]]{2} )
            | \\.";
        Regex::new(pattern).expect("the pattern is valid")
    });
    let mend_escape = |escape: &Captures<'_>| {
        if escape.name("half").is_some() { r"\ufffd".to_owned() } else { escape[0].to_owned() }
    };
    let mend = |found: &Captures<'_>| {
        if found[0].starts_with('"') {
            ESCAPE.replace_all(&found[0], mend_escape).into_owned()
        } else {
            format!("[{}]", " ".repeat(found[0].len() - 2))
        }
    };
    STRING_OR_NUMBER.replace_all(line, mend).into_owned()
}
