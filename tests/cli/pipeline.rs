//! The commands between an aligner and a translation system.

mod other_tools;

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use crate::support::Sandbox;
use crate::toy::toy;

const CORPUS: &str = "blue house ||| la maison bleue\nNULL ({ ||| }) x\n ||| y\nend ||| fin\n";
const LINKS: &str = "0-2 1-1\n0-0 1-0 1-1\n\n\n";
const A3: &str = "\
# Sentence pair (1) source length 2 target length 3 alignment score : 1
la maison bleue \n\
NULL ({ 1 }) blue ({ 3 }) house ({ 2 }) \n\
# Sentence pair (2) source length 2 target length 2 alignment score : 1
}) x \n\
NULL ({ }) NULL ({ 1 }) ({ ({ 1 2 }) \n\
# Sentence pair (3) source length 0 target length 1 alignment score : 1
y \n\
NULL ({ 1 }) \n\
# Sentence pair (4) source length 1 target length 1 alignment score : 1
fin \n\
NULL ({ 1 }) end ({ }) \n";
const NAACL: &str = "1 1 3 S\n1 2 2 S\n2 1 1 S\n2 2 1 S\n2 2 2 S\n";

fn files(contents: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, content) in contents {
        sandbox.write(name, content);
    }
    sandbox
}

#[test]
fn symmetrize_has_both_variants_and_needs_no_grid() {
    let sandbox = files(&[("f", "0-0 1-1\n\n99999-99999\n"), ("r", "1-1 0-1\n\n0-0\n")]);
    assert_eq!(sandbox.ok("symmetrize f r"), "0-0 1-1\n\n0-0 99999-99999\n");
    assert_eq!(
        sandbox.ok("symmetrize f r --variant moses --heuristic grow-diag"),
        "0-0 0-1 1-1\n\n\n"
    );
    assert_eq!(sandbox.ok("symmetrize f r --heuristic intersect"), "1-1\n\n\n");
}

#[test]
fn symmetrize_takes_the_two_files_of_giza() {
    let sandbox = files(&[("f", A3), ("far", "0-9\n\n\n\n")]);
    sandbox.ok("convert f --swap --format giza -o r");
    assert_eq!(sandbox.ok("symmetrize f r --swap-reverse --heuristic intersect"), LINKS);
    sandbox.fails("symmetrize f r", &["r:3:", "--swap-reverse"]);
    sandbox.fails("symmetrize f far", &["far:1:", "out of range"]);
}

#[test]
fn bad_links_and_unequal_files_are_named_and_leave_no_output() {
    let sandbox = files(&[("corpus", CORPUS), ("links", LINKS), ("short", "0-0\n")]);
    sandbox.write("bad", "0-0\n1-x\n\n\n").write("far", "0-0\n0-2\n\n\n");
    for command in ["convert", "phrases", "lexical-tables", "subwords --pieces corpus -q"] {
        let run = |links| format!("{command} {links} --corpus corpus -o out");
        sandbox.fails(&run("bad"), &["bad:2:", "`1-x`"]);
        sandbox.fails(&run("far"), &["far:2:", "0-2 is out of range"]);
        sandbox.fails(&run("short"), &["corpus:2:", "4 pairs", "short has 1"]);
    }
    sandbox.fails("symmetrize short links -o out", &["links:2:", "4 pairs", "short has 1"]);
    sandbox.fails("atools -c union -i links -j short -o out", &["links:2:"]);
    sandbox.fails("atools -c invert -i missing -o out", &["missing"]);
    sandbox.fails("phrases links -o out", &["links:1:", "--corpus"]);
    sandbox.fails("symmetrize - -", &["standard input"]);
    assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 5);
}

#[test]
fn atools_has_every_command() {
    let sandbox = files(&[("a", "7 ||| 1-0 0-2 1-0\n7 ||| \n"), ("b", "0-2 ||| -3.5\n0-0 1-1\n")]);
    for (arguments, expected) in [
        ("-c convert -i a", "0-2 1-0\n\n"),
        ("--command invert --input_1 a", "0-1 2-0\n\n"),
        ("-c display -i a", " 012\n0..*0\n1*..1\n 012\n\n0-2 1-0\n \n \n\n\n"),
        ("-c intersect -i a -j b", "0-2\n\n"),
        ("-c union -i a --input_2=b", "0-2 1-0\n0-0 1-1\n"),
        ("-c grow-diag -i a -j b", "0-2\n\n"),
        ("-c grow-diag-final -i a -j b", "0-2 1-0\n0-0 1-1\n"),
        ("-c fmeasure -i a -j b", "P: 0.5\nR: 0.333333\nF: 0.4\n"),
    ] {
        assert_eq!(sandbox.ok(&format!("atools {arguments}")), expected, "{arguments}");
    }
    sandbox.fails("atools -c union -i a", &["-j"]);
    sandbox.fails("atools -c invert -i a -j b", &["-j"]);
    sandbox.write("a", "99999-99999\n").fails("atools -c display -i a", &["a:1:"]);
}

#[test]
fn atools_answers_alternating_lines_at_once() {
    let sandbox = Sandbox::new();
    let mut child = sandbox.command("atools -i - -j - -c grow-diag-final-and").spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let (output, (sender, answers)) = (child.stdout.take().unwrap(), mpsc::channel());
    std::thread::spawn(move || {
        BufReader::new(output).lines().try_for_each(|line| sender.send(line))
    });
    let patience = Duration::from_secs(60);
    for (question, answer) in [("\n\n", ""), ("0-0\n0-0 1-1\n", "0-0 1-1")] {
        input.write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(patience).unwrap().unwrap(), answer);
    }
    input.write_all(b"0-0\n").unwrap();
    drop(input);
    // Its output closes only when it exits, so after that the wait is short.
    assert_eq!(answers.recv_timeout(patience).unwrap_err(), mpsc::RecvTimeoutError::Disconnected);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn convert_writes_and_reads_each_format() {
    let sandbox = files(&[("corpus", CORPUS), ("links", LINKS)]);
    for (format, text) in [("giza", A3), ("naacl", NAACL), ("pharaoh", LINKS)] {
        assert_eq!(sandbox.ok(&format!("convert links --corpus corpus --format {format}")), text);
        assert_eq!(sandbox.write("file", text).ok("convert file --corpus corpus"), LINKS);
    }
    sandbox.ok("convert links --corpus corpus --format tsv -o table");
    assert_eq!(sandbox.ok("convert table --format giza"), A3);
    assert_eq!(sandbox.write("one", "3-1\n").ok("convert one --one-based --swap"), "0-2\n");
}

#[test]
fn naacl_keeps_its_labels_and_ids() {
    let gold = "\n0003 1 1 0.9\n0001 2 2 P 0.5\n0001 1 0 S\n0001 1 3\n";
    let sandbox = files(&[("gold", gold), ("corpus", CORPUS)]);
    let run = sandbox.run("convert gold");
    assert_eq!(run.stdout, "0-2 1p1\n\n0-0\n");
    assert!(run.stderr.contains("gold:4: position 0"), "{}", run.stderr);
    assert_eq!(sandbox.ok("convert gold --format naacl"), "0001 1 3 S\n0001 2 2 P\n0003 1 1 S\n");
    assert_eq!(sandbox.ok("convert gold --sure-only"), "0-2\n\n0-0\n");
    sandbox.fails("convert gold --corpus corpus", &["gold:2:", "1-1 is out of range"]);
    sandbox.fails("convert gold --corpus corpus --format giza", &["--sure-only"]);
    for bad in ["1 1 1\n1 2\n", "1 1 1\n0 1 1\n", "1 1 1\n4000000000 1 1\n", "1 1 1\n1 1 1 X\n"] {
        sandbox.write("gold", bad).fails("convert gold", &["gold:2:"]);
    }
    assert_eq!(sandbox.write("numbers", "1 2\t3\t\n").ok("convert numbers"), "\n");
}

#[test]
fn parts_of_a3_are_merged_and_damage_is_named() {
    let lines: Vec<&str> = A3.split_inclusive('\n').collect();
    let pairs = |order: &[usize]| -> String {
        order.iter().map(|&pair| lines[3 * pair..3 * pair + 3].concat()).collect()
    };
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.write("a3", pairs(&[1, 3, 0, 2])).ok("convert a3"), LINKS);
    for (text, phrases) in [
        (pairs(&[0, 2]), ["a3:4:", "pair 2 is missing"]),
        (pairs(&[0, 0]), ["a3:4:", "out of turn"]),
        (lines[..5].concat(), ["a3:5:", "ends inside"]),
        (A3.replace("({ 3 })", "({ 4 })"), ["a3:3:", "out of range"]),
        (A3.replace("({ 3 })", "({ 0 })"), ["a3:3:", "from 1"]),
        (A3.replace("la ", ""), ["a3:3:", "header says"]),
        (A3.replace("(2)", "(two)"), ["a3:4:", "header"]),
    ] {
        sandbox.write("a3", text).fails("convert a3", &phrases);
    }
}

#[test]
fn word_links_are_projected_on_to_pieces() {
    for (pieces, flags, expected) in [
        ("un@@ happy cat ||| chat tri@@ ste", "", "0-1 0-2 1-1 1-2 2-0"),
        ("▁un happy ▁ cat ||| chat ▁ tri ste", "", "0-1 0-2 0-3 1-1 1-2 1-3 2-0 3-0"),
        ("▁ ▁un ▁cat ||| ch@@ at triste", "", "0-2 1-2 2-0 2-1"),
        ("un￭ happy cat ||| chat tri ￭ste", "", "0-1 0-2 1-1 1-2 2-0"),
        ("un ##happy cat ||| ch@@ triste", "--marker wordpiece,none", "0-1 1-1 2-0"),
    ] {
        let sandbox = files(&[("links", "0-1 1-0\n"), ("pieces", pieces)]);
        assert_eq!(sandbox.ok(&format!("subwords links --pieces pieces {flags}")).trim(), expected);
    }
    let sandbox = files(&[("links", "0-0 1-0\n"), ("pieces", "a@@ b ||| c\n")]);
    sandbox.fails("subwords links --pieces pieces", &["links:1:", "out of range", "pieces:1"]);
    sandbox.write("links", "0-0\n").write("words", "p q ||| c\n");
    sandbox.fails("subwords links --pieces pieces --corpus words", &["2 and 1 words, but 1 and 1"]);
}

#[test]
fn pairs_without_links_are_kept_dropped_or_refused() {
    let sandbox = files(&[("links", "0-0\n\n0-1\n"), ("s", "a@@ b\nc\nd\n"), ("t", "x\ny\nz w\n")]);
    let command = "subwords links --pieces s t";
    assert_eq!(sandbox.ok(command), "0-0 1-0\n\n0-1\n");
    sandbox.fails(&format!("{command} --unlinked fail"), &["s:2:", "no links"]);
    let links = sandbox.ok(&format!("{command} --unlinked drop --kept-pieces s2 t2"));
    assert_eq!(links, "0-0 1-0\n0-1\n");
    assert_eq!([sandbox.read("s2"), sandbox.read("t2")], ["a@@ b\nd\n", "x\nz w\n"]);
}

const SMALL: &str =
    "a b\tx y\t0-0 1-1\na\tx z\t0-0\nc\tx\t0-0\na b\tx y\t0-0 0-1 1-1\na b\tx y\t0-0 1-1\n";

#[test]
fn the_lexical_tables_put_the_predicted_word_first() {
    let sandbox = files(&[("links", SMALL)]);
    sandbox.ok("lexical-tables links -o lex.1");
    let f2e = "z NULL 1.0000000\nx a 0.8000000\ny a 0.2000000\ny b 1.0000000\nx c 1.0000000\n";
    let e2f = "a x 0.8000000\nc x 0.2000000\na y 0.2500000\nb y 0.7500000\nNULL z 1.0000000\n";
    assert_eq!([sandbox.read("lex.1.f2e"), sandbox.read("lex.1.e2f")], [f2e, e2f]);
}

#[test]
fn the_phrase_table_has_four_scores_links_and_counts() {
    let table = "\
a b ||| x y ||| 1 0.6 1 0.8 ||| 0-0 1-1 ||| 3 3 3 ||| |||
a ||| x z ||| 1 0.8 0.25 0.8 ||| 0-0 ||| 1 4 1 ||| |||
a ||| x ||| 0.75 0.8 0.75 0.8 ||| 0-0 ||| 4 4 3 ||| |||
b ||| y ||| 1 0.75 1 1 ||| 0-0 ||| 2 2 2 ||| |||
c ||| x ||| 0.25 0.2 1 1 ||| 0-0 ||| 4 1 1 ||| |||
";
    let sandbox = files(&[("links", SMALL), ("bars", "a |||\tx\t0-0 1-0\n")]);
    assert_eq!(sandbox.ok("phrases links"), table);
    assert_eq!(sandbox.ok("phrases links --max-phrase-length 1").lines().count(), 3);
    let escaped = "a &#124;&#124;&#124; ||| x ||| 1 0.25 1 1 ||| 0-0 1-0 ||| 1 1 1 ||| |||\n";
    assert_eq!(sandbox.ok("phrases bars"), escaped);
}

#[test]
fn sorting_on_disk_gives_the_same_table() {
    let toy = toy(2000, 1);
    let sandbox = files(&[("corpus", &toy.corpus), ("links", &toy.links.join("\n"))]);
    let table = sandbox.ok("phrases links --corpus corpus");
    assert!(table.len() > 1_000_000 && table.lines().is_sorted());
    assert!(table == sandbox.ok("phrases links --corpus corpus --sort-buffer 1 --threads 1"));
}

#[test]
fn clean_says_what_it_dropped_and_keeps_the_files_in_step() {
    let source =
        "a  b\n\na b c d e f g h i j\nha ha ha ha ha ha\na b\nc\na b a b a b a b a b a b\n";
    let target = "x y\nx\nx\nx y\nx y\nz\nx y\n";
    let sandbox = files(&[("s", source), ("t", target), ("ids", "1\n2\n3\n4\n5\n6\n7\n")]);
    let run = sandbox.run("clean s t -o s2 t2 --also ids ids2 --dropped why --max-length 11");
    assert!(run.stderr.contains("kept 2 of 7 pairs\ndropped 1: empty (first at line 2)"));
    let kept = ["s2", "t2", "ids2"].map(|name| sandbox.read(name));
    assert_eq!(kept, ["a  b\nc\n", "x y\nz\n", "1\n6\n"]);
    let reasons = "2\tempty\t\n3\tratio\t10\n4\trepetition\t6\n5\tduplicate\t\n7\ttoo-long\t12\n";
    assert_eq!(sandbox.read("why"), format!("line\treason\tvalue\n{reasons}"));

    sandbox.ok("clean s t -o s2 -o t2 --min-length 2 --keep-duplicates");
    assert_eq!(sandbox.read("s2"), "a  b\na b\n");
    sandbox.write("ids", "1\n").fails("clean s t -o s3 t3 --also ids ids3", &["ids:2:", "7 pairs"]);
    sandbox.fails("clean s ids -o s3 t3", &["s:2:"]);
    sandbox.fails("clean s t -o s3", &["one output for each"]);
    sandbox.fails("clean s t -o s3 ./s3", &["two outputs"]);
    sandbox.fails("clean s t -o s3 t3 --min-score 0.5", &["--model"]);
    assert!(!sandbox.path("s3").exists());
}

#[test]
fn clean_keeps_a_piped_tables_other_columns() {
    let run = Sandbox::new().feed("clean -", "a\tx\tfirst\n\tx\tsecond\nb\ty\tthird\n");
    assert_eq!(run.stdout, "a\tx\tfirst\nb\ty\tthird\n");
}

#[test]
fn clean_drops_shuffled_pairs_by_their_score() {
    let (good, other) = (toy(600, 1).corpus, toy(41, 2).corpus);
    let sides: Vec<_> = other.lines().filter_map(|line| line.split_once(" ||| ")).collect();
    let shuffled: String =
        sides.windows(2).map(|two| format!("{} ||| {}\n", two[0].0, two[1].1)).collect();
    let sandbox = files(&[("good", &good), ("mixed", &format!("{shuffled}{good}"))]);
    sandbox.ok("train good --pair xx-yy -o model");
    for flags in ["--model model", "--pair xx-yy --min-score 0.5"] {
        let kept = sandbox.ok(&format!("clean mixed {flags}"));
        let count = |text: &str| kept.lines().filter(|line| text.contains(line)).count();
        assert!(count(&good) > 590 && count(&shuffled) < 5, "{flags}: {}", count(&shuffled));
    }
}

#[cfg(unix)]
#[test]
fn the_program_answers_to_the_names_of_the_tools_it_replaces() {
    let sandbox = files(&[("corpus", &toy(50, 1).corpus), ("links", LINKS)]);
    for (name, flags) in [("atools", "-c invert -i links"), ("fast_align", "-i corpus -d -o -v")] {
        std::os::unix::fs::symlink(env!("CARGO_BIN_EXE_rulealign"), sandbox.path(name)).unwrap();
        let mut linked = std::process::Command::new(sandbox.path(name));
        let run = linked.args(flags.split(' ')).current_dir(sandbox.path("")).output().unwrap();
        let expected = sandbox.ok(&format!("{} {flags}", name.replace('_', "-")));
        assert_eq!(String::from_utf8(run.stdout).unwrap(), expected);
    }
}

#[test]
fn pieces_of_raw_text_are_matched_by_their_letters() {
    for (words, pieces, expected) in [
        ("Hello , world", "▁Hello , ▁world", "0-0 1-1 2-2"),
        ("我们 喜欢 猫", "▁ 我 们喜 欢 猫", "0-0 1-0 2-0 2-1 3-1 4-2"),
        ("a \u{200b} b", "▁a ▁b", "0-0 1-2"),
        ("می\u{200c}رود به خانه", "▁می ▁رود ▁به ▁خانه", "0-0 1-0 2-1 3-2"),
        ("ﬁn … ½", "▁fin . .. ▁1⁄2", "0-0 1-1 2-1 3-2"),
        ("a 猫 b", "▁a ▁ <0xE7> <0x8C> <0xAB> b", "0-0 1-1 2-1 3-1 4-1 5-2"),
        ("a ☃☃ b", "▁a <unk> ▁b", "0-0 1-1 2-2"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("corpus", format!("{words} ||| x y z\n")).write("links", "0-0 1-1 2-2\n");
        sandbox.write("pieces", format!("{pieces} ||| ▁x ▁y ▁z\n"));
        assert_eq!(
            sandbox.ok("subwords links --corpus corpus --pieces pieces").trim(),
            expected,
            "{words}"
        );
    }
}

#[test]
fn phrases_escape_what_moses_would_misread() {
    let table = Sandbox::new().write("links", "a|b [\t[x] &#124;\t0-0 1-1\n").ok("phrases links");
    let pairs =
        Vec::from_iter(table.lines().map(|line| Vec::from_iter(line.split(" ||| ").take(2))));
    assert_eq!(
        pairs,
        [["[", "&#124;"], ["a&#124;b [", "&#91;x&#93; &#124;"], ["a&#124;b", "&#91;x&#93;"]]
    );
}

#[test]
fn raw_text_is_cleaned_by_its_tokens_and_a_header_stays() {
    let table = "zh\ten\n漫长的会议结束后我们一起走回家。\tWe all walked home together after the long meeting had ended.\n";
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.write("table", table).ok("clean table"), "zh\ten\n");
    assert_eq!(sandbox.ok("clean table --tokenize"), table);
}
