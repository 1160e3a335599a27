//! Another aligner's links, on whatever tokens that aligner had.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::affinity::Cell;
use super::divide::{Divided, Divider, Passage};
use crate::text::formats::links::{Link, LinkedPair, LinksReader, Numbering, Tokens};
use crate::text::language::is_punctuation;
use crate::text::side::Column::{self, Source, Target};
use crate::{Error, Result};

/// One of the other aligner's tokens may cover several of ours. Only this many of those get its links.
const MAX_PARTS: usize = 32;

#[derive(Default)]
pub struct GivenLinks {
    /// The most trusted first.
    links: Vec<Link>,
    /// The tokens that the positions refer to, if the links' file has them.
    tokens: Option<Tokens>,
    /// Whether positions in raw text count the tokens of `--tokenize`, or the words between spaces.
    tokenize: bool,
    /// The file and line that they were read from, for errors.
    origin: Option<(Arc<Path>, usize)>,
}

impl GivenLinks {
    pub fn new(links: Vec<Link>, tokenize: bool) -> Self {
        Self { links, tokenize, ..Self::default() }
    }

    /// Reads a row for each record. `source` names the labelled file, which has `records` of them.
    pub fn read_all(
        path: &Path,
        tokenize: bool,
        (source, records): (&str, usize),
    ) -> Result<Vec<Self>> {
        let (mut reader, file) = (LinksReader::open(path)?, Arc::<Path>::from(path));
        let mut rows = Vec::new();
        while let Some(LinkedPair { links, tokens, .. }) = reader.next().transpose()? {
            let origin = Some((Arc::clone(&file), reader.rows.place().line));
            rows.push(Self { links, tokens, tokenize, origin });
        }
        if reader.rows.is_open_ended() && rows.len() < records {
            rows.resize_with(records, Self::default);
        }
        if rows.len() != records {
            let (name, count) = (reader.name(), rows.len());
            let cause =
                format!("{source} has {records} sentences, but {name} has links for {count}");
            return Err(Error::new(cause).remedy("give a line of links for each sentence"));
        }
        Ok(rows)
    }

    pub(super) fn cells(&self, divided: &Divided, divider: &Divider) -> Result<Vec<Cell>> {
        self.resolve(divided, divider).map_err(|error| match &self.origin {
            Some((file, line)) => error.at(file.display(), *line),
            None => error,
        })
    }

    fn resolve(&self, divided: &Divided, divider: &Divider) -> Result<Vec<Cell>> {
        let [source, target] =
            Column::BOTH.map(|side| self.counted(side, &divided.sides[side], divider));
        let (counted, mut cells) = ([source?, target?], Vec::new());
        for (rank, &link) in self.links.iter().enumerate() {
            let lengths = counted.each_ref().map(Vec::len);
            let (i, j) = Numbering::default().resolve(link, Some(lengths.into())).map_err(|error| {
                if divided.sides[Target].is_raw && !self.tokenize && self.tokens.is_none() {
                    error.remedy("links count the words between spaces; with --tokenize, they count its tokens")
                } else {
                    error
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

    /// For each of the other aligner's tokens, the range of ours that it covers.
    fn counted(
        &self,
        side: Column,
        passage: &Passage,
        divider: &Divider,
    ) -> Result<Vec<Range<usize>>> {
        if !passage.is_raw {
            return Ok((0..passage.tokens.len()).map(|at| at..at + 1).collect());
        }
        let text = &passage.decoded.text;
        let bytes = match &self.tokens {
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
