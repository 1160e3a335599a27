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

/// After a number, these would be a per cent sign and what follows it: Qt's `%1`, the rarer
/// conversions, and a conversion with a unit after it, as in `%ds`.
static LOOSE_PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"(?x)^% (?:
        (?: [-+0\#]? [0-9]+ )? (?: \.[0-9]+ )? (?: (?: ll? | z )? [dsu] | [cegnopEG] (?-u:\b) )
        | [0-9]* \.[0-9]+ f
        | L? [1-9]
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
        Self::of_any_length(head(text, MAX_TAG_BYTES))
    }

    /// For a reader that gives up at the first tag that is not complete.
    pub fn of_any_length(text: &'a str) -> Option<Self> {
        if !text.starts_with('<') {
            return None;
        }
        let text = TAG.find(text)?.as_str();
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
    length_at(text, 0)
}

/// The same for one at a byte of `text`.
#[inline]
pub fn length_at(text: &str, at: usize) -> Option<usize> {
    let (before, text) = text.split_at(at);
    if text.len() < 2 || !text.starts_with(OPENERS) {
        return None;
    }
    if let Some(tag) = Tag::at_start(text) {
        return Some(tag.text.len());
    }
    let text = head(text, MAX_PLACEHOLDER_BYTES);
    if let Some(placeholder) = PLACEHOLDER.find(text) {
        return Some(placeholder.end());
    }
    let (placeholder, after) = text.split_at(LOOSE_PLACEHOLDER.find(text)?.end());
    // A percentage may also start with its sign, as `%50`, `%2,5` and `%5'i` do.
    let is_percentage = before.ends_with(char::is_numeric)
        || placeholder.ends_with(char::is_numeric)
            && (after.trim_start_matches(['.', ',']).starts_with(char::is_numeric)
                || after
                    .strip_prefix(['\'', '’'])
                    .is_some_and(|rest| rest.starts_with(char::is_alphabetic)));
    (!is_percentage).then_some(placeholder.len())
}

/// The length of the `<wbr>` or `&shy;` that `text` starts with. They mark where a word may be broken.
pub fn break_hint_at_start(text: &str) -> Option<usize> {
    const HINTS: [&str; 6] = ["&shy;", "&#173;", "&#xad;", "<wbr>", "<wbr/>", "<wbr />"];
    if !text.starts_with(['&', '<']) {
        return None;
    }
    let starts_with = |hint: &&str| head(text, hint.len()).eq_ignore_ascii_case(hint);
    HINTS.into_iter().find(starts_with).map(str::len)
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
        done = at + length_at(text, at)?;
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
