//! The files that say more about each pair of a corpus.

use std::path::PathBuf;

use clap::Args;

use super::TrainOptions;
use crate::Result;
use crate::api::Parses;
use crate::knowledge::syntax::annotation::Annotations;
use crate::support::io::resources::Resources;
use crate::text::formats::gold::{Gold, GoldRow};
use crate::text::language::LanguagePair;

#[derive(Debug, Clone, Default, Args)]
pub struct AnnotationOptions {
    /// The source's lemmas: a line for each pair, and a lemma for each token, or `_`
    #[arg(long, value_name = "FILE")]
    source_lemmas: Option<PathBuf>,
    /// The same for the target
    #[arg(long, value_name = "FILE")]
    target_lemmas: Option<PathBuf>,
    /// Trees of the first language (English, if the pair has it), as CoNLL-U or Penn brackets;
    /// training takes only their lemmas
    #[arg(long, value_name = "FILE")]
    parses: Option<PathBuf>,
    /// The same for the other side
    #[arg(long, value_name = "FILE")]
    other_parses: Option<PathBuf>,
    /// Interlinear glosses of the other side, in the first language
    #[arg(long, value_name = "FILE")]
    glosses: Option<PathBuf>,
    #[arg(skip)]
    given: Option<Parses>,
}

impl AnnotationOptions {
    pub fn all(&self) -> Parses {
        let file = |path: &Option<PathBuf>| path.as_ref().map(Parses::file);
        let files = [
            file(&self.source_lemmas).map(Parses::source_lemmas),
            file(&self.target_lemmas).map(Parses::target_lemmas),
            file(&self.parses),
            file(&self.other_parses).map(Parses::other_side),
            file(&self.glosses).map(Parses::glosses),
            self.given.clone(),
        ];
        files.into_iter().flatten().fold(Parses::none(), Parses::and)
    }

    pub fn has_main_trees(&self) -> bool {
        self.parses.is_some() || self.given.as_ref().is_some_and(Parses::has_main_trees)
    }

    /// For each of its rows, or else for none.
    pub fn of_gold(
        &self,
        gold: &Gold,
        languages: &LanguagePair,
        resources: &Resources,
    ) -> Result<Vec<Annotations>> {
        let pairs = gold.rows.iter().map(GoldRow::sides_to_align);
        self.all().open_with(languages, resources)?.read(pairs, languages)
    }
}

impl TrainOptions {
    /// A file with the source's lemmas: a line for each pair, and a lemma for each token, or `_`.
    /// The model remembers each form's.
    #[must_use]
    pub fn source_lemmas(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.annotations.source_lemmas = Some(file.into()))
    }

    /// The same for the target.
    #[must_use]
    pub fn target_lemmas(self, file: impl Into<PathBuf>) -> Self {
        self.with(|options| options.annotations.target_lemmas = Some(file.into()))
    }

    /// Trees, glosses or lemmas for the pairs. Training takes only their lemmas.
    #[must_use]
    pub fn parses(self, parses: Parses) -> Self {
        self.with(|options| options.annotations.given = Some(parses))
    }
}
