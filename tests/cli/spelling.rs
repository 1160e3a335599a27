//! Spelling as people write it: accents, vowel points, and marks inside words.

use serde_json::json;

use crate::support::Sandbox;

#[test]
fn an_ignored_accent_goes_from_a_precomposed_letter() {
    let sandbox = Sandbox::new();
    sandbox.write("lexicons/grc.yaml", "version: 1\nspelling: {ignore: \"\\u0301\\u0300\"}");
    sandbox.write("corpus", "λόγος λογος λὸγος ||| sana\n");
    sandbox.ok("train corpus --pair grc-xx --resources . -o model");
    assert!(sandbox.ok("lexicon lookup model λόγος").contains("λογος (grc): 3 occurrences"));
}

#[test]
fn pointed_hebrew_gets_the_links_of_plain_hebrew() {
    let sandbox = Sandbox::new();
    sandbox.write("plain", "Today the man wrote a book. ||| ספר כתב האיש היום.");
    sandbox.write("pointed", "Today the man wrote a book. ||| סֵפֶר כָּתַב הָאִישׁ הַיּוֹם.");
    let [plain, pointed] = ["plain", "pointed"]
        .map(|file| sandbox.ok(&format!("align {file} --pair en-he --tokenize")));
    assert!(plain.contains("0-3") && plain.contains("5-0"), "{plain}");
    assert_eq!(plain, pointed);
}

#[test]
fn a_filipino_hyphen_cuts_neither_a_word_nor_a_label() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "They are playing. ||| Sila ay nag-aaral.");
    let pair = sandbox.first_pair("pair --pair en-tl --tokenize");
    assert_eq!(pair["target"], json!(["Sila", "ay", "nag-aaral", "."]));
    sandbox.write("source", "We will <i>study</i> now.").write("target", "Mag-aral tayo ngayon.");
    let projected = sandbox.ok("project source target --labels markup --pair en-tl");
    assert_eq!(projected, "<i>Mag-aral</i> tayo ngayon.\n");
}

#[test]
fn break_hints_do_not_cut_a_word() {
    let sandbox = Sandbox::new();
    for word in ["Re&shy;gie&#173;rung", "Regie<wbr>rung", "Regie<wbr />rung"] {
        sandbox.write("c", format!("The government. ||| Die {word}.\n"));
        let pair = sandbox.first_pair("c --pair en-de --tokenize");
        assert_eq!(pair["target"], serde_json::json!(["Die", word, "."]));
    }
    sandbox.write("c", "government ||| Regie<wbr>rung\n".repeat(5));
    sandbox.ok("train c --pair en-de --tokenize -o m");
    assert!(sandbox.ok("lexicon export m").contains("regierung"));
}

#[test]
fn numbered_placeholders_are_twins_but_percentages_are_not() {
    let sandbox = Sandbox::new();
    sandbox.write("c", "Copy %1 to %2 in %ds, %c ||| %c: en %ds, a %2 copia %1\n");
    let links = sandbox.ok("align c --pair en-es --tokenize --format words");
    for twins in ["%1", "%2", "%d", "%c"] {
        assert_eq!(links.matches(twins).count(), 2, "{links}");
    }
    sandbox.write("c", "Up 5% ||| %5 arttı\n");
    let pair = sandbox.first_pair("c --pair en-tr --tokenize");
    assert_eq!(pair["target"], serde_json::json!(["%", "5", "arttı"]));
}
