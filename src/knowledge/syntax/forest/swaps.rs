//! How often two parts of a phrase change places in the other language.
//!
//! A part is the head itself or a dependent's phrase. With K the relations of the two and their
//! sides of the head, and T the tags of the head and of a dependent that is paired with the head:
//!
//! ```text
//! p(swap | K, T) = (swapped(K, T) + κ p(swap | K)) / (swapped(K, T) + kept(K, T) + κ)
//! p(swap | K)    = (swapped(K) + κ p₀) / (swapped(K) + kept(K) + κ)
//! ```

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::knowledge::syntax::tree::{Relation, Tag, Tree};

/// Counts are kept in these fractions, as integers, so that the order of adding does not matter.
pub const SWAP_UNIT: f32 = 64.0;
/// κ. Sensitivity: +0.1 at 8.
const PSEUDOCOUNT: f32 = 1.5;
/// p₀: siblings of which nothing is known keep their order.
const PRIOR: f32 = 0.35;
/// Stands for the relation of a part that is the head, and for the dependent's tag where neither
/// part is.
const HEAD: u8 = u8::MAX;
const TAGS: usize = Tag::ALL.len();
const RELATIONS: usize = Relation::ALL.len();
/// A part is identified by its relation. The head has none, so the other part's tag is used.
const PARTS: usize = RELATIONS + TAGS;
const PLACES: usize = PARTS * PARTS * 3 * TAGS;

/// The first part's relation, the second's, how many of the two precede the head, and the tags.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Siblings([u8; 3], [u8; 2]);

/// Hashes them as one number, which is faster than hashing two arrays.
impl Hash for Siblings {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self([first, second, before], [head, dependent]) = *self;
        state.write_u64(u64::from_le_bytes([first, second, before, head, dependent, 0, 0, 0]));
    }
}

impl Siblings {
    /// `parts` are the heads of the two, in the written order.
    #[inline]
    pub(super) fn new(tree: &Tree, head: usize, parts: [usize; 2]) -> Self {
        let [first, second] =
            parts.map(|word| if word == head { HEAD } else { tree.nodes[word].relation as u8 });
        let before = parts.iter().filter(|&&word| word < head).count() as u8;
        let dependent = match parts {
            [part, word] | [word, part] if part == head => tree.nodes[word].tag as u8,
            _ => HEAD,
        };
        Self([first, second, before], [tree.nodes[head].tag as u8, dependent])
    }

    /// Whether a tree can have them. Those of a damaged file may be anything.
    fn is_sound(self) -> bool {
        let Self([first, second, before], [head, dependent]) = self;
        let is_tag = |tag: u8| usize::from(tag) < TAGS;
        let is_part =
            |part: u8| usize::from(part) < RELATIONS || (part == HEAD && is_tag(dependent));
        let is_arc = first == HEAD || second == HEAD;
        is_part(first)
            && is_part(second)
            && before < 3
            && is_tag(head)
            && (is_arc || dependent == HEAD)
    }

    /// A unique index below [`PLACES`].
    #[inline]
    fn place(self) -> usize {
        let Self([first, second, before], [head, dependent]) = self;
        let part =
            |part: u8| if part == HEAD { RELATIONS + usize::from(dependent) } else { part.into() };
        ((part(first) * PARTS + part(second)) * 3 + usize::from(before)) * TAGS + usize::from(head)
    }

    /// Whether these are a head and its dependent in one of `relations`, which are bits.
    fn is_arc(self, relations: u64) -> bool {
        match self.0 {
            [HEAD, relation, _] | [relation, HEAD, _] => {
                relations.checked_shr(relation.into()).is_some_and(|bits| bits & 1 == 1)
            }
            _ => false,
        }
    }
}

/// What became of two parts' heads.
#[derive(Debug, Clone, Copy)]
pub enum Fate {
    Kept,
    Swapped,
    /// Both went to one word.
    Fused,
}

/// For each kind of siblings, a count for each [`Fate`].
#[derive(Debug, Clone, Default, PartialEq)]
pub struct SwapCounts(FxHashMap<Siblings, [u32; 3]>);

impl SwapCounts {
    pub(super) fn count(&mut self, siblings: Siblings, fate: Fate, weight: f32) {
        let mut units = [0; 3];
        units[fate as usize] = (weight * SWAP_UNIT + 0.5) as u32;
        self.extend([(siblings, units)]);
    }

    pub fn sorted(&self) -> Vec<(Siblings, [u32; 3])> {
        let mut entries = Vec::from_iter(self.0.iter().map(|(&key, &units)| (key, units)));
        entries.sort_unstable();
        entries
    }

    pub fn share_swapped(&self) -> f32 {
        let sum =
            |fate: Fate| self.0.values().map(|units| u64::from(units[fate as usize])).sum::<u64>();
        sum(Fate::Swapped) as f32 / (sum(Fate::Swapped) + sum(Fate::Kept) + 1) as f32
    }

    /// How often each [`Fate`] befell a head and its dependent in one of `relations`, which are bits.
    pub fn of_arcs(&self, relations: u64) -> [f32; 3] {
        let arcs = || self.0.iter().filter(|(siblings, _)| siblings.is_arc(relations));
        [0, 1, 2].map(|fate| {
            arcs().map(|(_, units)| u64::from(units[fate])).sum::<u64>() as f32 / SWAP_UNIT
        })
    }
}

impl Extend<(Siblings, [u32; 3])> for SwapCounts {
    fn extend<I: IntoIterator<Item = (Siblings, [u32; 3])>>(&mut self, entries: I) {
        for (siblings, units) in entries.into_iter().filter(|(_, units)| *units != [0; 3]) {
            let known = self.0.entry(siblings).or_default();
            *known = std::array::from_fn(|fate| known[fate].saturating_add(units[fate]));
        }
    }
}

/// The probabilities, each at its [place](Siblings::place). The default has learnt nothing, and swaps nothing.
#[derive(Debug, Clone, Default)]
pub struct Swaps(Vec<f32>);

fn smoothed([kept, swapped]: [u64; 2], prior: f32) -> f32 {
    let [kept, swapped] = [kept, swapped].map(|units| units as f32 / SWAP_UNIT);
    (swapped + PSEUDOCOUNT * prior) / (kept + swapped + PSEUDOCOUNT)
}

impl Swaps {
    pub fn new(counts: &SwapCounts) -> Self {
        let mut sums: FxHashMap<[u8; 3], [u64; 2]> = FxHashMap::default();
        for (siblings, units) in &counts.0 {
            let sum = sums.entry(siblings.0).or_default();
            *sum = [0, 1].map(|fate| sum[fate] + u64::from(units[fate]));
        }
        let mut table = vec![PRIOR; PLACES];
        let mut set = |siblings: Siblings, probability| {
            if siblings.is_sound() {
                table[siblings.place()] = probability;
            }
        };
        for (&relations, &sum) in &sums {
            let dependents =
                if relations[..2].contains(&HEAD) { 0..=TAGS as u8 - 1 } else { HEAD..=HEAD };
            for dependent in dependents {
                for head in 0..TAGS as u8 {
                    set(Siblings(relations, [head, dependent]), smoothed(sum, PRIOR));
                }
            }
        }
        for (&siblings, &[kept, swapped, _]) in &counts.0 {
            let of_relations = smoothed(sums[&siblings.0], PRIOR);
            set(siblings, smoothed([kept.into(), swapped.into()], of_relations));
        }
        Self(table)
    }

    #[inline]
    pub(super) fn probability(&self, siblings: Siblings) -> f32 {
        self.0.get(siblings.place()).copied().unwrap_or(PRIOR)
    }
}
