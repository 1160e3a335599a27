//! Fits the link scorer by gradient boosting of the logistic loss. Each round finds the conjunction of
//! facts that best explains what the weights so far get wrong, and gives it a regularised weight.

use std::collections::BTreeMap;

const ROUNDS: usize = 600;
/// The share of its best weight that a feature gets in one round.
const LEARNING_RATE: f32 = 0.35;
/// The λ of a Newton step, gradient / (hessian + λ). It keeps the weights of rare features small.
const L2_PENALTY: f32 = 8.0;
const MAX_CONDITIONS: usize = 4;
/// The factor by which a further condition must raise the gain.
const MIN_GAIN_RATIO: f32 = 1.08;
/// The shares of the examples and of the facts that a round looks at.
const EXAMPLE_SHARE: f32 = 0.6;
const FACT_SHARE: f32 = 0.5;

/// One candidate link of the gold sentences.
pub struct Example {
    /// The facts that hold, sorted.
    pub facts: Vec<u32>,
    pub is_right: bool,
    pub weight: f32,
}

/// Facts, each with whether it must hold or fail.
pub type Feature = Vec<(u32, bool)>;

/// The first and the second derivative of the loss, summed over some examples.
#[derive(Debug, Clone, Copy, Default)]
struct Derivatives {
    gradient: f32,
    hessian: f32,
}

impl Derivatives {
    fn add(&mut self, other: Self) {
        self.gradient += other.gradient;
        self.hessian += other.hessian;
    }

    fn without(self, part: Self) -> Self {
        Self {
            gradient: self.gradient - part.gradient,
            hessian: (self.hessian - part.hessian).max(0.0),
        }
    }

    fn newton_step(self) -> f32 {
        self.gradient / (self.hessian + L2_PENALTY)
    }

    fn gain(self) -> f32 {
        self.gradient * self.newton_step()
    }
}

fn holds(example: &Example, &(fact, wanted): &(u32, bool)) -> bool {
    example.facts.binary_search(&fact).is_ok() == wanted
}

/// The weight of each feature. The empty feature is the bias.
pub fn fit(examples: &[&Example], fact_count: usize) -> BTreeMap<Feature, f32> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut log_odds = vec![0.0f32; examples.len()];
    let mut weights = BTreeMap::new();
    let width = examples.len().div_ceil(64);
    let mut columns = vec![0u64; fact_count * width];
    for (at, example) in examples.iter().enumerate() {
        example
            .facts
            .iter()
            .for_each(|&fact| columns[fact as usize * width + at / 64] |= 1 << (at % 64));
    }
    let derivatives_of = |example: &Example, log_odds: f32| {
        let probability = 1.0 / (1.0 + (-log_odds).exp());
        Derivatives {
            gradient: example.weight * (f32::from(example.is_right) - probability),
            hessian: example.weight * probability * (1.0 - probability),
        }
    };
    let mut all_derivatives: Vec<Derivatives> =
        examples.iter().map(|example| derivatives_of(example, 0.0)).collect();
    for _ in 0..ROUNDS {
        let feature =
            grow(&sample(examples, &all_derivatives, &mut random), fact_count, &mut random);
        // The bias follows each step, so that features need not make up for it.
        for (feature, rate) in [(feature, LEARNING_RATE), (Feature::new(), 1.0)] {
            let passes = |at: &usize| {
                feature.iter().all(|&(fact, wanted)| {
                    (columns[fact as usize * width + at / 64] >> (at % 64) & 1 == 1) == wanted
                })
            };
            let members: Vec<usize> = (0..examples.len()).filter(passes).collect();
            let mut total = Derivatives::default();
            members.iter().for_each(|&at| total.add(all_derivatives[at]));
            let step = rate * total.newton_step().clamp(-2.0, 2.0);
            if feature.is_empty() && step.abs() < 0.05 {
                continue;
            }
            for at in members {
                log_odds[at] += step;
                all_derivatives[at] = derivatives_of(examples[at], log_odds[at]);
            }
            *weights.entry(feature).or_default() += step;
        }
    }
    weights
}

/// Importance sampling: an example with a large gradient is likelier to be drawn, and the derivatives
/// are divided by that chance.
fn sample<'a>(
    examples: &[&'a Example],
    all_derivatives: &[Derivatives],
    random: &mut fastrand::Rng,
) -> Vec<(&'a Example, Derivatives)> {
    let draw = |(&example, derivatives): (&&'a Example, &Derivatives)| {
        let chance = (derivatives.gradient.abs() * 8.0).clamp(0.02, 1.0);
        let derivatives = Derivatives {
            gradient: derivatives.gradient / chance,
            hessian: derivatives.hessian / chance,
        };
        (random.f32() < chance * EXAMPLE_SHARE).then_some((example, derivatives))
    };
    examples.iter().zip(all_derivatives).filter_map(draw).collect()
}

/// Adds the best condition for as long as one raises the gain.
fn grow(
    sample: &[(&Example, Derivatives)],
    fact_count: usize,
    random: &mut fastrand::Rng,
) -> Feature {
    let (mut members, mut feature, mut best_gain) = (sample.to_vec(), Feature::new(), 0.0);
    while feature.len() < MAX_CONDITIONS {
        let (mut total, mut by_fact) =
            (Derivatives::default(), vec![Derivatives::default(); fact_count]);
        for &(example, derivatives) in &members {
            total.add(derivatives);
            example.facts.iter().for_each(|&fact| by_fact[fact as usize].add(derivatives));
        }
        // Trying only some of the facts spreads the weight over all that say the same.
        let tried = by_fact
            .iter()
            .zip(0..)
            .filter(|(derivatives, _)| derivatives.hessian > 0.0 && random.f32() < FACT_SHARE);
        let options = tried.flat_map(|(&derivatives, fact)| {
            [(derivatives.gain(), (fact, true)), (total.without(derivatives).gain(), (fact, false))]
        });
        match options.max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((gain, condition)) if gain > best_gain * MIN_GAIN_RATIO => {
                best_gain = gain;
                members.retain(|(example, _)| holds(example, &condition));
                feature.push(condition);
            }
            _ => break,
        }
    }
    feature.sort_unstable();
    feature
}
