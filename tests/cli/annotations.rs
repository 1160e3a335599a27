//! Trees, tags, lemmas, features and glosses from the user's files, for either side.

use rulealign::{AlignOptions, Aligner, Model, Parses, RunOptions};
use serde_json::{Value, json};

use crate::support::Sandbox;

/// A sentence from rows whose first eight columns are parted by `;`.
fn conllu(rows: &[&str]) -> String {
    rows.iter().map(|row| row.replace(';', "\t") + "\t_\t_\n").collect::<String>() + "\n"
}

fn flat(words: &str) -> String {
    let row = |(at, word)| format!("{};{word};_;NOUN;_;_;{at};dep", at + 1);
    let rows = Vec::from_iter(words.split(' ').enumerate().map(row));
    conllu(&Vec::from_iter(rows.iter().map(String::as_str)))
}

fn explained(sandbox: &Sandbox, flags: &str) -> Value {
    sandbox.ok(&format!("explain pair --pair en-xx --json {flags}")).parse().unwrap()
}

fn column(words: &Value, key: &str) -> Value {
    words.as_array().unwrap().iter().map(|word| word[key].clone()).collect()
}

#[test]
fn words_and_tokens_need_not_be_cut_alike() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "x ||| 3 000 euros du pain don 't\n").write(
        "trees",
        conllu(&[
            "1;3 000;3000;NUM;_;_;2;nummod",
            "2;euros;euro;NOUN;_;Number=Plur|Gender=Masc,Neut;0;root",
            "3-4;du;_;_;_;_;_;_",
            "3;de;de;ADP;_;_;5;case",
            "4;le;le;DET;_;_;5;det",
            "5;pain;pain;NOUN;_;_;2;nmod",
            "6;do;do;AUX;_;_;2;aux",
            "7;n't;not;PART;_;_;2;advmod",
        ]),
    );
    let words = &explained(&sandbox, "--other-parses trees")["target_words"];
    assert_eq!(column(words, "head"), json!([2, 0, null, 4, 2, 2, 2]));
    let relations = json!(["nummod", "goeswith", "root", "case", "nmod", "aux", "advmod"]);
    assert_eq!(column(words, "relation"), relations);
    assert_eq!(words[3]["lemmas"], json!(["de", "le"]));
    assert_eq!(words[2]["features"], json!(["Number=Plur", "Gender=Masc", "Gender=Neut"]));
    sandbox.write("pair", "x ||| 3000 euros de le pain don't\n");
    let words = &explained(&sandbox, "--other-parses trees")["target_words"];
    assert_eq!(column(words, "tag"), json!(["NUM", "NOUN", "ADP", "DET", "NOUN", "AUX"]));
}

const MARKS_NOUNS: &str = "inherit: false
content: {threshold: 9}
attach: {rules: [{id: noun, find: {a: {side: xx, tag: NOUN, relation: root}, b: {side: en, first: true}}, link: [a, b]}]}";

#[test]
fn a_tree_that_does_not_fit_costs_only_its_own_line() {
    let sandbox = Sandbox::new();
    sandbox
        .write("pairs", "x ||| a b\nx ||| c d\nx ||| e f\nx ||| g h\n")
        .write("mine.yaml", MARKS_NOUNS);
    for (trees, links, warning) in [
        (
            &["a b", "c z", "e f", "g h"][..],
            "0-0\n\n0-0\n0-0\n",
            "trees:5: the tree does not match line 2",
        ),
        (&["a b", "e f", "g h"], "0-0\n\n0-0\n0-0\n", "does not match line 2"),
        (
            &["a b", "y z", "c d", "e f", "g h"],
            "0-0\n0-0\n0-0\n0-0\n",
            "trees:4: this tree has no line",
        ),
        (&["z", "c d", "e f", "z"], "\n0-0\n0-0\n\n", "does not match line 4"),
    ] {
        sandbox.write("trees", trees.iter().map(|words| flat(words)).collect::<String>());
        let run = sandbox.run("align pairs --pair en-xx --rules mine.yaml --other-parses trees");
        assert_eq!((run.code, &*run.stdout), (Some(0), links), "{}", run.stderr);
        assert!(run.stderr.contains(warning), "{}", run.stderr);
    }
}

#[test]
fn the_trees_of_another_text_stop_the_run() {
    let sandbox = Sandbox::new();
    sandbox.write("pairs", "x ||| a b\n".repeat(30)).write("trees", flat("a b").repeat(30));
    sandbox.fails("align pairs --pair en-xx --parses trees -o links", &["trees:1", "right side"]);
    assert!(!sandbox.path("links").exists());
}

#[test]
fn a_taggers_file_gives_tags_and_lemmas_without_a_tree() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "went home ||| eve gitti\n");
    sandbox.write("tags", conllu(&["1;eve;ev;NOUN;_;Case=Dat;_;_", "2;gitti;Git;VERB;_;_;_;_"]));
    sandbox.write(
        "mine.yaml",
        "inherit: false
content: {threshold: 9}
attach:
  rules:
    - {id: a, find: {a: {side: en, form: went}, b: {side: xx, lemma: git, tag: VERB, guessed: false}}, link: [a, b]}
    - {id: b, find: {a: {side: en, form: home}, b: {side: xx, feature: case=dat}}, link: [a, b]}",
    );
    let align = "align pair --pair en-xx --rules mine.yaml";
    assert_eq!(
        [sandbox.ok(&format!("{align} --other-parses tags")), sandbox.ok(align)],
        ["0-1 1-0\n", "\n"]
    );
    sandbox.fails("train-parser tags -o parser", &["tags:1", "no heads"]);
}

#[test]
fn tags_are_guessed_from_sure_links_and_say_so() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "Maria visited London ||| Maria London qqq\n");
    let words = &explained(&sandbox, "")["target_words"];
    assert!(words[1]["tag"] == "PROPN" && words[1]["guessed"] == true, "{words}");
    let rule = |id, tests, leaves| {
        format!(
            "    - {{id: {id}, find: {{a: {{{tests}}}}}, leave: a, examples: [{{pair: 'a b ||| x y', tree: VERB/root NOUN/obj/0, given: 0-1{leaves}}}]}}\n"
        )
    };
    let rules = [
        rule("guess", "side: xx, tag: VERB", ", leaves: '-1'"),
        rule("sure", "side: xx, tag: VERB, guessed: false", ""),
        rule("released", "side: either, tag: VERB", ", leaves: 0-"),
    ];
    sandbox.write("mine.yaml", format!("attach:\n  rules:\n{}", rules.concat()));
    assert!(sandbox.ok("rules test mine.yaml --pair en-xx").contains("3 passed"));
}

const GLOSSED: &str = "The dogs sleep in my house . ||| Wasiypi allqukuna puñunku .\n";

#[test]
fn glosses_link_their_words_in_every_usual_layout() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", GLOSSED);
    for text in [
        "wasi-y-pi allqu-kuna puñu-nku\nhouse-1SG.POSS-LOC dog-PL sleep-3PL\n",
        "(4) Wasiypi allqukuna puñunku.\nwasi-y-pi allqu-kuna puñu-nku\nhouse-1SG.POSS-LOC dog-PL sleep-3PL\nThe dogs sleep.\n",
        "wasi-I-pi\tallqu-kuna\tpuñu-nku\r\nhouse-1SG.POSS-LOC\tdog-PL\tsleep-3PL\r\n‘The dogs sleep.’\r\n",
        "\\t Wasiypi allqukuna puñunku.\n\\m wasi-y-pi allqu-kuna puñu-nku\n\\g house-1SG.POSS-LOC dog-PL sleep-3PL\n\\l The dogs\n",
        "\\_sh v3.0 400 Text\n\n\\ref 1\n\\tx Wasiypi\n\\mb wasi -y -pi\n\\ge house -1SG.POSS -LOC\n\n\\tx allqukuna puñunku\n\
         \\mb allqu -kuna puñu -nku\n\\ge dog -PL sleep -3PL\n\n\\ft The dogs\nsleep.\n",
    ] {
        let object = explained(sandbox.write("glosses", text), "--glosses glosses");
        let glossed =
            object["links"].as_array().unwrap().iter().filter(|link| link["rule"] == "gloss");
        let ends: Value = glossed.map(|link| json!([link["source"], link["target"]])).collect();
        assert_eq!(ends, json!([[1, 1], [2, 2], [5, 0]]), "{text}");
        let word = &object["target_words"][0];
        assert_eq!(
            [&word["lemmas"], &word["features"]],
            [&json!(["wasi"]), &json!(["1SG", "POSS", "LOC"])]
        );
    }
}

#[test]
fn glosses_that_are_out_of_step_are_not_used() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", GLOSSED);
    for (text, warning) in [
        ("wasiypi allqukuna puñunku\nhouse dog\n", "has 3 words, and glosses for 2"),
        ("runa mikhun tantata\nhouse dog sleep\n", "the example does not match line 1"),
    ] {
        let run = sandbox
            .write("glosses", text)
            .run("align pair --pair en-xx --glosses glosses --format words");
        assert!(run.stderr.contains(warning) && run.code == Some(0), "{}", run.stderr);
        assert!(!run.stdout.contains("gloss"));
    }
    sandbox
        .write("glosses", "one line\n")
        .fails("align pair --pair en-xx --glosses glosses", &["glosses:1"]);
}

#[test]
fn the_library_takes_several_files_and_keeps_their_faults() -> rulealign::Result<()> {
    let pairs = [("a dog", "huk allqu"), ("a cat", "huk misi")];
    let model = Model::train(pairs, &rulealign::TrainOptions::new().pair("en-xx"))?;
    let trees = Parses::text(flat("huk allqu") + &flat("huk atuq")).other_side();
    let both = trees.and(Parses::text("huk allqu\none dog\n\nhuk misi\none cat").glosses());
    let aligned = Aligner::new(&model, &AlignOptions::new())?.align_batch_parsed(
        &pairs,
        &both,
        &RunOptions::new(),
    )?;
    assert!(aligned[0].target_tree().is_some() && aligned[0].warnings().is_empty());
    assert!(aligned[1].target_tree().is_none() && aligned[1].warnings()[0].contains("`atuq`"));
    assert!(aligned[1].explain_json()?.contains(r#""glosses":["cat"]"#));
    Ok(())
}
