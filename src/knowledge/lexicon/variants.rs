//! Morphological variants, induced from the alignment lexicon through pivot words.
//!
//! Two words are variants if they differ only at one end, and some word of the other language is
//! strongly linked to both.

use std::sync::OnceLock;

use crate::knowledge::stats::Model;
use crate::text::language::letter_count;
use crate::text::side::Side::{self, Main, Other};

/// When a pivot's link to a word counts as strong.
#[derive(Debug, Clone, Copy)]
pub struct Thresholds {
    pub min_count: f32,
    /// As a share of the pivot's highest count.
    pub min_share: f32,
    pub min_letters: usize,
}

/// The most letters that either of two variants may have beyond the part that they share.
const MAX_AFFIX_LETTERS: usize = 4;

#[derive(Debug, Clone, Copy)]
pub struct Variant {
    pub id: u32,
    /// The finest level at which it has the word's stem, if there is one.
    pub shared_level: Option<u8>,
}

pub struct Variants {
    /// For each side's words: their partners of at least the least count, strongest first.
    partners: [Vec<Vec<(u32, f32)>>; 2],
    /// Each word's variants, found on first use and shared by all threads.
    found: [Vec<OnceLock<Box<[Variant]>>>; 2],
    thresholds: Thresholds,
}

impl Variants {
    pub fn new(model: &Model, thresholds: Thresholds) -> Self {
        let mut partners = model.words.each_ref().map(|list| vec![Vec::new(); list.len()]);
        for (main, other, count) in
            model.links().filter(|&(_, _, count)| count >= thresholds.min_count)
        {
            partners[Main][main as usize].push((other, count));
            partners[Other][other as usize].push((main, count));
        }
        for list in partners.iter_mut().flatten() {
            list.sort_unstable_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
        }
        let found = model.words.each_ref().map(|list| vec![OnceLock::new(); list.len()]);
        Self { partners, found, thresholds }
    }

    /// A word's variants, sorted by id.
    #[inline]
    pub fn of(&self, model: &Model, side: Side, word: u32) -> &[Variant] {
        let Some(found) = self.found[side].get(word as usize) else { return &[] };
        let variant = |id| Variant { id, shared_level: model.words[side].shared_level([word, id]) };
        found.get_or_init(|| self.find(model, side, word).into_iter().map(variant).collect())
    }

    fn find(&self, model: &Model, side: Side, word: u32) -> Vec<u32> {
        let Thresholds { min_share, min_letters, .. } = self.thresholds;
        let form = |id| model.words[side].form(id);
        let mut variants = Vec::new();
        let Some(pivots) = self.partners[side].get(word as usize) else { return variants };
        if letter_count(form(word)) < min_letters {
            return variants;
        }
        for &(pivot, count) in pivots {
            let rivals = &self.partners[side.opposite()][pivot as usize];
            let min_count = min_share * rivals[0].1;
            if count >= min_count {
                let strong =
                    rivals.iter().take_while(|(_, count)| *count >= min_count).map(|&(id, _)| id);
                variants.extend(strong.filter(|&id| {
                    id != word && differ_at_one_end(form(word), form(id), min_letters)
                }));
            }
        }
        variants.sort_unstable();
        variants.dedup();
        variants
    }
}

fn differ_at_one_end(a: &str, b: &str, min_letters: usize) -> bool {
    let shared_bytes = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
        pairs.take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum()
    };
    let start = &a[..shared_bytes(&mut a.chars().zip(b.chars()))];
    let end = &a[a.len() - shared_bytes(&mut a.chars().rev().zip(b.chars().rev()))..];
    let shared = letter_count(start).max(letter_count(end));
    let longest_rest = || letter_count(a).max(letter_count(b)) - shared;
    shared + 1 >= min_letters
        && letter_count(b) >= min_letters
        && longest_rest() <= MAX_AFFIX_LETTERS.min(shared)
}
