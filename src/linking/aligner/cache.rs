//! What is known about each token, worked out once and kept while there is room.

use super::Aligner;
use crate::linking::engine::content::ContentWord;
use crate::text::corpus::Vocabulary;
use crate::text::side::Side;

/// Past either limit the cache starts afresh, so memory stays flat on endless input.
const MAX_WORDS: usize = 16_000;
const MAX_BYTES: usize = 1 << 20;

/// One side's cache, and the sentence last looked up.
#[derive(Default)]
pub struct WordCache {
    tokens: Vocabulary,
    words: Vec<ContentWord>,
    bytes: usize,
    sentence: Vec<u32>,
}

impl WordCache {
    pub fn look_up(&mut self, aligner: &Aligner, side: Side, tokens: &[&str]) {
        if self.words.len() > MAX_WORDS || self.bytes > MAX_BYTES {
            *self = Self::default();
        }
        self.sentence.clear();
        for token in tokens {
            let id = self.tokens.intern(token);
            if id as usize == self.words.len() {
                self.words.push(ContentWord::new(
                    aligner.rules.pack.word(side, token),
                    aligner.model.words[side].word(token),
                ));
                self.bytes += token.len();
            }
            self.sentence.push(id);
        }
    }

    pub fn sentence(&self) -> impl Iterator<Item = &ContentWord> {
        self.sentence.iter().map(|&id| &self.words[id as usize])
    }
}

/// The words of the pair last looked up, by side.
pub fn sentences(caches: &[WordCache; 2]) -> [Vec<&ContentWord>; 2] {
    caches.each_ref().map(|cache| cache.sentence().collect())
}
