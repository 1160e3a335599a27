//! `phrases` and `lexical-tables`.

use std::path::PathBuf;

use clap::{Args, value_parser};

use super::files::LinksArgs;
use crate::Result;
use crate::cli::paths::Destination;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::Link;
use crate::text::side::Column;
use crate::tools::pipeline::in_step::PairSource;
use crate::tools::pipeline::lexical::LexicalTable;
use crate::tools::pipeline::phrases::PhraseCounter;

/// Extract the phrase pairs that agree with the links, as a Moses phrase table
#[derive(Args)]
#[command(
    after_help = "Example:\n  rulealign phrases links.txt --corpus corpus.txt -o phrase-table"
)]
pub struct Phrases {
    #[command(flatten)]
    input: LinksArgs,
    /// The most words in a phrase, on either side
    #[arg(long, value_name = "WORDS", default_value_t = 7, value_parser = value_parser!(u8).range(1..))]
    max_phrase_length: u8,
    /// How much memory to sort in; the rest goes to temporary files in TMPDIR
    #[arg(long, value_name = "MEGABYTES", default_value_t = 256, value_parser = value_parser!(u32).range(1..))]
    sort_buffer: u32,
    /// Where to write the table [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
}

/// Write Moses's word translation tables, lex.f2e and lex.e2f
#[derive(Args)]
#[command(
    after_help = "Example:\n  rulealign lexical-tables links.txt --corpus corpus.txt -o model/lex"
)]
pub struct LexicalTables {
    #[command(flatten)]
    input: LinksArgs,
    /// Write PREFIX.f2e, with p(target|source), and PREFIX.e2f, with p(source|target)
    #[arg(short, long, value_name = "PREFIX")]
    output: PathBuf,
}

fn each_pair(
    input: &LinksArgs,
    resources: &Resources,
    mut visit: impl FnMut([&[&str]; 2], &[Link]) -> Result<()>,
) -> Result<()> {
    let (mut linked, bar) = (input.open(resources)?, messages::progress("counting", None));
    while let Some(pair) = linked.next_pair()? {
        let [source, target] = linked.tokens(&pair)?;
        visit([&source, &target], &pair.sure)?;
        bar.inc(1);
    }
    Ok(())
}

impl Phrases {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(self.output.as_deref())?;
        let buffer_bytes = (self.sort_buffer as usize).saturating_mul(1_000_000);
        let mut counter = PhraseCounter::new(self.max_phrase_length, buffer_bytes);
        each_pair(&self.input, resources, |tokens, links| counter.add(tokens, links))?;
        let lines = counter.write(&mut output)?;
        output.finish()?;
        messages::note(format_args!("phrase pairs written: {lines}"));
        Ok(())
    }
}

impl LexicalTables {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let create = |end| Output::create(Some(&self.output.with_added_extension(end)));
        let mut by_predicted_side = [create("e2f")?, create("f2e")?];
        let mut table = LexicalTable::default();
        each_pair(&self.input, resources, |tokens, links| {
            table.add(tokens, links);
            Ok(())
        })?;
        for (side, output) in Column::BOTH.into_iter().zip(by_predicted_side.iter_mut()) {
            table.write(side, output)?;
        }
        Output::finish_all(by_predicted_side)
    }
}
