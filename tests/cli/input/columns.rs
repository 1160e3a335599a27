//! Which columns are taken, in corpora, gold and dictionaries alike.

use super::{pairs, read, utf16, xlsx};
use crate::support::Sandbox;

const HOUSE: &str = "the house|la casa";

#[test]
fn the_languages_in_a_header_choose_the_columns() {
    for table in [
        "key,en,de,es\nk1,the house,das Haus,la casa\n",
        "es,en\nla casa,the house\n",
        "Spanish (Mexico)\tEnglish\tnote\nla casa\tthe house\tok\n",
        "id;text_spa;text_eng\n1;la casa;the house\n",
        "source,de,es-ES\nthe house,das Haus,la casa\n",
    ] {
        let run = read(table, "--pair en-es");
        assert_eq!(pairs(&run), ["|", HOUSE], "{table}");
        assert!(
            run.stderr.contains("taking columns") && !run.stderr.contains("does not name"),
            "{}",
            run.stderr
        );
    }
    let regions = "en,pt-PT,pt-BR\nthe bus,o autocarro,o ônibus\n";
    assert_eq!(pairs(&read(regions, "--pair en-pt-BR"))[1], "the bus|o ônibus");
    assert_eq!(pairs(&read("cat\tkat\nthe dog\tde hond\n", "--pair en-nl"))[0], "cat|kat");
    let indonesian = "id,en,id_text\n7,the house,rumah itu\n";
    assert_eq!(pairs(&read(indonesian, "--pair id-en"))[1], "rumah itu|the house");

    let sandbox = Sandbox::new();
    sandbox.write("a", "en,es\nthe house,la casa\n").ok("train a -o model");
    sandbox.write("b", "es,de,en\nla casa,das Haus,the house\n");
    assert_eq!(pairs(&sandbox.run("align b --model model --format jsonl"))[1], HOUSE);
}

#[test]
fn a_header_or_a_text_that_contradicts_the_languages_draws_a_warning() {
    let run = read("en,de\nthe house,das Haus\n", "--pair en-es");
    assert!(
        run.stderr.contains("warning: file: the header does not name the languages en-es"),
        "{}",
        run.stderr
    );
    let sandbox = Sandbox::new();
    sandbox
        .write("a", "the house is small ||| la casa es pequeña\n")
        .ok("train a --pair en-es -o model");
    sandbox.write("b", "la casa es pequeña ||| the house is small\n");
    let said = |arguments| sandbox.run(arguments).stderr;
    assert!(said("align b --model model").contains("the sides look swapped"));
    assert_eq!(said("align a --model model") + &said("align b --model model --pair es-en"), "");
}

#[test]
fn mt_is_a_translation_beside_a_source_and_maltese_among_languages() {
    for table in [
        "src\tmt\nthe house\tla casa\n",
        "mt_text,src_text\nla casa,the house\n",
        "src_en\tmt_es\nthe house\tla casa\n",
    ] {
        let run = read(table, "--pair en-es");
        assert_eq!(pairs(&run), ["|", HOUSE], "{table}");
        assert!(!run.stderr.contains("does not name"), "{}", run.stderr);
    }
    assert!(read("en\tmt\nthe house\tid-dar\n", "--pair en-es").stderr.contains("does not name"));
    let maltese = "source\tde\tmt\nthe house\tdas Haus\tid-dar\n";
    assert_eq!(pairs(&read(maltese, "--pair en-mt"))[1], "the house|id-dar");
}

#[test]
fn a_wordfast_memory_needs_its_columns_named() {
    let memory = "\u{feff}%20250301~090000\t%JD Jo Doe\t%TU=00000001\t%EN-GB\t%Wordfast TM v.6\t%ES-MX\t%-\n\
                  20250301~090000\tJD\t0\tEN-GB\tthe house\tES-MX\tla casa\n";
    let saved = utf16(memory, u16::to_le_bytes);
    Sandbox::new()
        .write("file", &saved)
        .fails("align file", &["file:1", "Wordfast", "--columns 5,7"]);
    assert_eq!(pairs(&read(saved, "--columns 5,7")), ["|", HOUSE]);
}

#[test]
fn ids_scores_and_urls_are_passed_over() {
    for row in [
        "1.94\t{a}\t{b}",
        "10\t{a}\t70\t{b}",
        "https://a.org/en\thttps://a.org/es\t{a}\t{b}",
        "menu.file_open,{a},{b}",
        "GEN 1:1\t{a}\t{b}",
        "10\teng\t{a}\t70\tspa\t{b}",
        "\t{a}\t{b}",
        "doc-7 ||| {a} ||| {b}",
    ] {
        let table =
            format!("{row}\n").replace("{a}", "the house").replace("{b}", "la casa").repeat(3);
        let run = read(&table, "--pair en-es");
        assert_eq!(pairs(&run), [HOUSE; 3], "{row}");
        assert!(run.stderr.contains("look like ids"), "{}", run.stderr);
    }
    let run = read("Nr\tlinks\trechts\n1\tthe house\tla casa\n2\tthe house\tla casa\n", "");
    assert_eq!(pairs(&run), ["|", HOUSE, HOUSE]);
    assert!(read("1\tthe house\n".repeat(3), "").stderr.contains("only column 2 holds words"));
}

#[test]
fn the_user_settles_the_columns_by_number_or_name() {
    let table = "kind,there,here\nsome home,la casa,the house\n";
    assert_eq!(pairs(&read(table, "--columns here,There")), ["|", HOUSE]);
    assert_eq!(pairs(&read(table, "--columns 3,2")), ["here|there", HOUSE]);
    let sandbox = Sandbox::new();
    sandbox
        .write("file", table)
        .fails("align file --columns here,theer", &["file:1", "did you mean `there`"]);
    sandbox.fails("align file --columns 1,4", &["no column 4", "has 3"]);
    sandbox.fails("align file file --columns 1,2", &["one of two files"]);
}

#[test]
fn a_quoted_cell_may_hold_any_separator() {
    assert_eq!(pairs(&read("\"a\tb\"\tx\nc\ty\n", "")), ["a b|x", "c|y"]);
    assert_eq!(pairs(&read("\"a ||| b\",x\nc,y\nd,z\n", "")), ["a ||| b|x", "c|y", "d|z"]);
    assert_eq!(pairs(&read("a ||| b\tx\nc\ty\n", "")), ["a ||| b|x", "c|y"]);
}

fn scores(gold: &str, links: &str, options: &str) -> [f64; 2] {
    let text = Sandbox::new()
        .write("gold", gold)
        .write("links", links)
        .ok(&format!("eval gold links --json {options}"));
    let scores: serde_json::Value = text.parse().unwrap();
    ["precision", "recall"].map(|key| scores[key].as_f64().unwrap())
}

#[test]
fn gold_is_read_like_a_corpus() {
    let reversed = "id,es,de,en,links\n1,casa roja,rotes Haus,a red house,0-2 1-1\n";
    assert_eq!(scores(reversed, "\n1-1 2-0\n", "--pair en-es"), [1.0; 2]);
    assert_eq!(scores("7\ta b\tx y\t0-1\n", "0-1\n", ""), [1.0; 2]);
    assert_eq!(scores("x y\ta b c\t0-2\n", "2-0\n", "--columns 2,1"), [1.0; 2]);
    assert_eq!(scores("a\tx\t0-0\n\nb c\ty\t1-0\n", "0-0\n\n1-0\n", ""), [1.0; 2]);
}

#[test]
fn a_fourth_column_of_gold_holds_possible_links() {
    assert_eq!(scores("a b\tx y\t0-0\t1-1\n", "0-0 1-1\n", ""), [1.0; 2]);
    assert_eq!(scores("a b\tx y\t0-0\t1-1\n", "0-0\n", ""), [1.0; 2]);
    assert_eq!(scores("source,target,possible,sure\na b,x y,1-1,0-0\n", "\n1-1\n", ""), [1.0, 0.0]);
    assert_eq!(scores("a b\tx y\t0-0\t2020-1\n", "0-0 1-1\n", ""), [0.5, 1.0]);
    assert_eq!(
        Sandbox::new().write("gold", "a b\tx y\t0-0\t1-1\n").ok("convert gold"),
        "0-0 1p1\n"
    );
}

#[test]
fn a_mistake_in_a_column_of_possible_links_is_an_error() {
    Sandbox::new()
        .write("gold", "source,target,sure,possible\na b,x y,0-0,1-1\na b,x y,0-0,1-l\n")
        .write("links", "\n0-0\n0-0\n")
        .fails("eval gold links", &["gold:3", "`1-l` is not a link"]);
}

#[test]
fn convert_reads_gold_from_any_table() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "source\ttarget\na b\tx y\n");
    for table in [
        b"source\ttarget\tlinks\na b\tx y\t0-1 1?0\n".to_vec(),
        b"id,source,target,possible,sure\n7,a b,x y,1-0,0-1\n".to_vec(),
        workbook(&["source|target|links", "a b|x y|0-1 1p0"]),
    ] {
        sandbox.write("gold", &table);
        assert_eq!(sandbox.ok("convert gold --format tsv"), "\t\t\na b\tx y\t0-1 1?0\n");
        assert_eq!(sandbox.ok("convert gold --corpus corpus"), "\n0-1 1p0\n");
        assert_eq!(sandbox.feed("convert - --sure-only", &table).stdout, "\n0-1\n");
    }
    sandbox.write("gold", "en,es,links\na b,x y,0-1\n");
    for options in ["--pair es-en", "--columns es,en"] {
        let converted = sandbox.ok(&format!("convert gold --format tsv {options}"));
        assert_eq!(converted, "\t\t\nx y\ta b\t1-0\n");
    }
    sandbox.write("gold", "en,es,links\na b,x y,0-1\na,x,0-0\na,x,0-l\n");
    sandbox.fails("convert gold", &["gold:4", "`0-l` is not a link"]);
    sandbox.write("gold", "0-x\n").fails("convert gold", &["gold:1", "`0-x` is not a link"]);
}

/// A workbook with a sheet of remarks, and then one with these rows, whose cells are parted by `|`.
fn workbook(rows: &[&str]) -> Vec<u8> {
    let sheet = |rows: &[&str]| {
        let cells = |(row, number): (&&str, usize)| {
            let cell = |(text, column)| {
                format!(r#"<c r="{column}{number}" t="inlineStr"><is><t>{text}</t></is></c>"#)
            };
            format!(
                r#"<row r="{number}">{}</row>"#,
                String::from_iter(row.split('|').zip('A'..).map(cell))
            )
        };
        format!(
            "<worksheet><sheetData>{}</sheetData></worksheet>",
            String::from_iter(rows.iter().zip(1..).map(cells))
        )
    };
    xlsx::workbook(&[("About", sheet(&["Read me"]).as_bytes()), ("Data", sheet(rows).as_bytes())])
}

#[test]
fn a_workbook_has_a_line_for_each_row() {
    let book = workbook(&["es|en", "la\ncasa|the house", "", "\"sí, señor\"|\"yes\tsir\"", "solo"]);
    let run = read(&book, "--pair en-es");
    assert_eq!(pairs(&run), ["|", HOUSE, "|", "\"yes sir\"|\"sí, señor\"", "|solo"]);
    assert!(run.stderr.contains("only `Data` is read"), "{}", run.stderr);
    let sandbox = Sandbox::new();
    assert_eq!(pairs(&sandbox.feed("align - --pair en-es --format jsonl", &book))[1], HOUSE);
    sandbox.write("file", &book).fails("clean file", &["save it as TSV"]);
    sandbox.write("file", &book[..book.len() - 40]).fails("align file", &["file: ", "damaged"]);
    sandbox.write("gold", workbook(&["a b|x y|0-1"])).write("links", "0-1\n");
    assert!(sandbox.ok("eval gold links --json").contains("\"aer\":0.0"));
}

#[test]
fn every_kind_of_dictionary_gives_the_same_entries() {
    let terms = |language, terms: &[&str]| {
        let terms = String::from_iter(
            terms.iter().map(|term| format!("<termSec><term>{term}</term></termSec>")),
        );
        format!(r#"<langSec xml:lang="{language}">{terms}</langSec>"#)
    };
    let concept =
        terms("de", &["Blubb"]) + &terms("es-ES", &["otro", "fnord"]) + &terms("en", &["blorp"]);
    let tbx =
        format!("<tbx><text><body><conceptEntry>{concept}</conceptEntry></body></text></tbx>");
    let old_tbx = tbx
        .replace("tbx>", "martif>")
        .replace("conceptEntry", "termEntry")
        .replace("langSec", "langSet");
    for dictionary in [
        b"en,de,es\nblorp,Blubb,fnord\nbook,Buch,\n".to_vec(),
        b"es\ten\nfnord\tblorp\n".to_vec(),
        b"17\tblorp\tfnord\n".to_vec(),
        b"fnord @ blorp\nuno, dos @ one, two\n".to_vec(),
        workbook(&["Spanish|English", "fnord|blorp"]),
        tbx.into_bytes(),
        old_tbx.into_bytes(),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("corpus", "a blorp came ||| vino un fnord\n").write("words", &dictionary);
        let line = sandbox.ok("align corpus --pair en-es --dictionary words --format words");
        assert!(
            line.contains("blorp → fnord (dictionary"),
            "{}: {line}",
            dictionary.escape_ascii()
        );
    }
}

#[test]
fn a_code_means_the_same_however_it_is_written() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "corpus",
        "He didn't see Mr. Lee's red car. ||| No vio el coche rojo del Sr. Lee.\n",
    );
    sandbox.write("mine.yaml", "languages: {es: {word-classes: {colour: [rojo]}}}\n");
    let links = |pair: &str| {
        sandbox
            .ok(&format!("align corpus --tokenize --format jsonl --rules mine.yaml --pair {pair}"))
    };
    let plain = links("en-es");
    for pair in [
        "eng-spa",
        "EN-ES",
        "en_us-es_419",
        "en-US-es-MX",
        "en-US-es",
        "eng_Latn-spa_Latn",
        "english-spanish",
    ] {
        assert_eq!(links(pair), plain, "{pair}");
    }
    sandbox.ok("train corpus --pair eng-es_mx -o model");
    sandbox.ok("align corpus --model model --pair en-spa");
    assert_eq!(sandbox.run("align corpus --pair en-pt-br").code, Some(2));
}

#[test]
fn the_script_that_is_asked_for_chooses_the_starter() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "the government said ||| 政府 說 這個 問題 已經 發生\n");
    let knows_traditional = |pair: &str| {
        sandbox.ok(&format!("train corpus --pair {pair} -o model"));
        sandbox.ok("lexicon export model").contains("country\t國家")
    };
    assert!(
        knows_traditional("en-zh")
            && knows_traditional("en-zh-Hant")
            && !knows_traditional("en-zh_cn")
    );
}
