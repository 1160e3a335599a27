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
use std::sync::{Mutex, PoisonError};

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

/// Appends the links that both directions support.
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

/// Counts for pairs of words, which many threads add to at once.
pub struct PairCounts {
    parts: Vec<Mutex<Part>>,
    max_pairs: usize,
}

/// Pairs of ids, with their units.
type Part = HashTable<((u32, u32), u64)>;

fn hash(pair: (u32, u32)) -> u64 {
    FxBuildHasher.hash_one(pair)
}

#[inline]
fn add_to(part: &mut Part, pair: (u32, u32), units: u64) {
    let entry = part.entry(hash(pair), |&(key, _)| key == pair, |&(key, _)| hash(key));
    entry.or_insert((pair, 0)).into_mut().1 += units;
}

/// One thread's counts that are yet to be added, sorted by part so that each lock is taken once.
pub struct PendingCounts(Vec<Vec<((u32, u32), u32)>>);

impl Default for PendingCounts {
    fn default() -> Self {
        Self(vec![Vec::new(); PARTS])
    }
}

impl PendingCounts {
    pub fn add(&mut self, words: [&[Word]; 2], links: &[ExpectedLink]) {
        for link in links {
            let pair =
                (words[Main][link.main as usize].id(), words[Other][link.other as usize].id());
            self.0[pair.0 as usize % PARTS].push((pair, link.units.into()));
        }
    }
}

impl PairCounts {
    pub fn starting_from(base: &LinkCounts, max_pairs: usize) -> Self {
        let mut parts = vec![Part::new(); PARTS];
        for (main, other, count) in base.pairs() {
            add_to(
                &mut parts[main as usize % PARTS],
                (main, other),
                ((count * LINK_UNIT) as u64).max(1),
            );
        }
        Self { parts: parts.into_iter().map(Mutex::new).collect(), max_pairs }
    }

    /// If there are too many pairs, drops the weakest until half of the room is free again.
    pub fn prune(&self) {
        let room = self.max_pairs / PARTS;
        self.parts.par_iter().for_each(|part| {
            let mut part = part.lock().unwrap_or_else(PoisonError::into_inner);
            if part.len() > room {
                let mut counts: Vec<u64> = part.iter().map(|&(_, units)| units).collect();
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
            let mut part = self.parts[index].lock().unwrap_or_else(PoisonError::into_inner);
            // A first sweep lets the cache misses overlap.
            for &(pair, _) in &pending.0[index] {
                part.iter_hash(hash(pair)).next().inspect(|entry| prefetch_start(*entry));
            }
            for (pair, units) in pending.0[index].drain(..) {
                add_to(&mut part, pair, units.into());
            }
        }
    }

    pub fn into_links(self, main_words: usize) -> LinkCounts {
        let into_rows = |part: Mutex<Part>| {
            let mut partners = vec![Vec::new(); main_words.div_ceil(PARTS)];
            for ((main, other), units) in part.into_inner().unwrap_or_else(PoisonError::into_inner)
            {
                partners[main as usize / PARTS].push((other, units as f32 / LINK_UNIT));
            }
            let into_row = |mut partners: Vec<(u32, f32)>| {
                partners.sort_unstable_by_key(|&(other, _)| other);
                Row::from(partners)
            };
            partners.into_iter().map(into_row).collect::<Vec<Row>>()
        };
        let mut parts: Vec<Vec<Row>> = self.parts.into_par_iter().map(into_rows).collect();
        LinkCounts {
            rows: (0..main_words)
                .map(|id| std::mem::take(&mut parts[id % PARTS][id / PARTS]))
                .collect(),
        }
    }
}
