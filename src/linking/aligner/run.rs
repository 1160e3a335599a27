//! The ways in: one pair, or many. Pairs go through the stages in runs, and each stage takes the whole
//! run, so that its tables stay in the CPU's cache.

use std::sync::atomic::Ordering;

use super::{Aligned, Aligner, Given, Stage, Worker};
use crate::support::io::messages;
use crate::text::side::Side;
use crate::{Error, Result};

/// A run has up to this many tokens, which bounds what is held.
const TOKENS_AT_ONCE: usize = 50_000;
/// The same with an encoder, which holds a vector for each token.
const ENCODED_TOKENS_AT_ONCE: usize = 2048;

pub(super) fn encoder_warning(error: &Error) -> String {
    format!("the encoder has failed, so pairs are aligned without it: {error}")
}

impl Aligner {
    /// `tokens` are in the order of the user's columns. What is not `given` is worked out.
    /// It fails if the encoder's file can no longer be read.
    pub fn try_align<'a>(
        &'a self,
        worker: &'a mut Worker,
        tokens: [&'a [&'a str]; 2],
        given: impl Into<Given>,
    ) -> Result<Aligned<'a>> {
        let (sides, mut given) = ([self.model.pair.by_side(tokens)], [given.into()]);
        self.compare(worker, &sides, &mut given)?;
        self.link_run(worker, &sides, &mut given, |_| ());
        Ok(Aligned { aligner: self, worker, tokens, offsets: [None; 2], details: None })
    }

    /// Where [`try_align`](Self::try_align) fails, this warns and aligns without the encoder.
    pub fn align<'a>(
        &'a self,
        worker: &'a mut Worker,
        tokens: [&'a [&'a str]; 2],
        given: impl Into<Given>,
    ) -> Aligned<'a> {
        let (sides, mut given) = ([self.model.pair.by_side(tokens)], [given.into()]);
        if let Err(error) = self.compare(worker, &sides, &mut given)
            && !self.has_warned_of_encoder.swap(true, Ordering::Relaxed)
        {
            messages::warn(encoder_warning(&error));
        }
        self.link_run(worker, &sides, &mut given, |_| ());
        Aligned { aligner: self, worker, tokens, offsets: [None; 2], details: None }
    }

    /// Shows `visit` each pair's number and result. That is the same as from
    /// [`try_align`](Self::try_align), but many pairs at once are faster. `given` has one for each
    /// pair, or none.
    pub fn align_each(
        &self,
        worker: &mut Worker,
        pairs: &[[Vec<&str>; 2]],
        given: impl IntoIterator<Item = Given>,
        mut visit: impl FnMut(usize, Aligned<'_>),
    ) -> Result<()> {
        let sides = pairs.iter().map(|pair| pair.each_ref().map(Vec::as_slice));
        let sides = Vec::from_iter(sides.map(|pair| self.model.pair.by_side(pair)));
        let mut all_given = given.into_iter();
        let max_tokens =
            if self.rules.encoder.is_some() { ENCODED_TOKENS_AT_ONCE } else { TOKENS_AT_ONCE };
        let mut done = 0;
        while done < sides.len() {
            let mut size = 0;
            let fitting = sides[done..].iter().take_while(|[main, other]| {
                size += main.len() + other.len();
                size <= max_tokens
            });
            let run = &sides[done..][..fitting.count().max(1)];
            let mut given: Vec<Given> =
                run.iter().map(|_| all_given.next().unwrap_or_default()).collect();
            self.compare(worker, run, &mut given)?;
            self.link_run(worker, run, &mut given, |aligned| {
                visit(done, aligned);
                done += 1;
            });
        }
        Ok(())
    }

    /// Parses `pairs`, which are by side, looks up their words, and then links each in turn.
    /// The worker is left with the last one's links.
    fn link_run(
        &self,
        worker: &mut Worker,
        pairs: &[[&[&str]; 2]],
        given: &mut [Given],
        mut visit: impl FnMut(Aligned<'_>),
    ) {
        let reordering = self.reordering();
        worker.timings.start();
        self.parse(worker, pairs, given, reordering);
        for side in Side::BOTH {
            worker.caches[side].look_up(self, side, pairs.iter().map(|pair| pair[side]));
        }
        worker.timings.lap(Stage::Posteriors);
        for (index, (&sides, given)) in pairs.iter().zip(given).enumerate() {
            worker.caches.iter_mut().for_each(|cache| cache.select(index));
            self.link_pair(worker, sides, std::mem::take(given), reordering);
            let tokens = self.model.pair.by_column(sides);
            visit(Aligned { aligner: self, worker, tokens, offsets: [None; 2], details: None });
            worker.timings.lap(Stage::Write);
        }
    }
}
