//! Training, saving and loading.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::sentence::{check_max_length, is_too_long};
use super::{RunOptions, Sentence};
use crate::knowledge::classic::Summary;
use crate::knowledge::stats::{self, Training};
use crate::linking::aligner::setup;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Corpus, DEFAULT_MAX_LENGTH};
use crate::text::language::Columns;
use crate::{Error, Result};

/// The same bound as that of `--memory`.
const MIN_MEMORY: usize = 100_000_000;
const PAIRS_BETWEEN_CHECKS: usize = 4096;

/// How to train. The defaults are those of `rulealign train`.
#[derive(Debug, Clone)]
pub struct TrainOptions {
    pair: Option<String>,
    starter: bool,
    memory: Option<usize>,
    max_length: usize,
    resources: Option<PathBuf>,
    run: RunOptions,
}

impl Default for TrainOptions {
    fn default() -> Self {
        Self {
            pair: None,
            starter: true,
            memory: None,
            max_length: DEFAULT_MAX_LENGTH,
            resources: None,
            run: RunOptions::new(),
        }
    }
}

impl TrainOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The languages of the source and the target, such as `en-ar`. Without it they are detected.
    #[must_use]
    pub fn pair(self, pair: impl Into<String>) -> Self {
        Self { pair: Some(pair.into()), ..self }
    }

    /// Whether to start from the lexicon that is built in for the pair, as by default.
    #[must_use]
    pub fn starter(self, starter: bool) -> Self {
        Self { starter, ..self }
    }

    /// Keeps the corpus on disk and prunes rare pairs, to stay within this many bytes.
    #[must_use]
    pub fn memory(self, bytes: usize) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    /// Leaves out a pair that has more tokens on a side. The default is 1024.
    #[must_use]
    pub fn max_length(self, max_length: usize) -> Self {
        Self { max_length, ..self }
    }

    /// A folder whose `rules/`, `lexicons/` and `grammars/` override the built-in files.
    #[must_use]
    pub fn resources(self, folder: impl Into<PathBuf>) -> Self {
        Self { resources: Some(folder.into()), ..self }
    }

    /// The threads, and when to stop early.
    #[must_use]
    pub fn run(self, run: RunOptions) -> Self {
        Self { run, ..self }
    }

    fn read(&self, pairs: impl Iterator<Item = (impl Sentence, impl Sentence)>) -> Result<Corpus> {
        check_max_length(self.max_length)?;
        if let Some(bytes) = self.memory.filter(|&bytes| bytes < MIN_MEMORY) {
            return Err(Error::new(format!("{bytes} bytes of memory are too few to train in"))
                .remedy(format!("allow at least {MIN_MEMORY}")));
        }
        let mut corpus = Corpus::new(self.memory.is_some())?;
        for (index, (source, target)) in pairs.enumerate() {
            if index % PAIRS_BETWEEN_CHECKS == 0 {
                self.run.check()?;
            }
            let mut pair = [source.tokens(), target.tokens()];
            if is_too_long(&pair, self.max_length) {
                pair = Default::default();
            }
            corpus.push(pair.map(Vec::into_iter))?;
        }
        if corpus.counts[0].iter().all(|&count| count == 0) {
            return Err(Error::new("there is no sentence pair to train on")
                .remedy("give pairs that have tokens on both sides"));
        }
        Ok(corpus)
    }

    fn train(
        &self,
        corpus: &Corpus,
        base: impl FnOnce() -> Result<stats::Model> + Send,
    ) -> Result<Model> {
        let training = Training { memory: self.memory, ..Training::default() };
        self.run.execute(|check| stats::train(base()?, corpus, &training, check)).map(Model::of)
    }
}

/// What training has learnt about a language pair. A clone shares its memory.
///
/// The command reads and writes the same files.
#[derive(Clone)]
pub struct Model(pub(super) Arc<stats::Model>);

impl Model {
    fn of(model: stats::Model) -> Self {
        Self(Arc::new(model))
    }

    /// Trains on `(source, target)` pairs, which are read once, on the calling thread.
    pub fn train<S: Sentence, T: Sentence>(
        pairs: impl IntoIterator<Item = (S, T)>,
        options: &TrainOptions,
    ) -> Result<Self> {
        let given: Option<Columns> = options.pair.as_deref().map(str::parse).transpose()?;
        let resources = Resources::new(options.resources.as_deref())?;
        let corpus = options.read(pairs.into_iter())?;
        options.train(&corpus, || {
            let pair = setup::language_pair(given.as_ref(), &corpus, &resources)?;
            setup::starting_model(pair, options.starter, &resources)
        })
    }

    /// A new model that has also learnt from these pairs. The earlier ones are not needed.
    ///
    /// ```
    /// use rulealign::{Model, TrainOptions};
    ///
    /// let options = TrainOptions::new().pair("en-es");
    /// let first = Model::train([("a car", "un coche")], &options)?;
    /// let second = first.update([("a book", "un libro")], &options)?;
    /// assert!(second.to_bytes().len() > first.to_bytes().len());
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn update<S: Sentence, T: Sentence>(
        &self,
        pairs: impl IntoIterator<Item = (S, T)>,
        options: &TrainOptions,
    ) -> Result<Self> {
        self.refuse_classic("updating")?;
        let base = options.pair.as_deref().map_or(Ok(self.clone()), |pair| self.for_pair(pair))?;
        let corpus = options.read(pairs.into_iter())?;
        options.train(&corpus, || Ok(Arc::unwrap_or_clone(base.0)))
    }

    /// The languages of the source and the target, such as `en-ar`.
    pub fn pair(&self) -> String {
        self.0.pair.columns().to_string()
    }

    /// The model for its own languages in the given order, so that `en-ar` serves for `ar-en`.
    pub(super) fn for_pair(&self, pair: &str) -> Result<Self> {
        let swapped = self.0.pair.with_columns(&pair.parse()?).ok_or_else(|| {
            Error::new(format!("the model is for {}, not {pair}", self.pair()))
                .remedy(format!("leave the pair out, or train a model for {pair}"))
        })?;
        let mut model = self.clone();
        if swapped != model.0.pair {
            Arc::make_mut(&mut model.0).pair = swapped;
        }
        Ok(model)
    }

    /// Fails for a model of a classic method, which cannot do `task`.
    pub(super) fn refuse_classic(&self, task: &str) -> Result<()> {
        Summary::of(&self.0)?.map_or(Ok(()), |Summary { method, .. }| {
            Err(Error::new(format!("{task} does not go with the model's method, `{method}`"))
                .remedy("use a model of the default method"))
        })
    }

    /// Reads a model file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        RunOptions::new().execute(|_| stats::Model::load(path)).map(Self::of)
    }

    /// Writes a model file, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        write_whole(Some(path.as_ref()), self.to_bytes())
    }

    /// The content of a model file.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes()
    }

    /// Reads the content of a model file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        RunOptions::new().execute(|_| stats::Model::from_bytes(bytes)).map(Self::of)
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model").field("pair", &self.pair()).finish_non_exhaustive()
    }
}
