//! What goes wrong for users of other aligners, and must not here.

use std::io::{BufRead, BufReader, Write, read_to_string};
use std::sync::mpsc;
use std::time::Duration;

use serde_json::Value;

use crate::support::Sandbox;
use crate::toy::toy;

/// Two words of the toy language, and their translations in the same order.
const KNOWN: &str = "baah caah ||| srry trry";

/// Holds `corpus` in the toy language, and a `model` of it.
fn trained() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(300, 1).corpus).ok("train corpus --pair xx-yy -o model");
    sandbox
}

fn jsonl(sandbox: &Sandbox, pairs: &str, options: &str) -> Vec<Value> {
    let align = format!("align pairs --model model --format jsonl {options}");
    sandbox.write("pairs", pairs).ok(&align).lines().map(|line| line.parse().unwrap()).collect()
}

fn links(pair: &Value) -> Vec<[u64; 2]> {
    let ends = |link: &Value| ["source", "target"].map(|side| link[side].as_u64().unwrap());
    pair["links"].as_array().unwrap().iter().map(ends).collect()
}

fn score(pair: &Value) -> f64 {
    pair["score"].as_f64().unwrap()
}

#[test]
fn empty_sides_keep_their_lines_and_draw_one_warning() {
    let align = |corpus: &str| Sandbox::new().feed("align - --pair xx-yy", corpus);
    let (run, without) =
        (align("a b ||| x y\n||| x\n\na ||| x\n"), align("a b ||| x y\na ||| x\n").stdout);
    assert!(without.contains("0-0"));
    assert_eq!(run.stdout, without.replacen('\n', "\n\n\n", 1));
    assert_eq!(run.stderr.matches("warning").count(), 1, "{}", run.stderr);
    assert!(run.stderr.contains("lines 2 and 3"), "{}", run.stderr);
}

#[test]
fn a_separator_glued_to_words_still_parts_them() {
    let pair = &jsonl(&trained(), &KNOWN.replace(" ||| ", "|||"), "")[0];
    assert_eq!(links(pair), [[0, 0], [1, 1]]);
}

#[test]
fn a_pipe_gives_the_same_links_as_a_file() {
    let sandbox = trained();
    let piped = sandbox.feed("align - --pair xx-yy", sandbox.read("corpus"));
    assert_eq!(piped.stdout, sandbox.ok("align corpus --pair xx-yy"));
}

#[test]
fn a_missing_file_gives_one_message_and_no_output() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("align nowhere -o links");
    assert_eq!(run.code, Some(1));
    assert_eq!(run.stderr.matches("nowhere").count(), 1, "{}", run.stderr);
    assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 0);
}

#[test]
fn files_of_different_lengths_are_refused_before_training() {
    let sandbox = Sandbox::new();
    sandbox.write("one", "a\nb\nc\n").write("two", "x\ny\n");
    sandbox.fails("align one two --save-model model", &["one has 3 lines", "two has 2"]);
    assert!(!sandbox.path("model").exists());
    let piped = sandbox.feed("align - two", "a\n");
    assert!(piped.stdout.is_empty() && piped.stderr.contains("has 1 lines, but two has 2"));
}

#[test]
fn tokens_part_at_ascii_spaces_and_other_spaces_draw_a_warning() {
    let corpus = " baah  caah ||| srry   trry \r\na\u{a0}b c ||| x\u{3000}y\n";
    let run = trained().feed("align - --model model --format jsonl", corpus);
    let pairs: Vec<Value> = run.stdout.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(links(&pairs[0]), [[0, 0], [1, 1]]);
    assert_eq!(pairs[0]["target"], serde_json::json!(["srry", "trry"]));
    assert_eq!(pairs[1]["source"], serde_json::json!(["a\u{a0}b", "c"]));
    assert_eq!(pairs[1]["target"], serde_json::json!(["x\u{3000}y"]));
    assert!(run.stderr.contains("line 2: a space such as U+00A0"), "{}", run.stderr);
}

#[test]
fn a_pair_past_the_adjustable_limit_keeps_its_line() {
    let pair = |length: usize| {
        let side = (0..length).map(|number| format!("w{number}")).collect::<Vec<_>>().join(" ");
        format!("{side} ||| {side}\n")
    };
    let sandbox = trained();
    let run = sandbox.feed("align - --model model", pair(1024) + &pair(5000) + KNOWN);
    let lines: Vec<&str> = run.stdout.lines().collect();
    assert!(lines[0].ends_with("1023-1023"));
    assert_eq!(lines[1..], ["", "0-0 1-1"]);
    assert!(run.stderr.contains("line 2: a side has over 1024 tokens"), "{}", run.stderr);
    assert!(!links(&jsonl(&sandbox, &pair(1025), "--max-length 1025")[0]).is_empty());
}

/// Feeds an open `align --model`, and checks each answer before it sends more.
fn converse(turns: &[(&[u8], &str)], while_open: impl FnOnce(u32)) -> String {
    const LIMIT: Duration = Duration::from_secs(120);
    let sandbox = trained();
    let mut child = sandbox.command("align - --model model --threads 2").spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let stderr = child.stderr.take().unwrap();

    // Each pipe has a thread, so that a process that hangs cannot block the test.
    let (send_input, inputs) = mpsc::channel::<Vec<u8>>();
    let (send_answer, answers) = mpsc::channel();
    let (send_messages, messages) = mpsc::channel();
    std::thread::spawn(move || inputs.iter().try_for_each(|input| stdin.write_all(&input)));
    std::thread::spawn(move || {
        BufReader::new(stdout).lines().try_for_each(|line| send_answer.send(line))
    });
    std::thread::spawn(move || send_messages.send(read_to_string(stderr)));

    for (sent, expected) in turns {
        send_input.send(sent.to_vec()).unwrap();
        let answer = answers.recv_timeout(LIMIT).expect("no line came back");
        assert_eq!(answer.unwrap(), *expected);
    }
    while_open(child.id());
    drop(send_input);
    let messages = messages.recv_timeout(LIMIT);
    let _ = (child.kill(), child.wait());
    messages.expect("the process did not end").unwrap()
}

#[test]
fn a_line_of_100_megabytes_keeps_its_place_in_bounded_memory() {
    let (huge, known) = ("ab ".repeat(34_000_000) + "||| x\n", format!("{KNOWN}\n"));
    let stderr = converse(&[(huge.as_bytes(), ""), (known.as_bytes(), "0-0 1-1")], |process| {
        if cfg!(target_os = "linux") {
            let peak = crate::support::memory_kilobytes(process, "VmHWM");
            assert!(peak << 10 < huge.len(), "{peak} kB");
        }
    });
    assert!(stderr.contains("line 1: longer than 16 MiB"), "{stderr}");
}

#[test]
fn a_process_kept_open_answers_each_line_at_once() {
    let known = format!("{KNOWN}\n");
    converse(&[(b"\n", ""), (known.as_bytes(), "0-0 1-1"), (b"\xe9 |||\n", "")], |_| {});
    converse(
        &[(b"baah\tsrry\r\n", "0-0"), (b"\"baah\t\n", ""), (b"caah\ttrry\r\n", "0-0")],
        |_| {},
    );
    converse(&[(b"baah ||| srry\r", "0-0"), (b"\ncaah ||| trry\r", "0-0")], |_| {});
}

#[test]
fn one_token_repeated_500_times_has_finite_scores() {
    let corpus = format!("{}||| {}\n", "a ".repeat(500), "x ".repeat(500));
    let run = Sandbox::new().feed("align - --pair xx-yy --format jsonl", corpus);
    assert!((0.0..=1.0).contains(&score(&run.stdout.parse().unwrap())));
    // JSON has no NaN or infinity, so these would be written as null.
    assert!(!run.stdout.contains("null"));
}

#[test]
fn unseen_words_give_a_line_and_identical_strings_and_names_link() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "the house ||| البيت\n").ok("train corpus --pair en-ar -o model");
    let pairs = jsonl(&sandbox, "blorp ||| غظث\nStoltenberg XK-47 ||| XK-47 ستولتنبرغ\n", "");
    assert_eq!(links(&pairs[1]), [[0, 1], [1, 0]]);
}

#[test]
fn a_model_cut_short_or_of_a_later_version_says_so() {
    let sandbox = trained();
    let mut model = std::fs::read(sandbox.path("model")).unwrap();
    sandbox.write("model", &model[..model.len() - 1]);
    sandbox.fails("align corpus --model model", &["cut short"]);
    model[16] = 200;
    sandbox.write("model", model).fails("align corpus --model model", &["version 200", "upgrade"]);
}

#[test]
fn any_number_of_threads_gives_the_same_bytes() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(6000, 2).corpus);
    let [one, two, eight] = [1, 2, 8].map(|threads| {
        let align = format!("align corpus --pair xx-yy --save-model model --threads {threads}");
        (sandbox.ok(&align), std::fs::read(sandbox.path("model")).unwrap())
    });
    assert!(one == two && one == eight);
}

#[test]
fn an_untranslated_clause_stays_unlinked_and_lowers_the_score() {
    let longer = KNOWN.replace(" |||", " bbah cbah fbah bcah |||");
    let pairs = jsonl(&trained(), &format!("{KNOWN}\n{longer}\n"), "");
    assert_eq!(links(&pairs[1]), [[0, 0], [1, 1]]);
    assert!(score(&pairs[1]) < score(&pairs[0]) - 0.1, "{pairs:?}");
}

#[test]
fn the_score_parts_true_pairs_from_shuffled_ones() {
    let (sandbox, unseen) = (trained(), toy(100, 7).corpus);
    let (sources, targets): (Vec<&str>, Vec<&str>) =
        unseen.lines().map(|line| line.split_once("|||").unwrap()).unzip();
    let shuffled = sources.iter().zip(targets.iter().cycle().skip(1));
    let shuffled: String =
        shuffled.map(|(source, target)| format!("{source}|||{target}\n")).collect();
    let above_half =
        |text| jsonl(&sandbox, text, "").iter().filter(|pair| score(pair) > 0.5).count();
    assert_eq!(above_half(&unseen), 100);
    assert!(above_half(&shuffled) <= 5);
}

#[test]
fn gold_that_is_one_based_or_swapped_is_noticed() {
    let sandbox = Sandbox::new();
    sandbox.write("links", "0-1 1-2 2-0\n0-2 1-0 2-1 3-3\n".repeat(10));
    for (gold, flag) in [
        ("1-2 2-3 3-1\n1-3 2-1 3-2 4-4\n", "--one-based-gold"),
        ("1-0 2-1 0-2\n2-0 0-1 1-2 3-3\n", "--swap-gold"),
    ] {
        let said = sandbox.write("gold", gold.repeat(10)).run("eval gold links").stderr;
        assert!(said.contains(flag), "{said}");
    }
}

#[test]
fn a_missed_possible_link_is_no_error() {
    let sandbox = Sandbox::new();
    sandbox.write("gold", "0-0 1p1\n").write("links", "0-0\n");
    let scores: Value = sandbox.ok("eval gold links --json").parse().unwrap();
    assert_eq!(["precision", "recall", "aer"].map(|name| scores[name].clone()), [1.0, 1.0, 0.0]);
}

#[test]
fn a_misspelt_or_misplaced_yaml_key_is_pointed_at() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", KNOWN);
    for (rules, phrases) in [
        ("attach:\n  pases: 2\n", ["rules.yaml:2:3", "did you mean `passes`?"]),
        ("attach:\n  passes: 2\nrules: []\n", ["rules.yaml:3:1", "attach"]),
    ] {
        sandbox.write("rules.yaml", rules).fails("align corpus --rules rules.yaml", &phrases);
    }
}

#[test]
fn a_huge_position_makes_no_grid_to_symmetrise() {
    let sandbox = Sandbox::new();
    sandbox.write("forward", "0-0 99999-99999\n").write("reverse", "0-0\n");
    assert_eq!(sandbox.ok("symmetrize forward reverse"), "0-0 99999-99999\n");
}

#[test]
fn word_links_are_projected_on_to_pieces() {
    let sandbox = Sandbox::new();
    sandbox.write("links", "0-1 1-0\n");
    for (pieces, expected) in [
        ("un@@ happy man ||| homme triste", "0-1 1-1 2-0\n"),
        ("▁un happy ▁man ||| ▁homme ▁triste", "0-1 1-1 2-0\n"),
        ("▁ un happy ▁man ||| ▁homme ▁triste", "0-1 1-1 2-1 3-0\n"),
    ] {
        assert_eq!(sandbox.write("pieces", pieces).ok("subwords links --pieces pieces"), expected);
    }
}

#[test]
fn a_check_names_the_line_of_a_link_out_of_range() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "a b ||| x y\na ||| x\n").write("links", "1-1\n0-1\n");
    sandbox.fails("convert links --corpus corpus", &["links:2", "0-1", "out of range"]);
}

#[test]
fn a_dictionary_entry_settles_a_tie_and_the_link_says_so() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "kim ||| pog wug\nkim ||| wug pog\n".repeat(5));
    sandbox.ok("train corpus --pair xx-yy -o model");
    for (entry, target) in [("kim\tpog\n", 0), ("kim\twug\n", 1)] {
        sandbox.write("words", entry);
        let pair = &jsonl(&sandbox, "kim ||| pog wug\n", "--dictionary words")[0];
        let all = pair["links"].as_array().unwrap().iter();
        let cited: Vec<_> = all.filter(|link| link["rule"] == "dictionary").collect();
        assert!(matches!(cited[..], [link] if link["target"] == target), "{pair}");
    }
}

#[test]
fn raising_the_strictness_never_adds_a_link() {
    let (sandbox, sample) = (Sandbox::new(), include_str!("../../eval/sample/en-ar.tsv"));
    sandbox.write("corpus", sample).ok("train corpus --pair en-ar -o model");
    let found = ["0", "0.25", "0.5", "0.75", "1"].map(|strictness| {
        let pairs = jsonl(&sandbox, sample, &format!("--strictness {strictness}"));
        let numbered = pairs.iter().zip(0..);
        numbered
            .flat_map(|(pair, line)| links(pair).into_iter().map(move |link| (line, link)))
            .collect::<std::collections::BTreeSet<_>>()
    });
    assert!(found.windows(2).all(|both| both[1].is_subset(&both[0])));
    assert!(found[4].len() < found[2].len() && found[2].len() <= found[0].len());
}
