//! c(e, f): the link counts of pairs of words, or of stems.
//!
//! This is a sparse matrix, and all of its layout is for speed. Look-ups dominate training, and
//! their cost is in cache misses. So each word has a small cuckoo hash table of its partners: a rare
//! word's whole row is one cache line, and frequent partners, which have low ids, share lines.
//! A slot says what kinds of partners it has sent on to a second place, which is seldom looked at.

mod lookahead;

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};
pub use lookahead::Lookahead;

use super::words::UNKNOWN;
use crate::support::grid::{Grid, IntegerBlock, LANES, in_row, zero_padded};
use crate::text::side::Side::{Main, Other};

/// A partner's id and the bits of its count. Above the id is a [mark](overflow_mark) for each kind
/// of partner that has overflowed from the slot.
type Slot = [u32; 2];
/// The bits of an id. More words than they can number would not fit in memory.
const ID_BITS: u32 = 28;
const ID: u32 = (1 << ID_BITS) - 1;
/// It matches the unknown word, whose count is zero indeed.
const EMPTY: Slot = [UNKNOWN & ID, 0];
const MARK_MULTIPLIER: u32 = 0x9e37_79b1;

/// One of the four bits above an id.
fn overflow_mark(id: u32) -> u32 {
    1 << (ID_BITS + (id.wrapping_mul(MARK_MULTIPLIER) >> 30))
}

/// The two slots where a partner may be: by its id, and by a hash of it.
#[inline(always)]
fn places(id: u32, size: usize) -> [usize; 2] {
    let mixed = (u64::from(id) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    [id as usize & (size - 1), (mixed >> 32) as usize & (size - 1)]
}

#[inline(always)]
fn count_in([partner, bits]: Slot, id: u32) -> u32 {
    std::hint::select_unpredictable((partner ^ id) & ID == 0, bits, 0)
}

#[derive(Debug, Clone, Default)]
pub struct Row(Box<[Slot]>);

impl Row {
    /// `partners` holds each id once, with a count above zero.
    pub fn new(partners: &[(u32, f32)]) -> Self {
        if partners.is_empty() {
            return Self::default();
        }
        let mut slots = vec![EMPTY; (2 * partners.len()).next_power_of_two()];
        while !partners
            .iter()
            .all(|&(partner, count)| insert(&mut slots, [partner, count.to_bits()]))
        {
            slots = vec![EMPTY; 2 * slots.len()];
        }
        for &(partner, _) in partners {
            let [first, _] = places(partner, slots.len());
            if slots[first][0] & ID != partner {
                slots[first][0] |= overflow_mark(partner);
            }
        }
        Self(slots.into())
    }

    pub fn partners(&self) -> impl Iterator<Item = (u32, f32)> {
        let filled = self.0.iter().filter(|slot| slot[0] & ID != EMPTY[0]);
        filled.map(|&[partner, bits]| (partner & ID, f32::from_bits(bits)))
    }
}

fn insert(slots: &mut [Slot], mut homeless: Slot) -> bool {
    /// After so many the row is doubled. That trades time to build against size, and changes no count.
    const MAX_EVICTIONS: usize = 64;
    let mut evicted_from = usize::MAX;
    for _ in 0..MAX_EVICTIONS {
        let [first, second] = places(homeless[0], slots.len());
        let take_second =
            first == evicted_from || (slots[first] != EMPTY && slots[second] == EMPTY);
        evicted_from = if take_second { second } else { first };
        homeless = std::mem::replace(&mut slots[evicted_from], homeless);
        if homeless == EMPTY {
            return true;
        }
    }
    false
}

/// The buffers of [`CountTable::get_all`].
#[derive(Default)]
pub struct Fetched {
    first_places: Vec<[Slot; LANES]>,
    /// The cells whose partner may be in its second place.
    doubtful: Vec<u32>,
}

/// A row for each word of the main side.
#[derive(Debug, Clone, Default)]
pub struct CountTable {
    pub rows: Vec<Row>,
}

impl CountTable {
    /// Adds up the counts of each pair of ids, in their order. A sum that is not above zero is left out.
    pub fn summing(links: impl Iterator<Item = ([u32; 2], f32)>, main_words: usize) -> Self {
        use rayon::prelude::*;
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
            Row::new(&partners)
        };
        Self { rows: rows.into_par_iter().with_min_len(256).map(into_row).collect() }
    }

    /// Never empty, not even for a word that the model has not seen.
    #[inline(always)]
    fn slots(&self, main: u32) -> &[Slot] {
        self.rows
            .get(main as usize)
            .map(|row| &row.0[..])
            .filter(|slots| !slots.is_empty())
            .unwrap_or(&[EMPTY])
    }

    #[inline]
    pub fn get(&self, main: u32, other: u32) -> f32 {
        let slots = self.slots(main);
        let [first, second] = places(other, slots.len());
        f32::from_bits(count_in(slots[first], other) | count_in(slots[second], other))
    }

    /// Fills `counts`, which has its shape, for every pair of `mains` and `others`. Those are ids.
    #[inline(always)]
    pub fn get_all<S: Simd>(
        &self,
        simd: S,
        mains: &[u32],
        others: &[IntegerBlock],
        Fetched { first_places, doubtful }: &mut Fetched,
        counts: &mut Grid,
    ) {
        self.fetch_first_places(mains, bytemuck::cast_slice(others), first_places);
        doubtful.resize(doubtful.len().max(mains.len() * others.len() * LANES), 0);
        let (columns, mut doubts) = (counts.columns(), 0);
        let mut cell_numbers = u32x16::load_array(simd, std::array::from_fn(|lane| lane as u32));
        for (row, fetched) in first_places.chunks_exact(others.len()).take(mains.len()).enumerate()
        {
            for (block, ((cells, ids), slots)) in
                counts.blocks_mut(row).iter_mut().zip(others).zip(fetched).enumerate()
            {
                let (low, high) = slots.as_flattened().split_at(LANES);
                let (partners, bits) =
                    u32x16::from_slice(simd, low).deinterleave(u32x16::from_slice(simd, high));
                let is_here = ((partners ^ ids.get(simd)) & ID).simd_eq(0);
                let found = is_here.select(bits, u32x16::splat(simd, 0));
                cells.set(zero_padded(simd, f32x16::from_bits(found), block, columns));
                let kinds = (ids.get(simd) * MARK_MULTIPLIER) >> 30;
                let is_marked = ((partners >> kinds) & (1 << ID_BITS)).simd_gt(0);
                let is_doubtful = is_marked & !is_here & in_row(simd, block, columns);
                cell_numbers.compress(is_doubtful).store_slice(&mut doubtful[doubts..][..LANES]);
                doubts += is_doubtful.to_bitmask().count_ones() as usize;
                cell_numbers += LANES as u32;
            }
        }
        self.try_second_places(mains, bytemuck::cast_slice(others), &doubtful[..doubts], counts);
    }

    /// `cells` are numbered along the padded rows.
    #[inline(never)]
    fn try_second_places(&self, mains: &[u32], others: &[u32], cells: &[u32], counts: &mut Grid) {
        let width = others.len() as u32;
        for &cell in cells {
            let (row, column) = ((cell / width) as usize, (cell % width) as usize);
            let (slots, id) = (self.slots(mains[row]), others[column]);
            counts[(row, column)] = f32::from_bits(count_in(slots[places(id, slots.len())[1]], id));
        }
    }

    /// Plain loads without a branch, so that many cache misses are under way at once. Inlined into a
    /// vector kernel they would become gather instructions, which are slower.
    #[inline(never)]
    fn fetch_first_places(
        &self,
        mains: &[u32],
        others: &[[u32; LANES]],
        fetched: &mut Vec<[Slot; LANES]>,
    ) {
        fetched.resize(fetched.len().max(mains.len() * others.len()), [EMPTY; LANES]);
        for (&main, fetched) in mains.iter().zip(fetched.chunks_exact_mut(others.len())) {
            let slots = self.slots(main);
            let mask = slots.len() - 1;
            let slots = &slots[..=mask];
            for (fetched, ids) in fetched.iter_mut().zip(others) {
                for lane in 0..LANES {
                    fetched[lane] = slots[ids[lane] as usize & mask];
                }
            }
        }
    }

    /// Every pair, as main id, other id and count.
    pub fn pairs(&self) -> impl Iterator<Item = (u32, u32, f32)> {
        self.rows
            .iter()
            .zip(0..)
            .flat_map(|(row, main)| row.partners().map(move |(other, count)| (main, other, count)))
    }

    /// The same counts, summed over the words that share a stem. `stems` maps each side's ids.
    pub fn merged(&self, stems: [&[u32]; 2], stem_counts: [usize; 2]) -> Self {
        use rayon::prelude::*;
        let mut members = vec![Vec::new(); stem_counts[Main]];
        for (row, &stem) in self.rows.iter().zip(stems[Main]) {
            members[stem as usize].push(row);
        }
        let scratch = || (vec![0.0f64; stem_counts[Other]], Vec::new());
        let rows =
            members.par_iter().with_min_len(256).map_init(scratch, |(sums, partners), rows| {
                partners.clear();
                for (partner, count) in rows.iter().flat_map(|row| row.partners()) {
                    let stem = stems[Other][partner as usize];
                    if sums[stem as usize] == 0.0 {
                        partners.push((stem, 0.0));
                    }
                    sums[stem as usize] += f64::from(count);
                }
                partners.iter_mut().for_each(|(stem, sum)| {
                    *sum = std::mem::take(&mut sums[*stem as usize]) as f32
                });
                Row::new(partners)
            });
        Self { rows: rows.collect() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::grid::IntegerGrid;

    #[test]
    fn a_row_gives_back_what_it_was_given_and_nothing_else() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in [0, 1, 2, 3, 8, 100, 5000] {
            let wanted: std::collections::BTreeMap<u32, f32> =
                (0..size).map(|_| (random.u32(..20_000) * 4, random.f32() + 0.1)).collect();
            let table = CountTable {
                rows: vec![Row::new(&wanted.clone().into_iter().collect::<Vec<_>>())],
            };
            let (mut ids, mut counts) = (IntegerGrid::default(), Grid::default());
            ids.reset(1, 80_003);
            counts.reset(2, 80_003);
            (0..80_003).for_each(|id| ids[(0, id)] = id as u32);
            fearless_simd::dispatch!(fearless_simd::Level::new(), simd => table.get_all(simd, &[0, UNKNOWN], ids.blocks(0), &mut Fetched::default(), &mut counts));
            for id in 0..80_003 {
                let expected = wanted.get(&id).copied().unwrap_or(0.0);
                assert_eq!(
                    [table.get(0, id), counts[(0, id as usize)], counts[(1, id as usize)]],
                    [expected, expected, 0.0]
                );
            }
            assert_eq!(table.pairs().count(), wanted.len());
        }
    }
}
