//! Why a link is there. Recording it allocates nothing; it becomes JSON only when asked.

use serde_json::{Map, Value, json};

use crate::knowledge::stats::Posteriors;
use crate::linking::rules::Pack;
use crate::linking::rules::rule::{MAX_NODES, Rule};
use crate::text::side::Side::{self, Main};

pub const MAX_SCORES: usize = 8;
/// How many reasons the link scorer gives.
pub const REASONS: usize = 3;
/// A starter that gave less of a link's support is not worth a mention.
const MIN_STARTER_SHARE: f32 = 0.25;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// The statistical links, when the rules are off.
    Statistics,
    Dictionary,
    Content,
    Attach,
    Scorer,
    Strictness,
    Correction,
}

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Self::Statistics => "statistics",
            Self::Content => "content",
            Self::Attach => "attach",
            Self::Dictionary => "dictionary",
            Self::Scorer => "scorer",
            Self::Strictness => "strictness",
            Self::Correction => super::corrections::CORRECTION,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RuleRef {
    /// A step of the engine itself.
    BuiltIn(&'static str),
    /// An index into `Pack::rules`.
    Pack(usize),
}

impl RuleRef {
    /// The rule, with its reason, file and line, if a file defines it.
    pub fn definition(self, pack: &Pack) -> Option<&Rule> {
        match self {
            Self::BuiltIn(_) => None,
            Self::Pack(index) => Some(&pack.rules[index]),
        }
    }

    pub fn id(self, pack: &Pack) -> &str {
        match self {
            Self::BuiltIn(id) => id,
            Self::Pack(index) => &pack.rules[index].id,
        }
    }
}

/// What added a link, removed one, or left a word unlinked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cause {
    pub phase: Phase,
    /// From 1 in Phase II; 0 in Phase I.
    pub pass: u8,
    pub rule: RuleRef,
    /// Nothing later may undo it.
    pub is_final: bool,
}

impl Cause {
    /// A step of the engine itself.
    pub fn built_in(phase: Phase, rule: &'static str) -> Self {
        Self { phase, pass: 0, rule: RuleRef::BuiltIn(rule), is_final: false }
    }

    /// A step of Phase I.
    pub fn content(rule: &'static str) -> Self {
        Self::built_in(Phase::Content, rule)
    }
}

/// The position of each node of a rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bindings([u16; MAX_NODES]);

impl Bindings {
    const UNBOUND: u16 = u16::MAX;
    pub const NONE: Self = Self([Self::UNBOUND; MAX_NODES]);

    pub fn get(&self, node: usize) -> Option<usize> {
        Some(self.0[node]).filter(|&position| position != Self::UNBOUND).map(usize::from)
    }

    pub fn both(&self, nodes: [usize; 2]) -> Option<[usize; 2]> {
        Some([self.get(nodes[0])?, self.get(nodes[1])?])
    }

    pub fn set(&mut self, node: usize, position: Option<usize>) {
        self.0[node] = position.map_or(Self::UNBOUND, |position| position as u16);
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Evidence {
    /// A value for each name. NaN stands for a score that does not apply, and is not shown.
    Scores { names: &'static [&'static str], values: [f32; MAX_SCORES] },
    /// A match of one of the rule's patterns, from which the links that it was built on follow.
    Match { pattern: u8, nodes: Bindings, posterior: f32, pmi: Option<f32>, is_head_guessed: bool },
}

impl Evidence {
    pub const NONE: Self = Self::Scores { names: &[], values: [0.0; MAX_SCORES] };

    pub fn scores<const N: usize>(names: &'static [&'static str; N], scores: [f32; N]) -> Self {
        const { assert!(N <= MAX_SCORES) };
        let mut values = [0.0; MAX_SCORES];
        values[..N].copy_from_slice(&scores);
        Self::Scores { names, values }
    }
}

/// What the link scorer made of a link.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Judgement {
    pub probability: f32,
    /// The features that pushed it most toward its verdict, as indices into the pack's weights.
    pub reasons: [Option<u16>; REASONS],
}

impl Judgement {
    fn to_json(self, pack: &Pack) -> Value {
        let weights = self
            .reasons
            .iter()
            .flatten()
            .map(|&index| &pack.settings.scorer_weights[usize::from(index)]);
        let reasons: Value = weights
            .map(|reason| json!({"feature": reason.feature, "weight": rounded(reason.weight)}))
            .collect();
        json!({"probability": rounded(self.probability), "reasons": reasons})
    }
}

/// What an encoder made of a link, and what the statistics would have made of it alone.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct EncoderEvidence {
    pub similarity: f32,
    pub corpus_posterior: f32,
}

impl EncoderEvidence {
    pub fn of(posteriors: &Posteriors, [main, other]: [usize; 2]) -> Option<Self> {
        let similarity = posteriors.similarities()?.words[(main, other)];
        Some(Self { similarity, corpus_posterior: posteriors.corpus_mean(main, other) })
    }
}

/// A link, present or removed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Link {
    /// The main position, then the other.
    pub positions: [usize; 2],
    pub confidence: f32,
    pub cause: Cause,
    pub evidence: Evidence,
    pub removed_by: Option<Cause>,
    pub judgement: Option<Judgement>,
    /// How much of the lexicon's support for the two words comes from the starter, from 0 to 1.
    pub starter: f32,
    pub encoder: Option<EncoderEvidence>,
    /// The side of the word whose affix the link is to, and that affix's class in the pack's language.
    pub affix: Option<(Side, u8)>,
}

impl Link {
    pub fn rests_on_starter(&self) -> bool {
        self.starter >= MIN_STARTER_SHARE
    }

    /// The link as `--format jsonl` gives it. `source_side` is the side of the user's first column.
    pub fn to_json(self, pack: &Pack, source_side: Side) -> Value {
        let mut link = ends(self.positions, source_side);
        link["confidence"] = rounded(self.confidence);
        describe(&mut link, self.cause, pack);
        link["evidence"] = self.evidence_json(pack, source_side);
        if let Some(cause) = self.removed_by {
            describe(&mut link["removed_by"], cause, pack);
        }
        link
    }

    pub fn evidence_json(&self, pack: &Pack, source_side: Side) -> Value {
        let mut evidence = self.rule_evidence_json(pack, source_side);
        if let Some(EncoderEvidence { similarity, corpus_posterior }) = self.encoder {
            evidence["similarity"] = rounded(similarity);
            evidence["corpus_posterior"] = rounded(corpus_posterior);
        }
        if let Some((side, class)) = self.affix {
            let column = if side == source_side { "source" } else { "target" };
            evidence["affix"] =
                json!({column: pack.languages[side].morphology().class_name(class)});
        }
        if self.rests_on_starter() {
            evidence["starter"] = rounded(self.starter);
        }
        if let Some(judgement) = self.judgement {
            evidence["scorer"] = judgement.to_json(pack);
        }
        evidence
    }

    fn rule_evidence_json(&self, pack: &Pack, source_side: Side) -> Value {
        match self.evidence {
            Evidence::Scores { names, values } => {
                let scores = names.iter().zip(values).filter(|(_, value)| !value.is_nan());
                Value::Object(scores.map(|(&name, value)| (name.into(), rounded(value))).collect())
            }
            Evidence::Match { pattern, nodes, posterior, pmi, is_head_guessed } => {
                let mut evidence = json!({"posterior": rounded(posterior)});
                if let Some(pmi) = pmi {
                    evidence["pmi"] = rounded(pmi);
                }
                if is_head_guessed {
                    evidence["guessed_head"] = true.into();
                }
                let Some(rule) = self.cause.rule.definition(pack) else { return evidence };
                let pattern = &rule.patterns[usize::from(pattern)];
                let named = rule.node_names.iter().zip(&pattern.nodes).enumerate();
                let bound = named.filter_map(|(index, (name, node))| {
                    let column = if node.side == source_side { "source" } else { "target" };
                    Some((name.clone(), json!({column: nodes.get(index)?})))
                });
                evidence["nodes"] = bound.collect::<Map<_, _>>().into();
                let supports = pattern.supports.iter().filter_map(|&support| nodes.both(support));
                evidence["built_on"] = supports.map(|link| ends(link, source_side)).collect();
                evidence
            }
        }
    }
}

fn ends([main, other]: [usize; 2], source_side: Side) -> Value {
    let (source, target) = if source_side == Main { (main, other) } else { (other, main) };
    json!({"source": source, "target": target})
}

fn describe(object: &mut Value, cause: Cause, pack: &Pack) {
    object["phase"] = cause.phase.name().into();
    object["pass"] = cause.pass.into();
    object["rule"] = cause.rule.id(pack).into();
    if cause.is_final {
        object["final"] = true.into();
    }
}

pub fn rounded(score: f32) -> Value {
    ((f64::from(score) * 1e4).round() / 1e4).into()
}
