//! The one reader for every text file that the program takes.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use crate::{Error, Result};

/// A text file, or standard input for `-`, read line by line.
pub struct Lines {
    name: String,
    reader: BufReader<Box<dyn Read + Send>>,
    line: Vec<u8>,
    number: usize,
}

impl Lines {
    pub fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Self::from_reader("standard input", std::io::stdin());
        }
        let file = File::open(path).map_err(|error| Error::io(path.display(), &error))?;
        Self::from_reader(&path.display().to_string(), file)
    }

    pub fn from_reader(name: &str, reader: impl Read + Send + 'static) -> Result<Self> {
        let mut raw = BufReader::new(reader);
        let gzipped =
            raw.fill_buf().map_err(|error| Error::io(name, &error))?.starts_with(&[0x1f, 0x8b]);
        let plain: Box<dyn Read + Send> = if gzipped {
            Box::new(flate2::bufread::MultiGzDecoder::new(raw))
        } else {
            Box::new(raw)
        };
        Ok(Self {
            name: name.to_owned(),
            reader: BufReader::with_capacity(1 << 16, plain),
            line: Vec::new(),
            number: 0,
        })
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
        !self.reader.buffer().contains(&b'\n')
    }

    /// An error about the line last read.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::new(cause).at(&self.name, self.number)
    }

    /// The next line, without its ending.
    pub fn next_line(&mut self) -> Result<Option<&str>> {
        self.line.clear();
        if self
            .reader
            .read_until(b'\n', &mut self.line)
            .map_err(|error| Error::io(&self.name, &error))?
            == 0
        {
            return Ok(None);
        }
        self.number += 1;
        match std::str::from_utf8(&self.line) {
            Ok(line) => Ok(Some(line.trim_end_matches(['\n', '\r']))),
            Err(_) => {
                Err(self.error("this line is not valid UTF-8").remedy("save the file as UTF-8"))
            }
        }
    }
}

/// A whole small file, with `\n` after each line. One of more than `most_bytes` is refused.
pub fn read_text(path: &Path, most_bytes: usize) -> Result<String> {
    let mut lines = Lines::open(path)?;
    let mut text = String::new();
    while let Some(line) = lines.next_line()? {
        text.extend([line, "\n"]);
        if text.len() > most_bytes {
            return Err(lines
                .error(format!("the file is longer than {most_bytes} bytes"))
                .remedy("split it up"));
        }
    }
    Ok(text)
}
