//! Which endings go with which places in the tree, whatever the words mean. It tells a rare verb's
//! partner from a rare noun's, and an object's from a subject's.
//!
//! With c(r, z) the links between main words in the role r and other words with the ending z, each
//! emission weight is multiplied by
//!
//! ```text
//! 1 + (a(tag, z)^¼ a(relation, z)^⅜ - 1) ℓ / (ℓ + c₁(e))
//! a(r, z) = max(a₀, (c(r, z) + κ) / (c(r) c(z) / c + κ))
//! ```
//!
//! The powers add up to less than 1, since the two say much the same, and since the next pass counts
//! links that these factors helped to make.
//! Sensitivity, on the small sets: +0.6 without the factors.

use std::ops::Range;

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use crate::knowledge::stats::words::{ENDINGS, FINE_STEM, Word};
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::support::grid::{Grid, LANES};

/// The tags, and then the relations. The model file depends on it.
const ROLES: usize = Tag::ALL.len() + Relation::ALL.len();
/// Counts are kept in these fractions, as integers, so that the order of adding does not matter.
pub const AFFINITY_UNIT: f32 = 64.0;
/// κ: the links that it takes to move a factor away from 1.
const PSEUDOCOUNT: f32 = 2.0;
/// a₀: an odd ending must not overrule a word that the lexicon knows.
const MIN_AFFINITY: f32 = 0.3;
/// ℓ: the lexicon knows better which endings go with a common word.
/// Sensitivity: without any fading, +1.1 on `en-ja` and +0.4 on `en-ar` and `en-fr`.
const FADING_LINKS: f32 = 150.0;

#[inline]
fn roles(node: &Node) -> [usize; 2] {
    [node.tag as usize, Tag::ALL.len() + node.relation as usize]
}

/// A row of endings for each role.
#[derive(Debug, Clone)]
pub struct AffinityCounts(Vec<u32>);

impl Default for AffinityCounts {
    fn default() -> Self {
        Self(vec![0; ROLES * ENDINGS])
    }
}

impl AffinityCounts {
    pub fn count(&mut self, node: &Node, word: &Word, weight: f32) {
        for role in roles(node) {
            let units = &mut self.0[role * ENDINGS + usize::from(word.ending)];
            *units = units.saturating_add((weight * AFFINITY_UNIT + 0.5) as u32);
        }
    }

    pub fn units(&self) -> &[u32] {
        &self.0
    }

    /// `units` are in the order of [`units`](Self::units).
    pub fn add(&mut self, units: impl IntoIterator<Item = u32>) {
        self.0.iter_mut().zip(units).for_each(|(sum, units)| *sum = sum.saturating_add(units));
    }

    /// a(r, z), for roles of one sort.
    fn ratios(&self, roles: Range<usize>) -> impl Iterator<Item = f32> {
        let rows = self.0[roles.start * ENDINGS..roles.end * ENDINGS].as_chunks::<ENDINGS>().0;
        let links = |units: u64| units as f32 / AFFINITY_UNIT;
        let of_ending: [f32; ENDINGS] = std::array::from_fn(|ending| {
            links(rows.iter().map(|row| u64::from(row[ending])).sum())
        });
        let total = of_ending.iter().sum::<f32>() + 1.0;
        rows.iter().flat_map(move |row| {
            let share = links(row.iter().copied().map(u64::from).sum()) / total;
            row.iter().zip(of_ending).map(move |(&units, of_ending)| {
                let ratio = (links(units.into()) + PSEUDOCOUNT) / (share * of_ending + PSEUDOCOUNT);
                ratio.max(MIN_AFFINITY)
            })
        })
    }
}

/// The two factors: a row of roles for each ending.
#[derive(Debug, Clone)]
pub struct Affinities(Vec<[f32; ROLES]>);

impl Affinities {
    pub(super) fn new(counts: &AffinityCounts) -> Self {
        // Square roots give the same bits on every system, which `powf` does not.
        let fourth_root = |ratio: f32| ratio.sqrt().sqrt();
        let of_tags = counts.ratios(0..Tag::ALL.len()).map(fourth_root);
        let of_relations = counts.ratios(Tag::ALL.len()..ROLES).map(fourth_root);
        let by_role = Vec::from_iter(of_tags.chain(of_relations.map(|root| root * root.sqrt())));
        let of_ending = |ending| std::array::from_fn(|role| by_role[role * ENDINGS + ending]);
        Self((0..ENDINGS).map(of_ending).collect())
    }

    /// Multiplies the factors into `weights`, which each have a row for each node of the tree.
    #[inline(always)]
    pub fn apply<S: Simd>(
        &self,
        simd: S,
        tree: &Tree,
        [mains, others]: [&[Word]; 2],
        [first, second]: [&mut Grid; 2],
    ) {
        for (block, others) in others.chunks(LANES).enumerate() {
            let mut rows = [&self.0[0]; LANES];
            for (row, word) in rows.iter_mut().zip(others) {
                *row = &self.0[usize::from(word.ending) % ENDINGS];
            }
            for (main, node) in tree.nodes.iter().enumerate() {
                let [tag, relation] = roles(node);
                let mut products = [0.0; LANES];
                for lane in 0..LANES {
                    products[lane] = rows[lane][tag] * rows[lane][relation];
                }
                let trust = FADING_LINKS / (FADING_LINKS + mains[main].links[FINE_STEM]);
                let factors = (f32x16::load_array(simd, products) - 1.0) * trust + 1.0;
                for cells in
                    [&mut first.blocks_mut(main)[block], &mut second.blocks_mut(main)[block]]
                {
                    cells.set(cells.get(simd) * factors);
                }
            }
        }
    }
}
