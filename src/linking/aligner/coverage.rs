//! How many of a text's words the model knew. Where it knows few, the links follow little but position.

use crate::knowledge::stats::{Model, Word};
use crate::support::io::messages;
use crate::text::side::Side;

/// With less than this known, most links rest on word order and spelling alone.
const MIN_SHARE_KNOWN: f64 = 0.5;
/// So many pairs of each thread are also looked up with their sides swapped.
const SWAPPED_PAIRS: u64 = 50;
/// A few sentences, so that one pair of rare words draws no warning from the library.
const TELLING_WORDS: u64 = 50;

#[derive(Debug, Clone, Copy, Default)]
pub struct Coverage {
    words: [u64; 2],
    known: [u64; 2],
    /// How many pairs were also looked up with their sides swapped.
    sampled: u64,
    /// Of their words: how many are known only as the sides are, and how many only when swapped.
    exclusive: [u64; 2],
}

impl Coverage {
    /// `words` are those of one sentence, without its punctuation.
    pub(super) fn count<'a>(&mut self, side: Side, words: impl Iterator<Item = &'a Word>) {
        for word in words {
            self.words[side] += 1;
            self.known[side] += u64::from(word.is_familiar());
        }
    }

    /// `sides` are a pair's tokens.
    pub(super) fn sample(&mut self, model: &Model, sides: [&[&str]; 2]) {
        if self.sampled == SWAPPED_PAIRS {
            return;
        }
        self.sampled += 1;
        for side in Side::BOTH {
            for token in sides[side] {
                let [straight, swapped] = [side, side.opposite()].map(|side| {
                    let list = &model.words[side];
                    list.id(&list.spelling.fold(token)).is_some()
                });
                self.exclusive[usize::from(swapped)] += u64::from(straight != swapped);
            }
        }
    }

    pub fn add(&mut self, other: &Self) {
        for side in Side::BOTH {
            self.words[side] += other.words[side];
            self.known[side] += other.known[side];
            self.exclusive[side] += other.exclusive[side];
        }
    }

    pub fn warn_if_low(&self, model: &Model) {
        if let Some(warning) = self.warning(model) {
            messages::warn(warning);
        }
    }

    /// Whether there have been enough words for their share to say something of the model.
    pub fn is_telling(&self) -> bool {
        self.words.iter().all(|&words| words >= TELLING_WORDS)
    }

    pub fn warning(&self, model: &Model) -> Option<String> {
        let [straight, swapped] = self.exclusive;
        if swapped > 2 * straight + 1 {
            let [first, second] = model.pair.columns().0;
            return Some(format!(
                "the sides look swapped: the model is for {first}-{second}, but knows more of the words \
                 the other way round; give --pair {second}-{first}"
            ));
        }
        let share =
            |side: &Side| (self.known[*side] as f64 + f64::EPSILON) / self.words[*side] as f64;
        let lowest = Side::BOTH.into_iter().min_by(|a, b| share(a).total_cmp(&share(b)));
        let side = lowest.filter(|side| share(side) < MIN_SHARE_KNOWN)?;
        let starter = match model.starter {
            Some(_) => "",
            None => ", a starter (see `rulealign languages`)",
        };
        Some(format!(
            "the aligner knows only {} of the {} words in `{}`, so many links are guesses; check the \
             languages and their order, and train with more pairs{starter} or a --dictionary",
            self.known[side], self.words[side], model.pair.codes[side]
        ))
    }
}
