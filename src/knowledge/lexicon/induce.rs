//! Guesses about a language that nobody has described, from a model's counts.

use std::collections::BTreeMap;

use crate::knowledge::stats::{ClauseEdges, Model, WordList};
use crate::knowledge::syntax::classes::CommonClasses;
use crate::text::language::{self, Affixes, Language, Leaning, Leanings, Outline, letter_count};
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
/// A function word has a class of its partners if they take this share of its occurrences.
const MIN_TRANSLATED: f64 = 0.12;
/// It has every class that takes this share of the links that its commonest class does.
const MIN_SHARE_OF_COMMONEST: f64 = 0.6;
/// The habit of a word's class weighs as much as so many of its own clause edges, and a share of its
/// occurrences besides: a common postposition follows a comma now and then.
const CLASS_EDGES: f64 = 2.0;
const CLASS_SHARE: f64 = 0.05;

/// What the model shows of one side's function words. `languages` are by side.
pub fn outline(
    model: &Model,
    side: Side,
    languages: &[Language; 2],
    common: &CommonClasses,
) -> Outline {
    let [language, opposite] = side.own_first(languages.each_ref());
    let list = &model.words[side];
    let ids = if language.lacks_function_words() {
        function_words(model, side, opposite)
    } else {
        commonest_first(list, list.ids_of(language.all_function_words()))
    };
    let opposite_list = &model.words[side.opposite()];
    let members = |name| (name, opposite_list.ids_of(opposite.members(name)));
    let known = Vec::from_iter(common.names().map(String::as_str).map(members));
    let mut outline = Outline::default();
    let mut by_first_class: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for id in ids {
        let mut classes = classes_of(model, side, id, &known);
        if classes.is_empty() {
            classes.push(&common.untranslated);
        }
        by_first_class.entry(classes[0]).or_default().push(list.form(id));
        for class in classes {
            outline.function_words.entry(class.into()).or_default().push(list.form(id).into());
        }
    }
    for words in by_first_class.values() {
        add_leanings(&model.edges[side], words, &mut outline.leaning);
    }
    outline
}

/// The classes of a word's partners. `known` has the ids of each class's words.
fn classes_of<'a>(
    model: &Model,
    side: Side,
    id: u32,
    known: &[(&'a str, Vec<u32>)],
) -> Vec<&'a str> {
    let links = Vec::from_iter(known.iter().map(|(_, ids)| model.links_to(side, id, ids)));
    let most = links.iter().copied().fold(0.0, f64::max);
    if most <= MIN_TRANSLATED * model.words[side].occurrences(id) {
        return Vec::new();
    }
    let chosen =
        known.iter().zip(links).filter(|(_, links)| *links >= MIN_SHARE_OF_COMMONEST * most);
    chosen.map(|((name, _), _)| *name).collect()
}

/// `words` are of one class. One that seldom stands at either edge of a clause goes by the others.
fn add_leanings(edges: &ClauseEdges, words: &[&str], leanings: &mut Leanings) {
    // The share of a word's edges at which it closes the clause.
    let closing = |word: &str, prior: f64| {
        let counts = edges.of(word);
        let [opened, closed] = [counts.opened, counts.closed].map(f64::from);
        let weight = CLASS_EDGES + CLASS_SHARE * f64::from(counts.occurrences);
        (closed + weight * prior) / (opened + closed + weight)
    };
    let of_class = words.iter().map(|word| closing(word, 0.5)).sum::<f64>() / words.len() as f64;
    for &word in words {
        match closing(word, of_class) {
            share if share < 0.5 => leanings.push(word.into(), Leaning::Next),
            share if share > 0.5 => leanings.push(word.into(), Leaning::Previous),
            _ => {}
        }
    }
}

/// One side's likely function words, commonest first. `opposite` is the language of the other side.
fn function_words(model: &Model, side: Side, opposite: &Language) -> Vec<u32> {
    let list = &model.words[side];
    let listed = model.words[side.opposite()].ids_of(opposite.all_function_words());
    let min_occurrences = (MIN_SHARE * list.total_occurrences).max(MIN_OCCURRENCES);
    let is_function_word = |&id: &u32| {
        let (form, occurrences, links) = (list.form(id), list.occurrences(id), list.links(id));
        let is_seldom_linked = links < LOW_FERTILITY * occurrences;
        let has_function_words_as_partners =
            || model.links_to(side, id, &listed) > MIN_SHARE_OF_LINKS * links;
        occurrences >= min_occurrences
            && form.contains(char::is_alphabetic)
            && ((is_seldom_linked && letter_count(form) <= MAX_LETTERS_IF_SELDOM_LINKED)
                || (listed.is_empty() && letter_count(form) <= MAX_LETTERS)
                || has_function_words_as_partners())
    };
    commonest_first(list, list.whole_words().map(|(id, _)| id).filter(is_function_word).collect())
}

fn commonest_first(list: &WordList, mut ids: Vec<u32>) -> Vec<u32> {
    ids.sort_by(|&a, &b| {
        list.occurrences(b).total_cmp(&list.occurrences(a)).then(list.form(a).cmp(list.form(b)))
    });
    ids
}

pub fn affixes(list: &WordList) -> Affixes {
    language::affixes(&list.whole_words().map(|(_, form)| form).collect())
}
