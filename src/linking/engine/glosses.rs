//! Links a glossed word to the word of the translation that its gloss names.

use super::links::Links;
use super::provenance::{Cause, Evidence, Phase};
use crate::knowledge::stats::{Model, Posteriors};
use crate::knowledge::syntax::annotation::Notes;
use crate::linking::rules::settings::DictionarySettings;
use crate::text::side::Side;

/// A word of a gloss, with the links to the words of the translation that match it.
pub struct Gloss {
    /// The side of the glossed word.
    side: Side,
    pub cells: Vec<[usize; 2]>,
}

/// A gloss is a bare form, so it matches any word with the same stem. `forms` are folded.
pub fn find(model: &Model, notes: &[Vec<Notes>; 2], forms: [&[&str]; 2]) -> Vec<Gloss> {
    let mut glosses = Vec::new();
    for side in Side::BOTH {
        if notes[side].iter().all(|word_notes| word_notes.glosses.is_empty()) {
            continue;
        }
        let (list, forms) = (&model.words[side.opposite()], forms[side.opposite()]);
        let stems = Vec::from_iter(forms.iter().map(|form| list.stemmers.of(form)));
        for (word, notes) in notes[side].iter().enumerate() {
            for gloss in notes.glosses.iter().map(|gloss| list.spelling.fold(gloss)) {
                let stem = list.stemmers.of(&gloss);
                let named = (0..forms.len()).filter(|&at| stems[at] == stem);
                glosses.push(Gloss { side, cells: named.map(|at| side.pair(word, at)).collect() });
            }
        }
    }
    glosses
}

/// Links the likeliest first. Each gloss is linked to one word, and each word to one gloss.
pub fn link(
    glosses: &[Gloss],
    posteriors: &Posteriors,
    settings: &DictionarySettings,
    links: &mut Links,
) {
    let mut ranked = Vec::new();
    for (number, gloss) in glosses.iter().enumerate() {
        for &cell @ [main, other] in &gloss.cells {
            let posterior = posteriors.mean(main, other);
            if posterior >= settings.least_posterior {
                ranked.push((posterior, number, cell));
            }
        }
    }
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut is_served = vec![false; glosses.len()];
    for (posterior, number, cell) in ranked {
        let named = glosses[number].side.opposite();
        if !is_served[number] && links.partners(named, cell[named]).next().is_none() {
            let evidence = Evidence::scores(&["posterior"], [posterior]);
            let cause = Cause::built_in(Phase::Dictionary, "gloss");
            is_served[number] = links.add(cell, posterior, cause, evidence);
        }
    }
}
