//! What Models 3, 4 and 5 (Brown et al. 1993) share: fertility, and words that come from NULL.
//!
//! An alignment's probability is a product of the translations, a term for NULL's fertility, and a
//! term for each given word: its fertility, and the placing of its cept.

use serde::{Deserialize, Serialize};

use super::cepts::{Bits, Cepts, Change};
use super::classes::Classes;
use super::climb::Climb;
use super::counts::Parameters;
use super::hmm::Hmm;
use super::pair::{Expectation, LinkModel, Pair, Task};
use super::positions::MAX_POSITIONS;

pub const MAX_FERTILITY: usize = 9;
const WIDTH: usize = MAX_FERTILITY + 1;
/// How many observations the fertilities of all words are worth to those of one.
const FERTILITY_PRIOR: f64 = 64.0;
/// The chance that a word is followed by one from NULL. It is fixed: deficient models that learn
/// it give NULL far too much, since NULL's words alone waste no probability.
pub const SPURIOUS: f64 = 0.02;

/// Where a cept's words go, which is all that differs between the three models.
pub trait Placement: Sync {
    /// Visits each choice that places the cept of word `i`, with its cell in `table` and its probability.
    fn each_choice(&self, cepts: &Cepts<'_>, i: usize, visit: impl FnMut(usize, f64));

    /// The other words whose choices may differ, now that the change has been made.
    fn dependants(cepts: &Cepts<'_>, change: Change) -> Bits;

    fn table(&self) -> &Parameters;

    fn estimate(&mut self);
}

#[derive(Serialize, Deserialize)]
pub struct Fertile<P> {
    /// Gives the alignment that the search starts from.
    pub hmm: Hmm,
    /// Of the given words, and of the predicted ones.
    classes: [Classes; 2],
    /// A row for each word, and a last one for unknown words.
    pub fertilities: Parameters,
    pub placement: P,
}

impl<P: Placement> Fertile<P> {
    pub fn new(hmm: Hmm, given_words: usize, classes: [Classes; 2], placement: P) -> Self {
        Self { hmm, classes, fertilities: Parameters::uniform(given_words + 1, WIDTH), placement }
    }

    /// Whether the pair is short and even enough for this model. Others are left to the HMM.
    fn covers(pair: &Pair<'_>) -> bool {
        let (l, m) = pair.lengths();
        l.max(m) <= MAX_POSITIONS && m <= MAX_FERTILITY * l
    }

    /// The cepts of an alignment, after moving the weakest words out of any that are too large.
    pub fn cepts<'a>(&self, pair: &'a Pair<'a>, alignment: &[usize]) -> Cepts<'a> {
        let (l, m) = pair.lengths();
        let classes = [self.classes[0].of(pair.given), self.classes[1].of(pair.predicted)];
        let mut cepts = Cepts::new(pair, classes, alignment);
        for from in 0..=l {
            while cepts.fertility(from) > max_fertility(from, m) {
                let roomy = || (1..=l).filter(|&to| cepts.fertility(to) < MAX_FERTILITY);
                let moves = super::cepts::members(cepts.positions[from])
                    .flat_map(|j| roomy().map(move |to| (j, to)));
                let gain = |&(j, to): &(usize, usize)| pair.score(j, to) / pair.score(j, from);
                let best = moves.max_by(|a, b| gain(a).total_cmp(&gain(b)));
                let (j, to) = best.expect("the words of a covered pair have room for all");
                cepts.toggle(Change { cepts: [from, to], positions: 1 << j });
            }
        }
        cepts
    }

    /// Counts another model's alignment, to give this one its first parameters.
    pub fn observe(&self, pair: &Pair<'_>, alignment: &[usize]) {
        if Self::covers(pair) {
            let cepts = self.cepts(pair, alignment);
            (1..=pair.given.len()).for_each(|i| self.count_term(&cepts, i, 1.0));
        }
    }

    #[inline]
    fn fertility_cell(&self, cepts: &Cepts<'_>, i: usize) -> usize {
        let unknown = (self.fertilities.values().len() / WIDTH).saturating_sub(1);
        (cepts.pair.given[i - 1] as usize).min(unknown) * WIDTH + cepts.fertility(i)
    }

    /// The term of the given word `i`.
    #[inline]
    pub fn term(&self, cepts: &Cepts<'_>, i: usize) -> f64 {
        let mut term = self.fertilities.get(self.fertility_cell(cepts, i));
        if cepts.positions[i] != 0 {
            self.placement.each_choice(cepts, i, |_, probability| term *= probability);
        }
        term
    }

    pub fn count_term(&self, cepts: &Cepts<'_>, i: usize, weight: f64) {
        self.fertilities.count(self.fertility_cell(cepts, i), weight);
        if cepts.positions[i] != 0 {
            let table = self.placement.table();
            self.placement.each_choice(cepts, i, |cell, _| table.count(cell, weight));
        }
    }

    /// log p(predicted, alignment | given), from scratch.
    pub fn log_probability(&self, cepts: &Cepts<'_>) -> f64 {
        let (l, m) = cepts.pair.lengths();
        let alignment = cepts.alignment().into_iter().enumerate();
        let translations = alignment.map(|(j, i)| cepts.pair.score(j, i));
        let factors = translations.chain((1..=l).map(|i| self.term(cepts, i)));
        null_terms(m)[cepts.fertility(0)].ln() + factors.map(f64::ln).sum::<f64>()
    }
}

/// NULL produces at most one word for each of the others.
pub fn max_fertility(i: usize, m: usize) -> usize {
    if i == 0 { m / 2 } else { MAX_FERTILITY }
}

/// The probability of each fertility of NULL.
pub fn null_terms(m: usize) -> Vec<f64> {
    let mut terms = vec![(1.0 - SPURIOUS).powi(m as i32)];
    for n in 0..m / 2 {
        let ways = ((m - 2 * n) * (m - 2 * n - 1)) as f64 / ((m - n) * (n + 1)) as f64;
        terms.push(terms[n] * ways * SPURIOUS / ((1.0 - SPURIOUS) * (1.0 - SPURIOUS)));
    }
    terms
}

impl<P: Placement> LinkModel for Fertile<P> {
    fn expect(&self, pair: &Pair<'_>, task: Task) -> Expectation {
        if !Self::covers(pair) {
            return match task {
                Task::Count => self.hmm.forward_backward(pair, false),
                Task::Decode => self.hmm.expect(pair, task),
            };
        }
        let mut climb = Climb::new(self, self.cepts(pair, &self.hmm.viterbi(pair)));
        let neighbours = climb.ascend();
        climb.expectation(&neighbours, task)
    }

    fn estimate(&mut self) {
        let cells = 0..self.fertilities.values().len();
        self.fertilities.estimate_pooled(cells, WIDTH, FERTILITY_PRIOR);
        self.placement.estimate();
    }
}
