//! Two files with a line each for every pair.

use super::keyed::split_id;
use super::{Format, Found, NoPair};
use crate::support::io::input::Lines;
use crate::text::corpus::Details;
use crate::text::side::Column::{Source, Target};
use crate::{Error, Result};

pub struct Parallel {
    files: [Lines; 2],
    /// One of the two may have an id before each text.
    has_ids: [bool; 2],
    id: Option<String>,
}

impl Parallel {
    pub fn new(files: [Lines; 2], has_ids: [bool; 2]) -> Self {
        Self { files, has_ids, id: None }
    }
}

impl Format for Parallel {
    fn name(&self) -> &str {
        self.files[Source].name()
    }

    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        for side in [Source, Target] {
            let Some(mut line) = self.files[side].next_line()? else {
                return check_same_length(&mut self.files).map(|()| None);
            };
            if self.has_ids[side] {
                let id;
                (id, line) = split_id(line);
                self.id = Some(id.to_owned());
            }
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

    fn take_details(&mut self) -> Details {
        Details::with_id(self.id.take())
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
