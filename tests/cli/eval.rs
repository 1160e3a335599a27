//! `rulealign eval`.

use serde_json::{Value, json};

use crate::support::Sandbox;

const GOLD: &str = "a b c .\tx y .\t0-1 1-0 2?0 3-2\nd e\tz w v u\t0-2 1-3\n";
const RIGHT: &str = "0-1 1-0 3-2\n0-2 1-3\n";

fn files(gold: &str, links: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("gold", gold).write("links", links);
    sandbox
}

fn scores(gold: &str, links: &str, flags: &str) -> Value {
    serde_json::from_str(&files(gold, links).ok(&format!("eval gold links --json {flags}")))
        .unwrap()
}

#[track_caller]
fn assert_figures(scores: &Value, expected: &[(&str, f64)]) {
    for (name, figure) in expected {
        assert!((scores[name].as_f64().unwrap() - figure).abs() < 1e-9, "{name} in {scores}");
    }
}

#[test]
fn measures_are_summed_over_the_corpus() {
    // Four links, one repeated: two sure, one possible and one wrong. The gold has five sure ones.
    let links = "0-1 2-0 0-1\n0-2 0-0\nlines beyond the gold are not read\n";
    let expected = [
        ("precision", 0.75),
        ("recall", 0.4),
        ("aer", 4.0 / 9.0),
        ("f1", 12.0 / 23.0),
        ("f_alpha_0_1", 60.0 / 143.0),
        ("source_aligned", 0.5),
        ("target_aligned", 4.0 / 7.0),
    ];
    assert_figures(&scores(GOLD, links, ""), &expected);
    let table = files(GOLD, links).ok("eval gold links");
    assert!(table.lines().any(|line| line.starts_with("AER") && line.ends_with(" 44.44%")));
}

#[test]
fn a_missed_possible_link_costs_nothing() {
    for gold in ["0-0 1p1\n", "0-0 1?1\n"] {
        let scores = scores(gold, "0-0\n", "");
        assert_figures(&scores, &[("precision", 1.0), ("recall", 1.0), ("aer", 0.0)]);
        assert!(scores["source_aligned"].is_null());
    }
}

#[test]
fn no_links_is_the_worst_score() {
    assert_figures(&scores(GOLD, "\n\n", ""), &[("precision", 0.0), ("f1", 0.0), ("aer", 1.0)]);
}

#[test]
fn punctuation_and_lone_vowel_marks_can_be_ignored() {
    let (gold, links) = ("a , 7\tبَ \u{64e} ٧\t0-0 1-1 2-2\n", "0-0 0-1 2-2\n");
    assert_figures(&scores(gold, links, ""), &[("aer", 1.0 / 3.0)]);
    let expected = [("aer", 0.0), ("links", 2.0), ("source_aligned", 1.0)];
    assert_figures(&scores(gold, links, "--ignore-punctuation"), &expected);
    files("0-0\n", "0-0\n")
        .fails("eval gold links --ignore-punctuation", &["without the sentences"]);
}

#[test]
fn unannotated_words_can_be_ignored() {
    let scores = scores("0-0 2?2\n", "0-0 0-1 1-0 0-2\n", "--annotated-only");
    assert_figures(&scores, &[("links", 2.0), ("precision", 0.5)]);
}

#[test]
fn jsonl_is_scored_by_phase_pass_and_rule() {
    let link = |source, target, phase, pass, rule| json!({"source": source, "target": target, "phase": phase, "pass": pass, "rule": rule});
    let links = [
        link(1, 0, "content", 1, "lexicon"),
        link(0, 0, "attach", 2, "article"),
        link(0, 1, "attach", 3, "article"),
        link(2, 2, "attach", 3, "stop"),
    ];
    let line = json!({"source": ["a", "b", "."], "target": ["x", "y", "."], "links": links});
    let (gold, line) = ("0-0 1-0\n", line.to_string());
    let scores = scores(gold, &line, "--ignore-punctuation");
    assert_eq!(scores["by_rule"][0]["rule"], "article");
    let article = [("links", 2.0), ("precision", 0.5), ("recall", 0.5), ("aer_without", 1.0 / 3.0)];
    assert_figures(&scores["by_rule"][0], &article);
    assert_eq!(scores["by_phase"][1]["phase"], "content");
    assert_figures(&scores["by_pass"][2], &[("pass", 3.0), ("links", 1.0), ("precision", 0.0)]);
    assert!(files(gold, &line).ok("eval gold links").contains("%  3 (attach)\n"));
    files(GOLD, &format!("{line}\n{line}\n")).fails("eval gold links", &["links:1", "4 and 3"]);
}

#[test]
fn other_layouts_of_the_same_links_score_alike() {
    let loose_gold = "{ b  c .\tx y .\t0-1 1-0 2?0 3-2\tnote\r\nd e\tz w v u\t1-3  0-2 \r\n\r\n";
    for links in [
        "0-1 1-0 3-2 ||| -7.5\n0-2 1-3 ||| -3\n",
        "{ b c . ||| x y . ||| 0-1 1-0 3-2 ||| -7.5\nd e ||| z w v u ||| 0-2 1-3 ||| -3",
    ] {
        assert_figures(&scores(loose_gold, links, ""), &[("aer", 0.0), ("pairs", 2.0)]);
    }
    assert!(files(GOLD, "").feed("eval gold - --json", RIGHT).stdout.contains("\"aer\":0.0"));
}

#[test]
fn bad_files_are_named_with_their_line() {
    for (gold, links, phrases) in [
        (GOLD, "0-0\n0-x\n", ["links:2", "`0-x` is not a link"]),
        (GOLD, "0-0\n0-99999999999\n", ["links:2", "not a link"]),
        (GOLD, "0-0\n0-0 9-9\n", ["links:2", "9-9 is out of range"]),
        (GOLD, "0-0\n0p0\n", ["links:2", "order of the files"]),
        (GOLD, "0-0\n{\"links\": [{\"source\": 0}]}\n", ["links:2", "`target`"]),
        (GOLD, "0-0\n", ["1 lines", "2 rows"]),
        ("a\tx\t0-0\nb\ty\t0-5\n", "0-0\n0-0\n", ["gold:2", "out of range"]),
        ("a\tx\t0-0\n0-0\n", "0-0\n0-0\n", ["gold:2", "no sentence pair"]),
        ("a\tx\n", "0-0\n", ["gold:1", "two columns"]),
        ("", "0-0\n", ["gold", "no gold links"]),
    ] {
        files(gold, links).fails("eval gold links", &phrases);
    }
}

#[test]
fn a_misnumbered_file_is_noticed_and_the_named_flag_mends_it() {
    for (gold, links, flag) in [
        ("1-2 2-1 4-3\n1-3 2-4\n", RIGHT, "--one-based-gold"),
        ("a b c .\tx y .\t1-2 2-1 4-3\nd e\tz w v u\t1-3 2-4\n", RIGHT, "--one-based-gold"),
        ("1-0 0-1 2-3\n2-0 3-1\n", RIGHT, "--swap-gold"),
        ("a b c .\tx y .\t1-0 0-1 2-3\nd e\tz w v u\t2-0 3-1\n", RIGHT, "--swap-gold"),
        ("x y .\ta b c .\t1-0 0-1 2-3\nz w v u\td e\t2-0 3-1\n", RIGHT, "--swap-links"),
        (GOLD, "1-2 2-1 4-3\n1-3 2-4\n", "--one-based-links"),
    ] {
        let sandbox = files(gold, links);
        let said = sandbox.run("eval gold links").stderr;
        assert!(said.contains(&format!("add {flag};")), "{flag}: {said}");
        let mended = sandbox.run(&format!("eval gold links --json {flag}"));
        assert!(mended.stdout.contains("\"aer\":0.0"), "{flag}: {}", mended.stderr);
        assert_eq!(mended.stderr, "");
    }
    files(GOLD, RIGHT).fails("eval gold links --one-based-gold", &["leave out --one-based-gold"]);
}

#[test]
fn huge_positions_make_no_grid() {
    let links = "99999-99999 4294967295-4294967295\n";
    assert_figures(&scores(links, links, "--annotated-only"), &[("aer", 0.0)]);
}

#[test]
fn quoted_cells_are_read() {
    let gold = "\"a b\"\t\"x y\"\t\"0-1 1-0\"\n";
    assert_figures(&scores(gold, "0-1 1-0\n", ""), &[("aer", 0.0)]);
}

#[test]
fn blank_lines_after_bare_gold_never_cost_points_silently() {
    assert_figures(&scores("0-0\n\n\n", "0-0\n", ""), &[("aer", 0.0), ("pairs", 1.0)]);
    let run = files("0-0\n\n", "0-0\n1-1\n").run("eval gold links --json");
    assert!(run.stderr.contains("blank after line 1"), "{}", run.stderr);
    assert!(run.stdout.contains("\"precision\":0.5"));
}

#[test]
fn naacl_and_a3_are_read_as_gold_and_as_links() {
    let links = "0-1 2-0\n0-2 0-0\n";
    let expected = scores(GOLD, links, "")["aer"].as_f64().unwrap();
    let naacl = "01 1 2\n02 1 3 S\n01 2 1 S\n01 3 1 P\n01 4 3 S 0.7\n02 2 4\n";
    assert_figures(&scores(naacl, links, ""), &[("aer", expected)]);
    assert_figures(&scores(GOLD, "1 1 2\n", ""), &[("precision", 1.0), ("recall", 0.2)]);
    let a3 = files(GOLD, RIGHT).ok("convert links --corpus gold --format giza");
    assert_figures(&scores(&a3, RIGHT, ""), &[("aer", 0.0)]);
    assert_figures(&scores(naacl, &a3, ""), &[("aer", 0.0)]);
    files(&format!("{naacl}02 9 9\n"), &a3).fails("eval gold links", &["gold:7:", "9-9 is out"]);
    files(naacl, RIGHT).fails("eval gold links --one-based-gold", &["leave out --one-based-gold"]);
    let swapped = files(naacl, "1-0 0-1 2-3\n2-0 3-1\n").run("eval gold links");
    assert!(swapped.stderr.contains("--swap-"), "{}", swapped.stderr);
}

/// Two systems on 400 pairs of one link, each wrong where its test says so.
fn bootstrap(wrong: [fn(usize) -> bool; 2], flags: &str) -> Value {
    let [links, other] = wrong.map(|is_wrong| -> String {
        (0..400).map(|pair| if is_wrong(pair) { "0-5\n" } else { "0-0\n" }).collect()
    });
    let sandbox = files(&"0-0\n".repeat(400), &links);
    let command = format!("eval gold links --against other --resamples 2000 {flags}");
    assert!(sandbox.write("other", other).ok(&command).contains("LINKS - OTHER"));
    let scores: Value = serde_json::from_str(&sandbox.ok(&format!("{command} --json"))).unwrap();
    scores["bootstrap"]["aer"].clone()
}

#[test]
fn the_bootstrap_is_paired_and_its_intervals_are_the_binomial_ones() {
    let aer = bootstrap([|pair| pair < 200, |pair| pair < 212], "");
    let figure = |of: &str, name: &str| aer[of][name].as_f64().unwrap();
    // 1.96 standard errors of a share of one half among 400 are 0.049.
    assert!((figure("links", "low") - 0.451).abs() < 0.006, "{aer}");
    assert!((figure("links", "high") - 0.549).abs() < 0.006, "{aer}");
    // The systems' own intervals overlap, yet the first is never the worse.
    assert!(figure("other", "low") < figure("links", "high") && figure("difference", "high") < 0.0);
    assert_figures(&aer["difference"], &[("value", -0.03)]);
    assert!(aer["p_value"].as_f64().unwrap() < 0.01);
}

#[test]
fn the_bootstrap_is_seeded_and_sees_no_difference_in_noise() {
    let noise: [fn(usize) -> bool; 2] = [|pair| pair < 200, |pair| pair >= 196];
    assert!(bootstrap(noise, "")["p_value"].as_f64().unwrap() > 0.5);
    assert_eq!(bootstrap(noise, "--seed 5"), bootstrap(noise, "--seed 5"));
    assert_ne!(bootstrap(noise, "--seed 5"), bootstrap(noise, "--seed 6"));
    assert_eq!(bootstrap([noise[0]; 2], "")["p_value"], 1.0);
}

#[test]
fn gold_may_be_a_spreadsheets_export() {
    let sandbox = Sandbox::new();
    sandbox
        .write("gold.csv", "source,target,links\n\"a , b\",x y,0-0 2-1\nc,z,0-0\n")
        .write("links", "\n0-0 2-1\n0-0\n");
    let run = sandbox.run("eval gold.csv links --json");
    assert!(run.stdout.contains("\"aer\":0.0") && run.stderr.contains("line 2"), "{}", run.stderr);
}
