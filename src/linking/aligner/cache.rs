//! One side's words, for a run of sentences that are aligned in turn.

use super::Aligner;
use crate::knowledge::stats;
use crate::linking::engine::content::ContentWord;
use crate::support::prefetch::prefetch_all;
use crate::text::corpus::TokenCache;
use crate::text::side::Side;

#[derive(Default)]
pub struct WordCache {
    words: TokenCache<ContentWord>,
    /// The sentences' words end to end, and where each sentence starts and the last one ends.
    ids: Vec<u32>,
    bounds: Vec<usize>,
    /// How many of the sentences have been taken up. The last of those is at hand.
    taken: usize,
    /// The statistics' view of the sentence at hand, and of the next.
    pub stats: Vec<stats::Word>,
    pub next_stats: Vec<stats::Word>,
}

impl WordCache {
    pub fn look_up<'a>(
        &mut self,
        aligner: &Aligner,
        side: Side,
        sentences: impl Iterator<Item = &'a [&'a str]>,
    ) {
        let Self { words, ids, bounds, .. } = self;
        let work_out = |token: &str| {
            ContentWord::new(
                token,
                aligner.rules.pack.word(side, token),
                aligner.model.words[side].word(token),
            )
        };
        words.make_room();
        ids.clear();
        bounds.clear();
        bounds.push(0);
        for tokens in sentences {
            words.look_up(tokens, ids, work_out);
            bounds.push(ids.len());
        }
        self.taken = 0;
        self.look_ahead();
    }

    /// Takes up the next sentence.
    pub fn advance(&mut self) {
        std::mem::swap(&mut self.stats, &mut self.next_stats);
        self.taken += 1;
        self.look_ahead();
    }

    fn look_ahead(&mut self) {
        let mut next = std::mem::take(&mut self.next_stats);
        next.clear();
        next.extend(self.nth(self.taken).map(|word| word.stats));
        self.next_stats = next;
        self.nth(self.taken + 1).for_each(prefetch_all);
    }

    /// The sentence at hand.
    pub fn sentence(&self) -> impl Iterator<Item = &ContentWord> {
        self.nth(self.taken.wrapping_sub(1))
    }

    /// There are no words outside the run.
    fn nth(&self, sentence: usize) -> impl Iterator<Item = &ContentWord> {
        let bounds = self.bounds.get(sentence..).and_then(<[_]>::first_chunk);
        let ids = bounds.map_or(&[][..], |&[start, end]| &self.ids[start..end]);
        ids.iter().map(|&id| self.words.get(id))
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
