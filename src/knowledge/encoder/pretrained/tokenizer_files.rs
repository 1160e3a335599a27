//! A `tokenizer.json`, and the files beside it by which `transformers` adjusts it.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};
use tokenizers::normalizers::BertNormalizer;

use super::added::AddedToken;
use crate::{Error, Result};

pub const TOKENIZER: &str = "tokenizer.json";
pub const TOKENIZER_CONFIG: &str = "tokenizer_config.json";
pub const ADDED_TOKENS: &str = "added_tokens.json";
/// The classes that build BERT's normalizer from their configuration, whatever `tokenizer.json` says.
const BERT_CLASSES: [&str; 3] = ["BertTokenizer", "DistilBertTokenizer", "ElectraTokenizer"];

pub struct TokenizerFiles {
    /// Where `text` comes from, for messages.
    pub name: String,
    pub text: String,
    config: Option<TokenizerConfig>,
    /// The ids of added tokens, as older models keep them.
    added_ids: BTreeMap<String, u32>,
    /// The name and text of the files that those two come from.
    pub companions: Vec<(&'static str, String)>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct TokenizerConfig {
    tokenizer_class: Option<String>,
    do_lower_case: Value,
    strip_accents: Value,
    tokenize_chinese_chars: Value,
    added_tokens_decoder: Option<BTreeMap<u32, AddedToken>>,
}

impl TokenizerConfig {
    fn normalizer(&self) -> BertNormalizer {
        let parts_chinese = self.tokenize_chinese_chars.as_bool().unwrap_or(true);
        let lowers = self.do_lower_case.as_bool().unwrap_or(true);
        BertNormalizer::new(true, parts_chinese, self.strip_accents.as_bool(), lowers)
    }
}

impl TokenizerFiles {
    pub fn new(path: &Path, text: String) -> Self {
        let name = path.display().to_string();
        Self { name, text, config: None, added_ids: BTreeMap::new(), companions: Vec::new() }
    }

    pub fn add(&mut self, name: &'static str, path: &Path, text: String) -> Result<()> {
        let unreadable = |error: serde_json::Error| {
            Error::new(error.to_string()).in_file(path.display()).remedy("copy the file again")
        };
        if name == TOKENIZER_CONFIG {
            self.config = serde_json::from_str(&text).map_err(unreadable)?;
        } else {
            self.added_ids = serde_json::from_str(&text).map_err(unreadable)?;
        }
        self.companions.push((name, text));
        Ok(())
    }

    /// Turns a text with a piece on each line into BERT's tokenizer.
    pub fn convert_vocabulary(&mut self) {
        let pieces = self.text.trim_end().lines().map(str::trim_end);
        let tokenizer = json!({
            "normalizer": self.config.as_ref().unwrap_or(&TokenizerConfig::default()).normalizer(),
            "pre_tokenizer": {"type": "BertPreTokenizer"},
            "model": {
                "type": "WordPiece",
                "unk_token": "[UNK]",
                "continuing_subword_prefix": "##",
                "max_input_chars_per_word": 100,
                "vocab": pieces.zip(0..).collect::<Value>(),
            },
        });
        self.text = tokenizer.to_string();
    }

    /// The normalizer that overrules a WordPiece tokenizer's. Without a configuration `transformers`
    /// would lower-case even for a cased model, which is not followed.
    pub fn bert_normalizer(&self) -> Option<BertNormalizer> {
        let config = self.config.as_ref()?;
        let class = config.tokenizer_class.as_deref().map(|class| class.trim_end_matches("Fast"));
        class.is_none_or(|class| BERT_CLASSES.contains(&class)).then(|| config.normalizer())
    }

    /// Every added token, given those that `tokenizer.json` lists. The first mention of one counts.
    pub fn added_tokens(&self, listed: Vec<AddedToken>) -> Vec<AddedToken> {
        let mut tokens = Vec::new();
        let configured =
            self.config.as_ref().and_then(|config| config.added_tokens_decoder.as_ref());
        for (&id, token) in configured.into_iter().flatten() {
            tokens.push(AddedToken { id, ..token.clone() });
        }
        tokens.extend(listed);
        if configured.is_none() {
            for (content, &id) in &self.added_ids {
                tokens.push(AddedToken { id, content: content.clone(), ..AddedToken::default() });
            }
        }
        tokens
    }
}
