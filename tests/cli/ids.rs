//! Ids travel from the corpus to all that is written of it.

use serde_json::{Value, json};

use crate::support::Sandbox;

const ENGLISH: &str =
    "MAT 1:1\tThe house is small .\nMAT 1:2\tThe book is green .\nMAT 1:3\tThe dog eats .\n";

fn ids(sandbox: &Sandbox, arguments: &str) -> Value {
    sandbox
        .records(&format!("align {arguments} --pair en-es"))
        .iter()
        .map(|record| record["id"].clone())
        .collect()
}

#[test]
fn every_kind_of_corpus_gives_its_ids() {
    let sandbox = Sandbox::new();
    let tmx = r#"<tmx><body><tu tuid="a&amp;b"><tuv xml:lang="en"><seg>a dog</seg></tuv>
        <tuv xml:lang="es"><seg>un perro</seg></tuv></tu></body></tmx>"#;
    let xliff = r#"<xliff srcLang="en" trgLang="es"><file id="f"><unit id="u7"><segment id="s1">
        <source>a dog</source><target>un perro</target></segment></unit></file></xliff>"#;
    for (corpus, wanted) in [
        ("7\ta dog\tun perro\n9\ta house\tuna casa\n", json!(["7", "9"])),
        (
            "GEN 1:1 ||| a dog ||| un perro\nGEN 1:2-3 ||| a house ||| una casa\n",
            json!(["GEN 1:1", "GEN 1:2-3"]),
        ),
        ("en,es,Key\na dog,un perro,pets\na house,una casa,homes\n", json!(["", "pets", "homes"])),
        (r#"{"id": 12, "en": "a dog", "es": "un perro"}"#, json!(["12"])),
        (r#"{"en": "a dog", "es": "un perro", "ref": "x"}"#, json!(["x"])),
        (tmx, json!(["a&b"])),
        (xliff, json!(["u7"])),
        ("msgctxt \"pets\"\nmsgid \"a dog\"\nmsgstr \"un perro\"\n", json!(["pets"])),
        // Neither a score nor links are ids.
        ("1.25\ta dog\tun perro\n1.07\ta house\tuna casa\n", json!([null, null])),
        ("a dog\tun perro\t0-0 1-1\na house\tuna casa\t1-1\n", json!([null, null])),
    ] {
        sandbox.write("corpus", corpus);
        assert_eq!(ids(&sandbox, "corpus"), wanted, "{corpus}");
    }
    sandbox.write("corpus", "a dog\tun perro\tfirst one\n");
    assert_eq!(ids(&sandbox, "corpus --columns 1,2,3"), json!(["first one"]));
}

#[test]
fn ids_stay_with_their_pairs_through_a_long_corpus() {
    let sandbox = Sandbox::new();
    let toy = crate::toy::toy(9000, 1);
    let rows = toy.corpus.lines().zip(1..).map(|(pair, number)| format!("k{number} ||| {pair}\n"));
    sandbox.write("corpus", String::from_iter(rows));
    sandbox.ok("train corpus --pair xx-yy -o model");
    for options in ["--pair xx-yy --memory 100M", "--model model"] {
        let records = sandbox.records(&format!("check corpus {options}"));
        assert_eq!(records.len(), 9000);
        assert!(records.iter().all(|record| record["id"] == format!("k{}", record["line"])));
    }
}

#[test]
fn ids_in_only_one_of_two_files_draw_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("en", "MAT 1:1\tthe house\n").write("es", "la casa\n");
    let run = sandbox.run("align en es --pair en-es --quiet");
    assert!(run.stdout == "0-0 1-1\n" && run.stderr.contains("paired by line"), "{}", run.stderr);
}

#[test]
fn a_column_called_target_is_the_target_wherever_it_stands() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "target\tid\tsource\nla casa\t7\tthe house\n");
    assert_eq!(sandbox.records("align corpus --pair en-es")[1]["source"], json!(["the", "house"]));
}

#[test]
fn two_files_are_paired_by_their_ids() {
    let sandbox = Sandbox::new();
    sandbox.write("en", ENGLISH);
    sandbox.write("es", "MAT 1:3\tEl perro come .\nMAT 1:4\tEl día terminó .\nMAT 1:1\tLa casa es pequeña .\nMAT 1:5\tFin .\n");
    let records = sandbox.records("align en es --pair en-es");
    let shown =
        Vec::from_iter(records.iter().map(|r| json!([r["id"], r["source"][1], r["target"][1]])));
    assert_eq!(
        json!(shown),
        json!([
            ["MAT 1:1", "house", "casa"],
            ["MAT 1:2", "book", null],
            ["MAT 1:3", "dog", "perro"]
        ])
    );
    let said = sandbox.run("align en es --pair en-es").stderr;
    assert!(said.contains("en: line 2 (MAT 1:2): es has no line with this id"), "{said}");
    assert!(said.contains("es: lines 2 (MAT 1:4) and 4 (MAT 1:5): en has no line"), "{said}");
    sandbox.fails("clean en es -o a b", &["ids are not", "the same order"]);

    sandbox.write("plain", "La casa es pequeña .\nEl libro es verde .\nEl perro come .\n");
    assert_eq!(ids(&sandbox, "en plain"), json!(["MAT 1:1", "MAT 1:2", "MAT 1:3"]));
}

#[test]
fn explain_the_report_and_the_list_of_dropped_pairs_have_ids() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "p.1\ta dog\tun perro\np.2\ta house\tuna casa\np.3\ta cat\t\n");
    sandbox.ok("train corpus --pair en-es -o model");
    assert!(
        sandbox
            .ok("explain corpus --model model --id p.2")
            .starts_with("Pair p.2\n  en  0:a 1:house")
    );
    sandbox.fails("explain corpus --model model --id p.9", &["no pair has the id `p.9`"]);
    assert!(sandbox.ok("report corpus --model model -o -").contains(r#""id":"p.2""#));
    sandbox.ok("clean corpus --dropped dropped");
    assert_eq!(sandbox.read("dropped"), "line\treason\tvalue\tid\n3\tempty\t\tp.3\n");
}
