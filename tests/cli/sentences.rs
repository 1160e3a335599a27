//! `sentences`: splitting documents, pairing their sentences, and writing the beads.

mod workflow;

use serde_json::Value;

use crate::support::Sandbox;
use crate::toy::toy;

const ENGLISH: &str = "Dr. Weber reached Bern on 12 May 1931. He stayed.\n\n\
    The glacier above Grindelwald had lost 400 metres since the survey of 1890. Nobody knew why.\n";
const GERMAN: &str = "Dr. Weber kam am 12. Mai 1931 nach Bern. Er blieb.\n\n\
    Der Gletscher über Grindelwald hatte seit der Vermessung von 1890 ca. 400 Meter verloren. \
    Niemand wusste, warum.\n";

fn documents(first: &str, second: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("a", first).write("b", second);
    sandbox
}

/// Toy documents with merged and dropped lines, the second without the `missing` pairs, and their beads.
fn damaged(pairs: usize, missing: std::ops::Range<usize>) -> (Sandbox, Vec<String>) {
    let corpus = toy(pairs, 5).corpus;
    let mut rows = corpus.lines().map(|line| line.split_once(" ||| ").unwrap()).enumerate();
    let mut random = fastrand::Rng::with_seed(9);
    let (mut lines, mut beads) = ([Vec::new(), Vec::new()], Vec::new());
    while let Some((at, (source, target))) = rows.next() {
        let mut sides = [vec![source.to_owned()], vec![target.to_owned()]];
        match random.usize(..40) {
            _ if missing.contains(&at) => sides[1].clear(),
            side @ 0..2 => sides[side].clear(),
            kind @ 2..6 => {
                let Some((_, (source, target))) = rows.next() else { break };
                sides[0].push(source.to_owned());
                sides[1].push(target.to_owned());
                sides[kind % 2] = vec![sides[kind % 2].join(" ")];
            }
            _ => {}
        }
        let [a, b] = [0, 1].map(|side| {
            let start = lines[side].len();
            lines[side].append(&mut sides[side]);
            (start..lines[side].len()).collect::<Vec<_>>()
        });
        beads.push(format!("{a:?}:{b:?}"));
    }
    (documents(&lines[0].join("\n"), &lines[1].join("\n")), beads)
}

const BEADS: &str = "sentences a b --presplit --pair xx-yy --format beads";

fn share_right(output: &str, gold: &[String]) -> f64 {
    let gold: std::collections::HashSet<&str> = gold.iter().map(String::as_str).collect();
    output.lines().filter(|bead| gold.contains(bead)).count() as f64 / output.lines().count() as f64
}

fn objects(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The sentences that a text is split into.
fn split(text: &str, flags: &str) -> Vec<String> {
    let output = documents(text, text).ok(&format!("sentences a b --format jsonl {flags}"));
    let sides =
        objects(&output).into_iter().flat_map(|bead| bead["source"].as_array().unwrap().clone());
    sides.map(|sentence| sentence.as_str().unwrap().to_owned()).collect()
}

#[test]
fn every_method_pairs_raw_text_and_align_reads_the_result() {
    let sandbox = documents(ENGLISH, GERMAN);
    for method in ["gale-church", "brown", "ngram", "lexical"] {
        let bitext = sandbox.ok(&format!("sentences a b --pair en-de --method {method}"));
        let lines: Vec<&str> = bitext.lines().collect();
        assert_eq!(lines.len(), 4, "{method}: {bitext}");
        assert_eq!(lines[1], "He stayed. ||| Er blieb.");
        assert_eq!(sandbox.feed("align - --pair en-de", &bitext).stdout.lines().count(), 4);
    }
}

#[test]
fn sentences_end_where_a_reader_would_end_them() {
    let cases: [(&str, &[&str]); 4] = [
        ("en", &["1. Mr. J. R. Hill paid 3.50 (cf. Fig. 2).", "\"Why?\" she asked.", "He left!"]),
        ("fr", &["« M. Roux est là. »", "Il attend."]),
        ("ar", &["وصل د. سمير أمس.", "هل رأيته؟", "نعم."]),
        ("zh", &["他来了。", "“你好吗？”", "我很好。"]),
    ];
    for (code, sentences) in cases {
        let text = sentences.join(if code == "zh" { "" } else { " " });
        assert_eq!(split(&text, &format!("--pair {code}-{code}")), sentences);
    }
}

#[test]
fn marks_that_are_typed_for_a_stop_end_sentences_in_their_languages() {
    let cases: [(&str, &str, &[&str]); 8] = [
        ("el", " ", &["Ήρθε ο Trump;", "«Γιατί;» ρώτησε.", "«Πότε;»", "Ποιος\u{37e}", "Κανείς."]),
        ("ell_Grek", " ", &["Είπε \"Τι;\", Μαρία;", "Ναι."]),
        ("hy", " ", &["Ժամը 15:00 է:", "«Նա եկավ:»", "Տես http://a.am կայքը։", "Լավ:"]),
        ("hy", "", &["Նա եկավ:", "Լավ է:"]),
        ("am", " ", &["ሰዓቱ 3:30 ነው::", "እሱ መጣ ፡፡", "\"ጥሩ ነው፡፡\"", "ሄደ።"]),
        ("ti", "", &["ንሱ፡መጺኡ፡፡", "ጽቡቕ፡እዩ፡፡"]),
        ("pa", " ", &["ਉਹ ਆਇਆ |", "ਉਹ ਗਿਆ|"]),
        ("en", " ", &["One thing: Ann came; Bob left:: Cy too."]),
    ];
    for (code, gap, sentences) in cases {
        assert_eq!(split(&sentences.join(gap), &format!("--pair {code}-{code}")), sentences);
    }
}

#[test]
fn wrapped_lines_are_joined_and_headings_are_not() {
    let text = "The pass\nWe left the hut before dawn and climbed\nthe long ridge to the pass. There the\nwind turned us back.\n";
    let joined = [
        "The pass",
        "We left the hut before dawn and climbed the long ridge to the pass.",
        "There the wind turned us back.",
    ];
    assert_eq!(split(text, "--pair en-en"), joined);
    assert_eq!(split(text, "--pair en-en --line-breaks paragraphs").len(), 5);
    assert_eq!(split(text, "--pair en-en --line-breaks spaces").len(), 2);
}

#[test]
fn users_list_their_own_abbreviations() {
    let sandbox = documents("See Qq. Seven for more.", "See Qq. Seven for more.");
    let command = "sentences a b --pair xx-xx --format beads --resources own";
    sandbox.write("own/lexicons/xx.abbreviations.txt", "# version 1\nzz.\n");
    assert_eq!(sandbox.ok(command), "[0]:[0]\n[1]:[1]\n");
    sandbox.write("own/lexicons/xx.abbreviations.txt", "# version 1\nqq.  # a remark\n");
    assert_eq!(sandbox.ok(command), "[0]:[0]\n");
    sandbox.write("own/lexicons/xx.abbreviations.txt", "# version 2\n");
    sandbox.fails(command, &["xx.abbreviations.txt:1", "version 2"]);
}

#[test]
fn a_learnt_lexicon_beats_lengths_alone() {
    let (sandbox, gold) = damaged(400, 0..0);
    let lexical = share_right(&sandbox.ok(BEADS), &gold);
    let lengths = share_right(&sandbox.ok(&format!("{BEADS} --method gale-church")), &gold);
    assert!(lexical > 0.97 && lengths > 0.7 && lexical > lengths, "{lexical} and {lengths}");
}

#[test]
fn long_documents_survive_a_missing_chapter_on_any_number_of_threads() {
    let (sandbox, gold) = damaged(2000, 500..1000);
    let run = sandbox.run(&format!("{BEADS} --threads 1"));
    assert!(share_right(&run.stdout, &gold) > 0.97);
    let unpaired = run.stdout.lines().filter(|bead| bead.ends_with(":[]")).count();
    assert!(
        unpaired >= 500 && run.stderr.contains(&format!("a: {unpaired} of ")),
        "{}",
        run.stderr
    );
    assert_eq!(sandbox.ok(&format!("{BEADS} --threads 3")), run.stdout);
}

#[test]
fn a_model_helps_short_documents() {
    let (sandbox, gold) = damaged(30, 10..16);
    sandbox.write("corpus", toy(500, 1).corpus).ok("train corpus --pair xx-yy -o model");
    assert_eq!(share_right(&sandbox.ok(&format!("{BEADS} --model model")), &gold), 1.0);
    let turned = sandbox.ok("sentences b a --presplit --pair yy-xx --format beads --model model");
    let turn = |bead: &str| bead.rsplit(':').collect::<Vec<_>>().join(":");
    assert_eq!(share_right(&turned, &gold.iter().map(|bead| turn(bead)).collect::<Vec<_>>()), 1.0);
}

#[test]
fn the_confident_share_has_fewer_errors() {
    let (sandbox, gold) = damaged(400, 0..0);
    let command = format!("{BEADS} --method gale-church");
    let (all, best) =
        (sandbox.ok(&format!("{command} --keep 1")), sandbox.ok(&format!("{command} --keep 50%")));
    assert_eq!(best.lines().count(), all.lines().count().div_ceil(2));
    assert!(share_right(&best, &gold) > share_right(&all, &gold));
    for line in sandbox.ok(&format!("{command} --confidence")).lines() {
        let confidence: f64 = line.rsplit(':').next().unwrap().parse().unwrap();
        assert!((0.0..=1.0).contains(&confidence), "{line}");
    }
}

#[test]
fn every_line_is_in_one_bead_whatever_the_documents() {
    let mut random = fastrand::Rng::with_seed(3);
    for method in ["gale-church", "brown", "ngram", "lexical"].repeat(5) {
        let texts = [(); 2].map(|()| {
            let words =
                ["", "\n", "\n", "\n\n", "one ", "1984 ", "。", "\u{301}", "|", "长", "\u{7f}"];
            let size = 1 << random.usize(..10);
            (0..size).map(|_| words[random.usize(..words.len())]).collect::<String>() + "x"
        });
        let command = format!("sentences a b --presplit --format jsonl --method {method}");
        let beads = objects(&documents(&texts[0], &texts[1]).ok(&command));
        for (text, field) in texts.iter().zip(["source_numbers", "target_numbers"]) {
            let found: Vec<Value> =
                beads.iter().flat_map(|bead| bead[field].as_array().unwrap().clone()).collect();
            let filled = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
            assert_eq!(found, filled.map(|(number, _)| number.into()).collect::<Vec<Value>>());
        }
        assert!(beads.iter().all(|bead| bead["confidence"].is_f64()));
    }
}

#[test]
fn bars_and_tabs_in_the_text_shift_no_column() {
    let sandbox = documents("one ||| two\tthree |||| 4\n", "eins\tzwei ||| drei 4 |\n");
    let run = sandbox.run("sentences a b --presplit --pair en-de");
    assert_eq!(run.stdout, "one | | | two three | | || 4 ||| eins zwei | | | drei 4 |\n");
    assert!(run.stderr.contains("a:1: `|||`"), "{}", run.stderr);
}

#[test]
fn bad_requests_name_their_cause() {
    let sandbox = documents(ENGLISH, " \n\n");
    sandbox.fails("sentences a b -o out", &["b: the document has no text"]);
    assert!(!sandbox.path("out").exists());
    sandbox.fails("sentences - -", &["standard input"]);
    sandbox.fails("sentences a a --method brown --model m", &["only the lexical method"]);
    assert!(sandbox.run("sentences a a --keep 80").stderr.contains("0.8 or 80%"));
}

#[test]
fn eval_scores_beads() {
    let sandbox = Sandbox::new();
    sandbox.write("gold", "[0]:[0]\n[1, 2]:[1]\n").write("found", "[0]:[0]\n[1]:[1]\n[2]:[]\n");
    let scores: serde_json::Value =
        serde_json::from_str(&sandbox.ok("eval gold found --json")).unwrap();
    assert_eq!(scores["f1"], 0.5, "{scores}");
}
