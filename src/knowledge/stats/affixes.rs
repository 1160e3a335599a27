//! The words that affixes stand for, as a case ending does for a preposition.
//!
//! Each affix class k of a given word e may emit a common word f, as if it were a word of its own in
//! the same place. With c(k, f) the times that it did, in n(k) occurrences:
//!
//! ```text
//! w(f | e) += Σₖ (c(k, f) / p(f) + β r₀) / (n(k) + β)
//! ```
//!
//! e's own choice is its stem's partner, so the two directions cannot agree on such a link, and c
//! counts f's choice alone. In the finished posteriors, the affix is taken to return that choice.

use super::jumps::CLASSES;
use super::model::Model;
use super::posteriors::{AlignmentModel, Posteriors};
use super::words::{Word, WordList};
use crate::support::grid::{Grid, lanes_of};
use crate::text::language::{MAX_AFFIX_CLASSES, is_punctuation};
use crate::text::side::Side::{self, Main, Other};

/// β: the occurrences that it takes to move a weight away from r₀.
const BACK_OFF: f32 = 10.0;
/// r₀: the weight of any common word before training. More lets affixes take words by chance.
/// Sensitivity, on Turkish and Hungarian: +0.1 at 0.1, +0.1 at 1.
const PRIOR_WEIGHT: f32 = 0.3;
/// Counts are kept in these fractions, as integers, so that the order of adding does not matter.
const UNIT: f32 = 256.0;
/// A link is to an affix if that gave this share of its weight.
const MIN_SHARE: f32 = 0.5;

/// For each affix class of one side, a row. It has c for each of the opposite side's common words,
/// by its jump class, and n in the place of the class 0. There are no rows without a morphology.
#[derive(Debug, Clone, Default)]
pub struct AffixCounts(pub(super) Vec<[u64; CLASSES]>);

impl AffixCounts {
    pub(super) fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), [0; CLASSES]);
        for (own, more) in self.0.as_flattened_mut().iter_mut().zip(other.0.as_flattened()) {
            *own = own.saturating_add(*more);
        }
    }

    /// What the posteriors of one pair show of the affixes of `side`.
    ///
    /// NULL soon claims a word that no stem translates, before an affix has had its chance. So in
    /// Model 1's passes, each word has to pick some word.
    pub(super) fn count(
        &mut self,
        (model, alignment_model): (&Model, AlignmentModel),
        side: Side,
        words: [&[Word]; 2],
        posteriors: &Posteriors,
    ) {
        let Some(weights) = &model.affix_weights[side] else { return };
        self.0.resize(weights.0.len(), [0; CLASSES]);
        for class in words[side].iter().flat_map(|word| lanes_of(word.affixes)) {
            self.0[class][0] += UNIT as u64;
        }
        for (at, emitted) in words[side.opposite()].iter().enumerate() {
            let cells = (0..words[side].len()).map(|bearer| side.pair(bearer, at));
            let pick = |[main, other]: [usize; 2]| posteriors.both(main, other)[side.opposite()];
            let total = match alignment_model {
                AlignmentModel::Model1 => cells.clone().map(pick).sum::<f32>().max(1e-6),
                AlignmentModel::Hmm => 1.0,
            };
            for (cell @ [main, other], word) in cells.zip(words[side]) {
                let picked = pick(cell) * posteriors.emissions.affix_shares[side][(main, other)];
                if picked > 0.0 {
                    let each = UNIT * picked / (total * weights.total(word, emitted));
                    for (class, weight) in weights.each(word, emitted) {
                        self.0[class][usize::from(emitted.class)] += (each * weight + 0.5) as u64;
                    }
                }
            }
        }
    }
}

/// The terms of the sum, laid out like the counts.
#[derive(Debug, Clone)]
pub struct AffixWeights(Vec<[f32; CLASSES]>);

impl AffixWeights {
    /// `None` if the words of `bearing` have no affixes.
    pub(super) fn new(
        counts: &AffixCounts,
        bearing: &WordList,
        emitted: &WordList,
    ) -> Option<Self> {
        let classes = bearing.stemmers.morphology.class_names().len().min(MAX_AFFIX_CLASSES);
        let row = |class: usize| {
            let count = |at: usize| counts.0.get(class).map_or(0.0, |row| row[at] as f32 / UNIT);
            let mut row = [0.0; CLASSES];
            for (at, form) in (1..).zip(&emitted.common).filter(|(_, form)| !is_punctuation(form)) {
                let occurrences = emitted.id(form).map_or(0.0, |id| emitted.occurrences(id));
                let inverse_unigram = (emitted.total_occurrences / occurrences.max(1.0)) as f32;
                row[at] =
                    (count(at) * inverse_unigram + BACK_OFF * PRIOR_WEIGHT) / (count(0) + BACK_OFF);
            }
            row
        };
        (classes > 0).then(|| Self((0..classes).map(row).collect()))
    }

    fn each(&self, bearer: &Word, emitted: &Word) -> impl Iterator<Item = (usize, f32)> {
        let at = usize::from(emitted.class);
        lanes_of(bearer.affixes).map(move |class| (class, self.0[class][at]))
    }

    fn total(&self, bearer: &Word, emitted: &Word) -> f32 {
        self.each(bearer, emitted).map(|(_, weight)| weight).sum()
    }

    /// Adds the affixes of `side` to the `weights` of the opposite words, and says in `shares` how
    /// much of each weight they then are. Both have a row for each main word.
    pub(super) fn apply(
        &self,
        side: Side,
        words: [&[Word]; 2],
        weights: &mut Grid,
        shares: &mut Grid,
    ) {
        shares.reset(words[Main].len(), words[Other].len());
        for (bearer, word) in words[side].iter().enumerate().filter(|(_, word)| word.affixes != 0) {
            for (at, emitted) in words[side.opposite()].iter().enumerate() {
                let ([main, other], added) = (side.pair(bearer, at), self.total(word, emitted));
                weights[(main, other)] += added;
                shares[(main, other)] = added / weights[(main, other)];
            }
        }
    }
}

impl Posteriors {
    /// The last step: a word that picks an affix is picked by it.
    pub fn let_affixes_answer(&mut self, model: &Model) {
        for side in Side::BOTH.into_iter().filter(|&side| model.affix_weights[side].is_some()) {
            let shares = &self.emissions.affix_shares[side];
            let [answers, picks] = side.own_first([&mut self.directed[Main], &mut self.transposed]);
            for main in 0..shares.rows() {
                let cells = answers.row_mut(main).iter_mut().zip(picks.row(main));
                for ((answer, pick), share) in cells.zip(shares.row(main)) {
                    *answer = answer.max(pick * share);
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
            let [bearer, emitted] = side.own_first(Side::BOTH).map(|own| &words[own][cell[own]]);
            let (class, weight) =
                weights.each(bearer, emitted).max_by(|a, b| a.1.total_cmp(&b.1))?;
            // Below 1, the word is less likely with the affix than without it.
            (share >= MIN_SHARE && weight > 1.0).then_some((side, class as u8))
        })
    }
}
