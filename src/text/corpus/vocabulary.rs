//! Strings numbered in the order in which they were first seen.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

#[derive(Debug, Clone, Default)]
pub struct Vocabulary {
    text: String,
    ends: Vec<usize>,
    index: HashTable<u32>,
}

impl Vocabulary {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn word(&self, id: u32) -> &str {
        word_at(&self.text, &self.ends, id)
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|id| self.word(id))
    }

    pub fn id(&self, word: &str) -> Option<u32> {
        self.index.find(FxBuildHasher.hash_one(word), |&id| self.word(id) == word).copied()
    }

    pub fn intern(&mut self, word: &str) -> u32 {
        if let Some(id) = self.id(word) {
            return id;
        }
        let id = self.len() as u32;
        self.text.push_str(word);
        self.ends.push(self.text.len());
        let rehash = |&id: &u32| FxBuildHasher.hash_one(word_at(&self.text, &self.ends, id));
        self.index.insert_unique(FxBuildHasher.hash_one(word), id, rehash);
        id
    }
}

fn word_at<'a>(text: &'a str, ends: &[usize], id: u32) -> &'a str {
    let id = id as usize;
    &text[if id == 0 { 0 } else { ends[id - 1] }..ends[id]]
}
