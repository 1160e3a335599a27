//! One E-step: the expected counts of links and jumps over the corpus.
//!
//! ```text
//! cᵗ⁺¹ = c⁰ + Σₛ cₛᵗ⁺¹        where cₛᵗ⁺¹ is the expectation for the pair s under cᵗ - cₛᵗ
//! ```
//!
//! c⁰ is what the model knew beforehand, such as a starter lexicon. Each pair's own links cₛ are kept
//! from one pass to the next, so that they can be left out, and then replaced in the sum. They stay
//! there if the [schedule](super::schedule) passes over the pair. Shards and threads are only for speed.

mod order_counter;
mod trees;

use std::sync::{Mutex, PoisonError};

use indicatif::ProgressBar;
use order_counter::OrderCounter;
use rayon::prelude::*;
use trees::PackedTrees;

use super::affixes::AffixCounts;
use super::counts::{PairCounts, PendingCounts, agreed_links};
use super::jumps::{JumpCounter, JumpCounts};
use super::links::ExpectedLink;
use super::model::Model;
use super::order::{OrderCounts, Syntax};
use super::posteriors::{AlignmentModel, Parse, Posteriors, Purpose, SentencePair};
use super::schedule::PassPlan;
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

/// What a shard added to the counts in the last pass that saw it: the links, and how many each pair has.
struct AddedCounts {
    lengths: Stored<u32>,
    links: Stored<ExpectedLink>,
}

/// What is kept of a shard from one pass to the next.
#[derive(Default)]
pub struct Shard {
    counts: Option<AddedCounts>,
    /// The trees of its pairs, once a pass has needed them.
    trees: PackedTrees,
}

#[derive(Default)]
struct Worker {
    posteriors: Posteriors,
    pending: PendingCounts,
    jumps: [JumpCounter; 2],
    reordered_jumps: [JumpCounter; 2],
    order: OrderCounter,
    affixes: [AffixCounts; 2],
    /// Of the pair at hand, and of the next.
    words: [[Vec<Word>; 2]; 2],
    tree: Tree,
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

impl Expected {
    pub fn add(&mut self, other: &Self) {
        for side in Side::BOTH {
            self.jumps[side].add(&other.jumps[side]);
            self.affixes[side].add(&other.affixes[side]);
        }
        self.order.add(&other.order);
    }
}

pub struct Pass<'a> {
    pub corpus: &'a Corpus,
    pub model: &'a Model,
    /// The word for each of the corpus's tokens, main side first.
    pub words: &'a [Vec<Word>; 2],
    pub plan: PassPlan,
    /// The place of each shard among those that are scored. The others keep the links that they have.
    pub places: &'a [Option<usize>],
    /// After the last pass, nothing needs each pair's own links.
    pub is_last: bool,
    /// Where links are counted, if they are.
    pub counts: Option<&'a PairCounts>,
    /// With this, word order is learnt and used, on a sample of at most so many shards.
    pub syntax: Option<(Syntax<'a>, usize)>,
    pub spill: Spill,
    /// Asked before each shard.
    pub cancel: &'a Cancel,
}

impl Pass<'_> {
    /// `shards` has what the last pass kept of each of the corpus's shards, which is replaced.
    pub fn run(&self, shards: &mut [Shard], bar: &ProgressBar) -> Result<Expected> {
        let workers: Vec<Mutex<Worker>> =
            (0..rayon::current_num_threads()).map(|_| Mutex::default()).collect();
        bar.set_length(self.places.iter().flatten().count() as u64);
        let mut shards = Vec::from_iter(shards.iter_mut().enumerate());
        shards.retain(|(index, _)| self.places[*index].is_some());
        for block in shards.chunks_mut(BLOCK_SHARDS) {
            block.par_iter_mut().with_max_len(1).try_for_each(|(index, shard)| {
                let worker = &workers[rayon::current_thread_index().unwrap_or(0)];
                let worker = &mut worker.lock().unwrap_or_else(PoisonError::into_inner);
                self.cancel.check()?;
                bar.inc(1);
                self.estimate(*index, shard, worker)
            })?;
            self.counts.inspect(|counts| counts.prune());
        }
        let mut total = Expected::default();
        for worker in workers {
            let worker = worker.into_inner().unwrap_or_else(PoisonError::into_inner);
            let reordered_jumps = worker.reordered_jumps.map(|counter| counter.counts);
            total.add(&Expected {
                jumps: worker.jumps.map(|counter| counter.counts),
                order: worker.order.into_counts(reordered_jumps),
                affixes: worker.affixes,
            });
        }
        Ok(total)
    }

    /// Fills `words` with those of a pair's tokens, or empties it if there is no pair.
    fn gather(&self, pair: Option<[&[u32]; 2]>, words: &mut [Vec<Word>; 2]) {
        let sides = self.model.pair.by_side(pair.unwrap_or_default());
        for ((words, known), tokens) in words.iter_mut().zip(self.words).zip(sides) {
            words.clear();
            words.extend(tokens.iter().map(|&token| known[token as usize]));
        }
    }

    fn estimate(
        &self,
        shard_index: usize,
        Shard { counts: added, trees }: &mut Shard,
        worker: &mut Worker,
    ) -> Result<()> {
        let Worker {
            posteriors,
            pending,
            jumps,
            reordered_jumps,
            order,
            affixes,
            words,
            tree,
            links,
            lengths,
        } = worker;
        let (old_lengths, old_links) = match &added {
            Some(added) => (added.lengths.load()?, added.links.load()?),
            None => Default::default(),
        };
        let mut old_links: &[ExpectedLink] = &old_links;
        links.clear();
        lengths.clear();
        let is_among =
            |sample| self.places[shard_index].is_some_and(|at| at < self.plan.share_of(sample));
        let counts_jumps = is_among(JUMP_SHARDS);
        let syntax = self.syntax.filter(|&(_, parsed)| is_among(parsed)).map(|(syntax, _)| syntax);
        let shard = self.corpus.shard(shard_index)?;
        let pairs = || shard.whole_pairs();
        if let Some(syntax) = syntax
            && trees.is_empty()
        {
            let column = self.model.pair.column_of(Side::Main);
            let text = |&token: &u32| self.corpus.tokens[column].word(token);
            let sentences =
                Vec::from_iter(pairs().map(|pair| Vec::from_iter(pair[column].iter().map(text))));
            *trees = PackedTrees::new(&order.parse(syntax, &sentences));
        }
        let alignment_model = self.plan.alignment_model;
        let is_hmm = alignment_model == AlignmentModel::Hmm;
        let [words, next_words] = words;
        let (mut following, mut later) = (pairs(), pairs().skip(2));
        self.gather(following.next(), next_words);
        let mut main_tokens = 0;
        for _ in pairs() {
            std::mem::swap(words, next_words);
            self.gather(following.next(), next_words);
            let later = self.model.pair.by_side(later.next().unwrap_or_default());
            for (known, tokens) in self.words.iter().zip(later) {
                tokens.iter().for_each(|&token| prefetch_all(&known[token as usize]));
            }
            let words = words.each_ref().map(Vec::as_slice);
            let left_out = old_lengths
                .get(lengths.len())
                .and_then(|&length| old_links.split_off(..length as usize))
                .unwrap_or_default();
            if syntax.is_some() {
                trees.unpack(main_tokens..main_tokens + words[Side::Main].len(), tree);
                main_tokens += words[Side::Main].len();
            }
            let parsed = syntax.map(|syntax| (syntax, &*tree));
            let parse = match parsed {
                Some((syntax, tree)) if is_hmm => {
                    Some(Parse { tree, order: order.reorder(self.model, syntax, tree) })
                }
                Some((_, tree)) => Some(Parse { tree, order: None }),
                None => None,
            };
            let next_words = next_words.each_ref().map(Vec::as_slice);
            let purpose = Purpose::Training {
                alignment_model,
                lattice_floor: self.plan.lattice_floor,
                left_out,
                jumps: if counts_jumps && is_hmm { Some(&mut *jumps) } else { None },
                reordered_jumps,
            };
            posteriors.compute(self.model, &SentencePair { words, parse, next_words }, purpose);
            if let Some((_, tree)) = parsed {
                order.count(tree, words, posteriors);
            }
            for side in Side::BOTH {
                let Some(weights) = &self.model.affix_weights[side] else { continue };
                let grids = [posteriors.grids()[side.opposite()], posteriors.affix_shares(side)];
                // NULL soon claims a word that no stem translates, before an affix has had its
                // chance. So Model 1's passes ignore it here.
                affixes[side].count(weights, side, words, grids, !is_hmm);
            }
            if self.counts.is_some() {
                let start = links.len();
                agreed_links(posteriors, self.plan.link_floor(self.places.len()), links);
                lengths.push((links.len() - start) as u32);
                pending.replace(words, left_out, &links[start..]);
            }
        }
        *added = None;
        if let Some(counts) = self.counts {
            counts.add(pending);
            if !self.is_last {
                let (lengths, links) = (self.spill.store(lengths)?, self.spill.store(links)?);
                *added = Some(AddedCounts { lengths, links });
            }
        }
        Ok(())
    }
}
