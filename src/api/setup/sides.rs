//! Which language is the main one.
//!
//! It is the one whose tree helps more, whatever the order of the columns. But files that speak of a
//! main side were written for a certain one, and keep it.

use std::sync::Arc;

use super::Setup;
use crate::Result;
use crate::knowledge::starters;
use crate::knowledge::stats::Model;
use crate::linking::rules::intended::{self, WantedMain};
use crate::text::language::codes::pair_name;
use crate::text::language::{Codes, Columns, LanguagePair, Outline};
use crate::text::side::Side::{self, Main, Other};

/// Files that are found only under the main language's code and then the other's.
const PAIR_FILES: [&str; 4] = [
    "rules/{}.yaml",
    "grammars/{}.reorder.yaml",
    "lexicons/{}.names.tsv",
    "lexicons/{}.starter.tsv.gz",
];

impl Setup {
    /// `samples` hold some text of each column.
    pub(super) fn sides(&self, columns: &Columns, samples: &[String; 2]) -> Result<LanguagePair> {
        let named = LanguagePair::new(columns, &self.resources);
        let main = match self.required_main(&named)? {
            Some(side) => side,
            // A classic method's directions are those of the columns.
            None if self.recipe()?.is_some() => Main,
            None => self.side_with_better_tree(&named, named.by_side(samples.each_ref()))?,
        };
        Ok(if main == Main { named } else { named.exchanged() })
    }

    /// Turns a model round if the user's files need its other language as the main one.
    pub(super) fn match_sides(&self, model: &mut Arc<Model>) -> Result<()> {
        let mut named = model.pair.clone();
        if named.is_exchanged && named.has_claim(&self.resources) {
            named.is_exchanged = false;
            Arc::make_mut(model).pair = named.clone();
        } else if named.is_exchanged {
            named = named.exchanged();
        }
        let required = self.required_main(&named)?;
        let is_wrong = required.is_some_and(|side| (side == Other) != model.pair.is_exchanged);
        if is_wrong && model.classic.is_none() {
            Arc::make_mut(model).exchange_sides();
        }
        Ok(())
    }

    /// The side of `named` that has to be the main one, if any does.
    fn required_main(&self, named: &LanguagePair) -> Result<Option<Side>> {
        let resources = &self.resources;
        if let Some(code) = &self.options.other_language {
            return Ok(self.side_of_language(named, code)?.map(Side::opposite));
        }
        if named.has_claim(resources) {
            return Ok(Some(Main));
        }
        let wanted = intended::wanted_main(&self.options.rules.rules, resources)?;
        if let WantedMain::Language(code) = &wanted {
            return Ok(Some(self.side_of_language(named, code)?.unwrap_or(Main)));
        }
        let mut is_required = wanted == WantedMain::First
            || self.options.annotations.has_main_trees()
            || resources.is_users("rules/generic.yaml");
        for pattern in PAIR_FILES {
            is_required |= pair_name(named.codes(), pattern, resources)?.is_some();
        }
        Ok(is_required.then_some(Main))
    }

    fn side_of_language(&self, pair: &LanguagePair, code: &str) -> Result<Option<Side>> {
        Ok(pair.side_with_code(code, Codes::of(&self.resources)?))
    }

    /// The side whose learnt parser was the more accurate on held-out trees.
    /// Where neither is better, the codes decide, so that the order of the columns never does.
    fn side_with_better_tree(&self, pair: &LanguagePair, samples: [&String; 2]) -> Result<Side> {
        let merit = |side: Side| -> Result<f32> {
            let (code, resources) = (&pair.codes[side], &self.resources);
            let Some(outline) = Outline::load(code, resources)? else { return Ok(0.0) };
            // The parser of a modern language is worse than none on an ancient text.
            let is_unfit = starters::is_unlike_starter(code, samples[side], resources)?;
            Ok(if is_unfit { -1.0 } else { outline.parser_accuracy })
        };
        let by_tree = merit(Other)?.total_cmp(&merit(Main)?);
        let is_other = by_tree.then(pair.codes[Main].cmp(&pair.codes[Other])).is_gt();
        Ok(if is_other { Other } else { Main })
    }
}
