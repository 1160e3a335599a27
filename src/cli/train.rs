//! `train`.

use std::path::PathBuf;

use clap::Args;

use super::corpus_args::CorpusArgs;
use super::paths::Destination;
use crate::Result;
use crate::api::options::{
    AnnotationOptions, CombinationOptions, CorrectionOptions, DictionaryOptions, LanguageOptions,
    Options, RuleOptions, SpeedOptions, TrainingOptions,
};
use crate::api::setup::Setup;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;

/// Train a model and save it
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign train corpus.txt --pair en-ar -o en-ar.model
  rulealign train corpus.txt --method ibm4 -o ibm4.model
  rulealign train new.txt --update en-ar.model -o en-ar.2.model")]
pub struct Train {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// Where to save the model
    #[arg(short, long, value_name = "MODEL")]
    output: Destination,
    #[command(flatten)]
    languages: LanguageOptions,
    /// Add the corpus to what this model has learnt; its own corpus is not needed
    #[arg(long, value_name = "MODEL")]
    update: Option<PathBuf>,
    #[command(flatten)]
    entries: DictionaryOptions,
    #[command(flatten)]
    corrected: CorrectionOptions,
    #[command(flatten)]
    annotations: AnnotationOptions,
    #[command(flatten)]
    speed: SpeedOptions,
    #[command(flatten)]
    training: TrainingOptions,
    #[command(flatten)]
    combination: CombinationOptions,
}

impl Train {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(Some(&self.output))?;
        let Self {
            languages, entries, corrected, annotations, speed, training, combination, ..
        } = self;
        let has_corrections = corrected.corrections.is_some();
        let rules = RuleOptions { entries, corrected, speed, ..RuleOptions::default() };
        let text = self.corpus.text.clone();
        let options = Options {
            languages,
            text,
            training,
            combination,
            rules,
            annotations,
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let base = self.update.as_deref().map(|path| setup.load_model(path)).transpose()?;
        let corpus = setup.read(self.corpus.files(), base.as_deref())?;
        if corpus.has_links && !has_corrections {
            let file = self.corpus.corpus.display();
            messages::warn(format_args!(
                "{file}: its column of links is not read; to learn from those, give the file as --corrections too"
            ));
        }
        output.write(setup.train(base, &corpus, &Cancel::default())?.to_bytes())?;
        output.finish()
    }
}
