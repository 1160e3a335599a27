use std::collections::BTreeSet;

use super::*;
use crate::knowledge::syntax::tree::{Node, Relation, Tag};
use crate::support::io::resources::{Resources, Source};

const MOVES: [&str; 7] = [
    "head-to-front",
    "head-to-end",
    "dependents-before-head",
    "dependents-after-head",
    "dependents-to-front",
    "dependents-to-end",
    "mirror",
];

fn parse(text: &str) -> crate::Result<ReorderRules> {
    ReorderRules::parse(&Source { name: "test.yaml".to_owned(), text: text.to_owned().into() })
}

fn one_rule(body: &str) -> crate::Result<ReorderRules> {
    parse(&format!("version: 1\nrules:\n  - {{id: a, about: b, {body}}}\n"))
}

fn built_in(name: &str) -> ReorderRules {
    ReorderRules::load(name, &Resources::default()).unwrap().unwrap()
}

/// Tokens are written `word/TAG/head/relation`, with heads from 1.
fn reorder(sentence: &str, rules: &ReorderRules) -> (Forest, Vec<String>) {
    let tokens: Vec<Vec<&str>> = sentence.split(' ').map(|t| t.split('/').collect()).collect();
    let node = |token: &Vec<&str>| Node {
        tag: Tag::from_name(token[1]).unwrap(),
        head: token[2].parse::<u32>().unwrap().checked_sub(1),
        relation: Relation::from_name(token[3]).unwrap(),
    };
    let mut forest = Forest::default();
    forest.build(&Tree { nodes: tokens.iter().map(node).collect() }, rules);
    let spell = |order: &Order| Vec::from_iter(order.positions.iter().map(|&p| tokens[p][0]));
    let orders = forest.orders(100).iter().map(|order| spell(order).join(" ")).collect();
    (forest, orders)
}

#[test]
fn the_papers_sentence_has_four_orders() {
    let rules = built_in("en-ar");
    let (mut forest, orders) = reorder(
        "John/PROPN/2/nsubj bought/VERB/0/root a/DET/5/det new/ADJ/5/amod car/NOUN/2/obj ./PUNCT/2/punct",
        &rules,
    );
    let expected = [
        "John bought a new car .",
        "John bought a car new .",
        "bought John a new car .",
        "bought John a car new .",
    ];
    assert_eq!(orders, expected);
    let ids = |set| Vec::from_iter(rules.members(set).map(|rule| rule.id.as_str()));
    assert_eq!(ids(forest.applied()), ["verb-first", "modifiers-after-noun"]);
    assert_eq!(ids(forest.orders(3)[2].rules), ["verb-first"]);
    let is_content = [true, true, false, true, true, false];
    assert_eq!(forest.distances(&is_content).get(0, 4), 1);
    assert_eq!(Distances::surface(&is_content).get(0, 4), 3);
}

#[test]
fn each_move_gives_its_order() {
    let sentence = "a/X/4/dep B/X/4/obj c/X/4/dep h/X/0/root d/X/4/dep E/X/4/obj f/X/4/dep";
    let expected = ["haBcdEf", "aBcdEfh", "acBEhdf", "achBEdf", "BEachdf", "achdfBE", "aEchdBf"];
    for (name, expected) in MOVES.into_iter().zip(expected) {
        let rules = one_rule(&format!("dependents: {{relation: [obj]}}, move: {name}")).unwrap();
        let (_, orders) = reorder(sentence, &rules);
        assert_eq!(orders.len(), 2);
        assert_eq!(orders[1].replace(' ', ""), expected, "{name}");
    }
}

#[test]
fn a_rule_needs_all_its_tests_to_pass() {
    for (tests, count) in [
        ("head: {tag: [NOUN], relation: [root]}, dependents: {relation: [nmod], side: before}", 2),
        ("head: {tag: [VERB]}", 1),
        ("head: {relation: [obj]}", 1),
        ("dependents: {tag: [PRON]}", 1),
        ("dependents: {relation: [amod]}", 1),
        ("dependents: {side: after}", 1),
    ] {
        let rules = one_rule(&format!("{tests}, move: mirror")).unwrap();
        let (_, orders) = reorder("Ada/PROPN/2/nmod:poss cat/NOUN/0/root", &rules);
        assert_eq!(orders.len(), count, "{tests}");
    }
}

/// Any shape: crossing arcs and several roots are common.
fn random_tree(random: &mut fastrand::Rng, length: usize) -> Tree {
    let mut attached: Vec<u32> = (0..length as u32).collect();
    random.shuffle(&mut attached);
    let mut nodes = vec![Node { tag: Tag::X, head: None, relation: Relation::Root }; length];
    for (count, &word) in attached.iter().enumerate() {
        let earlier = attached[..count].iter().copied();
        nodes[word as usize] = Node {
            tag: random.choice([Tag::Noun, Tag::Verb]).unwrap(),
            head: match random.u8(..10) {
                0 => None,
                1..=3 => random.choice(earlier),
                _ => earlier.min_by_key(|other| other.abs_diff(word)),
            },
            relation: random.choice([Relation::Nsubj, Relation::Obj, Relation::Amod]).unwrap(),
        };
    }
    Tree { nodes }
}

fn random_rules(random: &mut fastrand::Rng) -> ReorderRules {
    let mut text = "version: 1\nrules:\n".to_owned();
    for id in 0..random.usize(1..7) {
        let head = random.choice(["", "tag: [NOUN]", "tag: [VERB]"]).unwrap();
        let dependents = random.choice(["", "side: before", "relation: [obj, amod]"]).unwrap();
        let movement = random.choice(MOVES).unwrap();
        text += &format!(
            "- {{id: r{id}, about: x, head: {{{head}}}, dependents: {{{dependents}}}, move: {movement}}}\n"
        );
    }
    parse(&text).unwrap()
}

#[test]
fn distances_equal_brute_force() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut forest = Forest::default();
    let mut shortened = 0;
    for _ in 0..600 {
        let length = random.usize(..20);
        forest.build(&random_tree(&mut random, length), &random_rules(&mut random));
        let orders = forest.orders(2000);
        if orders.len() == 2000 {
            continue;
        }
        assert!(orders[0].positions.iter().copied().eq(0..length));
        assert_eq!(BTreeSet::from_iter(orders.iter().map(|o| &o.positions)).len(), orders.len());
        let is_content: Vec<bool> = (0..length).map(|_| random.u8(..3) > 0).collect();
        let mut least = vec![vec![u8::MAX; length]; length];
        for Order { positions, .. } in &orders {
            for (rank, &a) in positions.iter().enumerate() {
                least[a][a] = 0;
                let mut distance = 1;
                for &b in &positions[rank + 1..] {
                    least[a][b] = least[a][b].min(distance);
                    least[b][a] = least[a][b];
                    distance += u8::from(is_content[b]);
                }
            }
        }
        let (distances, surface) = (forest.distances(&is_content), Distances::surface(&is_content));
        for (a, b) in (0..length).flat_map(|a| (0..length).map(move |b| (a, b))) {
            assert_eq!(distances.get(a, b), least[a][b], "{a} to {b} in {orders:?}");
            shortened += usize::from(least[a][b] < surface.get(a, b));
        }
    }
    assert!(shortened > 5000, "only {shortened} distances depended on the rules");
}

#[test]
fn long_flat_and_deep_trees_are_measured() {
    const LAST: u32 = 1499;
    let rules = built_in("generic");
    let mut forest = Forest::default();
    let mut measure = |length: u32, head: &dyn Fn(u32) -> u32| {
        let node = |word| Node {
            tag: Tag::Noun,
            head: (word + 1 < length).then(|| head(word)),
            relation: Relation::Amod,
        };
        forest.build(&Tree { nodes: (0..length).map(node).collect() }, &rules);
        assert_eq!(forest.orders(2)[1].positions.len(), length as usize);
        let distances = forest.distances(&vec![true; length as usize]);
        [1, 200, length as usize - 1].map(|other| distances.get(0, other))
    };
    assert_eq!(measure(LAST + 1, &|_| LAST), [1, 200, 255]);
    assert_eq!(measure(LAST + 1, &|word| word + 1), [1, 1, 1]);
    assert_eq!(measure(100_000, &|word| word + 1), [1, 200, 255]);
}

#[test]
fn broken_rules_are_refused_with_their_place() {
    for (body, phrase) in [
        ("head: {tag: [VREB]}, move: mirror", "did you mean `VERB`"),
        ("dependents: {relation: [amodd]}, move: mirror", "did you mean `amod`"),
        ("dependents: {relation: []}, move: mirror", "empty list"),
        ("dependent: {}, move: mirror", "did you mean `dependents`"),
        ("move: miror", "did you mean `mirror`"),
        ("move: mirror}\n  - {id: a, about: c, move: mirror", "a second rule `a`"),
    ] {
        let error = one_rule(body).unwrap_err();
        assert!(error.to_string().contains(phrase), "{error}");
        assert_eq!(error.line(), Some(2 + body.lines().count()));
    }
    assert!(parse("version: 2\nrules: []").unwrap_err().to_string().contains("version 2"));
    assert!(ReorderRules::load("xx-yy", &Resources::default()).unwrap().is_none());
}
