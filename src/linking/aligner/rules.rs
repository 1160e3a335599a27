//! All that an aligner holds besides its model.

use std::sync::Arc;

use crate::Result;
use crate::knowledge::corrections::Corrections;
use crate::knowledge::encoder::Encoder;
use crate::knowledge::lexicon::dictionary::Dictionary;
use crate::knowledge::lexicon::transliteration::Transliterator;
use crate::knowledge::stats::{Decoding, Weighing};
use crate::knowledge::syntax::Grammar;
use crate::linking::engine::scorer::Scorer;
use crate::linking::rules::Pack;
use crate::linking::rules::settings::{EncoderSettings, ScorerWeight, TunedWith};
use crate::support::io::cells::printable;

/// Below this, an encoder is hardly worth its time.
const LOW_TRUST: f32 = 0.3;

/// A clone has a pack of its own to change, and shares the rest.
#[derive(Clone)]
pub struct Rules {
    pub pack: Pack,
    pub scorer: Arc<Scorer>,
    pub grammar: Grammar,
    pub transliterator: Arc<Transliterator>,
    pub dictionary: Option<Arc<Dictionary>>,
    /// The pairs that come out as a person has said.
    pub corrections: Option<Arc<Corrections>>,
    /// Whether each pair is aligned without the counts of its own correction, so as to be judged.
    pub is_held_out: bool,
    /// With this the rules are off, and the statistical links are chosen in this way.
    pub decoding: Option<Decoding>,
    /// From 0 for the most links to 1 for the surest alone.
    pub strictness: Option<f32>,
    /// Leaves out reordering, unless the rule files ask for it.
    pub fast: bool,
    pub encoder: Option<Arc<Encoder>>,
    /// The share of the lexicon's commonest translations that the encoder finds, if that can be told.
    pub recognition: Option<f32>,
    /// The names of the user's rule and language files that are in use.
    pub users_files: Vec<String>,
}

impl Rules {
    pub fn has_scorer(&self) -> bool {
        self.pack.settings.scorer.enabled && !self.pack.settings.scorer_weights.is_empty()
    }

    /// Whether the scorer weighs an encoder's evidence, and there is no encoder. It would then take
    /// every link for one that the encoder doubts, so it does not run.
    pub fn scorer_lacks_encoder(&self) -> bool {
        self.encoder.is_none() && self.scorer.needs_encoder()
    }

    /// Fails if a read from the encoder's file has ever failed.
    pub fn check_encoder(&self) -> Result<()> {
        self.encoder.as_ref().map_or(Ok(()), |encoder| encoder.check())
    }

    pub fn weighing(&self) -> Weighing {
        let EncoderSettings { weight, rare_word_weight, rare_count, vote, least_trust } =
            self.pack.settings.encoder;
        let usual = self.encoder.as_ref().map(|encoder| encoder.identity.calibration.recognises);
        let earned = self.recognition.zip(usual).map_or(1.0, |(found, usual)| found / usual);
        let trust = earned.clamp(least_trust, 1.0);
        Weighing { trust, weight, rare_word_weight, rare_count, vote }
    }

    pub(super) fn warnings(&self) -> impl Iterator<Item = String> {
        let unknown = match self.recognition {
            Some(share) if self.weighing().trust < LOW_TRUST => Some(format!(
                "the encoder finds only {:.0}% of the lexicon's commonest translations, so it gets \
                 little say: it may not know these languages",
                100.0 * share
            )),
            _ => None,
        };
        unknown.into_iter().chain(self.tuning_mismatch())
    }

    /// A warning if the rules lack files that the model was trained with.
    pub(super) fn missing_files(&self, trained_with: &[String]) -> Option<String> {
        let missing = trained_with.iter().filter(|name| !self.users_files.contains(name));
        let names = Vec::from_iter(missing.map(|name| printable(name))).join(" and ");
        (!names.is_empty() && self.decoding.is_none()).then(|| {
            format!(
                "the model was trained with {names}, and is used without; give the same --resources \
                 or --rules as in training"
            )
        })
    }

    fn tuning_mismatch(&self) -> Option<String> {
        let settings = &self.pack.settings;
        let is_idle = self.has_scorer() && self.scorer_lacks_encoder();
        let idle = if is_idle { ", so its link scorer does not run" } else { "" };
        let Some(TunedWith { name, layer, file }) = &settings.tuned_with else {
            if !is_idle {
                return None;
            }
            let file = &settings.scorer_weights.first()?.file;
            return Some(format!("{file} weighs an encoder's evidence, and there is none{idle}"));
        };
        let used = match self.encoder.as_ref().map(|encoder| &encoder.identity) {
            Some(identity)
                if identity.name == *name
                    && layer.is_none_or(|at| identity.layer == usize::from(at)) =>
            {
                return None;
            }
            Some(identity) => format!("with {identity}"),
            None => format!("without one{idle}"),
        };
        let (name, layer) =
            (printable(name), layer.map_or(String::new(), |at| format!(" after layer {at}")));
        Some(format!(
            "{file} was tuned with the encoder {name}{layer}, and is used {used}; give that encoder, or tune again"
        ))
    }

    pub fn set_scorer_weights(&mut self, weights: Vec<ScorerWeight>) -> Result<()> {
        self.scorer = Scorer::new(&weights)?.into();
        self.pack.settings.scorer_weights = weights;
        Ok(())
    }
}
