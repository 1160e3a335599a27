//! Questions about a translation: how a term is rendered, and what is wrong.

use std::fmt;
use std::sync::Arc;

use super::setup::Tokens;
use super::{Aligner, Alignment, RunOptions, Sentence};
use crate::Result;
use crate::linking::aligner::{self, Aligned};
use crate::support::bounds;
use crate::text::corpus::Details;
use crate::text::side::Column;
use crate::tools::burrito::{BurritoWriter, LinkedUnits};
use crate::tools::check::Checker;
pub use crate::tools::check::{Check, Finding, FindingKind};
use crate::tools::concordance::write::TBX_END;
use crate::tools::concordance::{self, Passage};
pub use crate::tools::concordance::{Form, Rendering, Term, TermExample};

/// One of a pair's two texts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Side {
    /// The first column
    Source,
    /// The second column
    Target,
}

impl From<Side> for Column {
    fn from(side: Side) -> Self {
        if side == Side::Source { Self::Source } else { Self::Target }
    }
}

impl Aligner {
    /// Looks for what a reviser would mark in each pair, as `rulealign check` does. The command's
    /// `min_confidence` is 0.5.
    ///
    /// ```
    /// # use rulealign::{AlignOptions, Aligner, FindingKind, Model, RunOptions, TrainOptions};
    /// let pairs = [("He paid 25 dollars .", "Pagó 52 dólares .")];
    /// let model = Model::train(pairs, &TrainOptions::new().pair("en-es"))?;
    /// let checks = Aligner::new(&model, &AlignOptions::new())?.check(&pairs, 0.5, &RunOptions::new())?;
    /// let finding = &checks[0].findings[0];
    /// assert_eq!((finding.kind, &*finding.text), (FindingKind::Number, "52"));
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn check<S: Sentence + Sync, T: Sentence + Sync>(
        &self,
        pairs: &[(S, T)],
        min_confidence: f32,
        run: &RunOptions,
    ) -> Result<Vec<Check>> {
        bounds::check("min_confidence", Some(min_confidence), 0.0..=1.0)?;
        let checker = Checker::new(&self.engine, min_confidence);
        self.map_aligned(pairs, None, run, |aligned: Aligned<'_>, tokens: &Tokens<'_>, index| {
            let texts = [pairs[index].0.raw_text(), pairs[index].1.raw_text()];
            let details = Details {
                verbatim: texts.map(|text| text.map(str::to_owned)),
                ..Details::default()
            };
            let offsets =
                tokens.raw.each_ref().map(|raw| raw.as_ref().map(|(_, offsets)| &offsets[..]));
            checker.check(&aligned.with_offsets(offsets).with_details(Some(&details)))
        })
    }
}

/// Aligned pairs, held compactly, of which it answers as `rulealign terms` does.
///
/// ```
/// # use rulealign::{AlignOptions, Aligner, Concordance, Model, TrainOptions};
/// let pairs = [("the house", "la casa"), ("two houses", "dos casas"), ("a house", "una casa")];
/// let model = Model::train(pairs, &TrainOptions::new().pair("en-es"))?;
/// let aligner = Aligner::new(&model, &AlignOptions::new())?;
/// let mut concordance = Concordance::new(&aligner);
/// for (source, target) in pairs {
///     concordance.add(&aligner.align(source, target));
/// }
/// let rendering = &concordance.term("house", None)?.renderings[0];
/// assert_eq!((&*rendering.text, &rendering.lines[..]), ("casa", &[1, 3][..]));
/// # Ok::<(), rulealign::Error>(())
/// ```
pub struct Concordance {
    engine: Arc<aligner::Aligner>,
    pairs: concordance::Concordance,
}

impl Concordance {
    /// An empty one, for what this aligner gives.
    pub fn new(aligner: &Aligner) -> Self {
        Self {
            engine: Arc::clone(&aligner.engine),
            pairs: concordance::Concordance::new(&aligner.engine),
        }
    }

    /// Adds the next line.
    pub fn add(&mut self, alignment: &Alignment) {
        self.pairs.add(alignment.with_record(Passage::of), &self.engine);
    }

    /// The renderings of a word, a lemma or a phrase. Without `side`, it is of the one where it is
    /// commoner. If it does not occur, the error names the nearest that do.
    pub fn term(&self, text: &str, side: Option<Side>) -> Result<Term> {
        let term = self.pairs.term(text, side.map(Column::from));
        if term.count > 0 {
            Ok(term)
        } else {
            Err(self.pairs.absence(text, side.map(Column::from)))
        }
    }

    /// One side's content words and recurring phrases that occur so often, the commonest first.
    pub fn glossary(&self, side: Side, min_count: usize, run: &RunOptions) -> Result<Vec<Term>> {
        run.execute(|cancel| {
            self.pairs
                .glossary(side.into(), min_count)
                .map(|term| cancel.check().map(|()| term))
                .collect()
        })
    }

    /// A term base of such terms, as `--format tbx` writes it.
    pub fn to_tbx(&self, terms: &[Term]) -> String {
        let entries =
            terms.iter().zip(1..).map(|(term, number)| self.pairs.tbx_entry(term, number));
        self.pairs.tbx_start() + &String::from_iter(entries) + TBX_END
    }
}

impl fmt::Debug for Concordance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Concordance").finish_non_exhaustive()
    }
}

/// Scripture Burrito's alignment JSON, as `--format burrito` writes it. `documents` names the
/// source's text and the target's. Tokens go by their verses if the alignments' ids are references.
pub fn to_burrito<'a>(
    alignments: impl IntoIterator<Item = &'a Alignment>,
    documents: [&str; 2],
) -> Result<String> {
    let (mut writer, mut text) = (BurritoWriter::new(documents.map(str::to_owned)), String::new());
    for alignment in alignments {
        text += &writer.next(&alignment.with_record(LinkedUnits::of))?;
    }
    Ok(text + &writer.finish())
}
