//! Spreadsheet exports.

use super::{ALIGN, align, assert_said, pairs, read};
use crate::support::Sandbox;

#[test]
fn every_export_gives_the_same_pairs() {
    for export in [
        "yes , sir\tja ; Herr\n\"\"\" no \"\"\"\tnein\n",
        "\"yes , sir\"\t\"ja ; Herr\"\n\"\"\" no \"\"\"\t\"nein\"\n",
        "\"yes , sir\",ja ; Herr\r\n\"\"\" no \"\"\",nein\r\n",
        "\"yes , sir\", \"ja ; Herr\"\n\"\"\" no \"\"\", \"nein\"\n",
        "yes , sir;\"ja ; Herr\";;\n\"\"\" no \"\"\";nein;;\n",
    ] {
        assert_eq!(pairs(&align(export, "")), ["yes , sir|ja ; Herr", "\" no \"|nein"], "{export}");
    }
}

#[test]
fn bare_quotes_in_tokenised_text_stay_tokens() {
    for text in [
        "\" go\t\" geh\nnow \"\tjetzt \"\n",
        "\" go \"\t\" geh \"\n\" now \"\t\" jetzt \"\n",
        "\"\t\"\na\tx\n",
        "\"go\tgeh\nnow\"\tjetzt\n",
        "\"go\"\t\"geh\"\nsay \"no\"\tnein\n",
    ] {
        assert_eq!(pairs(&align(text, "")), text.replace('\t', "|").lines().collect::<Vec<_>>());
    }
}

#[test]
fn a_quoted_cell_is_known_however_late_it_comes() {
    let export = "a b\tx y\n".repeat(300) + "\"say \"\" no \"\"\"\tnein\n";
    assert_eq!(pairs(&align(export, ""))[300], "say \" no \"|nein");
}

#[test]
fn a_tab_inside_a_quoted_cell_parts_no_columns() {
    let export = "\"a\tb\"\tx\n\"\"\" c\"\ty\n";
    assert_eq!(pairs(&align(export, "")), ["a b|x", "\" c|y"]);
}

#[test]
fn titles_and_headers_keep_their_lines() {
    for (top, rows, named) in [
        ("source\ttarget\n", "a b\tx y\nb\ty\n", "line 1:"),
        ("en,de\n", "a b,x y\nb,y\n", "line 1:"),
        ("Our corpus\n\nEnglish\tDeutsch\n", "a b\tx y\nb\ty\n", "lines 1, 2 and 3:"),
        ("Our corpus;\n", "a b;x y\nb;y\n", "line 1:"),
        ("sep=;\n", "a b;x y\nb;y\n", "line 1:"),
        ("id,source_text,note,target_text\n", "7,a b,,x y\n8,b,new,y\n", "line 1:"),
    ] {
        let run = align(format!("{top}{rows}"), "");
        let mut expected = vec!["|"; top.lines().count()];
        expected.extend(["a b|x y", "b|y"]);
        assert_eq!(pairs(&run), expected, "{top}");
        assert!(run.stderr.contains(&format!("{named} taken for a title")), "{}", run.stderr);
    }
    assert_eq!(pairs(&align("it\tes\nhe\ter\n", "")), ["it|es", "he|er"]);
}

#[test]
fn a_cell_of_several_lines_shifts_nothing() {
    for export in ["a,x\n\"b\nc\",y\nd,z\n", "a\tx\n\"b\nc\"\ty\nd\tz\n"] {
        let run = align(export, "");
        assert_eq!(pairs(&run), ["a|x", "b c|y", "|", "d|z"]);
        assert!(run.stderr.contains("line 3: a quoted cell"), "{}", run.stderr);
    }
}

#[test]
fn commas_that_do_not_part_two_sides_are_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "yes , sir\nno , sir\n").fails(ALIGN, &["corpus:1", "no separator"]);
    sandbox.write("corpus.csv", "a,x\nyes, sir,ja\nb,y\n");
    sandbox.fails("align corpus.csv", &["corpus.csv:2", "3 cells", "quotes"]);
}

#[test]
fn a_lexicon_comes_back_from_a_spreadsheet() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "aa bb ||| xx yy\n");
    let with =
        |lexicon: &str| sandbox.write("lexicon", lexicon).ok(&format!("{ALIGN} --lexicon lexicon"));
    let clean = with("aa\tyy\t40.5\nbb\txx\t30\n");
    assert_ne!(clean, with("aa\txx\t40.5\nbb\tyy\t30\n"));
    assert_eq!(clean, with("My words;;\r\nSource;Target;Links\r\naa;yy;40,5\r\n\"bb\";xx;30\r\n"));
    assert_eq!(
        clean,
        with("# rulealign lexicon 1 yy-xx,,\nsource,target,links\nyy,aa,40.5\nxx,bb,30\n")
    );
}

#[test]
fn a_user_adds_the_words_of_a_header() {
    let sandbox = crate::support::Sandbox::new();
    sandbox.write("corpus", "Quelle\tZiel\na b\tx y\n");
    sandbox
        .write("own/lexicons/generic.headings.yaml", "version: 1\ncolumn-names: [Quelle, ziel]\n");
    let has_header =
        |flags: &str| sandbox.run(&format!("align corpus {flags}")).stderr.contains("header");
    assert!(!has_header("") && has_header("--resources own"));
}

#[test]
fn a_row_of_csv_may_start_with_a_placeholder() {
    let run = align("{0} files,{0} Dateien\n{{name}} left,{{name}} ging\n", "");
    assert_eq!(pairs(&run), ["{0} files|{0} Dateien", "{{name}} left|{{name}} ging"]);
}

#[test]
fn a_row_with_a_stray_separator_is_named() {
    let sandbox = Sandbox::new();
    for separator in ["\t", " ||| "] {
        let rows = "a b|x y\nc|d|z\nb|y|\nc|z\na|x\n".replace('|', separator);
        for command in ["align corpus", "clean corpus"] {
            let run = sandbox.write("corpus", &rows).run(command);
            assert_said(&run, "corpus: line 2: this row has more cells than most");
        }
    }
    let optional_notes = "en\tde\tnote\na b\tx y\nb\ty\tnew\nc\tz\n";
    assert!(!read(optional_notes, "").stderr.contains("more cells"));
}

#[test]
fn quotes_around_the_cells_of_gold_are_no_part_of_its_tokens() {
    let sandbox = Sandbox::new();
    for gold in [
        "\"say \"\" no\"\t\"x y\"\t\"0-0\"\n\"a\"\t\"z\"\t\"0-0\"\n",
        "\"say \\\" no\"\t\"x y\"\t\"0-0\"\n\"a\"\t\"z\"\t\"0-0\"\n",
        "\"say \"\" no\"\tx y\t0-0\na\tz\t0-0\n",
    ] {
        let converted = sandbox.write("gold", gold).ok("convert gold --format tsv");
        assert_eq!(converted, "say \" no\tx y\t0-0\na\tz\t0-0\n", "{gold}");
    }
}

#[test]
fn converted_sentences_are_no_formulas() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "=A1 b ||| - y\n\" c ||| z\n").write("links", "1-1\n1-0\n");
    let table = sandbox.ok("convert links --corpus corpus --format tsv");
    assert_eq!(table, " =A1 b\t - y\t1-1\n \" c\tz\t1-0\n");
    let again = sandbox.write("gold", format!("{table}\n")).ok("convert gold --format tsv");
    assert_eq!(again, table + "\t\t\n");
}
