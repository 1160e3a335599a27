//! Looking at the lines to come without taking them, which is how every format is told.
//!
//! A line that was looked at is decoded once and queued. [`Lines::next_line`] gives it out later
//! under its true number, so no reader has to buffer or replay anything.

use std::borrow::Cow;
use std::collections::VecDeque;

use super::{Extent, Lines, MAX_LINE_BYTES, stream};
use crate::{Error, Result};

/// The most that [`Lines::head`] shows.
const HEAD_BYTES: usize = 1 << 16;
/// No further line is read ahead once the queue takes this much memory.
const MAX_QUEUED_BYTES: usize = MAX_LINE_BYTES;

/// How much of a file a format is told from. The line that reaches `bytes` is the last.
#[derive(Clone, Copy)]
pub struct SampleSize {
    pub lines: usize,
    pub bytes: usize,
}

struct QueuedLine {
    text: String,
    extent: Extent,
}

impl QueuedLine {
    fn memory(&self) -> usize {
        size_of::<Self>() + self.text.len()
    }
}

#[derive(Default)]
pub(super) struct LookAhead {
    queue: VecDeque<QueuedLine>,
    queued_bytes: usize,
    /// Why reading failed after the queued lines. The reader gets it when it comes that far.
    failure: Option<Error>,
    /// The line last taken from the queue, and all earlier ones if the file may be rewound.
    taken: Vec<QueuedLine>,
    may_rewind: bool,
}

impl LookAhead {
    /// Whether nothing has been read that the reader has yet to get.
    pub fn is_empty(&self) -> bool {
        self.queue.is_empty() && self.failure.is_none()
    }

    /// Whether the next line can come straight from the file, without a copy.
    pub fn is_idle(&self) -> bool {
        self.is_empty() && !self.may_rewind
    }
}

impl Lines {
    /// The start of a file of which no line has been read or looked at.
    ///
    /// It is taken for UTF-8 and cut anywhere. That suits XML and PO, which name their encodings
    /// and may have no line ends, so that they cannot be read by lines yet.
    pub fn head(&mut self) -> Result<Cow<'_, str>> {
        let bytes = self.splitter.peek();
        let bytes = bytes.map_err(|error| stream::failure(&self.name, self.number, &error))?;
        Ok(String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD_BYTES)]))
    }

    /// A line to come, where 0 is the next. It waits for a pipe.
    ///
    /// There is none past the end of the file, or further ahead than memory allows.
    pub fn peek_line(&mut self, index: usize) -> Result<Option<&str>> {
        while self.ahead.queue.len() <= index && self.ahead.queued_bytes < MAX_QUEUED_BYTES {
            if !self.queue_line()? {
                break;
            }
        }
        Ok(self.ahead.queue.get(index).map(|line| &line.text[..]))
    }

    /// Whether [`Self::peek_line`] might wait for whoever feeds the pipe.
    pub fn may_block_at(&self, index: usize) -> bool {
        index >= self.ahead.queue.len() && self.ahead.failure.is_none() && self.splitter.may_block()
    }

    /// Whether a line that was looked at is empty because it was too long.
    pub fn is_too_long_at(&self, index: usize) -> bool {
        self.ahead.queue.get(index).is_some_and(|line| line.extent == Extent::TooLong)
    }

    /// The lines to come. On a pipe it waits for the first, and after a line that `needs_more`.
    /// Otherwise it makes do with those that have arrived, as the writer may be waiting for answers.
    pub fn sample(
        &mut self,
        size: SampleSize,
        needs_more: impl Fn(&str) -> bool,
    ) -> Result<Vec<&str>> {
        let (mut count, mut bytes) = (0, 0);
        while count < size.lines && bytes < size.bytes {
            let Some(line) = self.peek_line(count)? else { break };
            (count, bytes) = (count + 1, bytes + line.len());
            if !needs_more(line) && self.may_block_at(count) {
                break;
            }
        }
        Ok(self.ahead.queue.iter().take(count).map(|line| &line.text[..]).collect())
    }

    /// For a file that is read to its end before anything is answered. Samples of a pipe are then
    /// as large as those of a file, however slowly it is fed.
    pub fn wait_for_full_samples(&mut self) {
        self.splitter.is_pipe = false;
    }

    /// Keeps all lines from here on in memory, for [`Self::rewind`].
    pub fn mark(&mut self) {
        self.ahead.taken.clear();
        self.ahead.may_rewind = true;
    }

    /// Goes back to the [mark](Self::mark), so that a file can be tried in a second format.
    pub fn rewind(&mut self) {
        assert!(self.ahead.may_rewind, "a file is marked before it is rewound");
        self.ahead.may_rewind = false;
        while let Some(line) = self.ahead.taken.pop() {
            self.number -= 1;
            self.ahead.queued_bytes += line.memory();
            self.ahead.queue.push_front(line);
        }
    }

    /// Gives out the next line by way of the queue.
    pub(super) fn take_queued_line(&mut self) -> Result<Option<&str>> {
        if self.ahead.queue.is_empty() {
            self.queue_line()?;
        }
        let Some(line) = self.ahead.queue.pop_front() else { return Ok(None) };
        (self.number, self.last) = (self.number + 1, line.extent);
        self.ahead.queued_bytes -= line.memory();
        if !self.ahead.may_rewind {
            self.ahead.taken.clear();
        }
        self.ahead.taken.push(line);
        Ok(self.ahead.taken.last().map(|line| &line.text[..]))
    }

    /// Reads one more line into the queue, and says whether there was one.
    fn queue_line(&mut self) -> Result<bool> {
        if let Some(failure) = &self.ahead.failure {
            return Err(failure.clone());
        }
        // Messages about the new line need its number, but the reader's place must not move.
        let place = (self.number, self.last);
        self.number += self.ahead.queue.len();
        let read = self.read_line().map(|line| line.map(str::to_owned));
        let extent = self.last;
        (self.number, self.last) = place;
        self.ahead.failure = read.as_ref().err().cloned();
        let Some(text) = read? else { return Ok(false) };
        let line = QueuedLine { text, extent };
        self.ahead.queued_bytes += line.memory();
        self.ahead.queue.push_back(line);
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::super::LongLines;
    use super::*;

    const TWO_LINES: SampleSize = SampleSize { lines: 2, bytes: usize::MAX };

    fn rest(lines: &mut Lines) -> Vec<(usize, String)> {
        let mut all = Vec::new();
        while let Some(text) = lines.next_line().unwrap().map(str::to_owned) {
            all.push((lines.number(), text));
        }
        all
    }

    #[test]
    fn lines_that_were_looked_at_come_again_under_their_numbers() {
        let mut lines = Lines::from_text("file", "a\nb\nc\n").unwrap();
        assert_eq!(lines.sample(TWO_LINES, |_| false).unwrap(), ["a", "b"]);
        assert_eq!((lines.peek_line(3).unwrap().is_none(), lines.number()), (true, 0));
        assert_eq!(lines.next_line().unwrap(), Some("a"));
        lines.mark();
        let expected = [(2, "b".to_owned()), (3, "c".to_owned())];
        assert_eq!(rest(&mut lines), expected);
        lines.rewind();
        assert_eq!(rest(&mut lines), expected);
    }

    #[test]
    fn a_sample_of_a_pipe_waits_only_when_asked_to() {
        let fed_twice = || std::io::Read::chain(&b"first\n"[..], &b"second\n"[..]);
        let mut lines = Lines::from_reader("pipe", fed_twice()).unwrap();
        assert_eq!(lines.sample(TWO_LINES, |_| false).unwrap(), ["first"]);
        assert!(!lines.may_block() && lines.may_block_at(1));
        assert_eq!(lines.sample(TWO_LINES, |_| true).unwrap(), ["first", "second"]);
    }

    #[test]
    fn a_long_line_ahead_is_met_in_its_turn() {
        let text = format!("a\n{}\nc\n", "b".repeat(MAX_LINE_BYTES + 1));
        let mut lines = Lines::from_text("file", &*text).unwrap();
        assert_eq!(lines.peek_line(2).unwrap_err().line(), Some(2));
        assert_eq!(lines.next_line().unwrap(), Some("a"));
        assert_eq!(lines.next_line().unwrap_err().line(), Some(2));

        let mut lines = Lines::from_text("file", text).unwrap().with_long_lines(LongLines::Skip);
        assert_eq!(lines.peek_line(2).unwrap(), Some("c"));
        let skipped = [(); 3].map(|()| lines.next_line().is_ok() && lines.was_too_long());
        assert_eq!(skipped, [false, true, false]);
    }

    #[test]
    fn looking_ahead_in_an_endless_file_stops() {
        let mut lines = Lines::from_reader("pipe", std::io::repeat(b'\n')).unwrap();
        assert_eq!(lines.peek_line(usize::MAX).unwrap(), None);
        assert_eq!(lines.next_line().unwrap(), Some(""));
    }
}
