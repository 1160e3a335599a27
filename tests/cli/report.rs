//! `report`, as far as it shows without a browser. tests/browser drives the page itself.

use serde_json::{Value, json};

use crate::support::Sandbox;

const CORPUS: &str = "the red house ||| la casa roja\nthe house . ||| la casa .\nred ||| roja\n";
const REPORT: &str = "report corpus.txt --model model -o page.html";

fn trained() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("corpus.txt", CORPUS).ok("train corpus.txt --pair en-es -o model");
    sandbox
}

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once(r#"id="data">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn report(sandbox: &Sandbox, flags: &str) -> Value {
    sandbox.ok(&format!("{REPORT} {flags}"));
    data(&sandbox.read("page.html"))
}

#[test]
fn the_page_holds_the_links_that_align_gives_for_any_thread_count() {
    let sandbox = trained();
    let data = report(&sandbox, "--threads 1");
    let aligned = sandbox.ok("align corpus.txt --model model --format jsonl");
    for (index, line) in aligned.lines().enumerate() {
        let expected: Value = serde_json::from_str(line).unwrap();
        assert_eq!(data["pairs"][index]["links"], expected["links"]);
    }
    assert_eq!(data["pairs"][0]["tree"].as_array().unwrap().len(), 3);
    let piped = sandbox.ok("report corpus.txt --model model --threads 3 -o -");
    assert_eq!(piped, sandbox.read("page.html"));
}

#[test]
fn gold_and_a_second_system_cover_the_first_lines_in_their_own_numbering() {
    let sandbox = trained();
    sandbox.write("gold.tsv", "The red house\tLa casa roja\t1-1 2?3\n").write("other", "1-2\n\n");
    let flags = "--gold gold.tsv --one-based-gold --compare other --swap-links";
    let pairs = &report(&sandbox, &format!("{flags} --ignore-punctuation"))["pairs"];
    assert_eq!(pairs[0]["gold"], json!({"sure": [[0, 0]], "possible": [[0, 0], [1, 2]]}));
    assert_eq!(pairs[0]["second"], json!([[2, 1]]));
    assert_eq!(pairs[1]["ignored"], json!([[2], [2]]));
    assert!(pairs[1]["gold"].is_null() && pairs[2]["second"].is_null());
}

#[test]
fn links_for_other_sentences_are_refused_and_the_old_page_stays() {
    let sandbox = trained();
    sandbox.write("page.html", "old");
    for (flag, content, phrases) in [
        ("gold", "the house\tla casa\t0-0\n", ["given:1", "2 and 2 tokens"]),
        ("gold", "a blue car\tun coche azul\t0-0\n", ["given:1", "`a` for `the`"]),
        ("gold", "0-0\n0-3\n", ["given:2", "out of range"]),
        ("gold", "0-0\n0-0\n0-0\n0-0\n", ["given:4", "4 rows"]),
        ("compare", "0-0\n0-0\n1-0\n", ["given:3", "out of range"]),
    ] {
        sandbox.write("given", content).fails(&format!("{REPORT} --{flag} given"), &phrases);
    }
    sandbox.fails("report corpus.txt --model model -o corpus.txt", &["replace"]);
    assert_eq!([sandbox.read("page.html"), sandbox.read("corpus.txt")], ["old", CORPUS]);
}

#[test]
fn a_respelt_word_in_the_gold_is_only_a_warning() {
    let sandbox = trained();
    sandbox.write("gold.tsv", "the red house\tla cása roja\t0-0\n");
    let run = sandbox.run(&format!("{REPORT} --gold gold.tsv"));
    assert_eq!(run.code, Some(0));
    assert!(run.stderr.contains("gold.tsv:1: some words differ"), "{}", run.stderr);
}

#[test]
fn the_limit_is_mentioned_only_when_it_cuts() {
    let sandbox = trained();
    sandbox.write("gold", "0-0\n0-0\n0-0\n");
    for (limit, is_cut) in [(2, true), (3, false)] {
        let run = sandbox.run(&format!("{REPORT} --gold gold --max-pairs {limit}"));
        let data = data(&sandbox.read("page.html"));
        assert_eq!(run.stderr.contains("only the first 2 pairs"), is_cut, "{}", run.stderr);
        assert_eq!(run.stderr.contains("2 of 3 rows"), is_cut);
        assert_eq!(data["about"]["cut"], is_cut);
        assert_eq!(data["pairs"].as_array().unwrap().len(), limit);
    }
}

#[test]
fn corpus_text_is_never_markup() {
    let sandbox = trained();
    let source = "</script> <img onerror=x> <!-- a\u{2028}b /* data */ &amp;";
    sandbox.write("corpus.txt", format!("{source} ||| casa\n"));
    let tokens: Vec<&str> = source.split(' ').collect();
    assert_eq!(report(&sandbox, "")["pairs"][0]["source"], json!(tokens));
    let page = sandbox.read("page.html");
    assert!(!page.contains("<img") && !page.contains("<!--") && !page.contains('\u{2028}'));
    assert!(page.contains("default-src 'none'"));
}

#[test]
fn the_demo_offers_the_page_and_writes_it() {
    let sandbox = Sandbox::new();
    assert!(sandbox.ok("demo").lines().last().unwrap().contains("demo --report"));
    assert!(sandbox.ok("demo --report demo.html").lines().last().unwrap().contains("demo.html"));
    let data = data(&sandbox.read("demo.html"));
    assert!(data["pairs"].as_array().unwrap().iter().all(|pair| pair["gold"].is_object()));
}
