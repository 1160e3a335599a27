//! A line with inline XML, HTML or USFM: its text, and the elements over it.

mod codes;
mod entities;
pub mod inline;
mod usfm;
mod write;
mod xml;

use std::ops::Range;

pub use entities::Decoded;
use inline::{Shape, Tag};
pub use write::write;

use crate::{Error, Result};

/// Deeper nesting is refused, which bounds the work and the stack.
const MAX_DEPTH: usize = 128;
pub const CONTROL_FAULT: &str = "the translation has a control character, which XML does not allow";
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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    /// HTML too.
    Xml,
    Usfm,
}

/// A tag in a line. Its shape says what it does there, which its spelling alone may not tell.
#[derive(Clone, Copy)]
struct Found<'a> {
    at: usize,
    tag: Tag<'a>,
    /// Whether it parts words, though no space may stand beside it.
    is_gap: bool,
    /// For the end code of a pair that does not nest, where its start code is in the line.
    start_code: Option<usize>,
}

impl<'a> Found<'a> {
    fn new(at: usize, tag: Tag<'a>, is_gap: bool) -> Self {
        Self { at, tag, is_gap, start_code: None }
    }

    fn end(&self) -> usize {
        self.at + self.tag.text.len()
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Element {
    pub name: String,
    /// As they were written. The second is empty for an element that is one tag.
    pub tags: [String; 2],
    /// The byte range of its content in the text.
    pub range: Range<usize>,
    pub parent: Option<usize>,
    /// For an end code that is an element by itself, the start code that must come before it.
    pub start_code: Option<usize>,
}

/// The children of each element, followed by the top-level elements.
pub fn children(elements: &[Element]) -> Vec<Vec<usize>> {
    let mut children = vec![Vec::new(); elements.len() + 1];
    for (index, element) in elements.iter().enumerate() {
        children[element.parent.unwrap_or(elements.len())].push(index);
    }
    children
}

#[derive(Debug, Default)]
pub struct Markup {
    /// Without tags, and with the entities decoded.
    pub text: String,
    /// In the order of their first tags, so a parent comes before its children.
    pub elements: Vec<Element>,
}

impl Markup {
    pub fn parse(line: &str, syntax: Syntax) -> Result<Self> {
        let (tags, decode): (_, fn(&str) -> Decoded) = match syntax {
            Syntax::Xml => (xml::find_tags(line)?, Decoded::new),
            Syntax::Usfm => (usfm::find_tags(line), Decoded::verbatim),
        };
        let (mut this, mut open, mut done) = (Self::default(), Vec::<usize>::new(), 0);
        // Where each element starts in the line.
        let mut starts = Vec::new();
        for found @ Found { at, tag, .. } in &tags {
            this.text += &decode(&line[done..*at]).text;
            done = found.end();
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
                    start_code: found.start_code.and_then(|at| starts.binary_search(&at).ok()),
                });
                starts.push(*at);
                if tag.shape == Shape::Start {
                    open.push(this.elements.len() - 1);
                }
            }
            if open.len() > MAX_DEPTH {
                return Err(broken(format!("elements are nested over {MAX_DEPTH} deep")));
            }
            if found.is_gap && !this.text.ends_with(char::is_whitespace) {
                this.text.push(' ');
            }
        }
        this.text += &decode(&line[done..]).text;
        match open.pop() {
            Some(index) => Err(broken(format!("`{}` is not ended", this.elements[index].tags[0]))),
            None => Ok(this),
        }
    }
}

fn broken(cause: String) -> Error {
    Error::new(cause).remedy("end every tag, the innermost first, and write `&lt;` for a plain `<`")
}

impl Syntax {
    pub fn is_surely_usfm(line: &str) -> bool {
        usfm::has_markers(line)
    }

    /// What may spoil a translation once it has tags of this syntax, each with its remedy.
    pub fn faults_in(self, text: &str) -> Vec<(&'static str, &'static str)> {
        let mut faults = Vec::new();
        if self == Self::Usfm {
            if text.contains('\\') {
                faults.push(("a `\\` in the translation starts a marker", "give its text alone"));
            }
            return faults;
        }
        if text.match_indices('<').any(|(at, _)| Tag::at_start(&text[at..]).is_some()) {
            let cause = "the translation seems to have tags, which are escaped as text";
            faults.push((cause, "give its text alone"));
        }
        if Decoded::has_bare_ampersand(text) {
            faults.push(("a bare `&` stays as it is, which HTML allows", "for XML, write `&amp;`"));
        }
        if has_control(text) {
            faults.push((CONTROL_FAULT, "it stays as it is, so take it out"));
        }
        faults
    }
}

/// Whether a text has a character that XML 1.0 forbids, even as a reference.
pub fn has_control(text: &str) -> bool {
    text.contains(|c| matches!(c, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}'))
}

pub fn is_block(tag: &Tag<'_>) -> bool {
    BLOCKS.iter().any(|name| tag.is_named(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn contents(line: &str) -> (String, Vec<String>) {
        let Markup { text, elements } = Markup::parse(line, Syntax::Xml).unwrap();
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
            assert!(Markup::parse(line, Syntax::Xml).is_err(), "{line}");
        }
    }
}
