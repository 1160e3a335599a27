//! A file of corrections: gold with its sentences, and after the links a status and an id.
//!
//! ```text
//! source<TAB>target<TAB>links<TAB>checked<TAB>MAT 1:3
//! ```

use super::gold::GoldRow;
use super::gold::table::link_columns;
use super::links::{Line, Link, Numbering, Tokens, parse_links};
use crate::support::io::cells::{self, Row, RowReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::side::Column::{Source, Target};
use crate::text::table::{Layout, Wanted, is_wordless};
use crate::{Error, Result};

/// The status of a pair whose links were changed, but not all looked at.
const EDITED: &str = "edited";
const CHECKED: &str = "checked";
const HOW_TO_WRITE: &str = "write `source<TAB>target<TAB>links` on each line";

#[derive(Debug, Clone)]
pub struct Correction {
    /// It always has its tokens.
    pub gold: GoldRow,
    /// A row without a status counts as checked, as gold does.
    pub is_checked: bool,
    pub id: Option<String>,
    /// From 1.
    pub line: usize,
}

impl Correction {
    pub fn sides(&self) -> [Vec<&str>; 2] {
        self.gold.tokens.as_ref().map(Tokens::sides).unwrap_or_default()
    }
}

/// Which cell of a row holds what.
#[derive(Debug, Clone, Copy)]
pub struct Places {
    texts: [usize; 2],
    links: usize,
    id: Option<usize>,
}

/// The further cells that one row has.
struct Extras {
    possible: Option<usize>,
    status: Option<usize>,
    id: Option<usize>,
}

impl Places {
    const PLAIN: Self = Self { texts: [0, 1], links: 2, id: None };

    /// The links follow the file's order of the languages.
    fn numbering(self) -> Numbering {
        Numbering { one_based: false, swapped: self.texts[Source] > self.texts[Target] }
    }

    fn extras(self, cells: &[&str]) -> Extras {
        let is_free = |at: &usize| !self.texts.contains(at) && Some(*at) != self.id;
        let mut later = (self.links + 1..cells.len()).filter(is_free);
        let next = later.clone().next().filter(|&at| !cells[at].trim().is_empty());
        let possible = next.filter(|&at| parse_links(cells[at]).is_ok());
        let is_status = |word| move |at: &usize| cells[*at].trim().eq_ignore_ascii_case(word);
        let status = later.find(|at| is_status(EDITED)(at) || is_status(CHECKED)(at));
        let unnamed_id = match status {
            Some(status) => Some(status + 1),
            None => next.filter(|&at| possible.is_none() && is_wordless(cells[at].trim())),
        };
        Extras { possible, status, id: self.id.or(unnamed_id) }
    }

    fn read(self, text: &str, line: usize) -> Result<Correction> {
        let cells = Vec::from_iter(text.split('\t'));
        if cells.len() <= self.links.max(self.texts[Source]).max(self.texts[Target]) {
            return Err(Error::new("this row has too few cells").remedy(HOW_TO_WRITE));
        }
        let (tokens, extras) = (
            Tokens::split(cells[self.texts[Source]], cells[self.texts[Target]]),
            self.extras(&cells),
        );
        let Line { sure, mut possible, .. } = parse_links(cells[self.links])?;
        if let Some(at) = extras.possible {
            possible.extend(parse_links(cells[at])?.all_links());
        }
        let resolve = |links: Vec<Link>| -> Result<Vec<Link>> {
            let lengths = Some(tokens.lengths());
            links.into_iter().map(|link| self.numbering().resolve(link, lengths)).collect()
        };
        let (sure, possible) = (resolve(sure)?, resolve(possible)?);
        let id = extras.id.and_then(|at| cells.get(at)).map(|id| cells::unescape(id.trim()));
        Ok(Correction {
            gold: GoldRow::new(Some(tokens), sure, possible),
            is_checked: extras
                .status
                .is_none_or(|at| !cells[at].trim().eq_ignore_ascii_case(EDITED)),
            id: id.filter(|id| !id.is_empty()).map(str::to_owned),
            line,
        })
    }

    /// The row for a correction. Any other cells of the `old` row stay where they are.
    #[cfg(feature = "review")]
    pub fn write(self, correction: &Correction, old: &str) -> String {
        let mut cells = Vec::from_iter(old.split('\t'));
        let width = self.texts.into_iter().chain(self.id).fold(self.links, usize::max) + 1;
        cells.resize(cells.len().max(width), "");
        let extras = self.extras(&cells);
        let turned =
            |links: &[Link]| links.iter().map(|&link| self.numbering().written(link)).collect();
        let links =
            GoldRow::new(None, turned(&correction.gold.sure), turned(&correction.gold.possible));
        let (texts, links) =
            (correction.sides().map(|side| cells::sentence_cell(&side)), links.spell_links());
        for column in [Source, Target] {
            cells[self.texts[column]] = &texts[column];
        }
        cells[self.links] = &links;
        extras.possible.inspect(|&at| cells[at] = "");
        let status = extras.status.unwrap_or(cells.len());
        let id = correction.id.as_deref().map(cells::text_cell);
        let id_place = id.as_deref().map(|id| (self.id.unwrap_or(status + 1), id));
        let word = if correction.is_checked { CHECKED } else { EDITED };
        for (at, text) in [(status, word)].into_iter().chain(id_place) {
            cells.resize(cells.len().max(at + 1), "");
            cells[at] = text;
        }
        cells.join("\t")
    }
}

pub struct CorrectionsFile {
    pub name: String,
    pub rows: Vec<Correction>,
    #[cfg_attr(not(feature = "review"), expect(dead_code))]
    pub places: Places,
}

impl CorrectionsFile {
    /// The file may be empty. Any broken row is an error.
    pub fn read(mut lines: Lines, wanted: Wanted<'_>, resources: &Resources) -> Result<Self> {
        let is_remark =
            |line: &str| line.trim().is_empty() || line.starts_with('#') && !line.contains('\t');
        let sample = lines.sample(cells::SAMPLE, |_| false)?;
        let is_plain = sample.into_iter().find(|line| !is_remark(line)).is_none_or(|first| {
            first.split('\t').nth(Places::PLAIN.links).is_some_and(|cell| parse_links(cell).is_ok())
        });
        let (mut table, head) = RowReader::new(lines)?;
        let (mut places, mut header_line) = (Places::PLAIN, 0);
        if !is_plain && head.rows.iter().any(|row| row.len() > Places::PLAIN.links) {
            let layout = Layout::choose(&head, wanted, resources)?;
            if layout.has_header || layout.columns != Places::PLAIN.texts {
                let (links, _) = link_columns(&head, &layout)?;
                places = Places { texts: layout.columns, links, id: layout.id };
                header_line = if layout.has_header { head.line } else { 0 };
            }
        }
        let mut rows = Vec::new();
        while let (line, Some(row)) = (table.number() + 1, table.next_row()?) {
            let (Row::Cells(text) | Row::Heading(text)) = row else { continue };
            if line < header_line && !is_remark(text) {
                messages::warn(format_args!("{}:{line}: taken for a title", head.file));
            } else if line > header_line && !is_remark(text) {
                rows.push(places.read(text, line).map_err(|error| error.at(&head.file, line))?);
            }
        }
        Ok(Self { name: head.file, rows, places })
    }
}

/// Whether a table's rows have a column of links after their texts, as gold and corrections do.
pub fn has_links_column(rows: &[Vec<String>], texts: [usize; 2]) -> bool {
    let has_links = |row: &&Vec<String>| {
        let lengths = texts.map(|at| row.get(at).map_or(0, |text| text.split_whitespace().count()));
        let fits = |link: &Link| (link.0 as usize) < lengths[0] && (link.1 as usize) < lengths[1];
        let later = row.iter().skip(texts[Source].max(texts[Target]) + 1);
        let mut lists = later.filter_map(|cell| parse_links(cell).ok()).map(Line::all_links);
        lists.any(|links| !links.is_empty() && links.iter().all(fits))
    };
    2 * rows.iter().filter(has_links).count() >= rows.len().max(1)
}
