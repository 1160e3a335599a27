//! What the user's files say about a sentence pair: trees, tags, lemmas, features and glosses.

use std::collections::BTreeMap;

use super::lemma_file::LemmaFile;
use super::parsing::{LineAnnotation, TreeReader};
use super::tree::{Tag, Tree};
use crate::support::io::messages;
use crate::text::corpus::{Batch, Corpus};
use crate::text::language::{LanguagePair, LemmaVotes, Spelling};
use crate::text::side::{Column, Side};
use crate::{Error, Result};

/// Later faults are only counted.
const MAX_WARNINGS: usize = 5;

/// What is known of one token besides its place in a tree. It may cover several words of a file.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Notes {
    /// Only from a file that has no trees.
    pub tag: Option<Tag>,
    pub lemmas: Vec<String>,
    /// Such as `Case=Loc`, or a gloss's `LOC`.
    pub features: Vec<String>,
    /// The words of its gloss that are not labels.
    pub glosses: Vec<String>,
}

impl Notes {
    /// The one that stands for the token. Of a word and its clitics, that is the longest.
    pub fn lemma(&self) -> Option<&str> {
        self.lemmas.iter().rev().max_by_key(|lemma| lemma.chars().count()).map(String::as_str)
    }

    pub fn absorb(&mut self, more: &Self) {
        self.tag = self.tag.or(more.tag);
        self.lemmas.extend_from_slice(&more.lemmas);
        self.features.extend_from_slice(&more.features);
        self.glosses.extend_from_slice(&more.glosses);
    }
}

/// By side.
#[derive(Debug, Clone, Default)]
pub struct Annotations {
    pub trees: [Option<Tree>; 2],
    /// One for each token, or none at all.
    pub notes: [Vec<Notes>; 2],
    /// Why a file's entry for the pair could not be used.
    pub faults: Vec<Error>,
}

impl Annotations {
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.faults.iter().map(|fault| format!("{}; it is not used", fault.brief()))
    }
}

pub enum AnnotationFile {
    /// Trees or glosses.
    Trees(Box<TreeReader>),
    Lemmas(Box<LemmaFile>),
}

impl AnnotationFile {
    fn next_entry(&mut self, tokens: &[&str]) -> Result<LineAnnotation> {
        match self {
            Self::Trees(file) => file.next_entry(tokens),
            Self::Lemmas(file) => {
                Ok(LineAnnotation { notes: file.next_notes(tokens)?, ..LineAnnotation::default() })
            }
        }
    }

    fn finish(self) -> Result<()> {
        match self {
            Self::Trees(file) => file.finish(),
            Self::Lemmas(file) => file.finish(),
        }
    }

    /// Reads the whole file beside one column, and gives the number of entries that did not fit.
    fn vote(mut self, corpus: &Corpus, column: Column, votes: &mut LemmaVotes) -> Result<usize> {
        let mut fault_count = 0;
        for batch in corpus.batches() {
            for pair in batch?.token_lists() {
                if let Self::Lemmas(file) = &mut self
                    && let Some(error) = file.shortage(corpus.pair_count())?
                {
                    return Err(error);
                }
                let entry = self.next_entry(&pair[column])?;
                fault_count += usize::from(entry.fault.is_some());
                for (token, notes) in pair[column].iter().zip(&entry.notes) {
                    notes.lemma().inspect(|lemma| votes.add(token, lemma, 1));
                }
            }
        }
        self.finish().map(|()| fault_count)
    }
}

fn votes_of_corpus(corpus: &Corpus, column: Column) -> Result<LemmaVotes> {
    let mut votes = LemmaVotes::default();
    for batch in corpus.batches() {
        let batch = batch?;
        for (index, pair) in batch.token_lists().iter().enumerate() {
            batch
                .lemmas(index, column)
                .for_each(|(at, lemma)| votes.add(pair[column][at], lemma, 1));
        }
    }
    Ok(votes)
}

/// Reads several files in step with a corpus.
#[derive(Default)]
pub struct AnnotationReader {
    files: Vec<(Side, AnnotationFile)>,
    fault_count: usize,
}

impl AnnotationReader {
    pub fn add(&mut self, side: Side, file: AnnotationFile) {
        self.files.push((side, file));
    }

    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    /// For each of the next `pairs`, which are by column. There are none if there are no files.
    pub fn read<'a, P: AsRef<[&'a str]>>(
        &mut self,
        pairs: impl Iterator<Item = [P; 2]>,
        languages: &LanguagePair,
    ) -> Result<Vec<Annotations>> {
        if self.is_empty() {
            return Ok(Vec::new());
        }
        pairs.map(|pair| self.next(languages.by_side(pair).each_ref().map(P::as_ref))).collect()
    }

    fn next(&mut self, tokens: [&[&str]; 2]) -> Result<Annotations> {
        let mut all = Annotations::default();
        for &mut (side, ref mut file) in &mut self.files {
            let entry = file.next_entry(tokens[side])?;
            all.trees[side] = all.trees[side].take().or(entry.tree);
            let notes = &mut all.notes[side];
            notes.resize_with(notes.len().max(entry.notes.len()), Notes::default);
            notes.iter_mut().zip(&entry.notes).for_each(|(known, more)| known.absorb(more));
            all.faults.extend(entry.fault);
        }
        for fault in all.warnings() {
            self.fault_count += 1;
            if self.fault_count <= MAX_WARNINGS {
                messages::warn(fault);
            }
        }
        Ok(all)
    }

    /// The same for a batch, whose own lemmas count where the files have none.
    pub fn read_batch(
        &mut self,
        batch: &Batch,
        languages: &LanguagePair,
    ) -> Result<Vec<Annotations>> {
        let mut all =
            self.read((0..batch.len()).map(|index| batch.token_list(index)), languages)?;
        for (index, column) in
            (0..batch.len()).flat_map(|index| Column::BOTH.map(|column| (index, column)))
        {
            for (position, lemma) in batch.lemmas(index, column) {
                all.resize_with(batch.len(), Annotations::default);
                let notes = &mut all[index].notes[languages.side_of(column)];
                notes.resize_with(
                    batch.offsets(index).map_or(0, |both| both[column].len()),
                    Notes::default,
                );
                if notes[position].lemmas.is_empty() {
                    notes[position].lemmas.push(lemma.to_owned());
                }
            }
        }
        Ok(all)
    }

    /// For each side, the commonest lemma of each of the corpus's forms. Of two files that have one,
    /// the first counts, and the corpus's own come last. `spellings` are by side.
    ///
    /// If the trees `are_read_again` to align with, their faults are left for then.
    pub fn into_lemmas(
        self,
        corpus: &Corpus,
        languages: &LanguagePair,
        spellings: [&Spelling; 2],
        are_read_again: bool,
    ) -> Result<[BTreeMap<String, String>; 2]> {
        let mut lemmas: [BTreeMap<String, String>; 2] = Default::default();
        let mut all_votes = Vec::new();
        for (side, file) in self.files {
            let may_fail = are_read_again && matches!(file, AnnotationFile::Trees(_));
            let mut votes = LemmaVotes::default();
            let outcome = file.vote(corpus, languages.column_of(side), &mut votes);
            if !may_fail && let count @ 1.. = outcome? {
                messages::warn(format_args!(
                    "{count} trees or glosses do not fit their lines, and are not used"
                ));
            }
            all_votes.push((side, votes));
        }
        for side in Side::BOTH.into_iter().filter(|_| corpus.has_lemmas) {
            all_votes.push((side, votes_of_corpus(corpus, languages.column_of(side))?));
        }
        for (side, votes) in all_votes {
            for (form, lemma) in votes.folded(|text| spellings[side].fold(text)).winners() {
                lemmas[side].entry(form).or_insert(lemma);
            }
        }
        Ok(lemmas)
    }

    /// Checks that nothing is left over.
    pub fn finish(self) -> Result<()> {
        if self.fault_count > MAX_WARNINGS {
            let count = self.fault_count;
            messages::warn(format_args!("in all, {count} trees or glosses were not used"));
        }
        self.files.into_iter().try_for_each(|(_, file)| file.finish())
    }
}
