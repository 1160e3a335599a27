//! A made-up English and Turkish corpus with its gold links.

use crate::support::Sandbox;

const PEOPLE: [(&str, &str); 6] = [
    ("teacher", "öğretmen"),
    ("doctor", "hekim"),
    ("soldier", "asker"),
    ("driver", "şoför"),
    ("neighbour", "komşu"),
    ("painter", "ressam"),
];
const VERBS: [(&str, &str); 4] =
    [("worked", "çalıştı"), ("shouted", "bağırdı"), ("called", "aradı"), ("looked", "baktı")];
/// Each with the vowel that its suffixes take.
const PLACES: [(&str, &str, char); 6] = [
    ("school", "okul", 'a'),
    ("garden", "bahçe", 'e'),
    ("forest", "orman", 'a'),
    ("city", "şehir", 'e'),
    ("bridge", "köprü", 'e'),
    ("harbour", "liman", 'a'),
];

/// Lines of a gold file, in which a preposition is linked to the word that bears its case.
pub fn gold(pairs: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let line = |_| {
        let (person, verb) = (PEOPLE[random.usize(..6)], VERBS[random.usize(..4)]);
        let (place, stem, vowel) = PLACES[random.usize(..6)];
        let (preposition, end) = if random.bool() { ("in", "") } else { ("from", "n") };
        let english = format!("the {} {} {preposition} the {place}", person.0, verb.0);
        format!("{english}\t{} {stem}d{vowel}{end} {}\t1-0 2-2 3-1 5-1\n", person.1, verb.1)
    };
    (0..pairs).map(line).collect()
}

/// A folder with `corpus.txt`, `tune.tsv`, `dev.tsv`, and `corrections.tsv` for its first pairs.
pub fn corpus() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.with_corpus(&gold(400, 1)).write("tune.tsv", gold(30, 2)).write("dev.tsv", gold(30, 3));
    sandbox.write("corrections.tsv", gold(30, 1));
    sandbox
}
