//! `lexicon`: the alignment lexicon as a table, and look-ups in it.

use std::path::PathBuf;

use clap::Subcommand;

use super::corpus_args::CorpusArgs;
use super::paths::Destination;
use crate::api::options::{LanguageOptions, Options};
use crate::api::setup::Setup;
use crate::knowledge::lexicon::file::{Lexicon, export};
use crate::knowledge::stats::Model;
use crate::support::io::output::{Output, write_whole};
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::formats::links::{LinksReader, Numbering};
use crate::text::side::Column;
use crate::tools::workbench::lookup::look_up;
use crate::{Error, Result};

#[derive(Subcommand)]
pub enum Command {
    /// Write a model's alignment lexicon as TSV, which `align --lexicon` reads
    #[command(
        after_help = "Example:\n  rulealign lexicon export en-ar.model --min-count 2 -o en-ar.tsv"
    )]
    Export {
        /// A model made by `train`
        model: PathBuf,
        /// Leave out pairs with fewer links
        #[arg(long, value_name = "LINKS", default_value_t = 0.0)]
        min_count: f32,
        /// Where to write [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<Destination>,
    },
    /// Show the partners and the morphological variants of words or lemmas of either language
    #[command(after_help = "Example:\n  rulealign lexicon lookup en-ar.model house بيت")]
    Lookup {
        /// A model made by `train`
        model: PathBuf,
        /// The words to look up
        #[arg(required = true)]
        words: Vec<String>,
        /// How many partners to show for each
        #[arg(long, value_name = "N", default_value_t = 10)]
        top: usize,
    },
    /// Count a lexicon from another aligner's links
    #[command(
        after_help = "Example:\n  rulealign lexicon build corpus.txt --links giza.links --pair en-ar -o giza.tsv"
    )]
    Build {
        #[command(flatten)]
        corpus: CorpusArgs,
        /// The links, a line for each pair of the corpus
        #[arg(long, value_name = "FILE")]
        links: PathBuf,
        #[command(flatten)]
        languages: LanguageOptions,
        /// Where to write [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<Destination>,
    },
}

impl Command {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let (model, min_count, output) = match self {
            Self::Lookup { model, words, top } => {
                return write_whole(None, look_up(&Model::load(&model)?, &words, top, resources)?);
            }
            Self::Export { model, min_count, output } => (Model::load(&model)?, min_count, output),
            Self::Build { corpus, links, languages, output } => {
                let options =
                    Options { languages, text: corpus.text.clone(), ..Options::default() };
                let setup = Setup::for_command(options, resources)?;
                let corpus = setup.read(corpus.files(), None)?;
                let lexicon = count_links(&corpus, LinksReader::open(&links)?)?;
                let pair = setup.language_pair(&corpus)?;
                (lexicon.install(Model::untrained(pair, resources)?, resources)?, 0.0, output)
            }
        };
        let mut output = Output::create(output.as_deref())?;
        export(&model, min_count, &mut output)?;
        output.finish()
    }
}

fn count_links(corpus: &Corpus, mut links: LinksReader) -> Result<Lexicon> {
    let name = links.name().to_owned();
    let unequal = |link_lines: usize| {
        Error::new(format!(
            "the corpus has {} lines, but {name} has {link_lines}",
            corpus.pair_count()
        ))
        .at(&name, link_lines.min(corpus.pair_count()) + 1)
        .remedy("give the links that were made for this corpus")
    };
    let (mut lexicon, mut lines) = (Lexicon::default(), 0);
    for batch in corpus.batches() {
        for [source, target] in batch?.token_lists() {
            let linked = links.next().ok_or_else(|| unequal(lines))??;
            lines += 1;
            // The reader has warned of this pair, which is empty or too long.
            if source.is_empty() || target.is_empty() {
                continue;
            }
            for link in linked.links {
                let checked =
                    Numbering::default().resolve(link, Some((source.len(), target.len())));
                let (i, j) = checked.map_err(|error| error.at(&name, lines))?;
                lexicon.add_links([source[i as usize], target[j as usize]], 1.0);
            }
            for (column, side) in Column::BOTH.into_iter().zip([source, target]) {
                side.iter().for_each(|word| lexicon.add_occurrence(column, word));
            }
        }
    }
    for surplus in links {
        surplus?;
        lines += 1;
    }
    if lines == corpus.pair_count() { Ok(lexicon) } else { Err(unequal(lines)) }
}
