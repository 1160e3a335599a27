//! One aligned pair, seen in the order of the user's columns.

use std::fmt::Write;

use serde_json::{Value, json};

use super::{Aligner, Worker};
use crate::knowledge::syntax::tree::Tree;
use crate::linking::engine::provenance::{Link, Phase, rounded};
use crate::support::io::cells::printable;
use crate::text::corpus::Offsets;
use crate::text::formats::links;
use crate::text::side::Column;

/// A view of the worker that aligned the pair, valid until it aligns the next.
pub struct Aligned<'a> {
    pub(super) aligner: &'a Aligner,
    pub(super) worker: &'a Worker,
    /// Source, then target.
    pub tokens: [&'a [&'a str]; 2],
    /// Where the tokens stand in the user's text, if that was raw.
    pub offsets: Option<[&'a [Offsets]; 2]>,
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

    /// How surely the two sides translate each other, from 0 to 1.
    pub fn score(&self) -> f32 {
        if self.tokens.iter().any(|side| side.is_empty()) {
            0.0
        } else {
            self.worker.posteriors.pair_score()
        }
    }

    /// The main side's tree, if the rules had one.
    pub fn tree(&self) -> Option<&Tree> {
        self.worker.tree.as_ref()
    }

    pub fn rule(&self, link: &Link) -> &str {
        link.cause.rule.id(&self.aligner.rules.pack)
    }

    pub fn link_json(&self, link: &Link) -> Value {
        link.to_json(&self.aligner.rules.pack, self.aligner.model.pair.side_of(Column::Source))
    }

    /// The object that `--format jsonl` writes.
    pub fn to_json(&self) -> Value {
        let links: Vec<Value> = self.links().into_iter().map(|link| self.link_json(link)).collect();
        let mut pair =
            json!({"source": self.tokens[Column::Source], "target": self.tokens[Column::Target]});
        if let Some([source, target]) = self.offsets {
            pair["source_offsets"] = json!(source);
            pair["target_offsets"] = json!(target);
        }
        pair["score"] = json!(rounded(self.score()));
        pair["links"] = links.into();
        let history = self.worker.links.history().iter();
        let overruled = history
            .filter(|link| link.removed_by.is_some_and(|cause| cause.phase == Phase::Scorer));
        let removed: Vec<Value> = overruled.map(|link| self.link_json(link)).collect();
        if !removed.is_empty() {
            pair["removed"] = removed.into();
        }
        pair
    }

    /// The line that `--format words` writes: each source word with its partners and their rules.
    pub fn to_words(&self) -> String {
        let mut line = String::new();
        let mut links = self.links().into_iter().peekable();
        for (position, token) in self.tokens[Column::Source].iter().enumerate() {
            line.extend([if position == 0 { "" } else { "  " }, &printable(token)]);
            while let Some(link) = links.next_if(|link| self.ends(link).0 as usize == position) {
                let partner = printable(self.tokens[Column::Target][self.ends(link).1 as usize]);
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
