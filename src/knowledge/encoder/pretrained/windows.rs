//! Overlapping windows, for a sentence with more pieces than the model has positions.

use std::ops::Range;

#[derive(Debug, PartialEq)]
pub struct Window {
    /// The pieces that the model is given.
    pub seen: Range<usize>,
    /// Those of them that are nearer to this window's middle than to another's.
    pub kept: Range<usize>,
}

/// Windows of up to `room` pieces, evenly spread, that overlap by a quarter or more.
pub fn windows(length: usize, room: usize) -> impl Iterator<Item = Window> {
    let slack = length.saturating_sub(room);
    let steps = slack.div_ceil(room - room / 4);
    let start = move |nth: usize| nth * slack / steps.max(1);
    let border = move |nth: usize| match nth {
        0 => 0,
        _ if nth > steps => length,
        _ => (start(nth - 1) + room).midpoint(start(nth)),
    };
    let count = if length == 0 { 0 } else { steps + 1 };
    (0..count).map(move |nth| Window {
        seen: start(nth)..length.min(start(nth) + room),
        kept: border(nth)..border(nth + 1),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_piece_is_kept_once_and_with_context() {
        for (room, length) in
            [1, 2, 7, 16, 510].into_iter().flat_map(|r| (0..1600).map(move |l| (r, l)))
        {
            let mut next = 0;
            for Window { seen, kept } in windows(length, room) {
                assert_eq!((kept.start, seen.len()), (next, room.min(length)));
                assert!(kept.start == 0 || kept.start >= seen.start + room / 8);
                assert!(kept.end == length || kept.end + room / 8 <= seen.end);
                assert!(kept.end <= seen.end);
                next = kept.end;
            }
            assert_eq!(next, length);
        }
    }
}
