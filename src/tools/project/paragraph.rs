//! Cuts a paragraph and its translation into pieces that translate each other.

use std::ops::Range;

use super::divide::Passage;
use crate::text::side::Column::{self, Source, Target};
use crate::tools::sentences;

/// A piece of a record: a range of source tokens, and the target tokens that translate them.
pub type TokenRanges = [Range<usize>; 2];

/// A record with at most this many tokens a side is not cut.
const SHORT: usize = 40;
/// A sentence boundary of this confidence is always cut.
const SURE: f64 = 0.9;
/// A wrong cut loses words for good, so a doubtful one is made only to keep a piece under this.
const LONG: usize = 300;
/// A piece is cut wherever it must be to stay under this, since the work grows with its square.
const MAX_TOKENS: usize = 1024;

pub fn has_both(piece: &TokenRanges) -> bool {
    !piece.iter().any(Range::is_empty)
}

fn longer_side([from, to]: [[usize; 2]; 2]) -> usize {
    (to[Source] - from[Source]).max(to[Target] - from[Target])
}

pub fn pieces(sides: &[Passage; 2]) -> Vec<TokenRanges> {
    let end = sides.each_ref().map(|side| side.tokens.len());
    let mut cuts = vec![[0, 0]];
    if longer_side([[0, 0], end]) > SHORT && !end.contains(&0) {
        let seams = seams(sides);
        for (nth, &(seam, confidence)) in seams.iter().enumerate() {
            let (last, next) =
                (cuts[cuts.len() - 1], seams.get(nth + 1).map_or(end, |&(next, _)| next));
            if confidence >= SURE || longer_side([last, next]) > LONG {
                cuts.push(seam);
            }
        }
    }
    cuts.push(end);
    let evenly = |two: &[[usize; 2]]| {
        let (from, to) = (two[0], two[1]);
        let parts = longer_side([from, to]).div_ceil(MAX_TOKENS);
        let at =
            move |side: Column, part: usize| from[side] + (to[side] - from[side]) * part / parts;
        (0..parts).map(move |part| Column::BOTH.map(|side| at(side, part)..at(side, part + 1)))
    };
    cuts.windows(2).flat_map(evenly).filter(has_both).collect()
}

/// Whether one side has far fewer sentences than the other, and far longer ones. Thai marks no
/// sentence ends, so the few stops that it has would give wrong cuts.
fn lacks_sentence_ends(sides: &[Passage; 2]) -> bool {
    const FAR: f64 = 1.5;
    let counts = sides.each_ref().map(|side| (side.sentence_starts.len() - 1) as f64);
    let lengths = Column::BOTH.map(|side| sides[side].tokens.len() as f64 / counts[side]);
    [[Source, Target], [Target, Source]].into_iter().any(|[side, other]| {
        FAR * counts[side] < counts[other] && lengths[side] > FAR * lengths[other]
    })
}

/// The tokens at which one bead ends and the next starts, with how sure that is.
fn seams(sides: &[Passage; 2]) -> Vec<([usize; 2], f64)> {
    let starts = sides.each_ref().map(|side| &side.sentence_starts);
    if starts.iter().any(|starts| starts.len() <= 2) || lacks_sentence_ends(sides) {
        return Vec::new();
    }
    let sentences = Column::BOTH.map(|side| {
        let tokens =
            |two: &[usize]| Vec::from_iter((two[0]..two[1]).map(|at| sides[side].token(at)));
        Vec::from_iter(starts[side].windows(2).map(tokens))
    });
    let beads = sentences::pair_paragraph(&sentences);
    // A sentence that stayed alone may belong to either neighbour.
    let between_pairs = beads.windows(2).map(|two| {
        let are_pairs = two.iter().all(|bead| bead.is_pair());
        let seam = Column::BOTH.map(|side| starts[side][two[1].sides[side].start]);
        (seam, if are_pairs { two[0].confidence.max(two[1].confidence) } else { 0.0 })
    });
    between_pairs.collect()
}
