//! The terms of a whole text: its content words, and the phrases that recur as a unit.

use std::cmp::Reverse;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::{Concordance, Term, Text};
use crate::linking::rules::Kind;
use crate::text::side::Column;

const MAX_WORDS: usize = 4;
const MIN_PHRASE_COUNT: usize = 3;
/// A phrase has at least this share of the occurrences of the rarer of its first and last word.
const MIN_SHARE_OF_WORD: f64 = 0.2;
/// One rendering has at least this share of a phrase's occurrences, or it is no term.
const MIN_SHARE_RENDERED: f64 = 0.5;
/// A phrase that stands inside a longer one this often is only a part of that.
const MIN_SHARE_INSIDE: f64 = 0.9;
/// Terms are described so many at a time, which bounds the memory.
const TERMS_AT_ONCE: usize = 64;

/// The lemmas of a term's words.
type Lemmas = SmallVec<[u32; MAX_WORDS]>;

struct Candidate {
    lemmas: Lemmas,
    /// The first token of each occurrence.
    starts: Vec<usize>,
}

impl Concordance {
    /// The terms of one column that occur at least `min_count` times, the commonest first.
    pub fn glossary(&self, column: Column, min_count: usize) -> impl Iterator<Item = Term> {
        let text = &self.texts[column];
        let mut candidates = text.content_words();
        candidates.extend(text.phrases(&candidates));
        candidates.retain(|candidate| candidate.starts.len() >= min_count.max(1));
        candidates.sort_by_key(|Candidate { lemmas, starts }| {
            (Reverse(starts.len()), starts[0], lemmas.len())
        });
        let describe = move |Candidate { lemmas, starts }: Candidate| {
            let spans = Vec::from_iter(starts.into_iter().map(|start| start..start + lemmas.len()));
            let term = self.describe(text.name(&spans), column, &spans, false);
            let rendered = term.renderings.first().map_or(0, |rendering| rendering.count);
            (lemmas.len() == 1 || rendered as f64 >= MIN_SHARE_RENDERED * term.count as f64)
                .then_some(term)
        };
        let mut rest = candidates.into_iter();
        let batches = std::iter::from_fn(move || {
            let batch = Vec::from_iter(rest.by_ref().take(TERMS_AT_ONCE));
            (!batch.is_empty())
                .then(|| batch.into_par_iter().filter_map(describe).collect::<Vec<_>>())
        });
        batches.flatten()
    }
}

impl Text {
    fn is_term_word(&self, token: usize) -> bool {
        let word = self.word(token);
        word.kind == Kind::Content && self.keys.word(word.form).starts_with(char::is_alphabetic)
    }

    /// One for each key, most of them empty. A lemma that is mostly a function word is none.
    fn content_words(&self) -> Vec<Candidate> {
        let mut counts = vec![[0_usize; 2]; self.keys.len()];
        for token in 0..self.tokens.len() {
            counts[self.word(token).lemma as usize][usize::from(self.is_term_word(token))] += 1;
        }
        let is_term = |[others, terms]: [usize; 2]| terms > others;
        let candidate = |(key, &count): (u32, &[usize; 2])| Candidate {
            lemmas: Lemmas::from_elem(key, 1),
            starts: Vec::with_capacity(if is_term(count) { count[0] + count[1] } else { 0 }),
        };
        let mut words = Vec::from_iter((0..).zip(&counts).map(candidate));
        for token in 0..self.tokens.len() {
            let lemma = self.word(token).lemma as usize;
            if is_term(counts[lemma]) {
                words[lemma].starts.push(token);
            }
        }
        words
    }

    /// `words` are those of `content_words`.
    fn phrases(&self, words: &[Candidate]) -> Vec<Candidate> {
        let mut phrases: Vec<Candidate> =
            words.par_iter().flat_map_iter(|first| self.phrases_from(first, words)).collect();
        let counts = FxHashMap::from_iter(
            phrases.iter().map(|phrase| (&phrase.lemmas[..], phrase.starts.len())),
        );
        let mut parts = FxHashSet::default();
        for phrase in &phrases {
            for part in (2..phrase.lemmas.len()).flat_map(|length| phrase.lemmas.windows(length)) {
                let is_inside =
                    |&count: &usize| phrase.starts.len() as f64 >= MIN_SHARE_INSIDE * count as f64;
                if counts.get(part).is_some_and(is_inside) {
                    parts.insert(Lemmas::from_slice(part));
                }
            }
        }
        phrases.retain(|phrase| !parts.contains(&phrase.lemmas));
        phrases
    }

    /// Those that start with this content word, end with another, and have no punctuation.
    fn phrases_from(&self, first: &Candidate, words: &[Candidate]) -> Vec<Candidate> {
        let mut found: FxHashMap<Lemmas, Vec<usize>> = FxHashMap::default();
        let count_of = |lemma: u32| words[lemma as usize].starts.len();
        for &start in first.starts.iter().filter(|_| first.starts.len() >= MIN_PHRASE_COUNT) {
            let end = self.line(self.line_of(start)).end.min(start + MAX_WORDS);
            let mut lemmas = first.lemmas.clone();
            for word in (start + 1..end)
                .map(|token| self.word(token))
                .take_while(|word| word.kind != Kind::Punctuation)
            {
                lemmas.push(word.lemma);
                if count_of(word.lemma) >= MIN_PHRASE_COUNT {
                    found.entry(lemmas.clone()).or_default().push(start);
                }
            }
        }
        found.retain(|lemmas, starts| {
            let rarer = first.starts.len().min(count_of(lemmas[lemmas.len() - 1]));
            starts.len() >= MIN_PHRASE_COUNT
                && starts.len() as f64 >= MIN_SHARE_OF_WORD * rarer as f64
        });
        found.into_iter().map(|(lemmas, starts)| Candidate { lemmas, starts }).collect()
    }

    /// A term's given lemma, or else its commonest spelling. Where only the model knows the lemma,
    /// and so only folded, the form that is spelt like it comes first.
    fn name(&self, spans: &[std::ops::Range<usize>]) -> String {
        let mut spellings: FxHashMap<&[u32], (usize, Reverse<usize>)> = FxHashMap::default();
        for span in spans {
            let is_inner = self.starts.binary_search(&span.start).is_err();
            spellings.entry(&self.tokens[span.clone()]).or_insert((0, Reverse(span.start))).0 +=
                usize::from(is_inner);
        }
        let is_lemma = |words: &[u32]| {
            words.iter().map(|&id| &self.words[id as usize]).all(|word| word.form == word.lemma)
        };
        let best = spellings.into_iter().max_by_key(|&(words, rank)| (is_lemma(words), rank));
        let tokens = best.map_or(0..0, |(words, (_, Reverse(start)))| start..start + words.len());
        self.spell(&Vec::from_iter(tokens), true)
    }
}
