//! Beads as a bitext, as numbers, as JSON, or as a translation memory.

use serde_json::json;

use super::bead::Bead;
use super::document::{Document, Sentence};
use crate::Result;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::text::exchange::{language_tag, xml_text};
use crate::text::language::Columns;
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
    /// A translation memory, with a unit for each pair
    Tmx,
    /// hunalign's ladder: where each bead starts in the two documents, and its confidence
    Ladder,
}

/// Two documents, and their beads in order.
pub struct Paired {
    pub documents: [Document; 2],
    pub beads: Vec<Bead>,
    pub languages: Columns,
}

pub fn beads(
    output: &mut Output,
    paired: &Paired,
    format: Format,
    with_confidence: bool,
) -> Result<()> {
    let Paired { documents, beads, .. } = paired;
    match format {
        Format::Tmx => return tmx(output, paired, with_confidence),
        Format::Ladder => return ladder(output, paired),
        _ => {}
    }
    for bead in beads.iter().filter(|bead| bead.is_pair() || format != Format::Bitext) {
        let sides = Column::BOTH.map(|side| &documents[side].sentences[bead.sides[side].clone()]);
        let numbers = || sides.map(|side| each(side, |sentence| sentence.number));
        let (mut fields, separator) = match format {
            Format::Bitext => (sides.map(column).to_vec(), " ||| "),
            Format::Beads => (numbers().map(|numbers| format!("{numbers:?}")).to_vec(), ":"),
            _ => (vec![to_json(sides, bead.confidence)], ""),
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

fn ladder(output: &mut Output, Paired { documents, beads, .. }: &Paired) -> Result<()> {
    let end = documents.each_ref().map(|document| document.sentences.len());
    for (point, confidence) in
        beads.iter().map(|bead| (bead.start(), bead.confidence)).chain([(end, 0.0)])
    {
        let [source, target] = Column::BOTH.map(|side| {
            let all = &documents[side].sentences;
            if point[side] == 0 {
                0
            } else {
                all.get(point[side])
                    .map_or(all[all.len() - 1].number + 1, |sentence| sentence.number)
            }
        });
        output.write(format!("{source}\t{target}\t{confidence:.4}\n"))?;
    }
    Ok(())
}

fn tmx(output: &mut Output, paired: &Paired, with_confidence: bool) -> Result<()> {
    let tags = paired.languages.0.each_ref().map(|code| language_tag(code));
    output.write(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx version=\"1.4\">\n<header creationtool=\"rulealign\" \
         creationtoolversion=\"{}\" segtype=\"sentence\" o-tmf=\"rulealign\" adminlang=\"en\" srclang=\"{}\" \
         datatype=\"plaintext\"/>\n<body>\n",
        env!("CARGO_PKG_VERSION"),
        tags[Column::Source]
    ))?;
    for bead in paired.beads.iter().filter(|bead| bead.is_pair()) {
        output.write("<tu>\n")?;
        if with_confidence {
            output
                .write(format!("  <prop type=\"x-confidence\">{:.4}</prop>\n", bead.confidence))?;
        }
        for side in Column::BOTH {
            let text = joined(&paired.documents[side].sentences[bead.sides[side].clone()]);
            output.write(format!(
                "  <tuv xml:lang=\"{}\"><seg>{}</seg></tuv>\n",
                tags[side],
                xml_text(&text)
            ))?;
        }
        output.write("</tu>\n")?;
    }
    output.write("</body>\n</tmx>\n")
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
