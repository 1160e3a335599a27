//! Trees: a caller's own on the way in, and the rules' on the way out.

use std::path::PathBuf;

use crate::Result;
use crate::knowledge::syntax::tree::Node;
use crate::support::io::input::Lines;

/// Trees of the main side as CoNLL-U or Penn brackets, one for each pair and in the same order.
#[derive(Debug, Clone)]
pub struct Parses(Origin);

#[derive(Debug, Clone)]
enum Origin {
    File(PathBuf),
    Text(String),
}

impl Parses {
    /// The trees in a file, which is read when they are used.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self(Origin::File(path.into()))
    }

    /// The trees as such a file would hold them.
    pub fn text(text: impl Into<String>) -> Self {
        Self(Origin::Text(text.into()))
    }

    pub(super) fn lines(&self) -> Result<Lines> {
        match &self.0 {
            Origin::File(path) => Lines::open(path),
            Origin::Text(text) => Lines::from_text("the trees", text.as_str()),
        }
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
