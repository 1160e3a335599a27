//! The one description of all that a user can choose.
//!
//! An option is a field of one of the groups below, with a setter beside it. From that field come
//! the flag and its help, in every command that takes the group; Python's keyword and its type; and
//! its place in a stored aligner.

/// Gives the same setters to each of the public types that take a group.
macro_rules! setters {
    ([$($options:ident),+] $methods:tt) => { $(impl $options $methods)+ };
}

mod annotations;
mod encoder;
#[cfg(any(test, feature = "python"))]
pub mod keywords;
mod linking;
mod method;
mod pairing;
#[cfg(test)]
mod python_types;
mod speed;
mod text;
mod training;

pub use annotations::AnnotationOptions;
pub use encoder::EncoderOptions;
pub use linking::{CorrectionOptions, DecodingOptions, DictionaryOptions, RuleOptions};
pub use method::CombinationOptions;
pub use pairing::PairingOptions;
use serde::{Deserialize, Serialize};
pub use speed::SpeedOptions;
pub use text::{LanguageOptions, ResourceOptions, TextOptions};
pub use training::{LexiconOptions, StarterOptions, TrainingOptions};

use super::{Model, RunOptions};
use crate::{Error, Result};

/// Every group. A stored aligner has those that are not skipped, and the defaults for what it lacks.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Options {
    #[serde(skip)]
    pub languages: LanguageOptions,
    #[serde(skip)]
    pub resources: ResourceOptions,
    #[serde(flatten)]
    pub text: TextOptions,
    #[serde(skip)]
    pub training: TrainingOptions,
    #[serde(skip)]
    pub lexicon: LexiconOptions,
    #[serde(flatten)]
    pub combination: CombinationOptions,
    #[serde(flatten)]
    pub rules: RuleOptions,
    #[serde(flatten)]
    pub decoding: DecodingOptions,
    #[serde(skip)]
    pub pairing: PairingOptions,
    #[serde(skip)]
    pub annotations: AnnotationOptions,
    /// The language that a command needs on the other side.
    #[serde(skip)]
    pub other_language: Option<String>,
}

impl Options {
    /// Finds values that are wrong whatever the model. A command's parser has found most already.
    pub fn check(&self) -> Result<()> {
        self.text.check()?;
        self.training.check()?;
        let start = &self.training.start;
        if start.starter_file.is_some() && (!start.starter || self.lexicon.lexicon.is_some()) {
            return Err(Error::option(
                "a starter file does not go with a lexicon, or with no starter",
            )
            .remedy("leave one out"));
        }
        self.rules.check()?;
        self.decoding.check(&self.rules)?;
        self.pairing.check()
    }
}

/// How messages write the name of an option.
#[derive(Debug, Clone, Copy)]
pub enum Naming {
    /// `--max-length`, for the command.
    Flags,
    /// `max_length`, for Rust and Python.
    Fields,
}

impl Naming {
    pub fn name(self, field: &str) -> String {
        match self {
            Self::Flags => format!("--{}", field.replace('_', "-")),
            Self::Fields => format!("`{field}`"),
        }
    }
}

/// How to train. The defaults are those of `rulealign train`.
#[derive(Debug, Clone, Default)]
pub struct TrainOptions {
    pub(super) options: Options,
    pub(super) run: RunOptions,
}

/// How to align. The defaults are those of `rulealign align`.
#[derive(Debug, Clone, Default)]
pub struct AlignOptions {
    pub(super) options: Options,
}

/// How to pair the sentences of two documents. The defaults are those of `rulealign sentences`.
#[derive(Debug, Clone, Default)]
pub struct SentenceOptions {
    pub(super) options: Options,
    pub(super) model: Option<Model>,
    pub(super) run: RunOptions,
}

setters!([TrainOptions, AlignOptions, SentenceOptions] {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, change: impl FnOnce(&mut Options)) -> Self {
        change(&mut self.options);
        self
    }
});

setters!([TrainOptions, SentenceOptions] {
    /// The threads, and when to stop early.
    #[must_use]
    pub fn run(self, run: RunOptions) -> Self {
        Self { run, ..self }
    }
});
