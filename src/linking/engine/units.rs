//! Makes one node of each multi-word unit. Words keep their positions: a unit takes the position of
//! one of its words, the leader, and all its words have the same links.

use std::ops::Range;

use super::links::Links;
use super::pair::{Association, Pair};
use super::provenance::{Cause, Evidence, Phase, RuleRef};
use crate::knowledge::syntax::tree::{Node, Relation, Tree};
use crate::linking::rules::{Kind, Pack, RuleWord};
use crate::text::side::Side::{self, Main, Other};

/// The cause of a link that was copied from one word of a unit to the others.
pub const SPREAD: Cause =
    Cause { phase: Phase::Content, pass: 0, rule: RuleRef::BuiltIn("unit"), is_final: false };

pub struct Unit {
    pub span: Range<usize>,
    /// Its word nearest the root, or else its first.
    pub leader: usize,
    pub word: RuleWord,
}

/// Calls `look` with the pair in which each unit is one node.
pub fn with_units<T>(pack: &Pack, plain: &Pair, look: impl FnOnce(&Pair) -> T) -> T {
    let units = Side::BOTH.map(|side| {
        let depth =
            |&word: &usize| plain.trees[side].map_or(0, |tree| tree.ancestors(word).count());
        let unit = |(span, word): (Range<usize>, RuleWord)| Unit {
            leader: span.clone().min_by_key(depth).unwrap_or(span.start),
            span,
            word,
        };
        Vec::from_iter(pack.units(side, plain.words[side]).into_iter().map(unit))
    });
    if units.iter().all(Vec::is_empty) {
        return look(plain);
    }
    let spanned = Pair { units: [&units[Main], &units[Other]], ..*plain };
    let mut words = plain.words.map(<[_]>::to_vec);
    for side in Side::BOTH {
        units[side].iter().for_each(|unit| words[side][unit.leader] = &unit.word);
    }
    let trees =
        Side::BOTH.map(|side| plain.trees[side].map(|tree| collapsed(tree, &spanned, side)));
    look(&Pair {
        words: [&words[Main], &words[Other]],
        trees: trees.each_ref().map(Option::as_ref),
        scores: &BestOfWords(&spanned),
        ..spanned
    })
}

/// The tree in which the dependents of a unit's words depend on its leader.
fn collapsed(tree: &Tree, pair: &Pair, side: Side) -> Tree {
    let place = |(word, node): (usize, &Node)| match pair.leader(side, word) {
        leader if leader == word => {
            Node { head: tree.head(word).map(|head| pair.leader(side, head) as u32), ..*node }
        }
        leader => Node { head: Some(leader as u32), relation: Relation::Fixed, ..*node },
    };
    let mut nodes = Vec::from_iter(tree.nodes.iter().enumerate().map(place));
    // In "in spite of X", a parser may make X depend on the noun "spite". X should head the unit.
    for unit in pair.units[side].iter().filter(|unit| unit.word.kind == Kind::Function) {
        let last = tree.nodes[unit.span.end - 1];
        let object = last.head.map(|head| pair.leader(side, head as usize));
        if let Some(object) = object.filter(|&word| nodes[word].head == Some(unit.leader as u32)) {
            nodes[object] = Node { tag: nodes[object].tag, ..nodes[unit.leader] };
            nodes[unit.leader] = Node { head: Some(object as u32), ..last };
        }
    }
    Tree { nodes }
}

/// A unit's score is the best of its words'.
struct BestOfWords<'a>(&'a Pair<'a>);

impl BestOfWords<'_> {
    fn best(&self, at: [usize; 2], score: impl Fn(usize, usize) -> Option<f32>) -> Option<f32> {
        self.0.cells(at).filter_map(|[main, other]| score(main, other)).reduce(f32::max)
    }
}

impl Association for BestOfWords<'_> {
    fn posterior(&self, main: usize, other: usize) -> f32 {
        self.best([main, other], |i, j| Some(self.0.scores.posterior(i, j))).unwrap_or(0.0)
    }

    fn each_above(&self, floor: f32, lengths: [usize; 2], visit: &mut dyn FnMut([usize; 2])) {
        let of_units = &mut |link| self.0.cells(link).for_each(&mut *visit);
        self.0.scores.each_above(floor, lengths, of_units);
    }

    fn pmi(&self, main: usize, other: usize) -> Option<f32> {
        self.best([main, other], |i, j| self.0.scores.pmi(i, j))
    }

    fn similarity(&self, main: usize, other: usize) -> Option<f32> {
        self.best([main, other], |i, j| self.0.scores.similarity(i, j))
    }
}

/// Gives all the words of each unit the links that any of them has.
pub fn spread(pair: &Pair, links: &mut Links) {
    if pair.units.iter().all(|side| side.is_empty()) {
        return;
    }
    let present = Vec::from_iter(links.iter().map(|link| (link.positions, link.confidence)));
    for (positions, confidence) in present {
        for cell in pair.cells(positions) {
            links.add(cell, confidence, SPREAD, Evidence::NONE);
        }
    }
}
