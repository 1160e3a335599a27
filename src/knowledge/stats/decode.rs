//! From the posteriors of a sentence pair to its statistical links A. With q the mean of the two
//! directions' posteriors:
//!
//! ```text
//! posterior      A = {(i, j) : q(i, j) > 0.5}
//! Viterbi        A = the links that lie on the likeliest paths of both directions
//! minimum risk   A = argmax 2 Σ_A q(i, j) / (|A| + Σ q(i, j)), which estimates 1 - AER
//! ```
//!
//! Only the floor under the candidates of minimum risk is for speed.

use super::posteriors::Posteriors;
use crate::text::side::Side;

/// The mean posterior that a link needs. More trades recall for precision. At one half, a link
/// is likelier than not.
/// Sensitivity: +0.43 at 0.4, +0.82 at 0.6.
const THRESHOLD: f32 = 0.5;
/// Weaker links are never taken, and add little to Σ q, so they are not worth sorting.
const MIN_CANDIDATE_POSTERIOR: f32 = 0.01;

/// How the statistical links are chosen.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    clap::ValueEnum,
    serde::Serialize,
    serde::Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub enum Decoding {
    /// Every link whose mean posterior is high enough
    #[default]
    Posterior,
    /// The links on the likeliest paths of both directions
    Viterbi,
    /// The links that make the expected alignment error rate least
    Mbr,
}

impl Decoding {
    pub fn name(self) -> &'static str {
        match self {
            Self::Posterior => "posterior",
            Self::Viterbi => "viterbi",
            Self::Mbr => "minimum-risk",
        }
    }
}

impl Posteriors {
    /// Appends the links, each as its main and its other position.
    pub fn decode(&self, decoding: Decoding, links: &mut Vec<[usize; 2]>) {
        match decoding {
            Decoding::Posterior => self.each_above(THRESHOLD, |positions, _| links.push(positions)),
            Decoding::Viterbi => {
                let [main, other] = Side::BOTH.map(|side| self.best_path(side));
                let agreed = main
                    .iter()
                    .enumerate()
                    .filter_map(|(i, &j)| (other[j?] == Some(i)).then_some([i, j?]));
                links.extend(agreed);
            }
            Decoding::Mbr => {
                let mut ranked = Vec::new();
                self.each_above(MIN_CANDIDATE_POSTERIOR, |positions, posterior| {
                    ranked.push((posterior, positions))
                });
                ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
                let posteriors: Vec<f32> = ranked.iter().map(|&(posterior, _)| posterior).collect();
                links.extend(
                    ranked[..minimum_risk_count(&posteriors)]
                        .iter()
                        .map(|&(_, positions)| positions),
                );
            }
        }
    }
}

/// How many of the likeliest links to take. 1 - AER is about 2 x expected hits / (taken + expected
/// true links), which rises for as long as the next link's posterior is above half of it.
fn minimum_risk_count(descending: &[f32]) -> usize {
    let expected: f32 = descending.iter().sum();
    let mut hits = 0.0;
    let improves = |&(taken, &posterior): &(usize, &f32)| {
        let half_score = hits / (taken as f32 + expected);
        hits += posterior;
        posterior > half_score
    };
    descending.iter().enumerate().take_while(improves).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn minimum_risk_takes_the_best_number_of_links() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..200 {
            let mut posteriors: Vec<f32> = (0..random.usize(1..12)).map(|_| random.f32()).collect();
            posteriors.sort_by(|a, b| b.total_cmp(a));
            let expected: f32 = posteriors.iter().sum();
            let score =
                |taken: usize| posteriors[..taken].iter().sum::<f32>() / (taken as f32 + expected);
            let best = (0..=posteriors.len()).map(score).fold(0.0, f32::max);
            assert!(best - score(minimum_risk_count(&posteriors)) < 1e-6);
        }
    }
}
