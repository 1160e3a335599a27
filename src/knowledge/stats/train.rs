//! Expectation maximisation: two [passes](super::pass) of Model 1, then three of the HMM.
//!
//! ```text
//! E-step   c ← the counts that the present model expects, each pair scored without its own
//! M-step   w(f | e) and s(d | B, A) ← smoothed ratios of those counts
//! ```
//!
//! The M-step has no code of its own, since a [`Model`] is its counts. The samples and the floors of
//! the schedule are only for speed and memory.

use rayon::prelude::*;

use super::counts::PairCounts;
use super::entries::Entries;
use super::links::LinkCounts;
use super::model::Model;
use super::order::{Syntax, WordOrder};
use super::pass::{Expected, Pass, PassPlan, Shard};
use super::posteriors::AlignmentModel;
use super::words::{Word, WordList};
use crate::Result;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::corpus::{Corpus, Spill};
use crate::text::language::Stems;
use crate::text::side::Column;
use crate::text::side::Side::{self, Main, Other};

/// A pass over the whole corpus.
const HMM: PassPlan = PassPlan {
    alignment_model: AlignmentModel::Hmm,
    max_shards: usize::MAX,
    fast_thirds: None,
    floor: None,
    uses_trees: true,
};
const MODEL_1: PassPlan = PassPlan { alignment_model: AlignmentModel::Model1, ..HMM };

/// The first passes only have to get the later ones started, so on a large corpus they see a sample.
/// A pass that meets new words has a low floor: their posteriors are flat, and what it drops is
/// seldom found again. A sixth pass gains no more than the noise. The schedule was chosen from some
/// fifteen, by the tuning sets' AER and the time; docs/accuracy.md has what the sampling costs.
const SCHEDULE: [PassPlan; 5] = [
    PassPlan { max_shards: 24, uses_trees: false, ..MODEL_1 },
    PassPlan { max_shards: 96, floor: Some(0.0002), ..MODEL_1 },
    PassPlan { max_shards: 1024, fast_thirds: Some(1), floor: Some(0.00003), ..HMM },
    PassPlan { fast_thirds: Some(2), floor: Some(0.0001), ..HMM },
    PassPlan { floor: Some(0.0003), ..HMM },
];
/// A few pairs have little to add to a starter, and each pass costs the time to rebuild its tables.
const AFTER_A_STARTER: [PassPlan; 2] = [SCHEDULE[2], SCHEDULE[4]];
/// With little text and no starter, the counts take longer to settle.
const FOR_LITTLE_TEXT: [PassPlan; 9] = {
    let [first, model_1, hmm, later, last] = SCHEDULE;
    [first, model_1, model_1, hmm, hmm, hmm, later, later, last]
};
/// About 1,000 pairs. On more, the extra passes of [`FOR_LITTLE_TEXT`] gain nothing.
const FEW_TOKENS: f64 = 20_000.0;
/// A corpus with less than this share of all the model's tokens gets only [`AFTER_A_STARTER`]. That is
/// about 20 pairs beside a built-in starter.
const TINY_SHARE: f64 = 0.01;
/// With a fixed lexicon there are only the jumps to learn, which a sample shows well enough.
const JUMPS_ALONE: [PassPlan; 3] = [PassPlan { max_shards: 96, ..HMM }; 3];

/// About 5,000 pairs show all that the trees can teach. Parsing more improves the lexicon only where
/// many siblings swap.
const PARSED_SHARDS: usize = 24;
/// There is still a limit then, since the trees are held in memory.
const PARSED_SHARDS_IF_MANY_SWAPS: usize = 1024;
/// The share of swapped siblings that sets head-final languages apart.
const MANY_SWAPS: f32 = 0.25;

/// What a pair of words costs while it is counted, with its entries in the last pass's three tables.
/// An estimate: too low overruns the user's memory limit, and too high prunes more than it must.
const BYTES_PER_PAIR: usize = 160;

#[derive(Clone, Copy, Default)]
pub struct Training<'a> {
    /// Learns word order alone, and leaves the words and the lexicon as they are.
    pub keep_lexicon: bool,
    /// Takes smaller samples of the corpus.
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
    let base_links = model.lexicon.clone();
    let (base_jumps, base_affixes) = (model.jump_counts.clone(), model.affix_counts.clone());
    model.set_affixes(base_affixes.clone());
    let base_order = model.order.as_ref().map(|order| order.counts.clone()).unwrap_or_default();
    let mut shards: Vec<Shard> = (0..corpus.shard_count()).map(|_| Shard::default()).collect();
    let tokens = corpus.counts[model.pair.column_of(Main)].iter().sum::<u64>() as f64;
    let is_dwarfed =
        model.starter.is_some() && tokens < TINY_SHARE * model.words[Main].total_occurrences;
    let is_short_of_text = model.words[Main].total_occurrences < FEW_TOKENS;
    let plans = match (training.keep_lexicon, is_dwarfed) {
        (true, _) => &JUMPS_ALONE[..],
        (false, true) => &AFTER_A_STARTER,
        (false, false) if is_short_of_text => &FOR_LITTLE_TEXT,
        (false, false) => &SCHEDULE,
    };
    // Half of the memory is left for the vocabularies, the rules and the threads' buffers.
    let max_pairs = training.memory.map_or(usize::MAX, |bytes| bytes / 2 / BYTES_PER_PAIR);

    // A starter's links to words that the corpus lacks would hide each word's real partners, and
    // what the first pass drops is seldom found again. So that pass does without a doubtful starter.
    let is_doubtful = model.starter.as_ref().is_some_and(|s| s.fit < 1.0 || s.source.is_pivoted);
    if has_new_starter && is_doubtful && !is_dwarfed && !training.keep_lexicon {
        model.set_links(LinkCounts::default());
    }

    for (index, &plan) in plans.iter().enumerate() {
        for (list, words) in model.words.iter().zip(&mut words) {
            words.par_iter_mut().for_each(|word| list.refresh(word));
        }
        let counts =
            (!training.keep_lexicon).then(|| PairCounts::starting_from(&base_links, max_pairs));
        let spill = Spill::new(training.memory.is_some())?;
        let syntax = if plan.uses_trees { training.syntax } else { None };
        let pass = Pass {
            corpus,
            model: &model,
            words: &words,
            plan,
            fast: training.fast,
            counts: counts.as_ref(),
            syntax: syntax.map(|syntax| (syntax, parsed_shards(&model, training))),
            spill,
            cancel,
        };
        let bar = messages::progress(&format!("training {}/{}", index + 1, plans.len()), Some(0));
        let Expected { mut jumps, mut order, mut affixes } = pass.run(&mut shards, &bar)?;
        for side in Side::BOTH {
            jumps[side].add(&base_jumps[side]);
            affixes[side].add(&base_affixes[side]);
        }
        model.set_jumps(jumps);
        model.set_affixes(affixes);
        if syntax.is_some() {
            order.add(&base_order);
            model.order = Some(WordOrder::new(order));
        }
        if let Some(counts) = counts {
            (model.lexicon, model.tables) = Default::default();
            model.set_links(counts.into_links(model.words[Main].len()));
        }
    }
    Ok(model)
}

fn parsed_shards(model: &Model, training: &Training<'_>) -> usize {
    let has_many_swaps = model.share_swapped().is_some_and(|share| share > MANY_SWAPS);
    let is_worth_more = has_many_swaps && training.memory.is_none();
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_fast_training_takes_the_smaller_samples() {
        let sizes = |shards, fast| SCHEDULE.map(|plan| plan.sample_size(shards, fast));
        assert_eq!(sizes(900, false), [24, 96, 900, 900, 900]);
        assert_eq!(sizes(900, true), [24, 96, 300, 600, 900]);
        assert_eq!(sizes(200, true), [24, 96, 160, 200, 200]);
        assert_eq!(sizes(9000, true), [24, 96, 1024, 2048, 9000]);
        assert_eq!(sizes(5, true), [5; 5]);
    }
}
