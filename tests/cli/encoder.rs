//! `--encoder`, with a tiny model that the tests make.

mod checkpoints;
mod hub;
mod mock;
mod pieces;
mod tiny;

use rulealign::{AlignOptions, Aligner, Labelled, Model, Precision, RunOptions};
use serde_json::Value;
use tiny::Tiny;

use crate::support::Sandbox;
use crate::toy::toy;

const SENTENCE: &str = "aaah baah , unknown words go letter by letter .";

/// It has the encoder `tiny`, and a `corpus` that is too small to learn from.
fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    Tiny::new(true).write(&sandbox, "tiny");
    sandbox.write("corpus", toy(8, 2).corpus);
    sandbox
}

/// It also has a `model` that knows nothing of the toy language, and 60 pairs in `new` and `gold`.
fn with_model() -> Sandbox {
    let (sandbox, new) = (sandbox(), toy(60, 3));
    let rows = new.corpus.lines().zip(&new.links);
    let gold: String =
        rows.map(|(pair, links)| format!("{}\t{links}\n", pair.replace(" ||| ", "\t"))).collect();
    sandbox.write("new", &new.corpus).write("gold", gold).write("few", "k l ||| m n\n");
    sandbox.ok("train few --pair xx-yy -o model");
    sandbox
}

fn links(pair: &Value) -> Vec<(u64, u64, f64)> {
    let read = |link: &Value| {
        Some((
            link["source"].as_u64()?,
            link["target"].as_u64()?,
            link["evidence"]["similarity"].as_f64()?,
        ))
    };
    pair["links"].as_array().unwrap().iter().map(|link| read(link).unwrap()).collect()
}

#[test]
fn the_encoder_finds_what_the_corpus_cannot() {
    let sandbox = with_model();
    let share = |flags: &str| {
        toy(60, 3).share_right(&sandbox.ok(&format!("align new --model model {flags}")))
    };
    assert!(share("") < 0.3);
    let ways = ["", "--no-rules", "--no-rules --decode viterbi"];
    let shares = ways.map(|way| share(&format!("--encoder tiny {way}")));
    assert!(shares.iter().all(|&share| share > 0.85), "{shares:?}");
    sandbox.write("off.yaml", "encoder: {weight: 0, rare-word-weight: 0, vote: 0}\n");
    assert_eq!(
        sandbox.ok("align new --model model --encoder tiny --rules off.yaml"),
        sandbox.ok("align new --model model")
    );
    assert!(!sandbox.ok("align new --model model --format jsonl").contains("similarity"));
}

#[test]
fn an_encoder_that_does_not_know_the_language_is_found_out() {
    let (sandbox, text) = (sandbox(), toy(80, 4));
    Tiny::new(false).write(&sandbox, "ignorant");
    sandbox.write("text", &text.corpus).write("trust.yaml", "encoder: {least-trust: 1}\n");
    let run = |flags: &str| sandbox.run(&format!("align text --pair xx-yy {flags}"));
    let share = |flags| text.share_right(&run(flags).stdout);
    assert!(share("--encoder ignorant") >= share("") - 0.03);
    assert!(share("--encoder ignorant --rules trust.yaml") < share("") - 0.1);
    assert!(run("--encoder ignorant").stderr.contains("may not know these languages"));
    assert!(!run("--encoder tiny").stderr.contains("may not know"));
}

#[test]
fn a_dictionary_overrules_the_encoder() {
    let sandbox = with_model();
    sandbox.write("pair", "aaah baah ||| rrry srry\n").write("words", "aaah\tsrry\n");
    assert_eq!(sandbox.ok("align pair --model model --encoder tiny"), "0-0 1-1\n");
    assert!(
        sandbox.ok("align pair --model model --encoder tiny --dictionary words").contains("0-1")
    );
}

#[test]
fn links_do_not_depend_on_the_batch_the_threads_or_the_vector_width() {
    let sandbox = with_model();
    for precision in ["int8", "float32"] {
        let align = format!(
            "align - --model model --encoder tiny --encoder-precision {precision} --format jsonl"
        );
        let text = sandbox.read("new");
        let all = sandbox.feed(&align, &text).stdout;
        assert_eq!(all.lines().count(), 60);
        for (simd, threads) in [("off", 1), ("sse2", 2), ("sse4.2", 3), ("avx2", 8)] {
            let mut command = sandbox.command(&format!("{align} --threads {threads}"));
            assert!(
                Sandbox::finish(command.env("RULEALIGN_SIMD", simd), &text).stdout == all,
                "{simd}"
            );
        }
        let reversed =
            |text: &str| text.lines().rev().map(|line| format!("{line}\n")).collect::<String>();
        assert!(reversed(&sandbox.feed(&align, reversed(&text)).stdout) == all);
        let alone = sandbox.feed(&align, text.lines().nth(37).unwrap()).stdout;
        assert_eq!(alone.lines().next(), all.lines().nth(37));
    }
}

#[test]
fn a_corpus_that_was_read_for_training_keeps_its_lines_and_offsets() {
    let sandbox = with_model();
    sandbox.ok("train new --pair xx-yy --tokenize -o trained");
    let align =
        |flags| sandbox.ok(&format!("align new --tokenize --encoder tiny --format jsonl {flags}"));
    let trained = align("--pair xx-yy");
    assert_eq!(trained.lines().count(), 60);
    assert!(trained == align("--model trained"));
}

#[test]
fn a_token_without_pieces_shifts_no_index() {
    let sandbox = with_model();
    for odd in ["\u{ad}", "\u{200b}", "\u{e000}", "Ж"] {
        sandbox.write(
            "pair",
            format!("{odd} aaah {odd} baah caah ||| trry srry rrry\n{odd} ||| {odd}\n ||| rrry\n"),
        );
        let found = links(&sandbox.first_pair("pair --model model --encoder tiny"));
        let alike = found.iter().filter(|link| link.2 > 0.5).map(|link| (link.0, link.1));
        assert_eq!(Vec::from_iter(alike), [(1, 2), (3, 1), (4, 0)], "{odd:?}");
        assert_eq!(sandbox.ok("align pair --model model --encoder tiny").lines().count(), 3);
    }
}

#[test]
fn the_last_word_of_a_very_long_side_has_evidence() {
    let sandbox = with_model();
    let filler = "qwertyuiop ".repeat(130) + &"q".repeat(50_000);
    sandbox.write("pair", format!("aaah {filler} baah ||| srry rrry\n"));
    let found = links(&sandbox.first_pair("pair --model model --encoder tiny --no-rules"));
    let alike = found.iter().filter(|link| link.2 > 0.5).map(|link| (link.0, link.1));
    assert_eq!(Vec::from_iter(alike), [(0, 1), (132, 0)]);
}

#[test]
fn explain_and_the_report_show_the_similarity() {
    let sandbox = with_model();
    sandbox.write("pair", "aaah baah Ж ||| srry rrry\n");
    let explained = sandbox.ok("explain pair --model model --encoder tiny");
    for phrase in [
        "Encoder: tiny after layer 2",
        "not in its vocabulary  xx  2:Ж",
        "without the encoder, posterior 0.",
    ] {
        assert!(explained.contains(phrase), "{explained}");
    }
    assert!(
        sandbox
            .ok("explain pair --model model --encoder tiny --why-not aaah srry")
            .contains("similarity ")
    );
    assert!(
        sandbox.ok("report pair --model model --encoder tiny -o -").contains("\"similarity\":0.")
    );
}

#[test]
fn rules_can_test_the_similarity() {
    let sandbox = with_model();
    sandbox.write("pair", "aaah baah ||| srry rrry\n").write(
        "similar.yaml",
        "attach:
  inherit: false
  rules:
    - id: unlike
      find:
        one: {side: main, form: aaah}
        two: {side: other, similarity: {with: one, below: 0.4}}
      link: [one, two]
      final: true
      examples:
        - {pair: 'aaah ||| x y', similarity: {0-0: 0.9}, adds: 0-1}
        - {pair: 'aaah ||| x y'}
    - id: likest
      find:
        one: {side: main, form: baah}
        two: {side: other}
      choose: {highest-similarity: [one, two]}
      unlink: [one, two]
      examples:
        - {pair: 'baah ||| x y', given: 0-0 0-1, similarity: {0-1: 0.5}, removes: 0-1}
",
    );
    sandbox.ok("rules test similar.yaml --pair xx-yy");
    assert_eq!(
        sandbox.ok("align pair --model model --rules similar.yaml --encoder tiny"),
        "0-0 0-1\n"
    );
    assert!(
        !sandbox
            .ok("align pair --model model --rules similar.yaml --format words")
            .contains("unlike")
    );
    assert!(
        sandbox.ok("rules score gold --model model --encoder tiny")
            != sandbox.ok("rules score gold --model model")
    );
}

#[test]
fn a_tuned_overlay_records_its_encoder() {
    let sandbox = with_model();
    // With its say taken away, only the scorer can make use of the encoder.
    sandbox.write("off.yaml", "encoder: {weight: 0, rare-word-weight: 0, vote: 0}\n");
    sandbox.ok("tune gold --model model --encoder tiny --rules off.yaml -o tuned.yaml");
    assert!(
        sandbox.read("tuned.yaml").contains("encoder:\n  tuned-with: \"tiny\"\n  tuned-layer: 2\n")
    );
    let run = |flags: &str| {
        sandbox.run(&format!("align new --model model --rules off.yaml --rules tuned.yaml {flags}"))
    };
    let (with, without) = (run("--encoder tiny"), run(""));
    assert!(toy(60, 3).share_right(&with.stdout) > 0.8 && !with.stderr.contains("tuned with"));
    assert!(without.stderr.contains(
        "tuned.yaml was tuned with the encoder tiny after layer 2, and is used without one"
    ));
    assert!(!run("--format jsonl").stdout.contains("scorer"));
    assert!(
        run("--encoder tiny --encoder-layer 1").stderr.contains("is used with tiny after layer 1")
    );
    assert!(sandbox.ok("rules show --pair xx-yy --rules tuned.yaml").contains("tuned-with: tiny"));
}

#[test]
fn clean_tells_translations_from_strangers_by_the_encoder() {
    let (sandbox, text) = (sandbox(), toy(20, 5).corpus);
    let pairs = Vec::from_iter(text.lines().filter_map(|line| line.split_once(" ||| ")));
    sandbox.write("mixed", format!("{text}{} ||| {}\n", pairs[0].0, "zrrr zsrr ztrr zurr"));
    assert_eq!(sandbox.ok("clean mixed --pair xx-yy --encoder tiny --min-score 0.8"), text);
    sandbox.fails("clean mixed --pair xx-yy --min-score 0.8", &["give --model or --encoder"]);
}

#[test]
fn sentences_are_paired_by_their_meaning() {
    let (sandbox, text) = (sandbox(), toy(200, 6).corpus);
    // Of equal length, so that only their meaning tells which one is missing.
    let pairs =
        text.lines().filter_map(|line| line.split_once(" ||| ")).filter(|pair| pair.0.len() == 29);
    let (sources, mut targets): (Vec<&str>, Vec<&str>) = pairs.take(12).unzip();
    targets.remove(5);
    sandbox.write("a", sources.join("\n")).write("b", targets.join("\n"));
    let beads = |flags| {
        sandbox.ok(&format!(
            "sentences a b --pair xx-yy --presplit --method gale-church --format beads {flags}"
        ))
    };
    let right = |beads: String| {
        (0..11)
            .filter(|&at| {
                beads.lines().any(|bead| bead == format!("[{}]:[{at}]", at + usize::from(at >= 5)))
            })
            .count()
    };
    assert!(right(beads("")) < 11);
    assert_eq!(right(beads("--encoder tiny")), 11);
}

#[test]
fn the_library_agrees_with_the_command_and_stores_the_encoder() {
    let sandbox = with_model();
    let options = AlignOptions::new()
        .encoder(sandbox.path("tiny"))
        .encoder_layer(1)
        .encoder_precision(Precision::Float32);
    let aligner = Aligner::new(&Model::load(sandbox.path("model")).unwrap(), &options).unwrap();
    let expected = sandbox.ok("align new --model model --encoder tiny --encoder-layer 1 --encoder-precision float32 --format jsonl");
    let (text, stored) = (sandbox.read("new"), aligner.to_bytes().unwrap());
    let pairs = Vec::from_iter(text.lines().filter_map(|line| line.split_once(" ||| ")));
    let lines = |aligner: &Aligner| -> rulealign::Result<String> {
        Ok(aligner
            .align_batch(&pairs, &RunOptions::new())?
            .iter()
            .map(|alignment| alignment.to_json() + "\n")
            .collect())
    };
    assert!(lines(&aligner).unwrap() == expected);
    assert!(expected.starts_with(&aligner.align(pairs[0].0, pairs[0].1).to_json()));

    sandbox.write("tiny/model.safetensors", "");
    assert!(lines(&aligner).unwrap_err().to_string().contains("model.safetensors"));
    let copy = Aligner::from_bytes(&Aligner::from_bytes(&stored).unwrap().to_bytes().unwrap());
    assert!(lines(&copy.unwrap()).unwrap() == expected);
}

#[test]
fn a_failed_read_of_an_embedding_never_passes_for_evidence() {
    let sandbox = with_model();
    let model = Model::load(sandbox.path("model")).unwrap();
    let aligner = Aligner::new(&model, &AlignOptions::new().encoder(sandbox.path("tiny"))).unwrap();
    let (source, target) = ("aaah baah", "srry rrry");
    assert_eq!(aligner.try_align(source, target).unwrap().to_string(), "0-1 1-0");
    assert!(aligner.warnings().is_empty());

    sandbox.write("tiny/model.safetensors", "");
    let without_encoder = Aligner::new(&model, &AlignOptions::new()).unwrap();
    assert_eq!(
        aligner.align(source, target).to_json(),
        without_encoder.align(source, target).to_json()
    );
    assert!(aligner.warnings()[0].contains("model.safetensors"));
    let tree = "1\taaah\t_\tDET\t_\t_\t2\tdet\t_\t_\n2\tbaah\t_\tNOUN\t_\t_\t0\troot\t_\t_\n";
    for outcome in [
        aligner.try_align(source, target).map(drop),
        aligner.align_parsed(source, target, tree).map(drop),
        aligner.project(&Labelled::markup("aaah <b>baah</b>").unwrap(), target).map(drop),
    ] {
        let error = outcome.unwrap_err().to_string();
        assert!(error.contains("model.safetensors"), "{error}");
    }
}

#[test]
#[ignore = "downloads minilm"]
fn minilm_knows_arabic_without_a_corpus() {
    let sandbox = Sandbox::new();
    let gold = include_str!("../../eval/sample/en-ar.tsv");
    let pairs: String =
        gold.lines().map(|row| format!("{}\n", row.rsplit_once('\t').unwrap().0)).collect();
    sandbox.write("gold", gold).write("pairs", pairs).write("one", "car ||| سيارة\n");
    sandbox.ok("train one --pair en-ar --no-starter -o model");
    let error_rate = |flags: &str| {
        sandbox.ok(&format!("align pairs --model model -o links {flags}"));
        sandbox.ok("eval gold links --json").parse::<Value>().unwrap()["aer"].as_f64().unwrap()
    };
    let (without, with) = (error_rate(""), error_rate("--encoder minilm"));
    assert!(with < 0.05 && without > 0.3, "{with} against {without}");
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "downloads minilm"]
fn minilm_streams_in_flat_memory() {
    use std::io::{BufRead, BufReader, Write};

    let (sandbox, text) = (with_model(), toy(10_000, 7).corpus);
    let align = "align - --model model --encoder minilm --encoder-layer 0 --threads 2";
    let mut child = sandbox.command(align).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let process = child.id();
    // The limit leaves time for the download.
    let exit = crate::methods::watch(child, std::time::Duration::from_secs(900));
    // The pipe stays open, so that the process is still there to be measured.
    let writer = std::thread::spawn(move || stdin.write_all(text.as_bytes()).map(|()| stdin));
    let mut lines = BufReader::new(stdout).lines();
    let [early, late] = [1000, 9000].map(|count| {
        assert_eq!(lines.by_ref().take(count).count(), count);
        crate::support::memory_kilobytes(process, "VmRSS")
    });
    drop(writer.join().unwrap());
    assert!(exit.join().unwrap().success());
    assert!(late < early + 20_000, "{early} kB, and then {late}");
}
