//! What comes with a pair: its id, and the slow parts that no rule changes, which are worked out ahead
//! or kept for another run.

use std::sync::Arc;

use super::{Aligned, Aligner, Reordering, Stage, Worker};
use crate::Result;
use crate::knowledge::encoder::Similarities;
use crate::knowledge::syntax::annotation::Annotations;
use crate::text::corpus::Batch;
use crate::text::side::Side::{Main, Other};

#[derive(Clone, Default)]
pub struct Given {
    pub(super) annotations: Annotations,
    pub(super) similarities: Option<Arc<Similarities>>,
    /// It finds the correction of a pair whose text has changed.
    pub(super) id: Option<String>,
}

impl Given {
    pub fn with_id(self, id: Option<&str>) -> Self {
        Self { id: id.map(str::to_owned), ..self }
    }

    /// One for each pair of a batch. `annotations` has one for each, or none.
    pub fn of_batch(batch: &Batch, annotations: Vec<Annotations>) -> impl Iterator<Item = Self> {
        let mut annotations = annotations.into_iter();
        (0..batch.len()).map(move |index| Self::from(annotations.next()).with_id(batch.id(index)))
    }
}

impl From<Option<Annotations>> for Given {
    fn from(annotations: Option<Annotations>) -> Self {
        Self { annotations: annotations.unwrap_or_default(), ..Self::default() }
    }
}

impl Aligned<'_> {
    /// With this, aligning the pair again under other rules neither parses nor encodes it.
    pub fn given(&self) -> Given {
        Given {
            annotations: self.annotations().clone(),
            similarities: self.worker.similarities.clone(),
            id: None,
        }
    }
}

impl Aligner {
    /// Gives the encoder's similarities to the pairs, which are by side, unless they have them.
    /// If the encoder fails, they get none.
    pub(super) fn compare(
        &self,
        worker: &mut Worker,
        pairs: &[[&[&str]; 2]],
        given: &mut [Given],
    ) -> Result<()> {
        let Some(encoder) = &self.rules.encoder else { return Ok(()) };
        if given.iter().all(|given| given.similarities.is_some()) {
            return Ok(());
        }
        worker.timings.start();
        let spellings = self.rules.pack.languages.each_ref().map(|language| &language.spelling);
        let compared = encoder.compare(&mut worker.encoding, pairs, spellings);
        // An embedding that could not be read has been taken for zeros.
        encoder.check()?;
        for (given, similarities) in given.iter_mut().zip(compared) {
            given.similarities = Some(similarities.into());
        }
        worker.timings.lap(Stage::Encode);
        Ok(())
    }

    /// A side is parsed if the posteriors or the rules have a use for its tree.
    pub(super) fn parse(
        &self,
        worker: &mut Worker,
        pairs: &[[&[&str]; 2]],
        given: &mut [Given],
        reordering: Reordering,
    ) {
        let (grammar, has_rules) = (&self.rules.grammar, self.rules.decoding.is_none());
        for (side, parser, is_used) in [
            (Main, &grammar.parser, has_rules || reordering.in_posteriors),
            (Other, &grammar.other_parser, has_rules),
        ] {
            if !is_used {
                continue;
            }
            let Some(parser) = parser else { continue };
            let trees = given.iter_mut().map(|given| &mut given.annotations.trees[side]);
            let (missing, sentences): (Vec<_>, Vec<_>) = (trees.zip(pairs))
                .filter(|(tree, pair)| {
                    tree.is_none() && pair.iter().all(|tokens| !tokens.is_empty())
                })
                .map(|(tree, pair)| (tree, pair[side]))
                .unzip();
            let parsed = parser.parse_all(&mut worker.parsers[side], &sentences);
            missing.into_iter().zip(parsed).for_each(|(tree, parsed)| *tree = Some(parsed));
        }
        worker.timings.lap(Stage::Parse);
    }
}
