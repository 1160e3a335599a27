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
use super::jumps::{JumpCounts, Jumps};
use super::model::Model;
use super::pass::{OwnCounts, Pass, PassPlan};
use super::posteriors::AlignmentModel;
use super::words::{Word, WordList};
use crate::Result;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::corpus::{Corpus, Spill};
use crate::text::language::Stems;
use crate::text::side::Column;
use crate::text::side::Side::Main;

/// The first passes only have to get the later ones started, so on a large corpus they see a sample.
/// A pass that meets new words has a low floor: their posteriors are flat, and what it drops is
/// seldom found again. A sixth pass gains no more than the noise. The schedule was chosen from some
/// fifteen, by the tuning sets' AER and the time; docs/accuracy.md has what the sampling costs.
const SCHEDULE: [PassPlan; 5] = [
    PassPlan { alignment_model: AlignmentModel::Model1, max_shards: 24, floor: None },
    PassPlan { alignment_model: AlignmentModel::Model1, max_shards: 96, floor: Some(0.0002) },
    PassPlan { alignment_model: AlignmentModel::Hmm, max_shards: 1024, floor: Some(0.00003) },
    PassPlan { alignment_model: AlignmentModel::Hmm, max_shards: usize::MAX, floor: Some(0.0001) },
    PassPlan { alignment_model: AlignmentModel::Hmm, max_shards: usize::MAX, floor: Some(0.0003) },
];
/// With a fixed lexicon there are only the jumps to learn, which a sample shows well enough.
const JUMPS_ALONE: [PassPlan; 3] =
    [PassPlan { alignment_model: AlignmentModel::Hmm, max_shards: 96, floor: None }; 3];

/// What a pair of words costs while it is counted, with its entries in the last pass's three tables.
/// An estimate: too low overruns the user's memory limit, and too high prunes more than it must.
const BYTES_PER_PAIR: usize = 160;

#[derive(Debug, Clone, Copy, Default)]
pub struct Training {
    /// Learns word order alone, and leaves the words and the lexicon as they are.
    pub keep_lexicon: bool,
    /// Bytes that training may use.
    pub memory: Option<usize>,
}

/// Adds what `corpus` shows to the counts of `base`, which may be an untrained model.
pub fn train(base: Model, corpus: &Corpus, training: &Training, cancel: &Cancel) -> Result<Model> {
    let Model {
        pair,
        words: [mut main, mut other],
        tables: [base_links, ..],
        jump_counts: base_jumps,
        ..
    } = base;
    let [main_column, other_column] = pair.by_side(Column::BOTH);
    let enter =
        |list: &mut WordList, column| enter_words(list, corpus, column, !training.keep_lexicon);
    let mut words: [Vec<Word>; 2] =
        rayon::join(|| enter(&mut main, main_column), || enter(&mut other, other_column)).into();
    let mut model = Model::new(pair, [main, other], base_links.clone(), base_jumps.clone());
    let mut own: Vec<Option<OwnCounts>> = (0..corpus.shard_count()).map(|_| None).collect();
    let plans = if training.keep_lexicon { &JUMPS_ALONE[..] } else { &SCHEDULE };
    // Half of the memory is left for the vocabularies, the rules and the threads' buffers.
    let max_pairs = training.memory.map_or(usize::MAX, |bytes| bytes / 2 / BYTES_PER_PAIR);

    for (index, &plan) in plans.iter().enumerate() {
        for (list, words) in model.words.iter().zip(&mut words) {
            words.par_iter_mut().for_each(|word| list.refresh(word));
        }
        let counts =
            (!training.keep_lexicon).then(|| PairCounts::starting_from(&base_links, max_pairs));
        let spill = Spill::new(training.memory.is_some())?;
        let pass = Pass {
            corpus,
            model: &model,
            words: &words,
            plan,
            counts: counts.as_ref(),
            spill,
            cancel,
        };
        let bar = messages::progress(&format!("training {}/{}", index + 1, plans.len()), Some(0));
        let mut jumps: [JumpCounts; 2] = pass.run(&mut own, &bar)?;
        jumps.iter_mut().zip(&base_jumps).for_each(|(counts, base)| counts.add(base));
        model = match counts {
            None => Model { jumps: jumps.each_ref().map(Jumps::new), jump_counts: jumps, ..model },
            Some(counts) => {
                drop(model.tables);
                let links = counts.into_table(model.words[Main].len());
                Model::new(model.pair, model.words, links, jumps)
            }
        };
    }
    Ok(model)
}

/// The word for each of a column's tokens. With `count`, the list first takes in their occurrences.
fn enter_words(list: &mut WordList, corpus: &Corpus, column: Column, count: bool) -> Vec<Word> {
    let tokens = &corpus.tokens[column];
    let ids = (0..tokens.len() as u32).into_par_iter();
    let forms: Vec<String> = ids.map(|id| list.spelling.fold(tokens.word(id))).collect();
    if list.len() == 0 && list.stemmers == Stems::default() {
        let used = forms.iter().zip(&corpus.counts[column]).filter(|&(_, &count)| count > 0);
        list.stemmers = Stems::induced(used.map(|(form, _)| form.as_str()));
    }
    for (form, &occurrences) in
        forms.iter().zip(&corpus.counts[column]).filter(|&(_, &n)| count && n > 0)
    {
        list.add(form, occurrences as f64);
    }
    list.choose_classes();
    forms.par_iter().map(|form| list.folded_word(form)).collect()
}
