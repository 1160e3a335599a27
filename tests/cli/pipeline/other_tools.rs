//! Links, pieces and tables as other tools write them, or expect them.

use super::files;

#[test]
fn links_are_read_with_a_number_scores_or_a_translation() {
    let expected = "\n0-1 1-0\n\n0-0\n";
    for links in [
        "0\t\n1\t0-1 1-0\n2\t\n3\t0-0\n",
        "1\t\r\n2\t0-1 1-0\t\r\n\r\n3\r\n4\t0-0:0.5\r\n\r\n",
        "\n0-1:0.93 1-0:1:1e-05 NULL-2:0.1\n0-NULL\n0-0:0\n",
        " ||| \ncoche rojo ||| 0-1 1-0\n ||| 1-0\n1990 ||| 0-0 1-1\n",
        "nada ||| \ncoche rojo ||| 0-1 1-0 2-2\n1-2 ||| 1-1\n1990 ||| 0-0\n",
    ] {
        let sandbox = files(&[("links", links), ("gold", expected)]);
        sandbox.write("corpus", "a ||| x\nred car ||| coche rojo\nb ||| 1-2\n1990 ||| 1990\n");
        assert_eq!(sandbox.ok("convert links --corpus corpus"), expected, "{links}");
        for pair in ["gold links", "links gold"] {
            assert!(sandbox.ok(&format!("eval {pair} --json")).contains("\"aer\":0.0"), "{links}");
        }
    }
}

#[test]
fn links_that_would_be_shifted_or_misread_are_named() {
    for (links, phrases) in [
        ("0\t0-0\n2\t0-0\n", ["links:2", "pair 2 follows pair 0"]),
        ("0\t0-0\n0-0\n", ["links:2", "no number"]),
        ("MAT 1:1\t0-0\n", ["links:1", "cut -f2"]),
        ("0-0:high\n", ["links:1", "not a link"]),
        ("9-10:30\n", ["links:1", "not a link"]),
        ("a ||| 0-0\nb ||| y\n", ["links:2", "`y` is not a link"]),
    ] {
        files(&[("links", links)]).fails("symmetrize links links", &phrases);
    }
    let run = files(&[("links", "unhappy ||| 0-0 0-1 1-2\n")]).run("convert links");
    assert_eq!(run.stdout, "0-0 0-1 1-2\n");
    assert!(run.stderr.contains("links:1: the links go beyond"), "{}", run.stderr);
}

/// The links of the pieces, where the three words are linked in order to three others.
fn on_pieces(words: &str, pieces: &str, flags: &str) -> (String, String) {
    let sandbox = files(&[("links", "0-0 1-1 2-2\n"), ("corpus", &format!("{words} ||| x y z\n"))]);
    sandbox.write("pieces", format!("{pieces} ||| x y z\n"));
    let run = sandbox.run(&format!("subwords links --pieces pieces {flags}"));
    (run.stdout.trim().to_owned(), run.stderr)
}

#[test]
fn control_pieces_get_no_links_and_shift_none() {
    let cased = "｟mrk_begin_case_region_U｠ eu ｟mrk_end_case_region_U｠ wi￭ ｟mrk_case_modifier_C｠ fi law";
    for flags in ["--corpus corpus", ""] {
        assert_eq!(on_pieces("EU wiFi law", cased, flags), ("1-0 3-1 5-1 6-2".into(), "".into()));
    }
    for (words, pieces, expected) in [
        ("a big cat", ">>fra<< ▁a ▁b ig ▁cat", "1-0 2-1 3-1 4-2"),
        ("a big cat", "▁ <2fr> ▁a ▁big ▁cat </s>", "2-0 3-1 4-2"),
        ("a big cat", "__fr__ eng_Latn a b@@ ig cat [en_XX]", "2-0 3-1 4-1 5-2"),
        ("<b> cat &lt;/b&gt;", ">>fra<< ▁<b> ▁cat </b>", "1-0 2-1 3-2"),
    ] {
        assert_eq!(on_pieces(words, pieces, "--corpus corpus").0, expected, "{pieces}");
    }
    let (_, said) = on_pieces("a big cat", ">>fra<< ▁a ▁big ▁cat", "");
    assert!(said.contains("pieces:1: `>>fra<<` is counted as a word"), "{said}");
}

#[test]
fn escaped_words_find_their_pieces() {
    for (words, pieces, expected) in [
        ("well @-@ known", "▁well - kn own", "0-0 1-1 2-2 3-2"),
        ("&#91; R&amp;D &#93;", "▁[ R & D ]", "0-0 1-1 2-1 3-1 4-2"),
        ("l&apos; eau &quot;", "▁l ' eau \"", "0-0 1-0 2-1 3-2"),
        ("l&apos; eau .", "▁l & apos ; ▁eau .", "0-0 1-0 2-0 3-0 4-1 5-2"),
    ] {
        assert_eq!(on_pieces(words, pieces, "--corpus corpus").0, expected, "{words}");
    }
}

#[test]
fn tables_are_escaped_for_moses_or_say_that_they_are_not() {
    let sandbox = files(&[("links", "l' R&D\t&quot; <[\t0-0 1-1\n")]);
    let table = sandbox.ok("phrases links --escape");
    assert!(table.contains("\nl&apos; ||| &quot; ||| "), "{table}");
    sandbox.ok("lexical-tables links --escape -o lex");
    let escaped = "&lt;&#91; R&amp;D 1.0000000\n&quot; l&apos; 1.0000000\n";
    assert_eq!(sandbox.read("lex.f2e"), escaped);
    for command in ["phrases links -q", "lexical-tables links -o lex"] {
        let said = sandbox.run(command).stderr;
        assert!(
            said.contains("writes `l'` as `l&apos;`") && said.contains(" -no-escape"),
            "{said}"
        );
        assert_eq!(sandbox.run(&format!("{command} --no-escape")).stderr, "");
    }
    assert!(sandbox.read("lex.f2e").contains("&quot; l' "));
}

#[test]
fn the_guides_shortlist_for_marian_holds_pieces() {
    let sandbox = files(&[
        ("links.txt", "0-0\n"),
        ("train.fr", "l'eau\n"),
        ("train.en", "water\n"),
        ("train.sp.fr", "▁l' eau\n"),
        ("train.sp.en", "▁water\n"),
    ]);
    let guide = include_str!("../../../docs/pipelines.md");
    for line in guide.lines().filter(|line| line.contains("train.sp.fr")) {
        sandbox.ok(line.trim().trim_start_matches("rulealign"));
    }
    assert_eq!(sandbox.read("lex.f2e"), "▁water eau 1.0000000\n▁water ▁l' 1.0000000\n");
}
