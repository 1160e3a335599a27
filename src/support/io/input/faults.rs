//! One warning for all the lines that share a fault.

use crate::support::io::cells::printable;
use crate::support::io::messages;

const MAX_NAMED: usize = 10;

#[derive(Default)]
pub struct Faults {
    first_lines: Vec<String>,
    count: usize,
}

impl Faults {
    pub fn record(&mut self, line: usize) {
        self.record_with_id(line, None);
    }

    pub fn record_with_id(&mut self, line: usize, id: Option<&str>) {
        self.count += 1;
        if self.first_lines.len() < MAX_NAMED {
            self.first_lines.push(match id.filter(|id| !id.is_empty()) {
                Some(id) => format!("{line} ({})", printable(id)),
                None => line.to_string(),
            });
        }
    }

    /// Warns about the lines recorded so far, if any, and forgets them.
    pub fn warn(&mut self, file: &str, fault: &str) {
        self.warn_about("line", file, fault);
    }

    /// The same, where the numbers count something other than lines.
    pub fn warn_about(&mut self, unit: &str, file: &str, fault: &str) {
        let Self { first_lines: mut lines, count } = std::mem::take(self);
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
