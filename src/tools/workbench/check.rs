//! `rules check`: what is allowed in a pack, but probably not meant.

mod dead_tests;

use super::text::counted;
use crate::linking::rules::Pack;
use crate::linking::rules::example::Effect;
use crate::linking::rules::rule::Rule;
use crate::support::io::cells::printable;
use crate::support::io::yaml::is_in_curly_quotes;
use crate::text::language::{INDUCED_CLASS, Statement};
use crate::text::side::Side::{self, Main, Other};

const GENERIC_PACK: &str = "rules/generic.yaml";

/// A line for each doubt about the rules that `is_wanted`. `has_parser` is by side.
pub fn doubts(
    pack: &Pack,
    has_parser: [bool; 2],
    is_wanted: impl Fn(&Rule) -> bool,
) -> Vec<String> {
    let mut lines = Vec::new();
    for rule in pack.rules.iter().filter(|rule| rule.conditions.enabled && is_wanted(rule)) {
        let mut doubt =
            |text: &str| lines.push(format!("{}:{}: `{}` {text}", rule.file, rule.line, rule.id));
        let (from, passes) = (rule.conditions.from_pass, pack.settings.attach.passes);
        if from > passes {
            doubt(&format!("never runs: it starts in pass {from}, and `passes` is {passes}"));
        }
        if pack.files.last().is_some_and(|top| top.name == rule.file) {
            for (class, code) in empty_classes(pack, rule) {
                doubt(&format!("asks for the class `{class}`, which has no words in `{code}`"));
            }
        }
        dead_tests::of(pack, rule).iter().for_each(|fault| doubt(fault));
        // Every pair inherits these, and they make do with what it has.
        if rule.file != GENERIC_PACK {
            lacking(pack, rule, has_parser).iter().for_each(|text| doubt(text));
        }
        let idle = rule.examples.iter().filter(|e| e.expected == Effect::default()).count();
        match (rule.examples.len() - idle, idle) {
            (0, 0) => doubt("has no examples"),
            (0, _) => doubt("has no example in which it fires"),
            (_, 0) => doubt("has no example in which it must not fire"),
            _ => {}
        }
    }
    for language in &pack.languages {
        for (name, Statement { file, line, .. }) in &language.traits {
            if pack.traits.get(name).is_none() && !pack.traits.0.is_empty() {
                lines.push(format!("{file}:{line}: no rule tests a trait `{}`", printable(name)));
            }
        }
        let stemmers = [&language.stems.fine, &language.stems.coarse];
        let cut = stemmers.map(|stemmer| {
            stemmer.prefixes.iter().chain(&stemmer.suffixes).chain(stemmer.irregular.keys())
        });
        for text in cut.into_iter().flatten() {
            let folded = language.spelling.fold_letters(text);
            if folded != *text {
                let (text, folded) = (printable(text), printable(&folded));
                lines.push(format!(
                    "`{text}` in the stems of `{}` can match no word: folded, it is `{folded}`",
                    language.code
                ));
            }
        }
        let words =
            language.function_words.values().chain(language.word_classes.values()).flatten();
        for word in words.filter(|word| word.contains(' ') || is_in_curly_quotes(word)) {
            let fault = if word.contains(' ') {
                "is a comma missing, or does it belong under `units`?"
            } else {
                "its curly quotes count as letters"
            };
            lines.push(format!(
                "`{}` in a class of `{}` can match no token: {fault}",
                printable(word),
                language.code
            ));
        }
    }
    lines
}

/// What a rule asks for that the pair has only from the user's files.
fn lacking(pack: &Pack, rule: &Rule, has_parser: [bool; 2]) -> Vec<String> {
    let mut lines = Vec::new();
    for side in Side::BOTH {
        let (needs, code) = (rule.needs[side], &pack.languages[side].code);
        let flag = ["--parses", "--other-parses"][side];
        if needs.tree && !has_parser[side] {
            lines.push(format!(
                "needs a tree of `{code}`, which has no parser: give {flag}, or only function \
                 words have heads, by their leaning"
            ));
        } else if needs.tags && !has_parser[side] && !has_parser[Main] {
            lines.push(format!("needs tags of `{code}`, which has no parser: give {flag}"));
        }
        if needs.notes {
            let or = if side == Other { " or --glosses" } else { "" };
            lines.push(format!(
                "needs lemmas, features or glosses of `{code}`: give {flag}{or}, or lemmas"
            ));
        }
    }
    lines
}

/// The classes that a node asks for alone and that its language lacks, each with the language.
fn empty_classes<'a>(pack: &'a Pack, rule: &Rule) -> Vec<(String, &'a str)> {
    let [pattern] = &rule.patterns[..] else { return Vec::new() };
    let written = rule.written();
    let nodes = rule.node_names.iter().zip(&pattern.nodes);
    let empty = nodes.filter_map(|(name, node)| {
        let (class, language) =
            (written["find"][name]["class"].as_str()?, &pack.languages[node.side]);
        let may_be_derived =
            pack.common_classes.names().filter(|_| language.lacks_function_words());
        let is_known = language.class_names().chain(may_be_derived).any(|known| known == class);
        (!is_known && class != INDUCED_CLASS).then(|| (class.to_owned(), language.code.as_str()))
    });
    empty.collect()
}

pub fn summary(pack: &Pack) -> String {
    let files: Vec<&str> = pack.files.iter().map(|file| file.name.as_str()).collect();
    format!("{} from {}", counted(pack.rules.len(), "rule"), files.join(", "))
}
