//! Loading and merging rule files, and the errors that they can have.

use super::*;
use crate::Error;

/// Loads the pack for `codes` with the first of `files` laid over it. The rest lie beside it.
fn load_files(codes: [&str; 2], files: &[(&str, &[u8])]) -> Result<Pack> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    Pack::load(codes, &[folder.path().join(files[0].0)], Style::Gold, &Resources::default())
}

pub fn load(codes: [&str; 2], overlay: &str) -> Result<Pack> {
    load_files(codes, &[("mine.yaml", overlay.as_bytes())])
}

fn ids(pack: &Pack) -> Vec<&str> {
    pack.rules.iter().map(|rule| rule.id.as_str()).collect()
}

fn rule(id: &str, more: &str) -> String {
    format!("    - {{id: {id}, find: {{a: {{side: main}}}}, leave: a, {more}}}\n")
}

fn refusal(overlay: &str) -> Error {
    load(["en", "ar"], overlay).expect_err(overlay)
}

pub const VERSION_1: &str = r#"version: 1
extends: generic
attach:
  passes: 4
  rules:
    - id: article-follows-noun
      about: Arabic has no separate article, so an English one goes where its noun went.
      find:
        article: {side: en, class: article, linked: false}
        noun:    {head-of: article}
        partner: {linked-to: noun}
      link: [article, partner]
      examples:
        - {pair: "the car ||| السيارة", given: "1-0", adds: "0-0"}
"#;

#[test]
fn an_overlay_replaces_a_rule_in_place_and_does_not_reapply_its_base() {
    let (plain, laid) = (load(["en", "ar"], "{}").unwrap(), load(["en", "ar"], VERSION_1).unwrap());
    assert_eq!(ids(&plain), ids(&laid));
    for (before, after) in plain.rules.iter().zip(&laid.rules) {
        if after.id == "article-follows-noun" {
            assert!(after.file.ends_with("mine.yaml") && after.line == 6);
        } else {
            assert_eq!(before.file, after.file);
        }
    }
}

#[test]
fn the_generic_pack_loads_for_any_pair() {
    for codes in [["en", "xx"], ["xx", "yy"], ["ar", "xx"], ["en", "en"]] {
        let pack = Pack::load(codes, &[], Style::Gold, &Resources::default()).unwrap();
        assert!(!pack.rules.is_empty());
        let files = pack.files.iter().map(|file| &file.name);
        assert!(files.eq(["rules/translation.yaml", "rules/generic.yaml"]));
    }
}

#[test]
fn the_paper_pack_stands_alone() {
    let pack = load(["en", "ar"], "extends: en-ar.paper").unwrap();
    assert!(!pack.rules.is_empty());
    assert!(pack.rules.iter().all(|rule| rule.file == "rules/en-ar.paper.yaml"));
    assert!(!format!("{:?}", pack.rules).contains("Posterior"));
}

#[test]
fn rules_are_placed_and_adjusted_and_settings_merge_by_key() {
    let base = format!(
        "inherit: false\ncontent: {{threshold: 0.25}}\nattach:\n  passes: 2\n  rules:\n{}{}",
        rule("one", "confidence: 0.5"),
        rule("two", "")
    );
    let top = format!(
        "extends: base.yaml\nattach:\n  passes: 3\n  rules:\n{}{}    - {{id: one, enabled: false}}\n",
        rule("zero", "before: one"),
        rule("half", "after: one")
    );
    let files = [("top.yaml", top.as_bytes()), ("base.yaml", base.as_bytes())];
    let pack = load_files(["en", "ar"], &files).unwrap();
    assert_eq!(ids(&pack), ["zero", "one", "half", "two"]);
    assert!(!pack.rules[1].conditions.enabled && pack.rules[1].conditions.confidence == 0.5);
    assert_eq!((pack.settings.content.threshold, pack.settings.attach.passes), (0.25, 3));
    assert!(load(["en", "ar"], "attach: {inherit: false}").unwrap().rules.is_empty());
}

#[test]
fn a_retired_id_is_accepted_and_keeps_its_place() {
    let plain = load(["en", "zh"], "{}").unwrap();
    assert!(!ids(&plain).contains(&"dateline"));
    let overlay = format!(
        "attach:\n  rules:\n    - {{id: dateline, confidence: 0.5}}\n{}",
        rule("mine", "after: dateline")
    );
    let laid = load(["en", "zh"], &overlay).unwrap();
    let place = |id| ids(&laid).iter().position(|known| *known == id).unwrap();
    assert_eq!(
        (laid.rules.len(), place("mine") + 1),
        (plain.rules.len() + 1, place("measure-word-stays-out"))
    );
    let revived =
        load(["en", "zh"], &format!("attach:\n  rules:\n{}", rule("dateline", ""))).unwrap();
    assert_eq!(ids(&revived)[place("mine")], "dateline");
}

#[test]
fn a_cycle_of_files_is_refused() {
    let files = [("a.yaml", &b"extends: b.yaml"[..]), ("b.yaml", b"\nextends: ./a.yaml")];
    let error = load_files(["en", "ar"], &files).unwrap_err();
    assert!(error.to_string().contains("b.yaml:2:10: extending `./a.yaml` leads back"), "{error}");
}

#[test]
fn words_are_folded_and_a_file_can_add_function_words() {
    let pack =
        load(["en", "ar"], "languages: {main: {function-words: {hedge: [Quite, no, null]}}}");
    let pack = pack.unwrap();
    for (side, token, kind) in [
        (Main, "QUITE", Kind::Function),
        (Main, "null", Kind::Function),
        (Main, "&apos;s", Kind::Function),
        (Main, "&quot;", Kind::Punctuation),
        (Main, "tent", Kind::Content),
        (Other, "إِلَى", Kind::Function),
    ] {
        assert_eq!(pack.word(side, token).kind, kind, "{token}");
    }
}

#[test]
fn a_file_saved_on_windows_loads() {
    let text = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
    let pack = load(["en", "ar"], &text).unwrap();
    assert!(pack.rules.iter().any(|rule| rule.file.ends_with("mine.yaml") && rule.line == 6));
}

#[test]
fn each_mistake_is_reported_where_it_stands() {
    for (right, wrong, place, message) in [
        ("version: 1", "version: 2", "1", "format version 2"),
        ("generic", "generik", "2:10", "did you mean `generic`"),
        ("passes: 4", "passes: 99", "4:11", "from 0 to 16"),
        ("class: article", "clas: article", "9:29", "did you mean `class`"),
        ("class: article", "class: artcle", "9:36", "did you mean `article`"),
        ("class: article", "class: [article, artcle]", "9:46", "unknown class"),
        ("class: article", "class: []", "9:", "empty"),
        ("class: article", "class: ", "9:", ""),
        ("class: article", "tag: det", "9:34", "did you mean `DET`"),
        ("class: article", "regex: '(a'", "9:36", "unclosed group"),
        ("class: article", "within: 2", "9:18", "need a node"),
        ("version: 1", "```yaml\nversion: 1", "1:1", "Markdown fence"),
        ("version: 1", "version:\u{a0}1", "1:9", "U+00A0"),
        ("passes: 4", "passes: \"4\"", "4:11", "without quotes"),
        ("side: en", "side: fr", "9:25", "not a side"),
        ("class: article", "affix: plural", "9:36", "declare it under `morphology`"),
        ("class: article", "pattern: long", "9:38", "unknown pattern"),
        ("class: article", "lema: go", "9:29", "did you mean `lemma`"),
        ("linked-to: noun", "affix-for: noun", "11:30", "affix-counterparts"),
        ("linked-to: noun", "word-for: noun", "11:29", "word-counterparts"),
        ("extends: generic", "languages: {en: {units: {a: [one]}}}", "2:30", "several words"),
        ("extends: generic", "languages: {en: {patterns: {a: '('}}}", "2:32", "unclosed group"),
        ("extends: generic", "languages: {en: {unit: {}}}", "2:18", "did you mean `units`"),
        ("given:", "lemma: {7-: go}, given:", "14:", "does not fit"),
        ("side: en, ", "", "9:9", "which side"),
        ("head-of: article", "head-of: partner", "10:28", "not been found yet"),
        ("head-of: article", "head-of: ", "10:", ""),
        ("linked-to: noun", "linked-to: nuon", "11:30", "did you mean `noun`"),
        ("partner: {", "noun: {", "11:9", "noun"),
        ("[article, partner]", "[article, noun]", "12:14", "on one side"),
        ("[article, partner]", "[article]", "12:14", "two nodes"),
        ("link: [article, partner]", "after: nowhere", "12:14", "no earlier rule"),
        ("link: [article, partner]", "final: true", "6:11", "does nothing"),
        ("\"1-0\"", "\"1-7\"", "14:", "does not fit"),
        ("given:", "tree: DET/det/1 NOUN/obj/0, given:", "14:", "not a tree"),
    ] {
        let error = refusal(&VERSION_1.replace(right, wrong)).to_string();
        assert!(
            error.contains(&format!("mine.yaml:{place}")) && error.contains(message),
            "{error}"
        );
    }
    let twice = format!("attach:\n  rules:\n{}{}", rule("a", ""), rule("a", ""));
    assert!(refusal(&twice).to_string().contains(":4:12: the id `a` is already used on line 3"));
}

#[test]
fn a_file_survives_being_written_back() {
    let source = Resources::default().text("rules/en-ar.yaml").unwrap().unwrap();
    let file: syntax::RuleFile = crate::support::io::yaml::parse(&source).unwrap();
    let written = serde_json::to_string(&file).unwrap();
    let tests =
        |pack: Pack| format!("{:?}", pack.rules.iter().map(|r| &r.patterns).collect::<Vec<_>>());
    let laid_twice = load(["en", "ar"], &written).unwrap();
    assert_eq!(tests(laid_twice), tests(load(["en", "ar"], "{}").unwrap()));
}
