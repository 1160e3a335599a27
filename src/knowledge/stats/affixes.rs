//! The words that affixes stand for, as a case ending does for a preposition.
//!
//! Each affix class k of a given word e may emit a common word f, as if it were a word of its own in
//! the same place. With c(k, f) the times that it did, in n(k) occurrences:
//!
//! ```text
//! w(f | e) += Σₖ (c(k, f) / p(f) + β r₀) / (n(k) + β)
//! ```
//!
//! In the direction that emits e, e picks the translation of its stem, and not f. So the two
//! directions cannot agree on such a link, and c counts the posteriors of f alone. For the same
//! reason, the finished posteriors copy such a link into the other direction.

use super::jumps::CLASSES;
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

/// A row for each affix class k of one side. Cell 0 holds n(k), and the others hold c(k, f) for the
/// opposite side's common words, indexed by their jump class. There are no rows without a morphology.
#[derive(Debug, Clone, Default)]
pub struct AffixCounts(pub(super) Vec<[u64; CLASSES]>);

impl AffixCounts {
    pub(super) fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), [0; CLASSES]);
        for (sum, more) in self.0.as_flattened_mut().iter_mut().zip(other.0.as_flattened()) {
            *sum = sum.saturating_add(*more);
        }
    }

    /// Counts what one pair shows of the affixes of `side`. `picks` are the posteriors of the opposite
    /// words, and `shares` are from [`AffixWeights::apply`]. Both have a row for each main word.
    ///
    /// With `ignore_null`, each word's picks are scaled to sum to 1.
    pub(super) fn count(
        &mut self,
        weights: &AffixWeights,
        side: Side,
        words: [&[Word]; 2],
        [picks, shares]: [&Grid; 2],
        ignore_null: bool,
    ) {
        self.0.resize(weights.0.len(), [0; CLASSES]);
        for class in words[side].iter().flat_map(|word| lanes_of(word.affixes)) {
            self.0[class][0] += UNIT as u64;
        }
        for (at, emitted) in words[side.opposite()].iter().enumerate() {
            let cells = (0..words[side].len()).map(|bearer| side.pair(bearer, at));
            let pick = |[main, other]: [usize; 2]| picks[(main, other)];
            let total =
                if ignore_null { cells.clone().map(pick).sum::<f32>().max(1e-6) } else { 1.0 };
            for (cell @ [main, other], word) in cells.zip(words[side]) {
                let picked = pick(cell) * shares[(main, other)];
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

    /// Each affix class of `bearer`, with its term for the emitted word.
    pub(super) fn each(&self, bearer: &Word, emitted: &Word) -> impl Iterator<Item = (usize, f32)> {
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
