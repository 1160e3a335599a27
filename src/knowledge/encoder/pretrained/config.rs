//! `config.json`: the sizes of a model, and whether it is of a kind that can be run.

use serde::Deserialize;
use serde_json::Value;

use crate::{Error, Result};

const SUPPORTED: &str = "use a BERT or an XLM-R model, such as `minilm`";
/// Far above any real model's, and low enough that no product of sizes overflows.
const MAX_SIZE: usize = 1 << 16;
/// The variants of GELU, which differ too little to show in 8 bits.
const GELUS: [&str; 4] = ["gelu", "gelu_new", "gelu_fast", "gelu_pytorch_tanh"];

/// The defaults are those of `transformers`.
#[derive(Debug, Deserialize)]
#[serde(default)]
pub struct Config {
    model_type: String,
    pub vocab_size: usize,
    pub hidden_size: usize,
    pub intermediate_size: usize,
    pub num_hidden_layers: usize,
    pub num_attention_heads: usize,
    pub max_position_embeddings: usize,
    pub layer_norm_eps: f32,
    hidden_act: String,
    position_embedding_type: Option<String>,
    pad_token_id: Option<usize>,
    is_decoder: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            model_type: String::new(),
            vocab_size: 30522,
            hidden_size: 768,
            intermediate_size: 3072,
            num_hidden_layers: 12,
            num_attention_heads: 12,
            max_position_embeddings: 512,
            layer_norm_eps: 1e-12,
            hidden_act: "gelu".to_owned(),
            position_embedding_type: None,
            pad_token_id: None,
            is_decoder: false,
        }
    }
}

impl Config {
    pub fn parse(text: &str, file: &str) -> Result<Self> {
        let unreadable = |error: serde_json::Error| {
            Error::new(format!("this is not a model's configuration: {error}"))
                .in_file(file)
                .remedy("copy or download the file again")
        };
        // Another architecture may use the same keys in other ways, so it is named before they are read.
        let value: Value = serde_json::from_str(text).map_err(unreadable)?;
        let kind = value["model_type"].as_str().unwrap_or("unnamed");
        if !["bert", "xlm-roberta"].contains(&kind) {
            let cause = format!("the architecture `{}` is not supported", kind.escape_debug());
            return Err(Error::new(cause).in_file(file).remedy(SUPPORTED));
        }
        let config: Self = serde_json::from_str(text).map_err(unreadable)?;
        config.check().map(|()| config).map_err(|error| error.in_file(file))
    }

    fn check(&self) -> Result<()> {
        let positions = self.position_embedding_type.as_deref().unwrap_or("absolute");
        for (is_supported, key, value) in [
            (GELUS.contains(&&*self.hidden_act), "hidden_act", &*self.hidden_act),
            (positions == "absolute", "position_embedding_type", positions),
            (!self.is_decoder, "is_decoder", "true"),
        ] {
            if !is_supported {
                let cause = format!("`{key}: {}` is not supported", value.escape_debug());
                return Err(Error::new(cause).remedy(SUPPORTED));
            }
        }
        let is_size = |size: usize| (1..=MAX_SIZE).contains(&size);
        let room = self.max_position_embeddings.saturating_sub(self.first_position());
        let heads = self.num_attention_heads;
        let checks = [
            (is_size(self.hidden_size), "hidden_size"),
            (is_size(self.intermediate_size), "intermediate_size"),
            (is_size(self.num_hidden_layers), "num_hidden_layers"),
            (is_size(heads) && self.hidden_size.is_multiple_of(heads), "num_attention_heads"),
            (is_size(room) && room > 2, "max_position_embeddings"),
            (self.layer_norm_eps > 0.0 && self.layer_norm_eps < 1.0, "layer_norm_eps"),
        ];
        checks.iter().find(|(holds, _)| !holds).map_or(Ok(()), |(_, key)| {
            Err(Error::new(format!("no model can have this `{key}`"))
                .remedy("take the file from the model as it was published"))
        })
    }

    /// XLM-R numbers positions from one past the id of its padding piece, so usually from 2.
    pub fn first_position(&self) -> usize {
        if self.model_type == "bert" { 0 } else { self.pad_token_id.unwrap_or(1).saturating_add(1) }
    }
}
