//! Fetches the next pair's slots into the cache, a few at a time, while this pair is worked on.
//! Asking for them all at once would stall as the look-ups themselves do. It changes no result.

use super::{CountTable, Slot};
use crate::knowledge::stats::words::{LEVELS, Word};
use crate::support::prefetch::prefetch;
use crate::text::side::Side::{Main, Other};

/// The slots of a larger pair would push each other out of the cache.
const MAX_CELLS: usize = 64 * 64;
/// Ids go in groups of a fixed size, since a loop of varying length is slow to end.
const GROUP: usize = 8;

#[derive(Default)]
pub struct Lookahead {
    /// The rows that are yet to be fetched, the next one last.
    rows: Vec<WantedRow>,
    /// The other side's, at each level.
    ids: [Vec<[u32; GROUP]>; LEVELS],
    rows_per_step: usize,
}

struct WantedRow {
    address: usize,
    mask: usize,
    level: usize,
}

impl Lookahead {
    /// Plans to fetch the slots of `words` in so many `steps`.
    pub fn expect(&mut self, tables: &[CountTable; LEVELS], words: [&[Word]; 2], steps: usize) {
        self.rows.clear();
        if words[Main].len() * words[Other].len() > MAX_CELLS {
            return;
        }
        for (level, (table, ids)) in tables.iter().zip(&mut self.ids).enumerate().rev() {
            ids.clear();
            ids.resize(words[Other].len().div_ceil(GROUP), [0; GROUP]);
            for (id, word) in ids.as_flattened_mut().iter_mut().zip(words[Other]) {
                *id = word.ids[level];
            }
            self.rows.extend(words[Main].iter().rev().map(|word| {
                let slots = table.slots(word.ids[level]);
                WantedRow { address: slots.as_ptr().addr(), mask: slots.len() - 1, level }
            }));
        }
        self.rows_per_step = self.rows.len().div_ceil(steps.max(1));
    }

    #[inline(always)]
    pub fn step(&mut self) {
        for _ in 0..self.rows_per_step {
            let Some(WantedRow { address, mask, level }) = self.rows.pop() else { return };
            for group in &self.ids[level] {
                for &id in group {
                    prefetch(address + (id as usize & mask) * size_of::<Slot>());
                }
            }
        }
    }
}
