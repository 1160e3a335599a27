//! Guesses about a language that nobody has described, from its word counts alone.

use crate::knowledge::stats::WordList;
use crate::text::language::{self, Affixes, letter_count};

/// A function word is short, and makes up at least this share of the text.
const MIN_SHARE: f64 = 0.001;
const MIN_OCCURRENCES: f64 = 8.0;
const MAX_LETTERS: usize = 3;
/// A longer word is one too if it is this frequent and often has no partner.
const MAX_LETTERS_IF_SELDOM_LINKED: usize = 6;
const LOW_FERTILITY: f64 = 0.6;

/// The likely function words, commonest first.
pub fn function_words(list: &WordList) -> Vec<String> {
    let min_occurrences = (MIN_SHARE * list.total_occurrences).max(MIN_OCCURRENCES);
    let is_function_word = |&id: &u32| {
        let (form, occurrences) = (list.form(id), list.occurrences(id));
        let is_seldom_linked = list.links(id) < LOW_FERTILITY * occurrences;
        occurrences >= min_occurrences
            && letter_count(form)
                <= if is_seldom_linked { MAX_LETTERS_IF_SELDOM_LINKED } else { MAX_LETTERS }
            && form.contains(char::is_alphabetic)
    };
    let mut ids: Vec<u32> = (0..list.len() as u32).filter(is_function_word).collect();
    ids.sort_by(|&a, &b| {
        list.occurrences(b).total_cmp(&list.occurrences(a)).then(list.form(a).cmp(list.form(b)))
    });
    ids.into_iter().map(|id| list.form(id).to_owned()).collect()
}

pub fn affixes(list: &WordList) -> Affixes {
    language::affixes(&list.forms().collect())
}
