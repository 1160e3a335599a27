//! The counts behind every measure. They add up, so a corpus is the sum of its sentences.

use std::iter::Sum;
use std::ops::{Add, AddAssign};

/// What the gold standard says of a link.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Sure,
    Possible,
    Wrong,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Counts {
    /// Links that were scored.
    pub found: u64,
    /// Sure links in the gold standard.
    pub sure: u64,
    /// Links found that are sure.
    pub found_sure: u64,
    /// Links found that are sure or possible.
    pub found_possible: u64,
}

/// A share of nothing is 0, so that no figure is ever NaN.
pub fn share(part: u64, whole: u64) -> f64 {
    part as f64 / whole.max(1) as f64
}

impl Counts {
    pub fn record(&mut self, verdict: Verdict) {
        self.found += 1;
        self.found_sure += u64::from(verdict == Verdict::Sure);
        self.found_possible += u64::from(verdict != Verdict::Wrong);
    }

    pub fn precision(self) -> f64 {
        share(self.found_possible, self.found)
    }

    pub fn recall(self) -> f64 {
        share(self.found_sure, self.sure)
    }

    /// `alpha` is the weight of precision: 0.5 gives F1, and less favours recall.
    pub fn f_measure(self, alpha: f64) -> f64 {
        if self.found_sure == 0 {
            return 0.0;
        }
        1.0 / (alpha / self.precision() + (1.0 - alpha) / self.recall())
    }

    /// The alignment error rate.
    pub fn aer(self) -> f64 {
        1.0 - share(self.found_sure + self.found_possible, self.found + self.sure)
    }

    /// The counts if the links of `part`, which must be among these, had not been made.
    pub fn without(self, part: Self) -> Self {
        Self {
            found: self.found - part.found,
            sure: self.sure,
            found_sure: self.found_sure - part.found_sure,
            found_possible: self.found_possible - part.found_possible,
        }
    }
}

impl Add for Counts {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            found: self.found + other.found,
            sure: self.sure + other.sure,
            found_sure: self.found_sure + other.found_sure,
            found_possible: self.found_possible + other.found_possible,
        }
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}
