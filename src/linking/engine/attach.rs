//! Phase II: runs a pack's rules over a pair, pass by pass.

mod index;
mod search;
#[cfg(test)]
mod tests;

use index::Index;
use search::Search;
pub use search::probe::{Finding, Obstacle};

use super::links::Links;
use super::pair::Pair;
use super::provenance::{Bindings, Cause, Evidence, Phase, RuleRef};
use super::units;
use crate::linking::rules::rule::{Pattern, Rule, Test, Tie};
use crate::linking::rules::{Pack, WordTest};
use crate::text::side::Side::{self, Main, Other};

/// The rules leave a pair with a longer side as it is.
pub const MAX_TOKENS: usize = 4096;

/// Keep one for each thread: it reuses its buffers.
#[derive(Default)]
pub struct Attacher {
    short: Worker<1>,
    medium: Worker<2>,
    long: Worker<16>,
    longest: Worker<{ MAX_TOKENS / 64 }>,
}

impl Attacher {
    /// Runs the rules. `links` has been reset for this pair, and holds what Phase I found.
    pub fn attach(&mut self, pack: &Pack, pair: &Pair, links: &mut Links) {
        self.run(pack, pair, links, None);
    }

    /// Runs one rule once, whatever its conditions say, and not its mirror image.
    pub fn try_rule(&mut self, pack: &Pack, rule: usize, pair: &Pair, links: &mut Links) {
        self.run(pack, pair, links, Some(rule));
    }

    fn run(&mut self, pack: &Pack, pair: &Pair, links: &mut Links, only: Option<usize>) {
        match pair.words[Main].len().max(pair.words[Other].len()) {
            0..=64 => self.short.run(pack, pair, links, only),
            65..=128 => self.medium.run(pack, pair, links, only),
            129..=1024 => self.long.run(pack, pair, links, only),
            1025..=MAX_TOKENS => self.longest.run(pack, pair, links, only),
            _ => {}
        }
    }
}

/// Asks what patterns would do on a pair, and changes nothing.
pub struct Inspector<'a> {
    index: [Index<{ MAX_TOKENS / 64 }>; 2],
    pair: &'a Pair<'a>,
}

impl<'a> Inspector<'a> {
    /// `None` for a pair that is too long for the rules.
    pub fn new(pack: &Pack, pair: &'a Pair<'a>) -> Option<Self> {
        pair.words.iter().all(|side| side.len() <= MAX_TOKENS).then(|| {
            let mut index: [Index<_>; 2] = Default::default();
            Index::build(&mut index, pack, pair, [true; 2]);
            Self { index, pair }
        })
    }

    /// The matches of all anchors on these links.
    pub fn matches(&self, pattern: &Pattern, links: &Links) -> Vec<Bindings> {
        let (mut all, mut matches) = (Vec::new(), Vec::new());
        for anchor in Search::new(&self.index, self.pair, links).anchors(pattern).positions() {
            Search::new(&self.index, self.pair, links).matches(pattern, anchor, &mut matches);
            all.append(&mut matches);
        }
        all
    }

    /// The nearest that those of a rule's patterns which `is_tried` come to making the `wanted`
    /// link, or else to any match.
    pub fn probe(
        &self,
        rule: &Rule,
        is_tried: impl Fn(&Pattern) -> bool,
        wanted: Option<[usize; 2]>,
        links: &Links,
    ) -> Option<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        let wanted = wanted.map(|words| Side::BOTH.map(|side| self.pair.leader(side, words[side])));
        for (variant, pattern) in rule.patterns.iter().enumerate() {
            if !is_tried(pattern) {
                continue;
            }
            let fixed = |nodes: &[usize; 2], positions: [usize; 2]| {
                let mut fixed = Bindings::NONE;
                fixed.set(nodes[Main], Some(positions[Main]));
                fixed.set(nodes[Other], Some(positions[Other]));
                fixed
            };
            let goals = match wanted {
                Some(positions) => {
                    pattern.link.iter().map(|nodes| fixed(nodes, positions)).collect()
                }
                None => vec![Bindings::NONE],
            };
            let search = || Search::new(&self.index, self.pair, links);
            findings.extend(
                goals.into_iter().filter_map(|goal| search().probe(pattern, variant, goal)),
            );
        }
        findings.into_iter().rev().max_by_key(|finding| finding.progress)
    }
}

#[derive(Default)]
struct Worker<const N: usize> {
    index: [Index<N>; 2],
    matches: Vec<Bindings>,
    /// For each rule, `Links::changes` when it last started.
    last_run: Vec<Option<usize>>,
}

impl<const N: usize> Worker<N> {
    fn run(&mut self, pack: &Pack, pair: &Pair, links: &mut Links, only: Option<usize>) {
        let wants_heads = |side| only.is_some() || pack.asks_for_heads(side);
        Index::build(&mut self.index, pack, pair, Side::BOTH.map(wants_heads));
        units::spread(pair, links);
        if let Some(number) = only {
            return self.run_rule(pack, number, 1, |pattern| !pattern.is_mirrored, pair, links);
        }
        self.last_run.clear();
        self.last_run.resize(pack.rules.len(), None);
        for pass in 1..=pack.settings.attach.passes {
            for (number, rule) in pack.rules.iter().enumerate() {
                // A rule finds the same matches on the same links, so skip it if none changed.
                let now = Some(links.changes());
                if self.last_run[number] != now && rule.conditions.hold(pack.style, pass) {
                    self.last_run[number] = now;
                    self.run_rule(
                        pack,
                        number,
                        pass,
                        |pattern| pattern.suits_language,
                        pair,
                        links,
                    );
                }
            }
        }
    }

    fn run_rule(
        &mut self,
        pack: &Pack,
        number: usize,
        pass: u8,
        is_wanted: fn(&Pattern) -> bool,
        pair: &Pair,
        links: &mut Links,
    ) {
        let rule = &pack.rules[number];
        let is_final = rule.conditions.is_final;
        let cause = Cause { phase: Phase::Attach, pass, rule: RuleRef::Pack(number), is_final };
        for (variant, pattern) in rule.patterns.iter().enumerate() {
            if !is_wanted(pattern) {
                continue;
            }
            let anchors = Search::new(&self.index, pair, links).anchors(pattern);
            for anchor in anchors.positions() {
                Search::new(&self.index, pair, links).matches(pattern, anchor, &mut self.matches);
                for &nodes in &self.matches {
                    if rule.conditions.spares_later && undoes_later(pattern, nodes, number, links) {
                        continue;
                    }
                    let prior = rule.conditions.confidence * weakest_support(pattern, nodes, links);
                    let start = links.history().len();
                    fire(pattern, variant as u8, nodes, prior, cause, pair, links);
                    if pattern.tests_affixes {
                        name_affixes(pack, pattern, nodes, pair, links, start);
                    }
                }
            }
        }
    }
}

/// Whether a match of the rule with this number would remove a link of a rule after it.
fn undoes_later(pattern: &Pattern, nodes: Bindings, number: usize, links: &Links) -> bool {
    let mut undone = pattern.unlink.iter().filter_map(|&ends| links.get(nodes.both(ends)?));
    undone.any(|link| matches!(link.cause.rule, RuleRef::Pack(maker) if maker > number))
}

/// The lowest confidence among the links that a match is built on.
fn weakest_support(pattern: &Pattern, nodes: Bindings, links: &Links) -> f32 {
    let supports = pattern.supports.iter().filter_map(|&support| links.get(nodes.both(support)?));
    supports.fold(1.0, |weakest, link| link.confidence.min(weakest))
}

fn fire(
    pattern: &Pattern,
    variant: u8,
    nodes: Bindings,
    prior: f32,
    cause: Cause,
    pair: &Pair,
    links: &mut Links,
) {
    for positions in pattern.unlink.iter().filter_map(|&ends| nodes.both(ends)) {
        pair.cells(positions).for_each(|cell| _ = links.remove(cell, cause));
    }
    for positions @ [main, other] in pattern.link.iter().filter_map(|&ends| nodes.both(ends)) {
        if links.may_add(positions, cause) {
            let posterior = pair.scores.posterior(main, other);
            let pmi = pattern.cites_pmi.then(|| pair.scores.pmi(main, other)).flatten();
            // The rule and the statistics are two chances of being right. Posteriors are
            // overconfident: as measured, one of 0.9 is worth about two thirds.
            let confidence = prior + (1.0 - prior) * 0.97 * posterior.powi(4);
            let guesses = |side: Side| pattern.needs[side].tree && pair.trees[side].is_none();
            let is_head_guessed = guesses(Main) || guesses(Other);
            let evidence =
                Evidence::Match { pattern: variant, nodes, posterior, pmi, is_head_guessed };
            pair.cells(positions).for_each(|cell| _ = links.add(cell, confidence, cause, evidence));
        }
    }
    for &node in &pattern.leave {
        if let Some(position) = nodes.get(node) {
            let side = pattern.nodes[node].side;
            pair.span(side, position).for_each(|word| links.leave(side, word, cause));
        }
    }
}

/// Records which affix a match's links are to, where the rule tested one of their words for an
/// affix. The match's links are those from `start` on in the history.
fn name_affixes(
    pack: &Pack,
    pattern: &Pattern,
    nodes: Bindings,
    pair: &Pair,
    links: &mut Links,
    start: usize,
) {
    for (&ends, side) in pattern.link.iter().flat_map(|ends| Side::BOTH.map(|side| (ends, side))) {
        let Some(positions) = nodes.both(ends) else { continue };
        let asked = pattern.nodes[ends[side]].tests.iter().map(|test| match *test {
            Test::Word(bit) => match pack.word_tests(side)[bit] {
                WordTest::Affixes(classes) => classes,
                _ => 0,
            },
            Test::Tied(Tie::AffixFor, node) if node == ends[side.opposite()] => {
                pair.words[side.opposite()][positions[side.opposite()]].affix_counterparts
            }
            _ => 0,
        });
        let present =
            asked.fold(0, |all, classes| all | classes) & pair.words[side][positions[side]].affixes;
        let new = Vec::from_iter(links.history()[start..].iter().map(|link| link.positions));
        for cell in pair.cells(positions).filter(|cell| present != 0 && new.contains(cell)) {
            if let Some(link) = links.get_mut(cell) {
                link.affix = Some((side, present.trailing_zeros() as u8));
            }
        }
    }
}
