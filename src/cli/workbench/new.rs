//! `rules new`.

use std::path::PathBuf;

use clap::Args;

use crate::api::options::{CombinationOptions, LanguageOptions, Options, TrainingOptions};
use crate::api::setup::Setup;
use crate::cli::corpus_args::CorpusArgs;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::support::io::output::write_new_files;
use crate::support::io::resources::Resources;
use crate::text::language::{Columns, LanguagePair};
use crate::text::side::Side;
use crate::tools::workbench::new;
use crate::{Error, Result};

/// Start a pack for a pair of languages, with function words and affixes proposed from a corpus
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign rules new en-tr corpus.txt -o turkish      # then: --resources turkish
  rulealign rules new en-ru corpus.txt -o en-ru.yaml   # then: --rules en-ru.yaml")]
pub struct New {
    /// The languages in the order of the columns, such as en-ru
    #[arg(value_name = "xx-yy")]
    pair: Columns,
    #[command(flatten)]
    corpus: CorpusArgs,
    /// A folder for --resources; or, if it ends in .yaml, one file for --rules [default: xx-yy]
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Replace files that are there already
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    training: TrainingOptions,
    #[command(flatten)]
    combination: CombinationOptions,
}

impl New {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let path = self.output.unwrap_or_else(|| self.pair.to_string().into());
        let is_file = path.as_os_str() == "-"
            || path.extension().is_some_and(|end| end == "yaml" || end == "yml");
        let pair = LanguagePair::new(&self.pair, resources);
        if !is_file && resources.has(&format!("rules/{}.yaml", pair.codes.join("-"))) {
            let remedy = "add to it with `-o FILE.yaml`, or edit a copy from `rules export`";
            return Err(Error::new(format!("{} has a pack already", self.pair)).remedy(remedy));
        }
        let options = Options {
            languages: LanguageOptions { pair: Some(self.pair.to_string()) },
            text: self.corpus.text.clone(),
            training: self.training,
            combination: self.combination,
            // The pack's name and its examples are in this order.
            other_language: Some(pair.codes[Side::Other].clone()),
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let model =
            setup.train(None, &setup.read(self.corpus.files(), None)?, &Cancel::default())?;
        let known = setup.outlined(&setup.load_pack(&model)?, &model)?;
        let files: Vec<(PathBuf, Vec<u8>)> = if is_file {
            vec![(path.clone(), new::single_file(&model, &known, resources)?.into())]
        } else {
            let files = new::folder(&model, &known, resources)?.into_iter();
            files.map(|(name, text)| (path.join(name), text.into())).collect()
        };
        write_new_files(&files, self.force)?;
        files.iter().for_each(|(path, _)| messages::note(format_args!("wrote {}", path.display())));
        let flag = if is_file { "--rules" } else { "--resources" };
        messages::note(format_args!("use it with {flag} {}", path.display()));
        Ok(())
    }
}
