//! A line with inline XML or HTML: its text, and the elements over it.

mod entities;
pub mod inline;
mod write;

use std::ops::Range;

pub use entities::Decoded;
use inline::{Shape, Tag};
pub use write::write;

use crate::{Error, Result};

/// Deeper nesting is refused, which bounds the work and the stack.
const MAX_DEPTH: usize = 128;
/// HTML's elements that need no end tag.
const VOID: [&str; 13] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track",
    "wbr",
];
/// HTML's elements whose tags part words, though no space stands beside them.
const BLOCKS: [&str; 25] = [
    "blockquote",
    "br",
    "caption",
    "dd",
    "div",
    "dl",
    "dt",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "hr",
    "img",
    "li",
    "ol",
    "option",
    "p",
    "pre",
    "table",
    "td",
    "th",
    "tr",
    "ul",
];

#[derive(Debug, Clone, PartialEq)]
pub struct Element {
    pub name: String,
    /// As they were written. The second is empty for an element that is one tag.
    pub tags: [String; 2],
    /// The byte range of its content in the text.
    pub range: Range<usize>,
    pub parent: Option<usize>,
}

#[derive(Debug, Default)]
pub struct Markup {
    /// Without tags, and with the entities decoded.
    pub text: String,
    /// In the order of their first tags, so a parent comes before its children.
    pub elements: Vec<Element>,
}

impl Markup {
    /// A `<` that no name follows is text, as in HTML.
    pub fn parse(line: &str) -> Result<Self> {
        let tags = find_tags(line)?;
        // XML may give content to a name that is void in HTML.
        let is_ended =
            |name: &&str| tags.iter().any(|(_, tag)| tag.shape == Shape::End && tag.is_named(name));
        let void = Vec::from_iter(VOID.into_iter().filter(|name| !is_ended(name)));
        let (mut this, mut open, mut done) = (Self::default(), Vec::<usize>::new(), 0);
        for (nth, (at, tag)) in tags.iter().enumerate() {
            this.text += &Decoded::new(&line[done..*at]).text;
            done = at + tag.text.len();
            if tag.shape == Shape::End {
                let ended = open.pop().map(|index| &mut this.elements[index]);
                let Some(element) = ended.filter(|element| tag.is_named(&element.name)) else {
                    return Err(broken(format!("`{}` does not end the last open tag", tag.text)));
                };
                (element.tags[1], element.range.end) = (tag.text.to_owned(), this.text.len());
            } else {
                this.elements.push(Element {
                    name: tag.name.to_owned(),
                    tags: [tag.text.to_owned(), String::new()],
                    range: this.text.len()..this.text.len(),
                    parent: open.last().copied(),
                });
                if tag.shape == Shape::Start && !void.iter().any(|name| tag.is_named(name)) {
                    open.push(this.elements.len() - 1);
                }
            }
            if open.len() > MAX_DEPTH {
                return Err(broken(format!("elements are nested over {MAX_DEPTH} deep")));
            }
            let next = tags.get(nth + 1).filter(|(at, _)| *at == done).map(|(_, next)| next);
            let after = &line[done + next.map_or(0, |next| next.text.len())..];
            if parts_words(tag, next, after) && !this.text.ends_with(char::is_whitespace) {
                this.text.push(' ');
            }
        }
        this.text += &Decoded::new(&line[done..]).text;
        match open.pop() {
            Some(index) => Err(broken(format!("`{}` is not ended", this.elements[index].tags[0]))),
            None => Ok(this),
        }
    }
}

fn broken(cause: String) -> Error {
    Error::new(cause).remedy("end every tag, the innermost first, and write `&lt;` for a plain `<`")
}

fn find_tags(line: &str) -> Result<Vec<(usize, Tag<'_>)>> {
    let (mut tags, mut done) = (Vec::new(), 0);
    while let Some(at) = line[done..].find('<').map(|at| done + at) {
        let (rest, tag) = (&line[at..], Tag::at_start(&line[at..]));
        let is_name = |c: char| c.is_alphabetic() || c == '!';
        if tag.is_none() && rest[1..].trim_start_matches('/').starts_with(is_name) {
            let head = &rest[..rest.floor_char_boundary(20)];
            return Err(broken(format!("the tag at `{head}` is not complete")));
        }
        done = at + tag.map_or(1, |tag| tag.text.len());
        tags.extend(tag.map(|tag| (at, tag)));
    }
    Ok(tags)
}

/// `next` is a tag that follows at once, and `after` the rest of the line.
fn parts_words(tag: &Tag<'_>, next: Option<&Tag<'_>>, after: &str) -> bool {
    // The steps of a menu are written `<ui>File</ui><ui>Open</ui>`.
    let starts_item =
        tag.shape == Shape::End && next.is_some_and(|next| next.shape == Shape::Start);
    let is_gap = tag.shape == Shape::Empty && !tag.is_named("wbr");
    is_gap || starts_item && after.starts_with(char::is_uppercase) || is_block(tag)
}

pub fn is_block(tag: &Tag<'_>) -> bool {
    BLOCKS.iter().any(|name| tag.is_named(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn contents(line: &str) -> (String, Vec<String>) {
        let Markup { text, elements } = Markup::parse(line).unwrap();
        let contents = elements.iter().map(|element| text[element.range.clone()].to_owned());
        (text.clone(), contents.collect())
    }

    #[test]
    fn tags_leave_the_text_and_entities_are_decoded() {
        let (text, held) =
            contents("<A href=x title='>'>R&amp;D <b>un</b>tied</a> 1 < 2<!-- <i> -->");
        assert_eq!(text.trim(), "R&D untied 1 < 2");
        assert_eq!(held, ["R&D untied", "un", ""]);
    }

    #[test]
    fn blocks_breaks_and_menu_steps_part_words() {
        assert_eq!(contents("a<br>b<x id=\"1\"/>c<li>d</li>e<wbr>f").0, "a b c d ef");
        assert_eq!(contents("<ui>File</ui><ui>Open</ui> <b>un</b><i>do</i>").0, "File Open undo");
    }

    #[test]
    fn a_void_name_may_have_content_in_xml() {
        assert_eq!(contents("<link>here</link> <0>now</0>").1, ["here", "now"]);
    }

    #[test]
    fn broken_markup_is_refused() {
        let deep = "<b>".repeat(200) + &"</b>".repeat(200);
        for line in ["<b>a", "a</b>", "<b><i>a</b></i>", "<a href=\"x>a</a>", "a <b", &deep] {
            assert!(Markup::parse(line).is_err(), "{line}");
        }
    }
}
