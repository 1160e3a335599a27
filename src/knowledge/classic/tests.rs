//! Each directed model against brute force on tiny pairs, with random parameters.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::cepts::{Cepts, members};
use super::classes::Classes;
use super::climb::Climb;
use super::cooccurrence::Association;
use super::diagonal::Diagonal;
use super::fertility::{Fertile, Placement, SPURIOUS};
use super::hmm::{self, Hmm};
use super::ibm1::Ibm1;
use super::ibm2::Ibm2;
use super::ibm3::Ibm3;
use super::ibm4::{Ibm4, UNIFORM_SHARE};
use super::ibm5::Ibm5;
use super::pair::{LinkModel, Pair, Task};
use super::positions::Positions;
use super::text::Text;
use crate::text::side::Side::{self, Main};

const WORDS: [u32; 40] = {
    let (mut words, mut at) = ([0; 40], 0);
    while at < words.len() {
        words[at] = at as u32 % 6;
        at += 1;
    }
    words
};
const CLASSES: u8 = 3;

fn random_pair(random: &mut Rng, l: usize, m: usize) -> Pair<'static> {
    let scores = (0..(l + 1) * m).map(|_| 0.1 + 0.9 * random.f64()).collect();
    Pair { given: &WORDS[..l], predicted: &WORDS[..m], scores }
}

fn tiny_pairs() -> impl Iterator<Item = Pair<'static>> {
    let mut random = Rng::with_seed(1);
    (1..=4)
        .flat_map(|l| (1..=4).map(move |m| (l, m)))
        .map(move |(l, m)| random_pair(&mut random, l, m))
}

fn all_alignments(pair: &Pair<'_>) -> impl Iterator<Item = Vec<usize>> {
    let (l, m) = pair.lengths();
    let digits =
        move |number: usize| (0..m as u32).map(|j| number / (l + 1).pow(j) % (l + 1)).collect();
    (0..(l + 1).pow(m as u32)).map(digits)
}

fn translation(pair: &Pair<'_>, alignment: &[usize]) -> f64 {
    alignment.iter().enumerate().map(|(j, &i)| pair.score(j, i)).product()
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-6 * (1.0 + expected.abs()), "{found} is not {expected}");
}

/// Checks the likelihood, the posteriors and the best alignment against these alignments.
fn check(model: &impl LinkModel, pair: &Pair<'_>, scored: &[(Vec<usize>, f64)]) {
    let found = model.expect(pair, Task::Decode);
    let total: f64 = scored.iter().map(|(_, probability)| probability).sum();
    assert_close(found.log_likelihood, total.ln());
    let mut posteriors = vec![0.0; pair.scores.len()];
    for (alignment, probability) in scored {
        for (j, &i) in alignment.iter().enumerate() {
            posteriors[pair.cell(j, i)] += probability / total;
        }
    }
    for (found, expected) in found.posteriors.iter().zip(posteriors) {
        assert!((found - expected).abs() < 1e-4, "{found} is not {expected}");
    }
    assert_eq!(found.best, scored.iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0);
}

fn check_exact(
    model: &impl LinkModel,
    pairs: impl Iterator<Item = Pair<'static>>,
    prior: impl Fn(usize, &[usize]) -> f64,
) {
    for pair in pairs {
        let prior = |alignment: &[usize]| prior(pair.given.len(), alignment);
        assert_close(all_alignments(&pair).map(|alignment| prior(&alignment)).sum(), 1.0);
        let score = |a: Vec<usize>| (a.clone(), prior(&a) * translation(&pair, &a));
        check(model, &pair, &all_alignments(&pair).map(score).collect::<Vec<_>>());
    }
}

#[test]
fn model_1_matches_brute_force() {
    let prior = |l: usize, alignment: &[usize]| ((l + 1) as f64).powi(-(alignment.len() as i32));
    check_exact(&Ibm1 { with_null: true }, tiny_pairs(), prior);
}

#[test]
fn model_2_matches_brute_force() {
    // The longest pairs lie beyond the table.
    let mut model = Ibm2 { positions: Positions::uniform(3) };
    model.positions.table.scramble(&mut Rng::with_seed(2));
    model.estimate();
    check_exact(&model, tiny_pairs(), |l, alignment| {
        let choice = |(j, &i): (usize, &usize)| match model.positions.row(j, alignment.len(), l) {
            Some(row) if i > 0 => {
                model.positions.table.get(row + i - 1) * l as f64 / (l + 1) as f64
            }
            _ => 1.0 / (l + 1) as f64,
        };
        alignment.iter().enumerate().map(choice).product()
    });
}

#[test]
fn the_diagonal_model_matches_brute_force() {
    check_exact(&Diagonal::new(3.0, 0.1), tiny_pairs(), |l, alignment| {
        let m = alignment.len() as f64;
        let weight = |i: usize, j: usize| (-3.0 * (i as f64 / l as f64 - j as f64 / m).abs()).exp();
        let choice = |(&i, j): (&usize, usize)| match i {
            0 => 0.1,
            _ => 0.9 * weight(i, j) / (1..=l).map(|i| weight(i, j)).sum::<f64>(),
        };
        alignment.iter().zip(1..).map(choice).product()
    });
}

#[test]
fn the_hmm_matches_brute_force_also_beyond_its_reach() {
    let (mut model, mut random) = (Hmm::default(), Rng::with_seed(3));
    model.jumps.scramble(&mut random);
    model.estimate();
    let weight = |from: usize, to: usize| match from.abs_diff(to) {
        0..=hmm::REACH => model.jumps.get(hmm::jump_cell(from, to)),
        _ => 0.0,
    };
    let long = random_pair(&mut random, 36, 2);
    check_exact(&model, tiny_pairs().chain([long]), |l, alignment| {
        let mut from = 0;
        let choice = |&to: &usize| {
            if to == 0 {
                return hmm::NULL_PROBABILITY;
            }
            let learnt = weight(from, to) / (1..=l).map(|to| weight(from, to)).sum::<f64>();
            from = to;
            (1.0 - hmm::NULL_PROBABILITY)
                * ((1.0 - hmm::UNIFORM_SHARE) * learnt + hmm::UNIFORM_SHARE / l as f64)
        };
        alignment.iter().map(choice).product()
    });
}

#[test]
fn associations_count_sentence_pairs() {
    let pair = |given: &[u32], predicted: &[u32]| [given.into(), predicted.into()];
    let pairs = vec![pair(&[0, 0, 1], &[0, 1, 0]), pair(&[0], &[0]), pair(&[1], &[0, 2])];
    let text = Text { pairs, words: [2, 3], ..Text::default() };
    let row =
        |measure: Association, min_score| measure.table(min_score, &text, Main).entries(Some(0));
    assert_eq!(row(Association::Count, 1.0), [(0, 2.0), (1, 1.0)]);
    assert_eq!(row(Association::Count, 2.0), [(0, 2.0)]);
    assert_eq!(row(Association::Dice, 0.0), [(0, 0.8), (1, 2.0 / 3.0)]);
    assert_eq!(row(Association::Pmi, 0.1), [(1, 1.5)]);
}

/// Estimates random fertilities, and the placement from the counts that it comes with.
fn fertile<P: Placement>(placement: P) -> Fertile<P> {
    let mut random = Rng::with_seed(4);
    let mut sentence = || (0..5).map(|_| random.u32(..6)).collect::<Box<[u32]>>();
    let text = Text {
        pairs: (0..30).map(|_| [sentence(), sentence()]).collect(),
        words: [6; 2],
        ..Text::default()
    };
    let classes = Side::BOTH.map(|side| Classes::induce(&text, side, CLASSES));
    let mut model = Fertile::new(Hmm::default(), 6, classes, placement);
    model.fertilities.scramble(&mut random);
    model.estimate();
    model
}

fn model_3() -> Fertile<Ibm3> {
    let mut positions = Positions::uniform(12);
    positions.table.scramble(&mut Rng::with_seed(2));
    fertile(Ibm3 { positions })
}

fn model_4() -> Fertile<Ibm4> {
    let mut placement = Ibm4::uniform(CLASSES, 12);
    placement.steps.scramble(&mut Rng::with_seed(5));
    fertile(placement)
}

fn model_5() -> Fertile<Ibm5> {
    let mut placement = Ibm5::uniform(CLASSES);
    placement.steps.scramble(&mut Rng::with_seed(6));
    fertile(placement)
}

fn cept(alignment: &[usize], i: usize) -> Vec<usize> {
    (0..alignment.len()).filter(|&j| alignment[j] == i).collect()
}

fn factorial(n: usize) -> f64 {
    (1..=n).product::<usize>() as f64
}

fn centre(cept: &[usize]) -> usize {
    (cept.iter().map(|j| j + 1).sum::<usize>() as f64 / cept.len() as f64).ceil() as usize
}

/// Checks a model against its formula, summed over the alignments at most one step from its top.
fn check_fertile<P: Placement>(
    model: impl Fn() -> Fertile<P>,
    placing: impl Fn(&P, &Cepts<'_>) -> f64,
) {
    for pair in tiny_pairs() {
        let ((l, m), found, expected) = (pair.lengths(), model(), model());
        let probability = |alignment: &[usize]| {
            let n = cept(alignment, 0).len();
            let ways = factorial(m - n) / factorial(n) / factorial(m - 2 * n);
            let null = ways * SPURIOUS.powi(n as i32) * (1.0 - SPURIOUS).powi((m - 2 * n) as i32);
            let fertility =
                |i: usize| found.fertilities.get((i - 1) * 10 + cept(alignment, i).len());
            let placed = placing(&found.placement, &found.cepts(&pair, alignment));
            null * (1..=l).map(fertility).product::<f64>() * placed * translation(&pair, alignment)
        };
        let top = found.expect(&pair, Task::Count).best;
        let is_near =
            |a: &Vec<usize>| match (0..m).filter(|&j| a[j] != top[j]).collect::<Vec<_>>()[..] {
                [] | [_] => 2 * cept(a, 0).len() <= m,
                [one, other] => (a[one], a[other]) == (top[other], top[one]),
                _ => false,
            };
        let near = all_alignments(&pair).filter(is_near);
        let scored: Vec<_> = near.map(|a| (a.clone(), probability(&a))).collect();
        check(&found, &pair, &scored);

        let total: f64 = scored.iter().map(|(_, probability)| probability).sum();
        for (alignment, probability) in &scored {
            let cepts = expected.cepts(&pair, alignment);
            (1..=l).for_each(|i| expected.count_term(&cepts, i, probability / total));
        }
        let counts = |model: &Fertile<P>| {
            [model.fertilities.counted(), model.placement.table().counted()].concat()
        };
        assert!(counts(&found).iter().zip(counts(&expected)).all(|(a, b)| (a - b).abs() < 1e-4));
    }
}

#[test]
fn model_3_matches_brute_force() {
    check_fertile(model_3, |Ibm3 { positions }, cepts| {
        let ((l, m), alignment) = (cepts.pair.lengths(), cepts.alignment());
        let of_cept = |i: usize| {
            let (row, cept) = (positions.row(i - 1, l, m).unwrap(), cept(&alignment, i));
            factorial(cept.len())
                * cept.iter().map(|j| positions.table.get(row + j)).product::<f64>()
        };
        (1..=l).map(of_cept).product()
    });
}

#[test]
fn model_4_matches_brute_force() {
    check_fertile(model_4, |model, cepts| {
        let ((l, m), alignment) = (cepts.pair.lengths(), cepts.alignment());
        let step = |context: usize, j: usize, from: usize| {
            let row = context * usize::from(CLASSES) + usize::from(cepts.classes[1][j]);
            let learnt = model.steps.get(row * 25 + 12 + j + 1 - from);
            (1.0 - UNIFORM_SHARE) * learnt + UNIFORM_SHARE / (2 * m) as f64
        };
        let (mut context, mut from, mut probability) = (1, 0, 1.0);
        for (i, cept) in
            (1..=l).map(|i| (i, cept(&alignment, i))).filter(|(_, cept)| !cept.is_empty())
        {
            probability *= step(context, cept[0], from);
            probability *= cept.windows(2).map(|two| step(0, two[1], two[0] + 1)).product::<f64>();
            (context, from) = (2 + usize::from(cepts.classes[0][i - 1]), centre(&cept));
        }
        probability
    });
}

/// Model 5's placing, with the vacancies as a list.
fn place_in_vacancies(model: &Ibm5, cepts: &Cepts<'_>) -> f64 {
    let ((l, m), alignment) = (cepts.pair.lengths(), cepts.alignment());
    let (mut vacant, mut last_centre, mut probability) = ((0..m).collect::<Vec<_>>(), 0, 1.0);
    for cept in (1..=l).map(|i| cept(&alignment, i)).filter(|cept| !cept.is_empty()) {
        for (placed, &j) in cept.iter().enumerate() {
            let edge = if placed == 0 { last_centre } else { cept[placed - 1] };
            let from = vacant.iter().filter(|&&at| at < edge).count();
            let row = usize::from(cepts.classes[1][j] + if placed == 0 { CLASSES } else { 0 });
            let weight = |index: usize| model.steps.get(row * 241 + 120 + index + 1 - from) + 1e-6;
            let options =
                if placed == 0 { 0 } else { from }..vacant.len() + placed + 1 - cept.len();
            let index = vacant.iter().position(|&at| at == j).unwrap();
            let learnt = weight(index) / options.clone().map(weight).sum::<f64>();
            probability *= (1.0 - UNIFORM_SHARE) * learnt + UNIFORM_SHARE / options.len() as f64;
            vacant.remove(index);
        }
        last_centre = centre(&cept);
    }
    probability
}

#[test]
fn model_5_matches_brute_force() {
    check_fertile(model_5, place_in_vacancies);
}

#[test]
fn model_5_gives_all_probability_to_possible_sentences() {
    let model = model_5();
    // With one class for all predicted words, their order cannot change which rows are used.
    let pair = random_pair(&mut Rng::with_seed(7), 3, 5);
    let mut totals = std::collections::BTreeMap::<Vec<usize>, f64>::new();
    for alignment in all_alignments(&pair) {
        let cepts = Cepts::new(&pair, [vec![0; 3], vec![1; 5]], &alignment);
        let mut probability = 1.0;
        for i in members(cepts.later(0)) {
            model.placement.each_choice(&cepts, i, |_, choice| probability *= choice);
        }
        *totals.entry((0..=3).map(|i| cepts.fertility(i)).collect()).or_default() += probability;
    }
    totals.into_values().for_each(|total| assert_close(total, 1.0));
}

fn check_incremental_scores<P: Placement>(model: &Fertile<P>) {
    let mut random = Rng::with_seed(8);
    for _ in 0..30 {
        let (l, m) = (random.usize(2..=14), random.usize(2..=14));
        let pair = random_pair(&mut random, l, m);
        let start: Vec<usize> = (0..m).map(|_| random.usize(..=l)).collect();
        let mut climb = Climb::new(model, model.cepts(&pair, &start));
        for _ in 0..4 {
            let (present, neighbours) = (model.log_probability(&climb.cepts), climb.neighbours());
            let mut seen = BTreeSet::from([climb.cepts.alignment()]);
            for &(change, ratio) in &neighbours {
                climb.cepts.toggle(change);
                let alignment = climb.cepts.alignment();
                climb.cepts.toggle(change);
                assert_close(
                    ratio.ln(),
                    model.log_probability(&model.cepts(&pair, &alignment)) - present,
                );
                assert!(seen.insert(alignment));
            }
            climb.step(random.choice(&neighbours).unwrap().0);
        }
    }
}

#[test]
fn incremental_scores_equal_full_ones() {
    check_incremental_scores(&model_3());
    check_incremental_scores(&model_4());
    check_incremental_scores(&model_5());
}
