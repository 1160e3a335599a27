//! Elements that hold code and no text, and codes that come in pairs.

use std::sync::LazyLock;

use regex::Regex;
use rustc_hash::FxHashMap;

use super::inline::{self, Shape, Tag};
use super::{Decoded, Found, broken};
use crate::Result;

/// These always hold code: HTML's script, the native codes of TMX and XLIFF, and Word's fields and
/// deleted text.
const CODE: [&str; 6] = ["script", "bpt", "ept", "ut", "w:instrText", "w:delText"];
/// These do in some vocabularies, and hold text in others.
const CODE_OR_TEXT: [&str; 3] = ["style", "it", "ph"];
/// The start and end codes of XLIFF 1.2, TMX and XLIFF 2, and Word's ranges.
const PAIRS: [[&str; 2]; 6] = [
    ["bx", "ex"],
    ["bpt", "ept"],
    ["sc", "ec"],
    ["sm", "em"],
    ["w:bookmarkStart", "w:bookmarkEnd"],
    ["w:commentRangeStart", "w:commentRangeEnd"],
];
/// The attributes that tie an end code to its start. The first that a tag has counts.
const PAIR_KEYS: [&str; 5] = ["startRef", "rid", "i", "id", "w:id"];

fn attribute<'a>(tag: &Tag<'a>, name: &str) -> Option<&'a str> {
    static ATTRIBUTE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#"\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*'|[^\s/>]+)"#).expect("the pattern is valid")
    });
    let start_tag = Tag::of_any_length(tag.text)?.text;
    let found = ATTRIBUTE.captures_iter(start_tag).find(|found| &found[1] == name)?;
    Some(found.get(2)?.as_str().trim_matches(['"', '\'']))
}

fn holds_code(tag: &Tag<'_>, content: &str) -> bool {
    if tag.is_named("style") {
        return content.contains('{') || content.trim_start().starts_with('@');
    }
    if tag.is_named("it") {
        return attribute(tag, "pos").is_some();
    }
    if !tag.is_named("ph") {
        return true;
    }
    // DITA's `ph` is a phrase of the text, and its id is a name.
    let code = Decoded::new(content.trim()).text;
    let id = attribute(tag, "id").or(attribute(tag, "x"));
    content.trim_start().starts_with("&lt;") && inline::is_one(&code)
        || ["ctype", "type", "assoc"].iter().any(|name| attribute(tag, name).is_some())
        || id
            .is_some_and(|id| id.parse::<u64>().is_ok() || !code.starts_with(char::is_alphanumeric))
}

/// The whole element as an empty tag, if it holds code. `text` starts with the tag.
///
/// `text_left` is the length of the line after the last element that turned out to hold text. What
/// is inside that one is not searched again, which keeps the time linear.
pub(super) fn with_content<'a>(
    tag: Tag<'a>,
    text: &'a str,
    text_left: &mut usize,
) -> Result<Tag<'a>> {
    let is_among = |names: &[&str]| names.iter().any(|name| tag.is_named(name));
    let may_hold_code = is_among(&CODE) || is_among(&CODE_OR_TEXT) && text.len() <= *text_left;
    if tag.shape != Shape::Start || !may_hold_code {
        return Ok(tag);
    }
    let rest = &text[tag.text.len()..];
    let end_tag = rest.match_indices("</").find_map(|(at, _)| {
        let end_tag = Tag::at_start(&rest[at..]).filter(|end| end.is_named(tag.name))?;
        Some((at, end_tag.text.len()))
    });
    let Some((at, length)) = end_tag else {
        return Err(broken(format!("`{}` is not ended", tag.text)));
    };
    if !holds_code(&tag, &rest[..at]) {
        *text_left = rest.len() - at;
        return Ok(tag);
    }
    Ok(Tag { text: &text[..tag.text.len() + at + length], shape: Shape::Empty, ..tag })
}

/// Makes one element of a start code and its end code, where they nest with the other tags.
pub(super) fn pair(tags: &mut [Found<'_>]) {
    // The tags that are open, start codes among them.
    let mut open = Vec::<usize>::new();
    // Each start code that waits for its end, and where it was put in `open`.
    let mut waiting = FxHashMap::default();
    // Where the start tags are in `open`.
    let mut start_tags = Vec::new();
    for nth in 0..tags.len() {
        let tag = tags[nth].tag;
        match tag.shape {
            Shape::Start => {
                start_tags.push(open.len());
                open.push(nth);
            }
            Shape::End => open.truncate(start_tags.pop().unwrap_or(0)),
            Shape::Empty => {
                let Some(names) = PAIRS.iter().find(|names| names.contains(&tag.name)) else {
                    continue;
                };
                let key = (names[0], PAIR_KEYS.iter().find_map(|name| attribute(&tag, name)));
                if tag.name == names[0] {
                    waiting.insert(key, (nth, open.len()));
                    open.push(nth);
                } else if let Some((start, depth)) = waiting.remove(&key) {
                    let is_innermost = start_tags.last().is_none_or(|&at| at < depth);
                    if is_innermost && open.get(depth) == Some(&start) {
                        open.truncate(depth);
                        tags[start].tag.shape = Shape::Start;
                        tags[nth].tag = Tag { name: names[0], shape: Shape::End, ..tag };
                    } else {
                        tags[nth].start_code = Some(tags[start].at);
                    }
                    (tags[start].is_gap, tags[nth].is_gap) = (false, false);
                }
            }
        }
    }
}
