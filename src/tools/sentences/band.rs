//! The part of the grid that a search visits. Point `[i, j]` lies after `i` sentences of the first
//! document and `j` of the second.

use std::ops::Range;

use super::bead::Bead;
use crate::text::side::Column::{Source, Target};

pub type Point = [usize; 2];

/// For each of some consecutive rows, a run of columns. Neither end of the run ever moves back.
pub struct Band {
    first_row: usize,
    columns: Vec<Range<usize>>,
    /// The number of points before each row, followed by the total.
    offsets: Vec<usize>,
}

impl Band {
    fn new(first_row: usize, columns: Vec<Range<usize>>) -> Self {
        let mut offsets = vec![0];
        for (row, run) in columns.iter().enumerate() {
            offsets.push(offsets[row] + run.len());
        }
        Self { first_row, columns, offsets }
    }

    /// Both corners are included.
    pub fn rectangle(from: Point, to: Point) -> Self {
        Self::new(from[Source], vec![from[Target]..to[Target] + 1; to[Source] - from[Source] + 1])
    }

    /// The points within `radius` rows and columns of a path from the origin to `end`.
    pub fn around(path: &[Bead], end: Point, radius: usize) -> Self {
        let mut touched = vec![[usize::MAX, 0]; end[Source] + 1];
        for Bead { sides: [rows, columns], .. } in path {
            for [first, last] in &mut touched[rows.start..=rows.end] {
                (*first, *last) = (columns.start.min(*first), columns.end.max(*last));
            }
        }
        let run = |row: usize| {
            let first = touched[row.saturating_sub(radius)][0].saturating_sub(radius);
            let last = touched[end[Source].min(row + radius)][1] + radius;
            first..last.min(end[Target]) + 1
        };
        Self::new(0, (0..=end[Source]).map(run).collect())
    }

    /// The same points, with rows and columns exchanged.
    pub fn transposed(&self) -> Self {
        let rows_of = |column: usize| {
            let first = self.columns.partition_point(|run| run.end <= column);
            let after = self.columns.partition_point(|run| run.start <= column);
            self.first_row + first..self.first_row + after
        };
        Self::new(
            self.first()[Target],
            (self.first()[Target]..=self.last()[Target]).map(rows_of).collect(),
        )
    }

    pub fn first(&self) -> Point {
        [self.first_row, self.columns[0].start]
    }

    pub fn last(&self) -> Point {
        let row = self.columns.len() - 1;
        [self.first_row + row, self.columns[row].end - 1]
    }

    /// The same rows, each beginning `more` columns earlier.
    pub fn extended_back(&self, more: usize) -> Self {
        let runs = self.columns.iter().map(|run| run.start.saturating_sub(more)..run.end);
        Self::new(self.first_row, runs.collect())
    }

    /// Has every point that is up to `more` rows and columns before one of this band's.
    pub fn reaching_back(&self, more: usize) -> Self {
        let (first_row, last) = (self.first_row.saturating_sub(more), self.columns.len() - 1);
        let run_at = |row: usize| &self.columns[row.saturating_sub(self.first_row).min(last)];
        let run = |row| run_at(row).start.saturating_sub(more)..run_at(row + more).end;
        Self::new(first_row, (first_row..=self.first_row + last).map(run).collect())
    }

    pub fn size(&self) -> usize {
        self.offsets[self.columns.len()]
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = (usize, Range<usize>)> {
        self.columns.iter().enumerate().map(|(row, run)| (self.first_row + row, run.clone()))
    }

    /// The points in the order of their indices.
    pub fn points(&self) -> impl DoubleEndedIterator<Item = Point> {
        self.rows().flat_map(|(row, run)| run.map(move |column| [row, column]))
    }

    #[inline]
    pub fn index(&self, [row, column]: Point) -> Option<usize> {
        let row = row.checked_sub(self.first_row)?;
        let run = self.columns.get(row)?;
        run.contains(&column).then(|| self.offsets[row] + column - run.start)
    }

    /// The index of the point at which a bead of this shape starts, if it ends at `end`.
    #[inline]
    pub fn index_before(&self, end: Point, shape: [usize; 2]) -> Option<usize> {
        self.index([
            end[Source].checked_sub(shape[Source])?,
            end[Target].checked_sub(shape[Target])?,
        ])
    }
}
