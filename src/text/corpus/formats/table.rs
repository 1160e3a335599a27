//! A pair a line: parted by three bars, or in two columns of TSV, CSV or a workbook.

use std::sync::LazyLock;

use memchr::memmem::Finder;

use super::{Format, Found, NoPair, fill};
use crate::support::io::cells::{BARS, Row, RowReader};
use crate::support::io::input::{Faults, Lines};
use crate::support::io::resources::Resources;
use crate::text::corpus::Details;
use crate::text::formats::corrections::has_links_column;
use crate::text::language::Columns;
use crate::text::table::{Layout, Wanted};
use crate::{Error, Result};

/// Bars between spaces are tried first, so that a token such as `|` beside them is not swallowed.
const SPACED_BARS: &str = " ||| ";

/// `str::split_once` would take longer to set its search up than to read the line.
fn split_at_spaced_bars(line: &str) -> Option<(&str, &str)> {
    static FINDER: LazyLock<Finder<'_>> = LazyLock::new(|| Finder::new(SPACED_BARS));
    FINDER.find(line.as_bytes()).map(|at| (&line[..at], &line[at + SPACED_BARS.len()..]))
}

/// A row's two texts, and whether it has more than `later_cells` after them.
fn pick<'a>(
    layout: &Layout,
    mut cells: impl Iterator<Item = &'a str>,
    later_cells: Option<usize>,
) -> ([&'a str; 2], bool) {
    let texts = layout.pick(&mut cells);
    (texts, later_cells.is_some_and(|count| cells.skip(count).any(|cell| !cell.trim().is_empty())))
}

pub struct Table {
    rows: RowReader,
    name: String,
    layout: Layout,
    /// Settled by the first pair, so that bars inside a table's text stay text.
    is_barred: Option<bool>,
    /// A workbook leaves out the empty cells that end a row.
    is_sheet: bool,
    has_links: bool,
    id: String,
    /// How many cells a row should have after the later text, if that is known.
    later_cells: Option<usize>,
    too_wide: Faults,
}

impl Table {
    pub fn new(lines: Lines, wanted: Wanted<'_>, resources: &Resources) -> Result<Self> {
        let (name, is_sheet) = (lines.name().to_owned(), lines.is_sheet);
        let (mut rows, head) = RowReader::new(lines)?;
        if is_sheet && head.rows.is_empty() {
            return Err(Error::new("this sheet has only one column")
                .in_file(name)
                .remedy("put the translations beside it, or give two files"));
        }
        let layout = Layout::choose(&head, wanted, resources)?;
        rows.set_header(&head, layout.has_header);
        let has_links = has_links_column(&head.rows, layout.columns);
        let header_width = head.rows.first().filter(|_| layout.has_header).map_or(0, Vec::len);
        let width = head.usual_width().max(header_width);
        let later_cells = width.saturating_sub(layout.columns[0].max(layout.columns[1]) + 1);
        Ok(Self {
            rows,
            name,
            has_links,
            // A workbook's cells cannot be split by mistake, and those after links are optional.
            later_cells: (!is_sheet && !has_links).then_some(later_cells),
            too_wide: Faults::default(),
            layout,
            is_barred: (!head.rows.is_empty()).then_some(head.is_barred),
            is_sheet,
            id: String::new(),
        })
    }
}

impl Format for Table {
    fn name(&self) -> &str {
        &self.name
    }

    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        let number = self.rows.number() + 1;
        let line = match self.rows.next_row()? {
            None => return Ok(None),
            Some(Row::Heading(_)) => return Ok(Some(Found::Without(NoPair::Heading))),
            Some(Row::Continuation) => return Ok(Some(Found::Without(NoPair::Continuation))),
            Some(Row::TooLong) => return Ok(Some(Found::Without(NoPair::TooLong))),
            Some(Row::Cells(line)) if line.trim().is_empty() => {
                return Ok(Some(fill(pair, ["", ""])));
            }
            Some(Row::Cells(line)) => line,
        };
        let layout = &self.layout;
        let later_cells = self.later_cells;
        let at_tabs = || {
            (self.is_sheet || line.contains('\t'))
                .then(|| pick(layout, line.split('\t'), later_cells))
        };
        let at_bars = || {
            let (first, rest) = split_at_spaced_bars(line).or_else(|| line.split_once(BARS))?;
            if layout.columns != [0, 1] && split_at_spaced_bars(line).is_none() {
                return Some(pick(
                    layout,
                    [first].into_iter().chain(rest.split(BARS)),
                    later_cells,
                ));
            }
            let mut rest = Some(rest);
            let later = std::iter::from_fn(|| {
                let text = rest.take()?;
                let parts = split_at_spaced_bars(text);
                rest = parts.map(|(_, after)| after);
                Some(parts.map_or(text, |(cell, _)| cell))
            });
            Some(pick(layout, [first].into_iter().chain(later), later_cells))
        };
        let texts = match *self.is_barred.get_or_insert_with(|| line.contains(BARS)) {
            true => at_bars().or_else(at_tabs),
            false => at_tabs().or_else(at_bars),
        };
        if let Some(column) = layout.id {
            let separator = if self.is_barred == Some(true) { BARS } else { "\t" };
            line.split(separator).nth(column).unwrap_or_default().trim().clone_into(&mut self.id);
        }
        let Some((texts, is_too_wide)) = texts else {
            return Err(Error::new("this line has no separator between its two sides")
                .at(&self.name, number)
                .remedy(
                    "write `source ||| target`, part the sides with a tab, or give two files",
                ));
        };
        if is_too_wide {
            self.too_wide.record(number);
        }
        Ok(Some(fill(pair, texts)))
    }

    fn take_details(&mut self) -> Details {
        Details::with_id(self.layout.id.map(|_| std::mem::take(&mut self.id)))
    }

    fn may_block(&self) -> bool {
        self.rows.may_block()
    }

    fn has_links(&self) -> bool {
        self.has_links
    }

    fn languages(&self) -> Option<Columns> {
        self.layout.languages.clone()
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        let separator = if self.is_barred == Some(true) { "`|||`" } else { "tab" };
        let fault = format!(
            "this row has more cells than most, so its sides may be wrong; take out any {separator} inside a text"
        );
        self.too_wide.warn(&self.name, &fault);
    }
}
