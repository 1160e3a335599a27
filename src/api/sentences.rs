//! Sentence alignment: from two translated documents to pairs of sentences.

use std::path::PathBuf;
use std::sync::Arc;

use super::SentenceOptions;
use super::setup::{GivenModel, Setup};
use crate::Result;
use crate::support::io::input::Lines;
use crate::text::side::Column::{self, Source, Target};
use crate::tools::sentences::{Sentence, Text, write};

/// A document, or its translation.
#[derive(Debug, Clone)]
pub struct Document(Content);

#[derive(Debug, Clone)]
enum Content {
    File(PathBuf),
    Text(String),
    Sentences(Vec<String>),
    /// With the name of their file, if they come from one.
    Paragraphs(Vec<String>, Option<String>),
}

impl Document {
    /// A file of plain text or of subtitles, which is read when it is used.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self(Content::File(path.into()))
    }

    /// Plain text, as such a file would hold it.
    pub fn text(text: impl Into<String>) -> Self {
        Self(Content::Text(text.into()))
    }

    /// Sentences that are split already, and are numbered by their places. An empty one ends a paragraph.
    pub fn sentences(sentences: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self(Content::Sentences(
            sentences.into_iter().map(|text| text.as_ref().trim().to_owned()).collect(),
        ))
    }

    /// The two sides of paragraphs that translate each other.
    pub(crate) fn of_paragraphs(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
        file: Option<&str>,
    ) -> [Self; 2] {
        let trimmed = |text: &str| text.trim().replace(['\n', '\r'], " ");
        let sides: (Vec<_>, Vec<_>) =
            pairs.into_iter().map(|(a, b)| (trimmed(a.as_ref()), trimmed(b.as_ref()))).unzip();
        <[_; 2]>::from(sides).map(|side| Self(Content::Paragraphs(side, file.map(str::to_owned))))
    }

    pub(super) fn is_paragraphs(&self) -> bool {
        matches!(self.0, Content::Paragraphs(..))
    }

    pub(super) fn read(&self, column: Column) -> Result<Text> {
        let name = format!("the {}", column.name());
        match &self.0 {
            Content::File(path) => Text::read(Lines::open(path)?),
            Content::Text(text) => Text::read(Lines::from_text(&name, text.as_str())?),
            Content::Sentences(sentences) => Text::new(&name, sentences.clone()),
            Content::Paragraphs(all, file) => {
                let name = file.as_ref().map_or(name, |file| format!("{file} ({})", column.name()));
                Text::of_paragraphs(&name, all.clone())
            }
        }
    }

    pub(super) fn is_split(&self) -> bool {
        matches!(self.0, Content::Sentences(_))
    }
}

/// Consecutive sentences of one document, with those of the other that translate them.
///
/// One side is empty where a sentence has no translation.
#[derive(Debug, Clone, PartialEq)]
pub struct Bead {
    sentences: [Vec<Sentence>; 2],
    confidence: f64,
}

impl Bead {
    /// The source's sentences.
    pub fn source(&self) -> Vec<&str> {
        self.sentences[Source].iter().map(|sentence| sentence.text.as_str()).collect()
    }

    /// The target's sentences.
    pub fn target(&self) -> Vec<&str> {
        self.sentences[Target].iter().map(|sentence| sentence.text.as_str()).collect()
    }

    /// The places of the source's sentences, from 0. In a document that came split, those are its lines.
    pub fn source_numbers(&self) -> Vec<usize> {
        self.sentences[Source].iter().map(|sentence| sentence.number).collect()
    }

    /// The same for the target.
    pub fn target_numbers(&self) -> Vec<usize> {
        self.sentences[Target].iter().map(|sentence| sentence.number).collect()
    }

    /// The probability, under the method's model, that exactly this bead is right.
    pub fn confidence(&self) -> f64 {
        self.confidence
    }

    /// Each side as one text, to train on or to align. There is none if a side is empty.
    pub fn pair(&self) -> Option<(String, String)> {
        let has_both = self.sentences.iter().all(|side| !side.is_empty());
        has_both.then(|| self.sentences.each_ref().map(|side| write::joined(side)).into())
    }

    /// The line that `rulealign sentences --format jsonl` writes, which also has each sentence's line.
    pub fn to_json(&self) -> String {
        write::to_json(self.sentences.each_ref().map(Vec::as_slice), self.confidence)
    }
}

/// Pairs the sentences of two translated documents, as `rulealign sentences` does.
///
/// The beads hold every sentence once and in order, unless [`keep`](SentenceOptions::keep) is set.
///
/// ```
/// use rulealign::{Document, SentenceOptions, align_sentences};
///
/// let english = Document::text("Anna came in 1999. She stayed. She never left Paris again.");
/// let french = Document::text("Anna arriva en 1999. Elle resta et ne quitta plus jamais Paris.");
/// let beads = align_sentences(&english, &french, &SentenceOptions::new().pair("en-fr"))?;
/// assert_eq!(beads[1].source(), ["She stayed.", "She never left Paris again."]);
/// assert_eq!(beads[1].target_numbers(), [1]);
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn align_sentences(
    source: &Document,
    target: &Document,
    options: &SentenceOptions,
) -> Result<Vec<Bead>> {
    let SentenceOptions { options, model, run } = options;
    let model = model.as_ref().map(|model| GivenModel::Loaded(Arc::clone(&model.0)));
    let write::Paired { documents, beads, .. } = run.execute(|cancel| {
        Setup::for_library(options)?.pair_sentences([source, target], model, cancel)
    })?;
    let owned = beads.into_iter().map(|bead| Bead {
        sentences: Column::BOTH
            .map(|column| documents[column].sentences[bead.sides[column].clone()].to_vec()),
        confidence: bead.confidence,
    });
    Ok(owned.collect())
}

/// Splits paragraphs that are paired already, and pairs the sentences within each.
///
/// In [`Bead::to_json`], a sentence's line is the place of its paragraph.
pub fn align_paragraphs(
    pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
    options: &SentenceOptions,
) -> Result<Vec<Bead>> {
    let [source, target] = Document::of_paragraphs(pairs, None);
    align_sentences(&source, &target, options)
}
