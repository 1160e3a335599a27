//! Which columns of a CoNLL file hold the token and its label, as told from the file's start.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::bio::{self, Scheme};
use super::conll::{cells, is_blank, starts_document};
use super::doubts::Doubt;
use crate::support::error::suggest;
use crate::support::io::cells::printable;
use crate::text::corpus::tokens;
use crate::{Error, Result};

const CONLLU: [&str; 10] =
    ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"];
/// The line by which a file of CoNLL-U Plus names its columns.
const NAMES_LINE: &str = "# global.columns =";

#[derive(Debug, Clone, Default)]
enum LabelColumn {
    #[default]
    Last,
    At(usize),
    /// The value of a key in CoNLL-U's `FEATS` or `MISC`. It ends with `=`.
    Feature(String),
}

#[derive(Debug, Clone, Default)]
pub struct Layout {
    /// Whether the first column numbers the tokens.
    pub has_ids: bool,
    /// How many columns a line has if spaces part them.
    width: usize,
    token: usize,
    label: LabelColumn,
    /// Empty unless a standard or the file itself names the columns.
    names: Vec<String>,
}

/// Whether a line is one of CoNLL-U's contractions or empty nodes, whose ids are not whole numbers.
pub fn is_no_word(line: &str) -> bool {
    let ends = tokens(line).next().and_then(|id| id.split_once(['-', '.']));
    ends.is_some_and(|(from, to)| from.parse::<u32>().and(to.parse::<u32>()).is_ok())
}

fn may_be_token(line: &str) -> bool {
    !is_blank(line) && !line.starts_with('#') && !starts_document(line)
}

/// Whether the first sentence of several tokens is numbered, or else the very first.
fn has_ids(head: &[&str]) -> bool {
    let mut sentences = Vec::new();
    for lines in head.split(|line| is_blank(line)) {
        let words = lines.iter().filter(|line| may_be_token(line) && !is_no_word(line));
        let words = Vec::from_iter(words);
        if words.len() > 1 {
            sentences = vec![words];
            break;
        }
        if !words.is_empty() {
            sentences.push(words);
        }
    }
    let Some(words) = sentences.first() else { return false };
    [0, 1].into_iter().any(|first: usize| {
        mostly(
            words.iter().zip(first..),
            |(line, number)| matches!(cells(line)[..], [id, _, _, ..] if id.parse() == Ok(number)),
        )
    })
}

/// One damaged line must not change how all the others are read.
fn mostly<T>(items: impl Iterator<Item = T>, test: impl Fn(T) -> bool) -> bool {
    items.map(|item| if test(item) { 1 } else { -1 }).sum::<i64>() > 0
}

/// The least number of cells that is common among the lines that spaces part.
fn width(head: &[&str]) -> usize {
    let (mut counts, mut total) = (BTreeMap::new(), 0);
    for line in head.iter().filter(|line| may_be_token(line) && !line.contains('\t')) {
        *counts.entry(tokens(line).count()).or_insert(0) += 1;
        total += 1;
    }
    let common = counts.into_iter().find(|&(width, count)| width > 1 && 5 * count >= total);
    common.map_or(usize::MAX, |(width, _)| width)
}

impl Layout {
    /// Finds the tokens. The label is the last column until another is chosen.
    pub fn of(head: &[&str]) -> Self {
        let has_ids = has_ids(head);
        let mut names = Vec::new();
        let rows = head.iter().filter(|line| may_be_token(line)).map(|line| cells(line));
        let is_head = |cell: &str| cell == "_" || cell.parse::<usize>().is_ok();
        if let Some(listed) = head.first().and_then(|line| line.strip_prefix(NAMES_LINE)) {
            names.extend(tokens(listed).map(str::to_owned));
        } else if has_ids && mostly(rows, |row| row.len() == CONLLU.len() && is_head(row[6])) {
            names.extend(CONLLU.map(str::to_owned));
        }
        let token = names.iter().position(|name| name == "FORM").unwrap_or(usize::from(has_ids));
        Self { has_ids, width: width(head), token, label: LabelColumn::Last, names }
    }

    fn rows<'a>(&self, head: &[&'a str]) -> Vec<Vec<&'a str>> {
        let is_word = |line: &&&str| may_be_token(line) && !(self.has_ids && is_no_word(line));
        head.iter().filter(is_word).map(|line| self.cells(line)).collect()
    }

    /// Whether spaces part a line into too many cells, so that its token must hold some.
    pub fn has_spaced_token(&self, line: &str) -> bool {
        !line.contains('\t') && self.token < self.width && tokens(line).count() > self.width
    }

    fn cells<'a>(&self, line: &'a str) -> Vec<&'a str> {
        let mut cells = cells(line);
        if self.has_spaced_token(line) {
            let last = self.token + cells.len() - self.width;
            let start_of = |cell: &str| cell.as_ptr().addr() - line.as_ptr().addr();
            let token =
                &line[start_of(cells[self.token])..start_of(cells[last]) + cells[last].len()];
            cells.splice(self.token..=last, [token]);
        }
        cells
    }

    pub fn token<'a>(&self, line: &'a str) -> &'a str {
        self.cells(line).get(self.token).copied().unwrap_or_default()
    }

    pub fn label<'a>(&self, line: &'a str) -> Option<&'a str> {
        self.label_in(&self.cells(line))
    }

    fn label_in<'a>(&self, cells: &[&'a str]) -> Option<&'a str> {
        let after_token = cells.get(self.token + 1..)?;
        match &self.label {
            LabelColumn::Last => after_token.last().copied(),
            LabelColumn::At(column) => cells.get(*column).copied(),
            LabelColumn::Feature(key) => {
                let mut features = after_token.iter().flat_map(|cell| cell.split('|'));
                Some(features.find_map(|feature| feature.strip_prefix(key)).unwrap_or("_"))
            }
        }
    }

    /// Whether `_` is no value, as it is in CoNLL-U.
    pub fn has_blanks(&self) -> bool {
        !self.names.is_empty()
    }

    /// Takes the column that the user has named.
    pub fn choose(&mut self, wanted: &str, head: &[&str]) -> Result<()> {
        let rows = self.rows(head);
        let width = rows.iter().map(Vec::len).max().unwrap_or(usize::MAX);
        let key = format!("{wanted}=");
        let mut features = rows.iter().flatten().flat_map(|cell| cell.split('|'));
        let named = self.names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
        self.label = match (wanted.parse::<usize>(), named) {
            (Ok(number), _) if (1..=width).contains(&number) => LabelColumn::At(number - 1),
            (_, Some(column)) => LabelColumn::At(column),
            (Err(_), _) if features.any(|feature| feature.starts_with(&key)) => {
                LabelColumn::Feature(key)
            }
            _ => {
                let remedy = match self.names.is_empty() {
                    true => format!("give a number from 1 to {width}"),
                    false => suggest(wanted, self.names.iter().map(String::as_str)),
                };
                let cause = format!("there is no column `{wanted}`");
                return Err(Error::option(cause).remedy(printable(&remedy)));
            }
        };
        Ok(())
    }

    /// Takes CoNLL-U's parts of speech.
    pub fn choose_tags(&mut self) {
        if let Some(column) = self.names.iter().position(|name| name == "UPOS") {
            self.label = LabelColumn::At(column);
        }
    }

    /// Takes the last column of BIO tags, or an earlier one whose spans hold all of its spans.
    pub fn choose_spans(&mut self, head: &[&str]) -> Option<Doubt> {
        let rows = self.rows(head);
        let mut columns = self.span_columns(&rows);
        columns.sort_by_key(|&column| Reverse(column));
        let tagged = |column: usize| {
            let is_tagged =
                |row: &Vec<&str>| row.get(column).is_some_and(|tag| bio::is_in_span(tag));
            Vec::from_iter(rows.iter().map(is_tagged))
        };
        let &last = columns.first()?;
        let (mut chosen, mut has_rival) = (last, false);
        for &column in &columns[1..] {
            // CoNLL-2003 has phrase chunks before its entities.
            if rows.iter().any(|row| row.get(column).is_some_and(|tag| tag.ends_with("-NP"))) {
                continue;
            }
            let (outer, inner) = (tagged(column), tagged(chosen));
            has_rival |= outer.contains(&true);
            if outer != inner && outer.iter().zip(&inner).all(|(outer, inner)| outer >= inner) {
                chosen = column;
            }
        }
        if rows.iter().any(|row| row.len() > chosen + 1) {
            self.label = LabelColumn::At(chosen);
        }
        has_rival.then(|| Doubt {
            cause: format!("several columns hold BIO tags, and column {} is read", chosen + 1),
            remedy: "choose one with --label-column",
        })
    }

    /// The columns that hold mostly BIO tags. One bad tag should be an error, and not rule out its column.
    fn span_columns(&self, rows: &[Vec<&str>]) -> Vec<usize> {
        let mut counts = BTreeMap::new();
        for row in rows {
            for (column, cell) in row.iter().enumerate().skip(self.token + 1) {
                *counts.entry(column).or_insert(0) += usize::from(bio::is_tag(cell));
            }
        }
        counts.retain(|_, count| 2 * *count > rows.len());
        counts.into_keys().collect()
    }

    /// A short span has no inside, so the scheme is told from more than the first sentence.
    pub fn scheme(&self, head: &[&str]) -> Scheme {
        Scheme::of(self.rows(head).iter().filter_map(|row| self.label_in(row)))
    }
}
