//! The tests on a word by itself: its form, its parts, its class, and what a parser or a file says of it.

use regex::Regex;

use super::{Compiler, Keyed};
use crate::Result;
use crate::knowledge::syntax::tree::{Relation, Tag};
use crate::linking::rules::Kind;
use crate::linking::rules::rule::Test;
use crate::linking::rules::syntax::NodeSyntax;
use crate::linking::rules::words::{NoteTest, Patterns, WordTest};
use crate::support::error::suggest;
use crate::support::io::yaml;
use crate::support::io::yaml::values::{Name, Words};
use crate::text::language::{AffixSet, Language, whole_word_regex};
use crate::text::side::Side;

impl Compiler<'_> {
    pub(super) fn form_tests(&mut self, node: &NodeSyntax, side: Side) -> Result<Vec<Keyed>> {
        let lists = [&node.form, &node.prefix, &node.suffix, &node.regex, &node.stem, &node.lemma];
        let mut texts =
            lists.into_iter().chain([&node.feature, &node.gloss]).flat_map(|list| &list.items);
        if let Some(text) = texts.find(|text| yaml::is_in_curly_quotes(&text.value)) {
            return Err(self.error(text, "this can match no word", "retype the quotes"));
        }
        let mut tests = self.word_tests(node, side)?;
        let [language, opposite] = side.own_first(self.languages.each_ref());
        let note_tests = [
            ("lemma", &node.lemma, NoteTest::Lemmas(folded(&node.lemma, language))),
            ("feature", &node.feature, NoteTest::Features(texts_of(&node.feature))),
            ("gloss", &node.gloss, NoteTest::Glosses(folded(&node.gloss, opposite))),
        ];
        for (key, _, test) in note_tests.into_iter().filter(|(_, words, _)| !words.is_empty()) {
            self.needs[side].notes = true;
            tests.push((key, Test::Noted(self.word_tests[side].number_for(test))));
        }

        let tags = self.bits(&node.tag, "tag", Tag::ALL.iter().map(|tag| tag.name()), |name| {
            Tag::from_name(name).map_or(0, |tag| 1 << tag as u8)
        })?;
        let names = Relation::ALL.iter().map(|relation| relation.name());
        let relations = self.bits(&node.relation, "relation", names, Relation::family)?;
        self.needs[side].tags |= tags.is_some() || node.guessed.is_some();
        self.word_tests[side].asks_for_syntax |= node.guessed.is_some();
        self.needs[side].tree |= relations.is_some();
        tests.extend(tags.map(|tags| ("tag", Test::Tags(tags))));
        tests.extend(node.guessed.map(|wanted| ("guessed", Test::Guessed(wanted))));
        // Rules for either side assume that a side without a tree has no tags, so ignore guesses.
        if tags.is_some() && self.either.is_some() && node.guessed.is_none() {
            tests.push(("tag", Test::Guessed(false)));
        }
        tests.extend(relations.map(|relations| ("relation", Test::Relations(relations))));
        Ok(tests)
    }

    fn word_tests(&mut self, node: &NodeSyntax, side: Side) -> Result<Vec<Keyed>> {
        let language = &self.languages[side];
        let members = each(&node.class, |class| self.members(class, side))?.concat();
        // A unit's words are folded one by one.
        let units = node.form.items.iter().filter(|form| form.value.contains(' '));
        let mut forms = folded(&node.form, language);
        forms.extend(units.map(|form| language.spelling.fold_words(&form.value)));
        let regexes = each(&node.regex, |text| whole_word_regex(text, self.source))?;
        let patterns = each(&node.pattern, |name| self.named_pattern(name, side))?.concat();
        let affixes =
            each(&node.affix, |name| self.affix(name, side))?.into_iter().fold(0, |a, b| a | b);
        let tests = [
            ("form", &node.form, WordTest::Forms(forms)),
            ("class", &node.class, WordTest::Classes(texts_of(&node.class), members)),
            ("prefix", &node.prefix, WordTest::Prefixes(folded(&node.prefix, language))),
            ("suffix", &node.suffix, WordTest::Suffixes(folded(&node.suffix, language))),
            ("stem", &node.stem, WordTest::Stems(folded(&node.stem, language))),
            ("affix", &node.affix, WordTest::Affixes(affixes)),
            ("regex", &node.regex, WordTest::Patterns(Patterns(regexes))),
            ("pattern", &node.pattern, WordTest::Patterns(Patterns(patterns))),
            ("kind", &node.kind, WordTest::Kinds(each(&node.kind, |name| self.kind(name))?)),
        ];
        let given = tests.into_iter().filter(|(_, words, _)| !words.is_empty());
        let leans = node.leans.map(|way| ("leans", WordTest::Leans(way)));
        Ok(given
            .map(|(key, _, test)| (key, test))
            .chain(leans)
            .map(|(key, test)| (key, Test::Word(self.word_tests[side].bit_for(test))))
            .collect())
    }

    /// In a rule for either side, it is enough that one language has the class.
    fn affix(&self, name: &Name, side: Side) -> Result<AffixSet> {
        let [morphology, opposite] =
            side.own_first(self.languages.each_ref().map(Language::morphology));
        match morphology.class_named(name, self.source) {
            Ok(class) => Ok(1 << class),
            Err(_) if self.serves_both_sides() && morphology.is_empty() => {
                opposite.class_named(name, self.source).map(|_| 0)
            }
            Err(_) if self.serves_both_sides() && opposite.class(&name.value).is_some() => Ok(0),
            Err(error) => Err(error),
        }
    }

    /// As with an affix, it is enough that one language has the pattern.
    fn named_pattern(&self, name: &Name, side: Side) -> Result<Vec<Regex>> {
        let [patterns, opposite] =
            side.own_first(self.languages.each_ref().map(|language| &language.patterns));
        match patterns.get(&name.value) {
            Some(options) => Ok(options.clone()),
            None if self.serves_both_sides() && opposite.contains_key(&name.value) => {
                Ok(Vec::new())
            }
            None => Err(self.unknown("pattern", name, patterns.keys().map(String::as_str))),
        }
    }

    fn bits(
        &self,
        words: &Words,
        what: &str,
        known: impl Iterator<Item = &'static str> + Clone,
        bits_of: impl Fn(&str) -> u64,
    ) -> Result<Option<u64>> {
        let all = each(words, |name| match bits_of(&name.value) {
            0 => Err(self.unknown(what, name, known.clone())),
            bits => Ok(bits),
        })?;
        Ok(all.into_iter().reduce(|a, b| a | b))
    }

    fn unknown<'k>(
        &self,
        what: &str,
        name: &Name,
        known: impl Iterator<Item = &'k str>,
    ) -> crate::Error {
        let known: Vec<&str> = known.collect();
        let same_letters = known.iter().find(|known| known.eq_ignore_ascii_case(&name.value));
        let remedy = suggest(same_letters.unwrap_or(&name.value.as_str()), known.iter().copied());
        self.error(name, format!("unknown {what} `{}`", name.value), remedy)
    }

    fn kind(&self, name: &Name) -> Result<Kind> {
        let kind = Kind::ALL.into_iter().find(|known| known.name() == name.value);
        kind.ok_or_else(|| self.unknown("kind", name, Kind::ALL.into_iter().map(Kind::name)))
    }

    /// A class that this language lacks is empty, provided that some language has it.
    fn members(&self, class: &Name, side: Side) -> Result<Vec<String>> {
        if let Some(known) = self.known_classes.all_if_unknown(&class.value, self.languages) {
            return Err(self.unknown("class", class, known.iter().map(String::as_str)));
        }
        let language = &self.languages[side];
        Ok(language.members(&class.value).map(|word| language.spelling.fold(word)).collect())
    }
}

fn texts_of(words: &Words) -> Vec<String> {
    words.items.iter().map(|word| word.value.clone()).collect()
}

fn folded(words: &Words, language: &Language) -> Vec<String> {
    words.items.iter().map(|word| language.spelling.fold(&word.value)).collect()
}

fn each<T>(words: &Words, read: impl FnMut(&Name) -> Result<T>) -> Result<Vec<T>> {
    words.items.iter().map(read).collect()
}
