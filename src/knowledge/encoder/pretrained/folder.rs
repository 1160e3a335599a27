//! A model's files: in the user's folder, or in the hub's cache, where they are fetched when first needed.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::config::Config;
use super::hub::Repository;
use crate::knowledge::encoder::presets::Shape;
use crate::support::io::guard;
use crate::support::io::input::read_text;
use crate::{Error, Result};

pub const CONFIG: &str = "config.json";
pub const TOKENIZER: &str = "tokenizer.json";
pub const WEIGHTS: &str = "model.safetensors";
/// Older BERT models have these two in the place of a tokenizer.
const VOCABULARY: &str = "vocab.txt";
const TOKENIZER_CONFIG: &str = "tokenizer_config.json";

pub struct Folder {
    place: Place,
    pub config: Config,
    pub config_text: String,
}

enum Place {
    Local(PathBuf),
    Hub(Box<Repository>),
}

impl Place {
    fn find(&mut self, name: &str) -> Result<Option<PathBuf>> {
        match self {
            Self::Local(folder) => Ok(Some(folder.join(name)).filter(|path| path.is_file())),
            Self::Hub(repository) => repository.find(name),
        }
    }

    fn lacks(&self, name: &str, remedy: &str) -> Error {
        let cause = match self {
            Self::Local(folder) => format!("the folder {} has no {name}", folder.display()),
            Self::Hub(repository) => format!("the model {} has no {name}", repository.name),
        };
        Error::new(cause).remedy(remedy)
    }
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self> {
        if path.is_file() {
            return Err(Error::new("an encoder is a folder, not a file")
                .in_file(path.display())
                .remedy(format!(
                    "give the folder that holds {CONFIG}, {TOKENIZER} and {WEIGHTS}"
                )));
        }
        Self::at(Place::Local(path.to_owned()))
    }

    /// Only the configuration is fetched yet, so a model that cannot be used costs no long download.
    pub fn from_hub(name: &str) -> Result<Self> {
        let needed: [&[&str]; 2] =
            [&[CONFIG, TOKENIZER, WEIGHTS], &[CONFIG, VOCABULARY, TOKENIZER_CONFIG, WEIGHTS]];
        Self::at(Place::Hub(Repository::open(name, &needed)?.into()))
    }

    fn at(mut place: Place) -> Result<Self> {
        let remedy = "give a model in the format of Hugging Face's `transformers`";
        let path = place.find(CONFIG)?.ok_or_else(|| place.lacks(CONFIG, remedy))?;
        let config_text = read(&path)?;
        let config = Config::parse(&config_text, &path.display().to_string())?;
        Ok(Self { place, config, config_text })
    }

    pub fn shape(&self) -> Shape {
        let Config { hidden_size, vocab_size, num_hidden_layers, .. } = self.config;
        Shape { width: hidden_size, pieces: vocab_size, layers: num_hidden_layers }
    }

    /// The name of the file that it comes from, and its text as a `tokenizer.json`.
    pub fn tokenizer(&mut self) -> Result<(String, String)> {
        if let Some(path) = self.place.find(TOKENIZER)? {
            return Ok((path.display().to_string(), read(&path)?));
        }
        let remedy =
            "load it with `transformers.AutoTokenizer`, and write a folder with `save_pretrained`";
        let path = self.place.find(VOCABULARY)?;
        let path = path.ok_or_else(|| self.place.lacks(TOKENIZER, remedy))?;
        let options = match self.place.find(TOKENIZER_CONFIG)? {
            Some(path) => serde_json::from_str(&read(&path)?).map_err(|error| {
                Error::new(error.to_string()).in_file(path.display()).remedy("copy the file again")
            })?,
            None => Value::Null,
        };
        Ok((path.display().to_string(), bert_tokenizer(&read(&path)?, &options).to_string()))
    }

    pub fn weights(&mut self) -> Result<PathBuf> {
        let remedy = "only that format is read, since the others can run code: if you trust the \
                      model, write a folder with `save_pretrained` in `transformers`, as one file";
        self.place.find(WEIGHTS)?.ok_or_else(|| self.place.lacks(WEIGHTS, remedy))
    }
}

/// Nearly all are UTF-8, and a tokenizer may be one line of any length.
fn read(path: &Path) -> Result<String> {
    let text = String::from_utf8(guard::read(path)?).or_else(|_| read_text(path, usize::MAX))?;
    Ok(text.strip_prefix('\u{feff}').map(str::to_owned).unwrap_or(text))
}

/// `vocabulary` has a piece on each line, and `options` are those of `tokenizer_config.json`.
fn bert_tokenizer(vocabulary: &str, options: &Value) -> Value {
    let is_on = |key: &str| options[key].as_bool().unwrap_or(true);
    json!({
        "normalizer": {
            "type": "BertNormalizer",
            "clean_text": true,
            "handle_chinese_chars": is_on("tokenize_chinese_chars"),
            "strip_accents": options["strip_accents"].as_bool(),
            "lowercase": is_on("do_lower_case"),
        },
        "pre_tokenizer": {"type": "BertPreTokenizer"},
        "model": {
            "type": "WordPiece",
            "unk_token": "[UNK]",
            "continuing_subword_prefix": "##",
            "max_input_chars_per_word": 100,
            "vocab": vocabulary.trim_end().lines().map(str::trim_end).zip(0..).collect::<Value>(),
        },
    })
}
