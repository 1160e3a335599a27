//! Links that have been checked against their sentences, wherever those come from.

use std::path::Path;

use super::in_step::{PairSource, Sentences, next_of_both};
use crate::support::io::input::Lines;
use crate::text::formats::links::{Line, Link, Numbering, Tokens};
use crate::text::formats::rows::Rows;
use crate::{Error, Result};

impl PairSource for Rows {
    type Item = Line;

    fn next_pair(&mut self) -> Result<Option<Line>> {
        self.next_row()
    }

    fn position(&self) -> (&str, usize) {
        (self.name(), self.place().line)
    }

    fn count(&self) -> usize {
        Rows::count(self)
    }

    fn is_open_ended(&self) -> bool {
        Rows::is_open_ended(self)
    }
}

/// Its pairs are in the usual numbering, with their links sorted and without repeats.
pub struct Linked {
    pub rows: Rows,
    pub corpus: Option<Sentences>,
    pub numbering: Numbering,
    pub allows_possible: bool,
}

impl Linked {
    pub fn new(rows: Rows) -> Self {
        Self { rows, corpus: None, numbering: Numbering::default(), allows_possible: false }
    }

    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self::new(Rows::new(Lines::open(path)?)))
    }

    /// Checks the links of the pair last read against lengths that were found elsewhere.
    pub fn check_range(&self, links: &[Link], lengths: (usize, usize)) -> Result<()> {
        links.iter().try_for_each(|&link| {
            self.resolve(self.numbering.written(link), Some(lengths)).map(drop)
        })
    }

    fn resolve(&self, link: Link, lengths: Option<(usize, usize)>) -> Result<Link> {
        self.rows.place().resolve(self.rows.name(), self.numbering, link, lengths)
    }

    /// Checks that the pair last read has as many tokens as it has in another file.
    pub fn check_lengths(&self, tokens: &Tokens, other: (usize, usize), file: &str) -> Result<()> {
        let lengths = tokens.lengths();
        if lengths == other {
            return Ok(());
        }
        Err(self
            .rows
            .error(format!(
                "this pair has {} and {} words, but {} and {} in {file}",
                lengths.0, lengths.1, other.0, other.1
            ))
            .remedy("check that both have the same sentences and tokens, and the sides in the same order"))
    }

    /// The sentences of a pair, for a task that cannot do without them.
    pub fn tokens<'a>(&self, pair: &'a Line) -> Result<[Vec<&'a str>; 2]> {
        let Some(tokens) = &pair.tokens else {
            return Err(self
                .rows
                .error("these links come without their sentences")
                .remedy("name the corpus with --corpus"));
        };
        let sides = tokens.sides();
        // Only JSON can hold such a token.
        match sides.iter().flatten().find(|t| t.is_empty() || t.contains([' ', '\t', '\n'])) {
            Some(token) => Err(self
                .rows
                .error(format!(
                    "the token {token:?} cannot be written among others parted by spaces"
                ))
                .remedy("name a tokenised corpus with --corpus")),
            None => Ok(sides),
        }
    }
}

impl PairSource for Linked {
    type Item = Line;

    fn next_pair(&mut self) -> Result<Option<Line>> {
        let next = match &mut self.corpus {
            Some(corpus) => next_of_both(&mut self.rows, corpus)?.map(|(row, t)| (row, Some(t))),
            None => self.rows.next_row()?.map(|row| (row, None)),
        };
        let Some((mut pair, given)) = next else { return Ok(None) };
        if !self.allows_possible {
            self.rows.refuse_possible(&pair)?;
        } else if pair.has_further_in_range() {
            pair.possible.append(&mut pair.further);
        }
        if let Some(Tokens { source, target }) = &mut pair.tokens
            && self.numbering.swapped
        {
            std::mem::swap(source, target);
        }
        if let (Some(with_links), Some(given), Some(corpus)) = (&pair.tokens, &given, &self.corpus)
        {
            self.check_lengths(with_links, given.lengths(), corpus.position().0)?;
        }
        let tokens = given.or(pair.tokens);
        let lengths = tokens.as_ref().map(Tokens::lengths);
        let tidy = |links: Vec<Link>| {
            let resolved = links.into_iter().map(|link| self.resolve(link, lengths));
            let mut links = resolved.collect::<Result<Vec<_>>>()?;
            links.sort_unstable();
            links.dedup();
            Ok::<_, Error>(links)
        };
        let (sure, mut possible) = (tidy(pair.sure)?, tidy(pair.possible)?);
        possible.retain(|link| sure.binary_search(link).is_err());
        Ok(Some(Line { tokens, sure, possible, score: pair.score, ..Line::default() }))
    }

    fn position(&self) -> (&str, usize) {
        self.rows.position()
    }

    fn count(&self) -> usize {
        self.corpus.as_ref().map_or(self.rows.count(), PairSource::count)
    }

    fn is_open_ended(&self) -> bool {
        self.corpus.is_none() && self.rows.is_open_ended()
    }
}
