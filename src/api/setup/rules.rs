//! Loads all that an aligner holds besides its model.

use std::sync::Arc;

use super::Setup;
use crate::Result;
use crate::api::options::RuleOptions;
use crate::knowledge::lexicon::dictionary::Dictionary;
use crate::knowledge::lexicon::induce;
use crate::knowledge::lexicon::transliteration::Transliterator;
use crate::knowledge::stats::Model;
use crate::knowledge::syntax::forest::ReorderRules;
use crate::knowledge::syntax::parsing::Parser;
use crate::linking::aligner::Rules;
use crate::linking::engine::scorer::Scorer;
use crate::linking::rules::Pack;
use crate::support::io::input::Lines;
use crate::text::language::LanguagePair;
use crate::text::side::Side::{self, Main};

impl Setup {
    pub(super) fn load_rules(&self, pair: &LanguagePair) -> Result<Rules> {
        let RuleOptions { ref rules, style, ref dictionary, strictness } = self.options.rules;
        let (codes, resources, decoding) =
            (pair.codes(), &self.resources, self.options.decoding.chosen());
        let (pack, parser) = rayon::join(
            || Pack::load(codes, rules, style, resources),
            || if decoding.is_some() { Ok(None) } else { Parser::load(codes[Main], resources) },
        );
        let reordering = match ReorderRules::load(&codes.join("-"), resources)? {
            None => ReorderRules::load("generic", resources)?,
            own => own,
        };
        let (transliterator, pack) = (Transliterator::load(codes, resources)?, pack?);
        let spellings = pack.languages.each_ref().map(|language| &language.spelling);
        let read_dictionary =
            |path| Dictionary::read(Lines::open(path)?, pair, spellings, resources);
        Ok(Rules {
            dictionary: dictionary.as_deref().map(read_dictionary).transpose()?.map(Arc::new),
            scorer: Scorer::new(&pack.settings.scorer_weights)?.into(),
            parser: parser?.map(Arc::new),
            reordering: reordering.map(Arc::new),
            transliterator: transliterator.into(),
            pack,
            decoding,
            strictness,
        })
    }

    /// Takes in what only a trained model can tell, such as an undescribed language's function words.
    pub(super) fn complete_rules(&self, rules: &mut Rules, model: &Model) -> Result<()> {
        let induced = Side::BOTH.map(|side| {
            let lacks_them = rules.pack.languages[side].lacks_function_words();
            if lacks_them { induce::function_words(&model.words[side]) } else { Vec::new() }
        });
        if induced.iter().any(|words| !words.is_empty()) {
            rules.pack = rules.pack.with_induced(induced, &self.resources)?;
        }
        if let Some(dictionary) = &rules.dictionary {
            dictionary.warn_if_swapped(&model.words);
        }
        Ok(())
    }
}
