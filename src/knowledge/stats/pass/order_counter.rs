//! The E-step's share of learning word order: the expected swaps, and which endings go with which roles.

use crate::knowledge::stats::jumps::JumpCounts;
use crate::knowledge::stats::model::Model;
use crate::knowledge::stats::order::{AffinityCounts, OrderCounts, Syntax};
use crate::knowledge::stats::posteriors::Posteriors;
use crate::knowledge::stats::words::Word;
use crate::knowledge::syntax::forest::{Reorderer, SwapCounts};
use crate::knowledge::syntax::parsing::ParserScratch;
use crate::knowledge::syntax::tree::Tree;
use crate::text::side::Side::Other;

/// A less likely link is too often wrong to teach anything.
const MIN_POSTERIOR: f32 = 0.3;

/// One thread's counts and buffers.
#[derive(Default)]
pub struct OrderCounter {
    swaps: SwapCounts,
    affinities: AffinityCounts,
    parser: ParserScratch,
    reorderer: Reorderer,
    partners: Vec<(u32, f32)>,
}

impl OrderCounter {
    pub fn parse(&mut self, syntax: Syntax<'_>, sentences: &[Vec<&str>]) -> Vec<Tree> {
        syntax.parser.parse_all(&mut self.parser, sentences)
    }

    /// The main side's positions in their likeliest order, once the model has learnt one.
    pub fn reorder(&mut self, model: &Model, syntax: Syntax<'_>, tree: &Tree) -> Option<&[u32]> {
        let learnt = model.order.as_ref()?;
        Some(self.reorderer.reorder(tree, &learnt.swaps, syntax.rules))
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

    /// `jumps` are those of the second HMM.
    pub fn into_counts(self, jumps: [JumpCounts; 2]) -> OrderCounts {
        OrderCounts { affinities: self.affinities, swaps: self.swaps, jumps }
    }
}
