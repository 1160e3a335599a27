//! All that rules can ask about a pair and that no link changes, as sets of positions.

use std::cell::Cell;

use crate::knowledge::syntax::tree::{Relation, Tag, Tree};
use crate::linking::engine::bits::{Bits, ones};
use crate::linking::engine::pair::Pair;
use crate::linking::rules::Pack;
use crate::text::side::Side;

#[derive(Default)]
pub struct Index<const N: usize> {
    /// For each side and form test, the words that pass.
    pub passing: [Vec<Bits<N>>; 2],
    pub tagged: Vec<Bits<N>>,
    pub related: Vec<Bits<N>>,
    pub children: Vec<Bits<N>>,
    pub descendants: Vec<Bits<N>>,
    /// For each side, word and measure, the best score with any word, once a rule has asked.
    pub best_scores: [Vec<[Cell<Option<f32>>; 3]>; 2],
}

impl<const N: usize> Index<N> {
    pub fn build(&mut self, pack: &Pack, pair: &Pair) {
        for side in Side::BOTH {
            let words = pair.words[side];
            empty(&mut self.passing[side], pack.word_test_count(side));
            for (position, word) in words.iter().enumerate() {
                for test in ones(word.passed.as_slice()) {
                    self.passing[side][test].insert(position);
                }
            }
            self.best_scores[side].clear();
            self.best_scores[side].resize(words.len(), Default::default());
        }
        empty(&mut self.tagged, Tag::ALL.len());
        empty(&mut self.related, Relation::ALL.len());
        if let Some(tree) = pair.tree {
            self.add_tree(tree);
        }
    }

    fn add_tree(&mut self, tree: &Tree) {
        empty(&mut self.children, tree.nodes.len());
        empty(&mut self.descendants, tree.nodes.len());
        for (position, node) in tree.nodes.iter().enumerate() {
            self.tagged[node.tag as usize].insert(position);
            self.related[node.relation as usize].insert(position);
            if let Some(head) = tree.head(position) {
                self.children[head].insert(position);
            }
            for ancestor in ancestors(tree, position) {
                self.descendants[ancestor].insert(position);
            }
        }
    }
}

pub fn ancestors(tree: &Tree, position: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(tree.head(position), |&word| tree.head(word))
}

fn empty<const N: usize>(sets: &mut Vec<Bits<N>>, count: usize) {
    sets.clear();
    sets.resize(count, Bits::EMPTY);
}
