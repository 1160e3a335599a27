//! Writes the projected records, and if asked, their sources and their details.

use super::{Carried, Projected};
use crate::Result;
use crate::support::io::input::Faults;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::text::labels::{DOCUMENT_START, Record};

#[derive(Default)]
struct Counts {
    records: usize,
    kept: usize,
    unplaced: usize,
    lines_with_unplaced: Faults,
}

pub struct Writer {
    target: Output,
    source: Option<Output>,
    details: Option<Output>,
    min_confidence: Option<f32>,
    counts: Counts,
}

impl Writer {
    /// A record below `min_confidence` is left out of `target` and `source`, but not of `details`.
    pub fn new(
        target: Output,
        source: Option<Output>,
        details: Option<Output>,
        min_confidence: Option<f32>,
    ) -> Self {
        Self { target, source, details, min_confidence, counts: Counts::default() }
    }

    pub(super) fn is_terminal(&self) -> bool {
        self.target.is_terminal()
    }

    pub(super) fn write(&mut self, records: &[Record], results: &[Projected]) -> Result<()> {
        let (counts, mut text) = (&mut self.counts, String::new());
        for (Record { source, .. }, projected) in records.iter().zip(results) {
            let is_kept = self.min_confidence.is_none_or(|least| projected.confidence >= least);
            let unplaced = projected.spans.iter().filter(|span| span.target.is_none()).count();
            if unplaced > 0 {
                counts.lines_with_unplaced.record(source.line);
            }
            counts.records += 1;
            counts.kept += usize::from(is_kept);
            counts.unplaced += unplaced;
            // Both sides keep the start of a document, even if they lose its first sentence.
            let start = if source.starts_document {
                format!("{DOCUMENT_START}\tO\n\n")
            } else {
                String::new()
            };
            text += &start;
            match (&source.lists, &projected.carried) {
                _ if !is_kept => {}
                (Some(lists), Carried::Tagged { tokens, tags }) => {
                    text += &(lists.write(tokens, tags) + "\n");
                }
                _ => projected.write(&mut text),
            }
            if let Some(output) = &mut self.source {
                output.write(if is_kept { &source.written } else { &start })?;
            }
            if let Some(output) = &mut self.details {
                let (sentence, line) = (counts.records, source.line);
                output
                    .write(format!(r#"{{"sentence":{sentence},"line":{line},"kept":{is_kept},"#))?;
                for part in projected.details() {
                    output.write(part)?;
                }
                output.write("}\n")?;
            }
        }
        self.target.write(text)?;
        self.target.flush()
    }

    /// `source` names the labelled file in warnings.
    pub fn finish(self, source: &str) -> Result<()> {
        let Counts { records, kept, unplaced, mut lines_with_unplaced } = self.counts;
        let spans = if unplaced == 1 { "1 span".to_owned() } else { format!("{unplaced} spans") };
        let fault =
            format!("{spans} found no place in the translation; --details lists every span");
        lines_with_unplaced.warn(source, &fault);
        if let Some(least) = self.min_confidence {
            let hint = if kept < records && self.source.is_none() {
                "; --source-output writes their sources"
            } else {
                ""
            };
            messages::note(format_args!(
                "kept {kept} of {records} sentences, with a confidence of {least} or more{hint}"
            ));
        }
        Output::finish_all([self.source, self.details, Some(self.target)].into_iter().flatten())
    }
}
