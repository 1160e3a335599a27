//! The arc-hybrid transition system, its features and its dynamic oracle.

use fearless_simd::Simd;

use super::ABREAST;
use super::tagger::{Guess, Tagged};
use super::weights::{Learner, Weights, atom, best, best_of_three, features};
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::support::grid::lanes_of;

const SHIFT: usize = 0;
/// The top of the stack becomes a dependent of the next word.
const LEFT: usize = 1;
/// The top of the stack becomes a dependent of the word under it.
const RIGHT: usize = 2;
const MOVES: usize = 3;
const RELATIONS: usize = Relation::ALL.len();
/// The number of relations, rounded up to whole vectors.
const RELATION_LANES: usize = 48;

/// Empty items pad both ends of the sentence and the bottom of the stack, so that features need no
/// bounds tests.
const EDGE: usize = 3;

/// The outermost dependent on one side of a word.
#[derive(Clone, Copy, Default)]
struct Dependents {
    form: u32,
    tag: u32,
    relation: u32,
    /// The relations of all dependents on this side, as bits and as an atom.
    relation_bits: u64,
    relations: u32,
}

/// A word's atoms, and its arcs so far.
#[derive(Clone, Copy, Default)]
struct Item {
    form: u32,
    tag: u32,
    /// The tag with its close rival.
    guess: u32,
    /// The tag with the word's ending, which stands in for inflection.
    ending: u32,
    shape: u32,
    left: Dependents,
    right: Dependents,
    /// The latest adposition, conjunction or marker among the left dependents.
    marker: u32,
    /// The kind of the next verb or punctuation after this word, and how far off it is.
    ahead: u32,
    arc: Option<(u32, Relation)>,
}

#[derive(Default)]
pub struct State {
    items: Vec<Item>,
    stack: Vec<usize>,
    next: usize,
}

#[inline(always)]
fn span(distance: usize) -> u32 {
    atom(if distance < 5 { distance as u32 } else { 3 + distance.ilog2().min(4) })
}

/// Parses up to [`ABREAST`] sentences, a move of each at a time.
#[inline(always)]
pub fn run<S: Simd>(simd: S, states: &mut [State], moves: &Weights, relations: &Weights) {
    let (mut move_rows, mut arc_rows) = ([[0; _]; ABREAST], [[0; _]; ABREAST]);
    let (mut chosen, mut arcs) = ([SHIFT; ABREAST], [(0, 0); ABREAST]);
    let mut active = (1 << states.len()) - 1;
    while active != 0 {
        // The sentences are kept in bit sets, so that few branches depend on a decision.
        let (mut free, mut joining) = (0, 0);
        for at in lanes_of(active) {
            let state = &states[at];
            match state.forced() {
                _ if state.is_done() => active &= !(1 << at),
                Some(forced) => chosen[at] = forced,
                None => {
                    moves.locate::<_, MOVES>(state.move_context(), &mut move_rows[at]);
                    free |= 1 << at;
                }
            }
        }
        for at in lanes_of(free) {
            chosen[at] =
                best_of_three(moves.score_three(simd, &move_rows[at]), states[at].open_moves());
        }
        for at in lanes_of(active) {
            if let Some((head, dependent)) = states[at].shift_or_arc(chosen[at]) {
                let keys = states[at].arc_context(head, dependent);
                relations.locate::<_, RELATION_LANES>(keys, &mut arc_rows[at]);
                (arcs[at], joining) = ((head, dependent), joining | 1 << at);
            }
        }
        for at in lanes_of(joining) {
            let scores: [i16; RELATION_LANES] = relations.score(simd, &arc_rows[at]);
            states[at].attach(arcs[at].0, arcs[at].1, best(simd, &scores, RELATIONS));
        }
    }
}

impl State {
    pub fn start(&mut self, Tagged { words, guesses }: &Tagged) {
        self.items.clear();
        self.items.resize(words.len() + 2 * EDGE, Item::default());
        let (mut landmark, mut distance) = (0, 0);
        for ((item, word), guess) in self.items[EDGE..].iter_mut().zip(words).zip(guesses).rev() {
            item.form = word.form;
            item.tag = atom(guess.tag as u32);
            item.guess = atom(guess.tag as u32 * 32 + guess.rival as u32);
            item.ending = item.tag ^ word.suffixes[1];
            item.shape = word.shape;
            item.ahead = landmark ^ span(distance).rotate_left(3);
            distance += 1;
            if matches!(guess.tag, Tag::Verb | Tag::Aux | Tag::Punct | Tag::Cconj | Tag::Sconj) {
                (landmark, distance) = (item.tag, 0);
            }
        }
        self.stack.clear();
        self.stack.extend(0..EDGE);
        self.next = EDGE;
    }

    fn depth(&self) -> usize {
        self.stack.len() - EDGE
    }

    fn has_input(&self) -> bool {
        self.next + EDGE < self.items.len()
    }

    fn is_done(&self) -> bool {
        !self.has_input() && self.depth() <= 1
    }

    #[inline(always)]
    fn stacked(&self, from_top: usize) -> usize {
        self.stack[self.stack.len() - 1 - from_top]
    }

    #[inline(always)]
    fn forced(&self) -> Option<usize> {
        if self.has_input() { (self.depth() == 0).then_some(SHIFT) } else { Some(RIGHT) }
    }

    /// How many moves are open when none is forced. The open ones are those with the lowest
    /// numbers.
    fn open_moves(&self) -> usize {
        if self.depth() > 1 { MOVES } else { RIGHT }
    }

    /// The head and the dependent that a move would join, or `None` after shifting.
    #[inline(always)]
    fn shift_or_arc(&mut self, chosen: usize) -> Option<(usize, usize)> {
        if chosen == SHIFT {
            self.stack.push(self.next);
            self.next += 1;
            return None;
        }
        let dependent = self.stack.pop()?;
        Some((if chosen == LEFT { self.next } else { self.stacked(0) }, dependent))
    }

    #[inline(always)]
    fn attach(&mut self, head: usize, dependent: usize, relation: usize) {
        // The class of the root is never taught, but a hash collision could still pick it.
        let named = Some(Relation::ALL[relation]).filter(|&named| named != Relation::Root);
        let named = named.unwrap_or(Relation::Dep);
        self.items[dependent].arc = Some(((head - EDGE) as u32, named));
        let Item { form, tag, .. } = self.items[dependent];
        let item = &mut self.items[head];
        if dependent < head && matches!(named, Relation::Case | Relation::Mark | Relation::Cc) {
            item.marker = form;
        }
        let side = if dependent < head { &mut item.left } else { &mut item.right };
        let relation_bits = side.relation_bits | 1 << relation;
        let relations = atom(relation_bits as u32 ^ atom((relation_bits >> 32) as u32));
        *side = Dependents { form, tag, relation: atom(relation as u32), relation_bits, relations };
    }

    #[inline(always)]
    fn move_context(&self) -> [u32; 64] {
        let (top, under) = (self.stacked(0), self.stacked(1));
        let [s0, s1, s2] = [top, under, self.stacked(2)].map(|at| &self.items[at]);
        let [b0, b1, b2] = [0, 1, 2].map(|offset| &self.items[self.next + offset]);
        let (gap, reach) = (span(self.next - top), span(top - under));
        let (before, after) = (&self.items[top - 1], &self.items[top + 1]);
        let last = &self.items[self.next - 1];
        features![
            [s0.form, s0.tag],
            [s0.guess],
            [s1.form, s1.tag],
            [b0.form, b0.tag],
            [b0.guess],
            [b1.form],
            [b2.form],
            [s0.form, b0.form],
            [s0.form, b0.tag],
            [s0.tag, b0.form],
            [s0.guess, b0.guess],
            [s0.ending, b0.tag],
            [s0.tag, b0.ending],
            [s1.form, s0.form],
            [s1.form, s0.tag],
            [s1.tag, s0.form],
            [s1.guess, s0.guess],
            [s1.tag, s0.ending, s0.left.relations],
            [s1.tag, s0.tag, b0.tag],
            [s1.tag, s0.tag, b0.form],
            [s1.tag, s0.form, b0.tag],
            [s1.form, s0.tag, b0.tag],
            [s2.tag, s1.tag, s0.tag],
            [s2.tag, s1.form, s0.tag],
            [s0.tag, b0.tag, b1.tag],
            [s0.tag, b0.form, b1.tag],
            [s0.tag, b0.tag, b1.form],
            [s0.form, b0.tag, b1.tag],
            [b0.guess, b1.guess],
            [b0.form, b1.form],
            [s0.tag, b0.tag, b1.tag, b2.tag],
            [s1.tag, s0.tag, b0.tag, b1.tag],
            [s0.tag, b0.tag, gap],
            [s0.form, gap],
            [s1.tag, s0.tag, reach],
            [s0.tag, s0.left.relations],
            [s0.tag, s0.right.relations, b0.tag],
            [s0.tag, s0.left.relations, b0.tag],
            [s0.tag, b0.tag, b0.left.relations],
            [s0.left.relation, s0.tag, b0.tag, b0.left.relation],
            [s1.tag, s0.tag, s0.left.relations],
            [s1.tag, s1.left.relations, s0.tag],
            [s1.tag, s1.right.relations, s0.tag],
            [s1.tag, s1.left.relation, s0.tag, s0.left.relation],
            [s1.tag, s0.tag, s0.left.form],
            [s0.tag, b0.tag, b0.left.form],
            [s0.tag, s0.right.form, b0.tag],
            [s0.tag, s0.right.tag, s0.right.relation, b0.form],
            [s1.form, s0.marker],
            [s0.form, s0.marker],
            [s0.form, b0.marker],
            [s1.marker, s1.tag, s0.marker, s0.tag],
            [s0.marker, s0.tag, b0.tag],
            [s0.marker, b0.form],
            [s0.tag, b0.tag, b0.ahead],
            [s0.left.relation, b0.form, b0.ahead],
            [s0.form, b0.ahead],
            [before.tag, s0.tag, b0.tag],
            [s0.tag, after.tag, last.tag, b0.tag],
            [s1.shape, s0.shape, b0.shape],
            [s0.shape, b0.shape, b1.shape],
            [s1.ending, s0.ending],
            [s0.left.form, b0.form],
            [span(self.depth()), s0.tag, b0.form],
        ]
    }

    #[inline(always)]
    fn arc_context(&self, head: usize, dependent: usize) -> [u32; 16] {
        let (h, d) = (&self.items[head], &self.items[dependent]);
        let (side, gap) = (atom(u32::from(head < dependent)), span(head.abs_diff(dependent)));
        let (before, after) = (&self.items[dependent - 1], &self.items[dependent + 1]);
        let siblings = if head < dependent { &h.right } else { &h.left };
        features![
            [side, d.form],
            [side, h.form],
            [side, d.guess, h.guess],
            [side, d.form, h.tag],
            [side, d.tag, h.form],
            [side, d.tag, h.tag, gap],
            [side, d.tag, d.left.relations],
            [side, d.ending, d.right.relation],
            [side, d.tag, h.tag, d.marker],
            [side, h.form, d.marker],
            [side, d.tag, h.tag, siblings.relations],
            [side, d.tag, h.ending, h.left.relation],
            [side, d.tag, d.left.form],
            [side, d.tag, before.tag, after.tag],
            [side, d.tag, self.items[self.next].tag, self.items[self.next + 1].tag],
            [side, d.tag, d.shape, h.shape],
        ]
    }

    pub fn tree(&self, guesses: &[Guess]) -> Tree {
        let node = |(item, guess): (&Item, &Guess)| Node {
            tag: guess.tag,
            head: item.arc.map(|(head, _)| head),
            relation: item.arc.map_or(Relation::Root, |(_, relation)| relation),
        };
        Tree { nodes: self.items[EDGE..].iter().zip(guesses).map(node).collect() }
    }

    /// For each move, how many gold arcs it would put out of reach.
    fn costs(&self, gold: &[Node]) -> [usize; MOVES] {
        let end = gold.len() + EDGE;
        let head = |at: usize| match gold[at - EDGE] {
            Node { head: Some(head), .. } => head as usize + EDGE,
            Node { relation: Relation::Root, .. } => end,
            // No word is at 0, so any head will do for a node that a partial tree leaves open.
            _ => 0,
        };
        let (top, under, next) = (self.stacked(0), self.stacked(1), self.next);
        let stack = &self.stack[EDGE..];
        let orphaned = (next..end).filter(|&at| head(at) == top).count();
        let buried = stack.iter().filter(|&&at| head(at) == next).count();
        // Only the bottom of the stack can become the root.
        let root_lost = head(next) == end && stack.iter().all(|&at| head(at) != next);
        let head_buried = head(next) != top && stack.contains(&head(next));
        [
            buried + usize::from(head_buried || root_lost),
            orphaned + usize::from(head(top) == under || head(top) > next),
            orphaned + usize::from(head(top) >= next),
        ]
    }

    /// Parses while learning. With `explore` it follows its own mistakes, and so learns to recover.
    pub fn learn(
        &mut self,
        moves: &mut Learner,
        relations: &mut Learner,
        gold: &[Node],
        explore: bool,
    ) {
        while !self.is_done() {
            let chosen = self.forced().unwrap_or_else(|| {
                let (costs, open) = (self.costs(gold), self.open_moves());
                let least = costs[..open].iter().min().copied();
                let (keys, right) = (self.move_context(), |m: usize| Some(costs[m]) == least);
                let choice = moves.learn::<_, MOVES>(keys, |m| m < open, right);
                if explore { choice.predicted } else { choice.right }
            });
            if let Some((head, dependent)) = self.shift_or_arc(chosen) {
                let node = gold[dependent - EDGE];
                let is_gold = node.head == Some((head - EDGE) as u32);
                let right = |relation| is_gold && relation == node.relation as usize;
                let keys = self.arc_context(head, dependent);
                let choice = relations.learn::<_, RELATIONS>(keys, |_| true, right);
                self.attach(head, dependent, choice.predicted);
            }
        }
    }
}
