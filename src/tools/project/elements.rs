//! Gives every element of a line a place, nested as in the source.

use std::ops::Range;

use super::affinity::Affinity;
use super::choose::{Place, place_siblings};
use super::divide::Divided;
use super::points::Room;
use crate::text::markup::Element;
use crate::text::side::Column::{Source, Target};

/// That of words which were taken only because they stand in the right place.
const GAP_CONFIDENCE: f32 = 0.2;

pub struct Placed {
    /// Its words. There are none for an element that is empty, or has had to become so.
    pub place: Place,
    /// Its bytes of the decoded target.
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
    elements
        .iter()
        .enumerate()
        .for_each(|(index, own)| children[own.parent.unwrap_or(line)].push(index));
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
        let own = Vec::from_iter(worded.iter().map(|&child| spans[child].clone()));
        let found = place_siblings(affinity, &own, Some((outer.clone(), around.clone())));
        let mut taken = Vec::from_iter(found.iter().flatten().map(|own| own.range.clone()));
        taken.sort_by_key(|range| range.start);
        let within = [outer, around.range];
        let mut pointlike =
            Vec::from_iter(empty.into_iter().map(|child| (child, around.confidence)));
        for (child, place) in worded.into_iter().zip(found) {
            let place = place.or_else(|| {
                let room = Room { within: within.clone(), taken: &taken };
                let point = room.point(affinity, spans[child].clone());
                let range = Some(room.gap(affinity, point, spans[child].len()))
                    .filter(|gap| !gap.is_empty())?;
                taken.insert(taken.partition_point(|own| own.start < range.start), range.clone());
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
            // It keeps to the side of the space that it had.
            let before = &source.decoded.text[..elements[child].range.start];
            let byte = match before.ends_with(char::is_whitespace) {
                _ if point == room.within[Target].start
                    && spans[child].start <= room.within[Source].start =>
                {
                    limits.start
                }
                true => target.tokens.get(point).map_or(limits.end, |next| next.start),
                false => point.checked_sub(1).map_or(limits.start, |last| target.tokens[last].end),
            };
            let byte = byte.clamp(limits.start, limits.end);
            placed[child] =
                Placed { place: Place { range: point..point, confidence }, bytes: byte..byte };
        }
    }
    placed.truncate(line);
    placed
}
