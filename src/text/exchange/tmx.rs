//! Translation memories in TMX: a unit for each `<tu>`.

use super::xml::{self, Node, Outline, Segment, Units};
use super::{Unit, UnitReader};
use crate::Result;
use crate::support::io::input::Lines;

static OUTLINE: Outline = Outline { format: "TMX", roots: &["tmx"], units: &["tu"] };

pub struct Tmx {
    units: Units,
    source_language: Option<String>,
}

impl Tmx {
    pub fn new(lines: Lines) -> Result<Self> {
        Ok(Self { units: Units::new(lines, &OUTLINE)?, source_language: None })
    }
}

impl UnitReader for Tmx {
    fn lines(&self) -> &Lines {
        &self.units.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        let (mut language, mut segment) = (None, None::<Segment>);
        self.units.next(
            |tag| {
                if xml::name(tag) == "header" {
                    self.source_language = xml::language(tag, "srclang");
                }
            },
            |node, texts| {
                match node {
                    Node::Open(tag) if xml::name(tag) == "tuv" => {
                        language = Some(xml::language(tag, "lang").ok_or("<tuv> has no xml:lang")?);
                    }
                    Node::Open(tag) if xml::name(tag) == "seg" => {
                        segment = Some(Segment::default())
                    }
                    Node::Close("seg") => {
                        texts.extend(language.take().zip(segment.take().map(Segment::finish)))
                    }
                    _ => {
                        if let Some(segment) = &mut segment {
                            segment.add(&node);
                        }
                    }
                }
                Ok(())
            },
        )
    }

    fn source_language(&self) -> Option<&str> {
        self.source_language.as_deref()
    }
}
