//! Tests that no word can pass. Words are folded before they are tested, which is easy to forget.

use regex_syntax::hir::{Class, Hir, HirKind};
use serde_json::Value;

use crate::linking::rules::rule::{Rule, Test};
use crate::linking::rules::{Pack, WordTest};
use crate::support::io::cells::printable;
use crate::text::language::{INDUCED_CLASS, Language, Spelling, regex_text};
use crate::text::side::Side;

/// A line for each. In a rule for either side, a test must be dead on both.
pub fn of(pack: &Pack, rule: &Rule) -> Vec<String> {
    let written = rule.written();
    let by_pattern = rule.patterns.iter().map(|pattern| {
        let mut faults = Vec::new();
        for (name, node) in rule.node_names.iter().zip(&pattern.nodes) {
            let before = faults.len();
            walk(pack, node.side, &written["find"][name], &mut faults);
            faults.extend(contradiction(pack, node.side, &node.tests, &node.keys));
            faults[before..].iter_mut().for_each(|fault| *fault = format!("in `{name}`: {fault}"));
        }
        faults
    });
    let on_all_sides = |mut faults: Vec<String>, others: Vec<String>| {
        faults.retain(|fault| others.contains(fault));
        faults
    };
    by_pattern.reduce(on_all_sides).unwrap_or_default()
}

/// Goes through a node as it is written, and through the tests nested in it.
fn walk(pack: &Pack, side: Side, node: &Value, faults: &mut Vec<String>) {
    for (key, value) in node.as_object().into_iter().flatten() {
        let side = if key.ends_with("-partner") { side.opposite() } else { side };
        for item in value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice) {
            match item.as_str() {
                Some(text) => faults.extend(fault(pack, side, key, text)),
                None => walk(pack, side, item, faults),
            }
        }
    }
}

fn fault(pack: &Pack, side: Side, key: &str, text: &str) -> Option<String> {
    let language = &pack.languages[side];
    let reason = match key {
        "regex" => dead_part(text, language)?,
        "pattern" => {
            let options = language.patterns.get(text)?;
            options.iter().find_map(|regex| dead_part(regex_text(regex), language))?
        }
        "prefix" | "suffix" | "stem" if language.spelling.fold_letters(text).is_empty() => {
            "can never match, since folding removes it from every word".to_owned()
        }
        "form" if text.contains(' ') => {
            let words = Vec::from_iter(text.split_whitespace().map(|token| pack.word(side, token)));
            let units = pack.units(side, &Vec::from_iter(&words));
            if units.first().is_some_and(|(span, _)| span.len() >= words.len()) {
                return None;
            }
            "can never match: a token has no space, and this is not listed under `units`".to_owned()
        }
        _ => return None,
    };
    Some(format!("`{key}: {}` {reason}", printable(text)))
}

fn dead_part(regex: &str, language: &Language) -> Option<String> {
    let mut dead = Vec::new();
    let is_alive = can_match(&regex_syntax::parse(regex).ok()?, language, &mut dead);
    let letter = *dead.first()?;
    let extent = if is_alive { "has a part that can never match" } else { "can never match" };
    let fate = match language.spelling.fold_letters(letter.encode_utf8(&mut [0; 4])) {
        _ if letter == ' ' => "a token has no space".to_owned(),
        folded if folded.is_empty() => format!("folding removes U+{:04X}", u32::from(letter)),
        folded => format!("folding turns `{letter}` into `{}`", printable(&folded)),
    };
    Some(format!("{extent}, since {fate}"))
}

/// Adds to `dead` a letter for each part that no folded word can match.
fn can_match(part: &Hir, language: &Language, dead: &mut Vec<char>) -> bool {
    let survives = |&letter: &char| match letter {
        ' ' => !language.units.is_empty(),
        _ => survives_folding(letter, &language.spelling),
    };
    let mut count_alive =
        |parts: &[Hir]| parts.iter().filter(|part| can_match(part, language, dead)).count();
    let culprit = match part.kind() {
        HirKind::Literal(text) => String::from_utf8_lossy(&text.0).chars().find(|c| !survives(c)),
        HirKind::Class(Class::Unicode(class)) => {
            let letters = || class.iter().flat_map(|range| range.start()..=range.end());
            if letters().any(|letter| survives(&letter)) { None } else { letters().next() }
        }
        HirKind::Capture(group) => return can_match(&group.sub, language, dead),
        HirKind::Repetition(repetition) => {
            return can_match(&repetition.sub, language, dead) || repetition.min == 0;
        }
        HirKind::Concat(parts) => return count_alive(parts) == parts.len(),
        HirKind::Alternation(parts) => return count_alive(parts) > 0,
        _ => None,
    };
    dead.extend(culprit);
    culprit.is_none()
}

/// Whether a folded word can contain the letter: folding keeps it, or turns another letter into it.
fn survives_folding(letter: char, spelling: &Spelling) -> bool {
    spelling.fold_letters(letter.encode_utf8(&mut [0; 4])).contains(letter)
        || spelling.yields(letter)
}

/// Finds a node that lists words of which none passes one of the node's other tests.
fn contradiction(pack: &Pack, side: Side, tests: &[Test], keys: &[&str]) -> Option<String> {
    let bits = || {
        let bit = |test: &Test| if let &Test::Word(bit) = test { Some(bit) } else { None };
        tests.iter().zip(keys).filter_map(move |(test, key)| Some((bit(test)?, key)))
    };
    bits().find_map(|(listing, key)| {
        let is_open = |class: &String| class == INDUCED_CLASS || pack.languages[side].units.contains_key(class);
        let forms = match &pack.word_tests(side)[listing] {
            WordTest::Forms(forms) if !forms.iter().any(|form| form.contains(' ')) => forms,
            WordTest::Classes(names, forms) if !names.iter().any(is_open) => forms,
            _ => return None,
        };
        let words = Vec::from_iter(forms.iter().map(|form| pack.word(side, form)));
        // Without a list, which words are function words depends on the corpus.
        let is_settled = |other: &str| other != "kind" || !pack.languages[side].lacks_function_words();
        let (_, other) = bits().filter(|&(bit, other)| bit != listing && is_settled(other)).find(|&(bit, _)| {
            let is_known = !matches!(&pack.word_tests(side)[bit], WordTest::Classes(names, _) if names.iter().any(is_open));
            is_known && !words.is_empty() && !words.iter().any(|word| word.passes(bit))
        })?;
        Some(format!("no word that passes `{key}` can also pass `{other}`"))
    })
}
