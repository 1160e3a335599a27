//! Gives every element of a line a place, nested as in the source.

use std::ops::Range;

use super::affinity::Affinity;
use super::choose::{Place, place_siblings};
use super::divide::Divided;
use super::points::Room;
use crate::text::markup::Element;
use crate::text::side::Column::{Source, Target};

/// The confidence of an element that has no links, and takes the free words where it is expected.
const GAP_CONFIDENCE: f32 = 0.2;

pub struct Placed {
    /// Its target words. The range is empty for an empty element, and for one that found no place.
    pub place: Place,
    /// Its byte range in the decoded target.
    pub bytes: Range<usize>,
}

/// `spans` has each element's source words.
pub fn place(
    elements: &[Element],
    spans: &[Range<usize>],
    divided: &Divided,
    affinity: &Affinity,
) -> Vec<Placed> {
    let ([source, target], line) = (&divided.sides, elements.len());
    let mut children = vec![Vec::new(); line + 1];
    for (index, element) in elements.iter().enumerate() {
        children[element.parent.unwrap_or(line)].push(index);
    }
    let whole = || Placed {
        place: Place { range: 0..target.tokens.len(), confidence: 1.0 },
        bytes: 0..target.decoded.text.len(),
    };
    let mut placed = Vec::from_iter((0..=line).map(|_| whole()));
    for parent in [line].into_iter().chain(0..line).filter(|&parent| !children[parent].is_empty()) {
        let outer = spans.get(parent).cloned().unwrap_or(0..source.tokens.len());
        let (around, limits) = (placed[parent].place.clone(), placed[parent].bytes.clone());
        let (worded, empty): (Vec<usize>, Vec<usize>) =
            children[parent].iter().partition(|&&child| !spans[child].is_empty());
        let siblings = Vec::from_iter(worded.iter().map(|&child| spans[child].clone()));
        let found = place_siblings(affinity, &siblings, Some((outer.clone(), around.clone())));
        let mut taken = Vec::from_iter(found.iter().flatten().map(|place| place.range.clone()));
        taken.sort_by_key(|range| range.start);
        let within = [outer, around.range];
        let mut pointlike =
            Vec::from_iter(empty.into_iter().map(|child| (child, around.confidence)));
        for (child, place) in worded.into_iter().zip(found) {
            let place = place.or_else(|| {
                let room = Room { within: within.clone(), taken: &taken };
                let point = room.point(affinity, spans[child].clone());
                let range = room.gap(affinity, point, spans[child].len());
                if range.is_empty() {
                    return None;
                }
                taken.insert(
                    taken.partition_point(|other| other.start < range.start),
                    range.clone(),
                );
                Some(Place { range, confidence: GAP_CONFIDENCE })
            });
            match place {
                Some(place) => {
                    placed[child] = Placed { bytes: target.bytes_of(&place.range), place }
                }
                None => pointlike.push((child, 0.0)),
            }
        }
        let room = Room { within, taken: &taken };
        for (child, confidence) in pointlike {
            let point = room.point(affinity, spans[child].clone());
            // A tag that followed a space in the source follows one in the target too.
            let before = &source.decoded.text[..elements[child].range.start];
            let opens_parent = point == room.within[Target].start
                && spans[child].start <= room.within[Source].start;
            let byte = if opens_parent {
                limits.start
            } else if before.ends_with(char::is_whitespace) {
                target.tokens.get(point).map_or(limits.end, |next| next.start)
            } else {
                point.checked_sub(1).map_or(limits.start, |last| target.tokens[last].end)
            };
            let byte = byte.clamp(limits.start, limits.end);
            placed[child] =
                Placed { place: Place { range: point..point, confidence }, bytes: byte..byte };
        }
    }
    placed.truncate(line);
    placed
}
