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
//! α and β are rescaled at each word, to stay in range. Each step waits for the one before, so one
//! loop takes a step of each, for speed. The tests check the result against a sum over every path.

mod band;

use band::Band;
use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x8, f32x16};

use super::jumps::{Weights, bucket};
use crate::support::grid::{Block, Grid, LANES, LogProduct, zero_padded};
use crate::support::simd::simd_level;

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
    /// β. Row `j` is the weight of the rest of the chain from each last position at that point.
    beta: Grid,
    /// Both again, for having emitted nothing but NULL so far.
    alpha_unstarted: Vec<f32>,
    beta_unstarted: Vec<f32>,
    /// One row: β times a word's emissions.
    onward: Grid,
}

/// Fills `posteriors` in the shape of the emissions, and gives the log of the total weight of all paths.
/// `after_step` is called once for each emitted word, so that a caller can interleave other work.
pub fn forward_backward(
    chain: &Chain<'_>,
    lattice: &mut Lattice,
    posteriors: &mut Grid,
    after_step: impl FnMut(),
) -> f64 {
    let level = simd_level();
    match chain.emissions.columns().div_ceil(LANES) {
        1 => {
            dispatch!(level, simd => run(simd, chain, lattice, posteriors, Fixed::<1>, after_step))
        }
        2 => {
            dispatch!(level, simd => run(simd, chain, lattice, posteriors, Fixed::<2>, after_step))
        }
        3 => {
            dispatch!(level, simd => run(simd, chain, lattice, posteriors, Fixed::<3>, after_step))
        }
        width => dispatch!(level, simd => run(simd, chain, lattice, posteriors, width, after_step)),
    }
}

/// The blocks in a row. For the usual lengths it is a constant, so that the loops are unrolled.
trait Width: Copy {
    fn blocks(self) -> usize;
}

#[derive(Clone, Copy)]
struct Fixed<const BLOCKS: usize>;

impl<const BLOCKS: usize> Width for Fixed<BLOCKS> {
    #[inline(always)]
    fn blocks(self) -> usize {
        BLOCKS
    }
}

impl Width for usize {
    #[inline(always)]
    fn blocks(self) -> usize {
        self
    }
}

#[inline(always)]
fn run<S: Simd>(
    simd: S,
    chain: &Chain<'_>,
    lattice: &mut Lattice,
    posteriors: &mut Grid,
    width: impl Width,
    mut after_step: impl FnMut(),
) -> f64 {
    let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
    let steps = Steps { simd, chain, width: width.blocks(), positions };
    posteriors.reshape(words, positions);
    lattice.start(chain);
    let mut weight = LogProduct::ONE;
    // A band is made a step before it is read: a load that spans two fresh stores would stall.
    let mut bands = [[Band::EMPTY; 2]; 2];
    steps.make_bands(0, &mut bands[0]);
    for word in 0..words {
        steps.make_bands(word + 1, &mut bands[(word + 1) % 2]);
        let [forward, backward] = &bands[word % 2];
        weight.multiply(steps.forward(word, forward, lattice, posteriors));
        steps.backward(words - 1 - word, backward, lattice);
        after_step();
    }
    for word in 0..words {
        steps.finish(word, lattice, posteriors);
    }
    weight.multiply(lattice.ending(words));
    weight.ln()
}

impl Lattice {
    /// Sets α before the first word, and β after the last.
    fn start(&mut self, chain: &Chain<'_>) {
        let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
        let to_end = |from: isize| chain.jumps[words][bucket(from, positions as isize)];
        self.alpha.reshape(words + 1, positions);
        self.alpha.row_mut(0).fill(0.0);
        self.beta.reshape(words + 1, positions);
        let (last, padding) = self.beta.row_mut(words).split_at_mut(positions);
        last.iter_mut().zip(0..).for_each(|(beta, position)| *beta = to_end(position));
        padding.fill(0.0);
        self.alpha_unstarted.resize(words + 1, 0.0);
        self.beta_unstarted.resize(words + 1, 0.0);
        (self.alpha_unstarted[0], self.beta_unstarted[words]) = (1.0, to_end(-1));
        self.onward.reshape(1, positions);
    }

    /// The weight of the jump to the end.
    fn ending(&self, words: usize) -> f32 {
        let cells = self.beta.row(words)[..self.beta.columns()].iter().zip(self.alpha.row(words));
        cells.fold(0.0, |sum, (beta, alpha)| sum + beta * alpha)
            + self.alpha_unstarted[words] * self.beta_unstarted[words]
    }
}

#[derive(Clone, Copy)]
struct Steps<'a, S> {
    simd: S,
    chain: &'a Chain<'a>,
    width: usize,
    positions: usize,
}

impl<S: Simd> Steps<'_, S> {
    /// [`Band::convolve`], skipping each group of four cells of `row` that is all padding.
    #[inline(always)]
    fn convolve(&self, band: &Band, row: &[Block], block: usize) -> f32x16<S> {
        let in_last_block = (self.positions - 1) % LANES / 4 + 1;
        let fours = &bytemuck::cast_slice(row)[..4 * (self.width - 1) + in_last_block];
        if S::f32s::LEN < LANES && block + 1 == self.width && in_last_block <= 2 {
            // The compiler leaves out the work on the half that is dropped.
            band.convolve(self.simd, fours, block).split().0.combine(f32x8::splat(self.simd, 0.0))
        } else {
            band.convolve(self.simd, fours, block)
        }
    }

    /// Fills the bands of jump weights for the forward and the backward half of a step.
    #[inline(always)]
    fn make_bands(&self, step: usize, [forward, backward]: &mut [Band; 2]) {
        let jumps = self.chain.jumps;
        forward.set_forward(self.simd, &jumps[step]);
        backward
            .set_backward(self.simd, &jumps[self.chain.emissions.rows().saturating_sub(step + 1)]);
    }

    /// Works out α after `word`, leaves α′ in `emitted`, and gives the scale that it took out.
    #[inline(always)]
    fn forward(&self, word: usize, band: &Band, lattice: &mut Lattice, emitted: &mut Grid) -> f32 {
        let Self { simd, chain, width, positions } = *self;
        let (jumps, null) = (&chain.jumps[word], chain.nulls[word]);
        let waiting = lattice.alpha_unstarted[word];
        let (previous, next) = lattice.alpha.two_rows_mut(word);
        let (previous, next) = (&previous[..width], &mut next[..width]);
        let emitted = &mut emitted.blocks_mut(word)[..width];
        let emissions = &chain.emissions.blocks(word)[..width];
        let mut sum = f32x16::splat(simd, 0.0);
        for block in 0..width {
            let arriving = self.convolve(band, previous, block)
                + Band::from_start(simd, jumps, block) * waiting;
            let real = arriving * emissions[block].get(simd);
            let either = real + previous[block].get(simd) * null;
            emitted[block].set(real);
            next[block].set(either);
            sum += either;
        }
        let (total, tiny) = (sum.reduce_sum() + waiting * null, f32x16::splat(simd, MIN_SHARE));
        for (block, next) in next.iter_mut().enumerate() {
            next.set(next.get(simd) * (1.0 / total) + zero_padded(simd, tiny, block, positions));
        }
        lattice.alpha_unstarted[word + 1] = waiting * null * (1.0 / total) + MIN_SHARE;
        total
    }

    /// Works out β before `word`.
    #[inline(always)]
    fn backward(&self, word: usize, band: &Band, lattice: &mut Lattice) {
        let Self { simd, chain, width, positions } = *self;
        let (jumps, null) = (&chain.jumps[word], chain.nulls[word]);
        let unstarted = lattice.beta_unstarted[word + 1];
        let (before, after) = lattice.beta.two_rows_mut(word);
        let (before, after) = (&mut before[..width], &after[..width]);
        let onward = &mut lattice.onward.blocks_mut(0)[..width];
        let emissions = &chain.emissions.blocks(word)[..width];
        let (mut starting, mut scale) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, 0.0));
        for block in 0..width {
            let weighted = emissions[block].get(simd) * after[block].get(simd);
            onward[block].set(weighted);
            starting += weighted * Band::from_start(simd, jumps, block);
            scale += weighted + after[block].get(simd) * null;
        }
        // Any scale that keeps the numbers in range will do, and this one need not wait for the jumps.
        let scale = 1.0 / (scale.reduce_sum() + unstarted * null);
        for block in 0..width {
            let either = self.convolve(band, onward, block) + after[block].get(simd) * null;
            before[block].set(zero_padded(simd, either * scale + MIN_SHARE, block, positions));
        }
        lattice.beta_unstarted[word] = (starting.reduce_sum() + unstarted * null) * scale;
    }

    /// Converts a word's α′ into its posteriors.
    #[inline(always)]
    fn finish(&self, word: usize, lattice: &Lattice, posteriors: &mut Grid) {
        let (Self { simd, width, .. }, null) = (*self, self.chain.nulls[word]);
        let posteriors = &mut posteriors.blocks_mut(word)[..width];
        let alpha = &lattice.alpha.blocks(word)[..width];
        let beta = &lattice.beta.blocks(word + 1)[..width];
        let mut paths = f32x16::splat(simd, 0.0);
        for block in 0..width {
            let real = posteriors[block].get(simd) * beta[block].get(simd);
            posteriors[block].set(real);
            paths += real + alpha[block].get(simd) * beta[block].get(simd) * null;
        }
        let unstarted = lattice.alpha_unstarted[word] * null * lattice.beta_unstarted[word + 1];
        let share = 1.0 / (paths.reduce_sum() + unstarted);
        for cells in posteriors {
            cells.set(cells.get(simd) * share);
        }
    }
}
