//! Elements on part of a word, such as the 2 of CO₂. They stay on that part if the target copies it.

use std::ops::Range;

use super::divide::{Divided, Passage};
use crate::text::markup::{Element, inline};
use crate::text::side::Column::{Source, Target};

/// Whether an element holds a part of one source word, and not all of it. `words` are those it touches.
pub fn is_part(element: &Element, words: &Range<usize>, source: &Passage) -> bool {
    if words.len() != 1 {
        return false;
    }
    let (word, part) = (&source.tokens[words.start], &element.range);
    word.start <= part.start
        && part.end <= word.end
        && part != word
        && inline::all_in(source.token(words.start)).next().is_none()
}

/// A superscript or a subscript, which would be wrong on a whole word.
pub fn is_script(element: &Element) -> bool {
    ["sup", "sub"].iter().any(|name| element.name.eq_ignore_ascii_case(name))
}

/// The element's bytes in one of the `targets`, which translate the source's `word`.
pub fn copy_of(
    element: &Element,
    word: usize,
    targets: Range<usize>,
    divided: &Divided,
) -> Option<Range<usize>> {
    let (source, target) = (&divided.sides[Source], &divided.sides[Target]);
    let start = element.range.start - source.tokens[word].start;
    let (word, length) = (source.token(word), element.range.len());
    let (before, part, after) =
        (&word[..start], &word[start..start + length], &word[start + length..]);
    // A letter or two at the edge of a translated word may be the same by chance.
    let is_mark = is_script(element) || !part.contains(char::is_alphabetic);
    let within = |text: &str| {
        if let Some(copy) = text.find(word).filter(|_| is_mark || text == word) {
            Some(copy + start..copy + start + length)
        } else if is_mark && after.is_empty() && text.ends_with(part) {
            Some(text.len() - length..text.len())
        } else if is_mark && before.is_empty() && text.starts_with(part) {
            Some(0..length)
        } else if is_script(element) && after.is_empty() && before.ends_with(char::is_numeric) {
            // An ordinal's ending is translated, as from 1st to 1er.
            let ending = text.strip_prefix(before).filter(|ending| !ending.is_empty())?;
            Some(text.len() - ending.len()..text.len())
        } else {
            None
        }
    };
    targets.into_iter().find_map(|at| {
        let text = target.token(at);
        let found = within(text).filter(|_| inline::all_in(text).next().is_none())?;
        Some(target.tokens[at].start + found.start..target.tokens[at].start + found.end)
    })
}
