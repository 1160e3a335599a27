//! Fitting the rules to a gold standard.

use std::fmt;
use std::path::{Path, PathBuf};

use super::aligner::need_rules;
use super::{Aligner, EvalOptions, Gold, Parses, RunOptions, Scores};
use crate::Result;
use crate::linking::rules::PackFile;
use crate::support::io::guard;
use crate::support::io::output::write_whole;
use crate::text::formats::gold::GoldRow;
use crate::tools::tune::{Tuned, tune};

/// How to tune. The defaults are those of `rulealign tune`.
#[derive(Debug, Clone, Default)]
pub struct TuneOptions {
    scoring: EvalOptions,
    parses: Option<Parses>,
    run: RunOptions,
}

impl TuneOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Which links the gold says nothing about. Those are not learnt from.
    #[must_use]
    pub fn scoring(self, scoring: EvalOptions) -> Self {
        Self { scoring, ..self }
    }

    /// Trees for the gold's pairs, in place of the parser's.
    #[must_use]
    pub fn parses(self, parses: Parses) -> Self {
        Self { parses: Some(parses), ..self }
    }

    /// The threads, and when to stop early.
    #[must_use]
    pub fn run(self, run: RunOptions) -> Self {
        Self { run, ..self }
    }
}

/// A rule file that was fitted to a gold standard, and the cross-validated scores that chose it.
///
/// It displays as the summary that the command prints.
#[derive(Debug, Clone)]
pub struct Tuning {
    tuned: Tuned,
    /// The rule files that the overlay goes on top of.
    beneath: Vec<PathBuf>,
}

impl Tuning {
    /// The rule file's text. It changes nothing if tuning did not beat the untuned rules.
    pub fn overlay(&self) -> &str {
        &self.tuned.yaml
    }

    /// Writes the rule file, whole or not at all, for [`rules`](crate::AlignOptions::rules) to read.
    /// It refuses to replace a rule file that the aligner was made from.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        guard::check_spares(path.as_ref(), &self.beneath)?;
        write_whole(Some(path.as_ref()), self.overlay())
    }

    /// The scores without tuning.
    pub fn before(&self) -> Scores {
        Scores::of(self.tuned.before)
    }

    /// The scores with the fitted settings, and rules switched on or off.
    pub fn with_settings(&self) -> Scores {
        Scores::of(self.tuned.with_settings)
    }

    /// The scores with the link scorer too.
    pub fn with_scorer(&self) -> Scores {
        Scores::of(self.tuned.with_scorer)
    }
}

impl fmt::Display for Tuning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.tuned.fmt(f)
    }
}

impl Aligner {
    /// Fits this aligner's rules to a gold standard, as `rulealign tune` does. The aligner stays as it is.
    ///
    /// The gold needs its sentences, and at least 20 pairs and 100 sure links.
    ///
    /// ```no_run
    /// use rulealign::{AlignOptions, Aligner, Gold, Model, TuneOptions};
    ///
    /// let model = Model::load("en-ar.model")?;
    /// let untuned = Aligner::new(&model, &AlignOptions::new())?;
    /// untuned.tune(&Gold::load("gold.tsv")?, &TuneOptions::new())?.save("tuned.yaml")?;
    /// let tuned = Aligner::new(&model, &AlignOptions::new().rules("tuned.yaml"))?;
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn tune(&self, Gold(gold): &Gold, options: &TuneOptions) -> Result<Tuning> {
        need_rules(&self.engine, "tuning")?;
        let read = |parses| {
            let pairs = gold.rows.iter().map(GoldRow::sides_to_align);
            self.read_parses(parses)?.read(pairs, &self.engine.model.pair)
        };
        let annotations = options.parses.as_ref().map(read).transpose()?.unwrap_or_default();
        let engine = (*self.engine).clone();
        let tuned = options
            .run
            .execute(|cancel| tune(engine, gold, annotations, options.scoring.0, cancel))?;
        // An embedded file has a name too, which is not a path.
        let is_on_disk = |file: &&PackFile| !file.is_built_in || self.has_users_resources();
        let files = self.engine.rules.pack.files.iter().filter(is_on_disk);
        Ok(Tuning { tuned, beneath: files.map(|file| PathBuf::from(&file.name)).collect() })
    }
}
