//! The `rules` commands that run a model against a gold standard.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use crate::Result;
use crate::api::setup::Setup;
use crate::cli::corpus_args::ColumnsArg;
use crate::cli::options::AlignerArgs;
use crate::cli::paths::Destination;
use crate::cli::watch::Watcher;
use crate::knowledge::stats::Model;
use crate::support::io::messages;
use crate::support::io::output::{Output, write_whole};
use crate::support::io::resources::Resources;
use crate::text::formats::gold::Gold;
use crate::tools::eval::judge::Scoring;
use crate::tools::workbench::bench::{Bench, read_gold};
use crate::tools::workbench::score::{self, Scores};
use crate::tools::workbench::suggest::{self, Limits};

#[derive(Args)]
struct BenchArgs {
    /// `source<TAB>target<TAB>links` on each line; `i-j` is sure, `i?j` possible
    gold: PathBuf,
    #[command(flatten)]
    table: ColumnsArg,
    #[command(flatten)]
    aligner: AlignerArgs,
    #[command(flatten)]
    scoring: Scoring,
}

impl BenchArgs {
    fn gold(&self, model: &Model, resources: &Resources) -> Result<Gold> {
        read_gold(&self.gold, self.table.wanted(Some(&model.pair.columns())), resources)
    }

    fn load(&self, resources: &Resources) -> Result<Bench> {
        let (aligner, gold) =
            self.aligner.load_with_gold(resources, |model| self.gold(model, resources))?;
        let annotations =
            self.aligner.annotations.of_gold(&gold, &aligner.model.pair, resources)?;
        Ok(Bench::new(gold, annotations, aligner, self.scoring))
    }
}

/// Show what each rule is worth on a gold standard, and which errors remain
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign rules score gold.tsv --model en-ru.model
  rulealign rules score gold.tsv --model en-ru.model --rules mine.yaml --watch")]
pub struct Score {
    #[command(flatten)]
    bench: BenchArgs,
    /// Run again whenever a rule file or word list is saved, and show the links gained and lost
    #[arg(long)]
    watch: bool,
    /// Print one JSON object a run, with the scores as fractions
    #[arg(long)]
    json: bool,
}

impl Score {
    pub fn run(self, resources: &Resources) -> Result<()> {
        if self.watch {
            return self.keep_scoring(resources);
        }
        self.print(&score::score(&mut self.bench.load(resources)?)?, None)
    }

    fn print(&self, scores: &Scores, before: Option<&Scores>) -> Result<()> {
        let text = match before {
            _ if self.json => format!("{}\n", scores.to_json()),
            Some(before) => format!("\n{scores}{}", score::changes(before, scores)),
            None => scores.to_string(),
        };
        write_whole(None, text)
    }

    fn keep_scoring(&self, resources: &Resources) -> Result<()> {
        let arguments = &self.bench.aligner;
        let setup = Setup::for_command(arguments.options(), resources)?;
        let model = setup.load_model(&arguments.model)?;
        let gold = self.bench.gold(&model, resources)?;
        let annotations = self.bench.aligner.annotations.of_gold(&gold, &model.pair, resources)?;
        let mut watcher = Watcher::default();
        let mut last = None;
        loop {
            watcher.add_rule_files(&arguments.rules, &model.pair, resources)?;
            match setup.aligner_for_gold(Arc::clone(&model), &gold) {
                Ok(aligner) => {
                    watcher.add_pack(&aligner.rules.pack);
                    let scores = score::score(&mut Bench::new(
                        gold.clone(),
                        annotations.clone(),
                        aligner,
                        self.bench.scoring,
                    ))?;
                    self.print(&scores, last.as_ref())?;
                    last = Some(scores);
                }
                // A slip in an edit must not end the watch.
                Err(error) => {
                    error.file().into_iter().for_each(|file| watcher.add(file));
                    messages::say(format_args!("error: {error}"));
                }
            }
            messages::note("waiting for a file to be saved; Ctrl-C stops");
            watcher.wait();
        }
    }
}

/// Propose new rules that mend the errors on a gold standard
#[derive(Args)]
#[command(after_help = "Example:
  rulealign rules suggest gold.tsv --model en-ru.model -o suggested.yaml
  rulealign align corpus.txt --model en-ru.model --rules suggested.yaml")]
pub struct Suggest {
    #[command(flatten)]
    bench: BenchArgs,
    /// Where to write the rules [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
    /// Stop after this many rules
    #[arg(long, value_name = "N", default_value_t = 20)]
    max_rules: u16,
    /// How many more errors a rule must mend than it makes
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = clap::value_parser!(u16).range(1..))]
    min_gain: u16,
}

impl Suggest {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut bench = self.bench.load(resources)?;
        let mut output = Output::create(self.output.as_deref())?;
        let limits = Limits { max_rules: self.max_rules.into(), min_gain: self.min_gain.into() };
        let suggestions = suggest::suggest(&mut bench, &limits, resources)?;
        output.write(suggestions.text)?;
        messages::note(suggestions.summary);
        output.finish()
    }
}
