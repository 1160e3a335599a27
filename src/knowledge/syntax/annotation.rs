//! What the user's files say about a sentence pair: trees, tags, lemmas, features and glosses.

use super::parsing::TreeReader;
use super::tree::{Tag, Tree};
use crate::support::io::messages;
use crate::text::language::LanguagePair;
use crate::text::side::Side;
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

/// Reads several files in step with a corpus.
#[derive(Default)]
pub struct AnnotationReader {
    files: Vec<(Side, TreeReader)>,
    fault_count: usize,
}

impl AnnotationReader {
    pub fn add(&mut self, side: Side, file: TreeReader) {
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

    /// Checks that nothing is left over.
    pub fn finish(self) -> Result<()> {
        if self.fault_count > MAX_WARNINGS {
            let count = self.fault_count;
            messages::warn(format_args!("in all, {count} trees or glosses were not used"));
        }
        self.files.into_iter().try_for_each(|(_, file)| file.finish())
    }
}
