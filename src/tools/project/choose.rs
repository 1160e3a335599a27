//! Chooses the places of all of a sentence's spans together.
//!
//! A span inside another stays inside it, and spans that are apart stay apart.

use std::cmp::Reverse;
use std::ops::Range;

use super::affinity::Affinity;
use super::candidates::{Candidate, candidates};
use crate::text::side::Column::{Source, Target};

/// The width of the beam search over placements.
const BEAM: usize = 32;
/// The score of a span that gets no place.
const UNPLACED: f32 = -0.45;
/// A confidence is a softmax at `TEMPERATURE` over the candidates that no other span has taken, times
/// the chosen one's support to the power of `SUPPORT_POWER`.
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

/// Places spans of source words, which may nest or cross. With `may_share`, a span that finds no free
/// place may overlap the others, at half the confidence.
pub fn place_all(
    affinity: &Affinity,
    spans: &[Range<usize>],
    may_share: bool,
) -> Vec<Option<Place>> {
    let mut order = Vec::from_iter((0..spans.len()).filter(|&index| !spans[index].is_empty()));
    order.sort_by_key(|&index| (spans[index].start, Reverse(spans[index].end)));
    // A family is a parent and the spans directly inside it. A span that crosses another is placed alone.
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
        let siblings = Vec::from_iter(members.iter().map(|&index| spans[index].clone()));
        for (index, mut place) in
            members.into_iter().zip(place_siblings(affinity, &siblings, around))
        {
            if place.is_none() && may_share {
                let alone = place_siblings(affinity, &spans[index..=index], None).pop().flatten();
                place = alone.map(|alone| Place { confidence: alone.confidence / 2.0, ..alone });
            }
            places[index] = place;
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
        let ranges = options[index].iter().map(|candidate| &candidate.range);
        ranges.clone().map(|range| range.start).min().unwrap_or(0)
            ..ranges.map(|range| range.end).max().unwrap_or(0)
    };
    let mut order = Vec::from_iter(0..spans.len());
    order.sort_by_cached_key(|index| hull(index).start);
    // Only spans that could want the same words are chosen together.
    let (mut places, mut rest) = (vec![None; spans.len()], &order[..]);
    while let Some(first) = rest.first() {
        let (mut end, mut count) = (hull(first).end, 1);
        while let Some(next) = rest.get(count).map(hull)
            && next.start < end
        {
            end = end.max(next.end);
            count += 1;
        }
        let rivals;
        (rivals, rest) = rest.split_at(count);
        let rival_options = Vec::from_iter(rivals.iter().map(|&index| &options[index][..]));
        for (&index, place) in rivals.iter().zip(choose(&rival_options)) {
            places[index] = place;
        }
    }
    places
}

/// A way to place the spans so far.
#[derive(Clone, Default)]
struct Plan {
    score: f32,
    /// The index of its last choice in the trail of back pointers.
    last: Option<usize>,
    /// The target ranges that it has used, and that a later span could still want.
    taken: Vec<Range<usize>>,
}

/// For each span, one of its candidates or none. The spans are in the order of their first words.
fn choose(options: &[&[Candidate]]) -> Vec<Option<Place>> {
    let (mut plans, mut trail) = (vec![Plan::default()], Vec::new());
    for &candidates in options {
        let first = candidates.iter().map(|candidate| candidate.range.start).min().unwrap_or(0);
        let mut steps = Vec::new();
        for (number, plan) in plans.iter().enumerate() {
            for candidate in candidates {
                if !plan.taken.iter().any(|taken| overlap(taken, &candidate.range)) {
                    steps.push((plan.score + candidate.score, number, Some(candidate)));
                }
            }
            steps.push((plan.score + UNPLACED, number, None));
        }
        steps.sort_by(|a, b| b.0.total_cmp(&a.0));
        let follow = |(score, number, choice): (f32, usize, Option<_>)| {
            let plan: &Plan = &plans[number];
            trail.push((plan.last, choice));
            let kept = plan.taken.iter().filter(|taken| taken.end > first).cloned();
            let taken = kept.chain(choice.map(|chosen: &Candidate| chosen.range.clone())).collect();
            Plan { score, last: Some(trail.len() - 1), taken }
        };
        plans = steps.into_iter().take(BEAM).map(follow).collect();
    }
    let mut choices = Vec::from_iter(
        std::iter::successors(plans[0].last, |&at| trail[at].0).map(|at| trail[at].1),
    );
    choices.reverse();
    let mut taken = Vec::from_iter(choices.iter().flatten().map(|chosen| chosen.range.clone()));
    taken.sort_by_key(|range| range.start);
    let place = |(choice, candidates): (&Option<&Candidate>, &&[Candidate])| {
        choice.map(|chosen| Place {
            range: chosen.range.clone(),
            confidence: confidence(chosen, candidates, &taken),
        })
    };
    choices.iter().zip(options).map(place).collect()
}

/// `chosen` is one of a span's `candidates`, and `taken` has every span's chosen range, in order.
fn confidence(chosen: &Candidate, candidates: &[Candidate], taken: &[Range<usize>]) -> f32 {
    let is_free = |rival: &&Candidate| {
        let later = &taken[taken.partition_point(|range| range.end <= rival.range.start)..];
        let mut overlapping = later.iter().take_while(|range| range.start < rival.range.end);
        overlapping.all(|range| *range == chosen.range)
    };
    let scores = candidates.iter().filter(is_free).map(|rival| rival.score).chain([UNPLACED]);
    let odds: f32 = scores.map(|score| ((score - chosen.score) / TEMPERATURE).exp()).sum();
    chosen.support.powf(SUPPORT_POWER) / odds
}
