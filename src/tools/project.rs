//! Carries labels and markup from a text to its translation.
//!
//! ```text
//! Labelled, Text ─→ Divider ─→ Divided ─→ Aligner, or given links ─→ Affinity ─→ Projected
//! ```
//!
//! The command, the report and both libraries all describe their records as [`Job`]s, and
//! [`Projector::project`] takes them through these steps.

mod affinity;
mod candidates;
mod choose;
mod divide;
mod elements;
mod files;
mod given;
mod outcome;
mod paragraph;
mod points;
mod roles;
mod runs;
pub mod score;
mod word_parts;
mod words;
mod writer;

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::sync::{Mutex, PoisonError};

pub use affinity::{Affinity, Cell};
pub use choose::place_all;
pub use divide::{Divided, Divider};
pub use files::Input;
pub use given::GivenLinks;
pub use outcome::{Carried, Projected, ProjectedSpan, Reason};
use rayon::prelude::*;
use roles::{Role, Roles};
pub use writer::Writer;

use crate::Result;
use crate::linking::aligner::{Aligned, Aligner, Coverage, Worker};
use crate::support::cancel::Cancel;
use crate::support::io::resources::Resources;
use crate::text::labels::{Labelled, Record, Text};
use crate::text::side::Column;

/// How many records a thread takes at once. The aligner is faster on many, since each stage's tables
/// stay in the CPU's cache, but a short input must be shared among the threads too.
const CHUNK_RECORDS: RangeInclusive<usize> = 16..=128;

/// A labelled source and its translation.
pub type Task<'a> = (&'a Labelled, &'a Text);

fn task_of(record: &Record) -> Task<'_> {
    (&record.source.labelled, &record.target)
}

pub fn tasks_of(records: &[Record]) -> Vec<Task<'_>> {
    records.iter().map(task_of).collect()
}

/// A record to project.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub task: Task<'a>,
    pub known: Known<'a>,
}

/// What the caller already has for a record, so that it is not worked out again.
#[derive(Clone, Copy)]
pub enum Known<'a> {
    Nothing,
    /// The result of [`Divider::divide`].
    Division(&'a Divided),
    /// Another aligner's links. Ours then only tells which words are function words.
    Links(&'a GivenLinks),
}

impl<'a> From<Task<'a>> for Job<'a> {
    fn from(task: Task<'a>) -> Self {
        Self { task, known: Known::Nothing }
    }
}

/// A record's cells, and the role of each token by column.
type Linked = (Vec<Cell>, [Vec<Role>; 2]);

/// For use with the one aligner that it was made for.
pub struct Projector {
    pub divider: Divider,
    roles: Roles,
    /// Kept between calls for their caches.
    idle_workers: Mutex<Vec<Worker>>,
}

impl Projector {
    pub fn load(aligner: &Aligner, resources: &Resources) -> Result<Self> {
        let model = &aligner.model;
        Ok(Self {
            divider: Divider::load(&model.pair.columns(), model.segmentation, resources)?,
            roles: Roles::load(aligner, resources)?,
            idle_workers: Mutex::default(),
        })
    }

    /// On the calling thread.
    pub fn project<'a>(
        &self,
        aligner: &Aligner,
        jobs: &[impl Copy + Into<Job<'a>>],
    ) -> Result<Vec<Projected>> {
        let jobs: Vec<Job<'_>> = jobs.iter().map(|&job| job.into()).collect();
        let divided = Vec::from_iter(jobs.iter().map(|job| match job.known {
            Known::Nothing => Cow::Owned(self.divider.divide(job.task)),
            Known::Division(divided) => Cow::Borrowed(divided),
            Known::Links(_) => Cow::Owned(self.divider.divide_whole(job.task)),
        }));
        let mut linked = Vec::with_capacity(jobs.len());
        let mut to_align = Vec::new();
        for (record, (job, divided)) in jobs.iter().zip(&divided).enumerate() {
            let has_labels = !job.task.0.spans.is_empty();
            if let Known::Links(links) = job.known {
                linked.push(self.follow_links(aligner, divided, links, has_labels)?);
            } else {
                linked.push((Vec::new(), divided.plain_roles()));
                if has_labels {
                    to_align.push((record, &**divided));
                }
            }
        }
        self.align(aligner, &to_align, &mut linked)?;
        let mut projected = Vec::with_capacity(jobs.len());
        for ((job, divided), (cells, roles)) in jobs.iter().zip(&divided).zip(linked) {
            let affinity = Affinity::new(cells, divided.words(roles));
            projected.push(outcome::carry(job.task, divided, &affinity, &aligner.rules.pack));
        }
        Ok(projected)
    }

    /// On all threads, with the results in order. An error is that of the first record that has one.
    pub fn project_all(
        &self,
        aligner: &Aligner,
        jobs: &[Job<'_>],
        cancel: &Cancel,
    ) -> Result<Vec<Projected>> {
        let (fewest, most) = CHUNK_RECORDS.into_inner();
        // An encoder is slow, so large chunks would leave threads idle and delay cancelling.
        let size = if aligner.rules.encoder.is_some() {
            fewest
        } else {
            (jobs.len() / (4 * rayon::current_num_threads())).clamp(fewest, most)
        };
        let project =
            |chunk: &[Job<'_>]| cancel.check().and_then(|()| self.project(aligner, chunk));
        let chunks: Vec<_> = jobs.par_chunks(size).map(project).collect();
        let mut projected = Vec::with_capacity(jobs.len());
        for chunk in chunks {
            projected.extend(chunk?);
        }
        Ok(projected)
    }

    /// Aligns the pieces of some records together. Each record comes with its index in `linked`.
    fn align(
        &self,
        aligner: &Aligner,
        records: &[(usize, &Divided)],
        linked: &mut [Linked],
    ) -> Result<()> {
        let (mut pairs, mut pieces) = (Vec::new(), Vec::new());
        for &(record, divided) in records {
            for piece in &divided.pieces {
                pairs.push(divided.tokens_of(piece));
                pieces.push((record, piece));
            }
        }
        if pairs.is_empty() {
            return Ok(());
        }
        let keep = |index: usize, aligned: Aligned<'_>| {
            let (record, piece) = pieces[index];
            let (cells, roles) = &mut linked[record];
            cells.extend(Cell::all_of(&aligned, piece.each_ref().map(|tokens| tokens.start)));
            for (column, words) in Column::BOTH.into_iter().zip(aligned.words()) {
                for (role, word) in roles[column][piece[column].clone()].iter_mut().zip(words) {
                    *role = self.roles.of(column, word);
                }
            }
        };
        let idle = || self.idle_workers.lock().unwrap_or_else(PoisonError::into_inner);
        let mut worker = idle().pop().unwrap_or_default();
        let outcome = aligner.align_each(&mut worker, &pairs, [], keep);
        idle().push(worker);
        outcome
    }

    fn follow_links(
        &self,
        aligner: &Aligner,
        divided: &Divided,
        links: &GivenLinks,
        has_labels: bool,
    ) -> Result<Linked> {
        // Broken markup leaves no source to check the links against.
        let is_void = !has_labels && divided.sides[Column::Source].tokens.is_empty();
        let cells = if is_void { Vec::new() } else { links.cells(divided, &self.divider)? };
        let tokens = divided.all_tokens();
        let roles = Column::BOTH.map(|column| {
            let word =
                |token: &&str| aligner.rules.pack.word(aligner.model.pair.side_of(column), token);
            tokens[column].iter().map(|token| self.roles.of(column, &word(token))).collect()
        });
        Ok((cells, roles))
    }

    /// Tells the user what is worth knowing about the pairs that have been aligned.
    fn report(&self, aligner: &Aligner) {
        let mut coverage = Coverage::default();
        let workers = self.idle_workers.lock().unwrap_or_else(PoisonError::into_inner);
        workers.iter().for_each(|worker| coverage.add(&worker.coverage));
        aligner.report(&coverage);
    }
}
