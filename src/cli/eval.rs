//! The `eval` command.

use std::path::PathBuf;

use super::corpus_args::TableArgs;
use crate::knowledge::corrections::Corrections;
use crate::support::io::input::Lines;
use crate::support::io::resources::Resources;
use crate::support::io::{messages, output};
use crate::text::formats::corrections::CorrectionsFile;
use crate::text::formats::gold::GoldFile;
use crate::text::formats::links::Numbering;
use crate::text::labels::{LabelOptions, LabelledReader, Labels};
use crate::text::table::Wanted;
use crate::tools::eval::bootstrap::Bootstrap;
use crate::tools::eval::comparison::{Comparison, Reading};
use crate::tools::eval::counts::Counts;
use crate::tools::eval::judge::Scoring;
use crate::tools::eval::report::Report;
use crate::tools::project::score::LabelScores;
use crate::tools::sentences::score as beads;
use crate::{Error, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Score links against a gold standard: precision, recall, F and AER; or projected labels, by span
    #[command(after_help = "Examples:
  rulealign eval gold.tsv links.txt --ignore-punctuation
  rulealign eval gold.naacl new.txt --against old.txt
  rulealign eval gold.conll projected.conll")]
    Eval(Eval),
}

#[derive(clap::Args)]
pub struct Eval {
    /// `source<TAB>target<TAB>links`, links alone, NAACL or A3.final; `i-j` is sure, `i?j` or `ipj` possible
    gold: PathBuf,
    /// Links in any of those formats or JSONL, or `-` for standard input; the first pairs are scored
    links: PathBuf,
    #[command(flatten)]
    scoring: Scoring,
    #[command(flatten)]
    table: TableArgs,
    /// The two files hold labels, as `project` writes them [default: told from GOLD, for bio and spans]
    #[arg(long, value_enum)]
    labels: Option<Labels>,
    #[command(flatten)]
    label_options: LabelOptions,
    /// The gold's positions count from 1
    #[arg(long)]
    one_based_gold: bool,
    /// The positions in LINKS count from 1
    #[arg(long)]
    one_based_links: bool,
    /// The gold's links are written target first
    #[arg(long)]
    swap_gold: bool,
    /// LINKS has the two languages in the opposite order to the gold
    #[arg(long)]
    swap_links: bool,
    /// The corrections that LINKS was made with; their pairs are not scored [default: told from JSONL]
    #[arg(long, value_name = "FILE")]
    corrections: Option<PathBuf>,
    /// Compare LINKS with these links, numbered in the same way, by paired bootstrap
    #[arg(long, value_name = "OTHER")]
    against: Option<PathBuf>,
    /// How many times the bootstrap draws the sentence pairs anew
    #[arg(long, value_name = "N", default_value_t = 10_000, requires = "against", value_parser = clap::value_parser!(u32).range(100..=1_000_000))]
    resamples: u32,
    /// The seed of those draws
    #[arg(long, value_name = "N", default_value_t = 1, requires = "against")]
    seed: u64,
    /// Print one JSON object, with the scores as fractions
    #[arg(long)]
    json: bool,
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Eval(eval) => eval.run(resources),
        }
    }
}

impl Eval {
    fn run(self, resources: &Resources) -> Result<()> {
        if self.labels.is_none()
            && [&self.gold, &self.links].iter().any(|path| beads::holds_beads(path))
        {
            return self.score_beads();
        }
        let mut gold = Lines::open(&self.gold)?;
        let mut labels = self.labels;
        if labels.is_none() && self.gold.is_file() {
            labels = Labels::held_by(&mut gold);
        }
        match labels {
            Some(labels) => self.score_labels(gold, labels),
            None => {
                self.label_options.refuse()?;
                let gold = GoldFile::from_links_or_table(gold, self.table.wanted(), resources)?;
                self.score_links(gold, resources)
            }
        }
    }

    fn score_beads(&self) -> Result<()> {
        if self.against.is_some() {
            return Err(Error::new("--against compares word links, not beads")
                .remedy("score each file by itself"));
        }
        let report = beads::Report::read(&self.gold, &self.links)?;
        let text = if self.json { format!("{}\n", report.to_json()) } else { report.to_string() };
        output::write_whole(None, text)
    }

    fn score_links(&self, gold: GoldFile, resources: &Resources) -> Result<()> {
        let reading = Reading {
            gold: Numbering { one_based: self.one_based_gold, swapped: self.swap_gold },
            links: Numbering { one_based: self.one_based_links, swapped: self.swap_links },
        };
        let mut comparison = Comparison::new(gold, &self.links, self.scoring)?;
        let mut other =
            self.against.as_deref().map(|path| comparison.with_links(path)).transpose()?;
        self.leave_out_corrections(&mut comparison, other.as_mut(), resources)?;
        let report = score(&comparison, reading, "")?;
        let (mut json, mut table) = (report.to_json(), report.to_string());
        if let Some((path, other)) = self.against.as_ref().zip(other) {
            let about = format!("for {}, ", path.display());
            let other = score(&other, reading, &about)?;
            let systems = [&report.by_pair[..], &other.by_pair];
            let bootstrap = Bootstrap::new(systems, self.resamples, self.seed);
            json["bootstrap"] = bootstrap.to_json();
            table += &format!("\n{bootstrap}");
        }
        output::write_whole(None, if self.json { format!("{json}\n") } else { table })
    }

    /// A corrected pair would score itself. Two systems are compared on the same pairs.
    fn leave_out_corrections(
        &self,
        comparison: &mut Comparison,
        other: Option<&mut Comparison>,
        resources: &Resources,
    ) -> Result<()> {
        if let Some(path) = &self.corrections {
            let wanted = Wanted { columns: None, ..self.table.wanted() };
            let file = CorrectionsFile::read(Lines::open(path)?, wanted, resources)?;
            comparison.leave_out(&Corrections::new(file.name, file.rows))?;
        }
        if let Some(other) = other {
            for (one, another) in comparison.is_corrected.iter_mut().zip(&mut other.is_corrected) {
                *one |= *another;
                *another = *one;
            }
        }
        let (file, total) = (self.links.display(), comparison.is_corrected.len());
        match comparison.is_corrected.iter().filter(|&&is_corrected| is_corrected).count() {
            0 => {}
            count if count == total => {
                return Err(Error::new(
                    "every pair of the gold is among the corrections, so there is nothing to score",
                )
                .in_file(file)
                .remedy("score on other gold, or align without --corrections"));
            }
            count => messages::warn(format_args!(
                "{file}: {count} of the {total} pairs are corrections, and are not scored"
            )),
        }
        Ok(())
    }

    fn score_labels(&self, gold: Lines, labels: Labels) -> Result<()> {
        let numbers_links =
            self.one_based_gold || self.one_based_links || self.swap_gold || self.swap_links;
        if numbers_links || self.against.is_some() || self.scoring.annotated_only {
            return Err(Error::new("these files hold labels, and an option is for word links")
                .remedy("give only --labels, --ignore-punctuation or --json"));
        }
        // `project` writes CoNLL with two columns, whatever its source had.
        let mut found = Lines::open(&self.links)?;
        let mut found_options = self.label_options.clone();
        if labels.are_on_tokens()
            && found.peek_line(0)?.is_some_and(|line| line.split('\t').count() == 2)
        {
            found_options.label_column = None;
        }
        let gold = LabelledReader::new(gold, labels, &self.label_options)?;
        let found = LabelledReader::new(found, labels, &found_options)?;
        let mut scores = LabelScores::new(self.scoring.ignore_punctuation);
        scores.add_files(gold, found)?;
        output::write_whole(
            None,
            if self.json { format!("{}\n", scores.to_json()) } else { scores.to_string() },
        )
    }
}

/// The scores, with advice if the files seem to be misread. The advice starts with `about`.
fn score(comparison: &Comparison, reading: Reading, about: &str) -> Result<Report> {
    let scored = comparison.score(reading);
    let better = comparison.better_reading(scored.as_ref().ok().map(|report| report.total));
    let advice = better.map(|(better, counts)| about.to_owned() + &advise(reading, better, counts));
    match (scored, advice) {
        (Err(error), Some(advice)) => Err(error.remedy(advice)),
        (scored, advice) => {
            advice.into_iter().for_each(messages::warn);
            scored
        }
    }
}

/// Names the flags that turn the reading that was `given` into the `better` one.
fn advise(given: Reading, better: Reading, counts: Counts) -> String {
    let flags = |Reading { gold, links }| {
        [
            (gold.one_based, "--one-based-gold", "the gold seems to count from 1"),
            (links.one_based, "--one-based-links", "the links seem to count from 1"),
            (gold.swapped, "--swap-gold", "the gold's links seem to have their sides swapped"),
            (links.swapped, "--swap-links", "the two files seem to have their sides swapped"),
        ]
    };
    let steps: Vec<String> = flags(given)
        .into_iter()
        .zip(flags(better))
        .filter_map(|((given, ..), (needed, flag, symptom))| match (given, needed) {
            (false, true) => Some(format!("{symptom}: add {flag}")),
            (true, false) => Some(format!("leave out {flag}")),
            _ => None,
        })
        .collect();
    format!("{}; the AER is then {:.2}%", steps.join("; "), 100.0 * counts.aer())
}
