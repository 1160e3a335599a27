//! Starters: the built-in ones, a user's own, and what their vocabularies tell.

use rulealign::{Model, TrainOptions};
use serde_json::{Value, json};

use crate::support::Sandbox;
use crate::toy::toy;

const RED_CAR: &str = "A red car ||| Un coche rojo";

fn starter_shares(pair: &Value) -> Vec<f64> {
    let links = pair["links"].as_array().unwrap().iter();
    links.filter_map(|link| link["evidence"]["starter"].as_f64()).collect()
}

#[test]
fn one_pair_is_enough_and_its_links_credit_the_starter() {
    let sandbox = Sandbox::new();
    let run = sandbox.write("pair", RED_CAR).run("align pair");
    assert_eq!(run.stdout, "0-0 1-2 2-1\n");
    assert!(run.stderr.contains("en-es") && !run.stderr.contains("warning"), "{}", run.stderr);
    let pair = sandbox.first_pair("pair --save-model model");
    assert_eq!(starter_shares(&pair).len(), 3);
    assert_eq!(sandbox.first_pair("pair --model model"), pair);
    assert!(sandbox.ok("explain pair").contains("comes from the starter"));
    assert!(starter_shares(&sandbox.first_pair("pair --no-starter")).is_empty());
    assert_eq!(sandbox.feed("align -", "Un coche rojo ||| A red car").stdout, "0-0 1-2 2-1\n");
}

#[test]
fn every_listed_starter_unpacks_and_knows_english() {
    let listing = Sandbox::new().ok("languages");
    assert!(listing.contains("NTREX-128"));
    let languages = rulealign::languages().unwrap();
    let with_starter: Vec<_> =
        languages.iter().filter(|language| language.credit.is_some()).collect();
    assert!(with_starter.len() >= 120);
    let sandbox = Sandbox::new();
    sandbox.write("one", "The president spoke.").write("two", "x");
    for language in with_starter {
        assert!(!language.name.is_empty() && listing.contains(&language.name), "{language:?}");
        // This needs the starter, and trains next to nothing.
        sandbox.ok(&format!("sentences one two --pair en-{}", language.code));
    }
}

#[test]
fn the_crate_has_room_for_its_data() {
    fn bytes(folder: &std::path::Path) -> u64 {
        let size = |path: std::path::PathBuf| {
            if path.is_dir() { bytes(&path) } else { path.metadata().unwrap().len() }
        };
        std::fs::read_dir(folder).unwrap().map(|entry| size(entry.unwrap().path())).sum()
    }
    // They are packed already. The rest of each crate packs to under 3 MB, and the limit is 10.
    for folder in ["lexicons/starters", "grammars/learnt"] {
        let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
        assert!(bytes(&folder) < 7_000_000, "{folder:?}");
    }
}

#[test]
fn other_codes_and_scripts_find_their_starter() {
    let sandbox = Sandbox::new();
    for (pair, text) in [
        ("en-pt_br", "the president ||| o presidente"),
        ("en-tur", "the police ||| polis"),
        ("no-en", "regjeringen ||| the government"),
        ("en-sr", "the police said ||| полиција је рекла"),
        ("en-sr", "the police said ||| policija je rekla"),
        ("de-tr", "Polizei und Regierung ||| polis ve hükümet"),
    ] {
        let aligned = sandbox.write("pair", text).first_pair(&format!("pair --pair {pair}"));
        assert!(!starter_shares(&aligned).is_empty(), "{text}");
    }
    assert!(sandbox.run("align pair --pair de-tr").stderr.contains("goes through `en`"));
}

#[test]
fn a_starter_fades_as_the_corpus_grows() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "the police ||| la policía").ok("train pair --pair en-es -o model");
    let occurrences = || -> f64 {
        let found = sandbox.ok("lexicon lookup model president");
        found.split_whitespace().nth(2).unwrap().parse().unwrap()
    };
    let whole = occurrences();
    let line = format!("{} ||| z\n", ["q"; 50].join(" "));
    let grow = |tokens: usize| {
        sandbox.write("more", line.repeat(tokens / 50)).ok("train more --update model -o model");
    };
    grow(150_000);
    assert!(whole > 10.0 && (occurrences() / whole - 0.5).abs() < 0.01);
    assert!(!starter_shares(&sandbox.first_pair("pair --model model")).is_empty());
    grow(700_000);
    assert!(occurrences() < 0.01);
    assert!(starter_shares(&sandbox.first_pair("pair --model model")).is_empty());
}

#[test]
fn a_starter_can_be_made_of_any_corpus_and_handed_on() {
    let (sandbox, new) = (Sandbox::new(), toy(3, 2));
    sandbox.write("old", toy(400, 1).corpus).write("new", &new.corpus);
    sandbox.ok("starter old --pair xx-yy --credit Toys -o toy.starter");
    assert!(new.share_right(&sandbox.ok("align new --pair xx-yy")) < 0.9);
    let links = sandbox.ok("align new --pair xx-yy --starter toy.starter");
    assert_eq!(new.share_right(&links), 1.0);

    let bytes = std::fs::read(sandbox.path("toy.starter")).unwrap();
    sandbox.write("mine/lexicons/starters/xx-yy.starter", &bytes);
    assert_eq!(sandbox.ok("align new --pair xx-yy --resources mine"), links);
    assert!(sandbox.ok("languages --resources mine").contains("starter for yy: Toys"));
    let swap = |line: &str| {
        line.split(" ||| ").collect::<Vec<_>>().into_iter().rev().collect::<Vec<_>>().join(" ||| ")
            + "\n"
    };
    sandbox.write("swapped", new.corpus.lines().map(swap).collect::<String>());
    let pair = sandbox.first_pair("swapped --pair yy-xx --starter toy.starter");
    assert_eq!(starter_shares(&pair).len(), new.links[0].split(' ').count());

    let old = sandbox.read("old");
    let pairs = old.lines().map(|line| line.split_once(" ||| ").unwrap());
    let model = Model::train(pairs, &TrainOptions::new().pair("xx-yy")).unwrap();
    model.save_starter(sandbox.path("saved"), None, "Toys").unwrap();
    assert_eq!(std::fs::read(sandbox.path("saved")).unwrap(), bytes);
}

#[test]
fn a_starter_that_does_not_fit_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("text", toy(20, 1).corpus).ok("starter text --pair xx-yy -o good");
    sandbox.ok("train text --pair xx-yy -o model");
    let good = std::fs::read(sandbox.path("good")).unwrap();
    let mut newer = good.clone();
    newer[18] = 9;
    sandbox.write("cut", &good[..good.len() - 9]).write("newer", newer);
    for (arguments, phrase) in [
        ("--pair xx-yy --starter cut", "cut: the starter is damaged"),
        ("--pair xx-yy --starter newer", "upgrade rulealign"),
        ("--pair xx-yy --starter model", "not a rulealign starter"),
        ("--pair en-es --starter good", "good: the starter is for xx-yy, not en-es"),
        ("--model model --starter good", "cannot change a model that is trained"),
        ("--pair xx-yy --starter good --no-starter", "leave one out"),
        ("--pair xx-yy --starter good --method ibm1", "does not go with the method"),
    ] {
        sandbox.fails(&format!("align text {arguments}"), &[phrase]);
    }
}

#[test]
fn it_says_once_that_there_is_no_starter_and_that_few_words_are_known() {
    let sandbox = Sandbox::new();
    let said = sandbox
        .write("pairs", "A red car ||| Puka awtu\nmy house ||| wasiy\n")
        .run("align pairs --pair en-qu")
        .stderr;
    assert_eq!(said.matches("there is no starter for en-qu").count(), 1, "{said}");
    assert_eq!(said.matches("warning: the aligner knows only").count(), 1, "{said}");
    sandbox.write("toy", toy(300, 1).corpus).ok("train toy --pair xx-yy -o model");
    assert_eq!(sandbox.run("align toy --model model").stderr, "");
    assert!(sandbox.run("align pairs --model model").stderr.contains("knows only 0 of"));
}

#[test]
fn a_line_is_enough_to_tell_its_language() {
    for (line, pair) in [
        ("The government has no money ||| Hükümetin parası yok", "en-tr"),
        ("The police said nothing ||| Lögreglan sagði ekkert", "en-is"),
        ("Die Polizei sagte nichts ||| Поліція нічого не сказала", "de-uk"),
        ("kim ||| pog wug", "und-und"),
        (
            &format!(
                "The government has no money {} ||| Hükümetin parası yok",
                "q".repeat(500_000)
            ),
            "en-tr",
        ),
    ] {
        let said = Sandbox::new().feed("align -", line).stderr;
        assert!(said.contains(&format!("detected the languages {pair};")), "{line}: {said}");
    }
}

#[test]
fn capitals_are_folded_as_the_language_has_it() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "x y ||| IŞIK İZ").ok("train pair --pair en-tr --no-starter -o model");
    let found = sandbox.ok("lexicon lookup model ışık iz");
    assert!(found.contains("ışık (tr): 1 occ") && found.contains("iz (tr): 1 occ"), "{found}");
}

#[test]
fn raw_chinese_is_split_into_words() {
    let sandbox = Sandbox::new();
    let pair = sandbox
        .write("pair", "The police arrived today. ||| 警察今天到了。")
        .first_pair("pair --tokenize");
    assert_eq!(pair["target"].as_array().unwrap()[..2], [json!("警察"), json!("今天")]);
    assert_eq!(pair["target_offsets"][1], json!([2, 4]));
}
