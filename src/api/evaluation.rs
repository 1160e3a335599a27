//! Scores against a gold standard.

use std::path::Path;

use super::positions::narrowed;
use crate::api::ReadOptions;
use crate::support::io::input::Lines;
use crate::text::formats::gold::{self, GoldFile};
use crate::text::formats::links::{Numbering, Tokens};
use crate::tools::eval::counts::Counts;
use crate::tools::eval::judge::{Judge, Scoring};
use crate::{Error, Result};

/// A gold standard, with positions from 0 and the source first.
///
/// A line is `source<TAB>target<TAB>links` or the links alone. `i-j` is sure and `i?j` possible.
#[derive(Debug, Clone)]
pub struct Gold(pub(super) gold::Gold);

impl Gold {
    /// Reads a file, as `rulealign eval` does.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::load_with(path, &ReadOptions::new())
    }

    /// The same for a table whose columns must be chosen.
    pub fn load_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        Self::of(
            &options.apply(|wanted, resources| GoldFile::read(path.as_ref(), wanted, resources))?,
        )
    }

    fn of(file: &GoldFile) -> Result<Self> {
        file.resolve(Numbering::default()).map(Self)
    }

    /// The tokens of each source and target, to align. There are none if the gold has links alone.
    pub fn pairs(&self) -> impl Iterator<Item = (&[String], &[String])> {
        let tokens = self.0.rows.iter().filter_map(|row| row.tokens.as_ref());
        tokens.map(|tokens| (&tokens.source[..], &tokens.target[..]))
    }
}

impl std::str::FromStr for Gold {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::of(&GoldFile::from_lines(Lines::from_text("the gold", text)?)?)
    }
}

/// Which links [`evaluate`] leaves out. By default it scores them all.
#[derive(Debug, Clone, Default)]
pub struct EvalOptions(pub(super) Scoring);

impl EvalOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Leaves out links that touch a token with no letter or digit. The gold must hold its sentences.
    #[must_use]
    pub fn ignore_punctuation(mut self, ignore: bool) -> Self {
        self.0.ignore_punctuation = ignore;
        self
    }

    /// Leaves out links that touch a word which the gold leaves unlinked.
    #[must_use]
    pub fn annotated_only(mut self, only: bool) -> Self {
        self.0.annotated_only = only;
        self
    }
}

/// How well links match a gold standard. Each measure is a fraction.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Scores {
    /// The share of the links that are sure or possible.
    pub precision: f64,
    /// The share of the sure links that were found.
    pub recall: f64,
    /// The harmonic mean of precision and recall.
    pub f1: f64,
    /// The alignment error rate.
    pub aer: f64,
}

impl Scores {
    pub(super) fn of(counts: Counts) -> Self {
        Self {
            precision: counts.precision(),
            recall: counts.recall(),
            f1: counts.f_measure(0.5),
            aer: counts.aer(),
        }
    }
}

/// Scores a list of `(source, target)` links for each pair of the gold. Further lists are not read.
///
/// ```
/// use rulealign::{EvalOptions, evaluate};
///
/// let gold = "0-0 1-1 2?1".parse()?;
/// let scores = evaluate(&gold, [[(0, 0), (2, 1)]], &EvalOptions::new())?;
/// assert_eq!((scores.precision, scores.recall, scores.aer), (1.0, 0.5, 0.25));
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn evaluate(
    gold: &Gold,
    links: impl IntoIterator<Item = impl AsRef<[(usize, usize)]>>,
    options: &EvalOptions,
) -> Result<Scores> {
    let gold::Gold { name, rows } = &gold.0;
    if options.0.ignore_punctuation && rows.iter().any(|row| row.tokens.is_none()) {
        return Err(Error::new("punctuation cannot be told without the sentences")
            .in_file(name)
            .remedy("write `source<TAB>target<TAB>links` on each line"));
    }
    let (mut links, mut counts) = (links.into_iter(), Counts::default());
    for (index, row) in rows.iter().enumerate() {
        let found = links.next();
        // Blank lines at the end of a file need not stand for pairs.
        if found.is_none()
            && rows[index..].iter().all(|row| row.tokens.is_none() && row.possible.is_empty())
        {
            break;
        }
        let found = found.ok_or_else(|| {
            Error::new(format!("the gold has {} pairs, but {index} have links", rows.len()))
                .remedy("give a list of links for each pair, even an empty one")
        })?;
        let mut found = narrowed(found.as_ref(), row.tokens.as_ref().map(Tokens::lengths))
            .map_err(|error| error.in_file(format!("the pair at index {index}")))?;
        found.sort_unstable();
        found.dedup();
        counts += Judge::new(row, options.0).count(&found);
    }
    Ok(Scores::of(counts))
}
