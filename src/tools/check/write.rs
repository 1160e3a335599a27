//! A pair's check as JSON, as rows of a table, and for a person.

use std::fmt::Write;

use serde::Serialize;

use super::{Check, Finding};
use crate::linking::aligner::PairRecord;
use crate::support::io::cells::{printable, text_cell};
use crate::text::side::Column;

pub const TABLE_HEADER: &str = "line\tid\tkind\tside\tstart\tend\tconfidence\ttext\treason\n";

impl Check {
    pub(crate) fn to_json(&self, line: usize, id: Option<&str>) -> String {
        #[derive(Serialize)]
        struct Record<'a> {
            line: usize,
            #[serde(skip_serializing_if = "Option::is_none")]
            id: Option<&'a str>,
            #[serde(flatten)]
            check: &'a Check,
        }
        serde_json::to_string(&Record { line, id, check: self }).expect("plain data can be encoded")
    }

    pub(crate) fn to_rows(&self, line: usize, id: Option<&str>) -> String {
        let mut rows = String::new();
        for Finding { kind, side, start, end, text, confidence, reason } in &self.findings {
            let [id, text, reason] = [id.unwrap_or_default(), text, reason].map(text_cell);
            let kind = kind.name();
            let _ = writeln!(
                rows,
                "{line}\t{id}\t{kind}\t{side}\t{start}\t{end}\t{confidence:.4}\t{text}\t{reason}"
            );
        }
        rows
    }

    /// The pair's place, its two sides, and its findings.
    pub(crate) fn to_text(&self, line: usize, pair: &PairRecord<'_>) -> String {
        let mut text = match pair.id().filter(|id| !id.is_empty()) {
            Some(id) => format!("{} (line {line})\n", printable(id)),
            None => format!("line {line}\n"),
        };
        for sentence in Column::BOTH.map(|column| pair.written(column)) {
            let _ = writeln!(text, "    {}", printable(&sentence.text([0, sentence.length()])));
        }
        for Finding { kind, text: found, confidence, reason, .. } in &self.findings {
            let [found, reason] = [found, reason].map(|text| printable(text));
            let _ = writeln!(text, "  {confidence:.2} {} “{found}”: {reason}", kind.name());
        }
        text
    }
}
