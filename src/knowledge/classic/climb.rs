//! Hill climbing by moves and swaps, and counts over the neighbourhood of the top, which is the
//! best alignment that the climb finds.

use super::cepts::{Bits, Cepts, Change, members};
use super::fertility::{Fertile, Placement, max_fertility, null_terms};
use super::pair::{Expectation, Task};

/// A neighbour whose words translate so much worse is not scored further.
const HOPELESS: f64 = 1e-6;
/// A flat table rules out few neighbours. These two limits bound the work on a long pair even then.
const MAX_NEIGHBOURS: usize = 1000;
const MAX_STEPS: usize = 40;
/// A neighbour with less of the top's probability is not counted.
const NEGLIGIBLE: f64 = 1e-6;
/// A step must gain more than rounding can, or two equal alignments might take turns.
pub const MIN_GAIN: f64 = 1.0 + 1e-9;

pub struct Climb<'a, P> {
    model: &'a Fertile<P>,
    pub cepts: Cepts<'a>,
    /// The present term of each given word, by `i`.
    terms: Vec<f64>,
    null_terms: Vec<f64>,
}

impl<'a, P: Placement> Climb<'a, P> {
    pub fn new(model: &'a Fertile<P>, cepts: Cepts<'a>) -> Self {
        let (l, m) = cepts.pair.lengths();
        let terms = [1.0].into_iter().chain((1..=l).map(|i| model.term(&cepts, i))).collect();
        Self { model, cepts, terms, null_terms: null_terms(m) }
    }

    /// The words whose terms a change that has just been made may have altered.
    #[inline]
    fn touched(&self, change: Change) -> Bits {
        (1 << change.cepts[0] | 1 << change.cepts[1] | P::dependants(&self.cepts, change)) & !1
    }

    /// Each move and swap, with its probability as a multiple of the present alignment's.
    pub fn neighbours(&mut self) -> Vec<(Change, f64)> {
        let (pair, alignment) = (self.cepts.pair, self.cepts.alignment());
        let (l, m) = pair.lengths();
        let inverses: Vec<f64> = (0..m).map(|j| 1.0 / pair.score(j, alignment[j])).collect();
        let gain = |j: usize, to: usize| pair.score(j, to) * inverses[j];
        let has_room: Vec<bool> =
            (0..=l).map(|i| self.cepts.fertility(i) < max_fertility(i, m)).collect();
        let spurious = self.cepts.fertility(0);
        let mut neighbours = Vec::new();
        for (j, &from) in alignment.iter().enumerate() {
            for to in (0..=l).filter(|&to| to != from && has_room[to]) {
                let mut ratio = gain(j, to);
                if from == 0 || to == 0 {
                    let after = if to == 0 { spurious + 1 } else { spurious - 1 };
                    ratio *= self.null_terms[after] / self.null_terms[spurious];
                }
                if ratio > HOPELESS {
                    let change = Change { cepts: [from, to], positions: 1 << j };
                    neighbours.push((change, ratio));
                }
            }
            for (other, &to) in alignment[..j].iter().enumerate().filter(|(_, to)| **to != from) {
                let ratio = gain(j, to) * gain(other, from);
                if ratio > HOPELESS {
                    let change = Change { cepts: [from, to], positions: 1 << j | 1 << other };
                    neighbours.push((change, ratio));
                }
            }
        }
        if neighbours.len() > MAX_NEIGHBOURS {
            neighbours.sort_by(|a, b| b.1.total_cmp(&a.1));
            neighbours.truncate(MAX_NEIGHBOURS);
        }
        for (change, ratio) in &mut neighbours {
            self.cepts.toggle(*change);
            for i in members(self.touched(*change)) {
                *ratio *= self.model.term(&self.cepts, i) / self.terms[i];
            }
            self.cepts.toggle(*change);
        }
        neighbours
    }

    pub fn step(&mut self, change: Change) {
        self.cepts.toggle(change);
        for i in members(self.touched(change)) {
            self.terms[i] = self.model.term(&self.cepts, i);
        }
    }

    /// Steps to the best neighbour for as long as it is better, and gives the neighbours of the top.
    pub fn ascend(&mut self) -> Vec<(Change, f64)> {
        let mut neighbours = self.neighbours();
        for _ in 0..MAX_STEPS {
            match neighbours.iter().max_by(|a, b| a.1.total_cmp(&b.1)) {
                Some(&(change, ratio)) if ratio > MIN_GAIN => self.step(change),
                _ => break,
            }
            neighbours = self.neighbours();
        }
        neighbours.retain(|&(_, ratio)| ratio > NEGLIGIBLE);
        neighbours
    }

    /// Shares the probability among the present alignment and these neighbours of it.
    pub fn expectation(mut self, neighbours: &[(Change, f64)], task: Task) -> Expectation {
        let (pair, best) = (self.cepts.pair, self.cepts.alignment());
        let total = 1.0 + neighbours.iter().map(|(_, ratio)| ratio).sum::<f64>();
        let mut posteriors = vec![0.0; pair.scores.len()];
        best.iter().enumerate().for_each(|(j, &i)| posteriors[pair.cell(j, i)] = 1.0);
        // For each word, the share of the alignments in which its term is the present one.
        let mut unchanged = vec![1.0; self.terms.len()];
        for &(change, ratio) in neighbours {
            let weight = ratio / total;
            for j in members(change.positions) {
                posteriors[pair.cell(j, best[j])] -= weight;
                posteriors[pair.cell(j, change.cepts[0] + change.cepts[1] - best[j])] += weight;
            }
            if task == Task::Count {
                self.cepts.toggle(change);
                for i in members(self.touched(change)) {
                    self.model.count_term(&self.cepts, i, weight);
                    unchanged[i] -= weight;
                }
                self.cepts.toggle(change);
            }
        }
        if task == Task::Count {
            (1..unchanged.len()).for_each(|i| self.model.count_term(&self.cepts, i, unchanged[i]));
        }
        let log_likelihood = self.model.log_probability(&self.cepts) + total.ln();
        Expectation { log_likelihood, posteriors, best }
    }
}
