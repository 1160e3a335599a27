//! From a model to a starter: rare words become stems, and weak pairs go.

use std::collections::{BTreeMap, BTreeSet};

use super::model::Model;
use super::starter::{About, Starter, StoredOrder};
use super::words::{STEM_MARK, WordList};
use crate::text::side::Side::{self, Main, Other};

/// A rarer word is kept as its stem, which the statistics would mostly go by in any case.
/// Sensitivity: none that shows from 1 to 10, while the file shrinks by a third.
const MIN_WHOLE_OCCURRENCES: f64 = 8.0;

impl Starter {
    pub fn of(model: &Model, min_count: f32, credit: &str) -> Self {
        let min_whole = MIN_WHOLE_OCCURRENCES * f64::from(min_count.max(1.0));
        let entries: [Vec<String>; 2] = model.words.each_ref().map(|list| {
            let entry = |(id, form): (u32, &str)| {
                if list.occurrences(id) >= min_whole {
                    form.to_owned()
                } else {
                    marked_stem(list, form)
                }
            };
            (0..).zip(list.forms()).map(entry).collect()
        });
        let mut words: [BTreeMap<&str, f64>; 2] = Default::default();
        for side in Side::BOTH {
            for (id, entry) in (0..).zip(&entries[side]) {
                *words[side].entry(entry).or_default() += model.words[side].occurrences(id);
            }
        }
        let mut pairs: Vec<_> = model.links().collect();
        pairs.sort_unstable_by_key(|&(main, other, _)| (main, other));
        let mut links: BTreeMap<[&str; 2], f32> = BTreeMap::new();
        for (main, other, count) in pairs {
            *links
                .entry([&entries[Main][main as usize], &entries[Other][other as usize]])
                .or_default() += count;
        }
        links.retain(|_, count| *count >= min_count);
        // The main side keeps every word, so that the starters of one text can share them.
        let linked: BTreeSet<&str> = links.keys().map(|pair| pair[Other]).collect();
        words[Other].retain(|form, _| linked.contains(form));
        let about = About {
            codes: model.pair.codes.clone(),
            credit: credit.to_owned(),
            prefixes: model.words.each_ref().map(|list| list.stemmers.fine.prefixes.clone()),
        };
        let order = StoredOrder::new(&model.words, &model.jump_counts, model.order.as_ref());
        let starter = Self { about, order, ..Self::from_counts(&words, &links) };
        // Among the resources a starter goes by its file's name, which users write in their own order.
        if model.pair.is_exchanged { starter.reversed() } else { starter }
    }
}

/// The shortest text that has the word's stem, with the mark. Short words stay whole.
fn marked_stem(list: &WordList, form: &str) -> String {
    let stem_of = |text: &str| list.stemmers.by_spelling(text.trim_end_matches(STEM_MARK));
    let stem = stem_of(form);
    let starts = form.char_indices().skip(1).map(|(at, _)| &form[..at]);
    let mut shorter =
        std::iter::once(stem.as_str()).chain(starts).filter(|text| text.len() < form.len());
    match shorter.find(|text| stem_of(text) == stem) {
        Some(text) => format!("{}{STEM_MARK}", text.trim_end_matches(STEM_MARK)),
        None => form.to_owned(),
    }
}
