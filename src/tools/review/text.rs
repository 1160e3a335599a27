//! The corpus under review, held whole, with the ways to find its pairs.

use std::hash::BuildHasher;
use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::knowledge::corrections::{Corrections, Found, text_key};
use crate::knowledge::syntax::annotation::{AnnotationReader, Annotations};
use crate::linking::aligner::stream::Pairs;
use crate::linking::aligner::{Aligned, Aligner, Given, Worker};
use crate::text::corpus::Batch;
use crate::text::formats::corrections::Correction;
use crate::text::language::LanguagePair;
use crate::{Error, Result};

const PAIRS_AT_ONCE: usize = 4096;

/// Pairs are known by their index, from 0.
pub struct Text {
    pub title: String,
    pub batch: Batch,
    /// It is empty if the user's files say nothing of any pair.
    annotations: Vec<Annotations>,
    /// By the hash of a pair's `text_key`, and by that of its id.
    indices: FxHashMap<u64, SmallVec<[u32; 2]>>,
    searchable: OnceLock<Vec<String>>,
}

/// A search disregards case, accents and vowel marks.
fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

fn hash(text: &str) -> u64 {
    FxBuildHasher.hash_one(text)
}

impl Text {
    pub fn read(
        title: String,
        mut pairs: Pairs<'_>,
        mut reader: AnnotationReader,
        languages: &LanguagePair,
    ) -> Result<Self> {
        let (mut batch, mut annotations) = (Batch::default(), Vec::new());
        while let more = pairs.next_batch(PAIRS_AT_ONCE)?
            && !more.is_empty()
        {
            let given = reader.read_batch(&more, languages)?;
            if !given.is_empty() {
                annotations.resize(batch.len(), Annotations::default());
                annotations.extend(given);
            }
            batch.extend(&more, 0..more.len());
        }
        reader.finish()?;
        if batch.is_empty() {
            return Err(Error::new("there are no sentence pairs")
                .in_file(title)
                .remedy("give a corpus with a pair on each line"));
        }
        let key_of = |index| {
            let [source, target] = batch.pair(index);
            hash(&text_key([&[source], &[target]]))
        };
        let keys: Vec<u64> = (0..batch.len()).into_par_iter().map(key_of).collect();
        let mut indices = FxHashMap::<_, SmallVec<_>>::default();
        for (index, key) in keys.into_iter().enumerate() {
            for key in [key].into_iter().chain(batch.id(index).map(hash)) {
                indices.entry(key).or_default().push(index as u32);
            }
        }
        Ok(Self { title, batch, annotations, indices, searchable: OnceLock::new() })
    }

    pub fn len(&self) -> usize {
        self.batch.len()
    }

    pub(super) fn given(&self, index: usize) -> Given {
        Given::from(self.annotations.get(index).cloned()).with_id(self.batch.id(index))
    }

    pub(super) fn align<T>(
        &self,
        aligner: &Aligner,
        index: usize,
        look: impl FnOnce(&Aligned<'_>) -> T,
    ) -> T {
        let ([source, target], mut worker) = (self.batch.token_list(index), Worker::default());
        let aligned = aligner.align(&mut worker, [&source, &target], self.given(index));
        look(&aligned.in_batch(&self.batch, index))
    }

    /// The pairs that a correction may be of.
    pub(super) fn candidates(&self, correction: &Correction) -> impl Iterator<Item = usize> {
        let [source, target] = correction.sides();
        let keys = [hash(&text_key([&source, &target]))].into_iter();
        let lists =
            keys.chain(correction.id.as_deref().map(hash)).filter_map(|key| self.indices.get(&key));
        lists.flatten().map(|&index| index as usize)
    }

    pub(super) fn correction<'a>(&self, all: &'a Corrections, index: usize) -> Option<Found<'a>> {
        let [source, target] = self.batch.token_list(index);
        all.find([&source, &target], self.batch.id(index))
    }

    /// Does ahead of time what the first search would have to.
    pub fn prepare_search(&self) -> &[String] {
        self.searchable.get_or_init(|| {
            let of_pair = |index| {
                let [source, target] = self.batch.pair(index);
                plain(&[self.batch.id(index).unwrap_or_default(), source, target].join("\n"))
            };
            (0..self.len()).map(of_pair).collect()
        })
    }

    /// A test of whether a pair has the text, or for `#12`, is that line.
    pub(super) fn search(&self, query: &str) -> impl Fn(usize) -> bool {
        let wanted = plain(query.trim());
        let line = wanted.strip_prefix('#').and_then(|digits| digits.parse::<usize>().ok());
        move |index| match line {
            Some(line) => line == index + 1,
            None => wanted.is_empty() || self.prepare_search()[index].contains(&wanted),
        }
    }
}
