//! A labelled source and its translation, read in step.

use std::collections::VecDeque;
use std::path::Path;

use super::columns;
use super::conll::{self, ConllReader, DOCUMENT_START};
use super::doubts::Doubt;
use super::json::Fields;
use super::{LabelOptions, LabelledReader, LabelledSentence, Labels, Length, Text};
use crate::support::io::input::{Faults, Lines};
use crate::text::corpus::tokens;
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
}

/// How two files are to be read.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub labels: Labels,
    pub options: &'a LabelOptions,
    /// Whether a target line is raw text whatever the labels.
    pub tokenize: bool,
}

impl RecordReader {
    pub fn open(files: [&Path; 2], reading: Reading<'_>) -> Result<Self> {
        Self::new([Lines::open(files[0])?, Lines::open(files[1])?], reading)
    }

    /// Like `open`, but files are first read through, so that a wrong one fails before any work.
    pub fn open_checked(files: [&Path; 2], reading: Reading<'_>) -> Result<Self> {
        if files.iter().all(|path| path.is_file()) {
            Self::open(files, reading)?.check_counts(None, None)?;
        }
        Self::open(files, reading)
    }

    pub fn new([source, target]: [Lines; 2], reading: Reading<'_>) -> Result<Self> {
        let Reading { labels, options, tokenize } = reading;
        let mut source = LabelledReader::new(source, labels, options)?;
        let mut target = ConllReader::new(target);
        let mut ahead = VecDeque::from_iter(source.next_entry()?);
        if ahead.front().is_some_and(|first| Fields::parse(&first.written).is_ok()) {
            refuse_records(&mut target.lines)?;
        }
        let mut layout = Layout::Raw;
        if labels.are_on_tokens() {
            if !source.may_block() {
                ahead.extend(source.next_entry()?);
            }
            if target.is_conll(ahead.len() == 1)? {
                layout = Layout::Conll;
                target.layout = columns::Layout::of(&conll::head(&mut target.lines)?);
            } else if !tokenize {
                layout = Layout::Tokenised;
            }
        }
        Ok(Self { source, ahead, target, labels, layout, count: 0, empty: Faults::default() })
    }

    /// The name of the source's file.
    pub fn name(&self) -> &str {
        self.source.name()
    }

    fn next_target(&mut self) -> Result<Option<Text>> {
        if self.layout == Layout::Conll {
            let block = self.target.next_block()?;
            return Ok(block.map(|block| Text::of_tokens(self.target.tokens(&block))));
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
            (source, target) => return self.check_counts(source, target).map(|()| None),
        };
        self.count += 1;
        let (line, text) = (self.target.lines.number(), &target.text);
        if text.trim().is_empty() && !source.labelled.text.text.trim().is_empty() {
            self.empty.record(line);
        }
        if let Some(syntax) = self.labels.syntax() {
            for (cause, remedy) in syntax.faults_in(text) {
                self.target.doubts.record(line, Doubt { cause: cause.to_owned(), remedy });
            }
        }
        Ok(Some(Record { source, target }))
    }

    /// Reads both files to their ends. `source` and `target` were read since the last record.
    fn check_counts(
        &mut self,
        source: Option<LabelledSentence>,
        mut target: Option<Text>,
    ) -> Result<()> {
        let [mut sources, mut targets] = [Length::of(self.count); 2];
        for sentence in source.iter().chain(&self.ahead) {
            sources.add(&sentence.written);
        }
        self.source.count_rest(&mut sources)?;
        if target.is_none() {
            target = self.next_target()?;
        }
        while let Some(Text { text, .. }) = target {
            targets.add(&text);
            target = self.next_target()?;
        }
        let Some([sources, targets]) = sources.mismatch(targets) else { return Ok(()) };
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
        self.target.doubts.warn(name);
    }
}

/// Records like the source's would otherwise be taken for sentences.
fn refuse_records(target: &mut Lines) -> Result<()> {
    let first = Fields::parse(target.peek_line(0)?.unwrap_or_default());
    if first.is_ok_and(|fields| fields.has("text") || fields.has("tokens")) {
        return Err(Error::new("the translation is JSONL")
            .at(target.name(), 1)
            .remedy("give its text alone, a sentence a line"));
    }
    Ok(())
}
