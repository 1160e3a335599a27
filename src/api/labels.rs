//! Labelled text, and what becomes of its labels in a translation.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;

use serde_json::json;

use super::Sentence;
use crate::support::io::messages;
use crate::text::labels::{self, Form, JsonRecord, LabelOptions, OffsetUnit, Text};
use crate::text::markup::{self, Syntax};
use crate::text::side::Column::Target;
use crate::tools::project::{self, Carried, score};
use crate::{Error, Result};

/// A text with labels on it, which [`Aligner::project`](crate::Aligner::project) carries to its translation.
#[derive(Debug, Clone)]
pub struct Labelled(pub(super) labels::Labelled);

impl Labelled {
    /// Tokens with BIO, BIOES or BILOU tags. An `I-` tag that continues nothing starts a span.
    pub fn bio(tokens: &[impl AsRef<str>], tags: &[impl AsRef<str>]) -> Result<Self> {
        labels::Labelled::bio(tokens, tags).map(Self)
    }

    /// Tokens with a plain tag each, such as a part of speech.
    pub fn tags(tokens: &[impl AsRef<str>], tags: &[impl AsRef<str>]) -> Result<Self> {
        labels::Labelled::tags(tokens, tags).map(Self)
    }

    /// Raw text with labelled ranges of its characters, which may overlap or nest.
    pub fn spans(
        text: impl Into<String>,
        spans: impl IntoIterator<Item = (Range<usize>, impl Into<String>)>,
    ) -> Result<Self> {
        let span = |(Range { start, end }, label): (Range<usize>, String)| json!({"start": start, "end": end, "label": label});
        let spans =
            Vec::from_iter(spans.into_iter().map(|(range, label)| span((range, label.into()))));
        Self::from_json(&json!({"text": text.into(), "spans": spans}).to_string())
    }

    /// The same from an object with `text` and `spans`, whose other fields the result keeps.
    pub fn from_json(record: &str) -> Result<Self> {
        Self::from_json_as(record, None, None)
    }

    /// The same, given the field that holds the spans or what their offsets count, as with
    /// `--label-column` and `--offsets`.
    pub fn from_json_as(
        record: &str,
        field: Option<&str>,
        offsets: Option<OffsetUnit>,
    ) -> Result<Self> {
        let options = LabelOptions { label_column: field.map(str::to_owned), offsets };
        let labelled = JsonRecord::parse(record, &options)?;
        for doubt in labelled.doubts() {
            messages::warn(&doubt.cause);
        }
        Ok(Self(labelled))
    }

    /// Text with inline XML or HTML tags. It fails unless they are well nested.
    pub fn markup(line: &str) -> Result<Self> {
        labels::Labelled::markup(line, Syntax::Xml).map(Self)
    }

    /// Text with USFM's markers, such as a verse.
    pub fn usfm(line: &str) -> Result<Self> {
        labels::Labelled::markup(line, Syntax::Usfm).map(Self)
    }

    /// Without its labels. Tokens have a space between each two.
    pub fn text(&self) -> &str {
        &self.0.text.text
    }

    /// A string is raw text, unless the labels are on tokens and `tokenize` is off.
    pub(super) fn translation(&self, target: &impl Sentence, tokenize: bool) -> Text {
        if self.0.labels() == labels::Labels::Markup
            && target.raw_text().is_some_and(markup::has_control)
        {
            messages::warn(markup::CONTROL_FAULT);
        }
        match target.raw_text() {
            Some(text) if tokenize || !self.0.labels().are_on_tokens() => Text::raw(text),
            _ => Text::of_tokens(target.tokens()),
        }
    }
}

/// One of the source's spans, and where it went.
///
/// Ranges count tokens where the labels are on tokens, and otherwise the characters of the text
/// without its tags.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ProjectedSpan {
    /// For an element, its name.
    pub label: String,
    /// Where it was.
    pub source: Range<usize>,
    /// Where it is, unless it found no place.
    pub target: Option<Range<usize>>,
    /// What it holds there.
    pub text: Option<String>,
    /// From 0 to 1.
    pub confidence: f32,
    /// The links that its place rests on: a source word, a target word, and the rule.
    pub links: Vec<(String, String, String)>,
}

/// A translation with its source's labels. It displays as the record that `rulealign project` writes.
#[derive(Debug, Clone)]
pub struct Projected {
    outcome: project::Projected,
    labels: labels::Labels,
    /// How to read it again.
    options: LabelOptions,
}

impl Projected {
    pub(super) fn new((Labelled(source), outcome): (&Labelled, project::Projected)) -> Self {
        let options = match &source.form {
            Form::Spans(record) => record.options(),
            _ => LabelOptions::default(),
        };
        Self { outcome, labels: source.labels(), options }
    }

    /// The target's tokens, if the labels are on tokens.
    pub fn tokens(&self) -> Option<&[String]> {
        if let Carried::Tagged { tokens, .. } = &self.outcome.carried { Some(tokens) } else { None }
    }

    /// A tag for each of those, in the source's scheme.
    pub fn tags(&self) -> Option<&[String]> {
        if let Carried::Tagged { tags, .. } = &self.outcome.carried { Some(tags) } else { None }
    }

    /// The target with its tags, if the source had markup.
    pub fn markup(&self) -> Option<&str> {
        match &self.outcome.carried {
            Carried::Line(line) if self.labels.syntax().is_some() => Some(line),
            _ => None,
        }
    }

    /// One for each span or element of the source. For plain tags, one for each token that got a tag.
    pub fn spans(&self) -> Vec<ProjectedSpan> {
        let link = |project::Reason { words: [source, target], rule, .. }: &_| {
            (source.clone(), target.clone(), rule.clone())
        };
        let public = |span: &project::ProjectedSpan| ProjectedSpan {
            label: span.label.clone(),
            source: span.source.range.clone(),
            target: span.target.as_ref().map(|found| found.range.clone()),
            text: span.target.as_ref().map(|found| self.outcome.text_of(Target, found).to_owned()),
            confidence: span.confidence,
            links: self.outcome.reasons_for(span).map(link).collect(),
        };
        self.outcome.spans.iter().map(public).collect()
    }

    /// That of the least sure span, which `--min-confidence` tests. For plain tags, it is their mean.
    pub fn confidence(&self) -> f32 {
        self.outcome.confidence
    }

    /// Each span with its reasons, as in a line of `--details`.
    pub fn to_json(&self) -> String {
        format!("{{{}}}", String::from_iter(self.outcome.details()))
    }

    /// The labelled translation, to score or to carry further.
    pub fn labelled(&self) -> Result<Labelled> {
        match (self.labels, &self.outcome.carried) {
            (labels::Labels::Bio, Carried::Tagged { tokens, tags }) => Labelled::bio(tokens, tags),
            (_, Carried::Tagged { tokens, tags }) => Labelled::tags(tokens, tags),
            (labels::Labels::Markup, Carried::Line(line)) => Labelled::markup(line),
            (labels::Labels::Usfm, Carried::Line(line)) => Labelled::usfm(line),
            (_, Carried::Line(record)) => JsonRecord::parse(record, &self.options).map(Labelled),
        }
    }
}

impl fmt::Display for Projected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut record = String::new();
        self.outcome.write(&mut record);
        f.write_str(record.strip_suffix('\n').unwrap_or(&record))
    }
}

/// How well spans match gold ones, as fractions. A span is right if its edges and its label are.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LabelScores {
    /// The share of the spans that are right.
    pub precision: f64,
    /// The share of the gold's spans that were found.
    pub recall: f64,
    /// Their harmonic mean.
    pub f1: f64,
    /// The scores of each label alone. In those, this map is empty.
    pub by_label: BTreeMap<String, LabelScores>,
}

impl LabelScores {
    fn of(counts: score::Counts, by_label: BTreeMap<String, Self>) -> Self {
        let [precision, recall, f1] = counts.measures();
        Self { precision, recall, f1, by_label }
    }
}

/// Scores labels against gold ones on the same texts, as `rulealign eval` does.
///
/// With `ignore_punctuation`, punctuation at a span's edges does not count.
///
/// ```
/// use rulealign::{Labelled, evaluate_labels};
///
/// let gold = [Labelled::markup("<b>Ana</b> vio <i>«Roma»</i>")?];
/// let found = [Labelled::markup("<b>Ana</b> vio «<i>Roma</i>»")?];
/// assert_eq!(evaluate_labels(&gold, &found, false)?.by_label["i"].recall, 0.0);
/// assert_eq!(evaluate_labels(&gold, &found, true)?.f1, 1.0);
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn evaluate_labels(
    gold: &[Labelled],
    found: &[Labelled],
    ignore_punctuation: bool,
) -> Result<LabelScores> {
    if gold.len() != found.len() {
        let cause = format!("the gold has {} sentences, but there are {}", gold.len(), found.len());
        return Err(Error::new(cause).remedy("give one for each of the gold's"));
    }
    let mut scores = score::LabelScores::new(ignore_punctuation);
    for (number, (gold, found)) in (1..).zip(gold.iter().zip(found)) {
        scores.add(&gold.0, &found.0).map_err(|error| error.at("the sentences", number))?;
    }
    let of_label =
        |(label, &counts): (&String, _)| (label.clone(), LabelScores::of(counts, BTreeMap::new()));
    Ok(LabelScores::of(scores.total(), scores.by_label.iter().map(of_label).collect()))
}
