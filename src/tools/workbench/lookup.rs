//! `lexicon lookup`: what a model knows of some words, or of their lemmas.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::Result;
use crate::knowledge::lexicon::variants::Variants;
use crate::knowledge::stats::Model;
use crate::linking::rules::Pack;
use crate::support::io::cells::printable;
use crate::support::io::resources::Resources;
use crate::text::side::Side;

/// Shows up to `top` partners of each word.
pub fn look_up(
    model: &Model,
    words: &[String],
    top: usize,
    resources: &Resources,
) -> Result<String> {
    let pack = Pack::load(model.pair.codes(), &[], Default::default(), resources)?;
    let variants = Variants::new(model, pack.settings.content.variant_thresholds());
    let mut text = String::new();
    for word in words {
        let start = text.len();
        for side in Side::BOTH {
            let form = model.words[side].spelling.fold(word);
            text += &of_form(model, &variants, side, &form, top).unwrap_or_default();
            text += &of_lemma(model, side, &form, top).unwrap_or_default();
        }
        if text.len() == start {
            let _ = writeln!(text, "{}: not in the lexicon", printable(word));
        }
    }
    Ok(text)
}

fn of_form(
    model: &Model,
    variants: &Variants,
    side: Side,
    form: &str,
    top: usize,
) -> Option<String> {
    let (list, code) = (&model.words[side], &model.pair.codes[side]);
    let id = list.id(form)?;
    let mut text = format!("{} ({code}): {} occurrences\n", printable(form), list.occurrences(id));
    text += &partners(model, side, &[id], top);
    let variants = variants.of(model, side, id);
    let forms = Vec::from_iter(variants.iter().map(|variant| printable(list.form(variant.id))));
    if !forms.is_empty() {
        let _ = writeln!(text, "  variants: {}", forms.join(" "));
    }
    if let Some(lemma) = list.stemmers.lemmas.of(form) {
        let _ = writeln!(text, "  lemma: {}", printable(lemma));
    }
    Some(text)
}

/// All the forms of a lemma together. `None` if it has none, or none but itself.
fn of_lemma(model: &Model, side: Side, lemma: &str, top: usize) -> Option<String> {
    let (list, code) = (&model.words[side], &model.pair.codes[side]);
    let mut ids =
        Vec::from_iter(list.stemmers.lemmas.forms_of(lemma).filter_map(|form| list.id(form)));
    if ids.iter().all(|&id| list.form(id) == lemma) {
        return None;
    }
    ids.sort_by(|&a, &b| list.occurrences(b).total_cmp(&list.occurrences(a)));
    let occurrences: f64 = ids.iter().map(|&id| list.occurrences(id)).sum();
    let forms = Vec::from_iter(ids.iter().map(|&id| printable(list.form(id))));
    Some(format!(
        "{} ({code}, lemma): {occurrences} occurrences\n{}  forms: {}\n",
        printable(lemma),
        partners(model, side, &ids, top),
        forms.join(" ")
    ))
}

/// A line for each of the commonest partners of `words` together.
fn partners(model: &Model, side: Side, words: &[u32], top: usize) -> String {
    let [list, opposite] = side.own_first(model.words.each_ref());
    let mut counts: BTreeMap<u32, f32> = BTreeMap::new();
    for (main, other, count) in model.links() {
        let [word, partner] = side.own_first([main, other]);
        if words.contains(&word) {
            *counts.entry(partner).or_default() += count;
        }
    }
    let mut ranked = Vec::from_iter(counts);
    ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
    let occurrences: f64 = words.iter().map(|&id| list.occurrences(id)).sum();
    let mut text = String::new();
    for (partner, count) in ranked.into_iter().take(top) {
        let pmi = model.pmi(count, [occurrences, opposite.occurrences(partner)].map(|n| n as f32));
        let _ = writeln!(
            text,
            "{count:>10.2} links  PMI {pmi:>5.2}  {}",
            printable(opposite.form(partner))
        );
    }
    text
}
