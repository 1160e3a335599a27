//! A labelled source and its translation, read in step.

use std::collections::VecDeque;
use std::path::Path;

use super::conll::{ConllReader, DOCUMENT_START};
use super::{LabelledReader, LabelledSentence, Labels, Text};
use crate::support::io::input::{Faults, Lines};
use crate::text::corpus::tokens;
use crate::text::markup::Decoded;
use crate::{Error, Result};

pub struct Record {
    pub source: LabelledSentence,
    pub target: Text,
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Raw,
    Tokenised,
    Conll,
}

pub struct RecordReader {
    source: LabelledReader,
    /// The source's first sentences. Whether there are several helps to tell the target's layout.
    ahead: VecDeque<LabelledSentence>,
    target: ConllReader,
    labels: Labels,
    layout: Layout,
    count: usize,
    empty: Faults,
    with_tags: Faults,
    with_ampersand: Faults,
}

impl RecordReader {
    /// With `tokenize`, a target line is raw text whatever the labels.
    pub fn open(files: [&Path; 2], labels: Labels, tokenize: bool) -> Result<Self> {
        Self::new([Lines::open(files[0])?, Lines::open(files[1])?], labels, tokenize)
    }

    /// Like `open`, but files are first read through, so that a wrong one fails before any work.
    pub fn open_checked(files: [&Path; 2], labels: Labels, tokenize: bool) -> Result<Self> {
        if files.iter().all(|path| path.is_file()) {
            Self::open(files, labels, tokenize)?.check_counts([0, 0])?;
        }
        Self::open(files, labels, tokenize)
    }

    pub fn new([source, target]: [Lines; 2], labels: Labels, tokenize: bool) -> Result<Self> {
        let (mut source, mut target) =
            (LabelledReader::new(source, labels), ConllReader::new(target));
        let mut ahead = VecDeque::from_iter(source.next_entry()?);
        let mut layout = Layout::Raw;
        if labels.are_on_tokens() {
            if !source.may_block() {
                ahead.extend(source.next_entry()?);
            }
            if target.is_conll(ahead.len() == 1)? {
                layout = Layout::Conll;
            } else if !tokenize {
                layout = Layout::Tokenised;
            }
        }
        let (count, empty, with_tags, with_ampersand) = Default::default();
        Ok(Self { source, ahead, target, labels, layout, count, empty, with_tags, with_ampersand })
    }

    /// The name of the source's file.
    pub fn name(&self) -> &str {
        self.source.name()
    }

    fn next_target(&mut self) -> Result<Option<Text>> {
        if self.layout == Layout::Conll {
            return Ok(self.target.next_block()?.map(|block| Text::of_tokens(block.tokens())));
        }
        let mut line = self.target.lines.next_line()?;
        while self.labels.are_on_tokens() && line.map(str::trim) == Some(DOCUMENT_START) {
            line = self.target.lines.next_line()?;
        }
        Ok(line.map(|line| match self.layout {
            Layout::Tokenised => Text::of_tokens(tokens(line)),
            _ => Text::raw(line),
        }))
    }

    fn next_record(&mut self) -> Result<Option<Record>> {
        let source = match self.ahead.pop_front() {
            None => self.source.next_entry()?,
            held => held,
        };
        let (source, target) = match (source, self.next_target()?) {
            (Some(source), Some(target)) => (source, target),
            (source, target) => {
                return self
                    .check_counts([source.is_some(), target.is_some()].map(usize::from))
                    .map(|()| None);
            }
        };
        self.count += 1;
        let (line, text) = (self.target.lines.number(), &target.text);
        if text.trim().is_empty() && !source.labelled.text.text.trim().is_empty() {
            self.empty.record(line);
        }
        if self.labels == Labels::Markup && text.contains("</") {
            self.with_tags.record(line);
        }
        if self.labels == Labels::Markup && Decoded::has_bare_ampersand(text) {
            self.with_ampersand.record(line);
        }
        Ok(Some(Record { source, target }))
    }

    /// Reads both files to their ends. `taken` were read from them since the last record.
    fn check_counts(&mut self, taken: [usize; 2]) -> Result<()> {
        let sources = self.count + taken[0] + self.ahead.len() + self.source.count_rest()?;
        let mut targets = self.count + taken[1];
        while self.next_target()?.is_some() {
            targets += 1;
        }
        if sources == targets {
            return Ok(());
        }
        let (source, target) = (self.source.name(), self.target.lines.name());
        let read_as = if self.layout == Layout::Conll { "CoNLL" } else { "a sentence a line" };
        Err(Error::new(format!("{source} has {sources} sentences, but {target} has {targets}"))
            .remedy(format!(
                "give one translation for each, in the same order; {target} was read as {read_as}"
            )))
    }

    pub fn may_block(&self) -> bool {
        self.ahead.is_empty() && self.source.may_block() || self.target.lines.may_block()
    }

    pub fn read_all(&mut self) -> Result<Vec<Record>> {
        let all = std::iter::from_fn(|| self.next_record().transpose()).collect::<Result<_>>()?;
        self.warn();
        Ok(all)
    }

    /// Up to `max_records`: fewer when a pipe has no more for now, and none at the end.
    pub fn next_batch(&mut self, max_records: usize) -> Result<Vec<Record>> {
        const MAX_BYTES: usize = 4 << 20;
        let (mut batch, mut bytes) = (Vec::new(), 0);
        while let Some(record) = self.next_record()? {
            bytes += record.source.written.len() + record.target.text.len();
            batch.push(record);
            if batch.len() >= max_records || bytes >= MAX_BYTES || self.may_block() {
                break;
            }
        }
        if batch.is_empty() {
            self.warn();
        }
        Ok(batch)
    }

    /// Warns about the faults that were met so far.
    pub fn warn(&mut self) {
        self.source.warn();
        let name = self.target.lines.name();
        let empty = match self.labels.are_on_tokens() {
            true => "the translation is empty, and keeps its place as the one token `_`",
            false => "the translation is empty",
        };
        self.empty.warn(name, empty);
        self.with_tags.warn(name, "the translation seems to have tags, which are escaped as text");
        self.with_ampersand
            .warn(name, "a bare `&` stays as it is, which HTML allows; for XML, write `&amp;`");
    }
}
