//! Finds a pattern's matches by walking outward from an anchor. Each test narrows a set of words.

pub mod probe;

use super::index::{Index, LIKELY};
use crate::linking::engine::bits::{Bits, ones};
use crate::linking::engine::links::Links;
use crate::linking::engine::pair::Pair;
use crate::linking::engine::provenance::Bindings;
use crate::linking::rules::rule::{Choice, End, Measure, Pattern, Presence, Test, Tie};
use crate::text::side::Side;

/// How many words a rule may try for one anchor. Past that, it does not fire there.
const MAX_STEPS: usize = 10_000;

pub struct Search<'a, const N: usize> {
    index: &'a [Index<N>; 2],
    pair: &'a Pair<'a>,
    links: &'a Links,
    nodes: Bindings,
    steps: usize,
}

impl<'a, const N: usize> Search<'a, N> {
    pub fn new(index: &'a [Index<N>; 2], pair: &'a Pair<'a>, links: &'a Links) -> Self {
        Self { index, pair, links, nodes: Bindings::NONE, steps: 0 }
    }

    /// The words that pass the anchor's cheap tests.
    pub fn anchors(mut self, pattern: &Pattern) -> Bits<N> {
        let anchor = &pattern.nodes[0];
        self.narrow(self.all(anchor.side), anchor.side, &anchor.tests[..anchor.cheap_tests])
    }

    /// Fills `matches` with those that fire for this anchor.
    pub fn matches(mut self, pattern: &Pattern, anchor: usize, matches: &mut Vec<Bindings>) {
        matches.clear();
        // An earlier anchor's links may have changed what the cheap tests say.
        let node = &pattern.nodes[0];
        if self.narrow(Bits::only(Some(anchor)), node.side, &node.tests).is_empty() {
            return;
        }
        self.nodes.set(0, Some(anchor));
        self.extend(pattern, 1, matches);
        if self.steps > MAX_STEPS {
            matches.clear();
        }
        if let Some(choice) = pattern.choice
            && matches.len() > 1
        {
            self.choose(choice, matches);
        }
    }

    fn extend(&mut self, pattern: &Pattern, next: usize, matches: &mut Vec<Bindings>) {
        let Some(node) = pattern.nodes.get(next) else { return matches.push(self.nodes) };
        let mut candidates = self.narrow(self.all(node.side), node.side, &node.tests);
        if let Some(end) = node.pick {
            candidates = Bits::only(candidates.end(end));
        }
        if candidates.is_empty() && node.presence != Presence::Required {
            self.nodes.set(next, None);
            self.extend(pattern, next + 1, matches);
        } else if node.presence != Presence::Absent {
            for position in candidates.positions() {
                if !self.step() {
                    return;
                }
                self.nodes.set(next, Some(position));
                self.extend(pattern, next + 1, matches);
            }
        }
    }

    fn step(&mut self) -> bool {
        self.steps += 1;
        self.steps <= MAX_STEPS
    }

    /// Keeps the earliest best match, and those that differ from it only in other nodes.
    fn choose(&self, choice: Choice, matches: &mut Vec<Bindings>) {
        let judged = match choice {
            Choice::Highest(_, nodes) | Choice::Nearest(nodes) => nodes,
            Choice::Outermost(_, node) => [node, node],
        };
        let merit = |[a, b]: [usize; 2]| match choice {
            Choice::Highest(measure, _) => self.score(measure, [a, b]),
            Choice::Nearest(_) => -(a.abs_diff(b) as f32),
            Choice::Outermost(End::First, _) => -(a as f32),
            Choice::Outermost(End::Last, _) => a as f32,
        };
        let rated = matches.iter().filter_map(|nodes| nodes.both(judged)).map(|at| (at, merit(at)));
        let best = rated.reduce(|best, next| if next.1 > best.1 { next } else { best });
        matches.retain(|nodes| nodes.both(judged) == best.map(|(positions, _)| positions));
    }

    fn all(&self, side: Side) -> Bits<N> {
        self.index[side].nodes
    }

    #[inline]
    fn narrow(&mut self, mut set: Bits<N>, side: Side, tests: &[Test]) -> Bits<N> {
        for test in tests {
            if set.is_empty() {
                break;
            }
            set = match *test {
                Test::Word(test) => set & self.index[side].passing[test],
                Test::Linked(wanted) => {
                    keep(set, Bits::from_blocks(self.links.linked_bits(side)), wanted)
                }
                Test::Tied(tie, node) => match self.nodes.get(node) {
                    Some(position) => self.tied(set, side, tie, position),
                    None => Bits::EMPTY,
                },
                _ => self.narrow_by(set, side, test),
            };
        }
        set
    }

    /// The rarer tests, kept out of line so that the loop over the common ones stays small.
    #[inline(never)]
    fn narrow_by(&mut self, set: Bits<N>, side: Side, test: &Test) -> Bits<N> {
        let union = |sets: &[Bits<N>], chosen: u64| {
            let chosen = if sets.is_empty() { 0 } else { chosen };
            ones([chosen]).fold(Bits::EMPTY, |union, member| union | sets[member])
        };
        match *test {
            Test::Word(_) | Test::Linked(_) | Test::Tied(..) => {
                self.narrow(set, side, std::slice::from_ref(test))
            }
            Test::Noted(test) => set & self.index[side].noted[test],
            Test::Tags(tags) => set & union(&self.index[side].tagged, tags),
            Test::Guessed(wanted) => keep(set, self.index[side].guessed, wanted),
            Test::Relations(relations) => set & union(&self.index[side].related, relations),
            Test::AtEnd(end, wanted) => keep(set, Bits::only(self.all(side).end(end)), wanted),
            Test::Between(nodes) => match self.nodes.both(nodes) {
                Some([a, b]) => set & Bits::range(a.min(b) + 1..a.max(b)),
                None => Bits::EMPTY,
            },
            Test::Reached { tie, node, ref skipping } => {
                let Some(from) = self.nodes.get(node) else { return Bits::EMPTY };
                let span = self.tied(self.all(side), side, tie, from);
                let stops = span - self.narrow(span, side, skipping);
                let start = (stops & Bits::range(0..from)).end(End::Last).unwrap_or(0);
                let end = (stops - Bits::range(0..from)).end(End::First).unwrap_or(64 * N);
                set & span & Bits::range(start..end + 1)
            }
            Test::Not(ref tests) => set - self.narrow(set, side, tests),
            Test::Any(ref options) => options
                .iter()
                .fold(Bits::EMPTY, |passed, tests| passed | self.narrow(set - passed, side, tests)),
            Test::Has { tie, wanted, ref tests } => {
                let side = tie.leads_to(side);
                set.filter(|position| {
                    let tied = self.tied(self.all(side), side, tie, position);
                    self.step() && self.narrow(tied, side, tests).is_empty() != wanted
                })
            }
            Test::Score { measure, with, at_least, below } => {
                let passes = |score| at_least <= score && score < below;
                match with.map(|node| self.nodes.get(node)) {
                    None => set.filter(|word| passes(self.best_score(measure, side, word))),
                    Some(None) => Bits::EMPTY,
                    Some(Some(with))
                        if matches!(measure, Measure::Posterior) && at_least > LIKELY =>
                    {
                        self.steps += set.len();
                        if self.steps > MAX_STEPS {
                            return Bits::EMPTY;
                        }
                        let likely = set & self.index[side].likely[with];
                        likely.filter(|word| passes(self.score(measure, side.pair(word, with))))
                    }
                    Some(Some(with)) => set.filter(|word| {
                        self.step() && passes(self.score(measure, side.pair(word, with)))
                    }),
                }
            }
        }
    }

    /// The words of `set`, which is on `side`, that have this tie to the word at `from`.
    fn tied(&self, set: Bits<N>, side: Side, tie: Tie, from: usize) -> Bits<N> {
        let itself = || Bits::only(Some(from));
        let partners = || Bits::from_blocks(self.links.partner_bits(side.opposite(), from));
        let Index { nodes, children, descendants, guessed_heads, .. } = &self.index[side];
        set & match (tie, self.pair.trees[side].or(guessed_heads.as_ref())) {
            (Tie::Same, _) => itself(),
            (Tie::SameForm { side: its_side }, _) => {
                let form = self.pair.words[its_side][from].form_hash;
                set.filter(|word| self.pair.words[side][word].form_hash == form)
            }
            (Tie::WordFor, _) => {
                let wanted = &self.pair.words[side.opposite()][from].word_counterparts;
                set.filter(|word| wanted.contains(&self.pair.words[side][word].form_hash))
            }
            (Tie::AffixFor, _) => {
                let wanted = self.pair.words[side.opposite()][from].affix_counterparts;
                set.filter(|word| self.pair.words[side][word].affixes & wanted != 0)
            }
            (Tie::Around { before, after }, _) if !self.pair.units[side].is_empty() => {
                around(*nodes, from, [before, after])
            }
            (Tie::Around { before, after }, _) => {
                Bits::range(from.saturating_sub(before.into())..from + usize::from(after) + 1)
                    - itself()
            }
            (Tie::Partner, _) => partners(),
            (Tie::NotPartner, _) => set - partners(),
            (Tie::EndPartner(end), _) => Bits::only((partners() & *nodes).end(end)),
            (_, None) => Bits::EMPTY,
            (Tie::Head, Some(tree)) => Bits::only(tree.head(from)),
            (Tie::Child, _) => children[from],
            (Tie::Sibling, Some(tree)) => {
                tree.head(from).map_or(Bits::EMPTY, |head| children[head] - itself())
            }
            (Tie::Ancestor, Some(tree)) => {
                tree.ancestors(from).fold(Bits::EMPTY, |all, word| all | Bits::only(Some(word)))
            }
            (Tie::Descendant, _) => descendants[from],
            (Tie::PhraseEnd(end), _) => {
                Bits::only(((descendants[from] | itself()) & *nodes).end(end))
            }
        }
    }

    /// An unknown PMI is lower than any other. An unknown similarity is within no bounds.
    fn score(&self, measure: Measure, [main, other]: [usize; 2]) -> f32 {
        match measure {
            Measure::Posterior => self.pair.scores.posterior(main, other),
            Measure::Pmi => self.pair.scores.pmi(main, other).unwrap_or(f32::NEG_INFINITY),
            Measure::Similarity => self.pair.scores.similarity(main, other).unwrap_or(f32::NAN),
        }
    }

    fn best_score(&self, measure: Measure, side: Side, word: usize) -> f32 {
        let cached = &self.index[side].best_scores[word][measure as usize];
        let best = cached.get().unwrap_or_else(|| {
            (0..self.pair.words[side.opposite()].len())
                .map(|opposite| self.score(measure, side.pair(word, opposite)))
                .reduce(f32::max)
                .unwrap_or(f32::NEG_INFINITY)
        });
        cached.set(Some(best));
        best
    }
}

/// The `before` nodes that precede `from`, and the `after` nodes that follow it. A unit counts as
/// one.
#[inline(never)]
fn around<const N: usize>(nodes: Bits<N>, from: usize, [before, after]: [u16; 2]) -> Bits<N> {
    let from_rank = (nodes & Bits::range(0..from)).positions().count();
    let reach = from_rank.saturating_sub(before.into())..=from_rank + usize::from(after);
    let mut within_reach = Bits::EMPTY;
    for (rank, position) in nodes.positions().enumerate() {
        if rank != from_rank && reach.contains(&rank) {
            within_reach.insert(position);
        }
    }
    within_reach
}

/// The words of `set` that are in `marked` if `wanted` is true, and otherwise those that are not.
fn keep<const N: usize>(set: Bits<N>, marked: Bits<N>, wanted: bool) -> Bits<N> {
    if wanted { set & marked } else { set - marked }
}
