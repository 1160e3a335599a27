//! `check`.

use clap::{Args, ValueEnum};

use super::options::JobArgs;
use super::paths::Destination;
use crate::Result;
use crate::linking::aligner::Aligned;
use crate::linking::aligner::stream::{collect_all, write_all};
use crate::support::bounds;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::tools::check::write::TABLE_HEADER;
use crate::tools::check::{Checker, DEFAULT_MIN_CONFIDENCE};

/// Find omissions, additions, changed numbers, untranslated copies and terms that go against a dictionary
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign check english-usfm french-usfm --dictionary glossary.tbx
  rulealign check source.txt translation.txt --tokenize --model en-de.model --format jsonl")]
pub struct Check {
    /// Leave out findings of less confidence
    #[arg(long, value_name = "C", default_value_t = DEFAULT_MIN_CONFIDENCE, value_parser = bounds::parser(0.0..=1.0_f32))]
    min_confidence: f32,
    /// How to write the findings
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
    /// The pairs that have findings, the worst first
    #[default]
    Text,
    /// A row for each finding, in the corpus's order
    Tsv,
    /// An object for each line of the corpus, with its scores and findings
    Jsonl,
}

impl Check {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(Some(&self.output))?;
        let setup = self.job.setup(resources)?;
        let job = self.job.job(&setup)?;
        let (annotations, aligner) = (job.annotations()?, job.aligner()?);
        let (checker, pairs) = (Checker::new(&aligner, self.min_confidence), job.pairs()?);
        if self.format != Format::Text {
            output.write(if self.format == Format::Tsv { TABLE_HEADER } else { "" })?;
            write_all(&aligner, pairs, annotations, &mut output, &|aligned, line, bytes| {
                let check = checker.check(aligned);
                match self.format {
                    Format::Tsv => bytes.extend(check.to_rows(line, aligned.id()).bytes()),
                    _ => bytes.extend(check.to_json(line, aligned.id()).bytes().chain([b'\n'])),
                }
            })?;
            return output.finish();
        }

        let (mut flagged, mut count) = (Vec::new(), 0);
        let describe = |aligned: &Aligned<'_>, line| {
            let check = checker.check(aligned);
            Some(
                check
                    .findings
                    .first()
                    .map(|worst| (worst.confidence, check.to_text(line, &aligned.pair_record()))),
            )
        };
        collect_all(&aligner, pairs, annotations, describe, |entry| {
            count += 1;
            flagged.extend(entry);
            Ok(())
        })?;
        flagged.sort_by(|a, b| b.0.total_cmp(&a.0));
        flagged.iter().try_for_each(|(_, text)| output.write(format!("{text}\n")))?;
        output.finish()?;
        messages::note(format_args!("{} of {count} pairs have findings", flagged.len()));
        Ok(())
    }
}
