//! USFM in, and Scripture Burrito out.

use serde_json::{Value, json};

use crate::support::Sandbox;

const ENGLISH: &str = r#"\id MRK A made-up text
\h Mark
\mt1 The Title
\ip An introduction.
\c 1
\s1 A heading
\p
\v 1 The \w king|lemma="monarch" strong="G1"\w* came\f + \fr 1:1 \ft Or \fq went\f* to the \nd city\nd*.
\v 2 \wj The \+w men|man\+w* ate
\q1 the bread.
\s1 Another heading
\r (Luke 1:1)
\p \v 3 The dog\wj* \x - \xo 1:3 \xt Gen 1:1\x*slept.
\c 2
\d A psalm's title
\v 1a \zaln-s |x-content="x" x-lemma="y"\*\w The|x-occurrence="1"\w*\zaln-e\* water \fig A lake|src="a.png" size="col" ref="2:1"\fig*
\v 1b was~cold.
"#;
const SPANISH: &str = "\\id MRK\n\\c 1\n\\p\n\\v 1 El rey vino a la ciudad.\n\
    \\v 2-3 Los hombres comieron el pan. El perro durmió.\n\\c 2\n\\v 1 El agua estaba fría.\n";

fn with_bibles() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("en/41MRK.SFM", ENGLISH)
        .write("en/Settings.xml", "<x/>")
        .write("es/mark.usfm", SPANISH);
    sandbox
}

fn text(tokens: &Value) -> String {
    Vec::from_iter(tokens.as_array().unwrap().iter().flat_map(Value::as_str)).join(" ")
}

#[test]
fn verses_are_paired_by_reference_without_notes_and_headings() {
    let sandbox = with_bibles();
    let records = sandbox.records("align en es --pair en-es");
    let found = Vec::from_iter(
        records.iter().map(|record| (record["id"].as_str().unwrap(), text(&record["source"]))),
    );
    let wanted = [
        ("MRK 1:1", "The king came to the city ."),
        ("MRK 1:2-3", "The men ate the bread . The dog slept ."),
        ("MRK 2:1", "The water was cold ."),
    ];
    assert_eq!(found, wanted.map(|(id, text)| (id, text.to_owned())));
    assert_eq!(sandbox.run("align en es --pair en-es -q").stderr, "");
    assert_eq!(sandbox.records("align en/41MRK.SFM es/mark.usfm --pair en-es"), records);
}

#[test]
fn the_lemmas_of_words_are_taken() {
    let sandbox = with_bibles();
    let terms = sandbox.records("terms en es --pair en-es --term monarch --term man");
    assert_eq!(
        [&terms[0]["renderings"][0]["text"], &terms[1]["renderings"][0]["ids"]],
        [&json!("rey"), &json!(["MRK 1:2-3"])]
    );
    sandbox.ok("train en es --pair en-es -o model");
    assert!(sandbox.ok("lexicon lookup model king").contains("lemma: monarch"));
}

#[test]
fn a_broken_marker_is_named_and_costs_only_its_verse() {
    for (sound, broken, warning) in [
        (r"went\f*", "went", r"41MRK.SFM:8: \f is not closed, so MRK 1:1"),
        (r"\nd city", r"\nod city", r"41MRK.SFM:8: \nod is no marker"),
        (r#""G1"\w*"#, r#""G1""#, r"41MRK.SFM:8: \w is not closed"),
        (r"\f + \fr 1:1 \ft Or \fq went", " went", r"41MRK.SFM:8: \f* closes nothing"),
        (r"\v 1 The", r"\v The", r"41MRK.SFM:8: `The` is no number for \v"),
    ] {
        let sandbox = with_bibles();
        sandbox.write("en/41MRK.SFM", ENGLISH.replace(sound, broken));
        let run = sandbox.run("align en es --pair en-es");
        assert!(run.stderr.contains(warning), "{}", run.stderr);
        assert_eq!(Vec::from_iter(run.stdout.lines().map(str::is_empty)), [true, false, false]);
    }
}

#[test]
fn books_and_chapters_that_do_not_correspond_are_reported() {
    let sandbox = with_bibles();
    sandbox
        .write("es/mark.usfm", SPANISH.to_owned() + "\\v 2 Fin.\n")
        .write("es/ruth.usfm", "\\id RUT\n\\c 1\n\\v 1 Rut.\n");
    let said = sandbox.run("align en es --pair en-es").stderr;
    assert!(said.contains("MRK 2: the verses do not correspond: en lacks MRK 2:2"), "{said}");
    assert!(
        said.contains("es: left out, as en lacks them: RUT") && !said.contains("MRK 1"),
        "{said}"
    );
    sandbox.fails("align en es/ruth.usfm", &["no book is on both sides", "MRK", "RUT"]);
    sandbox.write("plain", "text\n").write("empty/notes.txt", "");
    sandbox.fails("align en plain", &["plain", "not USFM"]);
    sandbox.fails("align en empty", &["empty", "no file of USFM"]);
}

#[test]
fn a_burrito_counts_each_token_in_its_own_verse() {
    let sandbox = with_bibles();
    let file: Value = sandbox.ok("align en es --pair en-es --format burrito").parse().unwrap();
    assert_eq!([&file["format"], &file["version"]], ["alignment", "0.4"]);
    let group = &file["groups"][0];
    assert_eq!(group["documents"][1], json!({"scheme": "BCVW|token-string", "docid": "es"}));
    let records = group["records"].as_array().unwrap();
    let dog = records.iter().find(|record| record["source"] == json!(["41001003002|dog"]));
    assert_eq!(dog.unwrap()["target"], json!(["41001002008|perro"]));
}

#[test]
fn a_burrito_of_other_text_counts_its_tokens() {
    let sandbox = Sandbox::new();
    sandbox
        .write("corpus", "the book ||| el libro\nnew house ||| casa nueva\n")
        .write("none", "a |||\n");
    let records = |corpus| {
        let file: Value =
            sandbox.ok(&format!("align {corpus} --pair en-es --format burrito")).parse().unwrap();
        assert_eq!(file["groups"][0]["documents"][0]["scheme"], "ws-token");
        file["groups"][0]["records"].clone()
    };
    let third = &records("corpus")[2];
    assert_eq!(json!([third["source"], third["target"]]), json!([["2"], ["3"]]));
    assert_eq!(records("none"), json!([]));
}
