//! The options of an aligner, and the files that they name, loaded.

use std::path::PathBuf;

use crate::Result;
use crate::knowledge::classic::Directions;
use crate::knowledge::lexicon::dictionary::Dictionary;
use crate::knowledge::lexicon::induce;
use crate::knowledge::lexicon::transliteration::Transliterator;
use crate::knowledge::stats::{Decoding, Model};
use crate::knowledge::syntax::forest::ReorderRules;
use crate::knowledge::syntax::parsing::Parser;
use crate::linking::engine::scorer::Scorer;
use crate::linking::rules::settings::ScorerWeight;
use crate::linking::rules::{Pack, Style};
use crate::support::io::input::Lines;
use crate::support::io::resources::Resources;
use crate::text::formats::symmetrize::Heuristic;
use crate::text::language::LanguagePair;
use crate::text::side::Side::{self, Main};

/// How to align, apart from the model.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub resources: Resources,
    /// Files to lay over the pair's pack, in order.
    pub overlays: Vec<PathBuf>,
    pub style: Style,
    /// Gives the statistical links alone, chosen in this way.
    pub statistical: Option<Decoding>,
    /// In place of a classic model's own, for its statistical links.
    pub directions: Option<Directions>,
    pub heuristic: Option<Heuristic>,
    pub dictionary: Option<PathBuf>,
    /// From 0 for the most links to 1 for the surest alone.
    pub strictness: Option<f32>,
}

/// All that the rules need, apart from the model. Loading it first finds a broken file before training.
pub struct Rules {
    pub pack: Pack,
    pub(super) parser: Option<Parser>,
    pub reordering: Option<ReorderRules>,
    pub(super) transliterator: Transliterator,
    pub(super) scorer: Scorer,
    pub(super) dictionary: Option<Dictionary>,
    pub(super) options: Options,
}

impl Rules {
    pub fn load(pair: &LanguagePair, options: &Options) -> Result<Self> {
        let Options { resources, overlays, style, statistical, .. } = options;
        let codes = pair.codes();
        let load_parser =
            || if statistical.is_some() { Ok(None) } else { Parser::load(codes[Main], resources) };
        let (pack, parser) =
            rayon::join(|| Pack::load(codes, overlays, *style, resources), load_parser);
        let reordering = match ReorderRules::load(&codes.join("-"), resources)? {
            None => ReorderRules::load("generic", resources)?,
            own => own,
        };
        let transliterator = Transliterator::load(codes, resources)?;
        let pack = pack?;
        let spellings = pack.languages.each_ref().map(|language| &language.spelling);
        let read_dictionary =
            |path| Dictionary::read(Lines::open(path)?, pair, spellings, resources);
        let dictionary = options.dictionary.as_deref().map(read_dictionary).transpose()?;
        let scorer = Scorer::new(&pack.settings.scorer_weights)?;
        Ok(Self {
            pack,
            parser: parser?,
            reordering,
            transliterator,
            scorer,
            dictionary,
            options: options.clone(),
        })
    }

    /// Takes in what only a trained model can tell: an undescribed language's function words.
    pub(super) fn complete_from(&mut self, model: &Model) -> Result<()> {
        let induced = Side::BOTH.map(|side| {
            let lacks_them = self.pack.languages[side].lacks_function_words();
            if lacks_them { induce::function_words(&model.words[side]) } else { Vec::new() }
        });
        if induced.iter().any(|words| !words.is_empty()) {
            self.pack = self.pack.with_induced(induced, &self.options.resources)?;
        }
        Ok(())
    }

    pub fn set_scorer_weights(&mut self, weights: Vec<ScorerWeight>) -> Result<()> {
        self.scorer = Scorer::new(&weights)?;
        self.pack.settings.scorer_weights = weights;
        Ok(())
    }
}
