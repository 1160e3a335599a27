//! Arguments that several commands share.

use std::path::PathBuf;

use clap::Args;

use crate::Result;
use crate::knowledge::syntax::parsing::TreeReader;
use crate::knowledge::syntax::tree::Tree;
use crate::linking::aligner::{Aligner, Options, setup};
use crate::linking::engine::strictness;
use crate::linking::rules::Style;
use crate::support::io::resources::Resources;
use crate::text::formats::gold::{Gold, GoldRow};
use crate::text::language::{Columns, LanguagePair};
use crate::text::side::Side::Main;

#[derive(Args)]
pub struct PairArg {
    /// The languages in the order of the columns, such as en-ar [default: the model's, or detected]
    #[arg(long, value_name = "xx-yy")]
    pub pair: Option<Columns>,
}

#[derive(Args)]
pub struct RuleArgs {
    /// A rule file to lay over the pair's pack; may be repeated
    #[arg(long = "rules", value_name = "FILE")]
    pub overlays: Vec<PathBuf>,
    /// Where a preposition without a counterpart goes
    #[arg(long, value_enum, default_value_t)]
    pub style: Style,
    /// Translations to trust, as TSV: source words, a tab, target words
    #[arg(long, value_name = "FILE")]
    pub dictionary: Option<PathBuf>,
    /// From 0 (more recall) to 1 (more precision); raising it never adds a link
    #[arg(long, value_name = "0..1", default_value_t = strictness::NEUTRAL, value_parser = parse_share)]
    pub strictness: f32,
}

fn parse_share(text: &str) -> std::result::Result<f32, &'static str> {
    text.parse().ok().filter(|share| (0.0..=1.0).contains(share)).ok_or("give a number from 0 to 1")
}

impl RuleArgs {
    pub fn options(&self, resources: &Resources) -> Options {
        Options {
            resources: resources.clone(),
            overlays: self.overlays.clone(),
            style: self.style,
            dictionary: self.dictionary.clone(),
            strictness: Some(self.strictness),
            ..Options::default()
        }
    }
}

#[derive(Args)]
pub struct ParsesArg {
    /// Trees of the English side (or else of the first), as CoNLL-U or Penn brackets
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
        let Some(mut reader) = self.open(languages, resources)? else { return Ok(None) };
        let read = |(pair, line)| reader.next_tree(&languages.by_side::<Vec<_>>(pair)[Main], line);
        pairs.zip(1..).map(read).collect::<Result<_>>().map(Some)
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
    pub pair: PairArg,
    #[command(flatten)]
    pub rules: RuleArgs,
}

impl AlignerArgs {
    pub fn load(&self, resources: &Resources) -> Result<Aligner> {
        let model = setup::saved_model(&self.model, self.pair.pair.as_ref())?;
        Aligner::load(model, &self.rules.options(resources))
    }
}
