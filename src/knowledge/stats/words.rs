//! One side's words and stems, each with its occurrences n(e) and its links c(e) = Σ c(e, f).
//!
//! Each word also has a class, on which its [jumps](super::jumps) depend. The commonest words are a
//! class each. The rest go by their last letter, which hints at the part of speech.
//!
//! [`Word`] copies all this into one place, which is only for speed.

use rustc_hash::{FxHashMap, FxHashSet};

use super::jumps::CLASSES;
use super::likeness::Romanisation;
use crate::text::corpus::Vocabulary;
use crate::text::language::{AffixSet, Reading, Spelling, Stems, affix_set, letter_count};

/// The levels of back-off: the word itself, its fine stem and its coarse stem.
pub const LEVELS: usize = 3;
pub const WORD: usize = 0;
pub const FINE_STEM: usize = 1;
pub const COARSE_STEM: usize = 2;
/// The id of a word or stem that the model never saw.
pub const UNKNOWN: u32 = u32::MAX;
/// Ends a form that stands for all the rare words with its stem. Folding leaves it in no real word.
pub const STEM_MARK: char = '…';
/// Enough for the common endings of a language to have a number each. The model file depends on it.
pub const ENDINGS: usize = 512;
/// A rarer word or ending shows too few jumps to be a class. Fewer gives a small corpus more classes,
/// and noisier ones.
/// Sensitivity: -0.01 at half, +0.16 at double.
const MIN_CLASS_OCCURRENCES: f64 = 10.0;
/// How many of the classes are for words. More leaves fewer for endings.
/// Sensitivity: +0.07 at 100, +0.39 at 250.
const COMMON_WORDS: usize = 200;
/// A shorter stem may have lost some of its root, and is spelt like too many words.
/// Sensitivity, on Turkish and Hungarian: +0.05 at 4, +0.2 for whole words.
const MIN_SPELT_STEM: usize = 6;

/// All that scoring needs to know about a word, gathered so that it takes one look-up.
#[derive(Debug, Clone, Copy)]
pub struct Word {
    pub ids: [u32; LEVELS],
    pub occurrences: [f32; LEVELS],
    pub links: [f32; LEVELS],
    /// Selects a jump distribution: each of the commonest words has its own.
    pub class: u8,
    /// Its last two letters, as one of [`ENDINGS`] numbers.
    pub ending: u16,
    /// Its spelling in Latin letters. Affixes are left off where that leaves a name, a number or a long stem.
    pub romanisation: Romanisation,
    pub affixes: AffixSet,
}

impl Word {
    /// The id of the word itself, and not of a stem.
    pub fn id(&self) -> u32 {
        self.ids[WORD]
    }

    /// Whether its stem was seen more than once, and so somewhere else than in the pair at hand.
    pub fn is_familiar(&self) -> bool {
        self.occurrences[FINE_STEM] > 1.5
    }

    /// How often its stem was seen besides here, supposing that this pair was trained on.
    pub fn stem_count_elsewhere(&self) -> f32 {
        (self.occurrences[FINE_STEM] - 1.0).max(0.0)
    }

    /// How many links its stem has for each occurrence.
    pub fn stem_fertility(&self) -> f32 {
        self.links[FINE_STEM] / self.occurrences[FINE_STEM].max(1.0)
    }

    /// How often the word itself occurred in training.
    pub fn frequency(&self) -> f32 {
        self.occurrences[WORD]
    }
}

#[derive(Debug, Clone, Default)]
pub struct Level {
    pub vocabulary: Vocabulary,
    pub occurrences: Vec<f64>,
    pub links: Vec<f64>,
    /// Each entry's stem at the next level.
    pub stems: Vec<u32>,
}

#[derive(Debug, Clone, Default)]
pub struct WordList {
    pub spelling: Spelling,
    pub stemmers: Stems,
    pub(super) levels: [Level; LEVELS],
    /// The words that have a jump distribution of their own, from class 1 up.
    pub common: Vec<String>,
    /// The endings that have a jump distribution, from the last class down.
    pub endings: Vec<String>,
    pub total_occurrences: f64,
    pub total_links: f64,
}

impl WordList {
    pub fn new(spelling: Spelling, stemmers: Stems) -> Self {
        Self { spelling, stemmers, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.levels[WORD].vocabulary.len()
    }

    pub fn form(&self, id: u32) -> &str {
        self.levels[WORD].vocabulary.word(id)
    }

    pub fn id(&self, form: &str) -> Option<u32> {
        self.levels[WORD].vocabulary.id(form)
    }

    /// The ids of those of `words` that the list has, sorted and each once.
    pub fn ids_of<'a>(&self, words: impl Iterator<Item = &'a String>) -> Vec<u32> {
        let mut ids: Vec<u32> =
            words.filter_map(|word| self.id(&self.spelling.fold(word))).collect();
        ids.sort_unstable();
        ids.dedup();
        ids
    }

    pub fn occurrences(&self, id: u32) -> f64 {
        self.levels[WORD].occurrences[id as usize]
    }

    pub fn links(&self, id: u32) -> f64 {
        self.levels[WORD].links[id as usize]
    }

    /// In the order of their ids.
    pub fn forms(&self) -> impl Iterator<Item = &str> {
        self.levels[WORD].vocabulary.words()
    }

    /// The stem, at the next level, of a form at `level`.
    pub(super) fn stem(&self, level: usize, form: &str) -> String {
        let form = form.strip_suffix(STEM_MARK).unwrap_or(form);
        if level == WORD { self.stemmers.of(form) } else { self.stemmers.coarse.stem(form) }
    }

    /// Folds a form from a lexicon or a starter, which may be a marked stem.
    pub fn fold_entry(&self, entry: &str) -> String {
        match entry.strip_suffix(STEM_MARK) {
            Some(stem) => format!("{}{STEM_MARK}", self.spelling.fold(stem)),
            None => self.spelling.fold(entry),
        }
    }

    /// The ids and forms of the real words, without the marked stems.
    pub fn whole_words(&self) -> impl Iterator<Item = (u32, &str)> {
        (0..).zip(self.forms()).filter(|(_, form)| !form.ends_with(STEM_MARK))
    }

    /// Adds to the occurrences of a folded form, and gives its id. A negative number takes some away.
    pub fn add(&mut self, form: &str, occurrences: f64) -> u32 {
        let word = self.intern(WORD, form);
        let occurrences = occurrences.max(-self.occurrences(word));
        let ids = self.ids_by_level(word);
        self.levels
            .iter_mut()
            .zip(ids)
            .for_each(|(level, id)| level.occurrences[id as usize] += occurrences);
        self.total_occurrences += occurrences;
        word
    }

    /// Sorts the words under their stems anew. Their links then have to be set again.
    pub(super) fn restem(&mut self) {
        let [words, ..] = std::mem::take(&mut self.levels);
        self.total_occurrences = 0.0;
        for (form, &occurrences) in words.vocabulary.words().zip(&words.occurrences) {
            self.add(form, occurrences);
        }
    }

    fn intern(&mut self, level: usize, form: &str) -> u32 {
        let id = self.levels[level].vocabulary.intern(form);
        if id as usize == self.levels[level].occurrences.len() {
            self.levels[level].occurrences.push(0.0);
            self.levels[level].links.push(0.0);
            if level + 1 < LEVELS {
                let stem = self.intern(level + 1, &self.stem(level, form));
                self.levels[level].stems.push(stem);
            }
        }
        id
    }

    /// Whether two words have the same coarse stem.
    pub fn share_a_stem(&self, words: [u32; 2]) -> bool {
        self.shared_level(words).is_some()
    }

    /// The finest level at which two words have the same id.
    pub fn shared_level(&self, words: [u32; 2]) -> Option<u8> {
        let [first, second] = words.map(|word| self.ids_by_level(word));
        (0..LEVELS).find(|&level| first[level] == second[level]).map(|level| level as u8)
    }

    fn ids_by_level(&self, word: u32) -> [u32; LEVELS] {
        let fine = self.levels[WORD].stems[word as usize];
        [word, fine, self.levels[FINE_STEM].stems[fine as usize]]
    }

    /// Gives jump classes to the commonest words, and to the commonest endings of the rest, which
    /// hint at their parts of speech. Those that have a class keep it.
    pub fn choose_classes(&mut self) {
        let words = self.whole_words().map(|(id, form)| (form, self.occurrences(id)));
        let common = commonest(words, &self.common, COMMON_WORDS);
        self.common.extend(common);
        let listed: FxHashSet<&str> = self.common.iter().map(String::as_str).collect();
        let mut endings: FxHashMap<&str, f64> = FxHashMap::default();
        for (form, occurrences) in self.whole_words().map(|(id, form)| (form, self.occurrences(id)))
        {
            if !listed.contains(form) {
                *endings.entry(ending(form)).or_default() += occurrences;
            }
        }
        let endings = commonest(endings.into_iter(), &self.endings, CLASSES - 1 - COMMON_WORDS);
        self.endings.extend(endings);
    }

    pub(super) fn class(&self, form: &str) -> u8 {
        let index = position_of(form, &self.common);
        index.map_or_else(|| self.class_by_ending(form), |index| 1 + index as u8)
    }

    pub(super) fn class_by_ending(&self, form: &str) -> u8 {
        let index = position_of(ending(form), &self.endings);
        index.map_or(0, |index| (CLASSES - 1 - index) as u8)
    }

    /// Takes each word's number of links, and sums them for the stems.
    pub fn set_links(&mut self, links: Vec<f64>) {
        self.total_links = links.iter().sum();
        self.levels[WORD].links = links;
        for level in FINE_STEM..LEVELS {
            let [finer, coarser] =
                self.levels.get_disjoint_mut([level - 1, level]).expect("the levels differ");
            coarser.links.fill(0.0);
            finer
                .stems
                .iter()
                .zip(&finer.links)
                .for_each(|(&stem, links)| coarser.links[stem as usize] += links);
        }
    }

    /// What is known about a token, which the model need not have seen.
    #[cfg(any(test, feature = "fuzzing"))]
    pub fn word(&self, token: &str) -> Word {
        self.folded_word(&self.spelling.fold(token))
    }

    pub fn folded_word(&self, form: &str) -> Word {
        if let Some(id) = self.id(form) {
            return self.gather(self.ids_by_level(id), form);
        }
        self.unseen_word(form, form)
    }

    /// A folded form that the model has not seen, with the stem of `lemma`.
    pub fn unseen_word(&self, form: &str, lemma: &str) -> Word {
        let fine = self.stem(WORD, lemma);
        let find =
            |level: usize, stem: &str| self.levels[level].vocabulary.id(stem).unwrap_or(UNKNOWN);
        self.gather(
            [UNKNOWN, find(FINE_STEM, &fine), find(COARSE_STEM, &self.stem(FINE_STEM, &fine))],
            form,
        )
    }

    fn gather(&self, ids: [u32; LEVELS], form: &str) -> Word {
        let (class, readings) = (self.class(form), self.stemmers.morphology.readings(form));
        let is_spelt = |reading: &&Reading| {
            reading.is_marked || letter_count(&form[reading.stem.clone()]) >= MIN_SPELT_STEM
        };
        let spelt =
            readings.iter().find(is_spelt).map_or(form, |reading| &form[reading.stem.clone()]);
        let mut word = Word {
            ids,
            occurrences: [0.0; LEVELS],
            links: [0.0; LEVELS],
            class,
            ending: hashed_ending(form),
            romanisation: Romanisation::new(spelt),
            affixes: affix_set(&readings),
        };
        self.refresh(&mut word);
        word
    }

    /// Brings a word's counts up to date.
    pub fn refresh(&self, word: &mut Word) {
        for (index, level) in self.levels.iter().enumerate() {
            let at = |values: &[f64]| {
                values.get(word.ids[index] as usize).map_or(0.0, |&value| value as f32)
            };
            (word.occurrences[index], word.links[index]) =
                (at(&level.occurrences), at(&level.links));
        }
    }
}

/// A look at the first byte spares most of the comparisons.
fn position_of(text: &str, list: &[String]) -> Option<usize> {
    let first = text.as_bytes().first();
    list.iter().position(|listed| listed.as_bytes().first() == first && listed == text)
}

fn hashed_ending(form: &str) -> u16 {
    let start = form.char_indices().nth_back(1).map_or(0, |(at, _)| at);
    ((crc32fast::hash(&form.as_bytes()[start..]) >> 7) as usize % ENDINGS) as u16
}

/// A word's last letter. Longer endings did no better.
fn ending(form: &str) -> &str {
    form.char_indices().next_back().map_or(form, |(at, _)| &form[at..])
}

/// The most frequent of `counted` that are not `taken`, until there are `max_count` with those.
fn commonest<'a>(
    counted: impl Iterator<Item = (&'a str, f64)>,
    taken: &[String],
    max_count: usize,
) -> Vec<String> {
    let mut ranked: Vec<_> = counted.filter(|&(_, count)| count >= MIN_CLASS_OCCURRENCES).collect();
    ranked.sort_unstable_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(b.0)));
    let new = ranked
        .into_iter()
        .map(|(text, _)| text)
        .filter(|text| !taken.iter().any(|known| known == text));
    new.take(max_count.saturating_sub(taken.len())).map(str::to_owned).collect()
}
