//! Aligning a corpus in files: with a model if there is one, or else after training on the corpus.

use std::path::Path;
use std::sync::Arc;

use super::{CorpusFiles, NO_PAIRS, Setup};
use crate::Result;
use crate::api::Parses;
use crate::knowledge::stats::Model;
use crate::knowledge::syntax::annotation::AnnotationReader;
use crate::linking::aligner::Aligner;
use crate::linking::aligner::stream::Pairs;
use crate::support::io::messages;
use crate::text::corpus::Corpus;
use crate::text::language::LanguagePair;

/// The languages are settled, and nothing is trained yet.
pub struct Job<'a> {
    pub pair: LanguagePair,
    setup: &'a Setup,
    files: CorpusFiles<'a>,
    annotations: Parses,
    basis: Basis,
}

enum Basis {
    Model(Arc<Model>),
    /// With some text of each column.
    Corpus(Box<Corpus>, [String; 2]),
}

impl Setup {
    pub fn job<'a>(&'a self, model: Option<&Path>, files: CorpusFiles<'a>) -> Result<Job<'a>> {
        self.word_encoder()?;
        let (pair, basis) = match model {
            Some(path) => {
                let model = self.load_model(path)?;
                (model.pair.clone(), Basis::Model(model))
            }
            None => {
                let corpus = self.read(files, None)?;
                let (pair, samples) = self.pair_and_samples(&corpus)?;
                (pair, Basis::Corpus(corpus.into(), samples))
            }
        };
        let mut annotations = self.options.annotations.all();
        if model.is_none() {
            annotations = annotations.held()?;
        }
        Ok(Job { pair, setup: self, files, annotations, basis })
    }
}

impl Job<'_> {
    /// A corpus without a pair is no error here, since each of its lines is still owed a line of links.
    pub fn aligner(&self) -> Result<Aligner> {
        match &self.basis {
            Basis::Model(model) => self.setup.aligner(Arc::clone(model)),
            Basis::Corpus(corpus, samples) => {
                if let Some(file) = &corpus.name
                    && !corpus.has_pairs()
                {
                    messages::warn(format_args!("{file}: {NO_PAIRS}"));
                }
                let mut base = self.setup.starting_model(self.pair.clone(), samples)?;
                self.setup.learn_lemmas(&mut base, corpus, &self.annotations, true)?;
                self.setup.train_aligner_from(base, corpus)
            }
        }
    }

    /// The same, without a word about corrections, for a caller that has its own.
    #[cfg(feature = "review")]
    pub fn uncorrected_aligner(&self) -> Result<Aligner> {
        match &self.basis {
            Basis::Model(model) => self.setup.uncorrected_aligner(Arc::clone(model)),
            Basis::Corpus(..) => self.aligner(),
        }
    }

    /// The trees, glosses and lemmas, to be read along with the pairs.
    pub fn annotations(&self) -> Result<AnnotationReader> {
        self.annotations.open_with(&self.pair, &self.setup.resources)
    }

    /// With a model, the files are streamed.
    pub fn pairs(&self) -> Result<Pairs<'_>> {
        Ok(match &self.basis {
            Basis::Model(model) => Pairs::Reader(self.setup.open(self.files, Some(model))?.into()),
            Basis::Corpus(corpus, _) => Pairs::Corpus(corpus.batches().into()),
        })
    }
}
