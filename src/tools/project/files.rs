//! Projects the records of two files batch by batch, and writes each batch as soon as it is done.

use super::{GivenLinks, Job, Known, Projector, Writer, task_of};
use crate::Result;
use crate::linking::aligner::Aligner;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::labels::{Record, RecordReader};

const BATCH_RECORDS: usize = 2048;

pub enum Input<'a> {
    /// Records that are still to be read.
    Stream(&'a mut RecordReader),
    /// Records that have been read for training.
    Trained(&'a [Record]),
    /// Records with another aligner's links for each.
    Linked(&'a [Record], &'a [GivenLinks]),
}

impl Projector {
    pub fn project_files(
        &self,
        aligner: &Aligner,
        input: Input<'_>,
        writer: &mut Writer,
    ) -> Result<()> {
        let total = match &input {
            Input::Stream(_) => None,
            Input::Trained(records) | Input::Linked(records, _) => Some(records.len() as u64),
        };
        let bar = (!writer.is_terminal()).then(|| messages::progress("projecting", total));
        let mut project = |records: &[Record], known: &[Known<'_>]| {
            let job = |(record, &known)| Job { task: task_of(record), known };
            let jobs = Vec::from_iter(records.iter().zip(known).map(job));
            let projected = self.project_all(aligner, &jobs, &Cancel::default())?;
            if let Some(bar) = &bar {
                bar.inc(records.len() as u64);
            }
            writer.write(records, &projected)
        };
        match input {
            Input::Stream(reader) => {
                stream(reader, |records| project(records, &vec![Known::Nothing; records.len()]))?;
            }
            Input::Trained(records) => {
                for records in records.chunks(BATCH_RECORDS) {
                    project(records, &vec![Known::Nothing; records.len()])?;
                }
            }
            // As one batch, so that nothing is written if any link is out of range.
            Input::Linked(records, links) => {
                project(records, &Vec::from_iter(links.iter().map(Known::Links)))?;
            }
        }
        drop(bar);
        self.report(aligner);
        Ok(())
    }
}

/// Reads the next batch while `project` works on the one before.
fn stream(
    reader: &mut RecordReader,
    mut project: impl FnMut(&[Record]) -> Result<()> + Send,
) -> Result<()> {
    let mut batch = reader.next_batch(BATCH_RECORDS)?;
    while !batch.is_empty() {
        // Whoever feeds a pipe may be waiting for these results before sending more.
        let (projected, next) = if reader.may_block() {
            (project(&batch), reader.next_batch(BATCH_RECORDS))
        } else {
            rayon::join(|| project(&batch), || reader.next_batch(BATCH_RECORDS))
        };
        batch = projected.and(next)?;
    }
    Ok(())
}
