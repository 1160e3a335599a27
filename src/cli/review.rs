//! `review`.

use std::path::Path;
use std::sync::Arc;

use clap::Args;

use super::options::JobArgs;
use super::watch::Watcher;
use crate::Result;
use crate::api::options::Options;
use crate::api::setup::Setup;
use crate::knowledge::corrections::Corrections;
use crate::linking::aligner::Aligner;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::support::io::{guard, messages};
use crate::tools::review::server::Server;
use crate::tools::review::{self, Store, Survey, Text};
use crate::tools::teach::{Taught, check_sides, teach};

/// The page opens as soon as so many pairs are aligned. An encoder takes far longer for each.
const FIRST_PAIRS: usize = 2000;
const FIRST_ENCODED_PAIRS: usize = 100;

/// Correct a corpus's links in a browser, and keep the corrections in a file
#[derive(Args)]
#[command(
    mut_arg("corrections", |flag| flag.required(true).help("The file that keeps the corrections; it need not exist yet")),
    mut_arg("no_rules", |flag| flag.hide(true).conflicts_with("corrections")),
    mut_arg("decode", |flag| flag.hide(true)),
    after_help = "Examples:
  rulealign review corpus.txt --corrections corrections.tsv
  rulealign review english-usfm quechua-usfm --corrections corrections.tsv --rules mine.yaml"
)]
pub struct Review {
    /// The port to listen at, on this machine alone [default: any that is free]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the page's address, and open no browser
    #[arg(long)]
    no_open: bool,
    #[command(flatten)]
    job: JobArgs,
}

impl Review {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let (mut options, corpus) = (self.job.options(), &self.job.corpus);
        // They change while we run, so each aligner is given them as they then are.
        let path = options.rules.corrected.corrections.take().unwrap_or_default();
        Store::check_path(&path)?;
        let mut inputs = vec![corpus.corpus.clone()];
        inputs.extend(corpus.corpus2.iter().chain(&options.rules.entries.dictionary).cloned());
        guard::check_spares(&path, &inputs)?;
        let server = Server::bind(self.port.unwrap_or(0))?;
        let setup = Setup::for_command(options.clone(), resources)?;
        let (review, aligner) = self.open(&setup, &path)?;

        let mut watcher = Watcher::default();
        watcher.add_rule_files(&options.rules, &aligner.model.pair, resources)?;
        watcher.add_pack(&aligner.rules.pack);
        let corrections = review.corrections()?;
        let is_complete = corrections.rows.is_empty() && review.is_all_aligned();
        if !is_complete {
            review.begin("Aligning the whole corpus");
        }
        let address = server.address();
        server.start(Arc::clone(&review))?;
        write_whole(None, format!("{address}\n"))?;
        messages::note(format_args!("each edit is saved in {}; Ctrl-C stops", path.display()));
        if !self.no_open && open::that_detached(&address).is_err() {
            messages::note("no browser could be started, so open that address yourself");
        }
        review.text.prepare_search();
        let mut session = Session { review, setup, options, watcher, aligner, corrections };
        if !is_complete {
            session.review.finish(session.survey(), None);
        }
        session.keep_up()
    }

    /// The aligner has learnt nothing from the corrections yet, since that takes time.
    fn open(&self, setup: &Setup, path: &Path) -> Result<(Arc<review::Review>, Aligner)> {
        let job = self.job.job(setup)?;
        let title = self.job.corpus.corpus.display().to_string();
        let text = Text::read(title, job.pairs()?, job.annotations()?, &job.pair)?;
        let store = Store::open(path, job.pair.columns(), &setup.resources, &text)?;
        let corrections = Arc::clone(&store.last_snapshot().corrections);
        corrections.warn_of_rivals();
        corrections.report();
        let aligner = job.uncorrected_aligner()?;
        check_sides(&aligner.model, &corrections)?;
        let count = if aligner.rules.encoder.is_some() { FIRST_ENCODED_PAIRS } else { FIRST_PAIRS };
        let survey = Survey::new(Taught::nothing(aligner.clone()), &text, count)?;
        Ok((review::Review::new(text, store, survey).into(), aligner))
    }
}

struct Session {
    review: Arc<review::Review>,
    setup: Setup,
    options: Options,
    watcher: Watcher,
    /// With the rules as they were last read, and without corrections.
    aligner: Aligner,
    /// Those last learnt from. A change of rules keeps them, so that it is judged by itself.
    corrections: Arc<Corrections>,
}

impl Session {
    fn keep_up(&mut self) -> ! {
        loop {
            if self.watcher.has_been_saved() {
                self.review.begin("Aligning again with the saved rules");
                let survey = self.read_rules().and_then(|()| self.survey());
                self.review.finish(survey, Some("With the saved rules"));
            } else if self.review.take_request_to_learn() {
                self.review.begin("Learning from the corrections");
                let read = self.review.corrections().map(|now| self.corrections = now);
                self.review.finish(read.and_then(|()| self.survey()), Some("After learning"));
            }
        }
    }

    fn read_rules(&mut self) -> Result<()> {
        let model = Arc::clone(&self.aligner.model);
        self.watcher.add_rule_files(&self.options.rules, &model.pair, &self.setup.resources)?;
        let aligner = self.setup.uncorrected_aligner(model);
        self.aligner = aligner.inspect_err(|error| {
            error.file().into_iter().for_each(|file| self.watcher.add(file))
        })?;
        self.watcher.add_pack(&self.aligner.rules.pack);
        Ok(())
    }

    fn survey(&self) -> Result<Survey> {
        let taught = teach(self.aligner.clone(), Arc::clone(&self.corrections))?;
        Survey::new(taught, &self.review.text, usize::MAX)
    }
}
