//! Expected counts, and the distributions that are estimated from them.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use serde::{Deserialize, Serialize};

const UNITS: f64 = (1u64 << 32) as f64;
/// The probability of whatever training never saw.
pub const UNSEEN: f64 = 1e-12;

/// A sum in fixed point, which is the same in whatever order the threads add to it.
#[derive(Default)]
pub struct Count(AtomicU64);

impl Count {
    #[inline]
    pub fn add(&self, weight: f64) {
        let units = (weight * UNITS + 0.5) as i64;
        if units > 0 {
            self.0.fetch_add(units as u64, Ordering::Relaxed);
        }
    }

    pub fn get(&self) -> f64 {
        self.0.load(Ordering::Relaxed) as f64 / UNITS
    }

    pub fn take(&mut self) -> f64 {
        std::mem::take(self).get()
    }
}

/// Distributions laid end to end. Each model has its own way to number the cells.
#[derive(Serialize, Deserialize)]
pub struct Parameters {
    values: Vec<f32>,
    #[serde(skip)]
    counts: Vec<Count>,
}

impl Parameters {
    pub fn new(values: Vec<f32>) -> Self {
        Self { counts: values.iter().map(|_| Count::default()).collect(), values }
    }

    pub fn uniform(rows: usize, width: usize) -> Self {
        Self::new(vec![1.0 / width as f32; rows * width])
    }

    pub fn values(&self) -> &[f32] {
        &self.values
    }

    #[inline]
    pub fn get(&self, cell: usize) -> f64 {
        self.values.get(cell).map_or(UNSEEN, |&value| value.into())
    }

    #[inline]
    pub fn count(&self, cell: usize, weight: f64) {
        self.counts.get(cell).inspect(|count| count.add(weight));
    }

    /// Turns one row's counts into a distribution, with `prior` worth `strength` observations.
    pub fn estimate(&mut self, row: Range<usize>, prior: &[f64], strength: f64) {
        let total: f64 = self.counts[row.clone()].iter().map(Count::get).sum();
        for (cell, prior) in row.zip(prior) {
            self.values[cell] =
                ((self.counts[cell].take() + strength * prior) / (total + strength)) as f32;
        }
    }

    /// Estimates the rows among `cells`, each drawn towards what they show together, which it gives.
    pub fn estimate_pooled(
        &mut self,
        cells: Range<usize>,
        width: usize,
        strength: f64,
    ) -> Vec<f64> {
        let mut pooled = vec![1.0 / width as f64; width];
        for (at, count) in self.counts[cells.clone()].iter().enumerate() {
            pooled[at % width] += count.get();
        }
        let total: f64 = pooled.iter().sum();
        pooled.iter_mut().for_each(|share| *share /= total);
        for start in cells.step_by(width) {
            self.estimate(start..start + width, &pooled, strength);
        }
        pooled
    }
}

#[cfg(test)]
impl Parameters {
    pub fn counted(&self) -> Vec<f64> {
        self.counts.iter().map(Count::get).collect()
    }

    /// Replaces the counts by random ones, for the next estimate.
    pub fn scramble(&mut self, random: &mut fastrand::Rng) {
        for count in &mut self.counts {
            count.take();
            count.add(random.f64() * 100.0);
        }
    }
}
