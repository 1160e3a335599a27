//! Word order that is learnt from the trees, or stated by a rule.

use rulealign::{AlignOptions, Aligner, Model, TrainOptions};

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
fn fast_leaves_out_reordering_for_any_corpus_unless_the_rules_keep_it() {
    let sandbox = Sandbox::new();
    sandbox.write("small.yaml", "content: {reordering-size: 100}");
    sandbox.write("keep.yaml", "content: {reordering-size: 1e12}");
    sandbox.write("no-posteriors.yaml", "content: {posterior-weight: 0}");
    let stated = "{id: a, about: x, dependents: {relation: [amod]}, move: dependents-after-head, applies: always}";
    sandbox.write("mine/grammars/en-xx.reorder.yaml", format!("version: 1\nrules: [{stated}]"));
    sandbox.write("pair", "A king painted a red ship . ||| x y z .");
    let order = |flags: &str| {
        likeliest(&sandbox.ok(&format!("explain pair --model model {flags}"))).map(str::to_owned)
    };
    let rare_words = String::from_iter((0..20).map(|number| format!("w{number} ||| v{number}\n")));
    let adjective_last = "A king painted a ship red .";
    for (corpus, expected) in [
        (adjective_last_corpus(), adjective_last),
        (adjective_last_corpus() + &rare_words, adjective_last),
        (verb_last_corpus(), "A king a red ship painted ."),
    ] {
        // The model does not remember `--fast`.
        sandbox.write("corpus", corpus).ok("train corpus --pair en-xx --fast -o model");
        for flags in [
            "",
            "--rules small.yaml",
            "--fast --rules keep.yaml",
            "--fast --rules no-posteriors.yaml",
        ] {
            assert_eq!(order(flags).as_deref(), Some(expected), "{flags}");
        }
        assert_eq!(order("--fast"), None);
        assert_eq!(order("--fast --rules small.yaml"), None);
        assert!(order("--fast --resources mine").is_some());
    }
}

#[test]
fn fast_applies_with_a_starter_and_without_a_model() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "John bought a new car . ||| اشترى جون سيارة جديدة .");
    assert!(likeliest(&sandbox.ok("explain pair --pair en-ar")).is_some());
    assert_eq!(likeliest(&sandbox.ok("explain pair --pair en-ar --fast")), None);
}

#[test]
fn a_stored_aligner_stays_fast() {
    let (sandbox, corpus) = (Sandbox::new(), verb_last_corpus());
    sandbox.write("corpus", &corpus);
    let pairs = Vec::from_iter(corpus.lines().filter_map(|line| line.split_once(" ||| ")));
    let model = Model::train(pairs.clone(), &TrainOptions::new().pair("en-xx").fast(true)).unwrap();
    let [usual, fast] = [(false, ""), (true, "--fast")].map(|(fast, flag)| {
        let aligner = Aligner::new(&model, &AlignOptions::new().fast(fast)).unwrap();
        let stored = Aligner::from_bytes(&aligner.to_bytes().unwrap()).unwrap();
        let lines: String = pairs
            .iter()
            .map(|(source, target)| stored.align(source, target).to_json() + "\n")
            .collect();
        assert!(lines == sandbox.ok(&format!("align corpus --pair en-xx --format jsonl {flag}")));
        lines
    });
    assert!(usual != fast);
}

#[test]
fn checking_the_rules_reads_the_reordering_rules_that_aligning_would() {
    let sandbox = Sandbox::new();
    sandbox.write("mine/grammars/generic.reorder.yaml", "version: 1\nrules: 3\n");
    sandbox.fails("rules check --pair en-xx --resources mine", &["generic.reorder.yaml"]);
}
