//! The corpus as the classic models see it, and the parallel pass over it.

use rayon::prelude::*;

use crate::Result;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::corpus::Corpus;
use crate::text::side::{Column, Side};

/// The id of a word that training never saw.
pub const UNKNOWN: u32 = u32::MAX;
const CHUNK_PAIRS: usize = 32;

#[derive(Default)]
pub struct Text {
    /// The pairs that have both sides.
    pub pairs: Vec<[Box<[u32]>; 2]>,
    /// How many different words each side has.
    pub words: [usize; 2],
    /// Once it is set, every step ends early, with a result that the caller must throw away.
    pub cancel: Cancel,
}

impl Text {
    /// The main side is the corpus's `main_column`. `word` gives the word for a side's token.
    pub fn new(
        corpus: &Corpus,
        main_column: Column,
        words: [usize; 2],
        word: impl Fn(Side, u32) -> u32,
    ) -> Result<Self> {
        let mut pairs = Vec::new();
        for shard in 0..corpus.shard_count() {
            let shard = corpus.shard(shard)?;
            for pair in shard.whole_pairs() {
                let pair = main_column.own_first(pair);
                pairs.push(
                    Side::BOTH.map(|side| pair[side].iter().map(|&at| word(side, at)).collect()),
                );
            }
        }
        Ok(Self { pairs, words, ..Self::default() })
    }

    pub fn sentences(&self, side: Side) -> impl Iterator<Item = &[u32]> {
        self.pairs.iter().map(move |pair| &*pair[side])
    }

    pub fn tokens(&self, side: Side) -> usize {
        self.sentences(side).map(<[u32]>::len).sum()
    }

    pub fn longest(&self, side: Side) -> usize {
        self.sentences(side).map(<[u32]>::len).max().unwrap_or(1)
    }

    pub fn occurrences(&self, side: Side) -> Vec<u64> {
        let mut counts = vec![0; self.words[side]];
        self.sentences(side).flatten().for_each(|&word| counts[word as usize] += 1);
        counts
    }

    /// For each word, the numbers of the pairs that hold it.
    pub fn index(&self, side: Side) -> Vec<Vec<u32>> {
        let mut index = vec![Vec::new(); self.words[side]];
        for (sentence, number) in self.sentences(side).zip(0..) {
            for &word in sentence {
                if index[word as usize].last() != Some(&number) {
                    index[word as usize].push(number);
                }
            }
        }
        index
    }

    /// Visits every pair on all threads, and adds up the results in an order that is always the same.
    pub fn sum(&self, task: &str, visit: impl Fn([&[u32]; 2]) -> f64 + Sync) -> f64 {
        let bar = messages::progress(task, Some(self.pairs.len() as u64));
        let sum_chunk = |chunk: &[[Box<[u32]>; 2]]| {
            if self.cancel.is_set() {
                return 0.0;
            }
            bar.inc(chunk.len() as u64);
            chunk.iter().map(|[first, second]| visit([first, second])).sum::<f64>()
        };
        self.pairs.par_chunks(CHUNK_PAIRS).map(sum_chunk).collect::<Vec<f64>>().iter().sum()
    }
}
