//! `names learn` and `names score`: the cost tables for transliterated names.

use std::path::PathBuf;

use super::paths::Destination;
use crate::knowledge::lexicon::transliteration::{self, CostTable, Transliterator};
use crate::support::io::guard;
use crate::support::io::input::Lines;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::{messages, output};
use crate::text::language::Language;
use crate::{Error, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Learn or measure a cost table for transliterated names
    #[command(subcommand, after_help = "Example:\n  rulealign names score names.tsv --pair en-ar")]
    Names(Names),
}

#[derive(clap::Subcommand)]
pub enum Names {
    /// Learn a cost table from a list of names
    ///
    /// Rows marked `keep` in the pair's present table are carried over unchanged.
    #[command(
        after_help = "Example:\n  rulealign names learn names.tsv --pair en-ru -o my/lexicons/en-ru.names.tsv"
    )]
    Learn {
        #[command(flatten)]
        list: List,
        /// Where to write the table [default: standard output]
        #[arg(long, short, value_name = "TABLE")]
        output: Option<Destination>,
        /// A line of credit for the list, for the top of the table
        #[arg(long, value_name = "TEXT")]
        credit: Option<String>,
    },
    /// Measure how well a table tells a list's pairs from all its mismatched pairs
    #[command(after_help = "Example:\n  rulealign names score names.tsv --pair en-ar")]
    Score {
        #[command(flatten)]
        list: List,
        /// Print the figures as JSON, in fractions
        #[arg(long)]
        json: bool,
    },
}

#[derive(clap::Args)]
pub struct List {
    /// A name, a tab and its transliteration on each line, or - for standard input
    pairs: PathBuf,
    /// The languages of the two columns, such as en-ar
    #[arg(long, value_name = "XX-YY", value_parser = parse_pair)]
    pair: [String; 2],
    /// A table to use in place of the pair's present one
    #[arg(long, value_name = "TABLE")]
    table: Option<PathBuf>,
}

fn parse_pair(text: &str) -> std::result::Result<[String; 2], &'static str> {
    let is_code =
        |code: &str| !code.is_empty() && code.chars().all(|c| c.is_alphanumeric() || c == '_');
    let codes = text.split_once('-').map(<[&str; 2]>::from);
    let codes = codes.filter(|codes| codes.iter().all(|code| is_code(code)));
    codes.map(|codes| codes.map(str::to_lowercase)).ok_or("write two language codes, as in en-ar")
}

impl List {
    fn codes(&self) -> [&str; 2] {
        self.pair.each_ref().map(String::as_str)
    }

    fn table(&self, resources: &Resources) -> Result<CostTable> {
        match &self.table {
            Some(path) => CostTable::parse_for(self.codes(), &Source::read(path)?, resources),
            None => CostTable::load(self.codes(), resources),
        }
    }

    /// The pairs, folded. Further columns are ignored.
    fn read(&self, resources: &Resources) -> Result<Vec<[String; 2]>> {
        let [first, second] = self.codes().map(|code| Language::load(code, resources));
        let spellings = [first?.spelling, second?.spelling];
        let mut lines = Lines::open(&self.pairs)?;
        let mut pairs = Vec::new();
        while let Some(line) = lines.next_line()? {
            let mut cells = line.split('\t').map(|cell| cell.trim().trim_matches('"'));
            let pair = spellings.each_ref().map(|s| s.fold(cells.next().unwrap_or_default()));
            match pair.iter().filter(|word| word.is_empty()).count() {
                0 => pairs.push(pair),
                2 => {}
                _ => {
                    return Err(lines
                        .error("this line has only one name")
                        .remedy("write a name, a tab, and its transliteration"));
                }
            }
        }
        if pairs.is_empty() {
            return Err(Error::new("there are no names in this file").in_file(lines.name()));
        }
        Ok(pairs)
    }
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        match self {
            Self::Names(Names::Learn { list, output, credit }) => {
                // The pair's present table may be among the resources.
                if let Some(table) = &output {
                    guard::allow_revising(table, ".names.tsv");
                }
                output::write_whole(output.as_deref(), learn(&list, credit, resources)?)
            }
            Self::Names(Names::Score { list, json }) => {
                output::write_whole(None, score(&list, json, resources)?)
            }
        }
    }
}

fn learn(list: &List, credit: Option<String>, resources: &Resources) -> Result<String> {
    let pairs = list.read(resources)?;
    let mut kept = list.table(resources)?.rows;
    kept.retain(|row| row.keep);
    let table = transliteration::learn(list.codes(), &pairs, &kept);
    let summary =
        format!("{} rows from {} pairs of names", table.rows.len() - kept.len(), pairs.len());
    messages::note(format_args!("learnt {summary}, and kept {}", kept.len()));
    let credit =
        String::from_iter(credit.iter().flat_map(|c| c.lines()).map(|c| format!("# {c}\n")));
    Ok(format!(
        "# `rulealign names learn` made {summary}. It leaves rows marked `keep` alone.\n{credit}\
         # ^ is the start of a word, $ its end, and _ no letter. A cost runs from 0 to 2.\n{table}"
    ))
}

fn score(list: &List, json: bool, resources: &Resources) -> Result<String> {
    let transliterator = Transliterator::new(&list.table(resources)?);
    let scores = transliteration::measure(&transliterator, &list.read(resources)?);
    if json {
        return Ok(serde_json::to_string(&scores).expect("numbers always serialise") + "\n");
    }
    Ok(format!(
        "pairs           {}\ntop-1 accuracy  {:.1}%\nrecall          {:.1}% at similarity {}\n\
         false accepts   {:.3}% of {} mismatched pairs\n",
        scores.pairs,
        100.0 * scores.top1_accuracy,
        100.0 * scores.recall,
        scores.threshold,
        100.0 * scores.false_accept_rate,
        scores.mismatched_pairs,
    ))
}
