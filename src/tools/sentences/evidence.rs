//! What the terms of a bead's two sides say about it.
//!
//! A term is likelier than by chance if the other side holds its partners more densely than their
//! document does, and less likely if they are absent. A term without partners says nothing.

use super::band::{Band, Point};
use super::lexicon::Partners;
use super::scorer::MAX_SIDE_SENTENCES;
use super::terms::Terms;
use crate::text::side::Column;

/// No term is translated more surely than this.
const MAX_TRANSLATION_PROBABILITY: f32 = 0.9;
const MIN_SHARE: f32 = 0.01;
/// This many factors can be multiplied without overflow.
const FACTORS: usize = 24;

/// One value for each number of sentences on the other side, from one up.
type Lanes = [f32; MAX_SIDE_SENTENCES];

pub struct Evidence {
    directions: [Direction; 2],
    weight: f32,
}

/// How the sentences of one side are explained by those of the other.
struct Direction {
    /// The terms that have partners, in each sentence that is explained.
    explained: Vec<Vec<u32>>,
    /// For each such term, the probability that it has none of its partners.
    alone: Vec<f32>,
    /// Each sentence of the other side: its number of terms, and those that are partners.
    given: Vec<(usize, Vec<u32>)>,
    /// For each partner, the terms that it makes likelier, and by how much.
    lifts: Vec<Vec<(u32, f32)>>,
}

/// The evidence for every bead that ends in a band.
pub struct BandScores {
    directions: [(Band, Vec<Lanes>); 2],
    weight: f32,
}

impl Evidence {
    pub fn new(terms: &[Terms; 2], partners: &Partners, weight: f32) -> Self {
        Self { directions: Column::BOTH.map(|side| Direction::new(terms, partners, side)), weight }
    }

    pub fn in_band(&self, band: &Band) -> BandScores {
        let explain = |side: Column, band: &Band| {
            let band = band.extended_back(MAX_SIDE_SENTENCES - 1);
            let scores = self.directions[side].explain(&band);
            (band, scores)
        };
        let directions = rayon::join(
            || explain(Column::Source, &band.transposed()),
            || explain(Column::Target, band),
        )
        .into();
        BandScores { directions, weight: self.weight }
    }
}

impl Direction {
    fn new(terms: &[Terms; 2], partners: &Partners, side: Column) -> Self {
        let (explained, other) = (&terms[side], &terms[side.opposite()]);
        let counts = other.counts();
        let total = other.sentences.iter().map(Vec::len).sum::<usize>() as f32;
        let kept = || partners[side].iter().filter(|(_, share)| **share >= MIN_SHARE);
        let mut sums = vec![0.0_f32; explained.vocabulary.len()];
        kept().for_each(|(&[term, _], share)| sums[term as usize] += share);
        let mut lifts = vec![Vec::new(); counts.len()];
        for (&[term, partner], share) in kept() {
            let share = MAX_TRANSLATION_PROBABILITY * share / sums[term as usize].max(1.0);
            lifts[partner as usize].push((term, share * total / counts[partner as usize]));
        }
        let only = |ids: &[u32], keep: &dyn Fn(usize) -> bool| {
            ids.iter().copied().filter(|&id| keep(id as usize)).collect()
        };
        let given = |ids: &Vec<u32>| (ids.len(), only(ids, &|id| !lifts[id].is_empty()));
        Self {
            explained: explained
                .sentences
                .iter()
                .map(|ids| only(ids, &|id| sums[id] > 0.0))
                .collect(),
            alone: sums
                .iter()
                .map(|sum| 1.0 - MAX_TRANSLATION_PROBABILITY * sum.min(1.0))
                .collect(),
            given: other.sentences.iter().map(given).collect(),
            lifts,
        }
    }

    fn lifts_of<'a>(&'a self, partners: &'a [u32]) -> impl Iterator<Item = &'a (u32, f32)> {
        partners.iter().flat_map(|&partner| &self.lifts[partner as usize])
    }

    /// For each point, the log likelihood ratio of the sentence that ends at its column, given the
    /// sentences that end at its row.
    fn explain(&self, band: &Band) -> Vec<Lanes> {
        let mut ratios: Vec<Lanes> =
            self.alone.iter().map(|&alone| [alone; MAX_SIDE_SENTENCES]).collect();
        let mut scores = Vec::with_capacity(band.size());
        for (row, columns) in band.rows() {
            let given = &self.given[row.saturating_sub(MAX_SIDE_SENTENCES)..row];
            let (mut densities, mut size) = (Lanes::default(), 0_usize);
            for (density, sentence) in densities.iter_mut().zip(given.iter().rev()) {
                size += sentence.0;
                *density = 1.0 / size.max(1) as f32;
            }
            for (lane, sentence) in given.iter().rev().enumerate() {
                for &(term, lift) in self.lifts_of(&sentence.1) {
                    let ratios = ratios[term as usize].iter_mut();
                    ratios.zip(densities).for_each(|(ratio, density)| *ratio += lift * density);
                }
                // This lane covers `lane + 1` sentences, so earlier ones must not add to it.
                densities[lane] = 0.0;
            }
            scores.extend(columns.map(|column| {
                column.checked_sub(1).map_or([0.0; MAX_SIDE_SENTENCES], |at| {
                    log_product(&self.explained[at], &ratios)
                })
            }));
            for sentence in given {
                for &(term, _) in self.lifts_of(&sentence.1) {
                    ratios[term as usize] = [self.alone[term as usize]; MAX_SIDE_SENTENCES];
                }
            }
        }
        scores
    }
}

fn log_product(terms: &[u32], ratios: &[Lanes]) -> Lanes {
    let mut sums = Lanes::default();
    for chunk in terms.chunks(FACTORS) {
        let mut products = [1.0_f64; MAX_SIDE_SENTENCES];
        for &term in chunk {
            let factors = ratios[term as usize];
            products.iter_mut().zip(factors).for_each(|(product, by)| *product *= f64::from(by));
        }
        sums.iter_mut().zip(products).for_each(|(sum, product)| *sum += product.ln() as f32);
    }
    sums
}

impl BandScores {
    /// Scores the beads with both sides that end at a point of the band, by their shapes.
    #[inline]
    pub fn ending_at(&self, end: Point) -> impl Fn([usize; 2]) -> f32 {
        let before = Column::BOTH.map(|side| {
            let (band, scores) = &self.directions[side];
            &scores[..=band
                .index([end[side.opposite()], end[side]])
                .expect("the point is in the band")]
        });
        move |shape| {
            let mut sum = 0.0_f32;
            for (side, scores) in Column::BOTH.into_iter().zip(before.iter()) {
                for lanes in &scores[scores.len() - shape[side]..] {
                    sum += lanes[shape[side.opposite()] - 1];
                }
            }
            self.weight * sum
        }
    }
}
