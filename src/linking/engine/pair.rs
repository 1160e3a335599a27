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

    /// `None` without an encoder.
    fn similarity(&self, main: usize, other: usize) -> Option<f32>;
}
