//! What holds for any input, on seeded random ones.

use fastrand::Rng;
use serde_json::Value;

use super::{PACKERS, align, pairs, utf16};
use crate::support::Sandbox;

const SEEDS: std::ops::Range<u64> = 0..4;
const AWKWARD: &str = "the of a king 's don't الملك في و ، \u{200f}بيت 学校 น้ำ e\u{301} 🏠 \" \"\" \"a b\" ' , ; . \
    | \\ # =1 - @@ ▁ 0-0 1,500 &amp; < > \u{a0} \u{2028} \u{85} \u{b} \u{7f} İ ß www.a.org Mr. l'a a-b";

fn sentence(random: &mut Rng, least: usize) -> String {
    let words: Vec<&str> = AWKWARD.split(' ').collect();
    let tokens = (0..random.usize(least..12)).map(|_| words[random.usize(..words.len())]);
    tokens.collect::<Vec<_>>().join(" ")
}

fn corpus(seed: u64, least: usize) -> Vec<[String; 2]> {
    let mut random = Rng::with_seed(seed);
    (0..300).map(|_| [0, 1].map(|_| sentence(&mut random, least))).collect()
}

fn joined(corpus: &[[String; 2]], separator: &str) -> String {
    corpus.iter().map(|pair| pair.join(separator) + "\n").collect()
}

#[test]
fn each_line_gives_a_line_with_links_in_range() {
    for (seed, options) in SEEDS.zip(["", "--no-rules", "--tokenize", "--max-length 8"]) {
        let (sandbox, corpus) = (Sandbox::new(), corpus(seed, 0));
        sandbox.write("corpus", joined(&corpus, " ||| "));
        let output = sandbox.ok(&format!("align corpus --pair en-ar --format jsonl {options}"));
        assert_eq!(output.lines().count(), corpus.len());
        let mut links = 0;
        for pair in output.lines().map(|line| line.parse::<Value>().unwrap()) {
            assert!((0.0..=1.0).contains(&pair["score"].as_f64().unwrap()), "{pair}");
            for link in pair["links"].as_array().unwrap() {
                for side in ["source", "target"] {
                    assert!(
                        pair[side][link[side].as_u64().unwrap() as usize].is_string(),
                        "{pair}"
                    );
                }
                links += 1;
            }
        }
        assert!(links > 0);
    }
}

#[test]
fn offsets_lead_back_to_every_visible_character() {
    for (seed, languages) in SEEDS.zip(["en-ar", "fr-zh", "de-it", "xx-yy"]) {
        let mut random = Rng::with_seed(seed);
        let mut corpus = corpus(seed, 1);
        corpus
            .iter_mut()
            .flatten()
            .for_each(|side| side.retain(|c| c != '|' && (c != ' ' || random.bool())));
        let sandbox = Sandbox::new();
        sandbox.write("corpus", joined(&corpus, " ||| "));
        let output = sandbox
            .ok(&format!("align corpus --pair {languages} --tokenize --no-rules --format jsonl"));
        assert_eq!(output.lines().count(), corpus.len());
        for (line, raw) in output.lines().zip(&corpus) {
            let pair: Value = line.parse().unwrap();
            for (side, raw) in ["source", "target"].into_iter().zip(raw) {
                let mut rest: Vec<char> = raw.chars().collect();
                let offsets: Vec<[usize; 2]> =
                    serde_json::from_value(pair[format!("{side}_offsets")].clone()).unwrap();
                assert_eq!(offsets.len(), pair[side].as_array().unwrap().len());
                for (at, [start, end]) in offsets.into_iter().enumerate() {
                    assert_eq!(pair[side][at], rest[start..end].iter().collect::<String>());
                    rest[start..end].fill(' ');
                }
                assert!(rest.iter().all(|&c| c.is_whitespace() || c == '\u{200f}'), "{raw}");
            }
        }
    }
}

#[test]
fn every_way_of_saving_a_corpus_reads_back() {
    for seed in SEEDS {
        let corpus = corpus(seed, 2);
        let table = |delimiter: &str| -> String {
            let cell = |text: &String| match text.contains('"') || text.contains(delimiter) {
                true => format!("\"{}\"", text.replace('"', "\"\"")),
                false => text.clone(),
            };
            corpus.iter().map(|pair| pair.each_ref().map(cell).join(delimiter) + "\r\n").collect()
        };
        let plain = joined(&corpus, "\t");
        let expected: Vec<String> = corpus.iter().map(|pair| pair.join("|")).collect();
        for saved in [
            plain.clone().into_bytes(),
            table(",").into_bytes(),
            PACKERS[seed as usize % PACKERS.len()](table(";").as_bytes()),
            utf16(&format!("\u{feff}{}", table("\t")), u16::to_le_bytes),
        ] {
            assert_eq!(pairs(&align(saved, "--no-rules")), expected);
        }
    }
}

#[test]
fn links_models_lexicons_and_trees_read_back() {
    for seed in SEEDS.take(2) {
        let (sandbox, corpus) = (Sandbox::new(), corpus(seed, 1));
        sandbox.write("corpus", joined(&corpus, " ||| "));
        let links = sandbox.ok("align corpus --pair en-ar --save-model model");
        sandbox.write("links", &links).ok("align corpus --model model --format jsonl -o jsonl");
        let scores: Value = sandbox.ok("eval links jsonl --json").parse().unwrap();
        assert_eq!(scores["aer"], 0.0);

        let english: String = corpus.iter().map(|[source, _]| format!("{source}\n")).collect();
        sandbox.write("english", english).ok("parse english -o trees");
        assert_eq!(sandbox.ok("align corpus --model model --parses trees"), links);

        let entries = |lexicon: String| -> Vec<String> {
            let words = |line: &str| line.splitn(3, '\t').take(2).collect::<Vec<_>>().join("\t");
            let mut entries: Vec<String> = lexicon.lines().map(words).collect();
            entries.sort();
            entries
        };
        let lexicon = sandbox.ok("lexicon export model");
        sandbox.write("lexicon", &lexicon).ok("align corpus --lexicon lexicon --save-model second");
        assert_eq!(entries(sandbox.ok("lexicon export second")), entries(lexicon));
    }
}
