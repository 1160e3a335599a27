//! From a corpus to the outline and the parser of one of its languages.

use super::Setup;
use crate::knowledge::syntax::Grammar;
use crate::linking::aligner::Aligner;
use crate::linking::rules::Pack;
use crate::support::cancel::Cancel;
use crate::text::corpus::Corpus;
use crate::text::language::Codes;
use crate::text::side::Side::{Main, Other};
use crate::tools::grammar::LearntGrammar;
use crate::{Error, Result};

impl Setup {
    /// The other side's, from the main side's trees and function words.
    pub fn learn_grammar(&self, corpus: &Corpus, cancel: &Cancel) -> Result<LearntGrammar> {
        super::check_has_pairs(corpus)?;
        let (pair, samples) = self.pair_and_samples(corpus)?;
        if let Some(code) = &self.options.other_language
            && pair.side_with_code(code, Codes::of(&self.resources)?) != Some(Other)
        {
            return Err(Error::option(format!("`{code}` is not a language of {}", pair.columns()))
                .remedy(format!("correct {}", self.naming.name("language"))));
        }
        if Grammar::load(pair.codes(), &self.resources)?.parser.is_none() {
            return Err(Error::new(format!("`{}` has no parser to learn from", pair.codes[Main]))
                .remedy("use a translation into a language that has one; `rulealign languages` lists them"));
        }
        let model = self.train_from(self.starting_model(pair, &samples)?, corpus, cancel)?;
        let mut rules = self.load_rules(&model)?;
        // What was learnt of the language before has no say, so the same corpus gives the same files.
        let pack = Pack::to_learn_outline(model.pair.codes(), &self.resources)?;
        rules.pack = self.outlined(&pack, &model)?;
        rules.grammar.other_parser = None;
        LearntGrammar::of(&Aligner::new(model.into(), rules, None), corpus, cancel)
    }
}
