//! The text of each pair, from one file of pairs, two parallel files or a translation memory.

use std::path::Path;

use super::tmx::{self, Tmx};
use crate::support::io::cells::{BARS, Row, RowReader};
use crate::support::io::input::{Lines, LongLines};
use crate::support::io::resources::Resources;
use crate::text::language::Columns;
use crate::text::side::Column;
use crate::{Error, Result};

/// What a line, or a unit of a translation memory, holds.
pub enum Entry<'a> {
    Pair([&'a str; 2]),
    Heading,
    /// More of a cell that began on an earlier line.
    Continuation,
    TooLong,
}

pub enum Source {
    Joined {
        table: Box<RowReader>,
        name: String,
        /// Settled by the first pair, so that bars inside a table's text stay text.
        tabs_first: Option<bool>,
    },
    Parallel(Box<[Parallel; 2]>),
    Memory(Box<Tmx>),
}

pub struct Parallel {
    lines: Lines,
    line: String,
}

impl Source {
    /// `wanted` chooses among the languages of a translation memory.
    pub fn open(
        first: &Path,
        second: Option<&Path>,
        wanted: Option<&Columns>,
        resources: &Resources,
    ) -> Result<Self> {
        let open = |path| Lines::open(path).map(|lines| lines.with_long_lines(LongLines::Skip));
        let Some(second) = second else { return Self::of_one(open(first)?, wanted, resources) };
        if first.is_file() && second.is_file() {
            // Counting first keeps a wrong pair of files from writing any links at all.
            check_same_length(&mut open(first)?, &mut open(second)?)?;
        }
        Self::of_lines(open(first)?, Some(open(second)?), resources)
    }

    /// Lines of pairs, or a translation memory.
    pub fn of_one(
        mut lines: Lines,
        wanted: Option<&Columns>,
        resources: &Resources,
    ) -> Result<Self> {
        if tmx::starts_like_one(lines.peek()?) {
            return Ok(Self::Memory(Box::new(Tmx::new(lines, wanted)?)));
        }
        Self::of_lines(lines, None, resources)
    }

    pub fn of_lines(first: Lines, second: Option<Lines>, resources: &Resources) -> Result<Self> {
        let skipping = |lines: Lines| lines.with_long_lines(LongLines::Skip);
        let Some(second) = second else {
            let name = first.name().to_owned();
            let table = Box::new(RowReader::new(skipping(first), resources)?);
            return Ok(Self::Joined { table, name, tabs_first: None });
        };
        let side = |lines| Parallel { lines: skipping(lines), line: String::new() };
        Ok(Self::Parallel(Box::new([first, second].map(side))))
    }

    /// The name of the file, or of the first of two.
    pub fn name(&self) -> &str {
        match self {
            Self::Joined { name, .. } => name,
            Self::Parallel(sides) => sides[Column::Source].lines.name(),
            Self::Memory(memory) => memory.name(),
        }
    }

    /// What a pair's number counts.
    pub fn unit(&self) -> &'static str {
        if matches!(self, Self::Memory(_)) { "unit" } else { "line" }
    }

    /// The languages, if the file names them.
    pub fn languages(&self) -> Option<Columns> {
        if let Self::Memory(memory) = self { memory.languages() } else { None }
    }

    pub fn may_block(&self) -> bool {
        match self {
            Self::Joined { table, .. } => table.may_block(),
            Self::Parallel(sides) => sides.iter().any(|side| side.lines.may_block()),
            Self::Memory(memory) => memory.may_block(),
        }
    }

    pub fn next_entry(&mut self) -> Result<Option<Entry<'_>>> {
        match self {
            Self::Joined { table, name, tabs_first } => {
                let number = table.number() + 1;
                Ok(Some(match table.next_row()? {
                    None => return Ok(None),
                    Some(Row::Heading(_)) => Entry::Heading,
                    Some(Row::Continuation) => Entry::Continuation,
                    Some(Row::TooLong) => Entry::TooLong,
                    Some(Row::Cells(line)) => Entry::Pair(split(line, tabs_first).ok_or_else(|| {
                        Error::new("this line has no separator between its two sides").at(name, number).remedy(
                            "write `source ||| target`, part the sides with a tab, or give two files",
                        )
                    })?),
                }))
            }
            Self::Parallel(sides) => {
                let [source, target] = &mut **sides;
                if !(source.advance()? && target.advance()?) {
                    return check_same_length(&mut source.lines, &mut target.lines).map(|()| None);
                }
                let is_too_long = source.lines.was_too_long() || target.lines.was_too_long();
                let pair = Entry::Pair([&source.line, &target.line]);
                Ok(Some(if is_too_long { Entry::TooLong } else { pair }))
            }
            Self::Memory(memory) => Ok(memory.next_pair()?.map(Entry::Pair)),
        }
    }
}

impl Parallel {
    fn advance(&mut self) -> Result<bool> {
        Ok(self.lines.next_line()?.map(|line| line.clone_into(&mut self.line)).is_some())
    }
}

/// The first two columns of a line. A blank line is a pair of empty sides.
fn split<'a>(line: &'a str, tabs_first: &mut Option<bool>) -> Option<[&'a str; 2]> {
    let at_tabs = || {
        line.split_once('\t')
            .map(|(source, rest)| [source, rest.split('\t').next().unwrap_or(rest)])
    };
    let at_bars = || {
        // Bars that stand alone come first, so that a token such as `|` beside them is not swallowed.
        let (source, rest) = line.split_once(" ||| ").or_else(|| line.split_once(BARS))?;
        Some([source, rest.split(" ||| ").next().unwrap_or(rest)])
    };
    if line.trim().is_empty() {
        return Some(["", ""]);
    }
    if *tabs_first.get_or_insert_with(|| !line.contains(BARS)) {
        at_tabs().or_else(at_bars)
    } else {
        at_bars().or_else(at_tabs)
    }
}

/// Reads both files to their ends.
fn check_same_length(first: &mut Lines, second: &mut Lines) -> Result<()> {
    let (ones, others) = (first.count_to_end()?, second.count_to_end()?);
    if ones == others {
        return Ok(());
    }
    let (one, other) = (first.name(), second.name());
    let cause = format!("{one} has {ones} lines, but {other} has {others}");
    Err(Error::new(cause)
        .at(if ones > others { one } else { other }, ones.min(others) + 1)
        .remedy("parallel files need a line each for every pair"))
}
