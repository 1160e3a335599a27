//! From the cues of subtitles to sentences, each with its times.

use super::{Document, Sentence, Splitter, join};
use crate::text::subtitles::Cue;

/// In seconds. No sentence goes on after a longer silence.
const MAX_PAUSE: f32 = 3.0;
const DASHES: [char; 3] = ['-', '–', '—'];

/// A line of a cue, with its share of the cue's time.
struct Timed<'a> {
    text: &'a str,
    line: usize,
    times: [f32; 2],
    starts_cue: bool,
}

fn between([start, end]: [f32; 2], part: usize, whole: usize) -> f32 {
    start + (end - start) * part.min(whole) as f32 / whole.max(1) as f32
}

fn timed_lines(cue: &Cue) -> impl Iterator<Item = Timed<'_>> {
    let (total, mut done) = (cue.lines.iter().map(|(text, _)| text.len()).sum(), 0);
    cue.lines.iter().map(move |(text, line)| {
        done += text.len();
        let times = [done - text.len(), done].map(|at| between(cue.times, at, total));
        Timed { text, line: *line, times, starts_cue: done == text.len() }
    })
}

impl Document {
    /// Without a splitter, each cue is a sentence.
    pub(super) fn of_cues(name: String, cues: &[Cue], splitter: Option<&Splitter>) -> Self {
        let lines = Vec::from_iter(cues.iter().flat_map(timed_lines));
        let is_unmarked = |text: &str| text.ends_with(char::is_alphanumeric);
        // In some languages, subtitles have no stops at all.
        let unmarked =
            cues.iter().filter(|cue| cue.lines.last().is_some_and(|(text, _)| is_unmarked(text)));
        let has_stops = 2 * unmarked.count() < cues.len();
        let runs_on = |line: &Timed<'_>, next: &Timed<'_>| {
            if splitter.is_none() {
                return !next.starts_cue;
            }
            let is_lower = next
                .text
                .trim_start_matches(|c: char| !c.is_alphanumeric())
                .starts_with(char::is_lowercase);
            let is_open =
                line.text.ends_with([',', '،', '，', '、']) || has_stops && is_unmarked(line.text);
            let is_new_speaker = next.text.starts_with(DASHES) && !is_lower;
            !is_new_speaker
                && (!next.starts_cue
                    || next.times[0] - line.times[1] < MAX_PAUSE && (is_lower || is_open))
        };
        let mut document = Self { name, ..Self::default() };
        for run in lines.chunk_by(runs_on) {
            let (text, line_starts) =
                join(&Vec::from_iter(run.iter().map(|line| line.text.to_owned())));
            let line_at = |at: usize| line_starts.partition_point(|&start| start <= at) - 1;
            let time_at = |nth: usize, at: usize| {
                between(run[nth].times, at - line_starts[nth], run[nth].text.len())
            };
            let starts = splitter.map_or_else(|| vec![0], |splitter| splitter.starts(&text));
            for (nth, &start) in starts.iter().enumerate() {
                let sentence =
                    text[start..starts.get(nth + 1).copied().unwrap_or(text.len())].trim_end();
                let end = start + sentence.len();
                document.times.push([
                    time_at(line_at(start), start),
                    time_at(line_at(end.saturating_sub(1)), end),
                ]);
                let (line, number) = (run[line_at(start)].line, document.sentences.len());
                document.sentences.push(Sentence {
                    text: sentence.trim_start().to_owned(),
                    line,
                    number,
                    ends_paragraph: false,
                });
            }
        }
        document
    }
}
