//! Tells a language from a sample of its text.

use std::collections::HashSet;

use super::Language;
use super::pair::{Columns, UNDETERMINED};
use crate::Result;
use crate::support::io::messages;
use crate::support::io::resources::Resources;

/// A short text is taken for a described language if this share of its words are its function words.
const FUNCTION_WORD_SHARE: f64 = 0.2;

impl Columns {
    /// Each of `samples` holds some tokens of a column, parted by spaces.
    pub fn detect(samples: &[String; 2], resources: &Resources) -> Result<Self> {
        let described = Language::all(resources)?;
        Ok(Self(samples.each_ref().map(|sample| detect(sample, &described))))
    }

    /// Tells the user what was detected.
    pub fn announce(&self) {
        messages::note(format_args!("detected the languages {self}; --pair overrides this"));
    }
}

/// The language's code.
fn detect(sample: &str, described: &[Language]) -> String {
    if let Some(guess) = whatlang::detect(sample).filter(whatlang::Info::is_reliable) {
        return Language::code_for(guess.lang().code(), described).to_owned();
    }
    let script = whatlang::detect_script(sample).map(|script| script.name().to_lowercase());
    let words: Vec<&str> =
        sample.split(' ').filter(|token| token.chars().any(char::is_alphabetic)).collect();
    let share = |language: &Language| {
        if script.is_some() && language.script == script {
            return 1.0;
        }
        let fold = |word: &str| language.spelling.fold(word);
        let listed: HashSet<String> =
            language.function_words.values().flatten().map(|word| fold(word)).collect();
        // Single letters are words of too many languages, and of made-up examples.
        let known = words.iter().filter(|word| word.len() > 1 && listed.contains(&fold(word)));
        known.count() as f64 / words.len().max(1) as f64
    };
    let best = described
        .iter()
        .map(|language| (share(language), language))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    best.filter(|(share, _)| *share >= FUNCTION_WORD_SHARE)
        .map_or(UNDETERMINED, |(_, language)| &language.code)
        .to_owned()
}
