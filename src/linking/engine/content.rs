//! Phase I: links content words, which Phase II then uses as its skeleton.
//!
//! It gathers candidates, adds the support of their context, and removes incompatible ones.

mod candidates;
mod conflicts;
#[cfg(test)]
mod tests;

pub use candidates::{Candidate, Clues, ContentWord, Sources};

use super::links::Links;
use super::provenance::{Cause, Evidence};
use crate::knowledge::syntax::forest::Distances;
use crate::linking::rules::settings::ContentSettings;
use crate::text::side::Side::{self, Main, Other};

/// Keep one for each thread: it reuses its buffers.
#[derive(Default)]
pub struct ContentLinker {
    /// The last pair's candidates, by main and then other position.
    pub candidates: Vec<Candidate>,
    gatherer: candidates::Gatherer,
    resolver: conflicts::Resolver,
}

impl ContentLinker {
    /// `reordered` are the main side's distances over all its orders; `written` are each side's as it stands.
    pub fn link(
        &mut self,
        sources: &Sources<'_>,
        reordered: &Distances,
        written: [&Distances; 2],
        links: &mut Links,
    ) {
        self.gatherer.gather(sources, &mut self.candidates);
        self.choose(sources.settings, reordered, written, links);
    }

    fn choose(
        &mut self,
        settings: &ContentSettings,
        reordered: &Distances,
        written: [&Distances; 2],
        links: &mut Links,
    ) {
        add_context(&mut self.candidates, settings, [reordered, written[Other]]);
        let passing =
            || self.candidates.iter().filter(|candidate| candidate.score > settings.threshold);
        for candidate in passing() {
            let Clues { posterior, pmi, count, variant_pmi, transliteration, .. } = candidate.clues;
            let shown = |value: f32| if value > 0.0 { value } else { f32::NAN };
            let evidence = Evidence::scores(
                &[
                    "score",
                    "posterior",
                    "pmi",
                    "count",
                    "variant_pmi",
                    "identical",
                    "transliteration",
                    "context",
                ],
                [
                    candidate.score,
                    posterior,
                    shown(pmi),
                    shown(count),
                    shown(variant_pmi),
                    shown(candidate.clues.identity()),
                    shown(transliteration),
                    candidate.context,
                ],
            );
            links.add(
                candidate.positions,
                candidate.confidence(settings),
                Cause::content(candidate.clues.rule(settings)),
                evidence,
            );
        }
        self.resolver.resolve(passing(), settings, written, links);
    }
}

/// Each candidate gains the evidence of every other one in its window, times 1 / (distance + 1).
/// The distance is the larger of the two sides'. Rivals for the same word give no support.
fn add_context(
    candidates: &mut [Candidate],
    settings: &ContentSettings,
    distances: [&Distances; 2],
) {
    candidates
        .sort_unstable_by_key(|candidate| [candidate.positions[Other], candidate.positions[Main]]);
    for first in 0..candidates.len() {
        let (candidate, later) =
            candidates[first..].split_first_mut().expect("the range is not empty");
        for neighbour in later {
            let apart = |side: Side| {
                distances[side].get(candidate.positions[side], neighbour.positions[side])
            };
            let other = apart(Other);
            if other > settings.window {
                break;
            }
            let main = apart(Main);
            if main <= settings.window && main > 0 && other > 0 {
                let weight = 1.0 / (f32::from(main.max(other)) + 1.0);
                candidate.context += weight * neighbour.evidence;
                neighbour.context += weight * candidate.evidence;
            }
        }
        candidate.score = candidate.evidence + settings.context_weight * candidate.context;
    }
    candidates.sort_unstable_by_key(|candidate| candidate.positions);
}
