//! Changes that keep a model's counts, and file them in another way.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::corrected;
use super::links::LinkCounts;
use super::model::Model;
use super::starter::FadedStarter;
use crate::text::side::Side::Main;

impl Model {
    /// Takes the lemmas of each side's folded forms as their fine stems.
    pub fn learn_lemmas(&mut self, lemmas: [BTreeMap<String, String>; 2]) {
        if lemmas.iter().all(BTreeMap::is_empty) {
            return;
        }
        for (list, lemmas) in self.words.iter_mut().zip(lemmas) {
            list.stemmers.lemmas.extend(lemmas);
            list.restem();
        }
        let links = std::mem::take(&mut self.lexicon);
        self.set_links(links);
        self.recount_starter();
    }

    /// Makes the other language the main one. What the main side's trees taught is lost.
    pub fn exchange_sides(&mut self) {
        self.pair = self.pair.exchanged();
        self.words.reverse();
        self.edges.reverse();
        self.jump_counts.reverse();
        self.jumps.reverse();
        self.affix_counts.reverse();
        self.affix_weights.reverse();
        self.order = None;
        self.corrected = corrected::exchanged(std::mem::take(&mut self.corrected));
        let links = self.links().map(|(main, other, count)| ([other, main], count));
        self.set_links(LinkCounts::summing(links, self.words[Main].len()));
        if let Some(FadedStarter { source, .. }) = &mut self.starter {
            *source = Arc::new((**source).clone().reversed());
        }
        self.recount_starter();
    }
}
