//! Removes links that are incompatible with better ones, one at a time and the weakest first.
//!
//! One word may have several partners if they are adjacent, counting content words alone.

use super::Candidate;
use crate::knowledge::syntax::forest::Distances;
use crate::linking::engine::links::Links;
use crate::linking::engine::provenance::Cause;
use crate::linking::rules::settings::ContentSettings;
use crate::text::side::Side::{self, Main, Other};

#[derive(Default)]
pub struct Resolver {
    /// The links that share a word with another, each with its score.
    contested: Vec<([usize; 2], f32)>,
    /// For each side's words, the indices of their contested links, in the order of the partners.
    by_word: [Vec<Vec<usize>>; 2],
    /// For each contested link that should be removed: its score as a share of the winning rival's,
    /// and the reason.
    verdicts: Vec<Option<(f32, &'static str)>>,
}

impl Resolver {
    /// `written` are the distances of each side as it is written.
    pub fn resolve<'a>(
        &mut self,
        linked: impl Iterator<Item = &'a Candidate>,
        settings: &ContentSettings,
        written: [&Distances; 2],
        links: &mut Links,
    ) {
        let is_shared = |candidate: &&Candidate| {
            Side::BOTH
                .iter()
                .any(|&side| links.partners(side, candidate.positions[side]).nth(1).is_some())
        };
        self.contested.clear();
        self.contested.extend(
            linked.filter(is_shared).map(|candidate| (candidate.positions, candidate.score)),
        );
        self.by_word.iter_mut().flatten().for_each(Vec::clear);
        for (index, (positions, _)) in self.contested.iter().enumerate() {
            for (by_word, &word) in self.by_word.iter_mut().zip(positions) {
                by_word.resize_with(by_word.len().max(word + 1), Vec::new);
                by_word[word].push(index);
            }
        }
        self.verdicts.clear();
        for index in 0..self.contested.len() {
            self.verdicts.push(self.judge(index, settings, written));
        }
        while let Some((weakest, reason)) = self.weakest() {
            let (positions, _) = self.contested[weakest];
            links.remove(positions, Cause::content(reason));
            self.verdicts[weakest] = None;
            for side in Side::BOTH {
                self.by_word[side][positions[side]].retain(|&index| index != weakest);
            }
            for side in Side::BOTH {
                for &index in &self.by_word[side][positions[side]] {
                    self.verdicts[index] = self.judge(index, settings, written);
                }
            }
        }
    }

    fn weakest(&self) -> Option<(usize, &'static str)> {
        let condemned = self
            .verdicts
            .iter()
            .enumerate()
            .filter_map(|(index, verdict)| Some((index, (*verdict)?)));
        // Of equals, the last goes first.
        condemned
            .rev()
            .min_by(|a, b| a.1.0.total_cmp(&b.1.0))
            .map(|(index, (_, reason))| (index, reason))
    }

    fn judge(
        &self,
        index: usize,
        settings: &ContentSettings,
        written: [&Distances; 2],
    ) -> Option<(f32, &'static str)> {
        let (positions, score) = self.contested[index];
        let score_of = |rival: &usize| self.contested[*rival].1;
        let mut best_apart = 0.0f32;
        let mut best_rivals = [0.0f32; 2];
        for side in Side::BOTH {
            let group = &self.by_word[side][positions[side]];
            let partner = |at: usize| self.contested[group[at]].0[side.opposite()];
            let is_gap =
                |at: &usize| written[side.opposite()].get(partner(at - 1), partner(*at)) > 1;
            let place = group.partition_point(|&rival| rival < index);
            let run = (1..=place).rfind(is_gap).unwrap_or(0)
                ..(place + 1..group.len()).find(is_gap).unwrap_or(group.len());
            let apart = group[..run.start]
                .iter()
                .chain(&group[run.end..])
                .map(score_of)
                .fold(0.0, f32::max);
            // A run of adjacent partners is judged by its best link.
            if group[run].iter().map(score_of).all(|in_run| in_run <= apart) {
                best_apart = best_apart.max(apart);
            }
            best_rivals[side] =
                group.iter().filter(|&&rival| rival != index).map(score_of).fold(0.0, f32::max);
        }
        let best_rival = best_rivals[Main].max(best_rivals[Other]);
        if best_apart >= score {
            Some((score / best_apart, "incompatible"))
        } else if settings.drop_crossed && best_rivals.iter().all(|&rival| rival > score) {
            Some((score / best_rival, "both-words-taken"))
        } else {
            (score < settings.least_share * best_rival).then(|| (score / best_rival, "outweighed"))
        }
    }
}
