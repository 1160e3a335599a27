//! Adds a starter's counts to the corpus's own, with a weight that fades as the corpus's N main-side
//! tokens grow:
//!
//! ```text
//! c = c_corpus + λ c_starter        λ = F / (1 + (N / N₀)²)
//! ```
//!
//! F is its [fit](super::fit) to the corpus.

use std::sync::Arc;

use super::links::LinkCounts;
use super::model::Model;
use super::starter::{FadedStarter, Starter};
use super::words::WordList;
use crate::text::language::Stems;
use crate::text::side::Side::{self, Main, Other};

/// N₀: about 7,000 pairs.
/// Sensitivity: none that shows from 40,000 to 300,000.
const HALF_WEIGHT_TOKENS: f64 = 150_000.0;
/// What a starter knows of word order never counts for less than so many tokens of text.
const LASTING_ORDER_TOKENS: f64 = 40_000.0;
/// A starter that would weigh less is left out. Even so little of it does harm if it was made of the
/// same text, which can then no longer be left out of its own evidence.
const MIN_WEIGHT: f64 = 0.04;

impl Model {
    /// Gives an untrained model a starter. Its counts come in with the first corpus.
    pub fn with_starter(mut self, source: Starter) -> Self {
        for (list, prefixes) in self.words.iter_mut().zip(&source.about.prefixes) {
            if list.stemmers == Stems::default() {
                list.stemmers.fine.prefixes.clone_from(prefixes);
            }
        }
        self.starter = Some(FadedStarter {
            source: Arc::new(source),
            weight: 0.0,
            fit: 1.0,
            corpus_tokens: 0,
            stem_tables: Default::default(),
        });
        self
    }

    /// Gives the starter the weight that is due once the corpus has `new_tokens` more.
    pub fn fade_starter(&mut self, new_tokens: u64) {
        let Some(mut starter) = self.starter.take() else { return };
        let (source, old, fit) = (Arc::clone(&starter.source), starter.weight, starter.fit);
        starter.corpus_tokens = starter.corpus_tokens.saturating_add(new_tokens);
        let weight = due_weight(fit, starter.corpus_tokens);
        if weight > 0.0 || old > 0.0 {
            let ids = self.enter_starter_words(&source, weight - old);
            self.add_links(weighted_links(&source, &ids, weight - old));
            self.starter =
                (weight > 0.0).then(|| self.with_tables(FadedStarter { weight, ..starter }, &ids));
        }
        // Jumps and swaps are few enough for any corpus to outweigh them, so they come in once, and
        // even a large corpus starts its first passes from some.
        if old == 0.0 {
            let size: f64 = source.words[Main].iter().map(|&(_, count)| f64::from(count)).sum();
            self.words.iter_mut().for_each(WordList::choose_classes);
            let order_weight = weight.max(fit * (LASTING_ORDER_TOKENS / size).min(1.0) as f32);
            let (jumps, order) = source.order.restore(&self.words, order_weight);
            self.set_jumps(jumps);
            self.order = order;
        }
    }

    /// Works out again which of the stems' counts are the starter's.
    pub(super) fn recount_starter(&mut self) {
        if let Some(starter) = self.starter.take_if(|starter| starter.weight > 0.0) {
            let ids = self.enter_starter_words(&starter.source, 0.0);
            self.starter = Some(self.with_tables(starter, &ids));
        }
    }

    fn with_tables(&self, starter: FadedStarter, ids: &[Vec<u32>; 2]) -> FadedStarter {
        let links = weighted_links(&starter.source, ids, starter.weight);
        let links = LinkCounts::summing(links, self.words[Main].len());
        FadedStarter { stem_tables: self.stem_tables(&links), ..starter }
    }

    /// The model's id for each of the starter's words.
    fn enter_starter_words(&mut self, starter: &Starter, weight: f32) -> [Vec<u32>; 2] {
        let enter = |list: &mut WordList, side: Side| {
            let add = |(form, occurrences): &(String, u32)| {
                list.add(&list.fold_entry(form), f64::from(weight) * f64::from(*occurrences))
            };
            starter.words[side].iter().map(add).collect()
        };
        let [main, other] = &mut self.words;
        rayon::join(|| enter(main, Main), || enter(other, Other)).into()
    }
}

/// λ, for a corpus of so many main-side tokens.
pub(super) fn due_weight(fit: f32, corpus_tokens: u64) -> f32 {
    let size = corpus_tokens as f64 / HALF_WEIGHT_TOKENS;
    let due = f64::from(fit) / (1.0 + size * size);
    if due < MIN_WEIGHT { 0.0 } else { due as f32 }
}

fn weighted_links<'a>(
    starter: &'a Starter,
    ids: &'a [Vec<u32>; 2],
    weight: f32,
) -> impl Iterator<Item = ([u32; 2], f32)> + 'a {
    starter.links.iter().map(move |&(starter_ids, magnitude)| {
        (Side::BOTH.map(|side| ids[side][starter_ids[side] as usize]), weight * magnitude.count())
    })
}
