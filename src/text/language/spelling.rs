//! From a token as the user wrote it to the form that is counted and matched.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use crate::text::markup::inline;

/// The differences in spelling that do not make two words different.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Spelling {
    /// Characters that are dropped, such as optional vowel marks. An accent goes from the letters
    /// that include it too.
    ignore: String,
    /// Capitals whose small letter is not the usual one.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    lower_case: BTreeMap<char, char>,
    /// Characters that are written another way.
    folds: BTreeMap<char, String>,
    /// Leaves a letter's own accents alone, as the words of a model before version 3 have them.
    #[serde(skip)]
    pub keeps_precomposed: bool,
}

impl Spelling {
    /// Unescaped, in compatibility form, lower-cased and folded. Never empty unless the token is.
    pub fn fold(&self, token: &str) -> String {
        let token = without_break_hints(token);
        let token = unescaped(&token);
        if token.is_ascii()
            && self.folds.keys().chain(self.lower_case.keys()).all(|c| !c.is_ascii())
            && !self.ignore.contains(|c: char| c.is_ascii())
        {
            return token.to_ascii_lowercase();
        }
        let form = self.fold_letters(&token);
        if form.is_empty() { token.into_owned() } else { form }
    }

    /// Each of several words folded, with one space between them.
    pub fn fold_words(&self, text: &str) -> String {
        Vec::from_iter(text.split_whitespace().map(|word| self.fold(word))).join(" ")
    }

    /// The same for a part of a word, which is not unescaped and may come out empty.
    pub fn fold_letters(&self, token: &str) -> String {
        let mut form = String::with_capacity(token.len());
        let lowered = |c: char| self.lower_case.get(&c).unwrap_or(&c).to_lowercase();
        for c in token.chars().filter(|&c| !is_invisible(c)).nfkc().flat_map(lowered) {
            match self.folds.get(&c) {
                Some(folded) => form.push_str(folded),
                // Some compatibility forms expand to several words, but a token stays one token.
                None if self.ignore.contains(c) || c == ' ' => {}
                None if self.changes_accent_of(c) => form.push_str(&self.with_folded_accents(c)),
                None => form.push(c),
            }
        }
        form
    }

    fn changes_accent_of(&self, letter: char) -> bool {
        let mut changes = false;
        if !self.keeps_precomposed {
            decompose_canonical(letter, |part| {
                changes |= part != letter
                    && is_combining_mark(part)
                    && (self.ignore.contains(part) || self.folds.contains_key(&part));
            });
        }
        changes
    }

    fn with_folded_accents(&self, letter: char) -> String {
        let mut parts = String::new();
        decompose_canonical(letter, |part| match self.folds.get(&part) {
            Some(folded) => parts.push_str(folded),
            None if self.ignore.contains(part) => {}
            None => parts.push(part),
        });
        parts.nfc().collect()
    }

    /// Whether some other letter is folded to this one.
    pub fn yields(&self, letter: char) -> bool {
        self.folds.values().any(|folded| folded.contains(letter))
    }

    /// The tokens as everyday text has them: unescaped, and without optional or invisible marks.
    pub fn plain_words<'a>(&self, tokens: &[&'a str]) -> Vec<Cow<'a, str>> {
        let is_dropped = |c: char| is_invisible(c) || self.ignore.contains(c);
        let plain = |word: Cow<'a, str>| match word.contains(is_dropped) {
            true => word.replace(is_dropped, "").into(),
            false => word,
        };
        tokens.iter().map(|token| plain(unescaped(token))).collect()
    }
}

/// A word without `<wbr>`. A soft hyphen goes with the other invisible marks.
fn without_break_hints(token: &str) -> Cow<'_, str> {
    if !token.contains('<') || token.starts_with('<') {
        return token.into();
    }
    let (mut word, mut done) = (String::new(), 0);
    for (at, _) in token.match_indices('<') {
        if let Some(length) = inline::break_hint_at_start(&token[at..]) {
            word += &token[done..at];
            done = at + length;
        }
    }
    (word + &token[done..]).into()
}

fn unescaped(token: &str) -> Cow<'_, str> {
    if token.contains('&') { html_escape::decode_html_entities(token) } else { token.into() }
}

/// Direction marks, zero-width spaces, soft hyphens and stray byte-order marks.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// A token without a letter or a digit.
pub fn is_punctuation(token: &str) -> bool {
    !token.chars().any(char::is_alphanumeric)
}
