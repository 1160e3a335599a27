//! Two files with a line each for every pair.

use super::{Entry, Format, NoPair};
use crate::support::io::input::Lines;
use crate::text::exchange::Kind;
use crate::text::side::Column::{Source, Target};
use crate::{Error, Result};

pub struct Parallel {
    files: [Lines; 2],
    pair: [String; 2],
    is_checked: [bool; 2],
}

impl Parallel {
    pub fn new(files: [Lines; 2]) -> Self {
        Self { files, pair: Default::default(), is_checked: [false; 2] }
    }

    /// A file of another kind would be aligned with its markup.
    pub fn check_kind(lines: &mut Lines) -> Result<()> {
        match Kind::of(lines)? {
            Kind::Plain => Ok(()),
            kind => Err(kind.misplaced(lines.name(), "a sentence a line")),
        }
    }
}

impl Format for Parallel {
    fn name(&self) -> &str {
        self.files[Source].name()
    }

    fn next_entry(&mut self) -> Result<Option<Entry<'_>>> {
        for side in [Source, Target] {
            if !std::mem::replace(&mut self.is_checked[side], true) {
                Self::check_kind(&mut self.files[side])?;
            }
            let Some(line) = self.files[side].next_line()? else {
                return check_same_length(&mut self.files).map(|()| None);
            };
            line.clone_into(&mut self.pair[side]);
            if self.files[side].is_sheet && self.pair[side].trim().contains('\t') {
                return Err(self.files[side]
                    .error("this row has several cells")
                    .remedy("give a workbook of pairs by itself"));
            }
        }
        Ok(Some(match self.files.iter().any(Lines::was_too_long) {
            true => Entry::Without(NoPair::TooLong),
            false => Entry::Pair(self.pair.each_ref().map(String::as_str)),
        }))
    }

    fn may_block(&self) -> bool {
        self.files.iter().any(Lines::may_block)
    }
}

/// Reads both files to their ends.
pub fn check_same_length([first, second]: &mut [Lines; 2]) -> Result<()> {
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
