//! Arguments that several commands share, besides the groups of `api::options`.

use std::path::PathBuf;

use clap::Args;

use crate::Result;
use crate::api::options::{AnnotationOptions, LanguageOptions, Options, RuleOptions};
use crate::api::setup::Setup;
use crate::linking::aligner::Aligner;
use crate::support::io::resources::Resources;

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

    pub fn load(&self, resources: &Resources) -> Result<Aligner> {
        let setup = Setup::for_command(self.options(), resources)?;
        setup.aligner(setup.load_model(&self.model)?)
    }
}
