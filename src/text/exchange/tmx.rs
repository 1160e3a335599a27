//! Translation memories in TMX: a unit for each `<tu>`.

use quick_xml::events::BytesStart;

use super::xml::{self, Node, Outline, Segment, Units};
use super::{Unit, UnitReader};
use crate::Result;
use crate::support::io::input::Lines;

static OUTLINE: Outline =
    Outline { format: "TMX", namespace: "", roots: &["tmx"], units: &["tu"], asides: &[] };

pub struct Tmx {
    units: Units,
    /// The header's `srclang`, and that of the unit last read.
    header_source: Option<String>,
    unit_source: Option<String>,
}

impl Tmx {
    pub fn new(lines: Lines) -> Result<Self> {
        Ok(Self { units: Units::new(lines, &OUTLINE)?, header_source: None, unit_source: None })
    }
}

fn source_language(tag: &BytesStart<'_>) -> Option<String> {
    xml::language(tag, "srclang").filter(|code| code != "*all*")
}

/// A `<tuv>`, as far as it has been read.
#[derive(Default)]
struct Variant {
    language: String,
    text: Segment,
    has_seg: bool,
    depth: usize,
    /// Whether its open child is a note or the like.
    is_aside: bool,
}

impl Variant {
    /// Some converters leave `<seg>` out, and put the text straight here.
    fn add(&mut self, node: &Node<'_>) {
        if let (Node::Open(tag), 0) = (node, self.depth) {
            let name = xml::name(tag);
            if name == "seg" {
                if !self.has_seg {
                    self.text = Segment::default();
                }
                self.text.add(&Node::Text(" "));
                self.has_seg = true;
            }
            self.is_aside = name != "seg" && (self.has_seg || ["note", "prop"].contains(&name));
        }
        if !self.is_aside && (self.depth > 0 || !self.has_seg || matches!(node, Node::Open(_))) {
            self.text.add(node);
        }
        match node {
            Node::Open(_) => self.depth += 1,
            Node::Close(_) => self.depth = self.depth.saturating_sub(1),
            Node::Text(_) => {}
        }
        self.is_aside &= self.depth > 0;
    }
}

impl UnitReader for Tmx {
    fn lines(&self) -> &Lines {
        &self.units.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        let mut variant = None::<Variant>;
        self.units.next(
            |tag| match xml::name(tag) {
                "header" => self.header_source = source_language(tag),
                "tu" => self.unit_source = source_language(tag),
                _ => {}
            },
            |node, texts| {
                match node {
                    Node::Open(tag) if xml::name(tag) == "tuv" => {
                        let language = xml::language(tag, "lang").ok_or("<tuv> has no xml:lang")?;
                        variant = Some(Variant { language, ..Variant::default() });
                    }
                    Node::Close("tuv") => {
                        texts.extend(variant.take().map(|read| (read.language, read.text.finish())))
                    }
                    _ => {
                        if let Some(variant) = &mut variant {
                            variant.add(&node);
                        }
                    }
                }
                Ok(())
            },
        )
    }

    fn source_language(&self) -> Option<&str> {
        self.unit_source.as_deref().or(self.header_source.as_deref())
    }
}
