//! A shard's trees, as they are kept from one pass to the next. This is only for memory.

use std::ops::Range;

use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};

/// No sentence may be so long that this is a position.
const NO_HEAD: u16 = u16::MAX;

/// The nodes of all the trees, end to end, in a third of their room.
#[derive(Default)]
pub struct PackedTrees(Box<[(u16, Tag, Relation)]>);

impl PackedTrees {
    pub fn new(trees: &[Tree]) -> Self {
        let pack =
            |node: &Node| (node.head.map_or(NO_HEAD, |at| at as u16), node.tag, node.relation);
        Self(trees.iter().flat_map(|tree| &tree.nodes).map(pack).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Makes `tree` the one that has these nodes.
    pub fn unpack(&self, nodes: Range<usize>, tree: &mut Tree) {
        tree.nodes.clear();
        for &(head, tag, relation) in &self.0[nodes] {
            tree.nodes.push(Node { head: (head != NO_HEAD).then_some(head.into()), tag, relation });
        }
    }
}
