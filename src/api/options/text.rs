//! The languages, the files that describe them, and how to take the text.

use std::path::PathBuf;

use clap::Args;
use serde::{Deserialize, Serialize};

use super::{AlignOptions, SentenceOptions, TrainOptions};
use crate::Result;
use crate::support::bounds;
use crate::support::io::resources::Resources;
use crate::text::corpus::{DEFAULT_MAX_LENGTH, MAX_LENGTHS};
use crate::text::language::Columns;

#[derive(Debug, Clone, Default, Args)]
pub struct LanguageOptions {
    /// The languages in the order of the columns, such as en-ar [default: the model's, or detected]
    #[arg(long, value_name = "xx-yy", value_parser = |text: &str| text.parse().map(|_: Columns| text.to_owned()))]
    pub pair: Option<String>,
}

impl LanguageOptions {
    pub fn columns(&self) -> Result<Option<Columns>> {
        self.pair.as_deref().map(str::parse).transpose()
    }
}

#[derive(Debug, Clone, Default, Args)]
pub struct ResourceOptions {
    /// A folder whose rules/, lexicons/ and grammars/ override the built-in files
    #[arg(long, global = true, value_name = "DIR", env = "RULEALIGN_RESOURCES")]
    pub resources: Option<PathBuf>,
}

impl ResourceOptions {
    pub fn open(&self) -> Result<Resources> {
        Resources::new(self.resources.as_deref())
    }
}

setters!([TrainOptions, AlignOptions, SentenceOptions] {
    /// The languages of the source and the target, such as `en-ar`. With a model they are its own, in
    /// either order. Without one, the default is to detect them.
    #[must_use]
    pub fn pair(self, pair: impl Into<String>) -> Self {
        self.with(|options| options.languages.pair = Some(pair.into()))
    }

    /// A folder whose `rules/`, `lexicons/` and `grammars/` override the built-in files.
    #[must_use]
    pub fn resources(self, folder: impl Into<PathBuf>) -> Self {
        self.with(|options| options.resources.resources = Some(folder.into()))
    }
});

#[derive(Debug, Clone, Args, Serialize, Deserialize)]
#[serde(default)]
pub struct TextOptions {
    /// Split raw text into tokens; the JSON output gives them, with their character offsets
    #[arg(long)]
    pub tokenize: bool,
    /// A pair with more tokens on a side keeps its place, without links
    #[arg(long, value_name = "TOKENS", default_value_t = DEFAULT_MAX_LENGTH, value_parser = bounds::parser(MAX_LENGTHS))]
    pub max_length: usize,
}

impl Default for TextOptions {
    fn default() -> Self {
        Self { tokenize: false, max_length: DEFAULT_MAX_LENGTH }
    }
}

impl TextOptions {
    pub(super) fn check(&self) -> Result<()> {
        bounds::check("max_length", Some(self.max_length), MAX_LENGTHS)
    }
}

setters!([TrainOptions, AlignOptions] {
    /// Takes a string for raw text, and splits it by the rules of its language. A list of tokens is
    /// still taken as it is. A model does not remember this, so set it for training and for aligning.
    #[must_use]
    pub fn tokenize(self, tokenize: bool) -> Self {
        self.with(|options| options.text.tokenize = tokenize)
    }

    /// A pair with more tokens on a side is left out of training, and gets no links. The default is 1024.
    #[must_use]
    pub fn max_length(self, max_length: usize) -> Self {
        self.with(|options| options.text.max_length = max_length)
    }
});
