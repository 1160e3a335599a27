//! One side's words, for a run of sentences that are aligned in turn.

use std::borrow::Cow;
use std::ops::Range;

use super::Aligner;
use crate::knowledge::stats::{self, WordList};
use crate::knowledge::syntax::annotation::Notes;
use crate::linking::engine::content::ContentWord;
use crate::support::prefetch::prefetch_all;
use crate::text::corpus::TokenCache;
use crate::text::language::Spelling;
use crate::text::side::Side;

#[derive(Default)]
pub struct WordCache {
    words: TokenCache<ContentWord>,
    /// The sentences' words end to end, and where each sentence starts and the last one ends.
    ids: Vec<u32>,
    bounds: Vec<usize>,
    /// The part of `ids` that is the sentence at hand.
    selected: Range<usize>,
    /// The statistics' view of the sentence at hand, and of the next.
    pub stats: Vec<stats::Word>,
    pub next_stats: Vec<stats::Word>,
}

impl WordCache {
    /// Starts a new run, with no sentence at hand.
    pub fn look_up<'a>(
        &mut self,
        aligner: &Aligner,
        side: Side,
        sentences: impl Iterator<Item = &'a [&'a str]>,
    ) {
        self.selected = 0..0;
        let Self { words, ids, bounds, .. } = self;
        let (list, pack) = (&aligner.model.words[side], &aligner.rules.pack);
        let folds_alike = list.spelling == pack.languages[side].spelling;
        let work_out = |token: &str| {
            let mut word = pack.word(side, token);
            let form = if folds_alike { word.form.clone() } else { list.spelling.fold(token) };
            word.lemma = list.stemmers.lemmas.of(&form).map(Box::from);
            ContentWord::new(token, word, list.folded_word(&form))
        };
        words.make_room();
        ids.clear();
        bounds.clear();
        bounds.push(0);
        for tokens in sentences {
            words.look_up(tokens, ids, work_out);
            bounds.push(ids.len());
        }
    }

    /// Makes the run's sentence with this index the one at hand.
    pub fn select(&mut self, index: usize) {
        let Self { words, ids, bounds, selected, stats, next_stats } = self;
        let sentence = |index| ids[span(bounds, index)].iter().map(|&id| words.get(id));
        *selected = span(bounds, index);
        for (stats, index) in [(stats, index), (next_stats, index + 1)] {
            stats.clear();
            stats.extend(sentence(index).map(|word| word.stats));
        }
        sentence(index + 2).for_each(prefetch_all);
    }

    /// Has each word of the sentence at hand that the model never saw go by its given lemma.
    pub fn take_lemmas(&mut self, list: &WordList, notes: &[Notes]) {
        let ids = &self.ids[self.selected.clone()];
        for ((word, &id), notes) in self.stats.iter_mut().zip(ids).zip(notes) {
            if let Some(lemma) = notes.lemma().filter(|_| word.frequency() == 0.0) {
                *word =
                    list.unseen_word(&self.words.get(id).rules.form, &list.spelling.fold(lemma));
            }
        }
    }

    /// For each word of the sentence at hand: its given lemma, or else the model's, or else itself.
    pub fn lemmas(&self, notes: &[Notes], spelling: &Spelling) -> Vec<Cow<'_, str>> {
        let mut lemmas = Vec::new();
        for (at, ContentWord { rules: word, .. }) in self.sentence().enumerate() {
            lemmas.push(match notes.get(at).and_then(Notes::lemma) {
                Some(given) => spelling.fold(given).into(),
                None => word.lemma.as_deref().unwrap_or(&word.form).into(),
            });
        }
        lemmas
    }

    /// The sentence at hand.
    pub fn sentence(&self) -> impl Iterator<Item = &ContentWord> {
        self.ids[self.selected.clone()].iter().map(|&id| self.words.get(id))
    }
}

/// Where a sentence's words are. Past the end of the run there are none.
fn span(bounds: &[usize], index: usize) -> Range<usize> {
    match bounds.get(index..index + 2) {
        Some(&[start, end]) => start..end,
        _ => 0..0,
    }
}

/// The words of the pair at hand, by side.
pub fn sentences(caches: &[WordCache; 2]) -> [Vec<&ContentWord>; 2] {
    caches.each_ref().map(|cache| cache.sentence().collect())
}

/// The statistics' view of them.
pub fn stats_words(caches: &[WordCache; 2]) -> [&[stats::Word]; 2] {
    caches.each_ref().map(|cache| &cache.stats[..])
}
