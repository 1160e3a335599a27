//! Judges the links of one sentence pair.

use std::sync::LazyLock;

use regex::Regex;

use super::counts::{Counts, Verdict};
use crate::text::formats::gold::GoldRow;
use crate::text::formats::links::Link;

// Which links are left out of the scores, to suit a gold standard's conventions.
#[derive(Debug, Clone, Copy, Default, clap::Args)]
pub struct Scoring {
    /// Do not score links that touch a token with no letter or digit
    #[arg(long)]
    pub ignore_punctuation: bool,
    /// Do not score links that touch a word which the gold leaves unlinked
    #[arg(long)]
    pub annotated_only: bool,
}

impl Scoring {
    pub fn counts_token(self, token: &str) -> bool {
        // `char::is_alphanumeric` would take a lone vowel mark for a letter.
        static LETTER_OR_DIGIT: LazyLock<Regex> =
            LazyLock::new(|| Regex::new(r"[\p{L}\p{N}]").expect("the pattern is valid"));
        !self.ignore_punctuation || LETTER_OR_DIGIT.is_match(token)
    }
}

/// A gold row made ready to score any number of alignments of its pair.
pub struct Judge<'a> {
    row: &'a GoldRow,
    /// The sorted source and target positions that are punctuation, if that is ignored.
    ignored: [Vec<u32>; 2],
    /// The sorted source and target positions that the gold links, if only those are scored.
    annotated: Option<[Vec<u32>; 2]>,
}

impl<'a> Judge<'a> {
    pub fn new(row: &'a GoldRow, scoring: Scoring) -> Self {
        let punctuation = |side: &Vec<String>| {
            let ignored = side.iter().zip(0..).filter(|(token, _)| !scoring.counts_token(token));
            ignored.map(|(_, position)| position).collect()
        };
        let ignored =
            row.tokens.as_ref().map(|tokens| [&tokens.source, &tokens.target].map(punctuation));
        Self {
            row,
            ignored: ignored.unwrap_or_default(),
            annotated: scoring.annotated_only.then(|| linked_positions(&row.possible)),
        }
    }

    fn is_scored(&self, (source, target): Link) -> bool {
        let among = |[sources, targets]: &[Vec<u32>; 2]| {
            [sources.binary_search(&source).is_ok(), targets.binary_search(&target).is_ok()]
        };
        among(&self.ignored) == [false; 2]
            && self.annotated.as_ref().is_none_or(|annotated| among(annotated) == [true; 2])
    }

    /// `None` for a link that is left out of the scores.
    pub fn verdict(&self, link: Link) -> Option<Verdict> {
        self.is_scored(link).then(|| {
            if self.row.sure.binary_search(&link).is_ok() {
                Verdict::Sure
            } else if self.row.possible.binary_search(&link).is_ok() {
                Verdict::Possible
            } else {
                Verdict::Wrong
            }
        })
    }

    /// The counts for these links, among which none may repeat.
    pub fn count(&self, links: &[Link]) -> Counts {
        let sure = self.row.sure.iter().filter(|&&link| self.is_scored(link)).count() as u64;
        let mut counts = Counts { sure, ..Counts::default() };
        for verdict in links.iter().filter_map(|&link| self.verdict(link)) {
            counts.record(verdict);
        }
        counts
    }
}

/// The sorted source and target positions that have a link.
pub fn linked_positions(links: &[Link]) -> [Vec<u32>; 2] {
    let (sources, targets): (Vec<u32>, Vec<u32>) = links.iter().copied().unzip();
    [sources, targets].map(|mut positions| {
        positions.sort_unstable();
        positions.dedup();
        positions
    })
}
