//! What the lengths of a bead's two sides say about it.

use super::band::Point;
use super::bead::Bead;
use super::scorer::MAX_SIDE_SENTENCES;
use crate::text::side::Column::{self, Source, Target};

/// Lengths are rescaled so that the first document's mean sentence has this one.
const MEAN_LENGTH: f64 = 100.0;
/// The squared scale of the difference between a bead's two lengths, for each unit of length.
const FIRST_SPREAD: f64 = 4.0;
const MIN_SPREAD: f64 = 0.5;
/// The weight of `FIRST_SPREAD` as a prior, in beads.
const FIRST_SPREAD_BEADS: f64 = 10.0;
/// Added to the length in the variance, so that very short sentences may still differ.
const SLACK: f64 = 10.0;
/// The difference follows Student's t with four degrees of freedom, so that one free translation
/// does not derail its neighbours. These are that density at zero, and the median of its square.
const PEAK: f32 = 0.375;
const MEDIAN_SQUARE: f64 = 0.549;
/// Without this cap, any bead that holds a sentence of a very rare length would score well.
const MAX_SURPRISE: f64 = 10.0;

pub struct Lengths {
    /// By side, the total length before each sentence, followed by that of the whole document.
    sums: [Vec<f64>; 2],
    spread: f64,
    /// By side, by end, and by the number of sentences less one.
    spans: [Vec<[Span; MAX_SIDE_SENTENCES]>; 2],
}

#[derive(Clone, Copy, Default)]
struct Span {
    length: f32,
    /// Minus the log density of this length, for a random run of as many sentences.
    surprise: f32,
}

impl Lengths {
    pub fn new(lengths: [Vec<usize>; 2]) -> Self {
        let sums = lengths.map(|lengths| {
            let running = lengths.iter().scan(0.0, |sum, &length| {
                *sum += length.max(1) as f64;
                Some(*sum)
            });
            std::iter::once(0.0).chain(running).collect()
        });
        let mut this = Self { sums, spread: FIRST_SPREAD, spans: Default::default() };
        this.set_ratio(this.mean(Column::Target) / this.mean(Column::Source));
        this
    }

    pub fn counts(&self) -> Point {
        self.sums.each_ref().map(|sums| sums.len() - 1)
    }

    fn mean(&self, side: Column) -> f64 {
        let count = self.counts()[side];
        self.sums[side][count] / count as f64
    }

    /// The ratio of the totals is wrong if a part is missing, and that of the mean sentences is wrong
    /// if one side splits more finely. With both faults, the truth lies between them.
    pub fn likely_ratios(&self) -> Vec<f64> {
        let of_means = self.mean(Column::Target) / self.mean(Column::Source);
        let excess = self.counts()[Target] as f64 / self.counts()[Source] as f64;
        let powers: &[f64] = match excess.ln().abs() {
            ..0.1 => &[0.5],
            ..0.25 => &[1.0, 0.0],
            _ => &[1.0, 0.5, 0.0],
        };
        powers.iter().map(|&power| of_means * excess.powf(power)).collect()
    }

    /// `ratio` is the length in the second document of one unit of the first.
    pub fn set_ratio(&mut self, ratio: f64) {
        let unit = MEAN_LENGTH / self.mean(Column::Source);
        self.spans =
            [self.measure(Column::Source, unit), self.measure(Column::Target, unit / ratio)];
    }

    /// Sentence lengths are taken to have a gamma distribution, whose shape is a whole number.
    fn measure(&self, side: Column, unit: f64) -> Vec<[Span; MAX_SIDE_SENTENCES]> {
        let (sums, mean) = (&self.sums[side], self.mean(side));
        let squares: f64 =
            sums.windows(2).map(|two| ((two[1] - two[0]) / mean - 1.0).powi(2)).sum();
        // Pseudo-counts keep the shape near 2 for a short document.
        let shape = ((sums.len() as f64 + 10.0) / (squares + 5.0)).round().clamp(1.0, 8.0);
        let rate = shape / (mean * unit);
        let shapes: [f64; MAX_SIDE_SENTENCES] =
            std::array::from_fn(|more| shape * (more + 1) as f64);
        let log_gammas =
            shapes.map(|shape| (1..shape as u32).map(|n| f64::from(n).ln()).sum::<f64>());
        let span = |end: usize, more: usize| {
            let Some(start) = end.checked_sub(more + 1) else { return Span::default() };
            let length = (sums[end] - sums[start]) * unit;
            let density = rate.ln() + (shapes[more] - 1.0) * (rate * length).ln()
                - rate * length
                - log_gammas[more];
            Span { length: length as f32, surprise: (-density).min(MAX_SURPRISE) as f32 }
        };
        (0..sums.len()).map(|end| std::array::from_fn(|more| span(end, more))).collect()
    }

    #[inline]
    fn spans(&self, end: Point, shape: [usize; 2]) -> [Span; 2] {
        [
            self.spans[Source][end[Source]][shape[Source] - 1],
            self.spans[Target][end[Target]][shape[Target] - 1],
        ]
    }

    /// The log likelihood ratio of a bead with both sides.
    #[inline]
    pub fn score(&self, end: Point, shape: [usize; 2]) -> f32 {
        let [a, b] = self.spans(end, shape);
        let variance = self.spread as f32 * ((a.length + b.length) / 2.0 + SLACK as f32);
        let tail = 1.0 + (a.length - b.length).powi(2) / (4.0 * variance);
        let inverse_square = variance * tail * (tail * tail) * (tail * tail) / (PEAK * PEAK);
        (a.surprise + b.surprise - inverse_square.min(f32::MAX).ln()) / 2.0
    }

    pub fn refit(&mut self, beads: &[Bead]) {
        let pairs = || beads.iter().filter(|bead| bead.is_pair());
        let total = |side: Column| -> f64 {
            let sums = &self.sums[side];
            let length = |bead: &Bead| sums[bead.end()[side]] - sums[bead.start()[side]];
            pairs().map(|bead| length(bead) * (bead.confidence + 0.01)).sum()
        };
        if pairs().next().is_none() {
            return;
        }
        self.set_ratio(total(Column::Target) / total(Column::Source));
        let square = |bead: &Bead| {
            let [a, b] = self.spans(bead.end(), bead.shape()).map(|span| f64::from(span.length));
            (a - b).powi(2) / ((a + b) / 2.0 + SLACK)
        };
        let mut squares: Vec<f64> = pairs().map(square).collect();
        squares.sort_by(f64::total_cmp);
        let (found, count) = (squares[squares.len() / 2] / MEDIAN_SQUARE, squares.len() as f64);
        let spread =
            (found * count + FIRST_SPREAD * FIRST_SPREAD_BEADS) / (count + FIRST_SPREAD_BEADS);
        self.spread = spread.max(MIN_SPREAD);
    }
}
