//! Several words as one node.

use crate::support::Sandbox;

const UNITS: &str = r#"inherit: false
languages:
  en:
    units: {preposition: [in spite of], idiom: [in spite]}
  xx:
    function-words: {postposition: [में]}
    units: {postposition: [के लिए|बावजूद], light-verb: ["* kiya"]}
attach:
  rules:
"#;

/// `rest` has a rule's keys but for its id.
#[track_caller]
fn passes(rest: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("mine.yaml", format!("{UNITS}    - {{id: tried, {rest}}}\n"));
    let run = sandbox.run("rules test mine.yaml --pair en-xx");
    assert!(
        run.code == Some(0) && !run.stdout.contains("0 passed"),
        "{}{}",
        run.stdout,
        run.stderr
    );
}

#[test]
fn a_unit_is_linked_unlinked_and_left_as_a_whole() {
    let find = "find: {a: {side: en, class: preposition}, b: {side: xx, class: postposition, kind: function}}";
    let pair = "pair: 'in spite of rain ||| बारिश के बावजूद'";
    passes(&format!("{find}, link: [a, b], examples: [{{{pair}, adds: 0-1 0-2 1-1 1-2 2-1 2-2}}]"));
    passes(&format!(
        "{find}, unlink: [a, b], examples: [{{{pair}, given: 1-2, removes: 0-1 0-2 1-1 1-2 2-1 2-2}}]"
    ));
    passes(&format!(
        "{find}, leave: b, examples: [{{{pair}, leaves: -1 -2}}, {{pair: 'in ||| के घर'}}]"
    ));
}

#[test]
fn the_longest_unit_wins_and_hides_its_words() {
    passes(
        "find: {a: {side: en, any: [{form: of}, {class: idiom}]}}, leave: a, examples: [{pair: 'in spite of ||| x'}, {pair: 'in spite ||| x', leaves: 0- 1-}]",
    );
    passes(
        "find: {a: {side: xx, form: के लिए}}, leave: a, examples: [{pair: 'a ||| घर के लिए', leaves: -1 -2}]",
    );
    passes(
        "find: {a: {side: xx, class: light-verb, kind: content}}, leave: a, examples: [{pair: 'a ||| kaam kiya , kiya', leaves: -0 -1}]",
    );
}

#[test]
fn a_unit_is_one_step_in_the_sentence() {
    let pair = "pair: 'left in spite of rain ||| x'";
    passes(&format!(
        "find: {{a: {{side: en, form: rain}}, b: {{before: a, within: 2, form: left}}}}, leave: b, examples: [{{{pair}, leaves: 0-}}]"
    ));
    passes(&format!(
        "find: {{a: {{side: en, has-previous: {{form: left}}, has-next: {{last: true}}}}}}, leave: a, examples: [{{{pair}, leaves: 1- 2- 3-}}]"
    ));
}

#[test]
fn a_unit_that_marks_a_phrase_depends_on_that_phrase_however_it_was_parsed() {
    for tree in [
        "VERB/root ADP/case/2 NOUN/obl/0 ADP/case/4 NOUN/nmod/2",
        "VERB/root ADP/case/4 NOUN/fixed/1 ADP/fixed/1 NOUN/obl/0",
    ] {
        passes(&format!(
            "find: {{a: {{side: en, relation: case}}, b: {{head-of: a, relation: obl}}, c: {{head-of: b}}}}, leave: [b, c], \
             examples: [{{pair: 'left in spite of rain ||| x', tree: {tree}, leaves: 0- 4-}}]"
        ));
    }
}

#[test]
fn a_link_of_one_word_spreads_to_its_unit() {
    let sandbox = Sandbox::new();
    sandbox
        .write("mine.yaml", format!("{UNITS}    []"))
        .write("pair", "they start ||| ve start kiya\n");
    let pair = sandbox.first_pair("pair --pair en-xx --rules mine.yaml");
    let last = pair["links"].as_array().unwrap().last().unwrap();
    assert!(last["source"] == 1 && last["target"] == 2 && last["rule"] == "unit", "{pair}");
    let story = sandbox.ok("explain pair --pair en-xx --rules mine.yaml");
    assert!(story.contains("Units of xx\n  1:start 2:kiya  one content word"), "{story}");
}
