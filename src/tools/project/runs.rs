//! Documents such as Word's, which keep all of their text in runs and lose what is between them.

use std::ops::Range;

use super::elements::Placed;
use crate::text::markup::Element;

/// Whether all of a line's text is in runs. `children` has those of each element.
pub fn is_in_runs(text: &str, elements: &[Element], children: &[Vec<usize>]) -> bool {
    let is_leaf = |&(element, children): &(&Element, &Vec<usize>)| {
        children.is_empty() && !element.range.is_empty()
    };
    let leaves =
        Vec::from_iter(elements.iter().zip(children).filter(is_leaf).map(|(leaf, _)| leaf));
    let (mut loose, mut done) = (String::new(), 0);
    for leaf in &leaves {
        loose += &text[done..leaf.range.start];
        done = leaf.range.end;
    }
    loose += &text[done..];
    // Office's text element is `t`. A tab or a break between two of them is read as a space.
    if leaves.iter().all(|leaf| leaf.name.rsplit(':').next() == Some("t")) {
        return !leaves.is_empty() && loose.trim().is_empty();
    }
    leaves.len() > 1 && loose.is_empty()
}

/// Widens some siblings until they fill `limits`. `source_of` gives an element's text in the source.
pub fn fill<'a>(
    placed: &mut [Placed],
    siblings: &[usize],
    limits: &Range<usize>,
    source_of: impl Fn(usize) -> &'a str,
) {
    // A run with a space at an edge is the plain text around the marked words.
    let claim = |run: usize| {
        let text = source_of(run);
        (text.trim().len() < text.len(), text.len())
    };
    let mut order = siblings.to_vec();
    order.sort_by_key(|&index| (placed[index].bytes.start, placed[index].bytes.end));
    let mut runs =
        Vec::from_iter(order.iter().copied().filter(|&index| !placed[index].bytes.is_empty()));
    if runs.is_empty() {
        let worded = order.iter().copied().filter(|&index| !source_of(index).trim().is_empty());
        runs.extend(worded.max_by_key(|&run| claim(run)));
    }
    let mut ends = Vec::new();
    for two in runs.windows(2) {
        let is_left = claim(two[0]) >= claim(two[1]);
        ends.push(if is_left { placed[two[1]].bytes.start } else { placed[two[0]].bytes.end });
    }
    ends.push(limits.end);
    let (mut runs, mut start) = (runs.into_iter().zip(ends).peekable(), limits.start);
    for index in order {
        let end = runs.next_if(|&(run, _)| run == index).map_or(start, |(_, end)| end);
        placed[index].bytes = start..end;
        start = end;
    }
}
