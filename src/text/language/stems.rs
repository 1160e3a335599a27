//! From a word to the two ever coarser stems that stand in for it when it is rare.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Lemmas, Morphology};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Stems {
    /// Made from the word.
    pub fine: Stemmer,
    /// Made from the fine stem.
    pub coarse: Stemmer,
    /// Its affixes come off before the fine stem is made.
    #[serde(skip_serializing_if = "Morphology::is_empty")]
    pub morphology: Morphology,
    /// They take the place of the fine stems. Only a model has any.
    #[serde(skip_serializing_if = "Lemmas::is_empty")]
    pub lemmas: Lemmas,
}

impl Default for Stems {
    fn default() -> Self {
        let cut_to = |letters| Stemmer { letters, ..Stemmer::default() };
        let (morphology, lemmas) = Default::default();
        Self { fine: cut_to(5), coarse: cut_to(3), morphology, lemmas }
    }
}

impl Stems {
    /// The fine stem of a folded word.
    pub fn of(&self, form: &str) -> String {
        let lemma = self.lemmas.likeliest(form, |form| self.by_spelling(form));
        lemma.map_or_else(|| self.by_spelling(form), str::to_owned)
    }

    /// The same without the lemmas.
    pub fn by_spelling(&self, form: &str) -> String {
        self.fine.stem(self.without_morphology(form))
    }

    /// The same, but not cut short, so that different words stay apart.
    pub fn affixless(&self, form: &str) -> String {
        self.fine.stem_of_length(self.without_morphology(form), usize::MAX)
    }

    fn without_morphology<'a>(&self, form: &'a str) -> &'a str {
        let readings = self.morphology.readings(form);
        let is_regular = !self.fine.irregular.contains_key(form);
        // The very shortest stem has often lost part of the root, so a minimum length applies.
        let is_long_enough = |reading: &&super::Reading| {
            reading.is_marked || letter_count(&form[reading.stem.clone()]) >= self.fine.shortest
        };
        let reading = if is_regular { readings.iter().find(is_long_enough) } else { None };
        reading.map_or(form, |reading| &form[reading.stem.clone()])
    }

    /// For a language that nobody has described. Cutting a word short already removes its endings,
    /// so only prefixes are induced, and only where they are as common as clitics are.
    pub fn induced<'a>(forms: impl Iterator<Item = &'a str>) -> Self {
        const MIN_SHARE_OF_COMMONEST: f64 = 0.04;
        const MIN_SHARE: f64 = 0.01;
        const MIN_WORDS: usize = 20;
        let words = forms.collect();
        let mut prefixes = super::affixes(&words).prefixes;
        let reaches = |count: usize, share: f64| {
            count >= MIN_WORDS && count as f64 >= share * words.len() as f64
        };
        let mut stems = Self::default();
        if prefixes.first().is_some_and(|&(_, count)| reaches(count, MIN_SHARE_OF_COMMONEST)) {
            prefixes.retain(|&(_, count)| reaches(count, MIN_SHARE));
            stems.fine.prefixes = prefixes.into_iter().map(|(prefix, _)| prefix).collect();
        }
        stems
    }
}

/// The steps that cut a word down, in their order.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Stemmer {
    /// Irregular forms, each with the word whose stem it shares.
    pub irregular: BTreeMap<String, String>,
    /// The longest of these that fits is taken off the front.
    pub prefixes: Vec<String>,
    /// The longest of these that fits is taken off the end.
    pub suffixes: Vec<String>,
    /// Letters that are dropped, unless first.
    pub weak_letters: String,
    /// Nothing is taken off that would leave fewer letters than this.
    pub shortest: usize,
    /// What is left is cut to this many letters. An ideograph or a syllable sign counts as three.
    pub letters: usize,
}

impl Default for Stemmer {
    fn default() -> Self {
        let (irregular, prefixes, suffixes, weak_letters) = Default::default();
        Self { irregular, prefixes, suffixes, weak_letters, shortest: 3, letters: 5 }
    }
}

/// The letters that a character stands for.
fn weight(c: char) -> usize {
    const FIRST_WIDE_CHARACTER: char = '\u{2e80}';
    if c >= FIRST_WIDE_CHARACTER { 3 } else { 1 }
}

pub fn letter_count(word: &str) -> usize {
    word.chars().map(weight).sum()
}

/// Whether two folded words begin so alike that they may be forms of one. That holds only of words
/// which are already known to mean much the same.
pub fn look_related(a: &str, b: &str) -> bool {
    const MIN_LETTERS: usize = 3;
    const MIN_TENTHS_OF_SHORTER: usize = 6;
    let shared: usize =
        a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(c, _)| weight(c)).sum();
    shared >= MIN_LETTERS
        && !a.starts_with(char::is_numeric)
        && 10 * shared >= MIN_TENTHS_OF_SHORTER * letter_count(a).min(letter_count(b))
}

impl Stemmer {
    pub fn stem(&self, word: &str) -> String {
        self.stem_of_length(word, self.letters)
    }

    fn stem_of_length(&self, word: &str, max_letters: usize) -> String {
        let word = self.irregular.get(word).map_or(word, String::as_str);
        let long_enough = |rest: &&str| letter_count(rest) >= self.shortest.max(1);
        let unprefixed =
            self.prefixes.iter().filter_map(|prefix| word.strip_prefix(prefix.as_str()));
        let word = unprefixed.filter(long_enough).min_by_key(|rest| rest.len()).unwrap_or(word);
        let unsuffixed =
            self.suffixes.iter().filter_map(|suffix| word.strip_suffix(suffix.as_str()));
        let word = unsuffixed.filter(long_enough).min_by_key(|rest| rest.len()).unwrap_or(word);

        let (mut stem, mut letters, mut spare) =
            (String::new(), 0, letter_count(word).saturating_sub(self.shortest));
        for c in word.chars() {
            if letters > 0 && spare > 0 && self.weak_letters.contains(c) {
                spare -= 1;
                continue;
            }
            stem.push(c);
            letters += weight(c);
            if letters >= max_letters {
                break;
            }
        }
        stem
    }
}
