//! A sentence pair as the engine sees it.

use std::ops::Range;

use super::units::Unit;
use crate::knowledge::syntax::annotation::{Annotations, Notes};
use crate::knowledge::syntax::tree::{Tag, Tree};
use crate::linking::rules::RuleWord;
use crate::text::side::Side::{self, Main, Other};

/// Each array is indexed by side.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    /// From `Pack::word`.
    pub words: [&'a [&'a RuleWord]; 2],
    /// The tree has a node for each word.
    pub trees: [Option<&'a Tree>; 2],
    /// One for each word, or empty.
    pub notes: [&'a [Notes]; 2],
    /// One for each word of the other side, or empty.
    pub guessed_tags: &'a [Option<Tag>],
    /// In sentence order. Rules see a unit at the position of its leader, and do not see its other
    /// words.
    pub units: [&'a [Unit]; 2],
    pub scores: &'a dyn Association,
}

impl<'a> Pair<'a> {
    /// Word by word, without units.
    pub fn new(
        words: [&'a [&'a RuleWord]; 2],
        annotations: &'a Annotations,
        guessed_tags: &'a [Option<Tag>],
        scores: &'a dyn Association,
    ) -> Self {
        let trees = annotations.trees.each_ref().map(Option::as_ref);
        let notes = annotations.notes.each_ref().map(Vec::as_slice);
        Self { words, trees, notes, guessed_tags, units: [&[]; 2], scores }
    }

    /// From a file or a parser.
    pub fn tag(&self, side: Side, position: usize) -> Option<Tag> {
        tag_at(self.trees[side], self.notes[side], position)
    }

    pub fn guessed_tag(&self, side: Side, position: usize) -> Option<Tag> {
        if side == Other { *self.guessed_tags.get(position)? } else { None }
    }

    pub fn unit_at(&self, side: Side, position: usize) -> Option<&'a Unit> {
        let units = self.units[side];
        let next = units.get(units.partition_point(|unit| unit.span.end <= position));
        next.filter(|unit| unit.span.contains(&position))
    }

    /// The words of the node that a word is part of.
    #[inline]
    pub fn span(&self, side: Side, position: usize) -> Range<usize> {
        self.unit_at(side, position).map_or(position..position + 1, |unit| unit.span.clone())
    }

    /// The position at which rules see a word.
    pub fn leader(&self, side: Side, position: usize) -> usize {
        self.unit_at(side, position).map_or(position, |unit| unit.leader)
    }

    /// Every link between the words of two nodes.
    #[inline]
    pub fn cells(&self, positions: [usize; 2]) -> impl Iterator<Item = [usize; 2]> + use<> {
        let [mains, others] = Side::BOTH.map(|side| self.span(side, positions[side]));
        mains.flat_map(move |main| others.clone().map(move |other| [main, other]))
    }
}

/// A tag in the notes, which come from a file without trees, takes precedence over the parser's.
pub(super) fn tag_at(tree: Option<&Tree>, notes: &[Notes], position: usize) -> Option<Tag> {
    notes
        .get(position)
        .and_then(|word_notes| word_notes.tag)
        .or_else(|| Some(tree?.nodes[position].tag))
}

/// How strongly the statistics tie two words of a pair, by position.
pub trait Association {
    fn posterior(&self, main: usize, other: usize) -> f32;

    /// Visits the links whose posterior is above `floor`, in a pair of these `lengths`.
    fn each_above(&self, floor: f32, lengths: [usize; 2], visit: &mut dyn FnMut([usize; 2])) {
        let cells = (0..lengths[Main]).flat_map(|i| (0..lengths[Other]).map(move |j| [i, j]));
        cells.filter(|&[main, other]| self.posterior(main, other) > floor).for_each(visit);
    }

    /// `None` if the lexicon has never seen the two linked.
    fn pmi(&self, main: usize, other: usize) -> Option<f32>;

    /// `None` without an encoder.
    fn similarity(&self, main: usize, other: usize) -> Option<f32>;
}
