//! The other language's word order, as changes to the main side's tree.
//!
//! The model learns from its own links which [siblings swap](crate::knowledge::syntax::forest), and
//! the jumps of a second HMM, which runs on the main sentence in its likeliest order.
//!
//! The trees also teach which endings go with which [roles](affinity).

mod affinity;

pub use affinity::{AFFINITY_UNIT, Affinities, AffinityCounts};

use super::jumps::{JumpCounts, Jumps};
use crate::knowledge::syntax::Grammar;
use crate::knowledge::syntax::forest::{ReorderRules, SwapCounts, Swaps};
use crate::knowledge::syntax::parsing::Parser;

/// What training needs in order to learn word order.
#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    pub(super) parser: &'a Parser,
    pub(super) rules: &'a ReorderRules,
}

impl<'a> Syntax<'a> {
    pub fn of(grammar: &'a Grammar) -> Option<Self> {
        Some(Self { parser: grammar.parser.as_deref()?, rules: &grammar.reordering })
    }
}

#[derive(Debug, Clone, Default)]
pub struct OrderCounts {
    pub swaps: SwapCounts,
    pub affinities: AffinityCounts,
    /// Those of the second HMM.
    pub jumps: [JumpCounts; 2],
}

impl OrderCounts {
    pub fn add(&mut self, other: &Self) {
        self.affinities.add(other.affinities.units().iter().copied());
        self.swaps.extend(other.swaps.sorted());
        self.jumps.iter_mut().zip(&other.jumps).for_each(|(sum, more)| sum.add(more));
    }
}

#[derive(Debug, Clone)]
pub struct WordOrder {
    pub counts: OrderCounts,
    pub swaps: Swaps,
    pub(super) affinities: Affinities,
    pub(super) jumps: [Jumps; 2],
}

impl WordOrder {
    pub(super) fn new(counts: OrderCounts) -> Self {
        Self {
            affinities: Affinities::new(&counts.affinities),
            swaps: Swaps::new(&counts.swaps),
            jumps: counts.jumps.each_ref().map(Jumps::new),
            counts,
        }
    }
}
