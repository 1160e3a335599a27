//! Pieces that steer a translation model, and are no part of any word.

use std::sync::LazyLock;

use regex::Regex;

use super::super::escapes::unescape;
use super::WORD_START;
use super::spelling::{UNKNOWN, byte_of, letters};

/// How OpenNMT's marks for capitals begin.
const CASE_MARK: &str = "\u{ff5f}mrk_";

/// Whether a piece is written as toolkits write a language, a domain or the ends of a sentence.
fn is_tag(piece: &str) -> bool {
    static TAG: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"^(?:>>.+<<|<.+>|__.+__|\[.+\]|｟.+｠|[a-z]{2,3}_[A-Z][A-Za-z]{1,3})$")
            .expect("the pattern is valid")
    });
    let bare = piece.trim_start_matches(WORD_START);
    TAG.is_match(bare) && !UNKNOWN.contains(&bare) && byte_of(bare).is_none()
}

/// A tag at either end of a sentence, where toolkits add theirs.
pub fn outer_tag<'a>(pieces: &[&'a str]) -> Option<&'a str> {
    let mut filled = pieces.iter().copied().filter(|piece| !piece.chars().eq([WORD_START]));
    let ends = [filled.next(), filled.next_back()];
    ends.into_iter().flatten().find(|piece| is_tag(piece) && !piece.starts_with(CASE_MARK))
}

/// The positions of the pieces that hold text. Only the aligned `words` can show that a tag holds none.
pub fn text_positions(pieces: &[&str], words: Option<&[&str]>) -> Vec<u32> {
    let mut aligned_letters = None;
    let mut positions: Vec<u32> = Vec::new();
    for (at, piece) in pieces.iter().enumerate() {
        let is_control = match words {
            Some(words) if is_tag(piece) => {
                let all = aligned_letters.get_or_insert_with(|| {
                    String::from_iter(words.iter().map(|word| letters(&unescape(word))))
                });
                !all.contains(&letters(&unescape(piece)))
            }
            Some(_) => false,
            None => piece.starts_with(CASE_MARK),
        };
        if !is_control {
            positions.push(at as u32);
        } else if pieces.get(at + 1).is_none_or(|next| next.starts_with(WORD_START)) {
            // A lone marker before it starts no word.
            positions.pop_if(|last| pieces[*last as usize].chars().eq([WORD_START]));
        }
    }
    positions
}
