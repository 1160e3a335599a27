//! Term bases in TBX 2 and 3: a unit for each concept, with all its terms.

use super::xml::{self, Node, Outline, Segment, Units};
use super::{Unit, UnitReader};
use crate::Result;
use crate::support::io::input::Lines;

static OUTLINE: Outline = Outline {
    format: "TBX",
    namespace: "",
    roots: &["martif", "tbx"],
    units: &["termEntry", "conceptEntry"],
    asides: &[],
};

pub struct Tbx(Units);

impl Tbx {
    pub fn new(lines: Lines) -> Result<Self> {
        Units::new(lines, &OUTLINE).map(Self)
    }
}

impl UnitReader for Tbx {
    fn lines(&self) -> &Lines {
        &self.0.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        let (mut language, mut term) = (None, None::<Segment>);
        self.0.next(
            |_| {},
            |node, texts| {
                match node {
                    Node::Open(tag) if ["langSet", "langSec"].contains(&xml::name(tag)) => {
                        language =
                            Some(xml::language(tag, "lang").ok_or("a language has no xml:lang")?);
                    }
                    Node::Open(tag) if xml::name(tag) == "term" => term = Some(Segment::default()),
                    Node::Close("term") => {
                        texts.extend(language.clone().zip(term.take().map(Segment::finish)))
                    }
                    _ => {
                        if let Some(term) = &mut term {
                            term.add(&node);
                        }
                    }
                }
                Ok(())
            },
        )
    }
}
