//! Arguments that several commands share, besides the groups of `api::options`.

use std::path::PathBuf;

use clap::Args;

use crate::Result;
use crate::api::Parses;
use crate::api::options::{LanguageOptions, Options, RuleOptions};
use crate::api::setup::Setup;
use crate::knowledge::syntax::annotation::{AnnotationReader, Annotations};
use crate::knowledge::syntax::parsing::TreeReader;
use crate::linking::aligner::Aligner;
use crate::support::io::resources::Resources;
use crate::text::formats::gold::{Gold, GoldRow};
use crate::text::language::LanguagePair;
use crate::text::side::Side;

#[derive(Args)]
pub struct ParsesArg {
    /// Trees of the main side (English, if the pair has it), as CoNLL-U or Penn brackets
    #[arg(long, value_name = "FILE")]
    parses: Option<PathBuf>,
    /// The same for the other side
    #[arg(long, value_name = "FILE")]
    other_parses: Option<PathBuf>,
    /// Interlinear glosses of the other side, in the main side's language
    #[arg(long, value_name = "FILE")]
    glosses: Option<PathBuf>,
}

impl ParsesArg {
    pub fn open(&self, pair: &LanguagePair, resources: &Resources) -> Result<AnnotationReader> {
        let parses = [
            self.parses.as_ref().map(Parses::file),
            self.other_parses.as_ref().map(|path| Parses::file(path).other_side()),
            self.glosses.as_ref().map(|path| Parses::file(path).glosses()),
        ];
        let head_rules = |side: Side| TreeReader::head_rules(&pair.codes[side], resources);
        let all = parses.into_iter().flatten().reduce(Parses::and);
        Ok(all.map(|all| all.open(pair, head_rules)).transpose()?.unwrap_or_default())
    }

    /// For each of `pairs`, which are the first lines of the text that was parsed, or else for none.
    pub fn of_pairs<'a>(
        &self,
        pairs: impl Iterator<Item = [Vec<&'a str>; 2]>,
        languages: &LanguagePair,
        resources: &Resources,
    ) -> Result<Vec<Annotations>> {
        self.open(languages, resources)?.read(pairs, languages)
    }

    pub fn of_gold(
        &self,
        gold: &Gold,
        languages: &LanguagePair,
        resources: &Resources,
    ) -> Result<Vec<Annotations>> {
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
