//! What is known of a pair's words: how they split, the units that they form, and what files say.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::Section;
use crate::knowledge::syntax::tree::Tree;
use crate::linking::aligner::Aligned;
use crate::linking::engine::guesses;
use crate::linking::engine::pair::Pair;
use crate::linking::rules::Kind;
use crate::text::language::{INDUCED_CLASS, Language, Morphology, Reading};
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
            let guessed = guessed_heads(pair, side);
            sections.extend([
                (
                    format!("Morphology of {code}"),
                    each(&|at| splits(aligned, side, words.tokens[side][at])),
                ),
                (format!("Units of {code}"), units.collect()),
                (format!("Given for {code}"), each(&|at| given(pair, side, at))),
                (
                    format!("Grammar of {code}"),
                    each(&|at| grammar(aligned, words, pair, side, at, guessed.as_ref())),
                ),
            ]);
        }
        let guess = |at| {
            Some(format!("{}/{}?", words.word(Other, at), pair.guessed_tag(Other, at)?.name()))
        };
        let guesses = Vec::from_iter((0..words.tokens[Other].len()).filter_map(guess));
        if aligned.pack().asks_for_guessed_tags() && !guesses.is_empty() {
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

/// `None` for a side that has a tree.
fn guessed_heads(pair: &Pair, side: Side) -> Option<Tree> {
    pair.trees[side].is_none().then(|| guesses::heads(pair, side))
}

/// The classes of a folded word, without the one that all derived words are in.
fn classes<'a>(language: &'a Language, form: &str) -> Vec<&'a str> {
    let has_word =
        |class: &&String| *class != INDUCED_CLASS && language.folded_members(class).contains(form);
    let classes = BTreeSet::from_iter(language.class_names().filter(has_word).map(String::as_str));
    classes.into_iter().collect()
}

/// A function word's classes, its leaning and its guessed head. The tree says more of a listed word.
fn grammar(
    aligned: &Aligned,
    words: &Words,
    pair: &Pair,
    side: Side,
    position: usize,
    guessed: Option<&Tree>,
) -> String {
    let (language, word) = (&aligned.pack().languages[side], pair.words[side][position]);
    if word.kind != Kind::Function || (guessed.is_none() && !language.lacks_function_words()) {
        return String::new();
    }
    let mut parts = vec![classes(language, &word.form).join(", ")];
    parts
        .extend(word.attachment.map(|found| format!("leans on the {} word", found.leaning.name())));
    let head = guessed.and_then(|tree| tree.head(position));
    parts.extend(head.map(|head| format!("its head is a guess: {}", words.word(side, head))));
    parts.retain(|part| !part.is_empty());
    parts.join("; ")
}

fn given(pair: &Pair, side: Side, position: usize) -> String {
    let notes = pair.notes[side].get(position).cloned().unwrap_or_default();
    let lists = [
        ("lemma", &lemmas(pair, side, position)),
        ("feature", &notes.features),
        ("gloss", &notes.glosses),
    ];
    let lists = lists.into_iter().filter(|(_, list)| !list.is_empty());
    let texts = lists.map(|(key, list)| format!("{key} {}", list.join(" ")));
    Vec::from_iter(notes.tag.map(|tag| format!("tag {}", tag.name())).into_iter().chain(texts))
        .join(", ")
}

/// Those that a file gives, or else the one that the model remembers.
fn lemmas(pair: &Pair, side: Side, position: usize) -> Vec<String> {
    match pair.notes[side].get(position) {
        Some(notes) if !notes.lemmas.is_empty() => notes.lemmas.clone(),
        _ => pair.words[side][position].lemma.iter().map(|lemma| lemma.to_string()).collect(),
    }
}

/// One side's words, without the keys for which there is nothing.
pub fn to_json(aligned: &Aligned, words: &Words, pair: &Pair, side: Side) -> Value {
    let (annotations, guessed) = (aligned.annotations(), guessed_heads(pair, side));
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
        let seen = pair.words[side][at];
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
            "classes": (seen.kind == Kind::Function).then(|| classes(&aligned.pack().languages[side], &form)),
            "leaning": seen.attachment.map(|found| found.leaning.name()),
            "guessed_head": guessed.as_ref().and_then(|tree| tree.head(at)),
            "lemmas": lemmas(pair, side, at),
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
