//! The packed reordering forest: every word order that the rules allow a tree, each phrase once.
//!
//! A phrase points to its alternative orders, and an order to its parts, which are words or smaller
//! phrases. Phrases choose their orders independently, so a graph of linear size stands for
//! exponentially many sentences.

mod distances;
mod phrases;
mod rules;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use distances::Distances;
use distances::Measurer;
use petgraph::graph::{DiGraph, NodeIndex};
use phrases::Phrases;
pub use rules::{ReorderRules, RuleSet};

use super::tree::Tree;

/// Rules stop combining once a phrase has this many orders. Each still applies on its own.
const MOST_COMBINED_ORDERS: usize = 16;

#[derive(Debug)]
enum Vertex {
    /// A word, or a phrase if it has edges, with the tokens that it covers.
    Span(Range<u32>),
    /// One order of a phrase's parts, with the rules that made it.
    Order(RuleSet),
}

/// An edge from an order carries the part's place in the phrase as written. Edges are added last
/// to first, as petgraph lists the newest first; so the written order leads a phrase's orders.
type Graph = DiGraph<Vertex, u32>;

fn span_of(graph: &Graph, vertex: NodeIndex) -> Range<usize> {
    match &graph[vertex] {
        Vertex::Span(span) => span.start as usize..span.end as usize,
        Vertex::Order(_) => unreachable!("the parts of an order are words and phrases"),
    }
}

/// One whole sentence of the forest.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Order {
    /// The tokens' positions, in their new order.
    pub positions: Vec<usize>,
    pub rules: RuleSet,
}

/// One sentence's forest. Keep one for each thread: it reuses its buffers.
#[derive(Debug, Default)]
pub struct Forest {
    /// The first vertices are the words, by position. A phrase comes after its parts.
    graph: Graph,
    /// The vertices of the phrases, from the inside out.
    phrase_vertices: Vec<NodeIndex>,
    /// For each token, the largest phrase so far that starts there.
    starting_at: Vec<NodeIndex>,
    applied: RuleSet,
    phrases: Phrases,
    alternatives: Alternatives,
    measurer: Measurer,
}

impl Forest {
    /// Replaces the forest with that of `tree`. The order as written is always among its orders.
    pub fn build(&mut self, tree: &Tree, rules: &ReorderRules) {
        let Self { graph, phrase_vertices, starting_at, applied, alternatives, .. } = self;
        graph.clear();
        phrase_vertices.clear();
        starting_at.clear();
        *applied = RuleSet::default();
        let length = tree.nodes.len() as u32;
        starting_at.extend((0..length).map(|word| graph.add_node(Vertex::Span(word..word + 1))));
        self.phrases.visit(tree, |head, parts| {
            alternatives.find(tree, rules, head, parts);
            let span = parts[0].start..parts[parts.len() - 1].end;
            let phrase = graph.add_node(Vertex::Span(span));
            let orders = alternatives.places.chunks_exact(parts.len()).zip(&alternatives.rules);
            for (places, &made_by) in orders.rev() {
                let order = graph.add_node(Vertex::Order(made_by));
                graph.add_edge(phrase, order, 0);
                for &place in places.iter().rev() {
                    graph.add_edge(order, starting_at[parts[place as usize].start as usize], place);
                }
                *applied = applied.union(made_by);
            }
            starting_at[parts[0].start as usize] = phrase;
            phrase_vertices.push(phrase);
        });
    }

    /// The least distance between each two tokens over all orders. `is_content` has an entry for
    /// each token of the tree.
    pub fn distances(&mut self, is_content: &[bool]) -> &Distances {
        assert_eq!(is_content.len(), self.starting_at.len(), "one flag for each token of the tree");
        if self.applied == RuleSet::default() {
            return self.surface_distances(is_content);
        }
        self.measurer.measure(&self.graph, &self.phrase_vertices, is_content)
    }

    /// The distances in a sentence as written, for one that has no tree. Needs no `build`.
    pub fn surface_distances(&mut self, is_content: &[bool]) -> &Distances {
        self.measurer.surface(is_content)
    }

    /// The rules that gave some phrase a new order.
    pub fn applied(&self) -> RuleSet {
        self.applied
    }

    /// Up to `limit` different orders, the written one first.
    pub fn orders(&self, limit: usize) -> Vec<Order> {
        let choices = |phrase: &NodeIndex| self.graph.neighbors(*phrase).count();
        let mut chosen = vec![0; self.graph.node_count()];
        let mut orders = Vec::new();
        while orders.len() < limit {
            orders.push(self.unpack(&chosen));
            // Count like an odometer whose wheels are the phrases.
            let turned = self.phrase_vertices.iter().any(|phrase| {
                let wheel = &mut chosen[phrase.index()];
                *wheel = (*wheel + 1) % choices(phrase);
                *wheel != 0
            });
            if !turned {
                break;
            }
        }
        orders
    }

    fn unpack(&self, chosen: &[usize]) -> Order {
        let mut whole = Order { positions: Vec::new(), rules: RuleSet::default() };
        let mut waiting = Vec::from_iter(self.starting_at.first().copied());
        while let Some(vertex) = waiting.pop() {
            let Some(order) = self.graph.neighbors(vertex).nth(chosen[vertex.index()]) else {
                whole.positions.push(vertex.index());
                continue;
            };
            if let Vertex::Order(rules) = self.graph[order] {
                whole.rules = whole.rules.union(rules);
            }
            waiting.extend(self.graph.neighbors(order));
        }
        // The stack gave the last part first.
        whole.positions.reverse();
        whole
    }
}

/// The different orders of one phrase's parts.
#[derive(Debug, Default)]
struct Alternatives {
    /// The orders end to end, each a list of places in the written order.
    places: Vec<u32>,
    rules: Vec<RuleSet>,
    selected: Vec<bool>,
}

impl Alternatives {
    /// Each rule in turn is tried on every order that the rules before it left.
    fn find(
        &mut self,
        tree: &Tree,
        rules: &ReorderRules,
        head: Option<usize>,
        parts: &[phrases::Part],
    ) {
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
                if earlier > 0 && self.rules.len() >= MOST_COMBINED_ORDERS {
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
}
