//! IBM Model 3: each word of a cept is placed by itself, at an absolute position.

use serde::{Deserialize, Serialize};

use super::cepts::{Bits, Cepts, Change, members};
use super::counts::Parameters;
use super::fertility::Placement;
use super::positions::Positions;

#[derive(Serialize, Deserialize)]
pub struct Ibm3 {
    pub positions: Positions,
}

impl Placement for Ibm3 {
    #[inline]
    fn each_choice(&self, cepts: &Cepts<'_>, i: usize, mut visit: impl FnMut(usize, f64)) {
        let (l, m) = cepts.pair.lengths();
        let row = self.positions.row(i - 1, l, m);
        // The ranks multiply up to the number of orders in which the cept can be placed.
        for (j, rank) in members(cepts.positions[i]).zip(1..) {
            let (cell, probability) = match row {
                Some(start) => (start + j, self.positions.table.get(start + j)),
                None => (usize::MAX, 1.0 / m as f64),
            };
            visit(cell, f64::from(rank) * probability);
        }
    }

    fn dependants(_: &Cepts<'_>, _: Change) -> Bits {
        0
    }

    fn table(&self) -> &Parameters {
        &self.positions.table
    }

    fn estimate(&mut self) {
        self.positions.estimate();
    }
}
