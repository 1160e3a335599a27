//! `terms`, and the formats that show words.

use rulealign::{AlignOptions, Aligner, Concordance, Model, RunOptions, Side};
use serde_json::{Value, json};

use crate::support::Sandbox;

const CORPUS: &str = "v1\tThe house is big.\tLa casa es grande.\n\
    v2\tShe bought a house.\tElla compró una casa.\n\
    v3\tHe saw the house.\tÉl vio las casas.\n\
    v4\tThe house is new.\tLa vivienda es nueva.\n\
    v5\tA house.\t\n\
    v6\tThe Prime Minister spoke.\tEl primer ministro habló.\n\
    v7\tShe met the Prime Minister.\tElla conoció al primer ministro.\n\
    v8\tThe Prime Minister is young.\tEl primer ministro es joven.\n";

fn with_model() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", CORPUS).ok("train corpus --pair en-es --tokenize -o model");
    sandbox
}

const TERMS: &str = "terms corpus --model model --tokenize";

fn summary(term: &Value) -> Value {
    let renderings = term["renderings"].as_array().unwrap().iter();
    renderings.map(|each| json!([each["text"], each["count"], each["lines"]])).collect()
}

#[test]
fn a_term_has_its_renderings_with_their_forms_grouped() {
    let sandbox = with_model();
    let terms = sandbox.records(&format!("{TERMS} --term HOUSE --term vivienda"));
    assert_eq!(summary(&terms[0]), json!([["casa", 3, [1, 2, 3]], ["vivienda", 1, [4]]]));
    assert_eq!(
        json!([terms[0]["count"], terms[0]["unlinked"], terms[0]["unlinked_ids"]]),
        json!([5, 1, ["v5"]])
    );
    assert_eq!(
        (&terms[1]["side"], summary(&terms[1])),
        (&json!("target"), json!([["house", 1, [4]]]))
    );
    let shown = sandbox.ok(&format!("{TERMS} --term house"));
    for part in [
        "(casa 2, casas 1)",
        "v4\n",
        "The [house] is new.",
        "La [vivienda] es nueva.",
        "unlinked, in v5",
    ] {
        assert!(shown.contains(part), "{shown}");
    }
}

#[test]
fn a_glossary_has_content_words_and_phrases_as_they_are_spelt() {
    let terms = with_model().records(TERMS);
    let names = Vec::from_iter(terms.iter().map(|term| term["term"].as_str().unwrap()));
    assert_eq!(names[..4], ["house", "Prime", "Prime Minister", "Minister"]);
    assert_eq!(summary(&terms[2]), json!([["primer ministro", 3, [6, 7, 8]]]));
    assert!(!names.iter().any(|name| ["the", "The", ".", "is"].contains(name)), "{names:?}");
}

#[test]
fn a_glossary_reads_back_as_a_dictionary_and_its_text_stays_text() {
    let sandbox = with_model();
    sandbox.write("changed", "She bought a house.\tElla compró una vivienda.\n");
    for options in ["--format tbx", "--format tsv", "--format tsv --side target --min-count 2"] {
        sandbox.ok(&format!("{TERMS} {options} -o glossary"));
        let checks =
            sandbox.records("check changed --model model --tokenize --dictionary glossary");
        assert_eq!(checks[0]["findings"][0]["text"], "house", "{options}");
    }
    sandbox
        .write("odd", "=1\ta<b&c =x()\ta<b&c =x()\n@2\ta<b&c\u{9b}\u{ffff}\ta<b&c\u{9b}\u{ffff}\n");
    let odd = |format| {
        sandbox.ok(&format!(
            "terms odd --model model --term =x() --term a<b&c\u{9b}\u{ffff} --format {format}"
        ))
    };
    assert!(odd("tsv").contains("\n'=x()\t'=x()\t1\t1\t'=x() 1\t'=1\n"), "{}", odd("tsv"));
    assert!(odd("tbx").contains("<term>a&lt;b&amp;c\u{9b}\u{fffd}</term>"), "{}", odd("tbx"));
    assert!(!odd("text").contains('\u{9b}'));
}

#[test]
fn a_term_that_does_not_occur_names_the_nearest() {
    let sandbox = with_model();
    sandbox.fails(&format!("{TERMS} --term hause"), &["`hause` does not occur", "`house`"]);
    let run = sandbox.run(&format!("{TERMS} --term compro --term house --format jsonl"));
    assert!(run.code == Some(0) && run.stderr.contains("are `compró`"), "{}", run.stderr);
    assert_eq!(run.stdout.lines().count(), 2);
}

#[test]
fn a_lemma_finds_all_its_forms() {
    let sandbox = Sandbox::new();
    sandbox
        .write("corpus", "the man ||| el hombre\nthe men ||| los hombres\n")
        .write("lemmas", "_ Man\n_ Man\n");
    let terms = sandbox.records("terms corpus --pair en-es --source-lemmas lemmas");
    assert_eq!(
        (&terms[0]["term"], summary(&terms[0])),
        (&json!("Man"), json!([["hombre", 2, [1, 2]]]))
    );
}

#[test]
fn the_library_gives_the_same() {
    let sandbox = with_model();
    let model = Model::load(sandbox.path("model")).unwrap();
    let aligner = Aligner::new(&model, &AlignOptions::new().tokenize(true)).unwrap();
    let mut file = rulealign::PairFile::open(sandbox.path("corpus"), &Default::default()).unwrap();
    let (mut concordance, mut alignments) = (Concordance::new(&aligner), Vec::new());
    while let Some((source, target)) = file.next().transpose().unwrap() {
        alignments.push(aligner.align(source, target).with_id(file.id().unwrap()));
        concordance.add(&alignments[alignments.len() - 1]);
    }
    assert_eq!(
        concordance.term("house", None).unwrap().to_string(),
        sandbox.ok(&format!("{TERMS} --term house"))
    );
    let phrase = concordance.term("the prime minister", Some(Side::Source)).unwrap();
    assert_eq!((phrase.count, &*phrase.renderings[0].text), (3, "primer ministro"));
    let glossary = concordance.glossary(Side::Source, 1, &RunOptions::new()).unwrap();
    assert_eq!(concordance.to_tbx(&glossary), sandbox.ok(&format!("{TERMS} --format tbx")));
    let written =
        |format| sandbox.ok(&format!("align corpus --model model --tokenize --format {format}"));
    let burrito = rulealign::to_burrito(&alignments, ["corpus#source", "corpus#target"]);
    assert_eq!(burrito.unwrap(), written("burrito"));
    assert!(written("jsonl").starts_with(&alignments[0].to_json()));
    assert!(written("interlinear").starts_with(&alignments[0].to_interlinear(80)));
}

#[test]
fn the_interlinear_lines_up_wide_and_combining_characters_and_shows_unlinked_words() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "cafe\u{301} 日本語 lost end ||| a 中 not fin\n");
    sandbox.write("words", "cafe\u{301}\ta\n日本語\t中\nend\tfin\n");
    sandbox.write(
        "rules.yaml",
        "dictionary: {least-posterior: 0}\ncontent: {threshold: 9}\nattach: {inherit: false}",
    );
    let arguments = "align corpus --pair xx-yy --dictionary words --rules rules.yaml --format";
    let shown = |width| {
        Sandbox::finish(
            sandbox.command(&format!("{arguments} interlinear")).env("COLUMNS", width),
            "",
        )
        .stdout
    };
    assert_eq!(
        shown("80"),
        "cafe\u{301}  日本語  ∅    lost  end\na     中      not  ∅     fin\n\n"
    );
    assert_eq!(
        shown("17"),
        "cafe\u{301}  日本語  ∅\na     中      not\n\nlost  end\n∅     fin\n\n"
    );
    assert!(sandbox.ok(&format!("{arguments} words")).ends_with("(unlinked: not)\n"));
}
