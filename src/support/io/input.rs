//! The one reader for every text file that the program takes.
//!
//! Bytes are unpacked, then cut into lines, then decoded. Every choice on the way is made from the
//! bytes that have arrived, so a line fed to an open pipe comes out at once.

mod decoding;
mod faults;
mod look_ahead;
mod splitter;
mod stream;
mod workbook;

use std::io::Read;
use std::path::Path;

use decoding::Decoding;
pub use decoding::{parse_encoding, set_encoding};
pub use faults::Faults;
use look_ahead::LookAhead;
pub use look_ahead::SampleSize;
use splitter::{Extent, Splitter};
use stream::Content;

use super::guard;
use crate::{Error, Result};

/// The longest line that is held in memory.
pub const MAX_LINE_BYTES: usize = 16 << 20;

/// What becomes of a line of more than [`MAX_LINE_BYTES`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LongLines {
    Refuse,
    /// It is read as an empty line.
    Skip,
    /// It comes in parts that end with `>`, since XML needs no line ends.
    CutAfterTags,
}

/// A text file, or standard input for `-`, read line by line.
pub struct Lines {
    name: String,
    splitter: Splitter,
    decoding: Decoding,
    number: usize,
    last: Extent,
    ahead: LookAhead,
    inner_returns: Faults,
    /// Whether its lines are the rows of a workbook, with tabs between the cells and no quoting.
    pub is_sheet: bool,
    /// Those of a workbook, from 0.
    pub hidden_columns: Vec<usize>,
}

impl Lines {
    pub fn open(path: &Path) -> Result<Self> {
        if super::is_standard(path) {
            return Self::from_reader("standard input", guard::standard_input()?);
        }
        let file = guard::open(path)?;
        let is_pipe = !file.metadata().is_ok_and(|about| about.is_file());
        Self::new(&path.display().to_string(), Box::new(file), is_pipe)
    }

    pub fn from_reader(name: &str, reader: impl Read + Send + 'static) -> Result<Self> {
        Self::new(name, Box::new(reader), true)
    }

    pub fn from_text(name: &str, text: impl Into<String>) -> Result<Self> {
        Self::new(name, Box::new(std::io::Cursor::new(text.into())), false)
    }

    fn new(name: &str, bytes: stream::Bytes, is_pipe: bool) -> Result<Self> {
        let (bytes, content) = stream::open(name, bytes)?;
        Ok(Self {
            name: name.to_owned(),
            splitter: Splitter::new(bytes, is_pipe),
            decoding: Decoding::new(content != Content::Unknown),
            number: 0,
            last: Extent::Line,
            ahead: LookAhead::default(),
            inner_returns: Faults::default(),
            is_sheet: matches!(content, Content::Sheet { .. }),
            hidden_columns: match content {
                Content::Sheet { hidden_columns } => hidden_columns,
                _ => Vec::new(),
            },
        })
    }

    pub fn with_long_lines(mut self, policy: LongLines) -> Self {
        self.splitter.long_lines = policy;
        self
    }

    /// Takes the encoding that the text itself names, unless the user has named one.
    pub fn declare_encoding(&mut self, label: &str) {
        self.decoding.declare(label);
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of the line last read, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Whether asking for another line might wait for whoever feeds the pipe.
    pub fn may_block(&self) -> bool {
        self.may_block_at(0)
    }

    /// Whether the line last read is empty because of [`LongLines::Skip`].
    pub fn was_too_long(&self) -> bool {
        self.last == Extent::TooLong
    }

    /// Whether the line last read goes on, because of [`LongLines::CutAfterTags`].
    pub fn was_cut(&self) -> bool {
        self.last == Extent::Part
    }

    /// An error about the line last read.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::new(cause).at(&self.name, self.number)
    }

    /// The next line, without its ending.
    pub fn next_line(&mut self) -> Result<Option<&str>> {
        if self.ahead.is_idle() { self.read_line() } else { self.take_queued_line() }
    }

    /// The next line from the file itself, past any that were looked at.
    fn read_line(&mut self) -> Result<Option<&str>> {
        if !self.advance()? {
            return Ok(None);
        }
        if self.splitter.has_inner_return() {
            self.inner_returns.record(self.number);
        }
        if self.decoding.is_undecided() && !self.splitter.line().is_ascii() {
            let sample = self.splitter.line_and_beyond();
            let sample =
                sample.map_err(|error| stream::failure(&self.name, self.number, &error))?;
            self.decoding.decide(sample, &self.name, self.number)?;
        }
        self.decoding.decode(self.splitter.line(), &self.name, self.number).map(Some)
    }

    /// How many lines the file has in all. The rest of it is passed over without being decoded.
    pub fn count_to_end(&mut self) -> Result<usize> {
        while !self.ahead.is_empty() {
            self.take_queued_line()?;
        }
        while self.advance()? {}
        Ok(self.number)
    }

    fn advance(&mut self) -> Result<bool> {
        let piece = self.splitter.advance();
        let piece = piece.map_err(|error| stream::failure(&self.name, self.number, &error))?;
        let Some(piece) = piece else { return Ok(false) };
        self.number += usize::from(!self.was_cut());
        self.last = piece;
        if self.was_too_long() && self.splitter.long_lines != LongLines::Skip {
            return Err(self
                .error(format!("this line is longer than {} MiB", MAX_LINE_BYTES >> 20))
                .remedy("check that this is the right file, and that it has line ends"));
        }
        Ok(true)
    }
}

/// The warnings come here and not at the end of the file, since a reader may stop early, perhaps
/// because of the very byte that they are about.
impl Drop for Lines {
    fn drop(&mut self) {
        self.decoding.warn(&self.name);
        self.inner_returns.warn(&self.name, "a carriage return inside a line does not end it");
    }
}

/// A binary file, unpacked if it is compressed. A wrong file may be endless, so
/// only `max_bytes` are read, and only the first few if those are not `magic`.
pub fn read_bytes(path: &Path, magic: &[u8], max_bytes: u64) -> Result<Vec<u8>> {
    let name = path.display().to_string();
    let file = guard::open(path)?;
    let size = file.metadata().map_or(0, |about| about.len().min(max_bytes));
    let (mut bytes, rest) = stream::unpack(&name, Box::new(file))?;
    if bytes.iter().zip(magic).all(|(found, wanted)| found == wanted) {
        bytes.reserve(size as usize);
        let read = rest.take(max_bytes).read_to_end(&mut bytes);
        read.map_err(|error| stream::failure(&name, 0, &error).without_line())?;
    }
    Ok(bytes)
}

/// A whole small file, with `\n` after each line. One of more than `max_bytes` is refused.
///
/// So is one whose encoding would have to be guessed: a misread rule would just never fire.
pub fn read_text(path: &Path, max_bytes: usize) -> Result<String> {
    let mut lines = Lines::open(path)?;
    lines.decoding.forbid_guesses();
    let mut text = String::new();
    while let Some(line) = lines.next_line()? {
        text.extend([line, "\n"]);
        if text.len() > max_bytes {
            return Err(lines
                .error(format!("the file is longer than {max_bytes} bytes"))
                .remedy("split it up"));
        }
    }
    Ok(text)
}
