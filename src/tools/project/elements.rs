//! Gives every element of a line a place, nested as in the source.

use std::ops::Range;

use super::affinity::Affinity;
use super::choose::{Place, place_siblings};
use super::divide::Divided;
use super::points::Room;
use super::{runs, word_parts};
use crate::text::markup::{Element, children};
use crate::text::side::Column::{Source, Target};

/// The confidence of an element that has no links, and takes the free words where it is expected.
const GAP_CONFIDENCE: f32 = 0.2;

#[derive(Clone)]
pub struct Placed {
    /// Its target words. The range is empty for an empty element, and for one that found no place.
    pub place: Place,
    /// Its byte range in the decoded target.
    pub bytes: Range<usize>,
}

struct Placer<'a> {
    elements: &'a [Element],
    spans: &'a [Range<usize>],
    divided: &'a Divided,
    affinity: &'a Affinity,
    /// One for each element, and then one for the whole line.
    placed: Vec<Placed>,
}

/// `spans` has each element's source words.
pub fn place(
    elements: &[Element],
    spans: &[Range<usize>],
    divided: &Divided,
    affinity: &Affinity,
) -> Vec<Placed> {
    let ([source, target], line) = (&divided.sides, elements.len());
    let children = children(elements);
    let whole = Placed {
        place: Place { range: 0..target.tokens.len(), confidence: 1.0 },
        bytes: 0..target.decoded.text.len(),
    };
    let mut placer = Placer { elements, spans, divided, affinity, placed: vec![whole; line + 1] };
    let text = &source.decoded.text;
    let is_in_runs = runs::is_in_runs(text, elements, &children);
    for parent in [line].into_iter().chain(0..line).filter(|&parent| !children[parent].is_empty()) {
        placer.place_children(parent, &children[parent]);
        if is_in_runs {
            let limits = placer.placed[parent].bytes.clone();
            let source_of = |index: usize| &text[elements[index].range.clone()];
            runs::fill(&mut placer.placed, &children[parent], &limits, source_of);
        }
    }
    placer.placed.truncate(line);
    placer.placed
}

impl Placer<'_> {
    fn place_children(&mut self, parent: usize, children: &[usize]) {
        let (spans, affinity) = (self.spans, self.affinity);
        let outer = spans.get(parent).cloned().unwrap_or(0..affinity.length(Source));
        let Placed { place: around, bytes: limits } = self.placed[parent].clone();
        let (worded, empty): (Vec<usize>, Vec<usize>) =
            children.iter().partition(|&&child| !spans[child].is_empty());
        // The elements on the parts of one word look for its translation together.
        let groups = Vec::from_iter(
            worded.chunk_by(|&a, &b| spans[a] == spans[b] && self.is_part(a) && self.is_part(b)),
        );
        let siblings = Vec::from_iter(groups.iter().map(|group| spans[group[0]].clone()));
        let found = place_siblings(affinity, &siblings, Some((outer.clone(), around.clone())));
        let mut taken = Vec::from_iter(found.iter().flatten().map(|place| place.range.clone()));
        taken.sort_by_key(|range| range.start);
        let within = [outer, around.range];
        let mut pointlike =
            Vec::from_iter(empty.into_iter().map(|child| (child, around.confidence)));
        for (group, mut place) in groups.into_iter().zip(found) {
            if place.is_none() {
                let room = Room { within: within.clone(), taken: &taken };
                let words = spans[group[0]].clone();
                let range = room.gap(affinity, room.point(affinity, words.clone()), words.len());
                if !range.is_empty() {
                    taken.insert(
                        taken.partition_point(|other| other.start < range.start),
                        range.clone(),
                    );
                    place = Some(Place { range, confidence: GAP_CONFIDENCE });
                }
            }
            let left_over = match place {
                Some(place) => self.place_on_words(group, &place, &limits),
                None => group.to_vec(),
            };
            pointlike.extend(left_over.into_iter().map(|child| (child, 0.0)));
        }
        let room = Room { within, taken: &taken };
        for (child, confidence) in pointlike {
            self.place_between_words(child, confidence, &room, &limits);
        }
    }

    fn is_part(&self, element: usize) -> bool {
        word_parts::is_part(
            &self.elements[element],
            &self.spans[element],
            &self.divided.sides[Source],
        )
    }

    /// Puts an element on its words, or several on their parts of a word. Gives those that do not fit.
    fn place_on_words(
        &mut self,
        group: &[usize],
        place: &Place,
        limits: &Range<usize>,
    ) -> Vec<usize> {
        let (mut left_over, mut done) = (Vec::new(), limits.start);
        for &child in group {
            let (element, word) = (&self.elements[child], self.spans[child].start);
            let copy = match self.is_part(child) {
                true => word_parts::copy_of(element, word, place.range.clone(), self.divided),
                false => None,
            };
            match copy.filter(|bytes| done <= bytes.start && bytes.end <= limits.end) {
                Some(bytes) => {
                    done = bytes.end;
                    self.placed[child] = Placed { place: place.clone(), bytes };
                }
                None => left_over.push(child),
            }
        }
        let may_be_whole =
            |&child: &usize| !(self.is_part(child) && word_parts::is_script(&self.elements[child]));
        if left_over.len() == group.len()
            && let Some(nth) = left_over.iter().position(may_be_whole)
        {
            let Range { start, end } = self.divided.sides[Target].bytes_of(&place.range);
            let [start, end] = [start, end].map(|byte| byte.clamp(limits.start, limits.end));
            self.placed[left_over.remove(nth)] = Placed { place: place.clone(), bytes: start..end };
        }
        left_over
    }

    fn place_between_words(
        &mut self,
        child: usize,
        confidence: f32,
        room: &Room<'_>,
        limits: &Range<usize>,
    ) {
        let ([source, target], words) = (&self.divided.sides, &self.spans[child]);
        let point = room.point(self.affinity, words.clone());
        // A tag that followed a space in the source follows one in the target too.
        let before = &source.decoded.text[..self.elements[child].range.start];
        let opens_parent =
            point == room.within[Target].start && words.start <= room.within[Source].start;
        let byte = if opens_parent {
            limits.start
        } else if before.ends_with(char::is_whitespace) {
            target.tokens.get(point).map_or(limits.end, |next| next.start)
        } else {
            point.checked_sub(1).map_or(limits.start, |last| target.tokens[last].end)
        };
        let byte = byte.clamp(limits.start, limits.end);
        self.placed[child] =
            Placed { place: Place { range: point..point, confidence }, bytes: byte..byte };
    }
}
