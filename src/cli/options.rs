//! Arguments that several commands share, besides the groups of `api::options`.

use std::path::PathBuf;

use clap::Args;

use crate::Result;
use crate::api::options::{LanguageOptions, Options, RuleOptions};
use crate::api::setup::Setup;
use crate::knowledge::syntax::parsing::TreeReader;
use crate::knowledge::syntax::tree::Tree;
use crate::linking::aligner::Aligner;
use crate::support::io::resources::Resources;
use crate::text::formats::gold::{Gold, GoldRow};
use crate::text::language::LanguagePair;
use crate::text::side::Side::Main;

#[derive(Args)]
pub struct ParsesArg {
    /// Trees of the main side (English, if the pair has it), as CoNLL-U or Penn brackets
    #[arg(long, value_name = "FILE")]
    parses: Option<PathBuf>,
}

impl ParsesArg {
    pub fn open(&self, pair: &LanguagePair, resources: &Resources) -> Result<Option<TreeReader>> {
        let open = |path| TreeReader::open(path, &pair.codes[Main], resources);
        self.parses.as_deref().map(open).transpose()
    }

    /// A tree for each of `pairs`, which are the first lines of the text that was parsed.
    pub fn of_pairs<'a>(
        &self,
        pairs: impl Iterator<Item = [Vec<&'a str>; 2]>,
        languages: &LanguagePair,
        resources: &Resources,
    ) -> Result<Option<Vec<Tree>>> {
        let reader = self.open(languages, resources)?;
        reader.map(|mut reader| reader.next_trees(pairs, languages)).transpose()
    }

    pub fn of_gold(
        &self,
        gold: &Gold,
        languages: &LanguagePair,
        resources: &Resources,
    ) -> Result<Option<Vec<Tree>>> {
        self.of_pairs(gold.rows.iter().map(GoldRow::sides_to_align), languages, resources)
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
}

impl AlignerArgs {
    pub fn options(&self) -> Options {
        Options {
            languages: self.languages.clone(),
            rules: self.rules.clone(),
            ..Options::default()
        }
    }

    pub fn load(&self, resources: &Resources) -> Result<Aligner> {
        let setup = Setup::for_command(self.options(), resources)?;
        setup.aligner(setup.load_model(&self.model)?)
    }
}
