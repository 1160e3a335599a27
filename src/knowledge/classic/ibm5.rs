//! IBM Model 5: as Model 4, but steps are counted in vacant positions, and only those that leave
//! room for the rest of the cept are possible. No probability goes to impossible sentences.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::cepts::{Bits, Cepts, Change, below, members};
use super::counts::Parameters;
use super::fertility::Placement;
use super::ibm4::{CLASS_PRIOR, UNIFORM_SHARE};
use super::positions::MAX_POSITIONS;

const WIDTH: usize = 2 * MAX_POSITIONS + 1;

#[derive(Serialize, Deserialize)]
pub struct Ibm5 {
    classes: u8,
    /// Rows for further words by their class, then for first words.
    pub steps: Parameters,
    /// The sum of the steps before each cell.
    sums: Vec<f64>,
}

fn running_sums(steps: &Parameters) -> Vec<f64> {
    let add = |sum: &mut f64, &value: &f32| {
        *sum += f64::from(value);
        Some(*sum)
    };
    [0.0].into_iter().chain(steps.values().iter().scan(0.0, add)).collect()
}

impl Ibm5 {
    pub fn uniform(classes: u8) -> Self {
        let steps = Parameters::uniform(2 * usize::from(classes), WIDTH);
        Self { classes, sums: running_sums(&steps), steps }
    }

    /// The probability of a cell among those that are possible.
    #[inline]
    fn choice(&self, cell: usize, possible: RangeInclusive<usize>) -> f64 {
        /// Keeps the rounding of the sums harmless where all possible steps are unseen ones.
        const FLOOR: f64 = 1e-6;
        let (first, end) = (*possible.start(), possible.end() + 1);
        let sum_before = |cell: usize| self.sums.get(cell).copied().unwrap_or(0.0);
        let options = (end - first) as f64;
        let total = sum_before(end) - sum_before(first) + FLOOR * options;
        (1.0 - UNIFORM_SHARE) * (self.steps.get(cell) + FLOOR) / total + UNIFORM_SHARE / options
    }
}

impl Placement for Ibm5 {
    #[inline]
    fn each_choice(&self, cepts: &Cepts<'_>, i: usize, mut visit: impl FnMut(usize, f64)) {
        let classes = &cepts.classes[1];
        let vacant =
            cepts.positions[1..i].iter().fold(below(classes.len()), |all, cept| all & !cept);
        let vacancies_before = |position: usize| (vacant & below(position)).count_ones() as usize;
        // Vacancies are numbered from 1, as they were before this cept.
        let mut from = vacancies_before(cepts.centre(cepts.previous(i)));
        let (mut first, last) = (1, vacancies_before(classes.len()) + 1 - cepts.fertility(i));
        for (placed, j) in members(cepts.positions[i]).enumerate() {
            let kind = if placed == 0 { usize::from(self.classes) } else { 0 };
            let origin = (kind + usize::from(classes[j])) * WIDTH + MAX_POSITIONS - from;
            let to = vacancies_before(j + 1);
            visit(origin + to, self.choice(origin + to, origin + first..=origin + last + placed));
            (from, first) = (to, to + 1);
        }
    }

    #[inline]
    fn dependants(cepts: &Cepts<'_>, Change { cepts: [one, other], .. }: Change) -> Bits {
        match (one.min(other), one.max(other)) {
            // NULL fills what is left in the end, so all later words see other vacancies.
            (0, word) => cepts.later(word),
            (first, last) => cepts.later(first) & below(last) | cepts.next(last),
        }
    }

    fn table(&self) -> &Parameters {
        &self.steps
    }

    fn estimate(&mut self) {
        let half = usize::from(self.classes) * WIDTH;
        for cells in [0..half, half..2 * half] {
            self.steps.estimate_pooled(cells, WIDTH, CLASS_PRIOR);
        }
        self.sums = running_sums(&self.steps);
    }
}
