//! The alignment score of every pair of a corpus.

use rayon::prelude::*;

use crate::Result;
use crate::linking::aligner::{Aligned, Aligner, Worker};
use crate::support::io::messages;
use crate::text::corpus::{Corpus, tokens};

pub fn scores(aligner: &Aligner, corpus: &Corpus) -> Result<Vec<f32>> {
    judge_each(aligner, corpus, |aligned| aligned.score())
}

pub fn judge_each<T: Send + Clone>(
    aligner: &Aligner,
    corpus: &Corpus,
    judge: impl Fn(&Aligned<'_>) -> T + Sync,
) -> Result<Vec<T>> {
    let bar = messages::progress("scoring", Some(corpus.pair_count() as u64));
    let judge_shard = |worker: &mut Worker, shard| -> Result<Vec<T>> {
        let mut verdicts = Vec::new();
        for batch in corpus.batches_of_shard(shard) {
            let batch = batch?;
            bar.inc(batch.len() as u64);
            aligner.align_each(worker, &batch.token_lists(), [], |_, aligned| {
                verdicts.push(judge(&aligned))
            })?;
        }
        Ok(verdicts)
    };
    let shards = (0..corpus.shard_count()).into_par_iter().map_init(Worker::default, judge_shard);
    Ok(shards.collect::<Result<Vec<_>>>()?.concat())
}

/// Scores each half of the pairs by a model of the other half. A model that has seen a wrong pair
/// has learnt its rare words as translations, and would vouch for it.
pub fn held_out_scores(
    corpus: &Corpus,
    train: impl Fn(&Corpus) -> Result<Aligner>,
) -> Result<Vec<f32>> {
    let mut halves = [Corpus::new(true)?, Corpus::new(true)?];
    let mut half_of_pair = Vec::new();
    for batch in corpus.batches() {
        for pair in batch?.pairs() {
            // The text chooses the half, so that copies of a pair stay together. The checksum is
            // scrambled: its low bit is linear in the text, and would sort similar sentences by word.
            let checksum = crc32fast::hash(pair.concat().as_bytes());
            let half = fastrand::Rng::with_seed(checksum.into()).bool();
            halves[usize::from(half)].push(pair.map(tokens))?;
            half_of_pair.push(half);
        }
    }
    let score_half = |half: usize| scores(&train(&halves[1 - half])?, &halves[half]);
    let mut by_half = [score_half(0)?.into_iter(), score_half(1)?.into_iter()];
    Ok(half_of_pair.into_iter().filter_map(|half| by_half[usize::from(half)].next()).collect())
}
