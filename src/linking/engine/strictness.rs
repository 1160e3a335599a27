//! The one setting that trades recall for precision.

use super::links::Links;
use super::provenance::{Cause, Evidence, Phase};
use crate::knowledge::stats::Posteriors;

/// Leaves the links as they are.
pub const NEUTRAL: f32 = 0.5;

/// Above neutral, a link needs a confidence of 2 x strictness - 1. Below it, a pair is linked if
/// either direction gives it a posterior above 2 x strictness. So raising it never adds a link.
pub fn apply(strictness: f32, posteriors: &Posteriors, links: &mut Links) {
    let cause = Cause::built_in(Phase::Strictness, "strictness");
    if strictness > NEUTRAL {
        let doubtful = links.iter().filter(|link| link.confidence < 2.0 * strictness - 1.0);
        for positions in doubtful.map(|link| link.positions).collect::<Vec<_>>() {
            links.remove(positions, cause);
        }
    } else if strictness < NEUTRAL {
        // Every posterior is above zero, and linking all pairs would help nobody.
        let min_posterior = (2.0 * strictness).max(0.02);
        posteriors.each_above(min_posterior / 2.0, |[main, other], mean| {
            if posteriors.both(main, other).iter().any(|&posterior| posterior > min_posterior) {
                // The rules passed this link over, which halves its chances.
                links.add(
                    [main, other],
                    mean / 2.0,
                    cause,
                    Evidence::scores(&["posterior"], [mean]),
                );
            }
        });
    }
}
