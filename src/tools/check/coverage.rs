//! Stretches of one side that nothing on the other side accounts for.
//!
//! Each word gets the log of how much likelier it is to look as it does if it lacks a counterpart than
//! if it has one. A stretch weighs the sum of its words, and 1 more for each end that is at the edge
//! of a clause. Then:
//!
//! ```text
//! z = weight + 2 × the side's surplus of letters + s × (its unlinked share − 0.3)
//! score = z² / (z² + 8²)
//! ```

use std::ops::Range;

use super::evidence::{self, SideEvidence};
use super::{Fault, FindingKind};
use crate::knowledge::stats::{Model, WordList};
use crate::linking::aligner::Aligned;
use crate::text::language::{is_punctuation, letter_count};
use crate::text::side::Column::{self, Source};

const CLAUSE_EDGE: f32 = 1.0;
const SURPLUS_WEIGHT: f32 = 2.0;
const USUAL_SHARE: f32 = 0.3;
/// s, by column. What a machine makes up is often the whole of a short sentence, and so a light stretch.
const SHARE_WEIGHTS: [f32; 2] = [3.0, 6.0];
/// About half of the pairs with this z have a fault. One word alone seldom reaches it.
const EVEN_ODDS: f32 = 8.0;
const MAX_STRETCHES: usize = 8;
/// Fewer words than this, all unknown, are no finding.
const MIN_UNKNOWN_WORDS: usize = 3;

pub struct Coverage {
    /// By column: what a letter counts, so that the two sides of the usual pair are equally long.
    letter_scales: [f32; 2],
}

impl Coverage {
    pub fn of(model: &Model) -> Self {
        let letters = |list: &WordList| {
            let words = (0..).zip(list.forms()).filter(|(_, form)| !is_punctuation(form));
            words
                .map(|(id, form)| list.occurrences(id) * letter_count(form) as f64)
                .sum::<f64>()
                .max(1.0)
        };
        let totals = model.pair.by_column(model.words.each_ref().map(letters));
        Self { letter_scales: totals.map(|total| ((totals[0] + totals[1]) / 2.0 / total) as f32) }
    }

    /// Adds the stretches that reach `min_confidence`, and gives each column's score.
    pub(super) fn judge(
        &self,
        aligned: &Aligned<'_>,
        min_confidence: f32,
        faults: &mut Vec<Fault>,
    ) -> [f32; 2] {
        if !aligned.has_words() {
            return Column::BOTH.map(|column| {
                let tokens = aligned.tokens[column];
                let has_text = tokens.iter().any(|token| !is_punctuation(token));
                faults.extend(has_text.then(|| fault(column, 0..tokens.len(), 1.0)));
                f32::from(has_text)
            });
        }
        let mut sides = evidence::of(aligned);
        let lengths = Column::BOTH.map(|column| sides[column].letters * self.letter_scales[column]);
        Column::BOTH.map(|column| {
            // In rough standard deviations, which grow with the root of the length.
            let surplus = (lengths[column] - lengths[column.opposite()])
                / (3.0 * (lengths[0] + lengths[1] + 1.0).sqrt());
            let SideEvidence { weights, is_known, unlinked_share, .. } = &mut sides[column];
            let of_pair =
                SURPLUS_WEIGHT * surplus + SHARE_WEIGHTS[column] * (*unlinked_share - USUAL_SHARE);
            let (mut weight, mut stretch) = heaviest(weights);
            let score = confidence(weight + of_pair);
            for _ in 0..MAX_STRETCHES {
                if stretch.is_empty() || confidence(weight + of_pair) < min_confidence {
                    break;
                }
                let content = Vec::from_iter(is_known[stretch.clone()].iter().flatten());
                if content.contains(&&true) || content.len() >= MIN_UNKNOWN_WORDS {
                    faults.push(fault(column, stretch.clone(), confidence(weight + of_pair)));
                }
                weights[stretch].fill(Some(f32::NEG_INFINITY));
                (weight, stretch) = heaviest(weights);
            }
            score
        })
    }
}

fn fault(column: Column, tokens: Range<usize>, confidence: f32) -> Fault {
    let (kind, reason) = match column {
        Source => (FindingKind::Omission, "nothing in the target renders this"),
        _ => (FindingKind::Addition, "nothing in the source stands for this"),
    };
    Fault { kind, column, tokens, confidence, reason: reason.to_owned() }
}

/// It rises so slowly that even the worst pairs keep their order when it is rounded.
fn confidence(z: f32) -> f32 {
    let softened = z.max(0.0) + libm::log1pf(libm::expf(-z.abs()));
    softened * softened / (softened * softened + EVEN_ODDS * EVEN_ODDS)
}

/// The stretch with the greatest weight. It is empty if none has a positive one. Punctuation is `None`.
fn heaviest(weights: &[Option<f32>]) -> (f32, Range<usize>) {
    let edge = |neighbour: usize| {
        if weights.get(neighbour).is_some_and(Option::is_some) { 0.0 } else { CLAUSE_EDGE }
    };
    let (mut best, mut sum, mut start) = ((0.0, 0..0), f32::NEG_INFINITY, 0);
    for (at, weight) in weights.iter().enumerate() {
        let Some(weight) = weight else { continue };
        if sum <= edge(at.wrapping_sub(1)) {
            (sum, start) = (edge(at.wrapping_sub(1)), at);
        }
        sum += weight;
        if sum + edge(at + 1) > best.0 {
            best = (sum + edge(at + 1), start..at + 1);
        }
    }
    best
}
