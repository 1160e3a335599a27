//! Where a thread's time goes, stage by stage.

use std::time::{Duration, Instant};

#[derive(Debug, Clone, Copy)]
pub enum Stage {
    Encode,
    Posteriors,
    Parse,
    Reorder,
    Content,
    Attach,
    Score,
    Write,
}

const NAMES: [&str; 8] =
    ["encoder", "posteriors", "parse", "reorder", "content", "attach", "scorer", "write"];

#[derive(Debug, Clone, Default)]
pub struct Timings {
    spent: [Duration; NAMES.len()],
    last: Option<Instant>,
}

impl Timings {
    pub fn start(&mut self) {
        self.last = Some(Instant::now());
    }

    /// Charges the time since the start or the last lap to `stage`.
    pub fn lap(&mut self, stage: Stage) {
        let now = Instant::now();
        self.spent[stage as usize] +=
            self.last.replace(now).map_or(Duration::ZERO, |last| now - last);
    }

    pub fn add(&mut self, other: &Self) {
        self.spent.iter_mut().zip(other.spent).for_each(|(sum, more)| *sum += more);
    }

    /// Each stage's part of `wall`, the time that all threads took together.
    pub fn shares_of(&self, wall: Duration) -> impl Iterator<Item = (&'static str, Duration)> {
        let total = self.spent.iter().sum::<Duration>().max(Duration::from_nanos(1));
        NAMES
            .into_iter()
            .zip(self.spent.map(|spent| wall.mul_f64(spent.div_duration_f64(total))))
            .skip(usize::from(self.spent[Stage::Encode as usize].is_zero()))
    }
}
