//! Settles the statistical method, and refuses the options that do not fit it.

use super::Setup;
use crate::api::options::Naming;
use crate::knowledge::classic::{Chain, Directions, Method, Recipe, Summary};
use crate::knowledge::stats::{Decoding, Model};
use crate::{Error, Result};

/// As in GIZA++.
const DEFAULT_WORD_CLASSES: u8 = 50;

/// An option's field, and whether it was given.
type Given = (&'static str, bool);

fn method_of(model: &Model) -> Result<Method> {
    Ok(Summary::of(model)?.map_or(Method::Default, |summary| summary.method))
}

impl Setup {
    fn chain(&self) -> Result<Option<Chain>> {
        self.options.training.classic.chain.as_deref().map(str::parse).transpose()
    }

    fn chosen_method(&self) -> Result<Option<Method>> {
        Ok(self.options.training.classic.method.or(self.chain()?.as_ref().map(Chain::method)))
    }

    /// The options of training a classic method, in groups that the same methods take.
    fn training_options(&self) -> [Vec<Given>; 3] {
        let given = &self.options.training.classic;
        [
            vec![("chain", given.chain.is_some()), ("iterations", given.iterations.is_some())],
            vec![("word_classes", given.word_classes.is_some())],
            vec![
                ("association", given.association.is_some()),
                ("min_association", given.min_association.is_some()),
            ],
        ]
    }

    fn given_starter(&self) -> Given {
        let field = match self.naming {
            Naming::Flags => "starter",
            Naming::Fields => "starter_file",
        };
        (field, self.starter.is_some())
    }

    fn first_given(&self, options: &[Given]) -> Option<String> {
        options.iter().find(|(_, is_given)| *is_given).map(|(field, _)| self.naming.name(field))
    }

    /// `taker` is a method that would take them.
    fn refuse(&self, options: &[Given], method: Method, taker: Method) -> Result<()> {
        let Some(name) = self.first_given(options) else { return Ok(()) };
        let remedy = match taker {
            Method::Default => "leave it out, or use the default method".to_owned(),
            _ => {
                format!("leave it out, or choose a {} such as {taker}", self.naming.name("method"))
            }
        };
        Err(Error::option(format!("{name} does not go with the method `{method}`")).remedy(remedy))
    }

    /// What to train, or `None` for the default method.
    pub(super) fn recipe(&self) -> Result<Option<Recipe>> {
        let method = self.chosen_method()?.unwrap_or(Method::Default);
        let takers = [
            (method.is_iterative(), Method::Ibm1),
            (matches!(method, Method::Ibm4 | Method::Ibm5), Method::Ibm4),
            (method == Method::Cooccurrence, Method::Cooccurrence),
        ];
        for (options, (is_taken, taker)) in self.training_options().iter().zip(takers) {
            if !is_taken {
                self.refuse(options, method, taker)?;
            }
        }
        let chain = self.chain()?.unwrap_or_else(|| method.default_chain());
        if chain.method() != method {
            return Err(Error::option(format!(
                "the chain ends in {}, not {method}",
                chain.method()
            ))
            .remedy(format!(
                "leave {} out, or end the chain with it",
                self.naming.name("method")
            )));
        }
        self.check_fit(method)?;
        let (given, combination) = (&self.options.training.classic, self.options.combination);
        let association = given.association.unwrap_or_default();
        Ok((method != Method::Default).then(|| Recipe {
            method,
            steps: chain.steps(given.iterations),
            directions: combination.direction.unwrap_or(Directions::Both),
            heuristic: combination.heuristic.unwrap_or_default(),
            word_classes: given.word_classes.unwrap_or(DEFAULT_WORD_CLASSES),
            association,
            min_association: given.min_association.unwrap_or(association.default_threshold()),
        }))
    }

    /// The checks that hold whether the model is trained already or not.
    fn check_fit(&self, method: Method) -> Result<()> {
        let (options, combination) = (&self.options, self.options.combination);
        if method == Method::Default {
            let combining = [
                ("direction", combination.direction.is_some()),
                ("heuristic", combination.heuristic.is_some()),
            ];
            return self.refuse(&combining, method, Method::Ibm4);
        }
        if combination.heuristic.is_some()
            && combination.direction.is_some_and(|chosen| chosen != Directions::Both)
        {
            let [heuristic, direction] =
                ["heuristic", "direction"].map(|field| self.naming.name(field));
            return Err(Error::option(format!(
                "{heuristic} has nothing to combine with one {direction}"
            ))
            .remedy("leave one of them out"));
        }
        let default_only = [
            ("lexicon", self.lexicon.is_some()),
            ("decode", options.decoding.decode.unwrap_or_default() != Decoding::default()),
            self.given_starter(),
            ("memory", options.training.memory.is_some()),
        ];
        self.refuse(&default_only, method, Method::Default)
    }

    pub(super) fn check_trained(&self, model: &Model) -> Result<()> {
        let method = method_of(model)?;
        if let Some(chosen) = self.chosen_method()?.filter(|&chosen| chosen != method) {
            let name = self.naming.name("method");
            return Err(Error::option(format!("the model's method is `{method}`, not `{chosen}`"))
                .remedy(format!("leave {name} out, or train with {name} {chosen}")));
        }
        if let Some(name) = self
            .first_given(&[self.training_options().concat(), vec![self.given_starter()]].concat())
        {
            return Err(Error::option(format!("{name} cannot change a model that is trained"))
                .remedy("leave it out, or give it to `train`"));
        }
        self.check_fit(method)
    }

    /// Fails unless training can go on from `base`, or else start afresh.
    pub(super) fn check_training(&self, base: Option<&Model>) -> Result<()> {
        match base.map(method_of).transpose()? {
            None => self.recipe().map(drop),
            Some(method) => {
                self.refuse(&[("update", method != Method::Default)], method, Method::Default)
            }
        }
    }

    pub(super) fn check_combination_for_rules(&self, model: &Model) -> Result<()> {
        let wanted = self.options.combination;
        let differs = |saved: Summary| {
            wanted.direction.is_some_and(|chosen| chosen != saved.directions)
                || wanted.heuristic.is_some_and(|chosen| chosen != saved.heuristic)
        };
        if !Summary::of(model)?.is_some_and(differs) {
            return Ok(());
        }
        let [direction, heuristic, no_rules] =
            ["direction", "heuristic", "no_rules"].map(|field| self.naming.name(field));
        let cause = format!(
            "the rules use the lexicon that was counted in training, which another {direction} or \
             {heuristic} cannot change"
        );
        Err(Error::option(cause).remedy(format!("add {no_rules}, or give the option to `train`")))
    }
}
