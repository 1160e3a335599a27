//! `phrases` and `lexical-tables`.

use std::path::PathBuf;

use clap::{Args, value_parser};

use super::files::LinksArgs;
use crate::Result;
use crate::cli::paths::Destination;
use crate::support::io::cells::printable;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::Link;
use crate::text::side::Column::{self, Source, Target};
use crate::tools::pipeline::escapes::escape;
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
    #[command(flatten)]
    escaping: Escaping,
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
    #[command(flatten)]
    escaping: Escaping,
    /// Write PREFIX.f2e, with p(target|source), and PREFIX.e2f, with p(source|target)
    #[arg(short, long, value_name = "PREFIX")]
    output: PathBuf,
}

#[derive(Args)]
struct Escaping {
    /// Write & | < > ' " [ and ] as Moses's tokeniser does, such as `l&apos;` for `l'`
    #[arg(long)]
    escape: bool,
    /// Leave those characters without a warning: for Marian, or Moses's tokeniser with -no-escape
    #[arg(long, conflicts_with = "escape")]
    no_escape: bool,
}

fn each_pair(
    input: &LinksArgs,
    escaping: &Escaping,
    resources: &Resources,
    mut visit: impl FnMut([&[&str]; 2], &[Link]) -> Result<()>,
) -> Result<()> {
    let (mut linked, bar) = (input.open(resources)?, messages::progress("counting", None));
    let mut first_unescaped = None;
    while let Some(pair) = linked.next_pair()? {
        let sides = linked.tokens(&pair)?;
        if escaping.escape {
            let escaped = sides.map(|side| Vec::from_iter(side.into_iter().map(escape)));
            let [source, target] =
                escaped.each_ref().map(|side| Vec::from_iter(side.iter().map(|token| &**token)));
            visit([&source, &target], &pair.sure)?;
        } else {
            if !escaping.no_escape && first_unescaped.is_none() {
                let found = sides.iter().flatten().find(|&&token| escape(token) != token);
                first_unescaped = found.map(|token| printable(token).into_owned());
            }
            visit([&sides[Source], &sides[Target]], &pair.sure)?;
        }
        bar.inc(1);
    }
    drop(bar);
    if let Some(token) = first_unescaped {
        messages::warn(format_args!(
            "Moses's tokeniser writes `{token}` as `{}`, and the table must agree with it; give \
             --escape, or else --no-escape here and -no-escape to that tokeniser",
            escape(&token)
        ));
    }
    Ok(())
}

impl Phrases {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut output = Output::create(self.output.as_deref())?;
        let buffer_bytes = (self.sort_buffer as usize).saturating_mul(1_000_000);
        let mut counter = PhraseCounter::new(self.max_phrase_length, buffer_bytes);
        each_pair(&self.input, &self.escaping, resources, |tokens, links| {
            counter.add(tokens, links)
        })?;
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
        each_pair(&self.input, &self.escaping, resources, |tokens, links| {
            table.add(tokens, links);
            Ok(())
        })?;
        for (side, output) in Column::BOTH.into_iter().zip(by_predicted_side.iter_mut()) {
            table.write(side, output)?;
        }
        Output::finish_all(by_predicted_side)
    }
}
