//! `lexicon` and `--lexicon`.

use crate::support::Sandbox;
use crate::toy::toy;

#[test]
fn an_exported_lexicon_aligns_like_its_model() {
    let (sandbox, toy) = (Sandbox::new(), toy(300, 6));
    sandbox.write("corpus", &toy.corpus).write("backwards", "abah caah ||| trry rsry\n");
    sandbox.ok("train corpus --pair xx-yy -o model");
    sandbox.ok("lexicon export model -o lexicon.tsv");
    assert!(toy.share_right(&sandbox.ok("align corpus --pair xx-yy --lexicon lexicon.tsv")) > 0.95);
    assert_eq!(sandbox.ok("align backwards --lexicon lexicon.tsv"), "0-1 1-0\n");
    let entry = sandbox.ok("lexicon lookup model ABAH nothing --top 1");
    assert!(
        entry.contains("abah (xx)") && entry.contains("rsry") && entry.contains("nothing: not in"),
        "{entry}"
    );
}

#[test]
fn a_lexicon_is_counted_from_any_links() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "A b ||| x y\na =1 ||| \" x\n").write("links", "0-0\n0-1 1-0\n");
    assert_eq!(
        sandbox.ok("lexicon build corpus --links links --pair xx-yy"),
        "# rulealign lexicon 1 xx-yy\nsource\ttarget\tlinks\tsource_count\ttarget_count\n'=1\t'\"\t1\t1\t1\na\tx\t2\t2\t2\n"
    );
    sandbox
        .write("links", "0-0\n0-2\n")
        .fails("lexicon build corpus --links links", &["links:2", "out of range"]);
    sandbox
        .write("links", "0-0\n")
        .fails("lexicon build corpus --links links", &["has 2 lines", "has 1"]);
}

#[test]
fn a_bad_lexicon_names_its_line() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "a ||| x\n");
    for (lexicon, phrase) in [
        ("a\tx\t1\nb\ty\tmany\n", "lexicon:2: `many` is not a count"),
        ("a x 1\n", "lexicon:1: this line has 1 columns"),
        ("# rulealign lexicon 2 xx-yy\n", "upgrade"),
        ("# rulealign lexicon 1 en-ar\na\tx\t1\n", "for en-ar, not xx-yy"),
    ] {
        sandbox
            .write("lexicon", lexicon)
            .fails("align corpus --pair xx-yy --lexicon lexicon", &[phrase]);
    }
}

#[test]
fn links_beyond_the_corpus_are_an_error_even_if_they_cannot_be_read() {
    let sandbox = Sandbox::new();
    let build = "lexicon build corpus --links links --pair xx-yy";
    sandbox.write("corpus", "a ||| x\n").write("links", "0-0\n0-0\n\n");
    sandbox.fails(build, &["links:2", "links has 3"]);
    sandbox.write("links", format!("0-0\n{}\n", "x".repeat(17 << 20)));
    sandbox.fails(build, &["links:2", "longer than 16 MiB"]);
}
