//! XLIFF: a unit for each `<trans-unit>` of version 1.2, or each `<segment>` of version 2.

use super::xml::{self, Node, Outline, Segment, Units};
use super::{Unit, UnitReader};
use crate::Result;
use crate::support::io::input::Lines;
use crate::text::side::Column;

static OUTLINE: Outline =
    Outline { format: "XLIFF", roots: &["xliff"], units: &["trans-unit", "segment"] };
/// The attributes that name the source's and the target's language, in either version.
const LANGUAGE_KEYS: [[&str; 2]; 2] =
    [["source-language", "srcLang"], ["target-language", "trgLang"]];

pub struct Xliff {
    units: Units,
    /// The languages of the `<file>` that is being read. One document may hold several.
    languages: [Option<String>; 2],
    /// In version 2, that of the `<unit>` around the segments.
    unit_id: Option<String>,
}

impl Xliff {
    pub fn new(lines: Lines) -> Result<Self> {
        Ok(Self {
            units: Units::new(lines, &OUTLINE)?,
            languages: Default::default(),
            unit_id: None,
        })
    }
}

impl UnitReader for Xliff {
    fn lines(&self) -> &Lines {
        &self.units.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        let mut sides: [(Option<String>, Segment); 2] = Default::default();
        let (mut depth, mut open) = (0, None);
        let unit = self.units.next(
            |tag| {
                let found =
                    LANGUAGE_KEYS.map(|keys| keys.iter().find_map(|key| xml::language(tag, key)));
                if ["file", "xliff"].contains(&xml::name(tag)) && found.iter().any(Option::is_some)
                {
                    self.languages = found;
                }
                if xml::name(tag) == "unit" {
                    self.unit_id = xml::id_of(tag);
                }
            },
            |node, texts| {
                depth += i64::from(matches!(node, Node::Open(_)))
                    - i64::from(matches!(node, Node::Close(_)));
                // Deeper sources and targets are suggestions, as in `<alt-trans>`.
                match (&node, depth) {
                    (Node::Open(tag), 2) => {
                        open = Column::BOTH.into_iter().find(|side| side.name() == xml::name(tag));
                        if let Some(side) = open {
                            sides[side].0 = xml::language(tag, "lang");
                        }
                    }
                    (Node::Close(_), 1) => open = None,
                    (Node::Close(_), 0) => {
                        let both = std::mem::take(&mut sides);
                        texts.extend(
                            both.map(|(language, text)| {
                                (language.unwrap_or_default(), text.finish())
                            }),
                        );
                    }
                    _ => {
                        if let Some(side) = open {
                            sides[side].1.add(&node);
                        }
                    }
                }
                Ok(())
            },
        )?;
        Ok(unit.map(|mut unit| {
            for ((language, _), named) in unit.texts.iter_mut().zip(&self.languages) {
                if let Some(named) = named {
                    language.clone_from(named);
                }
            }
            unit.id = self.unit_id.clone().or(unit.id);
            unit
        }))
    }
}
