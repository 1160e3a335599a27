//! What the times of two sets of subtitles say about a bead.
//!
//! Two releases of a film differ by an offset, a frame rate and cuts. So the shift between the two clocks
//! is learnt from the beads, stretch by stretch.

use super::band::Point;
use super::bead::Bead;
use super::document::Document;
use crate::text::side::Column::{Source, Target};

/// How many seconds apart the edges of neighbouring but unrelated sentences are.
const USUAL_GAP: f32 = 2.0;
/// The least and the initial spread of a true bead's edges, in seconds.
const MIN_SPREAD: f32 = 0.15;
const FIRST_SPREAD: f32 = 0.5;
/// The least log likelihood ratio of an edge, since a cut may lie anywhere.
const FLOOR: f32 = -3.0;
/// The shift at a sentence is the median of so many beads on each side of it.
const NEIGHBOURS: usize = 7;
/// The clocks are taken to agree from the start if this share of the sentences begins together.
const AGREEING_SHARE: f32 = 0.6;

pub struct Timing {
    times: [Vec<[f32; 2]>; 2],
    /// For each source sentence, what the target's clock is ahead by. Empty while that is unknown.
    shifts: Vec<f32>,
    spread: f32,
}

fn median(mut values: Vec<f32>) -> f32 {
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f32::total_cmp).1
}

impl Timing {
    /// There is none unless both documents have times.
    pub fn new(documents: &[Document; 2]) -> Option<Self> {
        if documents.iter().any(|document| document.times.is_empty()) {
            return None;
        }
        let times = documents.each_ref().map(|document| document.times.clone());
        let mut starts = Vec::from_iter(times[Target].iter().map(|&[start, _]| start));
        starts.sort_by(f32::total_cmp);
        let has_twin = |&&[source_start, _]: &&[f32; 2]| {
            let next =
                starts.get(starts.partition_point(|&start| start < source_start - FIRST_SPREAD));
            next.is_some_and(|&start| start <= source_start + FIRST_SPREAD)
        };
        let (twins, fewer) =
            (times[Source].iter().filter(has_twin).count(), times[Source].len().min(starts.len()));
        let agrees = twins as f32 >= AGREEING_SHARE * fewer as f32;
        Some(Self {
            shifts: vec![0.0; if agrees { times[Source].len() } else { 0 }],
            times,
            spread: FIRST_SPREAD,
        })
    }

    /// How much later the target's side starts, and ends.
    fn lags(&self, start: Point, end: Point) -> [f32; 2] {
        let [source, target] = &self.times;
        [
            target[start[Target]][0] - source[start[Source]][0],
            target[end[Target] - 1][1] - source[end[Source] - 1][1],
        ]
    }

    pub fn refit(&mut self, beads: &[Bead]) {
        let pairs = beads.iter().filter(|bead| bead.is_pair());
        let lags = Vec::from_iter(
            pairs.map(|bead| (bead.start()[Source], self.lags(bead.start(), bead.end()))),
        );
        if lags.len() < NEIGHBOURS {
            return;
        }
        let shift_at = |sentence: usize| {
            let middle = lags.partition_point(|&(start, _)| start < sentence);
            let near =
                &lags[middle.saturating_sub(NEIGHBOURS)..lags.len().min(middle + NEIGHBOURS)];
            median(near.iter().flat_map(|&(_, edge_lags)| edge_lags).collect())
        };
        self.shifts = (0..self.times[Source].len()).map(shift_at).collect();
        let errors = lags
            .iter()
            .flat_map(|(sentence, both)| both.map(|lag| (lag - self.shifts[*sentence]).abs()));
        self.spread = median(errors.collect()).max(MIN_SPREAD);
    }

    /// Each edge's error has Cauchy's distribution, whose spread is the median error.
    pub fn score(&self, end: Point, shape: [usize; 2]) -> f32 {
        let start = [end[Source] - shape[Source], end[Target] - shape[Target]];
        let Some(shift) = self.shifts.get(start[Source]) else { return 0.0 };
        let peak = (USUAL_GAP / self.spread).max(1.0);
        let of_edge =
            |lag: f32| (peak / (1.0 + ((lag - shift) / self.spread).powi(2))).ln().max(FLOOR);
        self.lags(start, end).map(of_edge).iter().sum()
    }
}
