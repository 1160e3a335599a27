//! The syntax commands.

use std::path::PathBuf;

use rayon::prelude::*;

use super::paths::Destination;
use crate::knowledge::syntax::parsing::{self, Parser, ParserScratch, Scores, TreeReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::output::{self, Output};
use crate::support::io::resources::Resources;
use crate::text::corpus::tokens;
use crate::{Error, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Tag and parse tokenised text, and write CoNLL-U
    #[command(after_help = "Example:\n  echo 'She bought a new car .' | rulealign parse -")]
    Parse(Parse),
    /// Train a tagger and parser on a CoNLL-U treebank
    #[command(
        after_help = "Example:\n  rulealign train-parser train.conllu --dev dev.conllu -o mine/grammars/de.parser"
    )]
    TrainParser(TrainParser),
}

#[derive(clap::Args)]
pub struct Parse {
    /// A tokenised sentence a line, or - for standard input
    text: PathBuf,
    /// The text's language, which needs a parser; `rulealign languages` lists them
    #[arg(long, value_name = "CODE", default_value = "en")]
    language: String,
    /// Do not parse: check these CoNLL-U or Penn trees against the text, and write them as alignment sees them
    #[arg(long, value_name = "FILE")]
    parses: Option<PathBuf>,
    /// Write here instead of to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<Destination>,
}

#[derive(clap::Args)]
pub struct TrainParser {
    /// The CoNLL-U trees to learn from
    treebank: PathBuf,
    /// Print accuracy and speed on these CoNLL-U trees
    #[arg(long, value_name = "FILE")]
    dev: Option<PathBuf>,
    /// The parser file to write
    #[arg(long, short, value_name = "FILE")]
    output: Destination,
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Parse(command) => command.run(resources),
            Self::TrainParser(command) => command.run(),
        }
    }
}

impl Parse {
    fn run(self, resources: &Resources) -> Result<()> {
        let (lines, mut output) =
            (Lines::open(&self.text)?, Output::create(self.output.as_deref())?);
        let code = &self.language;
        if let Some(path) = &self.parses {
            convert(TreeReader::open(path, code, resources)?, lines, &mut output)?;
        } else {
            let parser = Parser::load_any(code, resources)?.ok_or_else(|| {
                Error::new(format!("there is no parser for the language `{code}`")).remedy(format!(
                    "make DIR/grammars/{code}.parser with `rulealign train-parser`, or run `rulealign \
                     learn-grammar -o DIR`; then give --resources DIR"
                ))
            })?;
            parse(&parser, lines, &mut output)?;
        }
        output.finish()
    }
}

fn convert(mut trees: TreeReader, mut lines: Lines, output: &mut Output) -> Result<()> {
    for number in 1.. {
        let Some(line) = lines.next_line()? else { break };
        let (sentence, mut text) = (Vec::from_iter(tokens(line)), String::new());
        parsing::write_conllu(&mut text, number, &sentence, &trees.next_tree(&sentence)?);
        output.write(text)?;
    }
    trees.finish()
}

fn parse(parser: &Parser, mut lines: Lines, output: &mut Output) -> Result<()> {
    const MAX_LINES: usize = 4096;
    let mut workers: Vec<ParserScratch> = Vec::new();
    workers.resize_with(rayon::current_num_threads(), ParserScratch::default);
    let bar = messages::progress("parsing", None);
    loop {
        let mut batch = Vec::new();
        while batch.is_empty() || (batch.len() < MAX_LINES && !lines.may_block()) {
            let Some(line) = lines.next_line()?.map(str::to_owned) else { break };
            batch.push((lines.number(), line));
        }
        if batch.is_empty() {
            return Ok(());
        }
        let shares = batch.par_chunks(batch.len().div_ceil(workers.len())).zip(&mut workers);
        let parse_share = |(share, scratch): (&[(usize, String)], &mut ParserScratch)| {
            let sentences =
                Vec::from_iter(share.iter().map(|(_, line)| Vec::from_iter(tokens(line))));
            let (trees, mut text) = (parser.parse_all(scratch, &sentences), String::new());
            for (((number, _), sentence), tree) in share.iter().zip(&sentences).zip(trees) {
                parsing::write_conllu(&mut text, *number, sentence, &tree);
            }
            text
        };
        let texts: Vec<String> = shares.map(parse_share).collect();
        bar.suspend(|| {
            texts.iter().try_for_each(|text| output.write(text)).and_then(|()| output.flush())
        })?;
        bar.inc(batch.len() as u64);
    }
}

impl TrainParser {
    fn run(self) -> Result<()> {
        let treebank = parsing::read_treebank(&self.treebank)?;
        let dev = self.dev.as_deref().map(parsing::read_treebank).transpose()?;
        let mut file = Output::create(Some(&self.output))?;
        let parser = parsing::train(&treebank);
        file.write(parser.to_bytes())?;
        file.finish()?;
        messages::note(format_args!("trained on {} sentences", treebank.len()));
        dev.map_or(Ok(()), |dev| {
            output::write_whole(None, Scores::measure(&parser, &dev).to_string())
        })
    }
}
