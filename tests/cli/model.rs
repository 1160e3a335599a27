//! `train`, and the model file.

use crate::support::Sandbox;
use crate::toy::toy;

fn bytes(sandbox: &Sandbox, name: &str) -> Vec<u8> {
    std::fs::read(sandbox.path(name)).unwrap()
}

#[test]
fn threads_and_the_way_of_training_change_no_byte() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(9000, 2).corpus);
    let links =
        sandbox.ok("align corpus --pair xx-yy --threads 1 --format jsonl --save-model first");
    for options in ["--threads 2", "--threads 8", "--memory 1G"] {
        sandbox.ok(&format!("train corpus --pair xx-yy -o model {options}"));
        assert!(bytes(&sandbox, "model") == bytes(&sandbox, "first"), "{options}");
        assert!(
            sandbox.ok(&format!("align corpus --model model --format jsonl {options}")) == links,
            "{options}"
        );
    }
}

#[test]
fn passes_over_parts_of_a_corpus_count_each_pair_once_on_any_threads() {
    let (sandbox, large) = (Sandbox::new(), toy(75_000, 5));
    sandbox.write("corpus", &large.corpus);
    for (model, speed) in [("usual", ""), ("fast", "--fast")] {
        let train = format!("train corpus --pair xx-yy {speed}");
        sandbox.ok(&format!("{train} --threads 1 -o {model}"));
        sandbox.ok(&format!("{train} --threads 3 --memory 1G -o again"));
        assert!(bytes(&sandbox, model) == bytes(&sandbox, "again"), "{model}");
        let lexicon = sandbox.ok(&format!("lexicon export {model}"));
        let row = lexicon.lines().find_map(|row| row.strip_prefix("baah\tsrry\t")).unwrap();
        let links: f64 = row.split('\t').next().unwrap().parse().unwrap();
        let share = links / large.corpus.matches("baah").count() as f64;
        assert!((0.98..=1.001).contains(&share), "{model}: {share}");
    }
    // Only a corpus of many shards has a schedule of its own for `--fast`.
    assert!(bytes(&sandbox, "usual") != bytes(&sandbox, "fast"));
}

#[test]
fn an_updated_model_knows_the_old_text_and_the_new() {
    let (sandbox, old) = (Sandbox::new(), toy(300, 3));
    let mut new = toy(300, 4);
    new.corpus = new
        .corpus
        .replace('a', "i")
        .replace('b', "j")
        .replace('c', "k")
        .replace('r', "p")
        .replace('s', "q");
    let backwards = "abah caah ||| trry rsry\n";
    sandbox.write("old", &old.corpus).write("new", &new.corpus).write("backwards", backwards);
    sandbox.ok("train old --pair xx-yy -o first");
    sandbox.ok("train new --update first -o second");
    assert!(new.share_right(&sandbox.ok("align new --model first")) < 0.8);
    assert!(new.share_right(&sandbox.ok("align new --model second")) > 0.95);
    assert!(old.share_right(&sandbox.ok("align old --model second")) > 0.95);
    assert_eq!(sandbox.ok("align backwards --model second"), "0-1 1-0\n");
}

#[test]
fn a_broken_model_says_how_it_is_broken() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(20, 5).corpus).ok("train corpus --pair xx-yy -o model");
    let model = bytes(&sandbox, "model");
    let with = |at: usize, byte: u8| [&model[..at], &[byte], &model[at + 1..]].concat();
    for (broken, phrase) in [
        (model[..model.len() / 2].to_vec(), "cut short"),
        (model[..10].to_vec(), "cut short"),
        (with(200, !model[200]), "damaged"),
        (with(16, 9), "version 9"),
        (b"a ||| x\n".to_vec(), "not a rulealign model"),
    ] {
        sandbox
            .write("broken", broken)
            .fails("align corpus --model broken -o links", &["broken: ", phrase]);
        assert!(!sandbox.path("links").exists());
    }
}

#[test]
fn a_corpus_without_pairs_makes_no_model() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "\n||| x\n").fails("train corpus -o model", &["no sentence pair"]);
    assert_eq!(sandbox.ok("align corpus"), "\n\n");
}

#[test]
fn vector_instructions_change_no_byte() {
    let sandbox = Sandbox::new();
    let sample = include_str!("../../eval/sample/en-ar.tsv");
    // Joined pairs are wider than a vector, and than the reach of the jump table.
    let column = |column: usize| {
        sample
            .lines()
            .map(|line| line.split('\t').nth(column).unwrap())
            .take(12)
            .collect::<Vec<_>>()
            .join(" ")
    };
    sandbox.write("corpus", format!("{sample}{}\t{}\n", column(0), column(1)));
    let [plain, vectors @ ..] = ["off", "sse2", "sse4.2", "avx2", "best"].map(|simd| {
        let mut command = sandbox
            .command(&format!("align corpus --pair en-ar --format jsonl --save-model {simd}"));
        (command.env("RULEALIGN_SIMD", simd).output().unwrap().stdout, bytes(&sandbox, simd))
    });
    assert!(!plain.0.is_empty());
    assert_eq!(vectors.map(|vector| vector == plain), [true; 4]);
}
