//! Points that the path surely passes, found by looking up short stretches of the first document
//! in the second.

use rayon::prelude::*;

use super::band::{Band, Point};
use super::lattice::{Ends, Lattice, Path};
use super::scorer::Scorer;
use crate::text::side::Column::{self, Source, Target};

/// The sentences in a stretch.
const PROBE_ROWS: usize = 48;
const PROBES: usize = 8;
/// The log likelihood ratio by which a match must beat both chance and its best rival. Chance alone
/// is too low a bar, since sentences near each other share their topic and their length.
const BEYOND_DOUBT: f64 = 15.0;
/// A path that ends within so many columns of the best is a variant of it, and no rival.
const SAME_PLACE: usize = 16;
/// Columns that are tried at a time, which bounds the memory.
const TILE: usize = 2048;

#[derive(Clone, Copy)]
struct Anchor {
    point: Point,
    score: f64,
}

/// Points in order, strictly between two corners, and the evidence for them all.
pub fn between(scorer: &Scorer, from: Point, to: Point) -> (Vec<Point>, f64) {
    let [rows, columns] = [to[Source] - from[Source], to[Target] - from[Target]];
    // Where most rows have no counterpart, most probes are bound to miss.
    let count = (PROBES * (rows / columns).max(1)).min(rows / (2 * PROBE_ROWS)).max(1);
    let on_diagonal = |nth: usize| {
        [from[Source] + rows * nth / (count + 1), from[Target] + columns * nth / (count + 1)]
    };
    let expected = (1..=count).into_par_iter().map(on_diagonal);
    let anchors: Vec<Anchor> =
        expected.filter_map(|point| probe(scorer, point, from, to)).collect();
    let chain = heaviest_chain(&anchors);
    (
        chain.iter().map(|anchor| anchor.point).collect(),
        chain.iter().map(|anchor| anchor.score).sum(),
    )
}

/// Looks for the stretch around a row, ever further from the column where it is expected.
fn probe(scorer: &Scorer, [row, column]: Point, from: Point, to: Point) -> Option<Anchor> {
    let top = row.saturating_sub(PROBE_ROWS / 2).max(from[Source]);
    let bottom = (top + PROBE_ROWS).min(to[Source]);
    let mut radius = 3 * PROBE_ROWS / 2;
    loop {
        let (left, right) =
            (column.saturating_sub(radius).max(from[Target]), to[Target].min(column + radius));
        let search = |start: usize| {
            let end = right.min(start + TILE + 2 * PROBE_ROWS);
            Lattice::rough(scorer, Band::rectangle([top, start], [bottom, end]))
                .best_path(Ends::AnyColumn)
        };
        let tiles: Vec<Path> = (left..right).step_by(TILE).map(search).collect();
        let best = tiles.iter().max_by(|a, b| a.score().total_cmp(&b.score()))?;
        let place = best.beads.last()?.end()[Target];
        let endings = tiles.iter().flat_map(|tile| &tile.endings);
        let rivals = endings.filter(|(end, _)| end[Target].abs_diff(place) > SAME_PLACE);
        let bar = rivals.map(|(_, score)| *score).fold(0.0, f64::max);
        if best.score() >= bar + BEYOND_DOUBT {
            return firmest_point(best);
        }
        if [left, right] == [from[Target], to[Target]] {
            return None;
        }
        radius *= 4;
    }
}

/// Of the points between two pairs, the one that best splits the path's score into two large parts.
fn firmest_point(path: &Path) -> Option<Anchor> {
    let support = |at: usize| path.totals[at].min(path.score() - path.totals[at]);
    let between_pairs = |&at: &usize| path.beads[at].is_pair() && path.beads[at + 1].is_pair();
    let places = (0..path.beads.len().saturating_sub(1)).filter(between_pairs);
    let best = places.max_by(|&a, &b| support(a).total_cmp(&support(b)))?;
    Some(Anchor { point: path.beads[best].end(), score: path.score() })
}

/// The highest-scoring subsequence whose columns increase. `anchors` are sorted by row.
fn heaviest_chain(anchors: &[Anchor]) -> Vec<Anchor> {
    // For each anchor, the weight of the best chain that ends with it, and the anchor before it.
    let mut chains: Vec<(f64, Option<usize>)> = Vec::new();
    let heaviest = |chains: &[(f64, Option<usize>)], limit: Point| {
        let precedes = |&at: &usize| {
            Column::BOTH.into_iter().all(|side| anchors[at].point[side] < limit[side])
        };
        (0..chains.len()).filter(precedes).max_by(|&a, &b| chains[a].0.total_cmp(&chains[b].0))
    };
    for anchor in anchors {
        let before = heaviest(&chains, anchor.point);
        chains.push((anchor.score + before.map_or(0.0, |at| chains[at].0), before));
    }
    let backwards = std::iter::successors(heaviest(&chains, [usize::MAX; 2]), |&at| chains[at].1);
    let mut chain: Vec<Anchor> = backwards.map(|at| anchors[at]).collect();
    chain.reverse();
    chain
}
