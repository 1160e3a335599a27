//! The affixes that a list of words shows by itself.

use rustc_hash::{FxHashMap, FxHashSet};

use super::letter_count;

const MAX_AFFIX_LETTERS: usize = 4;
const MIN_STEM_LETTERS: usize = 3;
const MAX_AFFIXES: usize = 20;

/// Affixes, each with the number of words that are another word with it attached, commonest first.
#[derive(Debug, Default)]
pub struct Affixes {
    pub prefixes: Vec<(String, usize)>,
    pub suffixes: Vec<(String, usize)>,
}

/// The strings that most often turn one of the words into another.
pub fn affixes(words: &FxHashSet<&str>) -> Affixes {
    let [mut prefixes, mut suffixes]: [FxHashMap<&str, usize>; 2] = Default::default();
    for form in words.iter().filter(|form| !form.contains(char::is_numeric)) {
        for (front, back) in form.char_indices().skip(1).map(|(at, _)| form.split_at(at)) {
            for (counts, affix, stem) in
                [(&mut prefixes, front, back), (&mut suffixes, back, front)]
            {
                if letter_count(affix) <= MAX_AFFIX_LETTERS
                    && letter_count(stem) >= MIN_STEM_LETTERS
                    && words.contains(stem)
                {
                    *counts.entry(affix).or_default() += 1;
                }
            }
        }
    }
    let min_count = (words.len() / 400).max(3);
    let ranked = |counts: FxHashMap<&str, usize>| {
        let common = counts.into_iter().filter(|&(_, count)| count >= min_count);
        let mut affixes: Vec<(String, usize)> =
            common.map(|(affix, count)| (affix.to_owned(), count)).collect();
        affixes.sort_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
        affixes.truncate(MAX_AFFIXES);
        affixes
    };
    Affixes { prefixes: ranked(prefixes), suffixes: ranked(suffixes) }
}
