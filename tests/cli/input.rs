//! Files as people save them.

mod columns;
mod exchange;
#[cfg(target_os = "linux")]
mod limits;
mod po;
mod properties;
mod raw_text;
mod subtitles;
mod tables;
mod tmx;
mod workbooks;
mod xliff;
#[path = "../../src/fuzzing/formats/xlsx.rs"]
mod xlsx;

use std::io::Write;

use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252, WINDOWS_1256};

use crate::support::{Run, Sandbox};

const CORPUS: &str = "the café\tdas Café\nthe old door\tdie alte Tür\n\nthe door\tdie Tür\n";
const ALIGN: &str = "align corpus --pair xx-yy --format jsonl";

fn align(bytes: impl AsRef<[u8]>, options: &str) -> Run {
    let run = Sandbox::new().write("corpus", bytes).run(&format!("{ALIGN} {options}"));
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    run
}

/// Unlike `align`, this leaves the languages to the file or the options.
fn read(file: impl AsRef<[u8]>, options: &str) -> Run {
    let run =
        Sandbox::new().write("file", file).run(&format!("align file --format jsonl {options}"));
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    run
}

/// Each output line's tokens, as `source|target`.
fn pairs(run: &Run) -> Vec<String> {
    let side = |tokens: &serde_json::Value| {
        let tokens = tokens.as_array().unwrap().iter().map(|token| token.as_str().unwrap());
        tokens.collect::<Vec<_>>().join(" ")
    };
    let lines = run.stdout.lines().map(|line| line.parse::<serde_json::Value>().unwrap());
    lines.map(|pair| format!("{}|{}", side(&pair["source"]), side(&pair["target"]))).collect()
}

#[track_caller]
fn assert_said(run: &Run, phrase: &str) {
    assert!(run.stderr.contains(phrase), "no `{phrase}` in: {}", run.stderr);
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

type Packer = fn(&[u8]) -> Vec<u8>;
const PACKERS: [Packer; 3] = [
    gzip,
    |bytes| zstd::encode_all(bytes, 1).unwrap(),
    |bytes| liblzma::encode_all(bytes, 1).unwrap(),
];

#[test]
fn marks_line_ends_and_utf16_change_nothing() {
    let (clean, marked) = (align(CORPUS, "").stdout, format!("\u{feff}{CORPUS}"));
    for saved in [
        marked.clone().into_bytes(),
        CORPUS.replace("\nthe door", "\n\u{feff}the door").into_bytes(),
        CORPUS.replace('\n', "\r\n").into_bytes(),
        CORPUS.replace('\n', "\r\r\n").into_bytes(),
        CORPUS.replace('\n', "\r").into_bytes(),
        CORPUS.trim_end().into(),
        format!("{CORPUS}\x1a").into_bytes(),
        utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CORPUS, u16::to_le_bytes),
        utf16(CORPUS, u16::to_be_bytes),
        gzip(&utf16(&marked, u16::to_le_bytes)),
    ] {
        assert_eq!(align(&saved, "").stdout, clean, "{}", saved.escape_ascii());
    }
}

#[test]
fn archives_are_read_whole_or_refused() {
    let (clean, (start, end)) = (align(CORPUS, "").stdout, CORPUS.as_bytes().split_at(8));
    for pack in PACKERS {
        let members = [pack(start), pack(end)].concat();
        assert_eq!(align(&members, "").stdout, clean);
        let sandbox = Sandbox::new();
        assert_eq!(sandbox.feed(&ALIGN.replace("corpus", "-"), &members).stdout, clean);
        sandbox.write("corpus", &members[..members.len() - 5]);
        sandbox.fails(&format!("{ALIGN} -o links"), &["corpus:", "cut short"]);
        assert!(!sandbox.path("links").exists());
    }
}

#[test]
fn legacy_encodings_are_detected_and_announced() {
    for (encoding, target) in [
        (WINDOWS_1252, "la fenêtre de l' école a été cassée"),
        (WINDOWS_1256, "انكسرت نافذة المدرسة في الصباح"),
        (WINDOWS_1251, "окно в нашей школе было разбито"),
        (SHIFT_JIS, "学校 の ポスト と 窓 が 割れ まし た"),
        (GBK, "我们 学校 的 窗户 今天 被 打破 了"),
    ] {
        let corpus = format!("ok ||| ok\nthe school window was broken ||| {target}\n");
        let run = align(encoding.encode(&corpus).0, "--quiet");
        assert_eq!(run.stdout, align(&corpus, "").stdout);
        assert!(run.stderr.contains(encoding.name()), "{}", run.stderr);
        assert!(run.stderr.contains("line 2"), "{}", run.stderr);
    }
}

#[test]
fn a_named_encoding_decides_and_spares_utf8() {
    let corpus = "yes ||| да\n";
    let run = align(encoding_rs::KOI8_R.encode(corpus).0, "--encoding koi8-r");
    assert!(run.stdout.contains("да") && !run.stderr.contains("KOI8"), "{}", run.stderr);
    assert!(align(corpus, "--encoding cp1256").stdout.contains("да"));
    let run = align(b"a ||| x\nb\xe9 ||| y\n", "--encoding utf-8");
    assert!(run.stdout.contains("b\u{fffd}") && run.stderr.contains("line 2"), "{}", run.stderr);
    assert_eq!(Sandbox::new().run("demo --encoding morse").code, Some(2));
}

#[test]
fn decomposed_letters_presentation_forms_and_direction_marks_change_no_link() {
    let links = |pair: &str| Sandbox::new().feed("align - --pair en-ar", pair).stdout;
    let clean = links("the king took the land ||| أخذ الملك الأرض\n");
    assert!(clean.split(' ').count() >= 4, "{clean}");
    for arabic in [
        "ا\u{654}خذ الملك الا\u{654}رض",
        "\u{fe83}\u{fea7}\u{feac} \u{fe8d}\u{fedf}\u{fee4}\u{fee0}\u{feda} \u{fe8d}\u{fef7}\u{fead}\u{febd}",
        "\u{202b}أخذ \u{200f}الملك الأرض\u{202c}",
    ] {
        assert_eq!(links(&format!("the king took the land ||| {arabic}\n")), clean, "{arabic}");
    }
}

#[test]
fn a_stray_byte_or_return_is_reported_and_shifts_nothing() {
    for stray in [&b"\xff"[..], b"\r"] {
        let (start, end) = CORPUS.split_once("ld").unwrap();
        let run = align([start.as_bytes(), stray, end.as_bytes()].concat(), "");
        assert!(run.stderr.contains("corpus: line 2: "), "{}", run.stderr);
        let lines: Vec<&str> = run.stdout.lines().collect();
        assert_eq!(lines.len(), 4);
        assert!(lines[1].contains(r#""door"],"target":["die","alte","Tür"]"#), "{}", lines[1]);
    }
}

#[test]
fn files_that_are_not_text_are_named() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", b"PK\x03\x04\x14\0").fails(ALIGN, &["workbook", "damaged"]);
    sandbox.write("corpus", b"\xff\xfe\0\0a\0\0\0").fails(ALIGN, &["UTF-32"]);
    sandbox.write("corpus", [1; 100]).fails(ALIGN, &["not a text file"]);
}

#[test]
fn a_rule_file_is_never_decoded_by_guesswork() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", CORPUS).write("rules.yaml", b"extends: generic\n# caf\xe9\n");
    sandbox.fails(&format!("{ALIGN} --rules rules.yaml"), &["rules.yaml:2", "--encoding"]);
    sandbox.ok(&format!("{ALIGN} --rules rules.yaml --encoding windows-1252"));
}
