//! Brings the user's corrections to a model and to an aligner.

use std::path::Path;
use std::sync::Arc;

use super::Setup;
use crate::Result;
use crate::knowledge::corrections::Corrections;
use crate::knowledge::stats::Model;
use crate::linking::aligner::Aligner;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::text::corpus::Corpus;
use crate::text::formats::corrections::CorrectionsFile;
use crate::text::formats::gold::Gold;
use crate::text::table::Wanted;
use crate::tools::teach;

/// The file's name and text. Its columns are chosen once the languages are known.
pub(super) fn read(path: &Path) -> Result<(String, String)> {
    let (mut lines, mut text) = (Lines::open(path)?, String::new());
    while let Some(line) = lines.next_line()? {
        text.extend([line, "\n"]);
    }
    Ok((lines.name().to_owned(), text))
}

impl Setup {
    /// The model need not be trained yet.
    pub(super) fn load_corrections(&self, model: &Model) -> Result<Option<Corrections>> {
        let Some((name, text)) = &self.corrections else { return Ok(None) };
        let (lines, languages) = (Lines::from_text(name, text)?, self.languages_with(model));
        let file = CorrectionsFile::read(lines, Wanted::languages(&languages), &self.resources)?;
        let corrections = Corrections::new(file.name, file.rows);
        corrections.warn_of_rivals();
        Ok(Some(corrections))
    }

    /// An aligner that is to be scored on `gold`, and so gains nothing from corrections of its pairs.
    pub fn aligner_for_gold(&self, model: Arc<Model>, gold: &Gold) -> Result<Aligner> {
        let mut corrections = self.load_corrections(&model)?;
        if let Some(all) = &mut corrections {
            let others = all.apart_from(gold);
            if let count @ 1.. = all.rows.len() - others.rows.len() {
                messages::note(format_args!(
                    "{}: {count} corrections are of pairs in {}, and are left out for a fair score",
                    all.name, gold.name
                ));
            }
            *all = others;
        }
        let mut aligner = corrected(self.uncorrected_aligner(model)?, corrections)?;
        aligner.rules.is_held_out = true;
        Ok(aligner)
    }
}

pub(super) fn corrected(aligner: Aligner, corrections: Option<Corrections>) -> Result<Aligner> {
    match corrections {
        Some(corrections) => Ok(teach::teach(aligner, corrections.into())?.aligner),
        None => Ok(aligner),
    }
}

/// Adds their counts to a model that has just been trained on `corpus`.
pub(super) fn count(model: &mut Model, corrections: &Corrections, corpus: &Corpus) -> Result<()> {
    teach::check_sides(model, corrections)?;
    teach::count(model, corrections);
    for batch in corpus.batches() {
        let batch = batch?;
        for (index, [source, target]) in batch.token_lists().iter().enumerate() {
            corrections.find([source, target], batch.id(index));
        }
    }
    corrections.report();
    Ok(())
}
