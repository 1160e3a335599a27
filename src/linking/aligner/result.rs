//! One aligned pair, seen in the order of the user's columns.

use std::fmt::Write;

use serde_json::{Value, json};

use super::{Aligner, Worker};
use crate::knowledge::corrections::TEXT_HAS_CHANGED;
use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::Tree;
use crate::linking::engine::provenance::{Link, Phase, rounded};
use crate::linking::rules::RuleWord;
use crate::support::io::cells::printable;
use crate::text::corpus::{Batch, Details, Offsets, WrittenSentence};
use crate::text::formats::links;
use crate::text::language::LanguagePair;
use crate::text::side::Column::{self, Source, Target};
use crate::text::side::Side::Main;

/// A view of the worker that aligned the pair, valid until it aligns the next.
pub struct Aligned<'a> {
    pub(super) aligner: &'a Aligner,
    pub(super) worker: &'a Worker,
    /// Source, then target.
    pub tokens: [&'a [&'a str]; 2],
    /// Where the tokens stand in the user's text, if that was raw.
    pub offsets: [Option<&'a [Offsets]>; 2],
    pub details: Option<&'a Details>,
}

impl<'a> Aligned<'a> {
    /// The same pair, with what a batch knows of it.
    pub fn in_batch(self, batch: &'a Batch, index: usize) -> Self {
        let offsets = batch.offsets(index).map_or([None; 2], |both| both.map(Some));
        self.with_offsets(offsets).with_details(batch.details(index))
    }

    pub fn with_offsets(self, offsets: [Option<&'a [Offsets]>; 2]) -> Self {
        Self { offsets, ..self }
    }

    pub fn with_details(self, details: Option<&'a Details>) -> Self {
        Self { details, ..self }
    }

    pub fn id(&self) -> Option<&'a str> {
        self.details?.id.as_deref()
    }

    /// A link's source and target position.
    pub fn ends(&self, link: &Link) -> links::Link {
        self.ends_of(link.positions)
    }

    /// From a main and an other position to the source and the target.
    pub fn ends_of(&self, positions: [usize; 2]) -> links::Link {
        let [source, target] = self.aligner.model.pair.by_column(positions);
        (source as u32, target as u32)
    }

    /// Sorted by source and then target position.
    pub fn links(&self) -> Vec<&Link> {
        let mut links: Vec<&Link> = self.worker.links.iter().collect();
        if self.aligner.model.pair.flipped {
            links.sort_unstable_by_key(|link| self.ends(link));
        }
        links
    }

    pub fn positions(&self) -> Vec<links::Link> {
        self.links().into_iter().map(|link| self.ends(link)).collect()
    }

    /// Each column's words, as the rules see them. Neither may be empty.
    pub fn words(&self) -> [impl Iterator<Item = &RuleWord>; 2] {
        let caches = self.aligner.model.pair.by_column(self.worker.caches.each_ref());
        caches.map(|cache| cache.sentence().map(|word| &word.rules))
    }

    /// Shows `visit` each source and target position that has a link or a mean posterior above `floor`,
    /// with the two posteriors, the source's first. Neither side may be empty.
    pub fn each_candidate(
        &self,
        floor: f32,
        mut visit: impl FnMut([usize; 2], [f32; 2], Option<&Link>),
    ) {
        let (Worker { posteriors, links, .. }, pair) = (self.worker, &self.aligner.model.pair);
        let mut show = |positions @ [main, other]: [usize; 2], link| {
            visit(pair.by_column(positions), pair.by_column(posteriors.both(main, other)), link);
        };
        links.iter().for_each(|link| show(link.positions, Some(link)));
        posteriors.each_above(floor, |positions, _| {
            if links.get(positions).is_none() {
                show(positions, None);
            }
        });
    }

    /// How surely the two sides translate each other, from 0 to 1.
    pub fn score(&self) -> f32 {
        if self.has_words() { self.worker.posteriors.pair_score() } else { 0.0 }
    }

    /// The main side's tree, if the rules had one.
    pub fn tree(&self) -> Option<&Tree> {
        let has_rules = self.aligner.rules.decoding.is_none();
        if has_rules { self.annotations().trees[Main].as_ref() } else { None }
    }

    /// What the user's files and the parsers say of the pair.
    pub fn annotations(&self) -> &Annotations {
        &self.worker.annotations
    }

    /// Why something that was given for the pair could not be used as it was.
    pub fn warnings(&self) -> Vec<String> {
        let outdated = self.aligner.rules.corrections.as_ref().zip(self.worker.outdated_correction);
        let outdated =
            outdated.map(|(all, line)| format!("{}:{line}: {TEXT_HAS_CHANGED}", all.name));
        self.annotations().warnings().chain(outdated).collect()
    }

    pub fn rule(&self, link: &Link) -> &str {
        link.cause.rule.id(&self.aligner.rules.pack)
    }

    /// The links that the rules made and the link scorer removed.
    pub fn overruled(&self) -> Vec<&Link> {
        let by_scorer =
            |link: &&Link| link.removed_by.is_some_and(|cause| cause.phase == Phase::Scorer);
        self.worker.links.history().iter().filter(by_scorer).collect()
    }

    /// The object that `--format jsonl` writes.
    pub fn to_json(&self) -> Value {
        self.pair_record().to_json(self.aligner)
    }

    /// The same, with every link that any stage removed.
    pub fn to_json_with_history(&self) -> Value {
        let history = self.worker.links.history().iter();
        let overruled = history.filter(|link| link.removed_by.is_some()).collect();
        PairRecord { overruled, ..self.pair_record() }.to_json(self.aligner)
    }

    pub fn pair_record(&self) -> PairRecord<'_> {
        PairRecord {
            languages: &self.aligner.model.pair,
            tokens: self.tokens,
            offsets: self.offsets,
            details: self.details,
            annotations: self.annotations(),
            score: self.score(),
            links: self.links(),
            overruled: self.overruled(),
        }
    }

    /// The line that `--format words` writes: each source word with its partners and their rules, and
    /// then the target's words that have no link.
    pub fn to_words(&self) -> String {
        let mut line = self.id().map(|id| format!("{}\t", printable(id))).unwrap_or_default();
        let mut unlinked = Vec::from_iter(self.tokens[Target].iter().copied().map(Some));
        let mut links = self.links().into_iter().peekable();
        for (position, token) in self.tokens[Source].iter().enumerate() {
            line.extend([if position == 0 { "" } else { "  " }, &printable(token)]);
            while let Some(link) = links.next_if(|link| self.ends(link).0 as usize == position) {
                let target = self.ends(link).1 as usize;
                let partner = printable(self.tokens[Target][target]);
                unlinked[target] = None;
                let _ = write!(
                    line,
                    " → {partner} ({} {:.2})",
                    printable(self.rule(link)),
                    link.confidence
                );
            }
        }
        let unlinked = Vec::from_iter(unlinked.into_iter().flatten()).join(" ");
        if !unlinked.is_empty() {
            let _ = write!(line, "  (unlinked: {})", printable(&unlinked));
        }
        line
    }
}

/// The parts of an aligned pair that are written out, wherever they are kept.
pub struct PairRecord<'a> {
    pub languages: &'a LanguagePair,
    pub tokens: [&'a [&'a str]; 2],
    pub offsets: [Option<&'a [Offsets]>; 2],
    pub details: Option<&'a Details>,
    pub annotations: &'a Annotations,
    pub score: f32,
    pub links: Vec<&'a Link>,
    pub overruled: Vec<&'a Link>,
}

impl PairRecord<'_> {
    pub fn id(&self) -> Option<&str> {
        self.details?.id.as_deref()
    }

    /// Each link's positions by column, and its confidence.
    pub fn link_ends(&self) -> impl Iterator<Item = ([usize; 2], f32)> {
        self.links.iter().map(|link| (self.languages.by_column(link.positions), link.confidence))
    }

    pub fn written(&self, column: Column) -> WrittenSentence {
        let verbatim = self.details.and_then(|details| details.verbatim[column].as_deref());
        WrittenSentence::new(self.tokens[column], self.offsets[column], verbatim)
    }

    pub fn to_json(&self, aligner: &Aligner) -> Value {
        let source_side = aligner.model.pair.side_of(Source);
        let list = |links: &[&Link]| -> Value {
            links.iter().map(|link| link.to_json(&aligner.rules.pack, source_side)).collect()
        };
        let mut pair = self.id().map_or(json!({}), |id| json!({"id": id}));
        for column in Column::BOTH {
            pair[column.name()] = json!(self.tokens[column]);
        }
        for (name, offsets) in ["source_offsets", "target_offsets"].into_iter().zip(self.offsets) {
            offsets.inspect(|offsets| pair[name] = json!(offsets));
        }
        pair["score"] = rounded(self.score);
        pair["links"] = list(&self.links);
        if !self.overruled.is_empty() {
            pair["removed"] = list(&self.overruled);
        }
        pair
    }
}
