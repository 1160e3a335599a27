//! Cuts XML into its units before any is parsed, so that damage in one cannot reach the next.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::{Unit, push_text};
use crate::support::io::cells::printable;
use crate::support::io::input::{Faults, Lines, LongLines, MAX_LINE_BYTES};
use crate::text::language::codes::normal_code;
use crate::text::markup::{inline, is_block};
use crate::{Error, Result};

/// The elements that matter in a format, by their local names.
pub struct Outline {
    pub format: &'static str,
    pub roots: &'static [&'static str],
    pub units: &'static [&'static str],
}

pub enum Node<'a> {
    Open(&'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

pub struct Units {
    pub lines: Lines,
    outline: &'static Outline,
    text: String,
    /// How far the text has been scanned, and how much of its start is done with.
    at: usize,
    done: usize,
    is_complete: bool,
    damaged: Faults,
    first_damage: Option<String>,
    bare_ampersands: Faults,
}

impl Units {
    pub fn new(mut lines: Lines, outline: &'static Outline) -> Result<Self> {
        let head = lines.head()?.into_owned();
        if let Ok(Event::Decl(declaration)) = Reader::from_str(&head).read_event()
            && let Some(Ok(label)) = declaration.encoding()
        {
            lines.declare_encoding(&label);
        }
        let lines = lines.with_long_lines(LongLines::CutAfterTags);
        let (text, at, done, is_complete, damaged, first_damage, bare_ampersands) =
            Default::default();
        Ok(Self {
            lines,
            outline,
            text,
            at,
            done,
            is_complete,
            damaged,
            first_damage,
            bare_ampersands,
        })
    }

    /// The next unit. `outside` is called with each start tag before it. `read` is called with each
    /// node inside it, and adds to the unit's texts.
    pub fn next(
        &mut self,
        mut outside: impl FnMut(&BytesStart<'_>),
        mut read: impl FnMut(
            Node<'_>,
            &mut Vec<(String, String)>,
        ) -> std::result::Result<(), &'static str>,
    ) -> Result<Option<Unit>> {
        let Some(line) = self.cut(&mut outside)? else { return Ok(None) };
        let (xml, mut texts) = (&self.text[self.done..self.at], Vec::new());
        let (mut id, mut is_first) = (None, true);
        let mut visit = |node: Node<'_>| {
            if let (Node::Open(tag), true) = (&node, std::mem::take(&mut is_first)) {
                id = id_of(tag);
            }
            read(node, &mut texts)
        };
        match walk(xml, &mut visit) {
            Ok(true) => self.bare_ampersands.record(line),
            Ok(false) => {}
            Err(cause) => {
                self.damaged.record(line);
                self.first_damage.get_or_insert(cause);
                texts.clear();
            }
        }
        Ok(Some(Unit { texts, line, id }))
    }

    /// Finds the next unit, which is then `text[done..at]`, and gives the line on which it starts.
    fn cut(&mut self, outside: &mut dyn FnMut(&BytesStart<'_>)) -> Result<Option<usize>> {
        let mut line = None;
        loop {
            if !self.seek("<", line.is_some())? {
                return match self.is_complete && line.is_none() {
                    true => Ok(None),
                    false => Err(self.error("the file is cut short")),
                };
            }
            let rest = &self.text[self.at..];
            let verbatim = [("<!--", "-->"), ("<![CDATA[", "]]>")];
            if let Some((_, end)) = verbatim.into_iter().find(|(start, _)| rest.starts_with(start))
            {
                self.seek(end, line.is_some())?;
                continue;
            }
            let is_end = rest.starts_with("</");
            let is_in_name = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_' | '.' | ':');
            let name = rest[1 + usize::from(is_end)..]
                .split(|c| !is_in_name(c))
                .next()
                .unwrap_or_default();
            let name = name.rsplit(':').next().unwrap_or(name);
            let (is_unit, is_root) =
                (self.outline.units.contains(&name), self.outline.roots.contains(&name));
            match line {
                // A unit that is not closed ends at the next unit, or at the root's end tag.
                Some(_) if is_unit && !is_end || is_root && is_end => return Ok(line),
                Some(_) if !is_unit => self.at += 1,
                _ => {
                    let number = self.lines.number();
                    let is_empty = self.pass_tag(outside)?;
                    if is_root {
                        self.is_complete = is_end || is_empty;
                    }
                    if is_unit {
                        // An end tag alone counts as a unit, whose start tag was damaged.
                        line = line.or(Some(number));
                        if is_end || is_empty {
                            return Ok(line);
                        }
                    }
                }
            }
        }
    }

    /// Moves past the tag at `at`, which cannot reach beyond the next `<`. Says whether it is empty.
    fn pass_tag(&mut self, visit: &mut dyn FnMut(&BytesStart<'_>)) -> Result<bool> {
        let offset = self.at - self.done;
        self.seek(">", true)?;
        let rest = &self.text[self.done + offset..];
        let tag = &rest[..rest[1..].find('<').map_or(rest.len(), |at| at + 1)];
        self.at = self.done + offset + tag.rfind('>').map_or(1, |at| at + 1);
        let event = Reader::from_str(tag).read_event();
        if let Ok(Event::Start(tag) | Event::Empty(tag)) = &event {
            visit(tag);
        }
        Ok(matches!(event, Ok(Event::Empty(_))))
    }

    /// Moves to the next `mark`, or to the end. What is passed is forgotten, unless it `is_kept`.
    fn seek(&mut self, mark: &str, is_kept: bool) -> Result<bool> {
        loop {
            let found = match (mark.as_bytes(), &self.text.as_bytes()[self.at..]) {
                (&[byte], rest) => memchr::memchr(byte, rest),
                (mark, rest) => memchr::memmem::find(rest, mark),
            };
            // No mark runs over a line's end, or over the `>` at which a long line is cut.
            self.at = found.map_or(self.text.len(), |offset| self.at + offset);
            if !is_kept {
                self.done = self.at;
            }
            if found.is_some() {
                return Ok(true);
            }
            if self.at - self.done > MAX_LINE_BYTES {
                let cause = format!("a unit is longer than {} MiB", MAX_LINE_BYTES >> 20);
                return Err(self.lines.error(cause).remedy("check for a tag that is not closed"));
            }
            self.text.drain(..self.done);
            (self.at, self.done) = (self.at - self.done, 0);
            let Some(line) = self.lines.next_line()? else { return Ok(false) };
            push_text(&mut self.text, line);
            if !self.lines.was_cut() {
                self.text.push(' ');
            }
        }
    }

    fn error(&self, cause: &str) -> Error {
        let cause = format!("this is not sound {}: {cause}", self.outline.format);
        self.lines.error(cause).remedy("copy, download or export it again")
    }
}

impl Drop for Units {
    fn drop(&mut self) {
        let (file, cause) = (self.lines.name(), self.first_damage.take().unwrap_or_default());
        self.damaged.warn(
            file,
            &format!(
                "the unit that starts here is damaged, and is read as empty ({})",
                printable(&cause)
            ),
        );
        self.bare_ampersands
            .warn(file, "the unit that starts here has a bare `&`, which is read as text");
    }
}

/// Visits each node of a unit, and says whether it has a bare `&`.
fn walk(
    xml: &str,
    visit: &mut dyn FnMut(Node<'_>) -> std::result::Result<(), &'static str>,
) -> std::result::Result<bool, String> {
    let (mut reader, mut depth, mut has_bare_ampersand) = (Reader::from_str(xml), 0_usize, false);
    reader.config_mut().allow_dangling_amp = true;
    reader.config_mut().expand_empty_elements = true;
    loop {
        match reader
            .read_event()
            .map_err(|error| String::from_iter(error.to_string().chars().take(100)))?
        {
            Event::Start(tag) => {
                depth += 1;
                visit(Node::Open(&tag))
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Node::Close(tag.local_name().into_inner()))
            }
            Event::Text(text) => {
                has_bare_ampersand |= text.starts_with('&');
                visit(Node::Text(&text))
            }
            Event::CData(text) => visit(Node::Text(&text)),
            Event::GeneralRef(name) => match name.resolve_char_ref() {
                Ok(Some(c)) => visit(Node::Text(c.encode_utf8(&mut [0; 4]))),
                Err(_) => visit(Node::Text(" ")),
                Ok(None) => {
                    visit(Node::Text(&html_escape::decode_html_entities(&format!("&{};", &*name))))
                }
            },
            Event::Eof if depth > 0 => Err("it is not closed"),
            Event::Eof => return Ok(has_bare_ampersand),
            _ => Ok(()),
        }?;
    }
}

pub fn name<'a>(tag: &'a BytesStart<'_>) -> &'a str {
    tag.local_name().into_inner()
}

pub fn attribute<'a>(tag: &'a BytesStart<'_>, key: &str) -> Option<Cow<'a, str>> {
    let mut attributes = tag.attributes();
    let mut sound = attributes.with_checks(false).map_while(std::result::Result::ok);
    sound
        .find(|attribute| attribute.key.local_name().into_inner() == key)
        .map(|attribute| attribute.value)
}

pub fn id_of(tag: &BytesStart<'_>) -> Option<String> {
    let id = attribute(tag, "tuid").or_else(|| attribute(tag, "id"))?;
    Some(html_escape::decode_html_entities(&id).into_owned())
}

pub fn language(tag: &BytesStart<'_>, key: &str) -> Option<String> {
    attribute(tag, key).map(|code| normal_code(&code)).filter(|code| !code.is_empty())
}

/// Inline codes that stand for something in the original document, such as a line break or a variable.
const PLACEHOLDERS: [&str; 3] = ["ph", "ut", "x"];
/// Inline codes for formatting, which may start or end inside a word.
const FORMATTING: [&str; 7] = ["bpt", "ept", "it", "bx", "ex", "sc", "ec"];

/// The text of a segment, without the inline codes that TMX and XLIFF share.
#[derive(Default)]
pub struct Segment {
    text: String,
    open_codes: usize,
    code: String,
    is_parted: bool,
}

impl Segment {
    pub fn add(&mut self, node: &Node<'_>) {
        let is_code = |name: &str| PLACEHOLDERS.contains(&name) || FORMATTING.contains(&name);
        match *node {
            Node::Open(tag) if is_code(name(tag)) => {
                self.open_codes += 1;
                self.is_parted |= PLACEHOLDERS.contains(&name(tag));
            }
            Node::Open(tag) if name(tag) == "cp" => {
                let point =
                    attribute(tag, "hex").and_then(|hex| u32::from_str_radix(&hex, 16).ok());
                self.add(&Node::Text(
                    point.and_then(char::from_u32).unwrap_or(' ').encode_utf8(&mut [0; 4]),
                ));
            }
            Node::Close(name) if is_code(name) => {
                self.open_codes = self.open_codes.saturating_sub(1);
                let code = std::mem::take(&mut self.code).to_ascii_lowercase();
                self.is_parted |=
                    inline::Tag::at_start(code.trim()).is_some_and(|tag| is_block(&tag));
            }
            Node::Text(text) if self.open_codes > 0 => self.code.push_str(text),
            Node::Text(text) => {
                if std::mem::take(&mut self.is_parted)
                    && !self.text.ends_with(' ')
                    && !text.starts_with(' ')
                {
                    self.text.push(' ');
                }
                push_text(&mut self.text, text);
            }
            _ => {}
        }
    }

    pub fn finish(self) -> String {
        self.text.trim().to_owned()
    }
}
