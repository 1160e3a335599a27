//! Sentence pairs in batches, one for each line, with warnings about those that cannot be aligned.

use super::Segmentation;
use super::source::{CorpusLine, NoPair, Source};
use super::untokenised::UntokenisedCheck;
use super::{Batch, Offsets, Tokenizer, raw, tokens};
use crate::Result;
use crate::support::io::input::{Faults, MAX_LINE_BYTES};
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::language::Columns;
use crate::text::side::Column;

pub const DEFAULT_MAX_LENGTH: usize = 1024;
/// What a user may set it to. A pair at the upper end takes gigabytes.
pub const MAX_LENGTHS: std::ops::RangeInclusive<usize> = 1..=8192;
const MAX_BATCH_BYTES: usize = 4 << 20;

pub struct PairReader {
    source: Source,
    max_length: usize,
    languages: Option<Columns>,
    tokenizers: Option<[Tokenizer; 2]>,
    /// Raw pairs that were read to tell their languages, and the first of them not yet given out.
    sample: (Batch, usize),
    /// How many pairs have been read from the source, and how many given out.
    read: usize,
    given: usize,
    faults: PairFaults,
}

#[derive(Default)]
struct PairFaults {
    headings: Faults,
    continuations: Faults,
    huge: Faults,
    ranges: Faults,
    gaps: Faults,
    empty: Faults,
    too_long: Faults,
    odd_spaces: Faults,
    untokenised: UntokenisedCheck,
    /// If wanted: the numbers of the lines that hold no pair, and why.
    without_pairs: Option<Vec<(usize, NoPair)>>,
}

impl PairReader {
    /// `languages` are those that the user or a model names.
    pub fn new(
        source: Source,
        max_length: usize,
        languages: Option<&Columns>,
        resources: &Resources,
    ) -> Result<Self> {
        Ok(Self {
            languages: languages.cloned().or_else(|| source.languages()),
            source,
            max_length,
            tokenizers: None,
            sample: Default::default(),
            read: 0,
            given: 0,
            faults: PairFaults {
                untokenised: UntokenisedCheck::load(resources)?,
                ..Default::default()
            },
        })
    }

    /// Takes the text for raw, and tokenises it. Unknown languages are told from the first pairs.
    pub fn tokenizing(
        mut self,
        segmentation: Segmentation,
        detect: raw::Detect<'_>,
        resources: &Resources,
    ) -> Result<Self> {
        let languages = match self.languages.take() {
            Some(languages) => languages,
            None => self.detect_languages(detect)?,
        };
        self.tokenizers = Some(raw::tokenizers(&languages, segmentation, resources)?);
        self.languages = Some(languages);
        Ok(self)
    }

    fn detect_languages(&mut self, detect: raw::Detect<'_>) -> Result<Columns> {
        let sample = &mut self.sample.0;
        while sample.len() < raw::SAMPLE_PAIRS && sample.bytes() < MAX_BATCH_BYTES {
            let Some(pair) = next_pair(&mut self.source, &mut self.read, &mut self.faults)? else {
                break;
            };
            sample.push(pair);
        }
        raw::detect_languages(&sample.pairs().collect::<Vec<_>>(), detect)
    }

    /// Makes it remember what [`Self::lines_without_pairs`] gives.
    pub fn noting_lines(mut self) -> Self {
        self.faults.without_pairs = Some(Vec::new());
        self
    }

    /// The number, from 1, of each line that holds no pair, and the reason.
    pub fn lines_without_pairs(&self) -> &[(usize, NoPair)] {
        self.faults.without_pairs.as_deref().unwrap_or_default()
    }

    pub fn name(&self) -> &str {
        self.source.name()
    }

    /// The columns' languages, if they were given, named by the file, or needed for tokenising.
    pub fn languages(&self) -> Option<&Columns> {
        self.languages.as_ref()
    }

    /// Up to `max_pairs` pairs: fewer when a pipe has no more for now, and none at the end.
    pub fn next_batch(&mut self, max_pairs: usize) -> Result<Batch> {
        let mut batch = Batch::default();
        while self.read_pair(&mut batch)? {
            let may_block = self.sample.1 == self.sample.0.len() && self.source.may_block();
            if batch.len() >= max_pairs || batch.bytes() >= MAX_BATCH_BYTES || may_block {
                break;
            }
        }
        if batch.is_empty() {
            self.warn();
        }
        Ok(batch)
    }

    fn read_pair(&mut self, batch: &mut Batch) -> Result<bool> {
        let (sample, next) = &mut self.sample;
        let pair = if *next < sample.len() {
            *next += 1;
            sample.pair(*next - 1)
        } else {
            let Some(pair) = next_pair(&mut self.source, &mut self.read, &mut self.faults)? else {
                return Ok(false);
            };
            pair
        };
        self.given += 1;
        let (max_length, faults) = (self.max_length, &mut self.faults);
        let Some(tokenizers) = &self.tokenizers else {
            if pair
                .iter()
                .any(|side| side.len() / 2 >= max_length && tokens(side).nth(max_length).is_some())
            {
                faults.too_long.record(self.given);
                batch.push(["", ""]);
                return Ok(true);
            }
            if pair.iter().any(|side| has_odd_space(side)) {
                faults.odd_spaces.record(self.given);
            }
            if !pair.contains(&"") {
                faults.untokenised.observe(pair);
            }
            batch.push(pair);
            return Ok(true);
        };
        let mut sides =
            Column::BOTH.map(|side| tokenizers[side].first_tokens(pair[side], max_length));
        if sides.iter().any(|side| side.len() > max_length) {
            faults.too_long.record(self.given);
            sides = Default::default();
        }
        batch.push_with(|side, text| {
            text.extend(sides[side].iter().flat_map(|token| [token.text, " "]))
        });
        let [source, target] =
            sides.map(|side| side.iter().map(|token| token.offsets).collect::<Vec<Offsets>>());
        batch.push_offsets([&source, &target]);
        Ok(true)
    }

    fn warn(&mut self) {
        let (file, unit, max_length) = (self.source.name(), self.source.unit(), self.max_length);
        let PairFaults {
            headings,
            continuations,
            huge,
            ranges,
            gaps,
            empty,
            too_long,
            odd_spaces,
            untokenised,
            ..
        } = &mut self.faults;
        let mebibytes = MAX_LINE_BYTES >> 20;
        for (lines, fault) in [
            (headings, "taken for a title or header, which keeps its line and gets no links"),
            (continuations, "a quoted cell runs on here; its pair's links are on its first line"),
            (huge, &format!("longer than {mebibytes} MiB, so the pair gets no links")),
            (
                ranges,
                "<range> joins this verse to the one before; their links are on its line, for the joined text",
            ),
            (
                gaps,
                "no `<s snum=…>` has this number, so it gets an empty line, and line n is sentence n",
            ),
            (empty, "a side is empty, so the pair gets no links"),
            (
                too_long,
                &format!(
                    "a side has over {max_length} tokens, so the pair gets no links; raise --max-length"
                ),
            ),
            (
                odd_spaces,
                "a space such as U+00A0, U+200B or U+3000 does not part tokens; only the ASCII space does",
            ),
        ] {
            lines.warn_about(unit, file, fault);
        }
        if std::mem::take(untokenised).is_evident() {
            messages::note(format_args!(
                "hint: {file} looks untokenised; --tokenize splits raw text into tokens"
            ));
        }
    }
}

/// The next pair's text. A line that holds no pair gives two empty sides.
fn next_pair<'a>(
    source: &'a mut Source,
    read: &mut usize,
    faults: &mut PairFaults,
) -> Result<Option<[&'a str; 2]>> {
    let Some(line) = source.next_line()? else { return Ok(None) };
    *read += 1;
    let reason = match line {
        CorpusLine::Pair(pair) => {
            if pair.iter().any(|side| tokens(side).next().is_none()) {
                faults.empty.record(*read);
            }
            return Ok(Some(pair));
        }
        CorpusLine::Without(reason) => reason,
    };
    match reason {
        NoPair::Heading => faults.headings.record(*read),
        NoPair::Continuation => faults.continuations.record(*read),
        NoPair::TooLong => faults.huge.record(*read),
        NoPair::Range => faults.ranges.record(*read),
        NoPair::Gap => faults.gaps.record(*read),
    }
    if let Some(lines) = &mut faults.without_pairs {
        lines.push((*read, reason));
    }
    Ok(Some(["", ""]))
}

fn has_odd_space(text: &str) -> bool {
    // Every space beyond ASCII starts with one of these bytes, which most text lacks.
    let suspect =
        text.bytes().fold(false, |found, byte| found | matches!(byte, 0xc2 | 0xe1..=0xe3));
    suspect && text.chars().any(|c| !c.is_ascii() && c.is_whitespace() || c == '\u{200b}')
}
