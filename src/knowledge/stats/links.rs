//! c(e, f): the link counts of pairs of words, or of stems, as a list of partners for each main word.

use bytemuck::{Pod, Zeroable};
use rayon::prelude::*;

use crate::text::side::Side::{Main, Other};

/// A link's count is kept in these fractions of one: fine enough to tell apart the flat posteriors of
/// the first pass, and coarse enough for a `u16`.
pub const LINK_UNIT: f32 = 4096.0;

/// What one pair of positions in a sentence pair added to the counts.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct ExpectedLink {
    pub main: u16,
    pub other: u16,
    pub units: u16,
}

impl ExpectedLink {
    pub fn count(self) -> f32 {
        f32::from(self.units) / LINK_UNIT
    }
}

/// Each partner's id once, with a count above zero.
pub type Row = Box<[(u32, f32)]>;

/// A row for each word of the main side. Those of words, unlike those of stems, are sorted by id.
#[derive(Debug, Clone, Default)]
pub struct LinkCounts {
    pub rows: Vec<Row>,
}

impl LinkCounts {
    /// Adds up the counts of each pair of ids, in their order. A sum that is not above zero is left out.
    pub fn summing(links: impl Iterator<Item = ([u32; 2], f32)>, main_words: usize) -> Self {
        let mut rows = vec![Vec::new(); main_words];
        links.for_each(|([main, other], count)| rows[main as usize].push((other, count)));
        let into_row = |mut partners: Vec<(u32, f32)>| {
            partners.sort_by_key(|&(other, _)| other);
            partners.dedup_by(|next, first| {
                let is_same = next.0 == first.0;
                first.1 += if is_same { next.1 } else { 0.0 };
                is_same
            });
            partners.retain(|&(_, count)| count > 0.0);
            partners.into()
        };
        Self { rows: rows.into_par_iter().with_min_len(256).map(into_row).collect() }
    }

    /// Every pair, as main id, other id and count.
    pub fn pairs(&self) -> impl Iterator<Item = (u32, u32, f32)> {
        let rows = self.rows.iter().zip(0..);
        rows.flat_map(|(row, main)| row.iter().map(move |&(other, count)| (main, other, count)))
    }

    /// The same counts, summed over the words that share a stem. `stems` maps each side's ids.
    pub fn merged(&self, stems: [&[u32]; 2], stem_counts: [usize; 2]) -> Self {
        let mut members = vec![Vec::new(); stem_counts[Main]];
        for (row, &stem) in self.rows.iter().zip(stems[Main]) {
            members[stem as usize].push(row);
        }
        let scratch = || (vec![0.0f64; stem_counts[Other]], Vec::new());
        let rows =
            members.par_iter().with_min_len(256).map_init(scratch, |(sums, partners), rows| {
                for &(partner, count) in rows.iter().copied().flatten() {
                    let stem = stems[Other][partner as usize];
                    if sums[stem as usize] == 0.0 {
                        partners.push(stem);
                    }
                    sums[stem as usize] += f64::from(count);
                }
                let take_sum = |stem: u32| (stem, std::mem::take(&mut sums[stem as usize]) as f32);
                partners.drain(..).map(take_sum).collect()
            });
        Self { rows: rows.collect() }
    }
}
