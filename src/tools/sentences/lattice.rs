//! Paths of beads through a band: the best one, and how probable each of its beads is.

use super::band::{Band, Point};
use super::bead::Bead;
use super::scorer::Scorer;
use crate::text::side::Column::{self, Source, Target};

/// An affine gap penalty for a missing passage: costly to open, cheap to extend. Both are log
/// probabilities.
const PASSAGE_OPENS: f64 = -8.0;
const PASSAGE_GOES_ON: f64 = -0.2;
/// The shape of an unpaired sentence of each side.
const ALONE: [[usize; 2]; 2] = [[1, 0], [0, 1]];
const NEVER: f64 = f64::NEG_INFINITY;

/// The scores of the paths to or from a point.
#[derive(Clone, Copy)]
struct States {
    /// Between two beads.
    ready: f64,
    /// After a sentence of a passage that only this side has.
    passage: [f64; 2],
}

const UNREACHED: States = States { ready: NEVER, passage: [NEVER; 2] };

/// Where a path may start and end.
#[derive(Clone, Copy, PartialEq)]
pub enum Ends {
    Corners,
    /// Anywhere in the first row, and anywhere in the last, with no missing passage between.
    AnyColumn,
}

pub struct Path {
    pub beads: Vec<Bead>,
    /// The score of the path up to the end of each bead.
    pub totals: Vec<f64>,
    /// The best score of a path to each point of the last row.
    pub endings: Vec<(Point, f64)>,
}

impl Path {
    pub fn score(&self) -> f64 {
        self.totals.last().copied().unwrap_or(0.0)
    }
}

pub struct Lattice<'a> {
    band: Band,
    shapes: &'a [[usize; 2]],
    scores: Vec<f32>,
}

impl<'a> Lattice<'a> {
    pub fn new(scorer: &'a Scorer, band: Band) -> Self {
        Self { scores: scorer.scores(&band, &scorer.shapes), shapes: &scorer.shapes, band }
    }

    /// Has only the beads of up to three sentences, which are enough to find the way.
    pub fn rough(scorer: &'a Scorer, band: Band) -> Self {
        let shapes = &scorer.shapes[..scorer.shapes.partition_point(|[a, b]| a + b <= 3)];
        Self { scores: scorer.scores(&band, shapes), shapes, band }
    }

    /// The beads that end at a point: the shape, the index of the start, and the score of each.
    #[inline]
    fn arrivals(&self, index: usize, end: Point) -> impl Iterator<Item = ([usize; 2], usize, f64)> {
        let scores = &self.scores[index * self.shapes.len()..];
        self.shapes.iter().zip(scores).filter_map(move |(&shape, &score)| {
            Some((shape, self.band.index_before(end, shape)?, f64::from(score)))
        })
    }

    /// `either` combines the scores of two paths to one state: `max` for Viterbi, `log_sum` for totals.
    fn forward(&self, ends: Ends, either: impl Fn(f64, f64) -> f64) -> Vec<States> {
        let mut states: Vec<States> = Vec::with_capacity(self.band.size());
        for (index, point) in self.band.points().enumerate() {
            if index == 0 || (ends == Ends::AnyColumn && point[Source] == self.band.first()[Source])
            {
                states.push(States { ready: 0.0, ..UNREACHED });
                continue;
            }
            let mut passage = [NEVER; 2];
            if ends == Ends::Corners {
                for side in Column::BOTH {
                    let Some(before) = self.band.index_before(point, ALONE[side]) else { continue };
                    let before = states[before];
                    passage[side] = either(before.passage[side], before.ready + PASSAGE_OPENS)
                        + PASSAGE_GOES_ON;
                }
            }
            let ways =
                self.arrivals(index, point).map(|(_, start, score)| states[start].ready + score);
            let ready = ways.fold(either(passage[Source], passage[Target]), &either);
            states.push(States { ready, passage });
        }
        states
    }

    fn index(&self, point: Point) -> usize {
        self.band.index(point).expect("a path stays in its band")
    }

    pub fn best_path(&self, ends: Ends) -> Path {
        let states = self.forward(ends, f64::max);
        let (first, mut point) = (self.band.first(), self.band.last());
        let last_row = self.band.points().rev().take_while(|other| other[Source] == point[Source]);
        let endings: Vec<(Point, f64)> =
            last_row.map(|end| (end, states[self.index(end)].ready)).collect();
        if ends == Ends::AnyColumn {
            point = endings.iter().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(point, |best| best.0);
        }
        let (mut beads, mut totals, mut passage) = (Vec::new(), Vec::new(), None);
        while point != first && (ends == Ends::Corners || point[Source] != first[Source]) {
            let index = self.index(point);
            let here = states[index];
            passage = passage.or_else(|| {
                Column::BOTH.into_iter().find(|&side| here.passage[side] == here.ready)
            });
            totals.push(passage.map_or(here.ready, |side| here.passage[side]));
            let shape = match passage {
                Some(side) => ALONE[side],
                None => {
                    let mut arrivals = self.arrivals(index, point);
                    let best = arrivals
                        .find(|&(_, start, score)| states[start].ready + score == here.ready);
                    best.expect("some bead gave the point its score").0
                }
            };
            let bead = Bead::ending_at(point, shape);
            point = bead.start();
            let before = states[self.index(point)];
            passage = passage.filter(|&side| before.passage[side] >= before.ready + PASSAGE_OPENS);
            beads.push(bead);
        }
        beads.reverse();
        totals.reverse();
        Path { beads, totals, endings }
    }

    /// Gives each bead of a path from corner to corner its posterior probability.
    pub fn weigh(&self, beads: &mut [Bead]) {
        let forward = self.forward(Ends::Corners, log_sum);
        let last = self.band.size() - 1;
        let probability = |score: f64| (score - forward[last].ready).exp();
        let mut backward = vec![UNREACHED; self.band.size()];
        backward[last].ready = 0.0;
        // An unpaired sentence is the same bead wherever it falls among the other side's.
        let mut unpaired = self.band.last().map(|count| vec![0.0; count + 1]);
        for (point, index) in self.band.points().rev().zip((0..=last).rev()) {
            let States { ready, passage } = backward[index];
            for side in Column::BOTH {
                let Some(before) = self.band.index_before(point, ALONE[side]) else { continue };
                let rest = log_sum(passage[side], ready);
                unpaired[side][point[side]] += probability(forward[index].passage[side] + rest);
                let before = &mut backward[before];
                before.passage[side] = rest + PASSAGE_GOES_ON;
                before.ready = log_sum(before.ready, rest + PASSAGE_GOES_ON + PASSAGE_OPENS);
            }
            for (shape, start, score) in self.arrivals(index, point) {
                backward[start].ready = log_sum(backward[start].ready, score + ready);
                if let Some(side) = unpaired_in(shape) {
                    unpaired[side][point[side]] +=
                        probability(forward[start].ready + score + ready);
                }
            }
        }
        for bead in beads {
            let (end, index) = (bead.end(), self.index(bead.end()));
            let confidence = match unpaired_in(bead.shape()) {
                Some(side) => unpaired[side][end[side]],
                None => self.arrivals(index, end).find(|arrival| arrival.0 == bead.shape()).map_or(
                    0.0,
                    |(_, start, score)| {
                        probability(forward[start].ready + score + backward[index].ready)
                    },
                ),
            };
            bead.confidence = confidence.min(1.0);
        }
    }
}

/// The document whose sentence a bead of this shape leaves unpaired, if it does.
fn unpaired_in(shape: [usize; 2]) -> Option<Column> {
    Column::BOTH.into_iter().find(|&side| ALONE[side] == shape)
}

fn log_sum(a: f64, b: f64) -> f64 {
    const NEGLIGIBLE: f64 = -30.0;
    let (high, low) = (a.max(b), a.min(b));
    if low > high + NEGLIGIBLE { high + (low - high).exp().ln_1p() } else { high }
}
