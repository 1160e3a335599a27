//! Which two columns of a table hold the text, in corpora, gold, dictionaries and lexicons alike.

mod choice;
mod header;
mod wordless;

pub use choice::{ColumnChoice, Wanted};
pub use header::HeaderWords;
use header::Heading;
pub use wordless::is_wordless;

use crate::Result;
use crate::support::io::cells::{Head, printable};
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::language::{Codes, Columns, Tag, bare};
use crate::text::side::Column::{self, Source, Target};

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
        let columns = match wanted.columns {
            Some(choice) => {
                survey.has_header |= choice.has_names();
                let columns = choice.resolve(head)?;
                survey.check_languages(columns, said);
                columns
            }
            None => survey.by_header(said).unwrap_or_else(|| survey.by_content(said)),
        };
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

struct Survey<'a> {
    head: &'a Head,
    codes: &'a Codes,
    wanted: Option<(&'a Columns, [Tag; 2])>,
    /// What each cell of the first row would say as a heading.
    headings: Vec<Option<Heading>>,
    /// The cells of the first row that would head a column of ids.
    id_headings: Vec<usize>,
    has_header: bool,
    /// For each column. It is empty until it is known whether the first row is a header.
    is_wordless: Vec<bool>,
}

impl<'a> Survey<'a> {
    fn new(head: &'a Head, wanted: Wanted<'a>, resources: &'a Resources) -> Result<Self> {
        let codes = Codes::of(resources)?;
        let wanted = wanted
            .languages
            .map(|languages| (languages, languages.0.each_ref().map(|code| codes.tag(code))));
        let tags = wanted.as_ref().map_or(&[][..], |(_, tags)| tags);
        let (mut headings, mut id_headings) = (Vec::new(), Vec::new());
        if head.may_have_header
            && let Some(first) = head.rows.first()
        {
            let words = HeaderWords::load(resources)?;
            headings
                .extend(first.iter().take(MAX_COLUMNS).map(|cell| words.read(cell, codes, tags)));
            id_headings.extend((0..headings.len()).filter(|&at| words.is_id(&first[at])));
        }
        let mut survey = Self {
            head,
            codes,
            wanted,
            headings,
            id_headings,
            has_header: true,
            is_wordless: Vec::new(),
        };
        survey.has_header = head.has_keys || survey.shows_header();
        let data = head.rows.get(usize::from(survey.has_header)..).unwrap_or_default();
        survey.is_wordless = wordless::columns(data, MAX_COLUMNS);
        Ok(survey)
    }

    /// One that the header calls so, or else one without words that stands before the texts.
    fn id_column(&self, texts: [usize; 2]) -> Option<usize> {
        let data = self.head.rows.get(usize::from(self.has_header)..)?;
        let mut named = self.id_headings.iter().copied().filter(|_| self.has_header);
        let mut leading = (0..texts[Source].min(texts[Target])).filter(|&at| !self.has_words(at));
        // `reference` may also head another translation.
        let is_id = |at: &usize| {
            !texts.contains(at) && (self.headings[*at].is_none() || !self.has_words(*at))
        };
        named.find(is_id).or_else(|| leading.find(|&at| wordless::are_ids(data, at)))
    }

    fn shows_header(&self) -> bool {
        let Some((first, rest)) = self.head.rows.split_first() else { return false };
        let has_both = self.wanted_columns().iter().all(Option::is_some);
        if !self.head.may_have_header || rest.is_empty() && !has_both && self.head.is_whole {
            return false;
        }
        // Among single words, `it` and `es` are more likely words than language codes.
        let trusts_codes = has_both
            || rest.iter().flatten().any(|cell| cell.trim().contains(' '))
            || self.language_columns().count() > 2;
        // Three-letter codes such as `cat` are likely words too, if other languages are asked for.
        let is_foreign = self.wanted.is_some() && self.wanted_columns() == [None; 2];
        // Codes in a row that also has a number are data, such as the languages of that pair.
        let trusts_codes =
            trusts_codes && !first.iter().any(|cell| cell.trim().parse::<u64>().is_ok());
        let is_trusted = |heading: &&Heading| {
            !heading.is_bare_code || trusts_codes && !(is_foreign && heading.meaning().len() == 3)
        };
        let mut named = self.headings.iter().flatten().filter(is_trusted);
        let has_names =
            named.next().is_some_and(|one| named.any(|other| other.meaning() != one.meaning()));
        has_names || wordless::heads_numbers(first, rest)
    }

    fn code(&self, column: usize) -> Option<&str> {
        if !self.has_header {
            return None;
        }
        self.headings.get(column)?.as_ref()?.code.as_deref()
    }

    fn has_words(&self, column: usize) -> bool {
        self.is_wordless.get(column) != Some(&true)
    }

    fn language_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(|&at| self.code(at).is_some())
    }

    /// The column that suits each wanted language best.
    fn wanted_columns(&self) -> [Option<usize>; 2] {
        let Some((_, tags)) = &self.wanted else { return [None; 2] };
        let found = Vec::from_iter(
            self.language_columns().filter_map(|at| Some((at, self.codes.tag(self.code(at)?)))),
        );
        assign_places(|side, taken| {
            let free = found.iter().filter(|(at, _)| Some(*at) != taken);
            let ranks = free.filter_map(|(at, tag)| {
                Some((!self.has_words(*at), tags[side].distance(tag)?, *at))
            });
            ranks.min().map(|(_, distance, at)| (distance, at))
        })
    }

    fn by_header(&self, said: &mut Vec<Remark>) -> Option<[usize; 2]> {
        if !self.has_header {
            return None;
        }
        let found = self.wanted_columns();
        let mut named =
            Vec::from_iter((0..self.headings.len()).filter(|&at| self.headings[at].is_some()));
        let has_one = found.iter().any(Option::is_some);
        // Beside a language that was asked for, `source` is a likelier partner than another language.
        named.sort_by_key(|&at| (!self.has_words(at), has_one && self.code(at).is_some()));
        let unnamed = (0..self.is_wordless.len())
            .filter(|&at| has_one && self.has_words(at) && !named.contains(&at));
        let mut rest =
            named.iter().copied().chain(unnamed).filter(|&at| !found.contains(&Some(at)));
        let mut columns =
            [found[Source].or_else(|| rest.next())?, found[Target].or_else(|| rest.next())?];
        if !has_one && self.headings[columns[Source]].as_ref().is_some_and(|first| first.is_target)
        {
            columns.reverse();
        }
        if found.contains(&None)
            && columns.iter().any(|&at| !self.has_words(at))
            && self.is_wordless.len() > 2
        {
            return None;
        }
        if columns != FIRST_TWO || self.language_columns().count() > 2 {
            said.push(Remark::Note(format!(
                "taking {}; --pair or --columns chooses others",
                self.describe(columns)
            )));
        }
        self.check_languages(columns, said);
        Some(columns)
    }

    fn check_languages(&self, columns: [usize; 2], said: &mut Vec<Remark>) {
        let Some((wanted, tags)) = &self.wanted else { return };
        let contradicts = |side: Column| {
            self.code(columns[side])
                .is_some_and(|code| tags[side].distance(&self.codes.tag(code)).is_none())
        };
        if Column::BOTH.into_iter().any(contradicts) {
            said.push(Remark::Warning(format!(
                "the header does not name the languages {wanted} for {}; check --pair, or give --columns",
                self.describe(columns)
            )));
        }
    }

    fn by_content(&self, said: &mut Vec<Remark>) -> [usize; 2] {
        let mut worded = (0..self.is_wordless.len()).filter(|&at| self.has_words(at));
        match [worded.next(), worded.next()] {
            [Some(source), Some(target)] => {
                let columns = [source, target];
                if columns != FIRST_TWO {
                    said.push(Remark::Note(format!(
                        "taking {}, as the others before them look like ids, scores or URLs; --columns chooses others",
                        self.describe(columns)
                    )));
                } else if self.head.has_keys && worded.next().is_some() {
                    said.push(Remark::Note(format!(
                        "taking {}; --columns chooses others",
                        self.describe(columns)
                    )));
                }
                return columns;
            }
            [Some(only), None]
                if self.is_wordless.len() > 1 && self.head.rows.len() >= wordless::TELLING_ROWS =>
            {
                said.push(Remark::Warning(format!(
                    "only column {} holds words, and the others look like ids, scores or URLs; check that the file has both languages",
                    only + 1
                )));
            }
            _ => {}
        }
        FIRST_TWO
    }

    fn describe(&self, columns: [usize; 2]) -> String {
        let [source, target] = columns.map(|at| match self.head.rows[0].get(at) {
            Some(name) if self.head.has_keys => format!("`{name}`"),
            Some(name) if self.has_header => format!("{} (`{}`)", at + 1, name.trim()),
            _ => (at + 1).to_string(),
        });
        format!("{} {source} and {target}", if self.head.has_keys { "fields" } else { "columns" })
    }
}
