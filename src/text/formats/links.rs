//! An aligner's links, one row for each sentence pair.

use std::path::Path;

pub use super::links_line::{Line, Link, Numbering, Origin, Tokens, parse_links};
use super::rows::Rows;
use crate::Result;
use crate::support::io::input::Lines;

/// The links of one sentence pair, in the file's order.
#[derive(Debug, Clone, Default)]
pub struct LinkedPair {
    pub links: Vec<Link>,
    /// One for each link, or none if the format has no provenance.
    pub origins: Vec<Origin>,
    /// The sentences, if the format holds them.
    pub tokens: Option<Tokens>,
}

/// Reads links in any format, one pair at a time.
pub struct LinksReader {
    pub rows: Rows,
}

impl LinksReader {
    pub fn open(path: &Path) -> Result<Self> {
        Lines::open(path).map(|lines| Self { rows: Rows::new(lines) })
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        self.rows.name()
    }

    fn next_pair(&mut self) -> Result<Option<LinkedPair>> {
        let Some(line) = self.rows.next_row()? else { return Ok(None) };
        self.rows.refuse_possible(&line)?;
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
    let (mut gap, mut digits) = (None, itoa::Buffer::new());
    for (source, target) in links {
        line.extend(gap.replace(b' '));
        line.extend(digits.format(source).bytes());
        line.push(b'-');
        line.extend(digits.format(target).bytes());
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
        let read: Vec<_> =
            LinksReader { rows: Rows::new(lines) }.map(|pair| pair.unwrap().links).collect();
        assert_eq!(read, pairs);
    }
}
