//! The phrases of one side as a tree of words, so that a search costs the same however many there are.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::text::corpus::Vocabulary;

const ROOT: u32 = 0;

/// A phrase's number is that of the node at which it ends.
pub struct PhraseTree {
    words: Vocabulary,
    /// From a node and a word to the next node.
    children: FxHashMap<[u32; 2], u32>,
    ends_phrase: Vec<bool>,
}

pub struct Occurrence {
    pub phrase: u32,
    pub span: Range<usize>,
}

impl PhraseTree {
    pub fn new() -> Self {
        Self {
            words: Vocabulary::default(),
            children: FxHashMap::default(),
            ends_phrase: vec![false],
        }
    }

    /// Every phrase has a lower number.
    pub fn node_count(&self) -> usize {
        self.ends_phrase.len()
    }

    /// Gives the phrase's number.
    pub fn insert(&mut self, words: impl Iterator<Item = String>) -> u32 {
        let mut node = ROOT;
        for word in words {
            node = *self.children.entry([node, self.words.intern(&word)]).or_insert_with(|| {
                self.ends_phrase.push(false);
                self.ends_phrase.len() as u32 - 1
            });
        }
        self.ends_phrase[node as usize] = true;
        node
    }

    /// Where a sentence holds phrases, sorted by phrase. A word may be a token's form or its lemma.
    pub fn find(&self, forms: &[&str], lemmas: &[&str]) -> Vec<Occurrence> {
        let mut found = Vec::new();
        // The phrases that have begun: how far each has come, and where it starts.
        let (mut open, mut longer) = (Vec::new(), Vec::new());
        for (at, (&form, &lemma)) in forms.iter().zip(lemmas).enumerate() {
            open.push((ROOT, at));
            let spellings = [Some(form), (lemma != form).then_some(lemma)];
            for word in spellings.into_iter().flatten().filter_map(|word| self.words.id(word)) {
                for &(node, start) in &open {
                    let Some(&next) = self.children.get(&[node, word]) else { continue };
                    if self.ends_phrase[next as usize] {
                        found.push(Occurrence { phrase: next, span: start..at + 1 });
                    }
                    longer.push((next, start));
                }
            }
            std::mem::swap(&mut open, &mut longer);
            longer.clear();
        }
        found.sort_by_key(|occurrence| occurrence.phrase);
        found
    }
}
