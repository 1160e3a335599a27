//! JSONL, the marks of two well-known corpora, and formats that are refused.

use super::xlsx::archive;
use super::{assert_said, pairs, read};
use crate::support::Sandbox;

#[test]
fn jsonl_is_read_in_its_usual_shapes() {
    for record in [
        r#"{"id": "7", "translation": {"es": "la casa", "de": "das Haus", "en": "the\nhouse"}}"#,
        r#"{"translation": {"language": ["es", "en"], "translation": ["la casa", "the house"]}}"#,
        r#"{"url": "https://a.org/b", "src": "the house", "tgt": "la casa", "score": 1}"#,
        r#"{"source": ["the", "house"], "target": ["la", "casa"], "links": []}"#,
        r#"{"id": "a7", "asked": "the house", "answered": "la casa"}"#,
    ] {
        let run = read(format!("{record}\n\n{{}}\n{record}\n"), "--pair en-es");
        assert_eq!(pairs(&run), ["the house|la casa", "|", "|", "the house|la casa"], "{record}");
    }
    let lines = "{\"a\": {\"x\": \"one\"}, \"b\": \"two\", \"c\": \"three\"}\n{\"c\": \"3\", \"a\": {\"x\": \"1\"}}\n";
    assert_eq!(pairs(&read(lines, "--columns c,a.x")), ["three|one", "3|1"]);
    Sandbox::new()
        .write("file", format!("{lines}{{\"c\": 3\n"))
        .fails("align file", &["file:3:", "bad JSON"]);
    assert_eq!(pairs(&read("{\"a\" b ||| x\n", "")), ["{\"a\" b|x"]);
}

#[test]
fn jsonl_is_read_as_python_writes_it() {
    let lines = r#"{"asked": NaN, "answered": "a ||| b", "score": -Infinity}
{"asked": "say \"NaN\" \\ud83d", "answered": "\udc00 \ud83c\udfe0 \ud83d", "score": Infinity}
"#;
    let run = read(lines, "");
    assert_eq!(pairs(&run), ["|a ||| b", "say \"NaN\" \\ud83d|\u{fffd} 🏠 \u{fffd}"]);
    assert_said(&run, "line 2: an escape is only half");
    Sandbox::new()
        .write("file", r#"{"a": NaN, "b": "x", "c": nope}"#)
        .fails("align file", &["file:1:28", "bad JSON"]);
}

#[test]
fn numbered_sentences_are_on_the_lines_that_their_gold_cites() {
    let sandbox = Sandbox::new();
    sandbox
        .write("e", "<s snum=0001> a b </s>\n<s snum=0003> c </s>\n")
        .write("f", "<s snum=0001> x y </s>\n<s snum=0003> z </s>\n");
    let run = sandbox.run("align e f --format jsonl");
    assert_eq!(pairs(&run), ["a b|x y", "|", "c|z"]);
    sandbox.write("gold", "0001 1 1 S\n0001 2 2 S\n0003 1 1 S\n");
    assert!(sandbox.feed("eval gold - --json", run.stdout).stdout.contains("\"aer\":0.0"));
    sandbox
        .write("f", "<s snum=0001> x y </s>\n<s snum=0004> z </s>\n")
        .fails("align e f", &["e:2", "sentence 3", "sentence 4"]);
    sandbox
        .write("f", "<s snum=2> x </s>\n<s snum=1> z </s>\n")
        .fails("align f f", &["f:2", "out of turn"]);
}

#[test]
fn a_range_of_verses_is_one_pair() {
    let sandbox = Sandbox::new();
    sandbox.write("e", "a\nb c d\n<range>\n<range>\ne\n").write("f", "v\nw\nx\ny\nz\n");
    let run = sandbox.run("align e f --format jsonl");
    assert_eq!(pairs(&run), ["a|v", "b c d|w x y", "|", "|", "e|z"]);
    assert!(run.stderr.contains("lines 3 and 4: <range>"), "{}", run.stderr);
    sandbox.ok("clean e f -o e2 f2 --min-length 2");
    assert_eq!(sandbox.read("f2"), "w\nx\ny\n");
}

#[test]
fn a_format_that_is_not_read_is_refused_by_its_name() {
    let sandbox = Sandbox::new();
    for (file, phrases) in [
        (archive(&[("[Content_Types].xml", ""), ("word/document.xml", "")]), ["DOCX", "pandoc"]),
        (archive(&[("corpus.txt", "")]), ["zip archive", "unzip"]),
        (b"PAR1\x15\x04\x15".to_vec(), ["Parquet", "JSONL"]),
        (b"[\n {\"en\": \"a\", \"es\": \"b\"}\n]\n".to_vec(), ["JSON document", "jq"]),
        (b"<?xml version=\"1.0\"?>\n<usx/>".to_vec(), ["<usx>", "plain text"]),
    ] {
        sandbox.write("file", file);
        for command in ["align file", "align file file", "sentences file file"] {
            sandbox.fails(command, &phrases);
        }
    }
    sandbox.write("file", "\\id GEN\n\\c 1\n\\v 1 In the beginning.\n");
    sandbox.fails("align file", &["USFM", "for each language"]);
    sandbox.fails("sentences file file", &["USFM"]);
    sandbox
        .write("file", "1\n00:00:01,000 --> 00:00:02,000\nHello.\n")
        .fails("align file file", &["SRT", "rulealign sentences"]);
}

#[test]
fn an_unspaced_side_that_is_one_token_draws_a_hint() {
    assert!(read("I love my house ||| 我爱我的房子\n", "").stderr.contains("--tokenize"));
    assert!(!read("I love my house ||| 我 爱 我 的 房子\n", "").stderr.contains("--tokenize"));
    assert!(read("my house ||| ផ្ទះ\u{200b}ខ្ញុំ\n", "").stderr.contains("U+200B"));
}

#[test]
fn a3_is_read_as_other_tools_write_it() {
    for pair in [
        "# 1\nx y\nNULL ({ }) a ({ 2 }) b ({ 1 })\n",
        "# Alignment probability= 0.25\nx y\nNULL ({}) a ({2}) b ({1})\n",
        "# sentence pair\nx y\na ({ 2 }) b ({ 1 })\n",
    ] {
        assert_eq!(
            Sandbox::new().write("a3", pair.repeat(2)).ok("convert a3"),
            "0-1 1-0\n".repeat(2)
        );
    }
    let from_zero = |number| {
        format!(
            "# sentence pair ({number}) source length 1 target length 2 alignment score : 0\nx\nNULL ({{ }}) a ({{ }}) b ({{ 1 }})\n"
        )
    };
    assert_eq!(
        Sandbox::new().write("a3", from_zero(0) + &from_zero(1)).ok("convert a3"),
        "1-0\n1-0\n"
    );
}
