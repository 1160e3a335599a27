//! The commands that work on rule files alone, and the files that they must refuse.

use super::{ARTICLES, assert_has, russian};
use crate::support::Sandbox;

#[test]
fn check_accepts_a_sound_file_and_points_at_a_slip() {
    let sandbox = Sandbox::new();
    sandbox.write("en-fi.yaml", ARTICLES);
    assert!(sandbox.ok("rules check en-fi.yaml").starts_with("en-fi: ok, 1 rule"));
    sandbox.write("slip.yaml", ARTICLES.replace("linked-to", "linkd-to"));
    sandbox.fails("rules check slip.yaml", &["slip.yaml:9:19", "did you mean `linked-to`"]);
}

#[test]
fn check_takes_the_languages_from_the_rules_and_warns_of_what_cannot_be_meant() {
    let sandbox = Sandbox::new();
    let text = ARTICLES
        .replace("{linked-to: noun}", "{side: fi, linked-to: noun, class: article}")
        .replace("      link:", "      from-pass: 9\n      link:");
    sandbox.write("mine.yaml", text + "languages: {fi: {function-words: {conjunction: [ja tai]}}}");
    let run = sandbox.run("rules check mine.yaml");
    assert_has(&run.stdout, &["en-fi: ok"]);
    assert_has(&run.stderr, &["never runs", "no words in `fi`", "is a comma missing, or"]);
}

#[test]
fn test_runs_the_examples_and_says_which_test_failed() {
    let sandbox = Sandbox::new();
    sandbox.write("mine.yaml", ARTICLES);
    assert_has(&sandbox.ok("rules test mine.yaml"), &["2 passed, 0 failed"]);
    sandbox.write("mine.yaml", ARTICLES.replace("after: article", "after: article, suffix: s"));
    let run = sandbox.run("rules test mine.yaml");
    assert_eq!(run.code, Some(1));
    let phrases = ["mine.yaml:12: `article-follows-noun` did not fire", "1:car fails `suffix: s`"];
    assert_has(&run.stdout, &phrases);
}

#[test]
fn the_shipped_packs_and_the_examples_pass_their_checks_and_examples() {
    let sandbox = Sandbox::new();
    for command in ["rules check", "rules test"] {
        assert_has(&sandbox.ok(command), &["en-ar: ", "en-zh: "]);
        for (name, pair) in [("russian", "en-ru"), ("turkish", "en-tr"), ("hungarian", "en-hu")] {
            let folder = format!("{}/examples/{name}", env!("CARGO_MANIFEST_DIR"));
            let arguments = ["--pair", pair, "--resources", &folder];
            let run = Sandbox::finish(sandbox.command(command).args(arguments), "");
            assert_eq!((run.code, &*run.stderr), (Some(0), ""), "{}", run.stdout);
            assert_has(&run.stdout, &[pair]);
        }
    }
}

#[test]
fn a_shown_pack_loads_again_as_the_same_pack() {
    let sandbox = Sandbox::new();
    let overlay =
        "{content: {threshold: 0.45}, scorer: {enabled: false, weights: {posterior: -1.5}},
        languages: {ar: {word-classes: {odd: ['no', '1', 'a: b', \"\\a\"]}}}}";
    sandbox.write("mine.yaml", overlay);
    let shown = sandbox.ok("rules show mine.yaml --pair en-ar");
    assert_has(&shown, &["threshold: 0.45\n", "    posterior: -1.5\n", "# rules/en-ar.yaml:"]);
    sandbox.write("shown.yaml", &shown);
    let content = |text: &str| -> Vec<String> {
        text.lines().filter(|line| !line.trim_start().starts_with('#')).map(str::to_owned).collect()
    };
    assert_eq!(content(&sandbox.ok("rules show shown.yaml")), content(&shown));
    assert_eq!(sandbox.ok("rules test shown.yaml"), sandbox.ok("rules test --pair en-ar"));
}

#[test]
fn show_folds_an_adjustment_into_its_rule() {
    let sandbox = Sandbox::new();
    sandbox.write("base.yaml", ARTICLES);
    sandbox.write("top.yaml", "attach: {rules: [{id: article-follows-noun, enabled: false}]}");
    let shown = sandbox.ok("rules show base.yaml top.yaml");
    assert_has(&shown, &["- id: article-follows-noun\n      enabled: false\n      find:\n"]);
}

#[test]
fn exported_files_are_used_and_never_overwritten_unasked() {
    let sandbox = Sandbox::new();
    sandbox.ok("rules export exported");
    sandbox.ok("rules export exported");
    sandbox.write("exported/rules/en-ar.yaml", ARTICLES);
    assert_has(&sandbox.ok("rules check --pair en-ar --resources exported"), &["ok, 1 rule"]);
    sandbox.fails("rules export exported", &["en-ar.yaml", "--force"]);
    assert_eq!(sandbox.read("exported/rules/en-ar.yaml"), ARTICLES);
    sandbox.ok("rules export exported --force");
    assert_ne!(sandbox.read("exported/rules/en-ar.yaml"), ARTICLES);
}

#[test]
fn the_shipped_schema_is_current() {
    let is_current =
        Sandbox::new().ok("rules schema") == include_str!("../../../rules.schema.json");
    assert!(is_current, "run `rulealign rules schema -o rules.schema.json`");
    assert_has(
        include_str!("../../../rules.schema.json"),
        &["has-no-child", "Is this node's head."],
    );
    let schema = Sandbox::new().ok("rules schema --language");
    let is_current = schema == include_str!("../../../language.schema.json");
    assert!(is_current, "run `rulealign rules schema --language -o language.schema.json`");
    assert_has(&schema, &["known-stems", "variants", "units", "patterns", "weak-letters"]);
}

#[test]
fn a_new_pack_proposes_function_words_and_passes_its_own_checks() {
    let sandbox = russian::corpus();
    sandbox.ok("rules new en-xx corpus.txt -o pack");
    assert_has(&sandbox.read("pack/lexicons/xx.yaml"), &["- в ", "suffixes:"]);
    assert_has(&sandbox.ok("rules test --pair en-xx --resources pack"), &["0 failed"]);
    for pair in ["en-xx", "xx-yy", "en-ar"] {
        sandbox.ok(&format!("rules new {pair} corpus.txt -o {pair}.yaml"));
        assert_has(&sandbox.ok(&format!("rules test {pair}.yaml")), &["2 passed, 0 failed"]);
    }
    sandbox.write("pack/rules/en-xx.yaml", ARTICLES);
    sandbox.fails("rules new en-xx corpus.txt -o pack", &["--force"]);
    sandbox.fails("rules new en-ar corpus.txt", &["has a pack already"]);
}

#[test]
fn a_file_saved_on_windows_loads() {
    let sandbox = Sandbox::new();
    let text = format!("\u{feff}{}", ARTICLES.replace('\n', "\r\n"));
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_has(&sandbox.write("mine.yaml", bytes).ok("rules test mine.yaml"), &["2 passed"]);
    }
}

#[test]
fn tabs_and_curly_quotes_are_named() {
    let sandbox = Sandbox::new();
    for (right, wrong, phrases) in [
        ("        noun: ", "\tnoun: ", ["mine.yaml:8:1", "a tab"]),
        ("      link:", "      \u{a0}link:", ["mine.yaml:10:7", "U+00A0"]),
        ("form: the", "form: “the”", ["mine.yaml:7:35", "curly quotes"]),
        ("given: \"1-0\"", "given: “1-0”", ["mine.yaml:12:", "curly quotes"]),
        ("\"the car ||| auto\"}", "“the car , too ||| auto”}", ["mine.yaml:13:", "curly quotes"]),
    ] {
        sandbox.write("mine.yaml", ARTICLES.replace(right, wrong));
        sandbox.fails("rules check mine.yaml", &phrases);
    }
}

#[test]
fn a_file_past_a_limit_is_refused() {
    let sandbox = Sandbox::new();
    let nested = format!("{}{{}}{}", "{not: ".repeat(100), "}".repeat(100));
    let words = format!("a: &a [{}]", ["x"; 1000].join(", "));
    let copies = |count: usize| (0..count).map(|n| format!(", b{n}: *a")).collect::<String>();
    let classes = |text: String| format!("languages: {{main: {{word-classes: {{{text}}}}}}}");
    for (text, phrase) in [
        (ARTICLES.replace("{linked-to: noun}", &nested), "more than 32 deep"),
        (classes(words + &copies(2000)), "more than 250000 values"),
        (classes("a: &a [x]".to_owned() + &copies(10_001)), "more than 10000 aliases"),
        ("# a comment\n".repeat(400_000), "longer than"),
    ] {
        sandbox.write("mine.yaml", text).fails("rules check mine.yaml", &["mine.yaml", phrase]);
    }
}
