//! What a corpus's file says of a pair besides its tokens.

use serde::{Deserialize, Serialize};

use super::Offsets;

/// Most pairs have none. Each array is by column, and places are in characters.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Details {
    /// A verse's reference, a key, or the id of a row or a unit. It is empty for a line that lacks
    /// one where the others have it.
    pub id: Option<String>,
    /// Each with the place of its word.
    pub lemmas: [Vec<(Offsets, String)>; 2],
    /// In a bridge: where each of a side's verses starts, and its number.
    pub verses: [Vec<(u32, u16)>; 2],
    /// The text, if its spacing cannot be told from its tokens.
    pub verbatim: [Option<String>; 2],
    /// The tokens of a pair that is too long to align, if the reader was asked for them.
    pub overlong: Option<Box<[Vec<String>; 2]>>,
}

impl Details {
    pub fn with_id(id: Option<String>) -> Self {
        Self { id, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// For each lemma, the token that holds most of its word.
pub fn lemma_tokens<'a>(
    lemmas: &'a [(Offsets, String)],
    tokens: &[Offsets],
) -> impl Iterator<Item = (usize, &'a str)> {
    lemmas.iter().filter_map(|&([start, end], ref lemma)| {
        let first = tokens.partition_point(|token| token[1] <= start);
        let touching = (first..tokens.len()).take_while(|&at| tokens[at][0] < end);
        let overlap = |&at: &usize| tokens[at][1].min(end) - tokens[at][0].max(start);
        Some((touching.max_by_key(overlap)?, lemma.as_str()))
    })
}

/// A sentence as the user wrote it, with the place of each token.
pub struct WrittenSentence {
    characters: Vec<char>,
    pub offsets: Vec<Offsets>,
}

impl WrittenSentence {
    /// `offsets` are given for raw text.
    pub fn new(tokens: &[&str], offsets: Option<&[Offsets]>, verbatim: Option<&str>) -> Self {
        let Some(offsets) = offsets else {
            return Self::of_tokenised(verbatim.unwrap_or(&tokens.join(" ")), tokens);
        };
        let mut characters = Vec::from_iter(verbatim.unwrap_or_default().chars());
        if verbatim.is_none() {
            for (token, &[start, _]) in tokens.iter().zip(offsets) {
                characters.resize(start as usize, ' ');
                characters.extend(token.chars());
            }
        }
        Self { characters, offsets: offsets.to_vec() }
    }

    fn of_tokenised(text: &str, tokens: &[&str]) -> Self {
        let (mut offsets, mut rest, mut end) = (Vec::new(), text, 0);
        for token in tokens {
            let (gap, after) = rest.split_once(token).unwrap_or(("", rest));
            let start = end + gap.chars().count() as u32;
            (rest, end) = (after, start + token.chars().count() as u32);
            offsets.push([start, end]);
        }
        Self { characters: text.chars().collect(), offsets }
    }

    pub fn text(&self, [start, end]: Offsets) -> String {
        self.characters.iter().take(end as usize).skip(start as usize).collect()
    }

    pub fn length(&self) -> u32 {
        self.characters.len() as u32
    }
}
