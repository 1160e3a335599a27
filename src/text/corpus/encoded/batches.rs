//! A corpus's pairs as text again. A shard may hold any number of pairs that lack a side, so it is
//! decoded a part at a time.

use std::borrow::Cow;
use std::ops::Range;

use super::super::{Batch, Details, Offsets, Stored};
use super::{Corpus, Record, Shard, take_record};
use crate::Result;

/// The size of a batch, where the caller names none.
const BATCH_PAIRS: usize = 1024;

pub struct Batches<'a> {
    pub corpus: &'a Corpus,
    later_shards: Range<usize>,
    current: Option<ShardReader<'a>>,
}

impl Corpus {
    /// All its pairs, the blank ones too.
    pub fn batches(&self) -> Batches<'_> {
        Batches { corpus: self, later_shards: 0..self.shard_count(), current: None }
    }

    pub fn batches_of_shard(&self, shard: usize) -> Batches<'_> {
        Batches { corpus: self, later_shards: shard..shard + 1, current: None }
    }
}

impl Batches<'_> {
    /// Up to `max_pairs` pairs, and none at the end.
    pub fn next_batch(&mut self, max_pairs: usize) -> Result<Batch> {
        let mut batch = Batch::default();
        while batch.len() < max_pairs {
            if self.current.as_mut().is_some_and(|shard| shard.read_pair(&mut batch)) {
                continue;
            }
            let Some(shard) = self.later_shards.next() else { break };
            self.current = Some(ShardReader::new(self.corpus, shard)?);
        }
        Ok(batch)
    }
}

impl Iterator for Batches<'_> {
    type Item = Result<Batch>;

    fn next(&mut self) -> Option<Self::Item> {
        let batch = self.next_batch(BATCH_PAIRS);
        if batch.as_ref().is_ok_and(Batch::is_empty) { None } else { Some(batch) }
    }
}

struct ShardReader<'a> {
    corpus: &'a Corpus,
    shard: Shard<'a>,
    offsets: Cow<'a, [Offsets]>,
    details: Cow<'a, [u8]>,
    /// How much of those three has been read.
    shard_read: usize,
    offsets_read: usize,
    details_read: usize,
    pairs_read: usize,
    blanks_left: u32,
}

impl<'a> ShardReader<'a> {
    fn new(corpus: &'a Corpus, index: usize) -> Result<Self> {
        let offsets = corpus.offsets.as_ref().and_then(|shards| shards.get(index));
        let details = corpus.details.get(index);
        Ok(Self {
            corpus,
            shard: corpus.shard(index)?,
            offsets: offsets.map_or(Ok(Cow::Borrowed(&corpus.open_offsets[..])), Stored::load)?,
            details: details.map_or(Ok(Cow::Borrowed(&corpus.open_details[..])), Stored::load)?,
            shard_read: 0,
            offsets_read: 0,
            details_read: 0,
            pairs_read: 0,
            blanks_left: 0,
        })
    }

    /// Adds the next pair to the batch, and says whether there was one.
    fn read_pair(&mut self, batch: &mut Batch) -> bool {
        let mut pair: [&[u32]; 2] = [&[], &[]];
        if self.blanks_left > 0 {
            self.blanks_left -= 1;
        } else {
            let mut rest = &self.shard.0[self.shard_read..];
            match take_record(&mut rest) {
                Some(Record::Pair(ids)) => pair = ids,
                Some(Record::Blanks(count)) => self.blanks_left = count - 1,
                None => return false,
            }
            self.shard_read = self.shard.0.len() - rest.len();
        }
        batch.push_with(|side, text| self.corpus.write_sentence(side, pair[side], text));
        if self.corpus.offsets.is_some() {
            batch.push_offsets(pair.map(|side| {
                self.offsets_read += side.len();
                &self.offsets[self.offsets_read - side.len()..self.offsets_read]
            }));
        }
        if let Some(details) = self.take_details() {
            batch.push_details(details);
        }
        self.pairs_read += 1;
        true
    }

    /// Those of the pair that is being read, if it has any.
    fn take_details(&mut self) -> Option<Details> {
        let (pair, rest) =
            postcard::take_from_bytes::<usize>(&self.details[self.details_read..]).ok()?;
        if pair != self.pairs_read {
            return None;
        }
        let (details, rest) = postcard::take_from_bytes(rest).ok()?;
        self.details_read = self.details.len() - rest.len();
        Some(details)
    }
}
