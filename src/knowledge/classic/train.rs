//! From a corpus to a model that holds a classic method, and the lexicon that its links make.

use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::classes::Classes;
use super::direction::Direction;
use super::linker::{Learnt, Linker, Summary};
use super::phrase::Phrases;
use super::recipe::{Method, Recipe};
use super::text::{Text, UNKNOWN};
use crate::Result;
use crate::knowledge::stats::{self, Model, Training, WordList};
use crate::support::cancel::Cancel;
use crate::text::corpus::{Corpus, Vocabulary};
use crate::text::side::Column;
use crate::text::side::Side::{self, Main};

/// `base` gives the languages and their spelling. Whatever else it knows is left out. `training`
/// is for the statistics that the rules use, and does not change the method's own links. `forms` are
/// from [`Model::fold_vocabulary`].
pub fn train(
    base: Model,
    corpus: &Corpus,
    forms: [Vec<String>; 2],
    recipe: &Recipe,
    training: &Training<'_>,
    cancel: &Cancel,
) -> Result<Model> {
    let (columns, source_side) =
        (base.pair.by_side(Column::BOTH), base.pair.side_of(Column::Source));
    let spelling = base.words.each_ref().map(|list| list.spelling.clone());
    let mut words: [Vocabulary; 2] = Default::default();
    let ids: [Vec<u32>; 2] = Side::BOTH.map(|side| {
        let counted = forms[side].iter().zip(&corpus.counts[columns[side]]);
        let id = |(form, &count): (&String, &u64)| match count {
            0 => UNKNOWN,
            _ => words[side].intern(form),
        };
        counted.map(id).collect()
    });
    let sizes = words.each_ref().map(Vocabulary::len);
    let text = Text::new(corpus, columns[Main], sizes, |side, token| ids[side][token as usize])?;
    let text = Text { cancel: cancel.clone(), ..text };

    let Recipe { method, directions, heuristic, .. } = *recipe;
    let learnt = learn(&text, recipe, source_side);
    cancel.check()?;
    let summary = Summary { method, directions, heuristic };
    let linker = Linker { summary, source_side, spelling, words, learnt };

    let model = with_lexicon(base, &linker, &text);
    cancel.check()?;
    let training = Training { keep_lexicon: true, ..*training };
    let mut model = stats::train_folded(model, corpus, forms, &training, cancel)?;
    model.classic = Some(linker.to_section().into());
    Ok(model)
}

fn learn(text: &Text, recipe: &Recipe, source_side: Side) -> Learnt {
    let iterations = |model| recipe.steps.iter().find(|step| step.0 == model).map(|step| step.1);
    let induce = |side| match iterations(Method::Ibm4).or(iterations(Method::Ibm5)) {
        Some(_) => Classes::induce(text, side, recipe.word_classes),
        None => Classes::default(),
    };
    let classes = Side::map_in_parallel(induce);
    let mut directions = [None, None];
    for (column, name) in Column::BOTH.into_iter().zip(["forward", "reverse"]) {
        if recipe.directions.given_columns()[column] || recipe.method == Method::Phrase {
            let given = source_side.own_first(Side::BOTH)[column];
            directions[given] = Some(Direction::train(text, given, recipe, &classes, name));
        }
    }
    let phrases = match (&directions, iterations(Method::Phrase)) {
        ([Some(first), Some(second)], Some(iterations)) => {
            Some(Phrases::train(text, [first, second], iterations))
        }
        _ => None,
    };
    Learnt { directions, phrases }
}

/// Gives the model the text's words, and the number of links between each two.
fn with_lexicon(base: Model, linker: &Linker, text: &Text) -> Model {
    let mut lists = base
        .words
        .each_ref()
        .map(|list| WordList::new(list.spelling.clone(), list.stemmers.clone()));
    let ids: [Vec<u32>; 2] = Side::BOTH.map(|side| {
        let counted = linker.words[side].words().zip(text.occurrences(side));
        counted.map(|(form, count)| lists[side].add(form, count as f64)).collect()
    });
    // Sums of whole numbers are exact, so their order does not matter.
    let counts = Mutex::new(FxHashMap::<[u32; 2], f64>::default());
    text.sum("counting links", |words| {
        let links = linker.link_words(words);
        let mut counts = counts.lock().unwrap_or_else(PoisonError::into_inner);
        for link in links {
            let pair = Side::BOTH.map(|side| ids[side][words[side][link.positions[side]] as usize]);
            *counts.entry(pair).or_default() += 1.0;
        }
        0.0
    });
    base.with_lexicon(lists, &counts.into_inner().unwrap_or_else(PoisonError::into_inner))
}
