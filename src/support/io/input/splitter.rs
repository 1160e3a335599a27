//! Cuts bytes into lines, in bounded memory.

use std::io;
use std::ops::Range;

use memchr::{memchr, memchr_iter, memchr2, memrchr};

use super::stream::{Bytes, read_some};
use super::{LongLines, MAX_LINE_BYTES};

/// How much is read at a time, and how far a file is looked into to tell its encoding.
const WINDOW_BYTES: usize = 1 << 18;
/// MS-DOS programs end a file with this.
const END_OF_FILE_MARK: &[u8] = b"\x1a";

/// How much of a line was read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Line,
    /// The start of a line.
    Part,
    /// An empty line in the place of one that was too long.
    TooLong,
}

pub struct Splitter {
    bytes: Bytes,
    /// Whether a read may wait, so that no more is read than is needed.
    pub is_pipe: bool,
    is_over: bool,
    buffer: Vec<u8>,
    line: Range<usize>,
    unread: Range<usize>,
    /// Whether a CR alone ends a line. It is settled once, since in a file of LFs a stray CR must
    /// not shift the lines after it.
    returns_end_lines: Option<bool>,
    follows_return: bool,
    pub long_lines: LongLines,
}

impl Splitter {
    pub fn new(bytes: Bytes, is_pipe: bool) -> Self {
        Self {
            bytes,
            is_pipe,
            is_over: false,
            buffer: Vec::new(),
            line: 0..0,
            unread: 0..0,
            returns_end_lines: None,
            follows_return: false,
            long_lines: LongLines::Refuse,
        }
    }

    pub fn line(&self) -> &[u8] {
        &self.buffer[self.line.clone()]
    }

    pub fn has_inner_return(&self) -> bool {
        memchr(b'\r', self.line()).is_some()
    }

    /// The line, and as much after it as can be had without waiting.
    pub fn line_and_beyond(&mut self) -> io::Result<&[u8]> {
        self.fill_window()?;
        Ok(&self.buffer[self.line.start..self.unread.end])
    }

    pub fn peek(&mut self) -> io::Result<&[u8]> {
        if self.unread.is_empty() && !self.is_over {
            self.fill()?;
        }
        Ok(&self.buffer[self.unread.clone()])
    }

    pub fn may_block(&self) -> bool {
        if !self.is_pipe || self.is_over {
            return false;
        }
        let mut rest = &self.buffer[self.unread.clone()];
        if self.follows_return {
            rest = rest.strip_prefix(b"\n").unwrap_or(rest);
        }
        self.find_end(rest).is_none()
    }

    fn find_end(&self, bytes: &[u8]) -> Option<usize> {
        match self.returns_end_lines {
            Some(false) => memchr(b'\n', bytes),
            _ => memchr2(b'\n', b'\r', bytes),
        }
    }

    /// Moves on to the next line.
    pub fn advance(&mut self) -> io::Result<Option<Extent>> {
        let (mut searched, mut is_too_long) = (0, false);
        loop {
            if !self.unread.is_empty() && std::mem::take(&mut self.follows_return) {
                self.unread.start += usize::from(self.buffer[self.unread.start] == b'\n');
            }
            self.line = self.unread.start..self.unread.start;
            let rest = &self.buffer[self.unread.clone()];
            match self.find_end(&rest[searched..]) {
                Some(_) if self.returns_end_lines.is_none() => {
                    self.fill_window()?;
                    let sample = &self.buffer[self.unread.clone()];
                    self.returns_end_lines = Some(has_return_endings(sample));
                    continue;
                }
                Some(at) => {
                    self.follows_return = rest[searched + at] == b'\r';
                    return Ok(Some(self.take(searched + at, 1, is_too_long)));
                }
                None if self.is_over => {
                    let is_line = is_too_long || !(rest.is_empty() || rest == END_OF_FILE_MARK);
                    return Ok(is_line.then(|| self.take(self.unread.len(), 0, is_too_long)));
                }
                None => {}
            }
            if self.long_lines == LongLines::CutAfterTags
                && rest.len() > WINDOW_BYTES
                && let Some(at) = memrchr(b'>', &rest[searched..])
            {
                self.take(searched + at + 1, 0, false);
                return Ok(Some(Extent::Part));
            }
            if rest.len() > MAX_LINE_BYTES {
                if self.long_lines != LongLines::Skip {
                    return Ok(Some(Extent::TooLong));
                }
                (self.line, self.unread, is_too_long) = (0..0, 0..0, true);
            }
            searched = self.unread.len();
            self.fill()?;
        }
    }

    fn take(&mut self, length: usize, ending: usize, is_too_long: bool) -> Extent {
        let start = self.unread.start;
        self.unread.start += length + ending;
        if is_too_long || length > MAX_LINE_BYTES {
            return Extent::TooLong;
        }
        self.line = start..start + length;
        while self.line().ends_with(b"\r") {
            self.line.end -= 1;
        }
        Extent::Line
    }

    fn fill_window(&mut self) -> io::Result<()> {
        while !self.is_pipe && !self.is_over && self.unread.len() < WINDOW_BYTES {
            self.fill()?;
        }
        Ok(())
    }

    /// Reads once, keeping the line and all after it.
    fn fill(&mut self) -> io::Result<()> {
        let dropped = self.line.start;
        if dropped > 0 {
            self.buffer.copy_within(dropped..self.unread.end, 0);
            for range in [&mut self.line, &mut self.unread] {
                *range = range.start - dropped..range.end - dropped;
            }
        }
        let room = self.unread.end..self.unread.end + WINDOW_BYTES;
        if self.buffer.len() < room.end {
            self.buffer.resize(room.end, 0);
        }
        let count = read_some(&mut self.bytes, &mut self.buffer[room])?;
        self.unread.end += count;
        self.is_over = count == 0;
        Ok(())
    }
}

/// Whether lone CRs far outnumber LFs.
fn has_return_endings(sample: &[u8]) -> bool {
    let is_lone = |&at: &usize| !matches!(sample.get(at + 1), Some(b'\n' | b'\r'));
    memchr_iter(b'\r', sample).filter(is_lone).count() > 4 * memchr_iter(b'\n', sample).count()
}
