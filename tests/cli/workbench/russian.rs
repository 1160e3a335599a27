//! A made-up English and Russian corpus with its gold links.

use crate::support::Sandbox;

const NOUNS: [(&str, &str); 12] = [
    ("teacher", "учитель"),
    ("doctor", "врач"),
    ("boy", "мальчик"),
    ("soldier", "солдат"),
    ("father", "отец"),
    ("driver", "водитель"),
    ("writer", "писатель"),
    ("neighbour", "сосед"),
    ("guest", "гость"),
    ("cook", "повар"),
    ("fisherman", "рыбак"),
    ("painter", "художник"),
];
const VERBS: [(&str, &str); 6] = [
    ("bought", "купил"),
    ("found", "нашёл"),
    ("sold", "продал"),
    ("lost", "потерял"),
    ("saw", "увидел"),
    ("painted", "покрасил"),
];
const THINGS: [(&str, &str); 8] = [
    ("table", "стол"),
    ("chair", "стул"),
    ("knife", "ножик"),
    ("ticket", "билет"),
    ("fence", "забор"),
    ("ship", "корабль"),
    ("suitcase", "чемодан"),
    ("pencil", "карандаш"),
];
const PLACES: [(&str, &str); 4] =
    [("town", "городе"), ("village", "деревне"), ("forest", "лесу"), ("park", "парке")];

/// Lines of a gold file, in which an article is linked to its noun.
pub fn gold(pairs: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let line = |_| {
        let [noun, verb, thing, place] =
            [&NOUNS[..], &VERBS, &THINGS, &PLACES].map(|list| list[random.usize(..list.len())]);
        let mut english = format!("the {} {} a {}", noun.0, verb.0, thing.0);
        let mut russian = format!("{} {} {}", noun.1, verb.1, thing.1);
        let mut links = "0-0 1-0 2-1 3-2 4-2".to_owned();
        if random.bool() {
            english += &format!(" in the {}", place.0);
            russian += &format!(" в {}", place.1);
            links += " 5-3 6-4 7-4";
        }
        format!("{english}\t{russian}\t{links}\n")
    };
    (0..pairs).map(line).collect()
}

/// A folder with `corpus.txt`, `tune.tsv` and `dev.tsv`.
pub fn corpus() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.with_corpus(&gold(400, 1));
    sandbox.write("tune.tsv", gold(30, 2)).write("dev.tsv", gold(30, 3));
    sandbox
}

/// The same, with `model` trained on the corpus.
pub fn trained() -> Sandbox {
    let sandbox = corpus();
    sandbox.ok("train corpus.txt --pair en-ru -o model");
    sandbox
}
