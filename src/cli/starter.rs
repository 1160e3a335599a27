//! `starter`.

use std::path::PathBuf;

use clap::Args;

use super::corpus_args::CorpusArgs;
use super::paths::Destination;
use crate::Result;
use crate::api::options::{LanguageOptions, Options, StarterOptions};
use crate::api::setup::Setup;
use crate::knowledge::stats::starter::{DEFAULT_MIN_COUNT, MIN_COUNTS, SharedWords, Starter};
use crate::support::bounds;
use crate::support::cancel::Cancel;
use crate::support::io::output::{Output, write_whole};
use crate::support::io::resources::Resources;
use crate::support::io::{guard, input};

/// Make a starter of a corpus: a small file of what it teaches, for training on other text to start from
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign starter bible.txt --pair en-quz -o en-quz.starter
  rulealign align stories.txt --pair en-quz --starter en-quz.starter")]
pub struct MakeStarter {
    #[command(flatten)]
    corpus: CorpusArgs,
    /// Where to save the starter
    #[arg(short, long, value_name = "FILE")]
    output: Destination,
    #[command(flatten)]
    languages: LanguageOptions,
    /// Leave out pairs of words with fewer links; more makes a smaller file
    #[arg(long, value_name = "LINKS", default_value_t = DEFAULT_MIN_COUNT, value_parser = bounds::parser(MIN_COUNTS))]
    min_count: f32,
    /// Where the text came from and on what terms, to be kept in the file
    #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true)]
    credit: String,
    /// For many starters of one text: leave the main side's words to this file, which is made if it
    /// is missing. They are then read from lexicons/starters/MAIN.words
    #[arg(long, value_name = "FILE")]
    shared_words: Option<PathBuf>,
}

impl MakeStarter {
    pub fn run(self, resources: &Resources) -> Result<()> {
        // Detecting the languages reads the starters among the resources, and this may be one of them.
        guard::allow_revising(&self.output, ".starter");
        let mut output = Output::create(Some(&self.output))?;
        let options = Options {
            languages: self.languages,
            text: self.corpus.text.clone(),
            training: StarterOptions { starter: false, starter_file: None }.into(),
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let model =
            setup.train(None, &setup.read(self.corpus.files(), None)?, &Cancel::default())?;
        let starter = Starter::of(&model, self.min_count, &self.credit);
        let shared = self.shared_words.as_deref().map(|path| {
            if !path.exists() {
                write_whole(Some(path), starter.packed_main_words())?;
            }
            input::read_bytes(path, &[], Starter::MAX_BYTES)
        });
        output.write(starter.to_bytes(shared.transpose()?.as_deref().map(SharedWords)))?;
        output.finish()
    }
}
