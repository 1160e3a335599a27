//! A trained model. All that it learns is counts: c(e, f) for pairs of words, n(e) for words, and
//! c(d, C) for jumps. The stems' counts are sums of those:
//!
//! ```text
//! cₖ(E, F) = Σ c(e, f)        over the words e and f whose stems at level k are E and F
//! cₖ(E)    = Σ cₖ(E, F)       over all F
//! ```
//!
//! Keeping the sums, and the jump weights, is only for speed.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::affixes::{AffixCounts, AffixWeights};
use super::edges::ClauseEdges;
use super::jumps::{JumpCounts, Jumps};
use super::links::LinkCounts;
use super::order::WordOrder;
use super::starter::FadedStarter;
use super::table::CountTable;
use super::words::{FINE_STEM, LEVELS, WORD, WordList};
use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Corpus, Segmentation};
use crate::text::language::{Language, LanguagePair};
use crate::text::side::Side::{self, Main, Other};

/// For the ids of each pair's words, by side: its links.
pub type CorrectedPairs = BTreeMap<[Vec<u32>; 2], Vec<[u16; 2]>>;

/// Sides are in the engine's order: the main language, then the other.
#[derive(Debug, Clone)]
pub struct Model {
    pub pair: LanguagePair,
    pub words: [WordList; 2],
    pub(super) lexicon: LinkCounts,
    /// For looking up the link counts of words, of fine stems and of coarse stems.
    pub(super) tables: [CountTable; LEVELS],
    pub(super) jump_counts: [JumpCounts; 2],
    pub(super) jumps: [Jumps; 2],
    /// By the side that bears the affixes.
    pub(super) affix_counts: [AffixCounts; 2],
    pub(super) affix_weights: [Option<AffixWeights>; 2],
    /// What was learnt about word order with the help of trees.
    pub order: Option<WordOrder>,
    /// The starter whose counts are among the model's.
    pub starter: Option<FadedStarter>,
    /// The checksums of the dictionaries whose entries are among the model's counts.
    pub(super) dictionaries: Vec<u32>,
    /// The corrections that are among them.
    pub(super) corrected: CorrectedPairs,
    pub edges: [ClauseEdges; 2],
    /// The names of the user's rule and language files that it was trained with.
    pub users_files: Vec<String>,
    /// How raw text is split for this model.
    pub segmentation: Segmentation,
    /// The parameters of the classic method that made the lexicon, if one did. This module only stores them.
    pub classic: Option<Arc<[u8]>>,
}

impl Model {
    /// A model that knows how its languages are spelt, and nothing more.
    pub fn untrained(pair: LanguagePair, resources: &Resources) -> Result<Self> {
        let list = |code| {
            Language::load(code, resources)
                .map(|language| WordList::new(language.spelling, language.stems))
        };
        let words = [list(&pair.codes[Main])?, list(&pair.codes[Other])?];
        Ok(Self::new(pair, words, LinkCounts::default(), Default::default()))
    }

    pub(super) fn new(
        pair: LanguagePair,
        words: [WordList; 2],
        links: LinkCounts,
        jump_counts: [JumpCounts; 2],
    ) -> Self {
        let mut model = Self {
            pair,
            words,
            lexicon: LinkCounts::default(),
            tables: Default::default(),
            jumps: jump_counts.each_ref().map(Jumps::new),
            jump_counts,
            affix_counts: Default::default(),
            affix_weights: Default::default(),
            order: None,
            starter: None,
            dictionaries: Vec::new(),
            corrected: CorrectedPairs::new(),
            edges: Default::default(),
            users_files: Vec::new(),
            segmentation: Segmentation::default(),
            classic: None,
        };
        model.set_links(links);
        model
    }

    pub(super) fn set_jumps(&mut self, counts: [JumpCounts; 2]) {
        (self.jumps, self.jump_counts) = (counts.each_ref().map(Jumps::new), counts);
    }

    /// The words must have their classes by now.
    pub(super) fn set_affixes(&mut self, counts: [AffixCounts; 2]) {
        self.affix_weights = Side::BOTH.map(|side| {
            AffixWeights::new(&counts[side], &self.words[side], &self.words[side.opposite()])
        });
        self.affix_counts = counts;
    }

    pub(super) fn set_links(&mut self, links: LinkCounts) {
        let sum_links = || {
            let mut totals = self.words.each_ref().map(|list| vec![0.0; list.len()]);
            for (main, other, count) in links.pairs() {
                totals[Main][main as usize] += f64::from(count);
                totals[Other][other as usize] += f64::from(count);
            }
            totals
        };
        let ([fine, coarse], (words, totals)) =
            rayon::join(|| self.stem_tables(&links), || (CountTable::new(&links), sum_links()));
        self.words.iter_mut().zip(totals).for_each(|(list, totals)| list.set_links(totals));
        (self.lexicon, self.tables) = (links, [words, fine, coarse]);
    }

    /// Counts of words, summed for the fine and the coarse stems.
    pub(super) fn stem_tables(&self, links: &LinkCounts) -> [CountTable; 2] {
        let merged = |counts: &LinkCounts, level: usize| {
            let stems = self.words.each_ref().map(|list| &list.levels[level].stems[..]);
            let sizes = self.words.each_ref().map(|list| list.levels[level + 1].vocabulary.len());
            counts.merged(stems, sizes)
        };
        let fine = merged(links, WORD);
        rayon::join(|| CountTable::new(&fine), || CountTable::new(&merged(&fine, FINE_STEM))).into()
    }

    /// Adds to the link counts. A negative count takes links away.
    pub(super) fn add_links(&mut self, added: impl Iterator<Item = ([u32; 2], f32)>) {
        let known = self.links().map(|(main, other, count)| ([main, other], count));
        self.set_links(LinkCounts::summing(known.chain(added), self.words[Main].len()));
    }

    /// Replaces the words and the alignment lexicon, and keeps what was learnt about word order and affixes.
    /// `links` is by the ids that `words` gave out.
    pub fn with_lexicon(self, mut words: [WordList; 2], links: &FxHashMap<[u32; 2], f64>) -> Self {
        for (list, old) in words.iter_mut().zip(&self.words) {
            (list.common, list.endings) = (old.common.clone(), old.endings.clone());
        }
        let links = links.iter().map(|(&ids, &count)| (ids, count as f32));
        let lexicon = LinkCounts::summing(links, words[Main].len());
        let Self { order, segmentation, affix_counts, affix_weights, edges, users_files, .. } =
            self;
        let new = Self::new(self.pair, words, lexicon, self.jump_counts);
        Self { order, segmentation, affix_counts, affix_weights, edges, users_files, ..new }
    }

    /// For each side, the folded form of each of the corpus's tokens, by the corpus's id.
    pub fn fold_vocabulary(&self, corpus: &Corpus) -> [Vec<String>; 2] {
        Side::map_in_parallel(|side| {
            let tokens = &corpus.tokens[self.pair.column_of(side)];
            let fold = |id| self.words[side].spelling.fold(tokens.word(id));
            (0..tokens.len() as u32).into_par_iter().map(fold).collect()
        })
    }

    pub(super) fn share_swapped(&self) -> Option<f32> {
        self.order.as_ref().map(|order| order.counts.swaps.share_swapped())
    }

    /// The alignment lexicon: each pair's main id, other id and number of links.
    pub fn links(&self) -> impl Iterator<Item = (u32, u32, f32)> {
        self.lexicon.pairs()
    }

    pub fn link_count(&self, [main, other]: [u32; 2]) -> f32 {
        self.tables[WORD].get(main, other)
    }

    /// The links of a word of `side` to any of `partners`.
    pub fn links_to(&self, side: Side, word: u32, partners: &[u32]) -> f64 {
        partners.iter().map(|&partner| f64::from(self.link_count(side.pair(word, partner)))).sum()
    }

    /// log(p(e, f) / (p(e) p(f))), from a pair's links and its words' occurrences.
    pub fn pmi(&self, links: f32, occurrences: [f32; 2]) -> f32 {
        let [main, other] = &self.words;
        let scale = main.total_occurrences * other.total_occurrences / main.total_links;
        (links * scale as f32 / (occurrences[Main].max(1.0) * occurrences[Other].max(1.0))).ln()
    }
}
