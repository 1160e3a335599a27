//! Values as people write them in rule files: on one line, and quoted only where they must be.

use serde_json::Value;

/// Some YAML reader takes each of these for something other than a word.
const RESERVED: [&str; 12] =
    ["true", "false", "null", "yes", "no", "on", "off", "y", "n", "nan", "inf", "infinity"];
const LINE_WIDTH: usize = 100;

pub fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphabetic)
        && text.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_')
        && !RESERVED.contains(&text.to_lowercase().as_str());
    if is_plain {
        return text.to_owned();
    }
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        '\0'..' '
        | '\u{7f}'..='\u{9f}'
        | '\u{2028}'
        | '\u{2029}'
        | '\u{feff}'
        | '\u{fffe}'
        | '\u{ffff}' => {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

/// A sentence as the value of a key on a line of its own, where it may go unquoted.
pub fn prose(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphabetic)
        && text.ends_with('.')
        && text.chars().all(|c| c.is_alphanumeric() || " .,;'\"()-".contains(c));
    if is_plain { text.to_owned() } else { scalar(text) }
}

/// Fractions are written as the `f32` that they came from.
pub fn flow(value: &Value) -> String {
    match value {
        Value::String(text) => scalar(text),
        Value::Number(number) if number.is_f64() => {
            (number.as_f64().unwrap_or_default() as f32).to_string()
        }
        Value::Array(items) => {
            format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", "))
        }
        Value::Object(entries) => {
            let entries =
                entries.iter().map(|(key, value)| format!("{}: {}", scalar(key), flow(value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
        _ => value.to_string(),
    }
}

/// `key: [words]` at an indentation, over as many lines as it takes.
pub fn wrapped_list<'a>(indent: usize, key: &str, words: impl Iterator<Item = &'a str>) -> String {
    let mut text = format!("{:indent$}{}: [", "", scalar(key));
    let mut width = text.chars().count();
    for (index, word) in words.map(scalar).enumerate() {
        let length = word.chars().count() + 2;
        if index > 0 && width + length >= LINE_WIDTH {
            text += &format!(",\n{:indent$}  ", "");
            width = indent;
        } else if index > 0 {
            text += ", ";
        }
        text += &word;
        width += length;
    }
    text + "]\n"
}
