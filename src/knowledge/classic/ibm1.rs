//! IBM Model 1: every position is as likely as any other.

use serde::{Deserialize, Serialize};

use super::pair::{Expectation, LinkModel, Pair, Task};

#[derive(Serialize, Deserialize)]
pub struct Ibm1 {
    pub with_null: bool,
}

impl LinkModel for Ibm1 {
    fn expect(&self, pair: &Pair<'_>, _: Task) -> Expectation {
        let prior = 1.0 / (pair.given.len() + usize::from(self.with_null)) as f64;
        Expectation::of_independent_words(pair, |_, row| {
            row.iter_mut().for_each(|score| *score *= prior);
            if !self.with_null {
                row[0] = 0.0;
            }
        })
    }
}
