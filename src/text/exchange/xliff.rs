//! XLIFF: a unit for each `<trans-unit>` of version 1.2, or each `<segment>` of version 2.

use std::cell::RefCell;
use std::collections::HashSet;

use quick_xml::events::BytesStart;

use super::xml::{self, Node, Outline, Part, Segment, Units};
use super::{Unit, UnitReader};
use crate::Result;
use crate::support::io::input::{Faults, Lines};

const ORIGINAL_DATA: &str = "originalData";
static OUTLINE: Outline = Outline {
    format: "XLIFF",
    namespace: "urn:oasis:names:tc:xliff:document",
    roots: &["xliff"],
    units: &["trans-unit", "segment"],
    asides: &[ORIGINAL_DATA],
};
/// The attributes that name the source's and the target's language, in either version.
const LANGUAGE_KEYS: [[&str; 2]; 2] =
    [["source-language", "srcLang"], ["target-language", "trgLang"]];
/// The states in version 1.2 of a target that has yet to be translated.
const UNTRANSLATED: [&str; 3] = ["new", "needs-translation", "needs-l10n"];

pub struct Xliff {
    units: Units,
    /// The languages of the `<file>` that is being read. One document may hold several.
    languages: [Option<String>; 2],
    /// In version 2, that of the `<unit>` around the segments.
    unit_id: Option<String>,
    /// In version 2, the ids of that unit's original data that have a block's tag.
    block_data: RefCell<HashSet<String>>,
    untranslated: Faults,
    half_translated: Faults,
}

/// A child of a unit: a source, a target, or a piece of original data.
#[derive(Default)]
struct Child {
    id: Option<String>,
    language: String,
    state: String,
    content: Segment,
}

/// What has been read of a unit. Deeper sources and targets are suggestions, as in `<alt-trans>`.
#[derive(Default)]
struct Content {
    is_original_data: bool,
    state: String,
    depth: usize,
    open: Child,
    source: Child,
    split_source: Segment,
    target: Child,
    block_data: HashSet<String>,
}

fn state_of(tag: &BytesStart<'_>) -> String {
    xml::attribute(tag, "state").unwrap_or_default().into_owned()
}

impl Content {
    fn add(&mut self, node: &Node<'_>, block_data: &HashSet<String>) {
        match (node, self.depth) {
            (Node::Open(tag), 0) => {
                self.is_original_data = xml::name(tag) == ORIGINAL_DATA;
                self.state = state_of(tag);
            }
            (Node::Open(tag), 1) => {
                self.open = Child {
                    id: xml::attribute(tag, "id").map(String::from),
                    language: xml::language(tag, "lang").unwrap_or_default(),
                    state: state_of(tag),
                    content: Segment::default(),
                };
            }
            (Node::Close(name), 2) => self.close_child(name),
            (_, 2..) => self.open.content.add_with_data(node, block_data),
            _ => {}
        }
        match node {
            Node::Open(_) => self.depth += 1,
            Node::Close(_) => self.depth = self.depth.saturating_sub(1),
            Node::Text(_) => {}
        }
    }

    fn close_child(&mut self, name: &str) {
        let child = std::mem::take(&mut self.open);
        match name {
            "source" => self.source = child,
            "seg-source" => self.split_source = child.content,
            "target" => self.target = child,
            "data" if Segment::has_block(&child.content.text) => self.block_data.extend(child.id),
            _ => {}
        }
    }

    /// Version 2 starts every segment as `initial`, also one that a machine has translated.
    fn has_untranslated_target(&self) -> bool {
        let target = self.target.content.text.trim();
        let is_copy = self.state == "initial" && target == self.source.content.text.trim();
        !target.is_empty() && (is_copy || UNTRANSLATED.contains(&&*self.target.state))
    }
}

/// The source without the sentences that the target leaves out, if it has some and not others.
fn translated_part(source: &Segment, target: &Segment) -> Option<String> {
    let key = |(nth, part): (usize, &Part)| part.id.clone().unwrap_or_else(|| nth.to_string());
    let is_filled = |text: &str, part: &Part| !text[part.range.clone()].trim().is_empty();
    let filled = target.parts.iter().enumerate().filter(|(_, part)| is_filled(&target.text, part));
    let translated = HashSet::<String>::from_iter(filled.map(key));
    let (mut kept, mut done, mut has_match) = (String::new(), 0, false);
    for (nth, part) in source.parts.iter().enumerate() {
        if translated.contains(&key((nth, part))) {
            has_match = true;
        } else if part.range.start >= done && is_filled(&source.text, part) {
            kept += &source.text[done..part.range.start];
            done = part.range.end;
        }
    }
    (has_match && done > 0).then(|| (kept + &source.text[done..]).trim().to_owned())
}

impl Xliff {
    pub fn new(lines: Lines) -> Result<Self> {
        Ok(Self {
            units: Units::new(lines, &OUTLINE)?,
            languages: Default::default(),
            unit_id: None,
            block_data: RefCell::default(),
            untranslated: Faults::default(),
            half_translated: Faults::default(),
        })
    }

    /// The next unit or original data. The unit has two empty texts, unless it is damaged.
    fn next_content(&mut self) -> Result<Option<(Unit, Content)>> {
        let mut content = Content::default();
        let unit = self.units.next(
            |tag| match xml::name(tag) {
                "file" | "xliff" => {
                    let found = LANGUAGE_KEYS
                        .map(|keys| keys.iter().find_map(|key| xml::language(tag, key)));
                    if found.iter().any(Option::is_some) {
                        self.languages = found;
                    }
                }
                "unit" => {
                    self.unit_id = xml::id_of(tag);
                    self.block_data.take();
                }
                _ => {}
            },
            |node, texts| {
                content.add(&node, &self.block_data.borrow());
                texts.resize(2, Default::default());
                Ok(())
            },
        )?;
        Ok(unit.map(|unit| (unit, content)))
    }

    fn texts(&mut self, mut content: Content, line: usize) -> Vec<(String, String)> {
        if content.has_untranslated_target() {
            self.untranslated.record(line);
            content.target.content = Segment::default();
        }
        let Content { source, split_source, target, .. } = content;
        let source_text = match translated_part(&split_source, &target.content) {
            Some(part) => {
                self.half_translated.record(line);
                part
            }
            None if split_source.parts.is_empty() => source.content.finish(),
            None => split_source.finish(),
        };
        let [source_language, target_language] = self.languages.clone();
        vec![
            (source_language.unwrap_or(source.language), source_text),
            (target_language.unwrap_or(target.language), target.content.finish()),
        ]
    }
}

impl UnitReader for Xliff {
    fn lines(&self) -> &Lines {
        &self.units.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        while let Some((mut unit, content)) = self.next_content()? {
            if content.is_original_data {
                self.block_data.replace(content.block_data);
                continue;
            }
            if !unit.texts.is_empty() {
                unit.texts = self.texts(content, unit.line);
            }
            unit.id = self.unit_id.clone().or(unit.id);
            return Ok(Some(unit));
        }
        Ok(None)
    }
}

impl Drop for Xliff {
    fn drop(&mut self) {
        let file = self.units.lines.name();
        self.untranslated.warn(
            file,
            "the state of the unit that starts here says that it is not translated yet, so its target is left out",
        );
        self.half_translated.warn(
            file,
            "the unit that starts here has segments without a translation, which are left out of its source",
        );
    }
}
