//! Corrected pairs as counts, on top of those that training found.
//!
//! A corrected link between words that have k and l links is worth
//!
//! ```text
//! c(e, f) += θ / max(k, l)
//! ```
//!
//! The model remembers which pairs it has counted. So a later set of corrections replaces an earlier
//! one, and a pair can be judged without its own.

use super::links::{ExpectedLink, LINK_UNIT};
use super::model::{CorrectedPairs, Model};
use super::words::Word;
use crate::text::side::Side::{self, Main, Other};

/// θ. More lets one correction outweigh a habit of the corpus. Chosen by cross-validation on the ten
/// files `tune.tsv`. Sensitivity: +0.13 at 3, +0.02 at 15, +0.34 at 0.
const CORRECTED_LINKS: f32 = 8.0;

fn counted(links: &[[u16; 2]]) -> impl Iterator<Item = ExpectedLink> {
    links.iter().map(move |&link| {
        let links_of = |side: Side| links.iter().filter(|other| other[side] == link[side]).count();
        let count = CORRECTED_LINKS / links_of(Main).max(links_of(Other)) as f32;
        ExpectedLink { main: link[Main], other: link[Other], units: (count * LINK_UNIT) as u16 }
    })
}

/// A pair's tokens and its links, by side.
type LinkedPair<'a> = ([Vec<&'a str>; 2], Vec<[u16; 2]>);

impl Model {
    /// Counts these pairs in place of any earlier ones.
    pub fn learn_corrections(&mut self, pairs: &[LinkedPair<'_>]) {
        let mut corrected = CorrectedPairs::new();
        for (tokens, links) in pairs {
            let ids = Side::BOTH.map(|side| {
                let list = &mut self.words[side];
                let enter = |token: &&str| {
                    let form = list.spelling.fold(token);
                    list.id(&form).unwrap_or_else(|| list.add(&form, 1.0))
                };
                tokens[side].iter().map(enter).collect()
            });
            corrected.insert(ids, links.clone());
        }
        if corrected == self.corrected {
            return;
        }
        let mut changes = Vec::new();
        for (pairs, sign) in [(&self.corrected, -1.0), (&corrected, 1.0)] {
            for (ids, links) in pairs {
                for link in counted(links) {
                    let words = [ids[Main][link.main as usize], ids[Other][link.other as usize]];
                    changes.push((words, sign * link.count()));
                }
            }
        }
        self.add_links(changes.into_iter());
        self.corrected = corrected;
    }

    /// What this pair's own correction has added to the counts, if it has one.
    pub fn corrected_links(&self, words: [&[Word]; 2]) -> Vec<ExpectedLink> {
        let ids = words.map(|side| side.iter().map(Word::id).collect());
        self.corrected.get(&ids).map(|links| counted(links).collect()).unwrap_or_default()
    }

    pub fn has_corrections(&self) -> bool {
        !self.corrected.is_empty()
    }
}

/// The same pairs, with the other language as the main one.
pub fn exchanged(pairs: CorrectedPairs) -> CorrectedPairs {
    let turn = |([main, other], links): ([Vec<u32>; 2], Vec<[u16; 2]>)| {
        ([other, main], links.into_iter().map(|[main, other]| [other, main]).collect())
    };
    pairs.into_iter().map(turn).collect()
}

/// Whether every word is among so many of its side, and every link within its pair.
pub fn are_sound(pairs: &CorrectedPairs, word_counts: [usize; 2]) -> bool {
    pairs.iter().all(|(ids, links)| {
        Side::BOTH.into_iter().all(|side| {
            ids[side].iter().all(|&id| (id as usize) < word_counts[side])
                && links.iter().all(|link| usize::from(link[side]) < ids[side].len())
        })
    })
}
