//! Consecutive sentences of one document, with those of the other that translate them.

use std::ops::Range;

use super::Document;
use crate::support::io::messages;
use crate::text::side::Column;

#[derive(Debug, Clone, PartialEq)]
pub struct Bead {
    pub sides: [Range<usize>; 2],
    /// The probability, under the method's model, that exactly this bead is right.
    pub confidence: f64,
}

impl Bead {
    pub(super) fn ending_at(end: [usize; 2], shape: [usize; 2]) -> Self {
        Self { sides: Column::BOTH.map(|side| end[side] - shape[side]..end[side]), confidence: 0.0 }
    }

    pub(super) fn shape(&self) -> [usize; 2] {
        self.sides.each_ref().map(Range::len)
    }

    pub(super) fn start(&self) -> [usize; 2] {
        self.sides.each_ref().map(|side| side.start)
    }

    pub(super) fn end(&self) -> [usize; 2] {
        self.sides.each_ref().map(|side| side.end)
    }

    pub fn is_pair(&self) -> bool {
        !self.sides.iter().any(Range::is_empty)
    }
}

/// The most confident `share` of the pairs, rounded up, in the documents' order.
pub fn keep_best(mut beads: Vec<Bead>, share: f64) -> Vec<Bead> {
    beads.retain(Bead::is_pair);
    // 0.07 × 100 is a hair above 7 in floating point.
    let kept = (share * beads.len() as f64 - 1e-9).ceil() as usize;
    beads.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
    beads.truncate(kept);
    beads.sort_by_key(Bead::start);
    beads
}

/// Says what became of the sentences, and gives the number of pairs.
pub fn report(documents: &[Document; 2], beads: &[Bead]) -> usize {
    let pairs = beads.iter().filter(|bead| bead.is_pair()).count();
    let [first, second] = documents.each_ref().map(|document| document.sentences.len());
    messages::note(format_args!("made {pairs} pairs of {first} and {second} sentences"));
    let mut paired_shares = [1.0; 2];
    for (side, document) in Column::BOTH.into_iter().zip(documents.iter()) {
        let alone = beads.iter().filter(|bead| !bead.is_pair());
        let unpaired: Vec<usize> = alone.flat_map(|bead| bead.sides[side].clone()).collect();
        let runs = unpaired.chunk_by(|a, b| a + 1 == *b);
        let Some(longest) = runs.rev().max_by_key(|run| run.len()) else { continue };
        messages::warn(format_args!(
            "{}: {} of {} sentences stayed unpaired; the longest run, of {}, starts on line {}",
            document.name,
            unpaired.len(),
            document.sentences.len(),
            longest.len(),
            document.sentences[longest[0]].line + 1
        ));
        paired_shares[side] -= unpaired.len() as f64 / document.sentences.len() as f64;
    }
    if paired_shares.iter().all(|&share| share < 0.5) {
        messages::warn(
            "most sentences found no partner: are these translations, in the same order?",
        );
    }
    pairs
}
