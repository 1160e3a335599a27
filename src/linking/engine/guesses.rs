//! Tags for the other side where no file gives any: each word takes that of its sure partner.

use super::links::Links;
use super::pair::{Association, tag_at};
use super::provenance::{Cause, Phase};
use super::units::SPREAD;
use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::Tag;
use crate::text::side::Side::{Main, Other};

/// From this value up, a link is right about as often as its confidence says.
const MIN_CONFIDENCE: f32 = 0.7;

/// A guess for each word of the other side, or an empty list if that side already has tags. The
/// guesses use the links from before Phase II, or else the posteriors, so no rule changes them.
pub fn tags(
    annotations: &Annotations,
    scores: &dyn Association,
    links: &Links,
) -> Vec<Option<Tag>> {
    let [mains, others] = links.lengths();
    let tag = |side, at| {
        tag_at(annotations.trees[side as usize].as_ref(), &annotations.notes[side as usize], at)
    };
    if (0..others).any(|other| tag(Other, other).is_some()) {
        return Vec::new();
    }
    let is_early = |cause: Cause| cause.phase < Phase::Attach && cause != SPREAD;
    let mut surest = vec![None; others];
    for link in links.history() {
        let best: &mut Option<(usize, f32)> = &mut surest[link.positions[Other]];
        if is_early(link.cause)
            && !link.removed_by.is_some_and(is_early)
            && link.confidence >= best.map_or(MIN_CONFIDENCE, |(_, confidence)| confidence)
        {
            *best = Some((link.positions[Main], link.confidence));
        }
    }
    let guess = |other: usize| {
        let posteriors = (0..mains).map(|main| (main, scores.posterior(main, other)));
        let likeliest = || posteriors.max_by(|a, b| a.1.total_cmp(&b.1));
        let (main, _) = surest[other]
            .or_else(likeliest)
            .filter(|&(_, confidence)| confidence >= MIN_CONFIDENCE)?;
        tag(Main, main)
    };
    (0..others).map(guess).collect()
}
