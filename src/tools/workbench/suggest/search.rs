//! Branch and bound over sets of tests, for the set that serves one shape best.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cases::{Case, Condition, Shape};

const MAX_CONDITIONS: usize = 3;
const FOLDS: usize = 5;

pub struct Proposal {
    pub shape: usize,
    pub conditions: Vec<Condition>,
    /// The errors mended, less those made, less the cost of the tests.
    pub merit: f32,
}

/// Some of the cases that mend an error and of those that make one, as bits.
#[derive(Clone)]
struct Cover {
    mending: Vec<u64>,
    making: Vec<u64>,
}

fn count(bits: &[u64]) -> usize {
    bits.iter().map(|block| block.count_ones() as usize).sum()
}

fn both(a: &[u64], b: &[u64]) -> Vec<u64> {
    a.iter().zip(b).map(|(a, b)| a & b).collect()
}

fn bits(members: impl IntoIterator<Item = usize>, size: usize) -> Vec<u64> {
    let mut bits = vec![0; size.div_ceil(64)];
    members.into_iter().for_each(|member| bits[member / 64] |= 1 << (member % 64));
    bits
}

pub fn best<'a>(
    (shape, written): (usize, &Shape),
    cases: impl Iterator<Item = &'a Case>,
    min_gain: usize,
    refused: &[Proposal],
) -> Option<Proposal> {
    let (mending, making): (Vec<&Case>, Vec<&Case>) = cases.partition(|case| case.mends);
    let mut numbers: FxHashMap<&Condition, usize> = FxHashMap::default();
    let mut members: Vec<(&Condition, Vec<usize>, Vec<usize>)> = Vec::new();
    for (index, case) in mending.iter().enumerate() {
        for condition in &case.conditions {
            let number = *numbers.entry(condition).or_insert_with(|| {
                members.push((condition, Vec::new(), Vec::new()));
                members.len() - 1
            });
            members[number].1.push(index);
        }
    }
    for (index, case) in making.iter().enumerate() {
        for number in case.conditions.iter().filter_map(|condition| numbers.get(condition)) {
            members[*number].2.push(index);
        }
    }
    let cover =
        |good, bad| Cover { mending: bits(good, mending.len()), making: bits(bad, making.len()) };
    let frequent = members.into_iter().filter(|(_, good, _)| good.len() >= min_gain);
    let tests: Vec<_> =
        frequent.map(|(condition, good, bad)| (condition, cover(good, bad))).collect();
    let mut search = Search { shape, written, min_gain, refused, chosen: Vec::new(), best: None };
    search.extend(&cover((0..mending.len()).collect(), (0..making.len()).collect()), &tests, 0.0);
    search.best
}

/// The errors mended less those made, under cross-validation: each fold of the rows gets the rule
/// that the other folds suggest. This exposes tests that only fitted by chance.
pub fn held_out_gain(
    shape: (usize, &Shape),
    rows: &[&[Case]],
    min_gain: usize,
    refused: &[Proposal],
) -> isize {
    let gain = |fold: usize| {
        let part = |is_held_out: bool| {
            let in_part = rows
                .iter()
                .enumerate()
                .filter(move |(row, _)| (row % FOLDS == fold) == is_held_out);
            in_part.flat_map(|(_, cases)| *cases)
        };
        let Some(proposal) = best(shape, part(false), min_gain, refused) else { return 0 };
        let matched = part(true).filter(|case| {
            proposal.conditions.iter().all(|condition| case.conditions.contains(condition))
        });
        matched.map(|case| if case.mends { 1 } else { -1 }).sum::<isize>()
    };
    (0..FOLDS).into_par_iter().map(gain).sum()
}

struct Search<'a> {
    shape: usize,
    written: &'a Shape,
    min_gain: usize,
    refused: &'a [Proposal],
    chosen: Vec<&'a Condition>,
    best: Option<Proposal>,
}

impl<'a> Search<'a> {
    fn merit_to_beat(&self) -> f32 {
        self.best.as_ref().map_or(0.0, |best| best.merit)
    }

    /// `cover` is that of the chosen tests, which cost `cost`.
    fn extend(&mut self, cover: &Cover, tests: &[(&'a Condition, Cover)], cost: f32) {
        let (mended, made) = (count(&cover.mending), count(&cover.making));
        let merit = mended as f32 - made as f32 - cost;
        let is_specific = self.written.is_specific(&self.chosen);
        if is_specific
            && mended >= made + self.min_gain
            && merit > self.merit_to_beat()
            && !self.is_refused()
        {
            let conditions = self.chosen.iter().map(|&condition| condition.clone()).collect();
            self.best = Some(Proposal { shape: self.shape, conditions, merit });
        }
        if self.chosen.len() == MAX_CONDITIONS || (made == 0 && is_specific) {
            return;
        }
        for (index, &(condition, ref passing)) in tests.iter().enumerate() {
            if self.chosen.iter().any(|old| (old.node, old.key) == (condition.node, condition.key))
            {
                continue;
            }
            let (mending, cost) = (both(&cover.mending, &passing.mending), cost + condition.cost());
            // Further tests can at best shed all the errors made.
            if count(&mending) >= self.min_gain
                && count(&mending) as f32 - cost > self.merit_to_beat()
            {
                let making = both(&cover.making, &passing.making);
                if count(&making) < made || (!is_specific && condition.is_linguistic()) {
                    self.chosen.push(condition);
                    self.extend(&Cover { mending, making }, &tests[index + 1..], cost);
                    self.chosen.pop();
                }
            }
        }
    }

    fn is_refused(&self) -> bool {
        self.refused.iter().any(|old| {
            old.shape == self.shape
                && old.conditions.len() == self.chosen.len()
                && old.conditions.iter().all(|condition| self.chosen.contains(&condition))
        })
    }
}
