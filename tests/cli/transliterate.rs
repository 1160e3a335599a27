//! `names learn` and `names score`.

use crate::support::Sandbox;

/// Made-up names in a cipher that no romanisation undoes. One letter takes two to write.
fn cipher_names(seed: u64, count: usize) -> String {
    let consonants = [("b", "ж"), ("d", "п"), ("k", "м"), ("l", "т"), ("m", "г"), ("sh", "р")];
    let vowels = [("a", "у"), ("i", "о"), ("o", "е"), ("u", "я")];
    let mut random = fastrand::Rng::with_seed(seed);
    let mut line = || {
        let sounds = (0..4).flat_map(|_| [random.choice(consonants), random.choice(vowels)]);
        let (first, second): (String, String) = sounds.flatten().unzip();
        format!("{first}\t{second}\n")
    };
    (0..count).map(|_| line()).collect()
}

fn score(sandbox: &Sandbox, options: &str, figure: &str) -> f64 {
    let json = sandbox.ok(&format!("names score test.tsv --json {options}"));
    serde_json::from_str::<serde_json::Value>(&json).unwrap()[figure].as_f64().unwrap()
}

#[test]
fn a_learnt_table_finds_unseen_names() {
    let sandbox = Sandbox::new();
    sandbox.write("train.tsv", cipher_names(1, 150)).write("test.tsv", cipher_names(2, 50));
    let kept = "_\t^ф\t0.15\tkeep\t# a clitic\n";
    let table = "my/lexicons/xx-yy.names.tsv";
    sandbox.write(table, format!("version\t1\nxx\tyy\tcost\nq\tщ\t0\n{kept}"));
    assert!(score(&sandbox, "--pair xx-yy", "recall") < 0.1);

    let learn = "names learn train.tsv --pair xx-yy --resources my --credit Nobody";
    sandbox.ok(&format!("{learn} --threads 3 -o {table}"));
    let learnt = sandbox.read(table);
    assert!(learnt.ends_with(kept) && learnt.contains("# Nobody\n") && !learnt.contains('щ'));
    assert_eq!(sandbox.ok(&format!("{learn} --threads 1")), learnt);
    assert!(score(&sandbox, "--pair xx-yy --resources my", "recall") > 0.95);
    assert!(score(&sandbox, &format!("--pair xx-yy --table {table}"), "top1_accuracy") > 0.95);
}

#[test]
fn scores_count_hits_ties_and_false_accepts() {
    let sandbox = Sandbox::new();
    sandbox.write("table.tsv", "version\t1\nxx\tyy\tcost\na\tp q\t0\nb\tr\t0\n");
    // The first name ties with the second's partner, and the second matches nothing.
    sandbox.write("test.tsv", "AAAA\tpppp\ncccc\tqqqq\n\nbbbb\trrrr\t12\n");
    assert_eq!(
        sandbox.ok("names score test.tsv --pair xx-yy --table table.tsv"),
        "pairs           3\ntop-1 accuracy  33.3%\nrecall          66.7% at similarity 0.7\n\
         false accepts   16.667% of 6 mismatched pairs\n"
    );
}

#[test]
fn a_bad_list_leaves_no_table() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.tsv", "oslo\tосло\nlima лима\n").write("empty.tsv", "\n");
    sandbox.fails("names learn bad.tsv --pair en-ru -o out.tsv", &["bad.tsv:2", "a tab"]);
    sandbox.fails("names learn empty.tsv --pair en-ru -o out.tsv", &["empty.tsv", "no names"]);
    assert!(!sandbox.path("out.tsv").exists());
    assert_eq!(sandbox.run("names score bad.tsv --pair english").code, Some(2));
}
