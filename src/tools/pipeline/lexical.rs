//! Word translation probabilities as Moses has them: relative frequencies of links.

use rustc_hash::FxHashMap;

use crate::Result;
use crate::support::io::output::Output;
use crate::text::corpus::Vocabulary;
use crate::text::formats::links::Link;
use crate::text::side::Column::{self, Source, Target};

const NULL: u32 = 0;

pub struct LexicalTable {
    pub words: [Vocabulary; 2],
    counts: FxHashMap<[u32; 2], u64>,
    totals: [Vec<u64>; 2],
}

impl Default for LexicalTable {
    fn default() -> Self {
        // The files cannot tell a real word `NULL` from the empty one, so the two share their counts.
        let mut words = Vocabulary::default();
        words.intern("NULL");
        Self {
            words: [words.clone(), words],
            counts: FxHashMap::default(),
            totals: [vec![], vec![]],
        }
    }
}

impl LexicalTable {
    /// Counts each link, and each unlinked word against NULL. Gives the tokens as numbers.
    pub fn add(&mut self, tokens: [&[&str]; 2], links: &[Link]) -> [Vec<u32>; 2] {
        let ids: [Vec<u32>; 2] = Column::BOTH.map(|side| {
            let ids = tokens[side].iter().map(|token| self.words[side].intern(token)).collect();
            self.totals[side].resize(self.words[side].len(), 0);
            ids
        });
        let mut unlinked: [Vec<_>; 2] = ids.each_ref().map(|ids| ids.iter().map(Some).collect());
        for &(i, j) in links {
            self.count([ids[Source][i as usize], ids[Target][j as usize]]);
            (unlinked[Source][i as usize], unlinked[Target][j as usize]) = (None, None);
        }
        unlinked[Source].iter().flatten().for_each(|&&source| self.count([source, NULL]));
        unlinked[Target].iter().flatten().for_each(|&&target| self.count([NULL, target]));
        ids
    }

    fn count(&mut self, pair: [u32; 2]) {
        *self.counts.entry(pair).or_default() += 1;
        for (totals, word) in self.totals.iter_mut().zip(pair) {
            totals[word as usize] += 1;
        }
    }

    /// The probability of the pair's word on the `predicted` side, given its other word.
    fn probability(&self, predicted: Column, pair: [u32; 2]) -> f64 {
        let given = predicted.opposite();
        let count = self.counts.get(&pair).copied().unwrap_or(0);
        count as f64 / self.totals[given][pair[given] as usize] as f64
    }

    /// The product, over the predicted side's words, of each one's mean probability given its partners.
    pub fn weight(&self, predicted: Column, phrases: [&[u32]; 2], links: &[[u8; 2]]) -> f64 {
        let word_weight = |(position, &word): (usize, &u32)| {
            let word_links =
                || links.iter().filter(|link| usize::from(link[predicted]) == position);
            let words =
                |link: &[u8; 2]| Column::BOTH.map(|side| phrases[side][usize::from(link[side])]);
            match word_links().count() {
                0 => self.probability(predicted, predicted.pair(word, NULL)),
                count => {
                    let sum: f64 =
                        word_links().map(|link| self.probability(predicted, words(link))).sum();
                    sum / count as f64
                }
            }
        };
        phrases[predicted].iter().enumerate().map(word_weight).product()
    }

    /// Writes `predicted given probability`, in the order of the given words.
    pub fn write(&self, predicted: Column, output: &mut Output) -> Result<()> {
        let word = |pair: &[u32; 2], side: Column| self.words[side].word(pair[side]);
        let mut pairs: Vec<&[u32; 2]> = self.counts.keys().collect();
        pairs
            .sort_unstable_by_key(|pair| (word(pair, predicted.opposite()), word(pair, predicted)));
        pairs.into_iter().try_for_each(|pair| {
            let (first, second) = (word(pair, predicted), word(pair, predicted.opposite()));
            output.write(format!("{first} {second} {:.7}\n", self.probability(predicted, *pair)))
        })
    }
}
