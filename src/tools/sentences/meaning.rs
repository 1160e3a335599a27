//! What an encoder's sentence vectors say about a bead.
//!
//! A side's vector is the sum of its pieces' vectors, less the mean of their document, which is what
//! its language and its topic have in common. The two sides of a true bead have a high cosine.

use fearless_simd::dispatch;
use rayon::prelude::*;

use super::band::{Band, Point};
use super::bead::Bead;
use super::document::Document;
use super::scorer::MAX_SIDE_SENTENCES;
use crate::Result;
use crate::knowledge::encoder::Encoder;
use crate::support::cancel::Cancel;
use crate::support::grid::{Grid, add_scaled, dot};
use crate::support::simd::simd_level;
use crate::text::language::Spelling;
use crate::text::side::Column::{self, Source, Target};

/// The cosine of true beads, until some have been found.
const FIRST_COSINE: f32 = 0.5;
/// What a cosine adds to a bead's score, where true beads have the cosine 1. At 40, F1 fell by 0.01.
const SLOPE: f32 = 20.0;
/// The share of the usual cosine at which the encoder is neither for a bead nor against it. Lower
/// favours more and smaller beads.
const EVEN_SHARE: f32 = 0.8;
/// This many zero vectors are added to a document's mean. Otherwise centring would leave a document of
/// one sentence with a zero vector.
const UNSEEN_PIECES: f32 = 100.0;

pub struct Meaning {
    /// By side, a row for each sentence.
    vectors: [Grid; 2],
    /// By side and sentence, the length of its vector summed with that of 0, 1, 2 ... before it.
    lengths: [Vec<[f32; MAX_SIDE_SENTENCES]>; 2],
    /// The median cosine of the beads. It scales the score, so the encoder has little weight in a
    /// language that it does not know.
    usual: f32,
}

/// The products of the two sentences that end at each point, for the beads that end in a band.
pub struct BandProducts<'a> {
    meaning: &'a Meaning,
    band: Band,
    products: Vec<f32>,
}

impl Meaning {
    pub fn new(
        encoder: &Encoder,
        documents: &[Document; 2],
        spellings: [&Spelling; 2],
        cancel: &Cancel,
    ) -> Result<Self> {
        let centred = |side: Column| {
            let texts = Vec::from_iter(documents[side].texts());
            encoder
                .sum_sentences(&texts, spellings[side], cancel)
                .map(|(sums, sizes)| centre(sums, &sizes))
        };
        let vectors = [centred(Source)?, centred(Target)?];
        Ok(Self { lengths: vectors.each_ref().map(lengths), vectors, usual: FIRST_COSINE })
    }

    pub fn refit(&mut self, beads: &[Bead]) {
        let cosine = |bead: &Bead| self.cosine(bead.end(), bead.shape(), |end| self.product(end));
        let mut cosines: Vec<f32> =
            beads.iter().filter(|bead| bead.is_pair()).map(cosine).collect();
        cosines.sort_by(f32::total_cmp);
        self.usual = cosines.get(cosines.len() / 2).map_or(FIRST_COSINE, |median| median.max(0.0));
    }

    pub fn in_band(&self, band: &Band) -> BandProducts<'_> {
        let band = band.reaching_back(MAX_SIDE_SENTENCES - 1);
        let points = Vec::from_iter(band.points());
        let products = points.par_iter().with_min_len(1024).map(|&end| self.product(end)).collect();
        BandProducts { meaning: self, band, products }
    }

    fn product(&self, end: Point) -> f32 {
        let Some((row, column)) = end[Source].checked_sub(1).zip(end[Target].checked_sub(1)) else {
            return 0.0;
        };
        let [source, target] = &self.vectors;
        dispatch!(simd_level(), simd => dot(simd, source.blocks(row), target.blocks(column)))
    }

    fn cosine(&self, end: Point, shape: [usize; 2], product: impl Fn(Point) -> f32) -> f32 {
        let ends = |side: Column| end[side] + 1 - shape[side]..=end[side];
        let points = ends(Source).flat_map(|row| ends(Target).map(move |column| [row, column]));
        let length = |side: Column| self.lengths[side][end[side] - 1][shape[side] - 1];
        let cosine = points.map(product).sum::<f32>() / (length(Source) * length(Target));
        if cosine.is_finite() { cosine } else { 0.0 }
    }
}

impl BandProducts<'_> {
    /// A log likelihood ratio, for a bead with sentences on both sides.
    pub fn score(&self, end: Point, shape: [usize; 2]) -> f32 {
        let product = |point| self.band.index(point).map_or(0.0, |at| self.products[at]);
        let (cosine, usual) = (self.meaning.cosine(end, shape, product), self.meaning.usual);
        SLOPE * usual * (cosine - EVEN_SHARE * usual)
    }
}

/// `sizes` are the numbers of pieces that the rows are sums of.
fn centre(mut sums: Grid, sizes: &[usize]) -> Grid {
    let mut total = Grid::default();
    total.reset(1, sums.columns());
    let pieces = sizes.iter().sum::<usize>() as f32 + UNSEEN_PIECES;
    dispatch!(simd_level(), simd => {
        for row in 0..sums.rows() {
            add_scaled(simd, total.blocks_mut(0), sums.blocks(row), 1.0);
        }
        for (row, &size) in sizes.iter().enumerate() {
            add_scaled(simd, sums.blocks_mut(row), total.blocks(0), -(size as f32) / pieces);
        }
    });
    sums
}

fn lengths(vectors: &Grid) -> Vec<[f32; MAX_SIDE_SENTENCES]> {
    let mut lengths = vec![[0.0; MAX_SIDE_SENTENCES]; vectors.rows()];
    let mut sum = Grid::default();
    dispatch!(simd_level(), simd => for (last, lengths) in lengths.iter_mut().enumerate() {
        sum.reset(1, vectors.columns());
        for (length, row) in lengths.iter_mut().zip((0..=last).rev()) {
            add_scaled(simd, sum.blocks_mut(0), vectors.blocks(row), 1.0);
            *length = dot(simd, sum.blocks(0), sum.blocks(0)).sqrt();
        }
    });
    lengths
}
