//! From two documents to beads.

use std::path::Path;
use std::sync::Arc;

use super::{Setup, match_columns};
use crate::knowledge::encoder::Purpose;
use crate::knowledge::starters;
use crate::knowledge::stats::Model;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::language::{Codes, Language};
use crate::text::side::Column::{self, Source, Target};
use crate::tools::sentences::write::Paired;
use crate::tools::sentences::{self, Document, LineBreaks, Method, Splitter, Text};
use crate::{Error, Result, api};

/// A model that has yet to be loaded or adopted.
pub enum GivenModel<'a> {
    File(&'a Path),
    Loaded(Arc<Model>),
}

impl Setup {
    pub fn pair_sentences(
        &self,
        given: [&api::Document; 2],
        model: Option<GivenModel<'_>>,
        cancel: &Cancel,
    ) -> Result<Paired> {
        let options = &self.options.pairing;
        let lexical = [("model", model.is_some()), ("dictionary", self.dictionary.is_some())];
        if let Some((field, _)) =
            lexical.into_iter().find(|&(_, is_given)| is_given && options.method != Method::Lexical)
        {
            let [option, method] = [field, "method"].map(|field| self.naming.name(field));
            return Err(Error::option(format!("only the lexical method uses a {field}"))
                .remedy(format!("leave out {option} or {method}")));
        }
        let mut texts = [given[Source].read(Source)?, given[Target].read(Target)?];
        if let Some(mark) = &options.boundary {
            part_at(&mut texts, mark)?;
        }
        let encoder = self.load_encoder(Purpose::Sentences)?;
        let base = self.model_for_documents(&texts, model)?;
        let dictionary = if self.dictionary.is_some() {
            let [main, other] = base.pair.codes().map(|code| Language::load(code, &self.resources));
            self.load_dictionary(&base, &[main?, other?])?
        } else {
            None
        };
        let languages = self.languages_with(&base);
        let divide = |text: Text, column: Column| -> Result<Document> {
            if options.presplit || given[column].is_split() {
                return Ok(text.presplit());
            }
            let code = &base.pair.codes[base.pair.side_of(column)];
            let breaks = if given[column].is_paragraphs() {
                LineBreaks::Paragraphs
            } else {
                options.line_breaks
            };
            Ok(text.split(&Splitter::load(code, &self.resources)?, breaks))
        };
        let [source, target] = texts;
        let documents = [divide(source, Source)?, divide(target, Target)?];

        let mut beads = sentences::align(
            &documents,
            options.method,
            (&base, dictionary.as_ref().map(|dictionary| &dictionary.prior)),
            encoder.as_ref(),
            options.bead_size(encoder.is_some()),
            cancel,
        )?;
        let pairs = sentences::report(&documents, &beads);
        if let Some(share) = options.keep {
            beads = sentences::keep_best(beads, share);
            let lowest = beads.iter().map(|bead| bead.confidence).fold(1.0, f64::min);
            messages::note(format_args!(
                "kept {} of {pairs} pairs, with a confidence of {lowest:.4} or more",
                beads.len()
            ));
        }
        Ok(Paired { documents, beads, languages })
    }

    /// What is known before the documents are aligned: the languages, and perhaps a lexicon.
    fn model_for_documents(
        &self,
        texts: &[Text; 2],
        model: Option<GivenModel<'_>>,
    ) -> Result<Arc<Model>> {
        let samples = texts.each_ref().map(Text::sample);
        let mut model = match model {
            Some(GivenModel::File(path)) => self.load_model(path)?,
            Some(GivenModel::Loaded(model)) => self.adopt_model(model)?,
            None => {
                let pair = match &self.given {
                    Some(columns) => self.sides(columns, &samples)?,
                    None => self.detected_pair(&samples)?,
                };
                return Ok(Arc::new(match self.options.pairing.method {
                    Method::Lexical => {
                        let mut model = self.starting_model(pair, &samples)?;
                        model.fade_starter(0);
                        model
                    }
                    _ => Model::untrained(pair, &self.resources)?,
                }));
            }
        };
        // The documents may come in the other order than the model's corpus did.
        if self.given.is_none() {
            let detected = starters::detect_languages(&samples, &self.resources)?;
            match_columns(&mut model, &detected.columns, Codes::of(&self.resources)?);
        }
        Ok(model)
    }
}

fn part_at([source, target]: &mut [Text; 2], mark: &str) -> Result<()> {
    let (ones, others) = (source.part_at(mark)?, target.part_at(mark)?);
    let (one, other) = (source.name(), target.name());
    if ones != others {
        return Err(Error::new(format!("{one} has {ones} boundaries, but {other} has {others}"))
            .remedy(format!("put a line of just `{mark}` at the same places in both")));
    }
    if ones == 0 {
        messages::warn(format_args!("no line of {one} or {other} is just `{mark}`"));
    }
    Ok(())
}
