//! A trained method: its links for a sentence pair, and its section of the model file.

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use super::direction::Direction;
use super::pair::Expectation;
use super::phrase::Phrases;
use super::recipe::{Directions, Method};
use super::text::UNKNOWN;
use crate::knowledge::stats::Model;
use crate::text::corpus::Vocabulary;
use crate::text::formats::links::Link;
use crate::text::formats::symmetrize::{Heuristic, Variant, symmetrize};
use crate::text::language::Spelling;
use crate::text::side::Column;
use crate::text::side::Side::{self, Main, Other};
use crate::{Error, Result};

const FORMAT_VERSION: u32 = 1;

/// The start of the section, which can be read without the rest.
#[derive(Serialize, Deserialize)]
struct Header {
    method: Method,
    heuristic: String,
    /// For each side, whether the links of the direction that has it as the given one were used.
    given_sides: [bool; 2],
}

/// How a model's links were made, in terms of its present columns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Summary {
    pub method: Method,
    pub directions: Directions,
    pub heuristic: Heuristic,
}

fn damaged() -> Error {
    Error::new("the model is damaged: the parameters of its method cannot be read")
        .remedy("copy the model again, or train a new one")
}

impl Summary {
    /// `None` for the default method.
    pub fn of(model: &Model) -> Result<Option<Self>> {
        Ok(Self::with_rest(model)?.map(|(summary, _)| summary))
    }

    fn with_rest(model: &Model) -> Result<Option<(Self, &[u8])>> {
        let Some(section) = &model.classic else { return Ok(None) };
        let (version, rest) = postcard::take_from_bytes::<u32>(section).map_err(|_| damaged())?;
        if version > FORMAT_VERSION {
            return Err(Error::too_new("the model's method", version, FORMAT_VERSION));
        }
        let (header, rest) = postcard::take_from_bytes::<Header>(rest).map_err(|_| damaged())?;
        let directions = match model.pair.by_column(header.given_sides) {
            [true, false] => Directions::Forward,
            [false, true] => Directions::Reverse,
            _ => Directions::Both,
        };
        let heuristic = Heuristic::from_str(&header.heuristic, false).map_err(|_| damaged())?;
        Ok(Some((Self { method: header.method, directions, heuristic }, rest)))
    }
}

/// A link, with its posterior in the forward and the reverse direction; NaN for one that is not used.
pub struct ScoredLink {
    /// The main position, then the other.
    pub positions: [usize; 2],
    pub posteriors: [f32; 2],
}

impl ScoredLink {
    pub fn confidence(&self) -> f32 {
        match self.posteriors {
            [only, unused] | [unused, only] if unused.is_nan() => only,
            [forward, reverse] => 0.5 * (forward + reverse),
        }
    }
}

/// Sides are in the engine's order throughout.
#[derive(Serialize, Deserialize)]
pub(super) struct Learnt {
    /// By the side that is given.
    pub directions: [Option<Direction>; 2],
    pub phrases: Option<Phrases>,
}

pub struct Linker {
    pub(super) summary: Summary,
    /// The side of the user's first column.
    pub(super) source_side: Side,
    pub(super) spelling: [Spelling; 2],
    pub(super) words: [Vocabulary; 2],
    pub(super) learnt: Learnt,
}

impl Linker {
    /// The model's method, if it is a classic one. The arguments override how it combines directions.
    pub fn of(
        model: &Model,
        directions: Option<Directions>,
        heuristic: Option<Heuristic>,
    ) -> Result<Option<Self>> {
        let Some((saved, rest)) = Summary::with_rest(model)? else { return Ok(None) };
        let (forms, learnt): ([Vec<&str>; 2], Learnt) =
            postcard::from_bytes(rest).map_err(|_| damaged())?;
        let summary = Summary {
            directions: directions.unwrap_or(saved.directions),
            heuristic: heuristic.unwrap_or(saved.heuristic),
            ..saved
        };
        let wanted = model.pair.by_side(summary.directions.given_columns());
        if Side::BOTH.into_iter().any(|side| wanted[side] && learnt.directions[side].is_none()) {
            return Err(Error::new("the model lacks that direction: it was trained in one alone")
                .remedy("leave the direction out, or train in both"));
        }
        let words = forms.map(|forms| {
            let mut words = Vocabulary::default();
            forms.into_iter().for_each(|form| _ = words.intern(form));
            words
        });
        let spelling = model.words.each_ref().map(|list| list.spelling.clone());
        Ok(Some(Self {
            summary,
            source_side: model.pair.side_of(Column::Source),
            spelling,
            words,
            learnt,
        }))
    }

    pub(super) fn to_section(&self) -> Vec<u8> {
        let Summary { method, directions, heuristic } = self.summary;
        let heuristic = heuristic.to_possible_value().expect("every heuristic has a name");
        let header = Header {
            method,
            heuristic: heuristic.get_name().to_owned(),
            given_sides: self.source_side.own_first(directions.given_columns()),
        };
        let forms = self.words.each_ref().map(|words| words.words().collect::<Vec<_>>());
        postcard::to_stdvec(&(FORMAT_VERSION, header, forms, &self.learnt))
            .expect("plain data can be encoded")
    }

    pub fn method(&self) -> Method {
        self.summary.method
    }

    /// `tokens` are by side, and neither side may be empty.
    pub fn link(&self, tokens: [&[&str]; 2]) -> Vec<ScoredLink> {
        let [main, other]: [Vec<u32>; 2] = Side::BOTH.map(|side| {
            let id = |token: &&str| self.words[side].id(&self.spelling[side].fold(token));
            tokens[side].iter().map(|token| id(token).unwrap_or(UNKNOWN)).collect()
        });
        self.link_words([&main, &other])
    }

    /// What each wanted direction makes of the pair, by the side that is given.
    fn decode(&self, words: [&[u32]; 2]) -> [Option<Expectation>; 2] {
        let wanted = self.source_side.own_first(self.summary.directions.given_columns());
        if let Learnt { directions: [Some(first), Some(second)], phrases: Some(phrases) } =
            &self.learnt
        {
            let mut found = [first.decode(words), second.decode(Other.own_first(words))];
            phrases.refine(words, [first, second], &mut found);
            let [first, second] = found;
            return [wanted[Main].then_some(first), wanted[Other].then_some(second)];
        }
        Side::BOTH.map(|given| {
            if !wanted[given] {
                return None;
            }
            let direction = self.learnt.directions[given].as_ref()?;
            Some(direction.decode(given.own_first(words)))
        })
    }

    pub(super) fn link_words(&self, words: [&[u32]; 2]) -> Vec<ScoredLink> {
        // From here on, all is by column: the heuristics do not treat the two alike.
        let found = self.source_side.own_first(self.decode(words));
        let lengths = self.source_side.own_first(words.map(<[u32]>::len));
        let links =
            match Column::BOTH.map(|given| Some(links_of(&found[given].as_ref()?.best, given))) {
                [Some(forward), Some(reverse)] => {
                    symmetrize(&forward, &reverse, self.summary.heuristic, Variant::Atools)
                }
                [forward, reverse] => forward.or(reverse).unwrap_or_default(),
            };
        let scored = |(source, target): Link| {
            let ends = [source as usize, target as usize];
            let posteriors = Column::BOTH.map(|given| {
                let cell = ends[given.opposite()] * (lengths[given] + 1) + ends[given] + 1;
                found[given].as_ref().map_or(f32::NAN, |found| found.posteriors[cell] as f32)
            });
            ScoredLink { positions: self.source_side.own_first(ends), posteriors }
        };
        links.into_iter().map(scored).collect()
    }
}

/// An alignment's links in the order of the predicted words, source first.
pub(super) fn links_of(alignment: &[usize], given_column: Column) -> Vec<Link> {
    let linked = alignment.iter().zip(0..).filter(|(i, _)| **i > 0);
    linked.map(|(&i, j)| given_column.own_first([i as u32 - 1, j]).into()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::io::resources::Resources;
    use crate::text::language::LanguagePair;

    fn read(section: &[u8]) -> Result<Option<Linker>> {
        let pair =
            LanguagePair { codes: ["xx".into(), "yy".into()], flipped: false, is_exchanged: false };
        let mut model = Model::untrained(pair, &Resources::default()).unwrap();
        model.classic = Some(section.into());
        Linker::of(&model, None, None)
    }

    #[test]
    fn sections_of_version_1_are_read_and_others_are_refused() {
        let sections: [&[u8]; 2] =
            [include_bytes!("fixtures/ibm4.v1"), include_bytes!("fixtures/phrase.v1")];
        for section in sections {
            let links = read(section).unwrap().unwrap().link([&["a", "b"], &["y", "x"]]);
            assert_eq!(
                links.iter().map(|link| link.positions).collect::<Vec<_>>(),
                [[0, 1], [1, 0]]
            );
            let message = |section: &[u8]| read(section).err().unwrap().to_string();
            assert!(message(&section[..section.len() - 1]).contains("damaged"));
            assert!(message(&[&[2], &section[1..]].concat()).contains("upgrade"));
        }
    }
}
