//! Strings numbered in the order in which they were first seen.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::support::prefetch::prefetch_start;

#[derive(Debug, Clone, Default)]
pub struct Vocabulary {
    text: String,
    ends: Vec<usize>,
    index: HashTable<(Key, u32)>,
}

/// A short word's bytes, or a longer word's hash. So most tokens are found without reading `text`.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Key([u32; 3]);

impl Key {
    const MAX_SHORT: usize = 11;
    /// The last byte is a short word's length, or this.
    const LONG: u32 = u8::MAX as u32;

    /// A short word is read in pieces that may overlap, and that together cover it.
    #[inline(always)]
    fn of(word: &str) -> Self {
        let (bytes, length) = (word.as_bytes(), word.len());
        let tag = (length as u32) << 24;
        let four = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().expect("4 bytes"));
        match length {
            0 => Self([0; 3]),
            1..4 => {
                let [first, middle, last] = [bytes[0], bytes[length / 2], bytes[length - 1]];
                Self([u32::from_le_bytes([first, middle, last, 0]), 0, tag])
            }
            4..=Self::MAX_SHORT => {
                Self([four(0), four(4.min(length - 4)), four(length - 4) >> 8 | tag])
            }
            _ => {
                let hash = FxBuildHasher.hash_one(bytes);
                Self([hash as u32, (hash >> 32) as u32, Self::LONG << 24])
            }
        }
    }

    #[inline(always)]
    fn is_long(self) -> bool {
        self.0[2] >> 24 == Self::LONG
    }

    #[inline(always)]
    fn hash(self) -> u64 {
        let start = u64::from(self.0[0]) << 32 | u64::from(self.0[1]);
        let product = u128::from(start ^ 0x243f_6a88_85a3_08d3)
            * u128::from(u64::from(self.0[2]) ^ 0x9e37_79b9_7f4a_7c15);
        product as u64 ^ (product >> 64) as u64
    }
}

impl Vocabulary {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub fn word(&self, id: u32) -> &str {
        let id = id as usize;
        &self.text[if id == 0 { 0 } else { self.ends[id - 1] }..self.ends[id]]
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|id| self.word(id))
    }

    #[inline]
    pub fn id(&self, word: &str) -> Option<u32> {
        self.find(Key::of(word), word)
    }

    #[inline]
    pub fn intern(&mut self, word: &str) -> u32 {
        self.id(word).unwrap_or_else(|| self.add(word))
    }

    /// The same for each of `words`, but faster, since their cache misses overlap.
    #[inline]
    pub fn intern_all(&mut self, words: &[&str], ids: &mut Vec<u32>) {
        let mut keys = [Key([0; 3]); 64];
        for words in words.chunks(keys.len()) {
            keys.iter_mut().zip(words).for_each(|(key, word)| *key = Key::of(word));
            for key in &keys[..words.len()] {
                self.index.find(key.hash(), |_| true).inspect(|entry| prefetch_start(*entry));
            }
            let intern = |(&word, &key)| self.find(key, word).unwrap_or_else(|| self.add(word));
            ids.extend(words.iter().zip(&keys).map(intern));
        }
    }

    #[inline(always)]
    fn find(&self, key: Key, word: &str) -> Option<u32> {
        for &(stored, id) in self.index.iter_hash(key.hash()) {
            if stored == key && (!key.is_long() || self.word(id) == word) {
                return Some(id);
            }
        }
        None
    }

    fn add(&mut self, word: &str) -> u32 {
        let (key, id) = (Key::of(word), self.len() as u32);
        self.text.push_str(word);
        self.ends.push(self.text.len());
        self.index.insert_unique(key.hash(), (key, id), |(key, _)| key.hash());
        id
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_that_differ_in_any_byte_or_in_length_get_their_own_ids() {
        let spell = |length: u32, bits: u32| -> String {
            (0..length).map(|at| if bits >> at & 1 == 1 { '\u{7}' } else { '\0' }).collect()
        };
        let words: Vec<String> = (0..14)
            .flat_map(|length| (0..1 << length).map(move |bits| spell(length, bits)))
            .collect();
        let mut vocabulary = Vocabulary::default();
        for (word, id) in words.iter().zip(0..) {
            assert_eq!((vocabulary.id(word), vocabulary.intern(word)), (None, id));
        }
        for (word, id) in words.iter().zip(0..) {
            assert_eq!((vocabulary.id(word), vocabulary.word(id)), (Some(id), word.as_str()));
        }
    }
}
