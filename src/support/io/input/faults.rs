//! One warning for all the lines that share a fault.

use crate::support::io::messages;

const MAX_NAMED: usize = 10;

#[derive(Default)]
pub struct Faults {
    first_lines: Vec<usize>,
    count: usize,
}

impl Faults {
    pub fn record(&mut self, line: usize) {
        self.count += 1;
        if self.first_lines.len() < MAX_NAMED {
            self.first_lines.push(line);
        }
    }

    /// Warns about the lines recorded so far, if any, and forgets them.
    pub fn warn(&mut self, file: &str, fault: &str) {
        self.warn_about("line", file, fault);
    }

    /// The same, where the numbers count something other than lines.
    pub fn warn_about(&mut self, unit: &str, file: &str, fault: &str) {
        let Self { first_lines, count } = std::mem::take(self);
        let mut lines: Vec<String> = first_lines.iter().map(usize::to_string).collect();
        if count > lines.len() {
            lines.push(format!("{} more", count - lines.len()));
        }
        match lines.split_last() {
            None => {}
            Some((only, [])) => messages::warn(format_args!("{file}: {unit} {only}: {fault}")),
            Some((last, rest)) => messages::warn(format_args!(
                "{file}: {unit}s {} and {last}: {fault}",
                rest.join(", ")
            )),
        }
    }
}
