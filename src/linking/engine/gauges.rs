//! Reads the measures that decide a pack's traits off a model.

use unicode_script::{Script, UnicodeScript};

use crate::knowledge::encoder::Encoder;
use crate::knowledge::stats::{Model, STEM_MARK};
use crate::knowledge::syntax::forest::Fate;
use crate::linking::rules::traits::Gauge;
use crate::text::language::{Language, is_punctuation};
use crate::text::side::Side::{self, Main, Other};

/// A share of fewer cases decides nothing.
const MIN_CASES: f64 = 20.0;
/// A rarer word has had no chance to show its forms.
const MIN_OCCURRENCES: f64 = 10.0;

/// The measure for the language of `side`. `languages` are by side, with their function words.
pub fn read(gauge: &Gauge, side: Side, model: &Model, languages: &[Language; 2]) -> Option<f32> {
    let of_arcs = |relations: u64, fate: Fate, among: &[Fate]| {
        // The counts say what became of the main side's arcs, and so describe the other side alone.
        let counts = model
            .order
            .as_ref()
            .filter(|_| side == Other)?
            .counts
            .swaps
            .of_arcs(relations)
            .map(f64::from);
        Some((counts[fate as usize], among.iter().map(|&fate| counts[fate as usize]).sum()))
    };
    let (part, cases) = match *gauge {
        Gauge::Translated(ref class) => translated(class, side, model, languages),
        Gauge::Inflected(named) => {
            let side = if named == Other { side } else { side.opposite() };
            inflected(side, model, &languages[side.opposite()])
        }
        Gauge::Swapped(relations) => {
            of_arcs(relations, Fate::Swapped, &[Fate::Kept, Fate::Swapped])?
        }
        Gauge::Fused(relations) => {
            of_arcs(relations, Fate::Fused, &[Fate::Kept, Fate::Swapped, Fate::Fused])?
        }
    };
    (cases >= MIN_CASES).then(|| (part / cases) as f32)
}

/// The links of the opposite language's class to the function words of `side`, and its occurrences.
fn translated(class: &str, side: Side, model: &Model, languages: &[Language; 2]) -> (f64, f64) {
    let opposite = side.opposite();
    let members = model.words[opposite].ids_of(languages[opposite].members(class));
    let partners = model.words[side].ids_of(languages[side].all_function_words());
    let links = |&member: &u32| model.links_to(opposite, member, &partners);
    (
        members.iter().map(links).sum(),
        members.iter().map(|&id| model.words[opposite].occurrences(id)).sum(),
    )
}

/// Words that share an ideograph are different words, and not forms of one.
fn is_ideographic(form: &str) -> bool {
    form.starts_with(|c: char| c.script() == Script::Han)
}

/// Takes the likeliest partner of each common content word of the opposite side. Returns the number
/// of links to other forms of those partners' stems, and the number to all their forms.
fn inflected(side: Side, model: &Model, opposite: &Language) -> (f64, f64) {
    let (side_words, opposite_words) = (&model.words[side], &model.words[side.opposite()]);
    let function_words = opposite_words.ids_of(opposite.all_function_words());
    let mut partners: Vec<Option<Vec<(u32, f32)>>> = vec![None; opposite_words.len()];
    for (id, form) in opposite_words
        .whole_words()
        .filter(|&(id, _)| opposite_words.occurrences(id) >= MIN_OCCURRENCES)
    {
        partners[id as usize] =
            (!is_punctuation(form) && function_words.binary_search(&id).is_err()).then(Vec::new);
    }
    for (main, other, count) in model.links() {
        let [partner, word] = side.own_first([main, other]);
        if let Some(known) = &mut partners[word as usize] {
            known.push((partner, count));
        }
    }
    let (mut other_forms, mut all_forms) = (0.0, 0.0);
    for mut partners in partners.into_iter().flatten() {
        partners.sort_unstable_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
        let Some(&(best, _)) = partners.first() else { continue };
        for (partner, count) in
            partners.into_iter().filter(|&(id, _)| side_words.share_a_stem([id, best]))
        {
            all_forms += f64::from(count);
            // A starter's stem stands for several rare forms.
            let differs = partner != best || side_words.form(best).ends_with(STEM_MARK);
            if differs && !is_ideographic(side_words.form(best)) {
                other_forms += f64::from(count);
            }
        }
    }
    (other_forms, all_forms)
}

/// The share of the lexicon's commonest translations that the encoder finds by itself. `None` if
/// the lexicon has too few sure translations to test.
pub fn recognition(encoder: &Encoder, model: &Model) -> Option<f32> {
    const TESTED: usize = 100;
    const FEWEST: usize = 10;
    const MIN_LINKS: f32 = 2.0;
    let is_mutual = |&(main, other, count): &(u32, u32, f32)| {
        let most = model.words[Main].links(main).max(model.words[Other].links(other));
        count >= MIN_LINKS && f64::from(count) > 0.5 * most
    };
    let forms = |(main, other, count)| {
        (count, [model.words[Main].form(main), model.words[Other].form(other)])
    };
    // Any encoder pairs a string with itself.
    let is_fair = |(_, forms): &(f32, [&str; 2])| {
        forms[Main] != forms[Other]
            && forms
                .iter()
                .all(|form| form.starts_with(char::is_alphabetic) && !form.ends_with(STEM_MARK))
    };
    let mut sure: Vec<_> = model.links().filter(is_mutual).map(forms).filter(is_fair).collect();
    sure.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
    let tested: Vec<[&str; 2]> = sure.into_iter().take(TESTED).map(|(_, forms)| forms).collect();
    (tested.len() >= FEWEST).then(|| encoder.recognises(&tested))
}
