//! Forward-backward for one direction of the HMM.
//!
//! Each emitted word is at a position of the other sentence, or is NULL. A NULL state remembers the
//! last position, so the next jump starts there. The chain starts just before the first position
//! and ends with a jump to just after the last.

use super::grid::{Grid, LANES, Vector, padded, sum, vectors, vectors_mut};
use super::jumps::{FAR, REACH, Weights, bucket};

/// Smaller shares are raised to this, which keeps slow denormal numbers out of the sums.
const TINY: f32 = 1e-12;
/// Room on both sides of the jump weights, so that a whole vector can be read at any offset.
const MARGIN: usize = LANES;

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
    /// Row `j` is the weight of each last position before word `j` is emitted.
    before: Grid,
    /// The same for having emitted nothing but NULL so far.
    unstarted: Vec<f32>,
    after: Vec<f32>,
    spread: Vec<f32>,
    weighted: Vec<f32>,
    inside: Vec<f32>,
}

/// `to[b] = sum over a of from[a] * weights[b - a]`, or of `weights[a - b]` when going backward.
#[inline(always)]
fn convolve<const BACKWARD: bool>(from: &[f32], length: usize, weights: &Weights, to: &mut [f32]) {
    let mut band = [weights[FAR]; FAR + 2 * MARGIN + 4];
    for at in 0..FAR {
        band[MARGIN + 4 + at] = weights[if BACKWARD { FAR - 1 - at } else { at }];
    }
    let quads = &from.as_chunks::<4>().0[..length.div_ceil(4)];
    for (block, out) in vectors_mut(to).iter_mut().enumerate() {
        let start = block * LANES;
        let near =
            start.saturating_sub(REACH) / 4..(start + LANES + REACH).div_ceil(4).min(quads.len());
        let mut far = 0.0;
        if near.len() < quads.len() {
            let mut lanes = [0.0; 4];
            for quad in quads[..near.start].iter().chain(&quads[near.end..]) {
                (0..4).for_each(|lane| lanes[lane] += quad[lane]);
            }
            far = ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3])) * weights[FAR];
        }
        let mut total: Vector = [far; LANES];
        for index in near {
            let quad = quads[index];
            let window: &[f32; LANES + 3] = band[MARGIN + 4 + REACH + start - 4 * index - 3..]
                .first_chunk()
                .expect("the margins cover every offset");
            for lane in 0..LANES {
                total[lane] += (quad[0] * window[lane + 3] + quad[1] * window[lane + 2])
                    + (quad[2] * window[lane + 1] + quad[3] * window[lane]);
            }
        }
        *out = total;
    }
}

/// The weight of the jump from the start to each position is `weights[position + 1]`.
#[inline(always)]
fn from_start(weights: &Weights, position: usize) -> f32 {
    weights[bucket(-1, position as isize)]
}

#[inline(always)]
fn scale(row: &mut [f32], factor: f32, floors: &[f32]) {
    for (vector, floor) in vectors_mut(row).iter_mut().zip(vectors(floors)) {
        for lane in 0..LANES {
            vector[lane] = vector[lane] * factor + floor[lane];
        }
    }
}

/// Fills `posteriors` in the shape of the emissions, and gives the log of the total weight of all paths.
#[multiversion::multiversion(targets("x86_64+avx512f+avx512vl+avx512bw+avx512dq", "x86_64+avx2"))]
pub fn forward_backward(chain: &Chain<'_>, lattice: &mut Lattice, posteriors: &mut Grid) -> f64 {
    let (words, positions) = (chain.emissions.rows(), chain.emissions.columns());
    let Lattice { before, unstarted, after, spread, weighted, inside } = lattice;
    let width = padded(positions);
    before.reset(words + 1, positions);
    posteriors.reset(words, positions);
    for buffer in [&mut *after, spread, weighted, inside] {
        buffer.clear();
        buffer.resize(width, 0.0);
    }
    inside[..positions].fill(TINY);
    unstarted.clear();
    unstarted.push(1.0);

    let (mut log_weight, mut weight) = (0.0, 1.0f64);
    for word in 0..words {
        let (jumps, null, waiting) = (&chain.jumps[word], chain.nulls[word], unstarted[word]);
        convolve::<false>(before.row(word), positions, jumps, spread);
        if waiting > 0.0 {
            (0..positions)
                .for_each(|position| spread[position] += waiting * from_start(jumps, position));
        }
        let (emitted, previous, emissions) = (
            &mut posteriors.row_mut(word)[..width],
            &before.row(word)[..width],
            &chain.emissions.row(word)[..width],
        );
        let (spread, weighted) = (&spread[..width], &mut weighted[..width]);
        for at in 0..width {
            emitted[at] = spread[at] * emissions[at];
            weighted[at] = emitted[at] + previous[at] * null;
        }
        let total = sum(weighted) + waiting * null;
        scale(weighted, 1.0 / total, inside);
        before.row_mut(word + 1).copy_from_slice(weighted);
        let waiting = waiting * null / total;
        unstarted.push(if waiting > TINY { waiting } else { 0.0 });
        weight *= f64::from(total);
        if !(1e-200..1e200).contains(&weight) {
            log_weight += std::mem::replace(&mut weight, 1.0).ln();
        }
    }

    let last_jump = &chain.jumps[words];
    (0..positions).for_each(|position| {
        after[position] = last_jump[bucket(position as isize, positions as isize)]
    });
    let mut after_unstarted = from_start(last_jump, positions);
    (0..width).for_each(|at| weighted[at] = before.row(words)[at] * after[at]);
    log_weight += (weight * f64::from(sum(weighted) + unstarted[words] * after_unstarted)).ln();

    for word in (0..words).rev() {
        let (jumps, null, waiting) = (&chain.jumps[word], chain.nulls[word], unstarted[word]);
        let (emitted, previous, emissions) = (
            &mut posteriors.row_mut(word)[..width],
            &before.row(word)[..width],
            &chain.emissions.row(word)[..width],
        );
        let (spread, weighted, after) =
            (&mut spread[..width], &mut weighted[..width], &mut after[..width]);
        for at in 0..width {
            emitted[at] *= after[at];
            spread[at] = emitted[at] + previous[at] * null * after[at];
            weighted[at] = emissions[at] * after[at];
        }
        let share = 1.0 / (sum(spread) + waiting * null * after_unstarted);
        emitted.iter_mut().for_each(|posterior| *posterior *= share);
        convolve::<true>(weighted, positions, jumps, spread);
        for at in 0..width {
            after[at] = if inside[at] > 0.0 { spread[at] + after[at] * null } else { 0.0 };
        }
        after_unstarted = if waiting > 0.0 {
            (0..positions).fold(after_unstarted * null, |total, position| {
                total + weighted[position] * from_start(jumps, position)
            })
        } else {
            0.0
        };
        let share = 1.0 / (sum(after) + after_unstarted);
        scale(after, share, inside);
        after_unstarted *= share;
    }
    log_weight
}
