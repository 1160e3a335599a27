//! Tells a language from a sample of its text, where no vocabulary of it is at hand.

use std::collections::HashSet;

use super::pair::UNDETERMINED;
use super::{Codes, Language};

/// A short text is taken for a described language if this share of its words are its function words.
const FUNCTION_WORD_SHARE: f64 = 0.2;

/// What a text's letters and function words say of its language.
pub struct Guess {
    pub code: String,
    pub is_reliable: bool,
}

impl Guess {
    /// `sample` holds some tokens, parted by spaces.
    pub fn of(sample: &str, described: &[Language], codes: &Codes) -> Self {
        match whatlang::detect(sample).filter(whatlang::Info::is_reliable) {
            Some(guess) => {
                Self { code: codes.language(guess.lang().code()).to_owned(), is_reliable: true }
            }
            None => Self { code: by_function_words(sample, described), is_reliable: false },
        }
    }
}

fn by_function_words(sample: &str, described: &[Language]) -> String {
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
