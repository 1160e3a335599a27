//! How strongly each source word goes with each target word.

use std::ops::Range;

use super::words::TokenTraits;
use crate::linking::aligner::Aligned;
use crate::linking::engine::provenance::RuleRef;
use crate::text::side::Column::{self, Source, Target};

/// A pair of words that has no link and a lower posterior is left out.
const MIN_POSTERIOR: f32 = 0.01;
/// The share of a cell's weight that comes from its link's confidence. The rest is the posterior.
const LINK_SHARE: f32 = 0.35;
const GIVEN: RuleRef = RuleRef::BuiltIn("given");

/// A source word and a target word.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cell {
    pub ends: [usize; 2],
    /// From 0 to 1.
    pub weight: f32,
    pub link: Option<CellLink>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CellLink {
    pub rule: RuleRef,
    pub confidence: f32,
}

impl Cell {
    /// The cells of an aligned pair, whose first words are at `origin` in the whole record.
    pub fn all_of(aligned: &Aligned<'_>, origin: [usize; 2]) -> Vec<Self> {
        let mut cells = Vec::new();
        aligned.each_candidate(MIN_POSTERIOR, |ends, [forward, backward], link| {
            let is_twin = link.is_some_and(|link| {
                link.cause.is_final && matches!(link.cause.rule, RuleRef::BuiltIn(_))
            });
            let evidence = (1.0 - LINK_SHARE) * f32::midpoint(forward, backward)
                + LINK_SHARE * link.map_or(0.0, |link| link.confidence);
            cells.push(Self {
                ends: Column::BOTH.map(|side| origin[side] + ends[side]),
                weight: if is_twin { 1.0 } else { evidence },
                link: link
                    .map(|link| CellLink { rule: link.cause.rule, confidence: link.confidence }),
            });
        });
        cells
    }

    /// Another aligner's link. Its `rank` among `count` links only breaks ties.
    pub fn given(ends: [usize; 2], rank: usize, count: usize) -> Self {
        let link = CellLink { rule: GIVEN, confidence: 1.0 };
        Self { ends, weight: 1.0 - 0.01 * rank as f32 / count as f32, link: Some(link) }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Affinity {
    pub words: [Vec<TokenTraits>; 2],
    /// For each side, the cells in the order of its words, and where each word's cells start.
    sorted: [(Vec<Cell>, Vec<usize>); 2],
    /// The target's length in letters, divided by the source's.
    pub(super) length_ratio: f32,
    /// Whether the cells are another aligner's links.
    pub(super) is_given: bool,
}

impl Affinity {
    pub fn new(cells: Vec<Cell>, words: [Vec<TokenTraits>; 2]) -> Self {
        let sorted = Column::BOTH.map(|side| {
            let mut cells = cells.clone();
            cells.sort_by_key(|cell| [cell.ends[side], cell.ends[side.opposite()]]);
            let start = |word| cells.partition_point(|cell| cell.ends[side] < word);
            let starts = (0..=words[side].len()).map(start).collect();
            (cells, starts)
        });
        let letters =
            words.each_ref().map(|side| side.iter().map(|word| word.letters).sum::<usize>());
        Self {
            words,
            sorted,
            is_given: cells
                .first()
                .and_then(|cell| cell.link)
                .is_some_and(|link| link.rule == GIVEN),
            length_ratio: (letters[Target] + 1) as f32 / (letters[Source] + 1) as f32,
        }
    }

    /// For words of which nothing is known but these cells.
    pub fn of_lengths(cells: Vec<Cell>, lengths: [usize; 2]) -> Self {
        Self::new(cells, lengths.map(|length| vec![TokenTraits::UNKNOWN; length]))
    }

    pub fn length(&self, side: Column) -> usize {
        self.words[side].len()
    }

    /// The cells of a range of words on one side.
    pub fn cells(&self, side: Column, words: Range<usize>) -> &[Cell] {
        let (cells, starts) = &self.sorted[side];
        &cells[starts[words.start]..starts[words.end]]
    }

    /// The source word whose tag suits a target word best, with its weight. A word of the same kind
    /// comes first, so that a noun does not get the tag of an article that was attached to it.
    pub fn best_source(&self, target: usize) -> Option<(usize, f32)> {
        let rank = |cell: &&Cell| {
            let is_alike =
                self.words[Source][cell.ends[Source]].role == self.words[Target][target].role;
            cell.weight * if is_alike { 1.0 } else { 0.5 }
        };
        let cells = self.cells(Target, target..target + 1).iter().rev();
        cells
            .max_by(|a, b| rank(a).total_cmp(&rank(b)))
            .map(|cell| (cell.ends[Source], cell.weight))
    }
}
