//! `explain`: all that happened to one pair, stage by stage.

mod encoder;
mod history;
mod json;
mod why_not;
mod words;

use std::fmt::Write;

pub use json::to_json;
pub use why_not::{why_not, why_not_json};

use super::text::{Words, numbered};
use crate::linking::aligner::Aligned;
use crate::linking::engine::content::Candidate;
use crate::linking::rules::settings::ContentSettings;
use crate::linking::rules::traits::{Grounds, Measurement, Trait};
use crate::linking::rules::{Kind, Pack};
use crate::support::io::cells::printable;
use crate::support::io::yaml::flow;
use crate::text::side::Side::{self, Main};
use crate::{Error, Result};

const MAX_ORDERS: usize = 8;

/// Fails where there is nothing to explain.
pub fn check(pair: [&[&str]; 2]) -> Result<()> {
    if pair.iter().any(|side| side.is_empty()) {
        let cause = "the pair gets no links: a side is empty, or over the maximum length";
        return Err(Error::new(cause).remedy("choose another pair"));
    }
    Ok(())
}

pub fn explain(aligned: &Aligned) -> String {
    let words = Words::of(aligned);
    let steps = history::steps(aligned, &words, |_| true);
    let opening = [
        (
            format!("Pair {}", printable(aligned.id().unwrap_or_default())).trim_end().to_owned(),
            sentences(aligned),
        ),
        ("Function words".to_owned(), function_words(aligned, &words)),
    ];
    let other_tree = Some(tree(aligned, &words, Side::Other)).filter(|lines| !lines.is_empty());
    let other_tree = other_tree
        .map(|lines| (format!("Tree of {}", aligned.language_pair().codes[Side::Other]), lines));
    let opening = opening.into_iter().chain(words::sections(aligned, &words)).chain(other_tree);
    let sections = [
        traits(aligned.pack(), Side::Other),
        traits(aligned.pack(), Main),
        ("Tree".to_owned(), tree(aligned, &words, Main)),
        ("Reorderings".to_owned(), reorderings(aligned, &words)),
    ];
    let evidence =
        encoder::section(aligned, &words).into_iter().chain([candidates(aligned, &words)]);
    let result = ("Result".to_owned(), result(aligned, &words));
    render(opening.chain(sections).chain(evidence).chain(steps).chain([result]))
}

/// A heading and its lines.
type Section = (String, Vec<String>);

fn render(sections: impl IntoIterator<Item = Section>) -> String {
    let mut text = String::new();
    for (heading, lines) in sections {
        let _ = writeln!(text, "{}{heading}", if text.is_empty() { "" } else { "\n" });
        if lines.is_empty() {
            text += "  none\n";
        }
        for line in lines {
            let _ = writeln!(text, "  {}", printable(line.trim_end()));
        }
    }
    text
}

fn sentences(aligned: &Aligned) -> Vec<String> {
    let codes = aligned.language_pair().columns().0;
    codes
        .iter()
        .zip(aligned.tokens)
        .map(|(code, tokens)| format!("{code}  {}", numbered(tokens)))
        .collect()
}

/// A line for each side that has some words of a sort.
fn by_side(
    aligned: &Aligned,
    words: &Words,
    is_wanted: impl Fn(Side, usize) -> bool,
) -> Vec<String> {
    let pair = aligned.language_pair();
    let line = |side: Side| {
        let list =
            words.list(side, (0..words.tokens[side].len()).filter(|&at| is_wanted(side, at)));
        (!list.is_empty()).then(|| format!("{}  {list}", pair.codes[side]))
    };
    pair.by_column(Side::BOTH).into_iter().filter_map(line).collect()
}

fn function_words(aligned: &Aligned, words: &Words) -> Vec<String> {
    by_side(aligned, words, |side, at| {
        aligned.pack().word(side, words.tokens[side][at]).kind == Kind::Function
    })
}

fn traits(pack: &Pack, side: Side) -> Section {
    let traits = &pack.traits.0;
    let width = traits.iter().map(|Trait { name, .. }| name.chars().count()).max().unwrap_or(0);
    let line = |known: &Trait| format!("{:width$}  {}", known.name, decision(known, side));
    (format!("Traits of {}", pack.languages[side].code), traits.iter().map(line).collect())
}

/// Whether one side's language has a trait, and why.
fn decision(language_trait: &Trait, side: Side) -> String {
    let verdict = &language_trait.verdicts[side];
    let reason = match (&verdict.grounds, &language_trait.measurement) {
        (Grounds::Stated(stated), _) => format!("stated in {}:{}", stated.file, stated.line),
        (Grounds::Outlined(code), _) => format!("learnt from a translation into `{code}`"),
        (Grounds::Measured(share), Some(Measurement { written, .. })) => {
            let mut test = serde_json::json!(written);
            if let Some(keys) = test.as_object_mut() {
                keys.retain(|key, _| key != "about" && key != "otherwise");
            }
            format!("measured {share:.2} for {}", flow(&test))
        }
        _ => "the model has seen too little".to_owned(),
    };
    let verdict = verdict.holds.map_or("undecided", |holds| if holds { "yes" } else { "no" });
    format!("{verdict}: {reason}")
}

/// Each word under its head.
fn tree(aligned: &Aligned, words: &Words, side: Side) -> Vec<String> {
    let Some(tree) = &aligned.annotations().trees[side] else { return Vec::new() };
    let below = |head| (0..tree.nodes.len()).rev().filter(move |&word| tree.head(word) == head);
    let mut waiting: Vec<(usize, usize)> = below(None).map(|root| (root, 0)).collect();
    let mut lines = Vec::new();
    while let Some((word, depth)) = waiting.pop() {
        let (tag, relation) = (tree.nodes[word].tag.name(), tree.nodes[word].relation.name());
        lines.push(format!(
            "{tag:<5} {relation:<12} {}{}",
            "· ".repeat(depth),
            words.word(side, word)
        ));
        waiting.extend(below(Some(word)).map(|child| (child, depth + 1)));
    }
    lines
}

fn reorderings(aligned: &Aligned, words: &Words) -> Vec<String> {
    let orders = aligned.reorderings(MAX_ORDERS + 1);
    let likeliest = aligned.likeliest_order().map(|order| {
        let tokens: Vec<&str> = order.iter().map(|&at| words.tokens[Main][at as usize]).collect();
        format!("likeliest, and used by the statistics: {}", tokens.join(" "))
    });
    let mut lines = Vec::from_iter(likeliest);
    if orders.is_empty() {
        return lines;
    }
    let rules = aligned.reordering_rules().into_iter();
    lines.extend(rules.map(|(id, about)| format!("{id}: {}", about.trim())));
    for (positions, rules) in orders.iter().take(MAX_ORDERS) {
        let tokens: Vec<&str> = positions.iter().map(|&at| words.tokens[Main][at]).collect();
        lines.push(format!("  {}  ({})", tokens.join(" "), rules.join(", ")));
    }
    if orders.len() > MAX_ORDERS {
        lines.push("  and more".to_owned());
    }
    lines
}

fn candidates(aligned: &Aligned, words: &Words) -> Section {
    let settings = &aligned.pack().settings.content;
    let line = |candidate: &Candidate| {
        let mark = if candidate.score > settings.threshold { '*' } else { ' ' };
        format!("{mark} {}  {}", words.link(candidate.positions), sum(candidate, settings))
    };
    let heading =
        format!("Candidates of Phase I (* is above the threshold of {})", settings.threshold);
    (heading, aligned.candidates().iter().map(line).collect())
}

/// A candidate's score as the sum of its weighted parts.
fn sum(candidate: &Candidate, settings: &ContentSettings) -> String {
    let context = ("context", candidate.score - candidate.evidence);
    let parts = candidate.clues.parts(settings).into_iter().chain([context]);
    let parts: Vec<String> = parts
        .filter(|(_, part)| part.abs() >= 0.005)
        .map(|(name, part)| format!("{name} {part:.2}"))
        .collect();
    let equals = if parts.is_empty() { "" } else { " = " };
    format!("{:.2}{equals}{}", candidate.score, parts.join(" + "))
}

fn result(aligned: &Aligned, words: &Words) -> Vec<String> {
    let links: Vec<String> =
        aligned.positions().iter().map(|(source, target)| format!("{source}-{target}")).collect();
    let unlinked =
        by_side(aligned, words, |side, at| aligned.record().partners(side, at).next().is_none());
    let unlinked = unlinked.into_iter().map(|line| format!("unlinked  {line}"));
    [format!("links     {}", links.join(" "))].into_iter().chain(unlinked).collect()
}
