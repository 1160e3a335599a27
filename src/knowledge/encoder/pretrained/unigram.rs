//! SentencePiece's unigram model (Kudo 2018): the likeliest way to spell a word in pieces.
//!
//! `tokenizers` has one too, but takes a second and 300 MB to load XLM-R's 250,000 pieces.

use std::borrow::Cow;

use serde::Deserialize;

use crate::text::corpus::Vocabulary;

/// How much less likely than the rarest piece a character without a piece is, as a logarithm.
const UNKNOWN_PENALTY: f64 = 10.0;

/// A piece and its log probability, as `tokenizer.json` lists them.
#[derive(Deserialize)]
pub struct ScoredPiece<'a>(#[serde(borrow)] Cow<'a, str>, f64);

pub struct Unigram {
    pieces: Vocabulary,
    /// For each of those, its id in the model and its log probability.
    entries: Vec<(u32, f64)>,
    longest: usize,
    unknown: (u32, f64),
}

impl Unigram {
    /// No text is ever spelt with a piece in `special`.
    pub fn new(listed: &[ScoredPiece<'_>], unknown: u32, special: &[u32]) -> Self {
        let lowest = listed.iter().map(|piece| piece.1).fold(0.0, f64::min);
        let (mut pieces, mut entries, mut longest) = (Vocabulary::default(), Vec::new(), 0);
        for (ScoredPiece(text, score), id) in listed.iter().zip(0..) {
            if !special.contains(&id) && pieces.intern(text) as usize == entries.len() {
                entries.push((id, *score));
                longest = text.len().max(longest);
            }
        }
        Self { pieces, entries, longest, unknown: (unknown, lowest - UNKNOWN_PENALTY) }
    }

    pub fn id(&self, piece: &str) -> Option<u32> {
        self.pieces.id(piece).map(|index| self.entries[index as usize].0)
    }

    /// A run of characters that have no piece is one unknown piece.
    pub fn spell(&self, text: &str) -> Vec<u32> {
        // For each byte, the best way to get there: its score, its last piece and where that starts.
        let mut best: Vec<Option<(f64, u32, usize)>> = vec![None; text.len() + 1];
        for (start, _) in text.char_indices() {
            let so_far = best[start].map_or(0.0, |way| way.0);
            let reach = text[start..].char_indices().take_while(|&(at, _)| at <= self.longest);
            for (at, last) in reach {
                let end = start + at + last.len_utf8();
                let entry =
                    self.pieces.id(&text[start..end]).map(|index| self.entries[index as usize]);
                if let Some((id, score)) = entry.or((at == 0).then_some(self.unknown))
                    && best[end].is_none_or(|way| so_far + score > way.0)
                {
                    best[end] = Some((so_far + score, id, start));
                }
            }
        }
        let path = std::iter::successors(best[text.len()], |&(.., start)| best[start]);
        let mut ids: Vec<u32> = path.map(|(_, id, _)| id).collect();
        ids.dedup_by(|a, b| a == b && *a == self.unknown.0);
        ids.reverse();
        ids
    }
}

#[cfg(test)]
mod tests {
    use tokenizers::Model;

    use super::*;

    #[test]
    fn it_spells_as_the_tokenizers_crate_does() {
        let mut random = fastrand::Rng::with_seed(7);
        let text = |random: &mut fastrand::Rng, letters: &str, longest| -> String {
            let letters = Vec::from_iter(letters.chars());
            (0..random.usize(1..=longest)).map(|_| letters[random.usize(..letters.len())]).collect()
        };
        let mut listed = vec![("<unk>".to_owned(), 0.0)];
        while listed.len() < 40 {
            let piece = text(&mut random, "abé語", 4);
            if listed.iter().all(|(known, _)| *known != piece) {
                listed.push((piece, -1.0 - 9.0 * random.f64()));
            }
        }
        let pieces =
            Vec::from_iter(listed.iter().map(|(text, score)| ScoredPiece(text.into(), *score)));
        let ours = Unigram::new(&pieces, 0, &[0]);
        let theirs = tokenizers::models::unigram::Unigram::from(listed.clone(), Some(0), false);
        let theirs = theirs.unwrap();
        for _ in 0..2000 {
            let word = text(&mut random, "aabbéé語語x", 12);
            let expected = Vec::from_iter(theirs.tokenize(&word).unwrap().iter().map(|t| t.id));
            assert_eq!(ours.spell(&word), expected, "{word}");
        }
    }
}
