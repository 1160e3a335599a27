//! The arguments of `train` and `align` that choose a classic method and set it up.

use std::path::Path;

use clap::{Args, value_parser};

use crate::knowledge::classic::{Association, Chain, Directions, Method, Recipe, Summary};
use crate::knowledge::stats::Model;
use crate::text::formats::symmetrize::Heuristic;
use crate::{Error, Result};

const WORD_CLASSES: u8 = 50;

#[derive(Args)]
#[command(next_help_heading = "Classic methods")]
pub struct MethodArgs {
    /// The statistical model. The rules still apply on top of it, unless --no-rules is given
    /// [default: the model's, or `default`]
    #[arg(long, value_enum, value_name = "NAME")]
    method: Option<Method>,
    /// The models to train in turn, with their iterations, such as ibm1:5,hmm:5,ibm3:3,ibm4:3
    #[arg(long, value_name = "MODELS")]
    chain: Option<Chain>,
    /// The iterations of each model that --chain gives no number
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..))]
    iterations: Option<u16>,
    /// Whose links to use [default: the model's, or both]
    #[arg(long, value_enum)]
    pub direction: Option<Directions>,
    /// How to combine both directions [default: the model's, or grow-diag-final-and]
    #[arg(long, value_enum)]
    pub heuristic: Option<Heuristic>,
    /// How many word classes ibm4 and ibm5 induce for each side [default: 50]
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(1..))]
    word_classes: Option<u8>,
    /// What cooccurrence measures [default: dice]
    #[arg(long, value_enum, value_name = "MEASURE")]
    association: Option<Association>,
    /// The least association that cooccurrence links
    #[arg(long, value_name = "X", allow_negative_numbers = true, value_parser = finite)]
    min_association: Option<f64>,
}

fn finite(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or("give a number")
}

/// A flag, and whether it was given.
pub type Flag = (&'static str, bool);

fn first_given(flags: &[Flag]) -> Option<&'static str> {
    flags.iter().find(|(_, given)| *given).map(|&(flag, _)| flag)
}

fn refuse(flags: &[Flag], method: Method, remedy: &str) -> Result<()> {
    first_given(flags).map_or(Ok(()), |flag| {
        Err(Error::new(format!("{flag} does not go with the method `{method}`")).remedy(remedy))
    })
}

impl MethodArgs {
    fn chosen(&self) -> Option<Method> {
        self.method.or(self.chain.as_ref().map(Chain::method))
    }

    /// The flags of training, in groups that the same methods take.
    fn training_flags(&self) -> [Vec<Flag>; 3] {
        [
            vec![("--chain", self.chain.is_some()), ("--iterations", self.iterations.is_some())],
            vec![("--word-classes", self.word_classes.is_some())],
            vec![
                ("--association", self.association.is_some()),
                ("--min-association", self.min_association.is_some()),
            ],
        ]
    }

    /// Finds flags that do not fit the method, which is the saved model's if there is one.
    /// `default_only` are the command's flags that no classic method takes.
    pub fn check(&self, saved: Option<(&Path, &Model)>, default_only: &[Flag]) -> Result<()> {
        let method = match saved {
            Some((path, model)) => {
                self.check_saved(model).map_err(|error| error.in_file(path.display()))?
            }
            None => self.recipe()?.map_or(Method::Default, |recipe| recipe.method),
        };
        let heuristic = ("--heuristic", self.heuristic.is_some());
        if method == Method::Default {
            let combining = [("--direction", self.direction.is_some()), heuristic];
            return refuse(&combining, method, "leave it out, or choose a --method such as ibm4");
        }
        if heuristic.1 && self.direction.is_some_and(|chosen| chosen != Directions::Both) {
            return Err(Error::new("--heuristic has nothing to combine with one --direction")
                .remedy("leave one of them out"));
        }
        refuse(default_only, method, "leave it out, or use the default method")
    }

    fn check_saved(&self, model: &Model) -> Result<Method> {
        let method = Summary::of(model)?.map_or(Method::Default, |summary| summary.method);
        if let Some(chosen) = self.chosen().filter(|&chosen| chosen != method) {
            return Err(Error::new(format!("the model's method is `{method}`, not `{chosen}`"))
                .remedy(format!("leave --method out, or train with --method {chosen}")));
        }
        match first_given(&self.training_flags().concat()) {
            Some(flag) => Err(Error::new(format!("{flag} cannot change a model that is trained"))
                .remedy("leave it out, or give it to `train`")),
            None => Ok(method),
        }
    }

    /// What to train, or `None` for the default method.
    pub fn recipe(&self) -> Result<Option<Recipe>> {
        let method = self.chosen().unwrap_or(Method::Default);
        let takers = [
            (method.is_iterative(), "ibm1"),
            (matches!(method, Method::Ibm4 | Method::Ibm5), "ibm4"),
            (method == Method::Cooccurrence, "cooccurrence"),
        ];
        for (flags, (is_taken, example)) in self.training_flags().iter().zip(takers) {
            if !is_taken {
                refuse(
                    flags,
                    method,
                    &format!("leave it out, or choose a --method such as {example}"),
                )?;
            }
        }
        let chain = self.chain.clone().unwrap_or_else(|| method.default_chain());
        if chain.method() != method {
            return Err(Error::new(format!("the chain ends in {}, not {method}", chain.method()))
                .remedy("leave --method out, or end the chain with it"));
        }
        let association = self.association.unwrap_or_default();
        Ok((method != Method::Default).then(|| Recipe {
            method,
            steps: chain.steps(self.iterations),
            directions: self.direction.unwrap_or(Directions::Both),
            heuristic: self.heuristic.unwrap_or_default(),
            word_classes: self.word_classes.unwrap_or(WORD_CLASSES),
            association,
            min_association: self.min_association.unwrap_or(association.default_threshold()),
        }))
    }

    pub fn check_for_rules(&self, model: &Model) -> Result<()> {
        let differs = |saved: Summary| {
            self.direction.is_some_and(|chosen| chosen != saved.directions)
                || self.heuristic.is_some_and(|chosen| chosen != saved.heuristic)
        };
        if Summary::of(model)?.is_some_and(differs) {
            let cause = "the rules use the lexicon that was counted in training, which another \
                         --direction or --heuristic cannot change";
            return Err(Error::new(cause).remedy("add --no-rules, or give the flag to `train`"));
        }
        Ok(())
    }
}
