//! Carries labels and markup from a text to its translation.
//!
//! ```text
//! Labelled, Text ─→ Divider ─→ Divided ─→ Aligner, or given links ─→ Affinity ─→ Projected
//! ```

mod affinity;
mod candidates;
mod choose;
mod divide;
mod elements;
mod given;
mod outcome;
mod paragraph;
mod points;
mod roles;
pub mod score;
mod words;

use std::sync::{Mutex, PoisonError};

pub use affinity::{Affinity, Cell};
pub use choose::place_all;
pub use divide::{Divided, Divider};
pub use given::GivenLinks;
pub use outcome::{Carried, Projected, ProjectedSpan, Reason};
use rayon::prelude::*;
use roles::Roles;

use crate::Result;
use crate::linking::aligner::{Aligner, Coverage, Worker};
use crate::support::cancel::Cancel;
use crate::support::io::resources::Resources;
use crate::text::labels::{Labelled, Record, Text};
use crate::text::side::Column;

const RECORDS_PER_TASK: usize = 16;

/// A labelled source and its translation.
pub type Task<'a> = (&'a Labelled, &'a Text);

pub fn tasks_of(records: &[Record]) -> Vec<Task<'_>> {
    records.iter().map(|record| (&record.source.labelled, &record.target)).collect()
}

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
    pub fn project(&self, aligner: &Aligner, tasks: &[Task<'_>]) -> Result<Vec<Projected>> {
        let divided = Vec::from_iter(tasks.iter().map(|&task| self.divider.divide(task)));
        let (mut pairs, mut owners) = (Vec::new(), Vec::new());
        // A record without labels needs no links.
        for (owner, own) in
            divided.iter().enumerate().filter(|(at, _)| !tasks[*at].0.spans.is_empty())
        {
            for piece in &own.pieces {
                pairs.push(own.tokens_of(piece));
                owners.push((owner, piece));
            }
        }
        let mut cells = vec![Vec::new(); tasks.len()];
        let mut roles = Vec::from_iter(divided.iter().map(Divided::plain_roles));
        let idle = || self.idle_workers.lock().unwrap_or_else(PoisonError::into_inner);
        let mut worker = idle().pop().unwrap_or_default();
        let outcome = aligner.align_each(&mut worker, &pairs, None, |index, aligned| {
            let (owner, piece) = owners[index];
            cells[owner].extend(Cell::all_of(&aligned, piece.each_ref().map(|own| own.start)));
            for (column, words) in Column::BOTH.into_iter().zip(aligned.words()) {
                let places = roles[owner][column][piece[column].clone()].iter_mut();
                places.zip(words).for_each(|(role, word)| *role = self.roles.of(column, word));
            }
        });
        idle().push(worker);
        let all = tasks.iter().zip(&divided).zip(cells.into_iter().zip(roles));
        let carry = |((&task, divided), (cells, roles)): ((&Task<'_>, &Divided), _)| {
            let affinity = Affinity::new(cells, divided.words(roles));
            outcome::carry(task, divided, &affinity, &aligner.rules.pack)
        };
        outcome.map(|()| all.map(carry).collect())
    }

    /// On all threads, with the results in order.
    pub fn project_all(
        &self,
        aligner: &Aligner,
        tasks: &[Task<'_>],
        cancel: &Cancel,
    ) -> Result<Vec<Projected>> {
        let part = |part: &[Task<'_>]| cancel.check().and_then(|()| self.project(aligner, part));
        let parts: Vec<_> = tasks.par_chunks(RECORDS_PER_TASK).map(part).collect::<Result<_>>()?;
        Ok(parts.into_iter().flatten().collect())
    }

    /// Through another aligner's links. Ours only tells which words are function words.
    pub fn project_through(
        &self,
        aligner: &Aligner,
        task: Task<'_>,
        links: &GivenLinks,
    ) -> Result<Projected> {
        let divided = self.divider.divide_whole(task);
        // Broken markup leaves no source to hold the links against.
        let is_void = task.0.spans.is_empty() && divided.sides[Column::Source].tokens.is_empty();
        let cells = if is_void { Vec::new() } else { links.cells(&divided, &self.divider)? };
        let tokens = divided.all_tokens();
        let roles = Column::BOTH.map(|column| {
            let word =
                |token: &&str| aligner.rules.pack.word(aligner.model.pair.side_of(column), token);
            tokens[column].iter().map(|token| self.roles.of(column, &word(token))).collect()
        });
        let affinity = Affinity::new(cells, divided.words(roles));
        Ok(outcome::carry(task, &divided, &affinity, &aligner.rules.pack))
    }

    /// Tells the user what is worth knowing about the pairs that have been aligned.
    pub fn report(&self, aligner: &Aligner) {
        let mut coverage = Coverage::default();
        let workers = self.idle_workers.lock().unwrap_or_else(PoisonError::into_inner);
        workers.iter().for_each(|worker| coverage.add(&worker.coverage));
        aligner.report(&coverage);
    }
}
