//! Word order that is learnt from the trees, or stated by a rule.

use crate::support::Sandbox;

const NOUNS: [&str; 6] = ["dog", "teacher", "farmer", "child", "doctor", "horse"];
const VERBS: [&str; 4] = ["saw", "helped", "found", "followed"];

fn foreign(word: &str) -> String {
    word.bytes().map(|byte| char::from_u32(0x3b1 + u32::from(byte - b'a') % 17).unwrap()).collect()
}

/// `pair` makes a line of three nouns and a verb.
fn corpus(pair: impl Fn([&str; 3], &str) -> String) -> String {
    let mut random = fastrand::Rng::with_seed(4);
    let line = |_| {
        let mut nouns = NOUNS;
        random.shuffle(&mut nouns);
        pair([nouns[0], nouns[1], nouns[2]], VERBS[random.usize(..VERBS.len())])
    };
    (0..80).map(line).collect()
}

/// A language that keeps the English order but for its adjectives.
fn adjective_last_corpus() -> String {
    corpus(|[subject, object, third], verb| {
        let adjective = ["old", "young", "tall"][third.len() % 3];
        let other = [subject, verb, object, adjective, "with", third].map(foreign).join(" ");
        format!("The {subject} {verb} the {adjective} {object} with the {third} . ||| {other} .\n")
    })
}

/// A language that has the verb last, and postpositions.
fn verb_last_corpus() -> String {
    corpus(|[subject, object, third], verb| {
        let other = [subject, third, "with", object, verb].map(foreign).join(" ");
        format!("The {subject} {verb} the {object} with the {third} . ||| {other} .\n")
    })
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

#[test]
fn a_large_corpus_is_not_reordered_if_it_is_easy() {
    let sandbox = Sandbox::new();
    sandbox.write("large.yaml", "content: {reordering-size: 100}");
    sandbox.write("pair", "A king painted a red ship . ||| x y z .");
    let order = |corpus: String, flags: &str| {
        sandbox.write("corpus", corpus).ok("train corpus --pair en-xx -o model");
        likeliest(&sandbox.ok(&format!("explain pair --model model {flags}"))).map(str::to_owned)
    };
    let expected = Some("A king painted a ship red .".to_owned());
    assert_eq!(order(adjective_last_corpus(), ""), expected);
    assert_eq!(order(adjective_last_corpus(), "--rules large.yaml"), None);
    assert!(order(verb_last_corpus(), "--rules large.yaml").is_some());
    let rare_words = String::from_iter((0..20).map(|number| format!("w{number} ||| v{number}\n")));
    assert_eq!(order(adjective_last_corpus() + &rare_words, "--rules large.yaml"), expected);
}

#[test]
fn a_large_starter_does_not_make_a_small_corpus_easy() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "John bought a new car . ||| اشترى جون سيارة جديدة .");
    assert!(likeliest(&sandbox.ok("explain pair --pair en-ar")).is_some());
}

#[test]
fn checking_the_rules_reads_the_reordering_rules_that_aligning_would() {
    let sandbox = Sandbox::new();
    sandbox.write("mine/grammars/generic.reorder.yaml", "version: 1\nrules: 3\n");
    sandbox.fails("rules check --pair en-xx --resources mine", &["generic.reorder.yaml"]);
}
