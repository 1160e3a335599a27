//! Forward-backward for one direction of the HMM (Vogel, Ney and Tillmann 1996).
//!
//! Each emitted word fⱼ is at a position aⱼ of the given sentence e, or is NULL. As in Och and Ney
//! (2003), a NULL state remembers the last position, so the next jump starts there. The chain starts
//! just before the first position, and ends with a jump to just after the last.
//!
//! ```text
//! α′ⱼ(i) = w(fⱼ | eᵢ) Σₖ αⱼ₋₁(k) sⱼ(i - k)              fⱼ is at i
//! αⱼ(i)  = α′ⱼ(i) + w(fⱼ | NULL) αⱼ₋₁(i)                the last position so far is i
//! βⱼ₋₁(k) = Σᵢ sⱼ(i - k) w(fⱼ | eᵢ) βⱼ(i) + w(fⱼ | NULL) βⱼ(k)
//! q(aⱼ = i) = α′ⱼ(i) βⱼ(i) / Z
//! ```
//!
//! w is an [emission weight](super::emission), sⱼ a [jump weight](super::jumps), and Z the weight of
//! all paths. The jumps are not normalised for each position: only Z is.
//!
//! α and β are rescaled at each word, to stay in range. `Band` is only for speed: all far jumps
//! weigh the same, so the sum over k takes the near positions one by one and the rest as one total.
//! The tests check the result against a sum over every path.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::jumps::{BUCKETS, FAR, MAX_JUMP, Weights, bucket};
use crate::support::grid::{Block, Grid, LANES, LogProduct, zero_padded};

/// Added to every rescaled α and β, which keeps slow denormal numbers out of the sums. It is too
/// small to show in a posterior, and large enough that a product of three is a normal `f32`.
const MIN_SHARE: f32 = 1e-12;

/// One direction of one sentence pair.
pub struct Chain<'a> {
    /// A row for each emitted word, with its weight at each position.
    pub emissions: &'a Grid,
    /// Each emitted word's weight as NULL.
    pub nulls: &'a [f32],
    /// The jump into each emitted word, and then the jump to the end.
    pub jumps: &'a [Weights],
}

#[derive(Default)]
pub struct Lattice {
    /// α. Row `j` is the weight of each last position before word `j` is emitted.
    alpha: Grid,
    /// The same for having emitted nothing but NULL so far.
    alpha_unstarted: Vec<f32>,
    /// β, the weight of the rest of the chain from each last position, and that times the emissions.
    beta: Grid,
    band: Band,
}

/// A jump's weights with far ones on both sides, so that a vector can be read at any offset.
struct Band {
    blocks: [Block; BUCKETS / LANES + 2 * Band::MARGIN],
    /// Where the jump of zero is.
    centre: usize,
    far: f32,
}

impl Default for Band {
    fn default() -> Self {
        Self { blocks: bytemuck::Zeroable::zeroed(), centre: 0, far: 0.0 }
    }
}

impl Band {
    /// Blocks of far weights on each side: as many as a vector that starts near the band can reach.
    const MARGIN: usize = 2;

    /// Going backward, each jump has the weight of its opposite.
    #[inline(always)]
    fn set<S: Simd, const BACKWARD: bool>(&mut self, simd: S, weights: &Weights) {
        const PARTS: usize = BUCKETS / LANES;
        self.far = weights[FAR];
        self.centre = Self::MARGIN * LANES + MAX_JUMP + usize::from(BACKWARD);
        for (at, block) in self.blocks.iter_mut().enumerate() {
            block.set(match at.wrapping_sub(Self::MARGIN) {
                part @ 0..PARTS if BACKWARD => {
                    f32x16::from_slice(simd, &weights[(PARTS - 1 - part) * LANES..][..LANES])
                        .reverse()
                }
                part @ 0..PARTS => f32x16::from_slice(simd, &weights[part * LANES..][..LANES]),
                _ => f32x16::splat(simd, self.far),
            });
        }
    }

    /// The jumps from the start, just before position 0, to the positions of `block`.
    #[inline(always)]
    fn from_start<S: Simd>(simd: S, weights: &Weights, block: usize) -> f32x16<S> {
        let far = f32x16::splat(simd, weights[FAR]);
        match block {
            0 => f32x16::from_slice(simd, &weights[MAX_JUMP + 1..][..LANES]),
            1 => f32x16::from_slice(simd, &weights[BUCKETS - LANES..])
                .slide::<{ MAX_JUMP + 1 + 2 * LANES - BUCKETS }>(far),
            _ => far,
        }
    }

    /// For each position `b` of `block`: the sum over `a` of `from[a]` times the weight of `b - a`.
    #[inline(always)]
    fn convolve<S: Simd>(&self, simd: S, from: &[Block], length: usize, block: usize) -> f32x16<S> {
        let weights: &[f32] = bytemuck::cast_slice(&self.blocks);
        let quads = &bytemuck::cast_slice::<Block, [f32; 4]>(from)[..length.div_ceil(4)];
        let start = block * LANES;
        let near = start.saturating_sub(MAX_JUMP) / 4
            ..(start + LANES + MAX_JUMP).div_ceil(4).min(quads.len());
        let mut far = fearless_simd::f32x4::splat(simd, 0.0);
        for outside in [&quads[..near.start], &quads[near.end..]] {
            for quad in outside {
                far += fearless_simd::f32x4::load_array_ref(simd, quad);
            }
        }
        let mut total = f32x16::splat(simd, far.reduce_sum() * self.far);
        for index in near {
            let quad = &quads[index];
            let window = &weights[self.centre + start - 4 * index - 3..][..LANES + 3];
            let first = f32x16::from_slice(simd, &window[3..]) * quad[0]
                + f32x16::from_slice(simd, &window[2..][..LANES]) * quad[1];
            let second = f32x16::from_slice(simd, &window[1..][..LANES]) * quad[2]
                + f32x16::from_slice(simd, &window[..LANES]) * quad[3];
            total += first + second;
        }
        total
    }
}

/// Fills `posteriors` in the shape of the emissions, and gives the log of the total weight of all paths.
#[inline(always)]
pub fn forward_backward<S: Simd>(
    simd: S,
    chain: &Chain<'_>,
    lattice: &mut Lattice,
    posteriors: &mut Grid,
) -> f64 {
    let mut weight = forward(simd, chain, lattice, posteriors);
    weight.multiply(backward(simd, chain, lattice, posteriors));
    weight.ln()
}

/// Leaves α′ in `emitted`, and gives the weight of all paths up to the last word.
#[inline(always)]
fn forward<S: Simd>(
    simd: S,
    chain: &Chain<'_>,
    lattice: &mut Lattice,
    emitted: &mut Grid,
) -> LogProduct {
    let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
    let Lattice { alpha, alpha_unstarted, band, .. } = lattice;
    let (zero, tiny) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, MIN_SHARE));
    emitted.reshape(words, positions);
    alpha.reshape(words + 1, positions);
    alpha.row_mut(0).fill(0.0);
    alpha_unstarted.clear();
    alpha_unstarted.push(1.0);
    let mut weight = LogProduct::ONE;
    for word in 0..words {
        let (jumps, null, waiting) = (&chain.jumps[word], chain.nulls[word], alpha_unstarted[word]);
        band.set::<S, false>(simd, jumps);
        let (previous, next) = alpha.two_rows_mut(word);
        let mut sum = zero;
        for (block, (emitted, emissions)) in
            emitted.blocks_mut(word).iter_mut().zip(chain.emissions.blocks(word)).enumerate()
        {
            let arriving = band.convolve(simd, previous, positions, block)
                + Band::from_start(simd, jumps, block) * waiting;
            let real = arriving * emissions.get(simd);
            let either = real + previous[block].get(simd) * null;
            emitted.set(real);
            next[block].set(either);
            sum += either;
        }
        let total = sum.reduce_sum() + waiting * null;
        for (block, next) in next.iter_mut().enumerate() {
            next.set(next.get(simd) * (1.0 / total) + zero_padded(simd, tiny, block, positions));
        }
        alpha_unstarted.push(waiting * null * (1.0 / total) + MIN_SHARE);
        weight.multiply(total);
    }
    weight
}

/// Converts what `forward` left into posteriors, and gives the weight of the jump to the end.
#[inline(always)]
fn backward<S: Simd>(
    simd: S,
    chain: &Chain<'_>,
    lattice: &mut Lattice,
    posteriors: &mut Grid,
) -> f32 {
    let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
    let Lattice { alpha, alpha_unstarted, beta, band } = lattice;
    let zero = f32x16::splat(simd, 0.0);
    beta.reset(2, positions);
    let to_end = |from: isize| chain.jumps[words][bucket(from, positions as isize)];
    let (mut beta_unstarted, mut ending) = (to_end(-1), 0.0);
    for (position, (beta, alpha)) in
        beta.row_mut(0)[..positions].iter_mut().zip(alpha.row(words)).enumerate()
    {
        *beta = to_end(position as isize);
        ending += *beta * alpha;
    }
    ending += alpha_unstarted[words] * beta_unstarted;

    let (beta, weighted) = beta.two_rows_mut(0);
    for word in (0..words).rev() {
        let (jumps, null) = (&chain.jumps[word], chain.nulls[word]);
        band.set::<S, true>(simd, jumps);
        let (posteriors, previous, emissions) =
            (posteriors.blocks_mut(word), alpha.blocks(word), chain.emissions.blocks(word));
        let (mut paths, mut starting, mut scale) = (zero, zero, zero);
        for (block, beta) in beta.iter().enumerate() {
            let (real, onward) = (
                posteriors[block].get(simd) * beta.get(simd),
                emissions[block].get(simd) * beta.get(simd),
            );
            posteriors[block].set(real);
            weighted[block].set(onward);
            paths += real + previous[block].get(simd) * beta.get(simd) * null;
            starting += onward * Band::from_start(simd, jumps, block);
            scale += onward + beta.get(simd) * null;
        }
        let share = 1.0 / (paths.reduce_sum() + alpha_unstarted[word] * null * beta_unstarted);
        // Any scale that keeps the numbers in range will do, and this one need not wait for the jumps.
        let scale = 1.0 / (scale.reduce_sum() + beta_unstarted * null);
        for (block, beta) in beta.iter_mut().enumerate() {
            posteriors[block].set(posteriors[block].get(simd) * share);
            let either = band.convolve(simd, weighted, positions, block) + beta.get(simd) * null;
            beta.set(zero_padded(simd, either * scale + MIN_SHARE, block, positions));
        }
        beta_unstarted = (starting.reduce_sum() + beta_unstarted * null) * scale;
    }
    ending
}
