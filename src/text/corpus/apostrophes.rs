//! Tells an apostrophe at the end of a word from the mark that closes a quotation.
//!
//! The first stands for a dropped vowel or a glottal stop, and belongs to its word.

use crate::text::language::letter_count;

const APOSTROPHES: [char; 4] = ['\'', '’', '᾽', '᾿'];
const OPENING_MARKS: [char; 4] = ['\'', '‘', '‚', '’'];

/// Follows the single quotation marks of one sentence, word by word.
#[derive(Default)]
pub struct Quotation {
    is_open: bool,
}

impl Quotation {
    /// How many bytes at the start of `rest` are an apostrophe that belongs to `word`.
    pub fn final_apostrophe(&mut self, (word, rest): (&str, &str)) -> usize {
        if word.starts_with(OPENING_MARKS) && word.chars().count() == 1 {
            self.is_open = rest.starts_with(char::is_alphanumeric);
            return 0;
        }
        let Some(after) = rest.strip_prefix(APOSTROPHES) else { return 0 };
        // Scripts of syllables and ideographs have no use for one.
        let is_alphabetic =
            word.starts_with(char::is_alphabetic) && letter_count(word) == word.chars().count();
        let closes = self.is_open && !next_mark_closes(after);
        let stands_alone = !after.starts_with(|c: char| c.is_alphanumeric() || c == '\'');
        if is_alphabetic && stands_alone && !closes { rest.len() - after.len() } else { 0 }
    }
}

/// Whether the next mark at the edge of a word is at its end.
fn next_mark_closes(text: &str) -> bool {
    for (at, mark) in text.match_indices(OPENING_MARKS) {
        if !text[at + mark.len()..].starts_with(char::is_alphanumeric) {
            return true;
        }
        if !text[..at].ends_with(char::is_alphanumeric) {
            return false;
        }
    }
    false
}
