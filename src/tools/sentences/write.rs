//! Beads as a bitext, as numbers, or as JSON.

use serde_json::json;

use super::bead::Bead;
use super::document::{Document, Sentence};
use crate::Result;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::text::side::Column::{self, Source, Target};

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
            Format::Jsonl => {
                let texts = sides.map(|side| each(side, |sentence| sentence.text.as_str()));
                let lines = sides.map(|side| each(side, |sentence| sentence.line));
                let numbers = numbers();
                let object = json!({
                    "version": JSON_VERSION,
                    "source": texts[Source],
                    "target": texts[Target],
                    "source_numbers": numbers[Source],
                    "target_numbers": numbers[Target],
                    "source_lines": lines[Source],
                    "target_lines": lines[Target],
                    "confidence": (bead.confidence * 1e4).round() / 1e4,
                });
                (vec![object.to_string()], "")
            }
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

fn each<'a, T>(sentences: &'a [Sentence], field: impl Fn(&'a Sentence) -> T) -> Vec<T> {
    sentences.iter().map(field).collect()
}

/// One side of a bitext's line, free of all that a reader might take for the end of a column or line.
fn column(sentences: &[Sentence]) -> String {
    let is_space = |c: char| c.is_whitespace() || c.is_control();
    let words = sentences.iter().flat_map(|sentence| sentence.text.split(is_space));
    let mut text = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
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
