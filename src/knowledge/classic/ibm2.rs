//! IBM Model 2: a learnt table of absolute positions.

use serde::{Deserialize, Serialize};

use super::pair::{Expectation, LinkModel, Pair, Task};
use super::positions::Positions;

#[derive(Serialize, Deserialize)]
pub struct Ibm2 {
    pub positions: Positions,
}

impl LinkModel for Ibm2 {
    fn expect(&self, pair: &Pair<'_>, task: Task) -> Expectation {
        let (l, m) = pair.lengths();
        let table = &self.positions.table;
        // NULL keeps the share that it has in Model 1.
        let null = 1.0 / (l + 1) as f64;
        let found = Expectation::of_independent_words(pair, |j, row| {
            let start = self.positions.row(j, m, l);
            row[0] *= null;
            for (at, score) in row[1..].iter_mut().enumerate() {
                *score *= start.map_or(null, |start| (1.0 - null) * table.get(start + at));
            }
        });
        if task == Task::Count {
            for (j, row) in found.posteriors.chunks(l + 1).enumerate() {
                let Some(start) = self.positions.row(j, m, l) else { break };
                (start..).zip(&row[1..]).for_each(|(cell, &weight)| table.count(cell, weight));
            }
        }
        found
    }

    fn estimate(&mut self) {
        self.positions.estimate();
    }
}
