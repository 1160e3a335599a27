//! How far the aligned position moves from one word to the next.

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16};

use super::grid::{Grid, LANES, lanes_of};
use crate::support::simd::simd_level;

/// Jumps longer than this, either way, all weigh the same.
pub const REACH: usize = 23;
/// The jumps from `-REACH` to `REACH`, and then one bucket for all longer ones.
pub const BUCKETS: usize = 2 * REACH + 2;
pub const FAR: usize = BUCKETS - 1;
pub const CLASSES: usize = 256;
/// Jumps are counted in these fractions, as integers, so that the order of adding does not matter.
const COUNT_UNIT: f32 = 1024.0;
/// How many jumps the untrained distribution is worth to the overall one, and that to a class's own.
const OVERALL_PRIOR: f32 = 200.0;
const CLASS_PRIOR: f32 = 20.0;
/// EM makes jumps too sharp, and then overrules good lexical evidence. This share flattens them again.
const UNTRAINED_SHARE: f32 = 0.35;
/// About how many positions share the probability of a far jump.
const FAR_POSITIONS: f32 = 30.0;

pub type Weights = [f32; BUCKETS];

pub fn bucket(from: isize, to: isize) -> usize {
    if from.abs_diff(to) <= REACH { (to - from + REACH as isize) as usize } else { FAR }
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
        let own = self.leaving.iter_mut().chain(&mut self.arriving).flatten();
        own.zip(other.leaving.iter().chain(&other.arriving).flatten())
            .for_each(|(own, other)| *own += other);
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
    const FLOOR: f32 = 0.03;

    /// `posteriors` has a row for each emitted word, and `classes` an entry.
    pub fn count(&mut self, posteriors: &Grid, classes: impl Iterator<Item = u8>) {
        self.last.clear();
        self.last.push((-1, 1.0));
        let (level, mut before) = (simd_level(), 0);
        for (word, class) in classes.enumerate() {
            self.here.clear();
            dispatch!(level, simd => {
                for (block, cells) in posteriors.blocks(word).iter().enumerate() {
                    for lane in lanes_of(cells.get(simd).simd_gt(Self::FLOOR).to_bitmask()) {
                        self.here.push(((block * LANES + lane) as isize, cells.0[lane]));
                    }
                }
            });
            self.step(std::mem::replace(&mut before, class), class);
        }
        self.here.clear();
        self.here.push((posteriors.columns() as isize, 1.0));
        self.step(before, 0);
    }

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
            *p > Self::FLOOR
        });
        self.last.extend(&self.here);
    }
}

#[derive(Debug, Clone)]
pub struct Jumps {
    /// The distribution after a word of each class.
    leaving: Vec<Weights>,
    /// How the class of the next word bends it.
    arriving: Vec<Weights>,
}

fn normalised(weights: Weights) -> Weights {
    let total: f32 = weights.iter().sum();
    weights.map(|weight| weight / total)
}

fn smoothed(counts: &[u64; BUCKETS], prior: &Weights, strength: f32) -> Weights {
    normalised(std::array::from_fn(|at| counts[at] as f32 / COUNT_UNIT + strength * prior[at]))
}

impl Jumps {
    pub fn new(counts: &JumpCounts) -> Self {
        let untrained = normalised(std::array::from_fn(|at| {
            let distance = at.abs_diff(REACH + 1) as f32 + 1.0;
            if at == FAR { 0.02 } else { 1.0 / (distance * distance.sqrt()) }
        }));
        let all = std::array::from_fn(|at| counts.leaving.iter().map(|class| class[at]).sum());
        let overall = smoothed(&all, &untrained, OVERALL_PRIOR);
        let bend = |counts: &[u64; BUCKETS]| -> Weights {
            let own = smoothed(counts, &overall, CLASS_PRIOR);
            std::array::from_fn(|at| own[at] / overall[at])
        };
        let leaving = counts.leaving.iter().map(bend).map(|bend| {
            let flattened =
                |at: usize| (1.0 - UNTRAINED_SHARE) * overall[at] + UNTRAINED_SHARE * untrained[at];
            let mut weights = normalised(std::array::from_fn(|at| flattened(at) * bend[at]));
            weights[FAR] /= FAR_POSITIONS;
            weights
        });
        Self { leaving: leaving.collect(), arriving: counts.arriving.iter().map(bend).collect() }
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
