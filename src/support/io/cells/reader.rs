//! A table as a spreadsheet exports it, read as plain tab-separated lines.

use std::collections::VecDeque;

use super::dialect::{Cell, Dialect, usual_width};
use super::head::Head;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::{Error, Result};

/// The dialect is told from this much, or from less if a pipe has no more for now.
pub const SAMPLE_LINES: usize = 200;
pub const SAMPLE_BYTES: usize = 1 << 20;
/// A quotation that stays open for longer is taken for text.
const MAX_CELL_LINES: usize = 50;

/// There is one row for each line, so that line numbers stay the user's.
#[derive(Debug, PartialEq, Eq)]
pub enum Row<'a> {
    /// The cells without their quotes, parted by tabs. A line that is no table's is left as it is.
    Cells(&'a str),
    /// A title or a header, in the same form.
    Heading(&'a str),
    /// A line that belongs to a cell of the row before.
    Continuation,
    /// A line that was skipped for its length.
    TooLong,
}

pub struct RowReader {
    lines: Lines,
    /// Lines read ahead. One that was too long is `None`.
    ahead: VecDeque<Option<String>>,
    number: usize,
    dialect: Dialect,
    width: usize,
    /// How many lines stand above the first row of data.
    headings: usize,
    continuations: usize,
    row: String,
}

impl RowReader {
    /// Waits for the first line.
    pub fn new(lines: Lines) -> Result<(Self, Head)> {
        let mut reader = Self {
            lines,
            ahead: VecDeque::new(),
            number: 0,
            dialect: Dialect::PLAIN,
            width: 0,
            headings: 0,
            continuations: 0,
            row: String::new(),
        };
        reader.survey().map(|head| (reader, head))
    }

    /// Says whether the head's first row is a header.
    pub fn set_header(&mut self, head: &Head, has_header: bool) {
        self.headings = if has_header { head.line } else { head.titles };
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        self.lines.name()
    }

    /// The number of the line last read, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// An error about the line last read.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::new(cause).at(self.name(), self.number)
    }

    /// Whether asking for another row might wait for whoever feeds the pipe.
    pub fn may_block(&self) -> bool {
        self.ahead.is_empty() && self.continuations == 0 && self.lines.may_block()
    }

    pub fn next_row(&mut self) -> Result<Option<Row<'_>>> {
        if self.continuations > 0 {
            (self.number, self.continuations) = (self.number + 1, self.continuations - 1);
            return Ok(Some(Row::Continuation));
        }
        let is_too_long = match self.ahead.pop_front() {
            Some(line) => line.map(|line| self.row = line).is_none(),
            None => {
                let Some(line) = self.lines.next_line()? else { return Ok(None) };
                line.clone_into(&mut self.row);
                self.lines.was_too_long()
            }
        };
        self.number += 1;
        if is_too_long {
            return Ok(Some(Row::TooLong));
        }
        let is_short = self.row.len() < SAMPLE_BYTES;
        if self.dialect.is_quoted.is_none() && is_short && self.row.contains('"') {
            self.judge_quotes()?;
        }
        let needs_unquoting = self.dialect.is_quoted == Some(true) && self.row.contains('"');
        if needs_unquoting || self.dialect.delimiter != '\t' {
            self.rewrite_row()?;
        }
        let is_heading = self.number <= self.headings;
        Ok(Some(if is_heading { Row::Heading(&self.row) } else { Row::Cells(&self.row) }))
    }

    fn read_ahead(&mut self) -> Result<bool> {
        let Some(line) = self.lines.next_line()?.map(str::to_owned) else { return Ok(false) };
        self.ahead.push_back((!self.lines.was_too_long()).then_some(line));
        Ok(true)
    }

    /// Reads ahead as far as can be done without waiting.
    fn sample(&mut self) -> Result<()> {
        let bytes = |ahead: &VecDeque<Option<String>>| -> usize {
            ahead.iter().flatten().map(String::len).sum()
        };
        while self.ahead.len() < SAMPLE_LINES
            && bytes(&self.ahead) < SAMPLE_BYTES
            && !self.lines.may_block()
            && self.read_ahead()?
        {}
        Ok(())
    }

    fn survey(&mut self) -> Result<Head> {
        self.read_ahead()?;
        self.sample()?;
        let sample: Vec<&str> = self.ahead.iter().map(short_or_blank).collect();
        let is_csv = self.name().to_lowercase().split('.').skip(1).any(|part| part == "csv");
        let dialect =
            if self.lines.is_sheet { Dialect::PLAIN } else { Dialect::detect(&sample, is_csv) };
        let head = Head {
            file: self.name().to_owned(),
            is_whole: sample.len() < SAMPLE_LINES && !self.lines.may_block(),
            ..Head::of(&sample, dialect, dialect.delimiter == '\t' && !self.lines.is_sheet)
        };
        self.width = usual_width(&dialect.rows(&sample.join("\n")));
        (self.dialect, self.headings) = (dialect, head.titles);
        let name = self.name();
        if dialect.delimiter != '\t' {
            let delimiter = dialect.delimiter;
            messages::note(format_args!("{name}: reading it as CSV, parted by `{delimiter}`"));
        }
        Ok(head)
    }

    /// A spreadsheet quotes only the cells that need it, so the first quote may come late.
    fn judge_quotes(&mut self) -> Result<()> {
        let is_telling = |cell: &str| cell.starts_with('"') && !cell.starts_with("\" ");
        let mut text = self.row.clone();
        if self.row.split('\t').any(is_telling) {
            self.sample()?;
            text.extend(self.ahead.iter().flat_map(|line| ["\n", short_or_blank(line)]));
        }
        self.dialect.judge_quotes(&text);
        if self.dialect.is_quoted.is_none() && text.len() > self.row.len() {
            self.dialect.is_quoted = Some(false);
        }
        Ok(())
    }

    /// Takes in the lines that the row's quoted cells run on to.
    fn join_lines(&mut self) -> Result<()> {
        let is_whole = |text: &str| text.matches('"').count().is_multiple_of(2);
        if is_whole(&self.row) || !self.dialect.rows(&self.row)[0].iter().any(Cell::is_open) {
            return Ok(());
        }
        let mut joined = self.row.clone();
        for taken in 1..=MAX_CELL_LINES {
            if self.ahead.len() < taken && !self.read_ahead()? {
                break;
            }
            let fits = |line: &&str| joined.len() + line.len() < SAMPLE_BYTES;
            let Some(line) = self.ahead[taken - 1].as_deref().filter(fits) else { break };
            joined.extend(["\n", line]);
            if is_whole(&joined) {
                if matches!(&self.dialect.rows(&joined)[..], [row] if row.len() >= self.width) {
                    self.ahead.drain(..taken);
                    (self.row, self.continuations) = (joined, taken);
                }
                break;
            }
        }
        Ok(())
    }

    fn rewrite_row(&mut self) -> Result<()> {
        let mut dialect = self.dialect;
        if self.row.matches(dialect.delimiter).nth(SAMPLE_BYTES).is_some() {
            return Err(self
                .error("this row has over a million cells")
                .remedy("check its line ends"));
        }
        if *dialect.is_quoted.get_or_insert(false) {
            self.join_lines()?;
        }
        let cells = dialect.rows(&self.row).swap_remove(0);
        let is_data = self.number > self.headings;
        let is_too_wide = self.width > 0 && !cells.iter().skip(self.width).all(Cell::is_blank);
        if is_data && is_too_wide && dialect.delimiter != '\t' {
            return Err(self
                .error(format!("this row has {} cells, and the others {}", cells.len(), self.width))
                .remedy(format!("put quotes around a cell that holds `{}`", dialect.delimiter)));
        }
        self.row = cells.iter().map(Cell::text).collect::<Vec<_>>().join("\t");
        Ok(())
    }
}

/// A line as it counts in a sample, which a huge line must not slow down.
fn short_or_blank(line: &Option<String>) -> &str {
    line.as_deref().filter(|line| line.len() < SAMPLE_BYTES).unwrap_or("")
}
