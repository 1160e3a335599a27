//! What one side's words contribute to the emission weights, whoever their partners are.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};

use crate::knowledge::stats::grid::{Grid, LANES, clipped};
use crate::knowledge::stats::words::{LEVELS, Word, WordList};

/// How many links the next coarser level is worth: t = (count + BACK_OFF x coarser t) / (links + BACK_OFF).
const BACK_OFF: f32 = 14.0;
const RATE_BACK_OFF: f32 = 5.0;
/// The weight of NULL for a word that is linked as often as most.
const NULL_WEIGHT: f32 = 0.15;
/// Even two frequent words that were never linked may be, where all else speaks for it.
const MIN_WEIGHT: f32 = 0.01;
/// Keeps words rare in a corpus of a few sentences.
const UNSEEN_WORDS: f32 = 100.0;

/// Each grid has a column for each word, and a row for each level unless it says otherwise.
#[derive(Default)]
pub struct Factors {
    /// As the given word: the weight of a count. One more row has the weight left when all are zero.
    pub given: Grid,
    /// As the emitted word: one over its probability.
    pub rarity: Grid,
    /// Two rows of integers: the halves of each word's spelling signature.
    pub signatures: Grid,
    /// Integers: the ids, and the first position that has the same id.
    pub ids: Grid,
    first: Grid,
    occurrences: Grid,
    links: Grid,
    /// What this very sentence added to those.
    own_occurrences: Grid,
    own_links: Grid,
}

impl Factors {
    pub fn gather(&mut self, words: &[Word]) {
        for grid in [
            &mut self.ids,
            &mut self.occurrences,
            &mut self.links,
            &mut self.own_occurrences,
            &mut self.own_links,
            &mut self.signatures,
        ] {
            grid.reset(LEVELS, words.len());
        }
        for level in 0..LEVELS {
            let rows = self
                .ids
                .row_mut(level)
                .iter_mut()
                .zip(self.occurrences.row_mut(level))
                .zip(self.links.row_mut(level));
            for (((id, occurrences), links), word) in rows.zip(words) {
                (*id, *occurrences, *links) =
                    (f32::from_bits(word.ids[level]), word.occurrences[level], word.links[level]);
            }
        }
        for half in 0..2 {
            for (cell, word) in self.signatures.row_mut(half).iter_mut().zip(words) {
                *cell = f32::from_bits(word.letters.signature[half]);
            }
        }
    }

    #[inline(always)]
    pub fn find_repeats<S: Simd>(&mut self, simd: S) {
        let length = self.ids.columns();
        self.first.reshape(LEVELS, length);
        for level in 0..LEVELS {
            for (block, ids) in self.ids.blocks(level).iter().enumerate() {
                let (mut first, mut repeats) = (u32x16::splat(simd, 0), f32x16::splat(simd, 0.0));
                for (at, id) in self.ids.row(level)[..length].iter().enumerate().rev() {
                    let same = ids.bits(simd).simd_eq(id.to_bits());
                    first = same.select(u32x16::splat(simd, at as u32), first);
                    repeats = same.select(repeats + 1.0, repeats);
                }
                self.first.blocks_mut(level)[block].set(f32x16::from_bits(first));
                self.own_occurrences.blocks_mut(level)[block].set(repeats);
            }
        }
    }

    /// For each word: the first position with its id, and where to count this sentence's own links.
    #[inline]
    pub fn repeats_and_own_links(&mut self, level: usize) -> (&[u32], &mut [f32]) {
        (
            bytemuck::cast_slice(&self.first.row(level)[..self.first.columns()]),
            self.own_links.row_mut(level),
        )
    }

    #[inline(always)]
    pub fn weigh<S: Simd>(&mut self, simd: S, list: &WordList, nulls: &mut Vec<f32>) {
        let length = self.ids.columns();
        self.given.reshape(LEVELS + 1, length);
        self.rarity.reshape(LEVELS, length);
        nulls.clear();
        let total = f32x16::splat(simd, list.total_occurrences as f32 + UNSEEN_WORDS);
        let usual_rate = (list.total_links as f32 + 1.0) / (list.total_occurrences as f32 + 2.0);
        for block in 0..length.div_ceil(LANES) {
            // A word's links for each occurrence, which backs off as the counts do.
            let mut rate = f32x16::splat(simd, usual_rate);
            let mut links = [rate; LEVELS];
            for level in (0..LEVELS).rev() {
                let occurrences = self.occurrences.blocks(level)[block].get(simd);
                let elsewhere =
                    (occurrences - self.own_occurrences.blocks(level)[block].get(simd)).max(0.0);
                links[level] = (self.links.blocks(level)[block].get(simd)
                    - self.own_links.blocks(level)[block].get(simd))
                .max(0.0);
                rate = (links[level] + rate * RATE_BACK_OFF) / (elsewhere + RATE_BACK_OFF);
                self.rarity.blocks_mut(level)[block].set(total / occurrences.max(1.0));
            }
            // A word that is seldom linked is more often NULL, and attracts fewer words: its fertility.
            let aloofness = (-rate + 1.0).max(0.05) / (1.0 - usual_rate).max(0.1);
            nulls.extend_from_slice((aloofness * aloofness.sqrt() * NULL_WEIGHT).as_array());
            let mut rest = clipped(simd, (rate + 0.1) / (usual_rate + 0.1), block, length);
            for (level, &links) in links.iter().enumerate() {
                let given = rest / (links + BACK_OFF);
                self.given.blocks_mut(level)[block].set(given);
                rest = given * BACK_OFF;
            }
            self.given.blocks_mut(LEVELS)[block].set(clipped(
                simd,
                rest + MIN_WEIGHT,
                block,
                length,
            ));
        }
    }
}
