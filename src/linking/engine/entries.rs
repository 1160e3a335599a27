//! Links the entries of a user's dictionary that a sentence pair holds.

use super::links::Links;
use super::provenance::{Cause, Evidence, Phase};
use crate::knowledge::lexicon::dictionary::Match;
use crate::knowledge::stats::Posteriors;
use crate::text::side::Side::{self, Main, Other};

/// Longer entries go first, and then the likelier. A word is part of one entry at most, so an entry
/// that fits in several places takes those that its neighbours favour.
pub fn link(matches: &[Match], posteriors: &Posteriors, links: &mut Links) {
    let posterior = |entry: &Match| {
        entry.cells().map(|[main, other]| posteriors.mean(main, other)).fold(0.0, f32::max)
    };
    let mut ranked: Vec<(&Match, f32)> =
        matches.iter().map(|entry| (entry, posterior(entry))).collect();
    let length = |entry: &Match| entry.spans[Main].len() + entry.spans[Other].len();
    ranked.sort_by(|a, b| length(b.0).cmp(&length(a.0)).then(b.1.total_cmp(&a.1)));
    let cause = Cause { is_final: true, ..Cause::built_in(Phase::Dictionary, "dictionary") };
    for (entry, posterior) in ranked {
        let is_free = |side: Side| {
            entry.spans[side].clone().all(|word| links.partners(side, word).next().is_none())
        };
        // Below this, the evidence of the entry has not outweighed the evidence against it.
        if posterior > 0.25 && is_free(Main) && is_free(Other) {
            let evidence = Evidence::scores(&["posterior", "line"], [posterior, entry.line as f32]);
            entry
                .cells()
                .for_each(|positions| _ = links.add(positions, posterior, cause, evidence));
        }
    }
}
