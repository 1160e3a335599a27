//! IBM Model 1 (Brown et al. 1993), with a prior for the diagonal like that of Dyer, Chahuneau and
//! Smith (2013). Each of the m emitted words picks one of the l given ones, or NULL, by itself:
//!
//! ```text
//! q(aⱼ = i) = d(i, j) w(fⱼ | eᵢ) / Σₖ d(k, j) (w(fⱼ | eₖ) + w(fⱼ | NULL))
//! d(i, j)   = (1 + λ |(i + ½) / l - (j + ½) / m| / 3)⁻³
//! ```
//!
//! λ is the tension. The cubic stands in for exp(-λ |…|), whose last bits differ between systems.
//! Only the work on 16 positions at once is for speed.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use crate::support::grid::{Grid, LogProduct, columns_of, zero_padded};

/// λ. More starts languages of a like word order off better, and the others worse.
/// Sensitivity: -0.03 at half, +0.22 at double.
pub const TENSION: f32 = 2.0;

/// Fills `posteriors` in the shape of the emissions. With `tension` above zero, positions near the
/// diagonal are likelier. Gives the log of the total weight.
#[inline(always)]
pub fn posteriors<S: Simd>(
    simd: S,
    emissions: &Grid,
    nulls: &[f32],
    tension: f32,
    posteriors: &mut Grid,
) -> f64 {
    let (words, positions) = (emissions.rows(), emissions.columns());
    posteriors.reshape(words, positions);
    let mut weight = LogProduct::ONE;
    for (word, null) in nulls[..words].iter().enumerate() {
        let centre = (word as f32 + 0.5) / words as f32;
        let (mut priors, mut weights) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, 0.0));
        let row = posteriors.blocks_mut(word);
        for (block, (cells, emissions)) in row.iter_mut().zip(emissions.blocks(word)).enumerate() {
            let distance =
                ((columns_of(simd, block) + 0.5) * (1.0 / positions as f32) - centre).abs();
            let base = distance * (tension / 3.0) + 1.0;
            let prior = zero_padded(
                simd,
                f32x16::splat(simd, 1.0) / (base * base * base),
                block,
                positions,
            );
            cells.set(prior * emissions.get(simd));
            priors += prior;
            weights += cells.get(simd);
        }
        let priors = priors.reduce_sum();
        let total = weights.reduce_sum() + null * priors;
        for cells in row {
            cells.set(cells.get(simd) * (1.0 / total));
        }
        weight.multiply(total / priors);
    }
    weight.ln()
}
