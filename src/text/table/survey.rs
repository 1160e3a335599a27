//! What the first rows of a table say of its columns.

use super::header::{HeaderWords, Heading};
use super::{FIRST_TWO, MAX_COLUMNS, Remark, Wanted, assign_places, wordless};
use crate::Result;
use crate::support::io::cells::Head;
use crate::support::io::resources::Resources;
use crate::text::language::{Codes, Columns, Tag};
use crate::text::side::Column::{self, Source, Target};

pub struct Survey<'a> {
    head: &'a Head,
    codes: &'a Codes,
    wanted: Option<(&'a Columns, [Tag; 2])>,
    /// What each cell of the first row would say as a heading.
    headings: Vec<Option<Heading>>,
    /// The cells of the first row that would head a column of ids.
    id_headings: Vec<usize>,
    pub has_header: bool,
    /// For each column. It is empty until it is known whether the first row is a header.
    is_wordless: Vec<bool>,
    /// Whether enough columns are in sight to do without those that a workbook hides.
    skips_hidden: bool,
}

impl<'a> Survey<'a> {
    pub fn new(head: &'a Head, wanted: Wanted<'a>, resources: &'a Resources) -> Result<Self> {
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
            headings = words.read_row(&first[..first.len().min(MAX_COLUMNS)], codes, tags);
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
            skips_hidden: false,
        };
        survey.has_header = head.has_keys || survey.shows_header();
        let data = head.rows.get(usize::from(survey.has_header)..).unwrap_or_default();
        survey.is_wordless = wordless::columns(data, MAX_COLUMNS);
        let worded = (0..survey.is_wordless.len()).filter(|&at| survey.has_words(at));
        survey.skips_hidden = worded.filter(|&at| !head.is_hidden(at)).count() >= 2;
        Ok(survey)
    }

    /// One that the header calls so, or else one without words that stands before the texts.
    pub fn id_column(&self, texts: [usize; 2]) -> Option<usize> {
        let data = self.head.rows.get(usize::from(self.has_header)..)?;
        let mut named = self.id_headings.iter().copied().filter(|_| self.has_header);
        let mut leading = (0..texts[Source].min(texts[Target])).filter(|&at| self.is_wordless(at));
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

    pub fn code(&self, column: usize) -> Option<&str> {
        if !self.has_header {
            return None;
        }
        self.headings.get(column)?.as_ref()?.code.as_deref()
    }

    fn is_wordless(&self, column: usize) -> bool {
        self.is_wordless.get(column) == Some(&true)
    }

    /// Whether it has words that may be the text.
    fn has_words(&self, column: usize) -> bool {
        !(self.is_wordless(column) || self.skips_hidden && self.head.is_hidden(column))
    }

    pub fn mention_hidden(&self, columns: [usize; 2], said: &mut Vec<Remark>) {
        if let Some(hidden) = columns.into_iter().find(|&at| self.head.is_hidden(at)) {
            said.push(Remark::Warning(format!(
                "taking {}, though column {} is hidden; --columns chooses others",
                self.describe(columns),
                hidden + 1
            )));
        }
    }

    pub fn language_columns(&self) -> impl Iterator<Item = usize> {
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

    pub fn by_header(&self, said: &mut Vec<Remark>) -> Option<[usize; 2]> {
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

    pub fn check_languages(&self, columns: [usize; 2], said: &mut Vec<Remark>) {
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

    pub fn by_content(&self, said: &mut Vec<Remark>) -> [usize; 2] {
        let mut worded = (0..self.is_wordless.len()).filter(|&at| self.has_words(at));
        match [worded.next(), worded.next()] {
            [Some(source), Some(target)] => {
                let columns = [source, target];
                if columns != FIRST_TWO {
                    let has_hidden =
                        self.skips_hidden && (0..target).any(|at| self.head.is_hidden(at));
                    let hidden = if has_hidden { "are hidden, or " } else { "" };
                    said.push(Remark::Note(format!(
                        "taking {}, as the others before them {hidden}look like ids, scores or URLs; --columns chooses others",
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
