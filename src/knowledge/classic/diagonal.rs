//! The model of fast_align (Dyer, Chahuneau and Smith 2013): Model 2 with one parameter, the
//! tension, which says how strongly links keep to the diagonal.

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::counts::Count;
use super::pair::{Expectation, LinkModel, Pair, Task};
use super::text::Text;
use crate::text::side::Side;

pub const TENSION: f64 = 4.0;
pub const NULL_PROBABILITY: f64 = 0.08;
pub const ALPHA: f64 = 0.01;
const GRADIENT_STEPS: usize = 8;
const STEP_SIZE: f64 = 20.0;
const TENSION_LIMITS: [f64; 2] = [0.1, 14.0];

#[derive(Serialize, Deserialize)]
pub struct Diagonal {
    pub tension: f64,
    null: f64,
    /// Whether NULL's share is lost, as in fast_align's `-N`.
    #[serde(skip)]
    pub bars_null: bool,
    #[serde(skip)]
    learning: Option<Learning>,
}

struct Learning {
    /// How many pairs have each `l` and `m`.
    shapes: Vec<((usize, usize), usize)>,
    /// The links' expected distance from the diagonal, summed.
    distance: Count,
    passes: usize,
    normaliser: Normaliser,
}

/// What the prior's expected distance is divided by while the tension is learnt.
#[derive(Clone, Copy)]
pub enum Normaliser {
    Exact,
    /// As in fast_align, which passes the two sentence lengths in the wrong order.
    Swapped,
}

/// fast_align's closed form of the prior's total for word `j` of `m`, from 1, over `l` given words.
///
/// With swapped lengths, `j` can pass `m`. Its count of the words beyond the diagonal then wraps round,
/// and the series runs on without end.
fn closed_form_total(tension: f64, j: usize, (l, m): (usize, usize)) -> f64 {
    let below = (j as f64 * l as f64 / m as f64) as usize;
    let ratio = (-tension / l as f64).exp();
    let series = |from: usize, terms: f64| {
        let first = (-tension * (from as f64 / l as f64 - j as f64 / m as f64).abs()).exp();
        first * (1.0 - ratio.powf(terms)) / (1.0 - ratio)
    };
    let beyond = l.checked_sub(below).map_or(f64::INFINITY, |count| count as f64);
    series(below, below as f64) + series(below + 1, beyond)
}

/// exp(-tension |i/l - (j+1)/m|), with l + m calls of `exp` for the whole pair.
struct Closeness {
    tension: f64,
    m: usize,
    factors: Vec<[f64; 2]>,
}

impl Closeness {
    fn new(tension: f64, (l, m): (usize, usize)) -> Self {
        let rising = (1..=l).map(|i| (tension * i as f64 / l as f64).exp());
        Self { tension, m, factors: rising.map(|factor| [factor, 1.0 / factor]).collect() }
    }

    fn row(&self, j: usize) -> impl Iterator<Item = f64> + Clone {
        let rising = (self.tension * (j + 1) as f64 / self.m as f64).exp();
        let falling = 1.0 / rising;
        self.factors.iter().map(move |[up, down]| (up * falling).min(down * rising))
    }
}

/// The sum of weights, one for each given word, times their distances from `point` in 0 to 1.
fn weighted_distance(weights: impl Iterator<Item = f64>, l: usize, point: f64) -> f64 {
    let step = 1.0 / l as f64;
    weights.zip(1..).map(|(weight, i)| weight * (f64::from(i) * step - point).abs()).sum()
}

impl Diagonal {
    pub fn new(tension: f64, null: f64) -> Self {
        Self { tension, null, bars_null: false, learning: None }
    }

    /// Makes `estimate` fit the tension to this text.
    pub fn learning(self, text: &Text, given: Side, normaliser: Normaliser) -> Self {
        let mut shapes = BTreeMap::<(usize, usize), usize>::new();
        for pair in &text.pairs {
            *shapes.entry((pair[given].len(), pair[given.opposite()].len())).or_default() += 1;
        }
        let shapes = shapes.into_iter().collect();
        Self {
            learning: Some(Learning { shapes, distance: Count::default(), passes: 0, normaliser }),
            ..self
        }
    }
}

impl Learning {
    /// The summed distance that the prior alone expects.
    fn prior_distance(&self, tension: f64) -> f64 {
        let of_shape = |&((l, m), pairs): &((usize, usize), usize)| {
            let closeness = Closeness::new(tension, (l, m));
            let of_word = |j: usize| {
                let row = closeness.row(j);
                let total = match self.normaliser {
                    Normaliser::Swapped if tension > 0.0 && l != m => {
                        closed_form_total(tension, j + 1, (m, l))
                    }
                    _ => row.clone().sum(),
                };
                weighted_distance(row, l, (j + 1) as f64 / m as f64) / total
            };
            pairs as f64 * (0..m).map(of_word).sum::<f64>()
        };
        self.shapes.par_iter().map(of_shape).collect::<Vec<f64>>().iter().sum()
    }
}

impl LinkModel for Diagonal {
    fn expect(&self, pair: &Pair<'_>, task: Task) -> Expectation {
        let (l, m) = pair.lengths();
        let closeness = Closeness::new(self.tension, (l, m));
        let found = Expectation::of_independent_words(pair, |j, row| {
            let weights = closeness.row(j);
            let scale = (1.0 - self.null) / weights.clone().sum::<f64>();
            row[0] *= if self.bars_null { 0.0 } else { self.null };
            row[1..].iter_mut().zip(weights).for_each(|(score, weight)| *score *= weight * scale);
        });
        if let (Task::Count, Some(learning)) = (task, &self.learning) {
            // fast_align measures from j/m here, not (j+1)/m. Doing the same gives its tensions.
            let of_word = |(j, row): (usize, &[f64])| {
                weighted_distance(row[1..].iter().copied(), l, j as f64 / m as f64)
            };
            learning.distance.add(found.posteriors.chunks(l + 1).enumerate().map(of_word).sum());
        }
        found
    }

    fn estimate(&mut self) {
        let Some(learning) = &mut self.learning else { return };
        let observed = learning.distance.take();
        let tokens: usize = learning.shapes.iter().map(|&((_, m), pairs)| m * pairs).sum();
        learning.passes += 1;
        // The first pass had a flat table, so it only shows the prior again.
        if learning.passes == 1 || tokens == 0 {
            return;
        }
        for _ in 0..GRADIENT_STEPS {
            let gradient = (learning.prior_distance(self.tension) - observed) / tokens as f64;
            self.tension =
                (self.tension + STEP_SIZE * gradient).clamp(TENSION_LIMITS[0], TENSION_LIMITS[1]);
        }
    }
}
