//! One E-step: the expected counts of links and jumps over the corpus.
//!
//! ```text
//! cᵗ⁺¹ = c⁰ + Σₛ cₛᵗ⁺¹        where cₛᵗ⁺¹ is the expectation for the pair s under cᵗ - cₛᵗ
//! ```
//!
//! c⁰ is what the model knew beforehand, such as a starter lexicon. Each pair's own links cₛ are kept
//! from one pass to the next, so that they can be left out. Shards, threads and sampling are only
//! for speed.

use std::sync::{Mutex, PoisonError};

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::affixes::AffixCounts;
use super::counts::{ExpectedLink, PairCounts, PendingCounts, agreed_links};
use super::jumps::{JumpCounter, JumpCounts};
use super::model::Model;
use super::order::{OrderCounter, OrderCounts, Syntax};
use super::posteriors::{AlignmentModel, Posteriors};
use super::words::Word;
use crate::Result;
use crate::knowledge::syntax::tree::Tree;
use crate::support::cancel::Cancel;
use crate::support::prefetch::prefetch_all;
use crate::text::corpus::{Corpus, Spill, Stored};
use crate::text::side::Side;

/// Counts are pruned only between blocks of this many shards, where they are the same for any number
/// of threads. Smaller blocks would bound the memory more tightly, and leave threads idle more often.
const BLOCK_SHARDS: usize = 512;
/// About 37,000 pairs show all that there is to learn about the jumps.
const JUMP_SHARDS: usize = 160;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PassPlan {
    pub alignment_model: AlignmentModel,
    /// A larger corpus is sampled evenly.
    pub max_shards: usize,
    /// Links with a smaller product of posteriors are dropped. Without a floor, it is
    /// scaled to the sentence, as flat posteriors need.
    pub floor: Option<f32>,
}

/// What a shard added to the counts in the last pass that saw it: the links, and how many each pair has.
struct OwnCounts {
    lengths: Stored<u32>,
    links: Stored<ExpectedLink>,
}

/// What is kept of a shard from one pass to the next.
#[derive(Default)]
pub struct Shard {
    counts: Option<OwnCounts>,
    /// The trees of its pairs, once a pass has needed them.
    trees: Vec<Tree>,
}

/// Whether a shard is among `max_shards` that are spread evenly over `total`.
fn is_sampled(shard: usize, total: usize, max_shards: usize) -> bool {
    let wanted = max_shards.min(total);
    shard * wanted % total < wanted
}

#[derive(Default)]
struct Worker {
    posteriors: Posteriors,
    pending: PendingCounts,
    jumps: [JumpCounter; 2],
    order: OrderCounter,
    affixes: [AffixCounts; 2],
    /// Of the pair at hand, and of the next.
    words: [[Vec<Word>; 2]; 2],
    links: Vec<ExpectedLink>,
    lengths: Vec<u32>,
}

/// What a pass counts besides the links.
#[derive(Default, Clone)]
pub struct Expected {
    pub jumps: [JumpCounts; 2],
    pub order: OrderCounts,
    pub affixes: [AffixCounts; 2],
}

pub struct Pass<'a> {
    pub corpus: &'a Corpus,
    pub model: &'a Model,
    /// The word for each of the corpus's tokens, main side first.
    pub words: &'a [Vec<Word>; 2],
    pub plan: PassPlan,
    /// Where links are counted, if they are.
    pub counts: Option<&'a PairCounts>,
    /// With this, word order is learnt and used, on a sample of at most so many shards.
    pub syntax: Option<(Syntax<'a>, usize)>,
    pub spill: Spill,
    /// Asked before each shard.
    pub cancel: &'a Cancel,
}

impl Pass<'_> {
    /// `own` has an entry for each shard, which is replaced.
    pub fn run(&self, own: &mut [Shard], bar: &ProgressBar) -> Result<Expected> {
        let total = own.len();
        let mut shards = Vec::new();
        for (shard, own) in own.iter_mut().enumerate() {
            if is_sampled(shard, total, self.plan.max_shards) {
                shards.push((shard, own));
            } else {
                // It adds nothing to this pass's counts, so there will be nothing to leave out.
                own.counts = None;
            }
        }
        let sampled = shards.len();
        let mut shards = Vec::from_iter(shards.into_iter().enumerate());
        bar.set_length(sampled as u64);
        let workers: Vec<Mutex<Worker>> =
            (0..rayon::current_num_threads()).map(|_| Mutex::default()).collect();
        for block in shards.chunks_mut(BLOCK_SHARDS) {
            block.par_iter_mut().with_max_len(1).try_for_each(|(nth, (shard, own))| {
                let worker = &workers[rayon::current_thread_index().unwrap_or(0)];
                self.cancel.check()?;
                bar.inc(1);
                self.estimate(
                    *shard,
                    is_sampled(*nth, sampled, JUMP_SHARDS),
                    own,
                    &mut worker.lock().unwrap_or_else(PoisonError::into_inner),
                )
            })?;
            self.counts.inspect(|counts| counts.prune());
        }
        let mut total = Expected::default();
        for worker in workers {
            let worker = worker.into_inner().unwrap_or_else(PoisonError::into_inner);
            for side in Side::BOTH {
                total.jumps[side].add(&worker.jumps[side].counts);
                total.affixes[side].add(&worker.affixes[side]);
            }
            total.order.add(&worker.order.into_counts());
        }
        Ok(total)
    }

    /// Past the last pair there are no words.
    fn gather(&self, pair: Option<[&[u32]; 2]>, words: &mut [Vec<Word>; 2]) {
        let sides = self.model.pair.by_side(pair.unwrap_or_default());
        for ((words, known), tokens) in words.iter_mut().zip(self.words).zip(sides) {
            words.clear();
            words.extend(tokens.iter().map(|&token| known[token as usize]));
        }
    }

    fn estimate(
        &self,
        shard: usize,
        counts_jumps: bool,
        Shard { counts: own, trees }: &mut Shard,
        worker: &mut Worker,
    ) -> Result<()> {
        let Worker { posteriors, pending, jumps, order, affixes, words, links, lengths } = worker;
        let (old_lengths, old_links) = match &own {
            Some(own) => (own.lengths.load()?, own.links.load()?),
            None => Default::default(),
        };
        let mut old_links: &[ExpectedLink] = &old_links;
        links.clear();
        lengths.clear();
        let is_parsed = |&(_, max_shards): &(_, usize)| {
            is_sampled(shard, self.corpus.shard_count(), max_shards)
        };
        let syntax = self.syntax.filter(is_parsed).map(|(syntax, _)| syntax);
        let shard = self.corpus.shard(shard)?;
        let pairs = || shard.pairs().filter(|pair| pair.iter().all(|side| !side.is_empty()));
        if let Some(syntax) = syntax.filter(|_| trees.is_empty()) {
            let column = self.model.pair.column_of(Side::Main);
            let text = |&token: &u32| self.corpus.tokens[column].word(token);
            let sentences =
                Vec::from_iter(pairs().map(|pair| Vec::from_iter(pair[column].iter().map(text))));
            *trees = order.parse(syntax, &sentences);
        }
        let [words, next_words] = words;
        let (mut following, mut later) = (pairs(), pairs().skip(2));
        self.gather(following.next(), next_words);
        for (index, _) in pairs().enumerate() {
            std::mem::swap(words, next_words);
            self.gather(following.next(), next_words);
            let later = self.model.pair.by_side(later.next().unwrap_or_default());
            for (known, tokens) in self.words.iter().zip(later) {
                tokens.iter().for_each(|&token| prefetch_all(&known[token as usize]));
            }
            let words = words.each_ref().map(Vec::as_slice);
            posteriors.expect(self.model, words, next_words.each_ref().map(Vec::as_slice));
            let old = old_lengths
                .get(lengths.len())
                .and_then(|&length| old_links.split_off(..length as usize));
            let parsed = syntax.zip(trees.get(index));
            posteriors.compute_without(
                self.model,
                words,
                parsed.map(|(_, tree)| tree),
                old.unwrap_or(&[]),
                self.plan.alignment_model,
            );
            if counts_jumps && self.plan.alignment_model == AlignmentModel::Hmm {
                for side in Side::BOTH {
                    jumps[side].count(
                        &posteriors.directed[side],
                        words[side].iter().map(|word| word.class),
                    );
                }
            }
            if let Some((syntax, tree)) = parsed {
                if self.plan.alignment_model == AlignmentModel::Hmm {
                    order.add_reordered(self.model, syntax, tree, words, posteriors);
                }
                order.count(tree, words, posteriors);
            }
            for side in Side::BOTH {
                affixes[side].count(
                    (self.model, self.plan.alignment_model),
                    side,
                    words,
                    posteriors,
                );
            }
            if self.counts.is_some() {
                let start = links.len();
                agreed_links(posteriors, self.plan.floor, links);
                lengths.push((links.len() - start) as u32);
                pending.add(words, &links[start..]);
            }
        }
        if let Some(counts) = self.counts {
            counts.add(pending);
            *own = Some(OwnCounts {
                lengths: self.spill.store(lengths)?,
                links: self.spill.store(links)?,
            });
        }
        Ok(())
    }
}
