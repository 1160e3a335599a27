//! Which terms of one document stand for which of the other: by their spelling, and by a model.

use std::collections::BTreeMap;

use super::bead::Bead;
use super::terms::{self, Terms, Tokens};
use crate::Result;
use crate::knowledge::stats::{self, Entries, Model, Training};
use crate::support::cancel::Cancel;
use crate::text::corpus::Corpus;
use crate::text::language::letter_count;
use crate::text::side::Column::{self, Source, Target};

const MIN_CONFIDENCE: f64 = 0.5;
/// Pairs of words to train on. Beyond this, training costs time and tells little more.
const MAX_CELLS: usize = 10_000_000;
const MAX_TOKENS: usize = 250;
/// How often a string that both documents use equally is carried over by the translation.
const CARRIED_OVER: f32 = 0.7;
/// The weight of a match in spelling as a prior, in occurrences.
const SPELLING_WEIGHT: f32 = 1.0;
/// Taken off every count, so that a wrong bead cannot vouch for itself through its rare words.
const DISCOUNT: f32 = 1.0;
/// The link count of a dictionary entry, which is shared among its pairs of words.
const ENTRY_LINKS: f32 = 4.0;
const MAX_ENTRY_WORDS: usize = 4;
const KEY_LETTERS: usize = 4;
/// Of the terms that share a key, only so many of the commonest are partners.
const MAX_ALIKE: usize = 8;

/// For each side, by `[term, partner]`: the probability that the translation has that partner for it.
pub type Partners = [BTreeMap<[u32; 2], f32>; 2];

/// Adds the confident pairs to a model, or an even sample of them. The result is for [`partners`] only.
pub fn learn(base: Model, tokens: &[Tokens; 2], beads: &[Bead], cancel: &Cancel) -> Result<Model> {
    let ids = |bead: &Bead, side: Column| {
        tokens[side].0.sentences[bead.sides[side].clone()].iter().flatten()
    };
    let sizes = |bead: &Bead| Column::BOTH.map(|side| ids(bead, side).count());
    let usable = |bead: &&Bead| {
        bead.confidence >= MIN_CONFIDENCE
            && sizes(bead).iter().all(|size| (1..=MAX_TOKENS).contains(size))
    };
    let pairs: Vec<&Bead> = beads.iter().filter(usable).collect();
    if pairs.is_empty() {
        return Ok(base);
    }
    let cells: usize = pairs.iter().map(|bead| sizes(bead).iter().product::<usize>()).sum();
    let mut corpus = Corpus::new(false)?;
    for bead in pairs.into_iter().step_by(cells.div_ceil(MAX_CELLS)) {
        corpus.push(
            Column::BOTH
                .map(|side| ids(bead, side).map(move |&id| tokens[side].0.vocabulary.word(id))),
        )?;
    }
    // Training may induce stemmers of its own, but the documents' terms were made with these.
    let stemmers = base.words.each_ref().map(|list| list.stemmers.clone());
    let mut model = stats::train(base, &corpus, &Training::default(), cancel)?;
    model.words.iter_mut().zip(stemmers).for_each(|(list, stemmers)| list.stemmers = stemmers);
    Ok(model)
}

/// What numbers, names, cognates and punctuation marks have in common across two languages.
pub fn spelling_key(stem: &str) -> String {
    let romanised = || any_ascii::any_ascii(stem).to_ascii_lowercase();
    if !stem.contains(char::is_alphabetic) {
        return romanised();
    }
    // Short words and the readings of ideographs look alike by chance.
    if letter_count(stem) != stem.chars().count() || letter_count(stem) < KEY_LETTERS {
        return stem.to_owned();
    }
    romanised().chars().take(KEY_LETTERS).collect()
}

/// The link counts from a dictionary's entries, by source and target term.
pub type Listed = BTreeMap<[u32; 2], f32>;

/// An entry is used only if all its words occur in the documents.
pub fn listed(terms: &[Terms; 2], entries: &Entries, model: &Model) -> Listed {
    let (lists, mut listed) = (model.pair.by_column(model.words.each_ref()), Listed::new());
    for phrases in entries.phrases.iter().map(|entry| model.pair.by_column(entry.each_ref())) {
        let ids = Column::BOTH.map(|side| {
            let id = |word: &String| {
                terms[side]
                    .vocabulary
                    .id(&terms::stem(lists[side], &lists[side].spelling.fold(word)))
            };
            phrases[side]
                .iter()
                .map(id)
                .collect::<Option<Vec<u32>>>()
                .filter(|ids| ids.len() <= MAX_ENTRY_WORDS)
        });
        let [Some(sources), Some(targets)] = ids else { continue };
        let count = ENTRY_LINKS / (sources.len() * targets.len()) as f32;
        listed.extend(
            sources
                .iter()
                .flat_map(|&source| targets.iter().map(move |&target| ([source, target], count))),
        );
    }
    listed
}

/// Terms with the same `key` are partners until the model has seen enough to say otherwise.
pub fn partners(
    terms: &[Terms; 2],
    key: fn(&str) -> String,
    known: Option<(&Model, &Listed)>,
) -> Partners {
    let mut partners = alike(terms, key);
    let Some((model, listed)) = known else { return partners };
    let (mut links, mut occurrences) = count_links(terms, model);
    for (&pair, &count) in listed {
        *links.entry(pair).or_default() += DISCOUNT + count;
        for side in Column::BOTH {
            occurrences[side][pair[side] as usize] += DISCOUNT + count;
        }
    }
    for (side, partners) in Column::BOTH.into_iter().zip(partners.iter_mut()) {
        let seen =
            |term: u32| (occurrences[side][term as usize] - DISCOUNT).max(0.0) + SPELLING_WEIGHT;
        partners.iter_mut().for_each(|(&[term, _], share)| *share *= SPELLING_WEIGHT / seen(term));
        for (pair, count) in links.iter().filter(|(_, count)| **count > DISCOUNT) {
            let (term, partner) = (pair[side], pair[side.opposite()]);
            *partners.entry([term, partner]).or_default() += (count - DISCOUNT) / seen(term);
        }
    }
    partners
}

fn alike(terms: &[Terms; 2], key: fn(&str) -> String) -> Partners {
    let counts = terms.each_ref().map(Terms::counts);
    let mut groups: BTreeMap<String, [Vec<u32>; 2]> = BTreeMap::new();
    for (side, terms) in Column::BOTH.into_iter().zip(terms.iter()) {
        for (id, term) in (0..).zip(terms.vocabulary.words()) {
            groups.entry(key(term)).or_default()[side].push(id);
        }
    }
    let mut partners = Partners::default();
    for group in groups.values().filter(|group| !group.iter().any(Vec::is_empty)) {
        let count = |side: Column, id: u32| counts[side][id as usize];
        let [a, b] =
            Column::BOTH.map(|side| group[side].iter().map(|&id| count(side, id)).sum::<f32>());
        for (side, total) in [(Column::Source, b), (Column::Target, a)] {
            let other = side.opposite();
            let mut commonest = group[other].clone();
            commonest.sort_by(|&x, &y| count(other, y).total_cmp(&count(other, x)));
            for &partner in commonest.iter().take(MAX_ALIKE) {
                let share = CARRIED_OVER * a.min(b) / a.max(b) * count(other, partner) / total;
                partners[side].extend(group[side].iter().map(|&term| ([term, partner], share)));
            }
        }
    }
    partners
}

/// The model's links between the documents' stems, and how often it saw each stem.
fn count_links(terms: &[Terms; 2], model: &Model) -> (BTreeMap<[u32; 2], f32>, [Vec<f32>; 2]) {
    let lists = model.pair.by_column(model.words.each_ref());
    let mut occurrences = terms.each_ref().map(|terms| vec![0.0; terms.vocabulary.len()]);
    let stems = Column::BOTH.map(|side| {
        let list = lists[side];
        let stem_of = |word: u32| {
            let stem = terms[side].vocabulary.id(&terms::stem(list, list.form(word)))?;
            occurrences[side][stem as usize] += list.occurrences(word) as f32;
            Some(stem)
        };
        (0..list.len() as u32).map(stem_of).collect::<Vec<_>>()
    });
    let mut links: BTreeMap<[u32; 2], f32> = BTreeMap::new();
    for (main, other, count) in model.links() {
        let [first, second] = model.pair.by_column([main, other]);
        if let (Some(first), Some(second)) =
            (stems[Source][first as usize], stems[Target][second as usize])
        {
            *links.entry([first, second]).or_default() += count;
        }
    }
    (links, occurrences)
}
