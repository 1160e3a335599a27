//! `rules score` and `rules suggest`.

use std::io::{BufRead, BufReader, Read};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use serde_json::Value;

use super::{ARTICLES, assert_has, russian};
use crate::support::Sandbox;

const NO_RULES: &str = "inherit: false";

/// By way of `align` and `eval`.
fn aer(sandbox: &Sandbox, gold: &str, rules: &str) -> f64 {
    sandbox.ok(&format!("align {gold} --model model {rules} -o links"));
    let scores: Value =
        serde_json::from_str(&sandbox.ok(&format!("eval {gold} links --json"))).unwrap();
    scores["aer"].as_f64().unwrap()
}

#[test]
fn a_rules_effect_is_what_eval_measures_without_it() {
    let sandbox = russian::trained();
    let idle = "    - {id: idle, find: {a: {side: en, form: zebra}}, leave: a}\n";
    sandbox.write("mine.yaml", format!("{ARTICLES}{idle}")).write("none.yaml", NO_RULES);
    let command = "rules score tune.tsv --model model --rules mine.yaml";
    let scores: Value = serde_json::from_str(&sandbox.ok(&format!("{command} --json"))).unwrap();
    let [with, without] =
        ["mine", "none"].map(|name| aer(&sandbox, "tune.tsv", &format!("--rules {name}.yaml")));
    let rules = scores["rules"].as_array().unwrap();
    let rule = rules.iter().find(|rule| rule["rule"] == "article-follows-noun").unwrap();
    assert!(with < without && (scores["aer"].as_f64().unwrap() - with).abs() < 1e-3);
    assert!((rule["aer_change"].as_f64().unwrap() - (with - without)).abs() < 1e-3);
    assert_eq!(rule["added"], sandbox.read("tune.tsv").matches("the ").count());
    assert_eq!(rule["precision"], 1.0);
    let phrases = [
        "never fire\n  idle (mine.yaml:14)",
        "DET det – content, the en word unlinked",
        "line 1, 3:a – 2:",
    ];
    assert_has(&sandbox.ok(command), &phrases);
}

#[test]
fn gold_without_sentences_is_refused() {
    let sandbox = russian::trained();
    sandbox
        .write("bare.txt", "0-0\n")
        .fails("rules score bare.txt --model model", &["no sentences"]);
}

struct Watching(Child);

impl Drop for Watching {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

fn lines_of(stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    let mut lines = BufReader::new(stream).lines().map_while(Result::ok);
    std::thread::spawn(move || lines.try_for_each(|line| sender.send(line)));
    receiver
}

#[track_caller]
fn wait_for(lines: &Receiver<String>, phrase: &str) {
    let deadline = Instant::now() + Duration::from_secs(120);
    loop {
        assert!(Instant::now() < deadline, "no line has `{phrase}`");
        let line = lines.recv_timeout(deadline.saturating_duration_since(Instant::now()));
        if line.expect(phrase).contains(phrase) {
            return;
        }
    }
}

#[test]
fn watch_outlives_a_slip_and_shows_what_an_edit_gained() {
    let sandbox = russian::trained();
    sandbox.write("mine.yaml", ARTICLES);
    let mut command =
        sandbox.command("rules score tune.tsv --model model --rules mine.yaml --watch");
    let mut watching = Watching(command.spawn().unwrap());
    let printed = lines_of(watching.0.stdout.take().unwrap());
    let said = lines_of(watching.0.stderr.take().unwrap());
    wait_for(&said, "waiting");
    sandbox.write("mine.yaml", ARTICLES.replace("form:", "from-:"));
    wait_for(&said, "unknown key `from-`");
    sandbox.write("mine.yaml", ARTICLES.replace("form: the", "form: [the, a]"));
    wait_for(&printed, "30 right links gained");
    wait_for(&printed, "+ line 1, 3:a – 2:");
}

#[test]
fn suggested_rules_pass_their_examples_and_help_on_other_sentences() {
    let sandbox = russian::trained();
    sandbox.write("none.yaml", NO_RULES);
    let command = "rules suggest tune.tsv --model model --rules none.yaml";
    let rules = sandbox.ok(command);
    assert_eq!(sandbox.ok(&format!("{command} --threads 1")), rules);
    assert_has(&rules, &["# AER -", "# As on line", "examples:"]);
    sandbox.write("new.yaml", rules);
    assert_eq!(sandbox.run("rules check new.yaml").stderr, "");
    sandbox.ok("rules test new.yaml");
    let before = aer(&sandbox, "dev.tsv", "--rules none.yaml");
    let after = aer(&sandbox, "dev.tsv", "--rules none.yaml --rules new.yaml");
    assert!(before > 0.2 && after < 0.05, "{before} to {after}");
    sandbox.fails(&format!("{command} -o none.yaml"), &["would replace"]);
}

#[test]
fn suggest_takes_back_wrong_links_and_can_find_nothing() {
    let sandbox = russian::trained();
    let wrong = "    - {id: wrong, find: {a: {side: en, form: a}, b: {side: ru, first: true}}, link: [a, b]}\n";
    sandbox.write("mine.yaml", format!("{ARTICLES}{wrong}"));
    let command = "rules suggest tune.tsv --model model --rules mine.yaml";
    assert_has(&sandbox.ok(command), &["unlink: [word, ", "removes: \"3-0\""]);
    sandbox.ok(&format!("{command} --min-gain 1000 -o empty.yaml"));
    assert_has(&sandbox.ok("rules test empty.yaml"), &["0 examples of 0 rules"]);
}

#[test]
fn a_pair_without_a_parser_works_with_given_trees() {
    let sandbox = russian::corpus();
    sandbox.ok("train corpus.txt --pair xx-yy -o model");
    let english = |line: &str| line.split('\t').next().unwrap().to_owned() + "\n";
    sandbox.write("tune.en", sandbox.read("tune.tsv").lines().map(english).collect::<String>());
    sandbox.write("trees", sandbox.ok("parse tune.en")).write("none.yaml", NO_RULES);
    let arguments = "tune.tsv --model model --rules none.yaml --parses trees";
    assert_has(&sandbox.ok(&format!("explain {arguments} --line 5")), &["DET   det "]);
    assert_has(&sandbox.ok(&format!("rules score {arguments}")), &["DET det – "]);
    sandbox.write("new.yaml", sandbox.ok(&format!("rules suggest {arguments}")));
    assert_has(&sandbox.read("new.yaml"), &["tree: \"DET/det/1 "]);
}
