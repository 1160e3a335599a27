//! `--method` and `fast-align`.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ExitStatus};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crate::support::Sandbox;
use crate::toy::{Toy, toy};

const METHODS: [&str; 9] =
    ["cooccurrence", "ibm1", "ibm2", "diagonal", "hmm", "ibm3", "ibm4", "ibm5", "phrase"];

/// Waits for a child on another thread, and kills it after `limit`. That also ends a wait on its pipes.
pub fn watch(mut child: Child, limit: Duration) -> JoinHandle<ExitStatus> {
    let deadline = Instant::now() + limit;
    std::thread::spawn(move || {
        while child.try_wait().unwrap().is_none() && Instant::now() < deadline {
            std::thread::sleep(Duration::from_millis(20));
        }
        child.kill().and_then(|()| child.wait()).unwrap()
    })
}

fn with_toy() -> (Sandbox, Toy) {
    let (sandbox, toy) = (Sandbox::new(), toy(300, 1));
    sandbox.write("corpus", &toy.corpus);
    (sandbox, toy)
}

fn links(line: &str) -> BTreeSet<(usize, usize)> {
    let link =
        |link: &str| link.split_once('-').map(|(i, j)| (i.parse().unwrap(), j.parse().unwrap()));
    line.split_whitespace().map(|text| link(text).unwrap()).collect()
}

fn as_sets(output: &str) -> Vec<BTreeSet<(usize, usize)>> {
    output.lines().map(links).collect()
}

/// Pairs in which one word has two translations, once on each side.
fn uneven() -> String {
    let pair = |n: usize| format!("one s{n} left{n} right{n} ||| first second t{n} both{n}\n");
    toy(100, 2).corpus + &(0..40).map(|n| pair(n % 5)).collect::<String>()
}

#[test]
fn every_method_learns_the_toy_language_and_can_be_saved() {
    let (sandbox, toy) = with_toy();
    for method in METHODS {
        let flags = format!("corpus --pair xx-yy --method {method}");
        let direct = sandbox.ok(&format!("align {flags} --no-rules --threads 1 --save-model one"));
        assert!(toy.share_right(&direct) > 0.6, "{method}: {}", toy.share_right(&direct));
        sandbox.ok(&format!("train {flags} --threads 3 -o three"));
        let [one, three] = ["one", "three"].map(|name| std::fs::read(sandbox.path(name)).unwrap());
        assert!(one == three, "{method} depends on the threads");
        assert_eq!(sandbox.ok("align corpus --model three --no-rules"), direct, "{method}");
        assert!(toy.share_right(&sandbox.ok("align corpus --model three")) > 0.6, "{method}");
    }
}

#[test]
fn every_method_takes_long_lopsided_empty_and_unseen_pairs() {
    let sandbox = Sandbox::new();
    let words = |count: usize| (0..count).map(|n| format!("w{} ", n % 50)).collect::<String>();
    let odd = [(130, 125), (120, 9), (15, 120), (1, 40), (40, 1), (2, 18), (0, 3)];
    let odd: String = odd.iter().map(|&(l, m)| format!("{}||| {}\n", words(l), words(m))).collect();
    sandbox.write("odd", &odd).write("plain", toy(20, 3).corpus).write("blank", "\n");
    for method in METHODS {
        let iterations = if method == "cooccurrence" { "" } else { "--iterations 1" };
        for corpus in ["odd", "plain", "blank"] {
            let flags = format!("--pair xx-yy --method {method} {iterations} --no-rules");
            sandbox.ok(&format!("align {corpus} {flags} --save-model model"));
            assert_eq!(sandbox.ok("align odd --model model --no-rules").lines().count(), 7);
        }
    }
}

#[test]
fn directions_refer_to_the_columns_and_combine_by_the_heuristic() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", uneven());
    // English is the main side, whichever column it is in.
    for pair in ["en-xx", "xx-en"] {
        sandbox.ok(&format!("train corpus --pair {pair} --method ibm1 -o model"));
        let align = |flags: &str| {
            as_sets(&sandbox.ok(&format!("align corpus --model model --no-rules {flags}")))
        };
        let (forward, reverse) = (align("--direction forward"), align("--direction reverse"));
        assert_ne!(forward, reverse);
        let union = align("--heuristic union");
        for ((forward, reverse), union) in forward.iter().zip(&reverse).zip(&union) {
            assert_eq!(
                forward.iter().map(|link| link.1).collect::<BTreeSet<_>>().len(),
                forward.len()
            );
            assert_eq!(
                reverse.iter().map(|link| link.0).collect::<BTreeSet<_>>().len(),
                reverse.len()
            );
            assert_eq!(&(forward | reverse), union);
        }
        sandbox
            .ok(&format!("train corpus --pair {pair} --method ibm1 --direction reverse -o model"));
        assert_eq!(align(""), reverse);
        sandbox.fails("align corpus --model model --no-rules --direction both", &["lacks"]);
    }
}

#[test]
fn the_chain_sets_the_models_and_each_iteration_reports_its_likelihood() {
    let (sandbox, _) = with_toy();
    let flags = "--chain ibm1:3,ibm2,hmm,ibm4:1 --iterations 2 --direction forward";
    let log = sandbox.run(&format!("train corpus --pair xx-yy {flags} -o model")).stderr;
    let (steps, figures): (Vec<&str>, Vec<&str>) = log
        .lines()
        .filter_map(|line| line.strip_prefix("forward ")?.split_once(": log-likelihood "))
        .unzip();
    assert_eq!(
        steps.join(" "),
        "ibm1 1/3 ibm1 2/3 ibm1 3/3 ibm2 1/2 ibm2 2/2 hmm 1/2 hmm 2/2 ibm4 1/1"
    );
    let figures: Vec<f64> =
        figures.iter().map(|rest| rest.split(',').next().unwrap().parse().unwrap()).collect();
    assert!(figures[..5].is_sorted() && figures[5] < figures[6], "{log}");
    assert!(!log.contains("reverse"));
    assert!(
        sandbox
            .ok("align corpus --model model --no-rules --format jsonl")
            .contains(r#""rule":"ibm4""#)
    );
}

#[test]
fn flags_that_do_not_fit_the_method_are_refused() {
    let (sandbox, _) = with_toy();
    sandbox.ok("train corpus --pair xx-yy --method ibm1 -o model");
    sandbox.fails("align corpus --model model --method hmm", &["model:", "`ibm1`, not `hmm`"]);
    sandbox.fails("align corpus --model model --iterations 2", &["--iterations", "trained"]);
    sandbox.fails("align corpus --model model --heuristic union", &["--no-rules"]);
    sandbox.fails("train corpus --update model -o new", &["--update", "ibm1"]);
    sandbox.fails("align corpus --method hmm --memory 1G", &["--memory"]);
    sandbox.fails("align corpus --direction forward", &["--direction", "default"]);
    sandbox.fails("align corpus --method hmm --word-classes 9", &["--word-classes"]);
    sandbox.fails("align corpus --method hmm --chain ibm1", &["ends in ibm1"]);
    for (chain, phrase) in
        [("ibm1,ibm4", "put hmm before"), ("hmm,ibm1", "cannot follow"), ("ibm1:0", "`0`")]
    {
        assert!(sandbox.run(&format!("align corpus --chain {chain}")).stderr.contains(phrase));
    }
}

#[test]
fn fast_align_gives_the_links_of_the_diagonal_method_where_the_lengths_are_equal() {
    let sandbox = Sandbox::new();
    let is_even = |line: &&str| {
        line.split_once("|||").is_some_and(|(a, b)| a.split(' ').count() == b.split(' ').count())
    };
    sandbox.write("corpus", Vec::from_iter(uneven().lines().filter(is_even)).join("\n"));
    for (flag, direction) in [("", "forward"), ("-r", "reverse")] {
        let command = format!(
            "align corpus --pair xx-yy --method diagonal --no-rules --direction {direction}"
        );
        let drop_in = sandbox.ok(&format!("fast-align -i corpus -dov -q 0.08 -t -4 {flag}"));
        assert_eq!(as_sets(&drop_in), as_sets(&sandbox.ok(&command)));
    }
}

#[test]
fn fast_align_writes_the_table_and_the_score_of_one_update() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", "a b ||| x y\na ||| x\n ||| y\n");
    let output = sandbox.ok("fast-align -i corpus -N -I 2 -s -p table -t -100");
    // After one update t(x|a) = 3/4 and t(x|b) = 1/2. The lengths are equal on average.
    let score = 0.75f64.ln() + 1.05f64.ln() - 1.05;
    assert_eq!(
        output.lines().skip(1).collect::<Vec<_>>(),
        [&format!("0-0 ||| {score:.4}"), " ||| -inf"]
    );
    assert!(output.starts_with("0-0 1-1 ||| "));
    assert!(sandbox.read("table").starts_with(&format!(
        "a\tx\t{}\na\ty\t{}\n",
        0.75f32.ln(),
        0.25f32.ln()
    )));
    sandbox.ok("fast-align -i corpus -N -I 2 -p table");
    assert!(!sandbox.read("table").contains("a\ty"));
}

#[test]
fn forced_alignment_answers_line_by_line_with_the_settings_in_the_log() {
    let (sandbox, toy) = with_toy();
    let trained = sandbox.run("fast-align -i corpus -d -o -v -r -s -p table -t -1000");
    let last_word = |phrase: &str| {
        trained
            .stderr
            .lines()
            .rfind(|line| line.contains(phrase))
            .unwrap()
            .split(' ')
            .next_back()
            .unwrap()
    };
    let (tension, ratio) = (last_word("final tension"), last_word("expected target length"));
    let arguments = format!("fast-align -i - -d -T {tension} -m {ratio} -f table -r");
    let mut child = sandbox.command(&arguments).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let exit = watch(child, Duration::from_secs(120));
    let mut answers = BufReader::new(stdout).lines();
    for (pair, expected) in toy.corpus.lines().zip(trained.stdout.lines()).take(20) {
        writeln!(stdin, "{pair}").unwrap();
        let answer = answers.next().unwrap().unwrap();
        let [(start, score), (links, expected)] =
            [&answer, expected].map(|line| line.rsplit_once(" ||| ").unwrap());
        assert_eq!(start, format!("{pair} ||| {links}"));
        assert!((score.parse::<f64>().unwrap() - expected.parse::<f64>().unwrap()).abs() < 0.01);
    }
    drop(stdin);
    assert!(exit.join().unwrap().success());
    sandbox.write("table", "a\tx\t-0.5\na\ty\n");
    sandbox.fails("fast-align -i corpus -f table", &["table:2", "-p"]);
}

/// The expected figures are those that systran-align 3.5.0 logs for this corpus.
#[test]
fn fast_align_learns_the_tension_of_the_original_and_gives_its_scores() {
    let line = |n: usize| {
        let source = (0..2 + n % 3).map(|k| format!("s{} ", (3 * n + k) % 7));
        let target = (0..3 + n % 5).map(|k| format!(" t{}", (3 * n + k / 2) % 7));
        format!("{}|||{}\n", String::from_iter(source), String::from_iter(target))
    };
    let sandbox = Sandbox::new();
    let log = sandbox
        .write("corpus", String::from_iter((0..12).map(line)))
        .run("fast-align -i corpus -dovNr")
        .stderr;
    for figure in
        ["likelihood: -749.039", "likelihood: -57.262", "likelihood: -49.627", "tension: 6.1361"]
    {
        assert!(log.contains(figure), "no `{figure}` in: {log}");
    }
}
