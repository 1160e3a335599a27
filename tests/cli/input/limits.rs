//! Input past each limit in `docs/formats.md`, with the program's memory capped at 1 GB.

use std::io::Write;
use std::process::Command;

use crate::support::Sandbox;

#[track_caller]
fn capped(file: impl AsRef<[u8]>, arguments: &str, code: i32, phrase: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "a b ||| x y\n").write("file", file);
    let output = Command::new("sh")
        .args(["-c", "ulimit -v 1000000 && exec \"$@\"", "sh", env!("CARGO_BIN_EXE_rulealign")])
        .args(arguments.split(' ').chain(["--threads", "2"]))
        .current_dir(sandbox.path(""))
        .output()
        .unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(code), "{said}");
    assert!(said.contains(phrase), "no `{phrase}` in: {said}");
}

const AS_CORPUS: &str = "align file --pair xx-yy";

/// A small archive of `start`, and then of `piece` so many times.
fn bomb(start: &str, piece: &str, times: usize) -> Vec<u8> {
    let pack = |text: &str| zstd::encode_all(text.as_bytes(), 1).unwrap();
    [pack(start), pack(&piece.repeat(1000)).repeat(times / 1000)].concat()
}

#[test]
fn long_lines_and_long_pairs() {
    let endless = bomb("a ||| x\n", &"a ".repeat(500), 1_200_000);
    capped(&endless, AS_CORPUS, 0, "line 2: longer than 16 MiB");
    capped(&endless, "sentences file pair", 1, "file:2: this line is longer than 16 MiB");
    let long = ["a ", "x "].map(|word| word.repeat(100_000)).join("\t");
    capped(&long, AS_CORPUS, 0, "--max-length");
}

#[test]
fn millions_of_blank_rows_keep_their_lines() {
    const BLANKS: usize = 4_000_000;
    let sandbox = Sandbox::new();
    sandbox.write("corpus", format!("a ||| x\n{}b ||| y\n\nc |||\na ||| x\n", "\n".repeat(BLANKS)));
    let script = "ulimit -v 1000000 && exec \"$0\" align corpus --pair xx-yy --threads 2 -o links";
    assert!(sandbox.shell(script).output().unwrap().status.success());
    assert!(sandbox.read("links") == format!("0-0\n{}0-0\n\n\n0-0\n", "\n".repeat(BLANKS)));
}

#[test]
fn a_long_pair_in_the_gold_for_tuning() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "a b ||| x y\n").ok("train pair --pair xx-yy -o model");
    let long = ["a ", "x "].map(|word| word.repeat(100_000)).join("\t");
    let gold = format!("{long}\t0-0\n{}", "a b\tx y\t0-0 1-1\n".repeat(60));
    capped(gold, &format!("tune file --model {} -o out", sandbox.path("model").display()), 0, "");
}

#[test]
fn archives() {
    // A frame that asks for a window of 2 GiB.
    capped(b"\x28\xb5\x2f\xfd\x00\xa8\x09\0\0a", AS_CORPUS, 1, "too much memory");
    let mut xz = liblzma::encode_all(&b"a ||| x\n"[..], 1).unwrap();
    let checksum = 12 + 4 * usize::from(xz[12]);
    // The first block's dictionary becomes 1.5 GiB.
    xz[16] = 37;
    let sum = crc32fast::hash(&xz[12..checksum]);
    xz[checksum..][..4].copy_from_slice(&sum.to_le_bytes());
    capped(xz, AS_CORPUS, 1, "too much memory");
    let layers = (0..3).fold(b"a ||| x\n".to_vec(), |bytes, _| super::gzip(&bytes));
    capped(layers, AS_CORPUS, 1, "many times over");
}

#[test]
fn tables_and_translation_memories() {
    let start = r#"<tmx><header srclang="xx"/><body><tu><tuv xml:lang="xx"><seg>"#;
    capped(bomb(start, "<hi>", 10_000_000), AS_CORPUS, 1, "longer than 16 MiB");
    let line = "word ".repeat(200) + "\n";
    capped(bomb(start, &line, 2_000_000), AS_CORPUS, 1, "longer than 16 MiB");
    capped(bomb("a,b\n\"c,d\",e\n", ",", 15_000_000), AS_CORPUS, 1, "over a million cells");
}

#[test]
fn workbooks() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let quickly = zip::write::SimpleFileOptions::default().compression_level(Some(1));
    archive.start_file("[Content_Types].xml", quickly).unwrap();
    archive.start_file("xl/sharedStrings.xml", quickly).unwrap();
    let strings = "<si/>".repeat(1_000_000);
    (0..21).for_each(|_| archive.write_all(strings.as_bytes()).unwrap());
    capped(archive.finish().unwrap().into_inner(), AS_CORPUS, 1, "save the sheet as TSV");
}

#[test]
fn rule_files() {
    let refused = |file: &[u8], phrase| capped(file, "align pair --rules file", 1, phrase);
    refused(&bomb("", "# and so on\n", 100_000_000), "longer than 4194304 bytes");
    let aliases: String = (0..5000).map(|class| format!("      c{class}: *words\n")).collect();
    let words = ["x"; 1000].join(",");
    let laughs =
        format!("languages:\n  en:\n    word-classes:\n      c: &words [{words}]\n{aliases}");
    refused(laughs.as_bytes(), "250000 values");
}

#[test]
fn trees() {
    let refused =
        |file: &[u8], phrase| capped(file, "align pair --pair en-yy --parses file", 1, phrase);
    refused(&bomb("", "(S ", 1_000_000), "5000 deep");
    refused(&bomb("(S ", "(NN a)\n", 20_000_000), "over 200000 brackets");
    let words: String =
        (1..250_000).map(|id| format!("{id}\ta\t_\tX\t_\t_\t0\troot\t_\t_\n")).collect();
    refused(words.as_bytes(), "over 200000 words");
}
