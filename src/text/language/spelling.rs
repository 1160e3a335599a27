//! From a token as the user wrote it to the form that is counted and matched.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

/// The differences in spelling that do not make two words different.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Spelling {
    /// Characters that are dropped, such as optional vowel marks.
    ignore: String,
    /// Capitals whose small letter is not the usual one.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    lower_case: BTreeMap<char, char>,
    /// Characters that are written another way.
    folds: BTreeMap<char, String>,
}

impl Spelling {
    /// Unescaped, in compatibility form, lower-cased and folded. Never empty unless the token is.
    pub fn fold(&self, token: &str) -> String {
        let token = if token.contains('&') {
            html_escape::decode_html_entities(token)
        } else {
            token.into()
        };
        if token.is_ascii()
            && self.folds.keys().chain(self.lower_case.keys()).all(|c| !c.is_ascii())
            && !self.ignore.contains(|c: char| c.is_ascii())
        {
            return token.to_ascii_lowercase();
        }
        let mut form = String::with_capacity(token.len());
        let lowered = |c: char| self.lower_case.get(&c).unwrap_or(&c).to_lowercase();
        for c in token.chars().filter(|&c| !is_invisible(c)).nfkc().flat_map(lowered) {
            match self.folds.get(&c) {
                Some(folded) => form.push_str(folded),
                // Some compatibility forms expand to several words, but a token stays one token.
                None if self.ignore.contains(c) || c == ' ' => {}
                None => form.push(c),
            }
        }
        if form.is_empty() { token.into_owned() } else { form }
    }
}

/// Direction marks, zero-width spaces, soft hyphens and stray byte-order marks.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// A token without a letter or a digit.
pub fn is_punctuation(token: &str) -> bool {
    !token.chars().any(char::is_alphanumeric)
}
