//! Guesses about a language that nobody has described, from a model's counts.

use crate::knowledge::stats::{Model, WordList};
use crate::text::language::{self, Affixes, Language, letter_count};
use crate::text::side::Side;

/// A function word makes up at least this share of the text.
const MIN_SHARE: f64 = 0.0005;
const MIN_OCCURRENCES: f64 = 8.0;
/// It must also pass one of three tests. First: it is short and often has no partner.
const MAX_LETTERS_IF_SELDOM_LINKED: usize = 6;
const LOW_FERTILITY: f64 = 0.4;
/// Second: this share of its links go to the opposite language's function words.
const MIN_SHARE_OF_LINKS: f64 = 0.5;
/// Third, only where that language lists no function words: it is very short.
const MAX_LETTERS: usize = 3;

/// One side's likely function words, commonest first. `opposite` is the language of the other side.
pub fn function_words(model: &Model, side: Side, opposite: &Language) -> Vec<String> {
    let list = &model.words[side];
    let listed = model.words[side.opposite()].ids_of(opposite.function_words.values().flatten());
    let min_occurrences = (MIN_SHARE * list.total_occurrences).max(MIN_OCCURRENCES);
    let is_function_word = |&id: &u32| {
        let (form, occurrences, links) = (list.form(id), list.occurrences(id), list.links(id));
        let is_seldom_linked = links < LOW_FERTILITY * occurrences;
        let has_function_words_as_partners = || {
            let counts = listed.iter().map(|&partner| model.link_count(side.pair(id, partner)));
            f64::from(counts.sum::<f32>()) > MIN_SHARE_OF_LINKS * links
        };
        occurrences >= min_occurrences
            && form.contains(char::is_alphabetic)
            && ((is_seldom_linked && letter_count(form) <= MAX_LETTERS_IF_SELDOM_LINKED)
                || (listed.is_empty() && letter_count(form) <= MAX_LETTERS)
                || has_function_words_as_partners())
    };
    let mut ids: Vec<u32> = list.whole_words().map(|(id, _)| id).filter(is_function_word).collect();
    ids.sort_by(|&a, &b| {
        list.occurrences(b).total_cmp(&list.occurrences(a)).then(list.form(a).cmp(list.form(b)))
    });
    ids.into_iter().map(|id| list.form(id).to_owned()).collect()
}

pub fn affixes(list: &WordList) -> Affixes {
    language::affixes(&list.whole_words().map(|(_, form)| form).collect())
}
