//! Links each tag and placeholder to its twin, and to nothing else.

use std::collections::BTreeMap;

use super::links::Links;
use super::provenance::{Cause, Evidence, Phase};
use crate::knowledge::stats::Posteriors;
use crate::text::markup::inline::{self, Shape, Tag};
use crate::text::side::Side::{self, Main, Other};

/// What twins have in common. A tag's attributes may have been translated.
type Key<'a> = (Option<Shape>, &'a str);

/// The positions of a pair's tags and placeholders.
#[derive(Default)]
pub struct Twins {
    /// For each key, the positions on each side.
    groups: Vec<[Vec<usize>; 2]>,
    /// The tags alone, without the placeholders.
    tags: Vec<(Side, usize)>,
}

impl Twins {
    pub fn find(tokens: [&[&str]; 2]) -> Self {
        let mut groups: BTreeMap<Key<'_>, [Vec<usize>; 2]> = BTreeMap::new();
        let mut tags = Vec::new();
        for side in Side::BOTH {
            for (at, token) in
                tokens[side].iter().enumerate().filter(|(_, token)| inline::is_one(token))
            {
                let tag = Tag::at_start(token);
                let key = tag.map_or((None, *token), |tag| (Some(tag.shape), tag.name));
                groups.entry(key).or_default()[side].push(at);
                tags.extend(tag.map(|_| (side, at)));
            }
        }
        Self { groups: groups.into_values().collect(), tags }
    }

    /// The links that could join twins.
    pub fn cells(&self) -> impl Iterator<Item = [usize; 2]> {
        self.groups.iter().flat_map(cells)
    }

    /// Within a group, identical tokens are linked first, and then the likelier pairs.
    pub fn link(&self, tokens: [&[&str]; 2], posteriors: &Posteriors, links: &mut Links) {
        let cause = Cause { is_final: true, ..Cause::built_in(Phase::Content, "twin") };
        for group in &self.groups {
            let rate = |cell @ [main, other]: [usize; 2]| {
                (tokens[Main][main] == tokens[Other][other], posteriors.mean(main, other), cell)
            };
            let mut ranked = Vec::from_iter(cells(group).map(rate));
            ranked.sort_by(|a, b| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
            let is_sole = ranked.len() == 1;
            for (_, posterior, cell) in ranked {
                let confidence = if is_sole { 1.0 } else { posterior.max(0.5) };
                if links.add(cell, confidence, cause, Evidence::scores(&["posterior"], [posterior]))
                {
                    Side::BOTH.into_iter().for_each(|side| links.leave(side, cell[side], cause));
                }
            }
        }
        // A placeholder without a twin may have been filled in, but no word translates a tag.
        self.tags.iter().for_each(|&(side, at)| links.leave(side, at, cause));
    }
}

fn cells([mains, others]: &[Vec<usize>; 2]) -> impl Iterator<Item = [usize; 2]> {
    mains.iter().flat_map(move |&main| others.iter().map(move |&other| [main, other]))
}
