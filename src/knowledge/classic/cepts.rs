//! An alignment seen from the given side: for each word its cept, the positions that it produces.

use super::pair::Pair;

/// A set of positions, which the limit on length lets fit in one number.
pub type Bits = u128;

pub fn members(mut bits: Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

/// The positions before `position`.
pub fn below(position: usize) -> Bits {
    (1 << position) - 1
}

/// A move or a swap: these positions pass from whichever of the two cepts has them to the other.
#[derive(Debug, Clone, Copy)]
pub struct Change {
    pub cepts: [usize; 2],
    pub positions: Bits,
}

pub struct Cepts<'a> {
    pub pair: &'a Pair<'a>,
    /// The class of each given word, and of each predicted one.
    pub classes: [Vec<u8>; 2],
    /// By `i`, so NULL's comes first.
    pub positions: Vec<Bits>,
    /// The real words whose cept is not empty.
    filled: Bits,
}

impl<'a> Cepts<'a> {
    pub fn new(pair: &'a Pair<'a>, classes: [Vec<u8>; 2], alignment: &[usize]) -> Self {
        let (mut positions, mut filled) = (vec![0; pair.given.len() + 1], 0);
        for (j, &i) in alignment.iter().enumerate() {
            positions[i] |= 1 << j;
            filled |= 1 << i;
        }
        Self { pair, classes, positions, filled: filled & !1 }
    }

    pub fn alignment(&self) -> Vec<usize> {
        let mut alignment = vec![0; self.pair.predicted.len()];
        for (i, &positions) in self.positions.iter().enumerate() {
            members(positions).for_each(|j| alignment[j] = i);
        }
        alignment
    }

    #[inline]
    pub fn fertility(&self, i: usize) -> usize {
        self.positions[i].count_ones() as usize
    }

    /// Makes a change, or undoes it.
    #[inline]
    pub fn toggle(&mut self, change: Change) {
        for i in change.cepts {
            self.positions[i] ^= change.positions;
            self.filled =
                self.filled & !(1 << i) | Bits::from(i > 0 && self.positions[i] != 0) << i;
        }
    }

    /// The last word before `i` whose cept is not empty.
    #[inline]
    pub fn previous(&self, i: usize) -> Option<usize> {
        (self.filled & below(i)).checked_ilog2().map(|i| i as usize)
    }

    /// The words after `i` whose cepts are not empty.
    #[inline]
    pub fn later(&self, i: usize) -> Bits {
        self.filled & !below(i + 1)
    }

    /// The first of those alone.
    #[inline]
    pub fn next(&self, i: usize) -> Bits {
        self.later(i) & self.later(i).wrapping_neg()
    }

    /// The mean of a cept's positions, counted from 1 and rounded up; 0 without a cept.
    #[inline]
    pub fn centre(&self, cept: Option<usize>) -> usize {
        let Some(i) = cept else { return 0 };
        match members(self.positions[i])
            .fold((0usize, 0usize), |(sum, count), j| (sum + j, count + 1))
        {
            (only, 1) => only + 1,
            (sum, count) => sum.div_ceil(count) + 1,
        }
    }
}
