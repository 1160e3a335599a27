//! From labelled records to an aligner for them.

use std::sync::Arc;

use super::Setup;
use crate::Result;
use crate::linking::aligner::Aligner;
use crate::text::corpus::{Corpus, Segmentation, raw};
use crate::text::language::Columns;
use crate::tools::project::{Divider, Task};

impl Setup {
    /// The pieces that would be aligned, as a corpus to train on.
    pub fn corpus_of(&self, tasks: &[Task<'_>]) -> Result<Corpus> {
        const TASKS_AT_ONCE: usize = 4096;
        self.check_training(None)?;
        let languages = self.languages_of(tasks)?;
        let divider = Divider::load(&languages, Segmentation::default(), &self.resources)?;
        let mut corpus = Corpus::new(self.options.training.memory.is_some())?;
        corpus.languages = Some(languages);
        for divided in tasks.chunks(TASKS_AT_ONCE).flat_map(|part| divider.divide_all(part)) {
            for piece in &divided.pieces {
                corpus.push(divided.tokens_of(piece).map(Vec::into_iter))?;
            }
        }
        Ok(corpus)
    }

    fn languages_of(&self, tasks: &[Task<'_>]) -> Result<Columns> {
        match &self.given {
            Some(columns) => Ok(columns.clone()),
            None => raw::detect_languages(&sample(tasks), &|samples| self.detect(samples)),
        }
    }

    /// An aligner that has learnt from the records.
    pub fn train_on_labelled(&self, tasks: &[Task<'_>]) -> Result<Aligner> {
        let corpus = self.corpus_of(tasks)?;
        let (pair, samples) = self.pair_and_samples(&corpus)?;
        self.train_aligner_from(self.starting_model(pair, &samples)?, &corpus)
    }

    /// An aligner that has learnt nothing, but knows the languages' function words.
    pub fn untrained_aligner(&self, tasks: &[Task<'_>]) -> Result<Aligner> {
        let samples = raw::samples(&sample(tasks));
        let pair = self.sides(&self.languages_of(tasks)?, &samples)?;
        let mut model = self.starting_model(pair, &samples)?;
        model.fade_starter(0);
        self.aligner(Arc::new(model))
    }
}

fn sample<'a>(tasks: &[Task<'a>]) -> Vec<[&'a str; 2]> {
    tasks.iter().map(|(source, target)| [&source.text.text[..], &target.text]).collect()
}
