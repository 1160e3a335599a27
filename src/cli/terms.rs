//! `terms`.

use clap::{Args, ValueEnum};

use super::options::JobArgs;
use super::paths::Destination;
use crate::Result;
use crate::api::Side;
use crate::linking::aligner::Aligned;
use crate::linking::aligner::stream::collect_all;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::side::Column;
use crate::tools::concordance::write::{TABLE_HEADER, TBX_END};
use crate::tools::concordance::{Concordance, Passage, Term};

/// Show how a word or a phrase is rendered, or make a glossary of the whole text
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign terms corpus.txt --term house --term \"prime minister\"
  rulealign terms english-usfm french-usfm --min-count 3 --format tbx -o glossary.tbx")]
pub struct Terms {
    /// A word, a lemma or a phrase of either side; may be repeated [default: all the content words and recurring phrases]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    term: Vec<String>,
    /// The side of the terms [default: the source, or for --term the side where it is commoner]
    #[arg(long, value_enum)]
    side: Option<Side>,
    /// Leave terms with fewer occurrences out of the glossary
    #[arg(long, value_name = "N", default_value_t = 1, conflicts_with = "term")]
    min_count: usize,
    /// How to write the terms
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Where to write them; `-` is standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Destination,
    #[command(flatten)]
    job: JobArgs,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
enum Format {
    /// For reading
    #[default]
    Text,
    /// A row for each rendering, which --dictionary reads
    Tsv,
    /// An object for each term, with every rendering and its lines
    Jsonl,
    /// A term base, which --dictionary reads
    Tbx,
}

impl Terms {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(Some(&self.output))?;
        let (concordance, column) = (self.concordance(resources)?, self.side.map(Column::from));
        if self.term.is_empty() {
            let terms = concordance.glossary(column.unwrap_or(Column::Source), self.min_count);
            self.write(&concordance, terms, &mut output)?;
            return output.finish();
        }
        let terms = Vec::from_iter(self.term.iter().map(|query| concordance.term(query, column)));
        let absent = terms.iter().filter(|term| term.count == 0);
        let mut errors = Vec::from_iter(absent.map(|term| concordance.absence(&term.term, column)));
        // The terms that do occur are still worth having.
        let failure = if errors.len() == terms.len() { errors.pop() } else { None };
        errors.iter().for_each(messages::warn);
        failure.map_or(Ok(()), Err)?;
        self.write(&concordance, terms.into_iter(), &mut output)?;
        output.finish()
    }

    /// The model and the corpus are let go before the terms take their memory.
    fn concordance(&self, resources: &Resources) -> Result<Concordance> {
        let setup = self.job.setup(resources)?;
        let job = self.job.job(&setup)?;
        let (annotations, aligner) = (job.annotations()?, job.aligner()?);
        let mut concordance = Concordance::new(&aligner);
        let passage = |aligned: &Aligned<'_>, _| Some(Passage::of(&aligned.pair_record()));
        collect_all(&aligner, job.pairs()?, annotations, passage, |passage| {
            concordance.add(passage, &aligner);
            Ok(())
        })?;
        Ok(concordance)
    }

    fn write(
        &self,
        concordance: &Concordance,
        terms: impl Iterator<Item = Term>,
        output: &mut Output,
    ) -> Result<()> {
        let is_glossary = self.term.is_empty();
        match self.format {
            Format::Tsv => output.write(TABLE_HEADER)?,
            Format::Tbx => output.write(concordance.tbx_start())?,
            Format::Text | Format::Jsonl => {}
        }
        for (term, number) in terms.zip(1..) {
            output.write(match self.format {
                Format::Text if is_glossary => term.to_glossary_line(),
                Format::Text => format!("{}{term}", if number > 1 { "\n" } else { "" }),
                Format::Tsv => term.to_rows(!is_glossary),
                Format::Jsonl => term.to_json() + "\n",
                Format::Tbx => concordance.tbx_entry(&term, number),
            })?;
        }
        output.write(if self.format == Format::Tbx { TBX_END } else { "" })
    }
}
