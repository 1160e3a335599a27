//! A model's files: in the user's folder, or in the hub's cache, where they are fetched when first needed.

use std::path::{Path, PathBuf};

use super::checkpoint::Checkpoint;
use super::config::Config;
use super::hub::{Layout, Repository};
use super::tokenizer_files::{ADDED_TOKENS, TOKENIZER, TOKENIZER_CONFIG, TokenizerFiles};
use crate::knowledge::encoder::hub_name::HubName;
use crate::knowledge::encoder::presets::Shape;
use crate::support::io::guard;
use crate::support::io::input::read_text;
use crate::{Error, Result};

pub const CONFIG: &str = "config.json";
pub const WEIGHTS: &str = "model.safetensors";
/// Older BERT models have this in the place of a tokenizer.
const VOCABULARY: &str = "vocab.txt";
/// Only `transformers` reads this, from the cache that it shares.
const SPECIAL_TOKENS: &str = "special_tokens_map.json";
const LAYOUTS: [Layout; 2] = [
    Layout { required: &[CONFIG, TOKENIZER, WEIGHTS], optional: &[] },
    // A vocabulary does not say whether it is of lower-cased text.
    Layout { required: &[CONFIG, VOCABULARY, WEIGHTS], optional: &[TOKENIZER_CONFIG] },
];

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
    pub fn from_hub(name: &HubName) -> Result<Self> {
        Self::at(Place::Hub(Repository::open(name, &LAYOUTS, CONFIG)?.into()))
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

    /// What tells this model from others of its shape. `None` if it lacks its last layer.
    pub fn fingerprint(&mut self) -> Result<Option<String>> {
        // Small files come first, so weights in the cache show that all the others were asked for.
        self.tokenizer_paths()?;
        let checkpoint = Checkpoint::open(&self.weights()?)?;
        let Shape { width, layers, .. } = self.shape();
        // Fine-tuning changes these even where it freezes the lower layers, or uses adapters.
        let queries = format!("encoder.layer.{}.attention.self.query.weight", layers - 1);
        Ok(checkpoint.fingerprint(&queries, &[width, width]).ok())
    }

    pub fn tokenizer(&mut self) -> Result<TokenizerFiles> {
        let (main, companions) = self.tokenizer_paths()?;
        let mut files = TokenizerFiles::new(&main, read(&main)?);
        for (name, path) in companions {
            files.add(name, &path, read(&path)?)?;
        }
        if main.ends_with(VOCABULARY) {
            files.convert_vocabulary();
        }
        Ok(files)
    }

    /// The tokenizer or the vocabulary, and by their names the files that adjust it.
    fn tokenizer_paths(&mut self) -> Result<(PathBuf, Vec<(&'static str, PathBuf)>)> {
        let remedy =
            "load it with `transformers.AutoTokenizer`, and write a folder with `save_pretrained`";
        let main = match self.place.find(TOKENIZER)? {
            Some(path) => path,
            None => {
                self.place.find(VOCABULARY)?.ok_or_else(|| self.place.lacks(TOKENIZER, remedy))?
            }
        };
        let mut companions = Vec::new();
        for name in [TOKENIZER_CONFIG, ADDED_TOKENS] {
            companions.extend(self.place.find(name)?.map(|path| (name, path)));
        }
        self.place.find(SPECIAL_TOKENS)?;
        Ok((main, companions))
    }

    pub fn weights(&mut self) -> Result<PathBuf> {
        let mut remedy = "only that format is read, since the others can run code: if you trust the \
                          model, write a folder with `save_pretrained` in `transformers`, as one file"
            .to_owned();
        if let Place::Hub(repository) = &self.place {
            let name = &repository.name.repository;
            remedy += &format!("; if a pull request has converted it, give {name}@refs/pr/NUMBER");
        }
        self.place.find(WEIGHTS)?.ok_or_else(|| self.place.lacks(WEIGHTS, &remedy))
    }
}

/// Nearly all are UTF-8, and a tokenizer may be one line of any length.
fn read(path: &Path) -> Result<String> {
    let text = String::from_utf8(guard::read(path)?).or_else(|_| read_text(path, usize::MAX))?;
    Ok(text.strip_prefix('\u{feff}').map(str::to_owned).unwrap_or(text))
}
