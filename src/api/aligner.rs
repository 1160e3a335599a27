//! A model and rules, ready to align.

mod portable;
pub(super) mod project;

use std::fmt;
use std::panic::{AssertUnwindSafe, UnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use portable::UsersFiles;
use rayon::prelude::*;

use super::options::Options;
use super::setup::{Setup, Splitter, Tokens};
use super::{AlignOptions, Alignment, Model, Parses, RunOptions, Sentence};
use crate::knowledge::syntax::annotation::{AnnotationReader, Annotations};
use crate::knowledge::syntax::parsing::TreeReader;
use crate::linking::aligner::{self, Aligned, Worker};
use crate::support::io::messages;
use crate::support::io::resources::Source;
use crate::tools::project::Projector;
use crate::{Error, Result};

type LoadProjector = Box<dyn FnOnce() -> Result<Projector> + Send + UnwindSafe>;

/// Links the words of sentence pairs, as `rulealign align --model` does.
///
/// Threads may share one. A pair's links never depend on the pairs before it.
pub struct Aligner {
    /// Shared with the results, which spell out their provenance only when asked.
    pub(super) engine: Arc<aligner::Aligner>,
    splitter: Splitter,
    options: Options,
    /// These two are read along with the rules, since files may change or vanish before they are asked for.
    files: Result<UsersFiles>,
    head_rules: [Result<Option<Source>>; 2],
    /// Few aligners carry labels, so this is loaded on first use where that is safe.
    projector: LazyLock<Result<Projector>, LoadProjector>,
    /// Kept between calls for their caches.
    idle_workers: Mutex<Vec<Worker>>,
    has_warned_of_coverage: AtomicBool,
}

impl Aligner {
    /// Reads the rules for the model's pair, and the files that `options` name.
    pub fn new(model: &Model, options: &AlignOptions) -> Result<Self> {
        Self::citing(model, &options.options, &[])
    }

    /// Links cite the pack's files by `file_names`, if there are any.
    fn citing(model: &Model, options: &Options, file_names: &[String]) -> Result<Self> {
        RunOptions::new().execute(|_| {
            let setup = Setup::for_library(options)?;
            let mut engine = setup.aligner(setup.adopt_model(Arc::clone(&model.0))?)?;
            let files = UsersFiles::read(options, &engine.rules.pack);
            let pack = &mut engine.rules.pack;
            let mut names = Vec::from_iter(pack.files.iter().map(|file| file.name.clone()));
            // Another release may have had other built-in files beneath the user's.
            let users_files = pack.files.iter().rev().take_while(|file| !file.is_built_in).count();
            let count = if file_names.len() == names.len() { names.len() } else { users_files };
            for (name, given) in names.iter_mut().rev().zip(file_names.iter().rev()).take(count) {
                name.clone_from(given);
            }
            pack.rename_files(&names);
            let engine = Arc::new(engine);
            let (for_projector, resources) = (Arc::clone(&engine), setup.resources.clone());
            let load = AssertUnwindSafe(move || Projector::load(&for_projector, &resources));
            let projector = LazyLock::new(Box::new(load) as LoadProjector);
            if options.resources.resources.is_some() {
                // The user's folder may be gone later, as that of a stored aligner will be.
                LazyLock::force(&projector);
            }
            Ok(Self {
                splitter: setup
                    .splitter(Some(&engine.model.pair.columns()), Some(&engine.model))?,
                head_rules: engine
                    .model
                    .pair
                    .codes()
                    .map(|code| TreeReader::head_rules(code, &setup.resources)),
                projector,
                engine,
                options: options.clone(),
                files,
                idle_workers: Mutex::default(),
                has_warned_of_coverage: AtomicBool::default(),
            })
        })
    }

    /// The model, with its pair in the order in which this aligner takes the sides.
    pub fn model(&self) -> Model {
        Model(Arc::clone(&self.engine.model))
    }

    /// The warnings about these options, such as of rules that were tuned with an encoder and are
    /// used without it. It also tells of an encoder that has failed. Each has been logged too.
    pub fn warnings(&self) -> Vec<String> {
        self.engine.warnings()
    }

    /// Aligns one pair on the calling thread. An empty or over-long side gives no links.
    ///
    /// An encoder reads from its file as it goes. If such a read fails, this and all later pairs are
    /// aligned without the encoder. One warning is logged, and [`warnings`](Self::warnings) has it
    /// from then on. To get the error instead, call [`try_align`](Self::try_align).
    pub fn align(&self, source: impl Sentence, target: impl Sentence) -> Alignment {
        let tokens = self.splitter.split(&source, &target);
        self.with_worker(|worker| {
            let aligned = self.engine.align(worker, tokens.to_align(), None);
            Alignment::new(Arc::clone(&self.engine), &aligned, &tokens)
        })
    }

    /// Like [`align`](Self::align), but fails if the encoder's file can no longer be read, as
    /// [`align_batch`](Self::align_batch) does. Without an encoder it never fails.
    pub fn try_align(&self, source: impl Sentence, target: impl Sentence) -> Result<Alignment> {
        self.try_align_tokens(&self.splitter.split(&source, &target), None)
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
        self.align_next(pairs, None, run)
    }

    /// Aligns one pair with your own tree of its first language, as CoNLL-U or Penn brackets.
    ///
    /// That is English where the pair has it: see [`Parses`]. The tree must have its tokens.
    ///
    /// ```
    /// # use rulealign::{AlignOptions, Aligner, Model, TrainOptions};
    /// # let model = Model::train([("a car", "un coche")], &TrainOptions::new().pair("en-es"))?;
    /// # let aligner = Aligner::new(&model, &AlignOptions::new())?;
    /// let alignment = aligner.align_parsed("a car", "un coche", "(NP (DT a) (NN car))")?;
    /// let article = alignment.source_tree().unwrap()[0];
    /// assert_eq!((article.tag, article.relation, article.head), ("DET", "det", Some(1)));
    /// assert!(aligner.align_parsed("a bus", "un bus", "(NP (DT a) (NN car))").is_err());
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn align_parsed(
        &self,
        source: impl Sentence,
        target: impl Sentence,
        tree: &str,
    ) -> Result<Alignment> {
        let (tokens, mut reader) =
            (self.splitter.split(&source, &target), self.read_parses(&Parses::text(tree))?);
        let annotations =
            reader.read([tokens.to_align()].into_iter(), &self.engine.model.pair)?.pop();
        if let Some(fault) = annotations.iter().flat_map(|given| &given.faults).next() {
            return Err(fault.clone());
        }
        reader.finish()?;
        self.try_align_tokens(&tokens, annotations)
    }

    /// Like [`align_batch`](Self::align_batch), with trees, glosses or lemmas for each pair.
    ///
    /// One that does not fit its pair is not used, and [`Alignment::warnings`] says so.
    pub fn align_batch_parsed<S: Sentence + Sync, T: Sentence + Sync>(
        &self,
        pairs: &[(S, T)],
        parses: &Parses,
        run: &RunOptions,
    ) -> Result<Vec<Alignment>> {
        let mut reader = self.read_parses(parses)?;
        let alignments = self.align_next(pairs, Some(&mut reader), run)?;
        reader.finish().map(|()| alignments)
    }

    pub(super) fn has_users_resources(&self) -> bool {
        self.options.resources.resources.is_some()
    }

    pub(crate) fn read_parses(&self, parses: &Parses) -> Result<AnnotationReader> {
        if !parses.are_lemmas_alone() {
            need_rules(&self.engine, "trees")?;
        }
        parses.open(&self.engine.model.pair, |side| self.head_rules[side].clone())
    }

    /// Aligns the next pairs of a stream, whose trees come from `parses` if there are any.
    pub(crate) fn align_next<S: Sentence + Sync, T: Sentence + Sync>(
        &self,
        pairs: &[(S, T)],
        parses: Option<&mut AnnotationReader>,
        run: &RunOptions,
    ) -> Result<Vec<Alignment>> {
        self.map_aligned(pairs, parses, run, |aligned, tokens, _| {
            Alignment::new(Arc::clone(&self.engine), &aligned, tokens)
        })
    }

    /// The same, where `make` is given each result, its tokens and its pair's index.
    pub(super) fn map_aligned<S: Sentence + Sync, T: Sentence + Sync, R: Send>(
        &self,
        pairs: &[(S, T)],
        parses: Option<&mut AnnotationReader>,
        run: &RunOptions,
        make: impl Fn(Aligned<'_>, &Tokens<'_>, usize) -> R + Sync,
    ) -> Result<Vec<R>> {
        const PAIRS_PER_TASK: usize = 32;
        let tasks: Vec<Vec<R>> = run.execute(|cancel| {
            let split = pairs.par_iter().map(|(source, target)| {
                cancel.check().map(|()| self.splitter.split(source, target))
            });
            let tokens: Vec<Tokens<'_>> = split.collect::<Result<_>>()?;
            let read = |reader: &mut AnnotationReader| {
                reader.read(tokens.iter().map(Tokens::to_align), &self.engine.model.pair)
            };
            let annotations = parses.map(read).transpose()?.unwrap_or_default();
            let task = |(number, tokens): (usize, &[Tokens<'_>])| {
                cancel.check()?;
                let pairs =
                    Vec::from_iter(tokens.iter().map(|pair| pair.to_align().map(<[_]>::to_vec)));
                let annotations =
                    annotations.get(number * PAIRS_PER_TASK..).unwrap_or_default().iter().cloned();
                let given = annotations.map(|annotations| Some(annotations).into());
                let mut results = Vec::new();
                let keep = |index: usize, aligned: Aligned<'_>| {
                    results.push(make(aligned, &tokens[index], number * PAIRS_PER_TASK + index));
                };
                self.with_worker(|worker| self.engine.align_each(worker, &pairs, given, keep))?;
                Ok(results)
            };
            tokens.par_chunks(PAIRS_PER_TASK).enumerate().map(task).collect()
        })?;
        Ok(tasks.into_iter().flatten().collect())
    }

    fn try_align_tokens(
        &self,
        tokens: &Tokens<'_>,
        annotations: Option<Annotations>,
    ) -> Result<Alignment> {
        self.with_worker(|worker| {
            let aligned = self.engine.try_align(worker, tokens.to_align(), annotations)?;
            Ok(Alignment::new(Arc::clone(&self.engine), &aligned, tokens))
        })
    }

    fn with_worker<T>(&self, work: impl FnOnce(&mut Worker) -> T) -> T {
        let idle = self.idle_workers().pop();
        let mut worker = idle.unwrap_or_default();
        let result = work(&mut worker);
        // A library has no end of the run at which to sum up, so it warns once, as soon as it can.
        if worker.coverage.is_telling()
            && !self.has_warned_of_coverage.load(Ordering::Relaxed)
            && let Some(warning) = worker.coverage.warning(&self.engine.model)
            && !self.has_warned_of_coverage.swap(true, Ordering::Relaxed)
        {
            messages::warn(warning);
        }
        self.idle_workers().push(worker);
        result
    }

    fn idle_workers(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle_workers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Fails if the rules are off, since only they have a use for `what`.
pub(super) fn need_rules(engine: &aligner::Aligner, what: &str) -> Result<()> {
    match engine.rules.decoding {
        Some(_) => Err(Error::option(format!("no_rules does not go with {what}"))
            .remedy("use an aligner that has its rules on")),
        None => Ok(()),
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
