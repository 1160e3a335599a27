//! The scalar settings of a pack. A later file overrides an earlier one key by key.

use super::syntax::RuleSyntax;
use crate::Result;
use crate::knowledge::lexicon::variants::Thresholds;
use crate::support::io::resources::Source;
use crate::support::io::yaml::values::{At, Entries, in_range, mapping};

pub const MAX_PASSES: u8 = 16;
const MAX_SCORER_WEIGHTS: usize = 10_000;

/// Declares a section: its values in force, and its form in a file, which may have further keys.
/// A setting is `name: type = default, range;`, and one of type `bool` has no range.
macro_rules! section {
    ($(#[$doc:meta])* $values:ident, $syntax:ident {
        $($(#[$key_doc:meta])* $key:ident: $type:ty = $default:expr $(, $range:expr)?;)*
    } $(also { $($more:tt)* } lists { $($lists:tt)* })?) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, serde::Serialize)]
        #[serde(rename_all = "kebab-case")]
        pub struct $values { $($(#[$key_doc])* pub $key: $type,)* }

        impl Default for $values {
            fn default() -> Self {
                Self { $($key: $default,)* }
            }
        }

        mapping! {
            $(#[$doc])*
            $syntax { $($(#[$key_doc])* $key: At<$type>,)* $($($more)*)? } $(lists { $($lists)* })?
        }

        impl $values {
            pub(super) fn overlay(&mut self, section: &$syntax, source: &Source) -> Result<()> {
                $(if let Some(given) = &section.$key {
                    $(in_range(source, &stringify!($key).replace('_', "-"), given, $range)?;)?
                    self.$key = given.value;
                })*
                Ok(())
            }
        }
    };
}

section! {
    /// The entries of `--dictionary`, which are linked before Phase I.
    DictionarySettings, DictionarySection {
        /// The posterior that an entry needs, its own weight included. 0 links it wherever it fits.
        least_posterior: f32 = 0.25, 0.0..=1.0;
    }
}

section! {
    /// How the evidence of `--encoder` is weighed against that of the corpus.
    EncoderSettings, EncoderSection {
        /// How far the encoder tips the balance for any word. At 1 it counts as much as the corpus.
        weight: f32 = 0.75, 0.0..=2.0;
        /// How strongly it stands in for the lexicon, for a word that the corpus has not seen.
        rare_word_weight: f32 = 8.0, 0.0..=100.0;
        /// The occurrences of a word's stem at which that is halved.
        rare_count: f32 = 10.0, 0.01..=1e6;
        /// The share of each posterior that is the encoder's own choice, whatever the word order.
        vote: f32 = 0.3, 0.0..=1.0;
        /// The least share of its say that it keeps in languages that it does not seem to know.
        least_trust: f32 = 0.0, 0.0..=1.0;
    } also {
        /// The encoder that `tune` fitted this file with. It is only a record: `--encoder` chooses.
        tuned_with: String,
        /// The layer of that encoder.
        tuned_layer: u16,
    } lists {}
}

section! {
    /// Phase I, which links content words.
    ContentSettings, ContentSection {
        /// A pair of content words is linked if its score is above this.
        threshold: f32 = 0.55, 0.0..=1000.0;
        /// The weight of the statistical model's posterior.
        posterior_weight: f32 = 1.0, 0.0..=100.0;
        /// The weight of the PMI in the alignment lexicon.
        pmi_weight: f32 = 0.02, 0.0..=100.0;
        /// What the same string, or the same number, adds.
        identity_weight: f32 = 0.5, 0.0..=100.0;
        /// The weight of two names' similarity, which is from 0.7 to 1 or else 0.
        transliteration_weight: f32 = 0.5, 0.0..=100.0;
        /// The weight of the neighbouring candidates' evidence.
        context_weight: f32 = 0.08, 0.0..=100.0;
        /// How many content words away a neighbour may be.
        window: u8 = 5, 0..=20;
        /// Whether distances are taken over all the orders that the reordering rules allow.
        reordering: bool = true;
        /// Under `--fast`, a corpus with fewer main-side words than this keeps `reordering`.
        reordering_size: f32 = 0.0, 0.0..=1e12;
        /// The posterior that makes a pair a candidate by itself.
        least_posterior: f32 = 0.1, 0.01..=1.0;
        /// A word with a posterior above this takes no candidate that the statistics do not propose.
        settled: f32 = 0.8, 0.0..=1.0;
        /// The links that a pair needs in the lexicon for its PMI to count.
        count_floor: f32 = 10.0, 0.01..=1e6;
        /// On a corpus of fewer words the floor falls with the square root of the size, down to 1.
        count_floor_size: f32 = 1e8, 0.0..=1e12;
        /// What a PMI is multiplied by when it is a variant's. 0 switches variants off.
        variant_penalty: f32 = 0.5, 0.0..=1.0;
        /// The links that a word needs with a pivot for the pivot to vouch for it.
        variant_count: f32 = 2.0, 0.5..=1e6;
        /// Those links' least share of the pivot's highest count.
        variant_share: f32 = 0.001, 0.0..=1.0;
        /// Shorter words have no variants.
        variant_letters: u8 = 4, 1..=20;
        /// A link goes if its score is below this share of a rival's, even if the two are adjacent.
        least_share: f32 = 0.0, 0.0..=1.0;
        /// Whether a link goes when both of its words have better ones.
        drop_crossed: bool = true;
        /// The score at which a link's confidence is one half.
        even_odds: f32 = 0.6, 0.01..=1000.0;
    }
}

impl ContentSettings {
    pub fn variant_thresholds(&self) -> Thresholds {
        Thresholds {
            min_count: self.variant_count,
            min_share: self.variant_share,
            min_letters: self.variant_letters.into(),
        }
    }
}

section! {
    /// Phase II, which attaches the remaining words by rule.
    AttachSettings, AttachSection {
        /// How many times the rules run at most.
        passes: u8 = 4, 0..=MAX_PASSES;
    } also {
        /// `false` drops all the rules of the files beneath this one, and keeps their settings.
        inherit: bool,
    } lists {
        /// The rules, in the order in which they run.
        rules: Vec<At<RuleSyntax>>,
    }
}

section! {
    /// The link scorer, a last stage that may add and remove links. It runs if it has weights.
    ScorerSettings, ScorerSection {
        /// `false` switches the stage off.
        enabled: bool = true;
        /// The probability that a link needs.
        threshold: f32 = 0.5, 0.0..=1.0;
        /// `false` leaves the links of punctuation as the rules made them.
        punctuation: bool = true;
    } also {} lists {
        /// What each feature adds to a link's log-odds. They replace all the weights beneath this file.
        weights: Entries<At<f32>>,
    }
}

#[derive(Debug, Clone, Default, PartialEq, serde::Serialize)]
pub struct Settings {
    pub dictionary: DictionarySettings,
    pub encoder: EncoderSettings,
    pub content: ContentSettings,
    pub attach: AttachSettings,
    pub scorer: ScorerSettings,
    /// By feature, as written.
    #[serde(skip)]
    pub scorer_weights: Vec<ScorerWeight>,
    #[serde(skip)]
    pub tuned_with: Option<TunedWith>,
}

/// The encoder that a file was tuned with.
#[derive(Debug, Clone, PartialEq)]
pub struct TunedWith {
    pub name: String,
    pub layer: Option<u16>,
    pub file: String,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ScorerWeight {
    pub feature: String,
    pub weight: f32,
    pub file: String,
    pub line: usize,
}

impl Settings {
    pub(super) fn overlay_encoder(
        &mut self,
        section: &EncoderSection,
        source: &Source,
    ) -> Result<()> {
        if let Some(name) = section.tuned_with.clone() {
            self.tuned_with =
                Some(TunedWith { name, layer: section.tuned_layer, file: source.name.clone() });
        }
        self.encoder.overlay(section, source)
    }

    pub(super) fn overlay_scorer(
        &mut self,
        section: &ScorerSection,
        source: &Source,
    ) -> Result<()> {
        if !section.weights.is_empty() {
            self.scorer_weights.clear();
            self.tuned_with = None;
        }
        for (feature, weight) in &section.weights.0 {
            in_range(source, &feature.value, weight, -100.0..=100.0)?;
            if self.scorer_weights.len() == MAX_SCORER_WEIGHTS {
                let cause = format!("the scorer may have at most {MAX_SCORER_WEIGHTS} weights");
                return Err(feature.error(source, cause).remedy("remove the smallest"));
            }
            self.scorer_weights.push(ScorerWeight {
                feature: feature.value.clone(),
                weight: weight.value,
                file: source.name.clone(),
                line: feature.line,
            });
        }
        self.scorer.overlay(section, source)
    }
}
