//! The one path from options to a model and an aligner, for the commands, Rust and Python alike.
//!
//! ```text
//! Options ─→ Setup ─┬─ load_model, adopt_model ───────────────┬─→ aligner ─→ Aligner
//!                   └─ read, collect ─→ Corpus ─→ train ──────┘
//! ```
//!
//! Each step finds what it can of the user's mistakes before the slow step after it begins.

mod corpus;
mod corrections;
mod documents;
mod grammar;
mod job;
mod labels;
mod method;
mod rules;
mod sides;
mod start;

use std::path::Path;
use std::sync::{Arc, Once, OnceLock};

use rustc_hash::FxHashSet;

pub use corpus::{CorpusFiles, Splitter, Tokens};
pub use documents::GivenModel;
pub use job::Job;

use super::Parses;
use super::options::{Naming, Options};
use crate::knowledge::classic::{self, Linker};
use crate::knowledge::encoder::Encoder;
use crate::knowledge::lexicon::dictionary::{Dictionary, DictionaryFile};
use crate::knowledge::lexicon::file::Lexicon;
use crate::knowledge::starters;
use crate::knowledge::stats::starter::Starter;
use crate::knowledge::stats::{self, Model, Syntax, Training};
use crate::knowledge::syntax::Grammar;
use crate::linking::aligner::{Aligner, Rules};
use crate::linking::rules::Pack;
use crate::support::cancel::Cancel;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::language::{Codes, Columns, LanguagePair};
use crate::text::side::Side;
use crate::{Error, Result};

const NO_PAIRS: &str = "there is no sentence pair to train on";

/// Options that have been checked.
pub struct Setup {
    options: Options,
    naming: Naming,
    pub resources: Resources,
    /// The languages that the user named.
    given: Option<Columns>,
    /// The user's files are read once, since any may be a pipe.
    lexicon: Option<Lexicon>,
    dictionary: Option<DictionaryFile>,
    /// The name and the text.
    corrections: Option<(String, String)>,
    starter: Option<Starter>,
    starter_announced: Once,
    /// Loaded once, for all the aligners.
    word_encoder: OnceLock<Result<Option<Arc<Encoder>>>>,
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
        options.rules.pretrained.check(naming)?;
        let given = options.languages.columns()?;
        let read = |path| Lexicon::read(Lines::open(path)?, &resources);
        let lexicon = options.lexicon.lexicon.as_deref().map(read).transpose()?;
        let read = |path| DictionaryFile::read(Lines::open(path)?);
        let dictionary = options.rules.entries.dictionary.as_deref().map(read).transpose()?;
        let corrections = options.rules.corrected.corrections.as_deref();
        let corrections = corrections.map(corrections::read).transpose()?;
        let read = |path| start::read_starter(path, &resources);
        let starter = options.training.start.starter_file.as_deref().map(read).transpose()?;
        let starter_announced = Once::new();
        Ok(Self {
            options,
            naming,
            resources,
            given,
            lexicon,
            dictionary,
            corrections,
            starter,
            starter_announced,
            word_encoder: OnceLock::new(),
        })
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
            && !match_columns(&mut model, columns, Codes::of(&self.resources)?)
        {
            let pair = self.naming.name("pair");
            return Err(Error::option(format!(
                "the model is for {}, not {columns}",
                model.pair.columns()
            ))
            .remedy(format!("leave {pair} out, or train with {pair} {columns}")));
        }
        self.check_trained(&model)?;
        self.match_sides(&mut model)?;
        if !self.options.training.reordering && model.order.is_some() {
            Arc::make_mut(&mut model).order = None;
        }
        match self.lexicon {
            Some(_) => self.with_lexicon(Arc::unwrap_or_clone(model)).map(Arc::new),
            None => Ok(model),
        }
    }

    fn with_lexicon(&self, model: Model) -> Result<Model> {
        match (&self.lexicon, &self.options.lexicon.lexicon) {
            (Some(lexicon), Some(path)) => {
                lexicon.install(model, &self.resources).map_err(|error| error.at(path.display(), 1))
            }
            _ => Ok(model),
        }
    }

    /// The languages that the user, the corpus's file or the lexicon names, or else those detected.
    pub fn language_pair(&self, corpus: &Corpus) -> Result<LanguagePair> {
        self.pair_and_samples(corpus).map(|(pair, _)| pair)
    }

    /// The same, with some text of each column, by which a starter is chosen.
    fn pair_and_samples(&self, corpus: &Corpus) -> Result<(LanguagePair, [String; 2])> {
        let samples = corpus.sample()?;
        let pair = match self.named_columns(corpus) {
            Some(columns) => self.sides(columns, &samples)?,
            None => self.detected_pair(&samples)?,
        };
        Ok((pair, samples))
    }

    fn named_columns<'a>(&'a self, corpus: &'a Corpus) -> Option<&'a Columns> {
        let of_lexicon = self.lexicon.as_ref().and_then(Lexicon::columns);
        self.given.as_ref().or(corpus.languages.as_ref()).or(of_lexicon)
    }

    fn detected_pair(&self, samples: &[String; 2]) -> Result<LanguagePair> {
        self.sides(&self.detect(samples)?, samples)
    }

    /// Tells the columns' languages from some text of each, and says what it found.
    fn detect(&self, samples: &[String; 2]) -> Result<Columns> {
        let detected = starters::detect_languages(samples, &self.resources)?;
        detected.announce();
        Ok(detected.columns)
    }

    /// A model to keep: a new one, or `base` with what it learns from the corpus too.
    pub fn train(
        &self,
        base: Option<Arc<Model>>,
        corpus: &Corpus,
        cancel: &Cancel,
    ) -> Result<Model> {
        check_has_pairs(corpus)?;
        let base = match base {
            Some(base) => Arc::unwrap_or_clone(base),
            None => {
                let (pair, samples) = self.pair_and_samples(corpus)?;
                self.starting_model(pair, &samples)?
            }
        };
        self.train_from(base, corpus, cancel)
    }

    fn train_from(&self, mut base: Model, corpus: &Corpus, cancel: &Cancel) -> Result<Model> {
        self.learn_lemmas(&mut base, corpus, &self.options.annotations.all(), false)?;
        let pack = self.load_pack(&base)?;
        let dictionary = self.load_dictionary(&base, &pack.languages)?;
        let corrections = self.load_corrections(&base)?;
        let grammar = if self.options.training.reordering {
            Grammar::load(base.pair.codes(), &self.resources)?
        } else {
            Grammar::default()
        };
        if let Some(dictionary) = &dictionary {
            dictionary.scan(corpus, &base)?;
            dictionary.report();
        }
        let syntax = Syntax::of(&grammar);
        let mut model =
            self.estimate(base, corpus, &pack, dictionary.as_deref(), syntax, cancel)?;
        if let Some(corrections) = &corrections {
            corrections::count(&mut model, corrections, corpus)?;
        }
        Ok(model)
    }

    /// `are_read_again` says whether the same files will be read to align with.
    fn learn_lemmas(
        &self,
        model: &mut Model,
        corpus: &Corpus,
        files: &Parses,
        are_read_again: bool,
    ) -> Result<()> {
        let reader = files.open_with(&model.pair, &self.resources)?;
        let spellings = model.words.each_ref().map(|list| &list.spelling);
        let lemmas = reader.into_lemmas(corpus, &model.pair, spellings, are_read_again)?;
        model.learn_lemmas(lemmas);
        Ok(())
    }

    fn estimate(
        &self,
        mut base: Model,
        corpus: &Corpus,
        pack: &Pack,
        dictionary: Option<&Dictionary>,
        syntax: Option<Syntax<'_>>,
        cancel: &Cancel,
    ) -> Result<Model> {
        let forms = base.fold_vocabulary(corpus);
        for side in Side::BOTH {
            base.edges[side].count(corpus, base.pair.column_of(side), &forms[side])?;
        }
        base.users_files = self.users_files(pack)?;
        if let Some(dictionary) = dictionary {
            let known: [FxHashSet<&str>; 2] =
                forms.each_ref().map(|forms| forms.iter().map(String::as_str).collect());
            dictionary.warn_if_swapped(&base, |side, form| known[side].contains(form));
        }
        let counterparts = pack.counterparts();
        let training = Training {
            counterparts: counterparts.as_ref(),
            memory: self.options.training.memory,
            keep_lexicon: self.lexicon.is_some(),
            fast: self.options.rules.speed.fast,
            syntax,
            entries: dictionary.map(|dictionary| &dictionary.prior),
        };
        match self.recipe()? {
            Some(recipe) => classic::train(base, corpus, forms, &recipe, &training, cancel),
            None => stats::train_folded(base, corpus, forms, &training, cancel),
        }
    }

    /// `model` has come from `load_model`, `adopt_model` or `train`.
    pub fn aligner(&self, model: Arc<Model>) -> Result<Aligner> {
        let corrections = self.load_corrections(&model)?;
        if corrections.is_none() && model.has_corrections() {
            messages::note(format_args!(
                "the model was trained with corrections; give {} for those pairs to come out as corrected",
                self.naming.name("corrections")
            ));
        }
        corrections::corrected(self.uncorrected_aligner(model)?, corrections)
    }

    pub fn uncorrected_aligner(&self, mut model: Arc<Model>) -> Result<Aligner> {
        let rules = self.load_rules(&model)?;
        if let Some(dictionary) = &rules.dictionary
            && !model.has_learnt(&dictionary.prior)
        {
            dictionary.warn_if_swapped(&model, |side, form| model.words[side].id(form).is_some());
            Arc::make_mut(&mut model).learn_entries(&dictionary.prior);
        }
        if let Some(listed) = rules.pack.counterparts()
            && !model.has_learnt(&listed)
        {
            Arc::make_mut(&mut model).learn_entries(&listed);
        }
        self.assemble(model, rules)
    }

    /// Trains, and makes an aligner of the model. The rules are read first, in case a file is broken.
    pub fn train_aligner(&self, pair: LanguagePair, corpus: &Corpus) -> Result<Aligner> {
        self.train_aligner_from(self.starting_model(pair, &corpus.sample()?)?, corpus)
    }

    fn train_aligner_from(&self, base: Model, corpus: &Corpus) -> Result<Aligner> {
        let (rules, corrections) = (self.load_rules(&base)?, self.load_corrections(&base)?);
        let (dictionary, cancel) = (rules.dictionary.as_deref(), Cancel::default());
        let learns_order =
            self.options.training.reordering && rules.pack.settings.content.reordering;
        let syntax = if learns_order { Syntax::of(&rules.grammar) } else { None };
        let model = self.estimate(base, corpus, &rules.pack, dictionary, syntax, &cancel)?;
        corrections::corrected(self.assemble(model.into(), rules)?, corrections)
    }

    fn assemble(&self, model: Arc<Model>, mut rules: Rules) -> Result<Aligner> {
        let combination = self.options.combination;
        let linker = match rules.decoding {
            Some(_) => Linker::of(&model, combination.direction, combination.heuristic)?,
            None => self.check_combination_for_rules(&model).map(|()| None)?,
        };
        self.complete_rules(&mut rules, &model)?;
        let aligner = Aligner::new(model, rules, linker);
        aligner.warnings().iter().for_each(messages::warn);
        Ok(aligner)
    }
}

fn check_has_pairs(corpus: &Corpus) -> Result<()> {
    if !corpus.has_pairs() {
        return Err(match &corpus.name {
            Some(file) => {
                Error::new(NO_PAIRS).in_file(file).remedy("check that the file is the corpus")
            }
            None => Error::new(NO_PAIRS).remedy("give pairs that have tokens on both sides"),
        });
    }
    Ok(())
}

/// Has the model take its languages in the order of `columns`, and says whether those are its languages.
fn match_columns(model: &mut Arc<Model>, columns: &Columns, codes: &Codes) -> bool {
    let Some(pair) = model.pair.with_columns(columns, codes) else { return false };
    // A model that others share is copied only if it must change.
    if pair != model.pair {
        Arc::make_mut(model).pair = pair;
    }
    true
}
