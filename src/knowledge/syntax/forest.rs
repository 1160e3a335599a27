//! The packed reordering forest: every word order that the rules allow a tree, each phrase once.
//!
//! A phrase points to its alternative orders, and an order to its parts, which are smaller phrases
//! or fixed runs of words. Phrases choose their orders independently, so a graph of linear size stands for
//! exponentially many sentences.

mod alternatives;
mod distances;
mod likeliest;
mod phrases;
mod rules;
mod swaps;
#[cfg(test)]
mod tests;

use std::ops::Range;

use alternatives::Alternatives;
pub use distances::Distances;
use distances::Measurer;
pub use likeliest::Reorderer;
use petgraph::graph::{DiGraph, NodeIndex};
use phrases::Phrases;
pub use rules::{ReorderRules, RuleSet};
pub use swaps::{Fate, SWAP_UNIT, Siblings, SwapCounts, Swaps};

use super::tree::Tree;

#[derive(Debug)]
enum Vertex {
    /// A phrase if it has edges, or else a run of tokens that keep their order.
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
        Vertex::Order(_) => unreachable!("the parts of an order are runs and phrases"),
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
    graph: Graph,
    /// The vertices of the phrases, from the inside out.
    phrase_vertices: Vec<NodeIndex>,
    /// For each token, the largest phrase so far that starts there.
    starting_at: Vec<Option<NodeIndex>>,
    parts: Vec<NodeIndex>,
    applied: RuleSet,
    phrases: Phrases,
    alternatives: Alternatives,
    measurer: Measurer,
}

impl Forest {
    /// Replaces the forest with that of `tree`. The order as written is always among its orders.
    pub fn build(&mut self, tree: &Tree, rules: &ReorderRules) {
        let Self { graph, phrase_vertices, starting_at, parts, applied, alternatives, .. } = self;
        graph.clear();
        phrase_vertices.clear();
        starting_at.clear();
        starting_at.resize(tree.nodes.len(), None);
        *applied = RuleSet::default();
        self.phrases.visit(tree, |head, written| {
            alternatives.find(tree, rules, head, written);
            let is_fixed = |part: &phrases::Part| starting_at[part.start as usize].is_none();
            if alternatives.rules.len() == 1 && written.iter().all(is_fixed) {
                return;
            }
            alternatives.join_inseparable(written, is_fixed);
            parts.clear();
            parts.extend(alternatives.spans.iter().map(|span| {
                let phrase = starting_at[span.start as usize];
                phrase.unwrap_or_else(|| graph.add_node(Vertex::Span(span.clone())))
            }));
            let span = written[0].start..written[written.len() - 1].end;
            let phrase = graph.add_node(Vertex::Span(span));
            let orders = alternatives.places.chunks_exact(parts.len()).zip(&alternatives.rules);
            for (places, &made_by) in orders.rev() {
                let order = graph.add_node(Vertex::Order(made_by));
                graph.add_edge(phrase, order, 0);
                for &place in places.iter().rev() {
                    graph.add_edge(order, parts[place as usize], place);
                }
                *applied = applied.union(made_by);
            }
            starting_at[written[0].start as usize] = Some(phrase);
            phrase_vertices.push(phrase);
        });
    }

    /// The least distance between each two tokens over all orders. `is_content` has an entry for
    /// each token of the tree.
    pub fn distances(&mut self, is_content: &[bool]) -> &Distances {
        assert_eq!(is_content.len(), self.starting_at.len(), "one flag for each token of the tree");
        if self.phrase_vertices.is_empty() {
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
            let is_reordered = self.phrase_vertices.iter().any(|phrase| {
                let wheel = &mut chosen[phrase.index()];
                *wheel = (*wheel + 1) % choices(phrase);
                *wheel != 0
            });
            if !is_reordered {
                break;
            }
        }
        orders
    }

    fn unpack(&self, chosen: &[usize]) -> Order {
        let mut whole = Order { positions: Vec::new(), rules: RuleSet::default() };
        let Some(&sentence) = self.phrase_vertices.last() else {
            whole.positions.extend(0..self.starting_at.len());
            return whole;
        };
        let mut waiting = vec![sentence];
        while let Some(vertex) = waiting.pop() {
            let Some(order) = self.graph.neighbors(vertex).nth(chosen[vertex.index()]) else {
                whole.positions.extend(span_of(&self.graph, vertex).rev());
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
