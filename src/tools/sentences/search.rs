//! Finds the path through two documents without visiting every pair of sentences.
//!
//! Anchors cut the grid into rectangles, until each is small enough to search whole. A search near
//! the joined path then mends the seams and gives the confidences.

use rayon::prelude::*;

use super::anchors;
use super::band::{Band, Point};
use super::bead::Bead;
use super::lattice::{Ends, Lattice, Path};
use super::scorer::Scorer;
use crate::text::side::Column::{Source, Target};

/// A grid of up to so many points is searched whole, as is a rectangle without anchors.
const WHOLE_AREA: usize = 1_000_000;
/// In a larger grid, rectangles are cut until they have at most so many points, or so short a side.
const LEAF_AREA: usize = 40_000;
const THIN_SIDE: usize = 16;
const RADIUS: usize = 4;
/// A stretch of `FIRM_BEADS` beads is firm if `FIRM_SHARE` of them are expected to be right pairs.
const FIRM_BEADS: usize = 60;
const FIRM_SHARE: f64 = 0.65;

/// The first path. Leaves the scorer with the likeliest ratio of lengths.
pub fn start(scorer: &mut Scorer) -> Vec<Bead> {
    let (origin, end) = ([0, 0], scorer.lengths.counts());
    let mut ratios = scorer.lengths.likely_ratios();
    if ratios.len() > 1 {
        let evidence = |ratio: f64| {
            scorer.lengths.set_ratio(ratio);
            if is_within(WHOLE_AREA / 4, origin, end) {
                (ratio, search_whole(scorer, origin, end).score())
            } else {
                (ratio, anchors::between(scorer, origin, end).1)
            }
        };
        let mut tried: Vec<(f64, f64)> = ratios.into_iter().map(evidence).collect();
        tried.sort_by(|a, b| b.1.total_cmp(&a.1));
        ratios = vec![tried[0].0];
    }
    scorer.lengths.set_ratio(ratios[0]);
    afresh(scorer)
}

/// The best beads under the scorer as it is, with their confidences.
pub fn afresh(scorer: &Scorer) -> Vec<Bead> {
    near(scorer, &rough_path(scorer, [0, 0], scorer.lengths.counts()))
}

/// The best beads close to an earlier path, with their confidences.
pub fn near(scorer: &Scorer, path: &[Bead]) -> Vec<Bead> {
    weighed_path_near(scorer, path).beads
}

fn weighed_path_near(scorer: &Scorer, path: &[Bead]) -> Path {
    let lattice = Lattice::new(scorer, Band::around(path, scorer.lengths.counts(), RADIUS));
    let mut best = lattice.best_path(Ends::Corners);
    lattice.weigh(&mut best.beads);
    best
}

/// Searches afresh wherever an earlier path no longer looks firm, however far it may have strayed.
pub fn mend(scorer: &Scorer, path: &[Bead]) -> Vec<Bead> {
    let old = weighed_path_near(scorer, path);
    let beads = &old.beads;
    let is_firm = |stretch: &[Bead]| {
        let right: f64 =
            stretch.iter().filter(|bead| bead.is_pair()).map(|bead| bead.confidence).sum();
        right >= FIRM_SHARE * stretch.len() as f64
    };
    let firm: Vec<bool> = beads.chunks(FIRM_BEADS).map(is_firm).collect();
    if !firm.contains(&false) {
        return old.beads;
    }
    // The neighbours of a weak stretch go too, since a false anchor can look firm by itself.
    let stays = |nth: usize| !firm[nth.saturating_sub(1)..firm.len().min(nth + 2)].contains(&false);
    let kept: Vec<bool> = (0..firm.len()).map(stays).collect();
    let (mut runs, mut at): (Vec<(bool, &[Bead])>, usize) = (Vec::new(), 0);
    for run in kept.chunk_by(|a, b| a == b) {
        let end = beads.len().min(at + run.len() * FIRM_BEADS);
        runs.push((run[0], &beads[at..end]));
        at = end;
    }
    let redo = |&(stays, run): &(bool, &[Bead])| {
        if stays {
            run.to_vec()
        } else {
            rough_path(scorer, run[0].start(), run[run.len() - 1].end())
        }
    };
    let mended: Vec<Bead> = runs.par_iter().flat_map_iter(redo).collect();
    let new = weighed_path_near(scorer, &mended);
    if new.score() > old.score() { new.beads } else { old.beads }
}

fn is_within(area: usize, from: Point, to: Point) -> bool {
    let [rows, columns] = [to[Source] - from[Source], to[Target] - from[Target]];
    rows.saturating_mul(columns) <= area || rows.min(columns) <= THIN_SIDE
}

fn search_whole(scorer: &Scorer, from: Point, to: Point) -> Path {
    Lattice::rough(scorer, Band::rectangle(from, to)).best_path(Ends::Corners)
}

fn rough_path(scorer: &Scorer, from: Point, to: Point) -> Vec<Bead> {
    let is_before = |a: &Point, b: &Point| a[Source] <= b[Source] && a[Target] <= b[Target];
    let later =
        &scorer.corners[scorer.corners.partition_point(|corner| !is_before(&from, corner))..];
    let mut hard =
        [&[from], &later[..later.partition_point(|corner| is_before(corner, &to))], &[to]].concat();
    hard.dedup();
    let rest = |two: &[Point]| {
        if is_within(WHOLE_AREA, two[0], two[1]) {
            vec![two[1]]
        } else {
            cut(scorer, two[0], two[1])
        }
    };
    let corners = Vec::from_iter([from].into_iter().chain(hard.windows(2).flat_map(rest)));
    corners.par_windows(2).flat_map_iter(|two| search_whole(scorer, two[0], two[1]).beads).collect()
}

/// The far corners of the rectangles that lead from one point to another.
fn cut(scorer: &Scorer, from: Point, to: Point) -> Vec<Point> {
    if is_within(LEAF_AREA, from, to) {
        return vec![to];
    }
    let (anchors, _) = anchors::between(scorer, from, to);
    if anchors.is_empty() {
        return if is_within(WHOLE_AREA, from, to) { vec![to] } else { cut_evenly(from, to) };
    }
    let corners = [vec![from], anchors, vec![to]].concat();
    corners.par_windows(2).flat_map_iter(|two| cut(scorer, two[0], two[1])).collect()
}

/// With nothing to go by, the diagonal is the best guess.
fn cut_evenly(from: Point, to: Point) -> Vec<Point> {
    if is_within(2 * LEAF_AREA, from, to) {
        return vec![to];
    }
    let middle = [from[Source].midpoint(to[Source]), from[Target].midpoint(to[Target])];
    [cut_evenly(from, middle), cut_evenly(middle, to)].concat()
}
