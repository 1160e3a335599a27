//! IBM Model 4: a cept's first word is placed relative to the centre of the cept before, and each
//! further word relative to the last, by the classes of the words.

use serde::{Deserialize, Serialize};

use super::cepts::{Bits, Cepts, Change, members};
use super::counts::Parameters;
use super::fertility::Placement;
use super::positions::MAX_POSITIONS;

/// How many observations the steps of all classes are worth to those of one.
pub const CLASS_PRIOR: f64 = 20.0;
/// This much of the probability is spread evenly, so that no step is ruled out.
pub const UNIFORM_SHARE: f64 = 0.2;

#[derive(Serialize, Deserialize)]
pub struct Ibm4 {
    classes: u8,
    /// Longer steps, which training cannot have seen, count as this long.
    reach: u8,
    /// Rows for further words, by their class; then for first words, by the class of the given
    /// word before (or the start) and by their own.
    pub steps: Parameters,
    /// The share that is spread evenly.
    uniform: f64,
}

impl Ibm4 {
    pub fn uniform(classes: u8, longest: usize) -> Self {
        let (rows, reach) =
            (usize::from(classes) * (usize::from(classes) + 2), longest.min(MAX_POSITIONS));
        Self {
            classes,
            reach: reach as u8,
            steps: Parameters::uniform(rows, 2 * reach + 1),
            uniform: UNIFORM_SHARE,
        }
    }

    fn width(&self) -> usize {
        2 * usize::from(self.reach) + 1
    }
}

impl Placement for Ibm4 {
    #[inline]
    fn each_choice(&self, cepts: &Cepts<'_>, i: usize, mut visit: impl FnMut(usize, f64)) {
        let [given, predicted] = &cepts.classes;
        let previous = cepts.previous(i);
        let mut context = previous.map_or(1, |i| 2 + usize::from(given[i - 1]));
        let mut from = cepts.centre(previous);
        let even = self.uniform / (2 * predicted.len()) as f64;
        for j in members(cepts.positions[i]) {
            let row = context * usize::from(self.classes) + usize::from(predicted[j]);
            let step = (j + 1 + usize::from(self.reach)).saturating_sub(from);
            let cell = row * self.width() + step.min(self.width() - 1);
            visit(cell, (1.0 - self.uniform) * self.steps.get(cell) + even);
            (context, from) = (0, j + 1);
        }
    }

    #[inline]
    fn dependants(cepts: &Cepts<'_>, change: Change) -> Bits {
        let following = |i: usize| if i == 0 { 0 } else { cepts.next(i) };
        following(change.cepts[0]) | following(change.cepts[1])
    }

    fn table(&self) -> &Parameters {
        &self.steps
    }

    fn estimate(&mut self) {
        let (width, end) = (self.width(), self.steps.values().len());
        let further = usize::from(self.classes) * width;
        for cells in [0..further, further..end] {
            self.steps.estimate_pooled(cells, width, CLASS_PRIOR);
        }
    }
}
