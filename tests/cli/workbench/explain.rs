//! `explain`.

use super::{ARTICLES, assert_has, russian};
use crate::support::Sandbox;

const PAIR: &str = "the doctor bought a table ||| врач купил стол";

fn explain(sandbox: &Sandbox, pair: &str, more: &str) -> String {
    let mut command = sandbox.command(&format!("explain --model model --rules mine.yaml {more}"));
    let run = Sandbox::finish(command.arg(pair), "");
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    run.stdout
}

#[test]
fn a_typed_pair_is_explained_stage_by_stage() {
    let sandbox = russian::trained();
    sandbox.write("mine.yaml", ARTICLES);
    let phrases = [
        "NOUN  nsubj        · 1:doctor",
        "* 1:doctor – 0:врач",
        "Phase II, pass 1\n  + 0:the – 0:врач  article-follows-noun (mine.yaml:5)",
        "article = 0:the, noun = 1:doctor, partner = 0:врач",
        "unlinked  en  3:a",
    ];
    assert_has(&explain(&sandbox, PAIR, ""), &phrases);
    let raw = explain(&sandbox, "The doctor left. ||| Врач ушёл.", "--tokenize");
    assert_has(&raw, &["2:left 3:.", "1:ушёл 2:."]);
    let turned = explain(&sandbox, "врач купил стол ||| the doctor bought a table", "--pair ru-en");
    assert_has(&turned, &["+ 0:врач – 0:the", "links     0-0 0-1 1-2 2-4"]);
}

#[test]
fn a_corpus_line_gets_the_links_that_align_gives_it() {
    let sandbox = russian::trained();
    let links = sandbox.ok("align corpus.txt --model model");
    let expected = format!("links     {}\n", links.lines().nth(299).unwrap());
    let explained = sandbox.ok("explain corpus.txt --line 300 --model model");
    assert_has(&explained, &[&expected]);
    assert_eq!(sandbox.ok("explain corpus.txt --line 300 --pair en-ru"), explained);
    sandbox.fails("explain corpus.txt --line 401 --model model", &["the corpus has 400"]);
    sandbox
        .fails("explain corpus.txt --model model --why-not zebra 0", &["no word `zebra`", "0:the"]);
}

#[test]
fn why_not_names_the_failed_test_the_missing_evidence_and_the_link_in_the_way() {
    let sandbox = russian::trained();
    sandbox.write("mine.yaml", ARTICLES);
    let phrases = [
        "0:the went to 0:врач instead, by article-follows-noun",
        "Phase I links content words only",
        "pass 1: as `partner`, 2:стол fails `linked-to: noun` (with article = 0:the, noun = 1:doctor)",
    ];
    assert_has(&explain(&sandbox, PAIR, "--why-not the стол"), &phrases);
    let phrases = ["no evidence from: posterior", "not a candidate", "rival 1:doctor – 0:врач"];
    assert_has(&explain(&sandbox, PAIR, "--why-not 1 2"), &phrases);
    assert_has(&explain(&sandbox, PAIR, "--why-not 0:the 0"), &["are linked"]);
}

#[test]
fn why_not_knows_what_else_can_stop_a_rule() {
    let sandbox = russian::trained();
    let earlier = |action: &str| {
        let find = "find: {a: {side: en, form: [the, doctor]}, b: {side: ru, first: true}}";
        ARTICLES
            .replace("  rules:\n", &format!("  rules:\n    - {{id: first, {find}, {action}}}\n"))
    };
    let with_key =
        |key: &str| ARTICLES.replace("      link:", &format!("      {key}\n      link:"));
    let any_partner = |text: String| text.replace("linked-to: noun", "side: ru");
    for (rules, words, phrase) in [
        (with_key("enabled: false"), "0 0", "it matches, but it is switched off"),
        (with_key("style: mt"), "0 0", "for the other --style"),
        (earlier("leave: a"), "0 0", "0:the was closed to further links by first"),
        (earlier("unlink: [a, b]"), "1 0", "removed by first (mine.yaml:5)"),
        (with_key("  x: {after: noun, form: a, absent: true}"), "0 0", "absent, but 3:a passes"),
        (any_partner(with_key("choose: {rightmost: partner}")), "0 0", "`choose` prefers"),
        (ARTICLES.replace("linked-to: noun", "side: ru, pick: last"), "0 0", "that is 2:стол"),
    ] {
        sandbox.write("mine.yaml", rules);
        assert_has(&explain(&sandbox, PAIR, &format!("--why-not {words}")), &[phrase]);
    }
}

#[test]
fn no_control_character_of_a_pair_reaches_the_terminal() {
    let sandbox = russian::trained();
    sandbox.write("mine.yaml", ARTICLES);
    let text = explain(&sandbox, "the \u{1b}[2Jdoctor ||| \u{1b}[2Jdoctor", "");
    assert!(text.contains("doctor") && !text.contains('\u{1b}'), "{text}");
}
