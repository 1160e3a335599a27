//! The likeliest path through one direction of the HMM: the recursion of [`hmm`](super::hmm), with
//! a maximum for each sum.
//!
//! ```text
//! δⱼ(i) = max(w(fⱼ | eᵢ) maxₖ δⱼ₋₁(k) sⱼ(i - k), w(fⱼ | NULL) δⱼ₋₁(i))
//! ```
//!
//! Ranking the states, so as to try only one far jump, is for speed.

use super::hmm::Chain;
use super::jumps::{FAR, MAX_JUMP, bucket};

/// The position of each emitted word, or `None` for NULL.
pub fn best_path(chain: &Chain<'_>) -> Vec<Option<usize>> {
    let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
    // State 0 is the start, and state p + 1 has position p as the last one.
    let states = positions + 1;
    let mut best = vec![0.0f64; states];
    best[0] = 1.0;
    // For each word and state: the state that it jumped from, or `None` if it stayed there as NULL.
    let mut origins: Vec<Option<u32>> = vec![None; words * states];
    for word in 0..words {
        let origins = &mut origins[word * states..][..states];
        let mut next: Vec<f64> =
            best.iter().map(|weight| weight * f64::from(chain.nulls[word])).collect();
        let ranked = by_weight(&best);
        for state in 1..states {
            let (weight, from) = best_jump(&best, &ranked, &chain.jumps[word], state);
            let weight = weight * f64::from(chain.emissions[(word, state - 1)]);
            if weight > next[state] {
                (next[state], origins[state]) = (weight, Some(from as u32));
            }
        }
        let top = next.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        best = next.iter().map(|weight| weight / top).collect();
    }
    let (_, mut state) = best_jump(&best, &by_weight(&best), &chain.jumps[words], states);
    let mut path = vec![None; words];
    for word in (0..words).rev() {
        if let Some(from) = origins[word * states + state] {
            path[word] = Some(state - 1);
            state = from as usize;
        }
    }
    path
}

fn by_weight(weights: &[f64]) -> Vec<usize> {
    let mut states: Vec<usize> = (0..weights.len()).collect();
    states.sort_by(|&a, &b| weights[b].total_cmp(&weights[a]));
    states
}

/// Far jumps all weigh the same, so only the heaviest far state needs trying.
fn best_jump(weights: &[f64], ranked: &[usize], jumps: &[f32], to: usize) -> (f64, usize) {
    let jump = |from: usize| bucket(from as isize, to as isize);
    let near = to.saturating_sub(MAX_JUMP)..weights.len().min(to + MAX_JUMP + 1);
    let far = ranked.iter().copied().find(|&from| jump(from) == FAR);
    let weighed = near.chain(far).map(|from| (weights[from] * f64::from(jumps[jump(from)]), from));
    weighed.fold((0.0, 0), |best, next| if next.0 > best.0 { next } else { best })
}
