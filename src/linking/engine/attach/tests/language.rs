//! What each key of the rule language does.

use super::*;
use crate::linking::rules::tests::load;
use crate::text::side::Side::{Main, Other};

fn pack(rules: &[&str]) -> Pack {
    let text = format!("inherit: false\nattach: {{rules: [{}]}}", rules.join(", "));
    load(["en", "ar"], &text).unwrap_or_else(|error| panic!("{error}"))
}

fn sample() -> Example {
    let mut sample = case(
        "the old dog saw a cat in Rome . ||| w x y Rome z",
        "DET/det/2 ADJ/amod/2 NOUN/nsubj/3 VERB/root DET/det/5 NOUN/obj/3 ADP/case/7 PROPN/nmod/5 PUNCT/punct/3",
        "2-1 5-2 5-4",
    );
    sample.posterior = vec![([5, 2], 0.9), ([5, 4], 0.3), ([3, 0], 0.5)];
    sample.pmi = vec![([5, 2], -1.0), ([5, 4], 2.0)];
    sample
}

/// The words that `node` finds in the sample, given the nodes `cat` and `dog`.
fn found(node: &str, more: &str) -> String {
    let find =
        format!("cat: {{side: en, form: Cat}}, dog: {{side: en, form: dog}}, it: {{{node}}}");
    let sample = sample();
    let links =
        attached(&pack(&[&format!("{{id: r, find: {{{find}}}, leave: it, {more}}}")]), &sample);
    let words =
        links.left_words().iter().map(|word| sample.tokens[word.side][word.position].as_str());
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn each_test_finds_its_words() {
    for (node, expected) in [
        ("side: en, form: [in, no, on]", "in"),
        ("side: en, regex: '.a.'", "saw cat"),
        ("side: en, prefix: [a, ol]", "old"),
        ("side: en, suffix: e", "the Rome"),
        ("side: en, class: [article, preposition]", "the a in"),
        ("side: ar, class: article", ""),
        ("side: en, kind: punctuation", "."),
        ("tag: [ADJ, VERB]", "old saw"),
        ("relation: det", "the a"),
        ("side: other, linked: false", "w Rome"),
        ("side: other, first: true", "w"),
        ("side: other, first: false, last: false", "x y Rome"),
        ("side: en, same-form-as: dog", "dog"),
        ("head-of: cat", "saw"),
        ("child-of: cat", "a Rome"),
        ("sibling-of: cat", "dog ."),
        ("ancestor-of: cat", "saw"),
        ("descendant-of: cat", "a in Rome"),
        ("starts-phrase-of: cat", "a"),
        ("ends-phrase-of: dog", "dog"),
        ("just-before: cat", "a"),
        ("just-after: cat", "in"),
        ("before: cat, after: dog", "saw a"),
        ("between: [cat, dog]", "saw a"),
        ("near: cat", "a in"),
        ("near: cat, within: 2", "saw a in Rome"),
        ("near: cat, skipping: {kind: function}, kind: content", "saw Rome"),
        ("nearest-before: cat, class: article", "a"),
        ("nearest-before: cat, tag: NOUN", "dog"),
        ("nearest-before: cat, tag: NOUN, skipping: {kind: function}", ""),
        ("nearest-after: dog, tag: NOUN, within: 2", ""),
        ("after: dog, kind: content, pick: last", "Rome"),
        ("linked-to: cat", "y z"),
        ("not-linked-to: cat, linked: true", "x"),
        ("first-partner-of: cat", "y"),
        ("last-partner-of: cat", "z"),
        ("posterior: {with: cat, at-least: 0.3, below: 0.9}", "z"),
        ("pmi: {with: cat, below: -5}", "w x Rome"),
        ("side: en, posterior: {at-least: 0.5}", "saw cat"),
        ("tag: NOUN, not: {is: cat}", "dog"),
        ("any: [{is: cat}, {head-of: cat}]", "saw cat"),
        ("all: [{after: dog}, {after: cat}], kind: content", "Rome"),
        ("tag: NOUN, has-child: {tag: ADJ}", "dog"),
        ("tag: NOUN, has-no-child: {tag: ADJ}", "cat"),
        ("tag: DET, has-head: {relation: obj}", "a"),
        ("side: en, has-no-head: {}", "saw"),
        ("side: ar, has-partner: {relation: nsubj}", "x"),
        ("tag: NOUN, has-no-partner: {last: true}", "dog"),
        ("side: en, has-previous: {tag: DET}, has-no-next: {tag: ADP}", "old"),
        ("tag: DET, has-no-previous: {}, has-next: {tag: ADJ}", "the"),
    ] {
        assert_eq!(found(node, ""), expected, "{node}");
    }
}

#[test]
fn each_choice_keeps_its_match() {
    for (node, choice, expected) in [
        ("linked-to: cat", "highest-pmi: [cat, it]", "z"),
        ("linked-to: cat", "highest-posterior: [it, cat]", "y"),
        ("class: article, side: en", "leftmost: it", "the"),
        ("class: article, side: en", "rightmost: it", "a"),
        ("class: article, side: en", "nearest: [cat, it]", "a"),
    ] {
        assert_eq!(found(node, &format!("choose: {{{choice}}}")), expected, "{choice}");
    }
}

#[test]
fn optional_and_absent_nodes() {
    let rule = |presence| {
        format!(
            "{{id: r, find: {{n: {{tag: NOUN}}, a: {{child-of: n, tag: ADJ, {presence}: true}}, \
             w: {{side: ar, first: true}}}}, link: [[n, w]"
        )
    };
    assert_eq!(added(&pack(&[&(rule("optional") + ", [a, w]]}")]), &sample()), "1-0 2-0 5-0");
    assert_eq!(added(&pack(&[&(rule("absent") + "]}")]), &sample()), "5-0");
}

const LINK: &str = "find: {a: {side: en, form: saw}, b: {side: ar, form: w}}, link: [a, b]";
const UNLINK: &str = "find: {a: {side: en, form: saw}, b: {linked-to: a}}, unlink: [a, b]";

#[test]
fn a_removed_link_stays_on_record_and_only_a_final_rule_brings_it_back() {
    let (link, unlink) = (format!("{{id: on, {LINK}}}"), format!("{{id: off, {UNLINK}}}"));
    let taking_turns = pack(&[&link, &unlink]);
    let links = attached(&taking_turns, &sample());
    assert!(links.get([3, 0]).is_none());
    assert_eq!(links.history().len(), 4);
    assert_eq!(links.history()[3].to_json(&taking_turns, Main)["removed_by"]["rule"], "off");

    let last_word = format!("{{id: last, final: true, {LINK}}}");
    assert_eq!(added(&pack(&[&link, &unlink, &last_word]), &sample()), "3-0");
}

#[test]
fn leave_style_and_enabled_hold_a_rule_back() {
    let leave = "{id: stop, find: {w: {side: either, form: w}}, leave: w}";
    assert_eq!(added(&pack(&[leave, &format!("{{id: r, {LINK}}}")]), &sample()), "");
    for (condition, expected) in
        [("style: gold", "3-0"), ("style: mt", ""), ("enabled: false", ""), ("from-pass: 5", "")]
    {
        assert_eq!(
            added(&pack(&[&format!("{{id: r, {condition}, {LINK}}}")]), &sample()),
            expected
        );
    }
}

#[test]
fn a_link_tells_what_it_was_built_on() {
    let follow = "{id: follow, confidence: 0.5, find: {o: {relation: obj}, v: {head-of: o}, p: {linked-to: v}}, link: [o, p]}";
    let pack = pack(&[follow, &format!("{{id: r, from-pass: 3, confidence: 0.6, {LINK}}}")]);
    let links = attached(&pack, &sample());
    // Half of the 0.6 + 0.4 x 0.97 x 0.5^4 that the link beneath it has.
    let expected = serde_json::json!({
        "source": 0, "target": 5, "confidence": 0.3121, "phase": "attach", "pass": 4, "rule": "follow",
        "evidence": {
            "posterior": 0.0,
            "nodes": {"o": {"target": 5}, "v": {"target": 3}, "p": {"source": 0}},
            "built_on": [{"source": 0, "target": 3}],
        },
    });
    assert_eq!(links.get([5, 0]).unwrap().to_json(&pack, Other), expected);
}

#[test]
fn sentences_of_every_size_are_matched_without_a_tree() {
    let pack = pack(&[
        "{id: r, find: {a: {side: en, last: true}, b: {side: ar, same-form-as: a}, c: {just-before: b}}, link: [a, c]}",
        "{id: t, find: {a: {side: either}, h: {head-of: a}, p: {linked-to: h}}, link: [a, p]}",
    ]);
    assert_eq!(added(&pack, &case(" ||| x", "", "")), "");
    for length in [2, 64, 65, 128, 129, 1024, 1025] {
        let side = (0..length).map(|n| n.to_string()).collect::<Vec<_>>().join(" ");
        let long = case(&format!("{side} ||| {side}"), "", "0-1");
        assert_eq!(added(&pack, &long), format!("{}-{}", length - 1, length - 2));
    }
}

#[test]
fn a_rule_with_too_many_matches_gives_up() {
    let nodes: Vec<String> = (0..11).map(|n| format!("n{n}: {{side: en}}")).collect();
    let rule =
        format!("{{id: r, find: {{w: {{side: ar}}, {}}}, link: [w, n10]}}", nodes.join(", "));
    assert_eq!(added(&pack(&[&rule]), &sample()), "");
}
