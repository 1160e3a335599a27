//! The one path from options to a model and an aligner, for the commands, Rust and Python alike.
//!
//! ```text
//! Options ─→ Setup ─┬─ load_model, adopt_model ───────────────┬─→ aligner ─→ Aligner
//!                   └─ read, collect ─→ Corpus ─→ train ──────┘
//! ```
//!
//! Each step finds what it can of the user's mistakes before the slow step after it begins.

mod corpus;
mod documents;
mod job;
mod method;
mod rules;

use std::io::Cursor;
use std::path::Path;
use std::sync::Arc;

pub use corpus::{CorpusFiles, Splitter, Tokens};
pub use documents::GivenModel;

use super::options::{Naming, Options};
use crate::knowledge::classic::{self, Linker};
use crate::knowledge::lexicon::file::Lexicon;
use crate::knowledge::stats::{self, Model, Training};
use crate::linking::aligner::{Aligner, Rules};
use crate::support::cancel::Cancel;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::language::{Columns, Language, LanguagePair};
use crate::{Error, Result};

const NO_PAIRS: &str = "there is no sentence pair to train on";

/// Options that have been checked.
pub struct Setup {
    options: Options,
    naming: Naming,
    pub resources: Resources,
    /// The languages that the user named.
    given: Option<Columns>,
    lexicon: Option<Lexicon>,
}

impl Setup {
    /// `resources` are those of the flag that every command has.
    pub fn for_command(options: Options, resources: &Resources) -> Result<Self> {
        Self::new(options, resources.clone(), Naming::Flags)
    }

    pub(super) fn for_library(options: &Options) -> Result<Self> {
        Self::new(options.clone(), options.resources.open()?, Naming::Fields)
    }

    fn new(options: Options, resources: Resources, naming: Naming) -> Result<Self> {
        options.check()?;
        let given = options.languages.columns()?;
        let read = |path| Lexicon::read(Lines::open(path)?, &resources);
        let lexicon = options.lexicon.lexicon.as_deref().map(read).transpose()?;
        Ok(Self { options, naming, resources, given, lexicon })
    }

    pub fn load_model(&self, path: &Path) -> Result<Arc<Model>> {
        let in_file = |error: Error| {
            if error.file().is_some() { error } else { error.in_file(path.display()) }
        };
        self.adopt_model(Model::load(path)?.into()).map_err(in_file)
    }

    /// A trained model as the options want it: for their order of the columns, and with their lexicon.
    pub(super) fn adopt_model(&self, mut model: Arc<Model>) -> Result<Arc<Model>> {
        if let Some(columns) = &self.given
            && !match_columns(&mut model, columns)
        {
            let pair = self.naming.name("pair");
            return Err(Error::new(format!(
                "the model is for {}, not {columns}",
                model.pair.columns()
            ))
            .remedy(format!("leave {pair} out, or train with {pair} {columns}")));
        }
        self.check_trained(&model)?;
        match self.lexicon {
            Some(_) => self.with_lexicon(Arc::unwrap_or_clone(model)).map(Arc::new),
            None => Ok(model),
        }
    }

    fn with_lexicon(&self, model: Model) -> Result<Model> {
        match (&self.lexicon, &self.options.lexicon.lexicon) {
            (Some(lexicon), Some(path)) => {
                lexicon.install(model).map_err(|error| error.at(path.display(), 1))
            }
            _ => Ok(model),
        }
    }

    /// The languages that the user, the corpus's file or the lexicon names, or else those detected.
    pub fn language_pair(&self, corpus: &Corpus) -> Result<LanguagePair> {
        let of_lexicon = self.lexicon.as_ref().and_then(Lexicon::columns);
        match self.given.as_ref().or(corpus.languages.as_ref()).or(of_lexicon) {
            Some(columns) => Ok(self.named_pair(columns)),
            None => {
                let columns = Columns::detect(&corpus.sample()?, &self.resources)?;
                columns.announce();
                Ok(LanguagePair::new(&columns, &self.resources))
            }
        }
    }

    fn named_pair(&self, columns: &Columns) -> LanguagePair {
        for code in &columns.0 {
            if let Some(known) = Language::meant_by(code, &self.resources) {
                messages::warn(format_args!(
                    "`{code}` counts as an undescribed language; `{known}` in --pair would get its \
                     word lists and rules"
                ));
            }
        }
        LanguagePair::new(columns, &self.resources)
    }

    /// What is known before any corpus: the user's lexicon, or else the pair's starter if it is wanted.
    fn starting_model(&self, pair: LanguagePair) -> Result<Model> {
        let name = format!("lexicons/{}.starter.tsv.gz", pair.codes.join("-"));
        let model = Model::untrained(pair, &self.resources)?;
        if self.lexicon.is_some() || !self.options.training.start.starter {
            return self.with_lexicon(model);
        }
        let Some(bytes) = self.resources.bytes(&name)? else { return Ok(model) };
        Lexicon::read(Lines::from_reader(&name, Cursor::new(bytes))?, &self.resources)?
            .install(model)
    }

    /// A model to keep: a new one, or `base` with what it learns from the corpus too.
    pub fn train(
        &self,
        base: Option<Arc<Model>>,
        corpus: &Corpus,
        cancel: &Cancel,
    ) -> Result<Model> {
        if !corpus.has_pairs() {
            return Err(match &corpus.name {
                Some(file) => {
                    Error::new(NO_PAIRS).in_file(file).remedy("check that the file is the corpus")
                }
                None => Error::new(NO_PAIRS).remedy("give pairs that have tokens on both sides"),
            });
        }
        let base = match base {
            Some(base) => Arc::unwrap_or_clone(base),
            None => self.starting_model(self.language_pair(corpus)?)?,
        };
        self.estimate(base, corpus, cancel)
    }

    fn estimate(&self, base: Model, corpus: &Corpus, cancel: &Cancel) -> Result<Model> {
        let training =
            Training { memory: self.options.training.memory, keep_lexicon: self.lexicon.is_some() };
        match self.recipe()? {
            Some(recipe) => classic::train(base, corpus, &recipe, cancel),
            None => stats::train(base, corpus, &training, cancel),
        }
    }

    /// `model` has come from `load_model`, `adopt_model` or `train`.
    pub fn aligner(&self, model: Arc<Model>) -> Result<Aligner> {
        let rules = self.load_rules(&model.pair)?;
        self.assemble(model, rules)
    }

    /// Trains, and makes an aligner of the model. The rules are read first, in case a file is broken.
    pub fn train_aligner(&self, pair: LanguagePair, corpus: &Corpus) -> Result<Aligner> {
        let base = self.starting_model(pair)?;
        let rules = self.load_rules(&base.pair)?;
        self.assemble(self.estimate(base, corpus, &Cancel::default())?.into(), rules)
    }

    fn assemble(&self, model: Arc<Model>, mut rules: Rules) -> Result<Aligner> {
        let combination = self.options.combination;
        let linker = match rules.decoding {
            Some(_) => Linker::of(&model, combination.direction, combination.heuristic)?,
            None => self.check_combination_for_rules(&model).map(|()| None)?,
        };
        self.complete_rules(&mut rules, &model)?;
        Ok(Aligner::new(model, rules, linker))
    }
}

/// Has the model take its languages in the order of `columns`, and says whether those are its languages.
fn match_columns(model: &mut Arc<Model>, columns: &Columns) -> bool {
    let Some(pair) = model.pair.with_columns(columns) else { return false };
    // A model that others share is copied only if it must change.
    if pair != model.pair {
        Arc::make_mut(model).pair = pair;
    }
    true
}
