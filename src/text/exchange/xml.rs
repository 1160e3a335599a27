//! Cuts XML into its units before any is parsed, so that damage in one cannot reach the next.

mod entities;
mod segment;
mod walk;

use std::borrow::Cow;

use entities::Entities;
use quick_xml::Reader;
use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesStart, Event};
pub use segment::{Part, Segment};
pub use walk::Node;
use walk::{Namespace, Walk};

use super::{Unit, push_text};
use crate::support::io::cells::printable;
use crate::support::io::input::{Faults, Lines, LongLines, MAX_LINE_BYTES};
use crate::text::language::codes::normal_code;
use crate::{Error, Result};

/// The elements that matter in a format, by their local names.
pub struct Outline {
    pub format: &'static str,
    /// What the format's namespace starts with, in every version.
    pub namespace: &'static str,
    pub roots: &'static [&'static str],
    pub units: &'static [&'static str],
    /// Elements between the units whose content is needed too. They are read as units are.
    pub asides: &'static [&'static str],
}

pub struct Units {
    pub lines: Lines,
    outline: &'static Outline,
    namespace: Namespace,
    entities: Entities,
    text: String,
    /// How far the text has been scanned, and how much of its start is done with.
    at: usize,
    done: usize,
    is_complete: bool,
    damaged: Faults,
    first_damage: Option<String>,
    bare_ampersands: Faults,
    unknown_entities: Faults,
}

impl Units {
    pub fn new(mut lines: Lines, outline: &'static Outline) -> Result<Self> {
        let head = lines.head()?.into_owned();
        if let Ok(Event::Decl(declaration)) = Reader::from_str(&head).read_event()
            && let Some(Ok(label)) = declaration.encoding()
        {
            lines.declare_encoding(&label);
        }
        Ok(Self {
            lines: lines.with_long_lines(LongLines::CutAfterTags),
            outline,
            namespace: Namespace::new(outline.namespace),
            entities: Entities::default(),
            text: String::new(),
            at: 0,
            done: 0,
            is_complete: false,
            damaged: Faults::default(),
            first_damage: None,
            bare_ampersands: Faults::default(),
            unknown_entities: Faults::default(),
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
        let mut walk = Walk::new(&self.namespace, &self.entities, &mut visit);
        let outcome = walk.through(xml, 0);
        if walk.has_bare_ampersand && outcome.is_ok() {
            self.bare_ampersands.record(line);
        }
        if walk.has_unknown_entity && outcome.is_ok() {
            self.unknown_entities.record(line);
        }
        if let Err(cause) = outcome {
            self.damaged.record(line);
            self.first_damage.get_or_insert(cause);
            texts.clear();
        }
        Ok(Some(Unit { texts, line, id }))
    }

    /// Finds the next unit, which is then `text[done..at]`, and gives the line on which it starts.
    fn cut(&mut self, outside: &mut dyn FnMut(&BytesStart<'_>)) -> Result<Option<usize>> {
        let Outline { roots, units, asides, .. } = self.outline;
        while self.seek_tag(false)? {
            if self.text[self.at..].starts_with("<!ENTITY") {
                self.declare_entity()?;
                continue;
            }
            let (line, (name, is_end)) = (self.lines.number(), self.tag_name());
            let name = name.to_owned();
            let (tag, is_empty) = self.pass_tag()?;
            if roots.contains(&local(&name)) {
                self.is_complete = is_end || is_empty;
            } else if tag.as_ref().is_some_and(|tag| self.namespace.is_foreign(tag)) {
                if !is_empty && self.seek(&format!("</{name}"), false)? {
                    self.pass_tag()?;
                }
                continue;
            }
            if let Some(tag) = &tag {
                self.namespace.learn_prefixes(tag);
                outside(tag);
            }
            let is_unit = units.contains(&local(&name)) && self.namespace.has_prefix_of(&name);
            if is_unit || asides.contains(&local(&name)) && !is_end {
                // An end tag alone counts as a unit, whose start tag was damaged.
                if !is_end && !is_empty {
                    self.pass_unit(&name)?;
                }
                return Ok(Some(line));
            }
        }
        if self.is_complete { Ok(None) } else { Err(self.cut_short()) }
    }

    /// Moves past a unit's end tag. One that is not closed ends at the next unit, or with the root.
    fn pass_unit(&mut self, unit: &str) -> Result<()> {
        let Outline { roots, units, asides, .. } = self.outline;
        let is_aside = asides.contains(&local(unit));
        while self.seek_tag(true)? {
            let (name, is_end) = self.tag_name();
            if name == unit && is_end {
                return self.pass_tag().map(drop);
            }
            let starts_next = name == unit || is_aside && units.contains(&local(name));
            if starts_next || is_end && roots.contains(&local(name)) {
                return Ok(());
            }
            self.at += 1;
        }
        Err(self.cut_short())
    }

    /// Moves to the next `<` that is not in a comment or in CDATA.
    fn seek_tag(&mut self, is_kept: bool) -> Result<bool> {
        const VERBATIM: [(&str, &str); 2] = [("<!--", "-->"), ("<![CDATA[", "]]>")];
        while self.seek("<", is_kept)? {
            let rest = &self.text[self.at..];
            let Some((_, end)) = VERBATIM.iter().find(|(start, _)| rest.starts_with(start)) else {
                return Ok(true);
            };
            self.seek(end, is_kept)?;
        }
        Ok(false)
    }

    /// The name of the tag at `at`, with its prefix, and whether it is an end tag.
    fn tag_name(&self) -> (&str, bool) {
        let rest = &self.text[self.at..];
        let is_end = rest.starts_with("</");
        let is_in_name = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_' | '.' | ':');
        let name = rest[1 + usize::from(is_end)..].split(|c| !is_in_name(c)).next();
        (name.unwrap_or_default(), is_end)
    }

    /// Moves past the tag at `at`, which cannot reach beyond the next `<`. Gives it if it is a sound
    /// start tag, and says whether it is empty.
    fn pass_tag(&mut self) -> Result<(Option<BytesStart<'static>>, bool)> {
        let offset = self.at - self.done;
        self.seek(">", true)?;
        let rest = &self.text[self.done + offset..];
        let tag = &rest[..rest[1..].find('<').map_or(rest.len(), |at| at + 1)];
        self.at = self.done + offset + tag.rfind('>').map_or(1, |at| at + 1);
        Ok(match Reader::from_str(tag).read_event() {
            Ok(Event::Start(tag)) => (Some(tag.into_owned()), false),
            Ok(Event::Empty(tag)) => (Some(tag.into_owned()), true),
            _ => (None, false),
        })
    }

    /// Moves past the `<!ENTITY name "value"` at `at`. The value may hold tags.
    fn declare_entity(&mut self) -> Result<()> {
        self.seek(">", true)?;
        let Some(opening) = self.text[self.done..self.at].find(['"', '\'']) else { return Ok(()) };
        self.at = self.done + opening + 1;
        let quote = self.text[self.at - 1..self.at].to_owned();
        self.seek(&quote, true)?;
        let (head, quoted) = self.text[self.done..self.at].split_at(opening);
        self.entities.declare(head, &quoted[1..]);
        Ok(())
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

    fn cut_short(&self) -> Error {
        let cause = format!("this is not sound {}: the file is cut short", self.outline.format);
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
        self.unknown_entities.warn(
            file,
            "the unit that starts here has an entity whose text is not in this file, so it stays as `&name;`",
        );
    }
}

/// A name without its prefix.
fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

pub fn name<'a>(tag: &'a BytesStart<'_>) -> &'a str {
    tag.local_name().into_inner()
}

/// Those before the first that is damaged.
fn attributes<'a>(tag: &'a BytesStart<'_>) -> impl Iterator<Item = Attribute<'a>> {
    let mut all = tag.attributes();
    all.with_checks(false);
    all.map_while(std::result::Result::ok)
}

pub fn attribute<'a>(tag: &'a BytesStart<'_>, key: &str) -> Option<Cow<'a, str>> {
    attributes(tag)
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
