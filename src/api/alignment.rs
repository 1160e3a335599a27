//! The links of one sentence pair, and why each is there.

use std::fmt;
use std::sync::Arc;

use serde_json::{Value, json};

use super::Projection;
use crate::linking::aligner::{Aligned, Aligner};
use crate::linking::engine::provenance::{self, Phase, rounded};
use crate::linking::rules::Pack;
use crate::text::side::{Column, Side};

/// What an aligner shares with its results, which spell out their provenance only when asked.
pub(super) struct Context {
    pub engine: Aligner,
    /// The name to cite for each of the pack's files.
    pub file_names: Vec<String>,
}

impl Context {
    /// The pack's own names serve unless `file_names` has one for each file.
    pub fn new(engine: Aligner, file_names: &[String]) -> Self {
        let own: Vec<String> =
            engine.rules.pack.files.iter().map(|file| file.name.clone()).collect();
        let file_names = if file_names.len() == own.len() { file_names.to_vec() } else { own };
        Self { engine, file_names }
    }

    fn pack(&self) -> &Pack {
        &self.engine.rules.pack
    }

    fn source_side(&self) -> Side {
        self.engine.model.pair.side_of(Column::Source)
    }
}

/// An aligned sentence pair. It displays as a line of the command's output, such as `0-0 1-2`.
///
/// It keeps its aligner's model and rules in memory. [`positions`](Self::positions) does not.
#[derive(Clone)]
pub struct Alignment {
    context: Arc<Context>,
    tokens: [Vec<String>; 2],
    links: Vec<provenance::Link>,
    score: f32,
    too_long: bool,
}

impl Alignment {
    pub(super) fn new(
        context: Arc<Context>,
        aligned: &Aligned<'_>,
        tokens: &[Vec<&str>; 2],
        too_long: bool,
    ) -> Self {
        Self {
            context,
            tokens: tokens.each_ref().map(|side| side.iter().map(|&token| token.into()).collect()),
            links: aligned.links().into_iter().copied().collect(),
            score: aligned.score(),
            too_long,
        }
    }

    /// The source's tokens.
    pub fn source(&self) -> &[String] {
        &self.tokens[Column::Source]
    }

    /// The target's tokens.
    pub fn target(&self) -> &[String] {
        &self.tokens[Column::Target]
    }

    /// How surely the two sides translate each other, from 0 to 1.
    pub fn score(&self) -> f32 {
        self.score
    }

    /// Whether the pair got no links because a side is over the maximum length.
    pub fn is_too_long(&self) -> bool {
        self.too_long
    }

    /// The links, by source and then target position.
    pub fn links(&self) -> impl ExactSizeIterator<Item = Link<'_>> {
        self.links.iter().map(|record| Link { record, context: &self.context })
    }

    /// Each link's `(source, target)` position, from 0.
    pub fn positions(&self) -> Vec<(usize, usize)> {
        self.links().map(|link| link.position()).collect()
    }

    /// Carries spans and tags from the source to the target.
    pub fn projection(&self) -> Projection {
        Projection::of_checked(self.positions_by_rank(), self.tokens.each_ref().map(Vec::len))
    }

    /// A word's own translation outranks the function words that were attached to it.
    pub(crate) fn positions_by_rank(&self) -> Vec<(usize, usize)> {
        let mut links: Vec<Link<'_>> = self.links().collect();
        let is_attached = |link: &Link<'_>| {
            !matches!(
                link.record.cause.phase,
                Phase::Statistics | Phase::Dictionary | Phase::Content
            )
        };
        links.sort_by(|a, b| {
            is_attached(a).cmp(&is_attached(b)).then(b.confidence().total_cmp(&a.confidence()))
        });
        links.iter().map(Link::position).collect()
    }

    /// The line that `--format jsonl` writes.
    pub fn to_json(&self) -> String {
        let (pack, side) = (self.context.pack(), self.context.source_side());
        let links: Value = self.links.iter().map(|link| link.to_json(pack, side)).collect();
        let [source, target] = &self.tokens;
        json!({"source": source, "target": target, "score": rounded(self.score), "links": links})
            .to_string()
    }
}

impl fmt::Display for Alignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.links().enumerate().try_for_each(|(index, link)| {
            write!(f, "{}{}-{}", if index == 0 { "" } else { " " }, link.source(), link.target())
        })
    }
}

impl fmt::Debug for Alignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Alignment")
            .field("source", &self.source())
            .field("target", &self.target())
            .field("links", &self.links().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}

/// A link between two words, with its provenance.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    record: &'a provenance::Link,
    context: &'a Context,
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
    fn position(&self) -> (usize, usize) {
        self.context.engine.model.pair.by_column(self.record.positions).into()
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
        self.record.cause.rule.id(self.context.pack())
    }

    /// The rule's definition, unless it is a step of the engine.
    pub fn definition(&self) -> Option<RuleDefinition<'a>> {
        let pack = self.context.pack();
        let rule = self.record.cause.rule.definition(pack)?;
        let index = pack.files.iter().position(|file| file.name == rule.file);
        let file = index.map_or(&rule.file, |index| &self.context.file_names[index]);
        Some(RuleDefinition { about: &rule.about, file, line: rule.line })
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
        self.record.evidence_json(self.context.pack(), self.context.source_side())
    }
}

impl fmt::Debug for Link<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{} ({} {:.2})", self.source(), self.target(), self.rule(), self.confidence())
    }
}
