//! Short cuts, which trade a little accuracy for time.

use clap::Args;
use serde::{Deserialize, Serialize};

use super::{AlignOptions, TrainOptions};

#[derive(Debug, Clone, Copy, Default, Args, Serialize, Deserialize)]
#[serde(default)]
pub struct SpeedOptions {
    /// Trade a little accuracy for time: train in about one pass over the corpus, and align
    /// without reordering
    #[arg(long)]
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub fast: bool,
}

setters!([TrainOptions, AlignOptions] {
    /// Trades a little accuracy for time. Training takes about one pass over the corpus, and
    /// aligning leaves out reordering. A model does not remember this, so set it for each.
    #[must_use]
    pub fn fast(self, fast: bool) -> Self {
        self.with(|options| options.rules.speed.fast = fast)
    }
});
