//! The text of each pair, in any format, and without two marks that corpora of lines may have:
//! the `<s snum=N>` of the NAACL shared tasks, and the `<range>` of the eBible corpus.

use std::collections::VecDeque;
use std::path::Path;

use super::formats::{self, Format, Parallel, check_same_length, skipping};
pub use super::formats::{Entry, NoPair};
use crate::support::io::input::{Lines, MAX_LINE_BYTES};
use crate::support::io::resources::Resources;
use crate::text::formats::naacl::{self, WIDEST_GAP};
use crate::text::language::Columns;
use crate::text::table::{ColumnChoice, Wanted};
use crate::{Error, Result};

/// Stands for a verse that is translated together with the one before.
const RANGE: &str = "<range>";

pub struct Source {
    format: Box<dyn Format>,
    pair: [String; 2],
    /// The pair after it, which is read early in case it is a range.
    next_pair: [String; 2],
    ahead: Option<Result<Option<Held>>>,
    /// Entries that are owed before any other: so many of each kind. `None` is the pair.
    owed: VecDeque<(Option<NoPair>, usize)>,
    /// How many entries have been read, and how many sentence numbers have been passed over.
    read: usize,
    gaps: usize,
}

/// An entry whose text is kept elsewhere. `None` is a pair.
type Held = Option<NoPair>;

impl Source {
    pub fn open(
        first: &Path,
        second: Option<&Path>,
        wanted: Wanted<'_>,
        resources: &Resources,
    ) -> Result<Self> {
        if let Some(second) = second.filter(|second| first.is_file() && second.is_file()) {
            // Counting first keeps a wrong pair of files from writing any links at all.
            let mut files = [Lines::open(first)?, Lines::open(second)?].map(skipping);
            files.iter_mut().try_for_each(Parallel::check_kind)?;
            check_same_length(&mut files)?;
        }
        Self::of_lines(Lines::open(first)?, second.map(Lines::open).transpose()?, wanted, resources)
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
                Box::new(Parallel::new([first, second].map(skipping)))
            }
        };
        let (pair, next_pair, owed) = Default::default();
        Ok(Self { format, pair, next_pair, ahead: None, owed, read: 0, gaps: 0 })
    }

    /// The name of the file, or of the first of two.
    pub fn name(&self) -> &str {
        self.format.name()
    }

    pub fn has_a_pair_a_line(&self) -> bool {
        self.format.has_a_pair_a_line()
    }

    /// What a pair's number counts.
    pub fn unit(&self) -> &'static str {
        match self.has_a_pair_a_line() {
            true if self.gaps > 0 => "sentence",
            true => "line",
            false => "unit",
        }
    }

    /// The languages, if the file names them.
    pub fn languages(&self) -> Option<Columns> {
        self.format.languages()
    }

    pub fn may_block(&self) -> bool {
        self.owed.is_empty() && self.ahead.is_none() && self.format.may_block()
    }

    pub fn next_entry(&mut self) -> Result<Option<Entry<'_>>> {
        if !self.has_a_pair_a_line() {
            return self.format.next_entry();
        }
        if self.owed.is_empty() {
            self.advance()?;
        }
        let Some((held, count)) = self.owed.pop_front() else { return Ok(None) };
        if count > 1 {
            self.owed.push_front((held, count - 1));
        }
        Ok(Some(held.map_or(Entry::Pair(self.pair.each_ref().map(String::as_str)), Entry::Without)))
    }

    fn read(&mut self) -> Result<Option<Held>> {
        let Some(entry) = self.format.next_entry()? else { return Ok(None) };
        self.read += 1;
        Ok(Some(match entry {
            Entry::Without(reason) => Some(reason),
            Entry::Pair(pair) => {
                pair.iter()
                    .zip(&mut self.next_pair)
                    .for_each(|(side, kept)| (*side).clone_into(kept));
                self.next_pair.iter().any(|side| is_range(side)).then_some(NoPair::Range)
            }
        }))
    }

    fn advance(&mut self) -> Result<()> {
        let Some(held) = self.ahead.take().unwrap_or_else(|| self.read())? else { return Ok(()) };
        if held.is_some() {
            self.owed.push_back((held, 1));
            return Ok(());
        }
        std::mem::swap(&mut self.pair, &mut self.next_pair);
        if self.pair.iter().any(|side| side.starts_with('<')) {
            self.unwrap_numbered()?;
        }
        self.owed.push_back((None, 1));
        // Whoever feeds a pipe may be waiting for this pair's links.
        let mut ranges = 0;
        while !self.format.may_block() {
            let next = self.read();
            if !matches!(next, Ok(Some(Some(NoPair::Range))))
                || self.pair.iter().any(|side| side.len() > MAX_LINE_BYTES)
            {
                self.ahead = Some(next);
                break;
            }
            ranges += 1;
            for (side, more) in
                self.pair.iter_mut().zip(&self.next_pair).filter(|(_, more)| !is_range(more))
            {
                side.extend([" ", more]);
            }
        }
        self.owed.extend((ranges > 0).then_some((Some(NoPair::Range), ranges)));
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
        self.owed.extend((gap > 0).then_some((Some(NoPair::Gap), gap)));
        Ok(())
    }
}

fn is_range(side: &str) -> bool {
    side.trim_ascii() == RANGE
}
