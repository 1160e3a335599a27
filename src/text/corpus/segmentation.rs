//! Where a word ends, before any language's exceptions.

use icu_segmenter::WordSegmenter;
use serde::{Deserialize, Serialize};
use unicode_script::{Script, UnicodeScript};
use unicode_segmentation::UnicodeSegmentation;

/// More than any word of the segmenter's dictionaries. The limit keeps the time linear.
const MAX_WORD_BYTES: usize = 96;
/// The share of a vocabulary that must have several ideographs or syllables for it to count as split
/// into words. A few prove nothing, since folding expands some single signs into whole words.
const MIN_SHARE_OF_WORDS: f64 = 0.02;

/// How scripts that are written without spaces are split.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Segmentation {
    /// By ICU's dictionaries of Chinese, Japanese, Thai, Khmer, Lao and Burmese.
    #[default]
    Words,
    /// By Unicode's rules alone, as for the models of format version 1.
    Characters,
}

impl Segmentation {
    /// The way in which the text behind these two vocabularies was split.
    pub fn of_vocabularies(sides: [&[String]; 2]) -> Self {
        let has_words = |forms: &[String]| {
            let is_joined = |form: &&String| {
                Self::Words.first_segment(form) > Self::Characters.first_segment(form)
            };
            forms.iter().filter(is_joined).count() as f64 > MIN_SHARE_OF_WORDS * forms.len() as f64
        };
        if sides.into_iter().any(has_words) { Self::Words } else { Self::Characters }
    }

    /// The words and marks of a text that has no spaces.
    pub fn split(self, mut text: &str) -> impl Iterator<Item = &str> {
        std::iter::from_fn(move || {
            let segment;
            (segment, text) = text.split_at(self.first_segment(text));
            Some(segment).filter(|segment| !segment.is_empty())
        })
    }

    /// The length in bytes of the word or mark that `text` starts with.
    pub(super) fn first_segment(self, text: &str) -> usize {
        if text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return text.len();
        }
        // In Thai and Lao a word boundary can fall inside what readers take for one character.
        let whole_characters = |length: usize| {
            let starts = text.grapheme_indices(true).map(|(at, _)| at);
            starts.into_iter().find(|&at| at >= length).unwrap_or(text.len())
        };
        let by_rules =
            whole_characters(text.split_word_bounds().next().map_or(text.len(), str::len));
        let is_lone_letter = || {
            text.starts_with(|c: char| !c.is_ascii() && c.is_alphabetic())
                && by_rules < text.len()
                && by_rules == whole_characters(1)
        };
        if self == Self::Characters || !is_lone_letter() {
            return by_rules;
        }
        let head = &text[..text.floor_char_boundary(MAX_WORD_BYTES)];
        let mut boundaries = WordSegmenter::new_dictionary(Default::default()).segment_str(head);
        boundaries.find(|&at| at > 0).map_or(by_rules, whole_characters)
    }
}

/// What a language joins of the words that the segmenter has found.
#[derive(Debug, Clone, Default)]
pub(super) struct Joining {
    /// If there are any, then runs of other single ideographs are joined.
    pub lone_characters: String,
    pub endings: Vec<String>,
}

impl Joining {
    /// The length of the word that `text` starts with, given that of its first segment.
    pub fn extend(&self, text: &str, mut length: usize) -> usize {
        /// Longer runs are several names, or a phrase.
        const MAX_CHARACTERS: usize = 4;
        let is_ideograph = |c: char| c.script() == Script::Han;
        if !text[..length].ends_with(is_ideograph) {
            return length;
        }
        let next =
            |length: usize| &text[length..][..Segmentation::Words.first_segment(&text[length..])];
        let is_fragment = |segment: &str| {
            let is_lone = self.lone_characters.is_empty() || self.lone_characters.contains(segment);
            segment.chars().count() == 1 && segment.starts_with(is_ideograph) && !is_lone
        };
        if is_fragment(&text[..length]) {
            for _ in 1..MAX_CHARACTERS {
                length +=
                    Some(next(length)).filter(|segment| is_fragment(segment)).map_or(0, str::len);
            }
        }
        let starts_like_ending = |ending: &&String| text[length..].starts_with(ending.as_str());
        match self.endings.iter().find(starts_like_ending) {
            Some(ending) if text[..length].chars().count() > 1 && next(length) == ending => {
                length + ending.len()
            }
            _ => length,
        }
    }
}
