//! The text of a segment, without the inline codes that TMX and XLIFF share.

use std::collections::HashSet;
use std::ops::Range;

use quick_xml::events::BytesStart;

use super::{Node, attribute, attributes, name};
use crate::text::exchange::push_text;
use crate::text::markup::inline::{self, Tag};
use crate::text::markup::is_block;

/// Inline codes that stand for something in the original document, such as a line break or a variable.
const PLACEHOLDERS: [&str; 3] = ["ph", "ut", "x"];
/// Inline codes for formatting, which may start or end inside a word.
const FORMATTING: [&str; 7] = ["bpt", "ept", "it", "bx", "ex", "sc", "ec"];
/// The attributes by which a code that ends something names its start, the surest first.
const PAIRING_KEYS: [&str; 4] = ["startRef", "rid", "i", "id"];

/// One of the sentences into which XLIFF 1.2 may split a text.
pub struct Part {
    pub id: Option<String>,
    /// In the segment's text.
    pub range: Range<usize>,
}

#[derive(Default)]
pub struct Segment {
    pub text: String,
    pub parts: Vec<Part>,
    open: Vec<Element>,
    /// How many of the open elements hold no text of ours, and what they have held so far.
    hiding: usize,
    hidden: String,
    /// The ids of the codes that have started a block.
    blocks: HashSet<String>,
    is_parted: bool,
}

struct Element {
    role: Role,
    parts_words: bool,
}

enum Role {
    /// It holds code of the original document.
    Code,
    /// It holds text that a tracked change has deleted.
    Deletion,
    /// Its place among the parts.
    Part(usize),
    Other,
}

impl Segment {
    pub fn add(&mut self, node: &Node<'_>) {
        self.add_with_data(node, &HashSet::new());
    }

    /// `block_data` holds the ids of XLIFF 2's original data that have a block's tag.
    pub fn add_with_data(&mut self, node: &Node<'_>, block_data: &HashSet<String>) {
        match *node {
            Node::Open(tag) => self.open(tag, block_data),
            Node::Close(_) => self.close(),
            Node::Text(text) => self.push(text),
        }
    }

    pub fn finish(self) -> String {
        self.text.trim().to_owned()
    }

    /// Whether some code of the original document has a tag that parts words.
    pub fn has_block(code: &str) -> bool {
        inline::all_in(code).filter_map(|at| Tag::at_start(&code[at])).any(|tag| is_block(&tag))
    }

    fn open(&mut self, tag: &BytesStart<'_>, block_data: &HashSet<String>) {
        let name = name(tag);
        let mark = attribute(tag, "mtype").unwrap_or_default();
        let is_placeholder = PLACEHOLDERS.contains(&name);
        let role = if is_placeholder || FORMATTING.contains(&name) {
            Role::Code
        } else if mark == "x-sdl-deleted" || attribute(tag, "tctype").is_some_and(|v| v == "del") {
            Role::Deletion
        } else if mark == "seg" && self.hiding == 0 {
            let id = attribute(tag, "mid").map(String::from);
            self.parts.push(Part { id, range: self.text.len()..self.text.len() });
            Role::Part(self.parts.len() - 1)
        } else {
            Role::Other
        };
        let parts_words = self.hiding == 0
            && (is_placeholder || mark == "seg" || self.starts_or_ends_block(tag, block_data));
        self.is_parted |= parts_words;
        self.hiding += usize::from(matches!(role, Role::Code | Role::Deletion));
        self.open.push(Element { role, parts_words });
        if name == "cp" {
            let point = attribute(tag, "hex").and_then(|hex| u32::from_str_radix(&hex, 16).ok());
            self.push(point.and_then(char::from_u32).unwrap_or(' ').encode_utf8(&mut [0; 4]));
        }
    }

    fn starts_or_ends_block(&mut self, tag: &BytesStart<'_>, block_data: &HashSet<String>) -> bool {
        let id = PAIRING_KEYS.iter().find_map(|key| attribute(tag, key));
        let is_block = stands_for_block(tag, block_data);
        match (name(tag), id) {
            ("ept" | "ex" | "ec", Some(id)) => self.blocks.remove(&*id) || is_block,
            ("bpt" | "bx" | "sc", Some(id)) if is_block => {
                self.blocks.insert(id.into_owned());
                true
            }
            _ => is_block,
        }
    }

    fn close(&mut self) {
        let Some(Element { role, parts_words }) = self.open.pop() else { return };
        self.is_parted |= parts_words;
        match role {
            Role::Code | Role::Deletion => {
                self.hiding -= 1;
                if self.hiding == 0 {
                    let hidden = std::mem::take(&mut self.hidden);
                    self.is_parted |= matches!(role, Role::Code) && Self::has_block(&hidden);
                }
            }
            Role::Part(nth) => self.parts[nth].range.end = self.text.len(),
            Role::Other => {}
        }
    }

    fn push(&mut self, text: &str) {
        if self.hiding > 0 {
            return self.hidden.push_str(text);
        }
        let is_parted = std::mem::take(&mut self.is_parted);
        if is_parted && !self.text.ends_with(' ') && !text.starts_with(' ') {
            self.text.push(' ');
        }
        push_text(&mut self.text, text);
    }
}

/// Whether an element's name or attributes say that it is a block, or a break, of the original.
fn stands_for_block(tag: &BytesStart<'_>, block_data: &HashSet<String>) -> bool {
    let is_block_name =
        |name: &str| ["lb", "pb"].contains(&name) || Segment::has_block(&format!("<{name}>"));
    let says_so = |key: &str, value: &str| match key {
        // As in `x-html-li` and `xlf:lb`.
        "ctype" | "type" | "subType" | "fs" => {
            value.rsplit(['-', ':']).next().is_some_and(is_block_name)
        }
        "dataRef" | "dataRefStart" | "dataRefEnd" => block_data.contains(value),
        _ if key.starts_with("equiv") || key.starts_with("disp") => {
            Segment::has_block(&html_escape::decode_html_entities(value))
        }
        _ => false,
    };
    // Some tools leave HTML's own elements in the text.
    is_block_name(name(tag))
        || attributes(tag).any(|each| says_so(each.key.local_name().into_inner(), &each.value))
}
