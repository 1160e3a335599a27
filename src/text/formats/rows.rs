//! A file of links in any format, told from its first line, as one row for each sentence pair.

use super::links_line::{self, Line, Link, Numbering};
use super::{giza, links_numbered, links_translated, naacl};
use crate::support::io::input::Lines;
use crate::{Error, Result};

/// Where a pair stands in its file.
#[derive(Debug, Clone, Default)]
pub struct Place {
    pub line: usize,
    /// In NAACL, where each link has a line of its own.
    link_lines: Vec<(Link, usize)>,
}

impl Place {
    pub fn of_line(line: usize) -> Self {
        Self { line, link_lines: Vec::new() }
    }

    /// As [`Numbering::resolve`], with an error that points at the link as the file has it.
    pub fn resolve(
        &self,
        file: &str,
        numbering: Numbering,
        link: Link,
        lengths: Option<(usize, usize)>,
    ) -> Result<Link> {
        numbering.resolve(link, lengths).map_err(|error| {
            match self.link_lines.iter().find(|(known, _)| *known == link) {
                Some(&(_, line)) if numbering.one_based => error.at(file, line),
                Some(&((i, j), line)) => {
                    let as_written = Numbering { one_based: true, ..numbering };
                    as_written
                        .resolve((i + 1, j + 1), lengths)
                        .err()
                        .unwrap_or(error)
                        .at(file, line)
                }
                None => error.at(file, self.line),
            }
        })
    }
}

enum Format {
    /// A pair a line.
    ByLine,
    Numbered(links_numbered::Reader),
    Translated(links_translated::Reader),
    Giza(giza::Reader),
    Naacl(naacl::Reader),
    /// A row for each line of a table, which has been read whole.
    Table(std::vec::IntoIter<Line>),
}

pub struct Rows {
    lines: Lines,
    format: Option<Format>,
    count: usize,
    place: Place,
    /// Takes what follows the last ` ||| ` of a line that makes no other sense, as atools does.
    pub skip_prefixes: bool,
}

impl Rows {
    pub fn new(lines: Lines) -> Self {
        Self { lines, format: None, count: 0, place: Place::default(), skip_prefixes: false }
    }

    /// `rows` were made of all the `lines`, one of each.
    pub(super) fn of_table(lines: Lines, rows: Vec<Line>) -> Self {
        Self { format: Some(Format::Table(rows.into_iter())), ..Self::new(lines) }
    }

    pub(super) fn into_lines(self) -> Lines {
        self.lines
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        self.lines.name()
    }

    /// How many pairs have been read.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Where the pair last read stands.
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// An error about the pair last read.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::new(cause).at(self.name(), self.place.line)
    }

    /// For the pair last read, in a file that is not a gold standard.
    pub fn refuse_possible(&self, row: &Line) -> Result<()> {
        let Some((i, j)) = row.possible.first() else { return Ok(()) };
        Err(self
            .error(format!("the link {i}-{j} is marked as possible, which only gold links may be"))
            .remedy("check the order of the files, or write it as a sure link"))
    }

    pub fn may_block(&self) -> bool {
        self.lines.may_block()
    }

    /// How many digits a NAACL file pads its sentence numbers to.
    pub fn id_width(&self) -> Option<usize> {
        if let Some(Format::Naacl(reader)) = &self.format { Some(reader.id_width) } else { None }
    }

    /// Whether pairs without links may follow the last row. NAACL has no way to write them.
    pub fn is_open_ended(&self) -> bool {
        self.id_width().is_some()
    }

    pub fn next_row(&mut self) -> Result<Option<Line>> {
        let Self { lines, format, count, skip_prefixes, .. } = self;
        let format = match format {
            Some(format) => format,
            None => format.insert(detect(lines, *skip_prefixes)?),
        };
        let on_line = |(row, line)| (row, Place::of_line(line));
        let found = match format {
            Format::ByLine => {
                let row = lines.next_line()?.map(|text| parse(text, *skip_prefixes));
                let row = row.transpose().map_err(|error| error.at(lines.name(), *count + 1))?;
                row.map(|row| on_line((row, *count + 1)))
            }
            Format::Table(rows) => rows.next().map(|row| on_line((row, *count + 1))),
            Format::Numbered(reader) => reader.next(lines)?.map(on_line),
            Format::Translated(reader) => reader.next(lines)?.map(on_line),
            Format::Giza(reader) => reader.next(lines)?.map(on_line),
            Format::Naacl(reader) => reader.next().map(|(row, link_lines)| {
                let line = link_lines.first().map_or(self.place.line.max(1), |&(_, line)| line);
                (row, Place { line, link_lines })
            }),
        };
        Ok(found.map(|(row, place)| {
            (self.count, self.place) = (self.count + 1, place);
            row
        }))
    }
}

fn parse(text: &str, skip_prefixes: bool) -> Result<Line> {
    links_line::parse(text).or_else(|error| match text.rsplit_once(" ||| ") {
        Some((_, links)) if skip_prefixes => links_line::parse(links),
        _ => Err(error),
    })
}

fn detect(lines: &mut Lines, skip_prefixes: bool) -> Result<Format> {
    Ok(match telling_line(lines)? {
        Some((_, text)) if giza::is_header(text) => Format::Giza(giza::Reader::default()),
        Some((_, text)) if naacl::is_entry(text) => Format::Naacl(naacl::Reader::new(lines)?),
        Some((_, text)) if links_numbered::is_row(text) => Format::Numbered(Default::default()),
        // For atools, what stands before the bars may be anything.
        Some((_, text)) if links_translated::is_row(text) && !skip_prefixes => {
            Format::Translated(Default::default())
        }
        _ => Format::ByLine,
    })
}

/// Why the file's first line of text is in no format of links, if it is in none.
pub(super) fn first_line_fault(lines: &mut Lines) -> Result<Option<Error>> {
    let Some((number, text)) = telling_line(lines)? else { return Ok(None) };
    let tests =
        [giza::is_header, naacl::is_entry, links_numbered::is_row, links_translated::is_row];
    if tests.iter().any(|is_of_format| is_of_format(text)) {
        return Ok(None);
    }
    Ok(links_line::parse(text).err().map(|error| error.at(lines.name(), number)))
}

/// The line that the format is told from, with its number: the first that is not blank, if it has
/// arrived. Whoever feeds a pipe may be waiting for the answer to a blank line.
fn telling_line(lines: &mut Lines) -> Result<Option<(usize, &str)>> {
    let mut index = 0;
    while lines.peek_line(index)?.is_some_and(|text| text.trim().is_empty())
        && !lines.may_block_at(index + 1)
    {
        index += 1;
    }
    Ok(lines.peek_line(index)?.map(|text| (index + 1, text)))
}
