//! The link scorer: a last stage that gives every plausible link a probability, and acts on it.
//!
//! The log-odds are a sum of weights, each for a feature that a person can read, such as
//! `main-word=the & head-link>0.5`. The largest terms are a decision's reasons.

pub mod context;
pub mod facts;

use context::PairContext;
use facts::{LABELS, MEASURES};
use rustc_hash::FxHashMap;

use super::links::Links;
use super::provenance::{Cause, Evidence, Judgement, Phase, REASONS};
use crate::linking::rules::settings::{ScorerSettings, ScorerWeight};
use crate::support::error::suggest;
use crate::support::grid::lanes_of;
use crate::{Error, Result};

/// The feature that holds for every link.
pub const ALWAYS: &str = "always";
pub const AND: &str = " & ";
pub const NOT: &str = "not ";
/// A measure that is named without a bound is a yes or a no.
pub const FLAG_BOUND: f32 = 0.5;

/// A pack's weights, compiled.
#[derive(Debug)]
pub struct Scorer {
    /// For each measure: the bounds that some feature tests, each with its number as a fact.
    bounds: Vec<Vec<(f32, usize)>>,
    /// The same for each label's values.
    values: Vec<FxHashMap<String, usize>>,
    fact_count: usize,
    /// For each feature: its facts, whether each must hold or fail, and its weight.
    features: Vec<(Vec<(usize, bool)>, f32)>,
    /// The features against a link, and those for it, each with the heaviest first.
    by_strength: [Vec<u16>; 2],
}

/// One thread's buffers.
#[derive(Default)]
pub struct ScorerScratch {
    /// For each fact, a bit for each candidate.
    holds: Vec<u64>,
    /// For each feature, a bit for each of 64 candidates.
    matches: Vec<u64>,
}

impl Scorer {
    pub fn new(weights: &[ScorerWeight]) -> Result<Self> {
        let (bounds, values) =
            (vec![Vec::new(); MEASURES.len()], vec![FxHashMap::default(); LABELS.len()]);
        let (features, by_strength) = Default::default();
        let mut scorer = Self { bounds, values, fact_count: 0, features, by_strength };
        for ScorerWeight { feature, weight, file, line } in weights {
            let conditions =
                feature.split(AND).filter(|&condition| condition != ALWAYS).map(|condition| {
                    let fact = condition.strip_prefix(NOT);
                    Ok((scorer.fact(fact.unwrap_or(condition))?, fact.is_none()))
                });
            let conditions =
                conditions.collect::<Result<_>>().map_err(|error| error.at(file, *line))?;
            scorer.features.push((conditions, *weight));
        }
        for (number, (conditions, weight)) in scorer.features.iter().enumerate() {
            if *weight != 0.0 && !conditions.is_empty() {
                scorer.by_strength[usize::from(*weight > 0.0)].push(number as u16);
            }
        }
        let size = |&number: &u16| scorer.features[usize::from(number)].1.abs();
        scorer
            .by_strength
            .iter_mut()
            .for_each(|list| list.sort_by(|a, b| size(b).total_cmp(&size(a))));
        Ok(scorer)
    }

    /// Whether some feature tests what only an encoder can tell.
    pub fn needs_encoder(&self) -> bool {
        MEASURES
            .iter()
            .zip(&self.bounds)
            .any(|(measure, bounds)| !bounds.is_empty() && measure.needs_encoder())
    }

    fn fact(&mut self, text: &str) -> Result<usize> {
        let (name, rest) = text.split_at(text.find(['=', '>']).unwrap_or(text.len()));
        let unknown = |known: Vec<&str>| {
            Error::new(format!("the scorer knows no fact `{text}`")).remedy(suggest(name, known))
        };
        let next = self.fact_count;
        let fact = if let Some(value) = rest.strip_prefix('=') {
            let label = LABELS.iter().position(|label| label.name == name);
            let label =
                label.ok_or_else(|| unknown(LABELS.iter().map(|label| label.name).collect()))?;
            *self.values[label].entry(value.to_owned()).or_insert(next)
        } else {
            let measure = MEASURES.iter().position(|measure| measure.name == name);
            let measure = measure
                .ok_or_else(|| unknown(MEASURES.iter().map(|measure| measure.name).collect()))?;
            let bound = rest.strip_prefix('>').map_or(Ok(FLAG_BOUND), str::parse);
            let bound = bound.map_err(|_| {
                Error::new(format!("`{text}` has no number after `>`"))
                    .remedy("write it as in `posterior>0.3`")
            })?;
            let bounds = &mut self.bounds[measure];
            bounds.iter().find(|known| known.0 == bound).map(|known| known.1).unwrap_or_else(|| {
                bounds.push((bound, next));
                next
            })
        };
        self.fact_count = next.max(fact + 1);
        Ok(fact)
    }

    /// Each candidate, with its probability. If it is or will be a link, it also has the features that
    /// pushed it most toward its verdict.
    pub fn judge(
        &self,
        context: &PairContext<'_>,
        settings: &ScorerSettings,
        scratch: &mut ScorerScratch,
    ) -> Vec<([usize; 2], Judgement)> {
        let ScorerScratch { holds, matches } = scratch;
        let candidates = context.candidates(settings.punctuation);
        let width = candidates.len().div_ceil(64);
        holds.clear();
        holds.resize(self.fact_count * width, 0);
        for (at, &positions) in candidates.iter().enumerate() {
            let mut set = |fact: usize, is_so: bool| {
                holds[fact * width + at / 64] |= u64::from(is_so) << (at % 64)
            };
            for (measure, bounds) in
                MEASURES.iter().zip(&self.bounds).filter(|(_, bounds)| !bounds.is_empty())
            {
                let value = (measure.of)(context, positions);
                bounds.iter().for_each(|&(bound, fact)| set(fact, value > bound));
            }
            for (label, values) in
                LABELS.iter().zip(&self.values).filter(|(_, values)| !values.is_empty())
            {
                if let Some(&fact) = values.get((label.of)(context, positions)) {
                    set(fact, true);
                }
            }
        }

        let mut judged = Vec::with_capacity(candidates.len());
        for (block, candidates) in candidates.chunks(64).enumerate() {
            let mut log_odds = [0.0_f32; 64];
            matches.clear();
            for (conditions, weight) in &self.features {
                let mut matching = u64::MAX >> (64 - candidates.len());
                for &(fact, wanted) in conditions {
                    let bits = holds[fact * width + block];
                    matching &= if wanted { bits } else { !bits };
                }
                matches.push(matching);
                lanes_of(matching).for_each(|at| log_odds[at] += weight);
            }
            for (at, &positions) in candidates.iter().enumerate() {
                let probability = 1.0 / (1.0 + (-log_odds[at]).exp());
                let (is_likely, mut reasons) = (probability > settings.threshold, [None; REASONS]);
                if is_likely || context.links.get(positions).is_some() {
                    let pushing = self.by_strength[usize::from(is_likely)].iter().copied();
                    let mut strongest =
                        pushing.filter(|&number| matches[usize::from(number)] >> at & 1 == 1);
                    reasons = reasons.map(|_| strongest.next());
                }
                judged.push((positions, Judgement { probability, reasons }));
            }
        }
        judged
    }
}

/// Adds the likely links and removes the unlikely. `Links` refuses whatever would overrule a final rule.
pub fn apply(
    judged: &[([usize; 2], Judgement)],
    threshold: f32,
    posterior: impl Fn([usize; 2]) -> f32,
    links: &mut Links,
) {
    let cause = Cause::built_in(Phase::Scorer, "link-scorer");
    for &(positions, judgement) in judged {
        if judgement.probability > threshold {
            links.add(
                positions,
                judgement.probability,
                cause,
                Evidence::scores(&["posterior"], [posterior(positions)]),
            );
        }
        if let Some(link) = links.get_mut(positions) {
            (link.confidence, link.judgement) = (judgement.probability, Some(judgement));
        }
        if judgement.probability <= threshold {
            links.remove(positions, cause);
        }
    }
}
