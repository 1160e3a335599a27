//! Arguments that several commands share.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use crate::Result;
use crate::aligner::{Aligner, Options, Rules, setup};
use crate::engine::strictness;
use crate::io::resources::Resources;
use crate::language::Columns;
use crate::rules::Style;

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
            statistical: None,
            dictionary: self.dictionary.clone(),
            strictness: Some(self.strictness),
        }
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
        let rules = Rules::load(&model.pair, &self.rules.options(resources))?;
        Ok(Aligner::new(Arc::new(model), rules))
    }
}
