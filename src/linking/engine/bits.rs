//! Sets of token positions.

use std::ops::{BitAnd, BitOr, Range, Sub};

use crate::linking::rules::rule::End;

/// Positions below `64 * N`. Most sentences fit one machine word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bits<const N: usize>([u64; N]);

impl<const N: usize> Bits<N> {
    pub const EMPTY: Self = Self([0; N]);

    /// A plain loop, since `array::from_fn` is not reliably inlined.
    #[inline(always)]
    fn build(block_at: impl Fn(usize) -> u64) -> Self {
        let mut set = Self::EMPTY;
        for block in 0..N {
            set.0[block] = block_at(block);
        }
        set
    }

    #[inline]
    pub fn from_blocks(blocks: &[u64]) -> Self {
        Self::build(|block| blocks.get(block).copied().unwrap_or(0))
    }

    #[inline]
    pub fn only(position: Option<usize>) -> Self {
        let mut set = Self::EMPTY;
        if let Some(position) = position {
            set.insert(position);
        }
        set
    }

    /// Cut off at the capacity.
    #[inline]
    pub fn range(range: Range<usize>) -> Self {
        let below = |end: usize, block: usize| match end.saturating_sub(64 * block) {
            64.. => u64::MAX,
            bits => (1 << bits) - 1,
        };
        Self::build(|block| below(range.end, block) & !below(range.start, block))
    }

    #[inline]
    pub fn insert(&mut self, position: usize) {
        self.0[position / 64] |= 1 << (position % 64);
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.iter().map(|block| block.count_ones() as usize).sum()
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0.iter().all(|&block| block == 0)
    }

    #[inline]
    pub fn end(self, end: End) -> Option<usize> {
        let mut filled = self.0.into_iter().enumerate().filter(|&(_, block)| block != 0);
        match end {
            End::First => {
                filled.next().map(|(at, block)| 64 * at + block.trailing_zeros() as usize)
            }
            End::Last => filled.next_back().map(|(at, block)| 64 * at + block.ilog2() as usize),
        }
    }

    #[inline]
    pub fn positions(self) -> impl Iterator<Item = usize> {
        ones(self.0)
    }

    #[inline]
    pub fn filter(self, mut keep: impl FnMut(usize) -> bool) -> Self {
        let mut kept = Self::EMPTY;
        for position in self.positions() {
            if keep(position) {
                kept.insert(position);
            }
        }
        kept
    }
}

/// The positions of the set bits, in order.
#[inline]
pub fn ones(blocks: impl AsRef<[u64]>) -> impl Iterator<Item = usize> {
    let (mut at, mut rest) = (0, blocks.as_ref().first().copied().unwrap_or(0));
    std::iter::from_fn(move || {
        while rest == 0 {
            at += 1;
            rest = *blocks.as_ref().get(at)?;
        }
        let bit = rest.trailing_zeros() as usize;
        rest &= rest - 1;
        Some(64 * at + bit)
    })
}

impl<const N: usize> Default for Bits<N> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<const N: usize> BitAnd for Bits<N> {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self::build(|block| self.0[block] & other.0[block])
    }
}

impl<const N: usize> BitOr for Bits<N> {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self::build(|block| self.0[block] | other.0[block])
    }
}

impl<const N: usize> Sub for Bits<N> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::build(|block| self.0[block] & !other.0[block])
    }
}
