//! A gold file beside a links file, and the ways in which the two can be misread.

use std::collections::BTreeMap;
use std::path::Path;

use super::counts::Counts;
use super::judge::{Judge, Scoring};
use super::report::Report;
use crate::formats::gold::{GoldFile, GoldRow};
use crate::formats::links::{Link, LinkedPair, LinksReader, Numbering, Origin, Tokens};
use crate::io::messages;
use crate::{Error, Result};

/// By how much another reading must lower the AER before it is put forward.
const TELLING_GAIN: f64 = 0.1;

/// How the positions in the two files are understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reading {
    pub gold: Numbering,
    pub links: Numbering,
}

impl Reading {
    /// Every reading, the plainest first, and among equals those that blame the gold.
    fn all() -> impl Iterator<Item = Self> {
        let numbering = |bits: u8| Numbering { one_based: bits & 1 != 0, swapped: bits & 2 != 0 };
        let mut choices: Vec<u8> = (0..16).collect();
        choices.sort_by_key(|bits| bits.count_ones());
        choices
            .into_iter()
            .map(move |bits| Self { gold: numbering(bits), links: numbering(bits >> 2) })
    }
}

pub struct Comparison {
    gold: GoldFile,
    links_name: String,
    /// One for each gold row, but perhaps not for blank ones at its end.
    pairs: Vec<LinkedPair>,
    scoring: Scoring,
}

impl Comparison {
    /// Reads only as many lines of `links` as the gold has rows.
    pub fn read(gold: &Path, links: &Path, scoring: Scoring) -> Result<Self> {
        let gold = GoldFile::read(gold)?;
        let reader = LinksReader::open(links)?;
        let links_name = reader.name().to_owned();
        let pairs: Vec<_> = reader.take(gold.row_count()).collect::<Result<_>>()?;
        let (lines, name) = (pairs.len(), gold.name());
        let rows = gold.row_count() - gold.blank_rows_at_end();
        if lines < rows {
            return Err(Error::new(format!("{lines} lines of links, but {name} has {rows} rows"))
                .in_file(links_name)
                .remedy("align a corpus that begins with the gold's sentence pairs"));
        }
        if pairs[rows..].iter().any(|pair| !pair.links.is_empty()) {
            messages::warn(format_args!(
                "{name} is blank after line {rows}, so the links there count as wrong; \
                 remove those lines if they are not sentence pairs"
            ));
        }
        Ok(Self { gold, links_name, pairs, scoring })
    }

    pub fn score(&self, reading: Reading) -> Result<Report> {
        let mut gold = self.gold.resolve(reading.gold)?;
        let mut report = Report::default();
        for ((row, pair), line) in gold.rows.iter_mut().zip(&self.pairs).zip(1..) {
            let in_links = |error: Error| error.at(&self.links_name, line);
            let in_gold = |error: Error| error.at(&gold.name, line);
            if let Some(tokens) = &pair.tokens {
                let tokens = oriented(tokens, reading.links);
                match &row.tokens {
                    Some(expected) => check_lengths(&tokens, expected).map_err(in_links)?,
                    None => adopt(row, tokens).map_err(in_gold)?,
                }
            }
            if self.scoring.ignore_punctuation && row.tokens.is_none() {
                return Err(Error::new("punctuation cannot be ignored without the sentences")
                    .in_file(&gold.name)
                    .remedy(
                        "give the gold as `source<TAB>target<TAB>links`, or the links as JSONL",
                    ));
            }
            let found = resolve(pair, row, reading.links).map_err(in_links)?;
            let links: Vec<Link> = found.keys().copied().collect();
            let judge = Judge::new(row, self.scoring);
            report.add_pair(judge.count(&links));
            if let Some(tokens) = &row.tokens {
                report.add_words(tokens, &links, self.scoring);
            }
            for (link, origin) in found {
                if let (Some(verdict), Some(origin)) = (judge.verdict(link), origin) {
                    report.add_origin(origin, verdict);
                }
            }
        }
        Ok(report)
    }

    /// A reading under which the files agree far better than `counts` say; with `None`, for files
    /// that could not be scored at all, the best one under which they can.
    pub fn better_reading(&self, counts: Option<Counts>) -> Option<(Reading, Counts)> {
        let to_beat = counts.map_or(1.0, |counts| counts.aer() - TELLING_GAIN);
        Reading::all()
            .filter_map(|reading| Some((reading, self.score(reading).ok()?.total)))
            .filter(|(_, counts)| counts.aer() < to_beat)
            .min_by(|(_, a), (_, b)| a.aer().total_cmp(&b.aer()))
    }
}

fn oriented(tokens: &Tokens, numbering: Numbering) -> Tokens {
    let mut tokens = tokens.clone();
    if numbering.swapped {
        std::mem::swap(&mut tokens.source, &mut tokens.target);
    }
    tokens
}

/// Only lengths are compared, as an aligner may have been given lower-cased or stemmed text.
fn check_lengths(found: &Tokens, expected: &Tokens) -> Result<()> {
    let (found, expected) = (found.lengths(), expected.lengths());
    if found == expected {
        return Ok(());
    }
    Err(Error::new(format!(
        "this pair has {} and {} tokens, but the gold's has {} and {}",
        found.0, found.1, expected.0, expected.1
    ))
    .remedy("align a corpus that begins with the gold's sentence pairs, with the same tokens"))
}

/// Gives a row of bare links the sentences that the other file holds.
fn adopt(row: &mut GoldRow, tokens: Tokens) -> Result<()> {
    for &link in &row.possible {
        Numbering::default().resolve(link, Some(tokens.lengths()))?;
    }
    row.tokens = Some(tokens);
    Ok(())
}

/// Each link once, with the origin of its first mention.
fn resolve<'a>(
    pair: &'a LinkedPair,
    row: &GoldRow,
    numbering: Numbering,
) -> Result<BTreeMap<Link, Option<&'a Origin>>> {
    let lengths = row.tokens.as_ref().map(Tokens::lengths);
    let mut links = BTreeMap::new();
    for (index, &written) in pair.links.iter().enumerate() {
        links.entry(numbering.resolve(written, lengths)?).or_insert(pair.origins.get(index));
    }
    Ok(links)
}
