//! What a starter knows about word order. Each count is kept as its square root, which is about as
//! exact as the count itself, and packs well.

use serde::{Deserialize, Serialize};

use crate::knowledge::stats::jumps::{BUCKETS, CLASSES, COUNT_UNIT, JumpCounts};
use crate::knowledge::stats::order::{AFFINITY_UNIT, OrderCounts, WordOrder};
use crate::knowledge::stats::words::WordList;
use crate::knowledge::syntax::forest::{SWAP_UNIT, Siblings};
use crate::knowledge::syntax::tree::Relation;
use crate::text::side::Side::{self, Main, Other};

/// So many of the commonest words keep jumps of their own. All 200 would take 5 kB more, and gain
/// 0.05 of AER.
const WORDS_WITH_JUMPS: usize = 60;
/// Siblings that were seen less often are left out.
const MIN_SIBLINGS: f32 = 2.0;

/// The leaving jumps and the arriving ones: a row of buckets for each class.
type Rows = [Vec<u16>; 2];

/// The jump classes of one side. Row 0 is for the words without a class, and these follow in order.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
struct Classes {
    words: Vec<String>,
    endings: Vec<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StoredOrder {
    classes: [Classes; 2],
    jumps: [Rows; 2],
    from_trees: Option<FromTrees>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct FromTrees {
    /// The main side's classes are the relations.
    jumps: [Rows; 2],
    swaps: Vec<(Siblings, [u16; 3])>,
    affinities: Vec<u16>,
}

/// Rounds down more often than up, which drops the many counts under one half.
fn root(units: u64, unit: f32) -> u16 {
    ((units as f32 / unit).sqrt() + 0.3) as u16
}

fn squared(root: u16, unit: f32) -> f32 {
    f32::from(root) * f32::from(root) * unit
}

/// Sums the counts of each class into the one of `row_count` rows that `row_of` gives for it.
fn pooled(counts: &JumpCounts, row_count: usize, row_of: impl Fn(usize) -> usize) -> Rows {
    [&counts.leaving, &counts.arriving].map(|by_class| {
        let mut rows = vec![[0u64; BUCKETS]; row_count];
        for (class, of_class) in by_class.iter().enumerate() {
            rows[row_of(class)].iter_mut().zip(of_class).for_each(|(sum, count)| *sum += count);
        }
        rows.as_flattened().iter().map(|&units| root(units, COUNT_UNIT)).collect()
    })
}

/// Adds each of the rows to the counts of its class.
fn spread(rows: &Rows, classes: impl Iterator<Item = u8> + Clone, weight: f32) -> JumpCounts {
    let mut counts = JumpCounts::default();
    for (by_class, stored) in [&mut counts.leaving, &mut counts.arriving].into_iter().zip(rows) {
        for (class, roots) in classes.clone().zip(stored.chunks(BUCKETS)).take(CLASSES) {
            for (count, &root) in by_class[usize::from(class)].iter_mut().zip(roots) {
                *count += squared(root, weight * COUNT_UNIT) as u64;
            }
        }
    }
    counts
}

impl Classes {
    fn of(list: &WordList) -> Self {
        let words = list.common.iter().take(WORDS_WITH_JUMPS).cloned().collect();
        Self { words, endings: list.endings.clone() }
    }

    /// The jumps of a word that loses its class go to its ending's.
    fn store(&self, counts: &JumpCounts, list: &WordList) -> Rows {
        let Self { words, endings } = self;
        pooled(counts, 1 + words.len() + endings.len(), |class| {
            let class = match list.common.get(class.wrapping_sub(1)) {
                Some(_) if class <= words.len() => return class,
                Some(word) => usize::from(list.class_by_ending(word)),
                None => class,
            };
            let ending = CLASSES - 1 - class;
            if ending < endings.len() { 1 + words.len() + ending } else { 0 }
        })
    }

    /// The stored jumps, numbered by the classes that `list` has.
    fn restore(&self, rows: &Rows, list: &WordList, weight: f32) -> JumpCounts {
        let of_words = self.words.iter().map(|word| list.class(&list.fold_entry(word)));
        let of_endings = self.endings.iter().map(|ending| list.class_by_ending(ending));
        spread(rows, [0].into_iter().chain(of_words).chain(of_endings), weight)
    }
}

impl StoredOrder {
    /// From these parts of a model.
    pub fn new(words: &[WordList; 2], jumps: &[JumpCounts; 2], order: Option<&WordOrder>) -> Self {
        let classes = words.each_ref().map(Classes::of);
        let store =
            |side: Side, counts: &[JumpCounts; 2]| classes[side].store(&counts[side], &words[side]);
        let from_trees = order.map(|WordOrder { counts, .. }| {
            let rows = 1 + Relation::ALL.len();
            let by_relation =
                pooled(&counts.jumps[Main], rows, |class| if class < rows { class } else { 0 });
            let is_common = |(_, units): &(Siblings, [u32; 3])| {
                units.iter().map(|&units| units as f32).sum::<f32>() >= MIN_SIBLINGS * SWAP_UNIT
            };
            let swaps = counts.swaps.sorted().into_iter().filter(is_common);
            let affinities = counts.affinities.units().iter();
            FromTrees {
                jumps: [by_relation, store(Other, &counts.jumps)],
                swaps: swaps
                    .map(|(siblings, all)| {
                        (siblings, all.map(|units| root(units.into(), SWAP_UNIT)))
                    })
                    .collect(),
                affinities: affinities.map(|&units| root(units.into(), AFFINITY_UNIT)).collect(),
            }
        });
        Self { jumps: Side::BOTH.map(|side| store(side, jumps)), from_trees, classes }
    }

    pub fn reverse(&mut self) {
        self.classes.reverse();
        self.jumps.reverse();
        self.from_trees = None;
    }

    /// The first HMM's jumps and what the trees taught, times `weight`. `words` must have their classes.
    pub fn restore(
        &self,
        words: &[WordList; 2],
        weight: f32,
    ) -> ([JumpCounts; 2], Option<WordOrder>) {
        let restore = |side: Side, rows: &[Rows; 2]| {
            self.classes[side].restore(&rows[side], &words[side], weight)
        };
        let order = self.from_trees.as_ref().map(|stored| {
            let jumps =
                [spread(&stored.jumps[Main], 0..=u8::MAX, weight), restore(Other, &stored.jumps)];
            let mut counts = OrderCounts { jumps, ..OrderCounts::default() };
            let units = |root: u16, unit: f32| squared(root, weight * unit) as u32;
            let swaps = stored.swaps.iter();
            counts
                .swaps
                .extend(swaps.map(|&(siblings, roots)| {
                    (siblings, roots.map(|root| units(root, SWAP_UNIT)))
                }));
            counts.affinities.add(stored.affinities.iter().map(|&root| units(root, AFFINITY_UNIT)));
            WordOrder::new(counts)
        });
        (Side::BOTH.map(|side| restore(side, &self.jumps)), order)
    }
}
