//! Traits: measured once, tested by rules, shown by `explain`, and overruled by a file.

use crate::support::Sandbox;

fn verdict(story: &str, name: &str) -> String {
    let line = story.lines().find_map(|line| line.trim().strip_prefix(&format!("{name} ")));
    line.unwrap_or_else(|| panic!("{story}")).trim().split(':').next().unwrap().to_owned()
}

#[test]
fn the_starters_show_each_languages_type() {
    let sandbox = Sandbox::new();
    let names = [
        "articles",
        "case-endings",
        "postpositions",
        "compounds",
        "inflection",
        "verb-last",
        "adjectives-follow",
    ];
    sandbox.write("pair", "a ||| b");
    for (code, holding) in [
        ("tr", "case-endings postpositions inflection verb-last"),
        ("ru", "inflection"),
        ("nl", "articles compounds"),
        ("it", "articles adjectives-follow"),
        ("hi", "postpositions verb-last"),
        ("vi", "adjectives-follow"),
    ] {
        let story = sandbox.ok(&format!("explain pair --pair en-{code}"));
        let found: Vec<&str> =
            names.into_iter().filter(|name| verdict(&story, name) == "yes").collect();
        assert_eq!(found.join(" "), holding, "{code}");
    }
    assert_eq!(verdict(&sandbox.ok("explain pair --pair en-xx"), "articles"), "undecided");
}

#[test]
fn a_stated_trait_overrules_the_measure_and_why_not_names_it() {
    let sandbox = Sandbox::new();
    sandbox
        .write("pair", "The president said ||| Президент сказал")
        .write("mine.yaml", "traits: {articles: true}");
    assert_eq!(sandbox.ok("align pair --pair en-ru"), "0-0 1-0 2-1\n");
    assert_eq!(sandbox.ok("align pair --pair en-ru --rules mine.yaml"), "1-0 2-1\n");
    let answer = sandbox.ok("explain pair --pair en-ru --rules mine.yaml --why-not 0 0");
    let reason = "it needs `when: {articles: false}`, and that trait is yes: stated in mine.yaml:1";
    assert!(answer.contains(reason), "{answer}");

    sandbox.write("shown.yaml", sandbox.ok("rules show mine.yaml --pair en-ru"));
    assert_eq!(sandbox.ok("align pair --pair en-ru --rules shown.yaml"), "1-0 2-1\n");
    let freed = "traits: {articles: true}\nattach: {rules: [{id: article-follows-noun, when: {}}]}";
    assert_eq!(
        sandbox.write("freed.yaml", freed).ok("align pair --pair en-ru --rules freed.yaml"),
        "0-0 1-0 2-1\n"
    );
}

#[test]
fn a_mistake_about_a_trait_is_an_error_with_its_line() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "a ||| b");
    for (text, phrase) in [
        ("traits: {artikles: true}", "`articles`"),
        (
            "attach: {rules: [{id: lone-content-words, when: {tone: true}}]}",
            "there is no trait `tone`",
        ),
        ("measured-traits: {tone: {at-least: 0.5}}", "needs one measure"),
        ("measured-traits: {tone: {swapped: amod}}", "has no bound"),
        ("measured-traits: {tone: {fused: amd, below: 0.5}}", "unknown relation"),
        ("measured-traits: {tone: {translated: artikle, below: 0.5}}", "`article`"),
    ] {
        sandbox.write("bad.yaml", format!("version: 1\n{text}\n"));
        sandbox.fails("align pair --pair en-ru --rules bad.yaml", &["bad.yaml:2", phrase]);
    }
}
