//! What was read, but perhaps not as the user meant it.

use std::collections::BTreeMap;

use crate::support::io::input::Faults;

#[derive(Debug, Clone)]
pub struct Doubt {
    pub cause: String,
    pub remedy: &'static str,
}

/// Doubts with the same remedy share a warning, which gives the cause of the first.
#[derive(Default)]
pub struct Doubts(BTreeMap<&'static str, (String, Faults)>);

impl Doubts {
    pub fn record(&mut self, line: usize, Doubt { cause, remedy }: Doubt) {
        self.0.entry(remedy).or_insert((cause, Faults::default())).1.record(line);
    }

    /// Warns about those recorded so far, and forgets them.
    pub fn warn(&mut self, file: &str) {
        for (remedy, (cause, mut lines)) in std::mem::take(&mut self.0) {
            lines.warn(file, &format!("{cause}; {remedy}"));
        }
    }
}
