//! One pass of training over the corpus, shard by shard on all threads.

use std::sync::{Mutex, PoisonError};

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::counts::{Cell, PairCounts, Pending, agreed_cells};
use super::jumps::{JumpCounter, JumpCounts};
use super::model::Model;
use super::posteriors::{Posteriors, Stage};
use super::words::Word;
use crate::Result;
use crate::text::corpus::{Corpus, Spill, Stored};

/// Counts are pruned only between blocks of this many shards, where they are the same for any number of threads.
const BLOCK_SHARDS: usize = 512;

#[derive(Debug, Clone, Copy)]
pub struct Plan {
    pub stage: Stage,
    /// A larger corpus is sampled evenly.
    pub max_shards: usize,
    /// Links with a smaller product of posteriors are dropped. Without a floor, it is
    /// scaled to the sentence, as flat posteriors need.
    pub floor: Option<f32>,
}

/// What a shard added to the counts in the last pass that saw it: the cells, and how many each pair has.
pub struct OwnCounts {
    lengths: Stored<u32>,
    cells: Stored<Cell>,
}

#[derive(Default)]
struct Worker {
    posteriors: Posteriors,
    pending: Pending,
    jumps: [JumpCounter; 2],
    words: [Vec<Word>; 2],
    cells: Vec<Cell>,
    lengths: Vec<u32>,
}

pub struct Pass<'a> {
    pub corpus: &'a Corpus,
    pub model: &'a Model,
    /// The word for each of the corpus's tokens, main side first.
    pub words: &'a [Vec<Word>; 2],
    pub plan: Plan,
    /// Where links are counted, if they are.
    pub counts: Option<&'a PairCounts>,
    pub spill: Spill,
    /// Called before each shard. Its error ends the pass.
    pub check: &'a (dyn Fn() -> Result<()> + Sync),
}

impl Pass<'_> {
    /// `own` has an entry for each shard, which is replaced. Gives the jumps of both directions.
    pub fn run(&self, own: &mut [Option<OwnCounts>], bar: &ProgressBar) -> Result<[JumpCounts; 2]> {
        let (total, wanted) = (own.len(), self.plan.max_shards.min(own.len()));
        let mut shards = Vec::new();
        for (shard, own) in own.iter_mut().enumerate() {
            if shard * wanted % total < wanted {
                shards.push((shard, own));
            } else {
                // It adds nothing to this pass's counts, so there will be nothing to leave out.
                *own = None;
            }
        }
        bar.set_length(shards.len() as u64);
        let workers: Vec<Mutex<Worker>> =
            (0..rayon::current_num_threads()).map(|_| Mutex::default()).collect();
        for block in shards.chunks_mut(BLOCK_SHARDS) {
            block.par_iter_mut().with_max_len(1).try_for_each(|(shard, own)| {
                let worker = &workers[rayon::current_thread_index().unwrap_or(0)];
                (self.check)()?;
                bar.inc(1);
                self.estimate(
                    *shard,
                    own,
                    &mut worker.lock().unwrap_or_else(PoisonError::into_inner),
                )
            })?;
            self.counts.inspect(|counts| counts.prune());
        }
        let mut jumps: [JumpCounts; 2] = Default::default();
        for worker in workers {
            let worker = worker.into_inner().unwrap_or_else(PoisonError::into_inner);
            jumps
                .iter_mut()
                .zip(&worker.jumps)
                .for_each(|(total, counter)| total.add(&counter.counts));
        }
        Ok(jumps)
    }

    fn estimate(
        &self,
        shard: usize,
        own: &mut Option<OwnCounts>,
        worker: &mut Worker,
    ) -> Result<()> {
        let Worker { posteriors, pending, jumps, words, cells, lengths } = worker;
        let (old_lengths, old_cells) = match &own {
            Some(own) => (own.lengths.load()?, own.cells.load()?),
            None => Default::default(),
        };
        let mut old_cells: &[Cell] = &old_cells;
        cells.clear();
        lengths.clear();
        for pair in self
            .corpus
            .shard(shard)?
            .pairs()
            .filter(|pair| pair.iter().all(|side| !side.is_empty()))
        {
            for ((words, known), tokens) in
                words.iter_mut().zip(self.words).zip(self.model.pair.turn(pair))
            {
                words.clear();
                words.extend(tokens.iter().map(|&token| known[token as usize]));
            }
            let words = [&words[0][..], &words[1][..]];
            let old = old_lengths
                .get(lengths.len())
                .and_then(|&length| old_cells.split_off(..length as usize));
            posteriors.compute_without(self.model, words, old.unwrap_or(&[]), self.plan.stage);
            if self.plan.stage == Stage::Hmm {
                (0..2).for_each(|side| {
                    jumps[side].count(
                        &posteriors.directed[side],
                        words[side].iter().map(|word| word.class),
                    )
                });
            }
            if self.counts.is_some() {
                let start = cells.len();
                agreed_cells(posteriors, self.plan.floor, cells);
                lengths.push((cells.len() - start) as u32);
                pending.add(words, &cells[start..]);
            }
        }
        if let Some(counts) = self.counts {
            counts.take(pending);
            *own = Some(OwnCounts {
                lengths: self.spill.store(lengths)?,
                cells: self.spill.store(cells)?,
            });
        }
        Ok(())
    }
}
