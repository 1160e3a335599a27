//! The escapes that Moses's tokeniser writes, and that its decoder expects.

use std::borrow::Cow;

const ENTITIES: [(char, &str); 8] = [
    ('&', "&amp;"),
    ('|', "&#124;"),
    ('<', "&lt;"),
    ('>', "&gt;"),
    ('\'', "&apos;"),
    ('"', "&quot;"),
    ('[', "&#91;"),
    (']', "&#93;"),
];

/// The token as that tokeniser writes it. One that is escaped already stays as it is.
pub fn escape(token: &str) -> Cow<'_, str> {
    let entity_of = |c: char| ENTITIES.iter().find(|(plain, _)| *plain == c).map(|row| row.1);
    if !token.contains(|c| entity_of(c).is_some()) {
        return token.into();
    }
    let mut escaped = String::new();
    for (at, c) in token.char_indices() {
        let starts_entity = ENTITIES.iter().any(|(_, entity)| token[at..].starts_with(entity));
        match entity_of(c) {
            Some(entity) if !starts_entity => escaped.push_str(entity),
            _ => escaped.push(c),
        }
    }
    escaped.into()
}

/// Escapes only what a phrase table cannot hold: Moses takes a bar for the start of a factor, and a
/// token in square brackets for a non-terminal.
pub fn escape_table_syntax(token: &str) -> Cow<'_, str> {
    let token: Cow<'_, str> =
        if token.contains('|') { token.replace('|', "&#124;").into() } else { token.into() };
    if token.starts_with('[') && token.ends_with(']') {
        return token.replace('[', "&#91;").replace(']', "&#93;").into();
    }
    token
}

/// The token as the raw text had it. `@-@` and its like are marks that were cut out of a word.
pub fn unescape(token: &str) -> Cow<'_, str> {
    match token.as_bytes() {
        [b'@', b'-' | b'/' | b',' | b'.', b'@'] => token[1..2].into(),
        _ => html_escape::decode_html_entities(token),
    }
}
