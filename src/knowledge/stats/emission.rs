//! The emission weights: how strongly a given word e predicts an emitted word f.
//!
//! A weight is the likelihood ratio t(f | e) / p(f), so 1 means no evidence. It backs off from the
//! words (level k = 0) to their fine stems (1), to their coarse stems (2), and then to 1:
//!
//! ```text
//! w(f | e) = φ(e) r₀ + ε
//! rₖ       = (cₖ(e, f) / pₖ(f) + β rₖ₊₁) / (cₖ(e) + β)        r₃ = 1
//! ```
//!
//! cₖ(e, f) is the link count of the two at level k, cₖ(e) that of e with any word, and pₖ(f) the
//! unigram probability. Words that are spelt alike have pseudo-counts added to c₀(e, f). [`factors`]
//! has φ, β, ε and the weight of NULL. With a tree, [`order`](super::order) adds a factor of its own,
//! and a language's [`affixes`](super::affixes) add a term.
//!
//! In training a sentence pair is left out of its own evidence: its links are taken off every c, and
//! its tokens off the occurrences that φ and NULL rest on. Otherwise a word that occurs once would
//! confirm whatever it was first linked to. p and the corpus's totals are left as they are.
//!
//! For speed, the recursion is multiplied out into a sum of counts times a factor of each word, and
//! both directions are filled in one sweep. `tests/emission.rs` has the plain version.

pub(super) mod factors;

use factors::Factors;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x16};

use super::likeness::Romanisation;
use super::links::ExpectedLink;
use super::model::Model;
use super::table::Fetched;
use super::words::{LEVELS, WORD, Word};
use crate::knowledge::syntax::tree::Tree;
use crate::support::grid::{Grid, LANES, lanes_of};
use crate::text::side::Side::{Main, Other};

/// The links that the same spelling is worth. More finds names and cognates sooner, and is slower to
/// unlearn false friends.
/// Sensitivity: +0.03 at half, +0.07 at double.
pub const SPELLING_PSEUDOCOUNT: f32 = 3.0;
/// What is added to t(f | e) for a link that the user vouches for. It has to be large
/// enough to outweigh a certain rival that is a better jump away, and finite so that the jumps still
/// choose among the places where an entry fits.
const VOUCHED_WEIGHT: f32 = 30.0;

/// What this very pair added to the model's counts, which is taken off them.
#[derive(Clone, Copy)]
pub struct LeftOut<'a> {
    pub links: &'a [ExpectedLink],
    /// Whether its tokens go too, if it has any links.
    pub tokens: bool,
}

#[derive(Default)]
pub struct Emissions {
    /// For each side as the emitted one: a row for each of its words, over the other side's positions.
    pub weights: [Grid; 2],
    /// Each word's weight as NULL.
    pub nulls: [Vec<f32>; 2],
    /// Link counts at each level, with a row for each word of the main side.
    pub counts: [Grid; LEVELS],
    factors: [Factors; 2],
    /// The other side's `weights`, with a row for each word of the main side.
    pub transposed: Grid,
    /// For each side that has affixes: how much of the opposite words' weights is due to them.
    pub affix_shares: [Grid; 2],
    fetched: Fetched,
}

impl Emissions {
    pub fn compute(
        &mut self,
        level: Level,
        model: &Model,
        words: [&[Word]; 2],
        tree: Option<&Tree>,
        left_out: LeftOut<'_>,
    ) {
        dispatch!(level, simd => self.compute_with(simd, model, words, tree, left_out));
    }

    #[inline(always)]
    fn compute_with<S: Simd>(
        &mut self,
        simd: S,
        model: &Model,
        words: [&[Word]; 2],
        tree: Option<&Tree>,
        left_out: LeftOut<'_>,
    ) {
        for (factors, words) in self.factors.iter_mut().zip(words) {
            factors.gather(words);
        }
        for (level, (table, counts)) in model.tables.iter().zip(&mut self.counts).enumerate() {
            let ids = self
                .factors
                .each_ref()
                .map(|factors| &factors.ids.row(level)[..factors.ids.columns()]);
            table.get_all(simd, ids, &mut self.fetched, counts);
        }
        if !left_out.links.is_empty() {
            for factors in &mut self.factors {
                factors.find_repeats(simd, left_out.tokens);
            }
            (0..LEVELS).for_each(|level| self.leave_out(level, left_out.links));
        }
        for ((factors, nulls), list) in
            self.factors.iter_mut().zip(&mut self.nulls).zip(&model.words)
        {
            factors.weigh(simd, list, nulls);
        }
        self.combine(simd);
        self.add_spelling_prior(simd, words);
        if let Some((tree, learnt)) = tree.zip(model.order.as_ref()) {
            learnt.affinities.apply(
                simd,
                tree,
                words,
                [&mut self.weights[Main], &mut self.transposed],
            );
        }
        for (side, weights) in [(Other, &mut self.weights[Main]), (Main, &mut self.transposed)] {
            if let Some(affixes) = &model.affix_weights[side] {
                affixes.apply(side, words, weights, &mut self.affix_shares[side]);
            }
        }
        self.transposed.transpose_into(simd, &mut self.weights[Other]);
    }

    /// A word may recur in a sentence, so its links are taken off at its first position, and the
    /// result is copied to the others.
    #[inline(never)]
    fn leave_out(&mut self, level: usize, left_out: &[ExpectedLink]) {
        let (counts, [main, other]) = (&mut self.counts[level], &mut self.factors);
        let (main_first, main_links) = main.repeats_and_left_out_links(level);
        let (other_first, other_links) = other.repeats_and_left_out_links(level);
        for link in left_out {
            let i = main_first[link.main as usize] as usize;
            let j = other_first[link.other as usize] as usize;
            // A pruned count is smaller than the share that is taken from it.
            counts[(i, j)] = (counts[(i, j)] - link.count()).max(0.0);
            main_links[i] += link.count();
            other_links[j] += link.count();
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

    /// w(f | e) = base(e) + Σₖ cₖ(e, f) × count_weightₖ(e) × inverse_unigramₖ(f), for both directions.
    #[inline(always)]
    fn combine<S: Simd>(&mut self, simd: S) {
        let Self {
            counts,
            factors: [main, other],
            weights: [main_emitted, _],
            transposed: other_emitted,
            ..
        } = self;
        let (rows, columns) = (counts[WORD].rows(), counts[WORD].columns());
        main_emitted.reshape(rows, columns);
        other_emitted.reshape(rows, columns);
        for block in 0..columns.div_ceil(LANES) {
            let base = other.base.blocks(0)[block].get(simd);
            let (mut count_weight, mut inverse_unigram) = ([base; LEVELS], [base; LEVELS]);
            for level in 0..LEVELS {
                count_weight[level] = other.count_weight.blocks(level)[block].get(simd);
                inverse_unigram[level] = other.inverse_unigram.blocks(level)[block].get(simd);
            }
            for i in 0..rows {
                let (mut main_sum, mut other_sum) = (base, f32x16::splat(simd, main.base[(0, i)]));
                for level in 0..LEVELS {
                    let counts = counts[level].blocks(i)[block].get(simd);
                    main_sum += counts * count_weight[level] * main.inverse_unigram[(level, i)];
                    other_sum += counts * inverse_unigram[level] * main.count_weight[(level, i)];
                }
                main_emitted.blocks_mut(i)[block].set(main_sum);
                other_emitted.blocks_mut(i)[block].set(other_sum);
            }
        }
    }

    /// Makes a link far likelier than any that rests on counts.
    pub fn vouch_for(&mut self, [i, j]: [usize; 2]) {
        let [main, other] = &self.factors;
        self.weights[Main][(i, j)] += VOUCHED_WEIGHT * main.inverse_unigram[(WORD, i)];
        self.transposed[(i, j)] += VOUCHED_WEIGHT * other.inverse_unigram[(WORD, j)];
        self.weights[Other][(j, i)] = self.transposed[(i, j)];
    }

    /// Words that are spelt alike count as if they had been linked a few times already.
    #[inline(always)]
    fn add_spelling_prior<S: Simd>(&mut self, simd: S, words: [&[Word]; 2]) {
        let [main, other] = &self.factors;
        let signatures = other.signatures.blocks(0).iter().zip(other.signatures.blocks(1));
        for (block, (low, high)) in signatures.enumerate() {
            for (i, Word { romanisation, .. }) in words[Main].iter().enumerate() {
                for lane in lanes_of(romanisation.may_be_alike([low.get(simd), high.get(simd)])) {
                    let j = block * LANES + lane;
                    let count = SPELLING_PSEUDOCOUNT
                        * Romanisation::likeness(simd, romanisation, &words[Other][j].romanisation);
                    self.weights[Main][(i, j)] +=
                        count * other.count_weight[(WORD, j)] * main.inverse_unigram[(WORD, i)];
                    self.transposed[(i, j)] +=
                        count * main.count_weight[(WORD, i)] * other.inverse_unigram[(WORD, j)];
                }
            }
        }
    }
}
