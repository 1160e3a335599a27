//! How many errors a pair is likely to have for each of its words.
//!
//! The weights are those of a linear regression on the errors in ten files `tune.tsv`.

use crate::linking::aligner::Aligned;
use crate::linking::rules::Kind;
use crate::text::side::Side;

/// Of 1 less a link's confidence, and of the posterior of two words that have no link.
const UNSURE: f32 = 0.73;
const UNLINKED_CONTENT_WORD: f32 = 0.27;
const UNLINKED_FUNCTION_WORD: f32 = 0.1;
/// Lower posteriors add up to next to nothing.
const MIN_POSTERIOR: f32 = 0.02;
/// Added to each pair's words, or headings of one odd word would fill the top of the list.
const EXTRA_WORDS: usize = 5;

pub fn doubt(aligned: &Aligned<'_>) -> f32 {
    if !aligned.has_words() {
        return 0.0;
    }
    let (links, words) = (aligned.record(), aligned.sentences());
    let mut errors: f32 = links.iter().map(|link| UNSURE * (1.0 - link.confidence)).sum();
    aligned.posteriors().each_above(MIN_POSTERIOR, |positions, posterior| {
        if links.get(positions).is_none() {
            errors += UNSURE * posterior;
        }
    });
    for side in Side::BOTH {
        for (position, word) in words[side].iter().enumerate() {
            if links.partners(side, position).next().is_none() {
                errors += match word.rules.kind {
                    Kind::Content => UNLINKED_CONTENT_WORD,
                    Kind::Function => UNLINKED_FUNCTION_WORD,
                    Kind::Punctuation => 0.0,
                };
            }
        }
    }
    errors / (words.iter().map(Vec::len).sum::<usize>() + EXTRA_WORDS) as f32
}
