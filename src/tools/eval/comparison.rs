//! A gold file beside a links file, and the ways in which the two can be misread.

use std::collections::BTreeMap;
use std::path::Path;

use super::counts::Counts;
use super::judge::{Judge, Scoring};
use super::report::Report;
use crate::knowledge::corrections::Corrections;
use crate::linking::engine::corrections::CORRECTION;
use crate::support::io::messages;
use crate::text::formats::gold::GoldFile;
use crate::text::formats::links::{Link, LinkedPair, LinksReader, Numbering, Origin, Tokens};
use crate::text::formats::rows::Place;
use crate::{Error, Result};

const NEEDS_SENTENCES: &str =
    "give the gold as `source<TAB>target<TAB>links`, or the links as JSONL";
/// By how much another reading must lower the AER before it is put forward.
const TELLING_GAIN: f64 = 0.1;

/// How the positions in the two files are understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reading {
    pub gold: Numbering,
    pub links: Numbering,
}

impl Reading {
    /// Every reading, those that need the fewest flags first. Among equals, flags for the gold come first.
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
    places: Vec<Place>,
    scoring: Scoring,
    /// For each pair, whether its links were given as a correction. Those are not scored.
    pub is_corrected: Vec<bool>,
}

impl Comparison {
    /// The same gold beside other links.
    pub fn with_links(&self, links: &Path) -> Result<Self> {
        Self::new(self.gold.clone(), links, self.scoring)
    }

    /// Leaves out the pairs that these corrections are of.
    pub fn leave_out(&mut self, corrections: &Corrections) -> Result<()> {
        for (index, pair) in self.pairs.iter().enumerate() {
            let Some(tokens) = self.gold.tokens(index).or(pair.tokens.as_ref()) else {
                return Err(Error::new("corrected pairs cannot be told without the sentences")
                    .in_file(self.gold.name())
                    .remedy(NEEDS_SENTENCES));
            };
            let [source, target] = tokens.sides();
            self.is_corrected[index] |= corrections.find([&source, &target], None).is_some();
        }
        Ok(())
    }

    /// Reads only as many lines of `links` as the gold has rows.
    pub fn new(gold: GoldFile, links: &Path, scoring: Scoring) -> Result<Self> {
        let mut reader = LinksReader::open(links)?;
        let links_name = reader.name().to_owned();
        let (mut pairs, mut places) = (Vec::new(), Vec::new());
        while pairs.len() < gold.row_count() {
            let unwritten = reader.rows.is_open_ended().then(LinkedPair::default);
            let Some(pair) = reader.next().transpose()?.or(unwritten) else { break };
            pairs.push(pair);
            places.push(reader.rows.place().clone());
        }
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
        let is_correction = |origin: &Origin| origin.rule.as_deref() == Some(CORRECTION);
        let is_corrected =
            pairs.iter().map(|pair| pair.origins.iter().any(is_correction)).collect();
        Ok(Self { gold, links_name, pairs, places, scoring, is_corrected })
    }

    pub fn score(&self, reading: Reading) -> Result<Report> {
        let mut gold = self.gold.resolve(reading.gold)?;
        let mut report = Report::default();
        for (index, (row, pair)) in gold.rows.iter_mut().zip(&self.pairs).enumerate() {
            if self.is_corrected[index] {
                continue;
            }
            let place = &self.places[index];
            let in_links = |error: Error| error.at(&self.links_name, place.line);
            if let Some(tokens) = &pair.tokens {
                let tokens = oriented(tokens, reading.links);
                match &row.tokens {
                    Some(expected) => check_lengths(&tokens, expected).map_err(in_links)?,
                    None => {
                        // A row of bare links takes the sentences that the other file holds.
                        for &link in &row.possible {
                            let (written, lengths) = (reading.gold.written(link), tokens.lengths());
                            self.gold.place(index).resolve(
                                &gold.name,
                                reading.gold,
                                written,
                                Some(lengths),
                            )?;
                        }
                        row.tokens = Some(tokens);
                    }
                }
            }
            if self.scoring.ignore_punctuation && row.tokens.is_none() {
                return Err(Error::new("punctuation cannot be ignored without the sentences")
                    .in_file(&gold.name)
                    .remedy(NEEDS_SENTENCES));
            }
            let lengths = row.tokens.as_ref().map(Tokens::lengths);
            let found = distinct(pair, |link| {
                place.resolve(&self.links_name, reading.links, link, lengths)
            })?;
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

/// Each link once, with the origin of its first mention.
fn distinct(
    pair: &LinkedPair,
    resolve: impl Fn(Link) -> Result<Link>,
) -> Result<BTreeMap<Link, Option<&Origin>>> {
    let mut links = BTreeMap::new();
    for (index, &written) in pair.links.iter().enumerate() {
        links.entry(resolve(written)?).or_insert(pair.origins.get(index));
    }
    Ok(links)
}
