//! The fuzz targets on their seeds, and on a few damaged copies of each.

use rulealign::Result;
use rulealign::fuzzing::*;

#[test]
fn a_damaged_starter_is_refused_or_aligns() {
    let mut random = fastrand::Rng::with_seed(5);
    let inputs = std::iter::repeat_with(|| [(); 3].map(|()| random.u8(..))).take(300);
    let refused = inputs.filter(|input| starter(input).is_err());
    assert!(refused.count() > 100);
}

type Target = fn(&[u8]) -> Result<()>;

const READERS: [(&str, Target); 16] = [
    ("corpus", corpus),
    ("tmx", tmx),
    ("xliff", xliff),
    ("tbx", tbx),
    ("usfm", usfm),
    ("po", po),
    ("jsonl", jsonl),
    ("workbook", workbook),
    ("subtitles", subtitles),
    ("dictionary", dictionary),
    ("beads", beads),
    ("links", links),
    ("corrections", corrections),
    ("conll", conll),
    ("spans", spans),
    ("markup", markup),
];

fn seeds(target: &str) -> Vec<std::path::PathBuf> {
    let folder = format!("{}/fuzz/seeds/{target}", env!("CARGO_MANIFEST_DIR"));
    let mut paths =
        Vec::from_iter(std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    paths.sort();
    paths
}

/// The targets' own assertions are the checks. `RULEALIGN_MUTATIONS` makes the run longer.
#[test]
fn no_reader_panics_on_a_damaged_seed() {
    let rounds = std::env::var("RULEALIGN_MUTATIONS").map_or(20, |text| text.parse().unwrap());
    let (mut random, mut refused) = (fastrand::Rng::with_seed(7), 0);
    for (name, target) in READERS {
        for seed in seeds(name).iter().map(|path| std::fs::read(path).unwrap()) {
            for _ in 0..rounds {
                let mut bytes = seed.clone();
                for _ in 0..random.usize(1..4) {
                    let (at, from) = (random.usize(..=bytes.len()), random.usize(..seed.len()));
                    let spliced = &seed[from..seed.len().min(from + random.usize(..12))];
                    let marks =
                        random.choice(["é", "\n", "\"", "<", "&", "\t", "99999999999"]).unwrap();
                    let new = if random.bool() { spliced } else { marks.as_bytes() };
                    bytes.splice(at..bytes.len().min(at + random.usize(..6)), new.iter().copied());
                }
                let outcome = std::panic::catch_unwind(|| target(&bytes).is_err());
                refused += usize::from(
                    outcome.unwrap_or_else(|_| panic!("{name}: {}", bytes.escape_ascii())),
                );
            }
        }
    }
    assert!(refused > rounds);
}

/// A seed that is refused at once would lead the fuzzer nowhere.
#[test]
fn each_target_accepts_its_seeds() {
    let others: [(&str, Target); 7] = [
        ("glosses", glosses),
        ("language", language),
        ("gold", gold),
        ("conllu", conllu),
        ("brackets", brackets),
        ("rules", rules),
        ("lexicon", lexicon),
    ];
    for (name, target) in READERS.into_iter().chain(others) {
        for path in seeds(name) {
            let outcome = target(&std::fs::read(&path).unwrap());
            outcome.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        }
    }
    model(&[]).unwrap();
    starter(&[]).unwrap();
    (0..16).for_each(|method| classic(&[method]).unwrap());
}
