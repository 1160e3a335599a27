//! From links between words to links between their pieces.

mod spelling;

use std::ops::Range;

use crate::text::formats::links::Link;
use crate::text::side::Column::{Source, Target};

const WORD_START: char = '\u{2581}';
const JOINER: char = '\u{ffed}';

/// How a segmenter shows which pieces make a word.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Marker {
    /// `un@@ happy`, as from subword-nmt and fastBPE
    Bpe,
    /// `▁un happy`
    Sentencepiece,
    /// `un￭ happy` or `un ￭happy`, as from OpenNMT's tokenizer
    Joiner,
    /// `un ##happy`
    Wordpiece,
    /// Every token is a word
    None,
}

impl Marker {
    /// The marker that a sentence shows, if any. `##` is too common in plain text to be a sign.
    pub fn detect(pieces: &[&str]) -> Option<Self> {
        if pieces.iter().any(|piece| piece.starts_with(WORD_START)) {
            return Some(Self::Sentencepiece);
        }
        let joins = |marker: &Self| pieces.windows(2).any(|two| marker.joins(two[0], two[1]));
        [Self::Joiner, Self::Bpe].into_iter().find(joins)
    }

    fn joins(self, piece: &str, next: &str) -> bool {
        match self {
            Self::Bpe => piece.strip_suffix("@@").is_some_and(|text| !text.is_empty()),
            // A lone marker has no text, so it cannot be a word by itself.
            Self::Sentencepiece => !next.starts_with(WORD_START) || piece.chars().eq([WORD_START]),
            Self::Joiner => piece.ends_with(JOINER) || next.starts_with(JOINER),
            Self::Wordpiece => next.strip_prefix("##").is_some_and(|text| !text.is_empty()),
            Self::None => false,
        }
    }

    /// The positions of each word's pieces.
    pub fn words(self, pieces: &[&str]) -> Vec<Range<u32>> {
        let mut end = 0;
        let span = |word: &[&str]| {
            let start = end;
            end += word.len() as u32;
            start..end
        };
        pieces.chunk_by(|piece, next| self.joins(piece, next)).map(span).collect()
    }
}

/// Links each piece of a word to each piece of its partners. The links must be in range.
pub fn project(words: &[Vec<Range<u32>>; 2], links: &[Link]) -> Vec<Link> {
    let mut projected = Vec::new();
    for &(i, j) in links {
        for source in words[Source][i as usize].clone() {
            projected.extend(words[Target][j as usize].clone().map(|target| (source, target)));
        }
    }
    projected.sort_unstable();
    projected.dedup();
    projected
}
