//! Two files with a line each for every pair.

use super::{Format, Found, NoPair};
use crate::support::io::input::Lines;
use crate::text::exchange::Kind;
use crate::text::side::Column::{Source, Target};
use crate::{Error, Result};

pub struct Parallel {
    files: [Lines; 2],
}

impl Parallel {
    /// Refuses a file such as TMX, whose markup would be aligned as text.
    pub fn new(mut files: [Lines; 2]) -> Result<Self> {
        for lines in &mut files {
            let kind = Kind::of(lines)?;
            if kind != Kind::Plain {
                return Err(kind.misplaced(lines.name(), "a sentence a line"));
            }
        }
        Ok(Self { files })
    }
}

impl Format for Parallel {
    fn name(&self) -> &str {
        self.files[Source].name()
    }

    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        for side in [Source, Target] {
            let Some(line) = self.files[side].next_line()? else {
                return check_same_length(&mut self.files).map(|()| None);
            };
            line.clone_into(&mut pair[side]);
            if self.files[side].is_sheet && pair[side].trim().contains('\t') {
                return Err(self.files[side]
                    .error("this row has several cells")
                    .remedy("give a workbook of pairs by itself"));
            }
        }
        let is_too_long = self.files.iter().any(Lines::was_too_long);
        Ok(Some(if is_too_long { Found::Without(NoPair::TooLong) } else { Found::Pair }))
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
