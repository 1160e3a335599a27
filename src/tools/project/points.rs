//! Places for what has no words to go by: an empty tag, and an element whose words have no link.

use std::ops::Range;

use super::affinity::{Affinity, Cell};
use super::roles::Role;
use crate::text::side::Column::{Source, Target};

/// How many source words on each side of a point help to place it.
const REACH: usize = 12;
/// A point scores 1 for each link that stays on the same side of it, and this much more if the link
/// joins the words right next to it.
const BESIDE: f32 = 1.5;
/// A target word with a cell of this weight translates something else, so it cannot fill a gap.
const SPOKEN_FOR: f32 = 0.5;

/// Where a point may go.
pub struct Room<'a> {
    /// The words of the element that holds it, on each side.
    pub within: [Range<usize>; 2],
    /// The target words of its siblings, in order.
    pub taken: &'a [Range<usize>],
}

impl Room<'_> {
    fn sibling_over(&self, target: usize) -> Option<&Range<usize>> {
        let next = self.taken.get(self.taken.partition_point(|sibling| sibling.end <= target));
        next.filter(|sibling| sibling.start <= target)
    }

    /// The position between target words that best matches a range of source words, which may be empty.
    pub fn point(&self, affinity: &Affinity, words: Range<usize>) -> usize {
        let [source, target] = &self.within;
        if words.start <= source.start {
            return target.start;
        }
        if words.end >= source.end {
            return target.end;
        }
        let near =
            source.start.max(words.start.saturating_sub(REACH))..source.end.min(words.end + REACH);
        let near = [near.start..words.start, words.end..near.end]
            .map(|context| affinity.cells(Source, context));
        let even = target.start + target.len() * (words.start - source.start) / source.len();
        let beside = near
            .iter()
            .copied()
            .flatten()
            .flat_map(|cell| [cell.ends[Target], cell.ends[Target] + 1]);
        let outside_siblings = |at: usize| match self.sibling_over(at) {
            Some(sibling) if sibling.start < at => [sibling.start, sibling.end],
            _ => [at, at],
        };
        let points = beside.chain([even]).map(|at| at.clamp(target.start, target.end));
        let mut points = Vec::from_iter(points.flat_map(outside_siblings));
        points.sort_by_key(|&at| (Some(at.abs_diff(even)), at));
        points.dedup();
        let score = |at: usize| -> f32 {
            let weigh = |cell: &Cell, is_kept: bool, neighbours: [usize; 2]| {
                cell.weight * (f32::from(is_kept) + BESIDE * f32::from(cell.ends == neighbours))
            };
            let before = near[0].iter().map(|cell| {
                weigh(cell, cell.ends[Target] < at, [words.start - 1, at.wrapping_sub(1)])
            });
            let after =
                near[1].iter().map(|cell| weigh(cell, cell.ends[Target] >= at, [words.end, at]));
            before.chain(after).sum()
        };
        points
            .into_iter()
            .rev()
            .max_by(|&a, &b| score(a).total_cmp(&score(b)))
            .unwrap_or(target.start)
    }

    /// Up to `reach` words around a point that nothing else claims.
    pub fn gap(&self, affinity: &Affinity, point: usize, reach: usize) -> Range<usize> {
        let is_free = |&at: &usize| {
            affinity.words[Target][at].role != Role::Punctuation
                && self.sibling_over(at).is_none()
                && affinity.cells(Target, at..at + 1).iter().all(|cell| cell.weight < SPOKEN_FOR)
        };
        let target = &self.within[Target];
        let after = (point..target.end).take(reach).take_while(is_free).count();
        let before = (target.start..point).rev().take(reach - after).take_while(is_free).count();
        point - before..point + after
    }
}
