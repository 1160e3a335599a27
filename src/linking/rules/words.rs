//! Tests on a word's form. They run once for each word type, so that matching sees only bits.

use std::hash::BuildHasher;
use std::ops::Range;

use regex::Regex;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Kind;
use super::units::Units;
use crate::knowledge::syntax::annotation::Notes;
use crate::knowledge::syntax::classes::{Attachment, CommonClasses};
use crate::text::language::{AffixSet, Language, Leaning, Spelling, affix_set, is_punctuation};

/// A word type, or a multi-word unit, as one pack sees it on one side.
#[derive(Debug, Clone)]
pub struct RuleWord {
    /// The folded spelling.
    pub form: String,
    pub kind: Kind,
    /// Equal for equal forms, on either side.
    pub form_hash: u64,
    /// A bit for each of the side's form tests.
    pub passed: SmallVec<[u64; 2]>,
    /// The stems of all its readings that have an affix.
    pub stems: Box<[String]>,
    /// Whether it is a name or a number. Such a word also matches a word that is spelt like its
    /// stem.
    pub is_name: bool,
    pub affixes: AffixSet,
    /// The opposite language's affixes that can stand for it.
    pub affix_counterparts: AffixSet,
    /// The hashes of the opposite language's words that can stand for it.
    pub word_counterparts: Box<[u64]>,
    /// For a function word whose leaning is known.
    pub attachment: Option<Attachment>,
    /// Folded, if the model remembers one.
    pub lemma: Option<Box<str>>,
}

impl RuleWord {
    pub fn passes(&self, test: usize) -> bool {
        self.passed[test / 64] >> (test % 64) & 1 == 1
    }

    /// Any word may also be a bare stem.
    pub fn has_stem(&self, stem: &str) -> bool {
        self.form == stem || self.stems.iter().any(|known| known == stem)
    }
}

/// All strings are folded.
#[derive(Debug, Clone, PartialEq)]
pub enum WordTest {
    Forms(Vec<String>),
    /// The classes' names, and their words.
    Classes(Vec<String>, Vec<String>),
    Prefixes(Vec<String>),
    Suffixes(Vec<String>),
    Stems(Vec<String>),
    Affixes(AffixSet),
    Patterns(Patterns),
    Kinds(Vec<Kind>),
    Leans(Leaning),
}

#[derive(Debug, Clone)]
pub struct Patterns(pub Vec<Regex>);

impl PartialEq for Patterns {
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().map(Regex::as_str).eq(other.0.iter().map(Regex::as_str))
    }
}

/// A test on what a file says of one token. Its strings are folded, but for the features.
#[derive(Debug, Clone, PartialEq)]
pub enum NoteTest {
    Lemmas(Vec<String>),
    Features(Vec<String>),
    Glosses(Vec<String>),
}

impl NoteTest {
    /// For a token of which no file gives a lemma.
    pub fn passes_remembered(&self, word: &RuleWord) -> bool {
        let Self::Lemmas(wanted) = self else { return false };
        word.lemma.as_deref().is_some_and(|lemma| wanted.iter().any(|text| text == lemma))
    }

    /// `spellings` are those of the word's language and of the opposite one, in which glosses are
    /// written.
    pub fn passes(&self, notes: &Notes, spellings: [&Spelling; 2]) -> bool {
        let (wanted, texts, spelling) = match self {
            Self::Lemmas(wanted) => (wanted, &notes.lemmas, spellings[0]),
            Self::Glosses(wanted) => (wanted, &notes.glosses, spellings[1]),
            Self::Features(wanted) => {
                let is_wanted =
                    |feature: &String| wanted.iter().any(|name| name.eq_ignore_ascii_case(feature));
                return notes.features.iter().any(is_wanted);
            }
        };
        texts.iter().any(|text| wanted.contains(&spelling.fold(text)))
    }
}

/// The distinct tests of one side.
#[derive(Debug, Clone)]
pub struct WordTests {
    function_words: FxHashSet<String>,
    attachments: FxHashMap<String, Attachment>,
    pub tests: Vec<WordTest>,
    pub note_tests: Vec<NoteTest>,
    /// Whether some rule tests this side's tags or tree, or asks for guesses.
    pub asks_for_syntax: bool,
    /// For each word that a `form` or `class` test lists, the tests that list it.
    listed: FxHashMap<String, Vec<usize>>,
    /// For each form, the `affix_counterparts` and `word_counterparts` of its `RuleWord`.
    counterparts: FxHashMap<String, (AffixSet, Vec<u64>)>,
    units: Units,
}

impl WordTests {
    pub fn new([language, opposite]: [&Language; 2], classes: &CommonClasses) -> Self {
        let mut counterparts: FxHashMap<String, (AffixSet, Vec<u64>)> = FxHashMap::default();
        for (class, words) in &opposite.affix_counterparts {
            let bit = opposite.morphology().class(class).map_or(0, |class| 1 << class);
            for word in words {
                counterparts.entry(language.spelling.fold_words(word)).or_default().0 |= bit;
            }
        }
        let reversed = listed_pairs(opposite).map(|[counterpart, word]| [word, counterpart]);
        for [word, counterpart] in listed_pairs(language).chain(reversed) {
            let hash = FxBuildHasher.hash_one(opposite.spelling.fold_words(counterpart));
            counterparts.entry(language.spelling.fold_words(word)).or_default().1.push(hash);
        }
        Self {
            function_words: language.folded_function_words(),
            attachments: classes.attachments(language),
            tests: Vec::new(),
            note_tests: Vec::new(),
            asks_for_syntax: false,
            listed: FxHashMap::default(),
            counterparts,
            units: Units::new(language),
        }
    }

    /// The bit that stands for `test`.
    pub fn bit_for(&mut self, test: WordTest) -> usize {
        if let Some(bit) = self.tests.iter().position(|known| *known == test) {
            return bit;
        }
        let bit = self.tests.len();
        if let WordTest::Forms(forms) | WordTest::Classes(_, forms) = &test {
            for form in forms {
                self.listed.entry(form.clone()).or_default().push(bit);
            }
        }
        self.tests.push(test);
        bit
    }

    pub fn number_for(&mut self, test: NoteTest) -> usize {
        self.note_tests.iter().position(|known| *known == test).unwrap_or_else(|| {
            self.note_tests.push(test);
            self.note_tests.len() - 1
        })
    }

    pub fn word(&self, language: &Language, token: &str) -> RuleWord {
        let form = language.spelling.fold(token);
        let kind = if self.function_words.contains(&form) {
            Kind::Function
        } else if is_punctuation(&form) {
            Kind::Punctuation
        } else {
            Kind::Content
        };
        let readings = language.morphology().readings(&form);
        let mut stems =
            Vec::from_iter(readings.iter().map(|reading| form[reading.stem.clone()].to_owned()));
        stems.dedup();
        let is_name = token.starts_with(char::is_uppercase)
            || readings.iter().any(|reading| reading.is_marked);
        RuleWord { is_name, ..self.tested(form, kind, stems, affix_set(&readings), &[]) }
    }

    /// Each unit among `words`, as one word with the stems and affixes of all its members.
    pub fn units(&self, language: &Language, words: &[&RuleWord]) -> Vec<(Range<usize>, RuleWord)> {
        let unit = |(span, classes): (Range<usize>, Vec<&str>)| {
            let members = || words[span.clone()].iter();
            let is_function =
                classes.iter().any(|&class| language.function_words.contains_key(class));
            let kind = if is_function { Kind::Function } else { Kind::Content };
            let form = Vec::from_iter(members().map(|word| word.form.as_str())).join(" ");
            let stems = members().flat_map(|word| word.stems.iter().chain([&word.form])).cloned();
            let affixes = members().fold(0, |all, word| all | word.affixes);
            (span.clone(), self.tested(form, kind, stems.collect(), affixes, &classes))
        };
        self.units.find(words).into_iter().map(unit).collect()
    }

    /// `word`, as a function word of these classes.
    pub fn as_function_word(
        &self,
        word: RuleWord,
        classes: &[&str],
        attachment: Option<Attachment>,
    ) -> RuleWord {
        let mut word =
            self.tested(word.form, Kind::Function, word.stems.into(), word.affixes, classes);
        word.attachment = attachment.or(word.attachment);
        self.run_tests(&mut word, classes);
        word
    }

    /// `classes` take the place of those that list the form, unless there are none.
    fn tested(
        &self,
        form: String,
        kind: Kind,
        stems: Vec<String>,
        affixes: AffixSet,
        classes: &[&str],
    ) -> RuleWord {
        let (affix_counterparts, words) = self.counterparts.get(&form).cloned().unwrap_or_default();
        let mut word = RuleWord {
            form_hash: FxBuildHasher.hash_one(&form),
            affix_counterparts,
            word_counterparts: words.into(),
            passed: SmallVec::from_elem(0, self.tests.len().div_ceil(64)),
            stems: stems.into(),
            is_name: false,
            attachment: self.attachments.get(&form).copied().filter(|_| kind == Kind::Function),
            lemma: None,
            form,
            kind,
            affixes,
        };
        self.run_tests(&mut word, classes);
        word
    }

    fn run_tests(&self, word: &mut RuleWord, classes: &[&str]) {
        word.passed.fill(0);
        let form = &word.form;
        let listed = self.listed.get(form).map_or(&[][..], Vec::as_slice);
        for (bit, test) in self.tests.iter().enumerate() {
            let is_shorter = |affix: &&String| affix.len() < form.len();
            let passes = match test {
                WordTest::Forms(_) => listed.contains(&bit),
                // A class's words are single tokens, even one that is written with a space.
                WordTest::Classes(_, _) if classes.is_empty() => listed.contains(&bit),
                WordTest::Classes(names, _) => names.iter().any(|name| classes.contains(&&**name)),
                WordTest::Prefixes(all) => {
                    all.iter().filter(is_shorter).any(|a| form.starts_with(a))
                }
                WordTest::Suffixes(all) => all.iter().filter(is_shorter).any(|a| form.ends_with(a)),
                WordTest::Stems(all) => all.iter().any(|stem| word.has_stem(stem)),
                WordTest::Affixes(wanted) => wanted & word.affixes != 0,
                WordTest::Patterns(all) => all.0.iter().any(|pattern| pattern.is_match(form)),
                WordTest::Kinds(all) => all.contains(&word.kind),
                WordTest::Leans(way) => word.attachment.is_some_and(|found| found.leaning == *way),
            };
            word.passed[bit / 64] |= u64::from(passes) << (bit % 64);
        }
    }
}

/// Each of a language's words, with each of its counterparts.
pub fn listed_pairs(language: &Language) -> impl Iterator<Item = [&String; 2]> {
    language.word_counterparts.iter().flat_map(|(word, counterparts)| {
        counterparts.iter().map(move |counterpart| [word, counterpart])
    })
}
