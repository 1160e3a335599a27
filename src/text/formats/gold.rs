//! Gold standards: sure and possible links, with or without their sentences.

use std::path::Path;

use super::links::{Link, Numbering, Tokens};
use super::rows::{Place, Rows};
use crate::support::io::cells::{Row, RowReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::DEFAULT_MAX_LENGTH;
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
    fn new(tokens: Option<Tokens>, mut sure: Vec<Link>, mut possible: Vec<Link>) -> Self {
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
    pub fn read(path: &Path, resources: &Resources) -> Result<Self> {
        Self::from_lines(Lines::open(path)?).or_else(|error| {
            // Only what fails as it stands is tried as an export, since JSON and A3 have commas too.
            match path.is_file() {
                true => {
                    Self::from_export(RowReader::new(Lines::open(path)?, resources)?).or(Err(error))
                }
                false => Err(error),
            }
        })
    }

    /// A spreadsheet's export. A header keeps its line, as a pair without words, as it does in a corpus.
    fn from_export(mut table: RowReader) -> Result<Self> {
        let (mut text, mut headings, mut wordless) = (String::new(), 0, Vec::new());
        while let Some(row) = table.next_row()? {
            headings += usize::from(matches!(row, Row::Heading(_)));
            match row {
                Row::Cells(cells) => text.push_str(cells),
                _ => wordless.push(table.number()),
            }
            text.push('\n');
        }
        let gold = Self::collect(Lines::from_text(table.name(), text)?, &wordless)?;
        if headings > 0 {
            let (file, first) = (table.name(), headings + 1);
            messages::warn(format_args!(
                "{file}: the header keeps its place, so the first pair is on line {first}"
            ));
        }
        Ok(gold)
    }

    pub fn from_lines(lines: Lines) -> Result<Self> {
        Self::collect(lines, &[])
    }

    /// The lines numbered in `wordless` are blank on purpose.
    fn collect(lines: Lines, wordless: &[usize]) -> Result<Self> {
        let name = lines.name().to_owned();
        let (mut file, mut rows, mut places) = (Rows::new(lines), Vec::new(), Vec::new());
        while let Some(line) = file.next_row()? {
            places.push(file.place().clone());
            let is_wordless = wordless.binary_search(&file.place().line).is_ok();
            let tokens = line.tokens.or_else(|| is_wordless.then(|| Tokens::split("", "")));
            rows.push(GoldRow::new(tokens, line.sure, line.possible));
        }
        if rows.iter().any(|row| row.tokens.is_some()) {
            // Among bare links a blank line is a pair without links; here it is only left over.
            while rows.pop_if(|row| row.is_blank()).is_some() {}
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
