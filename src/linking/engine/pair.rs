//! A sentence pair as the engine sees it.

use crate::knowledge::syntax::tree::Tree;
use crate::linking::rules::Word;

#[derive(Clone, Copy)]
pub struct Pair<'a> {
    /// By side, from `Pack::word`.
    pub words: [&'a [&'a Word]; 2],
    /// Over the main side, with a node for each word.
    pub tree: Option<&'a Tree>,
    pub scores: &'a dyn Association,
}

/// How strongly the statistics tie two words of a pair, by position.
pub trait Association {
    fn posterior(&self, main: usize, other: usize) -> f32;

    /// `None` if the lexicon has never seen the two linked.
    fn pmi(&self, main: usize, other: usize) -> Option<f32>;
}

/// The positions of a word on `side` and of one opposite it, the main one first.
pub fn main_first(side: usize, position: usize, opposite: usize) -> [usize; 2] {
    if side == crate::linking::rules::MAIN { [position, opposite] } else { [opposite, position] }
}
