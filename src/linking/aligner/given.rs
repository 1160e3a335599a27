//! The slow parts of a pair that no rule changes: worked out ahead, or kept for another run.

use std::sync::Arc;

use super::{Aligned, Aligner, Stage, Worker};
use crate::Result;
use crate::knowledge::encoder::Similarities;
use crate::knowledge::syntax::annotation::Annotations;
use crate::text::side::Side::{self, Main, Other};

/// Pairs are prepared together up to this many tokens, which bounds what is held.
const TOKENS_AT_ONCE: usize = 50_000;
/// An encoder holds a vector for each.
const ENCODED_TOKENS_AT_ONCE: usize = 2048;

#[derive(Clone, Default)]
pub struct Given {
    pub(super) annotations: Annotations,
    pub(super) similarities: Option<Arc<Similarities>>,
}

impl From<Option<Annotations>> for Given {
    fn from(annotations: Option<Annotations>) -> Self {
        Self { annotations: annotations.unwrap_or_default(), similarities: None }
    }
}

impl Aligned<'_> {
    /// With this, aligning the pair again under other rules neither parses nor encodes it.
    pub fn given(&self) -> Given {
        Given {
            annotations: self.annotations().clone(),
            similarities: self.worker.similarities.clone(),
        }
    }
}

impl Aligner {
    /// Shows `visit` each pair's number and result. That is the same as from [`align`](Self::align),
    /// but many pairs at once are faster. `annotations` has one for each pair, or none.
    pub fn align_each(
        &self,
        worker: &mut Worker,
        pairs: &[[Vec<&str>; 2]],
        annotations: impl IntoIterator<Item = Annotations>,
        mut visit: impl FnMut(usize, Aligned<'_>),
    ) -> Result<()> {
        let pairs: Vec<[&[&str]; 2]> =
            pairs.iter().map(|pair| pair.each_ref().map(Vec::as_slice)).collect();
        let mut annotations = annotations.into_iter();
        let max_tokens =
            if self.rules.encoder.is_some() { ENCODED_TOKENS_AT_ONCE } else { TOKENS_AT_ONCE };
        let mut done = 0;
        while done < pairs.len() {
            let mut size = 0;
            let fitting = pairs[done..].iter().take_while(|[source, target]| {
                size += source.len() + target.len();
                size <= max_tokens
            });
            let run = &pairs[done..][..fitting.count().max(1)];
            let mut given: Vec<Given> = run.iter().map(|_| annotations.next().into()).collect();
            self.prepare(worker, run, &mut given);
            for (&pair, given) in run.iter().zip(given) {
                visit(done, self.align_next(worker, pair, given));
                worker.timings.lap(Stage::Write);
                done += 1;
            }
        }
        self.rules.encoder.as_ref().map_or(Ok(()), |encoder| encoder.check())
    }

    /// Works out what is not `given` of some pairs, which are by column, and looks up their words.
    /// Each stage takes all the pairs, so that its tables stay in the CPU's cache.
    pub(super) fn prepare(&self, worker: &mut Worker, pairs: &[[&[&str]; 2]], given: &mut [Given]) {
        let pairs = Vec::from_iter(pairs.iter().map(|&pair| self.model.pair.by_side(pair)));
        worker.timings.start();
        self.compare(worker, &pairs, given);
        self.parse(worker, &pairs, given);
        for side in Side::BOTH {
            worker.caches[side].look_up(self, side, pairs.iter().map(|pair| pair[side]));
        }
        worker.timings.lap(Stage::Posteriors);
    }

    fn compare(&self, worker: &mut Worker, pairs: &[[&[&str]; 2]], given: &mut [Given]) {
        let is_wanted = |_: &_| given.iter().any(|own| own.similarities.is_none());
        let Some(encoder) = self.rules.encoder.as_ref().filter(is_wanted) else { return };
        let spellings = self.rules.pack.languages.each_ref().map(|language| &language.spelling);
        let compared = encoder.compare(&mut worker.encoding, pairs, spellings);
        for (given, similarities) in given.iter_mut().zip(compared) {
            given.similarities = Some(similarities.into());
        }
        worker.timings.lap(Stage::Encode);
    }

    /// A side is parsed if the posteriors or the rules have a use for its tree.
    fn parse(&self, worker: &mut Worker, pairs: &[[&[&str]; 2]], given: &mut [Given]) {
        let (grammar, has_rules) = (&self.rules.grammar, self.rules.decoding.is_none());
        for (side, parser, is_used) in [
            (Main, &grammar.parser, has_rules || self.infers_with_tree()),
            (Other, &grammar.other_parser, has_rules),
        ] {
            let Some(parser) = parser.as_ref().filter(|_| is_used) else { continue };
            let trees = given.iter_mut().map(|own| &mut own.annotations.trees[side]);
            let (missing, sentences): (Vec<_>, Vec<_>) = (trees.zip(pairs))
                .filter(|(tree, pair)| tree.is_none() && pair.iter().all(|own| !own.is_empty()))
                .map(|(tree, pair)| (tree, pair[side]))
                .unzip();
            let parsed = parser.parse_all(&mut worker.parsers[side], &sentences);
            missing.into_iter().zip(parsed).for_each(|(tree, parsed)| *tree = Some(parsed));
        }
        worker.timings.lap(Stage::Parse);
    }
}
