//! How alike the encoder finds each two words of a sentence pair.
//!
//! Each side is encoded alone. The mean of a sentence's vectors says which language it is in and what
//! it is about, so it is taken off. Two words' similarity is then the mean of two cosines: that of
//! their summed pieces, and that of their closest two pieces, by which a suffix finds a preposition.

use std::ops::Range;

use fearless_simd::dispatch;
use fearless_simd::prelude::*;

use super::{Calibration, Encoded};
use crate::support::grid::{Grid, add_scaled, dot, multiply};
use crate::support::simd::simd_level;
use crate::text::side::Side::{self, Main, Other};

/// What a difference in the words' mean best similarity adds to the log-odds of a pair's score.
const PAIR_SLOPE: f32 = 10.0;
/// A floor on the log-odds, since the encoder may see little likeness in a true pair, such as a
/// title full of names.
const MIN_LOG_ODDS: f32 = -1.5;

/// Each grid has a row for each word of the main side, and is 0 for a word that could not be read.
#[derive(Debug, Default)]
pub struct Similarities {
    /// From -1 to 1.
    pub words: Grid,
    /// The cosine of the closest two pieces alone.
    pub pieces: Grid,
    /// For each side: the probability that its word picks the opposite one.
    pub picks: [Grid; 2],
    /// For each side and word: its highest similarity.
    pub best: [Vec<f32>; 2],
    /// The log-odds that the two sides are translations.
    pub log_odds: f32,
    /// By side, the words that the encoder's vocabulary can spell.
    read: [Vec<usize>; 2],
}

impl Similarities {
    pub fn new(pair: &mut [Encoded; 2], calibration: Calibration) -> Self {
        let read = pair.each_ref().map(|side| {
            Vec::from_iter((0..side.is_spelt.len()).filter(|&word| side.is_spelt[word]))
        });
        let best = pair.each_ref().map(|side| vec![0.0_f32; side.ends.len()]);
        let mut zero = Grid::default();
        zero.reset(best[Main].len(), best[Other].len());
        let [mut words, mut pieces] = [zero.clone(), zero.clone()];
        let mut similarities = Self { picks: [zero.clone(), zero], read, best, ..Self::default() };
        let [summed, closest] = cosines(pair);
        let columns = Vec::from_iter(spans(&pair[Other]));
        for [i, j] in similarities.read_cells() {
            pieces[(i, j)] =
                closest.row(i)[columns[j].clone()].iter().copied().fold(-1.0, f32::max);
            words[(i, j)] = 0.5 * (summed[(i, j)] + pieces[(i, j)]);
        }
        (similarities.words, similarities.pieces) = (words, pieces);
        similarities.choose(calibration);
        similarities
    }

    /// Fills in `picks`, `best` and `log_odds` from the words' similarities.
    fn choose(&mut self, calibration: Calibration) {
        let Self { words, picks, best, read, log_odds, .. } = self;
        // To pick no word weighs as much as a similarity of 0.
        let mut totals = best.each_ref().map(|side| vec![1.0; side.len()]);
        for cell @ [i, j] in cells(read) {
            let weight = libm::expf(calibration.scale * words[(i, j)]);
            for side in Side::BOTH {
                picks[side][(i, j)] = weight;
                totals[side][cell[side]] += weight;
                best[side][cell[side]] = best[side][cell[side]].max(words[(i, j)]);
            }
        }
        for (cell @ [i, j], side) in
            cells(read).flat_map(|cell| Side::BOTH.map(|side| (cell, side)))
        {
            picks[side][(i, j)] /= totals[side][cell[side]];
        }
        if read.iter().all(|side| !side.is_empty()) {
            let margins = Side::BOTH.into_iter().flat_map(|side| {
                read[side]
                    .iter()
                    .map(|&word| best[side][word] - calibration.even)
                    .collect::<Vec<_>>()
            });
            let margin = margins.sum::<f32>() / (best[Main].len() + best[Other].len()) as f32;
            *log_odds = (PAIR_SLOPE * margin).max(MIN_LOG_ODDS);
        }
    }

    /// The main and the other position of every two words that could both be read.
    pub fn read_cells(&self) -> impl Iterator<Item = [usize; 2]> {
        cells(&self.read)
    }

    pub fn is_read(&self, side: Side, word: usize) -> bool {
        self.read[side].binary_search(&word).is_ok()
    }
}

fn cells([mains, others]: &[Vec<usize>; 2]) -> impl Iterator<Item = [usize; 2]> {
    mains.iter().flat_map(move |&main| others.iter().map(move |&other| [main, other]))
}

/// Each word's pieces.
fn spans(sentence: &Encoded) -> impl Iterator<Item = Range<usize>> {
    sentence.ends.iter().scan(0, |start, &end| Some(std::mem::replace(start, end)..end))
}

/// For each main word: its cosine with each other word, and its pieces' highest with each other piece.
fn cosines(pair: &mut [Encoded; 2]) -> [Grid; 2] {
    let [mut summed, mut closest, mut transposed] = [(); 3].map(|()| Grid::default());
    let mut owners = Vec::with_capacity(pair[Main].pieces.len());
    for (word, &end) in pair[Main].ends.iter().enumerate() {
        owners.resize(end, word);
    }
    let mut words = [Grid::default(), Grid::default()];
    dispatch!(simd_level(), simd => {
        for (sentence, words) in pair.iter_mut().zip(&mut words) {
            centre(simd, &mut sentence.vectors);
            words.reset(sentence.ends.len(), sentence.vectors.columns());
            for (word, pieces) in spans(sentence).enumerate() {
                for piece in pieces {
                    add_scaled(simd, words.blocks_mut(word), sentence.vectors.blocks(piece), 1.0);
                }
            }
            normalise(simd, words);
            normalise(simd, &mut sentence.vectors);
        }
        words[Other].transpose_into(simd, &mut transposed);
        summed.reshape(words[Main].rows(), words[Other].rows());
        multiply(simd, words[Main].whole(), transposed.whole(), #[inline(always)] |word, block, cosines| {
            summed.blocks_mut(word)[block].set(cosines);
        });
        pair[Other].vectors.transpose_into(simd, &mut transposed);
        closest.reshape(words[Main].rows(), transposed.columns());
        (0..closest.rows()).for_each(|word| closest.row_mut(word).fill(-1.0));
        multiply(simd, pair[Main].vectors.whole(), transposed.whole(), #[inline(always)] |piece, block, cosines| {
            let highest = &mut closest.blocks_mut(owners[piece])[block];
            highest.set(cosines.simd_gt(highest.get(simd)).select(cosines, highest.get(simd)));
        });
    });
    [summed, closest]
}

/// Subtracts the rows' mean. The mean counts an extra row of zeros, or else a sentence of one piece
/// would become zero.
#[inline(always)]
fn centre<S: Simd>(simd: S, vectors: &mut Grid) {
    let mut sum = Grid::default();
    sum.reset(1, vectors.columns());
    for row in 0..vectors.rows() {
        add_scaled(simd, sum.blocks_mut(0), vectors.blocks(row), 1.0);
    }
    let share = 1.0 / (vectors.rows() + 1) as f32;
    for row in 0..vectors.rows() {
        add_scaled(simd, vectors.blocks_mut(row), sum.blocks(0), -share);
    }
}

/// Gives every row the length 1. One that has no direction, or has overflowed, becomes zero.
#[inline(always)]
fn normalise<S: Simd>(simd: S, vectors: &mut Grid) {
    for row in 0..vectors.rows() {
        let length = dot(simd, vectors.blocks(row), vectors.blocks(row)).sqrt();
        if !length.is_normal() {
            vectors.row_mut(row).fill(0.0);
            continue;
        }
        for block in vectors.blocks_mut(row) {
            block.set(block.get(simd) * (1.0 / length));
        }
    }
}
