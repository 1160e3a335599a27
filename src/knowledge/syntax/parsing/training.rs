//! Learns a parser from a treebank. The same treebank always gives the same bytes.

use fearless_simd::dispatch;
use rayon::prelude::*;

use super::Parser;
use super::augment::{self, VARIANTS};
use super::sentence::Sentence;
use super::tagger::{self, Tagged};
use super::transitions::State;
use super::weights::{Learner, Weights};
use super::words::{TagCounts, Vocabulary, WordFeatures};
use crate::knowledge::syntax::tree::Node;
use crate::support::io::messages;
use crate::support::simd::simd_level;

/// How large a parser may be, and how long it may take to learn.
#[derive(Clone, Copy)]
pub enum Size {
    /// For a real treebank: a few megabytes.
    Full,
    /// For projected trees: some tens of kilobytes. Ten times the room gains about half a point of AER.
    Small,
}

struct Recipe {
    /// Each fold gets its vocabulary and its tags from the others, so it looks like unseen text.
    folds: usize,
    tagger_epochs: usize,
    parser_epochs: usize,
    /// The bits of an offset in the tables of tags, moves and relations.
    bits: [u32; 3],
    /// By how much the right move, and the right relation, must win. Wide margins withstand noise.
    margins: [i32; 2],
    /// A weight is at most this far from 0. Fewer steps pack better.
    weight_steps: i64,
    /// A rarer word is known by its spelling alone.
    min_occurrences: i32,
}

impl Size {
    fn recipe(self, tokens: usize) -> Recipe {
        let magnitude = tokens.max(1).ilog2();
        match self {
            Self::Full => {
                let bits = (magnitude + 5).clamp(14, 20);
                Recipe {
                    folds: 8,
                    tagger_epochs: 10,
                    parser_epochs: 16,
                    bits: [bits, bits + 1, bits - 1],
                    margins: [60, 20],
                    weight_steps: 127,
                    min_occurrences: 1,
                }
            }
            Self::Small => {
                let bits = magnitude.clamp(15, 19);
                Recipe {
                    folds: 4,
                    tagger_epochs: 4,
                    parser_epochs: 6,
                    bits: [bits, bits + 1, bits],
                    margins: [600, 200],
                    weight_steps: 12,
                    min_occurrences: 5,
                }
            }
        }
    }
}

struct Example {
    sentence: Tagged,
    gold: Vec<Node>,
}

/// One sentence and its altered copies.
type Family = [Example; VARIANTS];

pub fn train(treebank: &[Sentence]) -> Parser {
    train_sized(treebank, Size::Full)
}

pub fn train_sized(treebank: &[Sentence], size: Size) -> Parser {
    let recipe = size.recipe(treebank.iter().map(|sentence| sentence.tokens.len()).sum());
    let steps = recipe.folds + 1 + recipe.parser_epochs;
    let bar = messages::progress("training parser", Some(steps as u64));
    let (vocabulary, mut folds) = examples(treebank, &recipe);

    let tagger_without = |held_out: usize| {
        let others = folds.iter().enumerate().filter(|&(fold, _)| fold != held_out);
        let weights = train_tagger(others.flat_map(|(_, fold)| fold).collect(), &recipe);
        bar.inc(1);
        weights
    };
    let mut taggers: Vec<Weights> = (0..=folds.len()).into_par_iter().map(tagger_without).collect();
    let tags = taggers.remove(folds.len());
    for (fold, weights) in folds.iter_mut().zip(&taggers) {
        for example in fold.iter_mut().flatten() {
            let sentence = std::slice::from_mut(&mut example.sentence);
            dispatch!(simd_level(), simd => tagger::tag(simd, weights, sentence));
        }
    }

    let [_, move_bits, relation_bits] = recipe.bits;
    let [move_margin, relation_margin] = recipe.margins;
    let mut moves = Learner::new(move_bits, move_margin, 30);
    let mut relations = Learner::new(relation_bits, relation_margin, 20);
    let (mut families, mut state) = (folds.iter().flatten().collect::<Vec<_>>(), State::default());
    let mut random = fastrand::Rng::with_seed(2);
    for epoch in 0..recipe.parser_epochs {
        for example in shuffled(&mut families, &mut random) {
            state.start(&example.sentence);
            state.learn(&mut moves, &mut relations, &example.gold, epoch > 0);
        }
        bar.inc(1);
    }
    let [moves, relations] = [moves, relations].map(|learner| learner.finish(recipe.weight_steps));
    Parser { vocabulary, tags, moves, relations }
}

fn examples(treebank: &[Sentence], recipe: &Recipe) -> (Vocabulary, Vec<Vec<Family>>) {
    let mut random = fastrand::Rng::with_seed(3);
    let pairs = treebank.iter().zip(treebank.iter().cycle().skip(1));
    let families: Vec<_> =
        pairs.map(|(sentence, next)| augment::variants(sentence, next, &mut random)).collect();
    let mut counts = TagCounts::default();
    families.iter().flatten().for_each(|sentence| counts.add(sentence, 1));
    // Each variant of a sentence has counted its words.
    let min_count = (recipe.min_occurrences - 1) * VARIANTS as i32 + 1;
    // Runs of sentences keep a document's rare words in one fold, and still mix the genres.
    const RUN: usize = 100;
    let fold = |fold: usize| {
        let members = || families.chunks(RUN).skip(fold).step_by(recipe.folds).flatten();
        let mut others = counts.clone();
        members().flatten().for_each(|sentence| others.add(sentence, -1));
        // A treebank of one run has no other words to go by.
        let vocabulary = if families.len() > RUN { &others } else { &counts }.vocabulary(min_count);
        let example = |sentence: &Sentence| {
            let words =
                sentence.tokens.iter().map(|token| WordFeatures::new(&token.form, &vocabulary));
            let tagged = Tagged { words: words.collect(), guesses: Vec::new() };
            Example { sentence: tagged, gold: sentence.tree().nodes }
        };
        members().map(|family| family.each_ref().map(example)).collect()
    };
    let folds = (0..recipe.folds).into_par_iter().map(fold).collect();
    (counts.vocabulary(min_count), folds)
}

/// One random variant of each sentence, in a new order.
fn shuffled<'a>(families: &mut [&'a Family], random: &mut fastrand::Rng) -> Vec<&'a Example> {
    // Drawing `u32`s keeps the order the same on 32-bit machines.
    for last in 1..families.len() {
        families.swap(last, random.u32(..=last as u32) as usize);
    }
    families.iter().map(|family| &family[random.u32(..VARIANTS as u32) as usize]).collect()
}

fn train_tagger(mut families: Vec<&Family>, recipe: &Recipe) -> Weights {
    let mut learner = Learner::new(recipe.bits[0], 40, 40);
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..recipe.tagger_epochs {
        for example in shuffled(&mut families, &mut random) {
            tagger::learn(&mut learner, &example.sentence.words, &example.gold);
        }
    }
    learner.finish(recipe.weight_steps)
}
