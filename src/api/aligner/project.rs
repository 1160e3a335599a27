//! The aligner's methods that carry labels to a translation.

use super::Aligner;
use crate::api::positions::narrowed;
use crate::api::{Labelled, Projected, RunOptions, Sentence};
use crate::text::labels::Text;
use crate::tools::project::{GivenLinks, Job, Known, Projector};
use crate::{Error, Result};

impl Aligner {
    fn projector(&self) -> Result<&Projector> {
        self.projector.as_ref().map_err(Error::clone)
    }

    /// Carries a text's labels or markup to its translation, as `rulealign project` does.
    ///
    /// A string `target` is raw text for spans and markup, and tokenised for tags unless
    /// [`tokenize`](crate::AlignOptions::tokenize) is set. It may be a paragraph of any length.
    ///
    /// ```
    /// use rulealign::{AlignOptions, Aligner, Labelled, Model, TrainOptions};
    ///
    /// let pairs = [(Labelled::markup("The <b>new</b> <i>law</i>.")?, "La ley nueva.")];
    /// let model = Model::train_labelled(&pairs, &TrainOptions::new().pair("en-es"))?;
    /// let aligner = Aligner::new(&model, &AlignOptions::new())?;
    /// let projected = aligner.project(&pairs[0].0, pairs[0].1)?;
    /// assert_eq!(projected.markup(), Some("La <i>ley</i> <b>nueva</b>."));
    /// assert_eq!(projected.spans()[1].target, Some(3..6));
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn project(&self, source: &Labelled, target: impl Sentence) -> Result<Projected> {
        let (projector, target) =
            (self.projector()?, source.translation(&target, self.options.text.tokenize));
        let mut outcomes = RunOptions::new()
            .threads(1)
            .execute(|_| projector.project(&self.engine, &[(&source.0, &target)]))?;
        Ok(Projected::new((source, outcomes.swap_remove(0))))
    }

    /// The same for many pairs on several threads, with the results in their order.
    pub fn project_batch<T: Sentence>(
        &self,
        pairs: &[(Labelled, T)],
        run: &RunOptions,
    ) -> Result<Vec<Projected>> {
        let (projector, targets) =
            (self.projector()?, translations(pairs, self.options.text.tokenize));
        let tasks = pairs.iter().map(|(source, _)| &source.0).zip(&targets);
        let jobs = Vec::from_iter(tasks.map(Job::from));
        let outcomes = run.execute(|cancel| projector.project_all(&self.engine, &jobs, cancel))?;
        Ok(pairs.iter().map(|(source, _)| source).zip(outcomes).map(Projected::new).collect())
    }

    /// The same through another aligner's `(source, target)` links, as with `--links`.
    ///
    /// In raw text they count the words between spaces, or with `tokenize` this aligner's tokens.
    pub fn project_through(
        &self,
        source: &Labelled,
        target: impl Sentence,
        links: &[(usize, usize)],
    ) -> Result<Projected> {
        let tokenize = self.options.text.tokenize;
        let links = GivenLinks::new(narrowed(links, None)?, tokenize);
        let task = (&source.0, &source.translation(&target, tokenize));
        let job = Job { task, known: Known::Links(&links) };
        Ok(Projected::new((
            source,
            self.projector()?.project(&self.engine, &[job])?.swap_remove(0),
        )))
    }
}

pub(in crate::api) fn translations(
    pairs: &[(Labelled, impl Sentence)],
    tokenize: bool,
) -> Vec<Text> {
    pairs.iter().map(|(source, target)| source.translation(target, tokenize)).collect()
}
