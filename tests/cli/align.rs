//! `align` and `demo`.

use serde_json::Value;

use crate::support::Sandbox;
use crate::toy::toy;

const SAMPLE: &str = include_str!("../../eval/sample/en-ar.tsv");

fn sample() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("sample.tsv", SAMPLE);
    sandbox
}

fn aer(sandbox: &Sandbox, options: &str) -> f64 {
    sandbox.ok(&format!("align sample.tsv --pair en-ar -o links {options}"));
    serde_json::from_str::<Value>(&sandbox.ok("eval sample.tsv links --json")).unwrap()["aer"]
        .as_f64()
        .unwrap()
}

/// The links of one pair, aligned by itself.
fn links_of(pair: &str, options: &str) -> Vec<Value> {
    let run = Sandbox::new().feed(&format!("align - --pair en-ar --format jsonl {options}"), pair);
    serde_json::from_str::<Value>(&run.stdout).unwrap()["links"].as_array().unwrap().clone()
}

#[test]
fn every_decoding_learns_a_made_up_language() {
    let (sandbox, toy) = (Sandbox::new(), toy(400, 1));
    sandbox.write("corpus", &toy.corpus);
    for options in ["", "--no-rules", "--no-rules --decode viterbi", "--no-rules --decode mbr"] {
        let share = toy.share_right(&sandbox.ok(&format!("align corpus --pair xx-yy {options}")));
        assert!(share > 0.95, "`{options}` got {share} of the lines right");
    }
}

#[test]
fn the_rules_and_the_starter_lexicon_each_help_on_the_sample() {
    let sandbox = sample();
    let full = aer(&sandbox, "");
    assert!(full < 0.1, "{full}");
    assert!(full + 0.05 < aer(&sandbox, "--no-rules"));
    assert!(full < aer(&sandbox, "--no-starter"));
}

#[test]
fn swapped_columns_give_mirrored_links() {
    let sandbox = sample();
    let swap = |line: &str| {
        line.split('\t')
            .take(2)
            .collect::<Vec<_>>()
            .into_iter()
            .rev()
            .collect::<Vec<_>>()
            .join("\t")
            + "\n"
    };
    sandbox.write("swapped.tsv", SAMPLE.lines().map(swap).collect::<String>());
    let mirror = |line: &str| {
        let ends = |link: &str| {
            link.split_once('-').map(|(i, j)| (j.parse().unwrap(), i.parse().unwrap())).unwrap()
        };
        let mut links: Vec<(u32, u32)> = line.split_whitespace().map(ends).collect();
        links.sort();
        links.iter().map(|(i, j)| format!("{i}-{j}")).collect::<Vec<_>>().join(" ") + "\n"
    };
    let mirrored: String = sandbox
        .ok("align sample.tsv --pair en-ar --save-model model")
        .lines()
        .map(mirror)
        .collect();
    assert_eq!(sandbox.ok("align swapped.tsv --pair ar-en"), mirrored);
    assert_eq!(sandbox.ok("align swapped.tsv --pair ar-en --model model"), mirrored);
    sandbox.fails("align sample.tsv --pair en-fr --model model", &["model is for en-ar"]);
}

#[test]
fn the_languages_are_detected_and_named() {
    let sandbox = sample();
    let run = sandbox.run("align sample.tsv");
    assert!(run.stderr.contains("en-ar"), "{}", run.stderr);
    assert_eq!(run.stdout, sandbox.ok("align sample.tsv --pair en-ar"));
}

#[test]
fn every_link_has_its_provenance() {
    let sandbox = sample();
    let jsonl = sandbox.ok("align sample.tsv --pair en-ar --format jsonl");
    for (line, plain) in jsonl.lines().zip(sandbox.ok("align sample.tsv --pair en-ar").lines()) {
        let pair: Value = serde_json::from_str(line).unwrap();
        assert!((0.5..=1.0).contains(&pair["score"].as_f64().unwrap()), "{line}");
        let links = pair["links"].as_array().unwrap();
        let positions: Vec<String> =
            links.iter().map(|link| format!("{}-{}", link["source"], link["target"])).collect();
        assert_eq!(positions.join(" "), plain);
        for link in links {
            assert!((0.0..=1.0).contains(&link["confidence"].as_f64().unwrap()));
            assert!(link["phase"].is_string() && link["pass"].is_u64() && link["rule"].is_string());
            assert!(link["evidence"]["posterior"].is_number(), "{link}");
        }
    }
    let words = sandbox.ok("align sample.tsv --pair en-ar --format words");
    assert!(words.lines().next().unwrap().contains("a → سيارة (article-follows-noun"), "{words}");
}

#[test]
fn vowel_marks_and_split_clitics_change_nothing() {
    let targets = |arabic: &str| -> Vec<u64> {
        let links = links_of(&format!("the king and his son ||| {arabic}"), "");
        links.iter().map(|link| link["target"].as_u64().unwrap()).collect()
    };
    assert_eq!(targets("الملك وابنه"), [0, 0, 1, 1, 1]);
    assert_eq!(targets("ٱلْمَلِكُ وَٱبْنُهُ"), [0, 0, 1, 1, 1]);
    assert_eq!(targets("الملك و ابن ه"), [0, 0, 1, 3, 2]);
}

#[test]
fn the_papers_method_links_by_pmi_variants_numbers_and_names() {
    let sandbox = Sandbox::new();
    let lexicon = "situation\tالأوضاع\t40\nsituation\tالحالات\t30\nsituational\tالحالات\t3\nhouse\tبيت\t500\nrare\tنادر\t9\n";
    sandbox.write("lexicon.tsv", lexicon).write("paper.yaml", "extends: en-ar.paper");
    sandbox.write(
        "pair",
        "situational house 1,500 Stoltenberg rare ||| نادر ستولتنبرغ ١٥٠٠ بيت الأوضاع",
    );
    let pair = sandbox
        .ok("align pair --pair en-ar --lexicon lexicon.tsv --rules paper.yaml --format jsonl");
    let pair: Value = serde_json::from_str(&pair).unwrap();
    let content =
        pair["links"].as_array().unwrap().iter().filter(|link| link["phase"] == "content");
    let found: Vec<String> = content
        .map(|link| {
            format!("{}-{} {}", link["source"], link["target"], link["rule"].as_str().unwrap())
        })
        .collect();
    assert_eq!(found, ["0-4 variant", "1-3 pmi", "2-2 number", "3-1 transliteration"]);
}

#[test]
fn given_trees_are_used_and_checked() {
    let sandbox = sample();
    let english = |line: &str| line.split('\t').next().unwrap().to_owned() + "\n";
    sandbox.write("english", SAMPLE.lines().map(english).collect::<String>());
    let trees = sandbox.ok("parse english");
    let with_built_in_parser = sandbox.ok("align sample.tsv --pair en-ar");
    assert_eq!(
        sandbox.write("trees", &trees).ok("align sample.tsv --pair en-ar --parses trees"),
        with_built_in_parser
    );
    assert_ne!(
        sandbox
            .write("trees", trees.replace("\tcase\t", "\tdep\t"))
            .ok("align sample.tsv --pair en-ar --parses trees --style mt"),
        sandbox.ok("align sample.tsv --pair en-ar --style mt")
    );
    sandbox.write("trees", trees.replace("Toronto", "Ottawa"));
    let run = sandbox.run("align sample.tsv --pair en-ar --parses trees");
    assert!(
        run.stdout == with_built_in_parser && run.stderr.contains("does not match line 2"),
        "{}",
        run.stderr
    );
}

#[test]
fn bad_input_names_its_line_and_harms_no_output() {
    let sandbox = sample();
    sandbox
        .write("links", "earlier")
        .write("corpus", "a ||| x\nno separator\n")
        .write("one", "a\nb\nc\n")
        .write("two", "x\n");
    sandbox.write("rules.yaml", "content:\n  treshold: 1\n");
    sandbox.fails("align corpus -o links", &["corpus:2", "separator"]);
    sandbox.fails("align one two -o links", &["one has 3 lines", "two has 1"]);
    sandbox
        .fails("align sample.tsv --rules rules.yaml -o links", &["rules.yaml:2:3", "`threshold`"]);
    assert_eq!(sandbox.read("links"), "earlier");
    assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 6);
}

#[test]
fn an_empty_side_keeps_its_line() {
    let run = Sandbox::new().feed("align - --pair xx-yy", "a b ||| a b\n||| x\n\nb ||| b\n");
    assert_eq!(run.stdout, "0-0 1-1\n\n\n0-0\n");
    assert!(run.stderr.contains("lines 2 and 3"), "{}", run.stderr);
}

#[test]
fn the_demo_shows_links_with_rules_and_scores() {
    let output = Sandbox::new().ok("demo");
    assert!(output.contains("article-follows-noun") && output.contains("AER"), "{output}");
}

#[test]
fn the_naacl_and_giza_formats_hold_the_same_links() {
    let sandbox = Sandbox::new();
    sandbox
        .write("corpus", "alpha beta ||| beta alpha\ngamma ||| gamma\n")
        .write("gold", "0-1 1-0\n0-0\n");
    for (format, line) in [("naacl", "1 1 2"), ("giza", "alpha ({ 2 }) beta ({ 1 })")] {
        sandbox.ok(&format!("align corpus --pair xx-yy --format {format} -o links"));
        assert!(sandbox.read("links").contains(line), "{}", sandbox.read("links"));
        assert!(sandbox.ok("eval gold links --json").contains("\"aer\":0.0"));
    }
}

#[test]
fn a_built_in_pack_is_laid_over_by_its_name() {
    let sandbox = Sandbox::new();
    sandbox
        .write("pair", "the king took the land ||| أخذ الملك الأرض")
        .write("mine", "extends: en-ar.paper");
    let links =
        |options: &str| sandbox.ok(&format!("align pair --pair en-ar --format jsonl {options}"));
    assert_ne!(links("--rules mine"), links(""));
    for name in ["en-ar.paper", "rules/en-ar.paper.yaml"] {
        assert_eq!(links(&format!("--rules {name}")), links("--rules mine"));
    }
}

#[test]
fn the_mt_style_frees_a_word_for_the_table_and_keeps_a_users_links() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "the new book ||| الكتاب الجديد\n");
    let rule = "{id: mine, until-pass: 1, find: {a: {side: en, form: the}, b: {side: ar, first: true}}, link: [a, b]}";
    sandbox.write("mine.yaml", format!("attach: {{rules: [{rule}]}}\n"));
    let has_article =
        |flags: &str| sandbox.ok(&format!("align corpus --pair en-ar {flags}")).starts_with("0-0");
    assert!(
        has_article("")
            && !has_article("--style mt")
            && has_article("--style mt --rules mine.yaml")
    );
}
