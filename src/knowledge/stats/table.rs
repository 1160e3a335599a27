//! [Link counts](super::links) that can be looked up. All of this is for speed.
//!
//! Look-ups dominate training, and their cost is in cache misses. So each word has a small cuckoo
//! hash table of its partners, called its shelf. A pair of words is stored once, on the shelf of the
//! word that has fewer partners. A sentence pair then reads a few cache lines for each rare word, and
//! little else that is not cached.
//!
//! In cuckoo hashing a key is in one of two slots. To spare most reads of the second, each slot has
//! four overflow bits. When a key is displaced to its second slot, one of them, chosen by the key's
//! hash, is set in its first slot. A look-up reads the second slot only if that bit is set.

mod build;
mod lookahead;

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};
pub use lookahead::Lookahead;

use crate::support::grid::{Grid, IntegerGrid, LANES, lanes_of};
use crate::text::side::Side::{self, Main, Other};

/// A key, which is a partner's [rank](Shelf::rank), and the bits of its `f32` count. The high bits of
/// the key are the slot's [overflow bits](overflow_mark).
type Slot = [u32; 2];
/// A vocabulary too large for this many bits would not fit in memory.
const RANK_BITS: u32 = 27;
const RANK: u32 = (1 << RANK_BITS) - 1;
/// Its count is zero, so it does no harm that it matches a rank.
const EMPTY: Slot = [0; 2];
const MARK_MULTIPLIER: u32 = 0x9e37_79b1;

/// The overflow bit for a key: one of the four bits above the rank, chosen by a hash.
fn overflow_mark(rank: u32) -> u32 {
    1 << (RANK_BITS + (rank.wrapping_mul(MARK_MULTIPLIER) >> 30))
}

#[inline(always)]
fn count_in([partner, bits]: Slot, rank: u32) -> u32 {
    std::hint::select_unpredictable((partner ^ rank) & RANK == 0, bits, 0)
}

/// Where a word's slots are. The default, of a word without partners, is the first slot, which is empty.
#[derive(Debug, Clone, Copy, Default)]
struct Shelf {
    /// A word with fewer partners has an earlier shelf.
    start: u32,
    /// The word's rank, and above that the binary logarithm of the number of slots.
    rank_and_size: u32,
}

impl Shelf {
    /// The word's place among those of its side, from the one with the most partners down. Since it
    /// also picks the first slot, the commonest partners lie together in a shelf's first cache lines.
    #[inline(always)]
    fn rank(self) -> u32 {
        self.rank_and_size & RANK
    }

    /// One less than the number of slots.
    #[inline(always)]
    fn mask(self) -> u32 {
        (1 << (self.rank_and_size >> RANK_BITS)) - 1
    }

    /// The two slots where a partner may be: by its rank, and by a hash of it.
    #[inline(always)]
    fn places(self, rank: u32) -> [usize; 2] {
        let mixed = (u64::from(rank) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mixed = (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        [rank, (mixed >> 32) as u32].map(|key| (self.start + (key & self.mask())) as usize)
    }
}

/// The buffers of [`CountTable::get_all`].
#[derive(Default)]
pub struct Fetched {
    /// The other words' shelves: a row each of starts, masks and ranks.
    shelves: IntegerGrid,
    /// These have an entry for each block of cells.
    partners: Vec<[u32; LANES]>,
    first_places: Vec<[u32; LANES]>,
    slots: Vec<[Slot; LANES]>,
    /// A bit for each cell whose partner may be in its second place.
    doubtful: Vec<u64>,
}

#[derive(Debug, Clone)]
pub struct CountTable {
    /// For each side, by id.
    shelves: [Vec<Shelf>; 2],
    slots: Vec<Slot>,
}

impl Default for CountTable {
    fn default() -> Self {
        Self { shelves: Default::default(), slots: vec![EMPTY] }
    }
}

impl CountTable {
    #[inline(always)]
    fn shelf(&self, side: Side, id: u32) -> Shelf {
        self.shelves[side].get(id as usize).copied().unwrap_or_default()
    }

    #[inline]
    pub fn get(&self, main: u32, other: u32) -> f32 {
        let (mains, others) = (self.shelf(Main, main), self.shelf(Other, other));
        let is_mains = mains.start < others.start;
        let (shelf, partner) = std::hint::select_unpredictable(
            is_mains,
            (mains, others.rank()),
            (others, mains.rank()),
        );
        let [first, second] = shelf.places(partner);
        f32::from_bits(count_in(self.slots[first], partner) | count_in(self.slots[second], partner))
    }

    /// Fills `counts` for every pair of these ids, with a row for each of the main side's.
    #[inline(always)]
    pub fn get_all<S: Simd>(
        &self,
        simd: S,
        [mains, others]: [&[u32]; 2],
        fetched: &mut Fetched,
        counts: &mut Grid,
    ) {
        counts.reshape(mains.len(), others.len());
        let width = others.len().div_ceil(LANES);
        let blocks = mains.len() * width;
        self.prepare(others, blocks, fetched);
        self.locate(simd, mains, width, fetched);
        let Fetched { partners, first_places, slots, doubtful, .. } = fetched;
        self.fetch(&first_places[..blocks], slots);
        let cells = counts.all_blocks_mut().iter_mut().zip(&*partners).zip(&*slots);
        for (block, ((cells, partners), slots)) in cells.enumerate() {
            let partners = u32x16::load_array_ref(simd, partners);
            let (low, high) = slots.as_flattened().split_at(LANES);
            let (found, bits) =
                u32x16::from_slice(simd, low).deinterleave(u32x16::from_slice(simd, high));
            let is_here = ((found ^ partners) & RANK).simd_eq(0);
            cells.set(f32x16::from_bits(is_here.select(bits, u32x16::splat(simd, 0))));
            let overflow_bit = (partners * MARK_MULTIPLIER) >> 30;
            let is_marked = ((found >> overflow_bit) & (1 << RANK_BITS)).simd_gt(0);
            doubtful[block / 4] |= (is_marked & !is_here).to_bitmask() << (block % 4 * LANES);
        }
        self.try_second_places([mains, others], doubtful, counts);
    }

    /// Makes room for so many blocks of cells. The lanes that pad a row get the empty shelf.
    #[inline(never)]
    fn prepare(&self, others: &[u32], blocks: usize, fetched: &mut Fetched) {
        if fetched.slots.len() < blocks {
            fetched.partners.resize(blocks, [0; LANES]);
            fetched.first_places.resize(blocks, [0; LANES]);
            fetched.slots.resize(blocks, [EMPTY; LANES]);
        }
        fetched.doubtful.clear();
        fetched.doubtful.resize(blocks.div_ceil(4), 0);
        fetched.shelves.reset(3, others.len());
        let cells: &mut [u32] = bytemuck::cast_slice_mut(fetched.shelves.all_blocks_mut());
        let (starts, rest) = cells.split_at_mut(cells.len() / 3);
        let (masks, ranks) = rest.split_at_mut(starts.len());
        for (((start, mask), rank), &id) in starts.iter_mut().zip(masks).zip(ranks).zip(others) {
            let shelf = self.shelf(Other, id);
            (*start, *mask, *rank) = (shelf.start, shelf.mask(), shelf.rank());
        }
    }

    /// For each cell, works out which of its two words is the key, and that key's first slot on the
    /// shelf of the other word.
    #[inline(always)]
    fn locate<S: Simd>(&self, simd: S, mains: &[u32], width: usize, to: &mut Fetched) {
        let (starts, masks) = (&to.shelves.blocks(0)[..width], &to.shelves.blocks(1)[..width]);
        let ranks = &to.shelves.blocks(2)[..width];
        let rows = to.partners.chunks_exact_mut(width).zip(to.first_places.chunks_exact_mut(width));
        for (&main, (partners, places)) in mains.iter().zip(rows) {
            let shelf = self.shelf(Main, main);
            for block in 0..width {
                let (ranks, starts) = (ranks[block].get(simd), starts[block].get(simd));
                let is_mains = starts.simd_gt(shelf.start);
                let on_mains = (ranks & shelf.mask()) + shelf.start;
                let on_others = (masks[block].get(simd) & shelf.rank()) + starts;
                is_mains.select(on_mains, on_others).store_array(&mut places[block]);
                let main_rank = u32x16::splat(simd, shelf.rank());
                is_mains.select(ranks, main_rank).store_array(&mut partners[block]);
            }
        }
    }

    /// Plain loads, so that many cache misses are under way at once. Inlined into a vector kernel
    /// they would become gather instructions, which are slower.
    #[inline(never)]
    fn fetch(&self, places: &[[u32; LANES]], fetched: &mut [[Slot; LANES]]) {
        let slots = &self.slots[..];
        for (fetched, places) in fetched.iter_mut().zip(places) {
            for lane in 0..LANES {
                fetched[lane] = slots[places[lane] as usize];
            }
        }
    }

    /// Looks up again each cell whose bit is set in `cells`. The bits run along the padded rows.
    #[inline(never)]
    fn try_second_places(&self, [mains, others]: [&[u32]; 2], cells: &[u64], counts: &mut Grid) {
        let width = others.len().next_multiple_of(LANES) as u32;
        for (number, &bits) in cells.iter().enumerate() {
            for cell in lanes_of(bits).map(|bit| (64 * number + bit) as u32) {
                let (row, column) = ((cell / width) as usize, (cell % width) as usize);
                counts[(row, column)] = self.get(mains[row], others[column]);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::knowledge::stats::links::LinkCounts;
    use crate::knowledge::stats::words::UNKNOWN;

    #[test]
    fn a_table_gives_back_what_it_was_given_and_nothing_else() {
        let (mut random, mut fetched) = (fastrand::Rng::with_seed(1), Fetched::default());
        // Low ids are commoner, and three in four have no partner.
        let mut draw = |words: f32| (random.f32().powi(3) * words / 4.0) as u32 * 4;
        for size in [20_000, 0, 1, 2, 3, 8, 100] {
            let wanted: BTreeMap<[u32; 2], f32> =
                (0..size).map(|number| ([draw(400.0), draw(900.0)], number as f32 + 0.5)).collect();
            let links = LinkCounts::summing(wanted.clone().into_iter(), 400);
            assert_eq!(links.pairs().count(), wanted.len());
            let table = CountTable::new(&links);
            let [mains, others] =
                [401, 902].map(|words| Vec::from_iter((0..words).chain([UNKNOWN])));
            let mut counts = Grid::default();
            fearless_simd::dispatch!(fearless_simd::Level::new(), simd => table.get_all(simd, [&mains, &others], &mut fetched, &mut counts));
            for (row, &main) in mains.iter().enumerate() {
                for (column, &other) in others.iter().enumerate() {
                    let expected = wanted.get(&[main, other]).copied().unwrap_or(0.0);
                    assert_eq!([table.get(main, other), counts[(row, column)]], [expected; 2]);
                }
                assert!(counts.row(row)[others.len()..].iter().all(|&padding| padding == 0.0));
            }
        }
    }
}
