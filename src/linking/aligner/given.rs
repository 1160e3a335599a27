//! The slow parts of a pair that no rule changes: worked out ahead, or kept for another run.

use std::sync::Arc;

use super::{Aligned, Aligner, Stage, Worker};
use crate::Result;
use crate::knowledge::encoder::Similarities;
use crate::knowledge::syntax::annotation::Annotations;

/// The encoder takes pairs together up to this many tokens, which bounds the vectors that are held.
const TOKENS_AT_ONCE: usize = 2048;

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
    /// but an encoder is faster on many pairs at once. `annotations` has one for each pair, or none.
    pub fn align_each(
        &self,
        worker: &mut Worker,
        pairs: &[[Vec<&str>; 2]],
        annotations: impl IntoIterator<Item = Annotations>,
        mut visit: impl FnMut(usize, Aligned<'_>),
    ) -> Result<()> {
        let pairs: Vec<[&[&str]; 2]> =
            pairs.iter().map(|pair| pair.each_ref().map(Vec::as_slice)).collect();
        let (mut annotations, mut compared) = (annotations.into_iter(), Vec::new().into_iter());
        for (index, &pair) in pairs.iter().enumerate() {
            if self.rules.encoder.is_some() && compared.len() == 0 {
                let mut size = 0;
                let next = pairs[index..].iter().take_while(|[source, target]| {
                    size += source.len() + target.len();
                    size <= TOKENS_AT_ONCE
                });
                compared = self.compare(worker, &pairs[index..][..next.count().max(1)]).into_iter();
            }
            let given = Given { similarities: compared.next(), ..annotations.next().into() };
            visit(index, self.align(worker, pair, given));
            worker.timings.lap(Stage::Write);
        }
        self.rules.encoder.as_ref().map_or(Ok(()), |encoder| encoder.check())
    }

    /// Nothing without an encoder. `pairs` are by column.
    pub(super) fn compare(
        &self,
        worker: &mut Worker,
        pairs: &[[&[&str]; 2]],
    ) -> Vec<Arc<Similarities>> {
        let Some(encoder) = &self.rules.encoder else { return Vec::new() };
        worker.timings.start();
        let by_side = Vec::from_iter(pairs.iter().map(|&pair| self.model.pair.by_side(pair)));
        let spellings = self.rules.pack.languages.each_ref().map(|language| &language.spelling);
        let compared = encoder.compare(&mut worker.encoding, &by_side, spellings);
        worker.timings.lap(Stage::Encode);
        compared.into_iter().map(Arc::new).collect()
    }
}
