//! A model and rules, ready to align.

mod options;
mod portable;

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use options::AlignOptions;
use portable::UsersFiles;
use rayon::prelude::*;

use super::alignment::Context;
use super::sentence::is_too_long;
use super::{Alignment, Decoding, Model, RunOptions, Sentence};
use crate::Result;
use crate::linking::aligner::{self, Worker};

/// Links the words of sentence pairs, as `rulealign align --model` does.
///
/// Threads may share one. A pair's links never depend on the pairs before it.
pub struct Aligner {
    context: Arc<Context>,
    options: AlignOptions,
    /// Read along with the rules, since they may change or vanish before they are asked for.
    files: Result<UsersFiles>,
    /// Kept between calls for their caches.
    idle_workers: Mutex<Vec<Worker>>,
}

impl Aligner {
    /// Reads the rules for the model's pair, and the files that `options` name.
    pub fn new(model: &Model, options: &AlignOptions) -> Result<Self> {
        Self::citing(model, options, &[])
    }

    /// `file_names` stand for those of the pack's files, in order, wherever a link cites its rule.
    fn citing(model: &Model, options: &AlignOptions, file_names: &[String]) -> Result<Self> {
        let inner = options.checked()?;
        let model =
            options.pair.as_deref().map_or(Ok(model.clone()), |pair| model.for_pair(pair))?;
        if let Some(decoding) = options.no_rules.filter(|&way| way != Decoding::default()) {
            model.refuse_classic(&format!("decoding by `{decoding}`"))?;
        }
        let engine = RunOptions::new().execute(|_| aligner::Aligner::load(model.0, &inner))?;
        let context = Context::new(engine, file_names);
        Ok(Self {
            files: UsersFiles::read(options, &context.engine.rules.pack),
            context: Arc::new(context),
            options: options.clone(),
            idle_workers: Mutex::default(),
        })
    }

    /// The model, with its pair in the order in which this aligner takes the sides.
    pub fn model(&self) -> Model {
        Model(Arc::clone(&self.context.engine.model))
    }

    /// Aligns one pair on the calling thread. An empty or over-long side gives no links.
    pub fn align(&self, source: impl Sentence, target: impl Sentence) -> Alignment {
        self.with_worker(|worker| self.align_with(worker, [source.tokens(), target.tokens()]))
    }

    /// Aligns pairs on several threads, and gives the results in their order.
    ///
    /// ```
    /// # use rulealign::{AlignOptions, Aligner, Model, RunOptions, TrainOptions};
    /// let pairs = [("a red car", "un coche rojo"), ("", "nada"), ("a car", "un coche")];
    /// let model = Model::train(pairs, &TrainOptions::new().pair("en-es"))?;
    /// let aligner = Aligner::new(&model, &AlignOptions::new())?;
    /// let alignments = aligner.align_batch(&pairs, &RunOptions::new().threads(2))?;
    /// assert_eq!(alignments[1].to_string(), "");
    /// assert_eq!(alignments[2].to_json(), aligner.align("a car", "un coche").to_json());
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn align_batch<S: Sentence + Sync, T: Sentence + Sync>(
        &self,
        pairs: &[(S, T)],
        run: &RunOptions,
    ) -> Result<Vec<Alignment>> {
        const PAIRS_PER_TASK: usize = 32;
        let tasks: Vec<Vec<Alignment>> = run.execute(|cancel| {
            let align = |worker: &mut Worker, (source, target): &(S, T)| {
                cancel.check()?;
                Ok(self.align_with(worker, [source.tokens(), target.tokens()]))
            };
            let task = |pairs: &[(S, T)]| {
                self.with_worker(|worker| pairs.iter().map(|pair| align(worker, pair)).collect())
            };
            pairs.par_chunks(PAIRS_PER_TASK).map(task).collect()
        })?;
        Ok(tasks.into_iter().flatten().collect())
    }

    fn align_with(&self, worker: &mut Worker, pair: [Vec<&str>; 2]) -> Alignment {
        let too_long = is_too_long(&pair, self.options.max_length);
        let sides = pair.each_ref().map(|side| if too_long { &[][..] } else { &side[..] });
        let aligned = self.context.engine.align(worker, sides, None);
        Alignment::new(Arc::clone(&self.context), &aligned, &pair, too_long)
    }

    fn with_worker<T>(&self, work: impl FnOnce(&mut Worker) -> T) -> T {
        let idle = self.idle_workers().pop();
        let mut worker = idle.unwrap_or_default();
        let result = work(&mut worker);
        self.idle_workers().push(worker);
        result
    }

    fn idle_workers(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle_workers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Aligner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Aligner")
            .field("model", &self.model())
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
