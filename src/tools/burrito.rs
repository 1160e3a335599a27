//! `--format burrito`: Scripture Burrito's alignment JSON, version 0.4.

use petgraph::unionfind::UnionFind;
use serde_json::{Value, json};

use crate::linking::aligner::PairRecord;
use crate::linking::engine::provenance::rounded;
use crate::support::io::cells::printable;
use crate::text::scripture::Reference;
use crate::text::side::Column::{self, Source, Target};
use crate::{Error, Result};

/// `BBCCCVVVWWW|token`: the book, the chapter, the verse, and the token's number there from 1.
const BY_VERSE: &str = "BCVW|token-string";
/// The number of tokens before it in the whole text.
const BY_TOKEN: &str = "ws-token";
const MAX_TOKENS_IN_VERSE: usize = 999;

/// Tokens of both sides that links join together.
struct Unit {
    positions: [Vec<usize>; 2],
    /// That of its weakest link.
    confidence: f32,
}

/// What is written of one pair.
pub struct LinkedUnits {
    id: Option<String>,
    lengths: [usize; 2],
    /// One for each token, if the id is a verse's.
    verse_selectors: Option<[Vec<String>; 2]>,
    units: Vec<Unit>,
}

impl LinkedUnits {
    pub fn of(pair: &PairRecord<'_>) -> Self {
        let reference = pair.id().and_then(Reference::parse);
        Self {
            id: pair.id().map(str::to_owned),
            lengths: pair.tokens.map(<[_]>::len),
            verse_selectors: reference.and_then(|reference| {
                let [source, target] =
                    Column::BOTH.map(|column| verse_selectors(pair, column, reference));
                Some([source?, target?])
            }),
            units: units(pair),
        }
    }
}

/// In a bridge, a token counts in the verse that its own side has it in.
fn verse_selectors(
    pair: &PairRecord<'_>,
    column: Column,
    reference: Reference,
) -> Option<Vec<String>> {
    let Reference { book, chapter, first: mut verse, .. } = reference;
    let starts = pair.details.map_or(&[][..], |details| &details.verses[column]);
    let (mut selectors, mut number) = (Vec::new(), 0);
    for (position, token) in pair.tokens[column].iter().enumerate() {
        let place = pair.offsets[column].map_or(0, |offsets| offsets[position][0]);
        if let Some(&(_, current)) = starts.iter().rfind(|(start, _)| *start <= place)
            && current != verse
        {
            (verse, number) = (current, 0);
        }
        number += 1;
        if number > MAX_TOKENS_IN_VERSE {
            return None;
        }
        selectors.push(format!("{:02}{chapter:03}{verse:03}{number:03}|{token}", book.number()));
    }
    Some(selectors)
}

fn units(pair: &PairRecord<'_>) -> Vec<Unit> {
    let [sources, targets] = pair.tokens.map(<[_]>::len);
    let mut groups = UnionFind::new(sources + targets);
    for (ends, _) in pair.link_ends() {
        groups.union(ends[Source], sources + ends[Target]);
    }
    let (mut units, mut unit_of_group) = (Vec::new(), vec![None; sources + targets]);
    for (ends, confidence) in pair.link_ends() {
        let index = *unit_of_group[groups.find(ends[Source])].get_or_insert(units.len());
        if index == units.len() {
            units.push(Unit { positions: Default::default(), confidence });
        }
        units[index].confidence = units[index].confidence.min(confidence);
        units[index].positions.iter_mut().zip(ends).for_each(|(side, end)| side.push(end));
    }
    for positions in units.iter_mut().flat_map(|unit| &mut unit.positions) {
        positions.sort_unstable();
        positions.dedup();
    }
    units
}

/// Gives the file piece by piece, with a record on each line.
pub struct BurritoWriter {
    /// By column, the names of the two texts.
    documents: [String; 2],
    /// The first pair that has links settles it.
    scheme: Option<&'static str>,
    tokens_before: [usize; 2],
    line: usize,
}

impl BurritoWriter {
    pub fn new(documents: [String; 2]) -> Self {
        Self { documents, scheme: None, tokens_before: [0; 2], line: 0 }
    }

    /// Call it for every pair, in order.
    pub fn next(&mut self, pair: &LinkedUnits) -> Result<String> {
        self.line += 1;
        let mut text = String::new();
        for unit in &pair.units {
            let is_first = self.scheme.is_none();
            let suited = if pair.verse_selectors.is_some() { BY_VERSE } else { BY_TOKEN };
            let scheme = *self.scheme.get_or_insert(suited);
            if scheme == BY_VERSE && suited != BY_VERSE {
                let id = printable(pair.id.as_deref().unwrap_or_default());
                let cause = format!(
                    "`{id}` is no verse of up to {MAX_TOKENS_IN_VERSE} tokens, as the earlier ids are"
                );
                return Err(Error::new(cause)
                    .at(&self.documents[Source], self.line)
                    .remedy("write it like MAT 1:3"));
            }
            let selector = |column: Column, position: usize| match &pair.verse_selectors {
                Some(selectors) if scheme == BY_VERSE => selectors[column][position].clone(),
                _ => (self.tokens_before[column] + position).to_string(),
            };
            let [source, target] = Column::BOTH.map(|column| {
                Vec::from_iter(unit.positions[column].iter().map(|&at| selector(column, at)))
            });
            let meta = json!({"confidence": rounded(unit.confidence), "line": self.line});
            text += &if is_first { self.opening(scheme) } else { ",\n".to_owned() };
            text += &json!({"source": source, "target": target, "meta": meta}).to_string();
        }
        self.tokens_before =
            Column::BOTH.map(|column| self.tokens_before[column] + pair.lengths[column]);
        Ok(text)
    }

    pub fn finish(self) -> String {
        let opening = if self.scheme.is_none() { self.opening(BY_TOKEN) } else { String::new() };
        opening + "\n]}]}\n"
    }

    fn opening(&self, scheme: &str) -> String {
        let documents: Value =
            self.documents.iter().map(|name| json!({"scheme": scheme, "docid": name})).collect();
        format!(
            r#"{{"format":"alignment","version":"0.4","groups":[{{"type":"translation","meta":{{"creator":"rulealign"}},"documents":{documents},"roles":["source","target"],"records":["#
        ) + "\n"
    }
}
