//! Links between a word and the [affix](crate::knowledge::stats::affixes) that stands for it.

use super::Posteriors;
use crate::knowledge::stats::model::Model;
use crate::knowledge::stats::words::Word;
use crate::text::side::Side::{self, Main, Other};

/// A link is to an affix if that gave this share of its weight.
const MIN_SHARE: f32 = 0.5;

impl Posteriors {
    /// Where a word picks another because of that one's affix, gives the link as much in the other
    /// direction too.
    pub(super) fn mirror_affix_links(&mut self, model: &Model) {
        for side in Side::BOTH.into_iter().filter(|&side| model.affix_weights[side].is_some()) {
            let shares = &self.emissions.affix_shares[side];
            let [mirrored, picks] =
                side.own_first([&mut self.directed[Main], &mut self.transposed]);
            for main in 0..shares.rows() {
                let cells = mirrored.row_mut(main).iter_mut().zip(picks.row(main));
                for ((posterior, pick), share) in cells.zip(shares.row(main)) {
                    *posterior = posterior.max(pick * share);
                }
            }
        }
    }

    /// The side and the class of the affix on which two words' link rests, if it rests on one.
    pub fn affix(
        &self,
        model: &Model,
        words: [&[Word]; 2],
        cell: [usize; 2],
    ) -> Option<(Side, u8)> {
        Side::BOTH.into_iter().find_map(|side| {
            let weights = model.affix_weights[side].as_ref()?;
            let share = self.emissions.affix_shares[side][(cell[Main], cell[Other])];
            let [bearer, emitted] = [side, side.opposite()].map(|side| &words[side][cell[side]]);
            let (class, weight) =
                weights.each(bearer, emitted).max_by(|a, b| a.1.total_cmp(&b.1))?;
            // Below 1, the word is less likely with the affix than without it.
            (share >= MIN_SHARE && weight > 1.0).then_some((side, class as u8))
        })
    }
}
