//! Text with labels on it, in the forms that can be carried across a translation.

pub mod bio;
mod columns;
mod conll;
mod doubts;
mod json;
mod options;
mod reader;
mod records;
mod spans;
mod token_lists;

use std::ops::Range;

use bio::Scheme;
pub use conll::DOCUMENT_START;
use doubts::Doubt;
pub use options::{LabelOptions, OffsetUnit};
pub use reader::{LabelledReader, LabelledSentence};
pub use records::{Reading, Record, RecordReader};
pub use spans::JsonRecord;

use super::markup::{Element, Markup, Syntax};
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Labels {
    /// Spans as BIO, BIOES or BILOU tags, in CoNLL or in JSONL with `tokens`
    Bio,
    /// A tag for each token, such as its part of speech, in the same files
    Tags,
    /// JSONL with a `text` and its `spans`, each with a `start`, an `end` and a `label`
    Spans,
    /// Lines with inline XML or HTML tags
    Markup,
    /// Lines with USFM's markers, such as a verse each
    Usfm,
}

impl Labels {
    /// Whether the labels are on tokens, and not on raw text.
    pub fn are_on_tokens(self) -> bool {
        matches!(self, Self::Bio | Self::Tags)
    }

    /// None unless the labels are markup.
    pub fn syntax(self) -> Option<Syntax> {
        match self {
            Self::Markup => Some(Syntax::Xml),
            Self::Usfm => Some(Syntax::Usfm),
            Self::Bio | Self::Tags | Self::Spans => None,
        }
    }
}

/// How many records a file has.
#[derive(Clone, Copy)]
pub struct Length {
    all: usize,
    /// Up to the last that is not blank.
    filled: usize,
}

impl Length {
    pub fn of(records: usize) -> Self {
        Self { all: records, filled: records }
    }

    pub fn add(&mut self, record: &str) {
        self.all += 1;
        if !record.trim().is_empty() {
            self.filled = self.all;
        }
    }

    /// The two counts, unless they differ by no more than the blank lines that end a file.
    pub fn mismatch(self, other: Self) -> Option<[usize; 2]> {
        (self.filled > other.all || other.filled > self.all).then_some([self.all, other.all])
    }
}

/// Raw text, or tokens with a space between each two.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Text {
    pub text: String,
    /// Each token's range of bytes, unless the text is raw.
    pub tokens: Option<Vec<Range<usize>>>,
}

impl Text {
    pub fn raw(text: impl Into<String>) -> Self {
        Self { text: text.into(), tokens: None }
    }

    pub fn of_tokens(tokens: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let (mut text, mut ranges) = (String::new(), Vec::new());
        for token in tokens {
            if !ranges.is_empty() {
                text.push(' ');
            }
            ranges.push(text.len()..text.len() + token.as_ref().len());
            text += token.as_ref();
        }
        Self { text, tokens: Some(ranges) }
    }
}

/// Turns bytes of a text into characters or other units, and back. It holds the byte at which each
/// unit's character starts.
pub struct Characters(Vec<usize>);

impl Characters {
    pub fn counting(text: &str, unit: OffsetUnit) -> Self {
        let mut starts = Vec::new();
        for (at, c) in text.char_indices() {
            starts.extend(std::iter::repeat_n(at, unit.length_of(c)));
        }
        starts.push(text.len());
        Self(starts)
    }

    pub fn count(&self) -> usize {
        self.0.len() - 1
    }

    pub fn of_bytes(&self, bytes: &Range<usize>) -> Range<usize> {
        let before = |byte: usize| self.0.partition_point(|&at| at < byte);
        before(bytes.start)..before(bytes.end)
    }

    /// None for a range that is not within the text, or that cuts a character.
    pub fn to_bytes(&self, characters: &Range<usize>) -> Option<Range<usize>> {
        let bytes = *self.0.get(characters.start)?..*self.0.get(characters.end)?;
        (bytes.start <= bytes.end && self.of_bytes(&bytes) == *characters).then_some(bytes)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Span {
    /// Its range of bytes in the text.
    pub range: Range<usize>,
    pub label: String,
}

/// What it takes to write the spans in the way that they came.
#[derive(Debug, Clone)]
pub enum Form {
    Bio(Scheme),
    /// There is a span for each token.
    Tags,
    Spans(JsonRecord),
    /// One for each span.
    Markup(Vec<Element>, Syntax),
    /// Markup that could not be read, so there are no spans.
    Broken(Error, Syntax),
}

#[derive(Debug, Clone)]
pub struct Labelled {
    pub text: Text,
    pub spans: Vec<Span>,
    pub form: Form,
}

impl Labelled {
    /// `spans` count tokens, and are within the text.
    fn on_tokens(text: Text, spans: Vec<(Range<usize>, &str)>, form: Form) -> Self {
        let tokens = text.tokens.as_deref().unwrap_or_default();
        let spans = spans.into_iter().map(|(span, label)| Span {
            range: tokens[span.start].start..tokens[span.end - 1].end,
            label: label.to_owned(),
        });
        Self { spans: spans.collect(), text, form }
    }

    pub fn bio(tokens: &[impl AsRef<str>], tags: &[impl AsRef<str>]) -> Result<Self> {
        check_count(tokens.len(), tags.len())?;
        let read = bio::read(tags, Scheme::default()).map_err(|at| bio::no_tag(tags, at))?;
        Ok(Self::on_tokens(Text::of_tokens(tokens), read.spans, Form::Bio(read.scheme)))
    }

    pub fn tags(tokens: &[impl AsRef<str>], tags: &[impl AsRef<str>]) -> Result<Self> {
        check_count(tokens.len(), tags.len())?;
        let spans = tags.iter().enumerate().map(|(at, tag)| (at..at + 1, tag.as_ref()));
        Ok(Self::on_tokens(Text::of_tokens(tokens), spans.collect(), Form::Tags))
    }

    pub fn markup(line: &str, syntax: Syntax) -> Result<Self> {
        let Markup { text, elements } = Markup::parse(line, syntax)?;
        let span =
            |element: &Element| Span { range: element.range.clone(), label: element.name.clone() };
        let spans = elements.iter().map(span).collect();
        Ok(Self { text: Text::raw(text), spans, form: Form::Markup(elements, syntax) })
    }

    pub fn labels(&self) -> Labels {
        match self.form {
            Form::Bio(_) => Labels::Bio,
            Form::Tags => Labels::Tags,
            Form::Spans(_) => Labels::Spans,
            Form::Markup(_, Syntax::Usfm) | Form::Broken(_, Syntax::Usfm) => Labels::Usfm,
            Form::Markup(..) | Form::Broken(..) => Labels::Markup,
        }
    }

    pub fn doubts(&self) -> &[Doubt] {
        if let Form::Spans(record) = &self.form { &record.doubts } else { &[] }
    }
}

pub fn check_count(tokens: usize, tags: usize) -> Result<()> {
    if tokens == tags {
        return Ok(());
    }
    Err(Error::new(format!("there are {tags} tags for {tokens} tokens"))
        .remedy("give a tag for each token"))
}
