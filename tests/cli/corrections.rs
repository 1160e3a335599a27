//! `--corrections`, in every command that takes it.

use rulealign::{AlignOptions, Aligner, Model};

use crate::support::Sandbox;

const SAMPLE: &str = include_str!("../../eval/sample/en-ar.tsv");
const JOHN: &str = "John bought a new car .\tاشترى جون سيارة جديدة .";

fn with_model() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.with_corpus(SAMPLE).write("john", format!("{JOHN}\n"));
    sandbox.ok("train corpus.txt --pair en-ar -o model");
    sandbox
}

#[test]
fn a_corrected_pair_comes_out_as_corrected_whatever_else_is_asked() {
    let sandbox = with_model();
    sandbox.write("fixed", format!("{JOHN}\t0-4 4-0 2?2\n")).write("words", "car\tسيارة\n");
    let rule = "{id: all, final: true, find: {a: {side: en}, b: {side: ar}}, link: [a, b]}";
    sandbox.write("all.yaml", format!("attach: {{rules: [{rule}]}}"));
    for options in [
        "--model model",
        "--model model --no-rules --strictness 1",
        "--model model --rules all.yaml --dictionary words",
        "--model model --tokenize",
        "--pair en-ar --fast",
        "--pair en-ar --method ibm2 --no-rules",
    ] {
        let links = sandbox.ok(&format!("align corpus.txt --corrections fixed {options}"));
        assert_eq!(links.lines().next(), Some("0-4 4-0"), "{options}");
    }
    let link = &sandbox.first_pair("john --model model --corrections fixed")["links"][0];
    assert!(
        link["rule"] == "correction" && link["final"] == true && link["evidence"]["line"] == 1.0
    );
    let why = sandbox.ok("explain john --model model --corrections fixed --why-not car 2");
    assert!(why.contains("removed by correction"), "{why}");
    let terms = sandbox.records("terms john --model model --corrections fixed --term car");
    assert_eq!(terms[0]["renderings"][0]["text"], "اشترى");
    sandbox
        .write("en", "John bought a new <b>car</b> .\n")
        .write("ar", "اشترى جون سيارة جديدة .\n");
    let projected = sandbox.ok("project en ar --labels markup --model model --corrections fixed");
    assert!(projected.starts_with("<b>اشترى</b>"), "{projected}");
}

#[test]
fn a_pair_whose_text_has_changed_is_found_by_its_id_and_reported() {
    let sandbox = with_model();
    sandbox.write(
        "verses",
        "v1\tThe man , John , bought a car .\tجون اشترى سيارة .\nv2\tgood night\tليلة سعيدة\n",
    );
    let row = format!("{JOHN}\t0-1 1-0 3-3 4-4");
    for file in [
        format!("{row}\tchecked\tv1\nan old house\tبيت قديم\t2-0\tedited\tv2\n"),
        format!("{row}\tv1\n"),
        format!("v1\t{row}\n"),
        "ar,en,links,id\nاشترى جون سيارة جديدة .,John bought a new car .,1-0 0-1 3-3 4-4,v1\n"
            .to_owned(),
    ] {
        let run = sandbox
            .write("fixed", &file)
            .run("align verses --model model --corrections fixed --format words");
        let lines = Vec::from_iter(run.stdout.lines());
        for kept in
            ["John → جون (correction", "bought → اشترى (correction", "  a  car → . (correction"]
        {
            assert!(lines[0].contains(kept), "{file}: {}{}", run.stdout, run.stderr);
        }
        assert!(!lines[1].contains("correction"), "{}", run.stdout);
        assert!(run.stderr.contains("(v1): the text has changed"), "{}", run.stderr);
    }

    let model = Model::load(sandbox.path("model")).unwrap();
    let aligner =
        Aligner::new(&model, &AlignOptions::new().corrections(sandbox.path("fixed"))).unwrap();
    let aligner = Aligner::from_bytes(&aligner.to_bytes().unwrap()).unwrap();
    let edited = aligner.align("John bought a car .", "اشترى جون سيارة .").with_id("v1");
    assert_eq!(edited.to_string(), "0-1 1-0 3-3");
    assert!(edited.warnings()[0].contains("look at it again"));
}

#[test]
fn corrections_count_in_a_model_until_others_take_their_place() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "zib zab ||| دروق شنفل\nzib zab . ||| دروق شنفل .\n");
    sandbox.write("fixed", "zib zab\tدروق شنفل\t0-1 1-0\n").write("none", "");
    let plain = sandbox.ok("align corpus --pair en-ar");
    let taught = sandbox.ok("align corpus --pair en-ar --corrections fixed");
    assert!(
        plain.ends_with("\n0-0 1-1 2-2\n") && taught.ends_with("\n0-1 1-0 2-2\n"),
        "{plain}{taught}"
    );
    sandbox.ok("train corpus --pair en-ar --corrections fixed -o model");
    sandbox.write("more", "a car ||| سيارة\n").ok("train more --update model -o updated");
    assert_eq!(sandbox.ok("align corpus --model model --corrections fixed"), taught);
    for model in ["model", "updated"] {
        assert!(sandbox.ok(&format!("align corpus --model {model}")).ends_with("\n0-1 1-0 2-2\n"));
    }
    assert_eq!(sandbox.ok("align corpus --model model --corrections none"), plain);
}

/// The sample's rows, by a convention in which "the" has no links.
fn without_articles() -> Vec<String> {
    let strip = |row: &str| {
        let [source, target, links] = Vec::from_iter(row.split('\t'))[..] else { panic!("{row}") };
        let words = Vec::from_iter(source.split(' '));
        let is_kept = |link: &&str| {
            let position: usize = link.split(['-', '?']).next().unwrap().parse().unwrap();
            !words[position].eq_ignore_ascii_case("the")
        };
        format!(
            "{source}\t{target}\t{}\n",
            Vec::from_iter(links.split(' ').filter(is_kept)).join(" ")
        )
    };
    SAMPLE.lines().map(strip).collect()
}

#[test]
fn enough_corrections_teach_a_convention_in_any_order() {
    let (sandbox, mut rows) = (with_model(), without_articles());
    sandbox.write("new", "He sold the old house .\tباع البيت القديم .\n");
    let aligned = |rows: &[String]| {
        sandbox
            .write("fixed", rows.concat())
            .ok("align new --model model --corrections fixed --format words")
    };
    assert!(aligned(&rows[..5]).contains("the →"));
    let taught = aligned(&rows);
    assert!(taught.contains("the  old →"), "{taught}");
    rows.reverse();
    assert_eq!(aligned(&rows), taught);
}

#[test]
fn no_score_gains_from_corrections_of_its_own_pairs() {
    let (sandbox, rows) = (with_model(), without_articles());
    sandbox.write("gold", rows.concat()).write("some", rows[..10].concat());
    let score = |options: &str| sandbox.ok(&format!("rules score gold --json {options}"));
    assert_eq!(score("--model model --corrections gold"), score("--model model"));
    sandbox.write("odd", "zib zab\tدروق شنفل\t0-1 1-0\n");
    sandbox.ok("train odd --pair en-ar --corrections odd -o taught");
    assert_eq!(sandbox.ok("align odd --model taught"), "0-1 1-0\n");
    let odd: serde_json::Value =
        sandbox.ok("rules score odd --model taught --json").parse().unwrap();
    assert!(odd["aer"].as_f64().unwrap() > 0.9, "{odd}");

    for (format, flag) in [("jsonl", ""), ("pharaoh", "--corrections some")] {
        sandbox
            .ok(&format!("align gold --model model --corrections some --format {format} -o links"));
        let run = sandbox.run(&format!("eval gold links --json {flag}"));
        assert!(
            run.stdout.contains("\"pairs\":50") && run.stderr.contains("10 of the 60"),
            "{}",
            run.stderr
        );
    }
    sandbox.fails("eval some links --corrections some", &["nothing to score"]);
}

#[test]
fn a_bad_file_is_named_and_left_alone() {
    let sandbox = with_model();
    let good = format!("{JOHN}\t0-1\n");
    for (row, cause) in [
        ("a car\tسيارة\t5-0", "out of range"),
        ("a car\tسيارة\t1-o", "is not a link"),
        ("a car\tسيارة", "too few cells"),
        ("<<<<<<< HEAD", "too few cells"),
    ] {
        for (file, place) in
            [(format!("{good}{row}\n"), "fixed:2"), (format!("{row}\n{good}"), "fixed:1")]
        {
            sandbox.write("fixed", &file);
            for command in ["align john", "review john --no-open"] {
                sandbox.fails(
                    &format!("{command} --model model --corrections fixed"),
                    &[place, cause],
                );
            }
            assert_eq!(sandbox.read("fixed"), file);
        }
    }
    sandbox
        .write("fixed", &good)
        .fails("review fixed --model model --corrections fixed", &["would replace"]);
    sandbox.fails("align john --model model --corrections fixed -o fixed", &["would replace"]);
    sandbox.write("fixed.csv", "a car,سيارة,1-0\nthe car,السيارة,1-0\n");
    sandbox.fails("review john --model model --corrections fixed.csv", &["tab-separated"]);
    sandbox.write(
        "fixed",
        "اشترى جون سيارة جديدة .\tJohn bought a new car and the old house .\t0-1\n",
    );
    sandbox.fails("align john --model model --corrections fixed", &["other way round"]);
}

#[test]
fn warnings_tell_of_unmatched_rows_and_of_gold_given_as_something_else() {
    let sandbox = with_model();
    sandbox.write("gold", SAMPLE).write("twice", format!("{JOHN}\t0-1\n{JOHN}\t1-0\n"));
    for (command, phrase) in [
        (
            "align john --model model --corrections gold --no-rules",
            "59 of 60 corrections match no pair",
        ),
        ("train john --pair en-ar --corrections gold -o new", "59 of 60 corrections match no pair"),
        ("align john --model model --corrections twice", "line 1: a later row"),
        ("align john --model model --dictionary gold", "give it as --corrections"),
        ("train gold --update model -o new", "give the file as --corrections"),
    ] {
        let run = sandbox.run(command);
        assert!(run.code == Some(0) && run.stderr.contains(phrase), "{command}: {}", run.stderr);
    }
}
