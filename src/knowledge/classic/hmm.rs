//! The HMM of Vogel, Ney and Tillmann (1996): each link depends on the jump from the last one.
//!
//! A word that takes NULL leaves the position as it was (Och and Ney 2003), so the state is the
//! last real position, or 0 at the start.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::counts::Parameters;
use super::pair::{Expectation, LinkModel, Pair, Task, first_best, normalise};

/// Longer jumps have the uniform share alone, which keeps the work linear in each length.
pub const REACH: usize = 30;
const WIDTH: usize = 2 * REACH + 1;
pub const NULL_PROBABILITY: f64 = 0.2;
pub const UNIFORM_SHARE: f64 = 0.2;

#[derive(Serialize, Deserialize)]
pub struct Hmm {
    /// A row for the jump from the start, and one for all others.
    pub jumps: Parameters,
}

impl Default for Hmm {
    fn default() -> Self {
        Self { jumps: Parameters::uniform(2, WIDTH) }
    }
}

impl Clone for Hmm {
    fn clone(&self) -> Self {
        Self { jumps: Parameters::new(self.jumps.values().to_vec()) }
    }
}

/// For one length: p(to | from) is `anywhere`, plus a weight if `to` is within reach.
struct Transitions {
    l: usize,
    null: f64,
    anywhere: f64,
    near: Vec<f64>,
}

fn within_reach(from: usize, l: usize) -> Range<usize> {
    from.saturating_sub(REACH).max(1)..(from + REACH).min(l) + 1
}

pub fn jump_cell(from: usize, to: usize) -> usize {
    from.min(1) * WIDTH + to + REACH - from
}

impl Transitions {
    fn near(&self, from: usize) -> (Range<usize>, &[f64]) {
        let targets = within_reach(from, self.l);
        (targets.clone(), &self.near[from * WIDTH..][..targets.len()])
    }
}

impl Hmm {
    fn transitions(&self, l: usize) -> Transitions {
        let (null, uniform) = (NULL_PROBABILITY, UNIFORM_SHARE);
        let mut near = vec![0.0; (l + 1) * WIDTH];
        for (from, row) in near.chunks_mut(WIDTH).enumerate() {
            for (weight, to) in row.iter_mut().zip(within_reach(from, l)) {
                *weight = self.jumps.get(jump_cell(from, to));
            }
            normalise(row);
            row.iter_mut().for_each(|weight| *weight *= (1.0 - null) * (1.0 - uniform));
        }
        Transitions { l, null, anywhere: (1.0 - null) * uniform / l as f64, near }
    }

    pub fn viterbi(&self, pair: &Pair<'_>) -> Vec<usize> {
        let (l, m) = pair.lengths();
        let transitions = self.transitions(l);
        let mut best = vec![0.0; l + 1];
        best[0] = 1.0;
        // For each word and state, where it jumped from, or `None` if it took NULL.
        let mut origins: Vec<Option<u32>> = vec![None; m * (l + 1)];
        let mut arrivals = vec![(0.0, 0); l + 1];
        for (j, origins) in origins.chunks_mut(l + 1).enumerate() {
            let leader = first_best(&best);
            let from_leader = best[leader] * transitions.anywhere;
            arrivals.fill((from_leader, leader));
            // No jump from a state this weak can beat the leader's least likely one.
            for (from, &score) in best.iter().enumerate().filter(|(_, score)| **score > from_leader)
            {
                let (targets, weights) = transitions.near(from);
                for (arrival, weight) in arrivals[targets].iter_mut().zip(weights) {
                    let score = score * (weight + transitions.anywhere);
                    if score > arrival.0 {
                        *arrival = (score, from);
                    }
                }
            }
            let scores = pair.row(j);
            for (state, &(arrival, from)) in arrivals.iter().enumerate() {
                best[state] *= transitions.null * scores[0];
                if state > 0 && arrival * scores[state] > best[state] {
                    (best[state], origins[state]) = (arrival * scores[state], Some(from as u32));
                }
            }
            normalise(&mut best);
        }
        let (mut state, mut alignment) = (first_best(&best), vec![0; m]);
        for j in (0..m).rev() {
            if let Some(from) = origins[pair.cell(j, state)] {
                alignment[j] = std::mem::replace(&mut state, from as usize);
            }
        }
        alignment
    }

    /// The forward-backward algorithm, with each step scaled to sum to 1.
    pub fn forward_backward(&self, pair: &Pair<'_>, count_jumps: bool) -> Expectation {
        let (l, m) = pair.lengths();
        let transitions = self.transitions(l);
        // Row j of `states` is the state before word j; of `posteriors`, first, its real links.
        let mut states = vec![0.0; (m + 1) * (l + 1)];
        let mut posteriors = vec![0.0; m * (l + 1)];
        let mut scales = Vec::with_capacity(m);
        states[0] = 1.0;
        for (j, linked) in posteriors.chunks_mut(l + 1).enumerate() {
            let (before, after) = states[j * (l + 1)..][..2 * (l + 1)].split_at_mut(l + 1);
            linked[1..].fill(transitions.anywhere);
            for (from, &mass) in before.iter().enumerate() {
                let (targets, weights) = transitions.near(from);
                linked[targets].iter_mut().zip(weights).for_each(|(sum, p)| *sum += mass * p);
            }
            let scores = pair.row(j);
            for state in 0..=l {
                linked[state] *= scores[state];
                after[state] = linked[state] + before[state] * transitions.null * scores[0];
            }
            scales.push(normalise(after));
        }

        let mut jumps = [0.0; 2 * WIDTH];
        let (mut future, mut onward) = (vec![1.0; l + 1], vec![0.0; l + 1]);
        for (j, row) in posteriors.chunks_mut(l + 1).enumerate().rev() {
            let (scores, unscale) = (pair.row(j), 1.0 / scales[j]);
            for to in 1..=l {
                onward[to] = scores[to] * future[to] * unscale;
                row[to] *= future[to] * unscale;
            }
            let anywhere = transitions.anywhere * onward.iter().sum::<f64>();
            for (from, &mass) in states[j * (l + 1)..][..=l].iter().enumerate() {
                let staying = transitions.null * scores[0] * unscale * future[from];
                row[0] += mass * staying;
                let (targets, weights) = transitions.near(from);
                let counts = &mut jumps[jump_cell(from, targets.start)..];
                let mut near = 0.0;
                for ((onward, weight), count) in onward[targets].iter().zip(weights).zip(counts) {
                    near += weight * onward;
                    *count += mass * (weight + transitions.anywhere) * onward;
                }
                future[from] = staying + anywhere + near;
            }
        }
        if count_jumps {
            jumps.iter().enumerate().for_each(|(cell, &weight)| self.jumps.count(cell, weight));
        }
        let log_likelihood = scales.iter().map(|scale| scale.ln()).sum();
        Expectation { log_likelihood, posteriors, best: Vec::new() }
    }
}

impl LinkModel for Hmm {
    fn expect(&self, pair: &Pair<'_>, task: Task) -> Expectation {
        match task {
            Task::Count => self.forward_backward(pair, true),
            Task::Decode => {
                Expectation { best: self.viterbi(pair), ..self.forward_backward(pair, false) }
            }
        }
    }

    fn estimate(&mut self) {
        for start in [0, WIDTH] {
            self.jumps.estimate(start..start + WIDTH, &[1.0 / WIDTH as f64; WIDTH], 1.0);
        }
    }
}
