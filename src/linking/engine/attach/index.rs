//! All that rules can ask about a pair and that no link changes, as sets of positions.

use std::cell::Cell;

use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::linking::engine::bits::{Bits, ones};
use crate::linking::engine::guesses;
use crate::linking::engine::pair::Pair;
use crate::linking::rules::Pack;
use crate::text::side::Side;

/// The index lists the links whose posterior is above this, since few are and most rules ask for
/// more. It affects speed only.
pub const LIKELY: f32 = 0.04;

/// The sets of one side. `tagged` and `related` are empty if the side has no tags or no tree.
#[derive(Default)]
pub struct Index<const N: usize> {
    /// The positions at which rules see a word or a unit.
    pub nodes: Bits<N>,
    /// For each form test, the words that pass.
    pub passing: Vec<Bits<N>>,
    /// The same for each test on a file's notes.
    pub noted: Vec<Bits<N>>,
    pub tagged: Vec<Bits<N>>,
    /// The words whose tag is a guess.
    pub guessed: Bits<N>,
    /// Stands in for the tree that the side lacks.
    pub guessed_heads: Option<Tree>,
    pub related: Vec<Bits<N>>,
    pub children: Vec<Bits<N>>,
    pub descendants: Vec<Bits<N>>,
    /// For each word of the opposite side, the words whose posterior with it is above [`LIKELY`].
    pub likely: Vec<Bits<N>>,
    /// For each word and measure, the best score with any word, once a rule has asked.
    pub best_scores: Vec<[Cell<Option<f32>>; 3]>,
}

impl<const N: usize> Index<N> {
    /// `wants_heads` says, by side, whether to guess the heads where there is no tree.
    pub fn build(both: &mut [Self; 2], pack: &Pack, pair: &Pair, wants_heads: [bool; 2]) {
        for side in Side::BOTH {
            let lacks_heads = wants_heads[side] && pair.trees[side].is_none();
            let guessed = lacks_heads.then(|| guesses::heads(pair, side));
            both[side].build_side(pack, pair, side, pair.trees[side].or(guessed.as_ref()));
            both[side].guessed_heads = guessed;
        }
        let [mains, others] = both;
        pair.scores.each_above(LIKELY, pair.words.map(<[_]>::len), &mut |[main, other]| {
            mains.likely[other].insert(main);
            others.likely[main].insert(other);
        });
    }

    fn build_side(&mut self, pack: &Pack, pair: &Pair, side: Side, tree: Option<&Tree>) {
        let words = pair.words[side];
        empty(&mut self.likely, pair.words[side.opposite()].len());
        self.nodes = Bits::range(0..words.len());
        for unit in pair.units[side] {
            self.nodes =
                (self.nodes - Bits::range(unit.span.clone())) | Bits::only(Some(unit.leader));
        }
        empty(&mut self.passing, pack.word_tests(side).len());
        for (position, word) in words.iter().enumerate() {
            for test in ones(word.passed.as_slice()) {
                self.passing[test].insert(position);
            }
        }
        self.best_scores.clear();
        self.best_scores.resize(words.len(), Default::default());
        self.add_notes(pack, pair, side);
        self.add_tags(pair, side);
        self.related.clear();
        if let Some(tree) = tree {
            self.add_tree(tree);
        }
    }

    fn add_notes(&mut self, pack: &Pack, pair: &Pair, side: Side) {
        let spellings =
            side.own_first(pack.languages.each_ref().map(|language| &language.spelling));
        empty(&mut self.noted, pack.note_tests(side).len());
        for (passing, test) in self.noted.iter_mut().zip(pack.note_tests(side)) {
            for (position, notes) in pair.notes[side].iter().enumerate() {
                if test.passes(notes, spellings) {
                    passing.insert(pair.leader(side, position));
                }
            }
            for (position, word) in pair.words[side].iter().enumerate() {
                let notes = pair.notes[side].get(position);
                if notes.is_none_or(|notes| notes.lemmas.is_empty()) && test.passes_remembered(word)
                {
                    passing.insert(pair.leader(side, position));
                }
            }
        }
    }

    fn add_tags(&mut self, pair: &Pair, side: Side) {
        self.guessed = Bits::EMPTY;
        let has_guesses = side == Side::Other && !pair.guessed_tags.is_empty();
        if pair.trees[side].is_none() && pair.notes[side].is_empty() && !has_guesses {
            return self.tagged.clear();
        }
        empty(&mut self.tagged, Tag::ALL.len());
        for position in 0..pair.words[side].len() {
            if let Some(tag) = pair.tag(side, position) {
                self.tagged[tag as usize].insert(position);
            } else if let Some(tag) = pair.guessed_tag(side, position) {
                self.tagged[tag as usize].insert(pair.leader(side, position));
                self.guessed.insert(pair.leader(side, position));
            }
        }
    }

    fn add_tree(&mut self, tree: &Tree) {
        empty(&mut self.related, Relation::ALL.len());
        empty(&mut self.children, tree.nodes.len());
        empty(&mut self.descendants, tree.nodes.len());
        for (position, node) in tree.nodes.iter().enumerate() {
            if *node != Node::OPEN {
                self.related[node.relation as usize].insert(position);
            }
            if let Some(head) = tree.head(position) {
                self.children[head].insert(position);
            }
            for ancestor in tree.ancestors(position) {
                self.descendants[ancestor].insert(position);
            }
        }
    }
}

fn empty<const N: usize>(sets: &mut Vec<Bits<N>>, count: usize) {
    sets.clear();
    sets.resize(count, Bits::EMPTY);
}
