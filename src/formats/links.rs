//! An aligner's links, one line for each sentence pair.

use std::io::Write;
use std::path::Path;

use super::links_line;
pub use super::links_line::{Link, Origin, Tokens};
use crate::io::input::Lines;
use crate::{Error, Result};

/// How a file writes its positions. The default is the usual way: from 0, source first.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Numbering {
    pub one_based: bool,
    pub swapped: bool,
}

impl Numbering {
    /// The link in the usual numbering, checked against the sentences' lengths if they are known.
    pub fn resolve(self, written: Link, lengths: Option<(usize, usize)>) -> Result<Link> {
        let (left, right) = written;
        let first = u32::from(self.one_based);
        let (Some(i), Some(j)) = (left.checked_sub(first), right.checked_sub(first)) else {
            return Err(Error::new(format!("the link {left}-{right} does not count from 1"))
                .remedy("remove links to NULL, or read the file as 0-based"));
        };
        let link = if self.swapped { (j, i) } else { (i, j) };
        match lengths {
            Some((source, target)) if link.0 as usize >= source || link.1 as usize >= target => {
                Err(Error::new(format!(
                    "the link {left}-{right} is out of range: the pair has {source} source and {target} target tokens"
                ))
                .remedy("check that the links were made for these sentences, with the same tokens"))
            }
            _ => Ok(link),
        }
    }
}

/// The links of one sentence pair, in the file's order.
#[derive(Debug, Clone, Default)]
pub struct LinkedPair {
    pub links: Vec<Link>,
    /// One for each link, or none if the format has no provenance.
    pub origins: Vec<Origin>,
    /// The sentences, if the format holds them.
    pub tokens: Option<Tokens>,
}

/// Reads Pharaoh, TSV or JSON lines, one at a time.
pub struct LinksReader {
    lines: Lines,
}

impl LinksReader {
    pub fn open(path: &Path) -> Result<Self> {
        Lines::open(path).map(|lines| Self { lines })
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        self.lines.name()
    }

    fn next_pair(&mut self) -> Result<Option<LinkedPair>> {
        let Some(line) = self.lines.next_line()? else { return Ok(None) };
        let line =
            links_line::parse(line).map_err(|error| error.at(self.name(), self.lines.number()))?;
        if let Some((i, j)) = line.possible.first() {
            return Err(self
                .lines
                .error(format!(
                    "the link {i}-{j} is marked as possible, which only gold links may be"
                ))
                .remedy("check the order of the files, or write it as `i-j`"));
        }
        Ok(Some(LinkedPair { links: line.sure, origins: line.origins, tokens: line.tokens }))
    }
}

impl Iterator for LinksReader {
    type Item = Result<LinkedPair>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_pair().transpose()
    }
}

/// Appends `0-0 1-2` and a newline, with the links in the order given.
pub fn write_pharaoh(line: &mut Vec<u8>, links: impl IntoIterator<Item = Link>) {
    let mut gap = "";
    for (source, target) in links {
        write!(line, "{gap}{source}-{target}").expect("writing to memory cannot fail");
        gap = " ";
    }
    line.push(b'\n');
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn written_links_are_read_back() {
        let pairs = [vec![(0, 0), (12, u32::MAX)], vec![], vec![(3, 1)]];
        let mut text = Vec::new();
        pairs.iter().for_each(|links| write_pharaoh(&mut text, links.iter().copied()));
        assert_eq!(text, b"0-0 12-4294967295\n\n3-1\n");
        let lines = Lines::from_reader("links", std::io::Cursor::new(text)).unwrap();
        let read: Vec<_> = LinksReader { lines }.map(|pair| pair.unwrap().links).collect();
        assert_eq!(read, pairs);
    }
}
