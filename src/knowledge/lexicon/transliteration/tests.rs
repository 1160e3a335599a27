use super::search::THRESHOLD;
use super::*;
use crate::support::io::resources::{Resources, Source};
use crate::text::side::Side::{Main, Other};

fn parse(text: &str) -> crate::Result<CostTable> {
    let text = text.replace('|', "\t").into();
    CostTable::parse_for(
        ["aa", "bb"],
        &Source { name: "test.tsv".to_owned(), text },
        &Resources::default(),
    )
}

fn table(rows: &str) -> crate::Result<CostTable> {
    parse(&format!("version|1\naa|bb|cost\n{rows}"))
}

fn similarity(transliterator: &Transliterator, first: &str, second: &str) -> f32 {
    transliterator
        .similarity(&transliterator.prepare(Main, first), &transliterator.prepare(Other, second))
}

/// Each of the names, written `first=second`, must match its own partner and no other.
#[track_caller]
fn assert_pairs_up(codes: [&str; 2], names: &str) {
    let transliterator = Transliterator::load(codes, &Resources::default()).unwrap();
    let pairs = Vec::from_iter(names.split(' ').map(|pair| pair.split_once('=').unwrap()));
    for (first, partner) in &pairs {
        for (_, second) in &pairs {
            let similarity = similarity(&transliterator, first, second);
            assert_eq!(similarity >= THRESHOLD, second == partner, "{first} {second} {similarity}");
        }
    }
}

#[test]
fn arabic_names_match_with_their_clitics_and_in_either_column() {
    assert_pairs_up(
        ["en", "ar"],
        "london=ولندن washington=بواشنطن khartoum=الخرطوم canada's=لكندا pérez=بيريز",
    );
    assert_pairs_up(["ar", "en"], "ولندن=london الخرطوم=khartoum");
}

#[test]
fn the_generic_table_serves_other_scripts() {
    assert_pairs_up(
        ["en", "xx"],
        "london=лондоном tchaikovsky=чайковский philip=φίλιππος beijing=北京 toyota=トヨタ \
         america=アメリカ nation=nación",
    );
}

#[test]
fn similarity_follows_the_documented_formula() {
    let table = table("a|x|0.9\nb|y|0\n_|^z|0.1\nb$|_|0.2\na|x|0.05").unwrap();
    let transliterator = Transliterator::new(&table);
    let is = |first, second, expected: f32| {
        let found = similarity(&transliterator, first, second);
        assert!((found - expected).abs() < 1e-6, "{first} {second} {found}");
    };
    is("abab", "xyxy", 1.0 - 0.6 / 4.0);
    is("abab", "zxyxy", 1.0 - 0.7 / 4.5);
    is("abab", "xyx", 1.0 - 0.8 / 3.5);
    is("abab", "xyzxy", 0.0);
    is("abab", "xxy", 0.0);
}

#[test]
fn odd_tokens_match_nothing() {
    let transliterator = Transliterator::load(["xx", "yy"], &Resources::default()).unwrap();
    for token in ["", "...", "^$", "''''''", "route66", &"a".repeat(33), &"語".repeat(100_000)] {
        assert_eq!(similarity(&transliterator, token, token), 0.0);
    }
    assert!(similarity(&transliterator, &"a".repeat(32), &"a".repeat(32)) > 0.95);
}

/// The edit distance with no bounds and no pruning.
fn plain_cost(table: &CostTable, words: [&str; 2]) -> u32 {
    let end_of = |group: &str, word: &str, start: usize| {
        let letters = table::letters_of(group);
        let end = start + letters.len();
        let anchored =
            (start == 0 || !group.starts_with('^')) && (end == word.len() || !group.ends_with('$'));
        (anchored && word[start..].starts_with(letters)).then_some(end)
    };
    let drops = ["a", "b", "c", "d"].into_iter().flat_map(|l| [([l, "_"], 100), (["_", l], 100)]);
    let rows = table.rows.iter().flat_map(|row| row.group_pairs().map(|groups| (groups, row.cost)));
    let mut costs = std::collections::BTreeMap::new();
    costs.extend(drops.chain(rows));
    let mut cheapest = vec![vec![10_000; words[1].len() + 1]; words[0].len() + 1];
    cheapest[0][0] = 0;
    for (i, j) in (0..=words[0].len()).flat_map(|i| (0..=words[1].len()).map(move |j| (i, j))) {
        for ([a, b], &cost) in &costs {
            if let Some((k, l)) = end_of(a, words[0], i).zip(end_of(b, words[1], j)) {
                cheapest[k][l] = cheapest[k][l].min(cheapest[i][j] + u32::from(cost));
            }
        }
    }
    cheapest[words[0].len()][words[1].len()]
}

#[test]
fn the_shortcuts_never_change_a_result() {
    let mut random = fastrand::Rng::with_seed(2);
    let word = |random: &mut fastrand::Rng, max_letters| {
        String::from_iter((0..random.usize(1..=max_letters)).map(|_| random.char('a'..='d')))
    };
    let mut accepted = 0;
    for _ in 0..200 {
        let mut rows = String::new();
        for _ in 0..random.usize(..30) {
            let shapes = [(); 2].map(|()| random.choice(["*", "*", "*", "^*", "*$", "_"]).unwrap());
            if shapes != ["_", "_"] {
                let [a, b] = shapes.map(|shape| shape.replace('*', &word(&mut random, 2)));
                rows += &format!("{a}|{b}|0.{:02}\n", random.u8(..70));
            }
        }
        let table = table(&rows).unwrap();
        let transliterator = Transliterator::new(&table);
        for _ in 0..50 {
            let [a, b] = [(); 2].map(|()| word(&mut random, 8));
            let cost = plain_cost(&table, [&a, &b]) as f32 / 100.0;
            let exact = 1.0 - (cost + 0.5) / ((a.len() + b.len()) as f32 / 2.0);
            let names = [transliterator.prepare(Main, &a), transliterator.prepare(Other, &b)];
            let found = transliterator.similarity_from(0.1, &names[0], &names[1]);
            let expected = if exact > 0.0999 { exact } else { 0.0 };
            assert!((found - expected).abs() < 1e-4, "{a} {b}: {found}, not {exact}\n{rows}");
            accepted += usize::from(found > 0.0);
        }
    }
    assert!(accepted > 300, "only {accepted} pairs were alike");
}

#[test]
fn a_table_survives_writing_and_a_spreadsheet() {
    let table = table("sh ^s|x$|0.25|keep|# hush\n_|y|2").unwrap();
    assert_eq!(parse(&table.to_string()).unwrap(), table);
    let saved =
        "\u{feff}version|1||\r\n|||\r\nBB|AA|Cost|\r\n\"x$\"|SH ^s|0,25|keep|# hush\r\ny|_|2||";
    assert_eq!(parse(saved).unwrap(), table);
}

#[test]
fn a_broken_table_is_refused_with_its_line() {
    for (row, phrase) in [
        ("a x 0.1", "one tab between cells"),
        ("a|x|0.1|kept", "`keep`"),
        ("a|x|cheap", "not a cost"),
        ("a|x|-1", "not a cost"),
        ("a|x|NaN", "not a cost"),
        ("|x|1", "letter groups"),
        ("a^b|x|1", "letter groups"),
        ("a|^|1", "letter groups"),
        ("a _|_|1", "both cells"),
    ] {
        let error = table(row).unwrap_err();
        assert!(error.to_string().contains(phrase), "{error}");
        assert_eq!(error.line(), Some(3));
    }
    for (text, phrase) in [
        ("", "no version"),
        ("version|2", "version 2"),
        ("version|1\na|x|1", "header"),
        ("version|1\naa|cc|cost", "for aa-cc, not aa-bb"),
    ] {
        assert!(parse(text).unwrap_err().to_string().contains(phrase), "{text}");
    }
}
