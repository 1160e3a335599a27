//! The table of absolute positions that Models 2 and 3 share.

use serde::{Deserialize, Serialize};

use super::counts::Parameters;

/// No table by position goes beyond this many words.
pub const MAX_POSITIONS: usize = 120;
/// How many observations the uniform distribution is worth, for each position.
const PRIOR: f64 = 1.0;

/// p(position | length, the position opposite on the diagonal). Few pairs share both lengths, so
/// the other sentence's position and length count only through that point of the diagonal.
#[derive(Serialize, Deserialize)]
pub struct Positions {
    longest: u8,
    pub table: Parameters,
}

/// The rows of all shorter lengths come first, and length n has n rows of n cells.
fn first_cell(length: usize) -> usize {
    (length - 1) * length * (2 * length - 1) / 6
}

impl Positions {
    pub fn uniform(longest: usize) -> Self {
        let longest = longest.min(MAX_POSITIONS);
        let rows = |length: usize| std::iter::repeat_n(1.0 / length as f32, length * length);
        let table = Parameters::new((1..=longest).flat_map(rows).collect());
        Self { longest: longest as u8, table }
    }

    /// The first of the `length` cells for the word at `from`, from 0, among `from_length` words.
    /// There are none for a length beyond those of training.
    #[inline]
    pub fn row(&self, from: usize, from_length: usize, length: usize) -> Option<usize> {
        let opposite = (2 * from + 1) * length / (2 * from_length);
        (length <= usize::from(self.longest)).then(|| first_cell(length) + opposite * length)
    }

    pub fn estimate(&mut self) {
        for length in 1..=usize::from(self.longest) {
            let uniform = vec![1.0 / length as f64; length];
            for start in (first_cell(length)..first_cell(length + 1)).step_by(length) {
                self.table.estimate(start..start + length, &uniform, PRIOR * length as f64);
            }
        }
    }
}
