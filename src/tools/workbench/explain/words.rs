//! What is known of a pair's words: how they split, the units that they form, and what files say.

use serde_json::{Value, json};

use super::Section;
use crate::linking::aligner::Aligned;
use crate::linking::engine::pair::Pair;
use crate::text::language::{Morphology, Reading};
use crate::text::side::Side::{self, Other};
use crate::tools::workbench::text::Words;

const MAX_READINGS: usize = 4;

/// The sections about single words, without the empty ones.
pub fn sections(aligned: &Aligned, words: &Words) -> Vec<Section> {
    let (languages, mut sections) = (aligned.language_pair(), Vec::new());
    aligned.with_pair(|pair| {
        for side in languages.by_column(Side::BOTH) {
            let (code, positions) = (&languages.codes[side], 0..words.tokens[side].len());
            let line = |at, text: String| format!("{}  {text}", words.word(side, at));
            let each = |describe: &dyn Fn(usize) -> String| {
                let described = positions.clone().map(|at| (at, describe(at)));
                described
                    .filter(|(_, text)| !text.is_empty())
                    .map(|(at, text)| line(at, text))
                    .collect()
            };
            let units = pair.units[side].iter().map(|unit| {
                format!(
                    "{}  one {} word",
                    words.list(side, unit.span.clone()),
                    unit.word.kind.name()
                )
            });
            sections.extend([
                (
                    format!("Morphology of {code}"),
                    each(&|at| splits(aligned, side, words.tokens[side][at])),
                ),
                (format!("Units of {code}"), units.collect()),
                (format!("Given for {code}"), each(&|at| given(pair, side, at))),
            ]);
        }
        let guess = |at| {
            Some(format!("{}/{}?", words.word(Other, at), pair.guessed_tag(Other, at)?.name()))
        };
        let guesses = Vec::from_iter((0..words.tokens[Other].len()).filter_map(guess));
        if aligned.pack().asks_for_other_tags() && !guesses.is_empty() {
            let heading = format!("Tags of {}, guessed from the links", languages.codes[Other]);
            sections.push((heading, vec![guesses.join(" ")]));
        }
    });
    sections.retain(|(_, lines): &Section| !lines.is_empty());
    sections
}

fn readings<'a>(
    aligned: &Aligned<'a>,
    side: Side,
    token: &str,
) -> (&'a Morphology, String, Vec<Reading>) {
    let language = &aligned.pack().languages[side];
    let form = language.spelling.fold(token);
    let readings = language.morphology().readings(&form);
    (language.morphology(), form, readings)
}

fn split_text(morphology: &Morphology, form: &str, reading: &Reading) -> String {
    let classes = reading.affixes.iter().map(|&(class, _)| morphology.class_name(class));
    format!("{} ({})", Morphology::hyphenated(form, reading), Vec::from_iter(classes).join(", "))
}

fn splits(aligned: &Aligned, side: Side, token: &str) -> String {
    let (morphology, form, readings) = readings(aligned, side, token);
    let shown =
        readings.iter().take(MAX_READINGS).map(|reading| split_text(morphology, &form, reading));
    let more =
        readings.len().checked_sub(MAX_READINGS + 1).map(|less| format!("{} more", less + 1));
    Vec::from_iter(shown.chain(more)).join(" or ")
}

/// The affix of this class in a word, as in `-de`, unless it belongs to another word of its unit.
pub fn affix_text(aligned: &Aligned, side: Side, token: &str, class: u8) -> Option<String> {
    let (_, form, readings) = readings(aligned, side, token);
    readings.iter().find_map(|reading| {
        let (_, range) = reading.affixes.iter().find(|(affix_class, _)| *affix_class == class)?;
        let text = &form[range.clone()];
        Some(if range.start < reading.stem.start { format!("{text}-") } else { format!("-{text}") })
    })
}

fn given(pair: &Pair, side: Side, position: usize) -> String {
    let Some(notes) = pair.notes[side].get(position) else { return String::new() };
    let lists = [("lemma", &notes.lemmas), ("feature", &notes.features), ("gloss", &notes.glosses)];
    let lists = lists.into_iter().filter(|(_, list)| !list.is_empty());
    let texts = lists.map(|(key, list)| format!("{key} {}", list.join(" ")));
    Vec::from_iter(notes.tag.map(|tag| format!("tag {}", tag.name())).into_iter().chain(texts))
        .join(", ")
}

/// One side's words, without the keys for which there is nothing.
pub fn to_json(aligned: &Aligned, words: &Words, pair: &Pair, side: Side) -> Value {
    let annotations = aligned.annotations();
    let word = |(at, &token): (usize, &&str)| {
        let (morphology, form, readings) = readings(aligned, side, token);
        let reading_json = |reading: &Reading| {
            let affixes = reading.affixes.iter().map(|(class, range)| {
                json!({"class": morphology.class_name(*class), "form": form[range.clone()]})
            });
            json!({"stem": form[reading.stem.clone()], "affixes": affixes.collect::<Value>()})
        };
        let node = annotations.trees[side].as_ref().map(|tree| tree.nodes[at]);
        let (notes, guess) = (pair.notes[side].get(at), pair.guessed_tag(side, at));
        let tag = notes.and_then(|notes| notes.tag).or(node.map(|node| node.tag)).or(guess);
        let mut word = json!({
            "token": token,
            "form": form,
            "kind": aligned.pack().word(side, token).kind.name(),
            "readings": readings.iter().map(reading_json).collect::<Value>(),
            "unit": pair.unit_at(side, at).map(|unit| [unit.span.start, unit.span.end]),
            "tag": tag.map(|tag| tag.name()),
            "guessed": guess.map(|_| true),
            "relation": node.map(|node| node.relation.name()),
            "head": node.and_then(|node| node.head),
            "lemmas": notes.map(|notes| &notes.lemmas),
            "features": notes.map(|notes| &notes.features),
            "glosses": notes.map(|notes| &notes.glosses),
        });
        if let Some(keys) = word.as_object_mut() {
            keys.retain(|_, value| {
                !value.is_null() && value.as_array().is_none_or(|list| !list.is_empty())
            });
        }
        word
    };
    words.tokens[side].iter().enumerate().map(word).collect()
}
