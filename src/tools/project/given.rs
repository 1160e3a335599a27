//! Another aligner's links, on whatever tokens that aligner had.

use std::ops::Range;

use super::affinity::Cell;
use super::divide::{Divided, Divider, Passage};
use crate::text::formats::links::{Link, LinkedPair, LinksReader, Numbering, Tokens};
use crate::text::language::is_punctuation;
use crate::text::side::Column::{self, Source, Target};
use crate::{Error, Result};

/// A longer run of our tokens in one of the other aligner's is no word, and its link says nothing.
const MAX_PARTS: usize = 32;

#[derive(Default)]
pub struct GivenLinks {
    /// The most trusted first.
    pub links: Vec<Link>,
    /// Those that the links count, if their file has them.
    pub tokens: Option<Tokens>,
    /// Whether they count those of `--tokenize` in raw text, or else what stands between spaces.
    pub tokenize: bool,
}

impl GivenLinks {
    pub(super) fn cells(&self, divided: &Divided, divider: &Divider) -> Result<Vec<Cell>> {
        let [source, target] =
            Column::BOTH.map(|side| self.counted(side, &divided.sides[side], divider));
        let (counted, mut cells) = ([source?, target?], Vec::new());
        for (rank, &link) in self.links.iter().enumerate() {
            let lengths = counted.each_ref().map(Vec::len);
            let (i, j) = Numbering::default().resolve(link, Some(lengths.into())).map_err(|error| {
                match divided.sides[Target].is_raw && !self.tokenize && self.tokens.is_none() {
                    true => error.remedy("links count the words between spaces; with --tokenize, they count its tokens"),
                    false => error,
                }
            })?;
            let [sources, targets] = [&counted[Source][i as usize], &counted[Target][j as usize]];
            let all = sources
                .clone()
                .take(MAX_PARTS)
                .flat_map(|i| targets.clone().take(MAX_PARTS).map(move |j| [i, j]));
            // In a link of "car." with "coche.", the words go together, and so do the stops.
            let is_alike = |&[i, j]: &[usize; 2]| {
                is_punctuation(divided.sides[Source].token(i))
                    == is_punctuation(divided.sides[Target].token(j))
            };
            let has_alike = all.clone().any(|ends| is_alike(&ends));
            let kept = all.filter(|ends| !has_alike || is_alike(ends));
            cells.extend(kept.map(|ends| Cell::given(ends, rank, self.links.len())));
        }
        Ok(cells)
    }

    /// Our tokens for each that the links count.
    fn counted(
        &self,
        side: Column,
        passage: &Passage,
        divider: &Divider,
    ) -> Result<Vec<Range<usize>>> {
        let text = &passage.decoded.text;
        let bytes = match &self.tokens {
            _ if !passage.is_raw => {
                return Ok((0..passage.tokens.len()).map(|at| at..at + 1).collect());
            }
            Some(tokens) => find_in(text, &tokens.sides()[side]).ok_or_else(|| {
                Error::new(format!("these tokens are not those of the {}", side.name()))
                    .remedy("give links that were made for this text, without its tags")
            })?,
            None if self.tokenize => divider.tokenizers[side].ranges(text),
            None => find_in(text, &Vec::from_iter(crate::text::corpus::tokens(text)))
                .unwrap_or_default(),
        };
        Ok(bytes.iter().map(|bytes| passage.tokens_in(bytes)).collect())
    }
}

fn find_in(text: &str, tokens: &[&str]) -> Option<Vec<Range<usize>>> {
    let mut done = 0;
    let find = |token: &&str| {
        let start = done + text[done..].find(token)?;
        done = start + token.len();
        Some(start..done)
    };
    tokens.iter().map(find).collect()
}

impl GivenLinks {
    /// Reads a row for each of so many records of `source`, with its line.
    pub fn read_all(
        mut reader: LinksReader,
        tokenize: bool,
        (source, records): (&str, usize),
    ) -> Result<Vec<(Self, usize)>> {
        let mut rows = Vec::new();
        while let Some(LinkedPair { links, tokens, .. }) = reader.next().transpose()? {
            rows.push((Self { links, tokens, tokenize }, reader.rows.place().line));
        }
        if reader.rows.is_open_ended() && rows.len() < records {
            rows.resize_with(records, Default::default);
        }
        if rows.len() != records {
            let (name, count) = (reader.name(), rows.len());
            let cause =
                format!("{source} has {records} sentences, but {name} has links for {count}");
            return Err(Error::new(cause).remedy("give a line of links for each sentence"));
        }
        Ok(rows)
    }
}
