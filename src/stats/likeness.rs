//! How alike two words are spelt, once both are in Latin letters: the spelling prior.

const MOST_LETTERS: usize = 15;

/// The start of a word's romanisation.
#[derive(Debug, Clone, Copy, Default)]
pub struct Letters {
    /// A bit for each pair of neighbouring letters. Few shared bits rule a pair of words out at once.
    pub signature: u64,
    letters: [u8; MOST_LETTERS],
    length: u8,
}

impl Letters {
    pub fn new(form: &str) -> Self {
        let mut this = Self::default();
        let romanised = form.chars().flat_map(|c| any_ascii::any_ascii_char(c).bytes());
        let has_letters = form.chars().any(char::is_alphanumeric);
        let mut previous = b'^';
        for letter in
            romanised.filter(|byte| byte.is_ascii_alphanumeric() || !has_letters).take(MOST_LETTERS)
        {
            let letter = letter.to_ascii_lowercase();
            this.letters[this.length as usize] = letter;
            this.length += 1;
            this.signature |=
                1 << (u32::from_le_bytes([previous, letter, 1, 0]).wrapping_mul(0x9e37_79b1) >> 26);
            previous = letter;
        }
        this
    }

    fn as_slice(&self) -> &[u8] {
        &self.letters[..self.length as usize]
    }

    /// Whether about two fifths of two signatures' bits are shared.
    #[inline(always)]
    pub fn may_be_alike(a: u64, b: u64) -> bool {
        5 * (a & b).count_ones()
            > a.count_ones() + b.count_ones() - 2 * u32::from(a.count_ones() > 3)
    }

    /// From 0 for unlike words to 1 for the same letters.
    pub fn likeness(&self, other: &Self) -> f32 {
        let (a, b) = (self.as_slice(), other.as_slice());
        let is_short = a.len().min(b.len()) < 3;
        if a == b {
            // Short words are often spelt alike by chance; short numbers and signs are not.
            return if is_short && a.iter().all(u8::is_ascii_alphabetic) { 0.3 } else { 1.0 };
        }
        if is_short || a.iter().chain(b).all(u8::is_ascii_digit) {
            return 0.0;
        }
        let shared = 2.0 * self.common_subsequence(b) as f32 / (a.len() + b.len() + 1) as f32;
        let above_chance = (2.0 * shared - 1.0).max(0.0);
        above_chance * above_chance
    }

    /// The length of the longest common subsequence, by the bit-parallel recurrence.
    fn common_subsequence(&self, other: &[u8]) -> u32 {
        let mut unmatched = u32::MAX;
        for &letter in other {
            let places = self
                .letters
                .iter()
                .enumerate()
                .fold(0, |bits, (at, &own)| bits | u32::from(own == letter) << at);
            let matched = unmatched & places;
            unmatched = unmatched.wrapping_add(matched) | (unmatched - matched);
        }
        unmatched.count_zeros()
    }
}
