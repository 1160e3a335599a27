//! Finds each word's pieces by their letters, wherever the segmenter saw words.

use std::ops::Range;

use unicode_normalization::char::{decompose_compatible, is_combining_mark};

use super::super::escapes::unescape;
use super::{JOINER, Marker, WORD_START};
use crate::text::corpus::is_invisible;

/// What segmenters write for letters that their vocabulary lacks.
pub(super) const UNKNOWN: [&str; 3] = ["<unk>", "[UNK]", "\u{2047}"];

/// The text in capitals, without the marks and spaces that a segmenter may reorder or drop.
pub(super) fn letters(text: &str) -> String {
    let mut all = String::new();
    let is_lasting = |c: char| {
        !(c.is_whitespace()
            || c.is_control()
            || is_combining_mark(c)
            || is_invisible(c)
            || matches!(c, WORD_START | JOINER | '\u{200b}' | '\u{fffd}'))
    };
    for c in text.chars() {
        decompose_compatible(c, |part| {
            all.extend(part.to_uppercase().filter(|&letter| is_lasting(letter)))
        });
    }
    all
}

/// One piece, or several that are each a byte of one letter.
struct Unit {
    pieces: Range<u32>,
    /// `None` for unknown letters.
    letters: Option<String>,
}

pub(super) fn byte_of(piece: &str) -> Option<u8> {
    u8::from_str_radix(piece.strip_prefix("<0x")?.strip_suffix('>')?, 16).ok()
}

impl Marker {
    fn units(self, pieces: &[&str]) -> Vec<Unit> {
        let (mut units, mut start) = (Vec::<Unit>::new(), 0);
        let continues_letter = |before: &&str, piece: &&str| {
            byte_of(before).and(byte_of(piece)).is_some_and(|byte| byte & 0xc0 == 0x80)
        };
        let mut end = 0;
        for run in pieces.chunk_by(continues_letter) {
            end += run.len() as u32;
            let bare = match self {
                Self::Bpe => run[0].strip_suffix("@@"),
                Self::Wordpiece => run[0].strip_prefix("##"),
                _ => None,
            };
            let bytes = Vec::from_iter(run.iter().filter_map(|piece| byte_of(piece)));
            let text = if bytes.is_empty() {
                bare.filter(|text| !text.is_empty()).unwrap_or(run[0]).into()
            } else {
                String::from_utf8_lossy(&bytes)
            };
            let letters =
                (!UNKNOWN.contains(&text.trim_start_matches(WORD_START))).then(|| letters(&text));
            // A piece without letters goes with the word that it starts, or else with the one before it.
            if letters.as_deref() != Some("") {
                units.push(Unit { pieces: start..end, letters });
            } else if let Some(last) = units.last_mut().filter(|last| {
                last.pieces.end == end - run.len() as u32 && !text.starts_with(WORD_START)
            }) {
                last.pieces.end = end;
            } else {
                continue;
            }
            start = end;
        }
        units
    }

    /// The positions of each word's pieces, if those spell the words. A piece may belong to two words,
    /// and a word that the segmenter dropped has none.
    pub(super) fn spelling(self, words: &[&str], pieces: &[&str]) -> Option<Vec<Range<u32>>> {
        let units = self.units(pieces);
        // The pieces may have been cut from the words as they are, or from the raw text.
        spell(words.iter().map(|word| letters(word)), &units)
            .or_else(|| spell(words.iter().map(|word| letters(&unescape(word))), &units))
    }
}

fn spell(words: impl Iterator<Item = String>, units: &[Unit]) -> Option<Vec<Range<u32>>> {
    let (mut text, mut ends) = (String::new(), Vec::new());
    for word in words {
        text += &word;
        ends.push(text.len());
    }
    let (mut found, mut at) = (vec![0..0; ends.len()], 0);
    for (index, unit) in units.iter().enumerate() {
        let length = match &unit.letters {
            Some(letters) => text[at..].starts_with(letters).then_some(letters.len())?,
            None => unknown_length(&text[at..], &units[index + 1..])?,
        };
        let first = ends.partition_point(|&end| end <= at);
        for word in (first..=ends.partition_point(|&end| end < at + length))
            .filter(|&word| word == 0 || ends[word - 1] < ends[word])
        {
            let start = if found[word].is_empty() { unit.pieces.start } else { found[word].start };
            found[word] = start..unit.pieces.end;
        }
        at += length;
    }
    (at == text.len()).then_some(found)
}

/// How many bytes of `text` an unknown piece stands for: at least one letter, and then everything up
/// to the letters of the known pieces after it.
fn unknown_length(text: &str, later: &[Unit]) -> Option<usize> {
    let known = String::from_iter(later.iter().map_while(|unit| unit.letters.as_deref()));
    let first = text.chars().next()?.len_utf8();
    if later.iter().all(|unit| unit.letters.is_some()) {
        return text
            .len()
            .checked_sub(known.len())
            .filter(|&at| at >= first && text.is_char_boundary(at));
    }
    Some(first + text[first..].find(&known)?)
}
