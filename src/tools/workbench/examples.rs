//! `rules test`: runs the examples inside rules, and says how each failure came about.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::obstacle::obstacle;
use super::text::{Words, counted, link_list, numbered, one_word};
use crate::Result;
use crate::knowledge::syntax::parsing::{Parser, ParserScratch};
use crate::linking::engine::examples::{Outcome, run_examples};
use crate::linking::rules::Pack;
use crate::linking::rules::example::{Effect, tree_text};
use crate::linking::rules::rule::Rule;
use crate::support::io::resources::Resources;
use crate::text::side::Side::{self, Main};

pub struct Results {
    /// The failures in full, then a line of totals.
    pub text: String,
    pub failed: usize,
}

pub fn test(
    pack: &Pack,
    is_wanted: impl Fn(&Rule) -> bool,
    resources: &Resources,
) -> Result<Results> {
    let example_pairs =
        pack.rules.iter().filter(|rule| is_wanted(rule)).flat_map(|rule| &rule.example_pair);
    let mut others = Vec::new();
    for codes in BTreeSet::from_iter(example_pairs.filter(|&codes| *codes != pack.codes())) {
        others.push(pack.for_examples(codes, resources)?);
    }
    let (mut text, mut count, mut failed) = (String::new(), 0, 0);
    for pack in others.iter().chain([pack]) {
        let parser = Parser::load_any(&pack.languages[Main].code, resources)?;
        let mut scratch = ParserScratch::default();
        let outcomes =
            run_examples(pack, |tokens| Some(parser.as_ref()?.parse(&mut scratch, tokens)));
        for outcome in outcomes.iter().filter(|outcome| is_wanted(outcome.rule)) {
            count += 1;
            if outcome.effect != outcome.example.expected {
                failed += 1;
                text += &describe(pack, outcome);
            }
        }
    }
    let _ = writeln!(
        text,
        "{}: {} of {}: {} passed, {failed} failed",
        pack.pair_name(),
        counted(count, "example"),
        counted(pack.rules.iter().filter(|rule| is_wanted(rule)).count(), "rule"),
        count - failed,
    );
    Ok(Results { text, failed })
}

fn describe(pack: &Pack, outcome: &Outcome) -> String {
    let Outcome { rule, example, tree, effect } = outcome;
    let fault = if *effect == Effect::default() {
        "did not fire"
    } else if example.expected == Effect::default() {
        "fired, and must not"
    } else {
        "did something else"
    };
    let mut text = format!("{}:{}: `{}` {fault}\n", rule.file, example.line, rule.id);
    let mut row = |name: &str, value: String| {
        let _ = writeln!(text, "  {name:<9} {value}");
    };
    row("pair", example.tokens.each_ref().map(|side| numbered(side)).join(" ||| "));
    row("tree", tree.as_ref().map_or("none".to_owned(), tree_text));
    row("given", link_list(&example.given));
    row("expected", effect_text(&example.expected));
    row("found", effect_text(effect));
    if let Some(finding) = outcome.shortfall(pack) {
        let tokens =
            example.tokens.each_ref().map(|side| side.iter().map(String::as_str).collect());
        row("because", obstacle(rule, &finding, &Words { tokens, source_side: Main }));
    }
    text + "\n"
}

fn effect_text(effect: &Effect) -> String {
    let word = |&(side, at): &(Side, usize)| one_word(side, at);
    let leaves = effect.leaves.iter().map(word).collect::<Vec<_>>().join(" ");
    let parts = [
        ("adds", link_list(&effect.adds)),
        ("removes", link_list(&effect.removes)),
        ("leaves", leaves),
    ];
    let given = parts.iter().filter(|(_, list)| !list.is_empty());
    let text = given.map(|(key, list)| format!("{key} {list}")).collect::<Vec<_>>().join(", ");
    if text.is_empty() { "nothing".to_owned() } else { text }
}
