//! Which pretrained encoder is consulted, if any.

use std::path::PathBuf;

use clap::Args;
use serde::{Deserialize, Serialize};

use super::{AlignOptions, Naming, SentenceOptions};
use crate::knowledge::encoder::{Identity, Precision, Purpose, Request};
use crate::{Error, Result, api};

/// A stored aligner has the encoder's files, and what they were read as.
#[derive(Debug, Clone, Default, Args, Serialize, Deserialize)]
#[serde(default)]
pub struct EncoderOptions {
    /// A pretrained encoder to consult: minilm (the best choice), mbert, xlmr, OWNER/NAME on the
    /// Hugging Face hub, or a folder. It is downloaded on first use
    #[arg(long, value_name = "NAME")]
    #[serde(skip)]
    pub encoder: Option<PathBuf>,
    /// The encoder's layer to read, where 0 is the embeddings [default: the one that suits the model]
    #[arg(long, value_name = "N")]
    #[serde(skip)]
    pub encoder_layer: Option<usize>,
    /// The numbers that the encoder computes in [default: int8]
    #[arg(long, value_enum, value_name = "TYPE")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoder_precision: Option<Precision>,
    #[arg(skip)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoder_identity: Option<Identity>,
}

impl EncoderOptions {
    pub fn request(&self, purpose: Purpose) -> Option<Request<'_>> {
        Some(Request {
            model: self.encoder.as_deref()?,
            layer: self.encoder_layer,
            precision: self.encoder_precision.unwrap_or_default(),
            purpose,
            identity: self.encoder_identity.as_ref(),
        })
    }

    pub fn check(&self, naming: Naming) -> Result<()> {
        let details = [
            ("encoder_layer", self.encoder_layer.is_some()),
            ("encoder_precision", self.encoder_precision.is_some()),
        ];
        match details.into_iter().find(|&(_, is_given)| is_given && self.encoder.is_none()) {
            Some((field, _)) => {
                let [detail, encoder] = [field, "encoder"].map(|field| naming.name(field));
                Err(Error::option(format!("{detail} needs {encoder}"))
                    .remedy(format!("give {encoder} too, or leave it out")))
            }
            None => Ok(()),
        }
    }
}

setters!([AlignOptions, SentenceOptions] {
    /// A pretrained encoder to consult: `minilm` (the best choice), `mbert`, `xlmr`, `OWNER/NAME` on
    /// the Hugging Face hub, or a folder. It is downloaded on first use, with a note on standard error.
    #[must_use]
    pub fn encoder(self, name: impl Into<PathBuf>) -> Self {
        self.with(|options| options.rules.pretrained.encoder = Some(name.into()))
    }

    /// The encoder's layer to read, where 0 is the embeddings. The default suits the model.
    #[must_use]
    pub fn encoder_layer(self, layer: usize) -> Self {
        self.with(|options| options.rules.pretrained.encoder_layer = Some(layer))
    }

    /// The numbers that the encoder computes in.
    #[must_use]
    pub fn encoder_precision(self, precision: api::Precision) -> Self {
        self.with(|options| options.rules.pretrained.encoder_precision = Some(precision.inner()))
    }
});
