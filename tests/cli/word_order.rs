//! Word order that is learnt from the trees, or stated by a rule.

use crate::support::Sandbox;

const NOUNS: [&str; 6] = ["dog", "teacher", "farmer", "child", "doctor", "horse"];
const VERBS: [&str; 4] = ["saw", "helped", "found", "followed"];

/// A language that has the verb last, and postpositions.
fn verb_last_corpus() -> String {
    let foreign = |word: &str| -> String {
        word.bytes()
            .map(|byte| char::from_u32(0x3b1 + u32::from(byte - b'a') % 17).unwrap())
            .collect()
    };
    let mut random = fastrand::Rng::with_seed(4);
    let pair = |_| {
        let mut nouns = NOUNS;
        random.shuffle(&mut nouns);
        let ([subject, object, third, ..], verb) = (nouns, VERBS[random.usize(..VERBS.len())]);
        let other = [subject, third, "with", object, verb].map(foreign).join(" ");
        format!("The {subject} {verb} the {object} with the {third} . ||| {other} .\n")
    };
    (0..80).map(pair).collect()
}

fn likeliest(story: &str) -> Option<&str> {
    story
        .lines()
        .find_map(|line| line.trim().strip_prefix("likeliest, and used by the statistics: "))
}

#[test]
fn swaps_are_learnt_from_the_corpus_and_kept_in_the_model() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", verb_last_corpus()).ok("train corpus --pair en-xx -o model");
    sandbox.write("pair", "A king painted a ship . ||| x y z .");
    let story = sandbox.ok("explain pair --model model");
    assert_eq!(likeliest(&story), Some("A king a ship painted ."), "{story}");
    assert!(story.contains("verb-last           yes"), "{story}");

    assert_eq!(likeliest(&sandbox.ok("explain pair --model model --no-reordering")), None);
    sandbox.ok("train corpus --pair en-xx --no-reordering -o plain");
    assert_eq!(likeliest(&sandbox.ok("explain pair --model plain")), None);
    sandbox.write("off.yaml", "content: {reordering: false}");
    assert_eq!(likeliest(&sandbox.ok("explain pair --model model --rules off.yaml")), None);
}

#[test]
fn a_rule_can_state_an_order_or_forbid_a_learnt_one() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", verb_last_corpus()).ok("train corpus --pair en-xx -o model");
    sandbox.write("pair", "A king painted a red ship . ||| x y z .");
    let rules = "version: 1
rules:
  - {id: verb-stays, about: x, dependents: {relation: [obj]}, move: dependents-before-head, applies: never}
  - {id: adjective-last, about: x, dependents: {relation: [amod]}, move: dependents-after-head, applies: always}
";
    sandbox.write("mine/grammars/en-xx.reorder.yaml", rules);
    for flags in ["", "--no-reordering"] {
        let story = sandbox.ok(&format!("explain pair --model model --resources mine {flags}"));
        assert_eq!(likeliest(&story), Some("A king painted a ship red ."), "{story}");
        assert!(!story.contains("verb-stays"), "{story}");
    }
}
