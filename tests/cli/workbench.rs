//! `explain` and `rules`.

use crate::support::Sandbox;

const ARTICLES: &str = r#"version: 1
inherit: false
attach:
  rules:
    - id: article-follows-noun
      find:
        article: {side: en, form: the, linked: false}
        noun:    {just-after: article}
        partner: {linked-to: noun}
      link: [article, partner]
      examples:
        - {pair: "the car ||| auto", given: "1-0", adds: "0-0"}
        - {pair: "the car ||| auto"}
"#;

#[test]
fn check_accepts_a_sound_file_and_points_at_a_slip() {
    let sandbox = Sandbox::new();
    sandbox.write("en-fi.yaml", ARTICLES);
    assert!(sandbox.ok("rules check en-fi.yaml").starts_with("en-fi: ok, 1 rule"));
    sandbox.write("slip.yaml", ARTICLES.replace("linked-to", "linkd-to"));
    sandbox.fails("rules check slip.yaml", &["slip.yaml:9:19", "did you mean `linked-to`"]);
}

#[test]
fn test_runs_the_examples_and_shows_a_failure() {
    let sandbox = Sandbox::new();
    sandbox.write("mine.yaml", ARTICLES);
    assert!(sandbox.ok("rules test mine.yaml").contains("2 passed, 0 failed"));
    sandbox.write("mine.yaml", ARTICLES.replace("just-after", "just-before"));
    let run = sandbox.run("rules test mine.yaml");
    assert_eq!(run.code, Some(1));
    assert!(run.stdout.contains("mine.yaml:12: `article-follows-noun` did not fire"));
}

#[test]
fn every_shipped_pack_passes_its_checks_and_examples() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("rules check");
    assert_eq!((run.code, run.stderr.as_str()), (Some(0), ""));
    assert!(sandbox.ok("rules test").contains("en-ar: "));
}
