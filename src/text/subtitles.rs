//! Subtitles in SRT and WebVTT. Real files bend both formats, so a cue is whatever follows a line of times.

mod markup;
mod rolling;

use crate::Result;
use crate::support::io::input::{Faults, Lines};
use crate::support::io::messages;

const ARROW: &str = "-->";

#[derive(Debug, Clone, PartialEq)]
pub struct Cue {
    /// Its start and its end, in seconds.
    pub times: [f32; 2],
    /// Each line of its text, without markup, and that line's place in the file, from 0.
    pub lines: Vec<(String, usize)>,
}

/// Whether a file is subtitles. `lines` are its first that are not blank.
pub fn starts_like_them<'a>(mut lines: impl Iterator<Item = &'a str>) -> bool {
    let first = lines.next().unwrap_or_default();
    let is_signature = first
        .strip_prefix("WEBVTT")
        .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t']));
    is_signature
        || times(first).is_some()
        || is_number(first) && lines.next().and_then(times).is_some()
}

fn is_number(line: &str) -> bool {
    !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_digit())
}

/// The start and the end in `00:01:02,500 --> 00:01:04.000 align:start`, where the hours are optional.
fn times(line: &str) -> Option<[f32; 2]> {
    let seconds = |text: &str| {
        let text =
            text.split_whitespace().next().filter(|time| time.contains(':'))?.replace(',', ".");
        let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || b":.".contains(&byte));
        let total = text
            .split(':')
            .try_fold(0.0, |total, part| Some(60.0 * total + part.parse::<f32>().ok()?));
        total.filter(|total| is_plain && *total < 1e7 && text.matches(':').count() <= 2)
    };
    let (start, end) = line.split_once(ARROW)?;
    if start.trim().contains(' ') {
        return None;
    }
    Some([seconds(start)?, seconds(end)?])
}

/// Cues without text are left out.
pub fn read(mut lines: Lines) -> Result<Vec<Cue>> {
    let (mut cues, mut untimed) = (Vec::<Cue>::new(), Faults::default());
    // The lines since the last blank one or the last times, and whether they follow times.
    let (mut block, mut follows_times) = (Vec::<(String, usize)>::new(), false);
    loop {
        let (number, written) = (lines.number(), lines.next_line()?);
        let line = written.map(str::trim);
        // Automatic captions keep a cue's first line free with a space.
        if follows_times && block.is_empty() && written == Some(" ") {
            continue;
        }
        let is_timing = line.is_some_and(|line| {
            times(line).is_some()
                || line.contains(ARROW) && line.starts_with(|c: char| c.is_ascii_digit())
        });
        if let Some(text) = line.filter(|line| !line.is_empty() && !is_timing) {
            block.push((text.to_owned(), number));
            continue;
        }
        if is_timing {
            // The line before the times is the new cue's number or name, and not text.
            block.pop_if(|(text, _)| !follows_times || is_number(text));
        }
        let is_aside = |(text, _): &(String, usize)| {
            is_number(text)
                || ["NOTE", "STYLE", "REGION", "WEBVTT"]
                    .contains(&text.split([' ', '\t']).next().unwrap_or_default())
        };
        // In SRT, a blank line in the middle of a cue is a common slip.
        if (follows_times || !block.first().is_some_and(is_aside))
            && let Some(cue) = cues.last_mut()
        {
            markup::remove(&mut block);
            cue.lines.extend(block.drain(..).filter(|(text, _)| !text.is_empty()));
        }
        block.clear();
        follows_times = is_timing;
        let Some(line) = line else { break };
        if is_timing {
            let times = times(line).unwrap_or_else(|| {
                untimed.record(number + 1);
                [cues.last().map_or(0.0, |cue| cue.times[1]); 2]
            });
            cues.pop_if(|cue| cue.lines.is_empty());
            cues.push(Cue { times, lines: Vec::new() });
        }
    }
    cues.pop_if(|cue| cue.lines.is_empty());
    if rolling::drop_repeats(&mut cues) {
        let file = lines.name();
        messages::note(format_args!(
            "{file}: these are rolling captions, so a line that the next cue shows again counts once"
        ));
    }
    untimed.warn(
        lines.name(),
        "these times cannot be read, so the cue is put right after the one before",
    );
    Ok(cues)
}
