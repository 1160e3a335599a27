//! Every later release must read the files in `tests/fixtures` as they are. Never edit them.

use serde_json::{Value, json};

use crate::support::Sandbox;

fn with_version_1() -> Sandbox {
    with_fixtures("v1", &["", "rules/", "lexicons/", "grammars/"])
}

fn with_fixtures(version: &str, folders: &[&str]) -> Sandbox {
    let sandbox = Sandbox::new();
    for folder in folders {
        let fixtures = format!("{}/tests/fixtures/{version}/{folder}", env!("CARGO_MANIFEST_DIR"));
        for file in std::fs::read_dir(fixtures).unwrap().map(Result::unwrap) {
            if file.path().is_file() {
                let name = format!("{folder}{}", file.file_name().display());
                sandbox.write(&name, std::fs::read(file.path()).unwrap());
            }
        }
    }
    sandbox
}

fn json(sandbox: &Sandbox, arguments: &str) -> Value {
    sandbox
        .ok(&format!("{arguments} --pair aa-bb --resources ."))
        .lines()
        .next()
        .unwrap()
        .parse()
        .unwrap()
}

#[test]
fn a_model_a_lexicon_a_dictionary_and_a_tuned_overlay() {
    let sandbox = with_version_1();
    sandbox.write("pair", "abah caah ||| trry rsry\n");
    assert_eq!(sandbox.ok("lexicon export toy.model --min-count 1"), sandbox.read("lexicon.tsv"));
    for options in
        ["--model toy.model", "--lexicon lexicon.tsv", "--pair xx-yy --dictionary dictionary.tsv"]
    {
        assert_eq!(sandbox.ok(&format!("align pair {options}")), "0-1 1-0\n", "{options}");
    }
    assert_eq!(sandbox.ok("align pair --model toy.model --rules tuned.yaml"), "0-1\n");
}

#[test]
fn a_pack_with_its_language_and_reordering() {
    let sandbox = with_version_1();
    assert!(sandbox.ok("rules test --pair aa-bb --resources .").contains("2 passed"));
    let story = sandbox
        .write("pair", "the red car ||| car red")
        .ok("explain pair --pair aa-bb --resources .");
    assert!(story.contains("the car red  (adjective-after-noun)"), "{story}");
    assert!(story.contains("0:the – 0:car  article-follows-noun"), "{story}");
}

#[test]
fn a_parser_and_head_rules() {
    let sandbox = with_version_1();
    sandbox.write("text", "the red car").write("trees", "(NP (D the) (N red) (NS car))");
    let tree = |options| sandbox.ok(&format!("parse text --language aa --resources . {options}"));
    let [parsed, converted] = ["", "--parses trees"].map(tree);
    for conllu in [&parsed, &converted] {
        assert!(conllu.contains("the\t_\tDET\t_\t_\t3\tdet"), "{conllu}");
    }
    assert!(parsed.contains("red\t_\tADJ\t_\t_\t3\tamod"), "{parsed}");
}

#[test]
fn token_exceptions_and_abbreviations() {
    let sandbox = with_version_1();
    sandbox.write("pair", "l'eau voi-ci celui-ci C++ ||| y");
    let pair = json(&sandbox, "align pair --tokenize --format jsonl");
    assert_eq!(pair["source"], json!(["l'", "eau", "voi-ci", "celui", "-ci", "C++"]));
    sandbox.write("one", "See Zb. Smith now.").write("two", "See that Smith now.");
    let bead = json(&sandbox, "sentences one two --format jsonl");
    assert_eq!(bead["source"], json!(["See Zb. Smith now."]));
}

#[test]
fn a_table_of_names() {
    let sandbox = with_version_1();
    sandbox.write("names", "marama\tzquwuqu\nram\twuq\n");
    assert_eq!(json(&sandbox, "names score names --json")["recall"], 1.0);
}

#[test]
fn header_words_and_signs_of_untokenised_text() {
    let sandbox = with_version_1();
    for rows in ["one two;\tx y\n", "a b\tαβγδεζ\n"] {
        sandbox.write("table", format!("aaish text\tbbish\n{rows}"));
        let said = sandbox.run("align table --pair aa-bb --resources .").stderr;
        assert!(said.contains("header") && said.contains("untokenised"), "{said}");
    }
}

#[test]
fn a_model_of_single_characters_keeps_getting_them() {
    let sandbox = with_version_1();
    sandbox.write("pair", "We drink tea in 2008. ||| 我们2008年喝茶。");
    let tokens =
        |model| sandbox.first_pair(&format!("pair --tokenize --model {model}"))["target"].clone();
    let characters = json!(["我", "们", "2008", "年", "喝", "茶", "。"]);
    assert_eq!(tokens("characters.model"), characters);
    sandbox.ok("train pair --tokenize --update characters.model -o updated.model");
    assert_eq!(tokens("updated.model"), characters);
    assert_eq!(tokens("words.model")[0], "我们");
}

#[test]
fn a_lexicon_as_a_folders_starter() {
    let sandbox = with_version_1();
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    std::io::Write::write_all(&mut packed, sandbox.read("lexicon.tsv").as_bytes()).unwrap();
    sandbox
        .write("lexicons/xx-yy.starter.tsv.gz", packed.finish().unwrap())
        .write("pair", "abah caah ||| trry rsry\n");
    assert_eq!(sandbox.ok("align pair --pair xx-yy --resources ."), "0-1 1-0\n");
}

/// The model has every section: a starter, a dictionary's entries and what trees taught.
#[test]
fn a_model_of_version_2_and_a_starter() {
    let sandbox = with_fixtures("v2", &[""]);
    sandbox.write("pair", "The dog saw the child . ||| hund kind sah .\n");
    for options in ["--model toy.model", "--pair en-xx --starter toy.starter"] {
        let story = sandbox.ok(&format!("explain pair {options}"));
        for phrase in
            ["statistics: The dog the child saw .", "from the starter", "links     1-0 2-2 4-1 5-3"]
        {
            assert!(story.contains(phrase), "{story}");
        }
    }
    assert!(sandbox.ok("lexicon lookup toy.model castle").contains("burg"));
}

#[test]
fn a_model_and_a_language_with_a_morphology() {
    let sandbox = with_fixtures("v2", &["", "lexicons/"]);
    sandbox.write("pair", "doctors from Van ||| hekimler Van'dan");
    let pair = json(&sandbox, "align pair --model affixes.model --no-rules --format jsonl");
    assert_eq!(pair["links"][1]["evidence"]["affix"], json!({"target": "ablative"}));
}

/// Its words were counted with their accents, so new text must keep them too.
#[test]
fn a_model_of_version_2_keeps_precomposed_accents() {
    let sandbox = with_fixtures("v2", &[""]);
    let entry = sandbox.ok("lexicon lookup accents.model λόγος");
    assert!(entry.contains("λόγος (grc): 2 occurrences"), "{entry}");
}

#[test]
fn a_model_with_lemmas_an_outline_and_a_packed_parser() {
    let sandbox = with_fixtures("v3", &["", "lexicons/", "grammars/learnt/"]);
    assert!(sandbox.ok("lexicon lookup lemmas.model mouse").contains("forms: mice mouse"));
    let grammar = sandbox.ok("languages quz --resources .");
    assert!(
        grammar.contains("leaning on the previous word") && grammar.contains("postpositions: yes")
    );
    sandbox.write("text", "warma qa wasi pi takirqan .");
    let tree = sandbox.ok("parse text --language quz --resources .");
    assert!(tree.contains("pi\t_\tADP\t_\t_\t3\tcase"), "{tree}");
}

#[test]
fn corrections_and_what_was_made_with_them() {
    let sandbox = with_fixtures("v3", &[""]);
    sandbox.write("text", "MAT 1:1\tthe mice\tlos ratones\nMAT 1:2\ta house\tuna casa\n");
    assert_eq!(
        sandbox.ok("align text --model corrected.model.gz --corrections corrections.tsv"),
        "0-1\n1-0\n"
    );
    assert!(
        sandbox
            .run("align text --model corrected.model.gz")
            .stderr
            .contains("trained with corrections")
    );
    let packed = std::fs::read(sandbox.path("corrected.aligner.zst")).unwrap();
    let stored = zstd::decode_all(&packed[..]).unwrap();
    let aligner = rulealign::Aligner::from_bytes(&stored).unwrap();
    assert_eq!(aligner.align("a house", "una casa").to_string(), "1-0");
}

#[test]
fn an_aligner_that_was_stored_on_windows_keeps_its_files() {
    let rule = |word: &str| {
        let find = format!("{{one: {{side: main, form: {word}}}, two: {{side: other, form: z}}}}");
        format!("attach: {{rules: [{{id: {word}, find: {find}, link: [one, two], final: true}}]}}")
    };
    let top = r#"extends: ['..\near.yaml', D:\far\one.yaml, "D:\\far\\two.yaml", D:/far/three.yaml, extra]"#;
    let files = [
        ("rules", r"C:\mine\near.yaml", rule("a")),
        ("rules", r"D:\far\one.yaml", rule("b")),
        ("rules", r"D:\far\two.yaml", rule("c")),
        ("rules", r"D:\far\three.yaml", rule("d")),
        ("rules", r"C:\mine\top\top.yaml", top.to_owned()),
        ("resource", r"rules\extra.yaml", rule("e")),
    ];
    let (mut entries, mut contents) = (Vec::new(), String::new());
    for (role, path, content) in files {
        entries.push(json!({"role": role, "path": path, "length": content.len()}));
        contents += &content;
    }
    let header = json!({"style": "gold", "max_length": 9, "cited": [], "files": entries});
    let mut stored = format!("rulealign aligner 1\n{header}\n{contents}").into_bytes();
    stored.extend(include_bytes!("../fixtures/v1/toy.model"));
    let aligner = rulealign::Aligner::from_bytes(&stored).unwrap();
    assert_eq!(aligner.align("a b c d e", "z").to_string(), "0-0 1-0 2-0 3-0 4-0");
}
