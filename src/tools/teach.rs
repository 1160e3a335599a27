//! What corrections teach: counts for the statistics, and from enough of them, all that `tune` fits.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::eval::judge::Scoring;
use super::tune::{self, FOLDS, MIN_PAIRS, MIN_SURE_LINKS};
use crate::knowledge::corrections::Corrections;
use crate::knowledge::stats::Model;
use crate::linking::aligner::Aligner;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::corpus::DEFAULT_MAX_LENGTH;
use crate::text::formats::gold::Gold;
use crate::text::side::Column;
use crate::{Error, Result};

/// The scorer is fitted on every run, and gains little from more pairs than this.
const MAX_FITTED_PAIRS: usize = 500;
/// The sides are taken for swapped if the model knows so many times more of their words that way.
const SWAPPED_RATIO: usize = 3;
const MIN_TELLING_WORDS: usize = 10;

#[cfg_attr(not(feature = "review"), expect(dead_code))]
pub struct Taught {
    pub aligner: Aligner,
    /// The aligner of each fold of the fit, and last the one that all pairs went into. They are held out.
    judges: Vec<Aligner>,
    /// For the rows that were fitted on.
    folds: FxHashMap<usize, usize>,
}

#[cfg(feature = "review")]
impl Taught {
    pub fn nothing(aligner: Aligner) -> Self {
        Self { aligner: aligner.held_out(), judges: Vec::new(), folds: FxHashMap::default() }
    }

    /// For a pair that was among the corrections: an aligner that has learnt nothing from it.
    pub fn judge_of(&self, pair: [&[&str]; 2], id: Option<&str>) -> Option<&Aligner> {
        let corrections = self.aligner.rules.corrections.as_ref()?;
        let row = corrections.last_like(corrections.find(pair, id)?.index);
        self.folds.get(&row).map_or(self.judges.last(), |&fold| self.judges.get(fold))
    }
}

/// The rows that can teach.
fn lessons(corrections: &Corrections) -> Vec<usize> {
    let mut rows = corrections.distinct();
    rows.retain(|&at| {
        let row = &corrections.rows[at];
        !row.gold.possible.is_empty()
            && row.sides().iter().all(|side| side.len() <= DEFAULT_MAX_LENGTH)
    });
    rows
}

/// They replace any corrections that the model had counted.
pub fn count(model: &mut Model, corrections: &Corrections) {
    let mut pairs = Vec::new();
    for row in lessons(corrections).into_iter().map(|at| &corrections.rows[at]) {
        let ends = row.gold.sure.iter().map(|&(source, target)| [source as u16, target as u16]);
        let links = ends.map(|link| model.pair.by_side(link)).collect();
        pairs.push((model.pair.by_side(row.sides()), links));
    }
    model.learn_corrections(&pairs);
}

/// Swapped corrections would match no pair, and teach nonsense.
pub fn check_sides(model: &Model, corrections: &Corrections) -> Result<()> {
    let lists = model.pair.by_column(model.words.each_ref());
    let (mut as_given, mut swapped) = (0, 0);
    for sides in corrections.rows.iter().take(MAX_FITTED_PAIRS).map(|row| row.sides()) {
        for column in Column::BOTH {
            let is_known = |word: &&&str| {
                word.contains(char::is_alphabetic)
                    && lists[column].id(&lists[column].spelling.fold(word)).is_some()
            };
            as_given += sides[column].iter().filter(is_known).count();
            swapped += sides[column.opposite()].iter().filter(is_known).count();
        }
    }
    if swapped >= MIN_TELLING_WORDS && swapped > SWAPPED_RATIO * as_given {
        let columns = model.pair.columns();
        return Err(Error::new(format!(
            "the corrections have their languages the other way round than {columns}"
        ))
        .in_file(&corrections.name)
        .remedy("name the two languages in a header row, as in `en<TAB>ar<TAB>links`"));
    }
    Ok(())
}

pub fn teach(aligner: Aligner, corrections: Arc<Corrections>) -> Result<Taught> {
    check_sides(&aligner.model, &corrections)?;
    let mut rows = lessons(&corrections);
    let mut aligner = match rows.is_empty() && !aligner.model.has_corrections() {
        true => aligner,
        false => aligner.with_counts(|model| count(model, &corrections)),
    };
    // An edited pair may still have errors that nobody has looked at.
    rows.sort_by_key(|&at| !corrections.rows[at].is_checked);
    rows.truncate(MAX_FITTED_PAIRS);
    let gold = Gold {
        name: corrections.name.clone(),
        rows: rows.iter().map(|&at| corrections.rows[at].gold.clone()).collect(),
    };
    let links: usize = gold.rows.iter().map(|row| row.sure.len()).sum();
    let (mut judges, mut folds) = (vec![aligner.clone().held_out()], FxHashMap::default());
    if aligner.rules.decoding.is_none() && rows.len() >= MIN_PAIRS && links as u64 >= MIN_SURE_LINKS
    {
        let cancel = Cancel::default();
        let fitted = tune::fit(aligner.clone(), &gold, Vec::new(), Scoring::default(), &cancel)?;
        let (before, after) = (fitted.score_as_given.aer(), fitted.aer());
        if after < before {
            judges = fitted.aligners()?;
            folds.extend(rows.iter().enumerate().map(|(at, &row)| (row, at % FOLDS)));
            aligner.rules = judges[FOLDS].rules.clone();
        }
        messages::note(format_args!(
            "{}: fitted to {} corrections; their AER, cross-validated, goes from {:.1} to {:.1}",
            gold.name,
            rows.len(),
            100.0 * before,
            100.0 * after.min(before)
        ));
    }
    (aligner.rules.corrections, aligner.rules.is_held_out) = (Some(corrections), false);
    Ok(Taught { aligner, judges, folds })
}
