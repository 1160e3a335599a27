//! Pairs without English: outlines, learnt parsers, the choice of sides, and rules for both sides.

use serde_json::{Value, json};

use crate::quechua;
use crate::support::Sandbox;
use crate::toy::toy;

const FRENCH_HINDI: &str = "Le président a visité la ville . ||| राष्ट्रपति ने शहर का दौरा किया ।\n\
    Les enfants sont dans la maison . ||| बच्चे घर में हैं ।\n";

fn with_quechua() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", quechua::corpus(400, 1));
    sandbox
}

fn swapped(corpus: &str) -> String {
    let swap = |(first, second)| format!("{second} ||| {first}\n");
    corpus.lines().flat_map(|line| line.split_once(" ||| ")).map(swap).collect()
}

fn positions(links: &str, are_swapped: bool) -> Vec<Vec<(&str, &str)>> {
    let mut lines = Vec::new();
    for line in links.lines() {
        let pairs = line.split(' ').flat_map(|link| link.split_once('-'));
        let mut pairs =
            Vec::from_iter(pairs.map(|(a, b)| if are_swapped { (b, a) } else { (a, b) }));
        pairs.sort_unstable();
        lines.push(pairs);
    }
    lines
}

fn explained(sandbox: &Sandbox, arguments: &str) -> Value {
    sandbox.ok(&format!("explain {arguments} --json")).parse().unwrap()
}

#[test]
fn every_language_with_a_starter_has_an_outline_and_a_parser() {
    let languages = rulealign::languages().unwrap();
    let has = |known: &rulealign::KnownLanguage, part| known.parts.iter().any(|p| p.contains(part));
    let with_starter = languages.iter().filter(|known| known.code != "en" && has(known, "starter"));
    assert!(with_starter.clone().count() > 110);
    for known in with_starter {
        // A script or a region shares its language's.
        assert!(has(known, "learnt parser") || known.code.contains('_'), "{}", known.code);
        let grammar = rulealign::describe_language(&known.code).unwrap();
        assert!(grammar.contains("leaning on") && grammar.contains("articles:"), "{grammar}");
    }
}

#[test]
fn languages_shows_classes_leanings_and_traits() {
    let sandbox = Sandbox::new();
    let has_word = |grammar: &str, heading: &str, word: &str| {
        let line = grammar.lines().find(|line| line.trim_start().starts_with(heading));
        line.is_some_and(|line| line.split(' ').any(|listed| listed == word))
    };
    let [hindi, italian] = ["hi", "it"].map(|code| sandbox.ok(&format!("languages {code}")));
    assert!(has_word(&hindi, "adposition, leaning on the previous", "में"), "{hindi}");
    assert!(has_word(&italian, "article, leaning on the next", "il"), "{italian}");
    assert!(hindi.contains("postpositions: yes") && italian.contains("articles: yes"));
    sandbox.fails("languages qaa", &["nothing is known", "learn-grammar"]);
}

#[test]
fn a_learnt_parser_finds_a_plain_clause() {
    let sandbox = Sandbox::new();
    let tree =
        sandbox.write("text", "El presidente visitó la ciudad .").ok("parse text --language es");
    assert!(tree.contains("El\t_\tDET\t_\t_\t2\tdet"), "{tree}");
    assert!(tree.contains("ciudad\t_\tNOUN\t_\t_\t3\t"), "{tree}");
}

#[test]
fn a_language_without_a_starter_gets_its_outline_from_the_corpus() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", swapped(&quechua::corpus(400, 1)));
    let story = explained(&sandbox, "corpus --line 1 --pair quz-es");
    assert_eq!(story["main_language"], "es");
    let case = &story["source_words"][3];
    assert!(case["classes"].as_array().unwrap().contains(&json!("adposition")), "{case}");
    assert_eq!(case["leaning"], "previous");
    assert_eq!(story["traits"]["postpositions"]["holds"], true, "{}", story["traits"]);
    assert_eq!(story["main_traits"]["articles"]["holds"], true);
}

#[test]
fn swapping_the_columns_mirrors_the_links() {
    let sandbox = Sandbox::new();
    let cases = [
        (FRENCH_HINDI.to_owned(), ["fr", "hi"]),
        (quechua::corpus(60, 2), ["es", "quz"]),
        (toy(60, 3).corpus, ["yy", "xx"]),
    ];
    for (corpus, [first, second]) in cases {
        sandbox.write("forward", &corpus).write("backward", swapped(&corpus));
        let forward = sandbox.ok(&format!("align forward --pair {first}-{second}"));
        let backward = sandbox.ok(&format!("align backward --pair {second}-{first}"));
        assert!(forward.contains('-'));
        assert_eq!(positions(&forward, false), positions(&backward, true), "{first}");
    }
}

/// The marker `ku` leans back, and has no counterpart.
const MIRRORED_RULE: &str = "
languages:
  xx: {function-words: {marker: [ku]}, leaning: {previous: [marker]}}
  yy: {function-words: {marker: [ku]}, leaning: {previous: [marker]}}
attach:
  inherit: false
  rules:
    - id: marker-follows-head
      mirror: true
      find:
        marker: {side: main, class: marker, linked: false}
        head: {head-of: marker}
        partner: {linked-to: head}
      link: [marker, partner]
";

#[test]
fn one_rule_serves_both_sides_and_says_that_the_head_is_a_guess() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(200, 1).corpus).ok("train corpus --pair xx-yy -o model");
    sandbox.write("rules.yaml", MIRRORED_RULE);
    sandbox.write("one-way.yaml", MIRRORED_RULE.replace("mirror: true", "mirror: false"));
    sandbox.write("pairs", "baah ku caah ||| srry trry\nbaah caah ||| srry ku trry\n");
    let links = |file| sandbox.ok(&format!("align pairs --model model --rules {file}"));
    assert_eq!(links("rules.yaml"), "0-0 1-0 2-1\n0-0 0-1 1-2\n");
    assert_eq!(links("one-way.yaml"), "0-0 1-0 2-1\n0-0 1-2\n");
    let pair = sandbox.first_pair("pairs --model model --rules rules.yaml");
    assert_eq!(pair["links"][1]["evidence"]["guessed_head"], true);
    let story = sandbox.ok("explain pairs --line 2 --model model --rules rules.yaml");
    assert!(story.contains("the head is a guess"), "{story}");
}

#[test]
fn a_users_files_keep_the_first_column_as_the_main_side() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", swapped(&quechua::corpus(60, 1)));
    sandbox.write("sides.yaml", "languages: {main: {word-classes: {topic: [qa]}}}");
    sandbox.write("named.yaml", "main: es\nlanguages: {other: {word-classes: {topic: [qa]}}}");
    sandbox.write("neutral.yaml", "content: {threshold: 0.6}");
    sandbox.write("pack/rules/quz-es.yaml", "extends: generic");
    sandbox.ok("train corpus --pair quz-es -o model");
    for (options, main) in [
        ("--pair quz-es --rules sides.yaml", "quz"),
        ("--model model --rules sides.yaml", "quz"),
        ("--pair quz-es --resources pack", "quz"),
        ("--pair quz-es --rules named.yaml", "es"),
        ("--model model --rules neutral.yaml", "es"),
    ] {
        let story = explained(&sandbox, &format!("corpus --line 1 {options}"));
        assert_eq!(story["main_language"], main, "{options}");
    }
}

#[test]
fn a_grammar_is_learnt_from_a_corpus() {
    let sandbox = with_quechua();
    sandbox.ok("learn-grammar corpus --pair es-quz -o mine");
    assert!(sandbox.ok("languages quz --resources mine").contains("postpositions: yes"));
    sandbox.write("text", "warma qa wasi pi takirqan .");
    let tree = sandbox.ok("parse text --language quz --resources mine");
    assert!(tree.contains("pi\t_\tADP\t_\t_\t3\tcase"), "{tree}");

    let outline = "mine/grammars/learnt/quz.outline.yaml";
    let corpus = sandbox.read("corpus");
    let pairs = corpus.lines().flat_map(|line| line.split_once(" ||| "));
    let options = rulealign::TrainOptions::new().pair("es-quz");
    let code = rulealign::learn_grammar(pairs, sandbox.path("rust/mine"), None, &options).unwrap();
    assert_eq!((&*code, sandbox.read(&format!("rust/{outline}"))), ("quz", sandbox.read(outline)));

    sandbox.write(outline, "version: 1");
    sandbox.fails("learn-grammar corpus --pair es-quz -o mine", &["exists", "--force"]);
    sandbox.fails("learn-grammar corpus --pair xx-yy -o none", &["has no parser"]);
    sandbox.write("few", quechua::corpus(20, 1));
    sandbox.fails("learn-grammar few --pair es-quz -o none", &["too few"]);
    assert!(!sandbox.path("none").exists());
}

#[test]
fn a_new_pack_has_the_outline_and_passes_the_built_in_examples() {
    let sandbox = with_quechua();
    sandbox.ok("rules new es-quz corpus -o pack");
    let language = sandbox.read("pack/lexicons/quz.yaml");
    for part in ["adposition:", "leaning:", "postpositions: true"] {
        assert!(language.contains(part), "{language}");
    }
    for options in ["--pair es-quz --resources pack", "--pair fr-zh", "--pair xx-yy"] {
        let results = sandbox.ok(&format!("rules test {options}"));
        assert!(results.contains(" 0 failed") && !results.contains(" 0 passed"), "{results}");
    }
}

#[test]
fn a_model_warns_when_it_is_used_without_its_pack() {
    let sandbox = with_quechua();
    sandbox.ok("rules new es-quz corpus -o pack");
    sandbox.ok("train corpus --pair es-quz --resources pack -o model");
    let said = sandbox.run("align corpus --model model -q").stderr;
    assert!(said.contains("trained with es-quz.yaml and quz.yaml"), "{said}");
    assert_eq!(sandbox.run("align corpus --model model --resources pack -q").stderr, "");
}

#[test]
fn a_starter_that_does_not_fit_does_no_harm() {
    let (sandbox, toy) = (Sandbox::new(), toy(600, 1));
    sandbox.write("corpus", &toy.corpus);
    // The same words, with other translations.
    let others = crate::toy::toy(600, 2).corpus.replace('r', "k").replace('s', "l");
    sandbox.write("others", others).ok("starter others --pair xx-yy -o misfit.starter");
    let run = sandbox.run("align corpus --pair xx-yy --starter misfit.starter");
    assert!(toy.share_right(&run.stdout) > 0.98, "{}", toy.share_right(&run.stdout));
    let said = sandbox.run("align corpus --pair en-ka").stderr;
    assert!(said.contains("counts for little"), "{said}");
}

#[test]
fn detection_says_when_it_knows_few_of_the_words() {
    let sandbox = Sandbox::new();
    let stems = ["ἐβουλευσα", "ἠρωτησα", "ἐκηρυξα", "ᾠκοδομησα", "ἐθεασα", "ἡγιασα"];
    let line = |stem: &&str| {
        let words = ["μην", "σθε", "ντο", "τω", "σθην"].map(|ending| format!("{stem}{ending}"));
        format!("The people of the city said that it was so . ||| και {}\n", words.join(" "))
    };
    sandbox.write("corpus", stems.iter().cycle().take(30).map(line).collect::<String>());
    let said = sandbox.run("align corpus").stderr;
    assert!(said.contains("taken for `el`, but only"), "{said}");
}
