//! Which two columns of a table hold the text, in corpora, gold, dictionaries and lexicons alike.

mod choice;
mod header;
mod survey;
mod wordless;

pub use choice::{ColumnChoice, Wanted};
pub use header::HeaderWords;
use survey::Survey;
pub use wordless::is_wordless;

use crate::support::io::cells::{Head, printable};
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::language::{Columns, bare};
use crate::text::side::Column::{self, Source, Target};
use crate::{Error, Result};

/// Columns beyond these are taken only if the user names them.
const MAX_COLUMNS: usize = 512;
const FIRST_TWO: [usize; 2] = [0, 1];

#[derive(Debug, Clone)]
pub struct Layout {
    /// The columns of the source and the target, from 0.
    pub columns: [usize; 2],
    /// The column of the rows' ids.
    pub id: Option<usize>,
    pub has_header: bool,
    /// The languages of those two columns, if the header names them.
    pub languages: Option<Columns>,
    /// How many languages the header names in all.
    pub language_count: usize,
}

impl Layout {
    /// Also tells the user of any choice that is not the obvious one.
    pub fn choose(head: &Head, wanted: Wanted<'_>, resources: &Resources) -> Result<Self> {
        let mut said = Vec::new();
        let layout = Self::choose_quietly(head, wanted, resources, &mut said)?;
        said.iter().for_each(|remark| remark.say(&head.file));
        Ok(layout)
    }

    pub fn choose_quietly(
        head: &Head,
        wanted: Wanted<'_>,
        resources: &Resources,
        said: &mut Vec<Remark>,
    ) -> Result<Self> {
        let mut survey = Survey::new(head, wanted, resources)?;
        if is_wordfast_memory(head) {
            if wanted.columns.is_none() {
                return Err(Error::new(
                    "this is a Wordfast memory, whose texts stand among dates, users and languages",
                )
                .at(&head.file, head.line)
                .remedy("give --columns 5,7, or export it as TMX"));
            }
            survey.has_header = true;
        }
        let columns = match wanted.columns {
            Some(choice) => {
                survey.has_header |= choice.has_names();
                let columns = choice.resolve(head)?;
                survey.check_languages(columns, said);
                columns
            }
            None => survey.by_header(said).unwrap_or_else(|| survey.by_content(said)),
        };
        if wanted.columns.is_none() {
            survey.mention_hidden(columns, said);
        }
        let codes = columns.map(|at| survey.code(at));
        let id = match wanted.columns.and_then(|choice| choice.resolve_id(head)) {
            Some(chosen) => Some(chosen?),
            None => survey.id_column(columns),
        };
        Ok(Self {
            columns,
            id,
            has_header: survey.has_header,
            languages: codes[Source].zip(codes[Target]).and_then(|(a, b)| languages_of([a, b])),
            language_count: survey.language_columns().count(),
        })
    }

    /// A missing cell is empty.
    pub fn pick<'a>(&self, mut cells: impl Iterator<Item = &'a str>) -> [&'a str; 2] {
        let [source, target] = self.columns;
        let first = cells.nth(source.min(target)).unwrap_or_default();
        let second = cells.nth(source.abs_diff(target) - 1).unwrap_or_default();
        if source < target { [first, second] } else { [second, first] }
    }
}

/// Its first row says so, as in `%Wordfast TM v.546`.
fn is_wordfast_memory(head: &Head) -> bool {
    let is_signature =
        |cell: &String| cell.starts_with("%TU=") || cell.to_lowercase().starts_with("%wordfast");
    head.rows.first().is_some_and(|row| row.len() >= 6 && row.iter().any(is_signature))
}

/// The languages that a file names, without their regions unless only those tell them apart.
pub fn languages_of([source, target]: [&str; 2]) -> Option<Columns> {
    let (a, b) = (bare(source), bare(target));
    if a == b { format!("{source}-{target}") } else { format!("{a}-{b}") }.parse().ok()
}

/// Gives the source and the target a column of a table, or a text of a unit, each.
///
/// `best` finds a side's best place apart from the one that is taken, and how far that is from the
/// side's language. The closer match chooses first, as it must for `pt` beside `pt_br`.
pub fn assign_places(
    best: impl Fn(Column, Option<usize>) -> Option<(u8, usize)>,
) -> [Option<usize>; 2] {
    let distance = |side| best(side, None).map_or(u8::MAX, |(distance, _)| distance);
    let place = |side, taken| best(side, taken).map(|(_, place)| place);
    let first = if distance(Target) < distance(Source) { Target } else { Source };
    let taken = place(first, None);
    first.pair(taken, place(first.opposite(), taken))
}

/// A message that is held back until it is known that the file is read as this table.
pub enum Remark {
    Note(String),
    Warning(String),
}

impl Remark {
    pub fn say(&self, file: &str) {
        match self {
            Self::Note(text) => messages::note(format_args!("{file}: {}", printable(text))),
            Self::Warning(text) => messages::warn(format_args!("{file}: {}", printable(text))),
        }
    }
}
