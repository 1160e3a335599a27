//! Training, saving and loading.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::Labelled;
use super::aligner::project::translations;
use super::setup::Setup;
use super::{RunOptions, Sentence, TrainOptions};
use crate::Result;
use crate::knowledge::stats;
use crate::knowledge::stats::starter::{DEFAULT_MIN_COUNT, MIN_COUNTS, Starter};
use crate::support::bounds;
use crate::support::io::output::write_whole;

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
        Self::learn(None, pairs.into_iter(), options)
    }

    /// Trains on labelled texts and their translations, as `rulealign project` does without a model.
    pub fn train_labelled<T: Sentence>(
        pairs: &[(Labelled, T)],
        options: &TrainOptions,
    ) -> Result<Self> {
        let TrainOptions { options, run } = options;
        let targets = translations(pairs, options.text.tokenize);
        let tasks = Vec::from_iter(pairs.iter().map(|(source, _)| &source.0).zip(&targets));
        let trained = run.execute(|cancel| {
            let setup = Setup::for_library(options)?;
            setup.train(None, &setup.corpus_of(&tasks)?, cancel)
        });
        trained.map(Self::of)
    }

    /// A new model that has also learnt from these pairs. The earlier ones are not needed.
    ///
    /// ```
    /// use rulealign::{Model, TrainOptions};
    ///
    /// let options = TrainOptions::new().pair("en-es").starter(false);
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
        Self::learn(Some(self), pairs.into_iter(), options)
    }

    fn learn(
        base: Option<&Self>,
        pairs: impl Iterator<Item = (impl Sentence, impl Sentence)>,
        TrainOptions { options, run }: &TrainOptions,
    ) -> Result<Self> {
        let (setup, base) = run.execute(|_| {
            let setup = Setup::for_library(options)?;
            let base = base.map(|base| setup.adopt_model(Arc::clone(&base.0))).transpose()?;
            Ok((setup, base))
        })?;
        let corpus = setup.collect(pairs, base.as_deref(), run)?;
        run.execute(|cancel| setup.train(base, &corpus, cancel)).map(Self::of)
    }

    /// The languages of the source and the target, such as `en-ar`.
    pub fn pair(&self) -> String {
        self.0.pair.columns().to_string()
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

    /// Writes what the model knows as a starter: a far smaller file, which training on other text can
    /// [start from](TrainOptions::starter_file). Pairs of words with fewer links than `min_count` are
    /// left out. `credit` says where the text came from, and on what terms.
    pub fn save_starter(
        &self,
        path: impl AsRef<Path>,
        min_count: Option<f32>,
        credit: &str,
    ) -> Result<()> {
        bounds::check("min_count", min_count, MIN_COUNTS)?;
        let starter = Starter::of(&self.0, min_count.unwrap_or(DEFAULT_MIN_COUNT), credit);
        write_whole(Some(path.as_ref()), starter.to_bytes(None))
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
