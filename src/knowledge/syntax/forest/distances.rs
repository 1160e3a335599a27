//! Least distances over all the orders of a forest, in quadratic time.
//!
//! Two words meet in one smallest phrase, in different parts. What lies between them is the rest of
//! the first part, the parts in between, and the start of the second. These three are chosen
//! independently, so each is minimised on its own.

use std::ops::Range;

use petgraph::graph::NodeIndex;
use petgraph::visit::EdgeRef;

use super::{Graph, span_of};

/// A longer sentence gets its surface distances, which need no matrix.
const MAX_TOKENS: usize = 4096;

/// Rows are written in whole vectors of this many bytes.
const LANES: usize = 16;

/// How far apart the tokens of a sentence are.
#[derive(Debug, Clone, Default)]
pub struct Distances {
    /// The number of content words before each position, and in the whole sentence.
    content_before: Vec<u32>,
    /// The length of a row of `matrix`, or 0 where the order as written is the only one.
    stride: usize,
    /// Valid above the diagonal.
    matrix: Vec<u8>,
}

impl Distances {
    /// The distances in a sentence as written.
    pub fn surface(is_content: &[bool]) -> Self {
        let mut distances = Self::default();
        distances.reset(is_content);
        distances
    }

    /// One more than the fewest content words between two tokens, up to 255; 0 for the same token.
    #[inline]
    pub fn get(&self, a: usize, b: usize) -> u8 {
        let (first, last) = (a.min(b), a.max(b));
        if first == last {
            0
        } else if self.stride == 0 {
            saturate(self.content_in(first + 1..last) + 1)
        } else {
            self.matrix[first * self.stride + last]
        }
    }

    fn reset(&mut self, is_content: &[bool]) {
        self.stride = 0;
        self.content_before.clear();
        self.content_before.push(0);
        let mut count = 0;
        self.content_before.extend(is_content.iter().map(|&content| {
            count += u32::from(content);
            count
        }));
    }

    fn content_in(&self, span: Range<usize>) -> u32 {
        self.content_before[span.end] - self.content_before[span.start]
    }
}

fn saturate(count: u32) -> u8 {
    u8::try_from(count).unwrap_or(u8::MAX)
}

/// The fewest content words that can stand before something, and the fewest after it.
#[derive(Debug, Clone, Copy)]
struct Margins {
    before: u8,
    after: u8,
}

impl Margins {
    const UNREACHED: Self = Self { before: u8::MAX, after: u8::MAX };
}

/// Where one order puts a part: its rank, and the content words up to its start and its end.
#[derive(Debug, Clone, Copy, Default)]
struct Placement {
    rank: u32,
    start: u32,
    end: u32,
}

#[derive(Debug, Default)]
pub struct Measurer {
    distances: Distances,
    /// Each word's margins in the largest phrase measured so far.
    margins: Vec<Margins>,
    /// The present phrase's parts as written.
    parts: Vec<Range<usize>>,
    /// For each of its orders, a placement for each part.
    placements: Vec<Placement>,
    /// The distance to each word from the end of the present part, and from its start.
    from_end: Vec<u8>,
    from_start: Vec<u8>,
}

impl Measurer {
    pub fn surface(&mut self, is_content: &[bool]) -> &Distances {
        self.distances.reset(is_content);
        &self.distances
    }

    pub fn measure(
        &mut self,
        graph: &Graph,
        phrases: &[NodeIndex],
        is_content: &[bool],
    ) -> &Distances {
        let length = is_content.len();
        if length > MAX_TOKENS {
            return self.surface(is_content);
        }
        let stride = length + LANES;
        self.distances.reset(is_content);
        self.distances.stride = stride;
        self.distances.matrix.resize(length * stride, 0);
        self.from_end.resize(stride, 0);
        self.from_start.resize(stride, 0);
        self.margins.resize(length, Margins::UNREACHED);
        for vertex in graph.node_indices().filter(|&vertex| graph.edges(vertex).next().is_none()) {
            self.measure_run(span_of(graph, vertex));
        }
        for &phrase in phrases {
            self.place_parts(graph, phrase);
            let span = span_of(graph, phrase);
            let content = self.distances.content_in(span.clone());
            for part in 0..self.parts.len() {
                self.reach_later_parts(part);
                self.write_rows(part, span.end);
                self.widen_margins(part, content);
            }
        }
        &self.distances
    }

    fn measure_run(&mut self, run: Range<usize>) {
        let Distances { matrix, stride, content_before } = &mut self.distances;
        for word in run.clone() {
            let passed = content_before[word + 1];
            self.margins[word] = Margins {
                before: saturate(content_before[word] - content_before[run.start]),
                after: saturate(content_before[run.end] - passed),
            };
            let row = &mut matrix[word * *stride..][word + 1..run.end];
            for (distance, &before) in row.iter_mut().zip(&content_before[word + 1..]) {
                *distance = saturate(before - passed + 1);
            }
        }
    }

    fn place_parts(&mut self, graph: &Graph, phrase: NodeIndex) {
        self.parts.clear();
        self.placements.clear();
        for order in graph.neighbors(phrase) {
            if self.parts.is_empty() {
                self.parts.extend(graph.neighbors(order).map(|part| span_of(graph, part)));
            }
            let row = self.placements.len();
            self.placements.resize(row + self.parts.len(), Placement::default());
            let mut start = 0;
            for (rank, edge) in (0..).zip(graph.edges(order)) {
                let end = start + self.distances.content_in(span_of(graph, edge.target()));
                self.placements[row + *edge.weight() as usize] = Placement { rank, start, end };
                start = end;
            }
        }
    }

    fn reach_later_parts(&mut self, part: usize) {
        for (later, words) in self.parts.iter().enumerate().skip(part + 1) {
            let mut gaps = Margins::UNREACHED;
            for order in self.orders() {
                let (first, second) = (order[part], order[later]);
                if first.rank < second.rank {
                    gaps.after = gaps.after.min(saturate(second.start - first.end + 1));
                } else {
                    gaps.before = gaps.before.min(saturate(first.start - second.end + 1));
                }
            }
            for word in words.clone() {
                self.from_end[word] = gaps.after.saturating_add(self.margins[word].before);
                self.from_start[word] = gaps.before.saturating_add(self.margins[word].after);
            }
        }
    }

    /// What a vector spills past `phrase_end` is overwritten by the phrases around this one.
    fn write_rows(&mut self, part: usize, phrase_end: usize) {
        let words = self.parts[part].clone();
        let Distances { matrix, stride, .. } = &mut self.distances;
        for column in (words.end..phrase_end).step_by(LANES) {
            let vector =
                |row: &[u8]| *row[column..].first_chunk::<LANES>().expect("rows are padded");
            let (from_end, from_start) = (vector(&self.from_end), vector(&self.from_start));
            for word in words.clone() {
                let Margins { before, after } = self.margins[word];
                let least: [u8; LANES] = std::array::from_fn(|lane| {
                    after
                        .saturating_add(from_end[lane])
                        .min(before.saturating_add(from_start[lane]))
                });
                matrix[word * *stride + column..][..LANES].copy_from_slice(&least);
            }
        }
    }

    fn widen_margins(&mut self, part: usize, phrase_content: u32) {
        let mut least = Margins::UNREACHED;
        for order in self.orders() {
            least.before = least.before.min(saturate(order[part].start));
            least.after = least.after.min(saturate(phrase_content - order[part].end));
        }
        for margins in &mut self.margins[self.parts[part].clone()] {
            margins.before = margins.before.saturating_add(least.before);
            margins.after = margins.after.saturating_add(least.after);
        }
    }

    fn orders(&self) -> impl Iterator<Item = &[Placement]> {
        self.placements.chunks(self.parts.len())
    }
}
