//! Strings numbered in the order in which they were first seen.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

#[derive(Debug, Clone, Default)]
pub struct Vocabulary {
    text: String,
    ends: Vec<usize>,
    index: HashTable<(Key, u32)>,
}

/// A short word itself, or a longer one's hash. Most tokens are then found without a look at the text.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Key([u8; 8]);

impl Key {
    /// The last byte is a short word's length, or this.
    const LONG: u8 = u8::MAX;

    #[inline]
    fn of(word: &str) -> Self {
        let (bytes, length) = (word.as_bytes(), word.len());
        let (content, last) = match (bytes.first_chunk(), bytes.last_chunk()) {
            _ if length > 7 => (FxBuildHasher.hash_one(bytes) >> 8, Self::LONG),
            (Some(&start), Some(&end)) => {
                let [start, end] = [start, end].map(|four| u64::from(u32::from_le_bytes(four)));
                (start | end << (8 * (length - 4)), length as u8)
            }
            _ if length == 0 => (0, 0),
            _ => {
                let byte = |at: usize| u64::from(bytes[at]) << (8 * at);
                (byte(0) | byte(length / 2) | byte(length - 1), length as u8)
            }
        };
        Self((content | u64::from(last) << 56).to_le_bytes())
    }

    #[inline]
    fn hash(self) -> u64 {
        let product = u128::from(u64::from_le_bytes(self.0)) * 0x9e37_79b9_7f4a_7c15;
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
        let key = Key::of(word);
        let is_it = |&(own, id): &(Key, u32)| {
            own == key && (key.0[7] != Key::LONG || self.word(id) == word)
        };
        self.index.find(key.hash(), is_it).map(|&(_, id)| id)
    }

    #[inline]
    pub fn intern(&mut self, word: &str) -> u32 {
        self.id(word).unwrap_or_else(|| self.add(word))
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
        let words: Vec<String> = (0..11)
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
