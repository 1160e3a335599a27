//! The shipped packs: their own examples, and those of the UALIGN paper.

use super::*;
use crate::knowledge::syntax::parsing::{Parser, ParserScratch};
use crate::linking::engine::examples::run_examples;
use crate::linking::rules::Style;
use crate::linking::rules::tests::{VERSION_1, load};
use crate::support::io::resources::Resources;
use crate::text::side::Side::Main;

fn arabic_packs(style: Style) -> [Pack; 2] {
    ["en-ar", "en-ar.paper"].map(|name| {
        let mut pack = load(["en", "ar"], &format!("extends: {name}")).unwrap();
        pack.style = style;
        pack
    })
}

fn failures(pack: &Pack) -> Vec<String> {
    let parser = Parser::load(&pack.languages[Main].code, &Resources::default()).unwrap();
    let mut scratch = ParserScratch::default();
    let outcomes = run_examples(pack, |tokens| Some(parser.as_ref()?.parse(&mut scratch, tokens)));
    let failed = outcomes.iter().filter(|outcome| outcome.effect != outcome.example.expected);
    failed
        .map(|o| format!("{}:{}: {:?} on {:?}", o.rule.file, o.example.line, o.effect, o.tree))
        .collect()
}

#[test]
fn every_shipped_rule_passes_an_example_that_fires_and_one_that_does_not() {
    for file in Resources::default().list("rules") {
        let name = file.trim_start_matches("rules/").trim_end_matches(".yaml");
        let (main, other) = name.split('.').next().unwrap().split_once('-').unwrap_or(("en", "xx"));
        let pack = load([main, other], &format!("extends: {name}")).unwrap();
        let failures = failures(&pack);
        assert!(failures.is_empty(), "{}", failures.join("\n"));
        for rule in &pack.rules {
            let idle = rule.examples.iter().filter(|e| e.expected == Effect::default()).count();
            assert!(0 < idle && idle < rule.examples.len(), "{} lacks an example", rule.id);
            assert!(!rule.about.is_empty(), "{} lacks its reason", rule.id);
        }
    }
}

#[test]
fn the_rules_for_translation_come_last_in_every_pack() {
    for other in ["ar", "de", "es", "fr", "ja", "zh", "xx"] {
        let pack = Pack::load(["en", other], &[], Style::Mt, &Resources::default()).unwrap();
        let later = pack.rules.iter().skip_while(|rule| rule.file != "rules/translation.yaml");
        assert_eq!(later.count(), 3, "{other}");
    }
}

#[test]
fn a_wrong_example_fails() {
    let unversioned = VERSION_1.replace("version: 1\n", "");
    assert!(failures(&load(["en", "ar"], &unversioned).unwrap()).is_empty());
    let noisy = unversioned.replace(", adds: \"0-0\"", "");
    assert_eq!(failures(&load(["en", "ar"], &noisy).unwrap()).len(), 1);
}

#[test]
fn of_goes_to_basilan_in_gold_style_and_to_island_in_mt_style() {
    let tree = "NOUN/root ADP/case/2 PROPN/nmod/0";
    let mut island = case("island of Basilan ||| جزيرة باسيلان", tree, "0-0 2-1");
    island.pmi = vec![([1, 0], 1.5), ([1, 1], 0.2)];
    for (style, expected) in [(Style::Gold, "1-1"), (Style::Mt, "1-0")] {
        for pack in arabic_packs(style) {
            assert_eq!(added(&pack, &island), expected);
        }
    }
}

#[test]
fn an_arabic_orphan_preposition_avoids_the_tempting_english_one() {
    let mut attack = case(
        "on sunday american aircraft attacked the area of jiwar ||| الاحد اغارت الطائرات الامريكية على منطقة جوار",
        "ADP/case/1 PROPN/obl/4 ADJ/amod/3 NOUN/nsubj/4 VERB/root DET/det/6 NOUN/obj/4 ADP/case/8 PROPN/nmod/6",
        "1-0 2-3 3-2 4-1 6-5 8-6",
    );
    attack.pmi = vec![([0, 4], 5.0), ([4, 4], 2.0), ([6, 4], 0.3), ([0, 0], 2.0), ([7, 5], 1.0)];
    for pack in arabic_packs(Style::Gold) {
        assert_eq!(added(&pack, &attack), "0-0 5-5 6-4 7-6");
    }
    let [default, paper] = arabic_packs(Style::Mt);
    assert_eq!(added(&paper, &attack), "0-0 4-4 5-5 7-5");
    // Without the statistics' support, the preposition would only keep its verb out of the table.
    attack.posterior = vec![([4, 1], 0.9), ([6, 5], 0.9)];
    assert_eq!(added(&default, &attack), "0-0 5-5 7-5");
}

#[test]
fn an_adjective_and_its_noun_lead_to_each_other() {
    for pack in arabic_packs(Style::Gold) {
        for (given, expected) in [("2-0", "0-0 1-1"), ("1-1", "0-0 2-0")] {
            let phrase =
                case("a shiny kettle ||| غلاية لامعة", "DET/det/2 ADJ/amod/2 NOUN/root", given);
            assert_eq!(added(&pack, &phrase), expected);
        }
    }
}

#[test]
fn a_spurious_clause_stays_unlinked() {
    let hotel = case(
        "if the hotel is not established , then the government shall be compensated . ||| اذا لم ينشأ الفندق ،",
        "SCONJ/mark/5 DET/det/2 NOUN/nsubj:pass/5 AUX/aux:pass/5 PART/advmod/5 VERB/advcl/12 PUNCT/punct/5 \
         ADV/advmod/12 DET/det/9 NOUN/nsubj:pass/12 AUX/aux/12 AUX/aux:pass/12 VERB/root PUNCT/punct/12",
        "2-3 5-2",
    );
    let hotel = Example {
        pmi: vec![([0, 0], 5.0), ([4, 1], 5.0)],
        posterior: vec![([6, 4], 0.6)],
        ..hotel
    };
    let ([default_mt, paper_mt], [default, paper]) =
        (arabic_packs(Style::Mt), arabic_packs(Style::Gold));
    let linked_words = |pack: &Pack| -> Vec<usize> {
        let links = attached(pack, &hotel);
        (0..14).filter(|&word| links.partners(Main, word).next().is_some()).collect()
    };
    for pack in [&default, &paper, &paper_mt, &default_mt] {
        assert!(linked_words(pack).iter().all(|&word| word < 7), "{}", added(pack, &hotel));
    }
    // The default pack's MT style may also drop right links that it cannot tell from wrong ones.
    for pack in [&default, &paper, &paper_mt] {
        assert!(linked_words(pack).starts_with(&[0, 1, 2, 3, 4, 5]), "{}", added(pack, &hotel));
    }
}

#[test]
fn the_shared_rules_skip_each_languages_own_marker() {
    let tree = "ADJ/amod/1 NOUN/root";
    for (code, marker, expected) in
        [("ja", "な", true), ("ja", "に", false), ("zh", "的", true), ("zh", "な", false)]
    {
        let pack = load(["en", code], &format!("extends: en-{code}")).unwrap();
        for (given, link) in [("1-2", "0-0"), ("0-0", "1-2")] {
            let added =
                added(&pack, &case(&format!("quiet garden ||| 安静 {marker} 庭院"), tree, given));
            assert_eq!(added.contains(link), expected, "{code} {marker}: {added}");
        }
    }
}
