//! Notices text that nobody has tokenised.

use unicode_script::{Script, UnicodeScript};

use super::tokens;

const SAMPLE_PAIRS: usize = 1000;
/// Segmented text in a script without spaces rarely has a word so long.
const LONG_RUN: usize = 8;

#[derive(Default)]
pub struct Rawness {
    pairs: usize,
    raw_sides: [usize; 2],
}

impl Rawness {
    pub fn observe(&mut self, pair: [&str; 2]) {
        if self.pairs < SAMPLE_PAIRS {
            self.pairs += 1;
            for (count, side) in self.raw_sides.iter_mut().zip(pair) {
                *count += usize::from(tokens(side).any(is_raw));
            }
        }
    }

    /// Whether over half of a column's sentences look raw.
    pub fn is_evident(&self) -> bool {
        self.raw_sides.iter().any(|&count| 2 * count > self.pairs)
    }
}

/// A word with punctuation stuck to its end, or a long run of a script without spaces.
fn is_raw(token: &str) -> bool {
    use Script::{Han, Hiragana, Khmer, Lao, Myanmar, Thai};
    let word = token.trim_end_matches(['.', ',', '?', '!', '"', '”', '،', '؟', '。', '，', '।']);
    // Shorter words with a stop are mostly abbreviations.
    let is_glued = word.len() < token.len()
        && word.chars().count() > 2
        && !word.contains(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
    let weight = |c: char| match c.script() {
        Han | Hiragana => 3,
        Thai | Lao | Khmer | Myanmar => 1,
        _ => 0,
    };
    is_glued
        || (token.len() >= 3 * LONG_RUN && token.chars().map(weight).sum::<usize>() >= 3 * LONG_RUN)
}
