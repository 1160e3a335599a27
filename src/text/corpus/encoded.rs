//! A whole corpus as numbered tokens, in shards that threads can take one at a time.

mod batches;

use std::borrow::Cow;

pub use batches::Batches;

use super::{Batch, Offsets, PairReader, Spill, Stored, Vocabulary, tokens};
use crate::Result;
use crate::support::io::messages;
use crate::text::language::Columns;
use crate::text::side::Column;

/// A shard is closed once its pairs hold this many pairs of words, so shards are about equal work.
const SHARD_CELLS: usize = 1 << 17;
/// Stands in place of a pair's first length, before the number of blank pairs in a row.
const BLANK_RUN: u32 = u32::MAX;

/// The tokens are kept as the user wrote them, and the sides in the user's order.
pub struct Corpus {
    /// The file that it was read from, if any.
    pub name: Option<String>,
    pub tokens: [Vocabulary; 2],
    /// How often each token occurs in pairs that have both sides.
    pub counts: [Vec<u64>; 2],
    /// The columns' languages, if the reader knew them.
    pub languages: Option<Columns>,
    shards: Vec<Stored<u32>>,
    open_shard: Vec<u32>,
    /// For raw text, the offsets of each shard's tokens.
    offsets: Option<Vec<Stored<Offsets>>>,
    open_offsets: Vec<Offsets>,
    /// The details of each shard's pairs in postcard encoding, each after its pair's index there.
    details: Vec<Stored<u8>>,
    open_details: Vec<u8>,
    /// Whether the details hold any lemmas.
    pub has_lemmas: bool,
    /// Whether its file has a column of links too.
    pub has_links: bool,
    open_pairs: usize,
    open_cells: usize,
    /// Whether the open shard ends in a run of blank pairs.
    ends_in_blanks: bool,
    pair_count: usize,
    spill: Spill,
}

/// For each pair: the two lengths, then the tokens of both sides. Blank pairs are only counted.
pub struct Shard<'a>(Cow<'a, [u32]>);

enum Record<'a> {
    Pair([&'a [u32]; 2]),
    Blanks(u32),
}

/// Takes the first record off a part of a shard.
fn take_record<'a>(rest: &mut &'a [u32]) -> Option<Record<'a>> {
    let (&lengths, after) = rest.split_first_chunk::<2>()?;
    *rest = after;
    Some(match lengths {
        [BLANK_RUN, count] => Record::Blanks(count),
        _ => Record::Pair(lengths.map(|length| {
            rest.split_off(..length as usize).expect("a shard holds what its lengths say")
        })),
    })
}

impl Shard<'_> {
    /// The pairs that have any tokens.
    pub fn pairs(&self) -> impl Iterator<Item = [&[u32]; 2]> {
        let mut rest: &[u32] = &self.0;
        std::iter::from_fn(move || {
            loop {
                if let Record::Pair(pair) = take_record(&mut rest)? {
                    return Some(pair);
                }
            }
        })
    }

    /// Those that have tokens on both sides.
    pub fn whole_pairs(&self) -> impl Iterator<Item = [&[u32]; 2]> {
        self.pairs().filter(|pair| pair.iter().all(|side| !side.is_empty()))
    }
}

impl Corpus {
    pub fn new(on_disk: bool) -> Result<Self> {
        let (tokens, counts, shards, open_shard) = Default::default();
        Ok(Self {
            tokens,
            counts,
            shards,
            open_shard,
            name: None,
            languages: None,
            offsets: None,
            open_offsets: Vec::new(),
            details: Vec::new(),
            open_details: Vec::new(),
            has_lemmas: false,
            has_links: false,
            open_pairs: 0,
            open_cells: 0,
            ends_in_blanks: false,
            pair_count: 0,
            spill: Spill::new(on_disk)?,
        })
    }

    pub fn read(reader: &mut PairReader, on_disk: bool) -> Result<Self> {
        let mut corpus = Self::new(on_disk)?;
        corpus.name = Some(reader.name().to_owned());
        corpus.languages = reader.languages().cloned();
        corpus.has_links = reader.source().has_links();
        let bar = messages::progress("reading", None);
        let mut batch = reader.next_batch(4096)?;
        while !batch.is_empty() {
            let add = || corpus.push_batch(&batch);
            let (added, next) = rayon::join(add, || reader.next_batch(4096));
            added?;
            bar.inc(batch.len() as u64);
            batch = next?;
        }
        Ok(corpus)
    }

    fn push_batch(&mut self, batch: &Batch) -> Result<()> {
        let mut sides = [Vec::new(), Vec::new()];
        for (index, pair) in batch.pairs().enumerate() {
            if let Some(offsets) = batch.offsets(index) {
                self.offsets.get_or_insert_default();
                self.open_offsets.extend(offsets.into_iter().flatten());
                sides = batch.token_list(index);
            } else {
                for (side, sentence) in sides.iter_mut().zip(pair) {
                    side.clear();
                    side.extend(tokens(sentence));
                }
            }
            if let Some(details) = batch.details(index) {
                self.has_lemmas |= details.lemmas.iter().any(|lemmas| !lemmas.is_empty());
                postcard::to_io(&(self.open_pairs, details), &mut self.open_details)
                    .expect("plain data can be encoded");
            }
            self.push_lists(&sides)?;
        }
        Ok(())
    }

    pub fn push<'a>(&mut self, pair: [impl Iterator<Item = &'a str>; 2]) -> Result<()> {
        self.push_lists(&pair.map(Vec::from_iter))
    }

    fn push_lists(&mut self, pair: &[Vec<&str>; 2]) -> Result<()> {
        self.pair_count += 1;
        self.open_pairs += 1;
        if pair.iter().all(Vec::is_empty) {
            self.push_blank();
            return Ok(());
        }
        self.ends_in_blanks = false;
        let start = self.open_shard.len();
        self.open_shard.extend(pair.iter().map(|sentence| sentence.len() as u32));
        for side in Column::BOTH {
            self.tokens[side].intern_all(&pair[side], &mut self.open_shard);
            self.counts[side].resize(self.tokens[side].len(), 0);
        }
        let (source, target) =
            self.open_shard[start + 2..].split_at(self.open_shard[start] as usize);
        let cells = source.len() * target.len();
        // Pairs with an empty side change nothing: neither the counts nor where shards end.
        if cells > 0 {
            for (counts, sentence) in self.counts.iter_mut().zip([source, target]) {
                sentence.iter().for_each(|&token| counts[token as usize] += 1);
            }
        }
        self.open_cells += cells;
        if self.open_cells >= SHARD_CELLS {
            self.shards.push(self.spill.store(&self.open_shard)?);
            self.open_shard.clear();
            self.details.push(self.spill.store(&std::mem::take(&mut self.open_details))?);
            (self.open_pairs, self.open_cells) = (0, 0);
            if let Some(offsets) = &mut self.offsets {
                offsets.push(self.spill.store(&std::mem::take(&mut self.open_offsets))?);
            }
        }
        Ok(())
    }

    fn push_blank(&mut self) {
        match self.open_shard.last_mut() {
            Some(count) if self.ends_in_blanks && *count < u32::MAX => *count += 1,
            _ => self.open_shard.extend([BLANK_RUN, 1]),
        }
        self.ends_in_blanks = true;
    }

    pub fn pair_count(&self) -> usize {
        self.pair_count
    }

    /// Whether some pair has tokens on both sides, so that there is something to learn.
    pub fn has_pairs(&self) -> bool {
        self.counts[Column::Source].iter().any(|&count| count > 0)
    }

    pub fn shard_count(&self) -> usize {
        self.shards.len() + usize::from(!self.open_shard.is_empty())
    }

    pub fn shard(&self, index: usize) -> Result<Shard<'_>> {
        self.shards
            .get(index)
            .map_or(Ok(Cow::Borrowed(&self.open_shard[..])), Stored::load)
            .map(Shard)
    }

    /// Text from all over each column, to tell its language by.
    pub fn sample(&self) -> Result<[String; 2]> {
        const SHARDS: usize = 8;
        const PAIRS_PER_SHARD: usize = 60;
        let mut samples = [String::new(), String::new()];
        for shard in (0..self.shard_count()).step_by(self.shard_count().div_ceil(SHARDS).max(1)) {
            for pair in self.shard(shard)?.whole_pairs().take(PAIRS_PER_SHARD) {
                for side in Column::BOTH {
                    self.write_sentence(side, pair[side], &mut samples[side]);
                }
            }
        }
        Ok(samples)
    }

    fn write_sentence(&self, side: Column, ids: &[u32], text: &mut String) {
        text.extend(ids.iter().flat_map(|&id| [self.tokens[side].word(id), " "]));
    }
}
