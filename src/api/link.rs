//! One link, and why it is there.

use std::fmt;

use serde_json::Value;

use crate::linking::aligner::Aligner;
use crate::linking::engine::provenance;
use crate::text::side::Column;

/// A link between two words, with its provenance.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub(super) record: &'a provenance::Link,
    pub(super) engine: &'a Aligner,
}

/// Where a rule is written, and what its author says of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct RuleDefinition<'a> {
    /// The rule's reason.
    pub about: &'a str,
    /// A built-in name such as `rules/en-ar.yaml`, or the path that was given.
    pub file: &'a str,
    /// From 1.
    pub line: usize,
}

impl<'a> Link<'a> {
    pub(super) fn position(&self) -> (usize, usize) {
        self.engine.model.pair.by_column(self.record.positions).into()
    }

    /// The source word's position, from 0.
    pub fn source(&self) -> usize {
        self.position().0
    }

    /// The target word's position, from 0.
    pub fn target(&self) -> usize {
        self.position().1
    }

    /// From 0 to 1.
    pub fn confidence(&self) -> f32 {
        self.record.confidence
    }

    /// The stage that made the link, such as `content`, `attach` or `statistics`.
    pub fn phase(&self) -> &'a str {
        self.record.cause.phase.name()
    }

    /// The pass of the `attach` phase, from 1. It is 0 in other phases.
    pub fn pass(&self) -> usize {
        self.record.cause.pass.into()
    }

    /// The id of the rule, or of the engine's own step, that made the link.
    pub fn rule(&self) -> &'a str {
        self.record.cause.rule.id(&self.engine.rules.pack)
    }

    /// The rule's definition, unless it is a step of the engine.
    pub fn definition(&self) -> Option<RuleDefinition<'a>> {
        let rule = self.record.cause.rule.definition(&self.engine.rules.pack)?;
        Some(RuleDefinition { about: &rule.about, file: &rule.file, line: rule.line })
    }

    /// The scores behind the link by name, such as `posterior` and `pmi`.
    pub fn scores(&self) -> Vec<(String, f64)> {
        let evidence = self.evidence();
        let entries = evidence.as_object().into_iter().flatten();
        entries.filter_map(|(name, value)| Some((name.clone(), value.as_f64()?))).collect()
    }

    /// The `(source, target)` positions of the links that the rule built this one on.
    pub fn built_on(&self) -> Vec<(usize, usize)> {
        let end = |link: &Value, side: &str| Some(link[side].as_u64()? as usize);
        let evidence = self.evidence();
        let links = evidence["built_on"].as_array().into_iter().flatten();
        links.filter_map(|link| end(link, "source").zip(end(link, "target"))).collect()
    }

    fn evidence(&self) -> Value {
        self.record
            .evidence_json(&self.engine.rules.pack, self.engine.model.pair.side_of(Column::Source))
    }
}

impl fmt::Debug for Link<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{} ({} {:.2})", self.source(), self.target(), self.rule(), self.confidence())
    }
}
