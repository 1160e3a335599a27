//! `check`, and `clean` by its findings.

use serde_json::{Value, json};

use crate::support::Sandbox;

const SOURCE: &str = "The president visited the city, and the children played in the school.";
const WHOLE: &str = "El presidente visitó la ciudad, y los niños jugaron en la escuela.";
const CUT: &str = "El presidente visitó la ciudad.";

/// The kind, the side and the text of each pair's findings.
fn findings(pairs: &[(&str, &str)], options: &str) -> Value {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", String::from_iter(pairs.iter().map(|(a, b)| format!("{a} ||| {b}\n"))));
    sandbox.write("terms", "city\tciudad\nprime minister\tprimer ministro\nchild\tniño\n");
    let records = sandbox.records(&format!("check corpus --pair en-es {options}"));
    let brief = |(record, pair): (&Value, &(&str, &str))| {
        let findings = record["findings"].as_array().unwrap().iter().map(|finding| {
            let [start, end] = ["start", "end"].map(|key| finding[key].as_u64().unwrap() as usize);
            let sentence = if finding["side"] == "source" { pair.0 } else { pair.1 };
            assert_eq!(finding["text"], String::from_iter(sentence.chars().take(end).skip(start)));
            json!([finding["kind"], finding["side"], finding["text"]])
        });
        findings.collect::<Value>()
    };
    records.iter().zip(pairs).map(brief).collect()
}

#[test]
fn omissions_and_additions_are_found_with_their_places() {
    let spaced =
        "Zoë\u{a0}and the president  visited the city, and the children\u{a0}played in the school.";
    let pairs = [
        (SOURCE, WHOLE),
        (spaced, "Zoë y el presidente visitaron la ciudad."),
        ("The president visited the city.", WHOLE),
        ("A whole verse.", ""),
    ];
    let wanted = json!([
        [],
        [["omission", "source", "and the children\u{a0}played in the school"]],
        [["addition", "target", "y los niños jugaron en la escuela"]],
        [["omission", "source", "A whole verse."]],
    ]);
    assert_eq!(findings(&pairs, "--tokenize"), wanted);
    let tokenised = [(
        " the president  visited the city ,  and the children played in the school",
        "el presidente visitó la ciudad",
    )];
    assert_eq!(findings(&tokenised, "")[0][0][0], "omission");
}

#[test]
fn unknown_words_and_function_words_are_no_findings() {
    let pairs = [
        ("The quokka gnawed the xylophone.", "El marsupial royó la marimba."),
        ("It is he that would have done it for them.", "Él lo habría hecho."),
        ("Bartholomew, the president visited the city.", CUT),
    ];
    assert_eq!(findings(&pairs, "--tokenize"), json!([[], [], []]));
}

#[test]
fn a_number_differs_only_in_its_value() {
    let pairs = [
        ("The city has 25 schools.", "La ciudad tiene 52 escuelas."),
        ("The city has 100 schools.", "La ciudad tiene 1000 escuelas."),
        (
            "The city has 1,500 schools and 2.5 parks.",
            "La ciudad tiene 1 500 escuelas y 2,5 parques.",
        ),
        ("The city has 3 schools.", "La ciudad tiene tres escuelas."),
        ("He came at 8:30 with 3 million people.", "Vino a las 8.30 con 3.000.000 de personas."),
    ];
    let wanted = json!([[["number", "target", "52"]], [["number", "target", "1000"]], [], [], []]);
    assert_eq!(findings(&pairs, "--tokenize"), wanted);
}

#[test]
fn a_copy_is_found_and_a_name_is_none() {
    let pairs = [(SOURCE, SOURCE), ("New York Times", "New York Times"), ("Hotel", "Hotel")];
    assert_eq!(
        findings(&pairs, "--tokenize"),
        json!([[["untranslated-copy", "target", SOURCE]], [], []])
    );
}

#[test]
fn a_term_may_be_inflected_but_not_replaced() {
    let pairs = [
        ("The prime minister visited the city.", "El presidente visitó las ciudades."),
        ("The prime minister saw a child.", "El primer ministro vio a una niña."),
    ];
    let wanted = json!([[["term", "source", "prime minister"]], []]);
    assert_eq!(findings(&pairs, "--tokenize --dictionary terms"), wanted);
}

fn with_faults() -> Sandbox {
    let sandbox = Sandbox::new();
    let rows = [
        (SOURCE, WHOLE),
        (SOURCE, CUT),
        (SOURCE, SOURCE),
        ("=He paid 25 euros.", "=Pagó 52 euros."),
    ];
    let row = |((source, target), number)| format!("v{number}\t{source}\t{target}\n");
    sandbox.write("corpus", String::from_iter(rows.into_iter().zip(1..).map(row)));
    sandbox
        .write("sound", format!("{SOURCE}\t{WHOLE}\n"))
        .ok("train sound --pair en-es --tokenize -o model");
    sandbox
}

#[test]
fn a_person_sees_the_worst_first_and_a_table_keeps_the_order() {
    let sandbox = with_faults();
    let shown = sandbox.ok("check corpus --model model --tokenize");
    let places = Vec::from_iter(shown.lines().filter(|line| line.starts_with('v')));
    assert_eq!(places, ["v3 (line 3)", "v2 (line 2)", "v4 (line 4)"], "{shown}");
    assert!(shown.contains("number “52”: the source has 25"), "{shown}");
    let table =
        sandbox.ok("check corpus --model model --tokenize --format tsv --min-confidence 0.92");
    let starts =
        Vec::from_iter(table.lines().map(|row| Vec::from_iter(row.split('\t').take(3)).join(" ")));
    assert_eq!(starts, ["line id kind", "2 v2 omission", "3 v3 untranslated-copy"]);
}

#[test]
fn clean_drops_copies_and_any_findings_that_are_asked_for() {
    let sandbox = with_faults();
    let kept = |options| {
        let lines = sandbox.ok(&format!("clean corpus {options}"));
        String::from_iter(lines.lines().map(|line| &line[1..2]))
    };
    assert_eq!(kept("--pair en-es"), "124");
    assert_eq!(kept("--keep-copies"), "1234");
    assert_eq!(kept("--pair en_us-en_gb"), "1234");
    assert_eq!(kept("--tokenize --model model --min-score 0 --findings omission,number"), "1");
    sandbox.fails("clean corpus --findings term", &["--dictionary"]);
}

#[test]
fn the_library_finds_the_same() {
    let sandbox = with_faults();
    let model = rulealign::Model::load(sandbox.path("model")).unwrap();
    let aligner =
        rulealign::Aligner::new(&model, &rulealign::AlignOptions::new().tokenize(true)).unwrap();
    let check = &aligner.check(&[(SOURCE, CUT)], 0.5, &Default::default()).unwrap()[0];
    let record = &sandbox.records("check corpus --model model --tokenize")[1];
    assert!(!check.findings.is_empty());
    assert_eq!(
        json!([json!(check)["omission"], check.findings]),
        json!([record["omission"], record["findings"]])
    );
}
