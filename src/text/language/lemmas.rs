//! The lemma of each form that a user's files have given one.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

/// Forms and lemmas are folded. Models store it as a map from the one to the other.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Lemmas {
    of_forms: BTreeMap<String, String>,
    #[serde(skip)]
    index: OnceLock<Index>,
}

#[derive(Debug, Clone)]
struct Index {
    lemmas: FxHashSet<String>,
    /// For each stem, the lemma that most of its forms have.
    of_stems: FxHashMap<String, String>,
}

impl PartialEq for Lemmas {
    fn eq(&self, other: &Self) -> bool {
        self.of_forms == other.of_forms
    }
}

impl Lemmas {
    pub fn is_empty(&self) -> bool {
        self.of_forms.is_empty()
    }

    pub fn of(&self, form: &str) -> Option<&str> {
        self.of_forms.get(form).map(String::as_str)
    }

    pub fn forms_of<'a>(&'a self, lemma: &'a str) -> impl Iterator<Item = &'a str> {
        self.of_forms.iter().filter(move |(_, known)| *known == lemma).map(|(form, _)| &form[..])
    }

    /// A form that has a lemma keeps it.
    pub fn extend(&mut self, more: BTreeMap<String, String>) {
        self.index.take();
        for (form, lemma) in more {
            self.of_forms.entry(form).or_insert(lemma);
        }
    }

    /// The same as `of`, but any other form gets a guess: itself if it is a lemma, as a dictionary's
    /// words are, or else the lemma of the forms that have its stem.
    pub fn likeliest<'a>(
        &'a self,
        form: &'a str,
        stem: impl Fn(&str) -> String,
    ) -> Option<&'a str> {
        if self.is_empty() {
            return None;
        }
        if let Some(lemma) = self.of(form) {
            return Some(lemma);
        }
        let index = self.index.get_or_init(|| self.indexed(&stem));
        if index.lemmas.contains(form) {
            return Some(form);
        }
        index.of_stems.get(&stem(form)).map(String::as_str)
    }

    fn indexed(&self, stem: impl Fn(&str) -> String) -> Index {
        let mut votes = LemmaVotes::default();
        for (form, lemma) in &self.of_forms {
            votes.add(&stem(form), lemma, 1);
        }
        Index {
            lemmas: self.of_forms.values().cloned().collect(),
            of_stems: votes.winners().into_iter().collect(),
        }
    }
}

/// How often each form has each lemma.
#[derive(Default)]
pub struct LemmaVotes(FxHashMap<String, Vec<(String, u64)>>);

impl LemmaVotes {
    pub fn add(&mut self, form: &str, lemma: &str, count: u64) {
        let Some(votes) = self.0.get_mut(form) else {
            self.0.insert(form.to_owned(), vec![(lemma.to_owned(), count)]);
            return;
        };
        match votes.iter_mut().find(|(known, _)| known == lemma) {
            Some((_, so_far)) => *so_far += count,
            None => votes.push((lemma.to_owned(), count)),
        }
    }

    /// The same votes, for forms and lemmas that have been through `fold`.
    pub fn folded(&self, fold: impl Fn(&str) -> String) -> Self {
        let mut folded = Self::default();
        for (form, votes) in &self.0 {
            let form = fold(form);
            votes.iter().for_each(|(lemma, count)| folded.add(&form, &fold(lemma), *count));
        }
        folded
    }

    /// Each form's commonest lemma. Of two that are as common, the first in the alphabet wins.
    pub fn winners(self) -> BTreeMap<String, String> {
        let mut winners = BTreeMap::new();
        for (form, votes) in self.0 {
            let best = votes.into_iter().max_by(|a, b| a.1.cmp(&b.1).then_with(|| b.0.cmp(&a.0)));
            winners.extend(best.map(|(lemma, _)| (form, lemma)));
        }
        winners
    }
}
