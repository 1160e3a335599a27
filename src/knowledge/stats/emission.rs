//! How strongly each word of a pair of sentences points to each word of the other.
//!
//! A weight is t(emitted | given) / p(emitted), so 1 means no evidence. It backs off from the words
//! to their fine stems, then to their coarse stems, and then to 1.

mod factors;

use factors::Factors;
use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::counts::Cell;
use super::grid::{Grid, LANES, lanes_of};
use super::likeness::Letters;
use super::model::Model;
use super::words::{LEVELS, Word};

/// The links that the same spelling is worth.
const SPELLING_COUNT: f32 = 3.0;

#[derive(Default)]
pub struct Emissions {
    /// For each side as the emitted one: a row for each of its words, over the other side's positions.
    pub weights: [Grid; 2],
    /// Each word's weight as NULL.
    pub nulls: [Vec<f32>; 2],
    /// Link counts at each level, with a row for each word of the main side.
    pub counts: [Grid; LEVELS],
    factors: [Factors; 2],
    /// The second of `weights`, with a row for each word of the main side.
    transposed: Grid,
    fetched: Vec<[[u32; 2]; LANES]>,
}

impl Emissions {
    /// `own` holds what this very pair added to the model's counts, which is left out.
    #[inline(always)]
    pub fn compute<S: Simd>(&mut self, simd: S, model: &Model, words: [&[Word]; 2], own: &[Cell]) {
        for (factors, words) in self.factors.iter_mut().zip(words) {
            factors.gather(words);
        }
        for (level, (table, counts)) in model.tables.iter().zip(&mut self.counts).enumerate() {
            let [main, other] = &self.factors;
            let mains = bytemuck::cast_slice(&main.ids.row(level)[..words[0].len()]);
            counts.reshape(words[0].len(), words[1].len());
            table.get_all(simd, mains, other.ids.blocks(level), &mut self.fetched, counts);
        }
        if !own.is_empty() {
            for factors in &mut self.factors {
                factors.find_repeats(simd);
            }
            (0..LEVELS).for_each(|level| self.leave_out(level, own));
        }
        for ((factors, nulls), list) in
            self.factors.iter_mut().zip(&mut self.nulls).zip(&model.words)
        {
            factors.weigh(simd, list, nulls);
        }
        self.combine(simd);
        self.add_spelling_prior(simd, words);
        self.transposed.transpose_into(simd, &mut self.weights[1]);
    }

    /// A word may recur in a sentence, so own counts are gathered at its first position, and then copied.
    #[inline(never)]
    fn leave_out(&mut self, level: usize, own: &[Cell]) {
        let (counts, [main, other]) = (&mut self.counts[level], &mut self.factors);
        let (main_first, main_links) = main.repeats_and_own_links(level);
        let (other_first, other_links) = other.repeats_and_own_links(level);
        for cell in own {
            let (i, j) = (
                main_first[cell.main as usize] as usize,
                other_first[cell.other as usize] as usize,
            );
            // A pruned count is smaller than the share that is taken from it.
            counts[(i, j)] = (counts[(i, j)] - cell.count()).max(0.0);
            main_links[i] += cell.count();
            other_links[j] += cell.count();
        }
        for (j, &first) in other_first.iter().enumerate() {
            if first as usize != j {
                (0..counts.rows()).for_each(|i| counts[(i, j)] = counts[(i, first as usize)]);
                other_links[j] = other_links[first as usize];
            }
        }
        for (i, &first) in main_first.iter().enumerate() {
            counts.copy_row(first as usize, i);
            main_links[i] = main_links[first as usize];
        }
    }

    #[inline(always)]
    fn combine<S: Simd>(&mut self, simd: S) {
        let Self {
            counts,
            factors: [main, other],
            weights: [main_emitted, _],
            transposed: other_emitted,
            ..
        } = self;
        let (rows, columns) = (counts[0].rows(), counts[0].columns());
        main_emitted.reshape(rows, columns);
        other_emitted.reshape(rows, columns);
        for block in 0..columns.div_ceil(LANES) {
            let rest = other.given.blocks(LEVELS)[block].get(simd);
            let (mut given, mut rarity) = ([rest; LEVELS], [rest; LEVELS]);
            for level in 0..LEVELS {
                given[level] = other.given.blocks(level)[block].get(simd);
                rarity[level] = other.rarity.blocks(level)[block].get(simd);
            }
            for i in 0..rows {
                let (mut main_sum, mut other_sum) =
                    (rest, f32x16::splat(simd, main.given[(LEVELS, i)]));
                for level in 0..LEVELS {
                    let counts = counts[level].blocks(i)[block].get(simd);
                    main_sum += counts * given[level] * main.rarity[(level, i)];
                    other_sum += counts * rarity[level] * main.given[(level, i)];
                }
                main_emitted.blocks_mut(i)[block].set(main_sum);
                other_emitted.blocks_mut(i)[block].set(other_sum);
            }
        }
    }

    /// Makes a link far likelier than any that rests on counts.
    pub fn favour(&mut self, [i, j]: [usize; 2]) {
        /// As a probability of translation, this outweighs a certain rival that is a better jump away.
        const WEIGHT: f32 = 30.0;
        let [main, other] = &self.factors;
        self.weights[0][(i, j)] += WEIGHT * main.rarity[(0, i)];
        self.weights[1][(j, i)] += WEIGHT * other.rarity[(0, j)];
    }

    /// Words that are spelt alike count as if they had been linked a few times already.
    #[inline(always)]
    fn add_spelling_prior<S: Simd>(&mut self, simd: S, words: [&[Word]; 2]) {
        let [main, other] = &self.factors;
        for (block, (low, high)) in
            other.signatures.blocks(0).iter().zip(other.signatures.blocks(1)).enumerate()
        {
            for (i, word) in words[0].iter().enumerate() {
                for lane in lanes_of(word.letters.may_be_alike([low.bits(simd), high.bits(simd)])) {
                    let j = block * LANES + lane;
                    let count = SPELLING_COUNT
                        * Letters::likeness(simd, &word.letters, &words[1][j].letters);
                    self.weights[0][(i, j)] += count * other.given[(0, j)] * main.rarity[(0, i)];
                    self.transposed[(i, j)] += count * main.given[(0, i)] * other.rarity[(0, j)];
                }
            }
        }
    }
}
