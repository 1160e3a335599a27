//! What a model knows before it sees a corpus.

use std::io::Cursor;
use std::path::Path;

use super::Setup;
use crate::knowledge::lexicon::file::Lexicon;
use crate::knowledge::starters::{self, Finder};
use crate::knowledge::stats::Model;
use crate::knowledge::stats::starter::Starter;
use crate::support::io::input::{self, Lines};
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::language::codes::Order;
use crate::text::language::{Codes, LanguagePair};
use crate::{Error, Result};

pub(super) fn read_starter(path: &Path, resources: &Resources) -> Result<Starter> {
    let bytes = input::read_bytes(path, &[], Starter::MAX_BYTES)?;
    starters::read(&bytes, resources).map_err(|error| error.in_file(path.display()))
}

impl Setup {
    /// The user's lexicon, or else a starter if one is wanted. `samples` hold some text of each column.
    pub(super) fn starting_model(
        &self,
        pair: LanguagePair,
        samples: &[String; 2],
    ) -> Result<Model> {
        let model = Model::untrained(pair, &self.resources)?;
        if self.lexicon.is_some()
            || !self.options.training.start.starter
            || self.recipe()?.is_some()
        {
            return self.with_lexicon(model);
        }
        let starter = match &self.starter {
            Some(given) => self.fitted(given.clone(), &model.pair)?,
            None => {
                // The form that starters had in the first release, which a user's folder may hold.
                let name = format!("lexicons/{}.starter.tsv.gz", model.pair.codes.join("-"));
                if let Some(bytes) = self.resources.bytes(&name)? {
                    let lines = Lines::from_reader(&name, Cursor::new(bytes))?;
                    return Lexicon::read(lines, &self.resources)?.install(model, &self.resources);
                }
                let Some(found) = self.built_in_starter(&model.pair, samples)? else {
                    return Ok(model);
                };
                found
            }
        };
        Ok(model.with_starter(starter))
    }

    fn built_in_starter(
        &self,
        pair: &LanguagePair,
        samples: &[String; 2],
    ) -> Result<Option<Starter>> {
        let samples = pair.by_side(samples.each_ref().map(String::as_str));
        let finder = Finder::new(pair.codes(), samples, &self.resources)?;
        let (found, columns) = (finder.find()?, pair.columns());
        self.starter_announced.call_once(|| match &found {
            None => messages::note(format_args!(
                "there is no starter for {columns}, so all is learnt from the corpus; \
                 `rulealign languages` lists those built in"
            )),
            Some((_, Some(pivot))) => {
                messages::note(format_args!("the starter for {columns} goes through `{pivot}`"))
            }
            Some(_) => {}
        });
        Ok(found.map(|(starter, _)| starter))
    }

    /// The user's starter, with its sides as the pair has them.
    fn fitted(&self, starter: Starter, pair: &LanguagePair) -> Result<Starter> {
        let codes = starter.about.codes.each_ref().map(String::as_str);
        match Codes::of(&self.resources)?.order_of(codes, pair.codes()) {
            Some(Order::Same) => Ok(starter),
            Some(Order::Swapped) => Ok(starter.reversed()),
            None => {
                let (codes, name) = (starter.about.codes.join("-"), self.naming.name("pair"));
                let error =
                    Error::option(format!("the starter is for {codes}, not {}", pair.columns()))
                        .remedy(format!("correct {name}, or give another starter"));
                let file = self.options.training.start.starter_file.as_deref();
                Err(file.into_iter().fold(error, |error, file| error.in_file(file.display())))
            }
        }
    }
}
