//! `tune`, the link scorer and `--strictness`.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::Sandbox;
use crate::toy::toy;

/// A model of the toy language, and gold for it in which only the links that `keep` passes are made.
fn with_gold(keep: impl Fn(&str) -> bool) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(300, 1).corpus).ok("train corpus --pair xx-yy -o model");
    for (name, toy) in [("tune.tsv", toy(40, 2)), ("dev.tsv", toy(40, 3))] {
        let row = |(pair, links): (&str, &String)| {
            let source: Vec<&str> = pair.split(' ').collect();
            let kept = |link: &&str| {
                keep(source[link.split('-').next().unwrap().parse::<usize>().unwrap()])
            };
            format!(
                "{}\t{}\n",
                pair.replace(" ||| ", "\t"),
                links.split(' ').filter(kept).collect::<Vec<_>>().join(" ")
            )
        };
        sandbox.write(name, toy.corpus.lines().zip(&toy.links).map(row).collect::<String>());
    }
    sandbox
}

fn dev_aer(sandbox: &Sandbox, options: &str) -> f64 {
    sandbox.ok(&format!("align dev.tsv --model model -o links {options}"));
    serde_json::from_str::<Value>(&sandbox.ok("eval dev.tsv links --json")).unwrap()["aer"]
        .as_f64()
        .unwrap()
}

#[test]
fn tuning_learns_a_convention_that_holds_on_new_text() {
    let sandbox = with_gold(|word| !word.starts_with('d'));
    let summary = sandbox.ok("tune tune.tsv --model model -o tuned.yaml");
    assert!(summary.contains("cross-validated") && summary.contains("and the scorer"), "{summary}");
    assert!(dev_aer(&sandbox, "") > 0.07);
    assert!(dev_aer(&sandbox, "--rules tuned.yaml") < 0.01);
    sandbox.ok("tune tune.tsv --model model -o again.yaml --threads 1");
    assert_eq!(sandbox.read("again.yaml"), sandbox.read("tuned.yaml"));
}

#[test]
fn rules_that_cannot_be_beaten_stay_as_they_are() {
    let sandbox = with_gold(|_| true);
    assert!(sandbox.ok("tune tune.tsv --model model -o tuned.yaml").contains("no change"));
    let overlay = sandbox.read("tuned.yaml");
    let keys = overlay.lines().flat_map(|line| line.split(':').next());
    assert_eq!(Vec::from_iter(keys), ["version", "about", "main"]);
    assert_eq!(dev_aer(&sandbox, "--rules tuned.yaml"), dev_aer(&sandbox, ""));
}

#[test]
fn bad_gold_is_refused_with_the_line_or_the_amount_needed() {
    let sandbox = with_gold(|_| true);
    let gold = sandbox.read("tune.tsv");
    sandbox.write("few.tsv", gold.split_inclusive('\n').take(5).collect::<String>());
    sandbox.fails("tune few.tsv --model model -o tuned.yaml", &["5 linked pairs", "at least 20"]);
    sandbox
        .write("far.tsv", gold + "a\tx\t0-7\n")
        .fails("tune far.tsv --model model -o tuned.yaml", &["far.tsv:41", "out of range"]);
    assert!(!sandbox.path("tuned.yaml").exists());
}

#[test]
fn the_scorer_gives_its_reasons_and_spares_final_rules() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "one two three four ||| one two three").write("rules.yaml", "
attach:
  inherit: false
  rules:
    - {id: sure, final: true, link: [word, partner], find: {word: {side: main, form: three}, partner: {side: other, form: one}}}
scorer:
  weights:
    always: -2
    linked & main-word=one: 5
    not linked & main-word=four & other-word=three: 4
");
    let pair = sandbox.first_pair("pair --pair xx-yy --rules rules.yaml");
    let links = pair["links"].as_array().unwrap();
    let rules: Vec<String> = links
        .iter()
        .map(|link| format!("{}-{} {}", link["source"], link["target"], link["phase"]))
        .collect();
    assert_eq!(rules, ["0-0 \"content\"", "2-0 \"attach\"", "3-2 \"scorer\""]);
    assert_eq!(
        links[2]["evidence"]["scorer"]["reasons"][0]["feature"],
        "not linked & main-word=four & other-word=three"
    );
    assert_eq!(pair["removed"][0]["source"], 1);
    assert_eq!(pair["removed"][0]["removed_by"]["rule"], "link-scorer");
    sandbox.write("rules.yaml", "scorer:\n  weights:\n    posterier>0.1: 1\n");
    sandbox.fails("align pair --rules rules.yaml", &["rules.yaml:3", "`posterior`"]);
}

#[test]
fn raising_the_strictness_only_takes_links_away() {
    let sandbox = Sandbox::new();
    sandbox
        .write("sample", include_str!("../../eval/sample/en-ar.tsv"))
        .ok("train sample --pair en-ar -o model");
    let links = |strictness: &str| -> BTreeSet<(usize, String)> {
        let output = sandbox.ok(&format!("align sample --model model --strictness {strictness}"));
        output
            .lines()
            .enumerate()
            .flat_map(|(line, links)| {
                links.split_whitespace().map(move |link| (line, link.to_owned()))
            })
            .collect()
    };
    let sets = ["0", "0.2", "0.5", "0.9", "0.97"].map(links);
    for pair in sets.windows(2) {
        assert!(pair[1].is_subset(&pair[0]) && pair[1].len() < pair[0].len());
    }
}

#[test]
fn tuning_learns_from_the_users_own_trees() {
    // Only the tags tell which words this gold links.
    let sandbox = with_gold(|_| true);
    let mut random = fastrand::Rng::with_seed(1);
    for name in ["tune", "dev"] {
        let (mut gold, mut trees) = (String::new(), String::new());
        for row in sandbox.read(&format!("{name}.tsv")).lines() {
            let (pair, links) = row.rsplit_once('\t').unwrap();
            let words = pair.split('\t').next().unwrap().split(' ');
            let is_noun: Vec<bool> = words.clone().map(|_| random.f32() < 0.7).collect();
            for ((word, &is_noun), id) in words.zip(&is_noun).zip(1..) {
                let tag = if is_noun { "NOUN" } else { "INTJ" };
                trees += &format!("{id}\t{word}\t_\t{tag}\t_\t_\t0\troot\t_\t_\n");
            }
            trees += "\n";
            let kept =
                |link: &&str| is_noun[link.split('-').next().unwrap().parse::<usize>().unwrap()];
            gold += &format!(
                "{pair}\t{}\n",
                links.split(' ').filter(kept).collect::<Vec<_>>().join(" ")
            );
        }
        sandbox.write(&format!("{name}.tsv"), gold).write(&format!("{name}.conllu"), trees);
    }
    sandbox.ok("tune tune.tsv --model model --parses tune.conllu -o tuned.yaml");
    assert!(dev_aer(&sandbox, "--parses dev.conllu") > 0.1);
    assert!(dev_aer(&sandbox, "--parses dev.conllu --rules tuned.yaml") < 0.02);
    let page = |options| sandbox.ok(&format!("report dev.tsv --model model -o - {options}"));
    assert!(page("--parses dev.conllu").contains("INTJ") && !page("").contains("INTJ"));
}
