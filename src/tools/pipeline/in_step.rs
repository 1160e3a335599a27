//! Reads two files side by side, and refuses to go on when one ends before the other.

use crate::text::corpus::{Batch, PairReader};
use crate::text::formats::links::Tokens;
use crate::{Error, Result};

/// These tools take time in proportion to a sentence's length, so they need no real limit on it.
pub const ANY_LENGTH: usize = 1 << 24;

/// A file with something for each sentence pair.
pub trait PairSource {
    type Item: Default;

    fn next_pair(&mut self) -> Result<Option<Self::Item>>;

    /// The file's name, and the line of the pair last read.
    fn position(&self) -> (&str, usize);

    /// How many pairs have been read.
    fn count(&self) -> usize;

    /// Whether any number of empty items may be taken to follow the last.
    fn is_open_ended(&self) -> bool {
        false
    }
}

pub fn next_of_both<A: PairSource, B: PairSource>(
    first: &mut A,
    second: &mut B,
) -> Result<Option<(A::Item, B::Item)>> {
    match (first.next_pair()?, second.next_pair()?) {
        (None, None) => Ok(None),
        (Some(_), None) if !second.is_open_ended() => Err(unequal(first, second)?),
        (None, Some(_)) if !first.is_open_ended() => Err(unequal(second, first)?),
        (a, b) => Ok(Some((a.unwrap_or_default(), b.unwrap_or_default()))),
    }
}

fn unequal(longer: &mut impl PairSource, shorter: &impl PairSource) -> Result<Error> {
    let line = longer.position().1;
    while longer.next_pair()?.is_some() {}
    let (name, other) = (longer.position().0, shorter.position().0);
    let cause = format!("{name} has {} pairs, but {other} has {}", longer.count(), shorter.count());
    Ok(Error::new(cause).at(name, line).remedy("check that both are for the same corpus"))
}

/// A corpus, one pair at a time.
pub struct Sentences {
    pub reader: PairReader,
    batch: Batch,
    taken: usize,
    count: usize,
}

impl Sentences {
    pub fn new(reader: PairReader) -> Self {
        Self { reader, batch: Batch::default(), taken: 0, count: 0 }
    }

    pub fn next_tokens(&mut self) -> Result<Option<[Vec<&str>; 2]>> {
        if self.taken == self.batch.len() {
            (self.batch, self.taken) = (self.reader.next_batch(256)?, 0);
        }
        if self.batch.is_empty() {
            return Ok(None);
        }
        (self.taken, self.count) = (self.taken + 1, self.count + 1);
        Ok(Some(self.batch.token_list(self.taken - 1)))
    }

    /// That of the pair last read.
    pub fn id(&self) -> Option<&str> {
        self.batch.id(self.taken.checked_sub(1)?)
    }
}

impl PairSource for Sentences {
    type Item = Tokens;

    fn next_pair(&mut self) -> Result<Option<Tokens>> {
        Ok(self.next_tokens()?.map(|sides| {
            let [source, target] = sides.map(|side| side.into_iter().map(str::to_owned).collect());
            Tokens { source, target }
        }))
    }

    fn position(&self) -> (&str, usize) {
        (self.reader.name(), self.count)
    }

    fn count(&self) -> usize {
        self.count
    }
}
