//! Projected spans, as the page shows them: on each piece of a record that they touch.

use std::ops::Range;

use serde_json::{Value, json};

use super::Sides;
use crate::linking::engine::provenance::rounded;
use crate::tools::project::{Divided, Projected, ProjectedSpan};

/// The pairs of a record, each with what the page says of its spans. `line` is the source's.
pub fn pairs_of<'a>(
    divided: &'a Divided,
    projected: &Projected,
    line: usize,
) -> Vec<(Sides<'a>, Value)> {
    let whole = [divided.sides.each_ref().map(|side| 0..side.tokens.len())];
    let pieces = if divided.pieces.is_empty() { &whole[..] } else { &divided.pieces };
    let pair = |piece @ [source, target]: &[Range<usize>; 2]| {
        let span = |span: &ProjectedSpan| {
            Some(json!({
                "label": span.label,
                "source": clipped(&span.source.tokens, source)?,
                "target": span.target.as_ref().and_then(|extent| clipped(&extent.tokens, target)),
                "confidence": rounded(span.confidence),
            }))
        };
        let spans = Value::from_iter(projected.spans.iter().filter_map(span));
        (divided.tokens_of(piece), json!({"line": line, "spans": spans}))
    };
    pieces.iter().map(pair).collect()
}

/// The span's tokens within a piece, from the piece's start, if it has any there.
fn clipped(span: &Range<usize>, piece: &Range<usize>) -> Option<[usize; 2]> {
    let [start, end] = [span.start.max(piece.start), span.end.min(piece.end)];
    (start < end).then(|| [start - piece.start, end - piece.start])
}
