//! Links the entries of a user's dictionary that a sentence pair holds.

use super::links::Links;
use super::provenance::{Cause, Evidence, Phase};
use crate::knowledge::lexicon::dictionary::Match;
use crate::knowledge::stats::Posteriors;
use crate::linking::rules::settings::DictionarySettings;
use crate::text::side::Side::{self, Main, Other};

/// The posterior of the entry's likeliest link.
pub fn posterior(entry: &Match, posteriors: &Posteriors) -> f32 {
    entry.cells().map(|[main, other]| posteriors.mean(main, other)).fold(0.0, f32::max)
}

/// Longer entries go first, and then the likelier. A word is part of one entry at most, so an entry
/// that fits in several places takes those that its neighbours favour.
pub fn link(
    matches: &[Match],
    posteriors: &Posteriors,
    settings: &DictionarySettings,
    links: &mut Links,
) {
    let mut ranked: Vec<(&Match, f32)> =
        matches.iter().map(|entry| (entry, posterior(entry, posteriors))).collect();
    let length = |entry: &Match| entry.spans[Main].len() + entry.spans[Other].len();
    ranked.sort_by(|a, b| length(b.0).cmp(&length(a.0)).then(b.1.total_cmp(&a.1)));
    let cause = Cause { is_final: true, ..Cause::built_in(Phase::Dictionary, "dictionary") };
    for (entry, posterior) in ranked {
        let is_free = |side: Side| {
            entry.spans[side].clone().all(|word| links.partners(side, word).next().is_none())
        };
        if posterior >= settings.least_posterior && is_free(Main) && is_free(Other) {
            let evidence = Evidence::scores(&["posterior", "line"], [posterior, entry.line as f32]);
            for positions in cells_to_link(entry, posteriors) {
                links.add(positions, posterior, cause, evidence);
            }
        }
    }
}

/// An entry is linked as a whole, unless the lexicon pairs off all its words, as in "European Union".
fn cells_to_link(entry: &Match, posteriors: &Posteriors) -> Vec<[usize; 2]> {
    /// The entry itself gives each of its cells the same count, so a pair has to stand out.
    const MIN_LEAD: f32 = 2.0;
    /// Longer entries are not searched, which bounds the work.
    const MAX_WORDS: usize = 8;
    let count = |[main, other]: [usize; 2]| posteriors.link_count(main, other);
    let stands_out = |&cell: &[usize; 2]| {
        let mut rivals = entry
            .cells()
            .filter(|rival| (rival[Main] == cell[Main]) != (rival[Other] == cell[Other]));
        rivals.all(|rival| count(cell) > MIN_LEAD * count(rival))
    };
    let is_short = entry.spans.iter().all(|span| span.len() <= MAX_WORDS);
    let paired: Vec<[usize; 2]> =
        entry.cells().filter(|cell| is_short && stands_out(cell)).collect();
    if entry.spans.iter().all(|span| span.len() == paired.len()) {
        paired
    } else {
        entry.cells().collect()
    }
}
