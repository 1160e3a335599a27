//! `learn-grammar`.

use std::path::PathBuf;

use clap::Args;

use super::corpus_args::CorpusArgs;
use crate::Result;
use crate::api::options::{LanguageOptions, Options, StarterOptions};
use crate::api::setup::Setup;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::support::io::resources::Resources;

/// Learn a language's function words, traits and parser from its translation into a known language
#[derive(Args)]
#[command(after_help = "Example:
  rulealign learn-grammar bible.txt --pair es-quz -o quechua
  rulealign align stories.txt --pair quz-ay --resources quechua")]
pub struct LearnGrammar {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// The folder to write into, for --resources
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Replace files that are there already
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    languages: LanguageOptions,
    /// The language to learn [default: the one of which less is known]
    #[arg(long, value_name = "CODE")]
    language: Option<String>,
    #[command(flatten)]
    start: StarterOptions,
}

impl LearnGrammar {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let options = Options {
            languages: self.languages,
            text: self.corpus.text.clone(),
            training: self.start.into(),
            other_language: self.language,
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let corpus = setup.read(self.corpus.files(), None)?;
        let grammar = setup.learn_grammar(&corpus, &Cancel::default())?;
        grammar.save(&self.output, self.force)?;
        messages::note(format_args!(
            "learnt `{}` from {} trees of `{}`; use it with --resources {}",
            grammar.code,
            grammar.tree_count,
            grammar.outline.learnt_from,
            self.output.display()
        ));
        Ok(())
    }
}
