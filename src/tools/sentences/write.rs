//! Beads as a bitext, as numbers, or as JSON.

use serde_json::json;

use super::bead::Bead;
use super::document::{Document, Sentence};
use crate::Result;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::text::side::Column;

const JSON_VERSION: u32 = 1;
const BARS: &str = "|||";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// `source ||| target` for each pair, as `align` reads it
    #[default]
    Bitext,
    /// `[0, 1]:[2]` for each bead, with numbers from 0
    Beads,
    /// A JSON object for each bead, with its numbers, lines, sentences and confidence
    Jsonl,
}

pub fn beads(
    output: &mut Output,
    documents: &[Document; 2],
    beads: &[Bead],
    format: Format,
    with_confidence: bool,
) -> Result<()> {
    for bead in beads.iter().filter(|bead| bead.is_pair() || format != Format::Bitext) {
        let sides = Column::BOTH.map(|side| &documents[side].sentences[bead.sides[side].clone()]);
        let numbers = || sides.map(|side| each(side, |sentence| sentence.number));
        let (mut fields, separator) = match format {
            Format::Bitext => (sides.map(column).to_vec(), " ||| "),
            Format::Beads => (numbers().map(|numbers| format!("{numbers:?}")).to_vec(), ":"),
            Format::Jsonl => (vec![to_json(sides, bead.confidence)], ""),
        };
        if with_confidence && format != Format::Jsonl {
            fields.push(format!("{:.4}", bead.confidence));
        }
        output.write(fields.join(separator) + "\n")?;
    }
    if format == Format::Bitext {
        documents.iter().for_each(warn_of_bars);
    }
    Ok(())
}

/// A bead's line in the JSON format, from its sentences.
pub fn to_json(sides: [&[Sentence]; 2], confidence: f64) -> String {
    let [source, target] = sides;
    let object = json!({
        "version": JSON_VERSION,
        "source": each(source, |sentence| &sentence.text),
        "target": each(target, |sentence| &sentence.text),
        "source_numbers": each(source, |sentence| sentence.number),
        "target_numbers": each(target, |sentence| sentence.number),
        "source_lines": each(source, |sentence| sentence.line),
        "target_lines": each(target, |sentence| sentence.line),
        "confidence": (confidence * 1e4).round() / 1e4,
    });
    object.to_string()
}

fn each<'a, T>(sentences: &'a [Sentence], field: impl Fn(&'a Sentence) -> T) -> Vec<T> {
    sentences.iter().map(field).collect()
}

/// The sentences on one line, with single spaces.
pub fn joined(sentences: &[Sentence]) -> String {
    let is_space = |c: char| c.is_whitespace() || c.is_control();
    let words = sentences.iter().flat_map(|sentence| sentence.text.split(is_space));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// One side of a bitext's line, free of all that a reader might take for the end of a column or line.
fn column(sentences: &[Sentence]) -> String {
    let mut text = joined(sentences);
    while text.contains(BARS) {
        text = text.replace(BARS, "| | |");
    }
    text
}

fn warn_of_bars(document: &Document) {
    let mut barred = document.sentences.iter().filter(|sentence| sentence.text.contains(BARS));
    if let Some(first) = barred.next() {
        messages::warn(format_args!(
            "{}:{}: `|||` parts a bitext's columns, so it is written `| | |` ({} in all); \
             --format jsonl keeps the text as it is",
            document.name,
            first.line + 1,
            1 + barred.count()
        ));
    }
}
