//! Trees: a caller's own on the way in, and the rules' on the way out.

use std::path::PathBuf;

use crate::Result;
use crate::knowledge::syntax::annotation::{AnnotationFile, AnnotationReader};
use crate::knowledge::syntax::lemma_file::LemmaFile;
use crate::knowledge::syntax::parsing::TreeReader;
use crate::knowledge::syntax::tree::Node;
use crate::support::io::input::Lines;
use crate::support::io::is_standard;
use crate::support::io::resources::{Resources, Source};
use crate::text::language::LanguagePair;
use crate::text::side::{Column, Side};

/// Trees as CoNLL-U or Penn brackets, interlinear glosses, or lemmas: one for each pair, in the same order.
///
/// They are trees of the first language, unless you say otherwise. That is English if the pair has it,
/// and else the one that a pack names first, or the source.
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

#[derive(Debug, Clone, Copy, PartialEq)]
enum Role {
    Trees,
    OtherTrees,
    Glosses,
    Lemmas(Column),
}

#[derive(Debug, Clone)]
enum Origin {
    File(PathBuf),
    Text(String),
    /// What a pipe held, with its name.
    Held(String, String),
}

impl Parses {
    /// Those in a file, which is read when they are used.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self(vec![(Role::Trees, Origin::File(path.into()))])
    }

    /// Those that such a file would hold.
    pub fn text(text: impl Into<String>) -> Self {
        Self(vec![(Role::Trees, Origin::Text(text.into()))])
    }

    /// They are trees of the other side, as for `--other-parses`.
    pub fn other_side(self) -> Self {
        self.taken_as(Role::OtherTrees)
    }

    /// They are glosses of the other side, as for `--glosses`.
    pub fn glosses(self) -> Self {
        self.taken_as(Role::Glosses)
    }

    /// They are the source's lemmas, as for `--source-lemmas`: a line for each pair, and a lemma for
    /// each token, or `_`.
    pub fn source_lemmas(self) -> Self {
        self.taken_as(Role::Lemmas(Column::Source))
    }

    /// They are the target's lemmas, as for `--target-lemmas`.
    pub fn target_lemmas(self) -> Self {
        self.taken_as(Role::Lemmas(Column::Target))
    }

    /// Both these and `more`. Of two trees for one side, the first counts.
    pub fn and(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    fn taken_as(self, role: Role) -> Self {
        Self(self.0.into_iter().map(|(_, origin)| (role, origin)).collect())
    }

    pub(crate) fn has_main_trees(&self) -> bool {
        self.0.iter().any(|(role, _)| *role == Role::Trees)
    }

    pub(crate) fn are_lemmas_alone(&self) -> bool {
        self.0.iter().all(|(role, _)| matches!(role, Role::Lemmas(_)))
    }

    /// The same, with each pipe read into memory, so that all can be opened twice.
    pub(crate) fn held(mut self) -> Result<Self> {
        for (_, origin) in &mut self.0 {
            if let Origin::File(path) = origin
                && (is_standard(path) || !path.is_file())
            {
                let (mut lines, mut text) = (Lines::open(path)?, String::new());
                while let Some(line) = lines.next_line()? {
                    text.extend([line, "\n"]);
                }
                *origin = Origin::Held(lines.name().to_owned(), text);
            }
        }
        Ok(self)
    }

    pub(crate) fn open(
        &self,
        pair: &LanguagePair,
        head_rules: impl Fn(Side) -> Result<Option<Source>>,
    ) -> Result<AnnotationReader> {
        let mut reader = AnnotationReader::default();
        for (role, origin) in &self.0 {
            let (side, name) = match *role {
                Role::Trees => (pair.parsed_side(), "the trees"),
                Role::OtherTrees => (pair.parsed_side().opposite(), "the trees"),
                Role::Glosses => (pair.parsed_side().opposite(), "the glosses"),
                Role::Lemmas(column) => (pair.side_of(column), "the lemmas"),
            };
            let lines = match origin {
                Origin::File(path) => Lines::open(path)?,
                Origin::Text(text) => Lines::from_text(name, text.as_str())?,
                Origin::Held(name, text) => Lines::from_text(name, text.as_str())?,
            };
            let file = match role {
                Role::Lemmas(_) => AnnotationFile::Lemmas(LemmaFile::new(lines).into()),
                Role::Glosses => AnnotationFile::Trees(TreeReader::of_glosses(lines).into()),
                Role::Trees | Role::OtherTrees => {
                    let file =
                        TreeReader::new(lines, &pair.codes[side], head_rules(side)?.as_ref())?;
                    AnnotationFile::Trees(file.into())
                }
            };
            reader.add(side, file);
        }
        Ok(reader)
    }

    /// The same, with the head rules among the resources.
    pub(crate) fn open_with(
        &self,
        pair: &LanguagePair,
        resources: &Resources,
    ) -> Result<AnnotationReader> {
        self.open(pair, |side| TreeReader::head_rules(&pair.codes[side], resources))
    }

    pub(crate) fn none() -> Self {
        Self(Vec::new())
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
