//! Finds the occurrences of a term that a user names.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Concordance, Term, Text};
use crate::Error;
use crate::linking::rules::Kind;
use crate::support::io::cells::printable;
use crate::text::side::Column::{self, Source, Target};

const MAX_SUGGESTIONS: usize = 3;

impl Concordance {
    /// `query` is a word, a lemma or a phrase of them. Without a `column`, it is of the one in which
    /// it occurs more often. Its count may be 0.
    pub fn term(&self, query: &str, column: Option<Column>) -> Term {
        let found = Column::BOTH.map(|searched| match column {
            Some(column) if column != searched => Vec::new(),
            _ => self.texts[searched].occurrences(query),
        });
        let commoner = if found[Target].len() > found[Source].len() { Target } else { Source };
        let column = column.unwrap_or(commoner);
        self.describe(query.to_owned(), column, &found[column], true)
    }

    /// The error for a term that does not occur, with the nearest that do.
    pub fn absence(&self, query: &str, column: Option<Column>) -> Error {
        let texts = Vec::from_iter(
            Column::BOTH
                .into_iter()
                .filter(|&each| column.is_none_or(|only| only == each))
                .map(|each| &self.texts[each]),
        );
        let is_absent = |word: &&str| texts.iter().all(|text| text.occurrences(word).is_empty());
        let error = Error::new(format!("`{}` does not occur", printable(query)));
        let Some(word) = query.split_whitespace().find(is_absent) else {
            return error.remedy("each of its words does, so try fewer of them, or their lemmas");
        };
        let mut near = Vec::from_iter(texts.iter().flat_map(|text| text.nearest(word)));
        near.sort();
        near.dedup_by(|a, b| a.2 == b.2);
        let names = Vec::from_iter(
            near.iter().take(MAX_SUGGESTIONS).map(|(.., name)| format!("`{}`", printable(name))),
        );
        match names.is_empty() {
            true => error.remedy("check that the corpus is the right one"),
            false => error.remedy(format!(
                "the nearest to `{}` are {}",
                printable(word),
                names.join(", ")
            )),
        }
    }
}

impl Text {
    /// They do not overlap.
    fn occurrences(&self, query: &str) -> Vec<Range<usize>> {
        let query =
            Vec::from_iter(query.split_whitespace().map(|word| self.spelling.fold(word))).join(" ");
        let begins =
            |key: u32| !self.keys.word(key).is_empty() && query.starts_with(self.keys.word(key));
        let may_start =
            Vec::from_iter(self.words.iter().map(|word| begins(word.form) || begins(word.lemma)));
        let mut found: Vec<Range<usize>> = Vec::new();
        for (start, &word) in self.tokens.iter().enumerate() {
            if may_start[word as usize] && found.last().is_none_or(|last| last.end <= start) {
                found.extend(self.match_end(start, &query).map(|end| start..end));
            }
        }
        found
    }

    /// Where the folded `query` ends, if it starts at this token. Each of its words is a form or a
    /// lemma, or else several tokens that are written together, as in `l'homme`.
    fn match_end(&self, start: usize, query: &str) -> Option<usize> {
        let (line_end, mut rest) = (self.line(self.line_of(start)).end, query);
        for token in start..line_end {
            let word = self.word(token);
            let after = |key: u32| rest.strip_prefix(self.keys.word(key));
            let whole = [word.form, word.lemma]
                .into_iter()
                .flat_map(after)
                .find(|after| after.is_empty() || after.starts_with(' '));
            rest = match whole {
                Some("") => return Some(token + 1),
                Some(after) => &after[1..],
                None => after(word.form).filter(|_| self.is_glued(token + 1))?,
            };
        }
        None
    }

    /// The nearest few forms and lemmas, each after its distance and its rarity. Accents count for little.
    fn nearest(&self, query: &str) -> Vec<(usize, u32, String)> {
        let bare =
            |text: &str| String::from_iter(text.nfd().filter(|&c| !is_combining_mark(c)).take(64));
        let wanted = bare(&self.spelling.fold(query));
        let mut near = Vec::new();
        for (id, word) in (0..).zip(&self.words).filter(|(_, word)| word.kind != Kind::Punctuation)
        {
            let (form, lemma) = self.written(id);
            for (key, name) in [(word.form, form), (word.lemma, lemma)] {
                if !name.is_empty() {
                    let distance = strsim::damerau_levenshtein(&wanted, &bare(self.keys.word(key)));
                    near.push((key, distance, u32::MAX - word.inner_count, name));
                }
            }
        }
        near.sort_unstable();
        near.dedup_by_key(|(key, ..)| *key);
        near.sort_unstable_by_key(|&(_, distance, rarity, name)| (distance, rarity, name));
        near.truncate(MAX_SUGGESTIONS);
        near.into_iter()
            .map(|(_, distance, rarity, name)| (distance, rarity, name.to_owned()))
            .collect()
    }
}
