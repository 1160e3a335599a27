//! Link counts for pairs of words, laid out for the look-ups that dominate training.
//!
//! Each word has a small cuckoo hash table of its partners. A rare word's whole row is one cache
//! line, and a look-up is two loads without a branch.

/// A partner's id and its count. An empty slot has count zero, so it can match anything harmlessly.
#[derive(Debug, Clone, Copy, Default)]
struct Slot {
    partner: u32,
    count: f32,
}

/// An id with its two hashes, computed once for a sentence and used for every row.
#[derive(Debug, Clone, Copy)]
pub struct Key {
    id: u32,
    hashes: [u32; 2],
}

impl Key {
    #[inline(always)]
    pub fn new(id: u32) -> Self {
        let mixed = (u64::from(id) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mixed = (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        Self { id, hashes: [id, (mixed >> 32) as u32] }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Row(Box<[Slot]>);

impl Row {
    /// `partners` holds each id once, with a count above zero.
    pub fn new(partners: &[(u32, f32)]) -> Self {
        if partners.is_empty() {
            return Self::default();
        }
        let mut size = (2 * partners.len()).next_power_of_two();
        loop {
            let mut slots = vec![Slot::default(); size];
            if partners.iter().all(|&(partner, count)| insert(&mut slots, Slot { partner, count }))
            {
                return Self(slots.into());
            }
            size *= 2;
        }
    }

    pub fn partners(&self) -> impl Iterator<Item = (u32, f32)> {
        self.0.iter().filter(|slot| slot.count > 0.0).map(|slot| (slot.partner, slot.count))
    }

    pub fn get(&self, partner: u32) -> f32 {
        let mut count = [0.0];
        self.get_all(&[Key::new(partner)], &mut count);
        count[0]
    }

    /// Leaves `counts` alone if the row is empty.
    #[inline(always)]
    pub fn get_all(&self, keys: &[Key], counts: &mut [f32]) {
        let Some(mask) = self.0.len().checked_sub(1) else { return };
        let slots = &self.0[..=mask];
        let bits_at = |hash: u32, id: u32| {
            let slot = slots[hash as usize & mask];
            slot.count.to_bits() & u32::from(slot.partner == id).wrapping_neg()
        };
        for (key, count) in keys.iter().zip(counts) {
            *count =
                f32::from_bits(bits_at(key.hashes[0], key.id) | bits_at(key.hashes[1], key.id));
        }
    }
}

fn insert(slots: &mut [Slot], mut homeless: Slot) -> bool {
    const MOST_EVICTIONS: usize = 64;
    let mask = slots.len() - 1;
    let mut evicted_from = usize::MAX;
    for _ in 0..MOST_EVICTIONS {
        let [first, second] = Key::new(homeless.partner).hashes.map(|hash| hash as usize & mask);
        let take_second =
            first == evicted_from || (slots[first].count > 0.0 && slots[second].count == 0.0);
        evicted_from = if take_second { second } else { first };
        homeless = std::mem::replace(&mut slots[evicted_from], homeless);
        if homeless.count == 0.0 {
            return true;
        }
    }
    false
}

/// A row for each word of the main side.
#[derive(Debug, Clone, Default)]
pub struct Table {
    pub rows: Vec<Row>,
}

impl Table {
    /// A word that the model never saw has no row.
    #[inline(always)]
    pub fn row(&self, id: u32) -> Option<&Row> {
        self.rows.get(id as usize)
    }

    pub fn get(&self, main: u32, other: u32) -> f32 {
        self.row(main).map_or(0.0, |row| row.get(other))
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
        let mut members = vec![Vec::new(); stem_counts[0]];
        for (row, &stem) in self.rows.iter().zip(stems[0]) {
            members[stem as usize].push(row);
        }
        let scratch = || (vec![0.0f64; stem_counts[1]], Vec::new());
        let rows =
            members.par_iter().with_min_len(256).map_init(scratch, |(sums, partners), rows| {
                partners.clear();
                for (partner, count) in rows.iter().flat_map(|row| row.partners()) {
                    let stem = stems[1][partner as usize];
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

    #[test]
    fn a_row_gives_back_what_it_was_given_and_nothing_else() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in [0, 1, 2, 3, 8, 100, 5000] {
            let wanted: std::collections::BTreeMap<u32, f32> =
                (0..size).map(|_| (random.u32(..20_000) * 4, random.f32() + 0.1)).collect();
            let row = Row::new(&wanted.clone().into_iter().collect::<Vec<_>>());
            assert!((0..80_000).all(|id| row.get(id) == wanted.get(&id).copied().unwrap_or(0.0)));
            assert_eq!(row.partners().count(), wanted.len());
        }
    }
}
