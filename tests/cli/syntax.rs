//! The syntax commands.

use crate::support::Sandbox;

/// Each sentence of a CoNLL-U text as `word/TAG/head/relation ...`.
fn sketch(conllu: &str) -> Vec<String> {
    let word = |line: &str| {
        let columns: Vec<&str> = line.split('\t').collect();
        assert_eq!(columns.len(), 10, "{line}");
        [columns[1], columns[3], columns[6], columns[7]].join("/")
    };
    let sentence = |block: &str| {
        block.lines().filter(|line| !line.starts_with('#')).map(word).collect::<Vec<_>>().join(" ")
    };
    conllu.split_terminator("\n\n").map(sentence).collect()
}

/// The reverse of `sketch`, for one sentence.
fn conllu(sketch: &str) -> String {
    let line = |(word, id): (&str, usize)| {
        let [form, tag, head, relation] = word.split('/').collect::<Vec<_>>()[..] else {
            panic!("{word}")
        };
        format!("{id}\t{form}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n")
    };
    sketch.split(' ').zip(1..).map(line).collect::<String>() + "\n"
}

fn parse(text: &str) -> Vec<String> {
    sketch(&Sandbox::new().write("text", text).ok("parse text"))
}

const READ: &str = "parse text --parses trees";

fn read(text: &str, trees: &str) -> Vec<String> {
    sketch(&Sandbox::new().write("text", text).write("trees", trees).ok(READ))
}

#[track_caller]
fn refused(text: &str, trees: &str, phrases: &[&str]) {
    let sandbox = Sandbox::new();
    sandbox.write("text", text).write("trees", trees).fails(&format!("{READ} -o out"), phrases);
    assert!(!sandbox.path("out").exists());
}

/// Checks the tree that brackets give, over the words of `expected`.
#[track_caller]
fn converts(brackets: &str, expected: &str) {
    let words: Vec<_> = expected.split(' ').filter_map(|word| word.split('/').next()).collect();
    assert_eq!(read(&words.join(" "), brackets), [expected]);
}

const DOGS: &str = "Dogs/NOUN/2/nsubj bark/VERB/0/root";
const CATS: &str = "Cats/NOUN/2/nsubj purr/VERB/0/root";

#[test]
fn parses_a_plain_sentence() {
    let expected = "She/PRON/3/nsubj has/AUX/3/aux bought/VERB/0/root a/DET/6/det new/ADJ/6/amod \
                    car/NOUN/3/obj ./PUNCT/3/punct";
    assert_eq!(parse("She has bought a new car ."), [expected]);
}

#[test]
fn copes_with_case_escapes_and_unsplit_words() {
    let trees =
        parse("Miriam’s brother didn’t sing .\nmiriam &apos;s brother didn &apos;t sing .\n");
    assert!(
        trees[0].starts_with("Miriam’s/PROPN/2/nmod:poss brother/NOUN/4/nsubj didn’t/AUX/4/aux"),
        "{trees:?}"
    );
    assert!(
        trees[1].contains("&apos;s/PART/1/case brother/NOUN/6/nsubj didn/AUX/6/aux"),
        "{trees:?}"
    );
}

#[test]
fn any_text_reads_back_and_is_the_same_on_any_threads() {
    let words =
        ["the", "of", "and", "ran", "Dog", ",", "#", "_", "(", "-", "1-2", "&amp;", "犬", "İ", "’"];
    let mut random = fastrand::Rng::with_seed(5);
    let lengths = [0, 1, 5000, 0, 0, 2].into_iter().chain(0..40).chain([0]);
    let line = |length| {
        (0..length).map(|_| words[random.usize(..words.len())]).collect::<Vec<_>>().join(" ") + "\n"
    };
    let text: String = lengths.map(line).collect();
    let sandbox = Sandbox::new();
    let trees = sandbox.write("text", &text).ok("parse text --threads 1");
    assert_eq!(trees, sandbox.ok("parse text --threads 3"));
    assert_eq!(trees, sandbox.write("trees", &trees).ok(READ));
    assert_eq!(sketch(&trees).len(), text.lines().filter(|line| !line.is_empty()).count());
    for tree in sketch(&trees) {
        assert_eq!(tree.matches("/0/root").count(), 1);
    }
}

#[test]
fn an_empty_line_gives_no_sentence_and_keeps_its_number() {
    let trees = Sandbox::new().write("text", "Dogs bark\n \nCats purr\n\n").ok("parse text");
    let ids = Vec::from_iter(trees.lines().filter_map(|line| line.strip_prefix("# sent_id = ")));
    assert_eq!((ids, sketch(&trees).len()), (vec!["1", "3"], 2));
}

#[test]
fn empty_lines_shift_no_tree() {
    let (dogs, cats) = (conllu(DOGS), conllu(CATS));
    let other = conllu("Dogs/NOUN/0/root bark/NOUN/1/conj");
    for between in ["", "# text =\n\n", &dogs, &other] {
        let trees = format!("{dogs}{between}{cats}{between}");
        assert_eq!(read("Dogs bark\n\nCats purr\n\n", &trees), [DOGS, CATS]);
    }
    assert_eq!(read("\nDogs bark\nDogs bark\n", &dogs.repeat(2)), [DOGS, DOGS]);
    assert_eq!(read("\nDogs bark\nCats purr\n", &(dogs.repeat(2) + &cats)), [DOGS, CATS]);
    assert_eq!(read("\nDogs bark\n", "(())\n(S (NP (NNS Dogs)) (VP (VBP bark)))"), [DOGS]);
}

#[test]
fn multiword_tokens_match_split_or_whole() {
    let words = conllu("de/ADP/3/case el/DET/3/det mar/NOUN/0/root");
    let trees = format!(
        "1-2\tdel\t_\t_\t_\t_\t_\t_\t_\t_\n{}\n3.1\tes\t_\t_\t_\t_\t_\t_\t_\t_\n\n",
        words.trim_end()
    );
    let expected = ["Del/ADP/2/case mar/NOUN/0/root", "de/ADP/3/case el/DET/3/det mar/NOUN/0/root"];
    assert_eq!(read("Del mar\nde el mar\n", &trees.repeat(2)), expected);
}

#[test]
fn escapes_and_traces_match_the_corpus() {
    let trees =
        "( (S (NP-SBJ (-NONE- *))\n (`` ``) (VP (VB Wait)\n (-LRB- -LRB-) (NP (NNP R&D)))) )";
    let expected = "“/PUNCT/2/punct wait/VERB/0/root (/PUNCT/2/punct r&amp;d/PROPN/2/obj";
    converts(trees, expected);
}

#[test]
fn mismatches_name_both_lines() {
    let trees = conllu(DOGS) + &conllu(CATS);
    refused(
        "Dogs bark\nCats nap\n",
        &trees,
        &["trees:5", "line 2 of the corpus", "`purr`", "`nap`"],
    );
    refused("Dogs\n", &trees, &["trees:2", "line 1 of the corpus", "no more"]);
    refused("Dogs bark\n", &trees, &["trees:4", "left over"]);
    refused("Dogs bark\nCats purr\nHi\n", &trees, &["end before line 3"]);
    refused("Cats purr\n", &trees, &["trees:1", "`Dogs`"]);
}

#[test]
fn broken_conllu_is_refused() {
    refused("a b", &conllu("a/X/2/dep b/X/1/dep"), &["trees:1", "cycle"]);
    refused("a b", &conllu("a/X/0/root b/X/2/dep"), &["trees:2", "cycle"]);
    refused("a b", &conllu("a/X/0/root b/X/3/dep"), &["trees:2", "past"]);
    refused("a", &conllu("a/X/-1/dep"), &["trees:1", "`-1`"]);
    refused("a", &conllu("a/NOUM/0/root"), &["trees:1", "`NOUN`"]);
    refused("a", "a\n", &["trees:1", "10 columns"]);
    refused(
        "a",
        &format!("1-9\ta\t_\t_\t_\t_\t_\t_\t_\t_\n{}", conllu("a/X/0/root")),
        &["multiword"],
    );
    refused("Dogs bark", &conllu(DOGS).repeat(2).replace("\n\n", "\n"), &["trees:3", "blank line"]);
}

#[test]
fn broken_brackets_are_refused() {
    refused("a", "\n(S (NN a)\n", &["trees:2", "never closed"]);
    refused("a", "(S (NN a)))", &["trees:1:11", "closes nothing"]);
    refused("a b", "(S (NN a b))", &["trees:1:10", "`b`"]);
    refused("a", &"(S ".repeat(100_000), &["trees:1", "deep"]);
    let sandbox = Sandbox::new();
    sandbox
        .write("text", "a")
        .write("trees", "(NN a)")
        .fails(&format!("{READ} --language xx"), &["xx.heads.yaml"]);
}

#[test]
fn brackets_get_content_heads() {
    converts(
        "(ROOT (S (NP (NP (DT The) (NN king) (POS 's)) (JJ old) (NN ship)) (VP (VBZ has) (VP (VBN been) \
         (VP (VBN broken) (PRT (RP up)) (PP (IN by) (NP (NNS waves)))))) (. .)))",
        "The/DET/2/det king/NOUN/5/nmod:poss 's/PART/2/case old/ADJ/5/amod ship/NOUN/8/nsubj:pass \
         has/AUX/8/aux been/AUX/8/aux:pass broken/VERB/0/root up/ADP/8/compound:prt by/ADP/11/case \
         waves/NOUN/8/obl ./PUNCT/8/punct",
    );
    converts(
        "(S (NP (PRP I)) (VP (VBP know) (SBAR (IN that) (S (NP (PRP it)) (VP (VBZ is) (RB not) (ADJP (JJ easy) \
         (S (VP (TO to) (VP (VB go))))))))))",
        "I/PRON/2/nsubj know/VERB/0/root that/SCONJ/7/mark it/PRON/7/nsubj is/AUX/7/cop not/PART/7/advmod \
         easy/ADJ/2/ccomp to/PART/9/mark go/VERB/7/xcomp",
    );
    converts(
        "(NP (NP (NNS men)) (SBAR (WHNP (WP who)) (S (VP (VBP sell) (NP (NNS figs) (, ,) (NN oil) (CC and) \
         (JJ red) (NN wine))))))",
        "men/NOUN/0/root who/PRON/3/nsubj sell/VERB/1/acl:relcl figs/NOUN/3/obj ,/PUNCT/6/punct \
         oil/NOUN/4/conj and/CCONJ/9/cc red/ADJ/9/amod wine/NOUN/4/conj",
    );
}

#[test]
fn users_write_head_rules() {
    let rules = "version: 1\ntags: {NOUN: N, VERB: V}\nheads:\n  - {in: S, is: V}\n\
                 relations:\n  - {is: N, side: before, relation: nsubj}\n";
    let (sandbox, file) = (Sandbox::new(), "own/grammars/xx.heads.yaml");
    let command = format!("{READ} --language xx --resources own");
    sandbox.write("text", "Dogs bark").write("trees", "(S (N Dogs) (V bark))");
    assert_eq!(sketch(&sandbox.write(file, rules).ok(&command)), [DOGS]);
    sandbox
        .write(file, rules.replace("nsubj", "nsbj"))
        .fails(&command, &["xx.heads.yaml:6", "`nsubj`"]);
    sandbox
        .write(file, rules.replace("in: S", "side: after"))
        .fails(&command, &["xx.heads.yaml:4", "`side`"]);
}

#[test]
fn training_is_repeatable_and_its_file_is_checked() {
    let (sandbox, file) = (Sandbox::new(), "own/grammars/xx.parser");
    let sentences = ["ka/VERB/0/root mo/NOUN/1/nsubj ti/DET/2/det", "ru/NOUN/2/obj ka/VERB/0/root"];
    sandbox.write("bank", sentences.map(conllu).concat().repeat(20)).write(file, "");
    let report = sandbox.ok(&format!("train-parser bank --dev bank -o {file} --threads 1"));
    assert!(report.contains("100 100.00 100.00 100.00"), "{report}");
    sandbox.ok("train-parser bank -o again --threads 3");
    let bytes = std::fs::read(sandbox.path(file)).unwrap();
    assert!(bytes == std::fs::read(sandbox.path("again")).unwrap());

    let command = "parse text --language xx --resources own";
    assert_eq!(sketch(&sandbox.write("text", "ka mo ti\nru ka\n").ok(command)), sentences);
    let changed = |at: usize| {
        let mut copy = bytes.clone();
        copy[at] ^= 64;
        copy
    };
    sandbox.write(file, changed(0)).fails(command, &["xx.parser", "not a parser"]);
    sandbox.write(file, changed(17)).fails(command, &["xx.parser", "version 65"]);
    sandbox.write(file, changed(bytes.len() / 2)).fails(command, &["xx.parser", "damaged"]);
    sandbox.write(file, &bytes[..20]).fails(command, &["xx.parser", "cut short"]);
    sandbox.fails("parse text --language yy", &["no parser", "train-parser"]);
    sandbox.write("none", "").fails("train-parser none -o out", &["none", "no trees"]);
}
