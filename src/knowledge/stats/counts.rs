//! The expected link counts of the E-step, by agreement (Liang, Taskar and Klein 2006).
//!
//! One table serves both directions, and a link counts only as far as both believe in it:
//!
//! ```text
//! c(e, f) = Σ (q→(i, j) q←(i, j))^0.75        over all positions i of e and j of f
//! ```
//!
//! q→ and q← are the two directions' posteriors. The power 1 is the usual product, and 0.5 the
//! geometric mean. A higher one is stricter about agreement, and counts less of a doubtful link.
//! Sensitivity: +0.13 at 0.5, +0.76 at 1.
//!
//! Counts are integers, so their sums do not depend on the order of the threads. The floor under
//! the product, the pruning and the separately locked parts are only for speed and memory.

use std::hash::BuildHasher;
use std::sync::{Mutex, MutexGuard, PoisonError};

use fearless_simd::dispatch;
use fearless_simd::prelude::*;
use hashbrown::HashTable;
use rayon::prelude::*;
use rustc_hash::FxBuildHasher;

use super::links::{ExpectedLink, LINK_UNIT, LinkCounts, Row};
use super::posteriors::Posteriors;
use super::words::Word;
use crate::support::grid::{LANES, lanes_of};
use crate::support::prefetch::prefetch_start;
use crate::support::simd::simd_level;
use crate::text::side::Side::{Main, Other};

/// Pairs are counted in this many separately locked parts, which is more than most machines have threads.
const PARTS: usize = 64;
/// Without a fixed floor, a link is kept if its product is this share of what uniform posteriors would
/// give. Less keeps more pairs for the next pass, and costs memory.
/// Sensitivity: -0.02 at half, +0.10 at double.
const MIN_SHARE_OF_UNIFORM: f32 = 0.2;

/// Appends the links that both directions support, in the order of their positions.
pub fn agreed_links(posteriors: &Posteriors, floor: Option<f32>, links: &mut Vec<ExpectedLink>) {
    let [forward, reverse] = posteriors.grids();
    let floor = floor.unwrap_or(MIN_SHARE_OF_UNIFORM / (forward.rows() * forward.columns()) as f32);
    dispatch!(simd_level(), simd => {
        for i in 0..forward.rows() {
            for (block, (a, b)) in forward.blocks(i).iter().zip(reverse.blocks(i)).enumerate() {
                // Each has a floor, because products of tiny posteriors would be slow denormal numbers.
                let product = a.get(simd).max(1e-9) * b.get(simd).max(1e-9);
                let root = product.sqrt();
                let units = (root * root.sqrt() * LINK_UNIT + 0.5).max(1.0);
                for lane in lanes_of(product.simd_gt(floor).to_bitmask()) {
                    links.push(ExpectedLink { main: i as u16, other: (block * LANES + lane) as u16, units: units[lane] as u16 });
                }
            }
        }
    });
}

/// Counts for pairs of words, which last through all the passes, and which many threads change at once.
pub struct PairCounts {
    parts: Vec<Mutex<Part>>,
    max_pairs: usize,
}

/// Pairs of ids, with their units. A pair that was pruned can fall below zero.
type Part = HashTable<((u32, u32), i64)>;

fn hash(pair: (u32, u32)) -> u64 {
    FxBuildHasher.hash_one(pair)
}

#[inline(always)]
fn add_to(part: &mut Part, pair: (u32, u32), units: i64) {
    match part.find_mut(hash(pair), |&(key, _)| key == pair) {
        Some((_, sum)) => *sum += units,
        None => _ = part.insert_unique(hash(pair), (pair, units), |&(key, _)| hash(key)),
    }
}

fn lock(part: &Mutex<Part>) -> MutexGuard<'_, Part> {
    part.lock().unwrap_or_else(PoisonError::into_inner)
}

/// One thread's changes that are yet to be made, sorted by part so that each lock is taken once.
pub struct PendingCounts(Vec<Vec<((u32, u32), i32)>>);

impl Default for PendingCounts {
    fn default() -> Self {
        Self(vec![Vec::new(); PARTS])
    }
}

impl PendingCounts {
    /// Puts a pair's `new` links in the place of its `old` ones. Both are in the order of their positions.
    pub fn replace(&mut self, words: [&[Word]; 2], old: &[ExpectedLink], new: &[ExpectedLink]) {
        let positions = |link: &ExpectedLink| u32::from(link.main) << 16 | u32::from(link.other);
        let mut old = old.iter().peekable();
        for link in new {
            while let Some(gone) = old.next_if(|old| positions(old) < positions(link)) {
                self.add(words, gone, -i32::from(gone.units));
            }
            let before = old.next_if(|old| positions(old) == positions(link));
            let change = i32::from(link.units) - before.map_or(0, |old| old.units.into());
            self.add(words, link, change);
        }
        for gone in old {
            self.add(words, gone, -i32::from(gone.units));
        }
    }

    #[inline(always)]
    fn add(&mut self, words: [&[Word]; 2], link: &ExpectedLink, units: i32) {
        let pair = (words[Main][link.main as usize].id(), words[Other][link.other as usize].id());
        self.0[pair.0 as usize % PARTS].push((pair, units));
    }
}

impl PairCounts {
    pub fn starting_from(base: &LinkCounts, max_pairs: usize) -> Self {
        let mut parts = vec![Part::new(); PARTS];
        for (main, other, count) in base.pairs() {
            let units = ((count * LINK_UNIT) as i64).max(1);
            add_to(&mut parts[main as usize % PARTS], (main, other), units);
        }
        Self { parts: parts.into_iter().map(Mutex::new).collect(), max_pairs }
    }

    /// If there are too many pairs, drops the weakest until half of the room is free again.
    pub fn prune(&self) {
        let room = self.max_pairs / PARTS;
        self.parts.par_iter().for_each(|part| {
            let mut part = lock(part);
            if part.len() > room {
                part.retain(|(_, units)| *units > 0);
            }
            if part.len() > room {
                let mut counts: Vec<i64> = part.iter().map(|&(_, units)| units).collect();
                let weakest_kept = counts.len() - room / 2 - 1;
                let floor = *counts.select_nth_unstable(weakest_kept).1;
                part.retain(|(_, units)| *units > floor);
            }
        });
    }

    pub fn add(&self, pending: &mut PendingCounts) {
        // Each thread starts at another part, so that they seldom wait for the same lock.
        let start = rayon::current_thread_index().unwrap_or(0) * 37;
        for index in (start..start + PARTS).map(|index| index % PARTS) {
            let mut part = lock(&self.parts[index]);
            // A first sweep lets the cache misses overlap.
            for &(pair, _) in &pending.0[index] {
                part.find(hash(pair), |_| true).inspect(|entry| prefetch_start(*entry));
            }
            for (pair, units) in pending.0[index].drain(..) {
                add_to(&mut part, pair, units.into());
            }
        }
    }

    /// The counts as they stand. Pairs that have none left are forgotten.
    pub fn links(&self, main_words: usize) -> LinkCounts {
        let rows_of = |part: &Mutex<Part>| {
            let mut partners = vec![Vec::new(); main_words.div_ceil(PARTS)];
            lock(part).retain(|&mut ((main, other), units)| {
                if units > 0 {
                    partners[main as usize / PARTS].push((other, units as f32 / LINK_UNIT));
                }
                units > 0
            });
            let into_row = |mut partners: Vec<(u32, f32)>| {
                partners.sort_unstable_by_key(|&(other, _)| other);
                Row::from(partners)
            };
            partners.into_iter().map(into_row).collect::<Vec<Row>>()
        };
        let mut parts: Vec<Vec<Row>> = self.parts.par_iter().map(rows_of).collect();
        LinkCounts {
            rows: (0..main_words)
                .map(|id| std::mem::take(&mut parts[id % PARTS][id / PARTS]))
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::knowledge::stats::words::WordList;

    #[test]
    fn links_that_are_replaced_leave_nothing_behind() {
        let (mut list, mut random) = (WordList::default(), fastrand::Rng::with_seed(1));
        let forms = ["a", "b", "a", "c", "d"];
        forms.iter().for_each(|form| _ = list.add(form, 1.0));
        let words = forms.map(|form| list.folded_word(form));
        let base = [([0, 1], 2.0), ([3, 3], 0.5)];
        let counts =
            PairCounts::starting_from(&LinkCounts::summing(base.into_iter(), 4), usize::MAX);
        let (mut pending, mut old) = (PendingCounts::default(), Vec::new());
        for _ in 0..50 {
            let link = |cell: u16| ExpectedLink {
                main: cell / 5,
                other: cell % 5,
                units: random.u16(..3),
            };
            let new = Vec::from_iter((0..25).map(link).filter(|link| link.units > 0));
            pending.replace([&words, &words], &old, &new);
            counts.add(&mut pending);
            let ids =
                |link: &ExpectedLink| [link.main, link.other].map(|at| words[at as usize].id());
            let wanted = new.iter().map(|link| (ids(link), link.count())).chain(base);
            assert_eq!(counts.links(4).rows, LinkCounts::summing(wanted, 4).rows);
            old = new;
        }
    }
}
