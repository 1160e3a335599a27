//! The text of cues in SRT and WebVTT.

use crate::support::Sandbox;

/// The text of each cue that has any. Each starts when the one before ends.
fn read(cues: &[(f32, &str)]) -> Vec<String> {
    let (mut file, mut start) = ("WEBVTT\n".to_owned(), 0.0);
    for (seconds, text) in cues {
        file += &format!("\n00:{start:06.3} --> 00:{:06.3}\n{text}\n", start + seconds);
        start += seconds;
    }
    let beads = Sandbox::new().write("a", file).records("sentences a a --presplit --pair xx-yy");
    let sentences = beads.iter().flat_map(|bead| bead["source"].as_array().unwrap());
    sentences.map(|text| text.as_str().unwrap().to_owned()).collect()
}

#[test]
fn markup_goes_and_text_stays() {
    let cases = [
        ("one<BR>two<br />three", "one two three"),
        ("if a<b and c>d or e<f>g", "if a<b and c>d or e<f>g"),
        ("<v O'Hara>It's <c.red>r</c>ed, <font color=#fff>sir", "It's red, sir"),
        ("<ruby>山<rt.small>やま</rt>川<rt>かわ</ruby>へ", "山川へ"),
        ("<span lang='x'>1 &lt;i&gt;\n2</span>\n\nNOTE\tnot this", "1 <i> 2"),
    ];
    assert_eq!(read(&cases.map(|(cue, _)| (2.0, cue))), cases.map(|(_, text)| text));
}

#[test]
fn a_line_of_rolling_captions_counts_once() {
    let automatic = [
        (2.0, " \nCome<00:01.000><c> in.</c>"),
        (0.01, "Come in.\n "),
        (2.0, "Come in.\nNo."),
        (0.01, "No.\n "),
        (2.0, "No.\nNo."),
        (0.01, "No.\n "),
    ];
    assert_eq!(read(&automatic), ["Come in.", "No.", "No."]);
    let three_lines = ["One.", "One.\nTwo.", "One.\nTwo.\nSix.", "Two.\nSix.\nTen."];
    assert_eq!(read(&three_lines.map(|cue| (2.0, cue))), ["One.", "Two.", "Six.", "Ten."]);
    let spoken_twice = ["Run!", "Run!", "Why?"];
    assert_eq!(read(&spoken_twice.map(|cue| (2.0, cue))), spoken_twice);
}
