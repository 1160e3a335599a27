//! The text of each pair, in any format, and without two marks that corpora of lines may have:
//! the `<s snum=N>` of the NAACL shared tasks, and the `<range>` of the eBible corpus.

use std::collections::VecDeque;
use std::path::Path;

use super::Details;
pub use super::formats::NoPair;
use super::formats::{self, Format, Found, Scripture, check_same_length, skipping};
use crate::support::io::input::{Lines, MAX_LINE_BYTES};
use crate::support::io::resources::Resources;
use crate::text::formats::naacl::{self, WIDEST_GAP};
use crate::text::language::Columns;
use crate::text::scripture::Bible;
use crate::text::table::{ColumnChoice, Wanted};
use crate::{Error, Result};

/// Stands for a verse that is translated together with the one before.
const RANGE: &str = "<range>";

/// What a corpus has for one line of the output.
pub enum CorpusLine<'a> {
    Pair([&'a str; 2]),
    Without(NoPair),
}

pub struct Source {
    format: Box<dyn Format>,
    pair: [String; 2],
    /// The line after `pair` is read early, since a `<range>` there adds to `pair`.
    next: Option<Result<Option<Found>>>,
    next_pair: [String; 2],
    next_details: Details,
    /// What must be given out before more is read, each with how many times.
    pending: VecDeque<(Found, Details, usize)>,
    /// How many lines have been read, and how many sentence numbers have been passed over.
    read: usize,
    gaps: usize,
}

impl Source {
    pub fn open(
        first: &Path,
        second: Option<&Path>,
        wanted: Wanted<'_>,
        resources: &Resources,
    ) -> Result<Self> {
        if let Some(second) = second.filter(|second| first.is_dir() || second.is_dir()) {
            ColumnChoice::refuse(wanted.columns, &first.display().to_string(), "USFM")?;
            return Ok(Self::new(Box::new(Scripture::new([
                Bible::open(first)?,
                Bible::open(second)?,
            ])?)));
        }
        let (first_lines, second_lines) =
            (Lines::open(first)?, second.map(Lines::open).transpose()?);
        let source = Self::of_lines(first_lines, second_lines, wanted, resources)?;
        if let Some(second) = second
            && first.is_file()
            && second.is_file()
            && source.has_a_pair_a_line()
            && source.are_ids_in_step().is_none()
        {
            // Counting first keeps a wrong pair of files from writing any links at all.
            check_same_length(&mut [Lines::open(first)?, Lines::open(second)?].map(skipping))?;
        }
        Ok(source)
    }

    pub fn of_lines(
        first: Lines,
        second: Option<Lines>,
        wanted: Wanted<'_>,
        resources: &Resources,
    ) -> Result<Self> {
        let format = match second {
            None => formats::open(first, wanted, resources)?,
            Some(second) => {
                ColumnChoice::refuse(wanted.columns, first.name(), "one of two files")?;
                formats::open_two([first, second])?
            }
        };
        Ok(Self::new(format))
    }

    fn new(format: Box<dyn Format>) -> Self {
        let (pair, next_pair, next_details, pending) = Default::default();
        Self { format, pair, next_pair, next_details, next: None, pending, read: 0, gaps: 0 }
    }

    /// The name of the file, or of the first of two.
    pub fn name(&self) -> &str {
        self.format.name()
    }

    pub fn has_a_pair_a_line(&self) -> bool {
        self.format.has_a_pair_a_line()
    }

    /// For two files that are paired by their ids: whether line has gone with line so far.
    pub fn are_ids_in_step(&self) -> Option<bool> {
        self.format.are_ids_in_step()
    }

    /// Whether the text is sure to be untokenised.
    pub fn is_raw(&self) -> bool {
        self.format.is_raw()
    }

    /// Whether the file has a column of links too.
    pub fn has_links(&self) -> bool {
        self.format.has_links()
    }

    /// What a pair's number counts.
    pub fn unit(&self) -> &'static str {
        match self.has_a_pair_a_line() {
            true if self.gaps > 0 => "sentence",
            true => "line",
            false if self.is_raw() => "pair",
            false => "unit",
        }
    }

    /// The languages, if the file names them.
    pub fn languages(&self) -> Option<Columns> {
        self.format.languages()
    }

    pub fn may_block(&self) -> bool {
        self.pending.is_empty() && self.next.is_none() && self.format.may_block()
    }

    pub fn next_line(&mut self) -> Result<Option<(CorpusLine<'_>, Details)>> {
        let found = match self.has_a_pair_a_line() {
            true => self.next_without_marks()?,
            false => {
                self.format.read(&mut self.pair)?.map(|found| (found, self.format.take_details()))
            }
        };
        Ok(found.map(|(found, details)| match found {
            Found::Pair => (CorpusLine::Pair(self.pair.each_ref().map(String::as_str)), details),
            Found::Without(reason) => (CorpusLine::Without(reason), details),
        }))
    }

    fn next_without_marks(&mut self) -> Result<Option<(Found, Details)>> {
        if self.pending.is_empty() {
            self.advance()?;
        }
        let Some((found, details, count)) = self.pending.pop_front() else { return Ok(None) };
        if count > 1 {
            self.pending.push_front((found, details.clone(), count - 1));
        }
        Ok(Some((found, details)))
    }

    /// Reads a line into `next_pair`.
    fn read(&mut self) -> Result<Option<Found>> {
        let Some(found) = self.format.read(&mut self.next_pair)? else { return Ok(None) };
        self.read += 1;
        self.next_details = self.format.take_details();
        if found == Found::Pair && self.next_pair.iter().any(|side| is_range(side)) {
            return Ok(Some(Found::Without(NoPair::Range)));
        }
        Ok(Some(found))
    }

    /// Makes the next line pending, with any gap before it and any ranges after it.
    fn advance(&mut self) -> Result<()> {
        let Some(found) = self.next.take().unwrap_or_else(|| self.read())? else { return Ok(()) };
        let details = std::mem::take(&mut self.next_details);
        if found != Found::Pair {
            self.pending.push_back((found, details, 1));
            return Ok(());
        }
        std::mem::swap(&mut self.pair, &mut self.next_pair);
        if self.pair.iter().any(|side| side.starts_with('<')) {
            self.unwrap_numbered()?;
        }
        self.pending.push_back((Found::Pair, details, 1));
        // Whoever feeds a pipe may be waiting for this pair's links.
        while !self.format.may_block() {
            let next = self.read();
            if !matches!(next, Ok(Some(Found::Without(NoPair::Range))))
                || self.pair.iter().any(|side| side.len() > MAX_LINE_BYTES)
            {
                self.next = Some(next);
                break;
            }
            let details = std::mem::take(&mut self.next_details);
            match self.pending.back_mut() {
                Some((Found::Without(_), last, count)) if *last == details => *count += 1,
                _ => self.pending.push_back((Found::Without(NoPair::Range), details, 1)),
            }
            for (side, more) in self.pair.iter_mut().zip(&self.next_pair) {
                if !is_range(more) {
                    side.extend([" ", more]);
                }
            }
        }
        Ok(())
    }

    /// NAACL gold goes by the sentences' numbers, so each one that is missing becomes an empty pair.
    fn unwrap_numbered(&mut self) -> Result<()> {
        let numbers = self.pair.each_mut().map(|side| {
            let (number, text) = naacl::numbered_sentence(side)?;
            *side = text.to_owned();
            Some(number)
        });
        let (line, expected) = (self.read, self.read + self.gaps);
        let fault = |cause: String| Error::new(cause).at(self.format.name(), line);
        let gap = match numbers {
            [None, None] => return Ok(()),
            [Some(one), Some(other)] if one != other => {
                return Err(fault(format!("this is sentence {one}, but its translation is sentence {other}"))
                    .remedy("check that the two files belong together"));
            }
            [Some(number), _] | [_, Some(number)] => {
                number.checked_sub(expected).filter(|&gap| gap <= WIDEST_GAP as usize).ok_or_else(|| {
                    fault(format!("the sentence number {number} is out of turn: the next is {expected}"))
                        .remedy("let the numbers rise from 1, or take `<s snum=…>` and `</s>` off the lines that gold does not cite")
                })?
            }
        };
        self.gaps += gap;
        if gap > 0 {
            self.pending.push_back((Found::Without(NoPair::Gap), Details::default(), gap));
        }
        Ok(())
    }
}

fn is_range(side: &str) -> bool {
    side.trim_ascii() == RANGE
}
