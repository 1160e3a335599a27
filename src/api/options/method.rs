//! The choice of a classic method, and how its two directions are combined.

use std::ops::RangeInclusive;

use clap::Args;
use serde::{Deserialize, Serialize};

use super::{AlignOptions, TrainOptions};
use crate::knowledge::classic::{Association, Chain, Directions, Method};
use crate::support::bounds;
use crate::text::formats::symmetrize::Heuristic;
use crate::{Error, Result, api};

const ITERATIONS: RangeInclusive<u16> = 1..=u16::MAX;
const WORD_CLASSES: RangeInclusive<u8> = 1..=u8::MAX;
const FINITE: &str = "give a number";

#[derive(Debug, Clone, Default, Args)]
#[command(next_help_heading = "Classic methods")]
pub struct MethodOptions {
    /// The statistical model. The rules still apply on top of it, unless --no-rules is given
    /// [default: the model's, or `default`]
    #[arg(long, value_enum, value_name = "NAME")]
    pub method: Option<Method>,
    /// The models to train in turn, with their iterations, such as ibm1:5,hmm:5,ibm3:3,ibm4:3
    #[arg(long, value_name = "MODELS", value_parser = |text: &str| text.parse().map(|_: Chain| text.to_owned()))]
    pub chain: Option<String>,
    /// The iterations of each model that --chain gives no number
    #[arg(long, value_name = "N", value_parser = bounds::parser(ITERATIONS))]
    pub iterations: Option<u16>,
    /// How many word classes ibm4 and ibm5 induce for each side [default: 50]
    #[arg(long, value_name = "N", value_parser = bounds::parser(WORD_CLASSES))]
    pub word_classes: Option<u8>,
    /// What cooccurrence measures [default: dice]
    #[arg(long, value_enum, value_name = "MEASURE")]
    pub association: Option<Association>,
    /// The least association that cooccurrence links
    #[arg(long, value_name = "X", allow_negative_numbers = true, value_parser = parse_finite)]
    pub min_association: Option<f64>,
}

impl MethodOptions {
    pub(super) fn check(&self) -> Result<()> {
        bounds::check("iterations", self.iterations, ITERATIONS)?;
        bounds::check("word_classes", self.word_classes, WORD_CLASSES)?;
        match self.min_association.filter(|number| !number.is_finite()) {
            Some(number) => {
                Err(Error::option(format!("min_association cannot be {number}")).remedy(FINITE))
            }
            None => Ok(()),
        }
    }
}

fn parse_finite(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or(FINITE)
}

impl TrainOptions {
    /// The statistical model. The rules still apply on top of it, unless they are switched off.
    ///
    /// ```
    /// use rulealign::{AlignOptions, Aligner, Decoding, Method, Model, TrainOptions};
    ///
    /// let pairs = [("the house", "la casa"), ("the flower", "la flor"), ("a house", "una casa")];
    /// let model = Model::train(pairs, &TrainOptions::new().pair("en-es").method(Method::Ibm2))?;
    /// let aligner = Aligner::new(&model, &AlignOptions::new().no_rules(Decoding::default()))?;
    /// assert_eq!(aligner.align("the house", "la casa").to_string(), "0-0 1-1");
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    #[must_use]
    pub fn method(self, method: api::Method) -> Self {
        self.with(|options| options.training.classic.method = Some(method.inner()))
    }

    /// The models to train in turn, with their iterations, such as `ibm1:5,hmm:5,ibm3:3,ibm4:3`.
    #[must_use]
    pub fn chain(self, chain: impl Into<String>) -> Self {
        self.with(|options| options.training.classic.chain = Some(chain.into()))
    }

    /// The iterations of each model that the chain gives no number.
    #[must_use]
    pub fn iterations(self, iterations: u16) -> Self {
        self.with(|options| options.training.classic.iterations = Some(iterations))
    }

    /// How many word classes Models 4 and 5 induce for each side. The default is 50.
    #[must_use]
    pub fn word_classes(self, classes: u8) -> Self {
        self.with(|options| options.training.classic.word_classes = Some(classes))
    }

    /// What the co-occurrence method measures.
    #[must_use]
    pub fn association(self, measure: api::Association) -> Self {
        self.with(|options| options.training.classic.association = Some(measure.inner()))
    }

    /// The least association that the co-occurrence method links.
    #[must_use]
    pub fn min_association(self, threshold: f64) -> Self {
        self.with(|options| options.training.classic.min_association = Some(threshold))
    }
}

#[derive(Debug, Clone, Copy, Default, Args, Serialize, Deserialize)]
#[command(next_help_heading = "Classic methods")]
pub struct CombinationOptions {
    /// Whose links to use [default: the model's, or both]
    #[arg(long, value_enum)]
    pub direction: Option<Directions>,
    /// How to combine both directions [default: the model's, or grow-diag-final-and]
    #[arg(long, value_enum)]
    pub heuristic: Option<Heuristic>,
}

setters!([TrainOptions, AlignOptions] {
    /// Whose links a classic method uses. The default is the model's choice, or else both.
    #[must_use]
    pub fn direction(self, direction: api::Direction) -> Self {
        self.with(|options| options.combination.direction = Some(direction.inner()))
    }

    /// How a classic method combines both directions. The default is the model's choice.
    #[must_use]
    pub fn heuristic(self, heuristic: api::Heuristic) -> Self {
        self.with(|options| options.combination.heuristic = Some(heuristic.inner()))
    }
});
