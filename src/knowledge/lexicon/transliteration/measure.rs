//! How well a cost table tells true pairs of names from all the others.

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::search::{THRESHOLD, Transliterator};
use crate::text::side::Side::{Main, Other};

#[derive(Debug, Serialize)]
pub struct TableAccuracy {
    pub pairs: usize,
    pub mismatched_pairs: usize,
    pub threshold: f32,
    /// The share of pairs whose second word is closer to the first than any wrong word is.
    pub top1_accuracy: f64,
    /// The share of pairs that reach the threshold.
    pub recall: f64,
    /// The share of mismatched pairs that reach it.
    pub false_accept_rate: f64,
}

/// Compares each first word of `pairs`, which are folded and not empty, with every second word.
pub fn measure(transliterator: &Transliterator, pairs: &[[String; 2]]) -> TableAccuracy {
    let listed = FxHashSet::from_iter(pairs.iter().map(|[first, second]| (first, second)));
    let seconds = FxHashSet::from_iter(pairs.iter().map(|[_, second]| second));
    let seconds =
        Vec::from_iter(seconds.into_iter().map(|w| (w, transliterator.prepare(Other, w))));
    let count = |[word, partner]: &[String; 2]| {
        let name = transliterator.prepare(Main, word);
        let true_similarity =
            transliterator.similarity_from(0.0, &name, &transliterator.prepare(Other, partner));
        let (mut best, mut mismatched, mut accepted) = (0.0, 0, 0);
        for (_, other) in seconds.iter().filter(|(other, _)| !listed.contains(&(word, other))) {
            let similarity =
                transliterator.similarity_from(true_similarity.min(THRESHOLD), &name, other);
            best = similarity.max(best);
            mismatched += 1;
            accepted += usize::from(similarity >= THRESHOLD);
        }
        [
            usize::from(true_similarity > best),
            usize::from(true_similarity >= THRESHOLD),
            mismatched,
            accepted,
        ]
    };
    let add = |a: [usize; 4], b: [usize; 4]| std::array::from_fn(|index| a[index] + b[index]);
    let [ranked_first, recalled, mismatched, accepted] =
        pairs.par_iter().map(count).reduce(|| [0; 4], add);
    TableAccuracy {
        pairs: pairs.len(),
        mismatched_pairs: mismatched,
        threshold: THRESHOLD,
        top1_accuracy: ranked_first as f64 / pairs.len() as f64,
        recall: recalled as f64 / pairs.len() as f64,
        false_accept_rate: accepted as f64 / mismatched.max(1) as f64,
    }
}
