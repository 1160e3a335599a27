//! Rolling captions, in which each line moves up and is shown again in the next cues.

use super::Cue;

/// In seconds. A line does not roll over a longer pause.
const MAX_GAP: f32 = 0.5;
/// In seconds. A shorter cue cannot be read, and only moves the lines up.
const MAX_BLINK: f32 = 0.1;
/// No screen shows more, and this bounds the work.
const MAX_LINES: usize = 16;
/// People do repeat themselves, so captions roll only if one cue in so many plainly does.
const ROLLING_ONE_IN: usize = 4;

/// Leaves each line in the cue that shows it first, and says whether the captions roll.
pub fn drop_repeats(cues: &mut Vec<Cue>) -> bool {
    let repeats = Vec::from_iter(cues.windows(2).map(|both| repeated_lines(&both[0], &both[1])));
    let rolls = |&(cue, &count): &(&Cue, &usize)| {
        count > 0 && (count < cue.lines.len() || cue.times[1] - cue.times[0] < MAX_BLINK)
    };
    let rolling = cues.iter().skip(1).zip(&repeats).filter(rolls).count();
    if rolling == 0 || ROLLING_ONE_IN * rolling < repeats.len() {
        return false;
    }
    for (cue, count) in cues.iter_mut().skip(1).zip(repeats) {
        cue.lines.drain(..count);
    }
    cues.retain(|cue| !cue.lines.is_empty());
    true
}

/// How many of a cue's first lines are the last ones of the cue before.
fn repeated_lines(before: &Cue, cue: &Cue) -> usize {
    let (shown, all) = (before.lines.len(), cue.lines.len());
    if cue.times[0] - before.times[1] > MAX_GAP || all > MAX_LINES {
        return 0;
    }
    let is_repeat = |&count: &usize| {
        count <= shown
            && before.lines[shown - count..].iter().zip(&cue.lines).all(|(a, b)| a.0 == b.0)
    };
    // If it can be, the last line is new: the same words may be said twice.
    (1..all).rev().chain([all]).find(is_repeat).unwrap_or(0)
}
