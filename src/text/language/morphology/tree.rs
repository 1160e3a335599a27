//! The affixes of one end of a word as a tree of letters, so that only those which fit cost time.

use std::sync::{Arc, Once, OnceLock};

use smallvec::SmallVec;

use super::{Affix, Morphology};

/// Where an affix is listed. Readings are found in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Listing {
    pub slot: usize,
    place_in_slot: usize,
    pub class: u8,
}

#[derive(Debug, Default)]
pub struct Node {
    /// In order, each with the node that it leads to.
    pub letters: SmallVec<[(char, u32); 2]>,
    pub variables: SmallVec<[(char, u32); 2]>,
    /// The affixes that end here, by slot.
    pub listings: Vec<Listing>,
}

/// Each tree starts at its first node, and spells the affixes from the stem outward.
#[derive(Debug)]
pub struct Trees {
    pub prefixes: Vec<Node>,
    pub suffixes: Vec<Node>,
    pub warning_of_limit: Once,
}

/// They are built on first use. They only repeat the slots, so they make no two morphologies differ.
#[derive(Debug, Clone, Default)]
pub struct LazyTrees(OnceLock<Arc<Trees>>);

impl PartialEq for LazyTrees {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Morphology {
    pub(super) fn trees(&self) -> &Trees {
        self.trees.0.get_or_init(|| {
            Arc::new(Trees {
                prefixes: self.tree(&self.prefixes, true),
                suffixes: self.tree(&self.suffixes, false),
                warning_of_limit: Once::new(),
            })
        })
    }

    fn tree(&self, slots: &[Vec<Affix>], is_backward: bool) -> Vec<Node> {
        let mut nodes = vec![Node::default()];
        for (slot, affixes) in slots.iter().enumerate() {
            for (place_in_slot, &Affix { class, ref form }) in affixes.iter().enumerate() {
                let mut letters = Vec::from_iter(form.chars());
                if is_backward {
                    letters.reverse();
                }
                let end = self.add_path(&mut nodes, &letters);
                let listings = &mut nodes[end].listings;
                let mut of_slot = listings.iter().rev().take_while(|known| known.slot == slot);
                if !of_slot.any(|known| known.class == class) {
                    listings.push(Listing { slot, place_in_slot, class });
                }
            }
        }
        nodes
    }

    /// Gives the node that the letters lead to.
    fn add_path(&self, nodes: &mut Vec<Node>, letters: &[char]) -> usize {
        let mut node = 0;
        for &letter in letters {
            let unused = nodes.len() as u32;
            let Node { letters, variables, .. } = &mut nodes[node];
            let children = if self.variants.contains_key(&letter) { variables } else { letters };
            node = match children.binary_search_by_key(&letter, |&(known, _)| known) {
                Ok(found) => children[found].1 as usize,
                Err(gap) => {
                    children.insert(gap, (letter, unused));
                    nodes.push(Node::default());
                    unused as usize
                }
            };
        }
        node
    }
}
