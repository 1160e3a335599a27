//! The tests on a word by itself: its form, class, kind, tag and relation.

use std::collections::BTreeSet;

use regex::{Regex, RegexBuilder};

use super::{Compiler, Keyed};
use crate::Result;
use crate::knowledge::syntax::tree::{Relation, Tag};
use crate::linking::rules::rule::Test;
use crate::linking::rules::syntax::NodeSyntax;
use crate::linking::rules::values::{Name, Words};
use crate::linking::rules::words::WordTest;
use crate::linking::rules::{INDUCED_CLASS, Kind};
use crate::support::error::suggest;
use crate::support::io::resources::Resources;
use crate::support::io::yaml;
use crate::text::language::Language;
use crate::text::side::Side;

const MAX_REGEX_BYTES: usize = 4 << 20;

impl Compiler<'_> {
    pub(super) fn form_tests(&mut self, node: &NodeSyntax, side: Side) -> Result<Vec<Keyed>> {
        let mut texts = [&node.form, &node.prefix, &node.suffix, &node.regex]
            .into_iter()
            .flat_map(|words| &words.items);
        if let Some(text) = texts.find(|text| yaml::is_in_curly_quotes(&text.value)) {
            return Err(self.error(text, "this can match no word", "retype the quotes"));
        }
        let spelling = &self.languages[side].spelling;
        let folded = |words: &Words| words.items.iter().map(|w| spelling.fold(&w.value)).collect();
        let members = each(&node.class, |class| self.members(class, side))?.concat();
        let word_tests = [
            ("form", &node.form, WordTest::Forms(folded(&node.form))),
            ("class", &node.class, WordTest::Forms(members)),
            ("prefix", &node.prefix, WordTest::Prefixes(folded(&node.prefix))),
            ("suffix", &node.suffix, WordTest::Suffixes(folded(&node.suffix))),
            ("regex", &node.regex, WordTest::Patterns(each(&node.regex, |text| self.regex(text))?)),
            ("kind", &node.kind, WordTest::Kinds(each(&node.kind, |name| self.kind(name))?)),
        ];
        let given = word_tests.into_iter().filter(|(_, words, _)| !words.is_empty());
        let mut tests: Vec<Keyed> = given
            .map(|(key, _, test)| (key, Test::Word(self.word_tests[side].bit_for(test))))
            .collect();

        let tags =
            self.bits(&node.tag, side, "tag", Tag::ALL.iter().map(|tag| tag.name()), |name| {
                Tag::from_name(name).map_or(0, |tag| 1 << tag as u8)
            })?;
        let names = Relation::ALL.iter().map(|relation| relation.name());
        let relations = self.bits(&node.relation, side, "relation", names, Relation::family)?;
        tests.extend(tags.map(|tags| ("tag", Test::Tags(tags))));
        tests.extend(relations.map(|relations| ("relation", Test::Relations(relations))));
        Ok(tests)
    }

    fn bits(
        &self,
        words: &Words,
        side: Side,
        what: &str,
        known: impl Iterator<Item = &'static str> + Clone,
        bits_of: impl Fn(&str) -> u64,
    ) -> Result<Option<u64>> {
        let all = each(words, |name| {
            self.expect_tree(name, side)?;
            match bits_of(&name.value) {
                0 => Err(self.unknown(what, name, known.clone())),
                bits => Ok(bits),
            }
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
        let found = Kind::ALL.into_iter().find(|kind| kind.name() == name.value);
        found.ok_or_else(|| self.unknown("kind", name, Kind::ALL.into_iter().map(Kind::name)))
    }

    fn regex(&self, text: &Name) -> Result<Regex> {
        let build = |pattern: &str| RegexBuilder::new(pattern).size_limit(MAX_REGEX_BYTES).build();
        // Built bare first, so that a stray bracket cannot pair up with the anchoring group.
        build(&text.value).and_then(|_| build(&format!("^(?:{})$", text.value))).map_err(|error| {
            let message = error.to_string();
            let reason = message.lines().last().unwrap_or_default().trim_start_matches("error: ");
            let remedy = "correct it, and keep it in single quotes";
            self.error(text, format!("bad regular expression: {reason}"), remedy)
        })
    }

    /// A class that this language lacks is empty, provided that some language has it.
    fn members(&self, class: &Name, side: Side) -> Result<Vec<String>> {
        if let Some(known) = classes_if_unknown(&class.value, self.languages, self.resources) {
            return Err(self.unknown("class", class, known.iter().map(String::as_str)));
        }
        let language = &self.languages[side];
        let lists = [&language.function_words, &language.word_classes];
        let words = lists.into_iter().filter_map(|classes| classes.get(&class.value)).flatten();
        Ok(words.map(|word| language.spelling.fold(word)).collect())
    }
}

/// The classes of all languages, if none has this one.
pub fn classes_if_unknown(
    class: &str,
    pair: &[Language; 2],
    resources: &Resources,
) -> Option<BTreeSet<String>> {
    if class == INDUCED_CLASS || pair.iter().flat_map(class_names).any(|known| known == class) {
        return None;
    }
    let mut known: BTreeSet<String> = pair.iter().flat_map(class_names).cloned().collect();
    for resources in [resources, &Resources::default()] {
        for file in resources.list("lexicons") {
            let code = file.strip_prefix("lexicons/").and_then(|f| f.strip_suffix(".yaml"));
            // A fault in the file of a third language is no concern of this pair.
            if let Some(Ok(language)) = code.map(|code| Language::load(code, resources)) {
                known.extend(class_names(&language).cloned());
            }
        }
    }
    (!known.contains(class)).then_some(known)
}

fn class_names(language: &Language) -> impl Iterator<Item = &String> {
    language.function_words.keys().chain(language.word_classes.keys())
}

fn each<T>(words: &Words, read: impl FnMut(&Name) -> Result<T>) -> Result<Vec<T>> {
    words.items.iter().map(read).collect()
}
