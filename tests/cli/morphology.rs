//! A language file's affixes, in the statistics, in rules and in the tools.

use serde_json::{Value, json};

use crate::support::Sandbox;
use crate::turkish;

const LANGUAGE: &str = r#"version: 1
function-words: {conjunction: [ve]}
morphology:
  boundaries: "'"
  variants:
    A: {a: aıou, e: eiöü}
    I: {ı: aı, i: ei, u: ou, ü: öü}
  suffixes:
    - plural: lAr
    - {locative: dA, ablative: dAn, genitive: [In, nIn]}
"#;
const WITH: &str = "--model model --resources mine";

fn trained() -> Sandbox {
    let sandbox = turkish::corpus();
    sandbox.write("mine/lexicons/xx.yaml", LANGUAGE).write("none.yaml", "inherit: false");
    sandbox.ok("train corpus.txt --pair en-xx --resources mine -o model");
    sandbox
}

fn link(pair: &Value, source: usize, target: usize) -> Option<&Value> {
    pair["links"]
        .as_array()?
        .iter()
        .find(|link| link["source"] == source && link["target"] == target)
}

#[test]
fn a_preposition_finds_its_case_on_a_word_that_was_never_seen() {
    let sandbox = trained();
    sandbox.ok("train corpus.txt --pair en-xx -o plain");
    for (preposition, word, class) in
        [("from", "Mardin'den", "ablative"), ("in", "Mardin'de", "locative")]
    {
        sandbox.write(
            "pair",
            format!("the doctor called {preposition} Mardin ||| hekim {word} aradı\n"),
        );
        let pair = sandbox.first_pair(&format!("pair {WITH} --no-rules"));
        assert_eq!(link(&pair, 3, 1).unwrap()["evidence"]["affix"], json!({"target": class}));
        assert!(link(&pair, 4, 1).unwrap()["evidence"].get("affix").is_none());
        assert!(link(&sandbox.first_pair("pair --model plain --no-rules"), 3, 1).is_none());
    }
}

#[test]
fn affixes_work_on_the_main_side_too() {
    let sandbox = trained();
    let swapped =
        |line: &str| line.split_once(" ||| ").map(|(a, b)| format!("{b} ||| {a}\n")).unwrap();
    sandbox.write("swapped", sandbox.read("corpus.txt").lines().map(swapped).collect::<String>());
    let pair = sandbox.first_pair("swapped --pair xx-yy --resources mine --no-rules");
    assert!(link(&pair, 1, 3).unwrap()["evidence"]["affix"]["source"].is_string(), "{pair}");
}

#[test]
fn a_model_keeps_its_affixes_whatever_the_threads_and_the_files() {
    let sandbox = trained();
    let align = "align corpus.txt --resources mine --format jsonl";
    assert!(
        sandbox.ok(&format!("{align} --pair en-xx --threads 3"))
            == sandbox.ok(&format!("{align} --model model"))
    );
    let said = sandbox.run("align corpus.txt --model model").stderr;
    assert!(said.contains("trained with another morphology of `xx`"), "{said}");
    sandbox.write("mine/lexicons/xx.yaml", LANGUAGE.replace("[ve]", "[ve, ama]"));
    assert_eq!(sandbox.run(&format!("align corpus.txt {WITH}")).stderr, "");
}

#[test]
fn a_name_or_a_number_with_a_suffix_matches_its_bare_form() {
    let sandbox = trained();
    sandbox.write("pair", "AIDS 1990 Euler eul ||| eulde Eulerden 1990'da AIDS'nin\n");
    sandbox.write(
        "alone.yaml",
        "inherit: false\ncontent: {posterior-weight: 0, threshold: 0.4, transliteration-weight: 0}",
    );
    let pair = sandbox.first_pair(&format!("pair {WITH} --rules alone.yaml"));
    let rule = |source, target| link(&pair, source, target).and_then(|link| link["rule"].as_str());
    assert_eq!(
        [rule(0, 3), rule(1, 2), rule(2, 1), rule(3, 0)],
        [Some("identical"), Some("number"), Some("identical"), None]
    );
}

#[test]
fn rules_test_stems_affixes_patterns_and_counterparts() {
    let sandbox = trained();
    sandbox.write(
        "mine.yaml",
        r#"inherit: false
languages:
  xx:
    patterns: {number: '\d+.*'}
    affix-counterparts: {locative: [in, at], ablative: [from]}
    word-counterparts: {ve: [and]}
attach:
  rules:
    - id: case
      find: {word: {side: en, linked: false}, partner: {affix-for: word}}
      link: [word, partner]
      examples:
        - {pair: "at from of ||| evlerden okulda okulde", adds: 0-1 1-0}
        - {pair: "at ||| okul"}
    - id: listed
      find: {word: {side: en}, partner: {word-for: word}}
      link: [word, partner]
      examples: [{pair: "or and ||| ama Ve", adds: 1-1}, {pair: "or ||| ve"}]
    - id: parts
      find: {word: {side: xx, any: [{stem: okul, affix: plural}, {pattern: number}]}}
      leave: word
      examples: [{pair: "a ||| okul okullarda ormanlar 5'te", leaves: -1 -3}, {pair: "a ||| okulda"}]
"#,
    );
    let pack = "mine.yaml --pair en-xx --resources mine";
    assert!(sandbox.ok(&format!("rules test {pack}")).contains("6 passed"));
    sandbox.write("merged.yaml", sandbox.ok(&format!("rules show {pack}")));
    assert!(
        sandbox.ok("rules test merged.yaml --pair en-xx --resources mine").contains("6 passed")
    );

    sandbox.write("pair", "at and ||| denizlerde ve\n");
    let pair = sandbox.first_pair(&format!("pair {WITH} --rules mine.yaml"));
    assert_eq!(link(&pair, 0, 0).unwrap()["evidence"]["affix"], json!({"target": "locative"}));
    assert!(link(&pair, 1, 1).unwrap()["evidence"]["posterior"].as_f64() > Some(0.5));
    let story = sandbox.ok(&format!("explain pair {WITH} --rules mine.yaml"));
    for phrase in
        ["0:denizlerde  deniz-ler-de (plural, locative) or ", "to the affix `locative` -de"]
    {
        assert!(story.contains(phrase), "{story}");
    }
    let object: Value = sandbox.ok(&format!("explain pair {WITH} --json")).parse().unwrap();
    let expected = json!({"stem": "denizler", "affixes": [{"class": "locative", "form": "de"}]});
    assert_eq!(object["target_words"][0]["readings"][1], expected);
}

#[test]
fn suggest_pairs_a_preposition_with_an_affix_class() {
    let sandbox = trained();
    // Here a preposition is linked only where its noun is in the ablative, whichever it is.
    let row = |line: &str| match line.contains(" from ") {
        true => format!("{line}\n"),
        false => line.replace(" in ", " from ").replace(" 3-1", "") + "\n",
    };
    sandbox.write("gold", turkish::gold(60, 4).lines().map(row).collect::<String>());
    let rules = sandbox.ok(&format!("rules suggest gold {WITH} --rules none.yaml"));
    assert!(rules.contains("affix: ablative") && rules.contains("held-out"), "{rules}");
    sandbox.write("new.yaml", rules).ok("rules test new.yaml --pair en-xx --resources mine");
}

fn explain_with_suffixes(slots: &str, word: &str) -> crate::support::Run {
    let sandbox = Sandbox::new();
    let language =
        format!("version: 1\nmorphology:\n  variants: {{A: [a, e]}}\n  suffixes:\n{slots}");
    sandbox.write("mine/lexicons/xx.yaml", language).write("pair", format!("in it ||| {word}\n"));
    sandbox.run("explain pair --pair en-xx --resources mine")
}

#[test]
fn a_reading_is_found_however_many_other_forms_there_are() {
    let forms = Vec::from_iter((0..6000).map(|number| format!("lA{number}")));
    let in_one_slot = format!("    - other: [{}]\n", forms.join(", "));
    let in_many = String::from_iter(forms.iter().map(|form| format!("    - other: {form}\n")));
    for others in [in_one_slot, in_many] {
        let slots = others + "    - plural: lAr\n    - locative: dA\n";
        let run = explain_with_suffixes(&slots, "kütüphanelerde");
        assert!(run.stdout.contains("kütüphane-ler-de (plural, locative)"), "{}", run.stdout);
        assert!(!run.stderr.contains("limit"), "{}", run.stderr);
    }
}

#[test]
fn affixes_that_fit_in_endless_ways_draw_a_warning() {
    let run = explain_with_suffixes(&"    - any: [A, AA]\n".repeat(30), &("a".repeat(40) + "x"));
    assert_eq!(run.code, Some(0));
    assert!(run.stderr.contains("its limit of 50000 steps"), "{}", run.stderr);
}
