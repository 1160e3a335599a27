//! `explain` and `rules`.

mod check;
mod explain;
mod files;
mod gold;
mod russian;
mod tutorial;

/// A whole pack, so that no test depends on the shipped ones.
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

#[track_caller]
fn assert_has(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "no `{phrase}` in:\n{text}");
    }
}
