//! How alike two words are spelt, once both are in Latin letters: the spelling prior.
//!
//! ```text
//! likeness(a, b) = max(0, 2 D - 1)²        D = 2 LCS(a, b) / (|a| + |b| + 1)
//! ```
//!
//! LCS is the length of the longest common subsequence. Unrelated words often share half of their
//! letters, so only what lies above that counts. The same letters give 1. Short words and numbers
//! must be the same to count at all.
//!
//! The signatures are for speed: they rule out most pairs of words, 16 at a time, and with them a few
//! that would have had a slight likeness.

use fearless_simd::prelude::*;
use fearless_simd::{u8x16, u32x16};

/// What fits one vector. Few words differ only after so many letters.
const MAX_LETTERS: usize = 16;
/// A word with fewer letters is short: part of it is spelt like too many others.
const MIN_LETTERS: usize = 3;
/// The likeness of the same short word. More links abbreviations, and also function words that are
/// the same by chance.
/// Sensitivity: -0.01 at half, -0.02 at double.
const SHORT_WORD_LIKENESS: f32 = 0.3;

/// The start of a word's romanisation.
#[derive(Debug, Clone, Copy, Default)]
pub struct Romanisation {
    /// A bit for each pair of neighbouring letters. Few shared bits rule a pair of words out at once.
    pub signature: [u32; 2],
    letters: [u8; MAX_LETTERS],
    length: u8,
}

impl Romanisation {
    pub fn new(form: &str) -> Self {
        let mut this = Self::default();
        let romanised = form.chars().flat_map(|c| any_ascii::any_ascii_char(c).bytes());
        let has_letters = form.chars().any(char::is_alphanumeric);
        let mut previous = b'^';
        for letter in
            romanised.filter(|byte| byte.is_ascii_alphanumeric() || !has_letters).take(MAX_LETTERS)
        {
            let letter = letter.to_ascii_lowercase();
            this.letters[this.length as usize] = letter;
            this.length += 1;
            let bit = u32::from_le_bytes([previous, letter, 1, 0]).wrapping_mul(0x9e37_79b1) >> 26;
            this.signature[bit as usize / 32] |= 1 << (bit % 32);
            previous = letter;
        }
        this
    }

    fn as_slice(&self) -> &[u8] {
        &self.letters[..self.length as usize]
    }

    /// A mask of the words that share about two fifths of their signature with this one.
    #[inline(always)]
    pub fn may_be_alike<S: Simd>(&self, [low, high]: [u32x16<S>; 2]) -> u64 {
        let bits = self.signature[0].count_ones() + self.signature[1].count_ones();
        let shared =
            (low & self.signature[0]).count_ones() + (high & self.signature[1]).count_ones();
        let both = low.count_ones() + high.count_ones() + (bits - 2 * u32::from(bits > 3));
        (shared * 5).simd_gt(both).to_bitmask()
    }

    /// From 0 for unlike words to 1 for the same letters.
    #[inline(always)]
    pub fn likeness<S: Simd>(simd: S, this: &Self, other: &Self) -> f32 {
        let (a, b) = (this.as_slice(), other.as_slice());
        let is_short = a.len().min(b.len()) < MIN_LETTERS;
        if this.letters == other.letters {
            // Short words are often spelt alike by chance; short numbers and signs are not.
            return if is_short && a.iter().all(u8::is_ascii_alphabetic) {
                SHORT_WORD_LIKENESS
            } else {
                1.0
            };
        }
        if is_short || a.iter().chain(b).all(u8::is_ascii_digit) {
            return 0.0;
        }
        let shared = 2.0 * this.common_subsequence(simd, b) as f32 / (a.len() + b.len() + 1) as f32;
        let above_chance = (2.0 * shared - 1.0).max(0.0);
        above_chance * above_chance
    }

    /// The length of the longest common subsequence, by the bit-parallel recurrence.
    #[inline(always)]
    fn common_subsequence<S: Simd>(&self, simd: S, other: &[u8]) -> u32 {
        let mut unmatched = u32::MAX;
        for &letter in other {
            let places = u8x16::load_array(simd, self.letters).simd_eq(letter).to_bitmask() as u32;
            let matched = unmatched & places;
            unmatched = unmatched.wrapping_add(matched) | (unmatched - matched);
        }
        unmatched.count_zeros()
    }
}
