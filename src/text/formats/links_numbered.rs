//! Links after their pair's number and a tab, as SimAlign writes them.

use super::links_line::{Line, parse_links};
use crate::support::io::input::Lines;
use crate::{Error, Result};

/// The number and the rest. An editor may have taken the tab off a line without links.
fn split(line: &str) -> Option<(u64, &str)> {
    let (number, rest) = line.split_once('\t').unwrap_or((line, ""));
    Some((number.trim().parse().ok()?, rest.trim()))
}

pub(super) fn is_row(line: &str) -> bool {
    let holds_links = |rest: &str| !rest.contains('\t') && parse_links(rest).is_ok();
    line.contains('\t') && split(line).is_some_and(|(_, rest)| holds_links(rest))
}

#[derive(Default)]
pub(super) struct Reader {
    last_number: Option<u64>,
}

impl Reader {
    /// Blank lines are passed over, since every pair has its number.
    pub fn next(&mut self, lines: &mut Lines) -> Result<Option<(Line, usize)>> {
        while let Some(text) = lines.next_line()? {
            if !text.trim().is_empty() {
                let row =
                    self.parse(text).map_err(|error| error.at(lines.name(), lines.number()))?;
                return Ok(Some((row, lines.number())));
            }
        }
        Ok(None)
    }

    fn parse(&mut self, text: &str) -> Result<Line> {
        let Some((number, links)) = split(text) else {
            return Err(Error::new("this line has no number, though the first has")
                .remedy("write `number<TAB>links` on every line"));
        };
        // Rows are paired with sentences by their place, so a gap would shift all later ones.
        if let Some(last) = self.last_number.replace(number)
            && last.checked_add(1) != Some(number)
        {
            return Err(Error::new(format!("pair {number} follows pair {last}")).remedy(
                "give a line for each pair, in order; if the numbers are only ids, `cut -f2` takes them off",
            ));
        }
        parse_links(links)
    }
}
