//! What each stage did to an aligned pair, for explaining it. Positions are `[main, other]`.

use std::borrow::Cow;

use super::{Aligned, Rules, cache};
use crate::knowledge::encoder::Similarities;
use crate::knowledge::stats::Posteriors;
use crate::linking::engine::content::{Candidate, Clues, ContentWord, Sources};
use crate::linking::engine::links::Links;
use crate::linking::engine::pair::Pair;
use crate::linking::engine::provenance::EncoderEvidence;
use crate::linking::engine::scorer::context::PairContext;
use crate::linking::engine::{entries, guesses};
use crate::linking::rules::Pack;
use crate::text::language::LanguagePair;
use crate::text::side::Side::{self, Main, Other};

impl<'a> Aligned<'a> {
    pub fn pack(&self) -> &'a Pack {
        &self.aligner.rules.pack
    }

    pub fn rules(&self) -> &'a Rules {
        &self.aligner.rules
    }

    /// `None` without an encoder.
    pub fn similarities(&self) -> Option<&'a Similarities> {
        self.worker.similarities.as_deref()
    }

    /// The same for two words, linked or not.
    pub fn encoder_evidence(&self, positions: [usize; 2]) -> Option<EncoderEvidence> {
        EncoderEvidence::of(&self.worker.posteriors, positions)
    }

    pub fn language_pair(&self) -> &'a LanguagePair {
        &self.aligner.model.pair
    }

    /// The links with their history, and the words that rules have left.
    pub fn record(&self) -> &'a Links {
        &self.worker.links
    }

    /// Neither side may be empty.
    pub fn posteriors(&self) -> &'a Posteriors {
        &self.worker.posteriors
    }

    /// By side, as the rules and the statistics see them.
    pub fn sentences(&self) -> [Vec<&'a ContentWord>; 2] {
        cache::sentences(&self.worker.caches)
    }

    /// The lemma of each word of a side, or else its form, folded.
    pub fn lemmas(&self, side: Side) -> Vec<Cow<'a, str>> {
        let spelling = &self.pack().languages[side].spelling;
        self.worker.caches[side].lemmas(&self.worker.annotations.notes[side], spelling)
    }

    /// All that Phase I scored, linked or not.
    pub fn candidates(&self) -> &'a [Candidate] {
        &self.worker.content.candidates
    }

    /// Up to `limit` of the main side's orders besides the written one, each with the ids of the
    /// rules that made it. Those that take the fewest rules come first.
    pub fn reorderings(&self, limit: usize) -> Vec<(Vec<usize>, Vec<&'a str>)> {
        const LOOKED_AT: usize = 4096;
        let is_built =
            self.tree().is_some() && self.aligner.reordering().in_distances && self.has_words();
        if !is_built {
            return Vec::new();
        }
        let rules = &self.aligner.rules.grammar.reordering;
        let orders = self.worker.forest.orders(LOOKED_AT).into_iter().skip(1);
        let ids = |set| rules.members(set).map(|rule| rule.id.as_str()).collect();
        let mut orders: Vec<(_, Vec<_>)> =
            orders.map(|order| (order.positions, ids(order.rules))).collect();
        orders.sort_by_key(|(_, ids)| ids.len());
        orders.truncate(limit);
        orders
    }

    /// The main side's positions in the order that the second HMM saw, if that is not the written one.
    pub fn likeliest_order(&self) -> Option<&'a [u32]> {
        Some(&self.worker.reorderer.order[..])
            .filter(|order| self.has_words() && !order.is_sorted())
    }

    /// The dictionary's entries that hold these two words, each with its line and its posterior.
    pub fn entries(&self, positions: [usize; 2]) -> Vec<(usize, f32)> {
        let holding =
            self.worker.entries.iter().filter(|entry| entry.cells().any(|cell| cell == positions));
        holding
            .map(|entry| (entry.line, entries::posterior(entry, &self.worker.posteriors)))
            .collect()
    }

    /// The id and reason of each reordering rule that gave some phrase a new order.
    pub fn reordering_rules(&self) -> Vec<(&'a str, &'a str)> {
        let applied = self.aligner.rules.grammar.reordering.members(self.worker.forest.applied());
        applied.map(|rule| (rule.id.as_str(), rule.about.as_str())).collect()
    }

    /// The evidence for any two words, and the links that they need for their PMI to count.
    pub fn clues(&self, positions: [usize; 2]) -> Option<(Clues, f32)> {
        self.with_sources(|sources| {
            let floor = sources.count_floor();
            (sources.clues(positions, floor), floor)
        })
    }

    /// Looks at the pair as the rules saw it, unless a side is empty.
    pub fn with_pair<T>(&self, look: impl FnOnce(&Pair) -> T) -> Option<T> {
        self.with_sources(|sources| {
            let guessed_tags = guesses::tags(self.annotations(), sources, self.record());
            sources.with_pair(self.pack(), self.annotations(), &guessed_tags, look)
        })
    }

    /// By side. They are stale if a side is empty.
    pub fn content_words(&self) -> [Vec<&ContentWord>; 2] {
        cache::sentences(&self.worker.caches)
    }

    /// The pair as the link scorer would see it, for fitting that scorer.
    pub fn scorer_context<'w>(
        &'w self,
        [main, other]: &'w [Vec<&'w ContentWord>; 2],
    ) -> Option<PairContext<'w>> {
        let (worker, pack) = (self.worker, &self.aligner.rules.pack);
        self.has_words().then(|| {
            PairContext::new(
                [main, other],
                worker.annotations.trees[Main].as_ref(),
                &worker.posteriors,
                &worker.links,
                pack,
            )
        })
    }

    /// Whether both sides have tokens.
    pub fn has_words(&self) -> bool {
        self.tokens.iter().all(|side| !side.is_empty())
    }

    fn with_sources<T>(&self, look: impl FnOnce(&Sources) -> T) -> Option<T> {
        self.has_words().then(|| {
            let words = self.content_words();
            look(&self.aligner.sources([&words[Main], &words[Other]], &self.worker.posteriors))
        })
    }
}
