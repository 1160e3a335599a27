//! How strongly each word of a pair of sentences points to each word of the other.
//!
//! A weight is t(emitted | given) / p(emitted), so 1 means no evidence. It backs off from the words
//! to their fine stems, then to their coarse stems, and then to 1.

use super::counts::Cell;
use super::grid::{Grid, LANES, padded, vectors, vectors_mut};
use super::likeness::Letters;
use super::model::Model;
use super::table::Key;
use super::words::{LEVELS, Word};

/// How many links the next coarser level is worth: t = (count + BACK_OFF x coarser t) / (links + BACK_OFF).
const BACK_OFF: f32 = 14.0;
const RATE_BACK_OFF: f32 = 5.0;
/// The weight of NULL for a word that is linked as often as most.
const NULL_WEIGHT: f32 = 0.15;
/// The links that the same spelling is worth.
const SPELLING_COUNT: f32 = 3.0;
/// Keeps words rare in a corpus of a few sentences.
const UNSEEN_WORDS: f32 = 100.0;

/// What one side's words contribute, as padded arrays for vector arithmetic.
#[derive(Default)]
struct Factors {
    /// As the given word: the weight of a count at each level.
    given: [Vec<f32>; LEVELS],
    /// As the given word: the weight left when every count is zero.
    rest: Vec<f32>,
    /// As the emitted word: one over its probability at each level.
    rarity: [Vec<f32>; LEVELS],
    /// The first position with the same id, at each level.
    first: [Vec<usize>; LEVELS],
    /// The links that this sentence gave to the id first seen at each position.
    own_links: [Vec<f32>; LEVELS],
    repeats: [Vec<f32>; LEVELS],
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
    transposed: Grid,
    keys: Vec<Key>,
    signatures: Vec<u64>,
}

impl Emissions {
    /// `own` holds what this very pair added to the model's counts, which is left out.
    pub fn compute(&mut self, model: &Model, words: [&[Word]; 2], own: &[Cell]) {
        for level in 0..LEVELS {
            for (factors, words) in self.factors.iter_mut().zip(words) {
                factors.find_repeats(level, words);
            }
            self.look_up(model, level, words, own);
        }
        for (side, words) in words.into_iter().enumerate() {
            self.factors[side].weigh(model, side, words, !own.is_empty(), &mut self.nulls[side]);
        }
        let [main_emitted, other_emitted] = &mut self.weights;
        combine(&self.counts, &self.factors, main_emitted, &mut self.transposed);
        self.signatures.clear();
        self.signatures.extend(words[1].iter().map(|word| word.letters.signature));
        add_spelling_prior(
            words,
            &self.signatures,
            &self.factors,
            main_emitted,
            &mut self.transposed,
        );
        self.transposed.transpose_into(other_emitted);
    }

    /// Makes a link far likelier than any that rests on counts.
    pub fn favour(&mut self, [i, j]: [usize; 2]) {
        /// As a probability of translation, this outweighs a certain rival that is a better jump away.
        const WEIGHT: f32 = 30.0;
        let [main, other] = &self.factors;
        self.weights[0][(i, j)] += WEIGHT * main.rarity[0][i];
        self.weights[1][(j, i)] += WEIGHT * other.rarity[0][j];
    }

    fn look_up(&mut self, model: &Model, level: usize, words: [&[Word]; 2], own: &[Cell]) {
        let counts = &mut self.counts[level];
        let [main, other] = &mut self.factors;
        counts.reset(words[0].len(), words[1].len());
        self.keys.clear();
        self.keys.extend(words[1].iter().map(|word| Key::new(word.ids[level])));
        for (i, word) in words[0].iter().enumerate().filter(|&(i, _)| main.first[level][i] == i) {
            if let Some(row) = model.tables[level].row(word.ids[level]) {
                row.get_all(&self.keys, counts.row_mut(i));
            }
        }
        for cell in own {
            let (i, j) =
                (main.first[level][cell.main as usize], other.first[level][cell.other as usize]);
            // A pruned count is smaller than the share that is taken from it.
            counts[(i, j)] = (counts[(i, j)] - cell.count()).max(0.0);
            main.own_links[level][i] += cell.count();
            other.own_links[level][j] += cell.count();
        }
        if !own.is_empty() {
            for (j, &first) in
                other.first[level].iter().enumerate().filter(|&(j, &first)| first != j)
            {
                (0..counts.rows()).for_each(|i| counts[(i, j)] = counts[(i, first)]);
            }
        }
        for (i, &first) in main.first[level].iter().enumerate().filter(|&(i, &first)| first != i) {
            counts.copy_row(first, i);
        }
    }
}

fn zeroed(values: &mut Vec<f32>, length: usize) {
    values.clear();
    values.resize(padded(length), 0.0);
}

impl Factors {
    fn find_repeats(&mut self, level: usize, words: &[Word]) {
        let first = &mut self.first[level];
        first.clear();
        zeroed(&mut self.own_links[level], words.len());
        zeroed(&mut self.repeats[level], words.len());
        // Most ids are new to the sentence, which a bit each shows without a search.
        let mut seen = [0u64; 16];
        for (at, word) in words.iter().enumerate() {
            let id = word.ids[level];
            let (slot, bit) = (&mut seen[id as usize / 64 % 16], 1 << (id % 64));
            let earlier = if *slot & bit == 0 {
                None
            } else {
                words[..at].iter().position(|word| word.ids[level] == id)
            };
            *slot |= bit;
            first.push(earlier.unwrap_or(at));
            self.repeats[level][earlier.unwrap_or(at)] += 1.0;
        }
    }

    fn weigh(
        &mut self,
        model: &Model,
        side: usize,
        words: &[Word],
        leave_out: bool,
        nulls: &mut Vec<f32>,
    ) {
        let list = &model.words[side];
        for values in self.given.iter_mut().chain(&mut self.rarity).chain([&mut self.rest]) {
            zeroed(values, words.len());
        }
        nulls.clear();
        let total = list.total_occurrences as f32 + UNSEEN_WORDS;
        let usual_rate = (list.total_links as f32 + 1.0) / (list.total_occurrences as f32 + 2.0);
        for (at, word) in words.iter().enumerate() {
            // The word's links for each occurrence, which backs off as the counts do.
            let (mut links, mut rate) = (word.links, usual_rate);
            for level in (0..LEVELS).rev() {
                let first = self.first[level][at];
                let own_occurrences = if leave_out { self.repeats[level][first] } else { 0.0 };
                links[level] = (links[level] - self.own_links[level][first]).max(0.0);
                let occurrences = (word.occurrences[level] - own_occurrences).max(0.0);
                rate = (links[level] + RATE_BACK_OFF * rate) / (occurrences + RATE_BACK_OFF);
            }
            // A word that is seldom linked is more often NULL, and attracts fewer words: its fertility.
            let aloofness = (1.0 - rate).max(0.05) / (1.0 - usual_rate).max(0.1);
            nulls.push(NULL_WEIGHT * aloofness * aloofness.sqrt());
            let mut rest = (rate + 0.1) / (usual_rate + 0.1);
            for (level, links) in links.into_iter().enumerate() {
                self.given[level][at] = rest / (links + BACK_OFF);
                rest = self.given[level][at] * BACK_OFF;
                self.rarity[level][at] = total / word.occurrences[level].max(1.0);
            }
            self.rest[at] = rest;
        }
    }
}

/// Both directions' weights, each with a row for each word of the main side.
#[multiversion::multiversion(targets("x86_64+avx512f+avx512vl+avx512bw+avx512dq", "x86_64+avx2"))]
fn combine(
    counts: &[Grid; LEVELS],
    [main, other]: &[Factors; 2],
    main_emitted: &mut Grid,
    other_emitted: &mut Grid,
) {
    let (rows, columns) = (counts[0].rows(), counts[0].columns());
    let width = padded(columns);
    main_emitted.reset(rows, columns);
    other_emitted.reset(rows, columns);
    for i in 0..rows {
        let (main_row, other_row) =
            (&mut main_emitted.row_mut(i)[..width], &mut other_emitted.row_mut(i)[..width]);
        main_row.copy_from_slice(&other.rest);
        other_row.fill(main.rest[i]);
        for level in 0..LEVELS {
            let (own_given, own_rarity) = (main.given[level][i], main.rarity[level][i]);
            let columns = vectors(counts[level].row(i))
                .iter()
                .zip(vectors(&other.given[level]))
                .zip(vectors(&other.rarity[level]));
            for (((counts, given), rarity), (main, other)) in
                columns.zip(vectors_mut(main_row).iter_mut().zip(vectors_mut(other_row)))
            {
                let (counts, given, rarity, mut main_sum, mut other_sum) =
                    (*counts, *given, *rarity, *main, *other);
                for lane in 0..LANES {
                    main_sum[lane] += counts[lane] * given[lane] * own_rarity;
                    other_sum[lane] += counts[lane] * own_given * rarity[lane];
                }
                (*main, *other) = (main_sum, other_sum);
            }
        }
    }
}

/// Words that are spelt alike count as if they had been linked a few times already.
#[multiversion::multiversion(targets("x86_64+avx2+popcnt"))]
fn add_spelling_prior(
    words: [&[Word]; 2],
    signatures: &[u64],
    [main, other]: &[Factors; 2],
    main_emitted: &mut Grid,
    other_emitted: &mut Grid,
) {
    for (i, word) in words[0].iter().enumerate() {
        for (j, &signature) in signatures.iter().enumerate() {
            if Letters::may_be_alike(word.letters.signature, signature) {
                let count = SPELLING_COUNT * word.letters.likeness(&words[1][j].letters);
                main_emitted[(i, j)] += count * other.given[0][j] * main.rarity[0][i];
                other_emitted[(i, j)] += count * main.given[0][i] * other.rarity[0][j];
            }
        }
    }
}
