//! The last stage, in which a person overrules all that went before.

use super::links::Links;
use super::provenance::{Cause, Evidence, Phase, RuleRef};
use crate::knowledge::corrections::Found;
use crate::knowledge::stats::Posteriors;
use crate::text::language::LanguagePair;

/// The name of both the rule and the phase.
pub const CORRECTION: &str = "correction";

/// A possible link is one that may be left out, and it is.
pub fn apply(found: &Found<'_>, pair: &LanguagePair, posteriors: &Posteriors, links: &mut Links) {
    let cause = Cause {
        phase: Phase::Correction,
        pass: 0,
        rule: RuleRef::BuiltIn(CORRECTION),
        is_final: true,
    };
    let is_settled = |&positions: &[usize; 2]| {
        let [source, target] = pair.by_column(positions);
        found.settles((source as u32, target as u32))
    };
    for positions in Vec::from_iter(links.iter().map(|link| link.positions).filter(is_settled)) {
        links.force_out(positions, cause);
    }
    for (source, target) in found.carry(&found.correction.gold.sure) {
        let positions @ [main, other] = pair.by_side([source as usize, target as usize]);
        let scores = [posteriors.mean(main, other), found.correction.line as f32];
        links.force_in(positions, 1.0, cause, Evidence::scores(&["posterior", "line"], scores));
    }
}
