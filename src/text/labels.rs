//! Text with labels on it, in the four forms that can be carried across a translation.

pub mod bio;
mod conll;
mod json;
mod reader;
mod records;

use std::ops::Range;

use bio::Scheme;
pub use conll::DOCUMENT_START;
pub use json::JsonRecord;
pub use reader::{LabelledReader, LabelledSentence};
pub use records::{Record, RecordReader};

use super::markup::{Element, Markup};
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Labels {
    /// Spans as BIO, BIOES or BILOU tags, in the last column of a CoNLL file
    Bio,
    /// A tag for each token, such as its part of speech, in the last column of a CoNLL file
    Tags,
    /// JSONL with a `text` and its `spans`, each with a `start`, an `end` and a `label`
    Spans,
    /// Lines with inline XML or HTML tags
    Markup,
}

impl Labels {
    /// Whether the labels are on tokens, and not on raw text.
    pub fn are_on_tokens(self) -> bool {
        matches!(self, Self::Bio | Self::Tags)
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

/// Turns bytes of a text into characters, and back.
pub struct Characters(Vec<usize>);

impl Characters {
    pub fn of(text: &str) -> Self {
        Self(text.char_indices().map(|(at, _)| at).chain([text.len()]).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len() - 1
    }

    pub fn of_bytes(&self, bytes: &Range<usize>) -> Range<usize> {
        let before = |byte: usize| self.0.partition_point(|&at| at < byte);
        before(bytes.start)..before(bytes.end)
    }

    /// None for a range that is not within the text.
    pub fn to_bytes(&self, characters: &Range<usize>) -> Option<Range<usize>> {
        let bytes = *self.0.get(characters.start)?..*self.0.get(characters.end)?;
        (bytes.start <= bytes.end).then_some(bytes)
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
    Markup(Vec<Element>),
    /// Markup that could not be read, so there are no spans.
    Broken(Error),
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

    pub fn markup(line: &str) -> Result<Self> {
        let Markup { text, elements } = Markup::parse(line)?;
        let span =
            |element: &Element| Span { range: element.range.clone(), label: element.name.clone() };
        let spans = elements.iter().map(span).collect();
        Ok(Self { text: Text::raw(text), spans, form: Form::Markup(elements) })
    }

    pub fn labels(&self) -> Labels {
        match self.form {
            Form::Bio(_) => Labels::Bio,
            Form::Tags => Labels::Tags,
            Form::Spans(_) => Labels::Spans,
            Form::Markup(_) | Form::Broken(_) => Labels::Markup,
        }
    }
}

pub fn check_count(tokens: usize, tags: usize) -> Result<()> {
    if tokens == tags {
        return Ok(());
    }
    Err(Error::new(format!("there are {tags} tags for {tokens} tokens"))
        .remedy("give a tag for each token"))
}
