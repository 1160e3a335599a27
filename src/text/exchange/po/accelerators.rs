//! The mark before the letter that chooses a menu's item, as in `E&xit` or `E_xit`.
//!
//! The same characters are also text, as in `R&D` and `file_name`, and PO does not tell them apart.
//! As for `msgfmt --check-accelerators`, a text has an accelerator only if it has just one such mark.

use std::ops::Range;

use crate::text::markup::inline;

const USUAL_MARKS: &str = "&_";
/// No label is longer, and this bounds the work.
const MAX_BYTES: usize = 1000;

struct Accelerator<'a> {
    mark: char,
    /// What is to be taken out.
    range: Range<usize>,
    /// The letters and digits on either side of the mark.
    before: &'a str,
    after: &'a str,
}

/// Takes them out of a message and its translation, and says whether there were any.
/// `declared` holds the marks that the catalogue says it uses.
pub fn remove(texts: &mut [String; 2], declared: Option<&str>) -> bool {
    let found = texts.each_ref().map(|text| only_one(text, declared.unwrap_or(USUAL_MARKS)));
    let is_label = is_label(&texts[0]);
    let ranges = [(0, 1), (1, 0)].map(|(side, other)| {
        let accelerator = found[side].as_ref()?;
        let is_sure =
            declared.is_some() || !accelerator.may_be_text(found[other].as_ref(), is_label);
        is_sure.then(|| accelerator.range.clone())
    });
    for (text, range) in texts.iter_mut().zip(&ranges) {
        if let Some(range) = range {
            text.replace_range(range.clone(), "");
        }
    }
    ranges.iter().any(Option::is_some)
}

/// Whether it starts with a capital and has nothing but words, as the items of menus do.
fn is_label(text: &str) -> bool {
    text.starts_with(char::is_uppercase)
        && text.chars().all(|c| c.is_alphabetic() || " _-,.:…?'’".contains(c))
}

impl Accelerator<'_> {
    /// `other` is that of the message's other side.
    fn may_be_text(&self, other: Option<&Self>, is_label: bool) -> bool {
        let is_inside = !self.before.is_empty();
        let is_copied = other.is_some_and(|other| {
            (other.mark, other.before, other.after) == (self.mark, self.before, self.after)
        });
        let joins_words = is_inside && self.after.starts_with(char::is_uppercase);
        // Programs' messages are full of names such as `left_type`, which are translated too.
        let is_confirmed =
            other.is_some_and(|other| other.mark == '_' && (is_label || other.before.is_empty()));
        if self.mark == '_' && is_inside && !is_confirmed {
            return true;
        }
        joins_words || is_copied && (is_inside || self.after.starts_with(char::is_lowercase))
    }
}

fn only_one<'a>(text: &'a str, marks: &str) -> Option<Accelerator<'a>> {
    if text.len() > MAX_BYTES {
        return None;
    }
    let places = text.char_indices().filter(|&(_, c)| marks.contains(c));
    let mut found = places.filter_map(|(at, mark)| accelerator_at(text, at, mark));
    found.next().filter(|_| found.next().is_none())
}

fn accelerator_at(text: &str, at: usize, mark: char) -> Option<Accelerator<'_>> {
    let (head, tail) = (&text[..at], &text[at + mark.len_utf8()..]);
    let before = &head[head.trim_end_matches(char::is_alphanumeric).len()..];
    let (after, rest) =
        tail.split_at(tail.len() - tail.trim_start_matches(char::is_alphanumeric).len());
    // A script that the keyboard lacks has the key after the text, as in `開く(&O)`.
    if head.ends_with('(') && after.len() == 1 && rest.starts_with(')') {
        let start = head[..at - 1].trim_end().len();
        return Some(Accelerator {
            mark,
            range: start..text.len() - rest.len() + 1,
            before,
            after,
        });
    }
    let word_start = head.rsplit(' ').next().unwrap_or_default();
    let is_code = word_start.contains(['/', '=', '$', '@'])
        || mark == '&' && rest.starts_with(';')
        || inline::all_in(text).any(|code| code.contains(&at));
    // A mark is doubled to stand for itself.
    let is_one = after.starts_with(char::is_alphabetic) && !head.ends_with(mark) && !is_code;
    is_one.then(|| Accelerator { mark, range: at..at + mark.len_utf8(), before, after })
}
