//! The model of one direction, and the driver that trains it along a chain by expectation maximisation.

use serde::{Deserialize, Serialize};

use super::classes::Classes;
use super::cooccurrence::Cooccurrence;
use super::diagonal::{self, Diagonal};
use super::fertility::{Fertile, Placement};
use super::hmm::Hmm;
use super::ibm1::Ibm1;
use super::ibm2::Ibm2;
use super::ibm3::Ibm3;
use super::ibm4::Ibm4;
use super::ibm5::Ibm5;
use super::pair::{Expectation, LinkModel, Task};
use super::positions::Positions;
use super::recipe::{Method, Recipe};
use super::table::{Estimator, TranslationTable};
use super::text::Text;
use crate::support::io::messages;
use crate::text::side::Side::{self, Main, Other};

/// A pair of words with a smaller expected count in the last iteration is not kept.
const MIN_KEPT_COUNT: f64 = 1e-4;

// Model files hold a variant's place in this list, so new ones go at the end.
#[derive(Serialize, Deserialize)]
pub enum Stage {
    Cooccurrence(Cooccurrence),
    Ibm1(Ibm1),
    Ibm2(Ibm2),
    Diagonal(Diagonal),
    Hmm(Hmm),
    Ibm3(Fertile<Ibm3>),
    Ibm4(Fertile<Ibm4>),
    Ibm5(Fertile<Ibm5>),
}

/// Evaluates an expression with the model of whichever variant.
macro_rules! with_model {
    ($stage:expr, $model:ident => $body:expr) => {
        match $stage {
            Stage::Cooccurrence($model) => $body,
            Stage::Ibm1($model) => $body,
            Stage::Ibm2($model) => $body,
            Stage::Diagonal($model) => $body,
            Stage::Hmm($model) => $body,
            Stage::Ibm3($model) => $body,
            Stage::Ibm4($model) => $body,
            Stage::Ibm5($model) => $body,
        }
    };
}

#[derive(Serialize, Deserialize)]
pub struct Direction {
    pub table: TranslationTable,
    pub stage: Stage,
}

/// Says how likely the text was at the start of an iteration.
pub fn report(label: &str, log_likelihood: f64, tokens: usize) {
    let perplexity = (-log_likelihood / tokens.max(1) as f64).exp();
    messages::note(format_args!(
        "{label}: log-likelihood {log_likelihood:.3}, perplexity {perplexity:.2}"
    ));
}

impl Direction {
    /// `words` are the given ones and the predicted ones, and neither may be empty.
    pub fn decode(&self, words: [&[u32]; 2]) -> Expectation {
        with_model!(&self.stage, model => model.expect(&self.table.look_up(words), Task::Decode))
    }

    /// One iteration. It gives the log-likelihood under the parameters that it started with.
    pub fn iterate(
        &mut self,
        text: &Text,
        given: Side,
        label: &str,
        estimator: Estimator,
        min_count: f64,
    ) -> f64 {
        let log_likelihood = text.sum(label, |words| {
            let pair = self.table.look_up(given.own_first(words));
            let found = with_model!(&self.stage, model => model.expect(&pair, Task::Count));
            self.table.count(&pair, &found.posteriors);
            found.log_likelihood
        });
        self.table.estimate(estimator, min_count);
        with_model!(&mut self.stage, model => model.estimate());
        log_likelihood
    }

    /// Trains the recipe's directed models. `classes` are by side, and `name` is for the log.
    pub fn train(
        text: &Text,
        given: Side,
        recipe: &Recipe,
        classes: &[Classes; 2],
        name: &str,
    ) -> Self {
        if recipe.method == Method::Cooccurrence {
            let table = recipe.association.table(recipe.min_association, text, given);
            return Self { table, stage: Stage::Cooccurrence(Cooccurrence) };
        }
        let stage = Stage::Ibm1(Ibm1 { with_null: true });
        let mut this = Self { table: TranslationTable::uniform(text, given), stage };
        let steps: Vec<_> = recipe.steps.iter().filter(|step| step.0 != Method::Phrase).collect();
        for (index, &&(method, iterations)) in steps.iter().enumerate() {
            let classes = given.own_first(classes.clone());
            this.stage = this.next_stage(method, text, given, classes, recipe.word_classes);
            let estimator = match method {
                Method::Diagonal => Estimator::Bayes { alpha: diagonal::ALPHA },
                _ => Estimator::Frequency,
            };
            for iteration in 1..=iterations {
                if text.cancel.is_set() {
                    return this;
                }
                let is_last = index + 1 == steps.len() && iteration == iterations;
                let min_count = if is_last { MIN_KEPT_COUNT } else { 0.0 };
                let label = format!("{name} {method} {iteration}/{iterations}");
                let log_likelihood = this.iterate(text, given, &label, estimator, min_count);
                report(&label, log_likelihood, text.tokens(given.opposite()));
            }
        }
        this
    }

    fn next_stage(
        &self,
        method: Method,
        text: &Text,
        given: Side,
        classes: [Classes; 2],
        class_count: u8,
    ) -> Stage {
        let [l, m] = given.own_first([text.longest(Main), text.longest(Other)]);
        match method {
            Method::Ibm2 => Stage::Ibm2(Ibm2 { positions: Positions::uniform(l) }),
            Method::Diagonal => Stage::Diagonal(
                Diagonal::new(diagonal::TENSION, diagonal::NULL_PROBABILITY).learning(
                    text,
                    given,
                    diagonal::Normaliser::Exact,
                ),
            ),
            Method::Hmm => Stage::Hmm(Hmm::default()),
            Method::Ibm3 => {
                let placement = Ibm3 { positions: Positions::uniform(m) };
                Stage::Ibm3(self.hand_over(text, given, Default::default(), placement))
            }
            Method::Ibm4 => {
                Stage::Ibm4(self.hand_over(text, given, classes, Ibm4::uniform(class_count, m)))
            }
            Method::Ibm5 => {
                Stage::Ibm5(self.hand_over(text, given, classes, Ibm5::uniform(class_count)))
            }
            _ => Stage::Ibm1(Ibm1 { with_null: true }),
        }
    }

    /// A fertility model, with parameters from the best alignments of the present model.
    fn hand_over<P: Placement>(
        &self,
        text: &Text,
        given: Side,
        classes: [Classes; 2],
        placement: P,
    ) -> Fertile<P> {
        let hmm = match &self.stage {
            Stage::Hmm(hmm)
            | Stage::Ibm3(Fertile { hmm, .. })
            | Stage::Ibm4(Fertile { hmm, .. })
            | Stage::Ibm5(Fertile { hmm, .. }) => hmm.clone(),
            _ => Hmm::default(),
        };
        let mut next = Fertile::new(hmm, text.words[given], classes, placement);
        text.sum("handing over", |words| {
            let pair = self.table.look_up(given.own_first(words));
            let best = match &self.stage {
                Stage::Hmm(hmm) => hmm.viterbi(&pair),
                stage => with_model!(stage, model => model.expect(&pair, Task::Decode).best),
            };
            next.observe(&pair, &best);
            0.0
        });
        next.estimate();
        next
    }
}
