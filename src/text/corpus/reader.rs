//! Sentence pairs in batches, one for each line, with warnings about those that cannot be aligned.

use super::Segmentation;
use super::source::{CorpusLine, NoPair, Source};
use super::tokenizer::is_gap;
use super::untokenised::UntokenisedCheck;
use super::{Batch, Details, Offsets, Tokenizer, raw, tokens};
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
    keeps_overlong: bool,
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
            keeps_overlong: false,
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
        let (sample, mut count) = (&mut self.sample.0, raw::SampleCount::default());
        while !count.is_enough() && sample.bytes() < MAX_LINE_BYTES {
            let next = next_pair(&mut self.source, &mut self.read, &mut self.faults)?;
            let Some((pair, details)) = next else { break };
            count.add(pair);
            sample.push(pair);
            sample.push_details(details);
        }
        raw::detect_languages(&sample.pairs().collect::<Vec<_>>(), detect)
    }

    /// Makes it remember what [`Self::lines_without_pairs`] gives.
    pub fn noting_lines(mut self) -> Self {
        self.faults.without_pairs = Some(Vec::new());
        self
    }

    /// Makes it give the tokens of a pair that is too long, among its details.
    pub fn keeping_overlong(self) -> Self {
        Self { keeps_overlong: true, ..self }
    }

    /// The number, from 1, of each line that holds no pair, and the reason.
    pub fn lines_without_pairs(&self) -> &[(usize, NoPair)] {
        self.faults.without_pairs.as_deref().unwrap_or_default()
    }

    pub fn name(&self) -> &str {
        self.source.name()
    }

    pub fn source(&self) -> &Source {
        &self.source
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
        let (pair, mut details) = if *next < sample.len() {
            *next += 1;
            (sample.pair(*next - 1), sample.details(*next - 1).cloned().unwrap_or_default())
        } else {
            let Some(line) = next_pair(&mut self.source, &mut self.read, &mut self.faults)? else {
                return Ok(false);
            };
            line
        };
        self.given += 1;
        let (faults, id) = (&mut self.faults, details.id.as_deref());
        let fits = match &self.tokenizers {
            Some(tokenizers) => push_raw(batch, pair, tokenizers, self.max_length),
            None => push_tokenised(batch, pair, self.max_length),
        };
        if !fits {
            faults.too_long.record_with_id(self.given, id);
            let split = |column: Column| match &self.tokenizers {
                Some(tokenizers) => {
                    let tokens = tokenizers[column].first_tokens(pair[column], usize::MAX);
                    tokens.iter().map(|token| token.text.to_owned()).collect()
                }
                None => tokens(pair[column]).map(str::to_owned).collect(),
            };
            details.overlong = self.keeps_overlong.then(|| Column::BOTH.map(split).into());
        } else if self.tokenizers.is_none() {
            if pair.iter().any(|side| has_odd_space(side)) {
                faults.odd_spaces.record_with_id(self.given, id);
            }
            if !pair.contains(&"") {
                faults.untokenised.observe(pair);
            }
        }
        let is_told_by_tokens = |side: &str| match self.tokenizers {
            Some(_) => !side.contains(|c| c != ' ' && is_gap(c)),
            None => has_single_spaces(side),
        };
        details.verbatim =
            pair.map(|side| (fits && !is_told_by_tokens(side)).then(|| side.to_owned()));
        batch.push_details(details);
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

/// Says whether the pair fits. If it is too long, it is pushed as an empty one.
fn push_tokenised(batch: &mut Batch, pair: [&str; 2], max_length: usize) -> bool {
    let is_too_long =
        |side: &&str| side.len() / 2 >= max_length && tokens(side).nth(max_length).is_some();
    let fits = !pair.iter().any(is_too_long);
    batch.push(if fits { pair } else { ["", ""] });
    fits
}

/// The same for raw text.
fn push_raw(
    batch: &mut Batch,
    pair: [&str; 2],
    tokenizers: &[Tokenizer; 2],
    max_length: usize,
) -> bool {
    let mut sides = Column::BOTH.map(|side| tokenizers[side].first_tokens(pair[side], max_length));
    let fits = sides.iter().all(|side| side.len() <= max_length);
    if !fits {
        sides = Default::default();
    }
    batch.push_with(|side, text| {
        text.extend(sides[side].iter().flat_map(|token| [token.text, " "]))
    });
    let [source, target] =
        sides.map(|side| side.iter().map(|token| token.offsets).collect::<Vec<Offsets>>());
    batch.push_offsets([&source, &target]);
    fits
}

/// Whether each token but the first has just one space before it.
fn has_single_spaces(text: &str) -> bool {
    let bytes = text.as_bytes();
    let neighbours = bytes.iter().zip(bytes.get(1..).unwrap_or_default());
    // Unlike `any`, a fold has no early exit, so the compiler can vectorise it.
    let is_irregular = |found, (&a, &b)| found | (a == b'\t') | ((a == b' ') & (b == b' '));
    !text.starts_with(' ') && !neighbours.fold(false, is_irregular)
}

/// The next pair's text. A line that holds no pair gives two empty sides.
fn next_pair<'a>(
    source: &'a mut Source,
    read: &mut usize,
    faults: &mut PairFaults,
) -> Result<Option<([&'a str; 2], Details)>> {
    let Some((line, details)) = source.next_line()? else { return Ok(None) };
    *read += 1;
    let id = details.id.as_deref();
    let reason = match line {
        CorpusLine::Pair(pair) => {
            if pair.iter().any(|side| tokens(side).next().is_none()) {
                faults.empty.record_with_id(*read, id);
            }
            return Ok(Some((pair, details)));
        }
        CorpusLine::Without(reason) => reason,
    };
    match reason {
        NoPair::Heading => faults.headings.record(*read),
        NoPair::Continuation => faults.continuations.record(*read),
        NoPair::TooLong => faults.huge.record(*read),
        NoPair::Range => faults.ranges.record_with_id(*read, id),
        NoPair::Gap => faults.gaps.record(*read),
        NoPair::Broken => {}
    }
    if let Some(lines) = &mut faults.without_pairs {
        lines.push((*read, reason));
    }
    Ok(Some((["", ""], details)))
}

fn has_odd_space(text: &str) -> bool {
    // Every space beyond ASCII starts with one of these bytes, which most text lacks.
    let suspect =
        text.bytes().fold(false, |found, byte| found | matches!(byte, 0xc2 | 0xe1..=0xe3));
    suspect && text.chars().any(|c| !c.is_ascii() && c.is_whitespace() || c == '\u{200b}')
}
