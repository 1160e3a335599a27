//! Subtitles, boundaries, paragraph pairs, dictionaries, and the formats of other tools.

use super::documents;
use crate::support::Sandbox;

fn srt(cues: impl IntoIterator<Item = (f32, String)>) -> String {
    let clock =
        |time: f32| format!("00:{:02}:{:06.3}", time as u32 / 60, time % 60.0).replace('.', ",");
    let cue = |((start, text), number): ((f32, String), usize)| {
        format!("{number}\r\n{} --> {}\r\n{text}\r\n\r\n", clock(start), clock(start + 1.5))
    };
    cues.into_iter().zip(1..).map(cue).collect()
}

#[test]
fn subtitles_give_their_sentences_alone() {
    let english = [
        (1.0, "<i>music</i>"),
        (6.0, "{\\an8}The house\r\nis small,"),
        (7.6, "and old."),
        (11.0, "- Why?\r\n- 1999."),
    ];
    let spanish = "WEBVTT\n\nNOTE not this\n\nfirst\n00:06.100 --> 00:09.000 align:start\n<v Ana>La casa es pequeña &amp; vieja.\n\n\
        NOTE nor this\n\n00:11.000 --> 00:12.500\n- ¿Por qué?\n- 1999.\n";
    let sandbox = documents(&srt(english.map(|(time, text)| (time, text.to_owned()))), spanish);
    assert_eq!(
        sandbox.ok("sentences a b --pair en-es"),
        "The house is small, and old. ||| La casa es pequeña & vieja.\n- Why? ||| - ¿Por qué?\n- 1999. ||| - 1999.\n"
    );
}

/// Every seventh line is alike, and one of each such twins is missing, so only the times can tell which.
#[test]
fn the_times_are_evidence_even_on_another_clock() {
    let text =
        |nth: usize| if nth % 7 < 2 { "Yes.".to_owned() } else { format!("Number {nth} is here.") };
    let is_kept = |nth: &usize| ![0, 8].contains(&(nth % 14));
    let wanted = String::from_iter(
        (0..140).filter(is_kept).enumerate().map(|(at, nth)| format!("[{nth}]:[{at}]\n")),
    );
    for (rate, offset) in [(1.0, 0.0), (1.04, 31.0)] {
        let first = srt((0..140).map(|nth| (4.0 * nth as f32, text(nth))));
        let second =
            srt((0..140).filter(is_kept).map(|nth| (offset + rate * 4.0 * nth as f32, text(nth))));
        assert_eq!(
            documents(&first, &second).ok("sentences a b --pair xx-yy --format beads --keep 1"),
            wanted
        );
    }
}

#[test]
fn no_bead_crosses_a_boundary() {
    let sandbox = documents(
        "In 1990.\nIn 1991.\n.EOA\n.EOA\nIn 1992.\n",
        "En 1990.\n.EOA\nEn 1991.\n.EOA\nEn 1992.\n",
    );
    let beads = sandbox.ok(
        "sentences a b --pair en-es --presplit --boundary .EOA --format beads --max-sentences 2",
    );
    let mut beads = Vec::from_iter(beads.lines());
    beads.sort_unstable();
    assert_eq!(beads, ["[0]:[0]", "[1]:[]", "[4]:[4]", "[]:[2]"]);
    sandbox
        .write("b", "En 1990.\n")
        .fails("sentences a b --boundary .EOA", &["a has 2 boundaries, but b has 0"]);
}

#[test]
fn paragraph_pairs_are_split_within_each() {
    let table = "es\ten\nLa casa es pequeña. El libro es verde.\tThe house is small. The book is green.\n\tHe came.\nÉl vino.\t\nSí.\tYes.\n";
    assert_eq!(
        Sandbox::new().write("table", table).ok("sentences table --pair en-es"),
        "The house is small. ||| La casa es pequeña.\nThe book is green. ||| El libro es verde.\nYes. ||| Sí.\n"
    );
}

#[test]
fn a_dictionary_tells_which_sentence_is_missing() {
    let sandbox = documents("aaa bbb ccc\nddd eee fff\n", "uuu vvv www\n");
    for (words, wanted) in [
        ("uuu @ aaa\nvvv @ bbb\nwww @ ccc\n", "[0]:[0]\n"),
        ("uuu @ ddd\nvvv @ eee\nwww @ fff\n", "[1]:[0]\n"),
    ] {
        let arguments = "sentences a b --pair xx-yy --presplit --max-sentences 2 --keep 1 --format beads --dictionary words";
        assert_eq!(sandbox.write("words", words).ok(arguments), wanted);
    }
}

#[test]
fn a_memory_and_a_ladder_are_read_back() {
    let sandbox = documents(
        "A <b> & 1. It rained in 1990. We left.\n",
        "A <b> & 1. Llovió en 1990 y salimos.\n",
    );
    sandbox.ok("sentences a b --pair en-es_mx --format tmx --confidence -o memory");
    assert!(
        sandbox.read("memory").contains(r#"<tuv xml:lang="es-MX"><seg>A &lt;b&gt; &amp; 1.</seg>"#)
    );
    assert_eq!(sandbox.first_pair("memory")["source"], serde_json::json!(["A", "<b>", "&", "1."]));
    sandbox.ok("sentences a b --pair en-es --format ladder -o ladder");
    let rungs = Vec::from_iter(sandbox.read("ladder").lines().map(|line| line[..3].to_owned()));
    assert_eq!(rungs, ["0\t0", "1\t1", "3\t2"]);
    assert!(
        sandbox
            .write("gold", "[0]:[0]\n[1, 2]:[1]\n")
            .ok("eval ladder gold --json")
            .contains("\"f1\":1.0")
    );
    sandbox
        .write("ladder", "0 0\n2 2\n1 3\n")
        .fails("eval ladder gold", &["ladder:3", "below the one before"]);
}

#[test]
fn a_shad_ends_a_sentence() {
    let sandbox = documents("Good morning. I am a teacher.\n", "སྔ་དྲོ་བདེ་ལེགས། །ང་དགེ་རྒན་ཡིན།\n");
    assert_eq!(
        sandbox.ok("sentences a b --pair en-bo"),
        "Good morning. ||| སྔ་དྲོ་བདེ་ལེགས། །\nI am a teacher. ||| ང་དགེ་རྒན་ཡིན།\n"
    );
}
