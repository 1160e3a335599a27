//! Finds how near a pattern comes to a match, and what stops it.

use super::Search;
use crate::linking::engine::bits::Bits;
use crate::linking::engine::provenance::Bindings;
use crate::linking::rules::rule::{Node, Pattern, Presence, Test, Tie};
use crate::text::side::Side;

/// The furthest that a pattern got.
#[derive(Debug, Clone)]
pub struct Finding {
    /// Which of the rule's patterns.
    pub pattern: usize,
    /// The nodes that had been found by then.
    pub nodes: Bindings,
    pub obstacle: Obstacle,
    /// How many nodes were found, and how many tests of the next one passed.
    pub progress: (usize, usize),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Obstacle {
    /// A node's test fails on each of `words`, which passed the tests before it.
    Test {
        node: usize,
        test: usize,
        words: Vec<usize>,
    },
    /// This word would pass if a test of word order reached far enough. `is_blocked` is true if
    /// `skipping` stopped it, and false if `within` did.
    OutOfReach {
        node: usize,
        test: usize,
        word: usize,
        is_blocked: bool,
    },
    /// The node has to be absent, and this word passes.
    Present {
        node: usize,
        word: usize,
    },
    /// The node takes only the first or the last of the words that pass, which is this word.
    Picked {
        node: usize,
        word: usize,
    },
    /// `choose` prefers this match.
    Chosen(Bindings),
    TooManySteps,
    None,
}

struct Goal<'a> {
    pattern: &'a Pattern,
    variant: usize,
    /// The nodes whose words are prescribed.
    fixed: Bindings,
    best: Option<Finding>,
}

/// Whether a test is about the sort of word, which no link or neighbour can change.
fn is_about_the_word(test: &Test) -> bool {
    match test {
        Test::Word(_) | Test::Noted(_) | Test::Tags(_) | Test::Relations(_) => true,
        Test::Any(options) => options.iter().flatten().all(is_about_the_word),
        _ => false,
    }
}

fn is_tie(test: &Test) -> bool {
    matches!(test, Test::Tied(..) | Test::Reached { .. } | Test::Between(_))
}

impl<const N: usize> Search<'_, N> {
    /// `None` if the pattern's anchor is for another sort of word than the prescribed one.
    pub fn probe(mut self, pattern: &Pattern, variant: usize, fixed: Bindings) -> Option<Finding> {
        let anchor = &pattern.nodes[0];
        if fixed != Bindings::NONE {
            let tests = anchor.tests.iter().filter(|test| is_about_the_word(test));
            let start = self.start(anchor.side, fixed.get(0));
            let fitting = tests.fold(start, |set, test| self.narrow_by(set, anchor.side, test));
            if fitting.is_empty() {
                return None;
            }
        }
        let mut goal = Goal { pattern, variant, fixed, best: None };
        self.approach(&mut goal, 0);
        goal.best
    }

    fn start(&self, side: Side, fixed: Option<usize>) -> Bits<N> {
        if fixed.is_some() { Bits::only(fixed) } else { self.all(side) }
    }

    fn record(&self, goal: &mut Goal, progress: (usize, usize), obstacle: Obstacle) {
        if goal.best.as_ref().is_none_or(|best| progress > best.progress) {
            goal.best =
                Some(Finding { pattern: goal.variant, nodes: self.nodes, obstacle, progress });
        }
    }

    fn approach(&mut self, goal: &mut Goal, next: usize) {
        let Some(node) = goal.pattern.nodes.get(next) else {
            let obstacle = self.last_obstacle(goal.pattern);
            return self.record(goal, (next, usize::from(obstacle == Obstacle::None)), obstacle);
        };
        let fixed = goal.fixed.get(next);
        let mut candidates = self.start(node.side, fixed);
        // Ties go first, so that the test which fails is blamed for few words.
        let mut tests: Vec<(usize, &Test)> = node.tests.iter().enumerate().collect();
        tests.sort_by_key(|(_, test)| !is_tie(test));
        for (passed, (index, test)) in tests.into_iter().enumerate() {
            let narrowed = self.narrow_by(candidates, node.side, test);
            if narrowed.is_empty() && (node.presence == Presence::Required || fixed.is_some()) {
                if let Some(obstacle) = self.out_of_reach(next, node, fixed) {
                    return self.record(goal, (next, node.tests.len() - 1), obstacle);
                }
                let words = candidates.positions().collect();
                return self.record(
                    goal,
                    (next, passed),
                    Obstacle::Test { node: next, test: index, words },
                );
            }
            candidates = narrowed;
        }
        let progress = (next, node.tests.len());
        if let Some(end) = node.pick {
            let picked = self.narrow(self.all(node.side), node.side, &node.tests).end(end);
            if let Some(word) = picked.filter(|&word| fixed.is_some_and(|fixed| fixed != word)) {
                return self.record(goal, progress, Obstacle::Picked { node: next, word });
            }
            candidates = Bits::only(picked);
        }
        match candidates.positions().next() {
            Some(word) if node.presence == Presence::Absent => {
                return self.record(goal, progress, Obstacle::Present { node: next, word });
            }
            None if node.presence != Presence::Required => return self.approach(goal, next + 1),
            _ => {}
        }
        for position in candidates.positions() {
            if !self.step() {
                self.record(goal, progress, Obstacle::TooManySteps);
                break;
            }
            self.nodes.set(next, Some(position));
            self.approach(goal, next + 1);
        }
        self.nodes.set(next, None);
    }

    /// The nearest word that fails only `within` or `skipping`. Reporting it helps more than
    /// blaming the test that the words within reach fail.
    fn out_of_reach(
        &mut self,
        number: usize,
        node: &Node,
        fixed: Option<usize>,
    ) -> Option<Obstacle> {
        node.tests.iter().enumerate().find_map(|(test, order_test)| {
            let (&Test::Tied(tie, from) | &Test::Reached { tie, node: from, .. }) = order_test
            else {
                return None;
            };
            let (Tie::Around { before, after }, origin) = (tie, self.nodes.get(from)?) else {
                return None;
            };
            if node.keys[test].starts_with("just-") || node.keys[test] == "all" {
                return None;
            }
            let [before, after] = [before, after].map(|reach| if reach > 0 { u16::MAX } else { 0 });
            let mut tests = node.tests.clone();
            tests[test] = Test::Tied(Tie::Around { before, after }, from);
            let passing = self.narrow(self.start(node.side, fixed), node.side, &tests);
            let word = passing.positions().min_by_key(|word| word.abs_diff(origin))?;
            let is_blocked = !self.tied(Bits::only(Some(word)), node.side, tie, origin).is_empty();
            Some(Obstacle::OutOfReach { node: number, test, word, is_blocked })
        })
    }

    /// Whether the complete match in `self.nodes` is among those that fire.
    fn last_obstacle(&self, pattern: &Pattern) -> Obstacle {
        let mut firing = Vec::new();
        if let Some(anchor) = self.nodes.get(0) {
            Search::new(self.index, self.pair, self.links).matches(pattern, anchor, &mut firing);
        }
        match firing.first() {
            _ if firing.contains(&self.nodes) => Obstacle::None,
            Some(&preferred) => Obstacle::Chosen(preferred),
            None => Obstacle::TooManySteps,
        }
    }
}
