//! Arguments that several commands share, besides the groups of `api::options`.

use std::path::PathBuf;

use clap::Args;

use super::corpus_args::CorpusArgs;
use crate::Result;
use crate::api::options::{
    AnnotationOptions, CombinationOptions, DecodingOptions, LanguageOptions, LexiconOptions,
    Options, RuleOptions, TrainingOptions,
};
use crate::api::setup::{Job, Setup};
use crate::knowledge::stats::Model;
use crate::linking::aligner::Aligner;
use crate::support::io::resources::Resources;
use crate::text::formats::gold::Gold;

/// For commands that align a whole corpus, and train on it first unless they have a model.
#[derive(Args)]
#[command(
    mut_arg("no_rules", |flag| flag.conflicts_with_all(["rules", "parses", "other_parses", "glosses"])),
    mut_arg("decode", |flag| flag.requires("no_rules")),
)]
pub struct JobArgs {
    #[command(flatten)]
    pub corpus: CorpusArgs,
    /// A model made by `train`; the corpus is then streamed
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    rules: RuleOptions,
    #[command(flatten)]
    decoding: DecodingOptions,
    #[command(flatten)]
    lexicon: LexiconOptions,
    #[command(flatten)]
    annotations: AnnotationOptions,
    #[command(flatten)]
    training: TrainingOptions,
    #[command(flatten)]
    combination: CombinationOptions,
}

impl JobArgs {
    pub fn setup(&self, resources: &Resources) -> Result<Setup> {
        Setup::for_command(self.options(), resources)
    }

    pub fn options(&self) -> Options {
        Options {
            languages: self.languages.clone(),
            text: self.corpus.text.clone(),
            training: self.training.clone(),
            lexicon: self.lexicon.clone(),
            combination: self.combination,
            rules: self.rules.clone(),
            decoding: self.decoding,
            annotations: self.annotations.clone(),
            ..Options::default()
        }
    }

    pub fn job<'a>(&'a self, setup: &'a Setup) -> Result<Job<'a>> {
        setup.job(self.model.as_deref(), self.corpus.files())
    }
}

/// For commands that look at what a trained model and some rules do.
#[derive(Args)]
pub struct AlignerArgs {
    /// A model made by `train`
    #[arg(long, value_name = "MODEL")]
    pub model: PathBuf,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    pub rules: RuleOptions,
    #[command(flatten)]
    pub annotations: AnnotationOptions,
}

impl AlignerArgs {
    pub fn options(&self) -> Options {
        Options {
            languages: self.languages.clone(),
            rules: self.rules.clone(),
            annotations: self.annotations.clone(),
            ..Options::default()
        }
    }

    /// An aligner to score or to fit, and the gold that `read` gives for its model.
    pub fn load_with_gold(
        &self,
        resources: &Resources,
        read: impl FnOnce(&Model) -> Result<Gold>,
    ) -> Result<(Aligner, Gold)> {
        let setup = Setup::for_command(self.options(), resources)?;
        let model = setup.load_model(&self.model)?;
        let gold = read(&model)?;
        Ok((setup.aligner_for_gold(model, &gold)?, gold))
    }
}
