//! What one side's words contribute to the emission weights, whoever their partners are.
//!
//! A word's fertility ρ is its links c for each of its occurrences n. It backs off through the stems
//! to the corpus's mean fertility ρ₃, as the translation probabilities do:
//!
//! ```text
//! ρₖ(e)       = (cₖ(e) + γ ρₖ₊₁(e)) / (nₖ(e) + γ)
//! φ(e)        = (ρ₀(e) + δ) / (ρ₃ + δ)
//! w(f | NULL) = ν ((1 - ρ₀(f)) / (1 - ρ₃))^1.5
//! pₖ(f)       = max(nₖ(f), 1) / (N + U)
//! ```
//!
//! So a word that is seldom linked attracts fewer words, and is more often emitted by NULL. That
//! does the work of the IBM models' fertility while keeping the HMM's exact inference.
//!
//! Holding each quantity in a grid, to work on 16 words at once, is only for speed.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};

use crate::knowledge::stats::words::{LEVELS, Word, WordList};
use crate::support::grid::{Grid, IntegerGrid, LANES, zero_padded};

/// β: how many links the next coarser level is worth. More helps rare words, and blurs the
/// difference between words that share a stem.
/// Sensitivity: +0.03 at half, +0.48 at double.
pub const BACK_OFF: f32 = 14.0;
/// γ: the same for the fertility, in occurrences.
/// Sensitivity: +0.10 at half, -0.04 at double.
pub const FERTILITY_BACK_OFF: f32 = 5.0;
/// δ: more evens out the words' fertilities, and lets a word that was never linked attract its first
/// partner.
/// Sensitivity: +0.00 at half, +0.11 at double.
pub const FERTILITY_SMOOTHING: f32 = 0.1;
/// ν: the weight of NULL for a word of mean fertility. More trades recall for precision.
/// Sensitivity: +0.02 at half, +0.28 at double.
pub const NULL_WEIGHT: f32 = 0.15;
/// The floor of 1 - ρ₀, by which a word that is always linked may still go without a partner.
/// Sensitivity: +0.00 at half, +0.01 at double.
pub const MIN_UNLINKED_SHARE: f32 = 0.05;
/// The floor of 1 - ρ₃, which guards the division where nearly every word is linked.
/// Sensitivity: +0.00 at half, +0.01 at double.
pub const MIN_MEAN_UNLINKED_SHARE: f32 = 0.1;
/// ε: lets two frequent words that were never linked be so where the jumps speak for it, at the
/// price of some links by position alone.
/// Sensitivity: +0.02 at half, +0.03 at double.
pub const MIN_WEIGHT: f32 = 0.01;
/// U: tokens added to the N of the corpus, which keep its words rare if it has only a few sentences.
/// Sensitivity: +0.01 at half, -0.01 at double.
pub const UNSEEN_TOKENS: f32 = 100.0;

/// Each grid has a column for each word, and a row for each level unless it says otherwise.
#[derive(Default)]
pub struct Factors {
    /// As the given word: what one link count adds to t.
    pub count_weight: Grid,
    /// As the given word, in one row: the weight that is left when every count is zero.
    pub base: Grid,
    /// As the emitted word: 1 / p.
    pub inverse_unigram: Grid,
    /// Two rows: the halves of each word's spelling signature.
    pub signatures: IntegerGrid,
    pub ids: IntegerGrid,
    /// The first position that has the same id.
    first: IntegerGrid,
    occurrences: Grid,
    links: Grid,
    /// What this very sentence added to those.
    left_out_occurrences: Grid,
    left_out_links: Grid,
}

impl Factors {
    pub fn gather(&mut self, words: &[Word]) {
        for grid in [
            &mut self.occurrences,
            &mut self.links,
            &mut self.left_out_occurrences,
            &mut self.left_out_links,
        ] {
            grid.reset(LEVELS, words.len());
        }
        self.ids.reset(LEVELS, words.len());
        self.signatures.reset(2, words.len());
        for level in 0..LEVELS {
            let ids = self.ids.row_mut(level).iter_mut();
            let rows = ids.zip(self.occurrences.row_mut(level)).zip(self.links.row_mut(level));
            for (((id, occurrences), links), word) in rows.zip(words) {
                (*id, *occurrences, *links) =
                    (word.ids[level], word.occurrences[level], word.links[level]);
            }
        }
        for half in 0..2 {
            for (cell, word) in self.signatures.row_mut(half).iter_mut().zip(words) {
                *cell = word.romanisation.signature[half];
            }
        }
    }

    /// Finds where each word or stem first stands in the sentence, and how often it does.
    #[inline(always)]
    pub fn find_repeats<S: Simd>(&mut self, simd: S, leaves_out_tokens: bool) {
        let length = self.ids.columns();
        self.first.reshape(LEVELS, length);
        for level in 0..LEVELS {
            for (block, ids) in self.ids.blocks(level).iter().enumerate() {
                let (mut first, mut repeats) = (u32x16::splat(simd, 0), f32x16::splat(simd, 0.0));
                for (at, &id) in self.ids.row(level)[..length].iter().enumerate().rev() {
                    let same = ids.get(simd).simd_eq(id);
                    first = same.select(u32x16::splat(simd, at as u32), first);
                    repeats = same.select(repeats + 1.0, repeats);
                }
                self.first.blocks_mut(level)[block].set(first);
                if leaves_out_tokens {
                    self.left_out_occurrences.blocks_mut(level)[block].set(repeats);
                }
            }
        }
    }

    /// For each word: the first position with its id, and where to count the links that are left out.
    #[inline]
    pub fn repeats_and_left_out_links(&mut self, level: usize) -> (&[u32], &mut [f32]) {
        (&self.first.row(level)[..self.first.columns()], self.left_out_links.row_mut(level))
    }

    /// Works out the public grids, and each word's weight as NULL.
    #[inline(always)]
    pub fn weigh<S: Simd>(&mut self, simd: S, list: &WordList, nulls: &mut Vec<f32>) {
        let length = self.ids.columns();
        self.count_weight.reshape(LEVELS, length);
        self.base.reshape(1, length);
        self.inverse_unigram.reshape(LEVELS, length);
        nulls.clear();
        let total = f32x16::splat(simd, list.total_occurrences as f32 + UNSEEN_TOKENS);
        // Add-one smoothing gives an untrained model the fertility one half.
        let mean_fertility =
            (list.total_links as f32 + 1.0) / (list.total_occurrences as f32 + 2.0);
        for block in 0..length.div_ceil(LANES) {
            let mut fertility = f32x16::splat(simd, mean_fertility);
            let mut links = [fertility; LEVELS];
            for level in (0..LEVELS).rev() {
                let occurrences = self.occurrences.blocks(level)[block].get(simd);
                let left_out_occurrences = self.left_out_occurrences.blocks(level)[block].get(simd);
                let left_out_links = self.left_out_links.blocks(level)[block].get(simd);
                let elsewhere = (occurrences - left_out_occurrences).max(0.0);
                links[level] =
                    (self.links.blocks(level)[block].get(simd) - left_out_links).max(0.0);
                fertility = (links[level] + fertility * FERTILITY_BACK_OFF)
                    / (elsewhere + FERTILITY_BACK_OFF);
                self.inverse_unigram.blocks_mut(level)[block].set(total / occurrences.max(1.0));
            }
            let unlinked = (-fertility + 1.0).max(MIN_UNLINKED_SHARE)
                / (1.0 - mean_fertility).max(MIN_MEAN_UNLINKED_SHARE);
            nulls.extend_from_slice((unlinked * unlinked.sqrt() * NULL_WEIGHT).as_array());
            let phi = (fertility + FERTILITY_SMOOTHING) / (mean_fertility + FERTILITY_SMOOTHING);
            let mut handed_down = zero_padded(simd, phi, block, length);
            for (level, &links) in links.iter().enumerate() {
                let count_weight = handed_down / (links + BACK_OFF);
                self.count_weight.blocks_mut(level)[block].set(count_weight);
                handed_down = count_weight * BACK_OFF;
            }
            let base = zero_padded(simd, handed_down + MIN_WEIGHT, block, length);
            self.base.blocks_mut(0)[block].set(base);
        }
    }
}
