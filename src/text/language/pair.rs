//! Which two languages a corpus holds, and which of them the engine treats as the main one.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::codes::{self, Codes, Order, is_standard_code, normal_code};
use crate::support::io::resources::Resources;
use crate::text::side::{Column, Side};
use crate::{Error, Result};

/// The code of a language that could not be told.
pub const UNDETERMINED: &str = "und";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct LanguagePair {
    /// The main language, then the other.
    pub codes: [String; 2],
    /// Whether the main language is the user's second column.
    pub flipped: bool,
    /// Whether the main language is not the one that [`new`](Self::new) puts first. A user's trees
    /// are still that one's.
    #[serde(default)]
    pub is_exchanged: bool,
}

/// Two language codes in the order of the user's columns, as in `ar-en`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Columns(pub [String; 2]);

impl FromStr for Columns {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_part = |part: &&str| {
            (2..=20).contains(&part.len())
                && part.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        let parts = Vec::from_iter(text.split('-'));
        match second_code_at(&parts) {
            Some(at) if parts.iter().all(is_part) => {
                Ok(Self([&parts[..at], &parts[at..]].map(|code| normal_code(&code.join("_")))))
            }
            _ => Err(Error::option(format!("`{text}` is not a language pair"))
                .remedy("write two codes in the order of the columns, such as en-ar or en-pt_br")),
        }
    }
}

/// Where the second language starts, if only one reading of the parts of `en-US-pt-BR` makes sense.
fn second_code_at(parts: &[&str]) -> Option<usize> {
    let is_capitals = |part: &str| part.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_variant = |part: &&str| {
        [2, 4].contains(&part.len()) || part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let starts_code = |&at: &usize| {
        is_standard_code(super::bare(&parts[at].to_lowercase()))
            && is_capitals(parts[at]) == is_capitals(parts[0])
            && parts[1..at].iter().chain(&parts[at + 1..]).all(is_variant)
    };
    match (parts.len(), &Vec::from_iter((1..parts.len()).filter(starts_code))[..]) {
        (2, _) => Some(1),
        (_, &[only]) => Some(only),
        (4, starts) if starts.contains(&2) => Some(2),
        _ => None,
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join("-"))
    }
}

impl LanguagePair {
    /// The main language is the one that a pack names first, or else the one that has a treebank's
    /// parser, or else the first column.
    pub fn new(columns: &Columns, resources: &Resources) -> Self {
        let [first, second] = &columns.0;
        let flipped = claim([second, first], resources) > claim([first, second], resources);
        Self { codes: swap_if(flipped, columns.0.clone()), flipped, is_exchanged: false }
    }

    /// Whether a pack or a treebank's parser calls for this main language.
    pub fn has_claim(&self, resources: &Resources) -> bool {
        claim(self.codes(), resources).contains(&true)
    }

    /// The same columns, with the other language as the main one.
    pub fn exchanged(&self) -> Self {
        let codes = swap_if(true, self.codes.clone());
        Self { codes, flipped: !self.flipped, is_exchanged: !self.is_exchanged }
    }

    /// The side that `--parses` is for.
    pub fn parsed_side(&self) -> Side {
        if self.is_exchanged { Side::Other } else { Side::Main }
    }

    pub fn codes(&self) -> [&str; 2] {
        self.codes.each_ref().map(String::as_str)
    }

    pub fn columns(&self) -> Columns {
        Columns(self.by_column(self.codes.clone()))
    }

    /// From `[source, target]` to `[main, other]`.
    pub fn by_side<T>(&self, by_column: [T; 2]) -> [T; 2] {
        swap_if(self.flipped, by_column)
    }

    /// From `[main, other]` to `[source, target]`.
    pub fn by_column<T>(&self, by_side: [T; 2]) -> [T; 2] {
        swap_if(self.flipped, by_side)
    }

    /// The side that has this language, under this very code or else under another of its codes.
    pub fn side_with_code(&self, code: &str, codes: &Codes) -> Option<Side> {
        let (code, language) = (normal_code(code), codes.tag(code).language);
        let is_language = |&side: &Side| codes.tag(&self.codes[side]).language == language;
        let exact = Side::BOTH.into_iter().find(|&side| self.codes[side] == code);
        exact.or_else(|| Side::BOTH.into_iter().find(is_language))
    }

    pub fn side_of(&self, column: Column) -> Side {
        self.by_column(Side::BOTH)[column]
    }

    pub fn column_of(&self, side: Side) -> Column {
        self.by_side(Column::BOTH)[side]
    }

    /// The same languages, for a corpus whose columns are these.
    pub fn with_columns(&self, columns: &Columns, codes: &Codes) -> Option<Self> {
        let swapped = Self { flipped: !self.flipped, ..self.clone() };
        let current = self.columns().0;
        let order = codes.order_of([&current[0], &current[1]], [&columns.0[0], &columns.0[1]])?;
        Some(if order == Order::Same { self.clone() } else { swapped })
    }
}

/// Whether a pack names the first language first, and whether that has a treebank's parser.
fn claim(languages: [&str; 2], resources: &Resources) -> [bool; 2] {
    // A broken list of codes is reported when the languages are loaded.
    [
        codes::pair_name(languages, "rules/{}.yaml", resources),
        codes::resource_of(languages[0], "grammars/{}.parser", resources),
    ]
    .map(|found| matches!(found, Ok(Some(_))))
}

fn swap_if<T>(swap: bool, [a, b]: [T; 2]) -> [T; 2] {
    if swap { [b, a] } else { [a, b] }
}
