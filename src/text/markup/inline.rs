//! What a translator copies and never translates: tags and placeholders.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

/// Limits on the length of a match keep the time linear. A tag may hold a small image.
const MAX_TAG_BYTES: usize = 1 << 16;
const MAX_PLACEHOLDER_BYTES: usize = 200;

static TAG: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#"(?x)^(?:
        </? [\p{L}_][\w:.-]* (?: \s (?: "[^"]*" | '[^']*' | [^<>"'] )* )? /?>
        | </? [0-9]{1,3} \ ?/?>
        | <!-- .*? --> | <\? [^<>]* \?> | <!\[CDATA\[ .*? \]\]> | <![A-Za-z] [^<>]* >
    )"#;
    Regex::new(pattern).expect("the pattern is valid")
});

/// A conversion must end its word, or the `%i` of "50%ige" would be one.
static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"(?x)^(?:
        % (?: [0-9]+\$ | \([A-Za-z_][A-Za-z0-9_]*\) )? (?: [-+0\#]? [0-9]+ )? (?: \.[0-9]+ )?
            (?: @ | (?: ll? | z )? [dfisuxX] (?-u:\b) )
        | % [A-Za-z_][A-Za-z0-9_]+ %
        | \{\{\{ [^{}\t]+ \}\}\} | \{\{ [^{}\t]+ \}\} | \{% [^{}\t]+ %\}
        | [$%\#]? \{ (?: \$? [\w.\[\]-]+ (?: [:!] [^{}\s]* | (?: ,\ ? [^{}\s,]+ ){1,2} )? )? \}
    )";
    Regex::new(pattern).expect("the pattern is valid")
});

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    Start,
    End,
    /// Also a comment or an instruction.
    Empty,
}

#[derive(Debug, Clone, Copy)]
pub struct Tag<'a> {
    pub text: &'a str,
    pub name: &'a str,
    pub shape: Shape,
}

impl<'a> Tag<'a> {
    pub fn at_start(text: &'a str) -> Option<Self> {
        if !text.starts_with('<') {
            return None;
        }
        let text = TAG.find(head(text, MAX_TAG_BYTES))?.as_str();
        let shape = match text.as_bytes() {
            [_, b'/', ..] => Shape::End,
            [_, b'!' | b'?', ..] | [.., b'/', _] => Shape::Empty,
            _ => Shape::Start,
        };
        let ends_name = |c: char| c.is_whitespace() || c == '/' || c == '>';
        let name = text[1..].trim_start_matches('/').split(ends_name).next().unwrap_or_default();
        Some(Self { text, name: if name.starts_with("!--") { "!--" } else { name }, shape })
    }

    /// HTML's names are the same in either case.
    pub fn is_named(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }
}

fn head(text: &str, bytes: usize) -> &str {
    &text[..text.floor_char_boundary(bytes)]
}

const OPENERS: [char; 5] = ['<', '{', '%', '$', '#'];

/// The length of the tag or placeholder that `text` starts with.
#[inline]
pub fn length_at_start(text: &str) -> Option<usize> {
    if text.len() < 2 || !text.starts_with(OPENERS) {
        return None;
    }
    let placeholder = || Some(PLACEHOLDER.find(head(text, MAX_PLACEHOLDER_BYTES))?.end());
    Tag::at_start(text).map(|tag| tag.text.len()).or_else(placeholder)
}

/// Whether a token is one tag or placeholder.
#[inline]
pub fn is_one(token: &str) -> bool {
    length_at_start(token) == Some(token.len())
}

/// The byte range of each tag and placeholder in a text.
pub fn all_in(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut done = 0;
    text.match_indices(OPENERS).filter_map(move |(at, _)| {
        if at < done {
            return None;
        }
        done = at + length_at_start(&text[at..])?;
        Some(at..done)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_placeholders_are_known() {
        let known =
            "%s %1$d %.2f %(name)s %@ %lld %USER% {item} {0} {} {0:n2} ${x} %{n} {{user.name}}";
        let spaced =
            ["{{ user | upper }}", "{n, number}", "{% if a %}", "<a href=\"x y\">", "<br />"];
        for text in known.split(' ').chain(spaced) {
            assert!(is_one(text), "{text}");
        }
    }

    #[test]
    fn ordinary_text_holds_none() {
        for text in ["50%ige", "5% des", "%5'i", "5%-os", "a < b > c", "<3 u>", "{a b}", "$5", "#1"]
        {
            assert_eq!(all_in(text).next(), None, "{text}");
        }
    }
}
