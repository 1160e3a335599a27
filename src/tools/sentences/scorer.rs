//! A bead's score: how usual its shape is, where it joins sentences, its lengths, its terms, its
//! meaning and its times.

use std::collections::BTreeMap;

use super::band::{Band, Point};
use super::bead::Bead;
use super::document::Document;
use super::evidence::Evidence;
use super::lengths::Lengths;
use super::meaning::Meaning;
use super::timing::Timing;
use crate::text::side::Column::{self, Source, Target};

/// The most sentences in a bead, on both sides together.
pub const MAX_SENTENCES: usize = 5;
pub const MAX_SIDE_SENTENCES: usize = MAX_SENTENCES - 1;

/// The shapes with the share of beads that each has at first. Those with an empty side come first,
/// in the order of the sides.
const SHAPES: [([usize; 2], f64); 12] = [
    ([1, 0], 0.01),
    ([0, 1], 0.01),
    ([1, 1], 0.83),
    ([2, 1], 0.06),
    ([1, 2], 0.06),
    ([2, 2], 0.012),
    ([3, 1], 0.007),
    ([1, 3], 0.007),
    ([3, 2], 0.001),
    ([2, 3], 0.001),
    ([4, 1], 0.001),
    ([1, 4], 0.001),
];
/// The weight of those shares as a prior, in beads.
const FIRST_BEADS: f64 = 30.0;
/// A longer run of unpaired sentences is a missing passage, and tells nothing about the shares.
const MAX_OMISSION: usize = 3;
/// Each kind of boundary is smoothed towards the document's overall rate of joining, with this weight.
const FIRST_BOUNDARIES: f32 = 10.0;

/// What lies between two sentences: the last mark of the first, whether it ends a paragraph, and
/// whether the second starts in lower case.
type Boundary = (Option<char>, bool, bool);

pub struct Scorer {
    pub shapes: Vec<[usize; 2]>,
    pub lengths: Lengths,
    pub evidence: Option<Evidence>,
    pub meaning: Option<Meaning>,
    /// The hard boundaries, which every path passes.
    pub corners: Vec<Point>,
    timing: Option<Timing>,
    log_shares: Vec<f32>,
    /// By side, the boundary after each sentence but the last.
    boundaries: [Vec<Boundary>; 2],
    /// For each of those, the log odds ratio that its kind lies inside a bead.
    joins: [Vec<f32>; 2],
}

impl Scorer {
    pub fn new(documents: &[Document; 2], lengths: Lengths, max_sentences: usize) -> Self {
        let fits = |[a, b]: &[usize; 2]| a + b <= max_sentences;
        let shapes = SHAPES.iter().map(|(shape, _)| *shape).take_while(fits).collect();
        let boundaries = documents.each_ref().map(|document| {
            let kinds = document.sentences.windows(2).map(|two| {
                let mark = two[0].text.chars().next_back().filter(|c| !c.is_alphanumeric());
                (mark, two[0].ends_paragraph, two[1].text.starts_with(char::is_lowercase))
            });
            kinds.collect()
        });
        let (log_shares, joins) = Default::default();
        let corners = documents[Source].boundaries.iter().zip(&documents[Target].boundaries);
        let (corners, timing) =
            (corners.map(|(&row, &column)| [row, column]).collect(), Timing::new(documents));
        let mut this = Self {
            shapes,
            lengths,
            evidence: None,
            meaning: None,
            corners,
            timing,
            log_shares,
            boundaries,
            joins,
        };
        this.refit(&[]);
        this
    }

    pub fn refit(&mut self, beads: &[Bead]) {
        self.lengths.refit(beads);
        self.meaning.iter_mut().for_each(|meaning| meaning.refit(beads));
        self.timing.iter_mut().for_each(|timing| timing.refit(beads));
        let mut counts: Vec<f64> = SHAPES.iter().map(|(_, share)| share * FIRST_BEADS).collect();
        let runs = beads.chunk_by(|a, b| !a.is_pair() && !b.is_pair());
        for bead in runs.filter(|run| run.len() <= MAX_OMISSION).flatten() {
            let index = self.shapes.iter().position(|&shape| shape == bead.shape());
            counts[index.expect("beads have the scorer's shapes")] += 1.0;
        }
        let total: f64 = counts.iter().sum();
        self.log_shares = counts.iter().map(|count| (count / total).ln() as f32).collect();
        self.joins = Column::BOTH.map(|side| fit_joins(&self.boundaries[side], beads, side));
    }

    /// How many sentences of each side a pair that ends here may have, without crossing a hard boundary.
    fn room_before(&self, end: Point) -> [usize; 2] {
        let [section, other] = Column::BOTH
            .map(|side| self.corners.partition_point(|corner| corner[side] < end[side]));
        let start = section.checked_sub(1).map_or([0, 0], |before| self.corners[before]);
        if section == other { Column::BOTH.map(|side| end[side] - start[side]) } else { [0, 0] }
    }

    /// For each point in turn, the score of each shape of bead that ends there.
    /// `shapes` are the first few of the scorer's.
    pub fn scores(&self, band: &Band, shapes: &[[usize; 2]]) -> Vec<f32> {
        let evidence = self.evidence.as_ref().map(|evidence| evidence.in_band(band));
        let meaning = self.meaning.as_ref().map(|meaning| meaning.in_band(band));
        let mut scores = Vec::with_capacity(band.size() * shapes.len());
        for end in band.points() {
            let terms = evidence.as_ref().map(|evidence| evidence.ending_at(end));
            let room = self.room_before(end);
            scores.extend(shapes.iter().zip(&self.log_shares).map(|(&shape, &log_share)| {
                if shape[Source] > end[Source] || shape[Target] > end[Target] {
                    return f32::NEG_INFINITY;
                }
                if shape.contains(&0) {
                    return log_share;
                }
                if shape[Source] > room[Source] || shape[Target] > room[Target] {
                    return f32::NEG_INFINITY;
                }
                let joins = |side: Column| -> f32 {
                    self.joins[side][end[side] - shape[side]..end[side] - 1].iter().sum()
                };
                let terms = terms.as_ref().map_or(0.0, |score| score(shape));
                log_share
                    + joins(Column::Source)
                    + joins(Column::Target)
                    + self.lengths.score(end, shape)
                    + terms
                    + meaning.as_ref().map_or(0.0, |meaning| meaning.score(end, shape))
                    + self.timing.as_ref().map_or(0.0, |timing| timing.score(end, shape))
            }));
        }
        scores
    }
}

fn fit_joins(boundaries: &[Boundary], beads: &[Bead], side: Column) -> Vec<f32> {
    // By kind: the boundaries inside a pair, and those at the end of one.
    let mut counts: BTreeMap<Boundary, [f32; 2]> = BTreeMap::new();
    for bead in beads.iter().filter(|bead| bead.is_pair()) {
        for sentence in bead.sides[side].clone().filter(|&at| at < boundaries.len()) {
            let is_last = sentence + 1 == bead.end()[side];
            counts.entry(boundaries[sentence]).or_default()[usize::from(is_last)] += 1.0;
        }
    }
    let all: [f32; 2] =
        [0, 1].map(|which| 1.0 + counts.values().map(|counts| counts[which]).sum::<f32>());
    let log_odds_ratio = |of_kind: &[f32; 2]| {
        let [inside, last] =
            [0, 1].map(|which| of_kind[which] / all[which] + FIRST_BOUNDARIES / (all[0] + all[1]));
        (inside / last).ln()
    };
    boundaries.iter().map(|kind| counts.get(kind).map_or(0.0, log_odds_ratio)).collect()
}
