//! `--dictionary`: its entries are linked, and they teach the statistics.

use rulealign::{AlignOptions, Aligner, Model, TrainOptions};

use crate::support::Sandbox;
use crate::toy::toy;

fn entry_links(sandbox: &Sandbox, arguments: &str) -> Vec<String> {
    let pair = sandbox.first_pair(arguments);
    let links = pair["links"].as_array().unwrap().iter();
    let cited = links.filter(|link| link["rule"] == "dictionary");
    cited.map(|link| format!("{}-{}", link["source"], link["target"])).collect()
}

#[test]
fn a_dictionary_entry_of_several_words_is_linked_as_a_whole() {
    let sandbox = Sandbox::new();
    sandbox
        .write("pair", "Prime Minister q r ||| x y Premier")
        .write("words.tsv", "# terms\nprime minister\tpremier\n");
    let pair = sandbox.first_pair("pair --pair xx-yy --dictionary words.tsv");
    let cited =
        pair["links"].as_array().unwrap().iter().filter(|link| link["rule"] == "dictionary");
    let cited: Vec<String> = cited
        .map(|link| format!("{}-{} {}", link["source"], link["target"], link["evidence"]["line"]))
        .collect();
    assert_eq!(cited, ["0-2 2.0", "1-2 2.0"]);
    sandbox
        .write("words.tsv", "# terms\nprime minister premier\n")
        .fails("align pair --dictionary words.tsv", &["words.tsv:2", "tab"]);
}

#[test]
fn a_dictionary_with_swapped_columns_draws_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "prime minister ||| premier");
    for (entry, is_swapped) in
        [("premier\tprime minister", true), ("prime minister\tpremier", false)]
    {
        let run = sandbox.write("words", entry).run("align pair --pair xx-yy --dictionary words");
        assert_eq!(run.stderr.contains("words: the columns look swapped"), is_swapped);
    }
}

#[test]
fn a_lemma_reaches_its_inflected_forms_through_every_door() {
    let sandbox = Sandbox::new();
    let (source, target) = ("gardens windows", "pencereler bahçeleri");
    sandbox
        .write("pair", format!("{source} ||| {target}"))
        .write("words", "garden\tbahçe\nwindow\tpencere\n");
    let (crossed, others) = ("0-1 1-0\n", toy(100, 1).corpus);
    let corpus = format!("{source} ||| {target}\n{others}");
    assert!(!sandbox.write("corpus", &corpus).ok("align corpus --pair xx-yy").starts_with(crossed));
    assert!(sandbox.ok("align corpus --pair xx-yy --dictionary words").starts_with(crossed));
    sandbox.ok("train corpus --pair xx-yy --dictionary words -o taught");
    assert_eq!(sandbox.ok("align pair --model taught"), crossed);
    sandbox.write("others", others).ok("train others --pair xx-yy -o plain");
    assert_eq!(sandbox.ok("align pair --model plain --dictionary words"), crossed);

    let options = TrainOptions::new().pair("xx-yy").dictionary(sandbox.path("words"));
    let model =
        Model::train(corpus.lines().map(|line| line.split_once(" ||| ").unwrap()), &options)
            .unwrap();
    assert_eq!(model.to_bytes(), std::fs::read(sandbox.path("taught")).unwrap());
    // A model that has the entries does not count them again.
    let again = Aligner::new(&model, &AlignOptions::new().dictionary(sandbox.path("words")));
    assert_eq!(again.unwrap().model().to_bytes(), model.to_bytes());
}

#[test]
fn entries_are_tokenised_and_folded_like_the_corpus() {
    let sandbox = Sandbox::new();
    sandbox.write("words", "Water\tl'eau\n");
    for (pair, flags) in [("the water ||| L'Eau", "--tokenize"), ("the water ||| L' Eau", "")] {
        sandbox.write("pair", pair);
        let arguments = format!("pair --pair en-fr --dictionary words {flags}");
        assert_eq!(entry_links(&sandbox, &arguments), ["1-0", "1-1"]);
    }
    sandbox.write("pair", "the water ||| l'eau");
    assert_eq!(entry_links(&sandbox, "pair --pair en-fr --dictionary words"), ["1-0"]);
}

#[test]
fn an_entry_whose_words_the_lexicon_pairs_off_is_linked_word_by_word() {
    let sandbox = Sandbox::new();
    sandbox
        .write("pair", "European Union ||| Unión Europea")
        .write("words", "European Union\tUnión Europea\nkick bucket\testirar pata\n");
    assert_eq!(entry_links(&sandbox, "pair --pair en-es --dictionary words"), ["0-1", "1-0"]);
    sandbox.write("pair", "kick bucket ||| estirar pata");
    assert_eq!(entry_links(&sandbox, "pair --pair en-es --dictionary words").len(), 4);
}

#[test]
fn the_user_hears_how_well_it_matched() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "red car ||| coche rojo");
    for command in ["align pair", "train pair -o model"] {
        let said = |rows: &str| {
            let run = sandbox
                .write("words", rows)
                .run(&format!("{command} --pair en-es --dictionary words"));
            assert_eq!(run.code, Some(0), "{}", run.stderr);
            run.stderr
        };
        assert_eq!(
            said("red\trojo\ndog\tperro\n"),
            "words: 1 of 2 entries matched a pair word for word\n"
        );
        assert!(
            said("red\trot\ncar\tAuto\n")
                .contains("warning: words: the dictionary matches almost nothing")
        );
        let gaps = said("red\trojo\ncar\t\n\tperro\n");
        assert!(
            gaps.contains("line 2: this entry has an empty cell") && gaps.contains("1 of 1"),
            "{gaps}"
        );
    }
}

#[test]
fn the_least_posterior_is_a_setting_that_why_not_names() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "kim ||| pog pog").write("words", "kim\tpog\n").write(
        "strict.yaml",
        "dictionary: {least-posterior: 0.99}\ncontent: {threshold: 9}\nattach: {passes: 0}",
    );
    let arguments = "pair --pair xx-yy --dictionary words";
    assert_eq!(entry_links(&sandbox, arguments).len(), 1);
    assert!(entry_links(&sandbox, &format!("{arguments} --rules strict.yaml")).is_empty());
    let asked = |target| {
        sandbox.ok(&format!("explain {arguments} --rules strict.yaml --why-not 0 {target}"))
    };
    let answers = asked(0) + &asked(1);
    assert!(answers.contains("is under `dictionary: {least-posterior: 0.99}`"), "{answers}");
}

#[test]
fn an_entry_of_single_ideographs_fits_their_word() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "my house ||| 我的房子\n").write("words", "house\t房 子\n");
    let line = sandbox.ok("align corpus --pair en-zh --tokenize --dictionary words --format words");
    assert!(line.contains("house → 房子 (dictionary"), "{line}");
}

#[test]
fn two_words_a_line_may_be_parted_by_a_space() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", "kim lo ru sab ||| dor pog tef");
    let arguments = "pair --pair xx-yy --dictionary words";
    sandbox.write(
        "words",
        "# mine\r\nkim pog\r\n\r\nsab  dor \r\nlo ru\ttef\r\nx y\r\nun due tre\r\n",
    );
    assert_eq!(entry_links(&sandbox, arguments), ["0-1", "1-2", "2-2", "3-0"]);
    let said = sandbox.run(&format!("align {arguments}")).stderr;
    assert!(
        said.contains("line 7: this entry is not two words") && said.contains("3 of 4"),
        "{said}"
    );
    sandbox.write("words", "lo ru,tef\nx y,z\n");
    assert_eq!(entry_links(&sandbox, arguments), ["1-2", "2-2"]);
}

#[test]
fn an_entry_is_found_among_many_that_start_alike_or_repeat() {
    let sandbox = Sandbox::new();
    let alike = (0..5000).map(|number| format!("kim w{number}\tpog v{number}\nkim\tu{number}\n"));
    sandbox.write("words", "lo\tdor\n".repeat(5000) + &String::from_iter(alike));
    sandbox.write("pair", "lo kim w4321 ||| pog v4321 v7 dor");
    let arguments = "pair --pair xx-yy --dictionary words";
    let links = entry_links(&sandbox, arguments);
    assert!(
        ["0-3", "1-0", "2-1"].iter().all(|link| links.contains(&link.to_string())),
        "{links:?}"
    );
    assert!(sandbox.run(&format!("align {arguments}")).stderr.contains("5001 of 15000 entries"));
}

#[test]
fn a_pair_with_too_many_matches_keeps_its_rare_entries() {
    let sandbox = Sandbox::new();
    sandbox.write("pair", format!("{}kim ||| {}pog", "lo ".repeat(70), "dor ".repeat(70)));
    let arguments = "pair --pair xx-yy --dictionary words";
    sandbox.write("words", "lo\tdor\nkim\tpog\n");
    assert!(entry_links(&sandbox, arguments).contains(&"70-70".to_owned()));
    assert!(sandbox.run(&format!("align {arguments}")).stderr.contains("over 4096 ways"));
}
