//! One sentence pair in one direction, and what a model makes of it.
//!
//! As in the literature, `j` counts the `m` predicted words, here from 0, and `i` counts the `l`
//! given words from 1, with 0 for NULL. An alignment holds an `i` for each `j`.

pub struct Pair<'a> {
    pub given: &'a [u32],
    pub predicted: &'a [u32],
    /// A row for each `j`, with its translation probability for each `i`.
    pub scores: Vec<f64>,
}

impl Pair<'_> {
    /// `l` and `m`.
    #[inline]
    pub fn lengths(&self) -> (usize, usize) {
        (self.given.len(), self.predicted.len())
    }

    #[inline]
    pub fn cell(&self, j: usize, i: usize) -> usize {
        j * (self.given.len() + 1) + i
    }

    #[inline]
    pub fn score(&self, j: usize, i: usize) -> f64 {
        self.scores[self.cell(j, i)]
    }

    #[inline]
    pub fn row(&self, j: usize) -> &[f64] {
        &self.scores[self.cell(j, 0)..self.cell(j + 1, 0)]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Task {
    /// Adds to the model's own counts. The best alignment may be left out.
    Count,
    Decode,
}

pub struct Expectation {
    pub log_likelihood: f64,
    /// Laid out like the pair's scores.
    pub posteriors: Vec<f64>,
    pub best: Vec<usize>,
}

impl Expectation {
    /// For models in which each word chooses by itself. `weigh` multiplies row `j` by its prior.
    pub fn of_independent_words(pair: &Pair<'_>, mut weigh: impl FnMut(usize, &mut [f64])) -> Self {
        let mut posteriors = pair.scores.clone();
        let (mut log_likelihood, mut best) = (0.0, Vec::with_capacity(pair.predicted.len()));
        for (j, row) in posteriors.chunks_mut(pair.given.len() + 1).enumerate() {
            weigh(j, row);
            best.push(first_best(row));
            log_likelihood += normalise(row).ln();
        }
        Self { log_likelihood, posteriors, best }
    }
}

pub fn first_best(values: &[f64]) -> usize {
    (1..values.len()).fold(0, |best, at| if values[at] > values[best] { at } else { best })
}

/// Makes the values sum to 1, and gives what they summed to.
pub fn normalise(values: &mut [f64]) -> f64 {
    let total = values.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    let factor = 1.0 / total;
    values.iter_mut().for_each(|value| *value *= factor);
    total
}

/// What a model adds to the translation table: where the links are likely to go.
pub trait LinkModel: Sync {
    fn expect(&self, pair: &Pair<'_>, task: Task) -> Expectation;

    /// Turns its own counts into parameters.
    fn estimate(&mut self) {}
}
