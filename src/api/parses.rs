//! Trees: a caller's own on the way in, and the rules' on the way out.

use std::path::PathBuf;

use crate::Result;
use crate::knowledge::syntax::parsing::TreeReader;
use crate::knowledge::syntax::tree::{Node, Tree};
use crate::support::io::input::Lines;
use crate::support::io::resources::Source;
use crate::text::language::LanguagePair;
use crate::text::side::Column;
use crate::text::side::Side::Main;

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
}

/// Gives the trees of one pair after another.
pub struct ParseReader {
    reader: TreeReader,
    main_column: Column,
    pairs_read: usize,
}

impl ParseReader {
    pub(crate) fn new(
        parses: &Parses,
        pair: &LanguagePair,
        head_rules: Option<&Source>,
    ) -> Result<Self> {
        let lines = match &parses.0 {
            Origin::File(path) => Lines::open(path)?,
            Origin::Text(text) => Lines::from_text("the trees", text.as_str())?,
        };
        let reader = TreeReader::new(lines, &pair.codes[Main], head_rules)?;
        Ok(Self { reader, main_column: pair.column_of(Main), pairs_read: 0 })
    }

    /// `pairs` are by column.
    pub(crate) fn next_trees<'a>(
        &mut self,
        pairs: impl Iterator<Item = [Vec<&'a str>; 2]>,
    ) -> Result<Vec<Tree>> {
        let sentences = pairs.map(|mut pair| std::mem::take(&mut pair[self.main_column]));
        let trees = self.reader.next_trees(sentences, self.pairs_read)?;
        self.pairs_read += trees.len();
        Ok(trees)
    }

    /// Checks that no tree is left over.
    pub(crate) fn finish(self) -> Result<()> {
        self.reader.finish()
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
