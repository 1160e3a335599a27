//! A dictionary's entries as prior counts. Through the stems, a lemma's count reaches its inflected forms.
//!
//! In a dictionary of D entries, one of l and m words is worth η links for each word of its shorter
//! side, spread evenly. For an entry of several words, η is halved.
//!
//! ```text
//! c(e, f) += η / max(l, m)        n(e) += η        η = η₀ + η₁ D₁ / (D₁ + D)
//! ```

use super::model::Model;
use crate::text::side::Side::{self, Main, Other};

/// η₀. A general dictionary lists rare senses beside common ones, so its entry is worth less than one
/// link in the corpus.
/// Sensitivity, with four Wiktionary dictionaries: +0.3 at 1, +1.0 at 2.
const LEAST_ENTRY_LINKS: f32 = 0.4;
/// η₁ and D₁. A short list was chosen for the text at hand, so its entries are worth more.
const GLOSSARY_LINKS: f32 = 4.0;
const GLOSSARY_ENTRIES: f32 = 200.0;
/// Longer entries are sayings, whose words do not translate each other.
const MAX_WORDS: usize = 4;

pub struct Entries {
    /// By side.
    pub phrases: Vec<[Vec<String>; 2]>,
    /// Tells one dictionary from another, however each was tokenised.
    pub checksum: u32,
}

impl Model {
    pub fn has_learnt(&self, entries: &Entries) -> bool {
        self.dictionaries.contains(&entries.checksum)
    }

    /// Adds the entries' counts, unless it has them already.
    pub fn learn_entries(&mut self, entries: &Entries) {
        if self.has_learnt(entries) {
            return;
        }
        self.dictionaries.push(entries.checksum);
        let mut links = Vec::new();
        let size = entries.phrases.len() as f32;
        let of_word =
            LEAST_ENTRY_LINKS + GLOSSARY_LINKS * GLOSSARY_ENTRIES / (GLOSSARY_ENTRIES + size);
        for phrases in &entries.phrases {
            let longer = phrases[Main].len().max(phrases[Other].len());
            if longer > MAX_WORDS {
                continue;
            }
            let eta = if longer > 1 { of_word / 2.0 } else { of_word };
            let ids: [Vec<u32>; 2] = Side::BOTH.map(|side| {
                let list = &mut self.words[side];
                let add = |word: &String| list.add(&list.spelling.fold(word), eta.into());
                phrases[side].iter().map(add).collect()
            });
            for &main in &ids[Main] {
                links.extend(ids[Other].iter().map(|&other| ([main, other], eta / longer as f32)));
            }
        }
        self.add_links(links.into_iter());
    }
}
