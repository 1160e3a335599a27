//! Fetches the next pair's shelves into the cache, a few at a time, while this pair is worked on.
//! Asking for them all at once would stall as the look-ups themselves do. It changes no result.

use super::{CountTable, Slot};
use crate::knowledge::stats::words::{LEVELS, Word};
use crate::support::prefetch::{CACHE_LINE_BYTES, prefetch};
use crate::text::side::Side;

/// Of a larger shelf, a pair reads too little for the rest to be worth fetching.
const MAX_LINES: usize = 8;

#[derive(Default)]
pub struct Lookahead {
    /// The addresses of the first and the last slot of each shelf.
    shelves: Vec<[usize; 2]>,
    /// The addresses of the cache lines, of which the first `left` are yet to be fetched.
    lines: Vec<usize>,
    left: usize,
    lines_per_step: usize,
}

impl Lookahead {
    /// Plans to fetch the shelves of `words` in so many `steps`.
    pub fn plan(&mut self, tables: &[CountTable; LEVELS], words: [&[Word]; 2], steps: usize) {
        // A short loop of its own, so that its cache misses overlap.
        self.shelves.clear();
        for (level, table) in tables.iter().enumerate().rev() {
            let address =
                |slot: u32| table.slots.as_ptr().addr() + slot as usize * size_of::<Slot>();
            for side in Side::BOTH {
                let shelves = words[side].iter().map(|word| table.shelf(side, word.ids[level]));
                self.shelves.extend(
                    shelves.map(|shelf| [shelf.start, shelf.start + shelf.mask()].map(address)),
                );
            }
        }
        self.lines.resize(self.lines.len().max(self.shelves.len() * MAX_LINES), 0);
        let mut count = 0;
        for &[first, last] in &self.shelves {
            // Writing too many and counting the real ones avoids a mispredicted branch.
            for (nth, line) in self.lines[count..][..MAX_LINES].iter_mut().enumerate() {
                *line = first + nth * CACHE_LINE_BYTES;
            }
            count += MAX_LINES.min(last / CACHE_LINE_BYTES - first / CACHE_LINE_BYTES + 1);
        }
        (self.left, self.lines_per_step) = (count, count.div_ceil(steps.max(1)));
    }

    /// Each call of the result fetches one step's share. All callers get the same type of closure,
    /// so that a kernel which takes it is compiled once.
    pub fn stepper(&mut self) -> impl FnMut() {
        #[inline(always)]
        move || {
            let end = self.left;
            self.left = end.saturating_sub(self.lines_per_step);
            for &line in &self.lines[self.left..end] {
                prefetch(line);
            }
        }
    }
}
