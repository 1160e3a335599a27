//! The options of an aligner.

use std::path::PathBuf;

use crate::api::sentence::check_max_length;
use crate::api::{Decoding, Style};
use crate::linking::aligner::Options;
use crate::support::io::resources::Resources;
use crate::text::corpus::DEFAULT_MAX_LENGTH;
use crate::{Error, Result};

/// How to align. The defaults are those of `rulealign align`.
#[derive(Debug, Clone)]
pub struct AlignOptions {
    pub(super) pair: Option<String>,
    pub(super) rules: Vec<PathBuf>,
    pub(super) style: Style,
    pub(super) no_rules: Option<Decoding>,
    pub(super) dictionary: Option<PathBuf>,
    pub(super) strictness: Option<f32>,
    pub(super) max_length: usize,
    pub(super) resources: Option<PathBuf>,
}

impl Default for AlignOptions {
    fn default() -> Self {
        Self {
            pair: None,
            rules: Vec::new(),
            style: Style::default(),
            no_rules: None,
            dictionary: None,
            strictness: None,
            max_length: DEFAULT_MAX_LENGTH,
            resources: None,
        }
    }
}

impl AlignOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The languages of the source and the target: the model's, in either order.
    #[must_use]
    pub fn pair(self, pair: impl Into<String>) -> Self {
        Self { pair: Some(pair.into()), ..self }
    }

    /// Lays a rule file over the pair's pack, and over the files given before it.
    #[must_use]
    pub fn rules(mut self, file: impl Into<PathBuf>) -> Self {
        self.rules.push(file.into());
        self
    }

    /// Where a preposition without a counterpart goes.
    #[must_use]
    pub fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    /// Gives the statistical links alone, chosen in this way.
    #[must_use]
    pub fn no_rules(self, decoding: Decoding) -> Self {
        Self { no_rules: Some(decoding), ..self }
    }

    /// A file of words and phrases that are linked wherever a pair holds both sides of an entry.
    #[must_use]
    pub fn dictionary(self, file: impl Into<PathBuf>) -> Self {
        Self { dictionary: Some(file.into()), ..self }
    }

    /// From 0, for the most links, to 1, for the surest alone. 0.5 changes nothing.
    #[must_use]
    pub fn strictness(self, strictness: f32) -> Self {
        Self { strictness: Some(strictness), ..self }
    }

    /// A pair with more tokens on a side gets no links. The default is 1024.
    #[must_use]
    pub fn max_length(self, max_length: usize) -> Self {
        Self { max_length, ..self }
    }

    /// A folder whose `rules/`, `lexicons/` and `grammars/` override the built-in files.
    #[must_use]
    pub fn resources(self, folder: impl Into<PathBuf>) -> Self {
        Self { resources: Some(folder.into()), ..self }
    }

    pub(super) fn checked(&self) -> Result<Options> {
        check_max_length(self.max_length)?;
        if let Some(strictness) = self.strictness.filter(|value| !(0.0..=1.0).contains(value)) {
            return Err(Error::new(format!("strictness cannot be {strictness}"))
                .remedy("give a number from 0 to 1"));
        }
        if self.no_rules.is_some() && !self.rules.is_empty() {
            return Err(Error::new("rule files do not go with no_rules").remedy("leave one out"));
        }
        Ok(Options {
            resources: Resources::new(self.resources.as_deref())?,
            overlays: self.rules.clone(),
            style: self.style.inner(),
            statistical: self.no_rules.map(Decoding::inner),
            dictionary: self.dictionary.clone(),
            strictness: self.strictness,
            ..Options::default()
        })
    }
}
