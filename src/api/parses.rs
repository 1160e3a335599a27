//! Trees: a caller's own on the way in, and the rules' on the way out.

use std::path::PathBuf;

use crate::Result;
use crate::knowledge::syntax::annotation::AnnotationReader;
use crate::knowledge::syntax::parsing::TreeReader;
use crate::knowledge::syntax::tree::Node;
use crate::support::io::input::Lines;
use crate::support::io::resources::Source;
use crate::text::language::LanguagePair;
use crate::text::side::Side::{self, Main, Other};

/// Trees as CoNLL-U or Penn brackets, or interlinear glosses: one for each pair, in the same order.
///
/// They are trees of the main side, unless you say otherwise.
///
/// ```
/// # use rulealign::{AlignOptions, Aligner, Model, Parses, RunOptions, TrainOptions};
/// let pairs = [("the dog sleeps", "allqu puñun")];
/// let model = Model::train(pairs, &TrainOptions::new().pair("en-quz"))?;
/// let glosses = Parses::text("allqu puñu-n\ndog sleep-3SG").glosses();
/// let aligner = Aligner::new(&model, &AlignOptions::new())?;
/// let aligned = aligner.align_batch_parsed(&pairs, &glosses, &RunOptions::new())?;
/// assert!(aligned[0].links().any(|link| (link.source(), link.target(), link.rule()) == (2, 1, "gloss")));
/// # Ok::<(), rulealign::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Parses(Vec<(Role, Origin)>);

#[derive(Debug, Clone, Copy)]
enum Role {
    Trees(Side),
    Glosses,
}

#[derive(Debug, Clone)]
enum Origin {
    File(PathBuf),
    Text(String),
}

impl Parses {
    /// Those in a file, which is read when they are used.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self(vec![(Role::Trees(Main), Origin::File(path.into()))])
    }

    /// Those that such a file would hold.
    pub fn text(text: impl Into<String>) -> Self {
        Self(vec![(Role::Trees(Main), Origin::Text(text.into()))])
    }

    /// They are trees of the other side, as for `--other-parses`.
    pub fn other_side(self) -> Self {
        self.taken_as(Role::Trees(Other))
    }

    /// They are glosses of the other side, as for `--glosses`.
    pub fn glosses(self) -> Self {
        self.taken_as(Role::Glosses)
    }

    /// Both these and `more`. Of two trees for one side, the first counts.
    pub fn and(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    fn taken_as(self, role: Role) -> Self {
        Self(self.0.into_iter().map(|(_, origin)| (role, origin)).collect())
    }

    pub(crate) fn open(
        &self,
        pair: &LanguagePair,
        head_rules: impl Fn(Side) -> Result<Option<Source>>,
    ) -> Result<AnnotationReader> {
        let mut reader = AnnotationReader::default();
        for (role, origin) in &self.0 {
            let lines = match (origin, role) {
                (Origin::File(path), _) => Lines::open(path)?,
                (Origin::Text(text), Role::Glosses) => {
                    Lines::from_text("the glosses", text.as_str())?
                }
                (Origin::Text(text), _) => Lines::from_text("the trees", text.as_str())?,
            };
            match *role {
                Role::Glosses => reader.add(Other, TreeReader::of_glosses(lines)),
                Role::Trees(side) => {
                    let file =
                        TreeReader::new(lines, &pair.codes[side], head_rules(side)?.as_ref())?;
                    reader.add(side, file);
                }
            }
        }
        Ok(reader)
    }
}

/// A token's place in a dependency tree, in the terms of Universal Dependencies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeNode {
    /// The part of speech, such as `NOUN`.
    pub tag: &'static str,
    /// The head's position, from 0. A root has none.
    pub head: Option<usize>,
    /// The relation to the head, such as `nsubj`.
    pub relation: &'static str,
}

impl TreeNode {
    pub(super) fn of(node: &Node) -> Self {
        Self {
            tag: node.tag.name(),
            head: node.head.map(|head| head as usize),
            relation: node.relation.name(),
        }
    }
}
