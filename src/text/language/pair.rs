//! Which two languages a corpus holds, and which of them the engine treats as the main one.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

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
}

/// Two language codes in the order of the user's columns, as in `ar-en`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Columns(pub [String; 2]);

impl FromStr for Columns {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_code = |code: &str| {
            (2..=12).contains(&code.len())
                && code.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        match text.split_once('-') {
            Some((first, second)) if is_code(first) && is_code(second) => {
                Ok(Self([first, second].map(str::to_ascii_lowercase)))
            }
            _ => Err(Error::new(format!("`{text}` is not a language pair"))
                .remedy("write two codes in the order of the columns, such as en-ar")),
        }
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join("-"))
    }
}

impl LanguagePair {
    /// The main language is the one that a pack names first, or else the one that has a parser.
    pub fn new(columns: &Columns, resources: &Resources) -> Self {
        let [first, second] = &columns.0;
        let rank = |main: &str, other: &str| {
            (
                resources.has(&format!("rules/{main}-{other}.yaml")),
                resources.has(&format!("grammars/{main}.parser")),
            )
        };
        let flipped = rank(second, first) > rank(first, second);
        Self { codes: swap_if(flipped, columns.0.clone()), flipped }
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

    pub fn side_of(&self, column: Column) -> Side {
        self.by_column(Side::BOTH)[column]
    }

    pub fn column_of(&self, side: Side) -> Column {
        self.by_side(Column::BOTH)[side]
    }

    /// The same languages, for a corpus whose columns are these.
    pub fn with_columns(&self, columns: &Columns) -> Option<Self> {
        let swapped = Self { codes: self.codes.clone(), flipped: !self.flipped };
        [self.clone(), swapped].into_iter().find(|pair| pair.columns() == *columns)
    }
}

fn swap_if<T>(swap: bool, [a, b]: [T; 2]) -> [T; 2] {
    if swap { [b, a] } else { [a, b] }
}
