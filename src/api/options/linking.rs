//! Which links an aligner makes: by which rules, or by the statistics alone.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::Args;
use serde::{Deserialize, Serialize};

use super::{AlignOptions, EncoderOptions, SentenceOptions, SpeedOptions, TrainOptions};
use crate::knowledge::stats::Decoding;
use crate::linking::rules::Style;
use crate::support::bounds;
use crate::{Error, Result, api};

const STRICTNESS: RangeInclusive<f32> = 0.0..=1.0;

/// A stored aligner has the content of each file, and not its path.
#[derive(Debug, Clone, Default, Args, Serialize, Deserialize)]
#[serde(default)]
pub struct RuleOptions {
    /// A rule file to lay over the pair's pack; may be repeated
    #[arg(long, value_name = "FILE")]
    #[serde(skip)]
    pub rules: Vec<PathBuf>,
    /// What the links are for
    #[arg(long, value_enum, default_value_t)]
    pub style: Style,
    #[command(flatten)]
    #[serde(skip)]
    pub entries: DictionaryOptions,
    #[command(flatten)]
    #[serde(skip)]
    pub corrected: CorrectionOptions,
    /// From 0 (more recall) to 1 (more precision); raising it never adds a link [default: 0.5]
    #[arg(long, value_name = "0..1", value_parser = bounds::parser(STRICTNESS))]
    pub strictness: Option<f32>,
    #[command(flatten)]
    #[serde(flatten)]
    pub speed: SpeedOptions,
    #[command(flatten)]
    #[serde(flatten)]
    pub pretrained: EncoderOptions,
}

impl From<EncoderOptions> for RuleOptions {
    fn from(pretrained: EncoderOptions) -> Self {
        Self { pretrained, ..Self::default() }
    }
}

impl RuleOptions {
    pub(super) fn check(&self) -> Result<()> {
        bounds::check("strictness", self.strictness, STRICTNESS)
    }
}

impl AlignOptions {
    /// Lays a rule file over the pair's pack, and over the files given before it.
    #[must_use]
    pub fn rules(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.rules.rules.push(file.into()))
    }

    /// What the links are for.
    #[must_use]
    pub fn style(self, style: api::Style) -> Self {
        self.with(|options| options.rules.style = style.inner())
    }

    /// From 0, for the most links, to 1, for the surest alone. 0.5 changes nothing.
    #[must_use]
    pub fn strictness(self, strictness: f32) -> Self {
        self.with(|options| options.rules.strictness = Some(strictness))
    }
}

#[derive(Debug, Clone, Default, Args)]
pub struct DictionaryOptions {
    /// Translations to trust and to learn from, as a table of source and target words, or as TBX
    #[arg(long, value_name = "FILE")]
    pub dictionary: Option<PathBuf>,
}

setters!([TrainOptions, AlignOptions, SentenceOptions] {
    /// A file of words and phrases that translate each other. The statistics count its entries as
    /// links, and an aligner links them wherever a pair holds both sides of one.
    #[must_use]
    pub fn dictionary(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.rules.entries.dictionary = Some(file.into()))
    }
});

#[derive(Debug, Clone, Default, Args)]
pub struct CorrectionOptions {
    /// Pairs whose links are known, as `source<TAB>target<TAB>links`; they come out so, and are learnt from
    #[arg(long, value_name = "FILE")]
    pub corrections: Option<PathBuf>,
}

setters!([TrainOptions, AlignOptions] {
    /// A file of pairs with their right links. The statistics count those. An aligner gives each such
    /// pair exactly its sure links, and from 20 pairs on is fitted to them as by
    /// [`tune`](crate::Aligner::tune).
    #[must_use]
    pub fn corrections(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.rules.corrected.corrections = Some(file.into()))
    }
});

#[derive(Debug, Clone, Copy, Default, Args, Serialize, Deserialize)]
#[serde(from = "StoredDecoding", into = "StoredDecoding")]
pub struct DecodingOptions {
    /// Give the statistical links alone
    #[arg(long)]
    pub no_rules: bool,
    /// How --no-rules chooses its links [default: posterior]
    #[arg(long, value_enum)]
    pub decode: Option<Decoding>,
}

impl DecodingOptions {
    pub fn without_rules(decoding: Decoding) -> Self {
        Self { no_rules: true, decode: Some(decoding) }
    }

    /// How the links are chosen, if the rules are off.
    pub fn chosen(self) -> Option<Decoding> {
        self.no_rules.then(|| self.decode.unwrap_or_default())
    }

    pub(super) fn check(self, rules: &RuleOptions) -> Result<()> {
        if self.no_rules && !rules.rules.is_empty() {
            return Err(Error::option("rule files do not go with no_rules").remedy("leave one out"));
        }
        if !self.no_rules && self.decode.is_some() {
            return Err(
                Error::option("decode needs no_rules").remedy("set no_rules, or leave decode out")
            );
        }
        Ok(())
    }
}

/// A stored aligner has the two as one value.
#[derive(Serialize, Deserialize)]
struct StoredDecoding {
    no_rules: Option<Decoding>,
}

impl From<StoredDecoding> for DecodingOptions {
    fn from(stored: StoredDecoding) -> Self {
        stored.no_rules.map(Self::without_rules).unwrap_or_default()
    }
}

impl From<DecodingOptions> for StoredDecoding {
    fn from(options: DecodingOptions) -> Self {
        Self { no_rules: options.chosen() }
    }
}

impl AlignOptions {
    /// Gives the statistical links alone, chosen in this way.
    #[must_use]
    pub fn no_rules(self, decoding: api::Decoding) -> Self {
        self.with(|options| options.decoding = DecodingOptions::without_rules(decoding.inner()))
    }
}
