//! One aligned pair, seen in the order of the user's columns.

use std::fmt::Write;

use serde_json::{Value, json};

use super::{Aligner, Worker};
use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::Tree;
use crate::linking::engine::provenance::{Link, Phase, rounded};
use crate::linking::rules::RuleWord;
use crate::support::io::cells::printable;
use crate::text::corpus::Offsets;
use crate::text::formats::links;
use crate::text::side::Column::{Source, Target};
use crate::text::side::Side::Main;

/// A view of the worker that aligned the pair, valid until it aligns the next.
pub struct Aligned<'a> {
    pub(super) aligner: &'a Aligner,
    pub(super) worker: &'a Worker,
    /// Source, then target.
    pub tokens: [&'a [&'a str]; 2],
    /// Where the tokens stand in the user's text, if that was raw.
    pub offsets: [Option<&'a [Offsets]>; 2],
}

impl Aligned<'_> {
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
        self.to_json_with(self.overruled())
    }

    /// The same, with every link that any stage removed.
    pub fn to_json_with_history(&self) -> Value {
        let history = self.worker.links.history().iter();
        self.to_json_with(history.filter(|link| link.removed_by.is_some()).collect())
    }

    fn to_json_with(&self, overruled: Vec<&Link>) -> Value {
        let (&Self { tokens, offsets, .. }, links) = (self, self.links());
        PairRecord { tokens, offsets, score: self.score(), links, overruled }.to_json(self.aligner)
    }

    /// The line that `--format words` writes: each source word with its partners and their rules.
    pub fn to_words(&self) -> String {
        let mut line = String::new();
        let mut links = self.links().into_iter().peekable();
        for (position, token) in self.tokens[Source].iter().enumerate() {
            line.extend([if position == 0 { "" } else { "  " }, &printable(token)]);
            while let Some(link) = links.next_if(|link| self.ends(link).0 as usize == position) {
                let partner = printable(self.tokens[Target][self.ends(link).1 as usize]);
                let _ = write!(
                    line,
                    " → {partner} ({} {:.2})",
                    printable(self.rule(link)),
                    link.confidence
                );
            }
        }
        line
    }
}

/// The parts of an aligned pair that `--format jsonl` gives, wherever they are kept.
pub struct PairRecord<'a> {
    pub tokens: [&'a [&'a str]; 2],
    pub offsets: [Option<&'a [Offsets]>; 2],
    pub score: f32,
    pub links: Vec<&'a Link>,
    pub overruled: Vec<&'a Link>,
}

impl PairRecord<'_> {
    pub fn to_json(&self, aligner: &Aligner) -> Value {
        let source_side = aligner.model.pair.side_of(Source);
        let list = |links: &[&Link]| -> Value {
            links.iter().map(|link| link.to_json(&aligner.rules.pack, source_side)).collect()
        };
        let mut pair = json!({"source": self.tokens[Source], "target": self.tokens[Target]});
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
