//! The jump weights: how far the aligned position moves from one emitted word to the next.
//!
//! The weight of a jump by d depends on the [classes](super::words) of the word before it, B, and of
//! the word after it, A. That is how an article can send the next word one place on, or an
//! adjective's ending one place back:
//!
//! ```text
//! s(d | B, A) = normalised(((1 - μ) p(d) + μ p₀(d)) p(d | B) / p(d)) × p(d | A) / p(d)
//! p₀(d)       ∝ (1 + |d - 1|)^-1.5
//! p(d)        ∝ c(d) + κ p₀(d)
//! p(d | C)    ∝ c(d, C) + κ′ p(d)
//! ```
//!
//! Two things are for speed: all far jumps share one weight, and [`JumpCounter`] approximates the
//! expected counts c.

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16};

use crate::support::grid::{Grid, LANES, MASK_BLOCKS, lanes_of, mask_above};
use crate::support::simd::simd_level;

/// Jumps longer than this, either way, all weigh the same. More would cost time in every step of the
/// HMM; this many make the weights fill three vectors exactly. The model file depends on it.
pub const MAX_JUMP: usize = 23;
/// The jumps from `-MAX_JUMP` to `MAX_JUMP`, and then one bucket for all longer ones.
pub const BUCKETS: usize = 2 * MAX_JUMP + 2;
pub const FAR: usize = BUCKETS - 1;
/// As many as a byte can name. The model file depends on it.
pub const CLASSES: usize = 256;
/// Jumps are counted in these fractions, as integers, so that the order of adding does not matter.
/// The least jump that is counted, `MIN_POSTERIOR` squared, comes to about one.
pub const COUNT_UNIT: f32 = 1024.0;
/// κ: how many jumps the prior is worth to the overall distribution. More steadies a tiny corpus, and
/// delays learning its word order.
/// Sensitivity: +0.03 at half, +0.07 at double.
const OVERALL_PSEUDOCOUNT: f32 = 200.0;
/// κ′: how many jumps the overall distribution is worth to that of a class. More steadies rare
/// classes, and hides what sets them apart.
/// Sensitivity: +0.00 at half, +0.13 at double.
const CLASS_PSEUDOCOUNT: f32 = 20.0;
/// μ: EM makes jumps too sharp, and they then overrule good lexical evidence. This share of the prior
/// flattens them again, at the price of some that was learnt.
/// Sensitivity: +0.17 at half, +0.12 at double.
const PRIOR_SHARE: f32 = 0.35;
/// p₀ of all far jumps together, where a jump by 1 has 1. More suits free word order.
/// Sensitivity: -0.01 at half, -0.02 at double.
const FAR_PRIOR: f32 = 0.02;
/// About how many positions share the probability of a far jump. Fewer makes each one likelier.
/// Sensitivity: -0.01 at half, -0.01 at double.
const FAR_POSITIONS: f32 = 30.0;
/// Less likely positions are not counted. A lower floor is more exact, and slower.
/// Sensitivity: +0.00 at half, +0.13 at double.
const MIN_POSTERIOR: f32 = 0.03;

pub type Weights = [f32; BUCKETS];

pub fn bucket(from: isize, to: isize) -> usize {
    if from.abs_diff(to) <= MAX_JUMP { (to - from + MAX_JUMP as isize) as usize } else { FAR }
}

/// Expected jumps in one direction, by the class of the word before the jump and of the word after it.
#[derive(Debug, Clone, PartialEq)]
pub struct JumpCounts {
    pub leaving: Vec<[u64; BUCKETS]>,
    pub arriving: Vec<[u64; BUCKETS]>,
}

impl Default for JumpCounts {
    fn default() -> Self {
        Self { leaving: vec![[0; BUCKETS]; CLASSES], arriving: vec![[0; BUCKETS]; CLASSES] }
    }
}

impl JumpCounts {
    pub fn add(&mut self, other: &Self) {
        let sums = self.leaving.iter_mut().chain(&mut self.arriving).flatten();
        sums.zip(other.leaving.iter().chain(&other.arriving).flatten())
            .for_each(|(sum, count)| *sum += count);
    }
}

/// Counts the jumps between the likely positions of neighbouring words, as if those were independent.
/// That is much cheaper than the exact expectation, and all but equal to it once posteriors are sharp.
#[derive(Default)]
pub struct JumpCounter {
    pub counts: JumpCounts,
    /// Where the last word that was not NULL may be, with the probabilities.
    last: Vec<(isize, f32)>,
    here: Vec<(isize, f32)>,
}

impl JumpCounter {
    /// `posteriors` has a row for each emitted word, and `classes` has that word's class.
    pub fn count(&mut self, posteriors: &Grid, classes: impl Iterator<Item = u8>) {
        self.last.clear();
        self.last.push((-1, 1.0));
        let mut before = 0;
        dispatch!(simd_level(), simd => {
            for (word, class) in classes.enumerate() {
                self.here.clear();
                for (nth, blocks) in posteriors.blocks(word).chunks(MASK_BLOCKS).enumerate() {
                    for lane in lanes_of(mask_above(simd, blocks, MIN_POSTERIOR)) {
                        let position = nth * MASK_BLOCKS * LANES + lane;
                        self.here.push((position as isize, blocks[lane / LANES].0[lane % LANES]));
                    }
                }
                self.step(std::mem::replace(&mut before, class), class);
            }
        });
        self.here.clear();
        self.here.push((posteriors.columns() as isize, 1.0));
        self.step(before, 0);
    }

    #[inline(always)]
    fn step(&mut self, before: u8, after: u8) {
        let (leaving, arriving) =
            (&mut self.counts.leaving[before as usize], &mut self.counts.arriving[after as usize]);
        let mut unlinked = 1.0;
        for &(to, q) in &self.here {
            unlinked -= q;
            for &(from, p) in &self.last {
                let units = u64::from((p * q * COUNT_UNIT + 0.5) as u32);
                leaving[bucket(from, to)] += units;
                arriving[bucket(from, to)] += units;
            }
        }
        self.last.retain_mut(|(_, p)| {
            *p *= unlinked;
            *p > MIN_POSTERIOR
        });
        self.here.iter().for_each(|&likely| self.last.push(likely));
    }
}

#[derive(Debug, Clone)]
pub struct Jumps {
    /// For each class B, the normalised factor of s.
    leaving: Vec<Weights>,
    /// For each class A, p(d | A) / p(d).
    arriving: Vec<Weights>,
}

fn normalised(weights: Weights) -> Weights {
    let total: f32 = weights.iter().sum();
    weights.map(|weight| weight / total)
}

fn smoothed(counts: &[u64; BUCKETS], prior: &Weights, pseudocount: f32) -> Weights {
    normalised(std::array::from_fn(|at| counts[at] as f32 / COUNT_UNIT + pseudocount * prior[at]))
}

impl Jumps {
    pub fn new(counts: &JumpCounts) -> Self {
        let prior = normalised(std::array::from_fn(|at| {
            let distance = at.abs_diff(MAX_JUMP + 1) as f32 + 1.0;
            if at == FAR { FAR_PRIOR } else { 1.0 / (distance * distance.sqrt()) }
        }));
        let all = std::array::from_fn(|at| counts.leaving.iter().map(|class| class[at]).sum());
        let overall = smoothed(&all, &prior, OVERALL_PSEUDOCOUNT);
        let class_ratio = |counts: &[u64; BUCKETS]| -> Weights {
            let of_class = smoothed(counts, &overall, CLASS_PSEUDOCOUNT);
            std::array::from_fn(|at| of_class[at] / overall[at])
        };
        let leaving = counts.leaving.iter().map(class_ratio).map(|class_ratio| {
            let flattened = |at: usize| (1.0 - PRIOR_SHARE) * overall[at] + PRIOR_SHARE * prior[at];
            let mut weights = normalised(std::array::from_fn(|at| flattened(at) * class_ratio[at]));
            weights[FAR] /= FAR_POSITIONS;
            weights
        });
        Self {
            leaving: leaving.collect(),
            arriving: counts.arriving.iter().map(class_ratio).collect(),
        }
    }

    /// The weights of the jump into each word of these classes, and then of the jump to the end.
    #[inline(always)]
    pub fn along<S: Simd>(
        &self,
        simd: S,
        mut classes: impl ExactSizeIterator<Item = u8>,
        jumps: &mut Vec<Weights>,
    ) {
        jumps.resize(classes.len() + 1, [0.0; BUCKETS]);
        let mut before = 0;
        for weights in jumps {
            let after = usize::from(classes.next().unwrap_or(0));
            let parts =
                self.leaving[before].as_chunks().0.iter().zip(self.arriving[after].as_chunks().0);
            for (part, (leaving, arriving)) in weights.as_chunks_mut().0.iter_mut().zip(parts) {
                (f32x16::load_array_ref(simd, leaving) * f32x16::load_array_ref(simd, arriving))
                    .store_array(part);
            }
            before = after;
        }
    }
}
