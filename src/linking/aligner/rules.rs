//! All that an aligner holds besides its model.

use std::sync::Arc;

use crate::Result;
use crate::knowledge::lexicon::dictionary::Dictionary;
use crate::knowledge::lexicon::transliteration::Transliterator;
use crate::knowledge::stats::Decoding;
use crate::knowledge::syntax::Grammar;
use crate::linking::engine::scorer::Scorer;
use crate::linking::rules::Pack;
use crate::linking::rules::settings::ScorerWeight;

/// A clone has a pack of its own to change, and shares the rest.
#[derive(Clone)]
pub struct Rules {
    pub pack: Pack,
    pub scorer: Arc<Scorer>,
    pub grammar: Grammar,
    pub transliterator: Arc<Transliterator>,
    pub dictionary: Option<Arc<Dictionary>>,
    /// With this the rules are off, and the statistical links are chosen in this way.
    pub decoding: Option<Decoding>,
    /// From 0 for the most links to 1 for the surest alone.
    pub strictness: Option<f32>,
}

impl Rules {
    pub fn set_scorer_weights(&mut self, weights: Vec<ScorerWeight>) -> Result<()> {
        self.scorer = Scorer::new(&weights)?.into();
        self.pack.settings.scorer_weights = weights;
        Ok(())
    }
}
