//! Hill climbing over the ways to cut a sentence pair into phrase pairs.

use std::ops::Range;

use super::MAX_WORDS;
use crate::knowledge::classic::climb::MIN_GAIN;
use crate::text::side::Side::{self, Main, Other};

/// A neighbour with less of the top's probability is not counted.
const NEGLIGIBLE: f64 = 1e-3;

/// The positions of a phrase.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    start: u8,
    end: u8,
}

impl Span {
    pub const EMPTY: Self = Self { start: 0, end: 0 };

    pub fn new(start: usize, end: usize) -> Self {
        if start == end { Self::EMPTY } else { Self { start: start as u8, end: end as u8 } }
    }

    pub fn len(self) -> usize {
        (self.end - self.start).into()
    }

    pub fn range(self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    /// The two as one, if nothing lies between them.
    fn joined(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::EMPTY, only) | (only, Self::EMPTY) => Some(only),
            _ if self.end == other.start => Some(Self { start: self.start, end: other.end }),
            _ if other.end == self.start => Some(Self { start: other.start, end: self.end }),
            _ => None,
        }
    }

    /// Each way to cut it in two, of which one may be empty.
    fn cuts(self) -> impl Iterator<Item = [Self; 2]> {
        let Range { start, end } = self.range();
        (start..=end).map(move |at| [Self::new(start, at), Self::new(at, end)])
    }
}

/// A phrase of each side. Only a single word can do without a counterpart.
pub type Block = [Span; 2];
const NOTHING: Block = [Span::EMPTY; 2];

/// The block itself, or each of its words alone if one side is empty.
fn pieces(block: Block) -> impl Iterator<Item = Block> {
    let word = |at: usize| Span::new(at, at + 1);
    let count =
        if block.contains(&Span::EMPTY) { block[Main].len() + block[Other].len() } else { 1 };
    (0..count).map(move |n| match block {
        [span, Span::EMPTY] => [word(span.range().start + n), Span::EMPTY],
        [Span::EMPTY, span] => [Span::EMPTY, word(span.range().start + n)],
        _ => block,
    })
}

/// Takes out one block (named twice) or two, and puts the pieces of two others in their place.
#[derive(Debug, Clone, Copy)]
pub struct Change {
    removed: [usize; 2],
    added: [Block; 2],
}

impl Change {
    fn added(&self) -> impl Iterator<Item = Block> {
        self.added.into_iter().flat_map(pieces)
    }

    fn removed(&self) -> &[usize] {
        &self.removed[usize::from(self.removed[0] == self.removed[1])..]
    }
}

pub struct Search<F> {
    pub blocks: Vec<Block>,
    lengths: [usize; 2],
    log_probability: F,
    /// By both spans; NaN until it is asked for.
    known: Vec<f64>,
}

impl<F: Fn(Block) -> f64> Search<F> {
    pub fn new(lengths: [usize; 2], blocks: Vec<Block>, log_probability: F) -> Self {
        let cells = lengths.iter().map(|length| length * MAX_WORDS + 1).product();
        Self { blocks, lengths, log_probability, known: vec![f64::NAN; cells] }
    }

    #[inline]
    fn score(&mut self, block: Block) -> f64 {
        if block.iter().any(|span| span.len() > MAX_WORDS) {
            return f64::NEG_INFINITY;
        }
        let [first, second] = block.map(|span| span.range().start * MAX_WORDS + span.len());
        let known = &mut self.known[first * (self.lengths[Other] * MAX_WORDS + 1) + second];
        if known.is_nan() {
            *known = pieces(block).map(&self.log_probability).sum();
        }
        *known
    }

    /// Splits of one block; and for two, their merger, a swap, and shifts of the border between them.
    fn each_change(blocks: &[Block], mut visit: impl FnMut(Change)) {
        for (a, &first) in blocks.iter().enumerate() {
            for [e0, e1] in first[Main].cuts() {
                for [f0, f1] in first[Other].cuts() {
                    for added in [[[e0, f0], [e1, f1]], [[e0, f1], [e1, f0]]] {
                        visit(Change { removed: [a, a], added });
                    }
                }
            }
            for (b, &second) in blocks[..a].iter().enumerate() {
                let mut offer = |added| visit(Change { removed: [a, b], added });
                let joined = Side::BOTH.map(|side| first[side].joined(second[side]));
                if let [Some(e), Some(f)] = joined {
                    offer([[e, f], NOTHING]);
                }
                offer([[first[Main], second[Other]], [second[Main], first[Other]]]);
                for side in Side::BOTH {
                    if first[side].len() == 0 || second[side].len() == 0 {
                        continue;
                    }
                    let Some(whole) = joined[side] else { continue };
                    for [left, right] in whole.cuts() {
                        let mut added = [first, second];
                        (added[0][side], added[1][side]) =
                            if first[side] < second[side] { (left, right) } else { (right, left) };
                        offer(added);
                    }
                }
            }
        }
    }

    /// The changes that keep more than `min_ratio` of the probability, each with its ratio. Some give
    /// the present segmentation again, and some the same one as another.
    pub fn neighbours(&mut self, min_ratio: f64) -> Vec<(Change, f64)> {
        let blocks = self.blocks.clone();
        let present: Vec<f64> = blocks.iter().map(|&block| self.score(block)).collect();
        let (mut neighbours, min_gain) = (Vec::new(), min_ratio.ln());
        Self::each_change(&blocks, |change| {
            let lost: f64 = change.removed().iter().map(|&at| present[at]).sum();
            let gain = self.score(change.added[0]) + self.score(change.added[1]) - lost;
            if gain > min_gain {
                neighbours.push((change, gain.exp()));
            }
        });
        neighbours
    }

    pub fn changed(&self, change: Change) -> Vec<Block> {
        let kept = (0..self.blocks.len()).filter(|at| !change.removed.contains(at));
        kept.map(|at| self.blocks[at]).chain(change.added()).collect()
    }

    /// Steps to the best neighbour for as long as it is better, and gives the top's other
    /// segmentations nearby, each once.
    pub fn ascend(&mut self) -> Vec<(Change, f64)> {
        for _ in 0..2 * (self.lengths[Main] + self.lengths[Other]) {
            let better = self.neighbours(MIN_GAIN);
            let Some(&(change, _)) = better.iter().max_by(|a, b| a.1.total_cmp(&b.1)) else {
                break;
            };
            self.blocks = self.changed(change);
        }
        let mut neighbours = self.neighbours(NEGLIGIBLE);
        let mut seen = rustc_hash::FxHashSet::from_iter([Vec::new()]);
        neighbours.retain(|(change, _)| seen.insert(self.new_blocks(change)));
        neighbours
    }

    /// What a change adds that is not there already, which tells the segmentation that it gives.
    fn new_blocks(&self, change: &Change) -> Vec<Block> {
        let is_new = |block: &Block| change.removed.iter().all(|&at| self.blocks[at] != *block);
        let mut blocks: Vec<Block> = change.added().filter(is_new).collect();
        blocks.sort_unstable();
        blocks
    }

    /// The expected count of each block over the present segmentation and these neighbours of it,
    /// and the log of their summed probability.
    pub fn expectation(&mut self, neighbours: &[(Change, f64)]) -> (Vec<(Block, f64)>, f64) {
        let total = 1.0 + neighbours.iter().map(|(_, ratio)| ratio).sum::<f64>();
        let mut weighted: Vec<(Block, f64)> =
            self.blocks.iter().map(|&block| (block, 1.0)).collect();
        let top: f64 = weighted.iter().map(|&(block, _)| self.score(block)).sum();
        for (change, ratio) in neighbours {
            change.removed().iter().for_each(|&at| weighted[at].1 -= ratio / total);
            weighted.extend(change.added().map(|block| (block, ratio / total)));
        }
        (weighted, top + total.ln())
    }
}
