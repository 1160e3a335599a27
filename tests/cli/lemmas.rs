//! Lemmas, from a file of them or from CoNLL-U.

use rulealign::{AlignOptions, Aligner, Model, Parses, RunOptions, TrainOptions};

use crate::support::Sandbox;
use crate::toy::{Toy, toy};

/// A toy corpus in which no source form occurs twice, or is spelt like another of its word. The
/// source's words are in `lemmas`, and the toy keeps the plain corpus.
fn inflected() -> (Sandbox, Toy) {
    let (sandbox, toy, mut random) = (Sandbox::new(), toy(200, 1), fastrand::Rng::with_seed(2));
    let (mut corpus, mut lemmas) = (String::new(), String::new());
    for (source, target) in toy.corpus.lines().flat_map(|line| line.split_once(" ||| ")) {
        // Like a real ending, the last letter tells adjectives from nouns.
        let form = |lemma: &str| {
            String::from_iter((0..9).map(|_| random.char('i'..='q')))
                + if lemma.ends_with('h') { "h" } else { "d" }
        };
        corpus +=
            &format!("{} ||| {target}\n", Vec::from_iter(source.split(' ').map(form)).join(" "));
        lemmas += &format!("{source}\n");
    }
    sandbox.write("corpus", corpus).write("lemmas", lemmas);
    (sandbox, toy)
}

#[test]
fn lemmas_feed_the_statistics_and_the_model_remembers_them() {
    let (sandbox, toy) = inflected();
    let right = |options: &str| toy.share_right(&sandbox.ok(&format!("align corpus {options}")));
    assert!(right("--pair xx-yy") < 0.2);
    assert!(right("--pair xx-yy --source-lemmas lemmas") > 0.6);
    sandbox.ok("train corpus --pair xx-yy --source-lemmas lemmas -o model");
    assert!(right("--model model") > 0.6);

    let entry = sandbox.ok("lexicon lookup model baah");
    assert!(entry.contains("baah (xx, lemma)") && entry.contains("srry"), "{entry}");
    sandbox.write("new", "unseen novel ||| trry srry\n").write("new.lemmas", "baah caah\n");
    assert_eq!(sandbox.ok("align new --model model --source-lemmas new.lemmas"), "0-1 1-0\n");
}

#[test]
fn the_target_takes_lemmas_and_so_does_the_library() {
    let (sandbox, _) = inflected();
    let corpus = sandbox.read("corpus");
    let pairs = Vec::from_iter(
        corpus.lines().flat_map(|line| line.split_once(" ||| ")).map(|(a, b)| (b, a)),
    );
    sandbox
        .write("swapped", String::from_iter(pairs.iter().map(|(a, b)| format!("{a} ||| {b}\n"))));
    sandbox.ok("train swapped --pair yy-xx --target-lemmas lemmas -o model");
    let options = TrainOptions::new().pair("yy-xx").target_lemmas(sandbox.path("lemmas"));
    let model = Model::train(pairs, &options).unwrap();
    assert!(model.to_bytes() == std::fs::read(sandbox.path("model")).unwrap());

    let aligner = Aligner::new(&model, &AlignOptions::new()).unwrap();
    let lemmas = Parses::text("baah caah").target_lemmas();
    let aligned =
        aligner.align_batch_parsed(&[("trry srry", "unseen novel")], &lemmas, &RunOptions::new());
    assert_eq!(aligned.unwrap()[0].to_string(), "0-1 1-0");
}

#[test]
fn the_lemmas_of_conllu_count_in_training() {
    let (sandbox, toy) = inflected();
    let mut trees = String::new();
    for (pair, lemmas) in sandbox.read("corpus").lines().zip(sandbox.read("lemmas").lines()) {
        for (at, (form, lemma)) in pair.split(' ').zip(lemmas.split(' ')).enumerate() {
            trees += &format!("{}\t{form}\t{lemma}\t_\t_\t_\t_\t_\t_\t_\n", at + 1);
        }
        trees += "\n";
    }
    sandbox.write("trees", trees).ok("train corpus --pair xx-yy --parses trees -o model");
    assert!(toy.share_right(&sandbox.ok("align corpus --model model")) > 0.6);
}

#[test]
fn a_dictionary_and_a_rule_see_lemmas() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "mice went ||| yurdu fareler\n").write("lemmas", "mouse _\n");
    sandbox.write("words", "mouse\tfareler\n");
    sandbox.write(
        "rules.yaml",
        "attach: {inherit: false, rules: [{id: by-lemma, find: {a: {side: xx, lemma: mouse}, \
         b: {side: yy, form: fareler}}, link: [a, b]}]}",
    );
    sandbox.ok("train pair --pair xx-yy --source-lemmas lemmas -o model");
    for lemmas in ["--pair xx-yy --source-lemmas lemmas", "--model model"] {
        for (option, reason) in
            [("--dictionary words", "dictionary"), ("--rules rules.yaml", "by-lemma")]
        {
            let links = sandbox.first_pair(&format!("pair {lemmas} {option}"))["links"].to_string();
            assert!(links.contains(&format!(r#""rule":"{reason}""#)), "{lemmas}: {links}");
        }
    }
}

#[test]
fn lemmas_that_do_not_match_are_refused_with_both_counts() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "a b ||| x y\nc d e ||| z\nf ||| w\n");
    for (lemmas, phrases) in [
        ("a b\nc d\nf\n", ["lemmas:2", "2 lemmas", "3 tokens"]),
        ("a b\nc d e\n", ["lemmas:3", "2 lines", "has 3"]),
        ("a b\nc d e\nf\ng\n", ["lemmas:4", "4 lines", "has 3"]),
    ] {
        sandbox.write("lemmas", lemmas);
        for command in ["train", "align"] {
            sandbox.fails(
                &format!("{command} corpus --pair xx-yy --source-lemmas lemmas -o out"),
                &phrases,
            );
            assert!(!sandbox.path("out").exists());
        }
    }
}
