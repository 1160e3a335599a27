//! What to train: the method, and the chain of models that leads up to it.

use std::fmt;
use std::str::FromStr;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use super::cooccurrence::Association;
use crate::support::error::suggest;
use crate::text::formats::symmetrize::Heuristic;
use crate::{Error, Result};

// Model files hold a method's place in this list, so new ones go at the end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum, Serialize, Deserialize)]
pub enum Method {
    /// rulealign's own statistics, which are the most accurate
    Default,
    /// Each word takes its most strongly associated partner
    Cooccurrence,
    /// Word translation alone
    Ibm1,
    /// Adds absolute positions
    Ibm2,
    /// fast_align's model
    Diagonal,
    /// Adds jumps between neighbours' positions
    Hmm,
    /// Adds fertility
    Ibm3,
    /// Fertility, with relative positions by word class, as in GIZA++
    Ibm4,
    /// Model 4 without its deficiency
    Ibm5,
    /// Marcu and Wong's joint model of phrase pairs
    Phrase,
}

impl Method {
    pub fn name(self) -> &'static str {
        match self {
            Self::Default => "default",
            Self::Cooccurrence => "cooccurrence",
            Self::Ibm1 => "ibm1",
            Self::Ibm2 => "ibm2",
            Self::Diagonal => "diagonal",
            Self::Hmm => "hmm",
            Self::Ibm3 => "ibm3",
            Self::Ibm4 => "ibm4",
            Self::Ibm5 => "ibm5",
            Self::Phrase => "phrase",
        }
    }

    pub fn is_iterative(self) -> bool {
        self >= Self::Ibm1
    }

    pub fn default_iterations(self) -> u16 {
        match self {
            Self::Diagonal => 4,
            _ if self > Self::Hmm => 3,
            _ => 5,
        }
    }

    pub fn default_chain(self) -> Chain {
        let before: &[Self] = match self {
            Self::Default | Self::Cooccurrence | Self::Ibm1 | Self::Diagonal => &[],
            Self::Ibm2 | Self::Hmm => &[Self::Ibm1],
            Self::Ibm3 | Self::Phrase => &[Self::Ibm1, Self::Hmm],
            Self::Ibm4 => &[Self::Ibm1, Self::Hmm, Self::Ibm3],
            Self::Ibm5 => &[Self::Ibm1, Self::Hmm, Self::Ibm3, Self::Ibm4],
        };
        Chain(before.iter().chain([&self]).map(|&model| (model, None)).collect())
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// At least one model, each with its iterations if they were given, as in `ibm1:5,hmm`.
#[derive(Debug, Clone)]
pub struct Chain(Vec<(Method, Option<u16>)>);

impl Chain {
    pub fn method(&self) -> Method {
        self.0[self.0.len() - 1].0
    }

    /// `iterations` is for the models that have no number of their own.
    pub fn steps(&self, iterations: Option<u16>) -> Vec<(Method, u16)> {
        let step = |&(model, given): &(Method, Option<u16>)| {
            (model, given.or(iterations).unwrap_or(model.default_iterations()))
        };
        self.0.iter().map(step).collect()
    }
}

impl FromStr for Chain {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let models = || Method::value_variants().iter().filter(|model| model.is_iterative());
        let names = || models().map(|model| model.name());
        let mut steps: Vec<(Method, Option<u16>)> = Vec::new();
        for step in text.split(',').map(str::trim) {
            let (name, count) = step.split_once(':').map_or((step, None), |(a, b)| (a, Some(b)));
            let &model = models().find(|model| model.name() == name).ok_or_else(|| {
                Error::option(format!("`{name}` is not a model of a chain"))
                    .remedy(suggest(name, names()))
            })?;
            let parse = |count: &str| {
                count.parse().ok().filter(|&count: &u16| count > 0).ok_or_else(|| {
                    Error::option(format!("`{count}` is not a number of iterations"))
                        .remedy("write a chain such as ibm1:5,hmm:5,ibm4:3")
                })
            };
            if let Some((last, _)) = steps.last().filter(|(last, _)| *last >= model) {
                let order = names().collect::<Vec<_>>().join(", ");
                return Err(Error::option(format!("{model} cannot follow {last}"))
                    .remedy(format!("keep to the order {order}")));
            }
            if model > Method::Hmm && steps.iter().all(|(earlier, _)| *earlier != Method::Hmm) {
                return Err(Error::option(format!("{model} starts from the HMM's alignment"))
                    .remedy("put hmm before it"));
            }
            steps.push((model, count.map(parse).transpose()?));
        }
        Ok(Self(steps))
    }
}

/// In terms of the user's columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Directions {
    /// Each target word has at most one link
    Forward,
    /// Each source word has at most one link
    Reverse,
    /// The two, combined by --heuristic
    Both,
}

impl Directions {
    /// For each column, whether it is the given one of a direction.
    pub(super) fn given_columns(self) -> [bool; 2] {
        [self != Self::Reverse, self != Self::Forward]
    }
}

pub struct Recipe {
    pub method: Method,
    /// Each model with its iterations, ending in `method`.
    pub steps: Vec<(Method, u16)>,
    pub directions: Directions,
    pub heuristic: Heuristic,
    pub word_classes: u8,
    pub association: Association,
    pub min_association: f64,
}
