//! How the sentences of two documents are found and paired.

use std::ops::RangeInclusive;

use clap::Args;

use super::SentenceOptions;
use crate::support::bounds;
use crate::tools::sentences::{LineBreaks, MAX_SENTENCES, Method};
use crate::{Error, Result, api};

const BEAD_SIZES: RangeInclusive<usize> = 2..=MAX_SENTENCES;
const DEFAULT_BEAD_SIZE: usize = 4;
const SHARES: &str = "give a share above 0 and up to 1, such as 0.8 or 80%";

#[derive(Debug, Clone, Default, Args)]
pub struct PairingOptions {
    /// Each line is a sentence already
    #[arg(long)]
    pub presplit: bool,
    /// What a single line break means
    #[arg(long, value_enum, default_value_t, value_name = "KIND")]
    pub line_breaks: LineBreaks,
    /// A line that is just this is a hard boundary, which no bead crosses; both documents need equally many
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub boundary: Option<String>,
    /// What tells which sentences belong together
    #[arg(long, value_enum, default_value_t, value_name = "NAME")]
    pub method: Method,
    /// The most sentences in a bead, on both sides together [default: 4, or 5 with --encoder]
    #[arg(long, value_name = "N", value_parser = bounds::parser(BEAD_SIZES))]
    pub max_sentences: Option<usize>,
    /// Give only the most confident share of the pairs, such as 0.8 or 80%
    #[arg(long, value_name = "SHARE", value_parser = parse_share)]
    pub keep: Option<f64>,
}

impl PairingOptions {
    /// Larger beads take longer to search, which is nothing beside the time of an encoder.
    pub fn bead_size(&self, has_encoder: bool) -> usize {
        self.max_sentences.unwrap_or(if has_encoder { MAX_SENTENCES } else { DEFAULT_BEAD_SIZE })
    }

    pub(super) fn check(&self) -> Result<()> {
        if let Some(share) = self.keep.filter(|share| !is_share(share)) {
            return Err(Error::option(format!("keep cannot be {share}")).remedy(SHARES));
        }
        if self.presplit && self.line_breaks != LineBreaks::default() {
            return Err(
                Error::option("line_breaks does not go with presplit").remedy("leave one out")
            );
        }
        bounds::check("max_sentences", self.max_sentences, BEAD_SIZES)
    }
}

fn is_share(share: &f64) -> bool {
    *share > 0.0 && *share <= 1.0
}

fn parse_share(text: &str) -> std::result::Result<f64, &'static str> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |number| (number, 100.0));
    number.parse().ok().map(|number: f64| number / whole).filter(is_share).ok_or(SHARES)
}

impl SentenceOptions {
    /// Takes each line of a text or a file for a sentence.
    #[must_use]
    pub fn presplit(self, presplit: bool) -> Self {
        self.with(|options| options.pairing.presplit = presplit)
    }

    /// What a single line break means.
    #[must_use]
    pub fn line_breaks(self, meaning: api::LineBreaks) -> Self {
        self.with(|options| options.pairing.line_breaks = meaning.inner())
    }

    /// Makes a hard boundary, which no bead crosses, of each line that is just `mark`. Both documents
    /// must have equally many.
    #[must_use]
    pub fn boundary(self, mark: impl Into<String>) -> Self {
        self.with(|options| options.pairing.boundary = Some(mark.into()))
    }

    /// What tells which sentences belong together.
    #[must_use]
    pub fn method(self, method: api::SentenceMethod) -> Self {
        self.with(|options| options.pairing.method = method.inner())
    }

    /// The most sentences in a bead, on both sides together: from 2 to 5. The default is 4, or 5 with
    /// an encoder.
    #[must_use]
    pub fn max_sentences(self, max_sentences: usize) -> Self {
        self.with(|options| options.pairing.max_sentences = Some(max_sentences))
    }

    /// Gives only this share of the pairs, the most confident, and no sentence without a partner.
    #[must_use]
    pub fn keep(self, share: f64) -> Self {
        self.with(|options| options.pairing.keep = Some(share))
    }

    /// A model whose lexicon the lexical method starts from.
    #[must_use]
    pub fn model(self, model: &api::Model) -> Self {
        Self { model: Some(model.clone()), ..self }
    }
}
