//! Puts link counts on their shelves.

use super::{CountTable, EMPTY, RANK, RANK_BITS, Shelf, Slot, overflow_mark};
use crate::knowledge::stats::links::LinkCounts;
use crate::text::side::Side::{self, Main, Other};

/// After so many evictions for one key, the shelf is doubled. That trades time to build against
/// size, and changes no count.
const MAX_EVICTIONS: usize = 64;

impl CountTable {
    pub fn new(links: &LinkCounts) -> Self {
        let partners = partner_counts(links);
        let words = by_partners(&partners);
        let mut ranks = partners.each_ref().map(|counts| vec![0; counts.len()]);
        let mut ranked = [0; 2];
        for &(side, id) in words.iter().rev() {
            (ranks[side][id], ranked[side]) = (ranked[side], ranked[side] + 1);
        }
        let is_mains =
            |main: usize, other: u32| partners[Main][main] <= partners[Other][other as usize];

        // The slots for the other side's shelves. Each word has a range with room for all its partners.
        let (mut ranges, mut total) = (Vec::new(), 0);
        for &count in &partners[Other] {
            ranges.push(total..total);
            total += count as usize;
        }
        let mut of_others = vec![EMPTY; total];
        for (main, other, count) in links.pairs() {
            let end = &mut ranges[other as usize].end;
            of_others[*end] = [ranks[Main][main as usize], count.to_bits()];
            *end += usize::from(!is_mains(main as usize, other));
        }

        let shelves = partners.each_ref().map(|counts| vec![Shelf::default(); counts.len()]);
        let (mut table, mut of_main) = (Self { shelves, ..Self::default() }, Vec::new());
        table.slots.reserve(3 * total);
        for (side, id) in words {
            let held = if side == Main {
                let shelved = links.rows[id].iter().filter(|&&(other, _)| is_mains(id, other));
                of_main.clear();
                of_main.extend(
                    shelved.map(|&(other, count)| [ranks[Other][other as usize], count.to_bits()]),
                );
                &of_main
            } else {
                &of_others[ranges[id].clone()]
            };
            table.shelves[side][id] = table.add_shelf(ranks[side][id], held);
        }
        table.slots.shrink_to_fit();
        table
    }

    fn add_shelf(&mut self, rank: u32, held: &[Slot]) -> Shelf {
        let (start, mut size) = (self.slots.len(), (2 * held.len()).next_power_of_two());
        loop {
            let end = u32::try_from(start + size).expect("more slots would not fit in memory");
            let shelf =
                Shelf { start: start as u32, rank_and_size: size.ilog2() << RANK_BITS | rank };
            self.slots.truncate(start);
            self.slots.resize(end as usize, EMPTY);
            if held.iter().all(|&slot| insert(&mut self.slots, shelf, slot)) {
                for &[partner, _] in held {
                    let [found, _] = &mut self.slots[shelf.places(partner)[0]];
                    *found |= if *found & RANK == partner { 0 } else { overflow_mark(partner) };
                }
                return shelf;
            }
            size *= 2;
        }
    }
}

/// For each side, by id.
fn partner_counts(links: &LinkCounts) -> [Vec<u32>; 2] {
    let mut of_others = Vec::new();
    for &(other, _) in links.rows.iter().flatten() {
        if of_others.len() <= other as usize {
            of_others.resize(other as usize + 1, 0);
        }
        of_others[other as usize] += 1;
    }
    [links.rows.iter().map(|row| row.len() as u32).collect(), of_others]
}

/// The words that have partners, those with fewer first, and among equals the main side's.
fn by_partners(counts: &[Vec<u32>; 2]) -> Vec<(Side, usize)> {
    let mains = counts[Main].len();
    let all = counts.iter().flatten().zip(0u32..).filter(|&(&count, _)| count > 0);
    let mut ranked = Vec::from_iter(all.map(|(&count, at)| u64::from(count) << 32 | u64::from(at)));
    ranked.sort_unstable();
    let places = ranked.into_iter().map(|key| key as u32 as usize);
    places.map(|at| at.checked_sub(mains).map_or((Main, at), |id| (Other, id))).collect()
}

fn insert(slots: &mut [Slot], shelf: Shelf, mut homeless: Slot) -> bool {
    let mut evicted_from = usize::MAX;
    for _ in 0..MAX_EVICTIONS {
        let [first, second] = shelf.places(homeless[0]);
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
