//! Settles a corpus's languages, and the model that its training starts from.

use std::io::Cursor;
use std::path::Path;

use crate::knowledge::lexicon::file::Lexicon;
use crate::knowledge::stats::Model;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::language::{Columns, Language, LanguagePair, detect};
use crate::{Error, Result};

/// The languages as given, or else as detected.
pub fn language_pair(
    given: Option<&Columns>,
    corpus: &Corpus,
    resources: &Resources,
) -> Result<LanguagePair> {
    if let Some(columns) = given {
        for code in &columns.0 {
            if let Some(known) = Language::meant_by(code, resources) {
                messages::warn(format_args!(
                    "`{code}` counts as an undescribed language; `{known}` in --pair would get its \
                     word lists and rules"
                ));
            }
        }
        return Ok(LanguagePair::new(columns, resources));
    }
    const SAMPLED_SHARDS: usize = 8;
    const PAIRS_PER_SHARD: usize = 60;
    let mut samples = [String::new(), String::new()];
    for shard in
        (0..corpus.shard_count()).step_by(corpus.shard_count().div_ceil(SAMPLED_SHARDS).max(1))
    {
        let batch = corpus.decode(shard)?;
        for pair in batch.pairs().filter(|pair| !pair.contains(&"")).take(PAIRS_PER_SHARD) {
            samples.iter_mut().zip(pair).for_each(|(sample, side)| sample.push_str(side));
        }
    }
    let columns = Columns([detect(&samples[0], resources)?, detect(&samples[1], resources)?]);
    messages::note(format_args!("detected the languages {columns}; --pair overrides this"));
    Ok(LanguagePair::new(&columns, resources))
}

/// An untrained model, which holds the pair's starter lexicon if there is one and it is wanted.
pub fn starting_model(
    pair: LanguagePair,
    with_starter: bool,
    resources: &Resources,
) -> Result<Model> {
    let name = format!("lexicons/{}.starter.tsv.gz", pair.codes.join("-"));
    let model = Model::untrained(pair, resources)?;
    match resources.bytes(&name)? {
        Some(bytes) if with_starter => {
            Lexicon::read(Lines::from_reader(&name, Cursor::new(bytes))?, resources)?.install(model)
        }
        _ => Ok(model),
    }
}

/// A saved model, turned to the given columns if they are its own the other way round.
pub fn saved_model(path: &Path, given: Option<&Columns>) -> Result<Model> {
    let mut model = Model::load(path)?;
    if let Some(columns) = given {
        model.pair = model.pair.with_columns(columns).ok_or_else(|| {
            Error::new(format!("the model is for {}, not {columns}", model.pair.columns()))
                .in_file(path.display())
                .remedy(format!("leave --pair out, or train with --pair {columns}"))
        })?;
    }
    Ok(model)
}
