//! `--tokenize`.

use serde_json::{Value, json};

use super::{align, pairs};
use crate::support::Sandbox;
use crate::toy::toy;

const RAW: &str = "The king didn't see  his son.\tلم ير الملك ابنه.\n\nThe 🏠 is in the city, Dr. Lee.\tالبيت في المدينة، يا دكتور لي.\n";

#[test]
fn raw_text_gives_tokens_and_their_character_offsets() {
    let sandbox = Sandbox::new();
    let run = sandbox.write("raw", RAW).run("align raw --tokenize --format jsonl");
    assert!(run.stderr.contains("en-ar") && !run.stderr.contains("hint"), "{}", run.stderr);
    assert_eq!(pairs(&run)[0], "The king did n't see his son .|لم ير الملك ابنه .");
    let last: Value = run.stdout.lines().nth(2).unwrap().parse().unwrap();
    assert_eq!(last["source"][7], "Dr.");
    assert_eq!(last["source_offsets"][2], json!([6, 8]));
    assert_eq!(last["target_offsets"][3], json!([16, 17]));
    sandbox.ok("train raw --tokenize -o model");
    assert_eq!(sandbox.ok("align raw --tokenize --format jsonl --model model"), run.stdout);
}

#[test]
fn offsets_survive_training_in_shards_on_disk() {
    let sandbox = Sandbox::new();
    sandbox.write("raw", toy(5000, 1).corpus.replace(" |||", ", ok! |||"));
    let align = "align raw --pair xx-yy --tokenize --format jsonl --no-rules";
    let trained = sandbox.ok(&format!("{align} --memory 1G --save-model model"));
    assert!(trained == sandbox.ok(&format!("{align} --model model")));
}

#[test]
fn untokenised_text_draws_a_hint() {
    let hints = |text: &str| align(text, "").stderr.contains("--tokenize");
    assert!(hints(RAW));
    assert!(hints("we broke the window ||| 我们学校的窗户今天被打破了\n"));
    assert!(!hints("Mr. Lee left the U.S. , sadly . ||| 李 先生 离开 了 美国 。\n"));
}

#[test]
fn a_user_adds_exceptions_without_a_rebuild() {
    let sandbox = Sandbox::new();
    sandbox.write("raw", "C++ takes'em, approx. two\tx\n");
    sandbox.write("own/lexicons/xx.abbreviations.txt", "# ours\napprox.\n");
    sandbox.write(
        "own/lexicons/xx.tokens.yaml",
        "version: 1\nkeep: ['C\\+\\+']\nsuffixes: [\"'em\"]\n",
    );
    let align = "align raw --pair xx-yy --tokenize --format jsonl --resources own";
    assert_eq!(pairs(&sandbox.run(align)), ["C++ takes 'em , approx. two|x"]);
    sandbox.write("own/lexicons/xx.tokens.yaml", "version: 1\nkeep: ['(']\n");
    sandbox.fails(align, &["xx.tokens.yaml:2:8", "regular expression"]);
}

#[test]
fn a_user_adds_signs_of_untokenised_text() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "a b ||| བཀྲ་ཤིས་བདེ་ལེགས\n");
    let hints =
        |flags: &str| sandbox.run(&format!("align corpus {flags}")).stderr.contains("--tokenize");
    let name = "own/lexicons/generic.untokenised.yaml";
    sandbox.write(name, "version: 1\nunspaced-scripts:\n  Tibetan: 12\n");
    assert!(!hints("") && hints("--resources own"));
    sandbox.write(name, "version: 1\nunspaced-scripts:\n  Tibetian: 12\n");
    sandbox.fails("align corpus --resources own", &["untokenised.yaml:3", "no script `Tibetian`"]);
}

#[test]
fn untranslated_rows_do_not_use_up_the_sample_of_the_languages() {
    let translated = "The children read a new book at school. ||| Дети читают новую книгу в школе.\n\
                      My brother has lived in this city for a year. ||| Мой брат живёт в этом городе уже год.\n";
    let corpus = "Nobody has got this far. ||| \n".repeat(300) + &translated.repeat(10);
    let run = Sandbox::new().write("corpus", corpus).run("align corpus --tokenize");
    super::assert_said(&run, "en-ru");
    assert_eq!(run.stdout.lines().count(), 320);
}
