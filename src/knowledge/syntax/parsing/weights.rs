//! Linear classifiers over hashed features, and the averaged perceptron that learns them.
//!
//! A feature's hash picks an offset in one flat table, and the weights of all classes lie side by
//! side from there. Rows overlap, so the many classes that a feature never votes on waste no room.
//!
//! The hot loops use `while`: iterators may stay out of line in a function that is compiled for
//! other CPU features, and the loop is then not vectorised.

use fearless_simd::prelude::*;
use fearless_simd::{i8x16, i16x16, i32x16};

use crate::support::prefetch::prefetch;

/// Room after the last offset for the widest row.
const PADDING: usize = 64;
/// The fewest bits of an offset.
const MIN_BITS: u32 = 8;

/// Spreads a small number over all 32 bits. Features are joined from values like these.
#[inline(always)]
pub const fn atom(value: u32) -> u32 {
    let mixed = value.wrapping_add(1).wrapping_mul(0x9e37_79b1);
    (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b)
}

/// An array of features, each the conjunction of the atoms in one pair of brackets.
macro_rules! features {
    ($([$first:expr $(, $rest:expr)*]),* $(,)?) => {
        [$({
            let key: u32 = $first;
            $(let key = key.rotate_left(7).wrapping_add($rest);)*
            key
        }),*]
    };
}
pub(super) use features;

/// Each template has its own multiplier, so equal keys of two templates get different offsets.
#[inline(always)]
fn offsets<const N: usize>(mut keys: [u32; N], bits: u32) -> [u32; N] {
    let multipliers = const {
        let (mut multipliers, mut template) = ([0; N], 0);
        while template < N {
            multipliers[template] = atom(template as u32 + 1000) | 1;
            template += 1;
        }
        multipliers
    };
    let mut template = 0;
    while template < N {
        keys[template] = keys[template].wrapping_mul(multipliers[template]) >> (32 - bits);
        template += 1;
    }
    keys
}

/// The first class with the highest score among the first `classes`.
#[inline(always)]
pub fn best<S: Simd, const LANES: usize>(simd: S, scores: &[i16; LANES], classes: usize) -> usize {
    let (parts, lowest) = (scores.as_chunks::<16>().0, i16x16::splat(simd, i16::MIN));
    let lanes = i16x16::load_array(simd, std::array::from_fn(|lane| lane as i16));
    let mut tops = lowest;
    for (part, scores) in parts.iter().enumerate() {
        let is_class = lanes.simd_lt(classes as i16 - 16 * part as i16);
        tops = tops.max(is_class.select(i16x16::load_array_ref(simd, scores), lowest));
    }
    let (top, mut at_top) = (tops.reduce_max(), 0);
    for (part, scores) in parts.iter().enumerate() {
        at_top |= i16x16::load_array_ref(simd, scores).simd_eq(top).to_bitmask() << (16 * part);
    }
    at_top.trailing_zeros() as usize
}

/// The same among two or three classes.
#[inline(always)]
pub fn best_of_three([first, second, third]: [i16; 3], classes: usize) -> usize {
    let is_third = (classes > 2) & (third > first.max(second));
    std::hint::select_unpredictable(is_third, 2, usize::from(second > first))
}

/// Trained weights, a signed byte each.
pub struct Weights {
    bits: u32,
    table: Vec<i8>,
}

/// The bits of an offset, and the table.
pub type StoredWeights<'a> = (u32, &'a [u8]);

impl Weights {
    pub fn stored(&self) -> StoredWeights<'_> {
        (self.bits, bytemuck::cast_slice(&self.table))
    }

    /// `None` unless the table is whole.
    pub fn restore((bits, table): StoredWeights<'_>) -> Option<Self> {
        let is_whole = (MIN_BITS..32).contains(&bits) && table.len() == (1 << bits) + PADDING;
        is_whole.then(|| Self { bits, table: bytemuck::cast_slice(table).to_vec() })
    }

    /// Finds the features' rows, of so many `LANES`, and starts to fetch them.
    #[inline(always)]
    pub fn locate<const N: usize, const LANES: usize>(&self, keys: [u32; N], rows: &mut [u32; N]) {
        *rows = offsets(keys, self.bits);
        let (start, mut template) = (self.table.as_ptr().addr(), 0);
        while template < N {
            prefetch(start + rows[template] as usize);
            // A wide row often ends in the next cache line.
            if LANES > 8 {
                prefetch(start + rows[template] as usize + LANES - 1);
            }
            template += 1;
        }
    }

    /// Sums the rows. Lanes past the last class hold noise; they round a row up to whole vectors.
    #[inline(always)]
    pub fn score<S: Simd, const N: usize, const LANES: usize>(
        &self,
        simd: S,
        rows: &[u32; N],
    ) -> [i16; LANES] {
        const { assert!(N <= 256 && LANES <= PADDING && LANES.is_multiple_of(16)) };
        let (table, mut sums) = (self.table.as_slice(), [i16x16::splat(simd, 0); PADDING / 16]);
        for &offset in rows {
            let row = &table[offset as usize..offset as usize + LANES];
            for part in 0..LANES / 16 {
                let bytes = i8x16::from_slice(simd, &row[16 * part..][..16]);
                sums[part] += bytes.combine(bytes).widen().0;
            }
        }
        let mut scores = [0; LANES];
        for part in 0..LANES / 16 {
            sums[part].store_slice(&mut scores[16 * part..][..16]);
        }
        scores
    }

    /// The same for three classes, whose row is read as one number.
    #[inline(always)]
    pub fn score_three<S: Simd, const N: usize>(&self, simd: S, rows: &[u32; N]) -> [i16; 3] {
        const { assert!(N <= 256 && N.is_multiple_of(16)) };
        let mut fetched = [0; N];
        fetch(&self.table, rows, &mut fetched);
        let mut sums = [i32x16::splat(simd, 0); 3];
        for rows in fetched.as_chunks().0 {
            #[expect(clippy::needless_range_loop, reason = "an iterator may stay out of line")]
            for class in 0..3 {
                let shift = 24 - 8 * class as u32;
                sums[class] += (i32x16::load_array_ref(simd, rows) << shift) >> 24;
            }
        }
        [sums[0].reduce_sum() as i16, sums[1].reduce_sum() as i16, sums[2].reduce_sum() as i16]
    }
}

/// Inlined into a vector kernel, these loads would become slower gather instructions.
#[inline(never)]
fn fetch<const N: usize>(table: &[i8], rows: &[u32; N], fetched: &mut [i32; N]) {
    let table: &[u8] = bytemuck::cast_slice(table);
    for (fetched, rows) in fetched.as_chunks_mut::<8>().0.iter_mut().zip(rows.as_chunks::<8>().0) {
        for at in 0..8 {
            let row = &table[rows[at] as usize..rows[at] as usize + 4];
            fetched[at] = i32::from_le_bytes(row.try_into().expect("4 bytes"));
        }
    }
}

/// An averaged perceptron with a margin and feature dropout.
pub struct Learner {
    bits: u32,
    margin: i32,
    dropout: u8,
    current: Vec<i32>,
    /// Each change times the step that made it, from which the average follows.
    timed: Vec<i64>,
    step: i64,
    active: Vec<usize>,
    random: fastrand::Rng,
}

impl Learner {
    /// A table of `2^bits` weights. Each example loses `dropout` in 256 of its features.
    pub fn new(bits: u32, margin: i32, dropout: u8) -> Self {
        let bits = bits.max(MIN_BITS);
        let size = (1 << bits) + PADDING;
        let (current, timed) = (vec![0; size], vec![0; size]);
        let random = fastrand::Rng::with_seed(1);
        Self { bits, margin, dropout, current, timed, step: 1, active: Vec::new(), random }
    }

    /// Gives the allowed class that scores best, then learns from the example if any class is right.
    pub fn learn<const N: usize, const CLASSES: usize>(
        &mut self,
        keys: [u32; N],
        allowed: impl Fn(usize) -> bool,
        right: impl Fn(usize) -> bool,
    ) -> Choice {
        let mut dice = [0; N];
        self.random.fill(&mut dice);
        self.active.resize(N, 0);
        let mut kept = 0;
        for (offset, die) in offsets(keys, self.bits).into_iter().zip(dice) {
            self.active[kept] = offset as usize;
            kept += usize::from(die >= self.dropout);
        }
        self.active.truncate(kept);
        let mut scores = [0; CLASSES];
        for &offset in &self.active {
            let (row, mut class) = (&self.current[offset..offset + CLASSES], 0);
            while class < CLASSES {
                scores[class] += row[class];
                class += 1;
            }
        }
        let (mut good, mut bad) = (None, None);
        for class in (0..CLASSES).filter(|&class| allowed(class)) {
            let top: &mut Option<usize> = if right(class) { &mut good } else { &mut bad };
            if top.is_none_or(|top| scores[class] > scores[top]) {
                *top = Some(class);
            }
        }
        self.step += 1;
        match (good, bad) {
            (Some(good), Some(bad)) => {
                if scores[good] - scores[bad] <= self.margin {
                    self.reward(good, 1);
                    self.reward(bad, -1);
                }
                let predicted = if scores[good] > scores[bad] { good } else { bad };
                Choice { predicted, right: good }
            }
            (good, bad) => {
                let only = good.or(bad).unwrap_or(0);
                Choice { predicted: only, right: only }
            }
        }
    }

    fn reward(&mut self, class: usize, change: i32) {
        for &offset in &self.active {
            self.current[offset + class] += change;
            self.timed[offset + class] += self.step * i64::from(change);
        }
    }

    /// The average weights, rounded to so many `steps` each way, and scaled so that the largest
    /// fills a byte.
    pub fn finish(self, steps: i64) -> Weights {
        let sums = || {
            let pairs = self.current.iter().zip(&self.timed);
            pairs.map(|(&current, timed)| i64::from(current) * self.step - timed)
        };
        let largest = sums().map(i64::abs).max().unwrap_or(0).max(1);
        let step = |sum: i64| (sum * 2 * steps + sum.signum() * largest) / (2 * largest);
        let rounded = |sum: i64| (step(sum) * (i64::from(i8::MAX) / steps)) as i8;
        Weights { bits: self.bits, table: sums().map(rounded).collect() }
    }
}

/// What a learner would have chosen, and the best of the right choices.
pub struct Choice {
    pub predicted: usize,
    pub right: usize,
}
