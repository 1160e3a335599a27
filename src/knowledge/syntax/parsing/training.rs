//! Learns a parser from a treebank. The same treebank always gives the same bytes.

use fearless_simd::dispatch;
use rayon::prelude::*;

use super::Parser;
use super::augment::{self, VARIANTS};
use super::sentence::Sentence;
use super::tagger::{self, Tagged};
use super::transitions::State;
use super::weights::{Learner, Weights};
use super::words::{TagCounts, WordFeatures};
use crate::knowledge::syntax::tree::Node;
use crate::support::io::messages;
use crate::support::simd::simd_level;

/// Each fold gets its vocabulary and its tags from the others, so it looks like unseen text.
const FOLDS: usize = 8;
const TAGGER_EPOCHS: usize = 10;
const PARSER_EPOCHS: usize = 16;

struct Example {
    sentence: Tagged,
    gold: Vec<Node>,
}

/// One sentence and its altered copies.
type Family = [Example; VARIANTS];

pub fn train(treebank: &[Sentence]) -> Parser {
    let bar = messages::progress("training parser", Some((FOLDS + 1 + PARSER_EPOCHS) as u64));
    let (counts, mut folds) = examples(treebank);
    // Tables grow with the treebank, up to a few megabytes.
    let tokens: usize = treebank.iter().map(|sentence| sentence.tokens.len()).sum();
    let bits = (tokens.max(1).ilog2() + 5).clamp(14, 20);

    let tagger_without = |held_out: usize| {
        let others = folds.iter().enumerate().filter(|&(fold, _)| fold != held_out);
        let weights = train_tagger(others.flat_map(|(_, fold)| fold).collect(), bits);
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

    let mut moves = Learner::new(bits + 1, 60, 30);
    let mut relations = Learner::new(bits - 1, 20, 20);
    let (mut families, mut state) = (folds.iter().flatten().collect::<Vec<_>>(), State::default());
    let mut random = fastrand::Rng::with_seed(2);
    for epoch in 0..PARSER_EPOCHS {
        for example in shuffled(&mut families, &mut random) {
            state.start(&example.sentence);
            state.learn(&mut moves, &mut relations, &example.gold, epoch > 0);
        }
        bar.inc(1);
    }
    let (moves, relations) = (moves.finish(), relations.finish());
    Parser { vocabulary: counts.vocabulary(), tags, moves, relations }
}

fn examples(treebank: &[Sentence]) -> (TagCounts, Vec<Vec<Family>>) {
    let mut random = fastrand::Rng::with_seed(3);
    let pairs = treebank.iter().zip(treebank.iter().cycle().skip(1));
    let families: Vec<_> =
        pairs.map(|(sentence, next)| augment::variants(sentence, next, &mut random)).collect();
    let mut counts = TagCounts::default();
    families.iter().flatten().for_each(|sentence| counts.add(sentence, 1));
    // Runs of sentences keep a document's rare words in one fold, and still mix the genres.
    const RUN: usize = 100;
    let fold = |fold: usize| {
        let members = || families.chunks(RUN).skip(fold).step_by(FOLDS).flatten();
        let mut others = counts.clone();
        members().flatten().for_each(|sentence| others.add(sentence, -1));
        // A treebank of one run has no other words to go by.
        let vocabulary = if families.len() > RUN { &others } else { &counts }.vocabulary();
        let example = |sentence: &Sentence| {
            let words =
                sentence.tokens.iter().map(|token| WordFeatures::new(&token.form, &vocabulary));
            let tagged = Tagged { words: words.collect(), guesses: Vec::new() };
            Example { sentence: tagged, gold: sentence.tree().nodes }
        };
        members().map(|family| family.each_ref().map(example)).collect()
    };
    let folds = (0..FOLDS).into_par_iter().map(fold).collect();
    (counts, folds)
}

/// One random variant of each sentence, in a new order.
fn shuffled<'a>(families: &mut [&'a Family], random: &mut fastrand::Rng) -> Vec<&'a Example> {
    // Drawing `u32`s keeps the order the same on 32-bit machines.
    for last in 1..families.len() {
        families.swap(last, random.u32(..=last as u32) as usize);
    }
    families.iter().map(|family| &family[random.u32(..VARIANTS as u32) as usize]).collect()
}

fn train_tagger(mut families: Vec<&Family>, bits: u32) -> Weights {
    let mut learner = Learner::new(bits, 40, 40);
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..TAGGER_EPOCHS {
        for example in shuffled(&mut families, &mut random) {
            tagger::learn(&mut learner, &example.sentence.words, &example.gold);
        }
    }
    learner.finish()
}
