//! Tokens that were added to a model's vocabulary. They are found in a word before the rest is spelt.

use std::collections::HashSet;

use serde::Deserialize;
use tokenizers::models::wordlevel::WordLevel;
use tokenizers::{
    AddedVocabulary, NormalizedString, Normalizer, NormalizerWrapper, PreTokenizedString,
};

/// These steer the model, so no text may stand for them.
const CONTROLS: [&str; 10] =
    ["[CLS]", "[SEP]", "[PAD]", "[MASK]", "[UNK]", "<s>", "</s>", "<pad>", "<mask>", "<unk>"];

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct AddedToken {
    pub id: u32,
    pub content: String,
    pub special: bool,
    pub single_word: bool,
    /// Whether it is looked for in the normalized text. By default, all but special ones are.
    pub normalized: Option<bool>,
}

pub struct AddedTokens {
    /// It numbers the tokens from 0.
    finder: AddedVocabulary,
    ids: Vec<u32>,
}

impl AddedTokens {
    pub fn new(
        tokens: &[AddedToken],
        normalizer: Option<&NormalizerWrapper>,
    ) -> tokenizers::Result<Self> {
        let (mut contents, mut patterns) = (HashSet::new(), HashSet::new());
        let (mut wanted, mut ids) = (Vec::new(), Vec::new());
        for token in tokens {
            if CONTROLS.contains(&&*token.content) || !contents.insert(&token.content) {
                continue;
            }
            let is_normalized = token.normalized.unwrap_or(!token.special);
            let mut pattern = NormalizedString::from(&*token.content);
            if is_normalized && let Some(normalizer) = normalizer {
                normalizer.normalize(&mut pattern)?;
            }
            // The finder can take neither an empty pattern nor the same one twice.
            if !pattern.is_empty() && patterns.insert((is_normalized, pattern.get().to_owned())) {
                let plain = tokenizers::AddedToken::from(&token.content, false);
                wanted.push(plain.normalized(is_normalized).single_word(token.single_word));
                ids.push(token.id);
            }
        }
        let mut finder = AddedVocabulary::new();
        finder.add_tokens(wanted, &WordLevel::default(), normalizer)?;
        Ok(Self { finder, ids })
    }

    /// The normalized word in parts. One that is an added token has its number for [`Self::id`].
    pub fn find(&self, word: &str, normalizer: Option<&NormalizerWrapper>) -> PreTokenizedString {
        self.finder.extract_and_normalize(normalizer, word)
    }

    pub fn id(&self, number: u32) -> u32 {
        self.ids[number as usize]
    }
}
