//! Gold standards: sure and possible links, with or without their sentences.

pub(super) mod table;

use std::path::Path;

use super::links::{Line, Link, Numbering, Tokens};
use super::rows::{self, Place, Rows};
use crate::support::io::cells::is_quoted_tsv;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::DEFAULT_MAX_LENGTH;
use crate::text::table::Wanted;
use crate::{Error, Result};

/// The gold links of one sentence pair, sorted and without repeats.
#[derive(Debug, Clone)]
pub struct GoldRow {
    pub tokens: Option<Tokens>,
    pub sure: Vec<Link>,
    /// Every link that is not an error, the sure ones included.
    pub possible: Vec<Link>,
}

impl GoldRow {
    pub fn new(tokens: Option<Tokens>, mut sure: Vec<Link>, mut possible: Vec<Link>) -> Self {
        possible.extend(&sure);
        for links in [&mut sure, &mut possible] {
            links.sort_unstable();
            links.dedup();
        }
        Self { tokens, sure, possible }
    }

    /// Source and target. As in a corpus, both are empty if one is too long.
    pub fn sides_to_align(&self) -> [Vec<&str>; 2] {
        let sides = self.tokens.as_ref().map(|both| [&both.source, &both.target]);
        let sides = sides.filter(|sides| sides.iter().all(|side| side.len() <= DEFAULT_MAX_LENGTH));
        sides
            .unwrap_or([const { &Vec::new() }; 2])
            .map(|side| side.iter().map(String::as_str).collect())
    }

    /// The links in order, as `0-0 1?2`.
    pub fn spell_links(&self) -> String {
        let mark = |link| if self.sure.binary_search(link).is_ok() { '-' } else { '?' };
        let links = self.possible.iter().map(|link| format!("{}{}{}", link.0, mark(link), link.1));
        Vec::from_iter(links).join(" ")
    }

    fn is_blank(&self) -> bool {
        self.tokens.is_none() && self.possible.is_empty()
    }

    fn renumbered(&self, numbering: Numbering, file: &str, place: &Place) -> Result<Self> {
        let lengths = self.tokens.as_ref().map(Tokens::lengths);
        let resolve = |links: &[Link]| -> Result<Vec<Link>> {
            links.iter().map(|&link| place.resolve(file, numbering, link, lengths)).collect()
        };
        Ok(Self::new(self.tokens.clone(), resolve(&self.sure)?, resolve(&self.possible)?))
    }
}

/// A gold standard. Row `n` is pair `n + 1` of its file, and every link lies within its sentences.
#[derive(Debug, Clone)]
pub struct Gold {
    pub name: String,
    pub rows: Vec<GoldRow>,
}

/// A gold file whose positions are still as they were written.
#[derive(Clone)]
pub struct GoldFile(Gold, Vec<Place>);

impl GoldFile {
    pub fn read(path: &Path, wanted: Wanted<'_>, resources: &Resources) -> Result<Self> {
        Self::from_links_or_table(Lines::open(path)?, wanted, resources)
    }

    pub fn from_links_or_table(
        mut lines: Lines,
        wanted: Wanted<'_>,
        resources: &Resources,
    ) -> Result<Self> {
        let as_table = |lines| Self::from_rows(&mut table::read(lines, wanted, resources)?);
        lines.wait_for_full_samples();
        if wanted.columns.is_some() || is_surely_table(&mut lines)? {
            return as_table(lines);
        }
        // Only what fails as links is tried as a table, since JSON and A3 have commas too.
        lines.mark();
        let mut rows = Rows::new(lines);
        Self::from_rows(&mut rows).or_else(|as_links| {
            let mut lines = rows.into_lines();
            lines.rewind();
            as_table(lines).map_err(|as_table| likelier_error(as_links, as_table))
        })
    }

    pub fn from_lines(lines: Lines) -> Result<Self> {
        Self::from_rows(&mut Rows::new(lines))
    }

    fn from_rows(file: &mut Rows) -> Result<Self> {
        let mut rows = Vec::new();
        while let Some(line) = file.next_row()? {
            rows.push((line, file.place().clone()));
        }
        Self::collect(file.name().to_owned(), rows)
    }

    fn collect(name: String, lines: Vec<(Line, Place)>) -> Result<Self> {
        let stray = lines
            .iter()
            .find(|(line, _)| !line.has_further_in_range())
            .map(|(_, place)| place.line);
        if let Some(line) = stray {
            messages::warn(format_args!(
                "{name}:{line}: the column after the links is out of range here, so it is not read as possible links"
            ));
        }
        let row = |(mut line, place): (Line, Place)| {
            if stray.is_none() {
                line.possible.extend(&line.further);
            }
            (GoldRow::new(line.tokens, line.sure, line.possible), place)
        };
        let (mut rows, places): (Vec<_>, Vec<_>) = lines.into_iter().map(row).unzip();
        if rows.iter().any(|row| row.tokens.is_some()) {
            // A pair would have its sentences here, so blank lines at the end are not pairs.
            while rows.pop_if(|row| row.is_blank()).is_some() {}
            rows.iter_mut()
                .filter(|row| row.is_blank())
                .for_each(|row| row.tokens = Some(Tokens::default()));
            if let Some(index) = rows.iter().position(|row| row.tokens.is_none()) {
                return Err(Error::new("this row has no sentence pair, though others have")
                    .at(&name, index + 1)
                    .remedy("write `source<TAB>target<TAB>links` on every line"));
            }
        }
        if rows.iter().all(|row| row.possible.is_empty()) {
            return Err(Error::new("there are no gold links in this file")
                .in_file(&name)
                .remedy("write `source<TAB>target<TAB>links`, or the links alone, on each line"));
        }
        Ok(Self(Gold { name, rows }, places))
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub fn place(&self, row: usize) -> &Place {
        &self.1[row]
    }

    pub fn tokens(&self, row: usize) -> Option<&Tokens> {
        self.0.rows[row].tokens.as_ref()
    }

    pub fn row_count(&self) -> usize {
        self.0.rows.len()
    }

    /// How many blank lines end a file of bare links. They may or may not stand for pairs.
    pub fn blank_rows_at_end(&self) -> usize {
        self.0.rows.iter().rev().take_while(|row| row.is_blank()).count()
    }

    /// The gold standard that the file holds if it is numbered in this way.
    pub fn resolve(&self, numbering: Numbering) -> Result<Gold> {
        let Gold { name, rows } = &self.0;
        let rows =
            rows.iter().zip(&self.1).map(|(row, place)| row.renumbered(numbering, name, place));
        Ok(Gold { name: name.clone(), rows: rows.collect::<Result<_>>()? })
    }
}

/// The rows of a file of links, or of a table of gold such as one with a header.
///
/// Links are streamed and cannot be read again, so here the first line of text decides.
pub fn rows_of_links_or_table(
    mut lines: Lines,
    wanted: Wanted<'_>,
    resources: &Resources,
) -> Result<Rows> {
    if is_surely_table(&mut lines)? {
        lines.wait_for_full_samples();
        return table::read(lines, wanted, resources);
    }
    let Some(as_links) = rows::first_line_fault(&mut lines)? else { return Ok(Rows::new(lines)) };
    lines.wait_for_full_samples();
    table::read(lines, wanted, resources).map_err(|as_table| likelier_error(as_links, as_table))
}

/// Such a file may pass as lines of links, but with quotes on its tokens or with the wrong columns.
fn is_surely_table(lines: &mut Lines) -> Result<bool> {
    if lines.is_sheet { Ok(!lines.hidden_columns.is_empty()) } else { is_quoted_tsv(lines) }
}

/// If a file fails both as links and as a table, it is likelier to be what was read further.
fn likelier_error(as_links: Error, as_table: Error) -> Error {
    if as_links.line().is_some() && as_table.line() > as_links.line() { as_table } else { as_links }
}
