//! Takes in sentence pairs, from files or from a caller.

use std::path::Path;

use super::Setup;
use crate::Result;
use crate::api::{RunOptions, Sentence};
use crate::knowledge::stats::Model;
use crate::text::corpus::source::Source;
use crate::text::corpus::{Corpus, Offsets, PairReader, Segmentation, Tokenizer, raw};
use crate::text::language::Columns;
use crate::text::side::Column;
use crate::text::table::{ColumnChoice, Wanted};

const PAIRS_BETWEEN_CHECKS: usize = 4096;

/// A file of pairs, or one of sources and one of targets.
#[derive(Clone, Copy)]
pub struct CorpusFiles<'a> {
    pub first: &'a Path,
    pub second: Option<&'a Path>,
    pub columns: Option<&'a ColumnChoice>,
}

/// Makes tokens of a caller's sentences, as a [`PairReader`] does of a file's.
pub struct Splitter {
    /// By column, for raw text.
    tokenizers: Option<[Tokenizer; 2]>,
    max_length: usize,
}

/// A pair's tokens, by column.
pub struct Tokens<'a> {
    pub texts: [Vec<&'a str>; 2],
    /// For a side that was raw: its text, and where its tokens stand in it.
    pub raw: [Option<(&'a str, Vec<Offsets>)>; 2],
    pub is_too_long: bool,
}

impl Splitter {
    pub fn split<'a>(&self, source: &'a impl Sentence, target: &'a impl Sentence) -> Tokens<'a> {
        let [(source, source_raw), (target, target_raw)] =
            [self.split_side(Column::Source, source), self.split_side(Column::Target, target)];
        let is_too_long = source.len().max(target.len()) > self.max_length;
        Tokens { texts: [source, target], raw: [source_raw, target_raw], is_too_long }
    }

    fn split_side<'a>(
        &self,
        column: Column,
        sentence: &'a impl Sentence,
    ) -> (Vec<&'a str>, Option<(&'a str, Vec<Offsets>)>) {
        let Some((tokenizers, text)) = self.tokenizers.as_ref().zip(sentence.raw_text()) else {
            return (sentence.tokens(), None);
        };
        let tokens = tokenizers[column].first_tokens(text, usize::MAX).into_iter();
        let (texts, offsets) = tokens.map(|token| (token.text, token.offsets)).unzip();
        (texts, Some((text, offsets)))
    }
}

impl<'a> Tokens<'a> {
    /// Both are empty if one is too long.
    pub fn to_align(&self) -> [&[&'a str]; 2] {
        self.texts.each_ref().map(|side| if self.is_too_long { &[][..] } else { side })
    }
}

impl Setup {
    /// The user's languages, which may be more exact than the model's, or else the model's.
    pub(super) fn languages_with(&self, model: &Model) -> Columns {
        self.given.clone().unwrap_or_else(|| model.pair.columns())
    }

    /// The same where there may be no model.
    pub fn known_languages(&self, model: Option<&Model>) -> Option<Columns> {
        match model {
            Some(model) => Some(self.languages_with(model)),
            None => self.given.clone(),
        }
    }

    /// Opens a corpus to be read once through.
    pub fn open(&self, files: CorpusFiles<'_>, model: Option<&Model>) -> Result<PairReader> {
        let languages = self.known_languages(model);
        let wanted = Wanted { languages: languages.as_ref(), columns: files.columns };
        let source = Source::open(files.first, files.second, wanted, &self.resources)?;
        let reader = PairReader::new(
            source,
            self.options.text.max_length,
            wanted.languages,
            &self.resources,
        )?;
        self.tokenizing(reader, model)
    }

    /// Has the reader tokenise, if the text is raw.
    pub fn tokenizing(&self, reader: PairReader, model: Option<&Model>) -> Result<PairReader> {
        if !self.options.text.tokenize && !reader.source().is_raw() {
            return Ok(reader);
        }
        reader.tokenizing(segmentation(model), &|samples| self.detect(samples), &self.resources)
    }

    /// Reads a corpus to train on. `base` is the model that training goes on from, if any.
    pub fn read(&self, files: CorpusFiles<'_>, base: Option<&Model>) -> Result<Corpus> {
        self.check_training(base)?;
        Corpus::read(&mut self.open(files, base)?, self.options.training.memory.is_some())
    }

    /// `languages` and the model are needed only for raw text.
    pub(in crate::api) fn splitter(
        &self,
        languages: Option<&Columns>,
        model: Option<&Model>,
    ) -> Result<Splitter> {
        let tokenizers = match languages {
            Some(languages) if self.options.text.tokenize => {
                Some(raw::tokenizers(languages, segmentation(model), &self.resources)?)
            }
            _ => None,
        };
        Ok(Splitter { tokenizers, max_length: self.options.text.max_length })
    }

    /// Like `read`, for a caller's pairs.
    pub(in crate::api) fn collect<S: Sentence, T: Sentence>(
        &self,
        pairs: impl Iterator<Item = (S, T)>,
        base: Option<&Model>,
        run: &RunOptions,
    ) -> Result<Corpus> {
        self.check_training(base)?;
        let (mut pairs, mut sample) = (pairs.fuse(), Vec::new());
        let mut corpus = Corpus::new(self.options.training.memory.is_some())?;
        corpus.languages = self.known_languages(base);
        if self.options.text.tokenize && corpus.languages.is_none() {
            let (mut texts, mut count) = (Vec::new(), raw::SampleCount::default());
            while !count.is_enough()
                && let Some((source, target)) = pairs.next()
            {
                let pair = [joined(&source), joined(&target)];
                count.add(pair.each_ref().map(String::as_str));
                texts.push(pair);
                sample.push((source, target));
            }
            let texts: Vec<_> =
                texts.iter().map(|pair| pair.each_ref().map(String::as_str)).collect();
            corpus.languages =
                Some(raw::detect_languages(&texts, &|samples| self.detect(samples))?);
        }
        let splitter = self.splitter(corpus.languages.as_ref(), base)?;
        for (index, (source, target)) in sample.into_iter().chain(pairs).enumerate() {
            if index % PAIRS_BETWEEN_CHECKS == 0 {
                run.check()?;
            }
            corpus.push(
                splitter.split(&source, &target).to_align().map(|side| side.iter().copied()),
            )?;
        }
        Ok(corpus)
    }
}

fn segmentation(model: Option<&Model>) -> Segmentation {
    model.map(|model| model.segmentation).unwrap_or_default()
}

fn joined(sentence: &impl Sentence) -> String {
    sentence.raw_text().map_or_else(|| sentence.tokens().join(" "), str::to_owned)
}
