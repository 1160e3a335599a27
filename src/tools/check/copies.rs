//! A target that is its source, copied untranslated.

use rustc_hash::FxHashMap;

use crate::text::language::{Columns, UNDETERMINED, bare, letter_count};
use crate::text::side::Column::{Source, Target};

/// A copy has this share of each side's words on the other side too, so a changed word hides none.
const MIN_SHARE: f32 = 0.85;
/// In a script without spaces, a token counts as a word for each so many letters.
const LETTERS_PER_WORD: usize = 6;

/// Between two varieties of one language, a copy may well be right.
pub fn are_faults(languages: Option<&Columns>) -> bool {
    languages.is_none_or(|Columns([source, target])| {
        bare(source) != bare(target) || source == UNDETERMINED
    })
}

/// `None` unless the target is a copy. Names, numbers and single words are rightly the same in two
/// languages, so it takes several words, and some without a capital.
pub fn confidence(pair: [&[&str]; 2]) -> Option<f32> {
    let is_word = |token: &&&str| token.contains(char::is_alphabetic);
    let lengths = pair.map(|side| side.iter().filter(is_word).count());
    let longer = lengths[Source].max(lengths[Target]) as f32;
    // Most pairs fail here, before anything is allocated.
    let has_twin = |token: &&&str| pair[Source].iter().any(|twin| twin.eq_ignore_ascii_case(token));
    let mut first_words = pair[Target].iter().filter(is_word).take(3);
    if (lengths[Source].min(lengths[Target]) as f32) < MIN_SHARE * longer
        || !first_words.any(|token| has_twin(&token))
    {
        return None;
    }
    let mut unmatched: FxHashMap<String, usize> = FxHashMap::default();
    for token in pair[Source].iter().filter(is_word) {
        *unmatched.entry(bare_word(token)).or_default() += 1;
    }
    let (mut shared, mut words, mut common_words) = (0, 0, 0);
    for token in pair[Target].iter().filter(is_word) {
        let Some(count @ 1..) = unmatched.get_mut(&bare_word(token)) else { continue };
        *count -= 1;
        shared += 1;
        let is_unspaced = letter_count(token) > token.chars().count();
        let size = if is_unspaced { letter_count(token).div_ceil(LETTERS_PER_WORD) } else { 1 };
        words += size;
        // A placeholder, a tag or an address is no common word.
        let is_common = token
            .trim_end_matches(|c: char| !c.is_alphanumeric())
            .chars()
            .all(|c| !c.is_uppercase() && (c.is_alphabetic() || !c.is_ascii()));
        common_words += if is_common { size } else { 0 };
    }
    let is_copy = shared as f32 >= MIN_SHARE * longer && words >= 3 && common_words >= 2;
    is_copy.then(|| common_words as f32 / (common_words as f32 + 0.5))
}

fn bare_word(token: &str) -> String {
    token.trim_matches(|c: char| c.is_ascii_punctuation()).to_lowercase()
}
