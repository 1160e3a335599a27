//! Combines the links of the two directions, link for link as atools or Moses's symal does.

use std::collections::BTreeSet;

use super::links::Link;

#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    clap::ValueEnum,
    serde::Serialize,
    serde::Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub enum Heuristic {
    /// The links that both directions have
    #[value(alias = "intersection")]
    Intersect,
    /// The links that either has
    Union,
    /// The intersection, grown into neighbouring links of the union that touch an unlinked word
    GrowDiag,
    /// Then any other link of the union that touches an unlinked word
    GrowDiagFinal,
    /// Or instead, any other link of the union between two unlinked words
    #[default]
    #[value(alias = "gdfa")]
    GrowDiagFinalAnd,
}

/// The tools try links in different orders, and so grow different alignments.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Variant {
    /// As fast_align's atools: sweep the links not yet accepted, by source
    #[default]
    Atools,
    /// As Moses's symal: sweep the accepted links, by target, and try their neighbours
    #[value(alias = "symal")]
    Moses,
}

/// The combined links, sorted by source and then target.
///
/// Both lists are source first, in any order. `forward` is the direction in which each target word
/// picks a source word; the final step prefers it.
pub fn symmetrize(
    forward: &[Link],
    reverse: &[Link],
    heuristic: Heuristic,
    variant: Variant,
) -> Vec<Link> {
    // The variant's order of sweeping is the order of these keys.
    let key = |(source, target): Link| match variant {
        Variant::Atools => (source, target),
        Variant::Moses => (target, source),
    };
    let mut union = Union::new([forward, reverse].map(|links| links.iter().copied().map(key)));
    union.accept_each(|_, point| heuristic == Heuristic::Union || point.in_direction == [true; 2]);
    if !matches!(heuristic, Heuristic::Intersect | Heuristic::Union) {
        match variant {
            Variant::Atools => union.sweep_candidates(),
            Variant::Moses => union.sweep_accepted(),
        }
    }
    let unlinked_needed = match heuristic {
        Heuristic::GrowDiagFinal => Some(1),
        Heuristic::GrowDiagFinalAnd => Some(2),
        _ => None,
    };
    if let Some(needed) = unlinked_needed {
        for direction in 0..2 {
            union.accept_each(|union, point| {
                point.in_direction[direction] && union.unlinked_words(point) >= needed
            });
        }
    }
    let accepted = union.points.iter().filter(|point| point.accepted);
    let mut links: Vec<Link> = accepted.map(|point| key(point.key)).collect();
    links.sort_unstable();
    links
}

/// Steps between keys, in the order in which symal tries them.
const NEIGHBOURS: [(i32, i32); 8] =
    [(-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1)];

struct Point {
    key: Link,
    in_direction: [bool; 2],
    /// Its two words, as indices into `Union::linked`.
    words: [usize; 2],
    accepted: bool,
}

/// The links of either direction. Its size follows their number, not their positions.
struct Union {
    /// Sorted by key.
    points: Vec<Point>,
    linked: Vec<bool>,
}

impl Union {
    fn new(directions: [impl Iterator<Item = Link>; 2]) -> Self {
        let mut points = Vec::new();
        for (direction, keys) in directions.into_iter().enumerate() {
            let in_direction = [direction == 0, direction == 1];
            points.extend(keys.map(|key| Point {
                key,
                in_direction,
                words: [0; 2],
                accepted: false,
            }));
        }
        points.sort_unstable_by_key(|point| point.key);
        points.dedup_by(|repeat, kept| {
            let same = repeat.key == kept.key;
            if same {
                kept.in_direction = [0, 1].map(|d| kept.in_direction[d] || repeat.in_direction[d]);
            }
            same
        });
        let words = |(first, second): Link| [(0u8, first), (1, second)];
        let mut all_words: Vec<_> = points.iter().flat_map(|point| words(point.key)).collect();
        all_words.sort_unstable();
        for point in &mut points {
            point.words = words(point.key).map(|word| all_words.partition_point(|&w| w < word));
        }
        Self { points, linked: vec![false; all_words.len()] }
    }

    fn unlinked_words(&self, point: &Point) -> usize {
        point.words.iter().filter(|&&word| !self.linked[word]).count()
    }

    fn neighbour(&self, (first, second): Link, step: (i32, i32)) -> Option<usize> {
        let key = (first.checked_add_signed(step.0)?, second.checked_add_signed(step.1)?);
        self.points.binary_search_by_key(&key, |point| point.key).ok()
    }

    fn accept(&mut self, index: usize) {
        self.points[index].accepted = true;
        for word in self.points[index].words {
            self.linked[word] = true;
        }
    }

    /// One sweep, in which an accepted point counts at once.
    fn accept_each(&mut self, test: impl Fn(&Self, &Point) -> bool) {
        for index in 0..self.points.len() {
            if !self.points[index].accepted && test(self, &self.points[index]) {
                self.accept(index);
            }
        }
    }

    fn neighbours(&self, index: usize) -> impl Iterator<Item = usize> + use<> {
        NEIGHBOURS.map(|step| self.neighbour(self.points[index].key, step)).into_iter().flatten()
    }

    fn accepted(&self) -> impl Iterator<Item = usize> {
        (0..self.points.len()).filter(|&index| self.points[index].accepted)
    }

    /// Accepts the point if it has an unlinked word. One that fails would fail in every later sweep.
    fn try_point(&mut self, index: usize) -> bool {
        let has_unlinked_word = self.unlinked_words(&self.points[index]) > 0;
        if has_unlinked_word {
            self.accept(index);
        }
        has_unlinked_word
    }

    fn sweep_candidates(&mut self) {
        let mut sweeps = Sweeps::over(self.accepted().flat_map(|index| self.neighbours(index)));
        while let Some(index) = sweeps.next_point() {
            if self.try_point(index) {
                sweeps.due.extend(self.neighbours(index));
            }
        }
    }

    fn sweep_accepted(&mut self) {
        let mut sweeps = Sweeps::over(self.accepted());
        while let Some(index) = sweeps.next_point() {
            sweeps.due.extend(self.neighbours(index).filter(|&next| self.try_point(next)));
        }
    }
}

/// Goes through the points in the order of repeated sweeps, but only to those where something can change.
struct Sweeps {
    due: BTreeSet<usize>,
    position: usize,
}

impl Sweeps {
    fn over(points: impl Iterator<Item = usize>) -> Self {
        Self { due: points.collect(), position: 0 }
    }

    fn next_point(&mut self) -> Option<usize> {
        self.position = *self.due.range(self.position..).next().or(self.due.first())?;
        self.due.take(&self.position)
    }
}

#[cfg(test)]
mod tests {
    use super::Heuristic::*;
    use super::*;

    #[test]
    fn the_variants_part_on_the_smallest_known_case() {
        let (forward, reverse) = ([(0, 0), (1, 1)], [(0, 1), (1, 1)]);
        for heuristic in [GrowDiag, GrowDiagFinal, GrowDiagFinalAnd] {
            let combined = |variant| symmetrize(&forward, &reverse, heuristic, variant);
            assert_eq!(combined(Variant::Atools), [(0, 0), (1, 1)]);
            assert_eq!(combined(Variant::Moses), [(0, 0), (0, 1), (1, 1)]);
        }
    }

    /// Each sweep gains one link here, so sweeping all the points each time would take hours.
    #[test]
    fn a_chain_grows_backwards_from_its_end() {
        let chain = Vec::from_iter((0..100_000).map(|at| (at, at)));
        for variant in [Variant::Atools, Variant::Moses] {
            assert_eq!(symmetrize(&chain, &chain[99_999..], GrowDiag, variant), chain);
        }
    }

    #[test]
    fn each_heuristic_takes_its_own_links() {
        let far = (u32::MAX, u32::MAX);
        let (forward, reverse) = ([far, (0, 0), (0, 1), (0, 5), (0, 0)], [(0, 0), (1, 0), (1, 1)]);
        let combined = |heuristic| symmetrize(&forward, &reverse, heuristic, Variant::Atools);
        assert_eq!(combined(Intersect), [(0, 0)]);
        assert_eq!(combined(Union), [(0, 0), (0, 1), (0, 5), (1, 0), (1, 1), far]);
        assert_eq!(combined(GrowDiag), [(0, 0), (0, 1), (1, 0)]);
        assert_eq!(combined(GrowDiagFinal), [(0, 0), (0, 1), (0, 5), (1, 0), far]);
        assert_eq!(combined(GrowDiagFinalAnd), [(0, 0), (0, 1), (1, 0), far]);
    }
}
