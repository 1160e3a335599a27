use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::Morphology;
use crate::support::io::resources::Source;
use crate::text::language::Language;

const SUFFIXING: &str = r#"
  boundaries: "'"
  shortest-stem: 2
  variants:
    A: {a: aıou, e: eiöü}
    I: {ı: aı, i: ei, u: ou, ü: öü}
    D: {t: kpt, d: aeıioöuülnrv}
    N: {n: aeıioöuü, "": klnprtv}
  suffixes:
    - plural: -lAr
    - {locative: DA, genitive: NIn}
    - relative: ki
  needs: {relative: locative}
  known-stems: [dolar, o]
"#;
const PREFIXING: &str = r#"
  variants:
    N: {m: bp, n: dt}
    V: [a, i]
  prefixes:
    - subject: [nV-, tu-]
    - causative: meN-
  suffixes:
    - passive: wa
"#;

fn language(morphology: &str) -> crate::Result<Language> {
    let text =
        format!("version: 1\nfunction-words: {{conjunction: [yada]}}\nmorphology:{morphology}");
    Language::read(&Source { name: "xx.yaml".to_owned(), text: text.into() })
}

fn splits(morphology: &str, word: &str) -> String {
    let readings = language(morphology).unwrap().morphology().readings(word);
    Vec::from_iter(readings.iter().map(|reading| Morphology::hyphenated(word, reading))).join(" ")
}

#[test]
fn suffixes_keep_their_order_and_their_harmony() {
    for (word, expected) in [
        ("evlerde", "ev-ler-de evler-de"),
        ("okulda", "okul-da"),
        ("okulde", ""),
        ("kitapta", "kitap-ta"),
        ("kitapda", ""),
        ("evdeler", "evde-ler"),
        ("gölün", "göl-ün"),
        ("kapının", "kapı-nın kapın-ın"),
        ("evdeki", "ev-de-ki"),
        ("tilki", ""),
    ] {
        assert_eq!(splits(SUFFIXING, word), expected, "{word}");
    }
}

#[test]
fn prefixes_agree_with_what_follows_them() {
    for (word, expected) in [
        ("nimembaca", "ni-mem-baca ni-membaca"),
        ("menbaca", ""),
        ("mentunika", "men-tunika"),
        ("napigwa", "na-pig-wa napig-wa na-pigwa"),
    ] {
        assert_eq!(splits(PREFIXING, word), expected, "{word}");
    }
}

#[test]
fn listed_words_stay_whole_and_listed_stems_may_be_short() {
    for (word, expected) in
        [("dolar", ""), ("dolarda", "dolar-da"), ("yada", ""), ("oda", "o-da"), ("ada", "")]
    {
        assert_eq!(splits(SUFFIXING, word), expected, "{word}");
    }
}

#[test]
fn a_name_or_a_number_is_found_under_its_suffix() {
    let language = language(SUFFIXING).unwrap();
    for (word, bare) in [
        ("aids'nin", "aids"),
        ("1990'da", "1990"),
        ("5te", "5"),
        ("o'brien", "o'brien"),
        ("evde", "evde"),
    ] {
        assert_eq!(language.morphology().bare(word), bare);
    }
    assert_eq!(language.stems.of("abd'de"), "abd");
}

#[test]
fn each_mistake_has_its_place_and_a_remedy() {
    for (text, place, phrase) in [
        (" {sufixes: []}", "3:14", "did you mean `suffixes`?"),
        (" {suffixes: [{plural: lAr}]}", "3:34", "`A` in `lAr` is not among the variants"),
        (" {suffixes: [{dative: (y)a}]}", "3:34", "optional letter"),
        (" {variants: {ab: [a]}}", "3:25", "not one capital letter"),
        (" {variants: {A: []}}", "3:25", "has no spellings"),
        (" {suffixes: [{plural: s}], needs: {plural: plurla}}", "3:55", "did you mean `plural`?"),
        (" {shortest-stem: 0}", "3:29", "from 1 to 20"),
    ] {
        let error = language(text).unwrap_err().to_string();
        assert!(error.contains(&format!("xx.yaml:{place}")) && error.contains(phrase), "{error}");
    }
    let many: String = (0..65).map(|number| format!("\n    - c{number}: a")).collect();
    assert!(
        language(&format!("\n  suffixes:{many}")).unwrap_err().to_string().contains("at most 64")
    );
}

#[test]
fn a_file_that_allows_anything_still_gives_few_readings() {
    let slots = "\n    - any: [A, AA, AAA]".repeat(40);
    let language = language(&format!(
        "\n  variants: {{A: [a, \"\"]}}\n  prefixes:{slots}\n  suffixes:{slots}"
    ));
    assert!(language.unwrap().morphology().readings(&"a".repeat(190)).len() <= 32);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 64, ..Config::default() })]

    #[test]
    fn the_parts_of_a_reading_spell_the_word(word in "(n[ai]|tu)?(me[mn])?[bdöı]{1,4}(wa|ler|lar)?(de|da|ın)?") {
        for morphology in [SUFFIXING, PREFIXING] {
            for split in splits(morphology, &word).split_whitespace() {
                prop_assert_eq!(&split.replace('-', ""), &word);
            }
        }
    }
}
