//! The tools say what is really the matter.

use serde_json::Value;

use super::{ARTICLES, assert_has, russian};
use crate::support::Sandbox;

fn doubts(pair: &str, node: &str) -> String {
    let sandbox = Sandbox::new();
    sandbox.write(
        "mine.yaml",
        format!("attach: {{rules: [{{id: mine, find: {{a: {{{node}}}}}, leave: a}}]}}"),
    );
    let run = sandbox.run(&format!("rules check mine.yaml --pair {pair}"));
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    run.stderr.replace("warning: mine.yaml:1: `mine` has no examples\n", "")
}

#[test]
fn check_finds_a_test_that_can_never_match() {
    for (pair, node, phrase) in [
        (
            "en-de",
            "side: en, regex: '[A-Z].*'",
            "can never match, since folding turns `A` into `a`",
        ),
        (
            "en-de",
            "side: de, regex: 'muß|soll'",
            "has a part that can never match, since folding turns `ß` into `ss`",
        ),
        ("en-ar", "side: en, has-partner: {not: {regex: 'أ.*'}}", "turns `أ` into `ا`"),
        ("en-ar", "side: ar, suffix: \"\\u064B\"", "folding removes it"),
        ("en-de", "side: en, form: in front of", "not listed under `units`"),
        (
            "en-de",
            "side: en, class: article, kind: content",
            "no word that passes `class` can also pass `kind`",
        ),
    ] {
        assert_has(&doubts(pair, node), &["mine.yaml:1: `mine` in `a`: ", phrase]);
    }
    for node in [
        "side: en, regex: '(?i)[A-Z]\\w+|[^a-z]'",
        "side: en, form: The",
        "side: either, regex: 'ß'",
    ] {
        assert_eq!(doubts("en-de", node), "", "{node}");
    }
}

#[test]
fn check_says_what_a_rule_needs_that_the_pair_lacks() {
    assert_has(
        &doubts("qaa-qab", "side: qaa, relation: det"),
        &["needs a tree of `qaa`", "give --parses"],
    );
    assert_has(&doubts("qaa-qab", "side: qab, tag: DET"), &["needs tags of `qab`"]);
    assert_has(&doubts("en-fr", "side: fr, has-head: {}"), &["a tree of `fr`", "--other-parses"]);
    assert_has(&doubts("en-fr", "side: fr, feature: LOC"), &["or --glosses"]);
    assert_eq!(doubts("en-fr", "side: fr, tag: DET, has-partner: {relation: det}"), "");
}

#[test]
fn why_not_blames_the_reach_and_not_the_words_within_it() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "the very old car ||| auto\n");
    for (reach, phrase) in [
        ("after: a, within: 2", "3:car fails `within: 2`: it is too far from `a`"),
        ("near: a", "3:car fails `near`, which has no `within`"),
        ("after: a, skipping: {form: very}", "3:car fails `skipping: {form: very}`"),
        ("before: a", "fails `before: a`"),
    ] {
        let find = format!(
            "{{a: {{side: en, form: the}}, noun: {{form: car, {reach}}}, b: {{side: xx}}}}"
        );
        sandbox.write(
            "mine.yaml",
            format!("inherit: false\nattach: {{rules: [{{id: r, find: {find}, link: [a, b]}}]}}"),
        );
        let ask = "explain pair --pair en-xx --rules mine.yaml --why-not the auto";
        let object: Value = sandbox.ok(&format!("{ask} --json")).parse().unwrap();
        let why = object["why_not"]["misses"][0]["why"].as_str().unwrap();
        assert_has(&why.replace("passes", "fails"), &[phrase]);
        assert_has(&sandbox.ok(ask), &[why]);
    }
}

const HARMFUL: &str = "    - {id: wrong, find: {a: {side: en, kind: content}, b: {side: ru}}, link: [a, b]}\n    \
     - {id: undo, find: {a: {side: en, first: true}, b: {linked-to: a}}, unlink: [a, b]}\n";

#[test]
fn score_shows_the_figure_without_rules_and_flags_harm() {
    let sandbox = russian::trained();
    sandbox.write("mine.yaml", format!("{ARTICLES}{HARMFUL}"));
    let score = "rules score tune.tsv --model model --rules mine.yaml";
    assert_has(
        &sandbox.ok(score),
        &["which is better than with the rules", "wrong (mine.yaml:14)  DOES HARM"],
    );
    let scores: Value = sandbox.ok(&format!("{score} --json")).parse().unwrap();
    sandbox.ok("align tune.tsv --model model --no-rules -o links");
    let bare: Value = sandbox.ok("eval tune.tsv links --json").parse().unwrap();
    assert!(
        (scores["aer_without_rules"].as_f64().unwrap() - bare["aer"].as_f64().unwrap()).abs()
            < 1e-3
    );
    let mut rules = scores["rules"].as_array().unwrap().iter();
    assert!(rules.any(|rule| rule["rule"] == "article-follows-noun" && rule["does_harm"] == false));
}

#[test]
fn the_json_of_explain_has_the_links_of_align_and_those_that_were_removed() {
    let sandbox = russian::trained();
    sandbox.write("mine.yaml", format!("{ARTICLES}{HARMFUL}"));
    let arguments = "tune.tsv --model model --rules mine.yaml";
    let object: Value = sandbox.ok(&format!("explain {arguments} --json")).parse().unwrap();
    assert_eq!(object["links"], sandbox.first_pair(arguments)["links"]);
    assert_eq!(object["removed"][0]["removed_by"]["rule"], "undo");
    assert_eq!(object["rules"]["undo"]["line"], 15);
    assert!(object["candidates"][0]["parts"]["posterior"].is_number());
}

#[test]
fn suggest_finds_nothing_in_noise() {
    let sandbox = russian::trained();
    let mut random = fastrand::Rng::with_seed(3);
    let mut noisy = |line: &str| {
        let kept = line.replacen("0-0 ", "", usize::from(random.bool()));
        kept.replacen(" 3-2", "", usize::from(random.bool())).replace(" 6-4", "") + "\n"
    };
    sandbox.write("gold", russian::gold(60, 5).lines().map(&mut noisy).collect::<String>());
    sandbox.write("none.yaml", "inherit: false");
    let rules = sandbox.ok("rules suggest gold --model model --rules none.yaml");
    assert!(!rules.contains("joins-"), "{rules}");
}
