//! The phrase pairs that are consistent with a sentence pair's links.

use std::ops::Range;

use crate::text::formats::links::Link;
use crate::text::side::Column::Source;

/// The least and the greatest position that some words are linked to.
type Reach = Option<(usize, usize)>;

fn widen(reach: Reach, by: Reach) -> Reach {
    reach.into_iter().chain(by).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

/// Every source and target span of up to `max_length` words with a link between them, and none from
/// either to a word outside the other.
pub fn consistent_spans(
    lengths: [usize; 2],
    links: &[Link],
    max_length: usize,
) -> Vec<[Range<usize>; 2]> {
    let [mut of_source, mut of_target] = lengths.map(|length| vec![None; length]);
    for &(i, j) in links {
        let (i, j) = (i as usize, j as usize);
        of_source[i] = widen(of_source[i], Some((j, j)));
        of_target[j] = widen(of_target[j], Some((i, i)));
    }
    let mut spans = Vec::new();
    for start in 0..lengths[Source] {
        let mut reach = None;
        for end in start + 1..=lengths[Source].min(start + max_length) {
            reach = widen(reach, of_source[end - 1]);
            let Some((first, last)) = reach else { continue };
            if last - first >= max_length {
                break;
            }
            if of_target[first..=last]
                .iter()
                .flatten()
                .any(|&(low, high)| low < start || high >= end)
            {
                continue;
            }
            // The target span may take in unlinked words at either edge.
            let is_free = |reach: &&Reach| reach.is_none();
            let before =
                of_target[..first].iter().rev().take(max_length).take_while(is_free).count();
            let after = of_target[last + 1..].iter().take(max_length).take_while(is_free).count();
            for from in first - before..=first {
                let ends = last + 1..=(last + 1 + after).min(from + max_length);
                spans.extend(ends.map(|to| [start..end, from..to]));
            }
        }
    }
    spans
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::side::Column::Target;

    #[test]
    fn the_spans_are_those_of_the_definition() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..500 {
            let (lengths, max_length) =
                ([random.usize(1..8), random.usize(1..8)], random.usize(1..9));
            let links: Vec<Link> = (0..random.usize(..7))
                .map(|_| {
                    (random.u32(..lengths[Source] as u32), random.u32(..lengths[Target] as u32))
                })
                .collect();
            let spans = |length: usize| {
                (0..length)
                    .flat_map(move |a| (a + 1..=length.min(a + max_length)).map(move |b| a..b))
            };
            let is_consistent = |[source, target]: &[Range<usize>; 2]| {
                let inside = |&(i, j): &Link| {
                    (source.contains(&(i as usize)), target.contains(&(j as usize)))
                };
                links.iter().map(inside).all(|(a, b)| a == b) && links.iter().any(|l| inside(l).0)
            };
            let expected: Vec<_> = spans(lengths[Source])
                .flat_map(|source| {
                    spans(lengths[Target]).map(move |target| [source.clone(), target])
                })
                .filter(is_consistent)
                .collect();
            assert_eq!(consistent_spans(lengths, &links, max_length), expected, "{links:?}");
        }
    }
}
