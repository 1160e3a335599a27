//! The one order of a sentence that is likeliest in the other language.
//!
//! Each phrase takes the order of its parts that puts the fewest pairs the wrong way round, going
//! by the learnt [swaps](super::swaps). A rule that applies `always` or `never` overrules them.

use super::phrases::{Part, Phrases};
use super::rules::{Applies, ReorderRules};
use super::swaps::{Fate, Siblings, SwapCounts, Swaps};
use crate::knowledge::syntax::tree::Tree;

/// A wider phrase is a list or a failed parse, and keeps its order. This bounds the work.
const MAX_PARTS: usize = 20;
/// The gain of a swap that a rule demands. It outweighs all the learnt gains of a phrase.
const STATED: f32 = (MAX_PARTS * MAX_PARTS) as f32;
/// The probability from which a swap is worth making. It is under one half, since the links that
/// teach the swaps lean to the written order.
/// Sensitivity: about +2.5 at 0.5 on `en-tr` without a starter, and under 0.1 with one.
const EVEN_ODDS: f32 = 0.43;
/// Less is a rounding error, and could make the search go round in circles.
const MIN_GAIN: f32 = 0.01;

/// Keep one for each thread: it reuses its buffers.
#[derive(Debug, Default)]
pub struct Reorderer {
    phrases: Phrases,
    /// For each two parts, the earlier one first: what swapping them is worth.
    gains: Vec<f32>,
    places: Vec<u32>,
    selected: Vec<bool>,
    moved: Vec<u32>,
    /// The last sentence's positions, in their new order.
    pub order: Vec<u32>,
}

/// Each two of `count` parts, in the written order.
fn pairs(count: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..count).flat_map(move |first| (first + 1..count).map(move |second| [first, second]))
}

fn heads(parts: &[Part], places: [usize; 2]) -> [usize; 2] {
    places.map(|place| parts[place].head as usize)
}

impl Reorderer {
    pub fn reorder(&mut self, tree: &Tree, swaps: &Swaps, rules: &ReorderRules) -> &[u32] {
        let Self { phrases, gains, places, selected, moved, order } = self;
        order.clear();
        order.extend(0..tree.nodes.len() as u32);
        phrases.visit(tree, |head, parts| {
            let width = parts.len();
            let Some(head) = head else { return };
            if width > MAX_PARTS {
                return;
            }
            gains.clear();
            gains.resize(width * width, 0.0);
            for pair @ [first, second] in pairs(width) {
                let siblings = Siblings::new(tree, head, heads(parts, pair));
                gains[first * width + second] = swaps.probability(siblings) - EVEN_ODDS;
            }
            let head_place = parts.partition_point(|part| (part.head as usize) < head) as u32;
            for rule in rules.stated() {
                selected.clear();
                selected.extend(parts.iter().map(|p| rule.selects(tree, head, p.head as usize)));
                if !selected.contains(&true) {
                    continue;
                }
                places.clear();
                places.extend(0..width as u32);
                rule.movement.apply(places, head_place, selected);
                for [earlier, later] in pairs(width).map(|pair| pair.map(|at| places[at] as usize))
                {
                    if earlier > later {
                        gains[later * width + earlier] =
                            if rule.applies == Applies::Always { STATED } else { -STATED };
                    }
                }
            }
            if gains.iter().any(|&gain| gain > MIN_GAIN) {
                arrange(gains, width, places);
                moved.clear();
                for part in places.iter().map(|&place| parts[place as usize]) {
                    moved.extend(&order[part.start as usize..part.end as usize]);
                }
                order[parts[0].start as usize..][..moved.len()].copy_from_slice(moved);
            }
        });
        order
    }

    /// `partners` has each word's likeliest position in the other sentence, with its weight.
    pub fn count(&mut self, tree: &Tree, partners: &[(u32, f32)], counts: &mut SwapCounts) {
        self.phrases.visit(tree, |head, parts| {
            let Some(head) = head else { return };
            if parts.len() > MAX_PARTS {
                return;
            }
            for words in pairs(parts.len()).map(|pair| heads(parts, pair)) {
                let [(first, p), (second, q)] = words.map(|word| partners[word]);
                let fate = match first.cmp(&second) {
                    std::cmp::Ordering::Less => Fate::Kept,
                    std::cmp::Ordering::Equal => Fate::Fused,
                    std::cmp::Ordering::Greater => Fate::Swapped,
                };
                counts.count(Siblings::new(tree, head, words), fate, p * q);
            }
        });
    }
}

/// Starts from the written order, and makes the best move of one part until no move gains.
fn arrange(gains: &[f32], width: usize, places: &mut Vec<u32>) {
    places.clear();
    places.extend(0..width as u32);
    // What it is worth to put `right` before `left`.
    let exchange = |left: u32, right: u32| {
        let gain = gains[left.min(right) as usize * width + left.max(right) as usize];
        if left < right { gain } else { -gain }
    };
    loop {
        let mut best = (MIN_GAIN, 0, 0);
        for from in 0..width {
            let mut try_along = |path: &mut dyn Iterator<Item = usize>| {
                let mut gain = 0.0;
                for to in path {
                    gain += exchange(places[from.min(to)], places[from.max(to)]);
                    if gain > best.0 {
                        best = (gain, from, to);
                    }
                }
            };
            try_along(&mut (from + 1..width));
            try_along(&mut (0..from).rev());
        }
        let (_, from, to) = best;
        if from == to {
            return;
        }
        let part = places.remove(from);
        places.insert(to, part);
    }
}
