//! Aligns a corpus on all threads, and hands the results over in order as soon as they are ready.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::{Condvar, Mutex, PoisonError};

use indicatif::ProgressBar;

use super::{Aligned, Aligner, Coverage, Given, Timings, Worker};
use crate::Result;
use crate::knowledge::syntax::annotation::{AnnotationReader, Annotations};
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::text::corpus::{Batch, Batches, PairReader};
use crate::text::language::LanguagePair;

/// A large batch keeps each stage's tables in the CPU's cache for longer. Batches start small, so
/// that a short input is shared among the threads too.
const BATCH_PAIRS: RangeInclusive<usize> = 128..=1024;
/// An encoder takes far longer for a pair. Its batches grow to this from one pair, so that the first
/// lines come at once.
const ENCODED_BATCH_PAIRS: usize = 24;

/// Where the pairs come from.
pub enum Pairs<'a> {
    Reader(Box<PairReader>),
    /// A corpus that has been read already, for training.
    Corpus(Box<Batches<'a>>),
}

impl Pairs<'_> {
    fn progress(&self) -> ProgressBar {
        let total = if let Self::Corpus(batches) = self {
            Some(batches.corpus.pair_count() as u64)
        } else {
            None
        };
        messages::progress("aligning", total)
    }

    /// Up to `max_pairs` pairs, and none at the end.
    pub fn next_batch(&mut self, max_pairs: usize) -> Result<Batch> {
        match self {
            Self::Reader(reader) => reader.next_batch(max_pairs),
            Self::Corpus(batches) => batches.next_batch(max_pairs.min(*BATCH_PAIRS.end())),
        }
    }
}

struct Source<'a> {
    pairs: Pairs<'a>,
    annotations: AnnotationReader,
    languages: &'a LanguagePair,
    has_encoder: bool,
    /// With an encoder: the pairs last read, and how many of them have been handed out.
    held: (Batch, usize),
    batches: usize,
    lines: usize,
    is_over: bool,
}

struct Job {
    number: usize,
    lines_before: usize,
    batch: Batch,
    annotations: Vec<Annotations>,
}

impl Source<'_> {
    fn next_batch(&mut self) -> Result<Batch> {
        if !self.has_encoder {
            let share = self.lines / (2 * rayon::current_num_threads());
            return self.pairs.next_batch(share.clamp(*BATCH_PAIRS.start(), *BATCH_PAIRS.end()));
        }
        let size = ENCODED_BATCH_PAIRS.min(1 << self.batches.min(8));
        let (held, taken) = &mut self.held;
        if *taken == held.len() {
            (*held, *taken) = (self.pairs.next_batch(size)?, 0);
        }
        let end = held.len().min(*taken + size);
        Ok(held.part(std::mem::replace(taken, end)..end))
    }

    fn next_job(&mut self) -> Result<Option<Job>> {
        // Set here and cleared on success, so that no job follows an error.
        if std::mem::replace(&mut self.is_over, true) {
            return Ok(None);
        }
        let batch = self.next_batch()?;
        if batch.is_empty() {
            return std::mem::take(&mut self.annotations).finish().map(|()| None);
        }
        let annotations = self.annotations.read_batch(&batch, self.languages)?;
        let job = Job { number: self.batches, lines_before: self.lines, batch, annotations };
        (self.batches, self.lines, self.is_over) =
            (self.batches + 1, self.lines + job.batch.len(), false);
        Ok(Some(job))
    }
}

/// Takes what was gathered from each batch, in the corpus's order.
pub type Deliver<'a, T> = &'a mut (dyn FnMut(T) -> Result<()> + Send);

struct Sink<'a, T> {
    deliver: Deliver<'a, T>,
    delivered: usize,
    waiting: BTreeMap<usize, T>,
    has_failed: bool,
}

impl<T> Sink<'_, T> {
    fn put(&mut self, number: usize, gathered: T) -> Result<()> {
        self.waiting.insert(number, gathered);
        while let Some(gathered) = self.waiting.remove(&self.delivered) {
            (self.deliver)(gathered)?;
            self.delivered += 1;
        }
        Ok(())
    }
}

/// `render` appends what is to be written for a pair, and is told its line number, from 1.
pub fn write_all(
    aligner: &Aligner,
    pairs: Pairs<'_>,
    annotations: AnnotationReader,
    output: &mut Output,
    render: &(dyn Fn(&Aligned<'_>, usize, &mut Vec<u8>) + Sync),
) -> Result<Timings> {
    let bar = if output.is_terminal() { ProgressBar::hidden() } else { pairs.progress() };
    let mut write = |bytes| output.write(bytes).and_then(|()| output.flush());
    align_all(aligner, pairs, annotations, bar, render, &mut write)
}

/// The same, where `make` gives an item for each pair or none, and `take` gets them in order.
pub fn collect_all<T: Send>(
    aligner: &Aligner,
    pairs: Pairs<'_>,
    annotations: AnnotationReader,
    make: impl Fn(&Aligned<'_>, usize) -> Option<T> + Sync,
    mut take: impl FnMut(T) -> Result<()> + Send,
) -> Result<Timings> {
    let bar = pairs.progress();
    let gather =
        |aligned: &Aligned<'_>, line, items: &mut Vec<T>| items.extend(make(aligned, line));
    align_all(aligner, pairs, annotations, bar, &gather, &mut |items| {
        items.into_iter().try_for_each(&mut take)
    })
}

fn align_all<T: Default + Send>(
    aligner: &Aligner,
    pairs: Pairs<'_>,
    annotations: AnnotationReader,
    bar: ProgressBar,
    gather: &(dyn Fn(&Aligned<'_>, usize, &mut T) + Sync),
    deliver: Deliver<'_, T>,
) -> Result<Timings> {
    let languages = &aligner.model.pair;
    let source = Mutex::new(Source {
        pairs,
        annotations,
        languages,
        has_encoder: aligner.rules.encoder.is_some(),
        held: Default::default(),
        batches: 0,
        lines: 0,
        is_over: false,
    });
    let sink =
        Mutex::new(Sink { deliver, delivered: 0, waiting: BTreeMap::new(), has_failed: false });
    let progressed = Condvar::new();
    let max_ahead = 8 * rayon::current_num_threads();

    let work = |_: rayon::BroadcastContext<'_>| -> Result<(Timings, Coverage)> {
        let mut worker = Worker::default();
        let next_job = || source.lock().unwrap_or_else(PoisonError::into_inner).next_job();
        while let Some(Job { number, lines_before, batch, annotations }) = next_job()? {
            let (mut gathered, pairs) = (T::default(), batch.token_lists());
            let given = Given::of_batch(&batch, annotations);
            let outcome = aligner.align_each(&mut worker, &pairs, given, |index, aligned| {
                gather(&aligned.in_batch(&batch, index), lines_before + index + 1, &mut gathered);
            });
            bar.inc(batch.len() as u64);
            let mut sink = sink.lock().unwrap_or_else(PoisonError::into_inner);
            let outcome = outcome.and_then(|()| sink.put(number, gathered));
            sink.has_failed |= outcome.is_err();
            progressed.notify_all();
            outcome?;
            // One slow batch must not let the finished ones pile up.
            let sink = progressed
                .wait_while(sink, |sink| !sink.has_failed && number > sink.delivered + max_ahead);
            if sink.unwrap_or_else(PoisonError::into_inner).has_failed {
                break;
            }
        }
        Ok((worker.timings, worker.coverage))
    };
    let (mut timings, mut coverage) = (Timings::default(), Coverage::default());
    for outcome in rayon::broadcast(work) {
        let (thread_timings, thread_coverage) = outcome?;
        timings.add(&thread_timings);
        coverage.add(&thread_coverage);
    }
    drop(bar);
    aligner.report(&coverage);
    Ok(timings)
}
