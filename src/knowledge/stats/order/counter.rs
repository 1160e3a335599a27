//! The E-step's share of learning word order: the expected swaps, and the second HMM's jumps.

use super::{AffinityCounts, OrderCounts, Syntax, classes};
use crate::knowledge::stats::jumps::JumpCounter;
use crate::knowledge::stats::{Model, Posteriors, Word};
use crate::knowledge::syntax::forest::{Reorderer, SwapCounts};
use crate::knowledge::syntax::parsing::ParserScratch;
use crate::knowledge::syntax::tree::Tree;
use crate::text::side::Side::{self, Other};

/// A less likely link is too often wrong to teach anything.
const MIN_POSTERIOR: f32 = 0.3;

/// One thread's counts and buffers.
#[derive(Default)]
pub struct OrderCounter {
    swaps: SwapCounts,
    affinities: AffinityCounts,
    jumps: [JumpCounter; 2],
    parser: ParserScratch,
    reorderer: Reorderer,
    partners: Vec<(u32, f32)>,
}

impl OrderCounter {
    pub fn parse(&mut self, syntax: Syntax<'_>, sentences: &[Vec<&str>]) -> Vec<Tree> {
        syntax.parser.parse_all(&mut self.parser, sentences)
    }

    /// Runs the second HMM, and counts its jumps.
    pub fn add_reordered(
        &mut self,
        model: &Model,
        syntax: Syntax<'_>,
        tree: &Tree,
        words: [&[Word]; 2],
        posteriors: &mut Posteriors,
    ) {
        let Some(learnt) = &model.order else { return };
        let order = self.reorderer.reorder(tree, &learnt.swaps, syntax.rules);
        posteriors.add_reordered(model, words[Other], tree, order);
        for side in Side::BOTH {
            self.jumps[side].count(
                &posteriors.reordered.directed[side],
                classes(side, words[Other], tree, order),
            );
        }
    }

    /// Counts the swaps and the affinities that the posteriors show.
    pub fn count(&mut self, tree: &Tree, words: [&[Word]; 2], posteriors: &Posteriors) {
        self.partners.clear();
        self.partners.resize(tree.nodes.len(), (0, 0.0));
        posteriors.each_above(MIN_POSTERIOR, |[main, other], posterior| {
            let weight = posterior * posterior;
            let [forward, reverse] = posteriors.both(main, other);
            let agreed = forward * reverse;
            self.affinities.count(&tree.nodes[main], &words[Other][other], agreed * agreed);
            if weight > self.partners[main].1 {
                self.partners[main] = (other as u32, weight);
            }
        });
        self.reorderer.count(tree, &self.partners, &mut self.swaps);
    }

    pub fn into_counts(self) -> OrderCounts {
        OrderCounts {
            affinities: self.affinities,
            swaps: self.swaps,
            jumps: self.jumps.map(|counter| counter.counts),
        }
    }
}
