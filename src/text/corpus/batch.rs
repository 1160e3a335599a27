//! Sentence pairs as text, and their tokens.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

use super::details::{Details, lemma_tokens};
use crate::support::grid::lanes_of;
use crate::text::side::Column;

/// A sentence's tokens. They part at ASCII spaces and tabs only, as in fast_align and Marian.
pub fn tokens(sentence: &str) -> impl Iterator<Item = &str> {
    let mut ends = space_positions(sentence.as_bytes()).chain([sentence.len()]);
    let mut start = 0;
    std::iter::from_fn(move || {
        loop {
            let end = ends.next()?;
            let token = &sentence[std::mem::replace(&mut start, end + 1)..end];
            if !token.is_empty() {
                return Some(token);
            }
        }
    })
}

/// Spaces are so close together that a search for each would be slow. So all those in 64 bytes are
/// found at once, as a bit mask.
fn space_positions(text: &[u8]) -> impl Iterator<Item = usize> {
    const STRETCH: usize = u64::BITS as usize;
    text.chunks(STRETCH).enumerate().flat_map(|(number, stretch)| {
        let mut bytes = [0; STRETCH];
        bytes[..stretch.len()].copy_from_slice(stretch);
        let mask = dispatch!(Level::baseline(), simd => {
            let bytes = u8x64::load_array(simd, bytes);
            (bytes.simd_eq(b' ') | bytes.simd_eq(b'\t')).to_bitmask()
        });
        lanes_of(mask).map(move |at| number * STRETCH + at)
    })
}

/// Where a token starts and ends in the user's raw sentence, in characters from 0.
pub type Offsets = [u32; 2];

/// Consecutive sentence pairs, each as the text of its source and its target.
#[derive(Debug, Default)]
pub struct Batch {
    text: String,
    ends: Vec<[usize; 2]>,
    /// These two are empty unless we tokenised the text.
    offsets: Vec<Offsets>,
    offset_ends: Vec<[usize; 2]>,
    /// It ends with the last pair that has any.
    details: Vec<Details>,
}

impl Batch {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    pub(super) fn bytes(&self) -> usize {
        self.text.len()
    }

    pub fn push(&mut self, pair: [&str; 2]) {
        self.push_with(|side, text| text.push_str(pair[side]));
    }

    pub(super) fn push_with(&mut self, mut write_side: impl FnMut(Column, &mut String)) {
        self.ends.push(Column::BOTH.map(|side| {
            write_side(side, &mut self.text);
            self.text.len()
        }));
    }

    /// Gives the pair last pushed its offsets. Either every pair of a batch has them, or none.
    pub fn push_offsets(&mut self, offsets: [&[Offsets]; 2]) {
        self.offset_ends.push(offsets.map(|side| {
            self.offsets.extend(side);
            self.offsets.len()
        }));
    }

    /// Gives the pair last pushed its details.
    pub fn push_details(&mut self, details: Details) {
        if !details.is_empty() {
            self.details.resize_with(self.len() - 1, Details::default);
            self.details.push(details);
        }
    }

    pub fn details(&self, index: usize) -> Option<&Details> {
        self.details.get(index)
    }

    pub fn id(&self, index: usize) -> Option<&str> {
        self.details(index)?.id.as_deref()
    }

    /// The lemmas that the file has for one side of a pair, each with its token's position.
    pub fn lemmas(&self, index: usize, column: Column) -> impl Iterator<Item = (usize, &str)> {
        let both = self.details(index).zip(self.offsets(index));
        both.into_iter().flat_map(move |(details, offsets)| {
            lemma_tokens(&details.lemmas[column], offsets[column])
        })
    }

    pub fn pair(&self, index: usize) -> [&str; 2] {
        ranges(&self.ends, index).map(|range| &self.text[range])
    }

    /// The offsets of a pair's tokens, if the text was raw.
    pub fn offsets(&self, index: usize) -> Option<[&[Offsets]; 2]> {
        (index < self.offset_ends.len())
            .then(|| ranges(&self.offset_ends, index).map(|range| &self.offsets[range]))
    }

    /// A copy of some of its pairs.
    pub fn part(&self, indices: std::ops::Range<usize>) -> Self {
        let mut part = Self::default();
        part.extend(self, indices);
        part
    }

    pub fn extend(&mut self, other: &Self, indices: std::ops::Range<usize>) {
        for index in indices {
            self.push(other.pair(index));
            if let Some(offsets) = other.offsets(index) {
                self.push_offsets(offsets);
            }
            self.push_details(other.details(index).cloned().unwrap_or_default());
        }
    }

    pub fn pairs(&self) -> impl Iterator<Item = [&str; 2]> {
        (0..self.len()).map(|index| self.pair(index))
    }

    /// Each pair's tokens.
    pub fn token_lists(&self) -> Vec<[Vec<&str>; 2]> {
        (0..self.len()).map(|index| self.token_list(index)).collect()
    }

    pub fn token_list(&self, index: usize) -> [Vec<&str>; 2] {
        let (pair, offsets) = (self.pair(index), self.offsets(index));
        Column::BOTH.map(|side| match offsets {
            Some(offsets) => measured_tokens(pair[side], offsets[side]).collect(),
            None => {
                // Room for as many as most text has, so that the list seldom grows.
                let mut list = Vec::with_capacity(pair[side].len() / 4 + 1);
                list.extend(tokens(pair[side]));
                list
            }
        })
    }
}

/// Splits text that we tokenised. It goes by the offsets and not by spaces, as a tag may hold spaces.
fn measured_tokens<'a>(mut rest: &'a str, offsets: &[Offsets]) -> impl Iterator<Item = &'a str> {
    offsets.iter().map(move |[start, end]| {
        let length =
            rest.char_indices().nth((end - start) as usize).map_or(rest.len(), |(at, _)| at);
        let token = &rest[..length];
        rest = rest.get(length + 1..).unwrap_or_default();
        token
    })
}

fn ranges(ends: &[[usize; 2]], index: usize) -> [std::ops::Range<usize>; 2] {
    let start = if index == 0 { 0 } else { ends[index - 1][Column::Target] };
    let [middle, end] = ends[index];
    [start..middle, middle..end]
}
