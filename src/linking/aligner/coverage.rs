//! How many of a text's words the model knew. Where it knows few, the links follow little but position.

use crate::knowledge::stats::{Model, Word};
use crate::support::io::messages;
use crate::text::side::Side;

/// With less than this known, most links rest on word order and spelling alone.
const MIN_SHARE_KNOWN: f64 = 0.5;

#[derive(Debug, Clone, Copy, Default)]
pub struct Coverage {
    words: [u64; 2],
    known: [u64; 2],
}

impl Coverage {
    /// `words` are those of one sentence, without its punctuation.
    pub(super) fn count<'a>(&mut self, side: Side, words: impl Iterator<Item = &'a Word>) {
        for word in words {
            self.words[side] += 1;
            self.known[side] += u64::from(word.is_familiar());
        }
    }

    pub fn add(&mut self, other: &Self) {
        for side in Side::BOTH {
            self.words[side] += other.words[side];
            self.known[side] += other.known[side];
        }
    }

    pub fn warn_if_low(&self, model: &Model) {
        let share =
            |side: &Side| (self.known[*side] as f64 + f64::EPSILON) / self.words[*side] as f64;
        let lowest = Side::BOTH.into_iter().min_by(|a, b| share(a).total_cmp(&share(b)));
        let Some(side) = lowest.filter(|side| share(side) < MIN_SHARE_KNOWN) else { return };
        let starter = match model.starter {
            Some(_) => "",
            None => ", a starter (see `rulealign languages`)",
        };
        messages::warn(format_args!(
            "the aligner knows only {} of the {} words in `{}`, so many links are guesses; check the \
             languages and their order, and train with more pairs{starter} or a --dictionary",
            self.known[side], self.words[side], model.pair.codes[side]
        ));
    }
}
