//! A table as a spreadsheet exports it, read as plain tab-separated lines.

use super::dialect::{Cell, Dialect, usual_width};
use super::head::Head;
use crate::support::io::input::{Lines, SampleSize};
use crate::support::io::messages;
use crate::{Error, Result};

/// The dialect is told from this much, or from less if a pipe has no more for now.
pub const SAMPLE: SampleSize = SampleSize { lines: 200, bytes: 1 << 20 };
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
    dialect: Dialect,
    width: usize,
    /// How many lines stand above the first row of data.
    headings: usize,
    /// How many of the next lines were joined to the row last read.
    continuations: usize,
    row: String,
}

impl RowReader {
    /// Waits for the first line.
    pub fn new(lines: Lines) -> Result<(Self, Head)> {
        let mut reader = Self {
            lines,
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
        self.lines.number()
    }

    /// An error about the line last read.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        self.lines.error(cause)
    }

    /// Whether asking for another row might wait for whoever feeds the pipe.
    pub fn may_block(&self) -> bool {
        self.lines.may_block()
    }

    pub fn into_lines(self) -> Lines {
        self.lines
    }

    pub fn next_row(&mut self) -> Result<Option<Row<'_>>> {
        let Some(line) = self.lines.next_line()? else { return Ok(None) };
        if self.continuations > 0 {
            self.continuations -= 1;
            return Ok(Some(Row::Continuation));
        }
        line.clone_into(&mut self.row);
        if self.lines.was_too_long() {
            return Ok(Some(Row::TooLong));
        }
        let is_short = self.row.len() < SAMPLE.bytes;
        if self.dialect.is_quoted.is_none() && is_short && self.row.contains('"') {
            self.judge_quotes()?;
        }
        let needs_unquoting = self.dialect.is_quoted == Some(true) && self.row.contains('"');
        if needs_unquoting || self.dialect.delimiter != '\t' {
            self.rewrite_row()?;
        }
        let is_heading = self.number() <= self.headings;
        Ok(Some(if is_heading { Row::Heading(&self.row) } else { Row::Cells(&self.row) }))
    }

    fn survey(&mut self) -> Result<Head> {
        let (name, is_sheet) = (self.name().to_owned(), self.lines.is_sheet);
        let is_csv = name.to_lowercase().split('.').skip(1).any(|part| part == "csv");
        let sample = sample(&mut self.lines)?;
        let dialect = if is_sheet { Dialect::PLAIN } else { Dialect::detect(&sample, is_csv) };
        let mut head = Head::of(&sample, dialect, dialect.delimiter == '\t' && !is_sheet);
        self.width = usual_width(&dialect.rows(&sample.join("\n")));
        let sampled = sample.len();
        head.is_whole = sampled < SAMPLE.lines && !self.lines.may_block_at(sampled);
        head.file.clone_from(&name);
        head.hidden.clone_from(&self.lines.hidden_columns);
        (self.dialect, self.headings) = (dialect, head.titles);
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
        if self.row.split('\t').any(is_telling) && !self.lines.may_block() {
            text.extend(sample(&mut self.lines)?.into_iter().flat_map(|line| ["\n", line]));
        }
        self.dialect.judge_quotes(&text);
        if self.dialect.is_quoted.is_none() && text.len() > self.row.len() {
            self.dialect.is_quoted = Some(false);
        }
        Ok(())
    }

    /// If a quoted cell has line breaks, appends its later lines to the row.
    fn join_lines(&mut self) -> Result<()> {
        let is_whole = |text: &str| text.matches('"').count().is_multiple_of(2);
        if is_whole(&self.row) || !self.dialect.rows(&self.row)[0].iter().any(Cell::is_open) {
            return Ok(());
        }
        let mut joined = self.row.clone();
        for index in 0..MAX_CELL_LINES {
            let Some(line) = self.lines.peek_line(index)? else { break };
            if joined.len() + line.len() >= SAMPLE.bytes {
                break;
            }
            joined.extend(["\n", line]);
            if self.lines.is_too_long_at(index) {
                break;
            }
            if is_whole(&joined) {
                if matches!(&self.dialect.rows(&joined)[..], [row] if row.len() >= self.width) {
                    (self.row, self.continuations) = (joined, index + 1);
                }
                break;
            }
        }
        Ok(())
    }

    fn rewrite_row(&mut self) -> Result<()> {
        let mut dialect = self.dialect;
        if self.row.matches(dialect.delimiter).nth(SAMPLE.bytes).is_some() {
            return Err(self
                .error("this row has over a million cells")
                .remedy("check its line ends"));
        }
        if *dialect.is_quoted.get_or_insert(false) {
            self.join_lines()?;
        }
        let cells = dialect.rows(&self.row).swap_remove(0);
        let is_data = self.number() > self.headings;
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

/// Whether the file is TSV in which quotes enclose cells.
pub fn is_quoted_tsv(lines: &mut Lines) -> Result<bool> {
    if !lines.peek_line(0)?.is_some_and(|line| line.contains('\t')) {
        return Ok(false);
    }
    // A spreadsheet quotes only the cells that need it, so the first quote may come late.
    let far = SampleSize { lines: usize::MAX, bytes: 8 * SAMPLE.bytes };
    let mut dialect = Dialect { delimiter: '\t', is_quoted: None };
    dialect.judge_quotes(&lines.sample(far, |_| false)?.join("\n"));
    Ok(dialect.is_quoted == Some(true))
}

/// The lines to come. A huge one counts as blank, so that it does not slow the survey down.
fn sample(lines: &mut Lines) -> Result<Vec<&str>> {
    let sample = lines.sample(SAMPLE, |_| false)?.into_iter();
    Ok(sample.map(|line| if line.len() < SAMPLE.bytes { line } else { "" }).collect())
}
