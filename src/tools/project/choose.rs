//! Chooses the places of all of a sentence's spans together.
//!
//! A span inside another stays inside it, and spans that are apart stay apart.

use std::cmp::Reverse;
use std::ops::Range;

use super::affinity::Affinity;
use super::candidates::{Candidate, candidates};
use crate::text::side::Column::{Source, Target};

/// How many ways to place the spans so far are followed.
const BEAM: usize = 32;
/// The score of a span that gets no place.
const UNPLACED: f32 = -0.45;
/// A confidence is the chosen stretch's share among its free rivals, by a softmax of their scores at
/// this temperature, times its support to this power.
const TEMPERATURE: f32 = 0.22;
const SUPPORT_POWER: f32 = 0.2;

#[derive(Debug, Clone, PartialEq)]
pub struct Place {
    /// Its target words.
    pub range: Range<usize>,
    pub confidence: f32,
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

/// For spans of source words that may nest or cross. With `may_share`, one that the others leave no
/// room for takes its words all the same.
pub fn place_all(
    affinity: &Affinity,
    spans: &[Range<usize>],
    may_share: bool,
) -> Vec<Option<Place>> {
    let mut order = Vec::from_iter((0..spans.len()).filter(|&index| !spans[index].is_empty()));
    order.sort_by_key(|&index| (spans[index].start, Reverse(spans[index].end)));
    // A span that crosses another is in no family, and is placed by itself.
    let (mut children, mut open) = (vec![Vec::new(); spans.len() + 1], Vec::<usize>::new());
    let mut families = vec![(None, Vec::new())];
    for &index in &order {
        while open.pop_if(|last| spans[*last].end <= spans[index].start).is_some() {}
        match open.last() {
            Some(&last) if spans[last].end < spans[index].end => families.push((None, vec![index])),
            last => {
                children[last.copied().unwrap_or(spans.len())].push(index);
                open.push(index);
            }
        }
    }
    families[0].1 = children.pop().unwrap_or_default();
    families
        .extend(order.iter().map(|&parent| (Some(parent), std::mem::take(&mut children[parent]))));
    let mut places: Vec<Option<Place>> = vec![None; spans.len()];
    for (parent, members) in families.into_iter().filter(|(_, members)| !members.is_empty()) {
        let around =
            parent.and_then(|parent| Some((spans[parent].clone(), places[parent].clone()?)));
        let own = Vec::from_iter(members.iter().map(|&index| spans[index].clone()));
        for (index, place) in members.into_iter().zip(place_siblings(affinity, &own, around)) {
            let alone = || place_siblings(affinity, &spans[index..=index], None).pop().flatten();
            let shared = || alone().map(|own| Place { confidence: own.confidence / 2.0, ..own });
            places[index] = place.or_else(|| may_share.then(shared).flatten());
        }
    }
    places
}

/// Places spans apart from each other. `around` is the span that holds them, and its place.
pub fn place_siblings(
    affinity: &Affinity,
    spans: &[Range<usize>],
    around: Option<(Range<usize>, Place)>,
) -> Vec<Option<Place>> {
    let (outer, Place { range: within, confidence }) = around.unwrap_or_else(|| {
        (0..affinity.length(Source), Place { range: 0..affinity.length(Target), confidence: 1.0 })
    });
    if let [only] = spans
        && *only == outer
        && affinity.words[Source][only.start].spelling.is_some()
    {
        return vec![(!within.is_empty()).then_some(Place { range: within, confidence })];
    }
    let options =
        Vec::from_iter(spans.iter().map(|span| candidates(affinity, span.clone(), within.clone())));
    let hull = |&index: &usize| {
        let ranges = options[index].iter().map(|own| &own.range);
        ranges.clone().map(|own| own.start).min().unwrap_or(0)
            ..ranges.map(|own| own.end).max().unwrap_or(0)
    };
    let mut order = Vec::from_iter(0..spans.len());
    order.sort_by_cached_key(|index| hull(index).start);
    // Only spans that could want the same words are chosen together.
    let (mut places, mut rest) = (vec![None; spans.len()], &order[..]);
    while let Some(first) = rest.first() {
        let mut end = hull(first).end;
        let meets = |index: &&usize| {
            hull(index).start < end && {
                end = end.max(hull(index).end);
                true
            }
        };
        let rivals;
        (rivals, rest) = rest.split_at(1 + rest[1..].iter().take_while(meets).count());
        let own = Vec::from_iter(rivals.iter().map(|&index| &options[index][..]));
        for (&index, place) in rivals.iter().zip(choose(&own)) {
            places[index] = place;
        }
    }
    places
}

/// A way to place the spans so far.
#[derive(Clone, Default)]
struct Plan {
    score: f32,
    /// The last choice's place in the trail.
    last: Option<usize>,
    /// The words that are taken, of those that a later span could want.
    taken: Vec<Range<usize>>,
}

/// For each span, one of its candidates or none. The spans are in the order of their first words.
fn choose(options: &[&[Candidate]]) -> Vec<Option<Place>> {
    let (mut plans, mut trail) = (vec![Plan::default()], Vec::new());
    for own in options {
        let first = own.iter().map(|own| own.range.start).min().unwrap_or(0);
        let mut steps = Vec::new();
        for (number, plan) in plans.iter().enumerate() {
            let is_free =
                |own: &&Candidate| !plan.taken.iter().any(|taken| overlap(taken, &own.range));
            steps.extend(
                own.iter().filter(is_free).map(|own| (plan.score + own.score, number, Some(own))),
            );
            steps.push((plan.score + UNPLACED, number, None));
        }
        steps.sort_by(|a, b| b.0.total_cmp(&a.0));
        let follow = |(score, number, choice): (f32, usize, Option<_>)| {
            let plan: &Plan = &plans[number];
            trail.push((plan.last, choice));
            let kept = plan.taken.iter().filter(|taken| taken.end > first).cloned();
            let taken = kept.chain(choice.map(|own: &Candidate| own.range.clone())).collect();
            Plan { score, last: Some(trail.len() - 1), taken }
        };
        plans = steps.into_iter().take(BEAM).map(follow).collect();
    }
    let mut chosen = Vec::from_iter(
        std::iter::successors(plans[0].last, |&at| trail[at].0).map(|at| trail[at].1),
    );
    chosen.reverse();
    let mut taken = Vec::from_iter(chosen.iter().flatten().map(|own| own.range.clone()));
    taken.sort_by_key(|range| range.start);
    let place = |(choice, own): (Option<&Candidate>, &&[Candidate])| {
        let choice = choice?;
        let is_free = |rival: &&Candidate| {
            let near = taken[taken.partition_point(|own| own.end <= rival.range.start)..].iter();
            near.take_while(|own| own.start < rival.range.end).all(|own| *own == choice.range)
        };
        let scores = own.iter().filter(is_free).map(|rival| rival.score).chain([UNPLACED]);
        let odds: f32 = scores.map(|score| ((score - choice.score) / TEMPERATURE).exp()).sum();
        Some(Place {
            range: choice.range.clone(),
            confidence: choice.support.powf(SUPPORT_POWER) / odds,
        })
    };
    chosen.iter().copied().zip(options).map(place).collect()
}
