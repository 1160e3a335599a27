//! From links between words to links between their pieces.

mod control;
mod spelling;

use std::ops::Range;

pub use control::outer_tag;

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
    fn words(self, pieces: &[&str]) -> Vec<Range<u32>> {
        let mut end = 0;
        let span = |word: &[&str]| {
            let start = end;
            end += word.len() as u32;
            start..end
        };
        pieces.chunk_by(|piece, next| self.joins(piece, next)).map(span).collect()
    }
}

/// Which pieces of a sentence make each of its words.
pub struct WordPieces {
    /// Each a part of `positions`.
    words: Vec<Range<u32>>,
    /// Those of all the pieces but the control pieces.
    positions: Vec<u32>,
    /// Whether they were found by their letters, and not by the markers alone.
    pub is_spelt: bool,
}

impl WordPieces {
    /// `words` are those that were aligned, if they are known.
    pub fn find(marker: Marker, pieces: &[&str], words: Option<&[&str]>) -> Self {
        let positions = control::text_positions(pieces, words);
        let pieces = Vec::from_iter(positions.iter().map(|&at| pieces[at as usize]));
        let spelt = words.and_then(|words| marker.spelling(words, &pieces));
        let is_spelt = spelt.is_some();
        Self { words: spelt.unwrap_or_else(|| marker.words(&pieces)), positions, is_spelt }
    }

    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    fn of_word(&self, word: u32) -> &[u32] {
        let Range { start, end } = self.words[word as usize];
        &self.positions[start as usize..end as usize]
    }
}

/// Links each piece of a word to each piece of its partners. The links must be in range.
pub fn project(pieces: &[WordPieces; 2], links: &[Link]) -> Vec<Link> {
    let mut projected = Vec::new();
    for &(i, j) in links {
        for &source in pieces[Source].of_word(i) {
            projected.extend(pieces[Target].of_word(j).iter().map(|&target| (source, target)));
        }
    }
    projected.sort_unstable();
    projected.dedup();
    projected
}
