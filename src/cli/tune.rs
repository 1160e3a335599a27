//! `tune`.

use std::path::PathBuf;

use clap::Args;

use super::corpus_args::ColumnsArg;
use super::options::AlignerArgs;
use super::paths::Destination;
use crate::Result;
use crate::support::cancel::Cancel;
use crate::support::io::output::{Output, write_whole};
use crate::support::io::resources::Resources;
use crate::support::io::{is_standard, messages};
use crate::text::formats::gold::GoldFile;
use crate::text::formats::links::Numbering;
use crate::tools::eval::judge::Scoring;
use crate::tools::tune::tune;

/// Fit the rules to a gold standard, and write the result as a file for --rules
#[derive(Args)]
#[command(after_help = "Example:
  rulealign tune gold.tsv --model en-ar.model -o tuned.yaml
  rulealign align corpus.txt --model en-ar.model --rules tuned.yaml")]
pub struct Tune {
    /// About 100 pairs, as `source<TAB>target<TAB>links`
    gold: PathBuf,
    #[command(flatten)]
    table: ColumnsArg,
    #[command(flatten)]
    aligner: AlignerArgs,
    /// The gold never links punctuation: leave those links as the rules make them
    #[arg(long)]
    ignore_punctuation: bool,
    /// The gold is partial: learn only from the words that it links
    #[arg(long)]
    annotated_only: bool,
    /// Where to write the overlay
    #[arg(short, long, value_name = "FILE.yaml")]
    output: Destination,
}

impl Tune {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(Some(&self.output))?;
        let scoring = Scoring {
            ignore_punctuation: self.ignore_punctuation,
            annotated_only: self.annotated_only,
        };
        let (aligner, gold) = self.aligner.load_with_gold(resources, |model| {
            let languages = model.pair.columns();
            let gold = GoldFile::read(&self.gold, self.table.wanted(Some(&languages)), resources)?;
            gold.resolve(Numbering::default())
        })?;
        let annotations =
            self.aligner.annotations.of_gold(&gold, &aligner.model.pair, resources)?;
        let tuned = tune(aligner, &gold, annotations, scoring, &Cancel::default())?;
        output.write(&tuned.yaml)?;
        output.finish()?;
        if is_standard(&self.output) {
            messages::note(tuned);
            return Ok(());
        }
        write_whole(None, format!("{tuned}\n"))
    }
}
