//! The orders that the rules give one phrase.

use std::ops::Range;

use super::phrases::Part;
use super::rules::{ReorderRules, RuleSet};
use crate::knowledge::syntax::tree::Tree;

/// Rules stop combining once a phrase has this many orders. Each still applies on its own.
const MAX_COMBINED_ORDERS: usize = 16;

/// The different orders of one phrase's parts.
#[derive(Debug, Default)]
pub struct Alternatives {
    /// The orders end to end, each a list of places in the written order.
    pub places: Vec<u32>,
    pub rules: Vec<RuleSet>,
    /// The tokens of each part, once parts are joined.
    pub spans: Vec<Range<u32>>,
    /// For each part that starts a joined part, the place of that joined part.
    joined_place: Vec<Option<u32>>,
    selected: Vec<bool>,
}

impl Alternatives {
    /// Each rule in turn is tried on every order that the rules before it left.
    pub fn find(&mut self, tree: &Tree, rules: &ReorderRules, head: Option<usize>, parts: &[Part]) {
        let width = parts.len();
        self.places.clear();
        self.places.extend(0..width as u32);
        self.rules.clear();
        self.rules.push(RuleSet::default());
        let Some(head) = head else { return };
        let relations = parts
            .iter()
            .filter(|part| part.head as usize != head)
            .fold(0, |bits, part| bits | 1 << tree.nodes[part.head as usize].relation as u8);
        let head_place = parts.partition_point(|part| (part.head as usize) < head) as u32;
        for (only_this, rule) in rules.for_head(tree.nodes[head], relations) {
            self.selected.clear();
            self.selected.extend(parts.iter().map(|p| rule.selects(tree, head, p.head as usize)));
            if !self.selected.contains(&true) {
                continue;
            }
            for earlier in 0..self.rules.len() {
                if earlier > 0 && self.rules.len() >= MAX_COMBINED_ORDERS {
                    break;
                }
                let end = self.places.len();
                self.places.extend_from_within(earlier * width..(earlier + 1) * width);
                let (known, new) = self.places.split_at_mut(end);
                rule.movement.apply(new, head_place, &self.selected);
                if known.chunks_exact(width).any(|order| order.iter().eq(new.iter())) {
                    self.places.truncate(end);
                } else {
                    self.rules.push(self.rules[earlier].union(only_this));
                }
            }
        }
    }

    /// Joins neighbouring fixed parts that no order separates, so that there are fewer to measure.
    pub fn join_inseparable(&mut self, parts: &[Part], is_fixed: impl Fn(&Part) -> bool) {
        let Self { places, spans, joined_place, .. } = self;
        joined_place.clear();
        joined_place.push(Some(0));
        joined_place.extend(parts.windows(2).map(|two| (!two.iter().all(&is_fixed)).then_some(0)));
        for order in places.chunks_exact(parts.len()).skip(1) {
            let mut follower = 0;
            for &place in order {
                if place != follower {
                    joined_place[place as usize] = Some(0);
                }
                follower = place + 1;
            }
        }
        spans.clear();
        for (part, place) in parts.iter().zip(joined_place.iter_mut()) {
            if let (None, Some(last)) = (*place, spans.last_mut()) {
                last.end = part.end;
            } else {
                *place = Some(spans.len() as u32);
                spans.push(part.start..part.end);
            }
        }
        places.retain_mut(|place| joined_place[*place as usize].map(|new| *place = new).is_some());
    }
}
