//! Loads all that an aligner holds besides its model.

use std::path::Path;
use std::sync::Arc;

use super::Setup;
use crate::Result;
use crate::api::options::RuleOptions;
use crate::knowledge::encoder::{Encoder, Purpose};
use crate::knowledge::lexicon::dictionary::Dictionary;
use crate::knowledge::lexicon::induce;
use crate::knowledge::lexicon::transliteration::Transliterator;
use crate::knowledge::stats::Model;
use crate::knowledge::syntax::Grammar;
use crate::knowledge::syntax::parsing::Parser;
use crate::linking::aligner::Rules;
use crate::linking::engine::gauges;
use crate::linking::engine::scorer::Scorer;
use crate::linking::rules::Pack;
use crate::text::corpus::raw;
use crate::text::language::Language;
use crate::text::language::codes::{pair_name, resource_of};
use crate::text::side::Side::{self, Other};

impl Setup {
    /// The model need not be trained yet.
    pub(super) fn load_rules(&self, model: &Model) -> Result<Rules> {
        let strictness = self.options.rules.strictness;
        let (codes, resources) = (model.pair.codes(), &self.resources);
        let (pack, grammar) =
            rayon::join(|| self.load_pack(model), || Grammar::load(codes, resources));
        let (transliterator, pack) = (Transliterator::load(codes, resources)?, pack?);
        let mut grammar = grammar?;
        if pack.asks_for_other_tags() {
            grammar.other_parser = Parser::load(codes[Other], resources)?.map(Arc::new);
        }
        Ok(Rules {
            dictionary: self.load_dictionary(model, &pack.languages)?,
            corrections: None,
            is_held_out: false,
            scorer: Scorer::new(&pack.settings.scorer_weights)?.into(),
            grammar,
            transliterator: transliterator.into(),
            users_files: self.users_files(&pack)?,
            pack,
            decoding: self.options.decoding.chosen(),
            strictness,
            fast: self.options.rules.speed.fast,
            encoder: self.word_encoder()?,
            recognition: None,
        })
    }

    pub fn load_pack(&self, model: &Model) -> Result<Pack> {
        let RuleOptions { ref rules, style, .. } = self.options.rules;
        Pack::load(model.pair.codes(), rules, style, &self.resources)
    }

    pub(super) fn load_encoder(&self, purpose: Purpose) -> Result<Option<Encoder>> {
        let request = self.options.rules.pretrained.request(purpose);
        request.map(|request| Encoder::load(&request, &self.resources)).transpose()
    }

    pub fn word_encoder(&self) -> Result<Option<Arc<Encoder>>> {
        if let Some(loaded) = self.word_encoder.get() {
            return loaded.clone();
        }
        let loaded = self.load_encoder(Purpose::Words).map(|encoder| encoder.map(Arc::new));
        self.word_encoder.get_or_init(|| loaded).clone()
    }

    /// `languages` are by side.
    pub(super) fn load_dictionary(
        &self,
        model: &Model,
        languages: &[Language; 2],
    ) -> Result<Option<Arc<Dictionary>>> {
        let Some(file) = &self.dictionary else { return Ok(None) };
        let spellings = languages.each_ref().map(|language| &language.spelling);
        let tokenizers =
            raw::tokenizers(&model.pair.columns(), model.segmentation, &self.resources)?;
        let is_text_raw = self.options.text.tokenize;
        Ok(Some(
            Dictionary::new(
                file,
                &model.pair,
                spellings,
                &tokenizers,
                is_text_raw,
                &self.resources,
            )?
            .into(),
        ))
    }

    /// The user's own rule and language files in a pack, by their names without the folders.
    pub(super) fn users_files(&self, pack: &Pack) -> Result<Vec<String>> {
        let resources = &self.resources;
        let of_pair = pair_name(pack.codes(), "rules/{}.yaml", resources)?;
        let mut paths = Vec::from_iter(of_pair.map(|name| format!("rules/{name}.yaml")));
        for code in pack.codes() {
            paths.extend(resource_of(code, "lexicons/{}.yaml", resources)?);
        }
        paths.retain(|name| resources.is_users(name));
        paths.extend(
            pack.files.iter().filter(|file| !file.is_built_in).map(|file| file.name.clone()),
        );
        // A pipe's name says nothing of what it held.
        let files = paths.iter().map(Path::new).filter(|path| path.extension().is_some());
        Ok(files.filter_map(|path| Some(path.file_name()?.display().to_string())).collect())
    }

    /// The pack, with the function words and the traits that the model shows.
    pub fn outlined(&self, pack: &Pack, model: &Model) -> Result<Pack> {
        let derive = |side| induce::outline(model, side, &pack.languages, &pack.common_classes);
        let mut pack = pack.with_outlines(Side::BOTH.map(derive), &self.resources)?;
        pack.decide_traits(|gauge, side, languages| gauges::read(gauge, side, model, languages));
        Ok(pack)
    }

    /// Takes in what only a trained model can tell, such as an undescribed language's function words.
    pub(super) fn complete_rules(&self, rules: &mut Rules, model: &Model) -> Result<()> {
        rules.pack = self.outlined(&rules.pack, model)?;
        rules.recognition =
            rules.encoder.as_ref().and_then(|encoder| gauges::recognition(encoder, model));
        rules.check_encoder()
    }
}
