//! Expectation maximisation: [passes](super::pass) of Model 1, and then of the HMM.
//!
//! ```text
//! E-step   c ← the counts that the present model expects, each pair scored without its own
//! M-step   w(f | e) and s(d | B, A) ← smoothed ratios of those counts
//! ```
//!
//! The M-step has no code of its own, since a [`Model`] is its counts. The samples and the floors of
//! the [schedule] are only for speed and memory.

use std::collections::VecDeque;

use rayon::prelude::*;

use super::counts::PairCounts;
use super::entries::Entries;
use super::links::LinkCounts;
use super::model::Model;
use super::order::{Syntax, WordOrder};
use super::pass::{Expected, Pass, Shard};
use super::posteriors::AlignmentModel;
use super::schedule::{self, PassPlan, Turns};
use super::words::{Word, WordList};
use crate::Result;
use crate::support::cancel::Cancel;
use crate::support::heap;
use crate::support::io::messages;
use crate::text::corpus::{Corpus, Spill};
use crate::text::language::Stems;
use crate::text::side::Column;
use crate::text::side::Side::{self, Main, Other};

/// About 1,000 pairs. On more, the extra passes of [`schedule::FOR_LITTLE_TEXT`] gain nothing.
const FEW_TOKENS: f64 = 20_000.0;
/// A corpus with less than this share of all the model's tokens gets only
/// [`schedule::AFTER_A_STARTER`]. That is about 20 pairs beside a built-in starter.
const TINY_SHARE: f64 = 0.01;

/// About 5,000 pairs show all that the trees can teach. Parsing more improves the lexicon only where
/// many siblings swap.
const PARSED_SHARDS: usize = 24;
/// Even there, more than about 80,000 pairs add little.
const PARSED_SHARDS_IF_MANY_SWAPS: usize = 384;
/// The share of swapped siblings that sets head-final languages apart.
const MANY_SWAPS: f32 = 0.25;

/// What a pair of words costs while it is counted, with its entries in the last pass's three tables.
/// An estimate: too low overruns the user's memory limit, and too high prunes more than it must.
const BYTES_PER_PAIR: usize = 160;

#[derive(Clone, Copy, Default)]
pub struct Training<'a> {
    /// Learns word order alone, and leaves the words and the lexicon as they are.
    pub keep_lexicon: bool,
    /// Scores most pairs only once.
    pub fast: bool,
    /// Bytes that training may use.
    pub memory: Option<usize>,
    /// Without this, the model knows nothing that trees teach.
    pub syntax: Option<Syntax<'a>>,
    pub entries: Option<&'a Entries>,
    /// The words that the rule files list as counterparts.
    pub counterparts: Option<&'a Entries>,
}

/// Adds what `corpus` shows to the counts of `base`, which may be an untrained model.
pub fn train(
    base: Model,
    corpus: &Corpus,
    training: &Training<'_>,
    cancel: &Cancel,
) -> Result<Model> {
    let forms = base.fold_vocabulary(corpus);
    train_folded(base, corpus, forms, training, cancel)
}

/// The same, for a caller that already has the `forms` of [`Model::fold_vocabulary`].
pub fn train_folded(
    mut base: Model,
    corpus: &Corpus,
    forms: [Vec<String>; 2],
    training: &Training<'_>,
    cancel: &Cancel,
) -> Result<Model> {
    let has_new_starter = base.starter.as_ref().is_some_and(|starter| starter.weight == 0.0);
    if has_new_starter {
        base.fit_starter(corpus, &forms)?;
    }
    let (mut model, mut words) = prepare(base, corpus, forms, training);
    if training.syntax.is_none() {
        model.order = None;
    }
    let known = Expected {
        jumps: model.jump_counts.clone(),
        order: model.order.as_ref().map(|order| order.counts.clone()).unwrap_or_default(),
        affixes: model.affix_counts.clone(),
    };
    model.set_affixes(known.affixes.clone());
    let mut shards: Vec<Shard> = (0..corpus.shard_count()).map(|_| Shard::default()).collect();
    let tokens = corpus.counts[model.pair.column_of(Main)].iter().sum::<u64>() as f64;
    let is_dwarfed =
        model.starter.is_some() && tokens < TINY_SHARE * model.words[Main].total_occurrences;
    let plans: &[PassPlan] = if training.keep_lexicon {
        &schedule::JUMPS_ALONE
    } else if is_dwarfed {
        &schedule::AFTER_A_STARTER
    } else if model.words[Main].total_occurrences < FEW_TOKENS {
        &schedule::FOR_LITTLE_TEXT
    } else if schedule::is_one_sample(shards.len()) {
        &schedule::FOR_ONE_SAMPLE
    } else if training.fast {
        &schedule::FAST
    } else {
        &schedule::USUAL
    };
    // Half of the memory is left for the vocabularies, the rules and the threads' buffers.
    let max_pairs = training.memory.map_or(usize::MAX, |bytes| bytes / 2 / BYTES_PER_PAIR);
    let mut counts =
        (!training.keep_lexicon).then(|| PairCounts::starting_from(&model.lexicon, max_pairs));

    // A starter's links to words that the corpus lacks would hide each word's real partners, and
    // what the first pass drops is seldom found again. So that pass does without a doubtful starter.
    let is_doubtful = model.starter.as_ref().is_some_and(|s| s.fit < 1.0 || s.source.is_pivoted);
    if has_new_starter && is_doubtful && !is_dwarfed && !training.keep_lexicon {
        model.set_links(LinkCounts::default());
    }

    let release_freed = || {
        // That takes time in proportion to the whole heap, of which a small corpus frees little.
        if !schedule::is_one_sample(corpus.shard_count()) {
            heap::release_freed();
        }
    };
    let (mut turns, mut latest) = (Turns::new(shards.len()), LatestPasses::default());
    for (index, &plan) in plans.iter().enumerate() {
        let places = turns.take(&plan);
        for (list, words) in model.words.iter().zip(&mut words) {
            words.par_iter_mut().for_each(|word| list.refresh(word));
        }
        let is_last = index + 1 == plans.len();
        let spill = Spill::new(training.memory.is_some())?;
        let syntax = if plan.is_blind() { None } else { training.syntax };
        let pass = Pass {
            corpus,
            model: &model,
            words: &words,
            plan,
            places: &places,
            is_last,
            counts: counts.as_ref(),
            syntax: syntax.map(|syntax| (syntax, parsed_shards(&model, training))),
            spill,
            cancel,
        };
        let bar = messages::progress(&format!("training {}/{}", index + 1, plans.len()), Some(0));
        latest.push(pass.run(&mut shards, &bar)?, &plan, &places);
        let Expected { jumps, order, affixes } = latest.added_to(known.clone());
        model.set_jumps(jumps);
        model.set_affixes(affixes);
        if syntax.is_some() {
            model.order = Some(WordOrder::new(order));
        }
        if let Some(pairs) = &counts {
            model.tables = Default::default();
            let links = pairs.links(model.words[Main].len());
            if is_last {
                (counts, shards) = (None, Vec::new());
            }
            release_freed();
            model.set_links(links);
            if !is_last {
                // A pass reads only the tables.
                model.lexicon = LinkCounts::default();
            }
        }
    }
    release_freed();
    Ok(model)
}

/// What the latest passes have counted besides links, as far back as it takes to cover the corpus.
#[derive(Default)]
struct LatestPasses(VecDeque<(Expected, AlignmentModel, usize)>);

impl LatestPasses {
    fn push(&mut self, expected: Expected, plan: &PassPlan, places: &[Option<usize>]) {
        // Model 1's counts are too rough to keep beside later ones.
        self.0.retain(|&(_, model, _)| model == AlignmentModel::Hmm);
        let seen = places.iter().flatten().count();
        self.0.push_front((expected, plan.alignment_model, seen));
        let mut covered = 0;
        self.0.retain(|&(_, _, seen)| {
            covered += seen;
            covered - seen < places.len().max(1)
        });
    }

    fn added_to(&self, mut total: Expected) -> Expected {
        self.0.iter().for_each(|(expected, ..)| total.add(expected));
        total
    }
}

fn parsed_shards(model: &Model, training: &Training<'_>) -> usize {
    let has_many_swaps = model.share_swapped().is_some_and(|share| share > MANY_SWAPS);
    let is_worth_more = has_many_swaps && training.memory.is_none() && !training.fast;
    if is_worth_more { PARSED_SHARDS_IF_MANY_SWAPS } else { PARSED_SHARDS }
}

/// The model with the corpus's words and all prior counts, and the word for each of the corpus's tokens.
fn prepare(
    mut model: Model,
    corpus: &Corpus,
    forms: [Vec<String>; 2],
    training: &Training<'_>,
) -> (Model, [Vec<Word>; 2]) {
    let columns = model.pair.by_side(Column::BOTH);
    let counts = columns.map(|column| &corpus.counts[column][..]);
    let [main, other] = &mut model.words;
    let enter = |list: &mut WordList, side: Side| {
        let used = || forms[side].iter().zip(counts[side]).filter(|&(_, &count)| count > 0);
        if list.len() == 0 && list.stemmers == Stems::default() && model.starter.is_none() {
            list.stemmers = Stems::induced(used().map(|(form, _)| form.as_str()));
        }
        if !training.keep_lexicon {
            used().for_each(|(form, &count)| _ = list.add(form, count as f64));
        }
    };
    rayon::join(|| enter(main, Main), || enter(other, Other));
    model.fade_starter(counts[Main].iter().sum());
    model.words.iter_mut().for_each(WordList::choose_classes);
    for entries in training.entries.into_iter().chain(training.counterparts) {
        model.learn_entries(entries);
    }
    let words = Side::BOTH.map(|side| {
        forms[side].par_iter().map(|form| model.words[side].folded_word(form)).collect()
    });
    (model, words)
}
