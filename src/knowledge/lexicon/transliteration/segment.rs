//! Finds which letter groups stand for which in a list of names, with no table to start from.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::table::{END, NOTHING, START};
use crate::text::side::Side;

const ROUNDS: usize = 8;
/// A pair of groups joins up to this many steps.
const MAX_STEPS: usize = 3;

/// A letter for a letter, or a letter of one side for nothing.
type Step = [Option<char>; 2];

/// How often each pair of groups occurs in the likeliest letter alignments of `pairs`.
///
/// Only the first side's groups are anchored, so that they still match where the second language
/// adds a clitic or an ending.
pub fn count_groups(pairs: &[[String; 2]]) -> BTreeMap<[String; 2], u32> {
    let letters = |word: &String| Vec::from_iter(word.chars().filter(|c| c.is_alphabetic()));
    let pairs = Vec::from_iter(pairs.iter().map(|pair| pair.each_ref().map(letters)));
    let mut model = Model::default();
    for _ in 0..ROUNDS {
        model = model.reestimate(&pairs);
    }
    let mut counts = BTreeMap::new();
    for pair in &pairs {
        let steps = model.likeliest_steps(pair);
        for start in 0..steps.len() {
            for end in start + 1..=steps.len().min(start + MAX_STEPS) {
                for groups in groups_of(&steps[start..end], start == 0, end == steps.len()) {
                    *counts.entry(groups).or_default() += 1;
                }
            }
        }
    }
    counts
}

/// Several steps make a group only if exactly one of them is letter for letter. Any other run would
/// say no more than its parts do.
fn groups_of(steps: &[Step], at_start: bool, at_end: bool) -> Vec<[String; 2]> {
    let matches = steps.iter().filter(|step| !step.contains(&None)).count();
    if steps.len() > 1 && matches != 1 {
        return Vec::new();
    }
    let [first, second] = Side::BOTH.map(|side| {
        let group = String::from_iter(steps.iter().filter_map(|step| step[side]));
        if group.is_empty() { NOTHING.to_owned() } else { group }
    });
    let anchored = [(at_start, format!("{START}{first}")), (at_end, format!("{first}{END}"))];
    let anchored = anchored.into_iter().filter(|(holds, _)| *holds && first != NOTHING);
    let firsts = anchored.map(|(_, group)| group).chain([first.clone()]);
    firsts.map(|first| [first, second.clone()]).collect()
}

/// The probability of each step. The empty model finds all steps equally likely.
#[derive(Default)]
struct Model(FxHashMap<Step, f64>);

/// A step between two cells of a pair's grid.
struct Arc {
    from: usize,
    to: usize,
    step: Step,
    probability: f64,
}

impl Model {
    /// The arcs in the order of their starts, and the number of cells.
    fn grid(&self, [first, second]: &[Vec<char>; 2]) -> (Vec<Arc>, usize) {
        let width = second.len() + 1;
        let cells = (first.len() + 1) * width;
        let unseen = if self.0.is_empty() { 0.1 } else { 0.0 };
        let mut arcs = Vec::with_capacity(3 * cells);
        for from in 0..cells {
            let (a, b) = (first.get(from / width).copied(), second.get(from % width).copied());
            let steps = [(a.and(b), [a, b], width + 1), (a, [a, None], width), (b, [None, b], 1)];
            for (_, step, length) in steps.into_iter().filter(|(letter, ..)| letter.is_some()) {
                let probability = self.0.get(&step).copied().unwrap_or(unseen);
                arcs.push(Arc { from, to: from + length, step, probability });
            }
        }
        (arcs, cells)
    }

    fn reestimate(&self, pairs: &[[Vec<char>; 2]]) -> Self {
        let mut counts = FxHashMap::<Step, f64>::default();
        let mut total = 0.0;
        for pair in pairs {
            let (arcs, cells) = self.grid(pair);
            let (mut forward, mut backward) = (vec![0.0; cells], vec![0.0; cells]);
            forward[0] = 1.0;
            for arc in &arcs {
                forward[arc.to] += forward[arc.from] * arc.probability;
            }
            backward[cells - 1] = 1.0 / forward[cells - 1].max(f64::MIN_POSITIVE);
            for arc in arcs.iter().rev() {
                let onward = arc.probability * backward[arc.to];
                backward[arc.from] += onward;
                *counts.entry(arc.step).or_default() += forward[arc.from] * onward;
                total += forward[arc.from] * onward;
            }
        }
        counts.values_mut().for_each(|count| *count /= total);
        Self(counts)
    }

    fn likeliest_steps(&self, pair: &[Vec<char>; 2]) -> Vec<Step> {
        let (arcs, cells) = self.grid(pair);
        let mut best: Vec<(f64, Option<&Arc>)> = vec![(0.0, None); cells];
        best[0].0 = 1.0;
        for arc in &arcs {
            let probability = best[arc.from].0 * arc.probability;
            if probability > best[arc.to].0 {
                best[arc.to] = (probability, Some(arc));
            }
        }
        let path = std::iter::successors(best[cells - 1].1, |arc| best[arc.from].1);
        let mut steps = Vec::from_iter(path.map(|arc| arc.step));
        steps.reverse();
        steps
    }
}
