//! Runs the examples inside rules. Each example tests its own rule alone, for one pass.

use super::attach::{Attacher, Finding, Inspector};
use super::links::Links;
use super::pair::{Association, Pair};
use super::provenance::{Cause, Evidence, Phase};
use super::{guesses, units};
use crate::knowledge::syntax::tree::Tree;
use crate::linking::rules::example::{Effect, Example};
use crate::linking::rules::rule::Rule;
use crate::linking::rules::{Pack, RuleWord};
use crate::text::side::Side::{self, Main, Other};

pub struct Outcome<'a> {
    pub rule: &'a Rule,
    pub example: &'a Example,
    /// The example's own tree, or else the parser's.
    pub tree: Option<Tree>,
    /// The example passes if this equals `example.expected`.
    pub effect: Effect,
}

/// Runs the examples that are in the pack's languages. `parse` gives the tree for one that has none
/// of its own, if the language has a parser.
pub fn run_examples(
    pack: &Pack,
    mut parse: impl FnMut(&[&str]) -> Option<Tree>,
) -> Vec<Outcome<'_>> {
    let mut outcomes = Vec::new();
    for (number, rule) in pack.rules.iter().enumerate() {
        if rule.example_pair.as_ref().is_some_and(|codes| *codes != pack.codes()) {
            continue;
        }
        for example in &rule.examples {
            let tokens: Vec<&str> = example.tokens[Main].iter().map(String::as_str).collect();
            let tree = example.annotations.trees[Main].clone().or_else(|| parse(&tokens));
            let effect = try_example(pack, number, example, tree.as_ref());
            outcomes.push(Outcome { rule, example, tree, effect });
        }
    }
    outcomes
}

/// What the rule with this number does to an example's pair.
pub fn try_example(pack: &Pack, rule: usize, example: &Example, tree: Option<&Tree>) -> Effect {
    effect(&stage(pack, example, tree, |pair, links| {
        Attacher::default().try_rule(pack, rule, pair, links);
    }))
}

impl Outcome<'_> {
    /// What kept the rule from a link that the example expects, or from firing at all.
    pub fn shortfall(&self, pack: &Pack) -> Option<Finding> {
        let missing =
            self.example.expected.adds.iter().find(|link| !self.effect.adds.contains(link));
        if missing.is_none() && self.effect != Effect::default() {
            return None;
        }
        let mut finding = None;
        stage(pack, self.example, self.tree.as_ref(), |pair, links| {
            finding = Inspector::new(pack, pair).and_then(|inspector| {
                inspector.probe(self.rule, |pattern| !pattern.is_mirrored, missing.copied(), links)
            });
        });
        finding
    }
}

/// Sets up an example's pair and given links, and returns the links as `run` leaves them.
pub(super) fn stage(
    pack: &Pack,
    example: &Example,
    tree: Option<&Tree>,
    run: impl FnOnce(&Pair, &mut Links),
) -> Links {
    let words: [Vec<RuleWord>; 2] = Side::BOTH.map(|side| {
        let word = |(at, token): (usize, &String)| match example.function_words.get(&(side, at)) {
            Some(stated) => pack.function_word(side, token, stated),
            None => pack.word(side, token),
        };
        example.tokens[side].iter().enumerate().map(word).collect()
    });
    let words: [Vec<&RuleWord>; 2] = words.each_ref().map(|side| side.iter().collect());
    let mut links = Links::default();
    links.reset(words.each_ref().map(Vec::len));
    for &positions in &example.given {
        links.add(positions, 1.0, Cause::content("given"), Evidence::NONE);
    }
    let mut annotations = example.annotations.clone();
    annotations.trees[Main] = tree.cloned();
    let guessed_tags = guesses::tags(&annotations, example, &links);
    let plain = Pair::new([&words[Main], &words[Other]], &annotations, &guessed_tags, example);
    units::with_units(pack, &plain, |pair| {
        units::spread(pair, &mut links);
        run(pair, &mut links);
    });
    links
}

/// What Phase II has done.
pub(super) fn effect(links: &Links) -> Effect {
    let mut effect = Effect::default();
    for link in links.history() {
        match (link.cause.phase, link.removed_by) {
            (Phase::Attach, None) => effect.adds.push(link.positions),
            (Phase::Content, Some(_)) => effect.removes.push(link.positions),
            _ => {}
        }
    }
    effect.leaves.extend(links.left_words().iter().map(|word| (word.side, word.position)));
    effect.adds.sort_unstable();
    effect.removes.sort_unstable();
    effect.leaves.sort_unstable();
    effect
}

impl Association for Example {
    fn posterior(&self, main: usize, other: usize) -> f32 {
        listed(&self.posterior, [main, other]).unwrap_or(0.0)
    }

    fn pmi(&self, main: usize, other: usize) -> Option<f32> {
        listed(&self.pmi, [main, other])
    }

    fn similarity(&self, main: usize, other: usize) -> Option<f32> {
        (!self.similarity.is_empty())
            .then(|| listed(&self.similarity, [main, other]).unwrap_or(0.0))
    }
}

fn listed(scores: &[([usize; 2], f32)], positions: [usize; 2]) -> Option<f32> {
    scores.iter().find(|(listed, _)| *listed == positions).map(|&(_, score)| score)
}
